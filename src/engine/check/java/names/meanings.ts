import type { Field, Position } from "../../../ir/definitions.ts";
import { selfType } from "../../../ir/generics.ts";
import type { Expression } from "../../../ir/nodes.ts";
import { classType, type Type } from "../../../ir/types.ts";
import type { ExpressionNode, ExpressionNodeOf } from "../../../syntax/java/tree.ts";
import { constant, errorAt, isError, sequence, thisOf } from "../build.ts";
import { constantOf } from "../classes/fields.ts";
import { fail, type Scope } from "../context.ts";
import { checkValue } from "../expressions/expressions.ts";
import { INT, isEnum, memberType, show, supertypeOf } from "../types/basics.ts";
import { capture, upward } from "../types/capture.ts";
import { convertTo } from "../types/conversions.ts";
import { hintForMember, hintForName } from "./hints.ts";
import { isUnavailable, reportUnavailable, staticImportsOf } from "./imports.ts";
import { checkAccess, fieldOf, lackOf } from "./members.ts";
import { failAsPackage, type Qualifier, qualify, resolveNamedType, resolveType } from "./type-names.ts";
import { findLocal, hasInstanceOf, instanceOf, readVariable } from "./variables.ts";

/** What stands to the left of a dot. */
export type Meaning = Qualifier | { kind: "value"; value: Expression; isSuper?: boolean };

const valued = (value: Expression): Meaning => (isError(value) ? value.type : { kind: "value", value });

export function failAsStatic(scope: Scope, what: string, at: Position): Expression {
  if (scope.isBeforeSuper && !scope.isStatic) {
    return fail(
      scope,
      "cant.ref.before.ctor.called",
      at,
      `${what} cannot be used until the object has been constructed.`,
    );
  }
  return fail(
    scope,
    "non-static.cant.be.ref",
    at,
    `${what} needs an instance, and this code is static.${what.startsWith("The") ? " Should it be 'static' too?" : ""}`,
  );
}

/** An instance given for a static member is evaluated and dropped. */
export function afterReceiver(receiver: Expression | undefined, use: Expression): Expression {
  return receiver && receiver.kind !== "local" && receiver.kind !== "this" ? sequence([receiver], use) : use;
}

function readField(scope: Scope, field: Field, receiver: Expression | undefined, at: Position): Expression {
  checkAccess(scope, field, at);
  let use: Expression;
  if (field.isStatic) use = { kind: "field", field, owner: classType(field.owner), type: field.type, at };
  else if (!receiver) return failAsStatic(scope, `The field '${field.name}'`, at);
  else {
    const owner = supertypeOf(capture(receiver.type), field.owner)!;
    const type = upward(memberType(owner, field.type));
    use = { kind: "field", field, owner: supertypeOf(upward(owner), field.owner)!, receiver, type, at };
  }
  const value = field.isStatic || receiver?.kind === "this" ? constantOf(scope.checker, field) : undefined;
  const isInEnumSetup =
    field.isStatic &&
    !scope.isStatic &&
    field.owner === scope.owner.definition &&
    isEnum(field.owner) &&
    (scope.frame.kind === "constructor" || scope.frame.kind === "initializer");
  if (isInEnumSetup && value === undefined) {
    fail(scope, "illegal.enum.static.ref", at, `An enum's constants are made before '${field.name}' has its value.`);
  }
  if (value !== undefined) use = { ...constant(value, field.type, at), written: use };
  return field.isStatic ? afterReceiver(receiver, use) : use;
}

function checkDeclaredBefore(scope: Scope, field: Field, at: Position): void {
  const here = scope.frame.initializerAt;
  if (!here || !field.at || field.owner !== scope.owner.definition || field.isStatic !== scope.isStatic) return;
  const order = field.at.line - here.line || field.at.column - here.column;
  if (order === 0) fail(scope, "illegal.self.ref", at, `'${field.name}' cannot be used in its own initialiser.`);
  if (order > 0) fail(scope, "illegal.forward.ref", at, `'${field.name}' is declared later, so it has no value yet.`);
}

function findVariable(scope: Scope, name: string, at: Position, isWritten: boolean): Expression | undefined {
  for (let level: Scope | undefined = scope; level; level = level.owner.enclosing) {
    const variable = findLocal(level, name);
    if (variable) return readVariable(scope, variable, at);
    const field = fieldOf(selfType(level.owner.definition), name);
    if (!field) continue;
    if (!isWritten) checkDeclaredBefore(scope, field, at);
    const isReachable = !field.isStatic && hasInstanceOf(scope, level.owner);
    return readField(scope, field, isReachable ? instanceOf(scope, level.owner, at) : undefined, at);
  }
  for (const source of staticImportsOf(scope.checker, name)) {
    const field = isUnavailable(source) ? undefined : fieldOf(classType(source), name);
    if (field?.isStatic) return readField(scope, field, undefined, at);
  }
  return undefined;
}

export function failAsPrimitive(scope: Scope, type: Type, name: string, at: Position): Expression {
  const what = type.kind === "primitive" ? `${show(type)} is a primitive type, so it` : `A ${show(type)} value`;
  return fail(scope, "cant.deref", at, `${what} has no member '${name}'.`);
}

export function failAsMissing(scope: Scope, type: Type, name: string, at: Position, isCall: boolean): Expression {
  const lack = lackOf(type, name);
  if (lack) {
    reportUnavailable(scope.checker, lack, at);
    return errorAt(at);
  }
  const text = `${show(type)} has no ${isCall ? "method" : "field"} named '${name}'.${hintForMember(type, name)}`;
  return fail(scope, isCall ? "cant.resolve.location.args" : "cant.resolve.location", at, text);
}

function memberMeaning(scope: Scope, { target, name, at }: ExpressionNodeOf<"member">): Meaning {
  const left = meaningOf(scope, target);
  if (left.kind === "package" || left.kind === "error") return qualify(scope, left, name, at)!;
  const receiver = left.kind === "value" ? left.value : undefined;
  const type = left.kind === "value" ? left.value.type : left;
  if (type.kind === "primitive" || type.kind === "void" || type.kind === "null") {
    return failAsPrimitive(scope, type, name, at).type;
  }
  if (receiver && type.kind === "array" && name === "length") {
    return valued({ kind: "length", array: receiver, type: INT, at });
  }
  const field = fieldOf(type, name);
  if (field) return valued(readField(scope, field, receiver, at));
  return (receiver ? undefined : qualify(scope, type, name, at)) ?? failAsMissing(scope, type, name, at, false).type;
}

export function checkThis(scope: Scope, { qualifier, at }: ExpressionNodeOf<"this">): Expression {
  const named = qualifier && resolveNamedType(scope, qualifier, false);
  if (named?.kind === "error") return errorAt(at);
  let level: Scope | undefined = scope;
  while (level && named && (named.kind !== "class" || named.definition !== level.owner.definition)) {
    level = level.owner.enclosing;
  }
  if (!level) return fail(scope, "not.encl.class", at, `This code is not within ${qualifier?.name}.`);
  return hasInstanceOf(scope, level.owner) ? instanceOf(scope, level.owner, at) : failAsStatic(scope, "'this'", at);
}

function superMeaning(scope: Scope, { qualifier, at }: ExpressionNodeOf<"super">): Meaning {
  if (scope.isStatic) return failAsStatic(scope, "'super'", at).type;
  const named = qualifier && resolveNamedType(scope, qualifier, false);
  const { definition } = scope.owner;
  const direct = definition.interfaces.find((type) => named?.kind === "class" && type.definition === named.definition);
  const instance = direct ? thisOf(definition, at) : checkThis(scope, { kind: "this", qualifier, at });
  if (instance.type.kind !== "class") return instance.type;
  const type = direct ?? instance.type.definition.base;
  if (!type) return fail(scope, "not.encl.class", at, "An interface has no superclass.").type;
  return {
    kind: "value",
    value: instance.kind === "this" ? { ...instance, type } : convertTo(instance, type),
    isSuper: true,
  };
}

/** A name may turn out to be a variable, a type or a package. */
function meaningOf(scope: Scope, node: ExpressionNode): Meaning {
  switch (node.kind) {
    case "name": {
      const variable = findVariable(scope, node.name, node.at, false);
      return variable ? valued(variable) : qualify(scope, undefined, node.name, node.at)!;
    }
    case "member":
      return memberMeaning(scope, node);
    case "super":
      return superMeaning(scope, node);
    case "type":
      return resolveType(scope, node.type);
    default:
      return valued(checkValue(scope, node));
  }
}

function failAsUnknown(scope: Scope, name: string, at: Position): Type {
  return failAsPackage(scope, name, at, `Cannot find anything named '${name}'.${hintForName(scope, name)}`);
}

/** As `meaningOf`, where a package will not do. */
export function receiverOf(scope: Scope, node: ExpressionNode): Exclude<Meaning, { kind: "package" }> {
  const meaning = meaningOf(scope, node);
  if (meaning.kind !== "package") return meaning;
  return failAsUnknown(scope, meaning.name, meaning.at);
}

/** A variable, by a simple or dotted name. */
export function checkName(scope: Scope, node: ExpressionNodeOf<"name" | "member">, isWritten = false): Expression {
  const missing = (name: string) =>
    fail(scope, "cant.resolve.location", node.at, `Cannot find a variable named '${name}'.${hintForName(scope, name)}`);
  if (node.kind === "name") return findVariable(scope, node.name, node.at, isWritten) ?? missing(node.name);
  const meaning = memberMeaning(scope, node);
  if (meaning.kind === "value") return meaning.value;
  if (meaning.kind === "error") return errorAt(node.at);
  if (meaning.kind !== "package") return missing(node.name);
  failAsUnknown(scope, meaning.name.slice(0, meaning.name.lastIndexOf(".")), node.target.at);
  return errorAt(node.at);
}
