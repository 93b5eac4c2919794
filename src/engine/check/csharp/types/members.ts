import type { Access, ClassDefinition, Field, Method, Property } from "../../../ir/definitions.ts";
import { bind, sameType, substitute, substitutionOf } from "../../../ir/generics.ts";
import { derivesFrom } from "../../../ir/hierarchy.ts";
import type { ClassType, Type } from "../../../ir/types.ts";
import { unsupported } from "../../../syntax/csharp/faults.ts";
import type { Name } from "../../../syntax/csharp/tree.ts";
import { fail, forbidden } from "../../../syntax/faults.ts";
import type { Context, Imports } from "../context.ts";
import type { Candidate } from "../operands.ts";
import { qualify } from "../unit.ts";
import { ancestorsOf, isInterface, signatureOf } from "./kinds.ts";

export type Found =
  | { kind: "methods"; candidates: Candidate[] }
  | { kind: "field"; field: Field; owner: ClassType }
  | { kind: "property"; property: Property; owner: ClassType };

const methodIndexes = new WeakMap<ClassDefinition, Map<string, Method[]>>();

export function methodsNamed(definition: ClassDefinition, name: string): Method[] {
  if (!definition.isLibrary) return definition.methods.filter((method) => method.name === name && !method.implements);
  if (!methodIndexes.has(definition)) {
    methodIndexes.set(
      definition,
      Map.groupBy(definition.methods, (method) => method.name),
    );
  }
  return methodIndexes.get(definition)!.get(name) ?? [];
}

/** The classes whose members a value of this type shows. A class does not show those of its interfaces. */
export function holdersOf(ctx: Context, type: Type): ClassType[] {
  const ancestors = ancestorsOf(ctx, type);
  if (isInterface(type)) return [...ancestors, ctx.library.object];
  return type.kind === "parameter" ? ancestors : ancestors.filter((ancestor) => !isInterface(ancestor));
}

export function isAccessible(ctx: Context, { access, owner }: { access: Access; owner: ClassDefinition }): boolean {
  if (access === "public" || access === "package") return true;
  for (let from = ctx.owner; from; from = from.outer) {
    if (from === owner || (access === "protected" && derivesFrom(from, owner))) return true;
  }
  return false;
}

export function refuseInaccessible(member: Field | Property | Method, at: Name["at"]): never {
  const name = member.name === ".ctor" ? `The constructor of '${member.owner.name}'` : `'${member.name}'`;
  fail("CS0122", `${name} is ${member.access} in '${member.owner.name}'. Make it public to use it here.`, at);
}

export function sameSignature(a: Pick<Candidate, "method" | "owner">, b: Pick<Candidate, "method" | "owner">): boolean {
  const [first, second] = [a.method, b.method];
  if (first.parameters.length !== second.parameters.length) return false;
  if (first.typeParameters.length !== second.typeParameters.length) return false;
  const [ofFirst, ofSecond] = [
    substitutionOf(a.owner),
    bind(second.typeParameters, first.typeParameters, substitutionOf(b.owner)),
  ];
  return first.parameters.every(({ type, passing }, i) => {
    const other = second.parameters[i]!;
    return !passing === !other.passing && sameType(substitute(type, ofFirst), substitute(other.type, ofSecond));
  });
}

/** Adds a base class's member, unless a nearer one replaces it. An override ranks where its original was declared. */
function addInherited(candidates: Candidate[], inherited: Candidate): void {
  const nearer = candidates.find((each) => each.owner !== inherited.owner && sameSignature(each, inherited));
  if (!nearer) candidates.push(inherited);
  else if (nearer.method.isOverride) nearer.depth = inherited.depth;
}

/** When the name is being called, a field or property that cannot be called is passed over. */
export function findMember(ctx: Context, type: Type, name: string, isCalled = false): Found | undefined {
  const candidates: Candidate[] = [];
  for (const [depth, owner] of holdersOf(ctx, type).entries()) {
    const { definition } = owner;
    for (const method of methodsNamed(definition, name)) addInherited(candidates, { method, owner, depth });
    if (candidates.length > 0) continue;
    const isUsable = (member: Field | Property) =>
      member.name === name && (!isCalled || signatureOf(substitute(member.type, substitutionOf(owner))));
    const property = definition.properties.find((each) => isUsable(each) && each.parameters.length === 0);
    if (property) return { kind: "property", property, owner };
    const field = definition.fields.find(isUsable);
    if (field) return { kind: "field", field, owner };
  }
  return candidates.length > 0 ? { kind: "methods", candidates } : undefined;
}

export function findIndexers(ctx: Context, type: Type): Candidate[] {
  const candidates: Candidate[] = [];
  for (const [depth, owner] of holdersOf(ctx, type).entries()) {
    for (const property of owner.definition.properties) {
      if (property.parameters.length === 0 || property.name.includes(".")) continue;
      const method = { ...(property.getter ?? property.setter!), parameters: property.parameters };
      addInherited(candidates, { method, owner, depth, property });
    }
  }
  return candidates;
}

export function findOperators(ctx: Context, types: Type[], name: string): Candidate[] {
  const candidates: Candidate[] = [];
  for (const type of types.filter(({ kind }) => kind === "class" || kind === "parameter")) {
    for (const owner of holdersOf(ctx, type)) {
      if (candidates.some((known) => sameType(known.owner, owner))) continue;
      for (const method of methodsNamed(owner.definition, name)) candidates.push({ method, owner, depth: 0 });
    }
  }
  return candidates;
}

/** Extension methods in scope, the nearest group first. */
export function findExtensions(ctx: Context, name: string): Candidate[][] {
  const classesIn = (namespace: string) => [
    ...ctx.unit.classes.filter((each) => each.fullName === qualify(namespace, each.name)),
    ...ctx.library.classesIn(namespace),
  ];
  const extensionsOf = (definitions: ClassDefinition[]) =>
    [...new Set(definitions)]
      .filter((definition) => definition.isStatic)
      .flatMap((definition) => methodsNamed(definition, name))
      .filter((method) => method.isExtension && isAccessible(ctx, method))
      .map(
        (method): Candidate => ({
          method,
          owner: { kind: "class", definition: method.owner, arguments: [] },
          depth: 0,
        }),
      );

  const groups: Candidate[][] = [];
  for (let imports: Imports | undefined = ctx.imports; imports; imports = imports.outer) {
    const imported = [...imports.usings.flatMap(classesIn), ...imports.statics.map((type) => type.definition)];
    groups.push(extensionsOf(classesIn(imports.namespace)), extensionsOf(imported));
  }
  return groups.filter((group) => group.length > 0);
}

/** Refuses a member that .NET has and we do not offer. */
export function refuseIfAbsentMember(holders: ClassType[], { name, at }: Name): void {
  for (const { definition } of holders) {
    const fullName = `${definition.fullName}.${name}`;
    if (definition.forbiddenMembers?.includes(name)) forbidden(fullName);
    if (definition.unsupportedMembers?.includes(name)) unsupported(fullName, at);
  }
}
