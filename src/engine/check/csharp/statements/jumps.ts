import type { Position } from "../../../ir/definitions.ts";
import type { Statement, StatementOf } from "../../../ir/nodes.ts";
import type { Type } from "../../../ir/types.ts";
import type { ExpressionSyntax, StatementSyntax } from "../../../syntax/csharp/tree.ts";
import { fail } from "../../../syntax/faults.ts";
import type { Context } from "../context.ts";
import { bindOperand, bindTo } from "../expressions/index.ts";
import { show } from "../operands.ts";

function refuseInFinally(ctx: Context, at: Position): void {
  if (ctx.jumps.isInFinally) fail("CS0157", "Control cannot leave a 'finally' block.", at);
}

export function bindJump(ctx: Context, syntax: StatementSyntax): Statement {
  const { at } = syntax;
  if (syntax.kind === "goto") {
    const label = ctx.scope.withinRoutine.map((scope) => scope.labels.get(syntax.name)).find(Boolean);
    if (!label) fail("CS0159", `There is no label '${syntax.name}' in this block or one around it.`, at);
    return { kind: "goto", label, at };
  }
  if (syntax.kind === "gotoCase") {
    if (!ctx.jumps.gotoCase) fail("CS0153", "'goto case' can stand only within a switch.", at);
    return { kind: "goto", label: ctx.jumps.gotoCase(syntax.value, at), at };
  }
  const kind = syntax.kind === "break" ? "break" : "continue";
  const label = ctx.jumps[kind];
  if (label) return { kind, label, at };
  refuseInFinally(ctx, at);
  return fail("CS0139", `This '${kind}' is not within a loop${kind === "break" ? " or a switch" : ""}.`, at);
}

export function bindReturn(ctx: Context, syntax: ExpressionSyntax | undefined, at: Position): Statement {
  refuseInFinally(ctx, at);
  const state = ctx.state!;
  state.firstReturn ??= at;
  const statement: StatementOf<"return"> = { kind: "return", at };
  if (state.openReturns) {
    state.openReturns.push({ statement, value: syntax && bindOperand(ctx, syntax) });
    return statement;
  }
  const type = state.routine.returnType;
  if (syntax && type.kind === "void") fail("CS0127", "This method is 'void', so its 'return' takes no value.", at);
  if (!syntax && type.kind !== "void") fail("CS0126", `This 'return' needs a value of type ${show(type)}.`, at);
  return { ...statement, value: syntax && bindTo(ctx, syntax, type) };
}

function yieldTypeOf(ctx: Context, type: Type): Type | undefined {
  const isSequence =
    type.kind === "class" && type.definition.isLibrary && /^IEnumera(ble|tor)$/.test(type.definition.name);
  return isSequence ? (type.arguments[0] ?? ctx.library.object) : undefined;
}

/** Without a value, `yield break`. */
export function bindYield(ctx: Context, syntax: ExpressionSyntax | undefined, at: Position): Statement {
  refuseInFinally(ctx, at);
  const { routine, openReturns } = ctx.state!;
  if (openReturns) fail("CS1621", "A lambda cannot use 'yield'.", at);
  const type = yieldTypeOf(ctx, routine.returnType);
  if (!type)
    fail("CS1624", `A method that uses 'yield' must return an IEnumerable, not ${show(routine.returnType)}.`, at);
  if (routine.parameters.some((parameter) => parameter.passing)) {
    fail("CS1623", "A method that uses 'yield' cannot have 'ref', 'in' or 'out' parameters.", at);
  }
  routine.isIterator = true;
  return syntax ? { kind: "yield", value: bindTo(ctx, syntax, type), at } : { kind: "return", at };
}
