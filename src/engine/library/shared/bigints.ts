import type { Runtime } from "../../run/runtime.ts";

const WORD_BITS = 64;
const ONE_WORD = 1n << BigInt(WORD_BITS);

export const absolute = (value: bigint): bigint => (value < 0n ? -value : value);

/** Of the magnitude. */
export function bitLength(value: bigint): number {
  if (value === 0n) return 0;
  const hex = absolute(value).toString(16);
  return hex.length * 4 - (Math.clz32(Number.parseInt(hex[0]!, 16)) - 28);
}

/** The size in words, to within a factor of two, found without printing the number. */
function words(value: bigint): number {
  if (value < ONE_WORD && value > -ONE_WORD) return 1;
  let count = 2;
  while (BigInt.asIntN(count * WORD_BITS, value) !== value) count *= 2;
  return count;
}

function pay(vm: Runtime, steps: number, resultWords: number): void {
  vm.charge(Math.ceil(steps));
  vm.allocate(Math.ceil(resultWords) * 8);
}

/** Pays for a sum, a comparison or a bitwise operation. */
export function chargeLinear(vm: Runtime, a: bigint, b = 0n): void {
  const size = Math.max(words(a), words(b));
  pay(vm, size / 4, size);
}

/** Pays for a product, quotient or remainder. */
export function chargeQuadratic(vm: Runtime, a: bigint, b: bigint): void {
  const [left, right] = [words(a), words(b)];
  pay(vm, (left * right) / 8, left + right);
}

export function multiply(vm: Runtime, a: bigint, b: bigint): bigint {
  chargeQuadratic(vm, a, b);
  return a * b;
}

/** A negative count shifts right. */
export function shiftLeft(vm: Runtime, value: bigint, count: number): bigint {
  const size = words(value) + (value === 0n ? 0 : Math.max(0, count) / WORD_BITS);
  pay(vm, size / 4, size);
  return value << BigInt(count);
}

export function power(vm: Runtime, base: bigint, exponent: number): bigint {
  let result = 1n;
  for (const bit of exponent.toString(2)) {
    result = multiply(vm, result, result);
    if (bit === "1") result = multiply(vm, result, base);
  }
  return result;
}

/** The exponent is not negative; the result has the sign that `%` gives it. */
export function modularPower(vm: Runtime, base: bigint, exponent: bigint, modulus: bigint): bigint {
  chargeQuadratic(vm, base, modulus);
  const reduced = base % modulus;
  pay(vm, words(exponent) * WORD_BITS * words(modulus) ** 2, words(modulus));
  let result = 1n % modulus;
  for (const bit of exponent.toString(2)) {
    result = (result * result) % modulus;
    if (bit === "1") result = (result * reduced) % modulus;
  }
  return result;
}

export function greatestCommonDivisor(vm: Runtime, a: bigint, b: bigint): bigint {
  chargeQuadratic(vm, a, b);
  const stepsEach = Math.ceil(Math.min(words(a), words(b)) / 2);
  let [larger, smaller] = [absolute(a), absolute(b)];
  while (smaller !== 0n) {
    vm.charge(stepsEach);
    [larger, smaller] = [smaller, larger % smaller];
  }
  return larger;
}

export function bigintToText(vm: Runtime, value: bigint, radix = 10): string {
  const size = words(value);
  pay(vm, size * size + size * 8, (size * WORD_BITS) / Math.log2(radix) / 4);
  return value.toString(radix);
}

/** Undefined unless the text is one or more ASCII digits of that radix. */
export function parseBigint(vm: Runtime, digits: string, radix = 10): bigint | undefined {
  pay(vm, digits.length + digits.length ** 2 / 64, digits.length / 8);
  let value = 0n;
  for (const char of digits) {
    const digit = Number.parseInt(char, radix);
    if (Number.isNaN(digit)) return undefined;
    value = value * BigInt(radix) + BigInt(digit);
  }
  return digits === "" ? undefined : value;
}
