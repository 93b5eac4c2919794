import type { Position } from "../../../ir/definitions.ts";
import type { BinaryOperator, Expression } from "../../../ir/nodes.ts";
import { isFloatName, isString, type PrimitiveType, type Type } from "../../../ir/types.ts";
import type { ExpressionNodeOf } from "../../../syntax/java/tree.ts";
import { errorAt, folded, isError, not } from "../build.ts";
import { fail, type Scope } from "../context.ts";
import { BOOLEAN, INT, isReference, promote, show, stringType, unboxed } from "../types/basics.ts";
import { coerce, convertTo, isCastable } from "../types/conversions.ts";
import { checkValue } from "./expressions.ts";
import { withPatterns } from "./patterns.ts";

const isBoolean = (type: Type): boolean => unboxed(type) === BOOLEAN;

function promoteIntegers(...types: Type[]): PrimitiveType | undefined {
  const type = promote(...types);
  return type && !isFloatName(type.name) ? type : undefined;
}

export function failAsOperand(scope: Scope, operator: string, type: Type, at: Position): Expression {
  return fail(scope, "operator.cant.be.applied", at, `The operator '${operator}' cannot take ${show(type)}.`);
}

function failAsOperands(scope: Scope, operator: string, left: Type, right: Type, at: Position): Expression {
  const text = `The operator '${operator}' cannot take ${show(left)} and ${show(right)}.`;
  return fail(scope, "operator.cant.be.applied.1", at, text);
}

function failAsVoid(scope: Scope, at: Position): Expression {
  return fail(scope, "void.not.allowed.here", at, "This call returns nothing, so it cannot be used as a value.");
}

export function checkUnary(scope: Scope, { operator, operand: node, at }: ExpressionNodeOf<"unary">): Expression {
  const operand = checkValue(scope, node);
  if (isError(operand)) return operand;
  if (operand.type.kind === "void") return failAsVoid(scope, operand.at);
  const negated = isBoolean(operand.type) ? BOOLEAN : undefined;
  const type = operator === "!" ? negated : (operator === "~" ? promoteIntegers : promote)(operand.type);
  if (!type) return failAsOperand(scope, operator, operand.type, at);
  const promoted = coerce(operand, type);
  return operator === "+" ? promoted : folded({ kind: "unary", operator, operand: promoted, type, at });
}

/** The type to which both operands are converted. */
function operandType(operator: BinaryOperator, left: Type, right: Type): PrimitiveType | undefined {
  const areBooleans = isBoolean(left) && isBoolean(right);
  switch (operator) {
    case "&":
    case "|":
    case "^":
      return areBooleans ? BOOLEAN : promoteIntegers(left, right);
    case "==":
    case "!=":
      return areBooleans ? BOOLEAN : promote(left, right);
    case "<<":
    case ">>":
    case ">>>":
      return promoteIntegers(right) && promoteIntegers(left);
    default:
      return promote(left, right);
  }
}

function compareReferences(
  scope: Scope,
  operator: string,
  left: Expression,
  right: Expression,
  at: Position,
): Expression {
  if (!isCastable(left.type, right.type) && !isCastable(right.type, left.type)) {
    return fail(scope, "incomparable.types", at, `${show(left.type)} and ${show(right.type)} can never be equal.`);
  }

  const same: Expression = { kind: "same", left, right, type: BOOLEAN, at };
  const test = isString(left.type) && isString(right.type) ? folded(same) : same;
  return operator === "==" ? test : not(test);
}

/** An object becomes text at its own `+`, before what follows can change it. */
function mayChangeText(next: Expression, parts: Expression[]): boolean {
  return (
    next.kind !== "constant" && next.kind !== "local" && parts.some(({ type }) => !isString(type) && !unboxed(type))
  );
}

const COMPARISONS = new Set<BinaryOperator>(["==", "!=", "<", "<=", ">", ">="]);
const SHIFTS = new Set<BinaryOperator>(["<<", ">>", ">>>"]);

export function applyBinary(
  scope: Scope,
  operator: BinaryOperator,
  left: Expression,
  right: Expression,
  at: Position,
): Expression {
  if (isError(left) || isError(right)) return errorAt(at);
  const nothing = [left, right].find(({ type }) => type.kind === "void");
  if (nothing) return failAsVoid(scope, nothing.at);
  if (operator === "+" && (isString(left.type) || isString(right.type))) {
    const parts = left.kind === "concat" && !mayChangeText(right, left.parts) ? [...left.parts, right] : [left, right];
    return folded({ kind: "concat", parts, type: stringType(), at });
  }
  const isEquality = operator === "==" || operator === "!=";
  if (isEquality && isReference(left.type) && isReference(right.type)) {
    return compareReferences(scope, operator, left, right, at);
  }
  const type = operandType(operator, left.type, right.type);
  if (!type) {
    const isComparable = isEquality && unboxed(left.type) && unboxed(right.type);
    return isComparable
      ? compareReferences(scope, operator, left, right, at)
      : failAsOperands(scope, operator, left.type, right.type, at);
  }
  const second = SHIFTS.has(operator) ? convertTo(coerce(right, promote(right.type)!), INT) : coerce(right, type);
  const result = COMPARISONS.has(operator) ? BOOLEAN : type;
  return folded({ kind: "binary", operator, left: coerce(left, type), right: second, type: result, at });
}

export function checkBinary(scope: Scope, node: ExpressionNodeOf<"binary">): Expression {
  const { operator, at } = node;
  const left = checkValue(scope, node.left);
  if (operator !== "&&" && operator !== "||")
    return applyBinary(scope, operator, left, checkValue(scope, node.right), at);
  const right = checkValue(withPatterns(scope, left, operator === "&&"), node.right);
  if (isError(left) || isError(right)) return errorAt(at);
  if (!isBoolean(left.type) || !isBoolean(right.type))
    return failAsOperands(scope, operator, left.type, right.type, at);
  return folded({
    kind: "logical",
    operator,
    left: coerce(left, BOOLEAN),
    right: coerce(right, BOOLEAN),
    type: BOOLEAN,
    at,
  });
}
