import { type ClassType, INTEGERS, isFloatName, PRIMITIVES, type PrimitiveName } from "../../../ir/types.ts";
import { arrayFrom } from "../../../run/arrays.ts";
import type { Runtime } from "../../../run/runtime.ts";
import { stringOf } from "../../../run/text.ts";
import type { ArrayObject, Float, Int, Reference, Scalar, Text } from "../../../run/values.ts";
import type { Call, Members } from "../../library.ts";
import {
  absolute,
  bigintToText,
  bitLength,
  chargeLinear,
  chargeQuadratic,
  greatestCommonDivisor,
  modularPower,
  multiply,
  parseBigint,
  power,
  shiftLeft,
} from "../../shared/bigints.ts";
import { integerOf } from "../../shared/integers.ts";
import { alike, declare, forEach } from "../core/declare.ts";
import { outOfRange, overflowOf, sizeArgument } from "../core/errors.ts";
import { newValueOf, OrderedValue } from "../core/objects.ts";
import { describe, keywordOf, NUMBER_TYPES } from "../core/primitives.ts";
import { bytesOf } from "../system/bits.ts";
import { logarithm } from "../system/math.ts";
import { digitsOfScaled } from "../text/digits.ts";
import { formatDigits, specifierOf } from "../text/number-format.ts";
import { type Parsed, parseMembers, readNumeral, STYLES, wholeNumberOf, withoutPadding } from "../text/number-parse.ts";
import { type Decimal, decimalOf, roundDecimal } from "./decimal-value.ts";
import { ARITHMETIC_NAMES, extremeMembers, interfacesOf, numberMembers } from "./operators.ts";

const DOUBLE_BITS = 53;

/** The fewest digits of that many bits each that hold the value in two's complement, as hexadecimal. */
function twosComplement(vm: Runtime, value: bigint, digitBits: number, minHexDigits = 0): string {
  const needed = Math.ceil((bitLength(value < 0n ? ~value : value) + 1) / digitBits) * digitBits;
  const bits = Math.max(needed, minHexDigits * 4);
  return bigintToText(vm, BigInt.asUintN(bits, value), 16).padStart(bits / 4, "0");
}

class BigIntegerValue extends OrderedValue {
  readonly type: ClassType;
  readonly value: bigint;

  constructor(type: ClassType, value: bigint) {
    super();
    this.type = type;
    this.value = value;
  }

  compareTo(vm: Runtime, { value }: BigIntegerValue): number {
    chargeLinear(vm, this.value, value);
    return this.value < value ? -1 : Number(this.value > value);
  }

  hash(vm: Runtime): number {
    chargeLinear(vm, this.value);
    return Number(this.value % 0x7fffffffn);
  }

  toText(vm: Runtime, format: string): Text {
    const { letter, isUpperCase, precision = 0 } = specifierOf(format);
    if (letter === "X") {
      const hex = twosComplement(vm, this.value, 4, precision);
      return isUpperCase ? hex.toUpperCase() : hex;
    }
    const [sign, digits] = [this.value < 0n ? "-" : "", bigintToText(vm, absolute(this.value))];
    if (["D", "G", "R"].includes(letter)) return sign + digits.padStart(precision, "0");
    return formatDigits(vm, digitsOfScaled(sign + digits), format, digits.length);
  }
}

type Big = BigIntegerValue;
type Operation = (vm: Runtime, a: bigint, b: bigint) => bigint;

const big = (vm: Runtime, value: bigint) => new BigIntegerValue(newValueOf(vm, "BigInteger"), value);

const linear =
  (compute: (a: bigint, b: bigint) => bigint): Operation =>
  (vm, a, b) => {
    chargeLinear(vm, a, b);
    return compute(a, b);
  };

const dividing =
  (compute: (a: bigint, b: bigint) => bigint): Operation =>
  (vm, a, b) => {
    chargeQuadratic(vm, a, b);
    return b === 0n ? vm.fault("divideByZero") : compute(a, b);
  };

const OPERATORS: Record<string, Operation> = {
  "+": linear((a, b) => a + b),
  "-": linear((a, b) => a - b),
  "*": multiply,
  "/": dividing((a, b) => a / b),
  "%": dividing((a, b) => a % b),
  "&": linear((a, b) => a & b),
  "|": linear((a, b) => a | b),
  "^": linear((a, b) => a ^ b),
};

const UNARY: Record<string, (value: bigint) => bigint> = {
  "operator -": (value) => -value,
  "operator ~": (value) => ~value,
  "operator ++": (value) => value + 1n,
  "operator --": (value) => value - 1n,
  Negate: (value) => -value,
  Abs: absolute,
};

const binary = (name: string, compute: Operation): Members => ({
  [`static BigInteger ${name}(BigInteger left, BigInteger right)`]: ({ vm }, a: Big, b: Big) =>
    big(vm, compute(vm, a.value, b.value)),
});

/** The leading bits and how many were cut off: .NET truncates where JavaScript would round. */
function split(vm: Runtime, value: bigint): [leading: number, dropped: number] {
  chargeLinear(vm, value);
  const dropped = Math.max(0, bitLength(value) - DOUBLE_BITS);
  return [Number(absolute(value) >> BigInt(dropped)) * (value < 0n ? -1 : 1), dropped];
}

function toPrimitive(vm: Runtime, value: bigint, type: Exclude<PrimitiveName, "bool">): number | bigint {
  if (!isFloatName(type))
    return value < INTEGERS[type].min || value > INTEGERS[type].max
      ? overflowOf(vm, describe(type))
      : integerOf(value, type);
  const [leading, dropped] = split(vm, value);
  return (type === "f32" ? Math.fround : Number)(leading * 2 ** dropped);
}

function fromPrimitive({ vm }: Call, scalar: Scalar): Big {
  const value = vm.pin(scalar);
  if (typeof value !== "number") return big(vm, BigInt(value));
  return Number.isFinite(value) ? big(vm, BigInt(Math.trunc(value))) : overflowOf(vm, "a BigInteger");
}

function logarithmOf(vm: Runtime, { value }: Big, base: number): number {
  const [leading, dropped] = split(vm, value);
  return logarithm(vm, leading, base) + (dropped > 0 ? dropped / logarithm(vm, base, 2) : 0);
}

function parse(vm: Runtime, text: Text, styles = STYLES.Integer): Parsed<Big> {
  if (styles & STYLES.AllowHexSpecifier) {
    const hex = stringOf(vm, withoutPadding(vm, text, styles));
    const bits = parseBigint(vm, hex, 16);
    return bits === undefined ? "format" : big(vm, BigInt.asIntN(hex.length * 4, bits));
  }
  const numeral = readNumeral(vm, text, styles);
  const value = numeral && wholeNumberOf(vm, numeral);
  return value === undefined ? "format" : big(vm, value);
}

const conversionMembers = (): Members => ({
  ...forEach(NUMBER_TYPES, (type) => ({
    [`static ${isFloatName(type) ? "explicit" : "implicit"} operator BigInteger(${keywordOf(type)} value)`]:
      fromPrimitive,
    [`static explicit operator ${keywordOf(type)}(BigInteger value)`]: ({ vm }, { value }: Big) =>
      toPrimitive(vm, value, type),
    ...(/32|64/.test(type) && { [`BigInteger(${keywordOf(type)} value)`]: fromPrimitive }),
  })),
  ...alike(
    ["BigInteger(decimal value)", "static explicit operator BigInteger(decimal value)"],
    ({ vm }, value: Decimal) => big(vm, roundDecimal(vm, value, 0, "ToZero").mantissa),
  ),
  "static explicit operator decimal(BigInteger value)": ({ vm }, { value }: Big) => decimalOf(vm, value),
  "BigInteger(byte[] value)": ({ vm }, array: ArrayObject | null) => {
    const hex = bytesOf(vm, array)
      .map((byte) => vm.pin(byte).toString(16).padStart(2, "0"))
      .reverse()
      .join("");
    return big(vm, BigInt.asIntN(hex.length * 4, parseBigint(vm, hex, 16) ?? 0n));
  },
  "byte[] ToByteArray()": ({ vm }, { value }: Big) =>
    arrayFrom(
      vm,
      PRIMITIVES.u8,
      twosComplement(vm, value, 8)
        .match(/../g)!
        .map((pair) => Number.parseInt(pair, 16))
        .reverse(),
    ),
  ...parseMembers("BigInteger", "a BigInteger", parse),
});

export const bigIntegerClass = declare(
  `struct System.Numerics.BigInteger : ${interfacesOf("BigInteger")}`,
  () => ({
    ...forEach(Object.entries({ Zero: 0n, One: 1n, MinusOne: -1n }), ([name, value]) => ({
      [`static BigInteger ${name} { get }`]: ({ vm }) => big(vm, value),
    })),
    ...forEach(Object.entries(OPERATORS), ([operator, compute]) => binary(`operator ${operator}`, compute)),
    ...forEach(Object.entries(ARITHMETIC_NAMES), ([operator, name]) => binary(name, OPERATORS[operator]!)),
    ...binary("GreatestCommonDivisor", greatestCommonDivisor),
    ...forEach(Object.entries(UNARY), ([name, compute]) => ({
      [`static BigInteger ${name}(BigInteger value)`]: ({ vm }, { value }: Big) =>
        big(vm, linear(compute)(vm, value, 0n)),
    })),
    "static BigInteger operator <<(BigInteger value, int shift)": ({ vm }, { value }: Big, count: Int) =>
      big(vm, shiftLeft(vm, value, vm.pin(count))),
    "static BigInteger operator >>(BigInteger value, int shift)": ({ vm }, { value }: Big, count: Int) =>
      big(vm, shiftLeft(vm, value, -vm.pin(count))),
    "static BigInteger DivRem(BigInteger dividend, BigInteger divisor, out BigInteger remainder)": (
      { vm },
      a: Big,
      b: Big,
      remainder: Reference,
    ) => {
      remainder.value = big(vm, OPERATORS["%"]!(vm, a.value, b.value));
      return big(vm, a.value / b.value);
    },
    "static BigInteger Pow(BigInteger value, int exponent)": ({ vm }, { value }: Big, exponent: Int) =>
      big(vm, power(vm, value, sizeArgument(vm, exponent, "exponent"))),
    "static BigInteger ModPow(BigInteger value, BigInteger exponent, BigInteger modulus)": (
      { vm },
      base: Big,
      exponent: Big,
      modulus: Big,
    ) => {
      if (exponent.value < 0n) outOfRange(vm, "exponent");
      return modulus.value === 0n
        ? vm.fault("divideByZero")
        : big(vm, modularPower(vm, base.value, exponent.value, modulus.value));
    },
    "static double Log(BigInteger value; double baseValue)": ({ vm }, value: Big, base: Float = Math.E) =>
      logarithmOf(vm, value, vm.pin(base)),
    "static double Log10(BigInteger value)": ({ vm }, value: Big) => logarithmOf(vm, value, 10),
    "int Sign { get }": (_, { value }: Big) => (value < 0n ? -1 : Number(value > 0n)),
    "bool IsZero { get }": (_, { value }: Big) => value === 0n,
    "bool IsOne { get }": (_, { value }: Big) => value === 1n,
    "bool IsEven { get }": (_, { value }: Big) => BigInt.asUintN(1, value) === 0n,
    "bool IsPowerOfTwo { get }": ({ vm }, { value }: Big) =>
      value > 0n && OPERATORS["&"]!(vm, value, value - 1n) === 0n,
    ...numberMembers("BigInteger"),
    ...extremeMembers("BigInteger"),
    ...conversionMembers(),
  }),
  { zero: (type: ClassType) => new BigIntegerValue(type, 0n) },
);
