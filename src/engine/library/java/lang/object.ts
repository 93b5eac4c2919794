import { instanceFieldsOf } from "../../../ir/hierarchy.ts";
import { typeName } from "../../../ir/names.ts";
import type { ClassType } from "../../../ir/types.ts";
import { classType, type Type } from "../../../ir/types.ts";
import { arrayFrom, itemsOf } from "../../../run/arrays.ts";
import type { Runtime } from "../../../run/runtime.ts";
import { concat } from "../../../run/text.ts";
import {
  ArrayObject,
  type Bool,
  Boxed,
  Instance,
  type Int,
  isText,
  type Text,
  TypeObject,
  type Value,
} from "../../../run/values.ts";
import { DECLARED } from "../../library.ts";
import { integerToText } from "../../shared/integers.ts";
import { forAll } from "../../shared/logic.ts";
import { joinTexts } from "../../shared/strings.ts";
import { libraryStateOf } from "../core/backing.ts";
import { declare, EXTENDABLE } from "../core/declare.ts";
import { areEqual, combineHashes, hashOf, libraryType, textOf, traitsOf } from "../core/objects.ts";

const DESCRIPTORS: Record<string, string> = {
  bool: "Z",
  char: "C",
  i8: "B",
  i16: "S",
  i32: "I",
  i64: "J",
  f32: "F",
  f64: "D",
};

/** As Class.getName. */
export function binaryName(type: Type): string {
  if (type.kind === "array") {
    const { element } = type;
    if (element.kind === "primitive") return `[${DESCRIPTORS[element.name]}`;
    return element.kind === "array" ? `[${binaryName(element)}` : `[L${binaryName(element)};`;
  }
  if (type.kind !== "class") return typeName(type, "Java");
  const { outer, name, fullName } = type.definition;
  return outer ? `${binaryName(classType(outer))}$${name}` : fullName;
}

function classOf(vm: Runtime, value: Value): Type {
  const type = vm.typeOf(value);
  return type.kind === "array" ? type : classType(vm.library.classOf(type).definition);
}

const isRecord = (value: Value): value is Instance =>
  value instanceof Instance && value.type.definition.structural === "record";

function componentsOf(vm: Runtime, record: Instance) {
  return instanceFieldsOf(record.type.definition)
    .map((field, slot) => ({ field, slot, traits: traitsOf(vm, field.type), value: record.fields[slot]! }))
    .filter(({ field }) => !field.isSynthetic);
}

function objectEquals(vm: Runtime, self: Value, other: Value): Bool {
  if (isText(self) || self instanceof Boxed) return areEqual(vm, self, other);
  if (self === other) return true;
  if (self instanceof TypeObject)
    return other instanceof TypeObject && binaryName(self.subject) === binaryName(other.subject);
  if (!isRecord(self)) return libraryStateOf(self)?.equals?.(other) ?? false;
  if (!isRecord(other) || other.type.definition !== self.type.definition) return false;
  const components = componentsOf(vm, self);
  return forAll(vm, components.length, (index) => {
    const { traits, value, slot } = components[index]!;
    return traits.equals(value, other.fields[slot]!);
  });
}

function objectHash(vm: Runtime, self: Value): Int {
  if (isText(self) || self instanceof Boxed) return hashOf(vm, self);
  if (self instanceof TypeObject) return hashOf(vm, binaryName(self.subject));
  if (isRecord(self)) return combineHashes(vm, 0, componentsOf(vm, self), ({ traits, value }) => traits.hash(value));
  return libraryStateOf(self)?.hashCode?.() ?? vm.identityHash(self as object);
}

function objectText(vm: Runtime, self: Value): Text {
  if (isText(self) || self instanceof Boxed) return textOf(vm, self);
  if (isRecord(self)) {
    const parts = componentsOf(vm, self).map(({ field, traits, value }) =>
      concat(vm, `${field.name}=`, traits.toText(value)),
    );
    return concat(vm, `${self.type.definition.name}[`, joinTexts(vm, parts, ", "), "]");
  }
  const own = libraryStateOf(self)?.toText?.();
  if (own !== undefined) return own;
  const hash = vm.convert(hashOf(vm, self), "i32", "u32");
  return concat(vm, `${binaryName(classOf(vm, self))}@`, integerToText(vm, hash, "u32", 16));
}

function clone(vm: Runtime, self: Value): Value {
  if (self instanceof ArrayObject) return arrayFrom(vm, self.type.element, [...itemsOf(vm, self)]);
  if (!(self instanceof Instance) || !vm.isInstance(self, libraryType(vm, "Cloneable"))) {
    return vm.raise("CloneNotSupportedException", binaryName(classOf(vm, self)));
  }
  const copy = vm.instantiate(self.type);
  Object.assign(copy.fields, self.fields);
  return copy;
}

const simpleName = (type: Type): string => (type.kind === "class" ? type.definition.name : typeName(type, "Java"));
const isInstanceOf = (vm: Runtime, value: Value, type: Type): boolean =>
  type.kind !== "primitive" && vm.isInstance(value, type);
const isInterface = (type: Type): boolean => type.kind === "class" && type.definition.flavor === "interface";

export const objectClasses = [
  declare(
    "class java.lang.Object",
    () => ({
      "Object()": () => null,
      "boolean equals(Object other)": ({ vm }, self: Value, other: Value) => objectEquals(vm, self, other),
      "int hashCode()": ({ vm }, self: Value) => objectHash(vm, self),
      "String toString()": ({ vm }, self: Value) => objectText(vm, self),
      "Class<?> getClass()": ({ vm }, self: Value) => new TypeObject(libraryType(vm, "Class"), classOf(vm, self)),
      "protected Object clone() throws CloneNotSupportedException": ({ vm }, self: Value) => clone(vm, self),
    }),
    EXTENDABLE,
  ),
  declare("final class java.lang.Class<T>", () => ({
    "String getName()": (_, { subject }: TypeObject) => binaryName(subject),
    "String getSimpleName()": (_, { subject }: TypeObject) => simpleName(subject),
    "String toString()": (_, { subject }: TypeObject) =>
      subject.kind === "primitive"
        ? binaryName(subject)
        : `${isInterface(subject) ? "interface" : "class"} ${binaryName(subject)}`,
    "boolean isInstance(Object value)": ({ vm }, { subject }: TypeObject, value: Value) =>
      isInstanceOf(vm, value, subject),
    "T cast(Object value)": ({ vm }, { subject }: TypeObject, value: Value) =>
      value === null || isInstanceOf(vm, value, subject) ? value : vm.fault("invalidCast"),
    "boolean isArray()": (_, { subject }: TypeObject) => subject.kind === "array",
    "boolean isPrimitive()": (_, { subject }: TypeObject) => subject.kind === "primitive",
    "boolean isInterface()": (_, { subject }: TypeObject) => isInterface(subject),
  })),
  declare("abstract class java.lang.Record", () => ({ "protected Record()": () => null }), EXTENDABLE),
  declare(
    "abstract class java.lang.Enum<E extends Enum<E>> implements Comparable<E>, Serializable",
    () => ({
      "protected final String enumName": DECLARED,
      "protected final int enumOrdinal": DECLARED,
      "protected Enum(String name, int ordinal)": (_, self: Instance, name: Text, ordinal: Int) => {
        self.fields[0] = name;
        self.fields[1] = ordinal;
      },
      "String name()": (_, self: Instance) => self.fields[0],
      "String toString()": (_, self: Instance) => self.fields[0],
      "int ordinal()": (_, self: Instance) => ordinalOf(self),
      "int compareTo(E other)": ({ vm }, self: Instance, other: Instance | null) => {
        if (!vm.isInstance(vm.nonNull(other), enumTypeOf(self))) vm.fault("invalidCast");
        return ordinalOf(self) - ordinalOf(other!);
      },
      "Class<E> getDeclaringClass()": ({ vm }, self: Instance) =>
        new TypeObject(libraryType(vm, "Class"), enumTypeOf(self)),
    }),
    EXTENDABLE,
  ),
  declare("final class java.lang.Void"),
];

export const ordinalOf = (constant: Instance): number => constant.fields[1] as number;

/** A constant with a body is of a class that extends its enum. */
export function enumTypeOf({ type }: Instance): ClassType {
  const base = type.definition.base!;
  return base.definition.isLibrary ? type : base;
}
