import { SLOT_BYTES } from "../../../run/costs.ts";
import type { Runtime } from "../../../run/runtime.ts";
import type { Bool, Int, Value } from "../../../run/values.ts";
import { chooseWithin, findIndex, forAll, forSome, reserve } from "../../shared/logic.ts";
import { libraryStateOf } from "../core/backing.ts";
import { checkIndex, fail, refuseChange } from "../core/failures.ts";
import { areEqual, combineHashes, hashOf, type Order } from "../core/objects.ts";
import { CollectionObject, checkVersion, type IteratorObject } from "./collection.ts";
import { ListIterator } from "./list-iterators.ts";
import { sorted } from "./sorting.ts";

/** How one kind of list differs from an ArrayList. */
export interface ListTraits {
  /** Its bad indices raise ArrayIndexOutOfBoundsException. */
  isBareArray?: boolean;
  isFixedSize?: boolean;
  rejectsNull?: boolean;
  /** Its iterator stops once it is past the end, where an ArrayList's goes on and notices the change. */
  isLinked?: boolean;
  /** An ArrayDeque is held as a list, but is equal only to itself and does not watch for changes. */
  isDeque?: boolean;
}

export const OUT_OF_LIST = "IndexOutOfBoundsException";

/** The host moves this many items in the time of one step. */
export const MOVES_PER_STEP = 64;

/** A sequence with indices. Its abstract members take indices that have been checked. */
export abstract class ListObject extends CollectionObject {
  abstract readonly traits: ListTraits;
  abstract at(index: number): Value;
  abstract put(index: number, item: Value): void;
  /** Puts the items in the place of `start..end`. */
  abstract splice(start: number, end: number, items?: readonly Value[]): void;

  private get indexFailure(): string {
    return this.traits.isBareArray ? "ArrayIndexOutOfBoundsException" : OUT_OF_LIST;
  }

  checkIndex(index: Int): number {
    return checkIndex(this.vm, index, this.size, this.indexFailure);
  }

  /** An index at which an item may be inserted. */
  checkPlace(index: Int, exceptionClass = this.traits.isFixedSize ? OUT_OF_LIST : this.indexFailure): number {
    return (
      chooseWithin(this.vm, index, 0, this.size) ??
      fail(this.vm, exceptionClass, "Index: ", index, ", Size: ", this.size)
    );
  }

  checkResizable(): this {
    return this.traits.isFixedSize ? refuseChange(this.vm) : this;
  }

  iterator(): IteratorObject {
    return new ListIterator(this, 0, "CollectionIterator");
  }

  override toItems(): Value[] {
    reserve(this.vm, this.size);
    return Array.from({ length: this.size }, (_, index) => this.at(index));
  }

  override add(item: Value): boolean {
    this.splice(this.size, this.size, [item]);
    return true;
  }

  override addAll(items: readonly Value[], at = this.size): boolean {
    this.splice(at, at, items);
    return items.length > 0;
  }

  swapIn(index: number, item: Value): Value {
    const old = this.at(index);
    this.put(index, item);
    return old;
  }

  takeAt(index: number): Value {
    const old = this.at(index);
    this.splice(index, index + 1);
    return old;
  }

  first(): Value {
    return this.at(0);
  }

  takeFirst(): Value {
    return this.takeAt(0);
  }

  private matcherOf(wanted: Value): (index: number) => Bool {
    if (this.traits.rejectsNull && !this.traits.isDeque) this.vm.nonNull(wanted);
    return (index) => areEqual(this.vm, wanted, this.at(index));
  }

  override contains(wanted: Value): Bool {
    return forSome(this.vm, this.size, this.matcherOf(wanted));
  }

  indexOf(wanted: Value): Int {
    return findIndex(this.vm, 0, this.size - 1, 1, this.matcherOf(wanted));
  }

  lastIndexOf(wanted: Value): Int {
    return findIndex(this.vm, this.size - 1, 0, -1, this.matcherOf(wanted));
  }

  override removeIf(test: (item: Value) => Bool): boolean {
    if (this.traits.isFixedSize) return super.removeIf(test);
    const { version, size } = this;
    const kept = this.toItems().filter((item) => !this.vm.decide(test(item)));
    checkVersion(this, version);
    if (kept.length < size) this.splice(0, size, kept);
    return kept.length < size;
  }

  override clear(): void {
    this.splice(0, this.size);
  }

  /** Replaces the items by as many others. */
  rewrite(change: (items: Value[]) => Value[]): void {
    const { version } = this;
    const items = change(this.toItems());
    checkVersion(this, version);
    for (let index = 0; index < items.length; index++) this.put(index, items[index]!);
  }

  sort(order: Order): void {
    this.rewrite((items) => sorted(this.vm, items, order));
  }

  override equals(value: Value): Bool {
    const other = libraryStateOf(value);
    if (this.traits.isDeque || !(other instanceof ListObject) || other.traits.isDeque || other.size !== this.size)
      return false;
    return forAll(this.vm, this.size, (index) => areEqual(this.vm, this.at(index), other.at(index)));
  }

  override hashCode(): Int {
    const { vm } = this;
    return this.traits.isDeque ? vm.identityHash(this) : combineHashes(vm, 1, this, (item) => hashOf(vm, item));
  }
}

/** Items in an array with room left at the front, so that both ends are quick. */
export class ArrayListObject extends ListObject {
  readonly traits: ListTraits;
  version = 0;
  private slots: Value[];
  private head = 0;

  /** It takes over `items`, which have been paid for. */
  constructor(vm: Runtime, items: Value[] = [], className = "ArrayList", traits: ListTraits = {}) {
    super(vm, className);
    this.slots = items;
    this.traits = traits;
    this.checkItems(items);
  }

  get size(): number {
    return this.slots.length - this.head;
  }

  at(index: number): Value {
    return this.slots[this.head + index] ?? null;
  }

  put(index: number, item: Value): void {
    this.slots[this.head + index] = item;
  }

  override add(item: Value): boolean {
    this.checkResizable();
    this.vm.allocate(SLOT_BYTES);
    this.slots.push(this.traits.rejectsNull ? this.vm.nonNull(item) : item);
    this.version++;
    return true;
  }

  splice(start: number, end: number, items: readonly Value[] = []): void {
    if (end > start || items.length > 0) this.checkResizable();
    this.checkItems(items);
    reserve(this.vm, items.length);
    this.version++;
    if (start === 0 && end < this.size) this.spliceFront(end, items);
    else this.spliceWithin(this.head + start, this.head + end, items);
  }

  override sort(order: Order): void {
    super.sort(order);
    if (!this.traits.isLinked && !this.traits.isFixedSize) this.version++;
  }

  private checkItems(items: readonly Value[]): void {
    if (this.traits.rejectsNull && items.includes(null)) this.vm.fault("nullReference");
  }

  private spliceFront(end: number, items: readonly Value[]): void {
    this.head += end;
    if (this.head < items.length) {
      const room = this.size + items.length;
      reserve(this.vm, room);
      this.slots = new Array<Value>(room).fill(null).concat(this.slots.slice(this.head));
      this.head = room;
    }
    this.head -= items.length;
    for (let index = 0; index < items.length; index++) this.put(index, items[index]!);
  }

  private spliceWithin(start: number, end: number, items: readonly Value[]): void {
    const { slots } = this;
    if (items.length <= 1) {
      this.vm.charge(Math.ceil((slots.length - end) / MOVES_PER_STEP));
      slots.splice(start, end - start, ...items);
      return;
    }
    this.vm.charge(slots.length - end);
    const rest = slots.slice(end);
    slots.length = start;
    for (const item of items.concat(rest)) slots.push(item);
  }
}
