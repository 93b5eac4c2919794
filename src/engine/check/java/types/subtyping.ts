import { sameType } from "../../../ir/generics.ts";
import type { ClassType, Type, TypeParameter } from "../../../ir/types.ts";
import { isObject, isRaw, isReference, objectType, supertypeOf } from "./basics.ts";
import { CapturedType, capture, IntersectionType } from "./capture.ts";
import { spend } from "./work.ts";

type Relation = "equal" | "lower" | "upper";

/** The lists of bounds in the order in which they grew, so that a rejected overload can be undone. */
export type Trail = Type[][];

export function rollBack(trail: Trail, length: number): void {
  while (trail.length > length) trail.pop()!.pop();
}

/** A type argument that is being inferred. Asking about it in `isSubtype` gives it a bound. */
export class InferenceVariable implements TypeParameter {
  readonly kind = "parameter";
  readonly name: string;
  readonly bounds: Type[] = [];
  readonly equal: Type[] = [];
  readonly lower: Type[] = [];
  readonly upper: Type[] = [];
  readonly trail: Trail;
  solution: Type | undefined;

  constructor(name: string, trail: Trail) {
    this.name = name;
    this.trail = trail;
  }
}

const solved = (type: Type): Type => (type instanceof InferenceVariable && type.solution) || type;

const ARRAY_INTERFACES = ["java.lang.Cloneable", "java.io.Serializable"];

/** Between references. A raw type counts as a subtype of each parameterisation, as an unchecked conversion allows. */
export function isSubtype(left: Type, right: Type): boolean {
  const from = solved(left);
  const to = solved(right);
  // What is inferred from a fault is a fault too, so that no second error follows.
  if (from.kind === "error" && to instanceof InferenceVariable) return addBound(to, "equal", from);
  if (from === to || from.kind === "error" || to.kind === "error") return true;
  if (!isReference(from) || !isReference(to)) return false;
  if (from.kind === "null" || isObject(to)) return true;
  spend();
  if (from instanceof InferenceVariable) return addBound(from, "upper", to);
  if (to instanceof InferenceVariable) return addBound(to, "lower", from);
  if (to instanceof IntersectionType) return to.bounds.every((bound) => isSubtype(from, bound));
  if (to instanceof CapturedType && to.lower && isSubtype(from, to.lower)) return true;
  if (from.kind === "parameter") return from.bounds.some((bound) => isSubtype(bound, to));
  if (from.kind === "array") {
    if (to.kind === "array") return isSubtype(from.element, to.element);
    return to.kind === "class" && ARRAY_INTERFACES.includes(to.definition.fullName);
  }
  if (from.kind !== "class" || to.kind !== "class") return false;
  const view = supertypeOf(to.arguments.length > 0 ? capture(from) : from, to.definition);
  if (!view) return false;
  return isRaw(view) || to.arguments.every((argument, i) => contains(argument, view.arguments[i]!));
}

function contains(argument: Type, actual: Type): boolean {
  if (argument.kind !== "wildcard") return isSame(actual, argument);
  if (argument.lower) return isSubtype(argument.lower, actual);
  return isSubtype(actual, argument.upper ?? objectType());
}

/** Like `sameType`, but it gives inference variables the bounds that make it so. */
export function isSame(left: Type, right: Type): boolean {
  const a = solved(left);
  const b = solved(right);
  if (a === b || a.kind === "error" || b.kind === "error") return true;
  spend();
  if (a.kind === "wildcard" || b.kind === "wildcard") {
    if (a.kind !== "wildcard" || b.kind !== "wildcard") return false;
    if (a.lower && b.lower) return isSame(a.lower, b.lower);
    return !a.lower && !b.lower && isSame(a.upper ?? objectType(), b.upper ?? objectType());
  }
  if (a instanceof InferenceVariable) return isReference(b) && addBound(a, "equal", b);
  if (b instanceof InferenceVariable) return isReference(a) && addBound(b, "equal", a);
  if (a.kind === "array") return b.kind === "array" && isSame(a.element, b.element);
  if (a instanceof IntersectionType && b instanceof IntersectionType) return a.name === b.name;
  if (a.kind !== "class" || b.kind !== "class" || a.definition !== b.definition) return false;
  return a.arguments.length === b.arguments.length && a.arguments.every((part, i) => isSame(part, b.arguments[i]!));
}

const MIRRORED = { equal: "equal", lower: "upper", upper: "lower" } as const;

/** Records a bound with all that follows from it. False if it contradicts the others. */
function addBound(variable: InferenceVariable, relation: Relation, bound: Type): boolean {
  const known = variable[relation];
  for (const other of known) {
    spend();
    if (sameType(other, bound)) return true;
  }
  const [equal, lower, upper] = [[...variable.equal], [...variable.lower], [...variable.upper]];
  known.push(bound);
  variable.trail.push(known);
  if (bound instanceof InferenceVariable && !addBound(bound, MIRRORED[relation], variable)) return false;
  if (relation === "equal" && !equal.every((other) => isSame(bound, other))) return false;
  const above = relation === "lower" ? [...equal, ...upper] : upper;
  const below = relation === "upper" ? [...equal, ...lower] : lower;
  if (relation !== "upper" && !above.every((other) => isSubtype(bound, other))) return false;
  if (relation !== "lower" && !below.every((other) => isSubtype(other, bound))) return false;
  return relation !== "upper" || upper.every((other) => canShareSubtype(bound, other));
}

/** Two upper bounds must be related classes or interfaces, and agree on their type arguments. */
function canShareSubtype(a: Type, b: Type): boolean {
  if (a.kind !== "class" || b.kind !== "class") return true;
  const [viewOfA, viewOfB] = [supertypeOf(capture(a), b.definition), supertypeOf(capture(b), a.definition)];
  if (viewOfA) return haveSameArguments(viewOfA, b);
  if (viewOfB) return haveSameArguments(viewOfB, a);
  return a.definition.flavor === "interface" || b.definition.flavor === "interface";
}

function haveSameArguments(view: ClassType, type: ClassType): boolean {
  return view.arguments.every((argument, i) => {
    const other = type.arguments[i];
    return !other || other.kind === "wildcard" || argument instanceof CapturedType || isSame(argument, other);
  });
}
