import { asSupertype } from "../../../ir/hierarchy.ts";
import { type ClassType, PRIMITIVES, type Type } from "../../../ir/types.ts";
import { itemsOf } from "../../../run/arrays.ts";
import { slotBytes } from "../../../run/costs.ts";
import type { Cursor, Runtime } from "../../../run/runtime.ts";
import { charsOf, lengthOf } from "../../../run/text.ts";
import { ArrayObject, type Bool, type Int, isText, type Value } from "../../../run/values.ts";
import type { Call } from "../../library.ts";
import { invalidOperation, required } from "./errors.ts";
import { Collection, copyOf, Enumerable, type Indexed, LibraryObject } from "./objects.ts";

/** What the closures behind a sequence or an enumerator hold on to. */
const CLOSURE_BYTES = 256;

export const cursorOver = (items: readonly Value[]): Cursor => {
  let index = 0;
  return { next: () => items[index++] };
};

export function cursorOf(vm: Runtime, iterator: Iterator<Value, unknown>): Cursor {
  let isRunning = false;
  const resume = (method: "next" | "return") => {
    if (isRunning) vm.unsupported("a query that uses its own enumerator");
    isRunning = true;
    try {
      const step = iterator[method]?.();
      return step?.done === false ? step.value : undefined;
    } finally {
      isRunning = false;
    }
  };
  return { next: () => resume("next"), dispose: () => void resume("return") };
}

/** A cursor that fails once its collection has changed. */
export function guarded(vm: Runtime, collection: { version: number }, cursor: Cursor): Cursor {
  const { version } = collection;
  return {
    next: () =>
      collection.version === version
        ? cursor.next()
        : invalidOperation(vm, "Collection was modified; enumeration operation may not execute."),
  };
}

/** A lazy IEnumerable<T>: a LINQ operator's result, or what an iterator returns. */
export class Sequence extends Enumerable {
  readonly open: () => Cursor;

  constructor(vm: Runtime, elementType: Type, open: () => Cursor, className = "Sequence") {
    super(vm, vm.library.classType(className, elementType));
    vm.allocate(CLOSURE_BYTES);
    this.open = open;
  }
}

export class Enumerator extends LibraryObject {
  current: Value;
  readonly cursor: Cursor;

  constructor(vm: Runtime, elementType: Type, cursor: Cursor) {
    super(vm, vm.library.classType("Enumerator", elementType));
    vm.allocate(CLOSURE_BYTES);
    this.cursor = cursor;
    this.current = vm.defaultOf(elementType);
  }
}

/** The interface of that name, such as IEnumerable<T>, as the value implements it. */
function interfaceOf(vm: Runtime, value: Value, name: string, arity = 1): ClassType | undefined {
  const definition = vm.library.findClass(`System.Collections.Generic.${name}`, arity)!;
  return asSupertype(vm.library.classOf(vm.typeOf(value)), definition);
}

export function elementTypeOf(vm: Runtime, source: Value): Type {
  if (isText(source)) return PRIMITIVES.char;
  if (source instanceof ArrayObject) return source.type.element;
  if (source instanceof Enumerable) return source.elementType;
  return interfaceOf(vm, source, "IEnumerable")?.arguments[0] ?? vm.library.object;
}

function cursorOfEnumerator(vm: Runtime, enumerator: Value): Cursor {
  if (enumerator instanceof Enumerator) return enumerator.cursor;
  const plain = vm.library.classType("IEnumerator");
  const typed = interfaceOf(vm, vm.nonNull(enumerator), "IEnumerator") ?? plain;
  const disposable = vm.library.classType("IDisposable");
  return {
    next: () =>
      vm.decide(vm.callVirtual(plain, enumerator, "MoveNext") as Bool)
        ? vm.callVirtual(typed, enumerator, "get_Current")
        : undefined,
    dispose() {
      if (vm.isInstance(enumerator, disposable)) vm.callVirtual(disposable, enumerator, "Dispose");
    },
  };
}

/** What a class that implements no IEnumerable offers to `foreach`. */
function cursorByPattern(vm: Runtime, source: Value): Cursor {
  const enumerator = vm.callMethod(source, "GetEnumerator");
  if (vm.isInstance(enumerator, vm.library.classType("IEnumerator"))) return cursorOfEnumerator(vm, enumerator);
  return {
    next: () =>
      vm.decide(vm.callMethod(enumerator, "MoveNext") as Bool) ? vm.callMethod(enumerator, "get_Current") : undefined,
  };
}

/** Its items have the type that `elementTypeOf` gives. */
export function iterate(vm: Runtime, source: Value): Cursor {
  vm.charge(1);
  if (source instanceof Enumerable) return source.open(vm);
  if (source instanceof ArrayObject) {
    const items = itemsOf(vm, source);
    let index = 0;
    return { next: () => (index < items.length ? copyOf(vm, items[index++] as Value) : undefined) };
  }
  if (isText(source)) return cursorOver(charsOf(vm, source));
  const owner = interfaceOf(vm, vm.nonNull(source), "IEnumerable") ?? vm.library.classType("IEnumerable");
  if (!vm.isInstance(source, owner)) return cursorByPattern(vm, source);
  return cursorOfEnumerator(vm, vm.callVirtual(owner, source, "GetEnumerator"));
}

class Walk implements IterableIterator<Value> {
  private readonly vm: Runtime;
  private cursor: Cursor | undefined;

  constructor(vm: Runtime, cursor: Cursor) {
    this.vm = vm;
    this.cursor = cursor;
  }

  next(): IteratorResult<Value> {
    this.vm.charge(1);
    const value = this.cursor?.next();
    return value === undefined ? this.return() : { done: false, value };
  }

  return(): IteratorResult<Value> {
    const { cursor } = this;
    this.cursor = undefined;
    cursor?.dispose?.();
    return { done: true, value: undefined };
  }

  [Symbol.iterator](): this {
    return this;
  }
}

/** For a `for...of`. It charges each item and disposes of the cursor. */
export const each = (vm: Runtime, source: Value): Walk => new Walk(vm, iterate(vm, source));

/** All the items, in a list of the caller's own. */
export function collect(vm: Runtime, source: Value, parameter = "source"): Value[] {
  const items: Value[] = [];
  const bytesEach = slotBytes(elementTypeOf(vm, required(vm, source, parameter)));
  for (const item of each(vm, source)) {
    vm.allocate(bytesEach);
    items.push(item);
  }
  return items;
}

/** All the items of an IEnumerable, boxed. */
export function collectObjects(vm: Runtime, source: Value, parameter: string): Value[] {
  const type = elementTypeOf(vm, required(vm, source, parameter));
  return collect(vm, source).map((item) => vm.box(item, type));
}

export function indexedOf(vm: Runtime, source: Value): Indexed | undefined {
  if (!(source instanceof ArrayObject)) return source instanceof Enumerable ? source.indexed?.() : undefined;
  return { count: () => itemsOf(vm, source).length, at: (index) => copyOf(vm, source.items[index] as Value) };
}

/** The number of items, if it is known without walking them. */
export function knownCount(source: Value): Int | undefined {
  if (isText(source)) return lengthOf(source);
  if (source instanceof ArrayObject) return source.length;
  return source instanceof Collection ? source.count : undefined;
}

export function getEnumerator({ vm }: Call, source: Value): Enumerator {
  return new Enumerator(vm, elementTypeOf(vm, source), iterate(vm, source));
}

/** A cursor that computes its items when the first is asked for. */
export function deferred(compute: () => readonly Value[]): Cursor {
  let cursor: Cursor | undefined;
  return {
    next() {
      cursor ??= cursorOver(compute());
      return cursor.next();
    },
  };
}
