import type { Position } from "../../../ir/definitions.ts";
import { sameType } from "../../../ir/generics.ts";
import type { Expression } from "../../../ir/nodes.ts";
import { isValueType, primitiveOf, type Type } from "../../../ir/types.ts";
import { fail } from "../../../syntax/faults.ts";
import { fold } from "../../constants.ts";
import { choose, constant, INT, isNull, sequence, share, step, unwrap } from "../build.ts";
import type { Context } from "../context.ts";
import { tupleOf, tupleParts } from "../expressions/tuples.ts";
import { type Operand, settle, show } from "../operands.ts";
import { canCast, constantFits, findUserConversion, fits, isStandard, isStandardCast } from "./convertibility.ts";
import { isDecimal, isIntegral, isNumber, isPlainValue, tupleElements } from "./kinds.ts";

/** Works an operation out if its operands are constants, which overflow only within `unchecked`. */
export function folded(ctx: Context, node: Expression): Expression {
  const canOverflow = node.kind === "unary" || node.kind === "binary" || node.kind === "convert";
  const written = canOverflow && ctx.isChecked ? { ...node, checked: true } : node;
  const result = fold(canOverflow ? { ...node, checked: ctx.isChecked ?? true } : node, "CSharp");
  if (result === "divideByZero") fail("CS0020", "This divides by zero.", node.at);
  if (result !== "overflow") return result.kind === "constant" ? { ...result, written } : written;
  if (node.kind === "convert") fail("CS0221", `This constant does not fit in ${show(node.type)}.`, node.at);
  return fail("CS0220", `The result of this operation on constants does not fit in ${show(node.type)}.`, node.at);
}

function convertNullable(ctx: Context, value: Expression, to: Type, isCast: boolean): Expression {
  if (to.kind !== "nullable") return apply(ctx, unwrap(value), to, isCast);
  if (value.type.kind !== "nullable") return step(apply(ctx, value, to.inner, isCast), to);
  const effects: Expression[] = [];
  const held = share(value, effects);
  const present = step(apply(ctx, unwrap(held), to.inner, isCast), to);
  return sequence(effects, choose(isNull(held), constant(null, to, value.at), present, to));
}

function applyStandard(ctx: Context, value: Expression, to: Type, isCast: boolean): Expression {
  const { type: from, at } = value;
  if (from.kind === "null") return constant(null, to, at);
  const node: Expression = { kind: "convert", operand: value, type: to, isExplicit: isCast, at };
  if (primitiveOf(from) && primitiveOf(to)) return folded(ctx, node);
  const isValue = (type: Type) => isValueType(type) || isPlainValue(ctx, type);
  if (isValue(from) && isValue(to)) return convertNullable(ctx, value, to, isCast);
  const isUpcast = !isValueType(from) && from.kind !== "parameter" && isStandard(ctx, from, to);
  return isUpcast && !isCast ? value : node;
}

/** Carries out a conversion that is known to exist. */
function apply(ctx: Context, value: Expression, to: Type, isCast: boolean): Expression {
  const { type: from, at } = value;
  if (sameType(from, to)) return value;
  if (isStandard(ctx, from, to) || constantFits(value, to)) return applyStandard(ctx, value, to, isCast);
  const user = findUserConversion(ctx, value, to, false);
  if (!user && isCast && isStandardCast(ctx, from, to)) return applyStandard(ctx, value, to, true);
  const operator = user ?? (isCast ? findUserConversion(ctx, value, to, true) : undefined);
  if (operator && (from.kind !== "nullable" || operator.from.kind === "nullable" || to.kind !== "nullable")) {
    const { method, owner } = operator;
    const operand = apply(ctx, value, operator.from, isCast);
    const call: Expression = {
      kind: "call",
      method,
      owner,
      typeArguments: [],
      arguments: [operand],
      type: operator.to,
      at,
    };
    return apply(ctx, call, to, isCast);
  }
  const targets = tupleElements(to);
  if (!targets || from.kind === "nullable") return convertNullable(ctx, value, to, isCast);
  const effects: Expression[] = [];
  const parts = tupleParts(share(value, effects)).map((part, i) => apply(ctx, part, targets[i]!, isCast));
  return sequence(effects, tupleOf(to, parts, at));
}

export function refuseConversion(ctx: Context, value: Expression, to: Type): never {
  const { type: from, at } = value;
  if (from.kind === "null") fail("CS0037", `${show(to)} cannot be null.`, at);
  if (from.kind === "void") fail("CS0029", `This method returns nothing, but ${show(to)} is needed.`, at);
  const isNarrowConstant = value.kind === "constant" && from === INT && isIntegral(to) && primitiveOf(to) !== "char";
  if (isNarrowConstant) fail("CS0031", `${value.value} does not fit in ${show(to)}.`, at);
  if (value.kind === "constant" && primitiveOf(from) === "f64" && (primitiveOf(to) === "f32" || isDecimal(to))) {
    const suffix = isDecimal(to) ? "m" : "f";
    fail("CS0664", `${value.value} is a 'double'. For ${show(to)}, write ${value.value}${suffix}.`, at);
  }
  if (canCast(ctx, value, to)) {
    const risk = isNumber(from) ? "may lose information" : "may fail";
    const written = show(to).slice(1, -1);
    fail("CS0266", `Turning ${show(from)} into ${show(to)} ${risk}, so it needs a cast: (${written}).`, at);
  }
  return fail("CS0029", `This is ${show(from)}, but ${show(to)} is needed.`, at);
}

/** An implicit conversion. A reference that needs no change keeps its own type. */
export function convert(ctx: Context, operand: Operand, to: Type): Expression {
  if (operand.kind === "untyped") return operand.convert(to);
  return fits(ctx, operand, to) ? apply(ctx, operand, to, false) : refuseConversion(ctx, operand, to);
}

export function cast(ctx: Context, operand: Operand, to: Type, at: Position): Expression {
  if (operand.kind === "untyped" && (operand.fits(to) || !operand.naturalType)) return operand.convert(to);
  const value = settle(operand);
  if (value.type.kind === "null" && !fits(ctx, value, to)) refuseConversion(ctx, value, to);
  if (!canCast(ctx, value, to)) fail("CS0030", `There is no cast from ${show(value.type)} to ${show(to)}.`, at);
  const result = apply(ctx, value, to, true);
  // A cast may rename a tuple's elements.
  return tupleElements(to) ? ({ ...result, type: to } as Expression) : result;
}
