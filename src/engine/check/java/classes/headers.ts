import type { ClassDefinition } from "../../../ir/definitions.ts";
import { selfType } from "../../../ir/generics.ts";
import { derivesFrom, supertypesOf } from "../../../ir/hierarchy.ts";
import type { ClassType, Type, TypeParameter } from "../../../ir/types.ts";

import type { ClassNode, TypeNode, TypeParameterNode } from "../../../syntax/java/tree.ts";
import { type Checker, fail, memberScope, type Scope, type UserClass, unsupported } from "../context.ts";
import { resolveType } from "../names/type-names.ts";
import { isEnum, isInterface, langType, objectType, show } from "../types/basics.ts";
import { TooComplex } from "../types/work.ts";
import { checkModifiers } from "./modifiers.ts";

/** Checks on overriding take cubic time in this. */
const MAX_SUPERTYPES = 50;

export function declareTypeParameters(checker: Checker, nodes: TypeParameterNode[]): TypeParameter[] {
  return nodes.map(({ name }, i) => {
    if (nodes.findIndex((other) => other.name.text === name.text) < i) {
      fail({ checker }, "already.defined", name.at, `There is already a type parameter named '${name.text}'.`);
    }
    return { kind: "parameter", name: name.text, bounds: [] };
  });
}

const leadsTo = (type: Type, parameter: TypeParameter): boolean =>
  type === parameter || (type.kind === "parameter" && type.bounds.some((bound) => leadsTo(bound, parameter)));

export function resolveBounds(scope: Scope, parameters: TypeParameter[], nodes: TypeParameterNode[]): void {
  for (const [i, node] of nodes.entries()) {
    const parameter = parameters[i]!;
    for (const written of node.bounds) {
      const bound = resolveType(scope, written);
      if (leadsTo(bound, parameter))
        fail(scope, "cyclic.inheritance", written.at, `${parameter.name} cannot extend itself.`);
      else if (bound.kind === "class" || (bound.kind === "parameter" && node.bounds.length === 1))
        parameter.bounds.push(bound);
      else if (bound.kind !== "error")
        fail(scope, "type.found.req", written.at, "A bound must be a class or interface.");
    }
  }
}

function fullNameOf(checker: Checker, node: ClassNode, outer: ClassDefinition | undefined): [string, string] {
  if (node.flavor === "anonymous") {
    const suffix = `$${checker.classes.size}`;
    return [outer!.name + suffix, outer!.fullName + suffix];
  }
  const qualifier = outer?.fullName ?? checker.unit.packageName;
  return [node.name.text, qualifier ? `${qualifier}.${node.name.text}` : node.name.text];
}

/** Makes a class and its member classes known by name. */
export function declareClass(checker: Checker, node: ClassNode, enclosing?: Scope, isLocal = false): UserClass {
  const { flavor, modifiers, name } = node;
  const outer = enclosing?.owner.definition;
  const place = isLocal ? "localClass" : "memberClass";
  checkModifiers(checker, modifiers, outer ? place : "topLevelClass", name.at);
  const isInner =
    flavor === "anonymous" ||
    (flavor === "class" && !modifiers.has("static") && (isLocal || outer?.flavor === "class"));
  const [simpleName, fullName] = fullNameOf(checker, node, outer);
  const inherited = isInner && !isLocal ? outer!.typeParameters : [];
  const definition: ClassDefinition = {
    name: simpleName,
    fullName,
    flavor: flavor === "interface" ? "interface" : "class",
    typeParameters: [...declareTypeParameters(checker, node.typeParameters), ...inherited],
    interfaces: [],
    fields: [],
    properties: [],
    methods: [],
    constructors: [],
    staticInitializers: [],
    instanceInitializers: [],
    outer,
    isAbstract: flavor === "interface" || modifiers.has("abstract"),
    isSealed: flavor === "record" || modifiers.has("final"),
    structural: flavor === "record" ? "record" : undefined,
    at: name.at,
  };
  const declared: UserClass = {
    kind: "class",
    definition,
    node,
    enclosing: enclosing && { ...enclosing, isStatic: enclosing.isStatic || !isInner },
    isLocal,
    isStatic: !isInner,
    memberTypes: new Map(),
    hasHeader: false,
    captures: new Map(),
  };
  checker.classes.set(definition, declared);
  for (const member of node.members) {
    if (member.kind !== "class") continue;
    const { text, at } = member.name;
    if (declared.memberTypes.has(text) || text === simpleName) {
      fail({ checker }, "already.defined", at, `There is already a class named '${text}' here.`);
    } else declared.memberTypes.set(text, declareClass(checker, member, memberScope(checker, declared, false)));
  }
  return declared;
}

/** Whether the class may extend or implement the type. If not, the fault is reported. */
export function mayDerive(scope: Scope, { definition }: ClassType, at: TypeNode["at"]): boolean {
  const own = scope.owner.definition;
  const permitted = scope.checker.classes.get(definition)?.node.permits ?? [];

  if (derivesFrom(definition, own)) fail(scope, "cyclic.inheritance", at, `${own.name} cannot inherit from itself.`);
  else if (definition.fullName === "java.lang.Enum")
    fail(scope, "enum.no.subclassing", at, "Declare an enum with 'enum'.");
  else if (definition.fullName === "java.lang.Record")
    fail(scope, "invalid.supertype.record", at, "Declare a record with 'record'.");
  else if (definition.isSealed || isEnum(definition)) {
    fail(scope, "cant.inherit.from.final", at, `${definition.name} is final, so no class can extend it.`);
  } else if (permitted.length > 0 && !permitted.some((type) => type.kind === "named" && type.name === own.name)) {
    fail(scope, "cant.inherit.from.sealed", at, `${definition.name} is sealed and does not permit ${own.name}.`);
  } else {
    if (definition.isLibrary && !definition.isExtendable)
      unsupported(scope, at, `a class that derives from ${definition.fullName}`);
    return true;
  }
  return false;
}

function resolveSupertype(scope: Scope, node: TypeNode, wantsInterface: boolean): ClassType | undefined {
  const type = resolveType(scope, node);
  const { at } = node;
  if (type.kind !== "class" || type.arguments.some(({ kind }) => kind === "wildcard")) {
    if (type.kind !== "error") fail(scope, "type.found.req", at, `Nothing can inherit from ${show(type)}.`);
  } else if (wantsInterface && !isInterface(type)) {
    fail(scope, "intf.expected.here", at, `${show(type)} is a class, and an interface is needed here.`);
  } else if (!wantsInterface && isInterface(type)) {
    fail(scope, "no.intf.expected.here", at, `${show(type)} is an interface, so write 'implements'.`);
  } else {
    const declared = scope.checker.classes.get(type.definition);
    if (declared) resolveHeader(scope.checker, declared);
    if (mayDerive(scope, type, at)) return type;
  }
  scope.owner.lacksSupertype = true;
  return undefined;
}

function impliedBase({ definition, node }: UserClass): ClassType | undefined {
  if (node.flavor === "enum") return langType("Enum", selfType(definition));
  if (node.flavor === "record") return langType("Record");
  return node.flavor === "interface" ? undefined : objectType();
}

/** Resolves what a class inherits from and the bounds of its type parameters. */
export function resolveHeader(checker: Checker, declared: UserClass): void {
  if (declared.hasHeader) return;
  declared.hasHeader = true;
  const { definition, node } = declared;
  const scope = memberScope(checker, declared, false);
  definition.base = impliedBase(declared);
  resolveBounds(scope, definition.typeParameters, node.typeParameters);
  definition.base = (node.base && resolveSupertype(scope, node.base, false)) ?? definition.base;
  for (const written of node.interfaces) {
    const type = resolveSupertype(scope, written, true);
    if (definition.interfaces.some((known) => known.definition === type?.definition)) {
      fail(scope, "repeated.interface", written.at, "This interface is named twice.");
    } else if (type) definition.interfaces.push(type);
  }
  checker.at = node.name.at;
  if (supertypesOf(selfType(definition)).length > MAX_SUPERTYPES) {
    throw new TooComplex(`a class has more than ${MAX_SUPERTYPES} supertypes`);
  }
}
