import type { Position } from "../../../ir/definitions.ts";
import type { Expression } from "../../../ir/nodes.ts";
import { isString, type Type } from "../../../ir/types.ts";
import type { ExpressionNodeOf } from "../../../syntax/java/tree.ts";
import { errorAt, folded, isError } from "../build.ts";
import { complete, type Poly, standalone } from "../calls/poly.ts";
import { fail, type Scope } from "../context.ts";
import { resolveValueType } from "../names/type-names.ts";
import { isReifiable, promote, show } from "../types/basics.ts";
import { coerce, isCastable } from "../types/conversions.ts";
import { checkPoly } from "./expressions.ts";

const holdsFunction = (poly: Poly): boolean =>
  poly.kind === "function" || (poly.kind === "choice" && poly.options.some(holdsFunction));

export function failAsUncastable(scope: Scope, from: Type, to: Type, at: Position): Expression {
  const parses = isString(from) && promote(to) ? " To read a number from text, use Integer.parseInt or its kin." : "";
  const prints = isString(to) ? " To get its text, use String.valueOf." : "";
  return fail(scope, "prob.found.req", at, `Cannot convert ${show(from)} to ${show(to)}.${parses}${prints}`);
}

export function checkCast(scope: Scope, node: ExpressionNodeOf<"cast">): Expression {
  const { at } = node;
  const type = resolveValueType(scope, node.type);
  const poly = checkPoly(scope, node.operand);
  if (holdsFunction(poly)) return complete(scope, poly, type);
  const operand = standalone(scope, poly);
  if (isError(operand) || type.kind === "error") return errorAt(at);
  if (!isCastable(operand.type, type)) return failAsUncastable(scope, operand.type, type, operand.at);
  if (!isReifiable(type)) scope.checker.hasUncheckedTypes = true;
  // The last step is the one that the programmer wrote.
  const isUnboxing = type.kind === "primitive" && operand.type.kind !== "primitive";
  const isBoxing = type.kind !== "primitive" && operand.type.kind === "primitive";
  const source = isUnboxing || isBoxing ? coerce(operand, type) : operand;
  if (source.type === type && source !== operand) return { ...source, at };
  const cast: Expression = { kind: "convert", operand: source, isExplicit: true, type, at };
  return type.kind === "primitive" || isString(operand.type) ? folded(cast) : cast;
}
