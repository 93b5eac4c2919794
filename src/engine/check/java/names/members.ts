import type { Access, ClassDefinition, Field, Method, Position } from "../../../ir/definitions.ts";
import { sameType } from "../../../ir/generics.ts";
import { derivesFrom } from "../../../ir/hierarchy.ts";
import type { Type } from "../../../ir/types.ts";
import { javaLibrary } from "../../../library/java/index.ts";
import { resolveHeader } from "../classes/headers.ts";
import { type Checker, fail, type Scope } from "../context.ts";
import { ancestryOf, classesOf, erase, memberType, objectType } from "../types/basics.ts";
import { spend } from "../types/work.ts";
import type { Unavailable } from "./imports.ts";

const methodTables = new WeakMap<ClassDefinition, Map<string, Method[]>>();

export const ancestorsOf = (definition: ClassDefinition): ClassDefinition[] => [...ancestryOf(definition).keys()];

const allAncestorsOf = (type: Type) => classesOf(type).flatMap(({ definition }) => ancestorsOf(definition));

/** Headers are resolved on the way, since a class may extend a member that another inherits. */
export function memberTypeOf(checker: Checker, owner: ClassDefinition, name: string): ClassDefinition | undefined {
  const reached = new Set([owner]);
  for (const definition of reached) {
    const own = checker.classes.get(definition);
    const member = own
      ? own.memberTypes.get(name)?.definition
      : javaLibrary().findClass(`${definition.fullName}.${name}`);
    if (member) return member;
    if (own) resolveHeader(checker, own);
    if (definition.base) reached.add(definition.base.definition);
    for (const type of definition.interfaces) reached.add(type.definition);
  }
  return undefined;
}

export function fieldOf(type: Type, name: string): Field | undefined {
  for (const definition of allAncestorsOf(type)) {
    const field = definition.fields.find((candidate) => candidate.name === name && !candidate.isSynthetic);
    // A library's other fields are its own state.
    if (field && (field.access === "public" || !definition.isLibrary)) return field;
  }
  return undefined;
}

/** Whether the two methods, as members of `definition`, take the same parameters once erased. */
export function haveSameParameters(definition: ClassDefinition, a: Method, b: Method): boolean {
  spend();
  if (a.parameters.length !== b.parameters.length) return false;
  const seen = (method: Method, i: number) =>
    erase(memberType(ancestryOf(definition).get(method.owner)!, method.parameters[i]!.type));
  return a.parameters.every((_, i) => sameType(seen(a, i), seen(b, i)));
}

/** An interface that repeats one of Object's methods adds nothing to it. */
function isPreferred(method: Method, rival: Method): boolean {
  const isRepeated = rival.isAbstract && rival.owner.flavor === "interface" && method.owner === objectType().definition;
  return (isRepeated && method.access === "public") || derivesFrom(method.owner, rival.owner);
}

function collectMethods(definition: ClassDefinition, name: string): Method[] {
  const found: Method[] = [];
  for (const ancestor of ancestorsOf(definition)) {
    for (const method of ancestor.methods) {
      if (method.name !== name) continue;
      if (method.isStatic && ancestor.flavor === "interface" && ancestor !== definition) continue;
      const rival = found.findIndex(
        (known) => known.owner !== ancestor && haveSameParameters(definition, known, method),
      );
      if (rival < 0) found.push(method);
      else if (isPreferred(method, found[rival]!)) found[rival] = method;
    }
  }
  return found;
}

/** The methods of that name, without those that are overridden. */
export function methodsOf(type: Type, name: string): Method[] {
  const lists = classesOf(type).map(({ definition }) => {
    const table = methodTables.get(definition) ?? new Map<string, Method[]>();
    methodTables.set(definition, table);
    const methods = table.get(name) ?? collectMethods(definition, name);
    // A library's table outlives the compilation, so names that a program made up stay out of it.
    if (methods.length > 0) table.set(name, methods);
    return methods;
  });
  return lists.length === 1 ? lists[0]! : [...new Set(lists.flat())];
}

/** Why a member that the real library has is missing from ours. */
export function lackOf(type: Type, name: string): Unavailable | undefined {
  for (const { fullName, forbiddenMembers, unsupportedMembers } of allAncestorsOf(type)) {
    if (forbiddenMembers?.includes(name)) return { status: "forbidden", fullName: `${fullName}.${name}` };
    if (unsupportedMembers?.includes(name)) return { status: "unsupported", fullName: `${fullName}.${name}` };
  }
  return undefined;
}

export function memberNamesOf(type: Type): string[] {
  return allAncestorsOf(type).flatMap(({ fields, methods }) => [...fields, ...methods].map(({ name }) => name));
}

const outermost = (definition: ClassDefinition): ClassDefinition =>
  definition.outer ? outermost(definition.outer) : definition;

interface Member {
  name: string;
  owner: ClassDefinition;
  access: Access;
}

/** A program is one package, so only `private` hides anything. */
export function isAccessible(scope: Scope, { owner, access }: Member): boolean {
  return access !== "private" || outermost(owner) === outermost(scope.owner.definition);
}

export function checkAccess(scope: Scope, member: Member, at: Position): void {
  if (isAccessible(scope, member)) return;
  const what = member.name === ".ctor" ? "This constructor" : `'${member.name}'`;
  fail(scope, "report.access", at, `${what} is private to ${member.owner.name}.`);
}

export function enumConstantsOf(definition: ClassDefinition): Field[] {
  const isOfEnum = ({ type }: Field) => type.kind === "class" && type.definition === definition;
  return definition.fields.filter((field) =>
    definition.isLibrary ? field.isStatic && isOfEnum(field) : enumConstants.has(field),
  );
}

export const enumConstants = new WeakSet<Field>();
