import type { Constant, Position } from "../../../ir/definitions.ts";
import type { Expression, Label, Statement, SwitchCase, SwitchSection } from "../../../ir/nodes.ts";
import { isString, primitiveOf } from "../../../ir/types.ts";
import type { CaseLabel, ExpressionSyntax, StatementSyntaxOf } from "../../../syntax/csharp/tree.ts";
import { fail } from "../../../syntax/faults.ts";
import { BOOL, isTrue, temporary, use } from "../build.ts";
import { type Context, nested } from "../context.ts";
import { bindTo, bindValue, requireConstant } from "../expressions/index.ts";
import { construct } from "../expressions/objects.ts";
import { bindGuardedPattern } from "../expressions/patterns.ts";
import { bindStatements } from "./index.ts";
import { declareAhead } from "./locals.ts";

const DEFAULT = Symbol("default");

function bindCaseValue(ctx: Context, syntax: ExpressionSyntax, subject: Expression): Expression {
  return requireConstant(bindTo(ctx, syntax, subject.type), "CS0150", "The value of a case");
}

function bindCase(ctx: Context, subject: Expression, { pattern, guard }: CaseLabel): SwitchCase {
  if (!pattern) return { kind: "default" };
  const isPlain = (primitiveOf(subject.type) && !/^f/.test(primitiveOf(subject.type)!)) || isString(subject.type);
  if (isPlain && pattern.kind === "constant" && !guard) {
    const value = bindCaseValue(ctx, pattern.value, subject);
    if (value.kind === "constant" && value.value !== null) return { kind: "value", value };
  }
  return { kind: "test", condition: bindGuardedPattern(ctx, subject, pattern, guard) };
}

function keyOf(switchCase: SwitchCase): Constant | typeof DEFAULT | undefined {
  if (switchCase.kind === "default") return DEFAULT;
  return switchCase.kind === "value" && switchCase.value.kind === "constant" ? switchCase.value.value : undefined;
}

function isAlwaysTrue(condition: Expression): boolean {
  if (condition.kind === "sequence") return isAlwaysTrue(condition.result);
  return condition.kind === "logical"
    ? isAlwaysTrue(condition.left) && isAlwaysTrue(condition.right)
    : isTrue(condition);
}

/** Tells the flow analysis that the cases leave nothing out. */
function unreachableDefault(ctx: Context, at: Position): SwitchSection {
  const exception = construct(ctx, ctx.library.classType("System.InvalidOperationException"), [], at);
  return { cases: [{ kind: "default" }], statements: [{ kind: "throw", exception, at }], at };
}

export function bindSwitch(outer: Context, syntax: StatementSyntaxOf<"switch">): Statement {
  const subject = bindValue(outer, syntax.subject);
  if (subject.type.kind === "void") fail("CS0151", "This method returns nothing to switch on.", syntax.at);
  const subjectLocal = temporary(subject.type);
  const held = use(subjectLocal, syntax.at);
  const label = {};
  const sectionsByKey = new Map<Constant | typeof DEFAULT, SwitchSection>();
  const targets = new Map<SwitchSection, Label>();

  function gotoCase(written: ExpressionSyntax | undefined, at: Position): Label {
    const key = written ? keyOf({ kind: "value", value: bindCaseValue(ctx, written, held) }) : DEFAULT;
    const section = key === undefined ? undefined : sectionsByKey.get(key);
    if (!section) fail("CS0159", "This switch has no such case to go to.", at);
    if (!targets.has(section)) targets.set(section, {});
    return targets.get(section)!;
  }
  // The sections share their variables, except those that their patterns declare.
  const ctx: Context = { ...nested(outer, "clause"), jumps: { ...outer.jumps, break: label, gotoCase } };
  declareAhead(
    ctx,
    syntax.sections.flatMap((section) => section.body),
  );

  const headed = syntax.sections.map(({ labels, body }) => {
    const inner = nested(ctx, "clause");
    const section: SwitchSection = { cases: [], statements: [], at: labels.at(-1)!.at };
    for (const written of labels) {
      const switchCase = bindCase(inner, held, written);
      const key = keyOf(switchCase);
      if (key !== undefined && sectionsByKey.has(key)) fail("CS0152", "This switch already has this case.", written.at);
      if (key !== undefined) sectionsByKey.set(key, section);
      section.cases.push(switchCase);
    }
    return { section, body, variables: inner.scope.entries };
  });

  const hoisted = ctx.scope.hoisted.splice(0);
  for (const { section, body, variables } of headed) {
    for (const [name, entry] of variables) ctx.scope.entries.set(name, entry);
    section.statements = bindStatements(ctx, body);
    for (const name of variables.keys()) ctx.scope.entries.delete(name);
  }
  ctx.scope.hoisted.push(...hoisted);
  for (const [section, target] of targets) section.statements.unshift({ kind: "label", label: target, at: section.at });
  const sections = headed.map(({ section }) => section);
  const takesAll = (each: SwitchCase) => each.kind === "test" && isAlwaysTrue(each.condition);
  const takesBoth = subject.type === BOOL && sectionsByKey.has(true) && sectionsByKey.has(false);
  if (!sectionsByKey.has(DEFAULT) && (takesBoth || sections.some(({ cases }) => cases.some(takesAll)))) {
    sections.push(unreachableDefault(ctx, syntax.at));
  }
  const hasTests = sections.some(({ cases }) => cases.some(({ kind }) => kind === "test"));
  return { kind: "switch", label, subject, subjectLocal: hasTests ? subjectLocal : undefined, sections, at: syntax.at };
}
