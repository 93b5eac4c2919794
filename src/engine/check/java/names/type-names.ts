import type { ClassDefinition, Position } from "../../../ir/definitions.ts";
import { selfType } from "../../../ir/generics.ts";
import { asSupertype, derivesFrom } from "../../../ir/hierarchy.ts";
import { KEYWORDS } from "../../../ir/names.ts";
import type { Type, TypeParameter } from "../../../ir/types.ts";
import { arrayOf, type ClassType, classType, ERROR, PRIMITIVES, VOID } from "../../../ir/types.ts";
import { isVar, type NamedType, type TypeNode } from "../../../syntax/java/tree.ts";
import { type Checker, fail, type Scope, type UserClass } from "../context.ts";
import { boxOf, isRaw, isReference, show } from "../types/basics.ts";
import { hintForClass } from "./hints.ts";
import {
  classInPackage,
  classWithin,
  type Found,
  hasPackage,
  importedClass,
  isUnavailable,
  reportUnavailable,
} from "./imports.ts";
import { memberTypeOf } from "./members.ts";

/** What a dotted name means so far. A class has no type arguments yet. */
export type Qualifier = Type | { kind: "package"; name: string; at: Position };

function typeOfFound(checker: Checker, found: Found, at: Position): Type | undefined {
  if (!isUnavailable(found)) return found && classType(found);
  reportUnavailable(checker, found, at);
  return ERROR;
}

function findSimpleType(scope: Scope, name: string, at: Position): Type | undefined {
  const { checker } = scope;
  let isStatic = false;
  for (let level: Scope | undefined = scope; level; level = level.owner.enclosing) {
    for (let names = level.names; names; names = names.previous) {
      const { binding } = names;
      if (binding.kind !== "type" || binding.name !== name) continue;
      return binding.meaning.kind === "class" ? classType(binding.meaning.definition) : binding.meaning;
    }
    isStatic ||= level.isStatic;
    const { definition } = level.owner;
    const parameter = ownTypeParameters(checker, definition).find((candidate) => candidate.name === name);
    if (parameter && !isStatic) return parameter;
    if (parameter) {
      const text = `The type parameter '${name}' belongs to an instance, so static code cannot use it.`;
      return fail(scope, "non-static.cant.be.ref", at, text).type;
    }
    const member = memberTypeOf(checker, definition, name);
    if (member) return classType(member);
  }
  return typeOfFound(checker, checker.topLevel.get(name)?.definition ?? importedClass(checker, name), at);
}

/** The type or package that `qualifier.name`, or `name` alone, means. Undefined if a class lacks that member. */
export function qualify(
  scope: Scope,
  qualifier: Qualifier | undefined,
  name: string,
  at: Position,
): Qualifier | undefined {
  const { checker } = scope;
  if (!qualifier) return findSimpleType(scope, name, at) ?? { kind: "package", name, at };
  if (qualifier.kind === "error") return ERROR;
  if (qualifier.kind === "class") return typeOfFound(checker, classWithin(checker, qualifier.definition, name), at);
  if (qualifier.kind !== "package") return undefined;
  const type = typeOfFound(checker, classInPackage(checker, qualifier.name, name), at);
  return type ?? { kind: "package", name: `${qualifier.name}.${name}`, at };
}

/** Reports a dotted name that led to no class. */
export function failAsPackage(scope: Scope, name: string, at: Position, text: string): Type {
  const dot = name.lastIndexOf(".");
  if (dot < 0) return fail(scope, "cant.resolve.location", at, text).type;
  const packageName = name.slice(0, dot);
  if (hasPackage(scope.checker, packageName)) {
    return fail(scope, "cant.resolve.location", at, `'${packageName}' has no class named '${name.slice(dot + 1)}'.`)
      .type;
  }
  const missing = `There is no variable, class or package named '${packageName}'.${hintForClass(packageName)}`;
  return fail(scope, "doesnt.exist", at, missing).type;
}

/** An inner class also has its outer class's type parameters, after these. */
export function ownTypeParameters(checker: Checker, definition: ClassDefinition): TypeParameter[] {
  const count = checker.classes.get(definition)?.node.typeParameters.length;
  return definition.typeParameters.slice(0, count);
}

/** The nearest enclosing class that is, or derives from, the given one. */
export function enclosingInstanceOf(scope: Scope, definition: ClassDefinition): UserClass | undefined {
  for (let level: Scope | undefined = scope; level; level = level.owner.enclosing) {
    if (derivesFrom(level.owner.definition, definition)) return level.owner;
  }
  return undefined;
}

/** The arguments that an inner class takes from its outer class. */
export function outerArguments(scope: Scope, definition: ClassDefinition, qualifier?: Qualifier): Type[] {
  const { outer, typeParameters } = definition;
  if (!outer || ownTypeParameters(scope.checker, definition).length === typeParameters.length) return [];
  if (qualifier?.kind === "class" && !isRaw(qualifier)) return asSupertype(qualifier, outer)?.arguments ?? [];
  const enclosing = enclosingInstanceOf(scope, outer);
  return enclosing ? (asSupertype(selfType(enclosing.definition), outer)?.arguments ?? []) : [];
}

/** Gives a class the type arguments that are written for it, if any. */
export function parameterise(scope: Scope, { definition }: ClassType, node: NamedType, qualifier?: Qualifier): Type {
  const count = ownTypeParameters(scope.checker, definition).length;
  const written = (node.arguments ?? []).map((argument) => resolveTypeArgument(scope, argument));
  if (node.arguments && count === 0) {
    return fail(scope, "type.doesnt.take.params", node.at, `${definition.name} takes no type arguments.`).type;
  }
  if (node.arguments && written.length !== count) {
    const text = `${definition.name} takes ${count} type argument${count === 1 ? "" : "s"}, not ${written.length}.`;
    return fail(scope, "wrong.number.type.args", node.at, text).type;
  }
  if (written.some(({ kind }) => kind === "error")) return ERROR;
  const type = classType(definition, [...written, ...outerArguments(scope, definition, qualifier)]);
  if (written.length > 0) scope.checker.writtenGenerics.push({ type, at: node.at });
  return isRaw(type) ? classType(definition) : type;
}

function resolveQualifier(scope: Scope, node: NamedType, takesArguments: boolean): Qualifier {
  const qualifier = node.qualifier && resolveQualifier(scope, node.qualifier, true);
  const found = qualify(scope, qualifier, node.name, node.at);
  if (!found) {
    return fail(scope, "cant.resolve.location", node.at, `'${node.qualifier?.name}' has no class '${node.name}'.`).type;
  }
  if (found.kind === "parameter" && node.arguments) {
    return fail(scope, "type.found.req", node.at, `The type parameter ${found.name} takes no type arguments.`).type;
  }
  return found.kind === "class" && takesArguments ? parameterise(scope, found, node, qualifier) : found;
}

/** With `takesArguments` false, a class comes back raw whatever is written after its name. */
export function resolveNamedType(scope: Scope, node: NamedType, takesArguments = true): Type {
  if (isVar(node)) {
    return fail(scope, "restricted.type.not.allowed.here", node.at, "'var' is only for local variables.").type;
  }
  const found = resolveQualifier(scope, node, takesArguments);
  if (found.kind === "package") {
    return failAsPackage(
      scope,
      found.name,
      node.at,
      `Cannot find a class named '${node.name}'.${hintForClass(node.name)}`,
    );
  }
  if (found.kind === "class" && takesArguments && isRaw(found)) scope.checker.hasUncheckedTypes = true;
  return found;
}

export function resolveTypeArgument(scope: Scope, node: TypeNode): Type {
  const type = resolveType(scope, node);
  if (isReference(type)) return type;
  const text = `A type argument must be a class, so write ${show(boxOf(type))} in place of ${show(type)}.`;
  return fail(scope, "type.found.req", node.at, text).type;
}

export function resolveType(scope: Scope, node: TypeNode): Type {
  switch (node.kind) {
    case "named":
      return resolveNamedType(scope, node);
    case "keyword": {
      const name = KEYWORDS.Java.get(node.name);
      return name ? PRIMITIVES[name] : VOID;
    }
    case "array": {
      const element = resolveValueType(scope, node.element);
      return element.kind === "error" ? ERROR : arrayOf(element);
    }
    case "wildcard": {
      const written = node.upper ?? node.lower;
      const bound = written && resolveTypeArgument(scope, written);
      if (bound?.kind === "error") return ERROR;
      return node.lower ? { kind: "wildcard", lower: bound } : { kind: "wildcard", upper: bound };
    }
  }
}

/** The type of a variable or an element, which cannot be void. */
export function resolveValueType(scope: Scope, node: TypeNode): Type {
  const type = resolveType(scope, node);
  if (type.kind !== "void") return type;
  return fail(scope, "void.not.allowed.here", node.at, "Only a method's result can be void.").type;
}
