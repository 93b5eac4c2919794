import { itemsOf } from "../../../run/arrays.ts";
import type { Runtime } from "../../../run/runtime.ts";
import type { ArrayObject, Value } from "../../../run/values.ts";
import type { Members } from "../../library.ts";
import { forEach } from "../core/declare.ts";
import { illegalArgument } from "../core/failures.ts";
import { gather, textOf } from "../core/objects.ts";
import { collectionIn, readOnly } from "./access.ts";
import { HashMapObject, newHashSet } from "./hash-map.ts";
import { ArrayListObject } from "./list.ts";

/** The most items that `of` takes without an array. */
const MAX_LISTED = 10;
/** Java shuffles these collections afresh in each run, so any order is a true one. */
const AS_GIVEN = { order: "insertion", rejectsNull: true } as const;

export function immutableList(vm: Runtime, source: Iterable<Value>, rejectsNull = true): Value {
  const items = gather(vm, source);
  // Java holds one or two items in fields, and any other number in an array.
  const isBareArray = items.length === 0 || items.length > 2;
  return readOnly(new ArrayListObject(vm, items, "List", { rejectsNull, isBareArray }), "List");
}

export function immutableSet(vm: Runtime, items: Iterable<Value>, rejectsRepeats = false): Value {
  const set = newHashSet(vm, "Set", AS_GIVEN);
  for (const item of items) {
    if (!set.add(item) && rejectsRepeats) illegalArgument(vm, "duplicate element: ", textOf(vm, item));
  }
  return readOnly(set, "Set");
}

export function immutableMap(vm: Runtime, entries: Iterable<{ key: Value; value: Value }>): Value {
  const map = new HashMapObject(vm, "Map", AS_GIVEN);
  for (const { key, value } of entries) {
    if (map.put(key, value) !== null) illegalArgument(vm, "duplicate key: ", textOf(vm, key));
  }
  return readOnly(map, "Map");
}

/** The parameter lists of each length that `of` has. */
export const parameterLists = (parameter: (index: number) => string): string[] =>
  Array.from({ length: MAX_LISTED + 1 }, (_, count) =>
    Array.from({ length: count }, (_, index) => parameter(index)).join(", "),
  );

/** `of` and `copyOf`. `make` is told whether the items were listed one by one. */
export function factoryMembers(
  className: string,
  make: (vm: Runtime, items: Iterable<Value>, isListed: boolean) => Value,
): Members {
  const opening = `static <E> ${className}<E>`;
  return {
    ...forEach(
      parameterLists((index) => `E e${index}`),
      (parameters) => ({
        [`${opening} of(${parameters})`]: ({ vm }, ...items: Value[]) => make(vm, items, true),
      }),
    ),
    [`${opening} of(E... items)`]: ({ vm }, items: ArrayObject | null) =>
      make(vm, itemsOf(vm, vm.nonNull(items)), true),
    [`${opening} copyOf(Collection<? extends E> items)`]: ({ vm }, items: Value) =>
      make(vm, collectionIn(vm, items), false),
  };
}
