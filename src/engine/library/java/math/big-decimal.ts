import { arrayFrom } from "../../../run/arrays.ts";
import type { Runtime } from "../../../run/runtime.ts";
import { type Float, Instance, type Int, type Long, type Text, type Value } from "../../../run/values.ts";
import type { Call, Members } from "../../library.ts";
import { absolute, bitLength, parseBigint, power } from "../../shared/bigints.ts";
import { declare, forEach, methods, overloads } from "../core/declare.ts";
import { illegalArgument } from "../core/failures.ts";
import { castTo, LibraryObject } from "../core/objects.ts";
import { ordinalOf } from "../lang/object.ts";
import { decompose, floatToString } from "../text/float-digits.ts";
import { DECIMAL_NUMBER } from "../text/float-parsing.ts";
import { arithmeticError, asciiDigits, BigIntegerObject, bigintIn, exactMembers, signOf } from "./big-integer.ts";
import { BigDecimalObject, ROUNDING_MODES, type Rounding, type RoundingMode } from "./decimal.ts";

type Decimal = BigDecimalObject;

class MathContext extends LibraryObject implements Rounding {
  readonly precision: number;
  readonly mode: RoundingMode;

  constructor(vm: Runtime, precision: number, mode: RoundingMode) {
    super(vm, "MathContext");
    this.precision = precision < 0 ? illegalArgument(vm, "Digits < 0") : precision;
    this.mode = mode;
  }

  override toText(): Text {
    return `precision=${this.precision} roundingMode=${this.mode}`;
  }
}

/** Of a RoundingMode, or of one of the old int constants. */
export function modeIn(vm: Runtime, mode: Value): RoundingMode {
  const ordinal = vm.nonNull(mode) instanceof Instance ? ordinalOf(mode as Instance) : vm.pin(mode as Int);
  return ROUNDING_MODES[ordinal] ?? illegalArgument(vm, "Invalid rounding mode");
}

const decimalIn = (vm: Runtime, value: Value) => castTo<Decimal>(vm, value, "BigDecimal");
const roundingIn = (vm: Runtime, context: Value) => vm.nonNull(context) as MathContext;

function parse(vm: Runtime, text: Text | null): Decimal {
  const [, sign, whole, fraction = "", exponent = "0"] =
    DECIMAL_NUMBER.exec(asciiDigits(vm, text)) ?? vm.raise("NumberFormatException");
  const magnitude = parseBigint(vm, whole + fraction)!;
  const scale = fraction.length - Number(exponent);
  if ((scale | 0) !== scale) vm.raise("NumberFormatException", "Exponent overflow.");
  return new BigDecimalObject(vm, sign === "-" ? -magnitude : magnitude, scale);
}

export const shortestDecimal = (vm: Runtime, value: number): Decimal => parse(vm, floatToString(value, "f64"));

export function exactDecimal(vm: Runtime, value: number): Decimal {
  if (!Number.isFinite(value)) vm.raise("NumberFormatException", "Infinite or NaN");
  if (Number.isInteger(value)) return new BigDecimalObject(vm, BigInt(value));
  const { odd, exponent } = decompose(Math.abs(value), "f64");
  const scale = bitLength(odd) - 1 - exponent;
  return new BigDecimalObject(vm, BigInt(Math.sign(value)) * odd * power(vm, 5n, scale), scale);
}

const remainderOf = (a: Decimal, b: Decimal): Decimal => a.plus(a.divideToWhole(b).times(b), -1n);

function movePoint(self: Decimal, places: number): Decimal {
  const moved = self.with(self.unscaled, self.scale - places);
  return moved.scale < 0 && places !== 0 ? moved.rescale(0) : moved;
}

const SOURCES: Record<string, (vm: Runtime, value: never) => Decimal> = {
  String: parse,
  double: (vm, value: Float) => exactDecimal(vm, vm.pin(value)),
  int: (vm, value: Int) => new BigDecimalObject(vm, BigInt(vm.pin(value))),
  long: (vm, value: Long) => new BigDecimalObject(vm, vm.pin(value)),
  BigInteger: (vm, value: Value) => new BigDecimalObject(vm, bigintIn(vm, value)),
};

/** The operations that may be followed by a rounding. */
const ROUNDED_UNARY: Record<string, (a: Decimal) => Decimal> = {
  negate: (a) => a.with(-a.unscaled),
  abs: (a) => a.with(absolute(a.unscaled)),
  plus: (a) => a,
};
const ROUNDED_BINARY: Record<string, (a: Decimal, b: Decimal) => Decimal> = {
  add: (a, b) => a.plus(b),
  subtract: (a, b) => a.plus(b, -1n),
  multiply: (a, b) => a.times(b),
};
const BINARY: typeof ROUNDED_BINARY = {
  ...ROUNDED_BINARY,
  divide: (a, b) => a.divide(b),
  divideToIntegralValue: (a, b) => a.divideToWhole(b),
  remainder: remainderOf,
  min: (a, b) => (a.compare(b) <= 0 ? a : b),
  max: (a, b) => (a.compare(b) >= 0 ? a : b),
};
const WITH_INT: Record<string, (a: Decimal, n: number) => Decimal> = {
  pow: (a, n) => (n < 0 ? arithmeticError(a.vm, "Invalid operation") : a.with(power(a.vm, a.unscaled, n), a.scale * n)),
  setScale: (a, n) => a.rescale(n),
  movePointLeft: (a, n) => movePoint(a, -n),
  movePointRight: movePoint,
  scaleByPowerOfTen: (a, n) => a.with(a.unscaled, a.scale - n),
};

const makingMembers = (): Members => ({
  ...forEach(Object.entries({ ZERO: 0n, ONE: 1n, TEN: 10n }), ([name, value]) => ({
    [`static BigDecimal ${name}`]: ({ vm }) => new BigDecimalObject(vm, value),
  })),
  ...Object.fromEntries(ROUNDING_MODES.map((mode, ordinal) => [`const int ROUND_${mode}`, ordinal])),
  ...forEach(Object.entries(SOURCES), ([type, make]) => ({
    [`BigDecimal(${type} value)`]: ({ vm }, value) => make(vm, value),
    [`BigDecimal(${type} value, MathContext context)`]: ({ vm }, value, context: Value) =>
      make(vm, value).round(roundingIn(vm, context)),
  })),
  "BigDecimal(BigInteger unscaled, int scale)": ({ vm }, unscaled: Value, scale: Int) =>
    new BigDecimalObject(vm, bigintIn(vm, unscaled), vm.pin(scale)),
  ...overloads(
    ["static BigDecimal valueOf(long value)", "static BigDecimal valueOf(long unscaled, int scale)"],
    ({ vm }: Call, unscaled: Long, scale: Int = 0) => new BigDecimalObject(vm, vm.pin(unscaled), vm.pin(scale)),
  ),
  "static BigDecimal valueOf(double value)": ({ vm }, value: Float) => shortestDecimal(vm, vm.pin(value)),
});

const arithmeticMembers = (): Members => ({
  ...forEach(Object.entries(ROUNDED_UNARY), ([name, compute]) => ({
    [`BigDecimal ${name}()`]: (_, self: Decimal) => compute(self),
    [`BigDecimal ${name}(MathContext context)`]: ({ vm }, self: Decimal, context: Value) =>
      compute(self).round(roundingIn(vm, context)),
  })),
  ...forEach(Object.entries(BINARY), ([name, compute]) => ({
    [`BigDecimal ${name}(BigDecimal other)`]: ({ vm }, self: Decimal, other: Value) =>
      compute(self, decimalIn(vm, other)),
  })),
  ...forEach(Object.entries(ROUNDED_BINARY), ([name, compute]) => ({
    [`BigDecimal ${name}(BigDecimal other, MathContext context)`]: (
      { vm },
      self: Decimal,
      other: Value,
      context: Value,
    ) => compute(self, decimalIn(vm, other)).round(roundingIn(vm, context)),
  })),
  ...forEach(Object.entries(WITH_INT), ([name, compute]) => ({
    [`BigDecimal ${name}(int n)`]: ({ vm }, self: Decimal, n: Int) => compute(self, vm.pin(n)),
  })),
  ...forEach(["RoundingMode", "int"], (type) => ({
    [`BigDecimal setScale(int scale, ${type} mode)`]: ({ vm }, self: Decimal, scale: Int, mode: Value) =>
      self.rescale(vm.pin(scale), modeIn(vm, mode)),
    [`BigDecimal divide(BigDecimal other, ${type} mode)`]: ({ vm }, self: Decimal, other: Value, mode: Value) =>
      self.divideAt(decimalIn(vm, other), self.scale, modeIn(vm, mode)),
    [`BigDecimal divide(BigDecimal other, int scale, ${type} mode)`]: (
      { vm },
      self: Decimal,
      other: Value,
      scale: Int,
      mode: Value,
    ) => self.divideAt(decimalIn(vm, other), vm.pin(scale), modeIn(vm, mode)),
  })),
  ...methods<Decimal>({
    "BigDecimal divide(BigDecimal other, MathContext context)": (self, other: Value, context: Value) =>
      self.divide(decimalIn(self.vm, other), roundingIn(self.vm, context)),
    "BigDecimal[] divideAndRemainder(BigDecimal other)": (self, other: Value) => {
      const divisor = decimalIn(self.vm, other);
      return arrayFrom(self.vm, self.type, [self.divideToWhole(divisor), remainderOf(self, divisor)]);
    },
    "BigDecimal round(MathContext context)": (self, context: Value) => self.round(roundingIn(self.vm, context)),
    "BigDecimal stripTrailingZeros()": (self) => self.strip(),
    "BigDecimal ulp()": (self) => self.with(1n),
  }),
});

const readingMembers = (): Members => ({
  ...exactMembers<Decimal>(
    (self) => self.rescale(0).unscaled,
    () => "Overflow",
  ),
  ...methods<Decimal>({
    "int compareTo(BigDecimal other)": (self, other: Value) => self.compare(decimalIn(self.vm, other)),
    "int signum()": (self) => signOf(self.unscaled),
    "int scale()": (self) => self.scale,
    "int precision()": (self) => self.precision,
    "BigInteger unscaledValue()": (self) => new BigIntegerObject(self.vm, self.unscaled),
    "BigInteger toBigInteger()": (self) => new BigIntegerObject(self.vm, self.rescale(0, "DOWN").unscaled),
    "BigInteger toBigIntegerExact()": (self) => new BigIntegerObject(self.vm, self.rescale(0).unscaled),
    "String toPlainString()": (self) => self.toPlainText(),
  }),
});

function enumConstant({ vm, owner }: Call, name: string, ordinal: number): Instance {
  const constant = vm.instantiate(owner);
  Object.assign(constant.fields, [name, ordinal]);
  return constant;
}

export const bigDecimalClasses = [
  declare("class java.math.BigDecimal extends Number implements Comparable<BigDecimal>", () => ({
    ...makingMembers(),
    ...arithmeticMembers(),
    ...readingMembers(),
  })),
  declare("final class java.math.RoundingMode extends Enum<RoundingMode>", () =>
    forEach([...ROUNDING_MODES.entries()], ([ordinal, name]) => ({
      [`static RoundingMode ${name}`]: (call) => enumConstant(call, name, ordinal),
    })),
  ),
  declare("final class java.math.MathContext implements Serializable", () => ({
    ...forEach(Object.entries({ UNLIMITED: 0, DECIMAL32: 7, DECIMAL64: 16, DECIMAL128: 34 }), ([name, precision]) => ({
      [`static MathContext ${name}`]: ({ vm }) =>
        new MathContext(vm, precision, precision > 0 ? "HALF_EVEN" : "HALF_UP"),
    })),
    "MathContext(int precision)": ({ vm }, precision: Int) => new MathContext(vm, vm.pin(precision), "HALF_UP"),
    "MathContext(int precision, RoundingMode mode)": ({ vm }, precision: Int, mode: Value) =>
      new MathContext(vm, vm.pin(precision), modeIn(vm, mode)),
    "int getPrecision()": (_, self: MathContext) => self.precision,
  })),
];
