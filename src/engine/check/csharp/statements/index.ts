import type { Block, Expression, Statement } from "../../../ir/nodes.ts";
import { VOID } from "../../../ir/types.ts";
import { LOST_VALUE } from "../../../syntax/csharp/diagnose.ts";
import type { BlockSyntax, ExpressionSyntax, StatementSyntax } from "../../../syntax/csharp/tree.ts";
import { fail } from "../../../syntax/faults.ts";
import { BOOL, block, effect } from "../build.ts";
import { type Context, nested } from "../context.ts";
import { bindCondition, bindOperand, bindValue } from "../expressions/index.ts";
import { bindDeconstruction } from "../expressions/tuples.ts";
import { show } from "../operands.ts";
import { isPlainValue } from "../types/kinds.ts";
import { bindThrow, bindTry, bindUsing, disposing } from "./exceptions.ts";
import { bindJump, bindReturn, bindYield } from "./jumps.ts";
import { bindLocalFunction, bindLocals, declareAhead } from "./locals.ts";
import { bindFor, bindForeach, bindWhile } from "./loops.ts";
import { bindSwitch } from "./switches.ts";

export function isStatementExpression(syntax: ExpressionSyntax): boolean {
  if (syntax.kind === "optional") return isStatementExpression(syntax.rest);
  return ["call", "assign", "step", "new", "throw"].includes(syntax.kind);
}

export function refuseAsStatement({ at }: ExpressionSyntax): never {
  fail("CS0201", LOST_VALUE, at);
}

export function bindEffect(ctx: Context, syntax: ExpressionSyntax): Expression {
  if (!isStatementExpression(syntax)) refuseAsStatement(syntax);
  if (syntax.kind === "assign" && !syntax.operator && syntax.target.kind === "tuple") {
    return bindDeconstruction(ctx, syntax.target, bindOperand(ctx, syntax.value));
  }
  const operand = syntax.kind === "throw" ? bindOperand(ctx, syntax) : bindValue(ctx, syntax);
  return operand.kind === "untyped" ? operand.convert(VOID) : operand;
}

/** A fault in the condition does not hide those in the body. */
export function attemptCondition(ctx: Context, syntax: ExpressionSyntax): Expression {
  return ctx.unit.attempt(() => bindCondition(ctx, syntax)) ?? { kind: "error", type: BOOL, at: syntax.at };
}

/** Checks statements in the scope at hand, which already knows what they declare. */
export function bindStatements(ctx: Context, list: StatementSyntax[]): Statement[] {
  const statements: Statement[] = [];
  for (const [i, syntax] of list.entries()) {
    ctx.unit.spend(syntax.at);
    const bound = ctx.unit.attempt(() => bindStatement(ctx, syntax)) ?? [];
    statements.push(...ctx.scope.hoisted.splice(0));
    if (syntax.kind === "locals" && syntax.isUsing) {
      const rest = block(bindStatements(ctx, list.slice(i + 1)), syntax.at);
      return [...statements, ...disposing(ctx, bound, rest)];
    }
    statements.push(...bound);
  }
  return statements;
}

export function bindBlock(outer: Context, { statements, at }: BlockSyntax): Block {
  const ctx = nested(outer, "block");
  declareAhead(ctx, statements);
  return block(bindStatements(ctx, statements), at);
}

/** The body of an `if` or a loop. */
export function bindEmbedded(ctx: Context, syntax: StatementSyntax): Block {
  return bindBlock(ctx, syntax.kind === "block" ? syntax : { kind: "block", statements: [syntax], at: syntax.at });
}

export function bindStatement(ctx: Context, syntax: StatementSyntax): Statement[] {
  const { at } = syntax;
  switch (syntax.kind) {
    case "empty":
      return [];
    case "block":
      return [bindBlock(ctx, syntax)];
    case "checked":
      return [bindBlock({ ...ctx, isChecked: syntax.isChecked }, syntax.body)];
    case "expression":
      return [{ ...effect(bindEffect(ctx, syntax.expression)), at }];
    case "locals":
      return bindLocals(ctx, syntax);
    case "function":
      return bindLocalFunction(ctx, syntax.method);
    case "if": {
      const condition = attemptCondition(ctx, syntax.condition);
      const whenTrue = bindEmbedded(ctx, syntax.whenTrue);
      return [
        { kind: "if", condition, whenTrue, whenFalse: syntax.whenFalse && bindEmbedded(ctx, syntax.whenFalse), at },
      ];
    }
    case "while":
    case "do":
      return [bindWhile(ctx, syntax)];
    case "for":
      return [bindFor(ctx, syntax)];
    case "foreach":
      return [bindForeach(ctx, syntax)];
    case "switch":
      return [bindSwitch(ctx, syntax)];
    case "label":
      return [{ kind: "label", label: ctx.scope.labels.get(syntax.name)!, at }];
    case "break":
    case "continue":
    case "goto":
    case "gotoCase":
      return [bindJump(ctx, syntax)];
    case "return":
      return [bindReturn(ctx, syntax.value, at)];
    case "yield":
    case "yieldBreak":
      return [bindYield(ctx, syntax.kind === "yield" ? syntax.value : undefined, at)];
    case "throw":
      return [bindThrow(ctx, syntax.value, at)];
    case "try":
      return [bindTry(ctx, syntax)];
    case "using":
      return [bindUsing(ctx, syntax)];
    case "lock": {
      // There is only one thread, so a lock is always free.
      const subject = bindValue(ctx, syntax.subject);
      if (isPlainValue(ctx, subject.type)) fail("CS0185", `'lock' needs an object, not ${show(subject.type)}.`, at);
      return [effect(subject), bindEmbedded(ctx, syntax.body)];
    }
  }
}
