import type { Runtime } from "../../../run/runtime.ts";
import type { Bool, Value } from "../../../run/values.ts";
import { reserve } from "../../shared/logic.ts";
import { noSuchElement } from "../core/failures.ts";
import { castTo, isNegative, isPositive, type Order, orderOf } from "../core/objects.ts";
import { CollectionObject, checkVersion, IteratorObject } from "./collection.ts";

/** A PriorityQueue. It sifts as Java's does, since ties and iteration show the layout. */
export class Heap extends CollectionObject {
  readonly comparator: Value;
  items: Value[] = [];
  version = 0;
  private readonly order: Order;

  constructor(vm: Runtime, comparator: Value) {
    super(vm, "PriorityQueue");
    this.comparator = comparator;
    this.order = orderOf(vm, comparator);
  }

  get size(): number {
    return this.items.length;
  }

  iterator(): IteratorObject {
    return new HeapIterator(this);
  }

  override add(item: Value): boolean {
    this.vm.nonNull(item);
    if (this.comparator === null) castTo(this.vm, item, "Comparable");
    reserve(this.vm, 1);
    this.version++;
    this.siftUp(this.size, item);
    return true;
  }

  first(): Value {
    return this.items[0]!;
  }

  takeFirst(): Value {
    const first = this.first();
    this.removeAt(0);
    return first;
  }

  /** Gives the last item if it had to move to before the index, where an iterator would miss it. */
  removeAt(index: number): Value | undefined {
    this.version++;
    const moved = this.items.pop()!;
    if (index === this.size || this.siftDown(index, moved) !== index) return undefined;
    return this.siftUp(index, moved) === index ? undefined : moved;
  }

  override removeIf(test: (item: Value) => Bool): boolean {
    const { version, size } = this;
    const kept = this.toItems().filter((item) => !this.vm.decide(test(item)));
    checkVersion(this, version);
    if (kept.length < size) this.heapify(kept);
    return kept.length < size;
  }

  heapify(items: Value[]): this {
    this.items = items.map((item) => this.vm.nonNull(item));
    this.version++;
    for (let index = (items.length >> 1) - 1; index >= 0; index--) this.siftDown(index, this.items[index]!);
    return this;
  }

  /** A comparator that changes the queue would leave holes in it. */
  private compare(a: Value, b: Value) {
    const { version } = this;
    this.vm.charge(1);
    const comparison = this.order(a, b);
    checkVersion(this, version);
    return comparison;
  }

  private siftUp(from: number, item: Value): number {
    const { items, vm } = this;
    let index = from;
    for (; index > 0 && isNegative(vm, this.compare(item, items[(index - 1) >> 1]!)); index = (index - 1) >> 1) {
      items[index] = items[(index - 1) >> 1]!;
    }
    items[index] = item;
    return index;
  }

  private siftDown(from: number, item: Value): number {
    const { items, vm } = this;
    let index = from;
    for (let child = 2 * index + 1; child < items.length; child = 2 * index + 1) {
      if (child + 1 < items.length && isPositive(vm, this.compare(items[child]!, items[child + 1]!))) child++;
      if (!isPositive(vm, this.compare(item, items[child]!))) break;
      items[index] = items[child]!;
      index = child;
    }
    items[index] = item;
    return index;
  }
}

class HeapIterator extends IteratorObject {
  private readonly heap: Heap;
  private readonly missed: Value[] = [];
  private cursor = 0;
  private last: { index: number; isMissed: boolean } | undefined;
  private expected: number;

  constructor(heap: Heap) {
    super(heap.vm, "CollectionIterator");
    this.heap = heap;
    this.expected = heap.version;
  }

  hasNext(): boolean {
    return this.cursor < this.heap.size || this.missed.length > 0;
  }

  next(): Value {
    checkVersion(this.heap, this.expected);
    const { items } = this.heap;
    const isMissed = this.cursor >= items.length;
    if (isMissed) this.vm.charge(items.length);
    const index = isMissed ? items.indexOf(this.missed.shift() ?? noSuchElement(this.vm)) : this.cursor++;
    this.last = { index, isMissed };
    return items[index]!;
  }

  remove(): void {
    checkVersion(this.heap, this.expected);
    const { index, isMissed } = this.last ?? this.vm.raise("IllegalStateException");
    const moved = this.heap.removeAt(index);
    if (!isMissed && moved !== undefined) this.missed.push(moved);
    else if (!isMissed) this.cursor--;
    this.last = undefined;
    this.expected = this.heap.version;
  }
}
