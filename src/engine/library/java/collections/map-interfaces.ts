import { itemsOf } from "../../../run/arrays.ts";
import type { Runtime } from "../../../run/runtime.ts";
import type { ArrayObject, Value } from "../../../run/values.ts";
import type { Call, Members } from "../../library.ts";
import { ReadOnlyView, stateOf } from "../core/backing.ts";
import { declare, forEach, methods, returnedFunction } from "../core/declare.ts";
import { refuseChange } from "../core/failures.ts";
import { areEqual, castTo, orderOf } from "../core/objects.ts";
import { mapIn, readers, readOnly, views, writers } from "./access.ts";
import { immutableMap, parameterLists } from "./immutable.ts";
import { EntrySet, KeySet, MapEntry, type MapObject, Values } from "./map.ts";

/** The key's entry, if it holds that value. */
function entryHolding(self: MapObject, key: Value, value: Value): MapEntry | undefined {
  const entry = self.find(key);
  return entry && self.vm.decide(areEqual(self.vm, value, entry.value)) ? entry : undefined;
}

function computeWith(self: MapObject, key: Value, callee: Value, valueFrom: (old: Value) => Value | undefined): Value {
  self.vm.nonNull(callee);
  return self.compute(key, valueFrom);
}

const changingMembers = (): Members =>
  writers<MapObject>({
    "V put(K key, V value)": (self, key: Value, value: Value) => self.put(key, value),
    "V putIfAbsent(K key, V value)": (self, key: Value, value: Value) => self.put(key, value, true),
    "void putAll(Map<? extends K, ? extends V> other)": (self, other: Value) => self.putAll(mapIn(self.vm, other)),
    "V remove(Object key)": (self, key: Value) => self.take(key)?.value ?? null,
    "boolean remove(Object key, Object value)": (self, key: Value, value: Value) => {
      const entry = entryHolding(self, key, value);
      if (entry) self.delete(entry);
      return entry !== undefined;
    },
    "V replace(K key, V value)": (self, key: Value, value: Value) => (self.find(key) ? self.put(key, value) : null),
    "boolean replace(K key, V old, V value)": (self, key: Value, old: Value, value: Value) => {
      const isHeld = entryHolding(self, key, old) !== undefined;
      if (isHeld) self.put(key, value);
      return isHeld;
    },
    "void replaceAll(BiFunction<? super K, ? super V, ? extends V> change)": (self, change: Value) => {
      self.vm.nonNull(change);
      for (const entry of self.inVisitingOrder()) entry.value = self.vm.invoke(change, entry.key, entry.value);
    },
    "V computeIfAbsent(K key, Function<? super K, ? extends V> make)": (self, key: Value, make: Value) =>
      computeWith(self, key, make, (old) => old ?? self.vm.invoke(make, key) ?? undefined),
    "V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> change)": (
      self,
      key: Value,
      change: Value,
    ) => {
      self.vm.nonNull(change);
      return self.computeAt(self.locate(key), (old) => (old === null ? undefined : self.vm.invoke(change, key, old)));
    },
    "V compute(K key, BiFunction<? super K, ? super V, ? extends V> change)": (self, key: Value, change: Value) =>
      computeWith(self, key, change, (old) => self.vm.invoke(change, key, old)),
    "V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> combine)": (
      self,
      key: Value,
      value: Value,
      combine: Value,
    ) => self.merge(key, value, combine),
    "void clear()": (self) => self.clear(),
  });

const pairsIn = (operands: Value[]) =>
  operands.flatMap((key, index) => (index % 2 === 0 ? [{ key, value: operands[index + 1]! }] : []));

const mapMembers = (): Members => ({
  ...changingMembers(),
  ...readers<MapObject>({
    "int size()": (self) => self.size,
    "boolean isEmpty()": (self) => self.size === 0,
    "V get(Object key)": (self, key: Value) => self.get(key),
    "V getOrDefault(Object key, V otherwise)": (self, key: Value, otherwise: Value) => self.get(key, otherwise),
    "boolean containsKey(Object key)": (self, key: Value) => self.has(key),
    "boolean containsValue(Object value)": (self, value: Value) => new Values(self).contains(value),
    "void forEach(BiConsumer<? super K, ? super V> action)": (self, action: Value) => {
      self.vm.nonNull(action);
      for (const { key, value } of self.inVisitingOrder()) self.vm.invoke(action, key, value);
    },
  }),
  ...views<MapObject>({
    "Set<K> keySet()": (self) => new KeySet(self, "Set", false),
    "Collection<V> values()": (self) => new Values(self),
  }),
  "Set<Entry<K, V>> entrySet()": (_, self: Value) =>
    self instanceof ReadOnlyView ? readOnly(new EntrySet(stateOf(self), true), "Set") : new EntrySet(stateOf(self)),
  ...forEach(
    parameterLists((index) => `K k${index}, V v${index}`),
    (parameters) => ({
      [`static <K, V> Map<K, V> of(${parameters})`]: ({ vm }, ...operands: Value[]) =>
        immutableMap(vm, pairsIn(operands)),
    }),
  ),
  "static <K, V> Map<K, V> ofEntries(Entry<? extends K, ? extends V>... entries)": (
    { vm },
    entries: ArrayObject<MapEntry | null> | null,
  ) =>
    immutableMap(
      vm,
      itemsOf(vm, vm.nonNull(entries)).map((entry) => entryIn(vm, entry)),
    ),
  "static <K, V> Map<K, V> copyOf(Map<? extends K, ? extends V> map)": ({ vm }, map: Value) =>
    immutableMap(vm, mapIn(vm, map)),
  "static <K, V> Entry<K, V> entry(K key, V value)": ({ vm }, key: Value, value: Value) =>
    new MapEntry(vm, vm.nonNull(key), vm.nonNull(value), true),
});

const entryIn = (vm: Runtime, entry: Value) => castTo<MapEntry>(vm, entry, "Entry");

function comparingBy(part: "key" | "value", method: string, parameter: string): Members {
  const compare = (call: Call, comparator: Value) => {
    const { vm } = call;
    const order = orderOf(vm, comparator);
    return returnedFunction(call, (a, b) => order(entryIn(vm, a!)[part], entryIn(vm, b!)[part]));
  };
  const bounded = "K, V".replace(parameter, `${parameter} extends Comparable<? super ${parameter}>`);
  return {
    [`static <${bounded}> Comparator<Entry<K, V>> ${method}()`]: (call) => compare(call, null),
    [`static <K, V> Comparator<Entry<K, V>> ${method}(Comparator<? super ${parameter}> comparator)`]: (
      call,
      comparator: Value,
    ) => compare(call, call.vm.nonNull(comparator)),
  };
}

const entryMembers = (): Members => ({
  ...methods<MapEntry>({
    "K getKey()": (self) => self.key,
    "V getValue()": (self) => self.value,
    "V setValue(V value)": (self, value: Value) => {
      const old = self.isReadOnly ? refuseChange(self.vm) : self.value;
      self.value = value;
      return old;
    },
  }),
  ...comparingBy("key", "comparingByKey", "K"),
  ...comparingBy("value", "comparingByValue", "V"),
  "static <K, V> Entry<K, V> copyOf(Entry<? extends K, ? extends V> entry)": ({ vm }, entry: Value) =>
    new MapEntry(vm, vm.nonNull(entryIn(vm, entry).key), vm.nonNull(entryIn(vm, entry).value), true),
});

export const mapInterfaces = [
  declare("interface java.util.Map<K, V>", mapMembers),
  declare("interface java.util.Map.Entry<K, V>", entryMembers),
  declare("abstract class java.util.AbstractMap<K, V> implements Map<K, V>"),
  ...Object.entries({ SimpleEntry: false, SimpleImmutableEntry: true }).map(([name, isReadOnly]) =>
    declare(`class java.util.AbstractMap.${name}<K, V> implements Entry<K, V>, Serializable`, () => ({
      [`${name}(K key, V value)`]: ({ vm }, key: Value, value: Value) => new MapEntry(vm, key, value, isReadOnly, name),
      [`${name}(Entry<? extends K, ? extends V> entry)`]: ({ vm }, entry: Value) =>
        new MapEntry(vm, entryIn(vm, entry).key, entryIn(vm, entry).value, isReadOnly, name),
    })),
  ),
];
