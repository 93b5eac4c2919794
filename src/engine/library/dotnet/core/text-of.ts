import type { Field, Property } from "../../../ir/definitions.ts";
import { substitute, substitutionOf } from "../../../ir/generics.ts";
import { instanceFieldsOf, supertypesOf } from "../../../ir/hierarchy.ts";
import { type ClassType, INTEGERS, isFloatName, type PrimitiveName, type Type } from "../../../ir/types.ts";
import type { Runtime } from "../../../run/runtime.ts";
import { concat } from "../../../run/text.ts";
import {
  type Bool,
  Boxed,
  type Float,
  Instance,
  type Int,
  isText,
  type Scalar,
  type Text,
  TypeObject,
  type Value,
} from "../../../run/values.ts";
import { type Integer, integerOps } from "../../shared/integers.ts";
import { joinTexts, textOfChar } from "../../shared/strings.ts";
import { formatFloat, formatInteger } from "../text/number-format.ts";
import { boxedFields, isTuple } from "./equality.ts";
import { badFormat } from "./errors.ts";
import { LibraryObject, OrderedValue } from "./objects.ts";
import { runtimeName } from "./type-names.ts";

export function formatPrimitive(vm: Runtime, value: Scalar, type: PrimitiveName, format = ""): Text {
  if (type === "bool") return vm.decide(value as Bool) ? "True" : "False";
  if (type === "char") return textOfChar(vm, value as Int);
  if (isFloatName(type)) return formatFloat(vm, vm.pin(value as Float), type, format);
  return formatInteger(vm, value as Integer, type, format);
}

const STEPS_PER_ENUM_MEMBER = 4;

/** An enum's members, in the order of their unsigned values. */
export function enumMembers(vm: Runtime, { definition }: ClassType) {
  vm.charge(definition.fields.length * STEPS_PER_ENUM_MEMBER);
  return definition.fields
    .filter((field) => field.constant !== undefined)
    .map(({ name, constant }) => {
      const value = constant as number | bigint;
      return { name, value, bits: BigInt.asUintN(64, BigInt(value)) };
    })
    .sort((a, b) => Number(a.bits - b.bits));
}

function formatEnum(vm: Runtime, value: Integer, type: ClassType, format: string): Text {
  const underlying = type.definition.underlying!;
  const style = format.toUpperCase();
  if (style === "D") return formatInteger(vm, value, underlying, "");
  if (style === "X") return formatInteger(vm, value, underlying, `X${INTEGERS[underlying].bits / 4}`);
  if (!["", "G", "F"].includes(style)) badFormat(vm, 'An enum\'s format can only be "G", "X", "F" or "D".');
  const members = enumMembers(vm, type);
  const exact = members.find((member) => vm.decide(integerOps(vm, underlying).equal(value, member.value)));
  if (exact) return exact.name;
  if (!type.definition.isFlags && style !== "F") return formatInteger(vm, value, underlying, "");
  const number = vm.pin<number | bigint>(value);
  let rest = BigInt.asUintN(64, BigInt(number));
  const names: string[] = [];
  for (const { name, bits } of members.toReversed()) {
    if (bits === 0n || (rest & bits) !== bits) continue;
    rest -= bits;
    names.unshift(name);
  }
  return rest === 0n && names.length > 0 ? names.join(", ") : String(number);
}

/** The public fields and readable properties that a record itself declares, in the order written. */
function printedMembers({ definition }: ClassType): (Field | Property)[] {
  const readable = definition.properties.filter(
    ({ getter, parameters }) => getter && !getter.isOverride && parameters.length === 0,
  );
  return [...definition.fields.filter((field) => !field.isSynthetic), ...readable]
    .filter(({ access, isStatic }) => access === "public" && !isStatic)
    .sort((a, b) => a.at!.line - b.at!.line || a.at!.column - b.at!.column);
}

function recordEntries(vm: Runtime, record: Instance): Text[] {
  const fields = instanceFieldsOf(record.type.definition);
  const owners = supertypesOf(record.type).filter(({ definition }) => definition.structural);
  return owners.reverse().flatMap((owner) => {
    vm.charge(owner.definition.fields.length + owner.definition.properties.length);
    return printedMembers(owner).map((member) => {
      const value =
        "parameters" in member
          ? vm.callVirtual(owner, record, member.getter!.name)
          : (record.fields[fields.indexOf(member)] as Value);
      return concat(vm, ` ${member.name} = `, textOf(vm, value, substitute(member.type, substitutionOf(owner))));
    });
  });
}

function fieldsAsText(vm: Runtime, value: Instance): Text | undefined {
  const { definition } = value.type;
  if (definition.structural === "record") {
    return concat(vm, `${definition.name} {`, joinTexts(vm, recordEntries(vm, value), ","), " }");
  }
  const isPair = definition.isLibrary && definition.name === "KeyValuePair";
  if (!isPair && !isTuple(value) && !definition.structural) return undefined;
  const texts = boxedFields(vm, value).map((field) => formatObject(vm, field));
  if (!definition.structural) return concat(vm, isPair ? "[" : "(", joinTexts(vm, texts, ", "), isPair ? "]" : ")");
  const named = definition.fields.map((field, slot) => concat(vm, ` ${field.name} = `, texts[slot]!));
  return concat(vm, "{", joinTexts(vm, named, ","), " }");
}

/** Object.ToString itself, and ToString(format) for the values that have it. */
export function baseText(vm: Runtime, value: Value, format = ""): Text {
  if (isText(value)) return value;
  if (value instanceof Boxed) {
    const { type } = value;
    if (type.kind === "primitive") return formatPrimitive(vm, value.value, type.name, format);
    return formatEnum(vm, value.value as Integer, type as ClassType, format);
  }
  if (value instanceof TypeObject) return runtimeName(vm, value.subject);
  if ((value instanceof OrderedValue || value instanceof LibraryObject) && value.toText)
    return value.toText(vm, format);
  return (value instanceof Instance ? fieldsAsText(vm, value) : undefined) ?? runtimeName(vm, vm.typeOf(value));
}

/** Any object as text; null is empty. */
export function formatObject(vm: Runtime, value: Value, format = ""): Text {
  if (value === null) return "";
  if (!(value instanceof Instance)) return baseText(vm, value, format);
  return (vm.callVirtual(vm.library.object, value, "ToString") as Text | null) ?? "";
}

export function textOf(vm: Runtime, value: Value, type: Type): Text {
  if (type.kind === "primitive") return formatPrimitive(vm, value as Scalar, type.name);
  return formatObject(vm, vm.box(value, type));
}
