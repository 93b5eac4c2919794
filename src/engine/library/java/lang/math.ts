import { type FloatName, INTEGERS, type PrimitiveName } from "../../../ir/types.ts";

import type { Runtime } from "../../../run/runtime.ts";
import type { Bool, Float, Int, Long, Scalar } from "../../../run/values.ts";
import type { Members } from "../../library.ts";
import { type Integer, integerOf, integerOps } from "../../shared/integers.ts";
import { exp, LOGARITHM_STEPS, log, log10 } from "../../shared/logarithms.ts";
import { declare, forEach, keywordOf } from "../core/declare.ts";
import { illegalArgument } from "../core/failures.ts";
import { BITS_TYPE, extreme, numberOps } from "../core/scalars.ts";
import { decompose } from "../text/float-digits.ts";
import { unseededRandom } from "../util/random.ts";
import { extremeMembers } from "./boxes.ts";
import { FLOAT_SHAPES, nextUp } from "./floats.ts";

type WideName = "i32" | "i64";

function roundHalfEven(value: number): number {
  const rounded = Math.round(value);
  return Math.abs(value % 1) === 0.5 && rounded % 2 !== 0 ? Math.sign(value) * Math.abs(rounded - 1) : rounded;
}

function ieeeRemainder(a: number, b: number): number {
  const divisor = Math.abs(b);
  let rest = Math.abs(a) % (divisor * 2);
  if (rest * 2 > divisor) rest -= divisor;
  if (rest * 2 >= divisor && rest !== Math.abs(a) % (divisor * 2)) rest -= divisor;
  return hasSignBit(a) ? -rest : rest;
}

const hasSignBit = (value: number): boolean => value < 0 || Object.is(value, -0);

const UNARY: Record<string, (value: number) => number> = {
  ...Object.fromEntries(
    (
      [
        "sin",
        "cos",
        "tan",
        "asin",
        "acos",
        "atan",
        "sinh",
        "cosh",
        "tanh",
        "exp",
        "expm1",
        "log",
        "log10",
        "log1p",
        "sqrt",
        "cbrt",
        "floor",
        "ceil",
      ] as const
    ).map((name) => [name, Math[name]]),
  ),
  rint: roundHalfEven,
  toRadians: (degrees) => degrees * 0.017453292519943295,
  toDegrees: (radians) => radians * 57.29577951308232,
};
const BINARY = { pow: Math.pow, atan2: Math.atan2, hypot: Math.hypot, IEEEremainder: ieeeRemainder };

function absolute(vm: Runtime, value: Integer, name: WideName): Integer {
  const ops = integerOps(vm, name);
  return ops.select(ops.less(value, integerOf(0, name)), ops.negate(value), value);
}

/** Whether truncating division rounded up: its remainder is not zero, and is of the other sign than the divisor. */
function roundedUp(vm: Runtime, remainder: Integer, divisor: Integer, name: WideName): Bool {
  const [ops, zero] = [integerOps(vm, name), integerOf(0, name)];
  return vm.ops.bool.and(ops.less(ops.xor(remainder, divisor), zero), vm.ops.bool.not(ops.equal(remainder, zero)));
}

function floorMod(vm: Runtime, a: Integer, b: Integer, name: WideName): Integer {
  const ops = integerOps(vm, name);
  const remainder = ops.remainder(a, b);
  return ops.select(roundedUp(vm, remainder, b, name), ops.add(remainder, b), remainder);
}

function integerMembers(name: WideName): Members {
  const type = keywordOf(name);
  const [zero, one] = [integerOf(0, name), integerOf(1, name)];
  const exact = { addExact: "checkedAdd", subtractExact: "checkedSubtract", multiplyExact: "checkedMultiply" } as const;
  return {
    [`static ${type} abs(${type} value)`]: ({ vm }, value: Integer) => absolute(vm, value, name),
    [`static ${type} absExact(${type} value)`]: ({ vm }, value: Integer) => {
      if (vm.decide(integerOps(vm, name).equal(value, integerOf(INTEGERS[name].min, name)))) vm.fault("overflow");
      return absolute(vm, value, name);
    },
    [`static ${type} floorMod(${type} a, ${type} b)`]: ({ vm }, a: Integer, b: Integer) => floorMod(vm, a, b, name),
    [`static ${type} floorDiv(${type} a, ${type} b)`]: ({ vm }, a: Integer, b: Integer) => {
      const ops = integerOps(vm, name);
      return ops.subtract(ops.divide(a, b), ops.select(roundedUp(vm, ops.remainder(a, b), b, name), one, zero));
    },
    ...forEach(Object.entries(exact), ([method, operation]) => ({
      [`static ${type} ${method}(${type} a, ${type} b)`]: ({ vm }, a: Integer, b: Integer) =>
        integerOps(vm, name)[operation](a, b),
    })),
    [`static ${type} incrementExact(${type} value)`]: ({ vm }, value: Integer) =>
      integerOps(vm, name).checkedAdd(value, one),
    [`static ${type} decrementExact(${type} value)`]: ({ vm }, value: Integer) =>
      integerOps(vm, name).checkedSubtract(value, one),
    [`static ${type} negateExact(${type} value)`]: ({ vm }, value: Integer) =>
      integerOps(vm, name).checkedSubtract(zero, value),
  };
}

function exponentOf(value: number, name: FloatName): number {
  const { maxExponent } = FLOAT_SHAPES[name];
  if (!Number.isFinite(value)) return maxExponent + 1;
  return value === 0 ? -maxExponent : Math.max(-maxExponent, decompose(Math.abs(value), name).exponent);
}

function floatMembers(name: FloatName): Members {
  const type = keywordOf(name);
  return {
    [`static ${type} abs(${type} value)`]: ({ vm }, value: Float) => {
      const { select, less, equal, negate } = vm.ops[name];
      return select(less(value, 0), negate(value), select(equal(value, 0), 0, value));
    },
    [`static ${type} signum(${type} value)`]: ({ vm }, value: Float) => {
      const { select, less } = vm.ops[name];
      return select(less(value, 0), -1, select(less(0, value), 1, value));
    },
    [`static ${keywordOf(BITS_TYPE[name])} round(${type} value)`]: ({ vm }, value: Float) =>
      vm.convert(Math.round(vm.pin(value)), "f64", BITS_TYPE[name]),
    [`static ${type} copySign(${type} magnitude, ${type} sign)`]: ({ vm }, magnitude: Float, sign: Float) =>
      Math.abs(vm.pin(magnitude)) * (hasSignBit(vm.pin(sign)) ? -1 : 1),
    [`static ${type} nextUp(${type} value)`]: ({ vm }, value: Float) => nextUp(vm.pin(value), name),
    [`static ${type} nextDown(${type} value)`]: ({ vm }, value: Float) => -nextUp(-vm.pin(value), name),
    [`static int getExponent(${type} value)`]: ({ vm }, value: Float) => exponentOf(vm.pin(value), name),
    [`static ${type} ulp(${type} value)`]: ({ vm }, value: Float) => {
      const magnitude = Math.abs(vm.pin(value));
      if (!Number.isFinite(magnitude)) return magnitude;
      const above = nextUp(magnitude, name);
      return above === Infinity ? magnitude + nextUp(-magnitude, name) : above - magnitude;
    },
  };
}

function clamp(vm: Runtime, value: Scalar, low: Scalar, high: Scalar, name: PrimitiveName): Scalar {
  if (!vm.decide(numberOps(vm, name).lessOrEqual(low, high))) illegalArgument(vm, low, " > ", high);
  return extreme(vm, high, extreme(vm, value, low, name, true), name, false);
}

/** Java 21's. */
const clampMembers = (): Members => ({
  ...forEach(["i64", "f32", "f64"] as const, (name) => ({
    [`static ${keywordOf(name)} clamp(${["value", "low", "high"].map((each) => `${keywordOf(name)} ${each}`)})`]: (
      { vm },
      value: Scalar,
      low: Scalar,
      high: Scalar,
    ) => clamp(vm, value, low, high, name),
  })),
  "static int clamp(long value, int low, int high)": ({ vm }, value: Long, low: Int, high: Int) =>
    vm.convert(clamp(vm, value, vm.convert(low, "i32", "i64"), vm.convert(high, "i32", "i64"), "i64"), "i64", "i32"),
});

const mathMembers = (isStrict: boolean): Members => ({
  "const double PI": Math.PI,
  "const double E": Math.E,
  ...clampMembers(),
  ...forEach(["i32", "i64", "f32", "f64"] as const, extremeMembers),
  ...forEach(["i32", "i64"] as const, integerMembers),
  ...forEach(["f32", "f64"] as const, floatMembers),
  ...forEach(Object.entries(UNARY), ([name, compute]) => ({
    [`static double ${name}(double value)`]: ({ vm }, value: Float) => compute(vm.pin(value)),
  })),
  // StrictMath promises the results of fdlibm, which are JavaScript's.
  ...forEach(isStrict ? [] : Object.entries({ log, log10, exp }), ([name, compute]) => ({
    [`static double ${name}(double value)`]: ({ vm }, value: Float) => {
      vm.charge(LOGARITHM_STEPS);
      return compute(vm.pin(value));
    },
  })),
  ...forEach(Object.entries(BINARY), ([name, compute]) => ({
    [`static double ${name}(double a, double b)`]: ({ vm }, a: Float, b: Float) => compute(vm.pin(a), vm.pin(b)),
  })),
  "static int floorMod(long a, int b)": ({ vm }, a: Long, b: Int) =>
    vm.convert(floorMod(vm, a, vm.convert(b, "i32", "i64"), "i64"), "i64", "i32"),
  "static int toIntExact(long value)": ({ vm }, value: Long) => vm.convert(value, "i64", "i32", true),
  "static long multiplyFull(int a, int b)": ({ vm }, a: Int, b: Int) =>
    vm.ops.i64.multiply(vm.convert(a, "i32", "i64"), vm.convert(b, "i32", "i64")),
  "static long multiplyHigh(long a, long b)": ({ vm }, a: Long, b: Long) => (vm.pin(a) * vm.pin(b)) >> 64n,
  "static double random()": ({ vm }) => unseededRandom(vm).nextDouble(),
});

export const mathClasses = ["Math", "StrictMath"].map((name) =>
  declare(`final class java.lang.${name}`, () => mathMembers(name !== "Math")),
);
