import type { Block, Label, StatementOf } from "../../ir/nodes.ts";
import { isString, type Type, VOID } from "../../ir/types.ts";
import type { Address, Evaluator } from "../frame.ts";
import { copyStruct, isStruct } from "../objects.ts";
import type { Cursor } from "../runtime.ts";
import { charAt } from "../text.ts";
import { type ArrayObject, HeapObject, type Text, type Value } from "../values.ts";
import { type Builder, newAddress, readSlot } from "./builder.ts";
import { compileExpression, converted, emitExpression } from "./expressions.ts";
import { withCleanup } from "./handlers.ts";
import { emitBinding } from "./locals.ts";
import { compileStatement } from "./statements.ts";

function compileBody(builder: Builder, label: Label, body: Block, end: Address): void {
  const continueTo = newAddress();
  builder.within([{ label, breakTo: end, continueTo }], () => compileStatement(builder, body));
  builder.place(continueTo);
}

/** The test comes last, which saves a jump in each round. */
export function compileLoop(builder: Builder, loop: StatementOf<"while" | "do" | "for">): void {
  const [top, test, end] = [newAddress(), newAddress(), newAddress()];
  if (loop.kind === "for") for (const statement of loop.setup) compileStatement(builder, statement);
  if (loop.kind !== "do") builder.emitJump(test);
  builder.place(top);
  compileBody(builder, loop.label, loop.body, end);
  builder.line = loop.condition?.at.line ?? loop.at.line;
  if (loop.kind === "for") for (const step of loop.steps) emitExpression(builder, step);
  builder.place(test);
  if (!loop.condition) builder.emitJump(top);
  else builder.emitBranch(compileExpression(builder, loop.condition), builder.vm.branches.get(loop)!, true, top);
  builder.place(end);
}

/** Lets a frame's slot hold a cursor and the item that it last gave. */
class Walk extends HeapObject {
  readonly type: Type = VOID;
  readonly cursor: Cursor;
  item: Value | undefined = undefined;

  constructor(cursor: Cursor) {
    super();
    this.cursor = cursor;
  }
}

function compileRounds(builder: Builder, loop: StatementOf<"foreach">, hasNext: Evaluator, item: Evaluator): void {
  const { vm } = builder;
  const [top, end] = [newAddress(), newAddress()];
  const isCopied = vm.copiesStructs && isStruct(builder.resolve(loop.itemType));
  const own: Evaluator = isCopied ? (frame) => copyStruct(vm.meter, item(frame)) : item;
  builder.place(top);
  builder.pendingCost += 3;
  builder.emitBranch(hasNext, vm.branches.get(loop)!, false, end);
  emitBinding(builder, loop.local, converted(builder, own, loop.itemType, loop.local.type));
  compileBody(builder, loop.label, loop.body, end);
  builder.emitJump(top);
  builder.place(end);
}

export function compileForeach(builder: Builder, loop: StatementOf<"foreach">): void {
  const { vm } = builder;
  const type = builder.resolve(loop.collection.type);
  const written = compileExpression(builder, loop.collection);
  if (type.kind !== "array" && !isString(type)) {
    const itemType = builder.resolve(loop.itemType);
    const walk = builder.spill(
      (frame) => new Walk(vm.library.iterate(vm, vm.nonNull(written(frame)), itemType)),
    ) as Evaluator<Walk>;
    const advance: Evaluator = (frame) => {
      const state = walk(frame);
      state.item = state.cursor.next();
      return state.item !== undefined;
    };
    const dispose: Evaluator = (frame) => {
      walk(frame).cursor.dispose?.();
      return null;
    };
    withCleanup(
      builder,
      () => compileRounds(builder, loop, advance, (frame) => walk(frame).item as Value),
      () => builder.emitEffect(dispose),
    );
    return;
  }

  const collection = builder.spill((frame) => vm.nonNull(written(frame)));
  const indexSlot = builder.newSlot();
  const index = readSlot(indexSlot) as Evaluator<number>;
  builder.emitStore(indexSlot, () => -1);
  const advance: Evaluator = (frame) => {
    const next = index(frame) + 1;
    frame.slots[indexSlot] = next;
    const { length } = collection(frame) as ArrayObject | Text;
    return typeof length === "number" ? next < length : vm.ops.i32.less(next, length);
  };
  const item: Evaluator =
    type.kind === "array"
      ? (frame) => (collection(frame) as ArrayObject).items[index(frame)]!
      : (frame) => charAt(vm, collection(frame) as Text, index(frame));
  compileRounds(builder, loop, advance, item);
}
