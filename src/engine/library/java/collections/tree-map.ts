import type { Runtime } from "../../../run/runtime.ts";
import { NativeFunction, type Value } from "../../../run/values.ts";
import { reserve } from "../../shared/logic.ts";
import { illegalArgument } from "../core/failures.ts";
import { isNegative, isPositive, libraryType, type Order, orderOf } from "../core/objects.ts";
import { checkVersion } from "./collection.ts";
import { MOVES_PER_STEP } from "./list.ts";
import { MapEntry, MapObject, type Place } from "./map.ts";
import { binarySearch } from "./sorting.ts";

/** What a map shares with its views. */
interface Store {
  /** Ascending. */
  entries: MapEntry[];
  comparator: Value;
  order: Order;
  version: number;
}

export interface Bound {
  key: Value;
  isInclusive: boolean;
}

/** The part of the store that a view shows. `low` and `high` are in the store's order. */
interface Window {
  low?: Bound;
  high?: Bound;
  isDescending?: boolean;
}

export function reversedComparator(vm: Runtime, comparator: Value): Value {
  const order = orderOf(vm, comparator);
  return new NativeFunction(libraryType(vm, "Comparator"), (a, b) => order(b, a));
}

/** A sorted map, or a view of one. It is a sorted array: a tree's shape never shows. */
export class TreeMapObject extends MapObject {
  private readonly store: Store;
  private readonly window: Window;

  private constructor(vm: Runtime, className: string, store: Store, window: Window) {
    super(vm, className);
    this.store = store;
    this.window = window;
  }

  static create(vm: Runtime, comparator: Value = null, className = "TreeMap"): TreeMapObject {
    return new TreeMapObject(
      vm,
      className,
      { entries: [], comparator, order: orderOf(vm, comparator), version: 0 },
      {},
    );
  }

  get size(): number {
    const [start, end] = this.span();
    return Math.max(0, end - start);
  }

  get version(): number {
    return this.store.version;
  }

  get comparator(): Value {
    return this.window.isDescending ? reversedComparator(this.vm, this.store.comparator) : this.store.comparator;
  }

  locate(key: Value): Place {
    const { entries, order } = this.store;
    if (!this.admits({ key, isInclusive: true })) return () => illegalArgument(this.vm, "key out of range");
    const index = this.search(key);
    if (index >= 0) return entries[index]!;
    return (value) => {
      // Java checks the first key by comparing it with itself.
      if (entries.length === 0) order(key, key);
      reserve(this.vm, 1);
      this.splice(~index, ~index, new MapEntry(this.vm, key, value));
    };
  }

  delete(entry: MapEntry): void {
    const { entries } = this.store;
    const index = entries.at(-1) === entry ? entries.length - 1 : entries.indexOf(entry);
    this.vm.charge(Math.ceil(index / MOVES_PER_STEP));
    if (index >= 0) this.splice(index, index + 1);
  }

  clear(): void {
    this.splice(...this.span());
  }

  *nodes(): Generator<MapEntry> {
    const { entries } = this.store;
    const [start, end] = this.span();
    const step = this.window.isDescending ? -1 : 1;
    let index = step > 0 ? start : end - 1;
    for (let left = end - start; left > 0; left--) {
      const entry = entries[index]!;
      yield entry;
      // If the entry before it was deleted, the next one has moved into its place.
      if (entries[index] === entry) index += step;
    }
  }

  /** The first entry in the view's own order, or the last. */
  end(isLast: boolean): MapEntry | undefined {
    const [start, end] = this.span();
    return start < end ? this.store.entries[isLast === !this.window.isDescending ? end - 1 : start] : undefined;
  }

  /** The nearest entry after the bound, or before it. */
  nearest(bound: Bound, isAfter: boolean): MapEntry | undefined {
    const [start, end] = this.span();
    if (start >= end) return undefined;
    const index =
      isAfter === !this.window.isDescending
        ? Math.max(start, this.startAt(bound))
        : Math.min(end, this.endAt(bound)) - 1;
    return index >= start && index < end ? this.store.entries[index] : undefined;
  }

  descending(): TreeMapObject {
    return new TreeMapObject(this.vm, "NavigableMap", this.store, {
      ...this.window,
      isDescending: !this.window.isDescending,
    });
  }

  between(from: Bound | undefined, to: Bound | undefined): TreeMapObject {
    const { vm, window, store } = this;
    if (from && !this.admits(from)) illegalArgument(vm, "fromKey out of range");
    if (to && !this.admits(to)) illegalArgument(vm, "toKey out of range");
    const [low, high] = window.isDescending ? [to, from] : [from, to];
    if (isPositive(vm, store.order((low ?? high)!.key, (high ?? low)!.key)) && low && high)
      illegalArgument(vm, "fromKey > toKey");
    return new TreeMapObject(vm, "NavigableMap", store, {
      ...window,
      low: low ?? window.low,
      high: high ?? window.high,
    });
  }

  private splice(start: number, end: number, ...added: MapEntry[]): void {
    const { entries } = this.store;
    this.vm.charge(Math.ceil((entries.length - start) / MOVES_PER_STEP));
    entries.splice(start, end - start, ...added);
    this.store.version++;
  }

  /** The key's index, or the complement of the place where it would go. */
  private search(key: Value): number {
    const { vm, version } = this;
    const { entries, order, comparator } = this.store;
    if (comparator === null) vm.nonNull(key);
    return binarySearch(vm, 0, entries.length, (index) => {
      const comparison = order(key, entries[index]!.key);
      checkVersion(this, version);
      return isNegative(vm, comparison) ? 1 : isPositive(vm, comparison) ? -1 : 0;
    });
  }

  private startAt({ key, isInclusive }: Bound): number {
    const index = this.search(key);
    return index < 0 ? ~index : index + (isInclusive ? 0 : 1);
  }

  private endAt({ key, isInclusive }: Bound): number {
    return this.startAt({ key, isInclusive: !isInclusive });
  }

  private span(): [start: number, end: number] {
    const { low, high } = this.window;
    return [low ? this.startAt(low) : 0, high ? this.endAt(high) : this.store.entries.length];
  }

  /** Whether a key, or a bound that leaves its key out, lies within the view. */
  private admits({ key, isInclusive }: Bound): boolean {
    const { vm, store, window } = this;
    const isInside = (limit: Bound | undefined, isBeyond: typeof isNegative, isWithin: typeof isNegative) => {
      if (!limit) return true;
      const comparison = store.order(key, limit.key);
      return limit.isInclusive || !isInclusive ? !isBeyond(vm, comparison) : isWithin(vm, comparison);
    };
    return isInside(window.low, isNegative, isPositive) && isInside(window.high, isPositive, isNegative);
  }
}
