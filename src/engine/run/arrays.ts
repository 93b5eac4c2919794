import { type ArrayType, arrayOf, primitiveOf, type Type } from "../ir/types.ts";
import { slotBytes } from "./costs.ts";
import type { NumberOperations, Runtime } from "./runtime.ts";
import { fixLength, selectAt } from "./text.ts";
import { ArrayObject, type Bool, type Int, peek, type Scalar, type Value } from "./values.ts";

const ARRAY_HEADER_BYTES = 64;
const MAX_SYMBOLIC_WRITE_ITEMS = 64;
// Below this, an array of symbolic length fits any budget, so one path may stand for all such lengths.
const SMALL_LENGTH = 1 << 16;

export function itemsOf<Item extends Value>(vm: Runtime, array: ArrayObject<Item>): Item[] {
  fixLength(vm, array.length);
  return array.items;
}

function chargeArray(vm: Runtime, elementType: Type, length: number): void {
  vm.allocate(ARRAY_HEADER_BYTES + length * slotBytes(elementType));
  vm.charge(1 + (length >> 3));
}

export function filledArray<Item extends Value>(vm: Runtime, type: ArrayType, items: Item[]): ArrayObject<Item> {
  chargeArray(vm, type.element, items.length);
  return new ArrayObject(type, items);
}

export function arrayFrom<Item extends Value>(vm: Runtime, elementType: Type, items: Item[]): ArrayObject<Item> {
  return filledArray(vm, arrayOf(elementType), items);
}

export function newArray(vm: Runtime, type: ArrayType, length: Int): ArrayObject {
  const { i32 } = vm.ops;
  if (vm.decide(i32.less(length, 0))) vm.fault("negativeArraySize");
  const isSmall = vm.decide(i32.less(length, SMALL_LENGTH));
  const count = isSmall ? peek(length) : vm.pin(length);
  chargeArray(vm, type.element, count);
  const blank = vm.defaultOf(type.element);
  const items = new Array<Value>(count).fill(blank);
  // Each struct is a variable of its own.
  if (typeof blank === "object" && blank !== null) {
    for (let index = 1; index < count; index++) items[index] = vm.defaultOf(type.element);
  }
  return new ArrayObject(type, items, isSmall ? length : count);
}

export function inRange(vm: Runtime, index: Int, length: Int): boolean {
  if (typeof index === "number" && typeof length === "number") return index >= 0 && index < length;
  const { i32, bool } = vm.ops;
  return vm.decide(bool.and(i32.lessOrEqual(0, index), i32.less(index, length)));
}

type Select = (condition: Bool, a: Value, b: Value) => Value;

function selectorFor(vm: Runtime, elementType: Type): Select | undefined {
  const primitive = primitiveOf(elementType);
  return primitive && ((vm.ops[primitive] as NumberOperations<Scalar>).select as Select);
}

/** The caller has checked the bounds, and fixed the length if the index is symbolic. */
export function readAt(vm: Runtime, items: readonly Value[], index: Int, elementType: Type): Value {
  if (typeof index === "number") return items[index] as Value;
  const select = selectorFor(vm, elementType);
  return select ? selectAt(vm, items, index, select) : (items[vm.pin(index)] as Value);
}

/** As for `readAt`. */
export function writeAt(vm: Runtime, items: Value[], index: Int, value: Value, elementType: Type): void {
  const isSpread = typeof index !== "number" && items.length <= MAX_SYMBOLIC_WRITE_ITEMS && vm.terms;
  const select = isSpread && selectorFor(vm, elementType);
  if (!select) {
    items[vm.pin(index)] = value;
    return;
  }
  items.forEach((item, position) => {
    items[position] = select(vm.ops.i32.equal(index, position), value, item);
  });
}
