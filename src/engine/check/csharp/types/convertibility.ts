import { isSubtype } from "../../../ir/assignability.ts";
import { sameType, substitute, substitutionOf } from "../../../ir/generics.ts";
import type { Expression } from "../../../ir/nodes.ts";
import { INTEGERS, isFloatName, isIntegerName, isValueType, type PrimitiveName, type Type } from "../../../ir/types.ts";
import { INT } from "../build.ts";
import type { Context } from "../context.ts";
import type { Candidate, Operand } from "../operands.ts";
import { isEnum, isIntegral, isInterface, isNumber, isReference, stripNullable, tupleElements } from "./kinds.ts";
import { findOperators } from "./members.ts";

function widens(from: PrimitiveName, to: PrimitiveName): boolean {
  if (from === "bool" || to === "bool" || to === "char") return false;
  if (isFloatName(from)) return to === "f64";
  if (isFloatName(to)) return true;
  return INTEGERS[to].min <= INTEGERS[from].min && INTEGERS[from].max <= INTEGERS[to].max;
}

/** An `int` constant converts to any integer type that holds it, a `long` one to `ulong`, and 0 to any enum. */
export function constantFits(value: Expression, to: Type): boolean {
  if (value.kind !== "constant" || value.type.kind !== "primitive" || !isIntegral(value.type)) return false;
  const number = BigInt(value.value as number | bigint);
  if (isEnum(to)) return number === 0n && value.type.name !== "char";
  if (to.kind !== "primitive" || !isIntegerName(to.name) || to.name === "char") return false;
  const mayNarrow = value.type === INT || (value.type.name === "i64" && to.name === "u64");
  return mayNarrow && INTEGERS[to.name].min <= number && number <= INTEGERS[to.name].max;
}

/** The implicit conversions that call no operator. */
export function isStandard(ctx: Context, from: Type, to: Type): boolean {
  if (sameType(from, to)) return true;
  if (from.kind === "primitive" && to.kind === "primitive") return widens(from.name, to.name);
  if (from.kind === "null") return to.kind === "nullable" || isReference(ctx, to);
  if (to.kind === "nullable") return isStandard(ctx, stripNullable(from), to.inner);
  return !isValueType(to) && isSubtype(from, to, ctx.library);
}

/** The casts that call no operator. */
export function isStandardCast(ctx: Context, from: Type, to: Type): boolean {
  if (isStandard(ctx, from, to)) return true;
  if (from.kind === "null" || from.kind === "void" || to.kind === "void") return false;
  const isCountable = (type: Type) => isNumber(type) || isEnum(type);
  if (isCountable(from) && isCountable(to)) return true;
  if (from.kind === "nullable" || to.kind === "nullable") {
    return isStandardCast(ctx, stripNullable(from), stripNullable(to));
  }
  if (!isValueType(from) && isSubtype(to, from, ctx.library)) return true;
  if (from.kind === "array" && to.kind === "array") {
    const areReferences = !isValueType(from.element) && !isValueType(to.element);
    return from.rank === to.rank && areReferences && isStandardCast(ctx, from.element, to.element);
  }
  const isOpen = (type: Type) => type.kind === "parameter" || (type.kind === "class" && !type.definition.isSealed);
  return (isInterface(from) && isOpen(to)) || (isInterface(to) && isOpen(from));
}

interface UserConversion extends Candidate {
  from: Type;
  to: Type;
}

/** The one `operator implicit` (or, in a cast, `operator explicit`) that best leads from a value to a type. */
export function findUserConversion(
  ctx: Context,
  value: Expression,
  to: Type,
  isCast: boolean,
): UserConversion | undefined {
  const from = value.type;
  if ((from.kind !== "class" && to.kind !== "class") || isInterface(from) || isInterface(to)) return undefined;
  const names = isCast ? ["operator implicit", "operator explicit"] : ["operator implicit"];
  const reaches = (type: Type) => isStandard(ctx, from, type) || constantFits(value, type);
  const operators = names
    .flatMap((name) => findOperators(ctx, [from, to], name))
    .map((candidate) => {
      const { method, owner } = candidate;
      const resolve = (type: Type) => substitute(type, substitutionOf(owner));
      return { ...candidate, from: resolve(method.parameters[0]!.type), to: resolve(method.returnType) };
    })
    .filter((each) => reaches(each.from) || (isCast && isStandard(ctx, each.from, from)))
    .filter((each) => isStandard(ctx, each.to, to) || (isCast && isStandard(ctx, to, each.to)));

  const narrowest = (types: Type[]) => types.find((type) => types.every((other) => isStandard(ctx, type, other)));
  const widest = (types: Type[]) => types.find((type) => types.every((other) => isStandard(ctx, other, type)));
  const sources = operators.map((each) => each.from);
  const targets = operators.map((each) => each.to);
  const source =
    sources.find((type) => sameType(type, from)) ??
    narrowest(sources.filter((type) => isStandard(ctx, from, type))) ??
    widest(sources);
  const target = widest(targets.filter((type) => isStandard(ctx, type, to))) ?? narrowest(targets);
  return source && target && operators.find((each) => sameType(each.from, source) && sameType(each.to, target));
}

/** Stands for any value of a type. */
const someValue = (type: Type): Expression => ({ kind: "current", type, at: { line: 1, column: 1 } });

function convertsAs(ctx: Context, value: Expression, to: Type, isCast: boolean): boolean {
  const from = value.type;
  if (from.kind === "void") return false;
  if ((isCast ? isStandardCast : isStandard)(ctx, from, to) || constantFits(value, to)) return true;
  if (findUserConversion(ctx, value, to, isCast)) return true;
  if (to.kind === "nullable" || (isCast && from.kind === "nullable")) {
    const inner = from.kind === "nullable" ? someValue(from.inner) : value;
    return convertsAs(ctx, inner, stripNullable(to), isCast);
  }
  const [sources, targets] = [tupleElements(from), tupleElements(to)];
  if (!sources || sources.length !== targets?.length) return false;
  return sources.every((source, i) => convertsAs(ctx, someValue(source), targets[i]!, isCast));
}

/** Whether an operand converts implicitly. */
export function fits(ctx: Context, operand: Operand, to: Type): boolean {
  return operand.kind === "untyped" ? operand.fits(to) : convertsAs(ctx, operand, to, false);
}

export const typeFits = (ctx: Context, from: Type, to: Type) => fits(ctx, someValue(from), to);
export const canCast = (ctx: Context, value: Expression, to: Type) => convertsAs(ctx, value, to, true);

/** The one of these types that all the others convert to. */
export function commonType(ctx: Context, types: Type[]): Type | undefined {
  const distinct: Type[] = [];
  for (const type of types) {
    if (type.kind !== "null" && !distinct.some((known) => sameType(known, type))) distinct.push(type);
  }
  return distinct.find((type) => distinct.every((other) => other === type || typeFits(ctx, other, type)));
}
