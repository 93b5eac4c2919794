import { type FloatName, INTEGERS, type IntegerName, isFloatName } from "../../../ir/types.ts";
import type { Runtime } from "../../../run/runtime.ts";
import type { Bool, Float, Int, Reference, Scalar } from "../../../run/values.ts";
import type { Members } from "../../library.ts";
import { type Integer, integerOf, integerOps } from "../../shared/integers.ts";
import { exp, LOGARITHM_STEPS, log, log2, log10 } from "../../shared/logarithms.ts";
import { threeWay } from "../../shared/logic.ts";
import { declare, declareEnum, forEach } from "../core/declare.ts";
import { numberOps } from "../core/equality.ts";
import { badArgument } from "../core/errors.ts";
import { instanceOf } from "../core/objects.ts";
import { INTEGER_TYPES, keywordOf, NUMBER_TYPES } from "../core/primitives.ts";
import { decimalMathMembers } from "../numerics/decimal.ts";
import { ROUNDINGS, roundFloat, roundingOverloads, roundToEven } from "../numerics/rounding.ts";

export function logarithm(vm: Runtime, value: number, base: number): number {
  vm.charge(2 * LOGARITHM_STEPS);
  const isUndefined = base === 1 || (value !== 1 && (base === 0 || base === Number.POSITIVE_INFINITY));
  return isUndefined ? Number.NaN : log(value) / log(base);
}

function ieeeRemainder(x: number, y: number): number {
  const regular = x % y;
  const alternative = regular - Math.abs(y) * Math.sign(x);
  if (Math.abs(alternative) !== Math.abs(regular))
    return Math.abs(alternative) < Math.abs(regular) ? alternative : regular;
  return Math.abs(roundToEven(x / y)) > Math.abs(x / y) ? alternative : regular;
}

const UNARY: Record<string, (x: number) => number> = {
  Abs: Math.abs,
  Acos: Math.acos,
  Acosh: Math.acosh,
  Asin: Math.asin,
  Asinh: Math.asinh,
  Atan: Math.atan,
  Atanh: Math.atanh,
  Cbrt: Math.cbrt,
  Ceiling: Math.ceil,
  Cos: Math.cos,
  Cosh: Math.cosh,

  Floor: Math.floor,

  Sin: Math.sin,
  Sinh: Math.sinh,
  Sqrt: Math.sqrt,
  Tan: Math.tan,
  Tanh: Math.tanh,
  Truncate: Math.trunc,
};

const BINARY: Record<string, (x: number, y: number) => number> = {
  Atan2: Math.atan2,
  CopySign: (x, y) => (y < 0 || Object.is(y, -0) ? -Math.abs(x) : Math.abs(x)),
  IEEERemainder: ieeeRemainder,

  // C's pow, unlike JavaScript's, has these.
  Pow: (x, y) => (x === 1 || (x === -1 && Math.abs(y) === Number.POSITIVE_INFINITY) ? 1 : x ** y),
};

function floatFunctions(type: FloatName): Members {
  const name = keywordOf(type);
  const narrow = type === "f32" ? Math.fround : (value: number) => value;
  return {
    [`const ${name} PI`]: narrow(Math.PI),
    [`const ${name} E`]: narrow(Math.E),
    [`const ${name} Tau`]: narrow(2 * Math.PI),
    ...forEach(Object.entries(UNARY), ([method, compute]) => ({
      [`static ${name} ${method}(${name} x)`]: ({ vm }, x: Float) => narrow(compute(vm.pin(x))),
    })),
    ...forEach(Object.entries(BINARY), ([method, compute]) => ({
      [`static ${name} ${method}(${name} x, ${name} y)`]: ({ vm }, x: Float, y: Float) =>
        narrow(compute(vm.pin(x), vm.pin(y))),
    })),
    ...forEach(Object.entries({ Exp: exp, Log: log, Log2: log2, Log10: log10 }), ([method, compute]) => ({
      [`static ${name} ${method}(${name} x)`]: ({ vm }, x: Float) => {
        vm.charge(LOGARITHM_STEPS);
        return narrow(compute(vm.pin(x)));
      },
    })),
    [`static ${name} Log(${name} x, ${name} newBase)`]: ({ vm }, x: Float, base: Float) =>
      narrow(logarithm(vm, vm.pin(x), vm.pin(base))),
    ...roundingOverloads(name, "digits", (vm, value: Float, digits, mode) =>
      roundFloat(vm, vm.pin(value), type, digits, mode),
    ),
  };
}

/** Min and Max. A NaN wins. */
function limitMembers(type: IntegerName | FloatName): Members {
  const name = keywordOf(type);
  const firstIf = (vm: Runtime, isFirst: Bool, a: Scalar, b: Scalar) => {
    const ops = numberOps(vm, type);
    return ops.select(isFloatName(type) ? vm.ops.bool.or(isFirst, vm.ops.bool.not(ops.equal(a, a))) : isFirst, a, b);
  };
  return {
    [`static ${name} Min(${name} val1, ${name} val2)`]: ({ vm }, a: Scalar, b: Scalar) =>
      firstIf(vm, numberOps(vm, type).less(a, b), a, b),
    [`static ${name} Max(${name} val1, ${name} val2)`]: ({ vm }, a: Scalar, b: Scalar) =>
      firstIf(vm, numberOps(vm, type).less(b, a), a, b),
  };
}

function clampMember(type: IntegerName | FloatName): Members {
  const name = keywordOf(type);
  return {
    [`static ${name} Clamp(${name} value, ${name} min, ${name} max)`]: (
      { vm },
      value: Scalar,
      min: Scalar,
      max: Scalar,
    ) => {
      const ops = numberOps(vm, type);
      if (vm.decide(ops.less(max, min))) badArgument(vm, "The minimum cannot be greater than the maximum.");
      return ops.select(ops.less(value, min), min, ops.select(ops.less(max, value), max, value));
    },
  };
}

function signedMembers(type: IntegerName): Members {
  const name = keywordOf(type);
  const [zero, min] = [integerOf(0, type), integerOf(INTEGERS[type].min, type)];
  return {
    [`static ${name} Abs(${name} value)`]: ({ vm }, value: Integer) => {
      const ops = integerOps(vm, type);
      if (vm.decide(ops.equal(value, min)))
        vm.raise("OverflowException", "Negating the minimum value of a twos complement number is invalid.");
      return ops.select(ops.less(value, zero), ops.negate(value), value);
    },
    [`static int Sign(${name} value)`]: ({ vm }, value: Integer) => threeWay(vm, integerOps(vm, type), value, zero),
  };
}

const floatSign = (type: FloatName): Members => ({
  ...limitMembers(type),
  [`static int Sign(${keywordOf(type)} value)`]: ({ vm }, value: Float) =>
    vm.decide(vm.ops[type].equal(value, value))
      ? threeWay(vm, vm.ops[type], value, 0)
      : vm.raise("ArithmeticException", "Function does not accept floating point Not-a-Number values."),
});

/** What each number type has had as its own static members since .NET 7. */
export function genericMathMembers(type: IntegerName | FloatName): Members {
  if (isFloatName(type)) {
    const methods = Object.entries(floatFunctions(type)).filter(([signature]) => !signature.startsWith("const"));
    return { ...Object.fromEntries(methods), ...floatSign(type), ...clampMember(type) };
  }
  const parity = ([name, lowBit]: [string, number]): Members => ({
    [`static bool Is${name}Integer(${keywordOf(type)} value)`]: ({ vm }, value: Integer) => {
      const ops = integerOps(vm, type);
      return ops.equal(ops.and(value, integerOf(1, type)), integerOf(lowBit, type));
    },
  });
  return {
    ...limitMembers(type),
    ...clampMember(type),
    ...(INTEGERS[type].signed && signedMembers(type)),
    ...forEach(Object.entries({ Even: 0, Odd: 1 }), parity),
  };
}

export const mathClasses = [
  declare("static class System.Math", () => ({
    ...floatFunctions("f64"),
    ...forEach(["f32", "f64"] as const, floatSign),
    "static float Abs(float value)": ({ vm }, value: Float) => Math.abs(vm.pin(value)),
    ...forEach(INTEGER_TYPES, limitMembers),
    ...forEach(NUMBER_TYPES, clampMember),
    ...forEach(
      INTEGER_TYPES.filter((type) => INTEGERS[type].signed),
      signedMembers,
    ),
    ...forEach(["i32", "i64"] as const, (type) => {
      const name = keywordOf(type);
      return {
        [`static ${name} DivRem(${name} a, ${name} b, out ${name} result)`]: (
          { vm },
          a: Integer,
          b: Integer,
          result: Reference,
        ) => {
          result.value = integerOps(vm, type).remainder(a, b);
          return integerOps(vm, type).divide(a, b);
        },
        [`static (${name} Quotient, ${name} Remainder) DivRem(${name} left, ${name} right)`]: (
          { vm, returnType },
          a: Integer,
          b: Integer,
        ) => instanceOf(vm, returnType, [integerOps(vm, type).divide(a, b), integerOps(vm, type).remainder(a, b)]),
      };
    }),
    "static long BigMul(int a, int b)": ({ vm }, a: Int, b: Int) =>
      vm.ops.i64.multiply(vm.convert(a, "i32", "i64"), vm.convert(b, "i32", "i64")),
    ...decimalMathMembers(),
  })),
  declare("static class System.MathF", () => ({ ...floatFunctions("f32"), ...floatSign("f32") })),
  declareEnum("System.MidpointRounding", ROUNDINGS),
];
