import { itemsOf } from "../../../run/arrays.ts";
import type { Runtime } from "../../../run/runtime.ts";
import type { ArrayObject, Int, Value } from "../../../run/values.ts";
import type { Call, Members } from "../../library.ts";
import { choose, findIndex, forAll, forSome, reserve } from "../../shared/logic.ts";
import { collectionIn, readOnly } from "../collections/access.ts";
import type { CollectionObject } from "../collections/collection.ts";
import { HashMapObject, hashSetOf } from "../collections/hash-map.ts";

import { ArrayListObject, type ListObject } from "../collections/list.ts";
import { binarySearch } from "../collections/sorting.ts";
import { reversedComparator } from "../collections/tree-map.ts";
import { requiredState, writableState } from "../core/backing.ts";
import { declare, forEach, overloads } from "../core/declare.ts";
import { concreteCount, illegalArgument, noSuchElement } from "../core/failures.ts";
import { areEqual, isNegative, isPositive, orderOf } from "../core/objects.ts";
import { type RandomObject, unseededRandom } from "./random.ts";

const listIn = (vm: Runtime, list: Value): ListObject => requiredState(vm, list);
const writable = (vm: Runtime, list: Value): ListObject => writableState(vm.nonNull(list));

/** Java changes a list item by item, so a read-only one that is too short to change is not refused. */
function rearrange(vm: Runtime, list: Value, leastSize: number, change: (items: Value[]) => Value[]): void {
  if (listIn(vm, list).size >= leastSize) writable(vm, list).rewrite(change);
}

function best(vm: Runtime, items: Value, comparator: Value, isBetter: typeof isNegative): Value {
  const order = orderOf(vm, comparator);
  const all = collectionIn(vm, items).toItems();
  return all.length > 0
    ? all.reduce((kept, item) => (isBetter(vm, order(item, kept)) ? item : kept))
    : noSuchElement(vm);
}

function shuffle(items: Value[], random: RandomObject): Value[] {
  for (let last = items.length - 1; last > 0; last--) {
    const other = random.below(last + 1);
    [items[last], items[other]] = [items[other]!, items[last]!];
  }
  return items;
}

function subListSearch(vm: Runtime, list: Value, part: Value, step: 1 | -1): Int {
  const [items, wanted] = [listIn(vm, list).toItems(), listIn(vm, part).toItems()];
  const last = items.length - wanted.length;
  const isAt = (start: number) =>
    forAll(vm, wanted.length, (index) => areEqual(vm, wanted[index]!, items[start + index]!));
  return step > 0 ? findIndex(vm, 0, last, 1, isAt) : findIndex(vm, last, 0, -1, isAt);
}

const changingMembers = (): Members => ({
  ...overloads(
    [
      "static <T extends Comparable<? super T>> void sort(List<T> list)",
      "static <T> void sort(List<T> list, Comparator<? super T> comparator)",
    ],
    ({ vm }: Call, list: Value, comparator: Value = null) => writable(vm, list).sort(orderOf(vm, comparator)),
  ),
  "static void reverse(List<?> list)": ({ vm }, list: Value) => rearrange(vm, list, 2, (items) => items.reverse()),
  ...overloads(
    ["static void shuffle(List<?> list)", "static void shuffle(List<?> list, Random random)"],
    ({ vm }: Call, list: Value, random?: RandomObject | null) =>
      rearrange(vm, list, 2, (items) => shuffle(items, random === undefined ? unseededRandom(vm) : vm.nonNull(random))),
  ),
  "static void rotate(List<?> list, int distance)": ({ vm }, list: Value, distance: Int) => {
    const size = listIn(vm, list).size || 1;
    const split = -choose(vm, vm.ops.i32.remainder(distance, size), -size, size);
    if (split !== 0) writable(vm, list).rewrite((items) => items.slice(split).concat(items.slice(0, split)));
  },
  "static <T> void fill(List<? super T> list, T item)": ({ vm }, list: Value, item: Value) =>
    rearrange(vm, list, 1, (items) => items.fill(item)),
  "static <T> void copy(List<? super T> target, List<? extends T> source)": ({ vm }, target: Value, source: Value) => {
    const copied = listIn(vm, source).toItems();
    if (copied.length > listIn(vm, target).size) vm.raise("IndexOutOfBoundsException", "Source does not fit in dest");
    if (copied.length > 0) writable(vm, target).rewrite(() => copied);
  },
  "static void swap(List<?> list, int i, int j)": ({ vm }, list: Value, i: Int, j: Int) => {
    const first = listIn(vm, list).checkIndex(i);
    const target = writable(vm, list);
    target.put(first, target.swapIn(target.checkIndex(j), target.at(first)));
  },
  "static <T> boolean replaceAll(List<T> list, T old, T item)": ({ vm }, list: Value, old: Value, item: Value) => {
    const isFound = vm.decide(listIn(vm, list).contains(old));
    if (isFound)
      writable(vm, list).rewrite((items) => items.map((each) => (vm.decide(areEqual(vm, old, each)) ? item : each)));
    return isFound;
  },
  "static <T> boolean addAll(Collection<? super T> target, T... items)": (
    { vm },
    target: Value,
    array: ArrayObject | null,
  ) => {
    const items = itemsOf(vm, vm.nonNull(array));
    return items.length > 0 && writableState<CollectionObject>(vm.nonNull(target)).addAll([...items]);
  },
});

const searchingMembers = (): Members => ({
  ...forEach(Object.entries({ min: isNegative, max: isPositive }), ([name, isBetter]) =>
    overloads(
      [
        `static <T extends Object & Comparable<? super T>> T ${name}(Collection<? extends T> items)`,
        `static <T> T ${name}(Collection<? extends T> items, Comparator<? super T> comparator)`,
      ],
      ({ vm }: Call, items: Value, comparator: Value = null) => best(vm, items, comparator, isBetter),
    ),
  ),
  ...overloads(
    [
      "static <T> int binarySearch(List<? extends Comparable<? super T>> list, T key)",
      "static <T> int binarySearch(List<? extends T> list, T key, Comparator<? super T> comparator)",
    ],
    ({ vm }: Call, list: Value, key: Value, comparator: Value = null) => {
      const [items, order] = [listIn(vm, list), orderOf(vm, comparator)];
      return binarySearch(vm, 0, items.size, (index) => order(items.at(index), key));
    },
  ),
  "static int frequency(Collection<?> items, Object wanted)": ({ vm }, items: Value, wanted: Value) => {
    const { add, select } = vm.ops.i32;
    return collectionIn(vm, items)
      .inAnyOrder()
      .reduce<Int>((count, item) => add(count, select(areEqual(vm, wanted, item), 1, 0)), 0);
  },
  "static boolean disjoint(Collection<?> a, Collection<?> b)": ({ vm }, a: Value, b: Value) => {
    const [items, others] = [collectionIn(vm, a).inAnyOrder(), collectionIn(vm, b)];
    return vm.ops.bool.not(forSome(vm, items.length, (index) => others.contains(items[index]!)));
  },
  "static int indexOfSubList(List<?> list, List<?> part)": ({ vm }, list: Value, part: Value) =>
    subListSearch(vm, list, part, 1),
  "static int lastIndexOfSubList(List<?> list, List<?> part)": ({ vm }, list: Value, part: Value) =>
    subListSearch(vm, list, part, -1),
});

const WRAPPED = ["Collection", "List", "Set", "SortedSet", "NavigableSet", "Map", "SortedMap", "NavigableMap"];

function wrappingMembers(name: string): Members {
  const [parameters, wildcards] = name.endsWith("Map") ? ["K, V", "? extends K, ? extends V"] : ["T", "? extends T"];
  const opening = `static <${parameters}> ${name}<${parameters}>`;
  return {
    [`${opening} unmodifiable${name}(${name}<${wildcards}> target)`]: ({ vm }, target: Value) =>
      readOnly(requiredState(vm, target), name),
    // There is only one thread.
    [`${opening} synchronized${name}(${name}<${parameters}> target)`]: ({ vm }, target: Value) => vm.nonNull(target),
  };
}

const makingMembers = (): Members => ({
  ...forEach(WRAPPED, wrappingMembers),
  ...overloads(
    ["static <T> List<T> emptyList()", "static <T> List<T> singletonList(T item)"],
    ({ vm }: Call, ...items: Value[]) => readOnly(new ArrayListObject(vm, items), "List"),
  ),
  ...overloads(
    ["static <T> Set<T> emptySet()", "static <T> Set<T> singleton(T item)"],
    ({ vm }: Call, ...items: Value[]) => readOnly(hashSetOf(vm, items), "Set"),
  ),
  "static <K, V> Map<K, V> emptyMap()": ({ vm }) => readOnly(new HashMapObject(vm), "Map"),
  "static <K, V> Map<K, V> singletonMap(K key, V value)": ({ vm }, key: Value, value: Value) => {
    const map = new HashMapObject(vm);
    map.put(key, value);
    return readOnly(map, "Map");
  },
  "static <T> Iterator<T> emptyIterator()": ({ vm }) => new ArrayListObject(vm).iterator(),
  "static <T> List<T> nCopies(int count, T item)": ({ vm }, count: Int, item: Value) => {
    const size = isNegative(vm, count) ? illegalArgument(vm, "List length = ", count) : concreteCount(vm, count);
    reserve(vm, size);
    return readOnly(new ArrayListObject(vm, new Array(size).fill(item)), "List");
  },
  ...overloads(
    ["static <T> Comparator<T> reverseOrder()", "static <T> Comparator<T> reverseOrder(Comparator<T> comparator)"],
    ({ vm }: Call, comparator: Value = null) => reversedComparator(vm, comparator),
  ),
});

export const collectionsClass = declare("final class java.util.Collections", () => ({
  ...changingMembers(),
  ...searchingMembers(),
  ...makingMembers(),
}));
