import type { ClassType, Type } from "../../../ir/types.ts";
import type { Cursor, Runtime } from "../../../run/runtime.ts";
import type { Bool, Int, Reference, Value } from "../../../run/values.ts";
import type { Call, Members } from "../../library.ts";
import { declare, forEach } from "../core/declare.ts";
import { badArgument, requireNonNegative } from "../core/errors.ts";
import { collect, guarded, Sequence } from "../core/iteration.ts";
import { signOf } from "../core/ordering.ts";
import { sortItems } from "../core/sorting.ts";
import { clearMember, containsMember, copyTo, viewMembers } from "./interfaces.ts";
import { predicateOf } from "./row-members.ts";
import { SortedWindow } from "./sorted-window.ts";
import { HASHED, KeyedCollection, type Keying, SORTED, SortedStore, type Store } from "./stores.ts";

class SetObject extends KeyedCollection {
  open(vm: Runtime): Cursor {
    return this.walk(vm, (item) => item.key);
  }

  contains(_: Runtime, item: Value): Bool {
    return this.store.has(item);
  }

  override add(_: Runtime, item: Value): boolean {
    const isAdded = this.store.add(item, null);
    if (isAdded) this.version++;
    return isAdded;
  }

  override remove(_: Runtime, item: Value): boolean {
    if (!this.store.remove(item)) return false;
    this.version++;
    // An emptied set forgets its free slots.
    if (this.count === 0) this.clear();
    return true;
  }

  removeWhere(vm: Runtime, isUnwanted: (item: Value) => boolean): number {
    return collect(vm, this).filter((item) => isUnwanted(item) && this.remove(vm, item)).length;
  }
}

/** The distinct items of a sequence, as this set tells them apart. */
function distinct(vm: Runtime, like: Store, items: Value, parameter = "other"): Store {
  const store = like.blank();
  for (const item of collect(vm, items, parameter)) store.add(item, null);
  return store;
}

export function setOf(vm: Runtime, type: Type, empty: Store, items: Value): SetObject {
  if (empty instanceof SortedStore) {
    // It sorts before it drops repeats, which decides the one of several equal items that stays.
    const [all, itemType] = [collect(vm, items, "collection"), (type as ClassType).arguments[0]!];
    sortItems(vm, all, itemType, [0, all.length], empty.compare);
    for (const item of all) empty.add(item, null);
    return new SetObject(vm, type, empty);
  }
  return new SetObject(vm, type, distinct(vm, empty, items, "collection"));
}

const TESTS: Record<string, (shared: number, own: number, other: number) => boolean> = {
  IsSubsetOf: (shared, own) => shared === own,
  IsSupersetOf: (shared, _, other) => shared === other,
  IsProperSubsetOf: (shared, own, other) => shared === own && other > own,
  IsProperSupersetOf: (shared, own, other) => shared === other && own > other,
  Overlaps: (shared) => shared > 0,
  SetEquals: (shared, own, other) => shared === own && own === other,
};

function setMembers(name: string, keying: Keying): Members {
  const storeFor = (call: Call, comparer?: Value) => keying.create(call.vm, call.typeArgument("T"), comparer);
  return {
    [`${name}(; ${keying.comparer("T")})`]: (call, comparer?: Value) =>
      new SetObject(call.vm, call.returnType, storeFor(call, comparer)),
    [`${name}(IEnumerable<T> collection; ${keying.comparer("T")})`]: (call, items: Value, comparer?: Value) =>
      setOf(call.vm, call.returnType, storeFor(call, comparer), items),
    "bool Add(T item)": ({ vm }, self: SetObject, item: Value) => self.add(vm, item),
    "bool Remove(T item)": ({ vm }, self: SetObject, item: Value) => self.remove(vm, item),
    "int RemoveWhere(Predicate<T> match)": ({ vm }, self: SetObject, match: Value) =>
      self.removeWhere(vm, predicateOf(vm, match)),
    "bool TryGetValue(T equalValue, out T actualValue)": ({ vm }, self: SetObject, key: Value, result: Reference) => {
      const item = self.store.find(key);
      result.value = item ? item.key : vm.defaultOf(self.elementType);
      return item !== undefined;
    },
    "void UnionWith(IEnumerable<T> other)": ({ vm }, self: SetObject, other: Value) => {
      for (const item of collect(vm, other, "other")) self.add(vm, item);
    },
    "void ExceptWith(IEnumerable<T> other)": ({ vm }, self: SetObject, other: Value) => {
      for (const item of collect(vm, other, "other")) self.remove(vm, item);
    },
    "void IntersectWith(IEnumerable<T> other)": ({ vm }, self: SetObject, other: Value) => {
      const wanted = distinct(vm, self.store, other);
      self.removeWhere(vm, (item) => !vm.decide(wanted.has(item)));
    },
    "void SymmetricExceptWith(IEnumerable<T> other)": ({ vm }, self: SetObject, other: Value) => {
      const shared = self.store.blank();
      for (const item of distinct(vm, self.store, other).slots) {
        // Against another set it removes as it goes, and so reuses slots.
        if (other instanceof SetObject && self.remove(vm, item!.key)) continue;
        if (!self.add(vm, item!.key)) shared.add(item!.key, null);
      }
      self.removeWhere(vm, (item) => vm.decide(shared.has(item)));
    },
    ...forEach(Object.entries(TESTS), ([test, holds]) => ({
      [`bool ${test}(IEnumerable<T> other)`]: ({ vm }, self: SetObject, items: Value) => {
        const other = distinct(vm, self.store, items);
        return holds(other.slots.filter((item) => vm.decide(self.store.has(item!.key))).length, self.count, other.size);
      },
    })),
    "void CopyTo(T[] array)": copyTo,
    ...viewMembers("T"),
    ...containsMember("T"),
    ...clearMember,
  };
}

const sorted = (self: SetObject) => self.store as SortedStore | SortedWindow;
const INTERFACES = "ISet<T>, IReadOnlySet<T>";

export const setClasses = [
  declare(`class System.Collections.Generic.HashSet<T> : ${INTERFACES}`, () => ({
    ...setMembers("HashSet", HASHED),
    "HashSet(int capacity; IEqualityComparer<T> comparer)": (call, capacity: Int, comparer?: Value) => {
      requireNonNegative(call.vm, capacity, "capacity");
      return new SetObject(call.vm, call.returnType, HASHED.create(call.vm, call.typeArgument("T"), comparer));
    },
  })),
  declare(`class System.Collections.Generic.SortedSet<T> : ${INTERFACES}, ICollection`, () => ({
    ...setMembers("SortedSet", SORTED),
    "T Min { get }": ({ vm }, self: SetObject) => sorted(self).slots[0]?.key ?? vm.defaultOf(self.elementType),
    "T Max { get }": ({ vm }, self: SetObject) => sorted(self).slots.at(-1)?.key ?? vm.defaultOf(self.elementType),
    "IEnumerable<T> Reverse()": ({ vm }, self: SetObject) =>
      new Sequence(vm, self.elementType, () => {
        const { slots } = sorted(self);
        let index = slots.length;
        return guarded(vm, self, { next: () => slots[--index]?.key });
      }),
    "SortedSet<T> GetViewBetween(T lowerValue, T upperValue)": (
      { vm },
      self: SetObject,
      lower: Value,
      upper: Value,
    ) => {
      const store = sorted(self);
      if (signOf(vm, store.compare(lower, upper)) > 0)
        badArgument(vm, "Must be less than or equal to upperValue.", "lowerValue");
      return new SetObject(vm, self.type, new SortedWindow(vm, store, lower, upper));
    },
  })),
];
