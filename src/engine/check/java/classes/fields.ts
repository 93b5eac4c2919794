import type { Constant, Field } from "../../../ir/definitions.ts";
import type { Expression } from "../../../ir/nodes.ts";
import { VOID } from "../../../ir/types.ts";
import type { ExpressionNode } from "../../../syntax/java/tree.ts";
import { type Checker, type Frame, memberScope } from "../context.ts";
import { checkAs } from "../expressions/expressions.ts";
import { mayBeConstant } from "../types/basics.ts";

/** Whether it is made only of what a constant expression may hold. */
function looksConstant(node: ExpressionNode): boolean {
  switch (node.kind) {
    case "literal":
    case "name":
      return true;
    case "member":
      return looksConstant(node.target);
    case "parenthesized":
      return looksConstant(node.inner);
    case "unary":
    case "cast":
      return looksConstant(node.operand);
    case "binary":
      return looksConstant(node.left) && looksConstant(node.right);
    case "conditional":
      return [node.condition, node.whenTrue, node.whenFalse].every(looksConstant);
    default:
      return false;
  }
}

/** Checks a field's initialiser once: in its turn, or sooner if other code needs its constant. */
export function initialValueOf(checker: Checker, field: Field): Expression | undefined {
  const declared = checker.fields.get(field);
  if (!declared?.node.value || declared.state !== "unchecked") return declared?.value;
  declared.state = "checking";
  const frame: Frame = { kind: "initializer", returnType: VOID, initializerAt: field.at };
  const scope = memberScope(checker, checker.classes.get(field.owner)!, field.isStatic, frame);
  declared.value = checkAs(scope, declared.node.value, field.type);
  declared.state = "checked";
  return declared.value;
}

export function constantOf(checker: Checker, field: Field): Constant | undefined {
  const written = checker.fields.get(field)?.node.value;
  if (!written) return field.constant;
  if (!field.isReadOnly || !mayBeConstant(field.type) || !looksConstant(written)) return undefined;
  const value = initialValueOf(checker, field);
  return value?.kind === "constant" ? (value.value ?? undefined) : undefined;
}
