import { type ClassType, isFloatName, PRIMITIVES } from "../../../ir/types.ts";
import { arrayFrom } from "../../../run/arrays.ts";
import type { Runtime } from "../../../run/runtime.ts";
import type { Bool, Int, Scalar } from "../../../run/values.ts";
import type { Call, Members } from "../../library.ts";
import { absolute } from "../../shared/bigints.ts";
import { alike, declare, forEach } from "../core/declare.ts";
import { badArgument, within } from "../core/errors.ts";
import { keywordOf, NUMBER_TYPES, PRIMITIVE_NAMES } from "../core/primitives.ts";
import { parseMembers } from "../text/number-parse.ts";
import {
  addDecimals,
  bitsOf,
  Decimal,
  decimalFrom,
  decimalOf,
  decimalTo,
  divideDecimals,
  MAX_MANTISSA,
  MAX_SCALE,
  parseDecimal,
  roundDecimal,
} from "./decimal-value.ts";
import { ARITHMETIC_NAMES, extremeMembers, interfacesOf, numberMembers } from "./operators.ts";
import { roundingOverloads } from "./rounding.ts";

const MAX_NARROW_PRODUCT_SCALE = 47;

const ARITHMETIC: Record<string, (vm: Runtime, a: Decimal, b: Decimal) => Decimal> = {
  "+": addDecimals,
  "-": (vm, a, b) => addDecimals(vm, a, b, -1n),
  "*": (vm, a, b) => {
    const isWideZero = a.mantissa * b.mantissa === 0n && absolute(a.mantissa + b.mantissa) >> 32n > 0n;
    const isNarrow = (absolute(a.mantissa) | absolute(b.mantissa)) >> 32n === 0n;
    // .NET gives up early on these, with a zero that has no scale.
    if (isWideZero || (isNarrow && a.scale + b.scale > MAX_NARROW_PRODUCT_SCALE)) return decimalOf(vm, 0n);
    return decimalOf(vm, a.mantissa * b.mantissa, a.scale + b.scale);
  },
  "/": divideDecimals,
  "%": (vm, a, b) => {
    if (b.mantissa === 0n) vm.fault("divideByZero");
    const scale = Math.max(a.scale, b.scale);
    return absolute(a.at(scale)) < absolute(b.at(scale)) ? a : decimalOf(vm, a.at(scale) % b.at(scale), scale);
  },
};

const CONSTANTS = { Zero: 0n, One: 1n, MinusOne: -1n, MaxValue: MAX_MANTISSA, MinValue: -MAX_MANTISSA };

const roundingMembers = (): Members => ({
  ...forEach(
    [
      ["Floor", "ToNegativeInfinity"],
      ["Ceiling", "ToPositiveInfinity"],
      ["Truncate", "ToZero"],
    ] as const,
    ([name, mode]) => ({
      [`static decimal ${name}(decimal d)`]: ({ vm }, value: Decimal) => roundDecimal(vm, value, 0, mode),
    }),
  ),
  ...roundingOverloads("decimal", "decimals", (vm, value: Decimal, places, mode) =>
    roundDecimal(vm, value, within(vm, places, 0, MAX_SCALE, "decimals"), mode),
  ),
});

export const decimalMathMembers = (): Members => ({
  ...roundingMembers(),
  ...extremeMembers("decimal"),
  "static decimal Abs(decimal value)": ({ vm }, value: Decimal) => decimalOf(vm, absolute(value.mantissa), value.scale),
  "static int Sign(decimal value)": (_, value: Decimal) => Math.sign(Number(value.mantissa)),
  "static decimal Clamp(decimal value, decimal min, decimal max)": (
    { vm },
    value: Decimal,
    min: Decimal,
    max: Decimal,
  ) => {
    if (min.compareTo(vm, max) > 0) badArgument(vm, "The minimum cannot be greater than the maximum.");
    if (value.compareTo(vm, min) < 0) return min;
    return value.compareTo(vm, max) > 0 ? max : value;
  },
});

const conversionMembers = (): Members =>
  forEach([...NUMBER_TYPES, "char"] as const, (type) => {
    const keyword = keywordOf(type);
    const from = ({ vm }: Call, value: Scalar) => decimalFrom(vm, value, type);
    const to = ({ vm }: Call, value: Decimal) => decimalTo(vm, value, type);
    return {
      [`static ${isFloatName(type) ? "explicit" : "implicit"} operator decimal(${keyword} value)`]: from,
      [`static explicit operator ${keyword}(decimal value)`]: to,
      ...(type !== "char" && { [`static ${keyword} To${PRIMITIVE_NAMES[type].name}(decimal d)`]: to }),
      ...(/32|64/.test(type) && { [`Decimal(${keyword} value)`]: from }),
    };
  });

export const decimalClass = declare(
  `struct System.Decimal : ${interfacesOf("decimal")}, IConvertible`,
  () => ({
    ...forEach(Object.entries(CONSTANTS), ([name, value]) => ({
      [`static decimal ${name}`]: ({ vm }) => decimalOf(vm, value),
    })),
    ...forEach(Object.entries(ARITHMETIC_NAMES), ([operator, name]) =>
      alike(
        [
          `static decimal operator ${operator}(decimal d1, decimal d2)`,
          `static decimal ${name}(decimal d1, decimal d2)`,
        ],
        ({ vm }, a: Decimal, b: Decimal) => ARITHMETIC[operator]!(vm, a, b),
      ),
    ),
    ...alike(["static decimal operator -(decimal d)", "static decimal Negate(decimal d)"], ({ vm }, value: Decimal) =>
      decimalOf(vm, -value.mantissa, value.scale),
    ),
    "static decimal operator ++(decimal d)": ({ vm }, value: Decimal) => addDecimals(vm, value, decimalOf(vm, 1n)),
    "static decimal operator --(decimal d)": ({ vm }, value: Decimal) => addDecimals(vm, value, decimalOf(vm, -1n)),
    "Decimal(int lo, int mid, int hi, bool isNegative, byte scale)": (
      { vm },
      low: Int,
      middle: Int,
      high: Int,
      isNegative: Bool,
      scale: Int,
    ) => {
      const magnitude = [high, middle, low].reduce<bigint>(
        (upper, word) => (upper << 32n) | BigInt(vm.pin(word) >>> 0),
        0n,
      );
      return decimalOf(
        vm,
        vm.decide(isNegative) ? -magnitude : magnitude,
        within(vm, vm.pin(scale), 0, MAX_SCALE, "scale"),
      );
    },
    "static int[] GetBits(decimal d)": ({ vm }, value: Decimal) => arrayFrom(vm, PRIMITIVES.i32, bitsOf(value)),
    ...numberMembers("decimal"),
    ...conversionMembers(),
    ...roundingMembers(),
    ...parseMembers("decimal", "a Decimal", parseDecimal),
  }),
  { zero: (type: ClassType) => new Decimal(type, 0n) },
);
