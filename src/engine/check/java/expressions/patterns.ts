import type { Expression } from "../../../ir/nodes.ts";
import { type Scope, withBinding } from "../context.ts";

/** Adds the variables that a condition's patterns have set when it comes out this way. */
export function withPatterns(scope: Scope, condition: Expression, outcome: boolean): Scope {
  const { patterns } = scope.checker;
  if (patterns.size === 0) return scope;
  const variable = patterns.get(condition);
  if (variable) return outcome ? withBinding(scope, variable) : scope;
  if (condition.kind === "unary") return withPatterns(scope, condition.operand, !outcome);
  if (condition.kind !== "logical" || (condition.operator === "&&") !== outcome) return scope;
  return withPatterns(withPatterns(scope, condition.left, outcome), condition.right, outcome);
}
