import type { ClassType, Type } from "../../../ir/types.ts";
import type { Cursor, Runtime } from "../../../run/runtime.ts";
import type { Bool, Value } from "../../../run/values.ts";
import { KeyTable } from "../../shared/key-table.ts";
import { reserve } from "../../shared/logic.ts";
import { type Equality, equalityOf } from "../core/equality.ts";
import { guarded } from "../core/iteration.ts";
import { Collection } from "../core/objects.ts";
import { type Compare, orderOf } from "../core/ordering.ts";
import { binarySearch } from "../core/sorting.ts";
import { chargeMove } from "./list-object.ts";

const ITEM_SLOTS = 12;

export interface Item {
  readonly key: Value;
  value: Value;
}

/** The keyed items of a set or dictionary. */
export interface Store {
  readonly size: number;
  /** In the order of enumeration, with gaps. */
  readonly slots: readonly (Item | undefined)[];
  has(key: Value): Bool;
  find(key: Value): Item | undefined;
  /** Does nothing, and gives false, if the key is there. */
  add(key: Value, value: Value): boolean;
  remove(key: Value): Item | undefined;
  clear(): void;
  /** An empty store that treats keys alike. */
  blank(): Store;
}

/** A new item takes the slot that was freed last, which is what orders a Dictionary or HashSet. */
class HashStore implements Store {
  slots: (Item | undefined)[] = [];
  private freed: number[] = [];
  private readonly table: KeyTable<number>;
  private readonly vm: Runtime;
  private readonly equality: Equality;

  constructor(vm: Runtime, equality: Equality) {
    this.vm = vm;
    this.equality = equality;
    this.table = new KeyTable(vm, equality);
  }

  get size(): number {
    return this.table.size;
  }

  has(key: Value): Bool {
    return this.table.has(key);
  }

  find(key: Value): Item | undefined {
    const entry = this.table.find(key);
    return entry && this.slots[entry.data];
  }

  add(key: Value, value: Value): boolean {
    const entry = this.table.addIfAbsent(key, 0);
    if (!entry) return false;
    entry.data = this.freed.pop() ?? this.slots.length;
    this.slots[entry.data] = { key, value };
    return true;
  }

  remove(key: Value): Item | undefined {
    const entry = this.table.find(key);
    if (!entry) return undefined;
    const item = this.slots[entry.data];
    this.table.remove(entry);
    this.slots[entry.data] = undefined;
    this.freed.push(entry.data);
    return item;
  }

  clear(): void {
    this.table.clear();
    this.slots = [];
    this.freed = [];
  }

  blank(): Store {
    return new HashStore(this.vm, this.equality);
  }
}

export class SortedStore implements Store {
  slots: Item[] = [];
  readonly compare: Compare;
  private readonly vm: Runtime;

  constructor(vm: Runtime, compare: Compare) {
    this.vm = vm;
    this.compare = compare;
  }

  get size(): number {
    return this.slots.length;
  }

  /** The key's index, or the complement of where it would go. */
  locate(key: Value): number {
    // The program's own comparer may have removed items.
    return binarySearch(this.vm, [0, this.size], (at) => (this.slots[at] ? this.compare(this.slots[at].key, key) : 1));
  }

  has(key: Value): Bool {
    return this.locate(key) >= 0;
  }

  find(key: Value): Item | undefined {
    return this.slots[this.locate(key)];
  }

  add(key: Value, value: Value): boolean {
    const at = this.locate(key);
    if (at >= 0) return false;
    reserve(this.vm, ITEM_SLOTS);
    chargeMove(this.vm, (this.size - ~at) >> 2);
    this.slots.splice(~at, 0, { key, value });
    return true;
  }

  remove(key: Value): Item | undefined {
    const at = this.locate(key);
    return at < 0 ? undefined : this.removeAt(at);
  }

  removeAt(index: number): Item | undefined {
    chargeMove(this.vm, (this.size - index) >> 2);
    return this.slots.splice(index, 1)[0];
  }

  clear(): void {
    this.slots = [];
  }

  blank(): Store {
    return new SortedStore(this.vm, this.compare);
  }
}

/** A collection whose items are in a store. */
export abstract class KeyedCollection extends Collection {
  readonly store: Store;
  version = 0;

  constructor(vm: Runtime, type: Type, store: Store) {
    super(vm, type as ClassType);
    this.store = store;
  }

  get count(): number {
    return this.store.size;
  }

  override clear(): void {
    this.version++;
    this.store.clear();
  }

  /** Walks what `show` makes of each item. */
  walk(vm: Runtime, show: (item: Item) => Value, slots = this.store.slots): Cursor {
    let index = 0;
    const next = () => {
      for (; index < slots.length && !slots[index]; index++) vm.charge(1);
      const item = slots[index++];
      return item && show(item);
    };
    return guarded(vm, this, { next });
  }
}

export interface Keying {
  /** The parameter of a constructor that takes a comparer of keys of that type. */
  comparer(key: string): string;
  create(vm: Runtime, keyType: Type, comparer?: Value): Store;
}

export const HASHED: Keying = {
  comparer: (key) => `IEqualityComparer<${key}> comparer`,
  create: (vm, keyType, comparer) => new HashStore(vm, equalityOf(vm, keyType, comparer)),
};

export const SORTED: Keying = {
  comparer: (key) => `IComparer<${key}> comparer`,
  create: (vm, keyType, comparer) => new SortedStore(vm, orderOf(vm, keyType, comparer)),
};
