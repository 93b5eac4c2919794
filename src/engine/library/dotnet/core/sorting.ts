import { isIntegerName, primitiveOf, type Type } from "../../../ir/types.ts";
import { type Runtime, Thrown } from "../../../run/runtime.ts";
import type { Int, Value } from "../../../run/values.ts";
import { type Integer, integerOps } from "../../shared/integers.ts";
import { badArgument, createException, INNER, type Span } from "./errors.ts";
import { type Compare, defaultOrder, signOf } from "./ordering.ts";

const INSERTION_SORT_LIMIT = 16;

/** Says what a comparer threw as .NET does, inside an InvalidOperationException. */
export function guardComparer<Result>(vm: Runtime, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Thrown)) throw error;
    const type = vm.library.classType("InvalidOperationException");
    const wrapper = createException(vm, type, "Failed to compare two elements in the array.");
    wrapper.fields[INNER] = error.exception;
    throw new Thrown(wrapper);
  }
}

/** .NET's unstable sort, step for step, since the order in which it leaves equal keys can be seen. */
class IntroSort {
  hasRunOffEnd = false;
  private readonly vm: Runtime;
  private readonly keys: Value[];
  private readonly partners: Value[] | undefined;
  private readonly compare: Compare;

  constructor(vm: Runtime, keys: Value[], partners: Value[] | undefined, compare: Compare) {
    this.vm = vm;
    this.keys = keys;
    this.partners = partners;
    this.compare = compare;
  }

  sort(low: number, top: number, depth: number): void {
    for (let high = top, left = depth; high > low && !this.hasRunOffEnd; left--) {
      const size = high - low + 1;
      if (size <= INSERTION_SORT_LIMIT || left === 0) {
        if (size === 2) this.order(low, high);
        else if (size === 3) this.orderThree(low, high - 1, high);
        else if (size <= INSERTION_SORT_LIMIT) this.insertionSort(low, high);
        else this.heapSort(low, size);
        return;
      }
      const pivot = this.partition(low, high);
      this.sort(pivot + 1, high, left - 1);
      high = pivot - 1;
    }
  }

  /** A comparer that contradicts itself can send a scan past either end. */
  private isLess(a: Value | undefined, b: Value | undefined): boolean {
    this.hasRunOffEnd ||= a === undefined || b === undefined;
    this.vm.charge(1);
    return !this.hasRunOffEnd && this.vm.decide(this.vm.ops.i32.less(this.compare(a as Value, b as Value), 0));
  }

  private swap(i: number, j: number): void {
    for (const items of this.partners ? [this.keys, this.partners] : [this.keys]) {
      [items[i], items[j]] = [items[j] as Value, items[i] as Value];
    }
  }

  private order(i: number, j: number): void {
    const result = this.compare(this.keys[i] as Value, this.keys[j] as Value);
    if (this.vm.decide(this.vm.ops.i32.less(0, result))) this.swap(i, j);
  }

  private orderThree(i: number, j: number, k: number): void {
    this.order(i, j);
    this.order(i, k);
    this.order(j, k);
  }

  private insertionSort(low: number, high: number): void {
    for (let next = low + 1; next <= high; next++) {
      for (let at = next; at > low && this.isLess(this.keys[at], this.keys[at - 1]); at--) this.swap(at, at - 1);
    }
  }

  private partition(low: number, high: number): number {
    const { keys } = this;
    const middle = low + ((high - low) >> 1);
    this.orderThree(low, middle, high);
    const pivot = keys[middle];
    this.swap(middle, high - 1);
    let [left, right] = [low, high - 1];
    while (left < right) {
      while (this.isLess(keys[++left], pivot));
      while (this.isLess(pivot, keys[--right]));
      if (this.hasRunOffEnd) return low;
      if (left < right) this.swap(left, right);
    }
    this.swap(left, high - 1);
    return left;
  }

  private heapSort(low: number, size: number): void {
    for (let root = size >> 1; root >= 1; root--) this.siftDown(low - 1, root, size);
    for (let last = size; last > 1; last--) {
      this.swap(low, low + last - 1);
      this.siftDown(low - 1, 1, last - 1);
    }
  }

  private siftDown(base: number, root: number, size: number): void {
    const { keys } = this;
    for (let at = root, child = 2 * at; child <= size; at = child, child *= 2) {
      if (child < size && this.isLess(keys[base + child], keys[base + child + 1])) child++;
      if (!this.isLess(keys[base + at], keys[base + child])) return;
      this.swap(base + at, base + child);
    }
  }
}

/** Batcher's merge network: it sorts symbolic integers on one path, where comparing would make one for each order. */
function sortByNetwork(vm: Runtime, items: Integer[], ops: ReturnType<typeof integerOps>): void {
  for (let run = 1; run < items.length; run *= 2) {
    for (let gap = run; gap >= 1; gap >>= 1) {
      vm.charge(items.length);
      for (let i = gap % run; i + gap < items.length; i++) {
        const isPaired = (i - (gap % run)) % (2 * gap) < gap;
        if (!isPaired || Math.floor(i / (2 * run)) !== Math.floor((i + gap) / (2 * run))) continue;
        const [a, b] = [items[i]!, items[i + gap]!];
        const isInverted = ops.less(b, a);
        items[i] = ops.select(isInverted, b, a);
        items[i + gap] = ops.select(isInverted, a, b);
      }
    }
  }
}

/** Sorts in place, if the type is an integer's, whose equal values cannot be told apart. */
export function sortIntegers(vm: Runtime, items: Value[], type: Type, [start, end]: Span): boolean {
  const primitive = primitiveOf(type);
  if (!primitive || !isIntegerName(primitive)) return false;
  const part = items.slice(start, end) as Integer[];
  vm.charge(Math.ceil(part.length * Math.log2(part.length + 1)));
  if (part.some((item) => typeof item === "object")) sortByNetwork(vm, part, integerOps(vm, primitive));
  else part.sort((a, b) => (a < b ? -1 : Number(a > b)));
  for (let index = start; index < end; index++) items[index] = part[index - start]!;
  return true;
}

/** Array.Sort and List.Sort. `partners` move with their keys. */
export function sortItems(vm: Runtime, keys: Value[], type: Type, span: Span, compare?: Compare, partners?: Value[]) {
  if (!compare && !partners && sortIntegers(vm, keys, type, span)) return;
  const [start, end] = span;
  const order = compare ?? defaultOrder(vm, type);
  const sorter = new IntroSort(vm, keys, partners, (a, b) => {
    const result = order(a, b);
    return keys.length < end ? vm.unsupported("shortening a list while it is being sorted") : result;
  });
  guardComparer(vm, () => sorter.sort(start, end - 1, 2 * (32 - Math.clz32(end - start))));
  if (sorter.hasRunOffEnd) badArgument(vm, "Unable to sort because the comparer returns inconsistent results.");
}

/** The index of a match, or the complement of where it would go. */
export function binarySearch(vm: Runtime, [start, end]: Span, compareAt: (index: number) => Int): number {
  let [low, high] = [start, end - 1];
  while (low <= high) {
    vm.charge(1);
    const middle = low + ((high - low) >> 1);
    const sign = signOf(vm, compareAt(middle));
    if (sign === 0) return middle;
    if (sign < 0) low = middle + 1;
    else high = middle - 1;
  }
  return ~low;
}
