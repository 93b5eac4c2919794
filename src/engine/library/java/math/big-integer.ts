import { INTEGERS, type IntegerName, isFloatName, type PrimitiveName } from "../../../ir/types.ts";
import { arrayFrom } from "../../../run/arrays.ts";
import type { Runtime } from "../../../run/runtime.ts";
import { stringOf } from "../../../run/text.ts";
import type { Int, Long, Scalar, Text, Value } from "../../../run/values.ts";
import type { Call, Members } from "../../library.ts";
import * as big from "../../shared/bigints.ts";
import { declare, forEach, keywordOf, methods, overloads } from "../core/declare.ts";
import { isPositive } from "../core/objects.ts";
import { NumberObject } from "../lang/boxes.ts";
import { tryParseFloat } from "../text/float-parsing.ts";
import { asciiDigitOf, radixWithin, refuseNumber } from "../text/integer-parsing.ts";
import {
  isProbablePrime,
  modularInverse,
  modulo,
  quotient,
  remainder,
  squareRoot,
  trailingZeros,
} from "./number-theory.ts";

export const arithmeticError = (vm: Runtime, message: string): never => vm.raise("ArithmeticException", message);
export const signOf = (value: bigint): number => Number(value > 0n) - Number(value < 0n);

export function hashOfBigint(vm: Runtime, value: bigint): number {
  const hex = big.bigintToText(vm, big.absolute(value), 16);
  const words = hex.padStart(Math.ceil(hex.length / 8) * 8, "0").match(/.{8}/g)!;
  return Math.imul(
    words.reduce((hash, word) => (Math.imul(hash, 31) + Number.parseInt(word, 16)) | 0, 0),
    signOf(value),
  );
}

export function wrapTo(vm: Runtime, value: bigint, name: PrimitiveName): Scalar {
  return vm.convert(BigInt.asIntN(64, value), "i64", name);
}

/** The members that convert to a primitive integer, or throw. */
export function exactMembers<Self extends NumberObject>(
  wholeOf: (self: Self) => bigint,
  complaint: (type: string) => string,
): Members {
  return forEach<IntegerName>(["i8", "i16", "i32", "i64"], (name) =>
    methods<Self>({
      [`${keywordOf(name)} ${keywordOf(name)}ValueExact()`]: (self) => {
        const whole = wholeOf(self);
        const fits = whole >= INTEGERS[name].min && whole <= INTEGERS[name].max;
        return fits ? wrapTo(self.vm, whole, name) : arithmeticError(self.vm, complaint(keywordOf(name)));
      },
    }),
  );
}

export class BigIntegerObject extends NumberObject {
  readonly value: bigint;

  constructor(vm: Runtime, value: bigint) {
    super(vm, "BigInteger");
    big.chargeLinear(vm, value);
    this.value = value;
  }

  convertTo(name: PrimitiveName): Scalar {
    return isFloatName(name) ? tryParseFloat(this.vm, this.toText(), name)! : wrapTo(this.vm, this.value, name);
  }

  override toText(): string {
    return big.bigintToText(this.vm, this.value);
  }

  override equals(other: Value): boolean {
    big.chargeLinear(this.vm, this.value);
    return other instanceof BigIntegerObject && other.value === this.value;
  }

  override hashCode(): number {
    return hashOfBigint(this.vm, this.value);
  }

  override settle(): Text {
    return this.toText();
  }
}

export const bigintIn = (vm: Runtime, value: Value): bigint =>
  value instanceof BigIntegerObject ? value.value : vm.fault(value === null ? "nullReference" : "invalidCast");

export function asciiDigits(vm: Runtime, text: Text | null): string {
  const written = stringOf(vm, vm.nonNull(text));
  vm.charge(written.length);
  return written.replace(/[^\0-\x7f]/g, (char) => String.fromCharCode(asciiDigitOf(char.charCodeAt(0))));
}

function parse(vm: Runtime, text: Text | null, radix: Int): bigint {
  const written = asciiDigits(vm, text);
  const base = radixWithin(vm, radix) ?? vm.raise("NumberFormatException", "Radix out of range");
  const digits = written.replace(/^[+-]/, "") || vm.raise("NumberFormatException", "Zero length BigInteger");
  const magnitude = big.parseBigint(vm, digits, base) ?? refuseNumber(vm, digits, base);
  return written.startsWith("-") ? -magnitude : magnitude;
}

const divisor = (vm: Runtime, value: bigint): bigint => value || arithmeticError(vm, "BigInteger divide by zero");
const modulus = (vm: Runtime, value: bigint): bigint =>
  value > 0n ? value : arithmeticError(vm, "BigInteger: modulus not positive");
const inverse = (vm: Runtime, value: bigint, by: bigint): bigint =>
  modularInverse(vm, value, modulus(vm, by)) ?? arithmeticError(vm, "BigInteger not invertible.");
const bitIndex = (vm: Runtime, index: number): number =>
  index < 0 ? arithmeticError(vm, "Negative bit address") : index;
const bit = (vm: Runtime, index: number): bigint => big.shiftLeft(vm, 1n, bitIndex(vm, index));
/** The bits that differ from the sign. */
const significant = (value: bigint): bigint => (value < 0n ? ~value : value);

function nextPrime(vm: Runtime, value: bigint): bigint {
  let candidate = value < 0n ? arithmeticError(vm, `start < 0: ${big.bigintToText(vm, value)}`) : value + 1n;
  while (!isProbablePrime(vm, candidate)) candidate++;
  return candidate;
}

const UNARY: Record<string, (a: bigint, vm: Runtime) => bigint> = {
  negate: (a) => -a,
  not: (a) => ~a,
  abs: big.absolute,
  sqrt: (a, vm) => (a < 0n ? arithmeticError(vm, "Negative BigInteger") : squareRoot(vm, a)),
  nextProbablePrime: (a, vm) => nextPrime(vm, a),
};

const BINARY: Record<string, (a: bigint, b: bigint, vm: Runtime) => bigint> = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b, vm) => big.multiply(vm, a, b),
  divide: (a, b, vm) => quotient(vm, a, divisor(vm, b)),
  remainder: (a, b, vm) => remainder(vm, a, divisor(vm, b)),
  mod: (a, b, vm) => modulo(vm, a, modulus(vm, b)),
  modInverse: (a, b, vm) => inverse(vm, a, b),
  gcd: (a, b, vm) => big.greatestCommonDivisor(vm, a, b),
  min: (a, b) => (signOf(a - b) < 0 ? a : b),
  max: (a, b) => (signOf(a - b) > 0 ? a : b),
  and: (a, b) => a & b,
  andNot: (a, b) => a & ~b,
  or: (a, b) => a | b,
  xor: (a, b) => a ^ b,
};

const WITH_INT: Record<string, (a: bigint, n: number, vm: Runtime) => bigint> = {
  pow: (a, n, vm) => (n < 0 ? arithmeticError(vm, "Negative exponent") : big.power(vm, a, n)),
  shiftLeft: (a, n, vm) => big.shiftLeft(vm, a, n),
  shiftRight: (a, n, vm) => big.shiftLeft(vm, a, -n),
  setBit: (a, n, vm) => a | bit(vm, n),
  clearBit: (a, n, vm) => a & ~bit(vm, n),
  flipBit: (a, n, vm) => a ^ bit(vm, n),
};

/** The value of the receiver, once a pass over it and the other operand has been paid for. */
function scanned({ vm, value }: BigIntegerObject, other?: bigint): bigint {
  big.chargeLinear(vm, value, other);
  return value;
}

const bigIntegerMembers = (): Members => ({
  ...forEach(Object.entries({ ZERO: 0n, ONE: 1n, TWO: 2n, TEN: 10n }), ([name, value]) => ({
    [`static BigInteger ${name}`]: ({ vm }) => new BigIntegerObject(vm, value),
  })),
  ...overloads(
    ["BigInteger(String text)", "BigInteger(String text, int radix)"],
    ({ vm }: Call, text: Text | null, radix: Int = 10) => new BigIntegerObject(vm, parse(vm, text, radix)),
  ),
  "static BigInteger valueOf(long value)": ({ vm }, value: Long) => new BigIntegerObject(vm, vm.pin(value)),
  ...forEach(Object.entries(UNARY), ([name, compute]) => ({
    [`BigInteger ${name}()`]: ({ vm }, self: BigIntegerObject) => new BigIntegerObject(vm, compute(self.value, vm)),
  })),
  ...forEach(Object.entries(BINARY), ([name, compute]) => ({
    [`BigInteger ${name}(BigInteger other)`]: ({ vm }, self: BigIntegerObject, other: Value) =>
      new BigIntegerObject(vm, compute(scanned(self, bigintIn(vm, other)), bigintIn(vm, other), vm)),
  })),
  ...forEach(Object.entries(WITH_INT), ([name, compute]) => ({
    [`BigInteger ${name}(int n)`]: ({ vm }, self: BigIntegerObject, n: Int) =>
      new BigIntegerObject(vm, compute(self.value, vm.pin(n), vm)),
  })),
  ...exactMembers<BigIntegerObject>(
    (self) => self.value,
    (type) => `BigInteger out of ${type} range`,
  ),
  ...methods<BigIntegerObject>({
    "BigInteger[] divideAndRemainder(BigInteger other)": ({ vm, type, value }, other: Value) => {
      const by = divisor(vm, bigintIn(vm, other));
      return arrayFrom(
        vm,
        type,
        [quotient, remainder].map((part) => new BigIntegerObject(vm, part(vm, value, by))),
      );
    },
    "BigInteger modPow(BigInteger exponent, BigInteger modulus)": ({ vm, value }, exponent: Value, by: Value) => {
      const [power, ring] = [bigintIn(vm, exponent), modulus(vm, bigintIn(vm, by))];
      const base = power < 0n ? inverse(vm, value, ring) : modulo(vm, value, ring);
      return new BigIntegerObject(vm, big.modularPower(vm, base, big.absolute(power), ring));
    },
    "int compareTo(BigInteger other)": (self, other: Value) =>
      signOf(scanned(self, bigintIn(self.vm, other)) - bigintIn(self.vm, other)),
    "int signum()": (self) => signOf(self.value),
    "int bitLength()": (self) => big.bitLength(significant(scanned(self))),
    "int bitCount()": ({ vm, value }) => big.bigintToText(vm, significant(value), 2).replaceAll("0", "").length,
    "int getLowestSetBit()": (self) => trailingZeros(scanned(self)),
    "boolean testBit(int n)": (self, n: Int) =>
      ((scanned(self) >> BigInt(bitIndex(self.vm, self.vm.pin(n)))) & 1n) === 1n,
    "boolean isProbablePrime(int certainty)": ({ vm, value }, certainty: Int) =>
      !isPositive(vm, certainty) || isProbablePrime(vm, big.absolute(value)),
    "String toString(int radix)": ({ vm, value }, radix: Int) =>
      big.bigintToText(vm, value, radixWithin(vm, radix) ?? 10),
  }),
});

export const bigIntegerClass = declare(
  "class java.math.BigInteger extends Number implements Comparable<BigInteger>",
  bigIntegerMembers,
);
