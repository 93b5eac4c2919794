import { type IntegerName, isFloatName } from "../../../ir/types.ts";
import { itemsOf, newArray } from "../../../run/arrays.ts";
import type { Runtime } from "../../../run/runtime.ts";
import { concat } from "../../../run/text.ts";
import { ArrayObject, type Bool, type Int, type Text, type TypeObject, type Value } from "../../../run/values.ts";
import type { Call, Members } from "../../library.ts";
import type { Integer } from "../../shared/integers.ts";
import { findIndex, forAll } from "../../shared/logic.ts";
import { sortIntegers } from "../../shared/sorting.ts";
import { joinTexts } from "../../shared/strings.ts";
import { ArrayListObject } from "../collections/list.ts";
import { binarySearch, sorted } from "../collections/sorting.ts";
import { declare, forEach, keywordOf } from "../core/declare.ts";
import { type Bounds, checkArrayRange, concreteCount, fail, illegalArgument, rangeWithin } from "../core/failures.ts";
import {
  areEqual,
  combineHashes,
  hashOf,
  isNegative,
  type Order,
  orderOf,
  storeAll,
  textOf,
  traitsOf,
} from "../core/objects.ts";
import { SHAPES, type Shape } from "../stream/shapes.ts";
import { streamOfArray } from "../stream/sources.ts";

type MaybeArray = ArrayObject | null;

const itemsIn = (vm: Runtime, array: MaybeArray): Value[] => itemsOf(vm, vm.nonNull(array));
const traitsIn = (vm: Runtime, array: ArrayObject) => traitsOf(vm, array.type.element);

/** A member in two forms, on a whole array and on a range of it. `rest` are the parameters that follow. */
function ranged(
  opening: string,
  array: string,
  rest: string,
  body: (vm: Runtime, array: ArrayObject, range: Bounds, ...operands: never[]) => unknown,
): Members {
  return {
    [`static ${opening}(${array} array${rest})`]: ({ vm }: Call, given: MaybeArray, ...operands: never[]) =>
      body(vm, given!, [0, itemsIn(vm, given).length], ...operands),
    [`static ${opening}(${array} array, int start, int end${rest})`]: (
      { vm }: Call,
      given: MaybeArray,
      start: Int,
      end: Int,
      ...operands: never[]
    ) => body(vm, given!, checkArrayRange(vm, start, end, itemsIn(vm, given).length), ...operands),
  };
}

const orderIn = (vm: Runtime, array: ArrayObject, comparator: Value): Order =>
  comparator === null ? traitsIn(vm, array).compare : orderOf(vm, comparator);

function sort(vm: Runtime, array: ArrayObject, [start, end]: Bounds, comparator: Value = null): void {
  const { element } = array.type;
  const items = array.items.slice(start, end);
  const isInteger = element.kind === "primitive" && element.name !== "bool" && !isFloatName(element.name);
  storeAll(
    vm,
    array,
    start,
    isInteger
      ? sortIntegers(vm, items as Integer[], element.name as IntegerName)
      : sorted(vm, items, orderIn(vm, array, comparator)),
  );
}

function search(vm: Runtime, array: ArrayObject, range: Bounds, key: Value, comparator: Value = null): number {
  const order = orderIn(vm, array, comparator);
  return binarySearch(vm, ...range, (index) => order(array.items[index]!, key));
}

function fill(vm: Runtime, array: ArrayObject, [start, end]: Bounds, item: Value): void {
  if (start < end) storeAll(vm, array, start, [item]);
  vm.charge((end - start) >> 3);
  array.items.fill(item, start, end);
}

function copy(vm: Runtime, array: MaybeArray, start: number, length: Int): ArrayObject {
  const items = itemsIn(vm, array);
  const count = isNegative(vm, length) ? fail(vm, "NegativeArraySizeException", length) : concreteCount(vm, length);
  const result = newArray(vm, array!.type, count);
  Object.assign(result.items, items.slice(start, start + count));
  return result;
}

function copyRange(vm: Runtime, array: MaybeArray, start: Int, end: Int): ArrayObject {
  const length = vm.ops.i32.subtract(end, start);
  if (isNegative(vm, length)) illegalArgument(vm, start, " > ", end);
  return copy(vm, array, checkArrayRange(vm, start, start, itemsIn(vm, array).length)[0], length);
}

function sameItems(vm: Runtime, a: MaybeArray, b: MaybeArray, equals: (a: Value, b: Value) => Bool): Bool {
  if (a === null || b === null || a === b) return a === b;
  if (!vm.decide(vm.ops.i32.equal(a.length, b.length))) return false;
  const [left, right] = [itemsOf(vm, a), itemsOf(vm, b)];
  return forAll(vm, left.length, (index) => equals(left[index]!, right[index]!));
}

const rangeOf = (type: string, name: string): string => `${type}[] ${name}, int ${name}Start, int ${name}End`;

function partOf(vm: Runtime, array: MaybeArray, start: Int, end: Int): ArrayObject {
  return copyRange(vm, array, ...checkArrayRange(vm, start, end, itemsIn(vm, array).length));
}

function equalityOf(vm: Runtime, comparator: Value): (a: Value, b: Value) => Bool {
  const order = orderOf(vm, vm.nonNull(comparator));
  return (a, b) => vm.decide(vm.ops.i32.equal(order(a, b), 0));
}

function equalRanges({ vm }: Call, ...operands: [MaybeArray, Int, Int, MaybeArray, Int, Int, Value?]): Bool {
  const [a, aStart, aEnd, b, bStart, bEnd, comparator] = operands;
  const equals = comparator === undefined ? traitsIn(vm, vm.nonNull(a)).equals : equalityOf(vm, comparator);
  return sameItems(vm, partOf(vm, a, aStart, aEnd), partOf(vm, b, bStart, bEnd), equals);
}

function retyped(vm: Runtime, array: ArrayObject, type: TypeObject | null): ArrayObject {
  const { subject } = vm.nonNull(type);
  const result = subject.kind === "array" ? newArray(vm, subject, array.items.length) : vm.fault("invalidCast");
  storeAll(vm, result, 0, array.items);
  return result;
}

function mismatch(vm: Runtime, a: MaybeArray, b: MaybeArray): Int {
  const [left, right] = [itemsIn(vm, a), itemsIn(vm, b)];
  const common = Math.min(left.length, right.length);
  const { equals } = traitsIn(vm, a!);
  return findIndex(vm, 0, common, 1, (index) =>
    index < common ? vm.ops.bool.not(equals(left[index]!, right[index]!)) : left.length !== right.length,
  );
}

function compare(vm: Runtime, a: MaybeArray, b: MaybeArray): Int {
  if (a === null || b === null) return Number(a !== null) - Number(b !== null);
  const [left, right] = [itemsOf(vm, a), itemsOf(vm, b)];
  const order = traitsIn(vm, a).compare;
  for (let index = 0; index < Math.min(left.length, right.length); index++) {
    vm.charge(1);
    const [x, y] = [left[index]!, right[index]!];
    const comparison = x === null || y === null ? Number(x !== null) - Number(y !== null) : order(x, y);
    if (!vm.decide(vm.ops.i32.equal(comparison, 0))) return comparison;
  }
  return left.length - right.length;
}

function listing(vm: Runtime, array: MaybeArray, show: (item: Value) => Text): Text {
  return array === null
    ? "null"
    : concat(
        vm,
        "[",
        joinTexts(
          vm,
          itemsOf(vm, array).map((item) => show(item)),
          ", ",
        ),
        "]",
      );
}

const hashItems = (vm: Runtime, array: MaybeArray, hash: (item: Value) => Int): Int =>
  array === null ? 0 : combineHashes(vm, 1, itemsOf(vm, array), hash);

export function deepEquals(vm: Runtime, a: Value, b: Value): Bool {
  if (!(a instanceof ArrayObject && b instanceof ArrayObject)) return areEqual(vm, a, b);
  const elements = [a.type.element, b.type.element];
  if (elements.every(({ kind }) => kind !== "primitive")) return sameItems(vm, a, b, (x, y) => deepEquals(vm, x, y));
  return elements[0] === elements[1] && sameItems(vm, a, b, traitsIn(vm, a).equals);
}

function deepHash(vm: Runtime, value: Value): Int {
  if (!(value instanceof ArrayObject)) return hashOf(vm, value);
  return hashItems(
    vm,
    value,
    value.type.element.kind === "primitive" ? traitsIn(vm, value).hash : (item) => deepHash(vm, item),
  );
}

function deepText(vm: Runtime, value: Value, open: Value[]): Text {
  if (!(value instanceof ArrayObject)) return textOf(vm, value);
  vm.charge(open.length);
  if (open.includes(value)) return "[...]";
  return listing(
    vm,
    value,
    value.type.element.kind === "primitive"
      ? traitsIn(vm, value).toText
      : (item) => deepText(vm, item, [...open, value]),
  );
}

/** `generic` opens the signatures in which an array of objects is a `T[]`. */
function commonMembers(type: string, generic = ""): Members {
  const kept = generic ? "T[]" : `${type}[]`;
  return {
    [`static String toString(${type}[] array)`]: ({ vm }, array: MaybeArray) =>
      listing(vm, array, array ? traitsIn(vm, array).toText : String),
    [`static int hashCode(${type}[] array)`]: ({ vm }, array: MaybeArray) =>
      array ? hashItems(vm, array, traitsIn(vm, array).hash) : 0,
    [`static boolean equals(${type}[] a, ${type}[] b)`]: ({ vm }, a: MaybeArray, b: MaybeArray) =>
      a ? sameItems(vm, a, b, traitsIn(vm, a).equals) : b === null,
    [`static boolean equals(${rangeOf(type, "a")}, ${rangeOf(type, "b")})`]: equalRanges,
    [`static int mismatch(${type}[] a, ${type}[] b)`]: ({ vm }, a: MaybeArray, b: MaybeArray) => mismatch(vm, a, b),
    [`static ${generic && "<T extends Comparable<? super T>>"} int compare(${kept} a, ${kept} b)`]: (
      { vm },
      a: MaybeArray,
      b: MaybeArray,
    ) => compare(vm, a, b),
    [`static ${generic} ${kept} copyOf(${kept} array, int length)`]: ({ vm }, array: MaybeArray, length: Int) =>
      copy(vm, array, 0, length),
    [`static ${generic} ${kept} copyOfRange(${kept} array, int start, int end)`]: (
      { vm },
      array: MaybeArray,
      start: Int,
      end: Int,
    ) => copyRange(vm, array, start, end),
    ...ranged("void fill", `${type}[]`, `, ${type} item`, fill),
    ...(type === "boolean"
      ? {}
      : {
          ...ranged("void sort", `${type}[]`, "", sort),
          ...ranged("int binarySearch", `${type}[]`, `, ${type} key`, search),
        }),
  };
}

function streamMembers({ item, stream, generic, fromInt }: Shape): Members {
  return {
    ...forEach(["", ", int start, int end"], (range) => ({
      [`static ${generic} ${stream} stream(${item}[] array${range})`]: (
        { vm },
        array: MaybeArray,
        start: Int = 0,
        end?: Int,
      ) => {
        const { length } = itemsIn(vm, array);
        return streamOfArray(vm, array!, rangeWithin(vm, start, end ?? length, length) ?? vm.fault("indexOutOfRange"));
      },
    })),
    [`static ${generic} void setAll(${item}[] array, ${fromInt} make)`]: ({ vm }, array: MaybeArray, make: Value) => {
      vm.nonNull(make);
      for (const index of itemsIn(vm, array).keys()) storeAll(vm, array!, index, [vm.invoke(make, index)]);
    },
  };
}

export const arraysClass = declare("final class java.util.Arrays", () => ({
  ...forEach(["bool", "char", "i8", "i16", "i32", "i64", "f32", "f64"] as const, (name) =>
    commonMembers(keywordOf(name)),
  ),
  ...commonMembers("Object", "<T>"),
  ...forEach(SHAPES, streamMembers),
  ...ranged("<T> void sort", "T[]", ", Comparator<? super T> comparator", sort),
  ...ranged("<T> int binarySearch", "T[]", ", T key, Comparator<? super T> comparator", search),
  "static <T> boolean equals(T[] a, T[] b, Comparator<? super T> comparator)": (
    { vm },
    a: MaybeArray,
    b: MaybeArray,
    comparator: Value,
  ) => sameItems(vm, a, b, equalityOf(vm, comparator)),
  [`static <T> boolean equals(${rangeOf("T", "a")}, ${rangeOf("T", "b")}, Comparator<? super T> comparator)`]:
    equalRanges,
  "static <T, U> T[] copyOf(U[] array, int length, Class<? extends T[]> type)": (
    { vm },
    array: MaybeArray,
    length: Int,
    type: TypeObject | null,
  ) => retyped(vm, copy(vm, array, 0, length), type),
  "static <T, U> T[] copyOfRange(U[] array, int start, int end, Class<? extends T[]> type)": (
    { vm },
    array: MaybeArray,
    start: Int,
    end: Int,
    type: TypeObject | null,
  ) => retyped(vm, copyRange(vm, array, start, end), type),
  "static <T> List<T> asList(T... items)": ({ vm }, array: MaybeArray) =>
    new ArrayListObject(vm, itemsIn(vm, array), "List", { isFixedSize: true, isBareArray: true }),
  "static boolean deepEquals(Object[] a, Object[] b)": ({ vm }, a: MaybeArray, b: MaybeArray) => deepEquals(vm, a, b),
  "static int deepHashCode(Object[] array)": ({ vm }, array: MaybeArray) => deepHash(vm, array),
  "static String deepToString(Object[] array)": ({ vm }, array: MaybeArray) => deepText(vm, array, []),
}));
