import type { Runtime } from "../../../run/runtime.ts";
import type { Int, Value } from "../../../run/values.ts";
import { reserve } from "../../shared/logic.ts";
import { isNegative, isPositive, type Order } from "../core/objects.ts";

/** Java sorts fewer items than this by insertion alone. */
const MIN_MERGED = 32;

/** Makes the very comparisons that Java makes, so that even an inconsistent comparator gives Java's result. */
function insertionSort(items: Value[], precedes: (a: Value, b: Value) => boolean): Value[] {
  if (items.length < 2) return items;
  const isDescending = precedes(items[1]!, items[0]!);
  let runLength = 2;
  while (runLength < items.length && precedes(items[runLength]!, items[runLength - 1]!) === isDescending) runLength++;
  const sorted = items.slice(0, runLength);
  if (isDescending) sorted.reverse();
  for (const item of items.slice(runLength)) {
    let [low, high] = [0, sorted.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (precedes(item, sorted[middle]!)) high = middle;
      else low = middle + 1;
    }
    sorted.splice(low, 0, item);
  }
  return sorted;
}

function mergeSort(items: Value[], precedes: (a: Value, b: Value) => boolean): Value[] {
  if (items.length < MIN_MERGED) return insertionSort(items, precedes);
  const middle = items.length >> 1;
  const [left, right] = [mergeSort(items.slice(0, middle), precedes), mergeSort(items.slice(middle), precedes)];
  let [i, j] = [0, 0];
  return items.map(() =>
    i === left.length || (j < right.length && precedes(right[j]!, left[i]!)) ? right[j++]! : left[i++]!,
  );
}

/** A stable sort, into a new array or the same one. */
export function sorted(vm: Runtime, items: Value[], order: Order): Value[] {
  reserve(vm, items.length);
  return mergeSort(items, (a, b) => {
    vm.charge(1);
    return isNegative(vm, order(a, b));
  });
}

/** The index of a match, or else one less than minus the place where it would go. `compareAt` is item against key. */
export function binarySearch(vm: Runtime, start: number, end: number, compareAt: (index: number) => Int): number {
  let [low, high] = [start, end - 1];
  while (low <= high) {
    vm.charge(1);
    const middle = (low + high) >>> 1;
    const comparison = compareAt(middle);
    if (isNegative(vm, comparison)) low = middle + 1;
    else if (isPositive(vm, comparison)) high = middle - 1;
    else return middle;
  }
  return -low - 1;
}
