import type { Position } from "../../../ir/definitions.ts";
import type { Expression } from "../../../ir/nodes.ts";
import { isString, type Type } from "../../../ir/types.ts";
import type { ExpressionNodeOf } from "../../../syntax/java/tree.ts";
import { assign, constant, errorAt, folded, isError, read, sequence, temporary } from "../build.ts";
import { complete, type Poly, standalone } from "../calls/poly.ts";
import { fail, type Scope } from "../context.ts";
import { resolveValueType } from "../names/type-names.ts";
import { declareVariable } from "../names/variables.ts";
import { BOOLEAN, erase, isReference, isReifiable, promote, show } from "../types/basics.ts";
import { coerce, convertTo, isCastable } from "../types/conversions.ts";
import { isSubtype } from "../types/subtyping.ts";
import { checkPoly, checkValue } from "./expressions.ts";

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

export function checkInstanceOf(scope: Scope, node: ExpressionNodeOf<"instanceof">): Expression {
  const { at, binding } = node;
  const operand = checkValue(scope, node.operand);
  const type = resolveValueType(scope, node.type);
  if (!isReference(operand.type) || !isReference(type)) {
    fail(scope, "type.found.req", operand.at, "'instanceof' works on objects and classes, not on primitives.");
  } else if (!isCastable(operand.type, type)) {
    fail(scope, "prob.found.req", operand.at, `${show(operand.type)} can never be ${show(type)}.`);
  } else if (!isReifiable(type) && !mayBeKnown(operand.type)) {
    fail(
      scope,
      "instanceof.reifiable.not.safe",
      operand.at,
      `At run time, ${show(type)} cannot be recognised, since type arguments are erased.`,
    );
  } else if (binding && !isError(operand) && type.kind !== "error" && isSubtype(operand.type, type)) {
    fail(scope, "instanceof.pattern.no.subtype", at, `This is always ${show(type)}, so the pattern tests nothing.`);
  }
  const test = (subject: Expression): Expression => ({
    kind: "is",
    operand: subject,
    subject: erase(type),
    type: BOOLEAN,
    at,
  });
  if (!binding) return test(operand);

  const variable = declareVariable(scope, binding, type);
  const held = operand.kind === "local" ? operand : read(temporary("subject", operand.type), at);
  const left = test(held === operand ? operand : assign(held, operand));
  const right = sequence([assign(read(variable.local, at), convertTo(held, type))], constant(true, BOOLEAN, at));
  const pattern: Expression = { kind: "logical", operator: "&&", left, right, type: BOOLEAN, at };
  scope.checker.patterns.set(pattern, variable);
  return pattern;
}

/** The operand's own type arguments may vouch for those of the tested type. */
const mayBeKnown = (type: Type): boolean =>
  type.kind === "error" || (type.kind === "class" && type.arguments.length > 0);
