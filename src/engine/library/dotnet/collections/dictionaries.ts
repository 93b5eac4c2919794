import type { ClassType } from "../../../ir/types.ts";
import type { Runtime } from "../../../run/runtime.ts";
import { type Bool, type Int, Reference, type Value } from "../../../run/values.ts";
import type { Call, Members } from "../../library.ts";
import { declare, forEach } from "../core/declare.ts";
import { required, requireNonNegative, within } from "../core/errors.ts";
import { collect, getEnumerator } from "../core/iteration.ts";
import { DictionaryObject, DictionaryView } from "./dictionary-object.ts";
import { clearMember, viewMembers } from "./interfaces.ts";
import { indexOfItem, ReadOnlyList } from "./list-object.ts";
import { HASHED, type Item, type Keying, SORTED, type SortedStore } from "./stores.ts";

const PARTS = [
  ["Keys", "K", "key"],
  ["Values", "V", "value"],
] as const;

function give(vm: Runtime, self: DictionaryObject, item: Item | undefined, result: Reference): boolean {
  result.value = item ? item.value : vm.defaultOf(self.typeOf("value"));
  return item !== undefined;
}

const create = (keying: Keying, call: Call, comparer?: Value) =>
  new DictionaryObject(call.vm, call.returnType, keying.create(call.vm, call.typeArgument("K"), comparer));

function copying(keying: Keying) {
  return (call: Call, pairs: Value, comparer?: Value) => {
    const dictionary = create(keying, call, comparer);
    for (const pair of collect(call.vm, pairs, "dictionary")) dictionary.add(call.vm, pair);
    return dictionary;
  };
}

const sizedConstructor = (name: string, keying: Keying): Members => ({
  [`${name}(int capacity; ${keying.comparer("K")})`]: (call, capacity: Int, comparer?: Value) => {
    requireNonNegative(call.vm, capacity, "capacity");
    return create(keying, call, comparer);
  },
});

/** What all dictionaries have, Hashtable too. */
export const keyedMembers = (key: string, value: string): Members => ({
  "int Count { get }": (_, self: DictionaryObject) => self.count,
  [`${value} this[${key} key] { set }`]: (_, self: DictionaryObject, wanted: Value, stored: Value) =>
    self.set(wanted, stored),
  [`void Add(${key} key, ${value} value)`]: (_, self: DictionaryObject, wanted: Value, stored: Value) =>
    self.insert(wanted, stored),
  [`bool ContainsKey(${key} key)`]: (_, self: DictionaryObject, wanted: Value) => self.has(wanted),
  [`bool ContainsValue(${value} value)`]: ({ vm }, self: DictionaryObject, stored: Value) =>
    new DictionaryView(vm, self, "value").contains(vm, stored),
  ...clearMember,
});

const dictionaryMembers = (name: string, keying: Keying): Members => ({
  [`${name}(; ${keying.comparer("K")})`]: (call, comparer?: Value) => create(keying, call, comparer),
  [`${name}(IDictionary<K, V> dictionary; ${keying.comparer("K")})`]: copying(keying),
  "V this[K key] { get }": ({ vm }, self: DictionaryObject, key: Value) =>
    (self.find(key) ?? vm.raise("KeyNotFoundException")).value,
  "bool TryGetValue(K key, out V value)": ({ vm }, self: DictionaryObject, key: Value, result: Reference) =>
    give(vm, self, self.find(key), result),
  "bool Remove(K key)": (_, self: DictionaryObject, key: Value) => self.delete(key) !== undefined,
  // ICollection's Remove, which would otherwise be taken for the one above.
  "protected bool Remove(KeyValuePair<K, V> item)": ({ vm }, self: DictionaryObject, pair: Value) =>
    self.remove(vm, pair),
  "IEnumerator<KeyValuePair<K, V>> GetEnumerator()": getEnumerator,
  ...keyedMembers("K", "V"),
});

const viewProperties = (): Members =>
  forEach(PARTS, ([name, type, part]) => ({
    [`DictionaryView<${type}> ${name} { get }`]: ({ vm }, self: DictionaryObject) => new DictionaryView(vm, self, part),
  }));

/** A SortedList's keys or values as they are now. */
function snapshot(vm: Runtime, self: DictionaryObject, part: keyof Item): ReadOnlyList {
  const type = vm.library.classType("ReadOnlyCollection", self.typeOf(part));
  return new ReadOnlyList(vm, type, collect(vm, new DictionaryView(vm, self, part)));
}

const sortedListMembers = (): Members => ({
  ...forEach(PARTS, ([name, type, part]) => ({
    [`IList<${type}> ${name} { get }`]: ({ vm }, self: DictionaryObject) => snapshot(vm, self, part),
  })),
  "int IndexOfKey(K key)": ({ vm }, self: DictionaryObject, key: Value) =>
    Math.max(-1, (self.store as SortedStore).locate(required(vm, key, "key"))),
  "int IndexOfValue(V value)": (call, self: DictionaryObject, value: Value) =>
    indexOfItem(call, snapshot(call.vm, self, "value"), value),
  "void RemoveAt(int index)": ({ vm }, self: DictionaryObject, index: Int) => {
    (self.store as SortedStore).removeAt(within(vm, index, 0, self.count - 1, "index"));
    self.version++;
  },
});

const header = (name: string) =>
  `class System.Collections.Generic.${name}<K, V> : IDictionary<K, V>, IReadOnlyDictionary<K, V>, ICollection`;

export const dictionaryClasses = [
  declare(header("Dictionary"), () => ({
    ...dictionaryMembers("Dictionary", HASHED),
    ...sizedConstructor("Dictionary", HASHED),
    ...viewProperties(),
    "Dictionary(IEnumerable<KeyValuePair<K, V>> collection; IEqualityComparer<K> comparer)": copying(HASHED),
    "bool TryAdd(K key, V value)": (_, self: DictionaryObject, key: Value, value: Value) => self.tryAdd(key, value),
    "bool Remove(K key, out V value)": ({ vm }, self: DictionaryObject, key: Value, result: Reference) =>
      give(vm, self, self.delete(key), result),
  })),
  declare(header("SortedDictionary"), () => ({
    ...dictionaryMembers("SortedDictionary", SORTED),
    ...viewProperties(),
  })),
  declare(header("SortedList"), () => ({
    ...dictionaryMembers("SortedList", SORTED),
    ...sizedConstructor("SortedList", SORTED),
    ...sortedListMembers(),
  })),
  declare(
    "sealed class System.Linq.Enumerable.DictionaryView<T> : ICollection<T>, IReadOnlyCollection<T>, ICollection",
    () => viewMembers("T"),
  ),
  declare("static class System.Collections.Generic.CollectionExtensions", () => ({
    "static V GetValueOrDefault<K, V>(this IReadOnlyDictionary<K, V> dictionary, K key; V defaultValue)": (
      { vm, returnType, parameterTypes },
      self: Value,
      key: Value,
      otherwise: Value = vm.defaultOf(returnType),
    ) => {
      const result = new Reference([null], 0);
      return vm.decide(
        vm.callVirtual(
          parameterTypes[0] as ClassType,
          required(vm, self, "dictionary"),
          "TryGetValue",
          key,
          result,
        ) as Bool,
      )
        ? result.value
        : otherwise;
    },
    "static bool TryAdd<K, V>(this IDictionary<K, V> dictionary, K key, V value)": (
      { vm, parameterTypes },
      self: Value,
      key: Value,
      value: Value,
    ) => {
      const owner = parameterTypes[0] as ClassType;
      if (vm.decide(vm.callVirtual(owner, required(vm, self, "dictionary"), "ContainsKey", key) as Bool)) return false;
      vm.callVirtual(owner, self, "Add", key, value);
      return true;
    },
  })),
];
