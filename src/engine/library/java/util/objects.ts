import { inRange, itemsOf } from "../../../run/arrays.ts";
import type { ArrayObject, Int, Text, Value } from "../../../run/values.ts";
import type { Call } from "../../library.ts";
import { declare, overloads } from "../core/declare.ts";
import { fail } from "../core/failures.ts";
import { areEqual, castTo, combineHashes, hashOf, textOf } from "../core/objects.ts";
import { deepEquals } from "./arrays.ts";

export const objectsClass = declare("final class java.util.Objects", () => ({
  "static boolean equals(Object a, Object b)": ({ vm }, a: Value, b: Value) => areEqual(vm, a, b),
  "static boolean deepEquals(Object a, Object b)": ({ vm }, a: Value, b: Value) => deepEquals(vm, a, b),
  "static int hashCode(Object value)": ({ vm }, value: Value) => hashOf(vm, value),
  "static int hash(Object... values)": ({ vm }, values: ArrayObject | null) =>
    values === null ? 0 : combineHashes(vm, 1, itemsOf(vm, values), (value) => hashOf(vm, value)),
  "static String toString(Object value)": ({ vm }, value: Value) => textOf(vm, value),
  "static String toString(Object value, String otherwise)": ({ vm }, value: Value, otherwise: Value) =>
    value === null ? otherwise : textOf(vm, value),
  "static boolean isNull(Object value)": (_, value: Value) => value === null,
  "static boolean nonNull(Object value)": (_, value: Value) => value !== null,
  "static <T> int compare(T a, T b, Comparator<? super T> comparator)": (
    { vm },
    a: Value,
    b: Value,
    comparator: Value,
  ) => (a === b ? 0 : vm.invoke(vm.nonNull(comparator), a, b)),
  ...overloads(
    ["static <T> T requireNonNull(T value)", "static <T> T requireNonNull(T value, String message)"],
    ({ vm }: Call, value: Value, message?: Text | null) => value ?? vm.raise("NullPointerException", message),
  ),
  "static <T> T requireNonNull(T value, Supplier<String> message)": ({ vm }, value: Value, message: Value) =>
    value ?? vm.raise("NullPointerException", castTo<Text>(vm, vm.invoke(vm.nonNull(message)), "String")),
  "static <T> T requireNonNullElse(T value, T otherwise)": ({ vm }, value: Value, otherwise: Value) =>
    vm.nonNull(value ?? otherwise),
  "static <T> T requireNonNullElseGet(T value, Supplier<? extends T> otherwise)": (
    { vm },
    value: Value,
    otherwise: Value,
  ) => vm.nonNull(value ?? vm.invoke(vm.nonNull(otherwise))),
  "static int checkIndex(int index, int length)": ({ vm }, index: Int, length: Int) =>
    inRange(vm, index, length)
      ? index
      : fail(vm, "IndexOutOfBoundsException", "Index ", index, " out of bounds for length ", length),
}));
