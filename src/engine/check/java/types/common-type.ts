import type { ClassDefinition } from "../../../ir/definitions.ts";
import { sameType } from "../../../ir/generics.ts";
import { derivesFrom, supertypesOf } from "../../../ir/hierarchy.ts";
import { arrayOf, type ClassType, classType, NULL, type Type } from "../../../ir/types.ts";
import { classesOf, isInterface, isObject, isRaw, isReference, objectType, supertypeOf } from "./basics.ts";
import { capture, intersectionOf, upward } from "./capture.ts";
import { isSubtype } from "./subtyping.ts";

/** `Comparable<? extends Comparable<? ...>>` would go on for ever. */
const MAX_COMMON_DEPTH = 2;

const classFirst = (a: Type, b: Type) => Number(isInterface(a)) - Number(isInterface(b));

/** The least upper bound of reference types. */
export function commonSupertype(all: Type[], depth = 0): Type {
  const types = all.filter((type) => type.kind !== "null");
  if (types.length === 0) return NULL;
  const widest = types.find((candidate) => types.every((type) => isSubtype(type, candidate)));
  if (widest) return widest;
  const elements = types.flatMap((type) => (type.kind === "array" && isReference(type.element) ? [type.element] : []));
  if (elements.length === types.length) return arrayOf(commonSupertype(elements, depth));

  const inherited = new Set(classesOf(types[0]!).flatMap((type) => supertypesOf(type).map((base) => base.definition)));
  const shared = [...inherited].filter((definition) => types.every((type) => supertypeOf(type, definition)));
  const nearest = shared.filter((one) => !shared.some((other) => other !== one && derivesFrom(other, one)));
  const parts = nearest.map((definition) => commonParameterisation(definition, types, depth));
  return intersectionOf(parts.filter((part) => !isObject(part)).sort(classFirst));
}

function commonParameterisation(definition: ClassDefinition, types: Type[], depth: number): ClassType {
  const views = types.map((type) => supertypeOf(capture(type), definition)!);
  if (views.some(isRaw)) return classType(definition);
  const typeArguments = definition.typeParameters.map((_, i): Type => {
    const options = views.map((view) => view.arguments[i]!);
    if (options.every((option) => sameType(option, options[0]!))) return options[0]!;
    const bounds = options.map((option) => upward(option));
    const upper = depth + 1 < MAX_COMMON_DEPTH ? commonSupertype(bounds, depth + 1) : objectType();
    return isObject(upper) ? { kind: "wildcard" } : { kind: "wildcard", upper };
  });
  return classType(definition, typeArguments);
}

/** The greatest lower bound of reference types. */
export function commonSubtype(types: Type[]): Type {
  let narrowest: Type[] = [];
  for (const type of types) {
    if (narrowest.some((other) => isSubtype(other, type))) continue;
    narrowest = [...narrowest.filter((other) => !isSubtype(type, other)), type];
  }
  return intersectionOf(narrowest.sort(classFirst));
}
