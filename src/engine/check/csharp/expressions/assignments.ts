import type { Position } from "../../../ir/definitions.ts";
import { selfType } from "../../../ir/generics.ts";
import { instanceFieldsOf } from "../../../ir/hierarchy.ts";
import type { BinaryOperator, Expression, Place } from "../../../ir/nodes.ts";
import { primitiveOf, type Type } from "../../../ir/types.ts";
import type { SyntaxOf } from "../../../syntax/csharp/tree.ts";
import { fail } from "../../../syntax/faults.ts";
import {
  assign,
  choose,
  constant,
  fieldOf,
  hold,
  INT,
  isNull,
  ownField,
  sequence,
  share,
  temporary,
  unwrap,
  use,
} from "../build.ts";
import type { Context } from "../context.ts";
import { type Operand, settle, show } from "../operands.ts";
import { cast, convert } from "../types/conversions.ts";
import { fits } from "../types/convertibility.ts";
import { isEnum, isNumber, isPlainValue, stripNullable } from "../types/kinds.ts";
import { bindBinary } from "./binary.ts";
import { bindOperand, bindTo, checkReadable } from "./index.ts";
import { thisOf } from "./names.ts";
import { bindPlace, holdPlace, isDiscard } from "./places.ts";
import { bindRedirection } from "./references.ts";
import { bindDeconstruction } from "./tuples.ts";
import { liftUnary, userOperator } from "./unary.ts";

function update(target: Place, yields: "old" | "new", change: (current: Expression) => Expression): Expression {
  const { type, at } = target;
  return { kind: "update", target, value: change({ kind: "current", type, at }), yields, type, at };
}

/** `b += 1` narrows its result back to a byte, though `b = b + 1` would not compile. */
function compound(ctx: Context, target: Place, operator: BinaryOperator, value: Operand, at: Position): Expression {
  const { type } = target;
  return update(target, "new", (current) => {
    const result = bindBinary(ctx, operator, current, value, at);
    const isPredefined = [type, result.type].every((each) => primitiveOf(stripNullable(each)));
    if (!isPredefined || fits(ctx, result, type)) return convert(ctx, result, type);
    const isShift = operator === "<<" || operator === ">>" || operator === ">>>";
    if (!isShift && !isEnum(type) && !fits(ctx, value, type)) convert(ctx, isNumber(type) ? value : result, type);
    return narrow(ctx, result, type);
  });
}

function narrow(ctx: Context, value: Expression, type: Type): Expression {
  const result = cast(ctx, value, type, value.at);
  return result.kind === "convert" && result !== value ? { ...result, isExplicit: false } : result;
}

function assignIfNull(ctx: Context, written: Place, value: Operand, at: Position): Expression {
  if (isPlainValue(ctx, written.type))
    fail("CS0019", `'??=' needs a variable that can be null, not ${show(written.type)}.`, at);
  const effects: Expression[] = [];
  const target = holdPlace(written, effects);
  const current = share(target, effects);
  const isNeverNull = target.type.kind === "nullable" && fits(ctx, value, target.type.inner);
  const result = choose(isNull(current), assign(target, convert(ctx, value, target.type)), current, target.type);
  return sequence(effects, isNeverNull ? unwrap(result) : result);
}

/** `this = value`, within a struct. */
function replaceThis(ctx: Context, value: Expression): Expression {
  const { at } = value;
  const effects: Expression[] = [];
  const source = hold(value, effects);
  for (const field of instanceFieldsOf(ctx.owner!)) {
    effects.push(assign(ownField(field, at), fieldOf(selfType(field.owner), field, source, at)));
  }
  return sequence(effects, source);
}

export function bindAssignment(ctx: Context, syntax: SyntaxOf<"assign">): Expression {
  const { operator, at } = syntax;
  if (!operator && syntax.value.kind === "ref") return bindRedirection(ctx, syntax.target, syntax.value);
  if (!operator && syntax.target.kind === "tuple") {
    return bindDeconstruction(ctx, syntax.target, bindOperand(ctx, syntax.value), true);
  }
  if (!operator && syntax.target.kind === "this" && ctx.owner?.flavor === "struct") {
    return replaceThis(ctx, bindTo(ctx, syntax.value, thisOf(ctx, at).type));
  }
  if (!operator && isDiscard(ctx, syntax.target)) {
    const value = settle(bindOperand(ctx, syntax.value));
    if (value.type.kind === "void") fail("CS8209", "This method returns nothing that could be discarded.", at);
    return assign(use(temporary(value.type), at), value);
  }
  const target = bindPlace(ctx, syntax.target, "assign");
  const value = bindOperand(ctx, syntax.value);
  if (!operator) return assign(target, convert(ctx, value, target.type));
  checkReadable(ctx, target);
  return operator === "??" ? assignIfNull(ctx, target, value, at) : compound(ctx, target, operator, value, at);
}

export function bindStep(ctx: Context, { operator, operand, isPrefix, at }: SyntaxOf<"step">): Expression {
  const target = checkReadable(ctx, bindPlace(ctx, operand, "step"));
  const stepOnce = (value: Expression) => {
    if (!isNumber(value.type) && !isEnum(value.type)) return userOperator(ctx, operator, [value], at);
    return narrow(ctx, bindBinary(ctx, operator === "++" ? "+" : "-", value, constant(1, INT, at), at), value.type);
  };
  return update(target, isPrefix ? "new" : "old", (current) => {
    const result = liftUnary(ctx, current, stepOnce);
    if (!result) fail("CS0023", `'${operator}' does not work on ${show(target.type)}.`, at);
    return convert(ctx, result, target.type);
  });
}
