import type { Runtime } from "../../../run/runtime.ts";
import { bitLength, chargeQuadratic, modularPower, multiply } from "../../shared/bigints.ts";

/** With these as witnesses, the test is certain below 3 * 10^24. */
const SMALL_PRIMES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n];

export function remainder(vm: Runtime, a: bigint, b: bigint): bigint {
  chargeQuadratic(vm, a, b);
  return a % b;
}

export function quotient(vm: Runtime, a: bigint, b: bigint): bigint {
  chargeQuadratic(vm, a, b);
  return a / b;
}

/** The modulus is positive. */
export function modulo(vm: Runtime, value: bigint, modulus: bigint): bigint {
  const rest = remainder(vm, value, modulus);
  return rest < 0n ? rest + modulus : rest;
}

export function modularInverse(vm: Runtime, value: bigint, modulus: bigint): bigint | undefined {
  let [rest, nextRest, factor, nextFactor] = [modulus, modulo(vm, value, modulus), 0n, 1n];
  while (nextRest !== 0n) {
    const times = quotient(vm, rest, nextRest);
    [rest, nextRest] = [nextRest, rest - times * nextRest];
    [factor, nextFactor] = [nextFactor, factor - multiply(vm, times, nextFactor)];
  }
  return rest === 1n ? modulo(vm, factor, modulus) : undefined;
}

/** Rounded down, by Newton's method. */
export function squareRoot(vm: Runtime, value: bigint): bigint {
  if (value === 0n) return 0n;
  let root = 1n << BigInt((bitLength(value) + 1) >> 1);
  for (;;) {
    const better = (root + quotient(vm, value, root)) >> 1n;
    if (better >= root) return root;
    root = better;
  }
}

export function trailingZeros(value: bigint): number {
  return bitLength(value & -value) - 1;
}

/** The Miller-Rabin test. */
export function isProbablePrime(vm: Runtime, value: bigint): boolean {
  if (value < 2n) return false;
  const factor = SMALL_PRIMES.find((prime) => remainder(vm, value, prime) === 0n);
  if (factor) return value === factor;
  const twos = trailingZeros(value - 1n);
  return SMALL_PRIMES.every((witness) => {
    let power = modularPower(vm, witness, (value - 1n) >> BigInt(twos), value);
    if (power === 1n) return true;
    for (let step = 1; step < twos && power !== value - 1n; step++)
      power = remainder(vm, multiply(vm, power, power), value);
    return power === value - 1n;
  });
}
