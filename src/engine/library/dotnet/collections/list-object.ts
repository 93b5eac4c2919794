import { isSubtype } from "../../../ir/assignability.ts";
import { sameType } from "../../../ir/generics.ts";
import { type ClassType, isValueType, type Type } from "../../../ir/types.ts";
import { inRange, itemsOf, readAt, writeAt } from "../../../run/arrays.ts";
import type { Cursor, Runtime } from "../../../run/runtime.ts";
import { ArrayObject, type Bool, Boxed, type Int, type Value } from "../../../run/values.ts";
import type { Call } from "../../library.ts";
import { findIndex, forSome, reserve } from "../../shared/logic.ts";
import { defaultEquality, type Equality } from "../core/equality.ts";
import { outOfRange, required, type Span } from "../core/errors.ts";
import { cursorOver, elementTypeOf, guarded } from "../core/iteration.ts";
import { Collection, type Indexed } from "../core/objects.ts";
import { widens } from "../core/primitives.ts";

const FIRST_CAPACITY = 4;
/** The host moves this many items in the time of one step. */
const MOVES_PER_STEP = 16;

export const chargeMove = (vm: Runtime, count: number) => vm.charge(1 + Math.floor(count / MOVES_PER_STEP));

// The searches test the length at each step, since the program's own Equals may shorten the list.

export function containsItem(
  vm: Runtime,
  items: readonly Value[],
  type: Type,
  item: Value,
  equality: Equality = defaultEquality(vm, type),
): Bool {
  return forSome(vm, items.length, (index) => index < items.length && equality.equals(items[index] as Value, item));
}

export function findItem(
  vm: Runtime,
  items: readonly Value[],
  type: Type,
  item: Value,
  [start, end]: Span,
  step: 1 | -1,
): Int {
  const { equals } = defaultEquality(vm, type);

  const isMatch = (index: number) => index < items.length && equals(items[index] as Value, item);
  return step > 0 ? findIndex(vm, start, end - 1, 1, isMatch) : findIndex(vm, end - 1, start, -1, isMatch);
}

/** Items in a row, which this class gives no way to change. */
export class ReadOnlyList extends Collection {
  readonly items: Value[];
  version = 0;
  private readonly itemType: Type;

  constructor(vm: Runtime, type: Type, items: Value[] = []) {
    super(vm, type as ClassType);
    this.items = items;
    this.itemType = this.type.arguments.at(-1) ?? vm.library.object;
  }

  override get elementType(): Type {
    return this.itemType;
  }

  get count(): number {
    return this.items.length;
  }

  open(vm: Runtime): Cursor {
    return guarded(vm, this, cursorOver(this.items));
  }

  override indexed(): Indexed | undefined {
    return { count: () => this.items.length, at: (index) => this.items[index] as Value };
  }

  contains(vm: Runtime, item: Value): Bool {
    return containsItem(vm, this.items, this.elementType, item);
  }
}

/** List<T> and ArrayList. */
export class ListObject extends ReadOnlyList {
  /** As last set; it has since doubled as often as `mostItems` needed. Only a program that reads it pays for that. */
  private capacity: Int = this.items.length;
  private mostItems = 0;

  setCapacity(capacity: Int): this {
    this.capacity = capacity;
    this.mostItems = 0;
    return this;
  }

  currentCapacity(vm: Runtime): number {
    let capacity = vm.pin(this.capacity);
    while (capacity < Math.max(this.mostItems, this.count)) capacity = capacity * 2 || FIRST_CAPACITY;
    return capacity;
  }

  override add(vm: Runtime, item: Value): number {
    reserve(vm, 1, this.elementType);
    this.version++;
    return this.items.push(item) - 1;
  }

  override remove(vm: Runtime, item: Value): boolean {
    const { equals } = defaultEquality(vm, this.elementType);
    const index = this.items.findIndex((stored) => {
      vm.charge(1);
      return vm.decide(equals(stored, item));
    });
    if (index >= 0) this.splice(vm, [index, index + 1]);
    return index >= 0;
  }

  override clear(vm: Runtime): void {
    this.splice(vm, [0, this.items.length]);
  }

  /** Puts `added` in the place of the span. */
  splice(vm: Runtime, [start, end]: Span, added: readonly Value[] = []): void {
    const { items } = this;
    reserve(vm, added.length, this.elementType);
    chargeMove(vm, items.length - start);
    this.mostItems = Math.max(this.mostItems, items.length);
    this.version++;
    if (added.length <= 1) items.splice(start, end - start, ...added);
    else for (const item of [...added, ...items.splice(start).slice(end - start)]) items.push(item);
  }
}

export type Row = ArrayObject | ReadOnlyList;

/** The live items of an array or list. */
export function rowOf(vm: Runtime, row: Row | null): Value[] {
  return row instanceof ReadOnlyList ? row.items : itemsOf(vm, required(vm, row, "array"));
}

/** The items, once it is known that they have this index. */
function rowWith(vm: Runtime, row: Row, index: Int): Value[] {
  const items = rowOf(vm, row);
  return inRange(vm, index, items.length)
    ? items
    : outOfRange(vm, "index", "Index was out of range. Must be non-negative and less than the size of the collection.");
}

export function readItem({ vm }: Call, row: Row, index: Int): Value {
  return readAt(vm, rowWith(vm, row, index), index, elementTypeOf(vm, row));
}

export function writeItem({ vm }: Call, row: Row, index: Int, value: Value): void {
  writeAt(vm, rowWith(vm, row, index), index, value, elementTypeOf(vm, row));
  if (!(row instanceof ArrayObject)) row.version++;
}

export function indexOfItem({ vm }: Call, row: Row, item: Value): Int {
  const items = rowOf(vm, row);
  return findItem(vm, items, elementTypeOf(vm, row), item, [0, items.length], 1);
}

/** Fails unless some item of one type could be stored as the other. */
export function requireCopyable(vm: Runtime, from: Type, to: Type): void {
  const isWidening = from.kind === "primitive" && to.kind === "primitive" && widens(from.name, to.name);
  if (!isWidening && !isSubtype(from, to, vm.library) && !isSubtype(to, from, vm.library)) vm.fault("arrayStore");
}

/** An item as the array would hold it: widened, boxed, unboxed or cast. */
export function storable(vm: Runtime, item: Value, from: Type, { type: { element } }: ArrayObject): Value {
  if (sameType(from, element)) return item;
  const boxed = vm.box(item, from);
  if (boxed === null && isValueType(element) && element.kind !== "nullable") vm.fault("invalidCast");
  const isWidening =
    boxed instanceof Boxed &&
    boxed.type.kind === "primitive" &&
    element.kind === "primitive" &&
    widens(boxed.type.name, element.name);
  return isWidening ? vm.cast(boxed.value, boxed.type, element) : vm.cast(boxed, vm.library.object, element);
}
