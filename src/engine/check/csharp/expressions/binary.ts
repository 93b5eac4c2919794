import type { Position } from "../../../ir/definitions.ts";
import { sameType } from "../../../ir/generics.ts";
import type { BinaryOperator, Expression } from "../../../ir/nodes.ts";
import { isString, nullableOf, PRIMITIVES, primitiveOf, type Type } from "../../../ir/types.ts";
import { walk } from "../../../ir/walk.ts";
import { unsupported } from "../../../syntax/csharp/faults.ts";
import { fail } from "../../../syntax/faults.ts";
import {
  all,
  BOOL,
  choose,
  constant,
  hold,
  INT,
  isNull,
  isPresent,
  logical,
  not,
  sequence,
  step,
  truth,
  unwrap,
} from "../build.ts";
import { callStatic } from "../calls/index.ts";
import type { Context } from "../context.ts";
import { describe, type Operand, settle } from "../operands.ts";
import { cast, convert, folded } from "../types/conversions.ts";
import { fits, isStandardCast } from "../types/convertibility.ts";
import { isEnum, isIntegral, isPlainValue, isReference, orNull, signatureOf, tupleElements } from "../types/kinds.ts";
import { tupleParts } from "./tuples.ts";
import { INTEGER_OPERANDS, NUMBER_OPERANDS, userOperator } from "./unary.ts";

interface Operation {
  operator: BinaryOperator;
  left: Expression;
  right: Expression;
  at: Position;
}

const isEquality = (operator: string) => operator === "==" || operator === "!=";
const isComparison = (operator: string) => /^([=!]=|[<>]=?)$/.test(operator);
const isBitwise = (operator: string) => operator === "&" || operator === "|" || operator === "^";
const isShift = (operator: string) => operator === "<<" || operator === ">>" || operator === ">>>";

function primitiveOperation(ctx: Context, { operator, left, right, at }: Operation, type: Type): Expression {
  const operands = { left: convert(ctx, left, type), right: convert(ctx, right, isShift(operator) ? INT : type) };
  return folded(ctx, { kind: "binary", operator, ...operands, type: isComparison(operator) ? BOOL : type, at });
}

function numericOperation(ctx: Context, operation: Operation): Expression | undefined {
  const { operator, left, right } = operation;
  const areIntegers = isIntegral(left.type) && isIntegral(right.type);
  const numbers = areIntegers || isBitwise(operator) || isShift(operator) ? INTEGER_OPERANDS : NUMBER_OPERANDS;
  const types = isBitwise(operator) || isEquality(operator) ? [...numbers, BOOL] : numbers;
  const type = types.find((each) => fits(ctx, left, each) && fits(ctx, right, isShift(operator) ? INT : each));
  return type && primitiveOperation(ctx, operation, type);
}

function enumOperation(ctx: Context, operation: Operation): Expression | undefined {
  const { operator, left, right, at } = operation;
  const { type } = isEnum(left.type) ? left : right;
  const underlying = PRIMITIVES[primitiveOf(type)!];
  const areBothEnums = fits(ctx, left, type) && fits(ctx, right, type);
  if (isComparison(operator) || isBitwise(operator))
    return areBothEnums ? primitiveOperation(ctx, operation, type) : undefined;
  const isDistance = operator === "-" && sameType(left.type, right.type);
  const isOffset =
    (operator === "+" || operator === "-") && (fits(ctx, left, underlying) || fits(ctx, right, underlying));
  if (!isDistance && !isOffset) return undefined;
  const numbers = { left: cast(ctx, left, underlying, at), right: cast(ctx, right, underlying, at) };
  return cast(ctx, numericOperation(ctx, { ...operation, ...numbers })!, isDistance ? underlying : type, at);
}

function concatenate(ctx: Context, { left, right, at }: Operation): Expression {
  // An object among the earlier parts must become text before a later part can change it.
  const canExtend = left.kind === "concat" && left.parts.every(({ type }) => isString(type) || primitiveOf(type));
  const parts = canExtend ? [...left.parts, right] : [left, right];
  return folded(ctx, { kind: "concat", parts, type: ctx.library.string, at });
}

/** Whether two operands are the same object, or the same text. */
function identity(ctx: Context, { left, right, at }: Operation): Expression | undefined {
  const [a, b] = [left.type, right.type];
  if (a.kind === "null" || b.kind === "null") {
    const other = a.kind === "null" ? right : left;
    return isPlainValue(ctx, other.type) ? undefined : folded(ctx, { ...isNull(other), at });
  }
  if (!isReference(ctx, a) || !isReference(ctx, b)) return undefined;
  if (!isStandardCast(ctx, a, b) && !isStandardCast(ctx, b, a)) return undefined;
  return folded(ctx, { kind: "same", left, right, type: BOOL, at });
}

function equality(ctx: Context, operation: Operation): Expression | undefined {
  const { left, right, at } = operation;
  const isRecord = ({ type }: Expression) => type.kind === "class" && type.definition.structural === "record";
  if (isRecord(left) && isRecord(right) && (fits(ctx, left, right.type) || fits(ctx, right, left.type))) {
    return callStatic(ctx, ctx.library.object, "Equals", [left, right], at);
  }
  const count = tupleElements(left.type)?.length;
  if (!count || count !== tupleElements(right.type)?.length) return identity(ctx, operation);
  const effects: Expression[] = [];
  const [lefts, rights] = [tupleParts(hold(left, effects)), tupleParts(hold(right, effects))];
  const tests = lefts.map((part, i) => bindBinary(ctx, "==", part, rights[i]!, at));
  return sequence(effects, all(tests, at));
}

function operate(ctx: Context, operation: Operation): Expression | undefined {
  const { operator, left, right, at } = operation;
  const types = [left.type, right.type];
  if (types.every(({ kind }) => kind === "primitive")) return numericOperation(ctx, operation);
  if (types.some(({ kind }) => kind === "void")) return undefined;
  const areTexts = types.every((type) => isString(type) || type.kind === "null");
  const declared = areTexts ? undefined : userOperator(ctx, operator, [left, right], at);
  if (declared) return declared;
  if (operator === "+" && types.some(isString)) return concatenate(ctx, operation);
  if (types.some(isEnum)) return enumOperation(ctx, operation);
  if ((operator === "+" || operator === "-") && signatureOf(left.type) && fits(ctx, right, left.type)) {
    const delegates = ctx.library.classType("System.Delegate");
    return step(callStatic(ctx, delegates, operator === "+" ? "Combine" : "Remove", [left, right], at), left.type);
  }
  const equal = isEquality(operator) ? equality(ctx, operation) : undefined;
  if (equal) return operator === "==" ? equal : not(equal);
  return numericOperation(ctx, operation);
}

/** `s[i] == null`. Mono gives the answer without reading the value, so an index out of range there does not throw. */
function isPointlessNullTest({ left, right }: Operation): boolean {
  const [value, other] = left.type.kind === "null" ? [right, left] : [left, right];
  if (other.type.kind !== "null" || value.type.kind !== "primitive") return false;
  let hasEffects = false;
  walk(value, ({ kind }) => {
    hasEffects ||= kind === "assign" || kind === "update" || kind === "call" || kind === "invoke" || kind === "new";
  });
  return !hasEffects;
}

/** An operator on nullables works on the values within them. */
function lift(ctx: Context, operation: Operation): Expression | undefined {
  const { operator, at } = operation;
  if (isEquality(operator) && isPointlessNullTest(operation)) return truth(operator === "!=", at);
  const effects: Expression[] = [];
  const typed = (value: Expression, { type }: Expression) =>
    value.type.kind === "null" ? constant(null, orNull(ctx, type), at) : hold(value, effects);
  const [left, right] = [typed(operation.left, operation.right), typed(operation.right, operation.left)];
  if (left.type.kind !== "nullable" && right.type.kind !== "nullable") return undefined;
  const inner = operate(ctx, { operator, left: unwrap(left), right: unwrap(right), at });
  if (!inner) return undefined;
  const arePresent = all([isPresent(left), isPresent(right)], at);
  if (isEquality(operator)) {
    const byPresence: Expression = {
      kind: "binary",
      operator,
      left: isNull(left),
      right: isNull(right),
      type: BOOL,
      at,
    };
    return sequence(effects, choose(arePresent, inner, byPresence, BOOL));
  }
  if (isComparison(operator)) return sequence(effects, logical("&&", arePresent, inner));
  const type = nullableOf(inner.type);
  const result = choose(arePresent, step(inner, type), constant(null, type, at), type);
  if (inner.type !== BOOL || operator === "^") return sequence(effects, result);
  // `false & null` is false, and `true | null` is true.
  const deciding = truth(operator === "|", at);
  const decides = (value: Expression) => bindBinary(ctx, "==", value, deciding, at);
  return sequence(effects, choose(logical("||", decides(left), decides(right)), step(deciding, type), result, type));
}

/** An operand with no type of its own, such as `default`, takes the other's. */
function typedBeside(operand: Operand, other: Operand): Expression | undefined {
  if (operand.kind !== "untyped" || operand.naturalType) return settle(operand);
  return other.kind !== "untyped" && operand.fits(other.type) ? operand.convert(other.type) : undefined;
}

export function bindBinary(
  ctx: Context,
  operator: BinaryOperator | "&&" | "||",
  first: Operand,
  second: Operand,
  at: Position,
): Expression {
  const [left, right] = [typedBeside(first, second), typedBeside(second, first)];
  // Each use of a method's name makes a new delegate, which equals no other.
  if (right && operator !== "+" && second.kind === "untyped" && second.group) {
    unsupported(`'${operator}' with a method's name; store the delegate in a variable and use that`, at);
  }
  let result: Expression | undefined;
  if (left && right && operator !== "&&" && operator !== "||") {
    const operation = { operator, left, right, at };
    result = operate(ctx, operation) ?? lift(ctx, operation);
  } else if (
    left &&
    right &&
    (operator === "&&" || operator === "||") &&
    fits(ctx, left, BOOL) &&
    fits(ctx, right, BOOL)
  ) {
    result = folded(ctx, logical(operator, convert(ctx, left, BOOL), convert(ctx, right, BOOL)));
  }
  return result ?? fail("CS0019", `'${operator}' does not work on ${describe(first)} and ${describe(second)}.`, at);
}
