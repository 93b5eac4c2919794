import { type FloatName, INTEGERS, type IntegerName, PRIMITIVES, type PrimitiveName } from "../../../ir/types.ts";
import type { Runtime } from "../../../run/runtime.ts";
import { stringOf } from "../../../run/text.ts";
import type { Bool, Float, Reference, Scalar, Text, Value } from "../../../run/values.ts";
import type { Members } from "../../library.ts";
import { integerOf } from "../../shared/integers.ts";
import { trim } from "../../shared/strings.ts";
import { declare, declareEnum } from "../core/declare.ts";
import { primitivesEqual } from "../core/equality.ts";
import { badFormat, required } from "../core/errors.ts";
import { compareObjects, comparePrimitives } from "../core/ordering.ts";
import { describe, FLOAT_TYPES, INTEGER_TYPES, PRIMITIVE_NAMES } from "../core/primitives.ts";
import { formatPrimitive } from "../core/text-of.ts";
import { WHITE_SPACE } from "../text/characters.ts";
import { Comparison, ORDINAL_IGNORE_CASE } from "../text/comparison.ts";
import { parseFloating, parseInteger, parseMembers, STYLES } from "../text/number-parse.ts";
import { bitCounts } from "./bits.ts";
import { charMembers } from "./char.ts";
import { genericMathMembers } from "./math.ts";
import { typeCodeOf } from "./object.ts";

function declarePrimitive(type: PrimitiveName, members: () => Members) {
  const { keyword, name } = PRIMITIVE_NAMES[type];
  return declare(
    `struct System.${name} : IComparable, IComparable<${keyword}>, IEquatable<${keyword}>, IConvertible`,
    () => ({
      [`int CompareTo(${keyword} value)`]: ({ vm }, a: Scalar, b: Scalar) => comparePrimitives(vm, a, b, type),
      "int CompareTo(object value)": ({ vm }, a: Scalar, b: Value) =>
        compareObjects(vm, vm.box(a, PRIMITIVES[type]), b),
      [`bool Equals(${keyword} obj)`]: ({ vm }, a: Scalar, b: Scalar) => primitivesEqual(vm, a, b, type),
      "string ToString(; IFormatProvider provider)": ({ vm }, self: Scalar) => formatPrimitive(vm, self, type),
      "TypeCode GetTypeCode()": () => typeCodeOf(name),
      ...members(),
    }),
  );
}

const formatMember = (type: PrimitiveName): Members => ({
  "string ToString(string format; IFormatProvider provider)": ({ vm }, self: Scalar, format: Text | null) =>
    formatPrimitive(vm, self, type, stringOf(vm, format ?? "")),
});

function integerMembers(type: IntegerName): Members {
  const { keyword } = PRIMITIVE_NAMES[type];
  return {
    [`const ${keyword} MinValue`]: integerOf(INTEGERS[type].min, type),
    [`const ${keyword} MaxValue`]: integerOf(INTEGERS[type].max, type),
    ...bitCounts(type, type),
    ...formatMember(type),
    ...genericMathMembers(type),
    ...parseMembers(keyword, describe(type), (vm, text, styles) => parseInteger(vm, text, type, styles)),
  };
}

const FLOAT_LIMITS = {
  f32: [(2 - 2 ** -23) * 2 ** 127, 2 ** -149],
  f64: [Number.MAX_VALUE, Number.MIN_VALUE],
} as const;

function floatMembers(type: FloatName): Members {
  const { keyword } = PRIMITIVE_NAMES[type];
  const [max, epsilon] = FLOAT_LIMITS[type];
  const isInfinite = (vm: Runtime, value: Float, sign: number) => vm.ops[type].equal(value, sign / 0);
  return {
    [`const ${keyword} MinValue`]: -max,
    [`const ${keyword} MaxValue`]: max,
    [`const ${keyword} Epsilon`]: epsilon,
    [`const ${keyword} NaN`]: Number.NaN,
    [`const ${keyword} PositiveInfinity`]: Number.POSITIVE_INFINITY,
    [`const ${keyword} NegativeInfinity`]: Number.NEGATIVE_INFINITY,
    [`static bool IsNaN(${keyword} d)`]: ({ vm }, value: Float) => vm.ops.bool.not(vm.ops[type].equal(value, value)),
    [`static bool IsPositiveInfinity(${keyword} d)`]: ({ vm }, value: Float) => isInfinite(vm, value, 1),
    [`static bool IsNegativeInfinity(${keyword} d)`]: ({ vm }, value: Float) => isInfinite(vm, value, -1),
    [`static bool IsInfinity(${keyword} d)`]: ({ vm }, value: Float) =>
      vm.ops.bool.or(isInfinite(vm, value, 1), isInfinite(vm, value, -1)),
    [`static bool IsFinite(${keyword} d)`]: ({ vm }, value: Float) =>
      vm.ops.bool.and(vm.ops[type].lessOrEqual(-max, value), vm.ops[type].lessOrEqual(value, max)),
    ...formatMember(type),
    ...genericMathMembers(type),
    ...parseMembers(keyword, describe(type), (vm, text, styles) => parseFloating(vm, text, type, styles)),
  };
}

function readBoolean(vm: Runtime, text: Text): boolean | undefined {
  const word = trim(vm, text, (char): Bool => vm.ops.bool.or(WHITE_SPACE.test(vm, char), vm.ops.char.equal(char, 0)));
  return [true, false].find((value) => vm.decide(new Comparison(vm, ORDINAL_IGNORE_CASE).equals(word, String(value))));
}

export function parseBoolean(vm: Runtime, text: Text | null): boolean {
  return readBoolean(vm, required(vm, text, "value")) ?? badFormat(vm, "String was not recognized as a valid Boolean.");
}

export const primitiveClasses = [
  declarePrimitive("bool", () => ({
    "static string TrueString": () => "True",
    "static string FalseString": () => "False",
    "static bool Parse(string value)": ({ vm }, text: Text | null) => parseBoolean(vm, text),
    "static bool TryParse(string value, out bool result)": ({ vm }, text: Text | null, result: Reference) => {
      const value = readBoolean(vm, text ?? "");
      result.value = value ?? false;
      return value !== undefined;
    },
  })),
  declarePrimitive("char", charMembers),
  ...INTEGER_TYPES.map((type) => declarePrimitive(type, () => integerMembers(type))),
  ...FLOAT_TYPES.map((type) => declarePrimitive(type, () => floatMembers(type))),
  declareEnum("System.Globalization.NumberStyles", STYLES, true),
];
