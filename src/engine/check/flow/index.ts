import type { Field, Position, Routine } from "../../ir/definitions.ts";
import type { Statement } from "../../ir/nodes.ts";
import type { Language } from "../../verdict.ts";
import { StatementFlow } from "./statements.ts";
import type { FlowFault, Variable } from "./variables.ts";

export type { FlowFault, Variable };

export interface FlowReport {
  faults: FlowFault[];
  /** Where a declared local or a blank field is first written while it may already have a value. */
  reassignments: ReadonlyMap<Variable, Position>;
  /** The blank fields that some way out of the routine leaves without a value. */
  unsetFields: Field[];
}

/**
 * Reachability and definite assignment for a routine and the lambdas within it. Only `out` parameters and locals
 * with a `declare` statement are followed, and `blankFields`: the final fields that the routine must set.
 */
export function analyseFlow(routine: Routine, language: Language, blankFields: Field[] = []): FlowReport {
  const flow = new StatementFlow(language);
  for (const field of blankFields) flow.declare(field);
  flow.routine(routine);
  return {
    faults: [...flow.faults.values()],
    reassignments: flow.reassignments,
    unsetFields: blankFields.filter((field) => flow.isUnset(field)),
  };
}

export const checkFlow = (routine: Routine, language: Language): FlowFault[] => analyseFlow(routine, language).faults;

export function canCompleteNormally(statement: Statement, language: Language = "CSharp"): boolean {
  const flow = new StatementFlow(language);
  flow.statement(statement);
  return flow.state.isReachable;
}
