import type { Constant, Field } from "../../../ir/definitions.ts";
import type { Expression, Label, Statement, StatementOf, SwitchCase, SwitchSection } from "../../../ir/nodes.ts";
import { ERROR, isString, type Type } from "../../../ir/types.ts";
import type { ExpressionNode, ExpressionNodeOf, SwitchArm } from "../../../syntax/java/tree.ts";
import { canCompleteNormally } from "../../flow/index.ts";
import { block, constant, errorAt, isError, ownField, perform, temporary, throwNew } from "../build.ts";
import { type Poly, typed } from "../calls/poly.ts";
import { fail, type Outlet, type Scope, unsupported } from "../context.ts";
import { choiceAmong } from "../expressions/choices.ts";
import { checkAs, checkValue } from "../expressions/expressions.ts";
import { enumConstantsOf } from "../names/members.ts";
import { INT, isEnum, langType, show, stringType, unboxed, widens } from "../types/basics.ts";
import { coerce } from "../types/conversions.ts";
import { checkYield, withJumpTarget } from "./jumps.ts";
import { checkStatements } from "./statements.ts";

type SwitchNode = ExpressionNodeOf<"switch">;

const constantsOf = (type: Type): Field[] | undefined =>
  type.kind === "class" && isEnum(type.definition) ? enumConstantsOf(type.definition) : undefined;

function checkSubject(scope: Scope, node: ExpressionNode): Expression {
  const subject = checkValue(scope, node);
  const { type, at } = subject;
  if (isError(subject) || isString(type) || constantsOf(type)) return subject;
  const primitive = unboxed(type);
  if (primitive && widens(primitive, INT)) return coerce(subject, primitive);
  const text = `A switch takes an int, char, String or enum, and this is ${show(type)}.`;
  return fail(scope, "prob.found.req", at, text);
}

function checkLabel(scope: Scope, node: ExpressionNode, type: Type): Expression {
  const { at } = node;
  const constants = constantsOf(type);
  if (constants) {
    const field = constants.find(({ name }) => node.kind === "name" && name === node.name);
    if (field) return ownField(field, at);
    const text = `A case here is the plain name of one of ${show(type)}'s constants.`;
    return fail(scope, "enum.label.must.be.unqualified.enum", at, text);
  }
  if (type.kind === "error") return errorAt(at);
  const value = checkAs(scope, node, type);
  if (value.kind === "constant" && value.value === null) return unsupported(scope, at, "'case null' (Java 21)");
  if (value.kind === "constant" || isError(value)) return value;
  return fail(scope, isString(type) ? "string.const.req" : "const.expr.req", at, "A case must be a constant.");
}

function checkCases(scope: Scope, arm: SwitchArm, type: Type, seen: Set<Constant | Field | undefined>): SwitchCase[] {
  const cases = arm.values.map((node): SwitchCase => {
    const value = checkLabel(scope, node, type);
    const key = value.kind === "constant" ? value.value : value.kind === "field" ? value.field : null;
    if (key !== null && seen.has(key)) fail(scope, "duplicate.case.label", node.at, "This case appears twice.");
    seen.add(key);
    return { kind: "value", value };
  });
  if (!arm.isDefault) return cases;
  if (seen.has(undefined)) fail(scope, "duplicate.default.label", arm.at, "A switch has only one 'default'.");
  seen.add(undefined);
  return [...cases, { kind: "default" }];
}

const LEAVING = new Set<Statement["kind"] | undefined>(["break", "continue", "return", "throw"]);

function checkSwitch(
  start: Scope,
  node: SwitchNode,
  subject: Expression,
  label: Label,
  isValue: boolean,
): StatementOf<"switch"> {
  const seen = new Set<Constant | Field | undefined>();
  const sections: SwitchSection[] = [];
  let scope = start;
  for (const arm of node.arms) {
    const { at, result } = arm;
    const section: SwitchSection = { cases: checkCases(scope, arm, subject.type, seen), statements: [], at };
    const { statements } = section;
    if (result) statements.push(...(isValue ? checkYield(scope, result, at) : [perform(checkValue(scope, result))]));
    scope = checkStatements(scope, arm.statements, statements);
    const endsValue = isValue && (node.hasArrows || arm === node.arms.at(-1));
    if (endsValue && !result && canCompleteNormally(block(statements, at), "Java")) {
      const [last] = arm.statements;
      const key = node.hasArrows ? "rule.completes.normally" : "switch.expression.completes.normally";
      fail(
        scope,
        key,
        node.hasArrows && last?.kind === "block" ? last.end : node.end,
        "This case must end in 'yield' or 'throw'.",
      );
    }
    if (node.hasArrows && !isValue && !LEAVING.has(statements.at(-1)?.kind))
      statements.push({ kind: "break", label, at });
    const previous = sections.at(-1);
    if (previous?.statements.length === 0)
      Object.assign(previous, { cases: [...previous.cases, ...section.cases], statements });
    else sections.push(section);
  }
  return { kind: "switch", label, subject, sections, at: node.at };
}

export function checkSwitchStatement(scope: Scope, node: SwitchNode): Statement {
  const label: Label = {};
  const subject = checkSubject(scope, node.subject);
  return checkSwitch(withJumpTarget(scope, { kind: "switch", label, names: [] }), node, subject, label, false);
}

/** A switch expression with no `default` must name every constant of an enum. */
function makeExhaustive(scope: Scope, { subject, sections, at }: StatementOf<"switch">): void {
  const cases = sections.flatMap((section) => section.cases);
  if (isError(subject) || cases.some(({ kind }) => kind === "default")) return;
  if (cases.length < (constantsOf(subject.type)?.length ?? Number.POSITIVE_INFINITY)) {
    fail(scope, "not.exhaustive", at, "A switch expression must cover every value; add a 'default'.");
  }
  const never = throwNew(langType("IllegalStateException"), constant("No case matches", stringType(), at));
  sections.push({ cases: [{ kind: "default" }], statements: [never], at });
}

export function checkSwitchExpression(scope: Scope, node: SwitchNode): Poly {
  const { at } = node;
  const label: Label = {};
  const outlets: Outlet[] = [];
  const result = temporary("result", ERROR);
  const subject = checkSubject(scope, node.subject);
  const inner = withJumpTarget(scope, { kind: "switchExpression", label, names: [], yields: { outlets, result } });
  const statement = checkSwitch(inner, node, subject, label, true);
  if (outlets.length === 0) {
    const key = node.arms.length === 0 ? "switch.expression.empty" : "switch.expression.no.result.expressions";
    return typed(fail(scope, key, at, "A switch expression needs a case that gives a value."));
  }
  makeExhaustive(scope, statement);
  const build = (values: Expression[], type: Type): Expression => {
    result.type = type;
    for (const [i, outlet] of outlets.entries()) outlet.fill(values[i]!);
    return { kind: "compute", body: block([statement], at), result, type, at };
  };
  return choiceAmong(
    scope,
    outlets.map(({ poly }) => poly),
    build,
    at,
  );
}
