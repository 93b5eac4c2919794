import { INTEGERS, type IntegerName } from "../../ir/types.ts";
import type { IntegerOperations, Runtime } from "../../run/runtime.ts";
import { textFrom } from "../../run/text.ts";
import type { Bool, Int, Long, Text } from "../../run/values.ts";
import { forAll } from "./logic.ts";

export type Integer = Int | Long;

const [ZERO, NINE, UPPER_A, LOWER_A, MINUS] = [48, 57, 65, 97, 45];
const UNSIGNED: Record<number, IntegerName> = { 8: "u8", 16: "u16", 32: "u32", 64: "u64" };

/** The operators of an integer type that is known only at run time. */
export const integerOps = (vm: Runtime, type: IntegerName) => vm.ops[type] as IntegerOperations<Integer>;

/** A constant as values of that type are held. */
export const integerOf = (value: number | bigint, type: IntegerName): number | bigint =>
  INTEGERS[type].bits === 64 ? BigInt(value) : Number(value);

export const unsignedOf = (type: IntegerName): IntegerName => UNSIGNED[INTEGERS[type].bits]!;

/** With a minus sign if negative; for two's complement digits, convert to `unsignedOf(type)` first. */
export function integerToText(vm: Runtime, value: Integer, type: IntegerName, radix = 10, isUpperCase = false): Text {
  if (typeof value !== "object") {
    const text = value.toString(radix);
    vm.charge(text.length);
    return isUpperCase ? text.toUpperCase() : text;
  }
  const wide = INTEGERS[type].bits === 64 ? "u64" : "u32";
  const ops = integerOps(vm, wide);
  const isNegative = INTEGERS[type].signed && vm.decide(integerOps(vm, type).less(value, integerOf(0, type)));
  const bits: Integer = vm.convert(value, type, wide);
  const magnitude = isNegative ? ops.negate(bits) : bits;
  const base = BigInt(radix);
  const shift = Math.log2(radix);
  const chars: Int[] = [];
  for (let place = 1n; ; place *= base) {
    const digit = Number.isInteger(shift)
      ? ops.and(ops.shiftRightUnsigned(magnitude, shift * chars.length), integerOf(radix - 1, wide))
      : ops.remainder(ops.divide(magnitude, integerOf(place, wide)), integerOf(radix, wide));
    chars.push(digitChar(vm, vm.convert(digit, wide, "char"), radix, isUpperCase));
    if (place * base > INTEGERS[wide].max || vm.decide(ops.less(magnitude, integerOf(place * base, wide)))) break;
  }
  if (isNegative) chars.push(MINUS);
  return textFrom(vm, chars.reverse());
}

function digitChar(vm: Runtime, digit: Int, radix: number, isUpperCase: boolean): Int {
  const { char } = vm.ops;
  if (radix <= 10) return char.add(digit, ZERO);
  return char.add(digit, char.select(char.less(digit, 10), ZERO, (isUpperCase ? UPPER_A : LOWER_A) - 10));
}

/** ASCII digits and letters only. */
function isDigitIn(vm: Runtime, code: Int, radix: number): Bool {
  const { char, bool } = vm.ops;
  const isDecimal = char.between(code, ZERO, ZERO + Math.min(radix, 10) - 1);
  if (radix <= 10) return isDecimal;
  return bool.or(isDecimal, char.between(char.or(code, 32), LOWER_A, LOWER_A + radix - 11));
}

/** Of a char that passes `isDigitIn`; the result is a char too. */
function digitValue(vm: Runtime, code: Int, radix: number): Int {
  const { char } = vm.ops;
  const decimal = char.subtract(code, ZERO);
  if (radix <= 10) return decimal;
  return char.select(char.lessOrEqual(code, NINE), decimal, char.subtract(char.or(code, 32), LOWER_A - 10));
}

/** Reads digits alone; the caller has dealt with the sign and any space. */
export function parseDigits(
  vm: Runtime,
  digits: readonly Int[],
  radix: number,
  isNegative: boolean,
  type: IntegerName,
): Integer | "format" | "overflow" {
  const areDigits = forAll(vm, digits.length, (index) => isDigitIn(vm, digits[index]!, radix));
  if (digits.length === 0 || !vm.decide(areDigits)) return "format";
  const wide = INTEGERS[type].bits === 64 ? "u64" : "u32";
  const ops = integerOps(vm, wide);
  const { bool } = vm.ops;
  const limit = isNegative ? -INTEGERS[type].min : INTEGERS[type].max;
  const base = BigInt(radix);
  const [mostBefore, lastDigit] = [integerOf(limit / base, wide), integerOf(limit % base, wide)];
  let magnitude: Integer = integerOf(0, wide);
  let ceiling = 1n;
  let overflows: Bool = false;
  for (const code of digits) {
    const digit: Integer = vm.convert(digitValue(vm, code, radix), "char", wide);
    if (ceiling <= limit) ceiling *= base;
    if (ceiling > limit) {
      const isJustOver = bool.and(ops.equal(magnitude, mostBefore), ops.less(lastDigit, digit));
      overflows = bool.or(overflows, bool.or(ops.less(mostBefore, magnitude), isJustOver));
    }
    magnitude = ops.add(ops.multiply(magnitude, integerOf(radix, wide)), digit);
  }
  if (vm.decide(overflows)) return "overflow";
  return vm.convert(isNegative ? ops.negate(magnitude) : magnitude, wide, type);
}
