import { sameType } from "../../../ir/generics.ts";
import type { Expression } from "../../../ir/nodes.ts";
import { type ClassType, INTEGERS, isIntegerName, type Type } from "../../../ir/types.ts";
import { folded } from "../build.ts";
import { BOOLEAN, boxOf, INT, isInterface, isReference, mentions, supertypeOf, unboxed, widens } from "./basics.ts";
import { capture, upward } from "./capture.ts";
import { isSubtype } from "./subtyping.ts";

/** How much may be converted: `strict` allows no boxing, and only `assignment` narrows a constant. */
export type Context = "strict" | "loose" | "assignment";

export function isCompatible(from: Type, to: Type, context: Context): boolean {
  if (from.kind === "error" || to.kind === "error") return isSubtype(from, to);
  if (from.kind === "primitive" && to.kind === "primitive") return widens(from, to);
  if (from.kind === "void") return false;
  if (from.kind === "primitive") return context !== "strict" && isSubtype(boxOf(from), to);
  if (to.kind !== "primitive") return isSubtype(from, to);
  const primitive = context !== "strict" && unboxed(from);
  return primitive ? widens(primitive, to) : false;
}

/** Whether the expression is an int constant, or a narrower one, that fits a byte, short or char. */
export function narrowsTo(expression: Expression, to: Type): boolean {
  if (expression.kind !== "constant" || typeof expression.value !== "number") return false;
  const target = to.kind === "parameter" ? undefined : unboxed(to);
  if (expression.type.kind !== "primitive" || !widens(expression.type, INT)) return false;
  if (!target || target === INT || !isIntegerName(target.name) || !widens(target, INT)) return false;
  const { min, max } = INTEGERS[target.name];
  return min <= expression.value && expression.value <= max;
}

export function isCastable(from: Type, to: Type): boolean {
  if (isCompatible(from, to, "loose")) return true;
  if (from.kind === "primitive") return to.kind === "primitive" && from !== BOOLEAN && to !== BOOLEAN;
  if (from.kind === "void" || from.kind === "null" || to.kind === "void") return false;
  return mayOverlap(from, boxOf(to));
}

/** Whether one object could have both types. */
function mayOverlap(a: Type, b: Type): boolean {
  if (!isReference(a) || !isReference(b)) return a === b;
  if (isSubtype(a, b) || isSubtype(b, a)) return true;
  if (a.kind === "parameter") return a.bounds.every((bound) => mayOverlap(bound, b));
  if (b.kind === "parameter") return mayOverlap(b, a);
  if (a.kind === "array") return b.kind === "array" && mayOverlap(a.element, b.element);
  if (a.kind !== "class" || b.kind !== "class") return false;
  const [viewOfA, viewOfB] = [supertypeOf(capture(a), b.definition), supertypeOf(capture(b), a.definition)];
  if (viewOfA) return argumentsMayAgree(viewOfA, b);
  if (viewOfB) return argumentsMayAgree(viewOfB, a);
  return (isInterface(a) || isInterface(b)) && !a.definition.isSealed && !b.definition.isSealed;
}

function argumentsMayAgree(view: ClassType, type: ClassType): boolean {
  const isVague = (argument: Type) => mentions(argument, ({ kind }) => kind === "parameter" || kind === "wildcard");
  return view.arguments.every((argument, i) => {
    const other = type.arguments[i];
    return !other || isVague(argument) || isVague(other) || sameType(upward(argument), other);
  });
}

/** One step of conversion, unless the type is already right. */
export function convertTo(operand: Expression, type: Type): Expression {
  if (sameType(operand.type, type)) return operand;
  const conversion: Expression = { kind: "convert", operand, type, at: operand.at };
  return type.kind === "primitive" && operand.type.kind === "primitive" ? folded(conversion) : conversion;
}

/** Spells out the boxing, unboxing and numeric steps of a conversion that is known to be allowed. */
export function coerce(expression: Expression, to: Type): Expression {
  const from = expression.type;
  if (from === to || from.kind === "error" || to.kind === "error" || from.kind === "void") return expression;
  if (from.kind === "primitive") {
    if (to.kind === "primitive") return convertTo(expression, to);
    const primitive = unboxed(to) ?? from;
    return convertTo(convertTo(expression, primitive), boxOf(primitive));
  }
  if (to.kind !== "primitive") return expression;
  const primitive = unboxed(from) ?? to;
  return convertTo(convertTo(convertTo(expression, boxOf(primitive)), primitive), to);
}
