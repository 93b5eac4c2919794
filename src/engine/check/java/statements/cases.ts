import type { Constant, Field, Local } from "../../../ir/definitions.ts";
import type { Expression, SwitchCase } from "../../../ir/nodes.ts";
import { isString, type Type } from "../../../ir/types.ts";
import type { ExpressionNode, ExpressionNodeOf, SwitchArm } from "../../../syntax/java/tree.ts";
import { errorAt, isError, isNull, not, ownField, read, temporary } from "../build.ts";
import { fail, type Scope } from "../context.ts";
import { checkAs, checkValue } from "../expressions/expressions.ts";
import { both, type Coverage, matchPattern, withPatterns } from "../expressions/patterns.ts";
import { enumConstants, enumConstantsOf } from "../names/members.ts";
import { BOOLEAN, INT, isEnum, isInterface, isReference, show, unboxed, widens } from "../types/basics.ts";
import { coerce } from "../types/conversions.ts";
import { dominates } from "./coverage.ts";

const constantsOf = (type: Type): Field[] | undefined =>
  type.kind === "class" && isEnum(type.definition) ? enumConstantsOf(type.definition) : undefined;

const isNullLiteral = (node: ExpressionNode): boolean => node.kind === "literal" && node.type === "null";

/** A switch's subject, and what its cases so far have taken. */
export interface Selection {
  subject: Expression;
  /** Holds the subject of a switch with patterns or `case null`, which must be exhaustive. */
  local?: Local;
  takesNull: boolean;
  /** `undefined` stands for `default`. */
  seen: Set<Constant | Field | undefined>;
  covered: Coverage[];
}

function checkPlainSubject(scope: Scope, subject: Expression): Expression {
  const { type, at } = subject;
  if (isError(subject) || isString(type) || constantsOf(type)) return subject;
  const primitive = unboxed(type);
  if (primitive && widens(primitive, INT)) return coerce(subject, primitive);
  const text = `A switch takes an int, char, String or enum, and this is ${show(type)}.`;
  return fail(scope, "prob.found.req", at, text);
}

export function checkSubject(scope: Scope, { subject: written, arms }: ExpressionNodeOf<"switch">): Selection {
  const subject = checkValue(scope, written);
  const { type } = subject;
  const takesNull = arms.some(({ values }) => values.some(isNullLiteral));
  const start = { takesNull, seen: new Set<undefined>(), covered: [] };
  const needsObject = takesNull || isInterface(type) || arms.some(({ patterns }) => patterns.length > 0);
  if (needsObject && isReference(type)) return { ...start, subject, local: temporary("subject", type) };
  return { ...start, subject: checkPlainSubject(scope, subject) };
}

function checkLabel(scope: Scope, node: ExpressionNode, type: Type): Expression {
  const { at } = node;
  const constants = constantsOf(type);
  if (constants && node.kind !== "member" && !isNullLiteral(node)) {
    const field = constants.find(({ name }) => node.kind === "name" && name === node.name);
    if (field) return ownField(field, at);
    const text = `A case here is the name of one of ${show(type)}'s constants.`;
    return fail(scope, "enum.label.must.be.unqualified.enum", at, text);
  }
  if (type.kind === "error") return errorAt(at);
  const primitive = isNullLiteral(node) ? undefined : unboxed(type);
  const value = checkAs(scope, node, primitive ?? type);
  if (isError(value) || (value.kind === "field" && enumConstants.has(value.field))) return value;
  if (value.kind !== "constant") {
    return fail(scope, isString(type) ? "string.const.req" : "const.expr.req", at, "A case must be a constant.");
  }
  if (value.value === null || isString(type) || (primitive && widens(primitive, INT))) return value;
  return fail(scope, "prob.found.req", at, `A switch on ${show(type)} takes patterns, not constants.`);
}

function refuseDominated(scope: Scope, { covered }: Selection, coverage: Coverage, at: Expression["at"]): void {
  if (!covered.some((earlier) => dominates(earlier, coverage))) return;
  fail(scope, "pattern.dominated", at, "An earlier case takes every value that this one would. Move this one up.");
}

function checkValueCase(scope: Scope, selection: Selection, node: ExpressionNode): SwitchCase {
  const { subject, local, seen, covered } = selection;
  const { at } = node;
  const value = checkLabel(scope, node, subject.type);
  if (isError(value)) return { kind: "value", value };
  const key = value.kind === "field" ? value.field : value.kind === "constant" ? value.value : null;
  if (seen.has(key)) fail(scope, "duplicate.case.label", at, "This case appears twice.");
  seen.add(key);
  if (local && key === null) return { kind: "test", condition: isNull(read(local, at)) };
  if (local) refuseDominated(scope, selection, { type: value.kind === "field" ? value.type : subject.type }, at);
  if (value.kind === "field") covered.push({ type: value.type, constant: value.field });
  if (!local || value.type.kind !== "primitive") return { kind: "value", value };
  const left = coerce(read(local, at), value.type);
  const isEqual: Expression = { kind: "binary", operator: "==", left, right: value, type: BOOLEAN, at };
  return { kind: "test", condition: both(not(isNull(read(local, at))), isEqual) };
}

function checkPatternCase(scope: Scope, selection: Selection, { pattern, guard }: SwitchArm["patterns"][number]) {
  const { subject, local, seen, covered } = selection;
  const { at } = pattern;
  if (!local && !isError(subject)) {
    fail(scope, "prob.found.req", at, `A pattern needs an object, and this switch is on ${show(subject.type)}.`);
  }
  const { condition, coverage } = matchPattern(scope, local ? read(local, at) : errorAt(at), pattern);
  if (seen.has(undefined)) fail(scope, "pattern.dominated", at, "'default' must come after every pattern.");
  else refuseDominated(scope, selection, coverage, at);
  const test = guard && checkAs(withPatterns(scope, condition, true), guard, BOOLEAN);
  if (!test || (test.kind === "constant" && test.value === true)) covered.push(coverage);
  return test ? both(condition, test) : condition;
}

/** Gives the cases, and the scope that holds their pattern's variables. */
export function checkCases(scope: Scope, selection: Selection, arm: SwitchArm): { cases: SwitchCase[]; inner: Scope } {
  const cases = arm.values.map((node) => checkValueCase(scope, selection, node));
  let inner = scope;
  for (const written of arm.patterns) {
    const condition = checkPatternCase(scope, selection, written);
    cases.push({ kind: "test", condition });
    inner = withPatterns(inner, condition, true);
  }
  if (arm.isDefault) {
    if (selection.seen.has(undefined))
      fail(scope, "duplicate.default.label", arm.at, "A switch has only one 'default'.");
    selection.seen.add(undefined);
    cases.push({ kind: "default" });
  }
  return { cases, inner };
}
