import type { Cursor, Runtime } from "../../../run/runtime.ts";
import type { Int, Value } from "../../../run/values.ts";
import { reserve } from "../../shared/logic.ts";
import { declare } from "../core/declare.ts";
import { hashOf } from "../core/equality.ts";
import { MAX_INT, requireNonNegative } from "../core/errors.ts";
import { getEnumerator } from "../core/iteration.ts";
import { keyedMembers } from "./dictionaries.ts";
import { DictionaryObject, DictionaryView } from "./dictionary-object.ts";
import { HASHED, type Item } from "./stores.ts";

const SIZES = [3, 7, 17, 37, 89, 197, 431, 919, 1931, 4049, 8419, 17519, 36353, 75431, 156437, 324449, 672827];
const LOAD_FACTOR = 0.72;
const STRIDE_PRIME = 101;

/** Lays the items out by double hashing as .NET's table would, had it started small and lost no item. */
function bucketsOf(vm: Runtime, items: readonly (Item | undefined)[]): (Item | undefined)[] {
  let buckets: (Item | undefined)[] = [];
  const place = (item: Item | undefined) => {
    if (!item) return;
    const seed = vm.pin(hashOf(vm, item.key)) & MAX_INT;
    const stride = 1 + ((Math.imul(seed, STRIDE_PRIME) >>> 0) % (buckets.length - 1));
    let at = seed % buckets.length;
    for (; buckets[at]; at = (at + stride) % buckets.length) vm.charge(1);
    buckets[at] = item;
  };
  items.filter(Boolean).forEach((item, count) => {
    if (count >= Math.floor(buckets.length * LOAD_FACTOR)) {
      const [old, size] = [
        buckets,
        SIZES.find((prime) => prime > buckets.length) ?? vm.unsupported("so large a Hashtable"),
      ];
      reserve(vm, size);
      buckets = new Array(size).fill(undefined);
      old.forEach(place);
    }
    place(item);
  });
  return buckets;
}

class HashtableObject extends DictionaryObject {
  override walk(vm: Runtime, show: (item: Item) => Value): Cursor {
    return super.walk(vm, show, bucketsOf(vm, this.store.slots).reverse());
  }
}

export const hashtableClass = declare(
  "class System.Collections.Hashtable : ICollection",
  () => ({
    "Hashtable(; int capacity)": ({ vm, returnType }, capacity: Int = 0) => {
      requireNonNegative(vm, capacity, "capacity");
      return new HashtableObject(vm, returnType, HASHED.create(vm, vm.library.object));
    },
    "object this[object key] { get }": (_, self: HashtableObject, key: Value) => self.find(key)?.value ?? null,
    "bool Contains(object key)": (_, self: HashtableObject, key: Value) => self.has(key),
    "void Remove(object key)": (_, self: HashtableObject, key: Value) => self.delete(key),
    "ICollection Keys { get }": ({ vm }, self: HashtableObject) => new DictionaryView(vm, self, "key"),
    "ICollection Values { get }": ({ vm }, self: HashtableObject) => new DictionaryView(vm, self, "value"),
    "IEnumerator GetEnumerator()": getEnumerator,
    ...keyedMembers("object", "object"),
  }),
  { unsupportedMembers: [".ctor"] },
);
