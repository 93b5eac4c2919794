import { type ClassType, type FloatName, INTEGERS, isFloatName, type PrimitiveName } from "../../../ir/types.ts";
import type { Runtime } from "../../../run/runtime.ts";
import type { Scalar, Text, Value } from "../../../run/values.ts";
import { absolute } from "../../shared/bigints.ts";
import { integerOf } from "../../shared/integers.ts";
import { overflowOf } from "../core/errors.ts";
import { floatToBits } from "../core/hashing.ts";
import { newValueOf, OrderedValue } from "../core/objects.ts";
import { describe } from "../core/primitives.ts";
import { digitsOfScaled } from "../text/digits.ts";
import { FLOAT_DIGITS, formatDigits, specifierOf } from "../text/number-format.ts";
import { chargeNumeral, type Parsed, readNumeral, STYLES } from "../text/number-parse.ts";
import { divideRounding, powerOfTen, type Rounding, roundToEven } from "./rounding.ts";

export const MAX_SCALE = 28;
export const MAX_MANTISSA = (1n << 96n) - 1n;
const MAX_DIGITS = 29;
const DECIMAL_STEPS = 8;

const tenTo = (exponent: number): bigint => 10n ** BigInt(exponent);

/** `mantissa` over ten to the power `scale`. The scale shows when it is printed: 1.50 is not 1.5. */
export class Decimal extends OrderedValue {
  readonly type: ClassType;
  readonly mantissa: bigint;
  readonly scale: number;

  constructor(type: ClassType, mantissa: bigint, scale = 0) {
    super();
    this.type = type;
    this.mantissa = mantissa;
    this.scale = scale;
  }

  /** The mantissa at a scale that is no smaller. */
  at(scale: number): bigint {
    return scale === this.scale ? this.mantissa : this.mantissa * tenTo(scale - this.scale);
  }

  compareTo(_: Runtime, other: Decimal): number {
    const scale = Math.max(this.scale, other.scale);
    return Math.sign(Number(this.at(scale) - other.at(scale)));
  }

  hash(): number {
    const [mantissa, scale] = withoutTrailingZeros(this.mantissa, this.scale, 0);
    return mantissa === 0n ? 0 : bitsOf(new Decimal(this.type, mantissa, scale)).reduce((a, b) => a ^ b);
  }

  toText(vm: Runtime, format: string): Text {
    const { letter, precision } = specifierOf(format);
    const digits = digitsOfScaled(String(this.mantissa), this.scale);
    return formatDigits(vm, digits, letter === "G" && precision === undefined ? `F${this.scale}` : format, MAX_DIGITS);
  }
}

export const isDecimal = (value: Value): value is Decimal => value instanceof Decimal;

function withoutTrailingZeros(mantissa: bigint, scale: number, minScale: number): [bigint, number] {
  let [kept, places] = [mantissa, scale];
  for (; places > minScale && kept % 10n === 0n; places--) kept /= 10n;
  return [kept, places];
}

/** What decimal.GetBits gives. */
export function bitsOf({ mantissa, scale }: Decimal): number[] {
  const words = [0n, 32n, 64n].map((shift) => Number(BigInt.asIntN(32, absolute(mantissa) >> shift)));
  return [...words, (scale << 16) | (mantissa < 0n ? 1 << 31 : 0)];
}

/** The nearest decimal to `numerator / denominator / 10^scale`, with as much of that scale as fits. */
export function nearest(vm: Runtime, numerator: bigint, scale = 0, denominator = 1n): Decimal | undefined {
  for (let kept = Math.min(scale, MAX_SCALE); kept >= 0; kept--) {
    vm.charge(DECIMAL_STEPS);
    const divisor = kept === scale ? denominator : denominator * tenTo(scale - kept);
    const mantissa = divisor === 1n ? numerator : divideRounding(numerator, divisor, "ToEven");
    if (absolute(mantissa) <= MAX_MANTISSA) return new Decimal(newValueOf(vm, "Decimal"), mantissa, kept);
  }
  return undefined;
}

export function decimalOf(vm: Runtime, numerator: bigint, scale = 0, denominator = 1n): Decimal {
  return nearest(vm, numerator, scale, denominator) ?? overflowOf(vm, "a Decimal");
}

export function divideDecimals(vm: Runtime, a: Decimal, b: Decimal): Decimal {
  if (b.mantissa === 0n) vm.fault("divideByZero");
  const [numerator, denominator] = b.mantissa < 0n ? [-a.mantissa, -b.mantissa] : [a.mantissa, b.mantissa];
  const naturalScale = Math.max(0, a.scale - b.scale);
  const scaled = (scale: number) => numerator * tenTo(scale + b.scale - a.scale);
  if (scaled(naturalScale) % denominator === 0n) return decimalOf(vm, scaled(naturalScale) / denominator, naturalScale);
  const { mantissa, scale } = decimalOf(vm, scaled(MAX_SCALE), MAX_SCALE, denominator);
  return decimalOf(vm, ...withoutTrailingZeros(mantissa, scale, 0));
}

export function addDecimals(vm: Runtime, a: Decimal, b: Decimal, sign = 1n): Decimal {
  const scale = Math.max(a.scale, b.scale);
  return decimalOf(vm, a.at(scale) + sign * b.at(scale), scale);
}

export function roundDecimal(vm: Runtime, value: Decimal, places: number, mode: Rounding): Decimal {
  return value.scale <= places
    ? value
    : decimalOf(vm, divideRounding(value.mantissa, tenTo(value.scale - places), mode), places);
}

export function decimalFrom(vm: Runtime, scalar: Scalar, type: PrimitiveName): Decimal {
  const value = vm.pin(scalar);
  if (!isFloatName(type)) return decimalOf(vm, BigInt(value));
  return Math.abs(value as number) < 2 ** 96
    ? decimalFromFloat(vm, value as number, type)
    : overflowOf(vm, "a Decimal");
}

/** .NET scales in floating point to get 7 or 15 digits, so the last may differ from the one that it would print. */
function decimalFromFloat(vm: Runtime, value: number, type: FloatName): Decimal {
  const magnitude = Math.abs(value);
  const binaryExponent = Number(floatToBits(magnitude, "f64") >> 52n) - 1022;
  if (binaryExponent < -94) return decimalOf(vm, 0n);
  const places = FLOAT_DIGITS[type].usual - 1;
  let scale = Math.min(MAX_SCALE, places - Math.floor(binaryExponent * Math.log10(2)));
  if (scale === -1 && magnitude < powerOfTen(places + 1)) scale = 0;
  let scaled = scale < 0 ? magnitude / powerOfTen(-scale) : magnitude * powerOfTen(scale);
  if (scaled < powerOfTen(places) && scale < MAX_SCALE) [scaled, scale] = [scaled * 10, scale + 1];
  const mantissa = BigInt(roundToEven(scaled) * Math.sign(value)) * tenTo(Math.max(0, -scale));
  return decimalOf(vm, ...withoutTrailingZeros(mantissa, Math.max(0, scale), 0));
}

export function decimalTo(
  vm: Runtime,
  value: Decimal,
  type: PrimitiveName,
  mode: Rounding = "ToZero",
): number | bigint {
  if (type === "bool" || isFloatName(type)) {
    const low = BigInt.asUintN(64, absolute(value.mantissa));
    const magnitude = (Number(low) + Number(absolute(value.mantissa) - low)) / powerOfTen(value.scale);
    return (type === "f32" ? Math.fround : Number)(value.mantissa < 0n ? -magnitude : magnitude);
  }
  const whole = roundDecimal(vm, value, 0, mode).mantissa;
  return whole < INTEGERS[type].min || whole > INTEGERS[type].max
    ? overflowOf(vm, describe(type))
    : integerOf(whole, type);
}

export function parseDecimal(vm: Runtime, text: Text, styles = STYLES.Number): Parsed<Decimal> {
  const numeral = readNumeral(vm, text, styles);
  if (!numeral) return "format";
  const { isNegative, digits, exponent } = numeral;
  chargeNumeral(vm, numeral);
  const mantissa = BigInt(digits) * tenTo(Math.max(0, exponent)) * (isNegative ? -1n : 1n);
  return nearest(vm, mantissa, Math.max(0, -exponent)) ?? "overflow";
}
