import { stringOf } from "../../../run/text.ts";
import type { Text, Value } from "../../../run/values.ts";
import type { Members } from "../../library.ts";
import { alike, forEach } from "../core/declare.ts";
import type { OrderedValue } from "../core/objects.ts";
import { compareObjects } from "../core/ordering.ts";

const RELATIONS: Record<string, (order: number) => boolean> = {
  "==": (order) => order === 0,
  "!=": (order) => order !== 0,
  "<": (order) => order < 0,
  "<=": (order) => order <= 0,
  ">": (order) => order > 0,
  ">=": (order) => order >= 0,
};

export const ARITHMETIC_NAMES = { "+": "Add", "-": "Subtract", "*": "Multiply", "/": "Divide", "%": "Remainder" };

export const interfacesOf = (type: string) => `IComparable, IComparable<${type}>, IEquatable<${type}>`;

/** Comparing and printing. */
export const orderedValueMembers = (type: string): Members => ({
  ...forEach(Object.entries(RELATIONS), ([operator, holds]) => ({
    [`static bool operator ${operator}(${type} left, ${type} right)`]: ({ vm }, a: OrderedValue, b: OrderedValue) =>
      holds(a.compareTo(vm, b)),
  })),
  ...alike(
    [`bool Equals(${type} other)`, `static bool Equals(${type} left, ${type} right)`],
    ({ vm }, a: OrderedValue, b: OrderedValue) => a.compareTo(vm, b) === 0,
  ),
  ...alike(
    [`int CompareTo(${type} other)`, "int CompareTo(object obj)", `static int Compare(${type} left, ${type} right)`],
    ({ vm }, a: OrderedValue, b: Value) => compareObjects(vm, a, b),
  ),
  "string ToString()": ({ vm }, self: OrderedValue) => self.toText(vm, ""),
  "string ToString(string format; IFormatProvider provider)": ({ vm }, self: OrderedValue, format: Text | null) =>
    self.toText(vm, stringOf(vm, format ?? "")),
});

/** What decimal and BigInteger have besides. */
export const numberMembers = (type: string): Members => ({
  ...orderedValueMembers(type),
  "string ToString(IFormatProvider provider)": ({ vm }, self: OrderedValue) => self.toText(vm, ""),
  [`static ${type} operator +(${type} value)`]: (_, value: OrderedValue) => value,
});

export const extremeMembers = (type: string): Members => ({
  [`static ${type} Min(${type} val1, ${type} val2)`]: ({ vm }, a: OrderedValue, b: OrderedValue) =>
    a.compareTo(vm, b) < 0 ? a : b,
  [`static ${type} Max(${type} val1, ${type} val2)`]: ({ vm }, a: OrderedValue, b: OrderedValue) =>
    a.compareTo(vm, b) >= 0 ? a : b,
});
