import type { Field, Method, Parameter } from "../../../ir/definitions.ts";
import { type Type, VOID } from "../../../ir/types.ts";
import type { MethodNode, TypeNode, VariableNode } from "../../../syntax/java/tree.ts";
import { signatureOf } from "../calls/overloads.ts";
import { type Checker, fail, memberScope, type Scope, type UserClass, withBinding } from "../context.ts";
import { haveSameParameters } from "../names/members.ts";
import { resolveType, resolveValueType } from "../names/type-names.ts";
import { langType, show, showAll } from "../types/basics.ts";
import { isSubtype } from "../types/subtyping.ts";

import { declareEnumConstant, declareEnumMembers } from "./enums.ts";
import { declareTypeParameters, resolveBounds } from "./headers.ts";
import { accessOf, checkModifiers } from "./modifiers.ts";
import { declareRecordMembers } from "./records.ts";

export function addField(checker: Checker, field: Field): void {
  const { fields, name } = field.owner;
  if (fields.some((other) => other.name === field.name)) {
    fail({ checker }, "already.defined", field.at!, `${name} already has a field named '${field.name}'.`);
  }
  fields.push(field);
}

export function declareField(checker: Checker, declared: UserClass, node: VariableNode): Field {
  const { name, modifiers } = node;
  const isInInterface = declared.definition.flavor === "interface";
  const isStatic = isInInterface || modifiers.has("static");
  checkModifiers(checker, modifiers, isInInterface ? "interfaceField" : "field", name.at);
  const field: Field = {
    name: name.text,
    owner: declared.definition,
    type: resolveValueType(memberScope(checker, declared, isStatic), node.type),
    isStatic,
    isReadOnly: isInInterface || modifiers.has("final"),
    access: accessOf(modifiers, isInInterface ? "public" : "package"),
    at: name.at,
  };
  addField(checker, field);
  checker.fields.set(field, { node, state: "unchecked" });
  return field;
}

/** A method that the language implies. Its body is added later. */
export function impliedMethod({ definition }: UserClass, name: string, traits: Partial<Method>): Method {
  const isInstance = name !== ".ctor" && !traits.isStatic;
  return {
    name,
    owner: definition,
    isStatic: false,
    access: "public",
    typeParameters: [],
    parameters: [],
    returnType: VOID,
    isVirtual: isInstance,
    isOverride: isInstance,
    isSynthetic: true,
    at: definition.at,
    ...traits,
  };
}

function declareParameter(scope: Scope, node: VariableNode): Parameter {
  checkModifiers(scope.checker, node.modifiers, "parameter", node.name.at);
  return { name: node.name.text, type: resolveValueType(scope, node.type), isVariadic: node.isVariadic };
}

function resolveThrown(scope: Scope, node: TypeNode): Type {
  const type = resolveValueType(scope, node);
  if (isSubtype(type, langType("Throwable"))) return type;
  return fail(scope, "prob.found.req", node.at, `Only a Throwable can be thrown, and ${show(type)} is not one.`).type;
}

export function checkUnique(checker: Checker, method: Method, siblings: Method[]): void {
  const isResolved = ({ parameters }: Method) => parameters.every(({ type }) => type.kind !== "error");
  const twin = siblings.find((other) => other.name === method.name && haveSameParameters(method.owner, other, method));
  if (!twin || !isResolved(twin)) return;
  const [a, b] = [twin, method].map(({ parameters }) => showAll(parameters.map(({ type }) => type)));
  const text = `${method.owner.name} already has ${signatureOf(twin)}.`;
  fail({ checker }, a === b ? "already.defined" : "name.clash.same.erasure", method.at!, text);
}

function declareMethod(checker: Checker, declared: UserClass, node: MethodNode): void {
  const { definition } = declared;
  const { modifiers, name } = node;
  const isInInterface = definition.flavor === "interface";
  const isStatic = modifiers.has("static") && node.returnType !== undefined;
  if (node.returnType) checkModifiers(checker, modifiers, isInInterface ? "interfaceMethod" : "method", name.at);
  else checkModifiers(checker, modifiers, declared.node.flavor === "enum" ? "enumConstructor" : "constructor", name.at);

  const typeParameters = declareTypeParameters(checker, node.typeParameters);
  const scope = typeParameters.reduce(
    (outer, meaning) => withBinding(outer, { kind: "type", name: meaning.name, meaning }),
    memberScope(checker, declared, isStatic),
  );
  resolveBounds(scope, typeParameters, node.typeParameters);
  const access = accessOf(modifiers, isInInterface ? "public" : "package");
  const isConcrete = isStatic || access === "private" || modifiers.has("default");
  const isVirtual = node.returnType !== undefined && !isStatic && access !== "private";
  const method = impliedMethod(declared, node.returnType ? name.text : ".ctor", {
    isStatic,
    access,
    typeParameters,
    parameters: (node.isCompact ? declared.node.components : node.parameters).map((one) =>
      declareParameter(scope, one),
    ),
    returnType: node.returnType ? resolveType(scope, node.returnType) : VOID,
    throws: node.throws.map((thrown) => resolveThrown(scope, thrown)),
    isAbstract: modifiers.has("abstract") || (isInInterface && !isConcrete),
    isVirtual,
    isOverride: isVirtual,
    isSynthetic: false,
    at: name.at,
  });
  const siblings = node.returnType ? definition.methods : definition.constructors;
  checkUnique(checker, method, siblings);
  siblings.push(method);
  checker.methods.set(method, { node, scope });
}

/** Gives a class its fields, methods and constructors, without their code. */
export function declareMembers(checker: Checker, declared: UserClass): void {
  const { definition, node } = declared;
  for (const component of node.components) {
    declareField(checker, declared, { ...component, modifiers: new Set(["private", "final"]) });
  }
  for (const member of node.members) {
    if (member.kind === "field") declareField(checker, declared, member.variable);
    else if (member.kind === "method") declareMethod(checker, declared, member);
    else if (member.kind === "enumConstant") declareEnumConstant(checker, declared, member.name);
  }
  if (node.flavor === "record") declareRecordMembers(declared);
  const needsConstructor = node.flavor === "class" || node.flavor === "enum";
  if (needsConstructor && definition.constructors.length === 0)
    definition.constructors.push(impliedMethod(declared, ".ctor", {}));
  if (node.flavor === "enum") declareEnumMembers(checker, declared);
}
