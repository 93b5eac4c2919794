import { primitiveOf } from "../../../ir/types.ts";
import type { Runtime } from "../../../run/runtime.ts";
import { charsOf } from "../../../run/text.ts";
import type { ArrayObject, Int, Text, Value } from "../../../run/values.ts";
import type { CollectionObject } from "../collections/collection.ts";
import type { Bounds } from "../core/failures.ts";
import { LibraryObject } from "../core/objects.ts";
import { codePointsOf } from "../text/code-points.ts";
import { INTS, OBJECTS, SHAPES, type Shape } from "./shapes.ts";

const STAGE_BYTES = 128;
export const STAGE_STEPS = 20;

/** What a stream gives when it is run. */
export interface Flow {
  items: Iterable<Value>;
  /** Present while the number of items is known without running any stage; `count` then runs none. */
  size?: () => number;
}

function* metered(vm: Runtime, items: Iterable<Value>): Generator<Value> {
  for (const item of items) {
    vm.charge(2);
    yield item;
  }
}

/** Each stage pulls from the one before, so nothing runs until the last one does, and no more than it needs. */
export class StreamObject extends LibraryObject {
  readonly shape: Shape;
  private flow: Flow | undefined;

  constructor(vm: Runtime, shape: Shape, flow: Flow) {
    super(vm, `${shape.word}Stream`);
    vm.charge(STAGE_STEPS);
    vm.allocate(STAGE_BYTES);
    this.shape = shape;
    this.flow = flow;
  }

  /** A stream can be used once. */
  open(): Flow {
    const { items, size } =
      this.flow ?? this.vm.raise("IllegalStateException", "stream has already been operated upon or closed");
    this.flow = undefined;
    return { items: metered(this.vm, items), size };
  }

  close(): void {
    this.flow = undefined;
  }

  /** Adds a stage that gives one item for each that it gets. */
  map(shape: Shape, change: (item: Value) => Value): StreamObject {
    const { items, size } = this.open();
    return new StreamObject(this.vm, shape, { items: mapped(items, change), size });
  }

  /** Adds a stage that may give any number of items. */
  pipe(stage: (items: Iterable<Value>) => Iterable<Value>, shape = this.shape): StreamObject {
    return new StreamObject(this.vm, shape, { items: stage(this.open().items) });
  }
}

function* mapped(items: Iterable<Value>, change: (item: Value) => Value): Generator<Value> {
  for (const item of items) yield change(item);
}

export const streamOfItems = (vm: Runtime, items: readonly Value[], shape = OBJECTS): StreamObject =>
  new StreamObject(vm, shape, { items, size: () => items.length });

export const streamOfCollection = (items: CollectionObject): StreamObject =>
  new StreamObject(items.vm, OBJECTS, { items, size: () => items.size });

/** It reads each item only when it gets there, as Java does. */
export function streamOfArray(vm: Runtime, array: ArrayObject, [start, end]: Bounds): StreamObject {
  function* items(): Generator<Value> {
    for (let index = start; index < end; index++) yield array.items[index]!;
  }
  const shape = SHAPES.find(({ primitive }) => primitive === primitiveOf(array.type.element))!;
  return new StreamObject(vm, shape, { items: items(), size: () => end - start });
}

export const charStream = (vm: Runtime, text: Text): StreamObject =>
  streamOfItems(vm, charsOf(vm, text), INTS).map(INTS, (char) => vm.convert(char as Int, "char", "i32"));

export const codePointStream = (vm: Runtime, text: Text): StreamObject =>
  streamOfItems(vm, codePointsOf(vm, charsOf(vm, text)), INTS);

export function* generated(supply: () => Value): Generator<Value> {
  for (;;) yield supply();
}
