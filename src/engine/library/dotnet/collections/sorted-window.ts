import type { Runtime } from "../../../run/runtime.ts";
import type { Bool, Value } from "../../../run/values.ts";
import { outOfRange } from "../core/errors.ts";
import { type Compare, signOf } from "../core/ordering.ts";
import { chargeMove } from "./list-object.ts";
import type { Item, SortedStore, Store } from "./stores.ts";

/** The live part of a sorted set between two keys. */
export class SortedWindow implements Store {
  readonly compare: Compare;
  private readonly vm: Runtime;
  private readonly whole: SortedStore;
  private readonly bounds: [lower: Value, upper: Value];

  constructor(vm: Runtime, parent: SortedStore | SortedWindow, lower: Value, upper: Value) {
    const isNested = parent instanceof SortedWindow;
    if (isNested && !(parent.covers(lower) && parent.covers(upper))) outOfRange(vm, "lowerValue");
    this.vm = vm;
    this.whole = isNested ? parent.whole : parent;
    this.compare = parent.compare;
    this.bounds = [lower, upper];
  }

  private covers(key: Value): boolean {
    const [lower, upper] = this.bounds;
    return signOf(this.vm, this.compare(lower, key)) <= 0 && signOf(this.vm, this.compare(key, upper)) <= 0;
  }

  get slots(): Item[] {
    const [first, last] = this.bounds.map((key) => this.whole.locate(key)) as [number, number];
    const items = this.whole.slots.slice(first < 0 ? ~first : first, last < 0 ? ~last : last + 1);
    chargeMove(this.vm, items.length);
    return items;
  }

  get size(): number {
    return this.slots.length;
  }

  has(key: Value): Bool {
    return this.find(key) !== undefined;
  }

  find(key: Value): Item | undefined {
    return this.covers(key) ? this.whole.find(key) : undefined;
  }

  add(key: Value, value: Value): boolean {
    return this.covers(key) ? this.whole.add(key, value) : outOfRange(this.vm, "item");
  }

  remove(key: Value): Item | undefined {
    return this.covers(key) ? this.whole.remove(key) : undefined;
  }

  clear(): void {
    for (const { key } of this.slots) this.whole.remove(key);
  }

  blank(): Store {
    return this.whole.blank();
  }
}
