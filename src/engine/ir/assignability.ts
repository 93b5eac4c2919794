import type { Library } from "../library/library.ts";
import { sameType } from "./generics.ts";
import { derivesFrom, supertypesOf } from "./hierarchy.ts";
import { type ClassType, isValueType, type Type } from "./types.ts";

// Variance can make the question circular.
const MAX_VARIANCE_DEPTH = 8;

/** Whether a value of type `from` is a `to` without changing, boxing aside. Java's types compare erased. */
export function isSubtype(from: Type, to: Type, library: Library, depth = 0): boolean {
  if (sameType(from, to) || from.kind === "error" || to.kind === "error") return true;
  if (from.kind === "void" || depth > MAX_VARIANCE_DEPTH) return false;
  if (from.kind === "null") return to.kind === "nullable" || !isValueType(to);
  if (to.kind === "class" && to.definition === library.object.definition) return true;
  if (from.kind === "parameter" && from.bounds.some((bound) => isSubtype(bound, to, library, depth + 1))) return true;
  if (from.kind === "wildcard") return isSubtype(from.upper ?? library.object, to, library, depth);
  if (from.kind === "nullable") return !isValueType(to) && isSubtype(from.inner, to, library, depth);

  switch (to.kind) {
    case "array":
      return from.kind === "array" && from.rank === to.rank && isCovariant(from.element, to.element, library, depth);
    case "class":
      return isSubclass(library.classOf(from), to, library, depth);
    case "parameter":
      return library.language === "Java" && isSubtype(from, to.bounds[0] ?? library.object, library, depth + 1);
    case "wildcard":
      return isSubtype(from, to.upper ?? library.object, library, depth + 1);
    default:
      return false;
  }
}

function isCovariant(from: Type, to: Type, library: Library, depth: number): boolean {
  return sameType(from, to) || (!isValueType(from) && isSubtype(from, to, library, depth + 1));
}

function isSubclass(from: ClassType, to: ClassType, library: Library, depth: number): boolean {
  if (!derivesFrom(from.definition, to.definition)) return false;
  if (library.language === "Java" || to.arguments.length === 0) return true;
  const fits = (supertype: ClassType): boolean =>
    to.definition.typeParameters.every(({ variance }, index) => {
      const [has, wants] = [supertype.arguments[index], to.arguments[index]];
      if (!has || !wants) return true;
      if (variance === "out") return isCovariant(has, wants, library, depth);
      return variance === "in" ? isCovariant(wants, has, library, depth) : sameType(has, wants);
    });
  return supertypesOf(from).some((supertype) => supertype.definition === to.definition && fits(supertype));
}
