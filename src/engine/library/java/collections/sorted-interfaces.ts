import type { Bool, Value } from "../../../run/values.ts";
import type { Members } from "../../library.ts";
import { declare, forEach } from "../core/declare.ts";
import { noSuchElement } from "../core/failures.ts";
import type { LibraryObject } from "../core/objects.ts";
import { readers, views, writers } from "./access.ts";
import { KeySet, type MapEntry } from "./map.ts";
import type { Bound, TreeMapObject } from "./tree-map.ts";

/** A sorted map or a sorted set, each of which is a face of a TreeMapObject. */
interface Flavor<Self extends LibraryObject> {
  word: "Map" | "Set";
  key: "K" | "E";
  typeArguments: string;
  /** Ends the names of the members that give a key. */
  keySuffix: string;
  mapOf(self: Self): TreeMapObject;
  viewOf(self: Self, map: TreeMapObject): LibraryObject;
}

const MAP: Flavor<TreeMapObject> = {
  word: "Map",
  key: "K",
  typeArguments: "<K, V>",
  keySuffix: "Key",
  mapOf: (self) => self,
  viewOf: (_, map) => map,
};
const SET: Flavor<KeySet<TreeMapObject>> = {
  word: "Set",
  key: "E",
  typeArguments: "<E>",
  keySuffix: "",
  mapOf: (self) => self.map,
  viewOf: (self, map) => new KeySet(map, "NavigableSet", self.canAdd),
};

const ENDS = Object.entries({ First: false, Last: true });
const NEIGHBOURS = Object.entries({
  lower: { isAfter: false, isInclusive: false },
  floor: { isAfter: false, isInclusive: true },
  ceiling: { isAfter: true, isInclusive: true },
  higher: { isAfter: true, isInclusive: false },
});

function takeEnd(map: TreeMapObject, isLast: boolean): MapEntry | undefined {
  const entry = map.end(isLast);
  if (entry) map.delete(entry);
  return entry;
}

const snapshotOf = (entry: MapEntry | undefined): Value => entry?.snapshot() ?? null;

function sortedMembers<Self extends LibraryObject>({
  word,
  key,
  typeArguments,
  keySuffix,
  mapOf,
  viewOf,
}: Flavor<Self>): Members {
  const type = `Sorted${word}${typeArguments}`;
  const between = (self: Self, from: Value | undefined, to: Value | undefined) =>
    viewOf(
      self,
      mapOf(self).between(
        from === undefined ? from : { key: from, isInclusive: true },
        to === undefined ? to : { key: to, isInclusive: false },
      ),
    );
  return {
    ...readers<Self>({ [`Comparator<? super ${key}> comparator()`]: (self) => mapOf(self).comparator }),
    ...forEach(ENDS, ([end, isLast]) =>
      readers<Self>({
        [`${key} ${end.toLowerCase()}${keySuffix}()`]: (self) =>
          (mapOf(self).end(isLast) ?? noSuchElement(self.vm)).key,
      }),
    ),
    ...views<Self>({
      [`${type} sub${word}(${key} from, ${key} to)`]: between,
      [`${type} head${word}(${key} to)`]: (self, to: Value) => between(self, undefined, to),
      [`${type} tail${word}(${key} from)`]: (self, from: Value) => between(self, from, undefined),
    }),
  };
}

function navigableMembers<Self extends LibraryObject>({
  word,
  key,
  typeArguments,
  keySuffix,
  mapOf,
  viewOf,
}: Flavor<Self>): Members {
  const type = `Navigable${word}${typeArguments}`;
  const bound = ({ vm }: Self, at: Value, isInclusive: Bool): Bound => ({
    key: at,
    isInclusive: vm.decide(isInclusive),
  });
  return {
    ...forEach(NEIGHBOURS, ([name, { isAfter, isInclusive }]) =>
      readers<Self>({
        [`${key} ${name}${keySuffix}(${key} key)`]: (self, at: Value) =>
          mapOf(self).nearest({ key: at, isInclusive }, isAfter)?.key ?? null,
      }),
    ),
    ...views<Self>({
      [`${type} descending${word}()`]: (self) => viewOf(self, mapOf(self).descending()),
      [`${type} sub${word}(${key} from, boolean hasFrom, ${key} to, boolean hasTo)`]: (
        self,
        from: Value,
        hasFrom: Bool,
        to: Value,
        hasTo: Bool,
      ) => viewOf(self, mapOf(self).between(bound(self, from, hasFrom), bound(self, to, hasTo))),
      [`${type} head${word}(${key} to, boolean hasTo)`]: (self, to: Value, hasTo: Bool) =>
        viewOf(self, mapOf(self).between(undefined, bound(self, to, hasTo))),
      [`${type} tail${word}(${key} from, boolean hasFrom)`]: (self, from: Value, hasFrom: Bool) =>
        viewOf(self, mapOf(self).between(bound(self, from, hasFrom), undefined)),
    }),
  };
}

export const sortedInterfaces = [
  declare("interface java.util.SortedMap<K, V> extends Map<K, V>", () => sortedMembers(MAP)),
  declare("interface java.util.SortedSet<E> extends Set<E>", () => sortedMembers(SET)),
  declare("interface java.util.NavigableMap<K, V> extends SortedMap<K, V>", () => ({
    ...navigableMembers(MAP),
    ...forEach(NEIGHBOURS, ([name, { isAfter, isInclusive }]) =>
      readers<TreeMapObject>({
        [`Entry<K, V> ${name}Entry(K key)`]: (self, key: Value) =>
          snapshotOf(self.nearest({ key, isInclusive }, isAfter)),
      }),
    ),
    ...forEach(ENDS, ([end, isLast]) => ({
      ...readers<TreeMapObject>({
        [`Entry<K, V> ${end.toLowerCase()}Entry()`]: (self) => snapshotOf(self.end(isLast)),
      }),
      ...writers<TreeMapObject>({ [`Entry<K, V> poll${end}Entry()`]: (self) => snapshotOf(takeEnd(self, isLast)) }),
    })),
    ...views<TreeMapObject>({
      "NavigableSet<K> navigableKeySet()": (self) => new KeySet(self, "NavigableSet", false),
      "NavigableSet<K> descendingKeySet()": (self) => new KeySet(self.descending(), "NavigableSet", false),
    }),
  })),
  declare("interface java.util.NavigableSet<E> extends SortedSet<E>", () => ({
    ...navigableMembers(SET),
    ...forEach(ENDS, ([end, isLast]) =>
      writers<KeySet<TreeMapObject>>({ [`E poll${end}()`]: (self) => takeEnd(self.map, isLast)?.key ?? null }),
    ),
    ...views<KeySet<TreeMapObject>>({
      "Iterator<E> descendingIterator()": (self) => self.map.descending().iteratorOf((entry) => entry.key),
    }),
  })),
];
