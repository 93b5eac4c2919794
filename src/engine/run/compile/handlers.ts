import type { Catch, StatementOf } from "../../ir/nodes.ts";
import { instanceTest } from "../casts.ts";
import type { Address, Evaluator, Handler } from "../frame.ts";
import type { Bool } from "../values.ts";
import { type Builder, newAddress, readSlot } from "./builder.ts";
import { compileExpression } from "./expressions.ts";
import { emitBinding } from "./locals.ts";
import { compileStatement } from "./statements.ts";

/** Compiles a body whose exceptions go to the handler given back, whose address the caller places. */
function guard(builder: Builder, compileBody: () => void): Handler {
  const outer = builder.handler;
  const handler = { address: newAddress(), exceptionSlot: builder.newSlot() };
  builder.handler = handler;
  compileBody();
  builder.handler = outer;
  return handler;
}

function emitRethrow(builder: Builder, exception: Evaluator): void {
  const { vm } = builder;
  builder.emitEffect((frame) => vm.throwException(exception(frame)));
}

/** Runs the cleanup however the body is left, unless the whole run is halted. */
export function withCleanup(builder: Builder, compileBody: () => void, compileCleanup: () => void): void {
  const cleanup = { entry: newAddress(), resumeSlot: builder.newSlot() };
  const end = newAddress();
  const handler = guard(builder, () => builder.within([{ cleanup }], compileBody));
  builder.emitCleanup(cleanup);
  builder.emitJump(end);
  builder.place(handler.address);
  builder.emitCleanup(cleanup);
  emitRethrow(builder, readSlot(handler.exceptionSlot));
  builder.place(cleanup.entry);
  compileCleanup();
  builder.emit(() => (frame) => frame.slots[cleanup.resumeSlot] as number);
  builder.place(end);
}

function compileCatch(
  builder: Builder,
  { types, local, filter, body }: Catch,
  exception: Evaluator,
  end: Address,
): void {
  const { vm } = builder;
  const skip = newAddress();
  const skipUnless = (condition: Evaluator): void =>
    builder.emit((next) => (frame) => (vm.decide(condition(frame) as Bool) ? next : skip.index));
  const tests = types.map((type) => instanceTest(vm, builder.resolve(type)));
  if (tests.length > 0) skipUnless((frame) => tests.some((test) => test(exception(frame))));
  if (local) emitBinding(builder, local, exception);
  if (filter) skipUnless(compileExpression(builder, filter));
  compileStatement(builder, body);
  builder.emitJump(end);
  builder.place(skip);
}

function compileCatching(builder: Builder, { body, catches }: StatementOf<"try">): void {
  if (catches.length === 0) {
    compileStatement(builder, body);
    return;
  }
  const end = newAddress();
  const handler = guard(builder, () => compileStatement(builder, body));
  const exception = readSlot(handler.exceptionSlot);
  builder.emitJump(end);
  builder.place(handler.address);
  for (const clause of catches) compileCatch(builder, clause, exception, end);
  emitRethrow(builder, exception);
  builder.place(end);
}

export function compileTry(builder: Builder, statement: StatementOf<"try">): void {
  const cleanup = statement.finally;
  if (!cleanup) compileCatching(builder, statement);
  else {
    withCleanup(
      builder,
      () => compileCatching(builder, statement),
      () => compileStatement(builder, cleanup),
    );
  }
}
