import type { FloatName } from "../../../ir/types.ts";
import type { Runtime } from "../../../run/runtime.ts";
import type { Int } from "../../../run/values.ts";
import type { Members } from "../../library.ts";
import { absolute } from "../../shared/bigints.ts";
import { chooseWithin } from "../../shared/logic.ts";
import { badArgument, within } from "../core/errors.ts";

export const ROUNDINGS = ["ToEven", "AwayFromZero", "ToZero", "ToNegativeInfinity", "ToPositiveInfinity"] as const;
export type Rounding = (typeof ROUNDINGS)[number];

/** The nearest double, which `10 ** exponent` need not be. */
export const powerOfTen = (exponent: number): number => Number(`1e${exponent}`);

export function roundToEven(value: number): number {
  const nearest = Math.round(value);
  return nearest - value === 0.5 && nearest % 2 !== 0 ? nearest - 1 : nearest;
}

const FLOAT_ROUNDERS: Record<Rounding, (value: number) => number> = {
  ToEven: roundToEven,
  AwayFromZero: (value) => Math.sign(value) * Math.round(Math.abs(value)),
  ToZero: Math.trunc,
  ToNegativeInfinity: Math.floor,
  ToPositiveInfinity: Math.ceil,
};

const FLOAT_ROUNDING = { f32: { maxDigits: 6, alwaysWhole: 1e8 }, f64: { maxDigits: 15, alwaysWhole: 1e16 } };

export function roundFloat(vm: Runtime, value: number, type: FloatName, digits: Int, mode: Rounding): number {
  const { maxDigits, alwaysWhole } = FLOAT_ROUNDING[type];
  const unit = powerOfTen(within(vm, digits, 0, maxDigits, "digits"));
  if (Math.abs(value) >= alwaysWhole) return value;
  const narrow = type === "f32" ? Math.fround : Number;
  return narrow(FLOAT_ROUNDERS[mode](narrow(value * unit)) / unit);
}

/** The divisor is positive. */
export function divideRounding(dividend: bigint, divisor: bigint, mode: Rounding): bigint {
  const [quotient, remainder] = [dividend / divisor, dividend % divisor];
  const twice = 2n * absolute(remainder);
  const movesOut = {
    ToEven: twice > divisor || (twice === divisor && quotient % 2n !== 0n),
    AwayFromZero: twice >= divisor,
    ToZero: false,
    ToNegativeInfinity: remainder < 0n,
    ToPositiveInfinity: remainder > 0n,
  }[mode];
  return movesOut ? quotient + (dividend < 0n ? -1n : 1n) : quotient;
}

/** Round, with or without a number of digits and a MidpointRounding. */
export function roundingOverloads(
  type: string,
  digitsName: string,
  round: (vm: Runtime, value: never, digits: Int, mode: Rounding) => unknown,
): Members {
  const modeOf = (vm: Runtime, mode: Int) =>
    ROUNDINGS[
      chooseWithin(vm, mode, 0, ROUNDINGS.length - 1) ??
        badArgument(vm, "The value is not valid for MidpointRounding.", "mode")
    ]!;
  return {
    [`static ${type} Round(${type} value; int ${digitsName}; MidpointRounding mode)`]: (
      { vm },
      value: never,
      digits: Int = 0,
      mode: Int = 0,
    ) => round(vm, value, digits, modeOf(vm, mode)),
    [`static ${type} Round(${type} value, MidpointRounding mode)`]: ({ vm }, value: never, mode: Int) =>
      round(vm, value, 0, modeOf(vm, mode)),
  };
}
