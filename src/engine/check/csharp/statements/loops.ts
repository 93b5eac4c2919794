import type { Expression, Label, Statement } from "../../../ir/nodes.ts";
import { isString, PRIMITIVES, type Type } from "../../../ir/types.ts";
import { childrenOf, type Node } from "../../../ir/walk.ts";
import type { StatementSyntaxOf } from "../../../syntax/csharp/tree.ts";
import { fail } from "../../../syntax/faults.ts";
import { block, effect, not, temporary, truth, use } from "../build.ts";
import { callMethod } from "../calls/index.ts";
import { type Context, declareLocal, nested } from "../context.ts";
import { bindOperand } from "../expressions/index.ts";
import { readMember } from "../expressions/names.ts";
import { bindDeconstruction } from "../expressions/tuples.ts";
import { settle, show } from "../operands.ts";
import { cast } from "../types/conversions.ts";
import { ENUMERABLE, findAncestor, UNTYPED_ENUMERABLE } from "../types/kinds.ts";
import { findMember } from "../types/members.ts";
import { resolveValueType } from "../types/names.ts";
import { attemptCondition, bindEffect, bindEmbedded, bindStatement } from "./index.ts";

function withinLoop(outer: Context, label: Label): Context {
  return { ...nested(outer, "clause"), jumps: { ...outer.jumps, break: label, continue: label } };
}

function holdsRoutine(node: Node): boolean {
  return node.kind === "lambda" || node.kind === "localFunction" || childrenOf(node).some(holdsRoutine);
}

export function bindWhile(outer: Context, syntax: StatementSyntaxOf<"while" | "do">): Statement {
  const { kind, at } = syntax;
  const label = {};
  const ctx = withinLoop(outer, label);
  if (kind === "do") {
    const body = bindEmbedded(ctx, syntax.body);
    return { kind, label, body, condition: attemptCondition(ctx, syntax.condition), at };
  }
  const { hoisted } = ctx.scope;
  const earlier = hoisted.length;
  const condition = attemptCondition(ctx, syntax.condition);
  const body = bindEmbedded(ctx, syntax.body);
  if (hoisted.length === earlier || !holdsRoutine(body)) return { kind, label, condition, body, at };
  // A variable that the condition declares is new on each turn, which shows only if a lambda captures it.
  const exit: Statement = {
    kind: "if",
    condition: not(condition),
    whenTrue: block([{ kind: "break", label, at }], at),
    at,
  };
  return { kind, label, condition: truth(true, at), body: block([...hoisted.splice(earlier), exit, body], at), at };
}

export function bindFor(outer: Context, syntax: StatementSyntaxOf<"for">): Statement {
  const label = {};
  const ctx = withinLoop(outer, label);
  const setup = syntax.setup.flatMap((statement) => ctx.unit.attempt(() => bindStatement(ctx, statement)) ?? []);
  const condition = syntax.condition && attemptCondition(ctx, syntax.condition);
  const steps = syntax.steps.flatMap((step) => ctx.unit.attempt(() => bindEffect(ctx, step)) ?? []);
  const body = bindEmbedded(ctx, syntax.body);
  return { kind: "for", label, setup, condition, steps, body, at: syntax.at };
}

export function itemTypeOf(ctx: Context, collection: Expression): Type {
  const { type, at } = collection;
  if (type.kind === "array") return type.element;
  if (isString(type)) return PRIMITIVES.char;
  const found = findMember(ctx, type, "GetEnumerator");
  if (found?.kind === "methods" && !found.candidates[0]!.owner.definition.isLibrary) {
    return readMember(ctx, callMethod(ctx, collection, "GetEnumerator", [], at), "Current", at).type;
  }
  const item = findAncestor(ctx, type, ENUMERABLE)?.arguments[0];
  if (item || findAncestor(ctx, type, UNTYPED_ENUMERABLE)) return item ?? ctx.library.object;
  return fail("CS1579", `'foreach' needs an array, a string or a collection, not ${show(type)}.`, at);
}

export function bindForeach(outer: Context, syntax: StatementSyntaxOf<"foreach">): Statement {
  const { variable, at } = syntax;
  const label = {};
  const collection = settle(bindOperand(outer, syntax.collection));
  const itemType = itemTypeOf(outer, collection);
  const ctx = nested(withinLoop(outer, label), "block");
  const item = temporary(itemType);
  let local = item;
  let opening: Statement[] = [];
  if (variable.kind === "declaration") {
    const type = variable.type.kind === "var" ? itemType : resolveValueType(ctx, variable.type);
    const value = cast(ctx, use(item, at), type, at);
    const declared = declareLocal(ctx, variable, type, "the variable of a 'foreach'");
    const isOneStep = value.kind === "local" || (value.kind === "convert" && value.operand.kind === "local");
    if (isOneStep) local = declared;
    else opening = [{ kind: "declare", local: declared, value, at }];
  } else {
    const split = bindDeconstruction(ctx, variable, use(item, at));
    opening = [...ctx.scope.hoisted, effect(split)];
  }
  const body = bindEmbedded(ctx, syntax.body);
  body.statements.unshift(...opening);
  return { kind: "foreach", label, local, itemType, collection, body, at };
}
