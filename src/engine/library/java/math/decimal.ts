import { isFloatName, type PrimitiveName } from "../../../ir/types.ts";
import type { Runtime } from "../../../run/runtime.ts";
import type { Scalar, Text, Value } from "../../../run/values.ts";
import { absolute, bigintToText, chargeLinear, greatestCommonDivisor, multiply, power } from "../../shared/bigints.ts";
import { reserve } from "../../shared/logic.ts";
import { NumberObject } from "../lang/boxes.ts";
import type { Digits } from "../text/float-digits.ts";
import { tryParseFloat } from "../text/float-parsing.ts";
import { arithmeticError, hashOfBigint, signOf, wrapTo } from "./big-integer.ts";
import { quotient, remainder } from "./number-theory.ts";

/** In the order of their ordinals. */
export const ROUNDING_MODES = [
  "UP",
  "DOWN",
  "CEILING",
  "FLOOR",
  "HALF_UP",
  "HALF_DOWN",
  "HALF_EVEN",
  "UNNECESSARY",
] as const;
export type RoundingMode = (typeof ROUNDING_MODES)[number];

export interface Rounding {
  /** Zero is exact. */
  precision: number;
  mode: RoundingMode;
}

const timesTenTo = (vm: Runtime, value: bigint, exponent: number): bigint =>
  exponent > 0 && value !== 0n ? multiply(vm, value, power(vm, 10n, exponent)) : value;

function divideRounding(vm: Runtime, dividend: bigint, divisor: bigint, mode: RoundingMode): bigint {
  const truncated = quotient(vm, dividend, divisor);
  const rest = dividend - truncated * divisor;
  if (rest === 0n) return truncated;
  if (mode === "UNNECESSARY") return arithmeticError(vm, "Rounding necessary");
  const sign = signOf(dividend) * signOf(divisor);
  const pastHalf = signOf(absolute(rest) * 2n - absolute(divisor));
  const isRaised = {
    UP: true,
    DOWN: false,
    CEILING: sign > 0,
    FLOOR: sign < 0,
    HALF_UP: pastHalf >= 0,
    HALF_DOWN: pastHalf > 0,
    HALF_EVEN: pastHalf > 0 || (pastHalf === 0 && truncated % 2n !== 0n),
  }[mode];
  return isRaised ? truncated + BigInt(sign) : truncated;
}

/** `unscaled` divided by ten to the `scale`. The scale shows in text and equality, so it follows Java's rules. */
export class BigDecimalObject extends NumberObject {
  readonly unscaled: bigint;
  readonly scale: number;

  constructor(vm: Runtime, unscaled: bigint, scale = 0) {
    super(vm, "BigDecimal");
    chargeLinear(vm, unscaled);
    this.unscaled = unscaled;
    this.scale = (scale | 0) === scale ? scale | 0 : arithmeticError(vm, scale > 0 ? "Underflow" : "Overflow");
  }

  with(unscaled: bigint, scale = this.scale): BigDecimalObject {
    return new BigDecimalObject(this.vm, unscaled, scale);
  }

  digits(): Digits {
    const digits = bigintToText(this.vm, absolute(this.unscaled));
    return { digits, point: digits.length - this.scale };
  }

  get precision(): number {
    return this.digits().digits.length;
  }

  rescale(scale: number, mode: RoundingMode = "UNNECESSARY"): BigDecimalObject {
    return this.divideAt(this.with(1n, 0), scale, mode);
  }

  round({ precision, mode }: Rounding): BigDecimalObject {
    const excess = precision > 0 ? this.precision - precision : 0;
    // Rounding up may add a digit.
    return excess > 0 ? this.rescale(this.scale - excess, mode).round({ precision, mode }) : this;
  }

  /** Drops zeros from the end, but no further than to that scale. */
  strip(leastScale = -Infinity): BigDecimalObject {
    if (this.unscaled === 0n) return this.with(0n, Number.isFinite(leastScale) ? leastScale : 0);
    const { digits } = this.digits();
    let zeros = 0;
    while (digits.at(-1 - zeros) === "0" && this.scale - zeros > leastScale) zeros++;
    return this.rescale(this.scale - zeros);
  }

  plus(other: BigDecimalObject, sign = 1n): BigDecimalObject {
    const scale = Math.max(this.scale, other.scale);
    const [a, b] = [this, other].map((each) => timesTenTo(this.vm, each.unscaled, scale - each.scale));
    return this.with(a! + sign * b!, scale);
  }

  compare(other: BigDecimalObject): number {
    return signOf(this.plus(other, -1n).unscaled);
  }

  times(other: BigDecimalObject): BigDecimalObject {
    return this.with(multiply(this.vm, this.unscaled, other.unscaled), this.scale + other.scale);
  }

  divideAt(divisor: BigDecimalObject, scale: number, mode: RoundingMode): BigDecimalObject {
    const { vm } = this;
    if (divisor.unscaled === 0n) arithmeticError(vm, "/ by zero");
    const shift = scale - this.scale + divisor.scale;
    return this.with(
      divideRounding(vm, timesTenTo(vm, this.unscaled, shift), timesTenTo(vm, divisor.unscaled, -shift), mode),
      scale,
    );
  }

  divide(divisor: BigDecimalObject, rounding?: Rounding): BigDecimalObject {
    this.checkDivisor(divisor);
    const preferred = this.scale - divisor.scale;
    if (!rounding?.precision)
      return this.divideAt(divisor, preferred + this.placesOfQuotient(divisor), "UNNECESSARY").strip(preferred);
    const [own, other] = [this.digits(), divisor.digits()];
    const startsHigher = own.digits.padEnd(other.digits.length, "0") >= other.digits.padEnd(own.digits.length, "0");
    const scale = rounding.precision - (own.point - other.point + Number(startsHigher));
    const result = this.divideAt(divisor, scale, rounding.mode).round(rounding);
    return result.times(divisor).compare(this) === 0 ? result.strip(preferred) : result;
  }

  divideToWhole(divisor: BigDecimalObject): BigDecimalObject {
    this.checkDivisor(divisor);
    const preferred = this.scale - divisor.scale;
    const whole = this.divideAt(divisor, 0, "DOWN");
    return preferred > 0 ? whole.rescale(preferred) : whole.strip(preferred);
  }

  convertTo(name: PrimitiveName): Scalar {
    return isFloatName(name)
      ? tryParseFloat(this.vm, this.toText(), name)!
      : wrapTo(this.vm, this.rescale(0, "DOWN").unscaled, name);
  }

  toPlainText(): string {
    const { scale, unscaled } = this;
    reserve(this.vm, Math.abs(scale));
    const digits = this.digits().digits.padStart(scale + 1, "0");
    const magnitude =
      scale > 0
        ? `${digits.slice(0, -scale)}.${digits.slice(-scale)}`
        : digits + "0".repeat(unscaled === 0n ? 0 : -scale);
    return unscaled < 0n ? `-${magnitude}` : magnitude;
  }

  override toText(): string {
    const { digits, point } = this.digits();
    if (this.scale >= 0 && point >= -5) return this.toPlainText();
    const fraction = digits.length > 1 ? `.${digits.slice(1)}` : "";
    return `${this.unscaled < 0n ? "-" : ""}${digits[0]}${fraction}E${point > 0 ? "+" : ""}${point - 1}`;
  }

  override equals(other: Value): boolean {
    return other instanceof BigDecimalObject && other.scale === this.scale && this.compare(other) === 0;
  }

  override hashCode(): number {
    return (Math.imul(hashOfBigint(this.vm, this.unscaled), 31) + this.scale) | 0;
  }

  override settle(): Text {
    return this.toPlainText();
  }

  private checkDivisor(divisor: BigDecimalObject): void {
    if (divisor.unscaled === 0n)
      arithmeticError(this.vm, this.unscaled === 0n ? "Division undefined" : "Division by zero");
  }

  /** A quotient ends only if its lowest denominator is made of twos and fives. */
  private placesOfQuotient(divisor: BigDecimalObject): number {
    const { vm } = this;
    let denominator = absolute(divisor.unscaled) / greatestCommonDivisor(vm, this.unscaled, divisor.unscaled);
    const counts = [2n, 5n].map((prime) => {
      let count = 0;
      for (; remainder(vm, denominator, prime) === 0n; count++) denominator /= prime;
      return count;
    });
    if (denominator !== 1n)
      arithmeticError(vm, "Non-terminating decimal expansion; no exact representable decimal result.");
    return Math.max(...counts);
  }
}
