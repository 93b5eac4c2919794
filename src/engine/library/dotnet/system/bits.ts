import { INTEGERS, type IntegerName, isFloatName, PRIMITIVES, type PrimitiveName } from "../../../ir/types.ts";
import { arrayFrom, itemsOf } from "../../../run/arrays.ts";
import type { Runtime } from "../../../run/runtime.ts";
import type { ArrayObject, Bool, Float, Int, Long, Scalar } from "../../../run/values.ts";
import type { Members } from "../../library.ts";
import { type Integer, integerOf, integerOps, unsignedOf } from "../../shared/integers.ts";
import { findIndex } from "../../shared/logic.ts";
import { joinTexts } from "../../shared/strings.ts";
import { declare, forEach } from "../core/declare.ts";
import { badArgument, outOfRange, required, sliceOf, within } from "../core/errors.ts";
import { bitsToFloat, floatToBits } from "../core/hashing.ts";
import { asInt } from "../core/objects.ts";
import { ALL_PRIMITIVES, keywordOf, PRIMITIVE_NAMES } from "../core/primitives.ts";
import { formatInteger } from "../text/number-format.ts";

export const bytesOf = (vm: Runtime, array: ArrayObject | null, parameter = "value") =>
  itemsOf(vm, required(vm, array, parameter)) as Int[];

export const byteCount = (type: PrimitiveName) =>
  type === "bool" ? 1 : isFloatName(type) ? Number(type.slice(1)) / 8 : INTEGERS[type].bits / 8;

function toBits(vm: Runtime, value: Scalar, type: PrimitiveName): Long {
  if (type === "bool") return vm.convert(asInt(vm, value as Bool), "i32", "i64");
  return isFloatName(type) ? floatToBits(vm.pin(value as Float), type) : vm.convert(value, type, "i64");
}

function fromBits(vm: Runtime, bits: Long, type: PrimitiveName): Scalar {
  if (type === "bool") return vm.ops.i64.less(0n, bits);
  return isFloatName(type) ? bitsToFloat(vm.pin(bits), type) : vm.convert(bits, "i64", type);
}

const conversions = (type: PrimitiveName): Members => ({
  [`static byte[] GetBytes(${keywordOf(type)} value)`]: ({ vm }, value: Scalar) => {
    const bits = toBits(vm, value, type);
    const bytes = Array.from({ length: byteCount(type) }, (_, index) =>
      vm.convert(vm.ops.i64.shiftRight(bits, 8 * index), "i64", "u8"),
    );
    return arrayFrom(vm, PRIMITIVES.u8, bytes);
  },
  [`static ${keywordOf(type)} To${PRIMITIVE_NAMES[type].name}(byte[] value; int startIndex)`]: (
    { vm },
    array: ArrayObject | null,
    index: Int = 0,
  ) => {
    const bytes = bytesOf(vm, array);
    const start = within(vm, index, 0, bytes.length - 1, "startIndex");
    if (start + byteCount(type) > bytes.length) badArgument(vm, "The array is not long enough.", "value");
    const { i64 } = vm.ops;
    const bits = bytes
      .slice(start, start + byteCount(type))
      .reduceRight<Long>((high, byte) => i64.or(i64.shiftLeft(high, 8), vm.convert(byte, "u8", "i64")), 0n);
    return fromBits(vm, bits, type);
  },
});

/** BitOperations' counts, which give an int; or an integer type's own, which give that type. */
export function bitCounts(declared: IntegerName, result: IntegerName): Members {
  const [type, { bits }] = [unsignedOf(declared), INTEGERS[declared]];
  const isSet = (vm: Runtime, value: Integer, position: number) => {
    const ops = integerOps(vm, type);
    return ops.less(integerOf(0, type), ops.and(value, integerOf(1n << BigInt(position), type)));
  };
  const highest = (vm: Runtime, value: Integer) =>
    findIndex(vm, bits - 1, 0, -1, (position) => isSet(vm, value, position));
  const counts: Record<string, (vm: Runtime, value: Integer) => Int> = {
    PopCount: (vm, value) =>
      Array.from({ length: bits }, (_, position) => asInt(vm, isSet(vm, value, position))).reduce((sum, bit) =>
        vm.ops.i32.add(sum, bit),
      ),
    LeadingZeroCount: (vm, value) => vm.ops.i32.subtract(bits - 1, highest(vm, value)),
    TrailingZeroCount: (vm, value) =>
      findIndex(vm, 0, bits, 1, (position) => position === bits || isSet(vm, value, position)),
    Log2: (vm, value) => highest(vm, integerOps(vm, type).or(value, integerOf(1, type))),
  };
  const [name, zero] = [keywordOf(declared), integerOf(0, declared)];
  return {
    ...forEach(Object.entries(counts), ([method, count]) => ({
      [`static ${keywordOf(result)} ${method}(${name} value)`]: ({ vm }, value: Integer) => {
        if (method === "Log2" && vm.decide(integerOps(vm, declared).less(value, zero))) outOfRange(vm, "value");
        return vm.convert(count(vm, vm.convert(value, declared, type)), "i32", result);
      },
    })),
    [`static bool IsPow2(${name} value)`]: ({ vm }, value: Integer) => {
      const ops = integerOps(vm, declared);
      return vm.ops.bool.and(
        ops.less(zero, value),
        ops.equal(ops.and(value, ops.subtract(value, integerOf(1, declared))), zero),
      );
    },
  };
}

export const bitClasses = [
  declare("static class System.BitConverter", () => ({
    "static bool IsLittleEndian": () => true,
    ...forEach(
      ALL_PRIMITIVES.filter((type) => type !== "i8" && type !== "u8"),
      conversions,
    ),
    "static long DoubleToInt64Bits(double value)": ({ vm }, value: Float) => toBits(vm, value, "f64"),
    "static double Int64BitsToDouble(long value)": ({ vm }, bits: Long) => fromBits(vm, bits, "f64"),
    "static int SingleToInt32Bits(float value)": ({ vm }, value: Float) =>
      vm.convert(toBits(vm, value, "f32"), "i64", "i32"),
    "static float Int32BitsToSingle(int value)": ({ vm }, bits: Int) =>
      fromBits(vm, vm.convert(bits, "i32", "i64"), "f32"),
    "static string ToString(byte[] value; int startIndex; int length)": (
      { vm },
      array: ArrayObject | null,
      index: Int = 0,
      count?: Int,
    ) => {
      const bytes = bytesOf(vm, array);
      const start = within(vm, index, 0, Math.max(0, bytes.length - 1), "startIndex");
      return joinTexts(
        vm,
        bytes.slice(...sliceOf(vm, bytes.length, start, count)).map((byte) => formatInteger(vm, byte, "u8", "X2")),
        "-",
      );
    },
  })),
  declare(
    "static class System.Numerics.BitOperations",
    () => forEach(["u32", "u64"] as const, (type) => bitCounts(type, "i32")),
    {
      unsupportedMembers: ["RotateLeft", "RotateRight", "RoundUpToPowerOf2"],
    },
  ),
];
