import type { FloatName } from "../../../ir/types.ts";
import { bitsOfFloat } from "../../../run/operators/floats.ts";
import type { Runtime } from "../../../run/runtime.ts";
import { type Bool, type Boxed, type Float, peek, Symbolic } from "../../../run/values.ts";
import type { Members } from "../../library.ts";
import { type Integer, integerOf } from "../../shared/integers.ts";
import { declare, forEach, keywordOf } from "../core/declare.ts";
import { BITS_TYPE, floatBits, isNotNumber } from "../core/scalars.ts";
import { parseFloatText } from "../text/float-parsing.ts";
import { arithmeticMembers, boxMembers, newBox, parsingMembers } from "./boxes.ts";

export const FLOAT_SHAPES = {
  f32: { bits: 32, precision: 24, maxExponent: 127 },
  f64: { bits: 64, precision: 53, maxExponent: 1023 },
};

const scratch = new DataView(new ArrayBuffer(8));

function floatFromBits(bits: number | bigint): number {
  if (typeof bits === "number") {
    scratch.setInt32(0, bits);
    return scratch.getFloat32(0);
  }
  scratch.setBigInt64(0, bits);
  return scratch.getFloat64(0);
}

export function nextUp(value: number, name: FloatName): number {
  if (Number.isNaN(value) || value === Infinity) return value;
  const bits = value === 0 ? 1n : bitsOfFloat(name, value) + (value > 0 ? 1n : -1n);
  return floatFromBits(integerOf(BigInt.asIntN(FLOAT_SHAPES[name].bits, bits), BITS_TYPE[name]));
}

function isBounded(vm: Runtime, value: Float, name: FloatName): Bool {
  return vm.ops.bool.and(vm.ops[name].less(-Infinity, value), vm.ops[name].less(value, Infinity));
}

function isInfinite(vm: Runtime, value: Float, name: FloatName): Bool {
  return vm.ops.bool.or(vm.ops[name].equal(value, -Infinity), vm.ops[name].equal(value, Infinity));
}

function floatMembers(className: string, name: FloatName, bitsWord: string): Members {
  const [type, bitsType] = [keywordOf(name), keywordOf(BITS_TYPE[name])];
  const { bits, precision, maxExponent } = FLOAT_SHAPES[name];
  return {
    ...boxMembers(className, name),
    ...parsingMembers(className, name, (vm, text) => parseFloatText(vm, text, name)),
    ...arithmeticMembers(name),
    [`const ${type} MAX_VALUE`]: (2 - 2 ** (1 - precision)) * 2 ** maxExponent,
    [`const ${type} MIN_VALUE`]: floatFromBits(name === "f32" ? 1 : 1n),
    [`const ${type} MIN_NORMAL`]: 2 ** (1 - maxExponent),
    [`const ${type} POSITIVE_INFINITY`]: Infinity,
    [`const ${type} NEGATIVE_INFINITY`]: -Infinity,
    [`const ${type} NaN`]: Number.NaN,
    "const int MAX_EXPONENT": maxExponent,
    "const int MIN_EXPONENT": 1 - maxExponent,
    "const int SIZE": bits,
    "const int BYTES": bits / 8,
    [`static boolean isFinite(${type} value)`]: ({ vm }, value: Float) => isBounded(vm, value, name),
    ...forEach(Object.entries({ isNaN: isNotNumber, isInfinite }), ([method, test]) => ({
      [`static boolean ${method}(${type} value)`]: ({ vm }, value: Float) => test(vm, value, name),
      [`boolean ${method}()`]: ({ vm }, self: Boxed<Float>) => test(vm, self.value, name),
    })),
    ...forEach(["", "Raw"], (raw) => ({
      [`static ${bitsType} ${type}To${raw}${bitsWord}Bits(${type} value)`]: ({ vm }, value: Float) =>
        floatBits(vm, value, name),
    })),
    [`static ${type} ${bitsType}BitsTo${className}(${bitsType} bits)`]: (_, pattern: Integer) => {
      const value = floatFromBits(peek<number | bigint>(pattern));
      return typeof pattern === "object" ? new Symbolic(value, pattern.term, true) : value;
    },
  };
}

export const floatClasses = [
  declare("final class java.lang.Double extends Number implements Comparable<Double>", () =>
    floatMembers("Double", "f64", "Long"),
  ),
  declare("final class java.lang.Float extends Number implements Comparable<Float>", () => ({
    ...floatMembers("Float", "f32", "Int"),
    "Float(double value)": ({ vm }, value: Float) => newBox(vm, vm.convert(value, "f64", "f32"), "f32"),
  })),
];
