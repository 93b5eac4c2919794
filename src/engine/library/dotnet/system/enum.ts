import { sameType } from "../../../ir/generics.ts";
import { type ClassType, type IntegerName, primitiveOf, type Type } from "../../../ir/types.ts";
import { arrayFrom } from "../../../run/arrays.ts";
import type { Runtime } from "../../../run/runtime.ts";
import { stringOf } from "../../../run/text.ts";
import {
  type Bool,
  Boxed,
  isText,
  type Reference,
  type Text,
  type TypeObject,
  type Value,
} from "../../../run/values.ts";
import type { Call } from "../../library.ts";
import { type Integer, integerOps } from "../../shared/integers.ts";
import { declare } from "../core/declare.ts";
import { badArgument, required } from "../core/errors.ts";
import { compareObjects } from "../core/ordering.ts";
import { INTEGER_TYPES } from "../core/primitives.ts";
import { baseText, enumMembers } from "../core/text-of.ts";
import { type Parsed, parsedOrThrow, parseInteger } from "../text/number-parse.ts";

function asEnum(vm: Runtime, type: Type): ClassType {
  return type.kind === "class" && type.definition.underlying
    ? type
    : badArgument(vm, "Type provided must be an Enum.", "enumType");
}

const givenEnum = (vm: Runtime, type: TypeObject | null) => asEnum(vm, required(vm, type, "enumType").subject);
const enumArgument = (call: Call) => asEnum(call.vm, call.typeArgument("TEnum"));

function parse(vm: Runtime, type: ClassType, text: Text, ignoreCase: Bool): Parsed<Integer> {
  const underlying = type.definition.underlying!;
  const number = parseInteger(vm, text, underlying);
  if (number !== "format") return number;
  const fold = vm.decide(ignoreCase) ? (name: string) => name.toUpperCase() : (name: string) => name;
  const members = enumMembers(vm, type);
  const values = stringOf(vm, text)
    .split(",")
    .map((word) => {
      vm.charge(members.length);
      return members.find(({ name }) => fold(name) === fold(word.trim()))?.value;
    });
  return values.includes(undefined)
    ? "format"
    : (values as Integer[]).reduce((a, b) => integerOps(vm, underlying).or(a, b));
}

function parseOrThrow(vm: Runtime, type: ClassType, text: Text | null, ignoreCase: Bool = false): Integer {
  const value = parse(vm, type, required(vm, text, "value"), ignoreCase);
  return value === "format" ? badArgument(vm, "Requested value was not found.") : parsedOrThrow(vm, value, "the enum");
}

function tryParse(call: Call, text: Text | null, ignoreCase: Bool, result: Reference): boolean {
  const type = enumArgument(call);
  const value = parse(call.vm, type, text ?? "", ignoreCase);
  result.value = typeof value === "string" ? call.vm.defaultOf(type) : value;
  return typeof value !== "string";
}

function nameOf(vm: Runtime, type: ClassType, value: Value): string | null {
  const given = required(vm, value, "value");
  const isInteger = given instanceof Boxed && INTEGER_TYPES.includes(primitiveOf(given.type) as IntegerName);
  if (!isInteger) return badArgument(vm, "The value must be an enum or an integer.", "value");
  const number = BigInt(vm.pin(given.value));
  return enumMembers(vm, type).find((member) => BigInt(member.value) === number)?.name ?? null;
}

const valuesOf = (vm: Runtime, type: ClassType) =>
  arrayFrom(
    vm,
    type,
    enumMembers(vm, type).map(({ value }) => value),
  );
const namesOf = (vm: Runtime, type: ClassType) =>
  arrayFrom(
    vm,
    vm.library.string,
    enumMembers(vm, type).map(({ name }) => name),
  );

export const enumClass = declare("abstract class System.Enum : ValueType, IComparable, IConvertible", () => ({
  "string ToString(; string format)": ({ vm }, self: Boxed, format: Text | null = null) =>
    baseText(vm, self, stringOf(vm, format ?? "")),
  "int CompareTo(object target)": ({ vm }, self: Boxed, other: Value) => compareObjects(vm, self, other),
  "bool HasFlag(Enum flag)": ({ vm }, self: Boxed<Integer>, other: Boxed<Integer> | null) => {
    const flag = required(vm, other, "flag");
    if (!sameType(self.type, flag.type)) badArgument(vm, "The argument type is not the same as the enum type.");
    const ops = integerOps(vm, asEnum(vm, self.type).definition.underlying!);
    return ops.equal(ops.and(self.value, flag.value), flag.value);
  },
  "static Array GetValues(Type enumType)": ({ vm }, type: TypeObject | null) => valuesOf(vm, givenEnum(vm, type)),
  "static TEnum[] GetValues<TEnum>()": (call) => valuesOf(call.vm, enumArgument(call)),
  "static string[] GetNames(Type enumType)": ({ vm }, type: TypeObject | null) => namesOf(vm, givenEnum(vm, type)),
  "static string[] GetNames<TEnum>()": (call) => namesOf(call.vm, enumArgument(call)),
  "static string GetName(Type enumType, object value)": ({ vm }, type: TypeObject | null, value: Value) =>
    nameOf(vm, givenEnum(vm, type), value),
  "static bool IsDefined(Type enumType, object value)": ({ vm }, given: TypeObject | null, value: Value) => {
    const type = givenEnum(vm, given);
    return isText(value)
      ? enumMembers(vm, type).some(({ name }) => name === stringOf(vm, value))
      : nameOf(vm, type, value) !== null;
  },
  "static object Parse(Type enumType, string value; bool ignoreCase)": (
    { vm },
    given: TypeObject | null,
    text: Text | null,
    ignoreCase?: Bool,
  ) => {
    const type = givenEnum(vm, given);
    return vm.box(parseOrThrow(vm, type, text, ignoreCase), type);
  },
  "static TEnum Parse<TEnum>(string value; bool ignoreCase)": (call, text: Text | null, ignoreCase?: Bool) =>
    parseOrThrow(call.vm, enumArgument(call), text, ignoreCase),
  "static bool TryParse<TEnum>(string value, out TEnum result)": (call, text: Text | null, result: Reference) =>
    tryParse(call, text, false, result),
  "static bool TryParse<TEnum>(string value, bool ignoreCase, out TEnum result)": tryParse,
}));
