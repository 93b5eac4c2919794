import type { Position } from "../../../ir/definitions.ts";
import type { Expression } from "../../../ir/nodes.ts";
import { INTEGERS, PRIMITIVES, primitiveOf, type Type } from "../../../ir/types.ts";
import type { SyntaxOf } from "../../../syntax/csharp/tree.ts";
import { fail } from "../../../syntax/faults.ts";
import { BOOL, choose, constant, INT, isNull, sequence, share, unwrap } from "../build.ts";
import { buildCall } from "../calls/index.ts";
import { chooseOverload } from "../calls/overloads.ts";
import type { Context } from "../context.ts";
import { actualsOf, describe } from "../operands.ts";
import { cast, convert, folded } from "../types/conversions.ts";
import { fits } from "../types/convertibility.ts";
import { isEnum, orNull } from "../types/kinds.ts";
import { findOperators } from "../types/members.ts";
import { bindValue } from "./index.ts";

const { u32, i64, u64, f32, f64 } = PRIMITIVES;
export const INTEGER_OPERANDS: Type[] = [INT, u32, i64, u64];
export const NUMBER_OPERANDS: Type[] = [...INTEGER_OPERANDS, f32, f64];
const OPERAND_TYPES = { "+": NUMBER_OPERANDS, "-": [INT, i64, f32, f64], "~": INTEGER_OPERANDS, "!": [BOOL] };

/** Calls the operator that one of the operands' types declares, if one takes them. */
export function userOperator(ctx: Context, operator: string, operands: Expression[], at: Position) {
  const types = operands.map((operand) => operand.type);
  const candidates = findOperators(ctx, types, `operator ${operator}`);
  if (candidates.length === 0) return undefined;
  const actuals = actualsOf(operands);
  const match = chooseOverload(ctx, candidates, { actuals, typeArguments: [], at });
  return Array.isArray(match) ? undefined : buildCall(ctx, { match, actuals }, at);
}

/** Applies an operator to the value within a nullable, if there is one. */
export function liftUnary(ctx: Context, operand: Expression, operate: (value: Expression) => Expression | undefined) {
  if (operand.type.kind !== "nullable") return operate(operand);
  const effects: Expression[] = [];
  const held = share(operand, effects);
  const result = operate(unwrap(held));
  if (!result) return undefined;
  const type = orNull(ctx, result.type);
  return sequence(effects, choose(isNull(held), constant(null, type, operand.at), convert(ctx, result, type), type));
}

function operate(
  ctx: Context,
  operator: keyof typeof OPERAND_TYPES,
  value: Expression,
  at: Position,
): Expression | undefined {
  if (isEnum(value.type) && operator === "~") {
    const bits = operate(ctx, "~", cast(ctx, value, PRIMITIVES[primitiveOf(value.type)!], at), at)!;
    return cast({ ...ctx, isChecked: false }, bits, value.type, at);
  }
  const declared = userOperator(ctx, operator, [value], at);
  if (declared || (operator === "-" && value.type === u64)) return declared;
  const type = OPERAND_TYPES[operator].find((each) => fits(ctx, value, each));
  if (!type) return undefined;
  const operand = convert(ctx, value, type);
  return operator === "+" ? operand : folded(ctx, { kind: "unary", operator, operand, type, at });
}

export function bindUnary(ctx: Context, { operator, operand, at }: SyntaxOf<"unary">): Expression {
  if (operator === "-" && operand.kind === "literal") {
    // The digits of the least int and long do not fit without their sign.
    const { type, value } = operand.literal;
    if (type === "u32" && value === -Number(INTEGERS.i32.min)) return constant(-value, INT, at);
    if (type === "u64" && value === -INTEGERS.i64.min) return constant(-value, i64, at);
  }
  const value = bindValue(ctx, operand);
  const result = liftUnary(ctx, value, (inner) => operate(ctx, operator, inner, at));
  return result ?? fail("CS0023", `'${operator}' does not work on ${describe(value)}.`, at);
}
