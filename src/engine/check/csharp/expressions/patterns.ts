import { isSubtype } from "../../../ir/assignability.ts";
import type { Position } from "../../../ir/definitions.ts";
import { sameType } from "../../../ir/generics.ts";
import type { BinaryOperator, Expression } from "../../../ir/nodes.ts";
import { isString, isValueType, primitiveOf, type Type } from "../../../ir/types.ts";
import { unsupported } from "../../../syntax/csharp/faults.ts";
import type { Designation, ExpressionSyntax, Name, Pattern, SyntaxOf } from "../../../syntax/csharp/tree.ts";
import { fail } from "../../../syntax/faults.ts";
import {
  all,
  assign,
  BOOL,
  choose,
  constant,
  INT,
  isNull,
  isPresent,
  logical,
  not,
  sequence,
  share,
  step,
  truth,
  unwrap,
  use,
} from "../build.ts";
import { type Context, hoistLocal } from "../context.ts";
import { settle, show } from "../operands.ts";
import { cast, convert, refuseConversion } from "../types/conversions.ts";
import { isStandard, isStandardCast } from "../types/convertibility.ts";
import { isDecimal, isObject, isPlainValue, isReference, stripNullable } from "../types/kinds.ts";
import { resolveValueType } from "../types/names.ts";
import { bindBinary } from "./binary.ts";
import { asOperand, bindCondition, bindMeaning, bindValue, requireConstant } from "./index.ts";
import { countOf, indexInto, sliceOf } from "./indexing.ts";
import { readMember } from "./names.ts";
import { deconstruct } from "./tuples.ts";

/** A condition, and the subject as it is known to be once the condition holds. */
interface Test {
  test: Expression;
  narrowed: Expression;
}

function mayBe(ctx: Context, from: Type, to: Type): boolean {
  const [source, target] = [stripNullable(from), stripNullable(to)];
  if (source.kind === "parameter" || target.kind === "parameter" || source.kind === "null") return true;
  return isValueType(source) && isValueType(target) ? sameType(source, target) : isStandardCast(ctx, source, target);
}

function typeTest(ctx: Context, subject: Expression, wanted: Type, at: Position): Test {
  const type = stripNullable(wanted);
  const value = unwrap(subject);
  if (value.type.kind !== "null" && isSubtype(value.type, type, ctx.library)) {
    return { test: isPresent(subject), narrowed: cast(ctx, value, type, at) };
  }
  const operand = convert(ctx, subject, ctx.library.object);
  return { test: { kind: "is", operand, subject: type, type: BOOL, at }, narrowed: step(operand, type) };
}

function compareWith(ctx: Context, subject: Expression, operator: BinaryOperator, value: Expression): Expression {
  const { at } = value;
  requireConstant(value, "CS0150", "The value in a pattern or a case");
  if (value.type.kind === "null")
    return isPlainValue(ctx, subject.type) ? refuseConversion(ctx, value, subject.type) : isNull(subject);
  const type = stripNullable(subject.type);
  if (primitiveOf(type) || isString(type) || isDecimal(type)) {
    const isNotANumber = operator === "==" && value.kind === "constant" && Number.isNaN(value.value);
    return isNotANumber
      ? bindBinary(ctx, "!=", subject, subject, at)
      : bindBinary(ctx, operator, subject, convert(ctx, value, type), at);
  }
  if (!mayBe(ctx, type, value.type)) refuseConversion(ctx, value, type);
  const { test, narrowed } = typeTest(ctx, subject, value.type, at);
  return all([test, bindBinary(ctx, operator, narrowed, value, at)], at);
}

/** Always true. */
function capture(ctx: Context, value: Expression, designation: Designation): Expression {
  const { at } = designation;
  const effects: Expression[] = [];
  if ("name" in designation) {
    if (designation.name !== "_") effects.push(assign(use(hoistLocal(ctx, designation, value.type), at), value));
  } else {
    const parts = deconstruct(ctx, value, designation.parts.length, effects);
    effects.push(...designation.parts.map((part, i) => capture(ctx, parts[i]!, part)));
  }
  return sequence(effects, truth(true, at));
}

/** Matches a value that is to be read only once. */
function matchOnce(ctx: Context, value: Expression, pattern: Pattern): Expression {
  if (pattern.kind === "discard") return truth(true, pattern.at);
  const effects: Expression[] = [];
  const { test } = match(ctx, share(value, effects), pattern);
  return sequence(effects, test);
}

function matchProperty(ctx: Context, object: Expression, [first, ...rest]: Name[], pattern: Pattern): Expression {
  const { name, at } = first!;
  const inner: Pattern = rest.length > 0 ? { kind: "object", properties: [{ path: rest, pattern }], at } : pattern;
  return matchOnce(ctx, readMember(ctx, object, name, at), inner);
}

function matchObject(ctx: Context, subject: Expression, pattern: Pattern & { kind: "object" }): Test {
  const { positions, properties = [], variable, at } = pattern;
  const type = pattern.type ? resolveValueType(ctx, pattern.type) : subject.type;
  if ((variable || positions || pattern.properties) && !mayBe(ctx, subject.type, type)) {
    fail("CS8121", `A value of ${show(subject.type)} is never ${show(type)}.`, at);
  }
  const { test, narrowed } = typeTest(ctx, subject, type, at);
  const tests = [test];
  if (positions) {
    const effects: Expression[] = [];
    if (isObject(narrowed.type)) unsupported("a pattern that splits an 'object' as a tuple", narrowed.at);
    const parts = deconstruct(ctx, narrowed, positions.length, effects);
    const matches = positions.map((position, i) => matchOnce(ctx, parts[i]!, position));
    tests.push(sequence(effects, all(matches, at)));
  }
  tests.push(...properties.map((property) => matchProperty(ctx, narrowed, property.path, property.pattern)));
  if (variable) tests.push(capture(ctx, narrowed, variable));
  return { test: all(tests, at), narrowed };
}

function matchList(
  ctx: Context,
  subject: Expression,
  { elements, variable, at }: Pattern & { kind: "list" },
): Expression {
  const count = countOf(ctx, subject, at);
  const gap = elements.findIndex((element) => element.kind === "slice");
  const number = (value: number) => constant(value, INT, at);
  const fromEnd = (i: number) => bindBinary(ctx, "-", count, number(elements.length - i), at);
  const hasSize = bindBinary(ctx, gap < 0 ? "==" : ">=", count, number(elements.length - Number(gap >= 0)), at);
  const matches = elements.map((element, i) => {
    if (element.kind === "slice" && i === gap) {
      const slice = element.pattern && sliceOf(ctx, subject, number(i), fromEnd(i + 1), at);
      return slice ? matchOnce(ctx, slice, element.pattern!) : truth(true, at);
    }
    return matchOnce(
      ctx,
      indexInto(ctx, subject, [{ value: gap >= 0 && i > gap ? fromEnd(i) : number(i) }], at),
      element,
    );
  });
  return all(
    [isPresent(subject), hasSize, ...matches, variable ? capture(ctx, subject, variable) : truth(true, at)],
    at,
  );
}

/** The subject may be read any number of times. */
function match(ctx: Context, subject: Expression, pattern: Pattern): Test {
  const { at } = pattern;
  const only = (test: Expression) => ({ test, narrowed: subject });
  switch (pattern.kind) {
    case "discard":
      return only(truth(true, at));
    case "constant": {
      const meaning = bindMeaning(ctx, pattern.value);
      if (meaning.kind === "typeName") return typeTest(ctx, subject, meaning.type, at);
      return only(compareWith(ctx, subject, "==", settle(asOperand(meaning, at))));
    }
    case "relational":
      return only(compareWith(ctx, subject, pattern.operator, bindValue(ctx, pattern.value)));
    case "not":
      return only(not(match(ctx, subject, pattern.pattern).test));
    case "or":
      return only(logical("||", match(ctx, subject, pattern.left).test, match(ctx, subject, pattern.right).test));
    case "and": {
      const left = match(ctx, subject, pattern.left);
      const right = match(ctx, left.narrowed, pattern.right);
      return { test: logical("&&", left.test, right.test), narrowed: right.narrowed };
    }
    case "var":
      return only(capture(ctx, subject, pattern.designation));
    case "object":
      return matchObject(ctx, subject, pattern);
    case "list":
      return only(matchList(ctx, subject, pattern));
    case "slice":
      return fail("CS8980", "'..' may stand once in a list pattern, and nowhere else.", at);
  }
}

export function bindGuardedPattern(ctx: Context, subject: Expression, pattern: Pattern, guard?: ExpressionSyntax) {
  const { test } = match(ctx, subject, pattern);
  return guard ? all([test, bindCondition(ctx, guard)], pattern.at) : test;
}

export function bindIs(ctx: Context, { operand, pattern, at }: SyntaxOf<"is">): Expression {
  const value = bindValue(ctx, operand);
  if (value.type.kind === "void") fail("CS0023", "This method returns nothing that could be tested.", at);
  return matchOnce(ctx, value, pattern);
}

export function bindAs(ctx: Context, syntax: SyntaxOf<"as">): Expression {
  const { at } = syntax;
  const value = bindValue(ctx, syntax.operand);
  const type = resolveValueType(ctx, syntax.type);
  if (type.kind !== "nullable" && !isReference(ctx, type)) {
    fail("CS0077", `'as' may give null, which ${show(type)} cannot be. Use a cast.`, at);
  }
  if (isStandard(ctx, value.type, type)) return cast(ctx, value, type, at);
  if (!mayBe(ctx, value.type, type)) fail("CS0039", `A value of ${show(value.type)} is never ${show(type)}.`, at);
  const effects: Expression[] = [];
  const { test, narrowed } = typeTest(ctx, share(value, effects), type, at);
  return sequence(effects, choose(test, convert(ctx, narrowed, type), constant(null, type, at), type));
}
