import type { Cursor, Runtime } from "../../../run/runtime.ts";
import { type Bool, Instance, type Value } from "../../../run/values.ts";
import type { Members } from "../../library.ts";
import { libraryStateOf } from "../core/backing.ts";
import { libraryType } from "../core/objects.ts";
import { CollectionObject, IteratorObject } from "./collection.ts";

/** Walks an Iterator, the library's or the program's. */
export function cursorOf(vm: Runtime, iterator: Value): Cursor {
  if (iterator instanceof IteratorObject) return { next: () => (iterator.hasNext() ? iterator.next() : undefined) };
  const call = (name: string) => vm.callVirtual(libraryType(vm, "Iterator"), vm.nonNull(iterator), name);
  return { next: () => (vm.decide(call("hasNext") as Bool) ? call("next") : undefined) };
}

export function iterate(vm: Runtime, iterable: Value): Cursor {
  const state = libraryStateOf(vm.nonNull(iterable));
  const mayOverride = iterable instanceof Instance && !iterable.type.definition.isLibrary;
  if (state instanceof CollectionObject && !mayOverride) return cursorOf(vm, state.iterator());
  return cursorOf(vm, vm.callVirtual(libraryType(vm, "Iterable"), iterable, "iterator"));
}

function* itemsAt(vm: Runtime, cursor: Cursor): Generator<Value> {
  for (let item = cursor.next(); item !== undefined; item = cursor.next()) {
    vm.charge(1);
    yield item;
  }
}

export const itemsFrom = (vm: Runtime, iterable: Value): Iterable<Value> => itemsAt(vm, iterate(vm, iterable));

export function consumeAll(vm: Runtime, items: Iterable<Value>, action: Value): void {
  vm.nonNull(action);
  for (const item of items) vm.invoke(action, item);
}

/** Iterable's own `forEach`. The classes that keep it miss a change made at the last item, as a loop does. */
export const loopingForEach = (item: string): Members => ({
  [`void forEach(Consumer<? super ${item}> action)`]: ({ vm }, self: Value, action: Value) =>
    drain(vm, iterate(vm, self), action),
});

export const drain = (vm: Runtime, cursor: Cursor, action: Value): void => consumeAll(vm, itemsAt(vm, cursor), action);
