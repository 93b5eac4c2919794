import {
  INTEGERS,
  type IntegerName,
  isFloatName,
  isIntegerName,
  isValueType,
  type PrimitiveName,
  primitiveOf,
} from "../../../ir/types.ts";
import type { Runtime } from "../../../run/runtime.ts";
import { charsOf } from "../../../run/text.ts";
import {
  type Bool,
  Boxed,
  type Float,
  type Int,
  isText,
  type Scalar,
  type Text,
  type TypeObject,
  type Value,
} from "../../../run/values.ts";
import type { Members } from "../../library.ts";
import { type Integer, integerOf, integerToText, unsignedOf } from "../../shared/integers.ts";
import { matchesAt } from "../../shared/strings.ts";
import { declare, forEach } from "../core/declare.ts";
import { numberOps } from "../core/equality.ts";
import { badArgument, outOfRange, overflowOf, required } from "../core/errors.ts";
import { asInt } from "../core/objects.ts";
import { ALL_PRIMITIVES, describe, INTEGER_TYPES, keywordOf, PRIMITIVE_NAMES } from "../core/primitives.ts";
import { formatObject, formatPrimitive } from "../core/text-of.ts";
import { type Decimal, decimalFrom, decimalTo, isDecimal, parseDecimal } from "../numerics/decimal-value.ts";
import { roundToEven } from "../numerics/rounding.ts";
import { binaryTextMembers } from "../text/encoding.ts";
import { parseBits, parsedOrThrow, parseFloating, parseInteger, parseSigned } from "../text/number-parse.ts";
import { parseChar } from "./char.ts";
import { parseBoolean } from "./primitives.ts";

type Kind = PrimitiveName | "decimal" | "string";

const KINDS: Kind[] = [...ALL_PRIMITIVES, "decimal", "string"];
const written = (kind: Kind) => (kind === "decimal" || kind === "string" ? kind : keywordOf(kind));
const className = (kind: Kind) =>
  kind === "decimal" ? "Decimal" : kind === "string" ? "String" : PRIMITIVE_NAMES[kind].name;
const zeroOf = (type: PrimitiveName) => (isIntegerName(type) ? integerOf(0, type) : 0);

const invalidCast = (vm: Runtime, from: string, to: string) =>
  vm.raise("InvalidCastException", `Invalid cast from '${from}' to '${to}'.`);

function fromText(vm: Runtime, text: Text | null, to: Exclude<Kind, "string">): Value {
  if (to === "char") return parseChar(vm, text);
  if (text === null) return convert(vm, 0, "i32", to);
  if (to === "bool") return parseBoolean(vm, text);
  if (to === "decimal") return parsedOrThrow(vm, parseDecimal(vm, text), "a Decimal");
  return parsedOrThrow(vm, isFloatName(to) ? parseFloating(vm, text, to) : parseInteger(vm, text, to), describe(to));
}

function convert(vm: Runtime, value: Value, from: Kind, to: Kind): Value {
  if (from === to) return value;
  if (to === "string")
    return from === "decimal" ? formatObject(vm, value) : formatPrimitive(vm, value as Scalar, from as PrimitiveName);
  if (from === "string") return fromText(vm, value as Text | null, to);
  const other = from === "char" ? to : to === "char" ? from : undefined;
  if (other && !INTEGER_TYPES.includes(other as IntegerName)) invalidCast(vm, className(from), className(to));
  if (from === "bool") return convert(vm, asInt(vm, value as Bool), "i32", to);
  if (from === "decimal") {
    return to === "bool"
      ? (value as Decimal).mantissa !== 0n
      : decimalTo(vm, value as Decimal, to as PrimitiveName, "ToEven");
  }
  if (to === "decimal") return decimalFrom(vm, value as Scalar, from);
  if (to === "bool") return vm.ops.bool.not(numberOps(vm, from).equal(value as Scalar, zeroOf(from)));
  if (!isFloatName(from) || isFloatName(to)) return vm.convert(value as Scalar, from, to, true);
  return vm.convert(roundToEven(vm.pin(value as Float)), "f64", to, true);
}

function convertObject(vm: Runtime, value: Value, to: Kind): Value {
  if (to === "string") return formatObject(vm, value);
  if (value === null) return convert(vm, 0, "i32", to);
  if (value instanceof Boxed) return convert(vm, value.value, primitiveOf(value.type)!, to);
  if (isText(value) || isDecimal(value)) return convert(vm, value, isText(value) ? "string" : "decimal", to);
  return vm.fault("invalidCast");
}

function radixOf(vm: Runtime, radix: Int): number {
  return [2, 8, 10, 16].find((known) => vm.decide(vm.ops.i32.equal(radix, known))) ?? badArgument(vm, "Invalid Base.");
}

function parseInRadix(vm: Runtime, text: Text | null, base: Int, type: IntegerName): Integer {
  const radix = radixOf(vm, base);
  if (text === null) return integerOf(0, type);
  const chars = charsOf(vm, text);
  if (chars.length === 0) outOfRange(vm, "value");
  const has = (prefix: string, at = 0) => vm.decide(matchesAt(vm, chars, charsOf(vm, prefix), at));
  if (has("-") && radix !== 10) badArgument(vm, "String cannot contain a minus sign if the base is not 10.");
  if (has("-") && !INTEGERS[type].signed) overflowOf(vm, describe(type));
  if (radix === 10) return parsedOrThrow(vm, parseSigned(vm, chars, type), describe(type));
  const sign = Number(has("+"));
  const start = radix === 16 && (has("0x", sign) || has("0X", sign)) ? sign + 2 : sign;
  return parsedOrThrow(vm, parseBits(vm, chars.slice(start), radix, type), describe(type));
}

function conversionsTo(to: Kind): Members {
  const opening = `static ${written(to)} To${className(to)}`;
  return {
    ...forEach(KINDS, (from) => ({
      [`${opening}(${written(from)} value${from === "string" || to === "string" ? "; IFormatProvider provider" : ""})`]:
        ({ vm }, value: Value) => convert(vm, value, from, to),
    })),
    [`${opening}(object value; IFormatProvider provider)`]: ({ vm }, value: Value) => convertObject(vm, value, to),
  };
}

export const convertClass = declare("static class System.Convert", () => ({
  ...forEach(KINDS, conversionsTo),
  ...forEach(INTEGER_TYPES, (type) => ({
    [`static ${keywordOf(type)} To${className(type)}(string value, int fromBase)`]: (
      { vm },
      text: Text | null,
      radix: Int,
    ) => parseInRadix(vm, text, radix, type),
  })),
  ...forEach(["u8", "i16", "i32", "i64"] as const, (type) => ({
    [`static string ToString(${keywordOf(type)} value, int toBase)`]: ({ vm }, value: Integer, base: Int) => {
      const radix = radixOf(vm, base);
      const shown = radix === 10 ? type : unsignedOf(type);
      return integerToText(vm, vm.convert(value, type, shown), shown, radix);
    },
  })),
  "static object ChangeType(object value, Type conversionType)": ({ vm }, value: Value, type: TypeObject | null) => {
    const { subject } = required(vm, type, "conversionType");
    if (value === null) return isValueType(subject) ? vm.fault("invalidCast") : null;
    const to = KINDS.find((kind) => `System.${className(kind)}` === vm.library.classOf(subject).definition.fullName);
    if (to) return vm.box(convertObject(vm, value, to), subject);
    return vm.isInstance(value, subject) ? value : vm.fault("invalidCast");
  },
  ...binaryTextMembers(),
}));
