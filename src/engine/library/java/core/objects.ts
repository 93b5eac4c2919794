import { type ClassType, PRIMITIVES, type PrimitiveName, type Type } from "../../../ir/types.ts";
import { arrayFrom, itemsOf } from "../../../run/arrays.ts";
import { SLOT_BYTES } from "../../../run/costs.ts";
import type { Runtime } from "../../../run/runtime.ts";
import { charsOf, textEquals } from "../../../run/text.ts";
import {
  ArrayObject,
  type Bool,
  Boxed,
  HeapObject,
  type Int,
  isText,
  type Scalar,
  type Text,
  type Value,
} from "../../../run/values.ts";

import { compareOrdinal } from "../../shared/strings.ts";
import { compareScalars, hashScalar, primitiveIn, scalarsEqual, scalarToText } from "./scalars.ts";

const OBJECT_BYTES = 64;
const knownTypes = new Map<string, ClassType>();

/** A class of the library, as a raw type. */
export function libraryType(vm: Runtime, name: string): ClassType {
  let type = knownTypes.get(name);
  if (!type) {
    type = vm.library.classType(name);
    knownTypes.set(name, type);
  }
  return type;
}

/** An object whose state is the library's. Object's members defer to the optional methods that it has. */
export abstract class LibraryObject extends HeapObject {
  readonly vm: Runtime;
  readonly type: ClassType;
  /** What the program holds: this object, or the instance that it backs. */
  face: HeapObject = this;

  constructor(vm: Runtime, className: string) {
    super();
    vm.allocate(OBJECT_BYTES);
    this.vm = vm;
    this.type = libraryType(vm, className);
  }

  toText?(): Text;
  equals?(other: Value): Bool;
  hashCode?(): Int;
  /** The object as plain data, for comparing and printing a result. */
  settle?(): Value;
}

/** As String.valueOf. */
export function textOf(vm: Runtime, value: Value): Text {
  if (value === null) return "null";
  if (isText(value)) return value;
  if (value instanceof Boxed) return scalarToText(vm, value.value, primitiveIn(value));
  return (vm.callVirtual(vm.library.object, value, "toString") as Text | null) ?? "null";
}

/** The text of a CharSequence argument. */
export const requiredText = (vm: Runtime, value: Value): Text => textOf(vm, vm.nonNull(value));

export const charsIn = (vm: Runtime, array: ArrayObject<Int> | null): Int[] => itemsOf(vm, vm.nonNull(array));

/** As Objects.equals. */
export function areEqual(vm: Runtime, a: Value, b: Value): Bool {
  if (a === null) return b === null;
  if (isText(a)) return isText(b) && textEquals(vm, a, b);
  if (a instanceof Boxed)
    return b instanceof Boxed && a.type === b.type && scalarsEqual(vm, a.value, b.value, primitiveIn(a));
  return a === b || (vm.callVirtual(vm.library.object, a, "equals", b) as Bool);
}

/** The usual polynomial in 31. */
export function combineHashes<Item>(vm: Runtime, seed: Int, items: Iterable<Item>, hash: (item: Item) => Int): Int {
  const { i32 } = vm.ops;
  let result = seed;
  for (const item of items) {
    vm.charge(1);
    result = i32.add(i32.multiply(result, 31), hash(item));
  }
  return result;
}

/** As Objects.hashCode. */
export function hashOf(vm: Runtime, value: Value): Int {
  if (value === null) return 0;
  if (isText(value)) return combineHashes(vm, 0, charsOf(vm, value), (char) => vm.convert(char, "char", "i32"));
  if (value instanceof Boxed) return hashScalar(vm, value.value, primitiveIn(value));
  return vm.callVirtual(vm.library.object, value, "hashCode") as Int;
}

/** The cast that Java makes of a generic value, which raw types can make fail. Null fails too. */
export function castTo<T extends Value>(vm: Runtime, value: Value, className: string): T {
  return vm.isInstance(vm.nonNull(value), libraryType(vm, className)) ? (value as T) : vm.fault("invalidCast");
}

export function castToArray(vm: Runtime, value: Value): ArrayObject {
  return vm.nonNull(value) instanceof ArrayObject ? (value as ArrayObject) : vm.fault("invalidCast");
}

export function compareNaturally(vm: Runtime, a: Value, b: Value): Int {
  if (a instanceof Boxed) {
    if (b instanceof Boxed && a.type === b.type) return compareScalars(vm, a.value, b.value, primitiveIn(a));
  } else if (isText(a)) {
    if (isText(b)) return compareOrdinal(vm, a, b);
  } else {
    return vm.callVirtual(libraryType(vm, "Comparable"), castTo(vm, a, "Comparable"), "compareTo", b) as Int;
  }
  return vm.fault(b === null ? "nullReference" : "invalidCast");
}

export type Order = (a: Value, b: Value) => Int;

/** What a Comparator says; null stands for the natural order. */
export function orderOf(vm: Runtime, comparator: Value): Order {
  return comparator === null ? (a, b) => compareNaturally(vm, a, b) : (a, b) => vm.invoke(comparator, a, b) as Int;
}

export const isNegative = (vm: Runtime, value: Int): boolean =>
  typeof value === "number" ? value < 0 : vm.decide(vm.ops.i32.less(value, 0));
export const isPositive = (vm: Runtime, value: Int): boolean =>
  typeof value === "number" ? value > 0 : vm.decide(vm.ops.i32.less(0, value));

/** The greater of two values, or with `isMax` false the lesser. The first wins a tie. */
export const betterOf = (vm: Runtime, order: Order, a: Value, b: Value, isMax: boolean): Value =>
  (isMax ? isNegative : isPositive)(vm, order(a, b)) ? b : a;

/** How values of one static type, primitive or not, are shown, compared and hashed. */
export interface Traits {
  toText(value: Value): Text;
  equals(a: Value, b: Value): Bool;
  hash(value: Value): Int;
  compare: Order;
}

export function traitsOf(vm: Runtime, type: Type): Traits {
  if (type.kind !== "primitive") {
    return {
      toText: (value) => textOf(vm, value),
      equals: (a, b) => areEqual(vm, a, b),
      hash: (value) => hashOf(vm, value),
      compare: orderOf(vm, null),
    };
  }
  return {
    toText: (value) => scalarToText(vm, value as Scalar, type.name),
    equals: (a, b) => scalarsEqual(vm, a as Scalar, b as Scalar, type.name),
    hash: (value) => hashScalar(vm, value as Scalar, type.name),
    compare: (a, b) => compareScalars(vm, a as Scalar, b as Scalar, type.name),
  };
}

/** Gathers items, paying for each as it comes. */
export function gather<Item>(vm: Runtime, source: Iterable<Item>, bytesEach = SLOT_BYTES): Item[] {
  const items: Item[] = [];
  for (const item of source) {
    vm.charge(1);
    vm.allocate(bytesEach);
    items.push(item);
  }
  return items;
}

export const primitiveArray = (vm: Runtime, name: PrimitiveName, items: readonly Scalar[]): ArrayObject =>
  arrayFrom<Value>(vm, PRIMITIVES[name], [...items]);

/** Copies items into an array, with the check of each store that Java makes. */
export function storeAll(vm: Runtime, array: ArrayObject, start: number, items: readonly Value[]): void {
  const { element } = array.type;
  const isChecked =
    element.kind === "array" || (element.kind === "class" && element.definition !== vm.library.object.definition);
  vm.charge(isChecked ? items.length : items.length >> 2);
  items.forEach((item, index) => {
    if (isChecked && item !== null && !vm.isInstance(item, element)) vm.fault("arrayStore");
    array.items[start + index] = item;
  });
}
