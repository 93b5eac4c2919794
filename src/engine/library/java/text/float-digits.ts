import type { FloatName } from "../../../ir/types.ts";
import { bitsOfFloat } from "../../../run/operators/floats.ts";
import { bitLength } from "../../shared/bigints.ts";

/** The number `0.digits` times ten to the `point`. */
export interface Digits {
  digits: string;
  point: number;
}

const FORMATS = { f32: { precision: 24, bias: 127 }, f64: { precision: 53, bias: 1023 } };

/** A positive float as an odd integer, the exponent of its top bit, and how many of its bits are significant. */
export function decompose(value: number, name: FloatName): { odd: bigint; exponent: number; precision: number } {
  const { precision, bias } = FORMATS[name];
  const bits = bitsOfFloat(name, value);
  const stored = Number(bits >> BigInt(precision - 1));
  const hiddenBit = 1n << BigInt(precision - 1);
  const whole = (bits % hiddenBit) + (stored > 0 ? hiddenBit : 0n);
  const length = bitLength(whole);
  return {
    odd: whole / (whole & -whole),
    exponent: Math.max(stored, 1) - bias - precision + length,
    precision: length,
  };
}

function fromInteger(integer: bigint, scale: number): Digits {
  const text = integer.toString();
  return { digits: text.replace(/0+$/, ""), point: text.length + scale };
}

/** A whole number below 2^63 is printed in full, but for the digits that lie well below its precision. */
function wholeDigits(whole: bigint, excessBits: number): Digits {
  const dropped = excessBits > 1 ? (2n ** BigInt(excessBits)).toString().length - 1 : 0;
  const unit = 10n ** BigInt(dropped);
  return fromInteger((whole + unit / 2n) / unit, dropped);
}

const bitsOfFivePower = (power: number): number => (power === 0 ? 0 : bitLength(5n ** BigInt(power)));

/**
 * The digits that JDK 17 prints for a positive, finite float. They identify it, but are not always the fewest that do
 * (2e23 is 1.9999999999999998E23), so JavaScript's cannot stand in. It is Steele and White's method, with the JDK's
 * margins, its first estimate of the exponent, and the overflow of its machine integers.
 */
export function digitsOf(value: number, name: FloatName, isForFormatter = false): Digits {
  const { odd, exponent, precision } = decompose(value, name);
  const length = bitLength(odd);
  const fractionBits = Math.max(0, length - exponent - 1);
  if (fractionBits === 0 && exponent < 63) return wholeDigits(BigInt(value), exponent - precision - 1);

  const mantissa = Number(odd) / 2 ** (length - 1);
  const tens = Math.floor((mantissa - 1.5) * 0.289529654 + 0.176091259 + exponent * 0.301029995663981);
  const [upFives, downFives] = [Math.max(0, -tens), Math.max(0, tens)];
  const topTwos = upFives + fractionBits + exponent;
  const twos = [topTwos - length + 1, downFives + fractionBits, topTwos - precision - (length === 1 ? 1 : 0)];
  const least = Math.min(...twos);
  const [restTwos = 0, unitTwos = 0, marginTwos = 0] = twos.map((power) => power - least);
  let rest = (odd * 5n ** BigInt(upFives)) << BigInt(restTwos);
  let margin = (5n ** BigInt(upFives)) << BigInt(marginTwos);
  const unit = (5n ** BigInt(downFives)) << BigInt(unitTwos);
  const needed = Math.max(length + restTwos + bitsOfFivePower(upFives), unitTwos + 1 + bitsOfFivePower(downFives + 1));
  const width = [32, 64].find((bits) => needed < bits);
  const wrap = (integer: bigint) => (width ? BigInt.asIntN(width, integer) : integer);

  let kept = 0n;
  let [isLow, isHigh] = [false, false];
  let count = 0;
  for (; !isLow && !isHigh; count++) {
    kept = kept * 10n + rest / unit;
    rest = (rest % unit) * 10n;
    margin = wrap(margin * 10n);
    isLow = margin <= 0n || rest < margin;
    isHigh = margin <= 0n || (width ? wrap(rest + margin) > unit * 10n : rest + margin >= unit * 10n);
    if (count > 0) continue;
    const shownTens = kept === 0n && !isHigh ? tens - 1 : tens;
    // Scientific notation always shows a second digit.
    if (isForFormatter || shownTens < -3 || shownTens >= 8) isLow = isHigh = false;
  }
  const pastHalf = rest * 2n - unit * 10n;
  if (isHigh && (!isLow || pastHalf > 0n || (pastHalf === 0n && kept % 2n === 1n))) kept++;
  return fromInteger(kept, tens - count + 1);
}

/** As Double.toString and Float.toString. */
export function floatToString(value: number, name: FloatName): string {
  if (!Number.isFinite(value)) return String(value);
  if (value < 0 || Object.is(value, -0)) return `-${floatToString(-value, name)}`;
  if (Number.isInteger(value) && value < 1e7) return `${value}.0`;
  const { digits, point } = digitsOf(value, name);
  if (point < -2 || point > 7) return `${digits[0]}.${digits.slice(1) || "0"}E${point - 1}`;
  if (point <= 0) return `0.${"0".repeat(-point)}${digits}`;
  return `${digits.slice(0, point).padEnd(point, "0")}.${digits.slice(point) || "0"}`;
}
