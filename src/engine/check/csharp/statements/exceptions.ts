import { isSubtype } from "../../../ir/assignability.ts";
import type { Local, Position } from "../../../ir/definitions.ts";
import type { Block, Catch, Statement } from "../../../ir/nodes.ts";
import type { CatchSyntax, ExpressionSyntax, StatementSyntaxOf } from "../../../syntax/csharp/tree.ts";
import { fail } from "../../../syntax/faults.ts";
import { block, effect, isPresent, isTrue, temporary, use } from "../build.ts";
import { callMethod } from "../calls/index.ts";
import { type Context, declareLocal, nested } from "../context.ts";
import { bindException, bindValue } from "../expressions/index.ts";
import { show } from "../operands.ts";
import { cast } from "../types/conversions.ts";
import { findAncestor } from "../types/kinds.ts";
import { findMember } from "../types/members.ts";
import { resolveValueType } from "../types/names.ts";
import { attemptCondition, bindBlock, bindEmbedded } from "./index.ts";
import { bindLocals } from "./locals.ts";

export function bindThrow(ctx: Context, syntax: ExpressionSyntax | undefined, at: Position): Statement {
  if (syntax) return { kind: "throw", exception: bindException(ctx, syntax), at };
  const caught = ctx.jumps.caught ?? fail("CS0156", "A 'throw' without an exception must be within a 'catch'.", at);
  return { kind: "throw", exception: use(caught, at), at };
}

function bindCatch(outer: Context, syntax: CatchSyntax, earlier: Catch[]): Catch {
  const { library } = outer;
  const { at } = syntax;
  const type = syntax.type ? resolveValueType(outer, syntax.type) : library.classType("System.Exception");
  if (!findAncestor(outer, type, "System.Exception")) fail("CS0155", `${show(type)} is not an exception.`, at);
  const covers = ({ types: [caught], filter }: Catch) =>
    !filter && (!caught || (syntax.type && isSubtype(type, caught, library)));
  if (earlier.some(covers)) fail("CS0160", `An earlier 'catch' already takes every ${show(type)}.`, at);
  const ctx = nested(outer, "clause");
  const local = syntax.variable ? declareLocal(ctx, syntax.variable, type) : temporary(type);
  const filter = syntax.filter && attemptCondition(ctx, syntax.filter);
  const body = bindBlock({ ...ctx, jumps: { ...ctx.jumps, caught: local } }, syntax.body);
  return { types: syntax.type ? [type] : [], local, filter, body };
}

export function bindTry(ctx: Context, syntax: StatementSyntaxOf<"try">): Statement {
  const body = bindBlock(ctx, syntax.body);
  const catches: Catch[] = [];
  for (const clause of syntax.catches) catches.push(bindCatch(ctx, clause, catches));
  const last = syntax.finally && bindBlock({ ...ctx, jumps: { isInFinally: true } }, syntax.finally);
  return { kind: "try", body, catches, finally: last, at: syntax.at };
}

function dispose(ctx: Context, local: Local, at: Position): Statement {
  const resource = use(local, at);
  const disposable = findAncestor(ctx, local.type, "System.IDisposable");
  if (!disposable) fail("CS1674", `'using' needs an IDisposable, and ${show(local.type)} is not one.`, at);
  const receiver = findMember(ctx, local.type, "Dispose") ? resource : cast(ctx, resource, disposable, at);
  const call = effect(callMethod(ctx, receiver, "Dispose", [], at));
  const condition = isPresent(resource);
  return isTrue(condition) ? call : { kind: "if", condition, whenTrue: block([call], at), at };
}

/** Runs the declarations and the body, then disposes of each variable, the last first. */
export function disposing(ctx: Context, declarations: Statement[], body: Block): Statement[] {
  const nest = (inner: Block, declaration: Statement): Block => {
    const { at } = declaration;
    if (declaration.kind !== "declare" || !declaration.value) fail("CS0210", "A 'using' variable needs a value.", at);
    const cleanup = block([dispose(ctx, declaration.local, at)], at);
    return block([declaration, { kind: "try", body: inner, catches: [], finally: cleanup, at }], at);
  };
  return ctx.unit.attempt(() => declarations.reduceRight(nest, body).statements) ?? [];
}

export function bindUsing(outer: Context, { resource, body, at }: StatementSyntaxOf<"using">): Statement {
  const ctx = nested(outer, "clause");
  let declarations: Statement[];
  if (resource.kind === "locals") {
    declarations = bindLocals(ctx, { ...resource, isUsing: true });
  } else {
    const value = bindValue(ctx, resource);
    declarations = [{ kind: "declare", local: temporary(value.type), value, at }];
  }
  return block(disposing(ctx, declarations, bindEmbedded(ctx, body)), at);
}
