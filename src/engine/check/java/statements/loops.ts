import type { Expression, Label, Statement } from "../../../ir/nodes.ts";
import { ERROR, isString, PRIMITIVES, type Type } from "../../../ir/types.ts";
import { isVar, type StatementNodeOf } from "../../../syntax/java/tree.ts";
import { isError, read, temporary } from "../build.ts";
import { complete, typed } from "../calls/poly.ts";
import { fail, type Scope, withBinding } from "../context.ts";
import { checkCondition, checkValue } from "../expressions/expressions.ts";
import { withPatterns } from "../expressions/patterns.ts";
import { resolveValueType } from "../names/type-names.ts";
import { declareVariable } from "../names/variables.ts";
import { langType, objectType, show, supertypeOf } from "../types/basics.ts";
import { capture, upward } from "../types/capture.ts";
import { withJumpTarget } from "./jumps.ts";
import { checkBody, checkStatements } from "./statements.ts";

function itemTypeOf(scope: Scope, collection: Expression): Type {
  const { type, at } = collection;
  if (isError(collection)) return ERROR;
  if (type.kind === "array") return type.element;
  // Code Hunt's Java let a loop run over a String, and so do we.
  if (isString(type)) return PRIMITIVES.char;
  const iterable = supertypeOf(capture(type), langType("Iterable").definition);
  if (iterable) return upward(iterable.arguments[0] ?? objectType());
  const text = `This loop needs an array or an Iterable, and ${show(type)} is neither.`;
  return fail(scope, "foreach.not.applicable.to.type", at, text).type;
}

function checkForeach(scope: Scope, node: StatementNodeOf<"foreach">, label: Label): Statement {
  const { at } = node;
  const collection = checkValue(scope, node.collection);
  const itemType = itemTypeOf(scope, collection);
  const { name, type: written, modifiers } = node.variable;
  const type = isVar(written) ? itemType : resolveValueType(scope, written);
  const variable = declareVariable(scope, name, type, { isFinal: modifiers.has("final") });
  const item = temporary("item", itemType);
  const value = complete(scope, typed(read(item, collection.at)), type);
  const body = checkBody(withBinding(scope, variable), node.body);
  // The loop converts in one step; unboxing and then widening takes two.
  const isDirect = value.kind !== "convert" || value.operand.kind === "local";
  if (!isDirect) body.statements.unshift({ kind: "declare", local: variable.local, value, at });
  return { kind: "foreach", label, local: isDirect ? variable.local : item, itemType, collection, body, at };
}

type LoopNode = StatementNodeOf<"while" | "do" | "for" | "foreach">;

export function checkLoop(outer: Scope, node: LoopNode, names: string[], out: Statement[]): Scope {
  const { at } = node;
  const label: Label = { name: names[0] };
  const loop = withJumpTarget(outer, { kind: "loop", label, names });
  let condition: Expression | undefined;
  if (node.kind === "foreach") out.push(checkForeach(loop, node, label));
  else if (node.kind === "do") {
    const body = checkBody(loop, node.body);
    condition = checkCondition(outer, node.condition);
    out.push({ kind: "do", label, condition, body, at });
  } else if (node.kind === "while") {
    condition = checkCondition(outer, node.condition);
    out.push({ kind: "while", label, condition, body: checkBody(withPatterns(loop, condition, true), node.body), at });
  } else {
    const setup: Statement[] = [];
    const declared = checkStatements(loop, node.setup, setup);
    condition = node.condition && checkCondition(declared, node.condition);
    const scope = condition ? withPatterns(declared, condition, true) : declared;
    const steps = node.steps.map((step) => checkValue(scope, step));
    out.push({ kind: "for", label, setup, condition, steps, body: checkBody(scope, node.body), at });
  }
  return condition && !loop.jumps.isLeftByBreak ? withPatterns(outer, condition, false) : outer;
}
