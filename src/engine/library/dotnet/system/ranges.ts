import type { ClassType } from "../../../ir/types.ts";
import type { Runtime } from "../../../run/runtime.ts";
import { concat } from "../../../run/text.ts";
import type { Bool, Instance, Int, Value } from "../../../run/values.ts";
import { type Call, DECLARED } from "../../library.ts";
import { declare } from "../core/declare.ts";
import { baseEquals } from "../core/equality.ts";
import { outOfRange } from "../core/errors.ts";
import { instanceOf } from "../core/objects.ts";
import { formatPrimitive } from "../core/text-of.ts";

const partsOf = (index: Value) => (index as Instance).fields as [value: Int, isFromEnd: Bool];

function makeIndex(vm: Runtime, value: Int, isFromEnd: Bool): Value {
  if (vm.decide(vm.ops.i32.less(value, 0))) outOfRange(vm, "value", "Non-negative number required.");
  return instanceOf(vm, vm.library.classType("System.Index"), [value, isFromEnd]);
}

function offsetOf(vm: Runtime, index: Value, length: Int): Int {
  const [value, isFromEnd] = partsOf(index);
  return vm.ops.i32.select(isFromEnd, vm.ops.i32.subtract(length, value), value);
}

function indexText(vm: Runtime, index: Value) {
  const [value, isFromEnd] = partsOf(index);
  return concat(vm, vm.decide(isFromEnd) ? "^" : "", formatPrimitive(vm, value, "i32"));
}

function makeRange(vm: Runtime, start = makeIndex(vm, 0, false), end = makeIndex(vm, 0, true)): Value {
  return instanceOf(vm, vm.library.classType("System.Range"), [start, end]);
}

function offsetAndLength({ vm, returnType }: Call, self: Instance, length: Int): Value {
  const { i32 } = vm.ops;
  const [start, end] = self.fields.map((index) => offsetOf(vm, index as Value, length)) as [Int, Int];
  const isAtMost = (a: Int, b: Int) => vm.ops.u32.lessOrEqual(vm.convert(a, "i32", "u32"), vm.convert(b, "i32", "u32"));
  const isWithin = vm.ops.bool.and(isAtMost(start, end), isAtMost(end, length));
  if (!vm.decide(isWithin)) outOfRange(vm, "length", "Specified argument was out of the range of valid values.");
  return instanceOf(vm, returnType as ClassType, [start, i32.subtract(end, start)]);
}

const equals = ({ vm }: Call, self: Instance, other: Value) => baseEquals(vm, self, other);

export const rangeClasses = [
  declare("struct System.Index : IEquatable<Index>", () => ({
    "readonly int Value": DECLARED,
    "readonly bool IsFromEnd": DECLARED,
    "Index(int value, bool fromEnd = false)": ({ vm }, value: Int, fromEnd: Bool) => makeIndex(vm, value, fromEnd),
    "static implicit operator Index(int value)": ({ vm }, value: Int) => makeIndex(vm, value, false),
    "static Index FromStart(int value)": ({ vm }, value: Int) => makeIndex(vm, value, false),
    "static Index FromEnd(int value)": ({ vm }, value: Int) => makeIndex(vm, value, true),
    "static Index Start { get }": ({ vm }) => makeIndex(vm, 0, false),
    "static Index End { get }": ({ vm }) => makeIndex(vm, 0, true),
    "int GetOffset(int length)": ({ vm }, self: Instance, length: Int) => offsetOf(vm, self, length),
    "bool Equals(Index other)": equals,
    "string ToString()": ({ vm }, self: Instance) => indexText(vm, self),
  })),
  declare("struct System.Range : IEquatable<Range>", () => ({
    "readonly Index Start": DECLARED,
    "readonly Index End": DECLARED,
    "Range(Index start, Index end)": ({ vm }, start: Value, end: Value) => makeRange(vm, start, end),
    "static Range All { get }": ({ vm }) => makeRange(vm),
    "static Range StartAt(Index start)": ({ vm }, start: Value) => makeRange(vm, start),
    "static Range EndAt(Index end)": ({ vm }, end: Value) => makeRange(vm, undefined, end),
    "(int Offset, int Length) GetOffsetAndLength(int length)": offsetAndLength,
    "bool Equals(Range other)": equals,
    "string ToString()": ({ vm }, { fields: [start, end] }: Instance) =>
      concat(vm, indexText(vm, start as Value), "..", indexText(vm, end as Value)),
  })),
];
