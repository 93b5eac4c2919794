import type { Position } from "../../../ir/definitions.ts";
import type { Expression } from "../../../ir/nodes.ts";
import { classType, type Type } from "../../../ir/types.ts";
import type { SyntaxOf } from "../../../syntax/csharp/tree.ts";
import { fail, tooComplex } from "../../../syntax/faults.ts";
import { MAX_SYNTAX_DEPTH } from "../../compilation.ts";
import { choose, isNull, isPresent, isTrue, sequence, share, unwrap } from "../build.ts";
import { type Context, nested } from "../context.ts";
import { describe, type Operand, settle, show, typeOf } from "../operands.ts";
import { convert, folded } from "../types/conversions.ts";
import { commonType, fits } from "../types/convertibility.ts";
import { isPlainValue, orNull, stripNullable } from "../types/kinds.ts";
import { bindCondition, bindOperand, bindValue, defaultOf } from "./index.ts";
import { construct } from "./objects.ts";
import { bindGuardedPattern } from "./patterns.ts";

/** One of several values. Without a type in common, they take the type of the place where they are used. */
function oneOf(
  ctx: Context,
  values: Operand[],
  at: Position,
  build: (values: Expression[], type: Type) => Expression,
): Operand {
  const allFit = (type: Type) => values.every((value) => fits(ctx, value, type));
  const convertAll = (type: Type) =>
    build(
      values.map((value) => convert(ctx, value, type)),
      type,
    );
  const types = values.flatMap((value) => typeOf(value) ?? []).filter(({ kind }) => kind !== "null");
  const natural = [commonType(ctx, types), ...types.slice(0, 2)].find((type) => type && allFit(type));
  // `c ? 1 : 2` is an int, yet may be stored in a byte.
  const isOpen = !natural || values.every((value) => value.kind === "constant" || value.kind === "untyped");
  if (natural && !isOpen) return convertAll(natural);
  const kinds = [...new Set(values.map(describe))].join(" and ");
  return {
    kind: "untyped",
    description: `a choice between ${kinds}`,
    refusal: ["CS0173", `The choices here, ${kinds}, have no type in common.`],
    naturalType: natural,
    at,
    fits: allFit,
    convert(type) {
      if (natural && (!allFit(type) || fits(ctx, { kind: "current", type: natural, at }, type))) {
        return convert(ctx, convertAll(natural), type);
      }
      if (!allFit(type)) fail("CS0173", `The choices here are ${kinds}, but each must be ${show(type)}.`, at);
      return convertAll(type);
    },
  };
}

export function bindConditional(ctx: Context, syntax: SyntaxOf<"conditional">): Operand {
  const condition = bindCondition(ctx, syntax.condition);
  const values = [bindOperand(ctx, syntax.whenTrue), bindOperand(ctx, syntax.whenFalse)];
  const result = oneOf(ctx, values, syntax.at, ([a, b], type) => folded(ctx, choose(condition, a!, b!, type)));
  return condition.kind === "constant" && typeOf(result) ? settle(result) : result;
}

export function bindSwitchExpression(ctx: Context, syntax: SyntaxOf<"switch">): Operand {
  const { at } = syntax;
  if (syntax.arms.length > MAX_SYNTAX_DEPTH) tooComplex("a switch expression has too many arms", at);
  const effects: Expression[] = [];
  const subject = share(bindValue(ctx, syntax.subject), effects);
  const arms = syntax.arms.map(({ pattern, guard, value }) => {
    const inner = nested(ctx, "clause");
    return { test: bindGuardedPattern(inner, subject, pattern, guard), value: bindOperand(inner, value) };
  });
  const values = arms.map((arm) => arm.value);
  return oneOf(ctx, values, at, (converted, type) => {
    const unmatched = ctx.library.findClass("System.Runtime.CompilerServices.SwitchExpressionException");
    const thrown = unmatched ? classType(unmatched) : ctx.library.classType("System.InvalidOperationException");
    const chain = arms.reduceRight<Expression>(
      (rest, { test }, i) => (isTrue(test) && i > 0 ? converted[i]! : choose(test, converted[i]!, rest, type)),
      { kind: "throw", exception: construct(ctx, thrown, [], at), type, at },
    );
    return sequence(effects, chain);
  });
}

export function bindCoalesce(ctx: Context, first: Operand, second: Operand, at: Position): Expression {
  const left = settle(first);
  const types = [stripNullable(left.type), left.type, typeOf(second)];
  const type = types.find(
    (each) => each && each.kind !== "null" && fits(ctx, second, each) && fits(ctx, unwrap(left), each),
  );
  if (!type || isPlainValue(ctx, left.type)) {
    fail("CS0019", `'??' does not work on ${describe(first)} and ${describe(second)}.`, at);
  }
  const effects: Expression[] = [];
  const held = share(left, effects);
  return sequence(effects, choose(isNull(held), convert(ctx, second, type), convert(ctx, unwrap(held), type), type));
}

/** `target?.rest` */
export function bindOptional(ctx: Context, { target, rest, at }: SyntaxOf<"optional">): Expression {
  const effects: Expression[] = [];
  const held = share(bindValue(ctx, target), effects);
  if (isPlainValue(ctx, held.type)) fail("CS0023", `${show(held.type)} is never null, so write '.' without '?'.`, at);
  const value = bindValue({ ...ctx, subject: unwrap(held) }, rest);
  const type = orNull(ctx, value.type);
  const present = type.kind === "void" ? value : convert(ctx, value, type);
  return sequence(effects, choose(isPresent(held), present, defaultOf(ctx, type, at), type));
}
