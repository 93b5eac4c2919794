import type { Position } from "../../../ir/definitions.ts";
import { substitute } from "../../../ir/generics.ts";
import type { Expression } from "../../../ir/nodes.ts";
import type { ClassType, Type } from "../../../ir/types.ts";
import type { SyntaxOf } from "../../../syntax/csharp/tree.ts";
import { fail } from "../../../syntax/faults.ts";
import { constant, use } from "../build.ts";
import type { Context } from "../context.ts";
import { asOperand, bindMeaning } from "../expressions/index.ts";
import { bindMember, refuseMissingMember, refuseWithoutObject } from "../expressions/names.ts";
import { copyIfReadOnly } from "../expressions/places.ts";
import { type Actual, actualsOf, type Candidate, type MethodGroup, type Operand, settle, show } from "../operands.ts";
import { checkConstraints } from "../types/constraints.ts";
import { ancestorsOf, signatureOf } from "../types/kinds.ts";
import { findExtensions, findMember, isAccessible, refuseInaccessible } from "../types/members.ts";
import { bindArguments, withArguments } from "./arguments.ts";
import { refuseCall } from "./mismatches.ts";
import { nullableCall } from "./nullables.ts";
import { type Call, chooseOverload, type Match, type Miss } from "./overloads.ts";

export interface Resolved {
  match: Match;
  /** With the receiver first, if the method is an extension. */
  actuals: Actual[];
  receiver?: Expression;
}

/** Tries first the overloads that could be used in this way, so that the others only serve to explain a fault. */
function chooseUsable(ctx: Context, group: MethodGroup, call: Call): Match | Miss[] {
  const isUsable = ({ method, local }: Candidate) => {
    const hasRightKind = method.isStatic ? group.reach !== "value" : group.receiver !== undefined;
    return local !== undefined || (hasRightKind && isAccessible(ctx, method));
  };
  return chooseOverload(ctx, group.candidates.filter(isUsable), call);
}

/** `misses` are those of the extension methods, called as `extended`. */
function refuseGroup(ctx: Context, group: MethodGroup, call: Call, extended: Call, misses: Miss[]): never {
  const own = chooseOverload(ctx, group.candidates, call);
  if (!Array.isArray(own)) {
    const { method, owner } = own;
    if (!isAccessible(ctx, method)) refuseInaccessible(method, call.at);
    if (!method.isStatic) refuseWithoutObject(ctx, method, call.at);
    fail("CS0176", `'${method.name}' is static: write '${owner.definition.name}.${method.name}(...)'.`, call.at);
  }
  const hasRightCount = (miss: Miss) => miss.kind !== "count";
  if (own.some(hasRightCount) || (own.length > 0 && !misses.some(hasRightCount))) refuseCall(own, call);
  // Extensions for another kind of value explain nothing: `5.Sum()` is not a faulty call of Enumerable.Sum.
  const { type } = group.receiver!;
  const kinds = ancestorsOf(ctx, type).map((ancestor) => ancestor.definition);
  const near = misses.filter(({ candidate }) => {
    const wanted = candidate.method.parameters[0]!.type;
    return wanted.kind === "parameter" || kinds.includes(ctx.library.classOf(wanted).definition);
  });
  if (near.length > 0) refuseCall(near, extended);
  return own.length > 0 ? refuseCall(own, call) : refuseMissingMember(ctx, type, group, true);
}

/** Finds the method that a call means, or gives a function that reports why there is none. */
export function findOverload(ctx: Context, group: MethodGroup, actuals: Actual[]): Resolved | (() => never) {
  const { name, receiver, typeArguments, at } = group;
  const call: Call = { actuals, typeArguments, at };
  const own = chooseUsable(ctx, group, call);
  if (!Array.isArray(own)) return { match: own, actuals, receiver: own.method.isStatic ? undefined : receiver };

  const extended: Call = { ...call, actuals: receiver ? [{ value: receiver }, ...actuals] : [], isExtension: true };
  const misses: Miss[] = [];
  for (const candidates of group.reach === "value" ? findExtensions(ctx, name) : []) {
    const match = chooseOverload(ctx, candidates, extended);
    if (!Array.isArray(match)) return { match, actuals: extended.actuals };
    misses.push(...match);
  }
  return () => refuseGroup(ctx, group, call, extended, misses);
}

export function buildCall(
  ctx: Context,
  { match, actuals, receiver }: Resolved,
  at: Position,
  viaBase = false,
): Expression {
  const { method, owner, typeArguments, local } = match;
  checkConstraints(ctx, method, match.substitution, at);
  if (viaBase && method.isAbstract) fail("CS0205", `'${method.name}' is abstract in the base class.`, at);
  const type = substitute(method.returnType, match.substitution);
  return withArguments(
    ctx,
    match,
    actuals,
    local ? undefined : receiver && copyIfReadOnly(ctx, receiver),
    at,
    (values, target) => {
      const callee = local
        ? use(local, at)
        : owner.definition.flavor === "delegate" && method.name === "Invoke" && target;
      if (callee) return { kind: "invoke", callee, arguments: values, type, at };
      return { kind: "call", method, owner, receiver: target, typeArguments, arguments: values, viaBase, type, at };
    },
  );
}

export function callGroup(ctx: Context, group: MethodGroup, actuals: Actual[]): Expression {
  const { receiver, name, at } = group;
  const values = actuals.map((actual) => actual.value);
  const special = receiver?.type.kind === "nullable" && nullableCall(ctx, receiver, name, values, at);
  if (special) return special;
  const resolved = findOverload(ctx, group, actuals);
  return typeof resolved === "function" ? resolved() : buildCall(ctx, resolved, at, group.reach === "base");
}

export function groupOf(ctx: Context, receiver: Expression, name: string, at: Position): MethodGroup {
  const found = findMember(ctx, receiver.type, name, true);
  const candidates = found?.kind === "methods" ? found.candidates : [];
  return { name, candidates, typeArguments: [], receiver, reach: "value", at };
}

/** A call that some other construct stands for. */
export function callMethod(ctx: Context, receiver: Expression, name: string, values: Operand[], at: Position) {
  return callGroup(ctx, groupOf(ctx, receiver, name, at), actualsOf(values));
}

export function callStatic(ctx: Context, type: Type, name: string, values: Operand[], at: Position): Expression {
  const member = bindMember(ctx, { kind: "typeName", type }, { name, at }, [], true);
  return callOperand(ctx, asOperand(member, at), actualsOf(values), at);
}

function callOperand(ctx: Context, callee: Operand, actuals: Actual[], at: Position): Expression {
  if (callee.kind === "untyped" && callee.group) return callGroup(ctx, callee.group, actuals);
  const value = settle(callee);
  if (signatureOf(value.type)) return callGroup(ctx, groupOf(ctx, value, "Invoke", at), actuals);
  if (value.kind === "local" || value.kind === "property" || value.kind === "field" || value.kind === "length") {
    const advice = value.type.kind === "array" ? "For an element, use [ ]." : "Leave out the parentheses.";
    fail("CS1955", `This is ${show(value.type)}, not a method. ${advice}`, at);
  }
  return fail("CS0149", "Only a method can be called. Is an operator, such as '*', missing before the '('?", at);
}

function bindNameOf(ctx: Context, { arguments: [argument], at }: SyntaxOf<"call">): Expression {
  const named = argument!.value;
  if (named.kind !== "name" && named.kind !== "member") fail("CS8081", "'nameof' needs a name.", at);
  // An instance member may be named without an object.
  const { faults } = ctx.unit.speculate(() => bindMeaning(ctx, named));
  const fault = faults.find(({ detail }) => detail.kind !== "error" || detail.code !== "CS0120");
  if (fault) throw fault;
  return constant(named.name, ctx.library.string, at);
}

export function bindCall(ctx: Context, syntax: SyntaxOf<"call">): Expression {
  const { callee, at } = syntax;
  if (callee.kind === "name" && callee.name === "nameof" && syntax.arguments.length === 1)
    return bindNameOf(ctx, syntax);
  const meaning = bindMeaning(ctx, callee, true);
  if (meaning.kind === "typeName") {
    fail("CS0119", `${show(meaning.type)} is a type, not a method. To make one, write 'new' before it.`, at);
  }
  return callOperand(ctx, asOperand(meaning, at), bindArguments(ctx, syntax.arguments), at);
}

export function chooseConstructor(ctx: Context, type: ClassType, actuals: Actual[], at: Position): Match {
  const candidates = type.definition.constructors.map((method) => ({ method, owner: type, depth: 0 }));
  if (candidates.length === 0) fail("CS1729", `${show(type)} has no constructor that takes these arguments.`, at);
  const call = { actuals, typeArguments: [], at };
  const match = chooseOverload(ctx, candidates, call);
  if (Array.isArray(match)) refuseCall(match, call);
  if (!isAccessible(ctx, match.method)) refuseInaccessible(match.method, at);
  return match;
}
