import type { Field } from "../../../ir/definitions.ts";
import type { BinaryOperator, Expression, Place } from "../../../ir/nodes.ts";
import { type ExpressionNode, type ExpressionNodeOf, withoutParentheses } from "../../../syntax/java/tree.ts";
import { constant, isError, sequence } from "../build.ts";
import { fail, type Scope, type Variable } from "../context.ts";
import { checkName } from "../names/meanings.ts";
import { INT, promote } from "../types/basics.ts";
import { coerce, isCastable } from "../types/conversions.ts";
import { failAsUncastable } from "./casts.ts";
import { checkAs, checkValue } from "./expressions.ts";
import { applyBinary, failAsOperand } from "./operators.ts";

/** A final field with no initialiser is set by its class's constructors or initialiser blocks. */
function maySetFinal(scope: Scope, field: Field, place: Place): boolean {
  const declared = scope.checker.fields.get(field);
  if (!declared || declared.node.value || field.owner !== scope.owner.definition) return false;
  if (field.isStatic) return scope.frame.kind === "initializer" && scope.isStatic;
  const isOwn = place.kind === "field" && place.receiver?.kind === "this";
  return isOwn && (scope.frame.kind === "constructor" || scope.frame.kind === "initializer");
}

/** The local that an expression reads, directly or through an inner class's copy. */
function variableOf(scope: Scope, target: Expression): Variable | undefined {
  if (target.kind === "local") return scope.checker.variables.get(target.local);
  if (target.kind !== "field" || !target.field.isSynthetic) return undefined;
  const captures = [...(scope.checker.classes.get(target.field.owner)?.captures ?? [])];
  const captured = captures.find(([, field]) => field === target.field)?.[0];
  return captured?.kind === "variable" ? captured : undefined;
}

function writeTo(
  scope: Scope,
  written: ExpressionNode,
  isRead: boolean,
  write: (place: Place) => Expression,
): Expression {
  const node = withoutParentheses(written);
  const isNamed = node.kind === "name" || node.kind === "member";
  const checked = isNamed ? checkName(scope, node, !isRead) : checkValue(scope, node);
  // A static field may have an instance before it, which is evaluated first.
  const [effects, target] = checked.kind === "sequence" ? [checked.effects, checked.result] : [[], checked];
  if (isError(target)) return target;
  if (!isNamed && node.kind !== "index") {
    return fail(scope, "unexpected.type", node.at, "Only a variable, a field or an array element can be assigned.");
  }
  const variable = variableOf(scope, target);
  if (variable && (variable.startsAssigned || isRead || variable.frame !== scope.frame)) variable.isReassigned = true;
  const isFinal = variable
    ? variable.isFinal && variable.isReassigned
    : target.kind === "field" && target.field.isReadOnly && !maySetFinal(scope, target.field, target);
  if (!isFinal && (target.kind === "local" || target.kind === "field" || target.kind === "element"))
    return sequence(effects, write(target));
  const key = variable?.isParameter ? "final.parameter.may.not.be.assigned" : "cant.assign.val.to.final.var";
  return fail(scope, key, node.at, `'${isNamed ? node.name : "This"}' is final, so it cannot be changed.`);
}

/** `target = (T) (target operator operand)`, with the target's parts evaluated once. */
function update(
  scope: Scope,
  target: Place,
  operator: BinaryOperator,
  operand: Expression,
  node: ExpressionNode,
): Expression {
  const { type } = target;
  const { at } = node;
  const result = applyBinary(scope, operator, { kind: "current", type, at }, operand, at);
  if (isError(result)) return result;
  const isIncrement = node.kind === "increment";
  if (!isIncrement && !isCastable(result.type, type)) return failAsUncastable(scope, result.type, type, operand.at);
  const yields = isIncrement && !node.isPrefix ? "old" : "new";
  return { kind: "update", target, value: coerce(result, type), yields, type, at };
}

export function checkAssignment(scope: Scope, node: ExpressionNodeOf<"assign">): Expression {
  const { operator, at } = node;
  return writeTo(scope, node.target, operator !== undefined, (target) => {
    if (operator) return update(scope, target, operator, checkValue(scope, node.value), node);
    return { kind: "assign", target, value: checkAs(scope, node.value, target.type), type: target.type, at };
  });
}

export function checkIncrement(scope: Scope, node: ExpressionNodeOf<"increment">): Expression {
  const { operator, at } = node;
  return writeTo(scope, node.operand, true, (target) => {
    if (!promote(target.type)) return failAsOperand(scope, operator, target.type, at);
    return update(scope, target, operator === "++" ? "+" : "-", constant(1, INT, at), node);
  });
}
