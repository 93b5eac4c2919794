import type { Digits } from "./float-digits.ts";

/** Keeps the first `count` digits, rounding a half up. */
function roundTo({ digits, point }: Digits, count: number): Digits {
  if (count >= digits.length) return { digits, point };
  if (count < 0) return { digits: "", point: 0 };
  const kept = digits.slice(0, count);
  if (digits[count]! < "5") return { digits: kept, point };
  const raised = (BigInt(kept) + 1n).toString();
  return { digits: raised, point: point + raised.length - count };
}

function fixed(number: Digits, precision: number): string {
  const { digits, point } = roundTo(number, number.point + precision);
  const wholeLength = Math.max(point, 1);
  const all = ("0".repeat(wholeLength - point) + digits).padEnd(wholeLength + precision, "0");
  return precision > 0 ? `${all.slice(0, wholeLength)}.${all.slice(wholeLength)}` : all;
}

function scientific(number: Digits, precision: number): string {
  const { digits, point } = roundTo(number, precision + 1);
  const exponent = `${point < 1 ? "-" : "+"}${String(Math.abs(point - 1)).padStart(2, "0")}`;
  return `${fixed({ digits, point: 1 }, precision)}e${exponent}`;
}

export const ZERO_DIGITS: Digits = { digits: "0", point: 1 };

/** A magnitude under the conversion `e`, `f` or `g`. Java rounds the digits that it would print, not the exact value. */
export function formatMagnitude(number: Digits, conversion: string, precision = 6): string {
  if (conversion === "f") return fixed(number, precision);
  if (conversion === "e") return scientific(number, precision);
  const count = Math.max(precision, 1);
  const { point } = roundTo(number, count);
  return point > -4 && point <= count ? fixed(number, count - point) : scientific(number, count - 1);
}
