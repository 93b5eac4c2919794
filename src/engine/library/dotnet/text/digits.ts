/** A number as decimal digits: 0.`digits` times ten to the power `point`. Zero has no digits. */
export interface Digits {
  isNegative: boolean;
  digits: string;
  point: number;
}

/** `mantissa` divided by ten to the power `scale`. Trailing zeros are kept. */
export function digitsOfScaled(mantissa: string, scale = 0): Digits {
  const isNegative = mantissa.startsWith("-");
  const digits = mantissa.replace(/^-?0*/, "");
  return { isNegative, digits, point: digits === "" ? 0 : digits.length - scale };
}

export function digitsOfFloat(value: number, precision: number): Digits {
  if (value === 0) return digitsOfScaled("0");
  const [mantissa, exponent] = Math.abs(value)
    .toExponential(precision - 1)
    .split("e");
  return { isNegative: value < 0, digits: mantissa!.replace(".", ""), point: Number(exponent) + 1 };
}

function lastIndexNotOf(digits: string, digit: string, end: number): number {
  let index = end - 1;
  while (index >= 0 && digits[index] === digit) index--;
  return index;
}

/** Keeps `count` digits, rounding half away from zero, and drops trailing zeros. Zero loses its sign. */
export function roundDigits({ isNegative, digits, point }: Digits, count: number): Digits {
  if (count >= 0 && (digits[count] ?? "0") >= "5") {
    const last = lastIndexNotOf(digits, "9", count);
    if (last < 0) return { isNegative, digits: "1", point: point + 1 };
    return { isNegative, digits: digits.slice(0, last) + (Number(digits[last]) + 1), point };
  }
  const kept = digits.slice(0, lastIndexNotOf(digits, "0", Math.max(0, Math.min(count, digits.length))) + 1);
  return kept === "" ? digitsOfScaled("0") : { isNegative, digits: kept, point };
}

/** Empty for a number below one. */
export const wholePart = ({ digits, point }: Digits): string =>
  point > 0 ? digits.slice(0, point).padEnd(point, "0") : "";

export const fractionPart = ({ digits, point }: Digits): string =>
  point < 0 ? "0".repeat(-point) + digits : digits.slice(point);
