import type { Range, Shape } from "./term.ts";

const MAX_WIDTH = 128;
const POWERS = Array.from({ length: MAX_WIDTH + 1 }, (_, exponent) => 1n << BigInt(exponent));
const ALL_UNSIGNED = POWERS.map((size) => ({ min: 0n, max: size - 1n }));
const ALL_SIGNED = POWERS.map((size) => ({ min: -(size / 2n), max: size / 2n - 1n }));
const FALSE = exactly(0n);
const TRUE = exactly(1n);

export function exactly(value: bigint): Range {
  return { min: value, max: value };
}

export function anyValue(width: number): Range {
  return ALL_SIGNED[width]!;
}

export function allOnes(width: number): bigint {
  return ALL_UNSIGNED[width]!.max;
}

/** Bounds on the values of `range` read as signed numbers. */
export function signedRange(range: Range, width: number): Range {
  return within(range, width, ALL_SIGNED[width]!, BigInt.asIntN);
}

/** Bounds on the values of `range` read as unsigned numbers. */
export function unsignedRange(range: Range, width: number): Range {
  return within(range, width, ALL_UNSIGNED[width]!, BigInt.asUintN);
}

function within(range: Range, width: number, all: Range, wrap: (width: number, value: bigint) => bigint): Range {
  if (range.min >= all.min && range.max <= all.max) return range;
  const min = wrap(width, range.min);
  const max = min + range.max - range.min;
  return max <= all.max ? { min, max } : all;
}

export function bitLength(value: bigint): number {
  return value === 0n ? 0 : value.toString(2).length;
}

export const least = (a: bigint, b: bigint): bigint => (a < b ? a : b);
export const greatest = (a: bigint, b: bigint): bigint => (a > b ? a : b);
export const magnitude = (range: Range): bigint => greatest(-range.min, range.max);
export const span = (range: Range): bigint => range.max - range.min;

export function hull(a: Range, b: Range): Range {
  return { min: least(a.min, b.min), max: greatest(a.max, b.max) };
}

function scaled({ min, max }: Range, factor: bigint): Range {
  return factor < 0n ? { min: max * factor, max: min * factor } : { min: min * factor, max: max * factor };
}

function product(a: Range, b: Range): Range {
  return hull(scaled(a, b.min), scaled(a, b.max));
}

function less(a: Range, b: Range): Range {
  if (a.max < b.min) return TRUE;
  return a.min >= b.max ? FALSE : anyValue(1);
}

function equal(a: Range, b: Range, width: number): Range {
  const difference = unsignedRange({ min: a.min - b.max, max: a.max - b.min }, width);
  if (difference.min > 0n) return FALSE;
  return difference.max === 0n ? TRUE : anyValue(1);
}

function signedQuotient(a: Range, b: Range): Range {
  if (b.min > 0n) return { min: least(a.min / b.min, a.min / b.max), max: greatest(a.max / b.min, a.max / b.max) };
  const bound = greatest(magnitude(a), 1n);
  return { min: -bound, max: bound };
}

function signedRemainder(a: Range, b: Range): Range {
  const bound = b.min > 0n || b.max < 0n ? magnitude(b) - 1n : magnitude(a);
  return { min: greatest(least(a.min, 0n), -bound), max: least(greatest(a.max, 0n), bound) };
}

function bitwise(op: "and" | "or" | "xor", first: Range, second: Range, width: number): Range {
  const a = unsignedRange(first, width);
  const b = unsignedRange(second, width);
  const filled = allOnes(bitLength(a.max | b.max));
  if (width === 1 && span(a) === 0n && span(b) === 0n && op !== "or") {
    return exactly(op === "and" ? a.min & b.min : a.min ^ b.min);
  }
  let range: Range = { min: op === "or" ? greatest(a.min, b.min) : 0n, max: filled };
  if (op === "and") range = { min: 0n, max: least(a.max, b.max) };
  const largest = magnitude(signedRange(first, width)) | magnitude(signedRange(second, width));
  const bound = POWERS[bitLength(largest)]!;
  return 2n * bound < span(range) ? { min: -bound, max: bound - 1n } : range;
}

function shiftedRight(a: Range, count: Range, width: number): Range {
  const by = (places: bigint) => ({ min: a.min >> places, max: a.max >> places });
  return hull(by(least(count.min, BigInt(width))), by(least(count.max, BigInt(width))));
}

/** A range that holds every value of an operation, given ranges that hold its arguments. */
export function rangeOf(shape: Shape, ranges: readonly Range[]): Range {
  const range = unwrappedRange(shape, ranges);
  const { width } = shape;
  if (span(range) >= allOnes(width)) return anyValue(width);
  const min = BigInt.asIntN(width, range.min);
  return min === range.min ? range : { min, max: min + span(range) };
}

function unwrappedRange({ op, width, args, value, factors }: Shape, ranges: readonly Range[]): Range {
  const signed = (i: number) => signedRange(ranges[i]!, args[i]!.width);
  const unsigned = (i: number) => unsignedRange(ranges[i]!, args[i]!.width);
  switch (op) {
    case "const":
      return exactly(value);
    case "var":
      return anyValue(width);
    case "sum": {
      let min = value;
      let max = value;
      for (let i = 0; i < ranges.length; i++) {
        if (ranges[i] === anyValue(width)) return anyValue(width);
        const part = scaled(ranges[i]!, factors[i]!);
        min += part.min;
        max += part.max;
      }
      return { min, max };
    }
    case "mul":
      return ranges.reduce(product);
    case "udiv": {
      const [a, b] = [unsigned(0), unsigned(1)];
      return b.min === 0n ? { min: -1n, max: a.max } : { min: a.min / b.max, max: a.max / b.min };
    }
    case "urem": {
      const [a, b] = [unsigned(0), unsigned(1)];
      return { min: 0n, max: b.min === 0n ? a.max : least(a.max, b.max - 1n) };
    }
    case "sdiv":
      return signedQuotient(signed(0), signed(1));
    case "srem":
      return signedRemainder(signed(0), signed(1));
    case "and":
    case "or":
    case "xor":
      return bitwise(op, ranges[0]!, ranges[1]!, width);
    case "not":
      return { min: ~ranges[0]!.max, max: ~ranges[0]!.min };
    case "shl": {
      const count = unsigned(1);
      return count.max >= width ? anyValue(width) : product(ranges[0]!, { min: 1n << count.min, max: 1n << count.max });
    }
    case "lshr":
      return shiftedRight(unsigned(0), unsigned(1), width);
    case "ashr":
      return shiftedRight(signed(0), unsigned(1), width);
    case "eq":
      return equal(ranges[0]!, ranges[1]!, args[0]!.width);
    case "ult":
      return less(unsigned(0), unsigned(1));
    case "slt":
      return less(signed(0), signed(1));
    case "ite": {
      const condition = unsigned(0);
      if (span(condition) === 0n) return ranges[condition.min === 1n ? 1 : 2]!;
      return hull(ranges[1]!, ranges[2]!);
    }
    case "extract":
      return { min: ranges[0]!.min >> value, max: ranges[0]!.max >> value };
    case "concat": {
      const high = scaled(ranges[0]!, POWERS[args[1]!.width]!);
      const low = unsigned(1);
      return { min: high.min + low.min, max: high.max + low.max };
    }
    case "zext":
      return unsigned(0);
    case "sext":
      return signed(0);
  }
}
