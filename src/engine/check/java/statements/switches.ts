import type { Expression, Label, Statement, StatementOf, SwitchSection } from "../../../ir/nodes.ts";
import { ERROR, type Type } from "../../../ir/types.ts";
import type { ExpressionNodeOf } from "../../../syntax/java/tree.ts";
import { canCompleteNormally } from "../../flow/index.ts";
import { block, constant, isError, perform, temporary, throwNew } from "../build.ts";
import { type Poly, typed } from "../calls/poly.ts";
import { type Binding, fail, type Outlet, type Scope, withBinding } from "../context.ts";
import { choiceAmong } from "../expressions/choices.ts";
import { checkValue } from "../expressions/expressions.ts";
import { langType, stringType } from "../types/basics.ts";
import { checkCases, checkSubject, type Selection } from "./cases.ts";
import { isExhaustive } from "./coverage.ts";
import { checkYield, withJumpTarget } from "./jumps.ts";
import { checkStatements } from "./statements.ts";

type SwitchNode = ExpressionNodeOf<"switch">;

/** Later cases see what this one's statements declared, from `inner` to `after`, but not its pattern's variables. */
function withDeclarations(outer: Scope, inner: Scope, after: Scope): Scope {
  const declared: Binding[] = [];
  for (let names = after.names; names && names !== inner.names; names = names.previous) declared.push(names.binding);
  return declared.reduceRight(withBinding, outer);
}

const LEAVING = new Set<Statement["kind"] | undefined>(["break", "continue", "return", "throw"]);

function checkSwitch(
  start: Scope,
  node: SwitchNode,
  selection: Selection,
  label: Label,
  isValue: boolean,
): StatementOf<"switch"> {
  const sections: SwitchSection[] = [];
  let scope = start;
  for (const arm of node.arms) {
    const { at, result } = arm;
    const { cases, inner } = checkCases(scope, selection, arm);
    const previous = sections.at(-1);
    if (
      inner !== scope &&
      (cases.length > 1 || (previous && canCompleteNormally(block(previous.statements, at), "Java")))
    ) {
      fail(scope, "flows.through.to.pattern", at, "The case before runs on into this pattern. End it with 'break;'.");
    }
    const section: SwitchSection = { cases, statements: [], at };
    const { statements } = section;
    if (result) statements.push(...(isValue ? checkYield(inner, result, at) : [perform(checkValue(inner, result))]));
    scope = withDeclarations(scope, inner, checkStatements(inner, arm.statements, statements));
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
    if (previous?.statements.length === 0)
      Object.assign(previous, { cases: [...previous.cases, ...section.cases], statements });
    else sections.push(section);
  }
  const { subject, local: subjectLocal, takesNull } = selection;
  return { kind: "switch", label, subject, subjectLocal, takesNull, sections, at: node.at };
}

export function checkSwitchStatement(scope: Scope, node: SwitchNode): Statement {
  const label: Label = {};
  const selection = checkSubject(scope, node);
  const inner = withJumpTarget(scope, { kind: "switch", label, names: [] });
  const statement = checkSwitch(inner, node, selection, label, false);
  if (selection.local) makeExhaustive(scope, statement, selection, false);
  return statement;
}

/** With no `default`, the cases must cover the subject's type. Only a null within a record can then match none. */
function makeExhaustive(scope: Scope, statement: StatementOf<"switch">, selection: Selection, isValue: boolean): void {
  const { subject, sections, label, at } = statement;
  const { seen, covered } = selection;
  if (isError(subject) || seen.has(undefined)) return;
  if (!covered.some(({ type }) => type === ERROR) && !isExhaustive(scope.checker, subject.type, covered)) {
    const [key, what] = isValue
      ? (["not.exhaustive", "A switch expression"] as const)
      : (["not.exhaustive.statement", "A switch with patterns or 'case null'"] as const);
    fail(scope, key, at, `${what} must cover every value; add a 'default'.`);
  }
  const last = sections.at(-1)?.statements;
  if (last && canCompleteNormally(block(last, at), "Java")) last.push({ kind: "break", label, at });
  const exception = langType(selection.local ? "MatchException" : "IllegalStateException");
  const never = throwNew(exception, constant("No case matches", stringType(), at));
  sections.push({ cases: [{ kind: "default" }], statements: [never], at });
}

export function checkSwitchExpression(scope: Scope, node: SwitchNode): Poly {
  const { at } = node;
  const label: Label = {};
  const outlets: Outlet[] = [];
  const result = temporary("result", ERROR);
  const selection = checkSubject(scope, node);
  const inner = withJumpTarget(scope, { kind: "switchExpression", label, names: [], yields: { outlets, result } });
  const statement = checkSwitch(inner, node, selection, label, true);
  if (outlets.length === 0) {
    const key = node.arms.length === 0 ? "switch.expression.empty" : "switch.expression.no.result.expressions";
    return typed(fail(scope, key, at, "A switch expression needs a case that gives a value."));
  }
  makeExhaustive(scope, statement, selection, true);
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
