import type { Field, Position, Routine } from "../../ir/definitions.ts";
import type { Statement } from "../../ir/nodes.ts";
import { VOID } from "../../ir/types.ts";
import { walk } from "../../ir/walk.ts";
import { analyseFlow, type FlowReport } from "../flow/index.ts";
import { block } from "./build.ts";
import { delegateOf } from "./classes/constructors.ts";
import { type Checker, fail, type UserClass } from "./context.ts";
import { show } from "./types/basics.ts";

// Turns what the shared flow analysis finds into javac's errors, in javac's order.

function reportMissingReturns(checker: Checker, { faults }: FlowReport): void {
  for (const fault of faults) {
    const end = fault.kind === "missingReturn" && checker.ends.get(fault.routine);
    if (!end) continue;
    const text = `This ${end.kind} must return ${show(fault.routine.returnType)}, but it can reach its end without 'return'.`;
    fail({ checker }, end.kind === "lambda" ? "prob.found.req" : "missing.ret.stmt", end.at, text);
  }
}

function failAsSet(checker: Checker, name: string, at: Position): void {
  fail({ checker }, "var.might.already.be.assigned", at, `'${name}' is final and may already have a value.`);
}

function reportAssignments(checker: Checker, { faults, reassignments }: FlowReport): void {
  for (const fault of faults) {
    if (fault.kind !== "unassigned") continue;
    const text = `'${fault.local.name}' may have no value yet; give it one before this.`;
    fail({ checker }, "var.might.not.have.been.initialized", fault.at, text);
  }
  for (const [target, at] of reassignments) {
    const variable = checker.variables.get(target);
    if (variable) variable.isReassigned = true;
    if (variable && !variable.isFinal) continue;
    failAsSet(checker, target.name, at);
  }
}

/** Final fields that an initialiser or another constructor has set. */
function reportWrites(checker: Checker, { body }: Routine, fields: Field[]): void {
  if (fields.length === 0) return;
  walk(body!, (node) => {
    const field = node.kind === "assign" && node.target.kind === "field" && node.target.field;
    if (field && fields.includes(field)) failAsSet(checker, field.name, node.at);
  });
}

/** Checks that methods return, that variables are set before use, and that final ones are set exactly once. */
export function checkAssignments(checker: Checker, { definition, node }: UserClass): void {
  const blanks = definition.fields.filter((field) => {
    const declared = checker.fields.get(field);
    return field.isReadOnly && declared && !declared.node.value;
  });
  const initialize = (statements: Statement[], isStatic: boolean) => {
    const routine: Routine = { parameters: [], returnType: VOID, body: block(statements, node.name.at) };
    return analyseFlow(
      routine,
      "Java",
      blanks.filter((field) => field.isStatic === isStatic),
    );
  };
  const statics = initialize(definition.staticInitializers!, true);
  const instance = initialize(definition.instanceInitializers!, false);
  const constructors = definition.constructors.map((method) => {
    const toSet = delegateOf(method) ? [] : instance.unsetFields;
    reportWrites(
      checker,
      method,
      blanks.filter((field) => !toSet.includes(field)),
    );
    return { method, report: analyseFlow(method, "Java", toSet) };
  });
  const methods = definition.methods.map((method) => analyseFlow(method, "Java"));
  const reports = [statics, instance, ...constructors.map(({ report }) => report), ...methods];
  for (const report of reports) reportMissingReturns(checker, report);
  for (const report of reports) reportAssignments(checker, report);

  const unset = (field: Field) => `'${field.name}' is final, so it must be given a value.`;
  for (const field of statics.unsetFields)
    fail({ checker }, "var.not.initialized.in.default.constructor", field.at!, unset(field));
  for (const { method, report } of constructors) {
    const end = checker.ends.get(method)?.at;
    const key = end ? "var.might.not.have.been.initialized" : "var.not.initialized.in.default.constructor";
    for (const field of report.unsetFields) fail({ checker }, key, end ?? field.at!, unset(field));
  }
}

/** Needs `checkAssignments` to have run on every class. */
export function checkEffectivelyFinal(checker: Checker): void {
  for (const { variable, at } of checker.capturedUses) {
    if (!variable.isReassigned) continue;
    const text = `'${variable.name}' changes, so a lambda or inner class cannot use it; copy it into a variable that does not.`;
    fail({ checker }, "cant.ref.non.effectively.final.var", at, text);
  }
}
