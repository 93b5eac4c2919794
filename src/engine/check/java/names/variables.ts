import type { Local, Position } from "../../../ir/definitions.ts";
import type { Expression } from "../../../ir/nodes.ts";
import type { Type } from "../../../ir/types.ts";
import type { Name } from "../../../syntax/java/tree.ts";
import { constant, ownField, read, thisOf } from "../build.ts";
import { captureField } from "../classes/captures.ts";
import { fail, type Scope, type UserClass, type Variable } from "../context.ts";

type Traits = Partial<Pick<Variable, "isFinal" | "isParameter" | "startsAssigned">>;

export function findLocal(scope: Scope, name: string): Variable | undefined {
  for (let names = scope.names; names; names = names.previous) {
    if (names.binding.name === name && names.binding.kind === "variable") return names.binding;
  }
  return undefined;
}

/** Makes a variable of a local. The caller brings it into scope. */
export function variableFor(scope: Scope, local: Local, at: Position, traits: Traits = {}): Variable {
  const { name } = local;
  if (findLocal(scope, name)) {
    fail(scope, "already.defined", at, `A variable named '${name}' is already defined here; choose another name.`);
  }
  const variable: Variable = {
    kind: "variable",
    name,
    local,
    owner: scope.owner,
    frame: scope.frame,
    isFinal: false,
    isParameter: false,
    startsAssigned: true,
    isReassigned: false,
    ...traits,
  };
  scope.checker.variables.set(local, variable);
  return variable;
}

export function declareVariable(scope: Scope, { text, at }: Name, type: Type, traits?: Traits): Variable {
  return variableFor(scope, { name: text, type }, at, traits);
}

/** The instance of a class that is, or encloses, the current one. */
export function instanceOf(scope: Scope, target: UserClass, at: Position): Expression {
  let instance = thisOf(scope.owner.definition, at);
  for (let inner = scope.owner; inner !== target; inner = inner.enclosing!.owner) {
    instance = ownField(captureField(inner, inner.enclosing!.owner), at, instance);
  }
  return instance;
}

/** Whether code in this scope can reach an instance of the class, which is or encloses the current one. */
export function hasInstanceOf(scope: Scope, target: UserClass): boolean {
  if (scope.isStatic) return false;
  if (scope.owner === target) return !scope.isBeforeSuper;
  return scope.owner.enclosing !== undefined && hasInstanceOf(scope.owner.enclosing, target);
}

/** Reads a local, through the field that holds its copy if it belongs to code around the current class. */
export function readVariable(scope: Scope, variable: Variable, at: Position): Expression {
  if (variable.constant !== undefined) {
    const value = constant(variable.constant, variable.local.type, at);
    return variable.owner === scope.owner ? { ...value, written: read(variable.local, at) } : value;
  }
  if (variable.frame !== scope.frame) scope.checker.capturedUses.push({ variable, at });
  if (variable.owner === scope.owner) return read(variable.local, at);
  let holder = scope.owner;
  while (!holder.isLocal && holder.enclosing) holder = holder.enclosing.owner;
  if (holder.isStatic || !hasInstanceOf({ ...scope, isBeforeSuper: false }, holder)) {
    return fail(scope, "non-static.cant.be.ref", at, `Static code cannot use the local variable '${variable.name}'.`);
  }
  return ownField(captureField(holder, variable), at, instanceOf(scope, holder, at));
}
