import type { ClassDefinition, Method } from "../../../ir/definitions.ts";
import { bind, sameType, selfType, substitute, substitutionOf } from "../../../ir/generics.ts";
import { derivesFrom, instanceMethodsOf, supertypesOf } from "../../../ir/hierarchy.ts";
import type { ClassType, Type } from "../../../ir/types.ts";
import { fail } from "../../../syntax/faults.ts";
import type { Context } from "../context.ts";
import { show } from "../operands.ts";
import { isStandard } from "../types/convertibility.ts";
import { isInterface, isReference } from "../types/kinds.ts";
import { sameSignature } from "../types/members.ts";
import type { ClassWork } from "./members.ts";

interface Seen {
  method: Method;
  owner: ClassType;
}

const plainName = (method: Method) => `'${method.name.replace(/^[gs]et_/, "")}'`;

function membersOf(owners: ClassType[]): Seen[] {
  return owners.flatMap((owner) => instanceMethodsOf(owner.definition).map((method) => ({ method, owner })));
}

/** What `seen` returns, in terms of the type parameters of `like`. */
function resultOf({ method, owner }: Seen, like: Method): Type {
  return substitute(method.returnType, bind(method.typeParameters, like.typeParameters, substitutionOf(owner)));
}

const isAlike = (a: Seen, b: Seen) => a.method.name === b.method.name && sameSignature(a, b);

function checkOverride(ctx: Context, own: Seen, bases: ClassType[]): void {
  const { method } = own;
  const at = method.at!;
  const original = membersOf(bases).find((each) => isAlike(own, each));
  if (!original) fail("CS0115", `No base class has a ${plainName(method)} with these parameters to override.`, at);
  if (!original.method.isVirtual && !original.method.native) {
    fail("CS0506", `${plainName(method)} cannot be overridden: mark it 'virtual' in ${show(original.owner)}.`, at);
  }
  if (original.method.access !== method.access)
    fail("CS0507", `${plainName(method)} must be ${original.method.access}, as in its base class.`, at);
  const result = resultOf(original, method);
  const isNarrower = isReference(ctx, method.returnType) && isStandard(ctx, method.returnType, result);
  if (!sameType(method.returnType, result) && !isNarrower)
    fail("CS0508", `${plainName(method)} must return ${show(result)}, as in its base class.`, at);
  for (const [i, parameter] of method.typeParameters.entries())
    parameter.bounds = original.method.typeParameters[i]!.bounds;
}

/** Links each explicit implementation to the interface's method. */
export function linkImplementations({ definition, explicit }: ClassWork): void {
  const owner = selfType(definition);
  for (const { method, name, type } of explicit) {
    const declaring = supertypesOf(owner).filter((each) => isInterface(each) && sameType(each, type));
    if (declaring.length === 0) fail("CS0540", `'${definition.name}' does not implement ${show(type)}.`, method.at!);
    const original = membersOf(declaring).find(
      (each) => each.method.name === name && sameSignature({ method, owner }, each),
    );
    if (!original) fail("CS0539", `${show(type)} has no such member to implement.`, method.at!);
    method.implements = original.method;
    if (!/^[gs]et_/.test(name)) method.name = name;
  }
}

function checkImplemented(definition: ClassDefinition, needed: Seen, offered: Seen[]): void {
  const { method, owner } = needed;
  const at = definition.at!;
  const isMet = (each: Seen) => each.method.implements === method && sameSignature(each, needed);
  if (offered.some(isMet)) return;
  const alike = offered.find((each) => !each.method.implements && isAlike(each, needed));
  if (!isInterface(owner)) {
    if (offered.find((each) => each.method.isOverride && isAlike(each, needed))?.method.isAbstract === false) return;
    fail("CS0534", `'${definition.name}' must override the abstract ${plainName(method)} of ${show(owner)}.`, at);
  }
  const what = `${plainName(method)} of ${show(owner)}`;
  if (!alike) fail("CS0535", `'${definition.name}' must implement ${what}.`, at);
  if (alike.method.access !== "public") fail("CS0737", `The member that implements ${what} must be public.`, at);
  const result = resultOf(needed, alike.method);
  if (!sameType(resultOf(alike, alike.method), result))
    fail("CS0738", `The member that implements ${what} must return ${show(result)}.`, at);
}

function containsItself(definition: ClassDefinition): boolean {
  const reached = new Set<ClassDefinition>();
  const visit = (type: Type): void => {
    if (type.kind === "nullable") visit(type.inner);
    if (type.kind !== "class" || type.definition.flavor !== "struct") return;
    const holds = (parameter: Type) =>
      type.definition.fields.some((field) => !field.isStatic && field.type === parameter);
    for (const [i, argument] of type.arguments.entries())
      if (holds(type.definition.typeParameters[i]!)) visit(argument);
    if (reached.has(type.definition)) return;
    reached.add(type.definition);
    visitFields(type.definition);
  };
  const visitFields = ({ fields }: ClassDefinition) => {
    for (const field of fields) if (!field.isStatic) visit(field.type);
  };
  visitFields(definition);
  return reached.has(definition);
}

const OPPOSITES = new Map(
  [
    ["==", "!="],
    ["<", ">"],
    ["<=", ">="],
  ].flatMap(
    ([a, b]) =>
      [
        [a, b],
        [b, a],
      ] as const,
  ),
);

export function checkOperatorPairs({ definition: { methods } }: ClassWork): void {
  for (const { name, at } of methods) {
    const opposite = OPPOSITES.get(name.replace("operator ", ""));
    if (opposite && !methods.some((other) => other.name === `operator ${opposite}`)) {
      fail("CS0216", `A type with '${name}' needs 'operator ${opposite}' too.`, at!);
    }
  }
}

export function checkInheritance({ ctx, definition }: ClassWork): void {
  if (definition.flavor === "struct" && containsItself(definition)) {
    fail("CS0523", `The struct '${definition.name}' contains itself. Make it a class.`, definition.at!);
  }
  if (definition.flavor !== "class" && definition.flavor !== "struct") return;
  const [self, ...supertypes] = supertypesOf(selfType(definition)) as [ClassType, ...ClassType[]];
  const bases = supertypes.filter((type) => !isInterface(type));
  for (const own of membersOf([self])) {
    if (own.method.isOverride) ctx.unit.attempt(() => checkOverride(ctx, own, bases));
  }
  const isMetByLibrary = ({ definition: wanted }: ClassType) =>
    bases.some((base) => base.definition.isLibrary && derivesFrom(base.definition, wanted));
  const needed = membersOf(supertypes).filter(({ method, owner }) => {
    // The body of a library interface's member serves only the library's own classes.
    if (isInterface(owner)) return (method.isAbstract || owner.definition.isLibrary) && !isMetByLibrary(owner);
    return method.isAbstract && !definition.isAbstract;
  });
  if (needed.length === 0) return;
  const offered = membersOf([self, ...bases]);
  for (const each of needed) ctx.unit.attempt(() => checkImplemented(definition, each, offered));
}
