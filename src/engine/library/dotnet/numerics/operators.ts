import { stringOf } from "../../../run/text.ts";
import type { Text, Value } from "../../../run/values.ts";
import type { Members } from "../../library.ts";
import { alike, forEach } from "../core/declare.ts";
import type { BigNumber } from "../core/objects.ts";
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

/** What decimal and BigInteger have alike: comparing and printing. */
export const bigNumberMembers = (type: string): Members => ({
  ...forEach(Object.entries(RELATIONS), ([operator, holds]) => ({
    [`static bool operator ${operator}(${type} left, ${type} right)`]: ({ vm }, a: BigNumber, b: BigNumber) =>
      holds(a.compareTo(vm, b)),
  })),
  ...alike(
    [`bool Equals(${type} other)`, `static bool Equals(${type} left, ${type} right)`],
    ({ vm }, a: BigNumber, b: BigNumber) => a.compareTo(vm, b) === 0,
  ),
  ...alike(
    [`int CompareTo(${type} other)`, "int CompareTo(object obj)", `static int Compare(${type} left, ${type} right)`],
    ({ vm }, a: BigNumber, b: Value) => compareObjects(vm, a, b),
  ),
  "string ToString(; IFormatProvider provider)": ({ vm }, self: BigNumber) => self.toText(vm, ""),
  "string ToString(string format; IFormatProvider provider)": ({ vm }, self: BigNumber, format: Text | null) =>
    self.toText(vm, stringOf(vm, format ?? "")),
  [`static ${type} operator +(${type} value)`]: (_, value: BigNumber) => value,
});

export const extremeMembers = (type: string): Members => ({
  [`static ${type} Min(${type} val1, ${type} val2)`]: ({ vm }, a: BigNumber, b: BigNumber) =>
    a.compareTo(vm, b) < 0 ? a : b,
  [`static ${type} Max(${type} val1, ${type} val2)`]: ({ vm }, a: BigNumber, b: BigNumber) =>
    a.compareTo(vm, b) >= 0 ? a : b,
});
