import { sameType } from "../../../ir/generics.ts";
import { isValueType, primitiveOf, type Type } from "../../../ir/types.ts";
import type { Runtime } from "../../../run/runtime.ts";
import { textEquals } from "../../../run/text.ts";
import { type Instance, isText, TypeObject, type Value } from "../../../run/values.ts";
import { DECLARED } from "../../library.ts";
import { reserve } from "../../shared/logic.ts";
import { declare, declareEnum } from "../core/declare.ts";
import { baseEquals, baseHash, objectsEqual } from "../core/equality.ts";
import { copyOf, instanceOf } from "../core/objects.ts";
import { baseText } from "../core/text-of.ts";
import { runtimeName, simpleName } from "../core/type-names.ts";

const typeObject = (vm: Runtime, subject: Type) => new TypeObject(vm.library.classType("Type"), subject);

const isSameType = (a: TypeObject | null, b: TypeObject | null) => (a && b ? sameType(a.subject, b.subject) : a === b);

const TYPE_CODES =
  "Empty Object DBNull Boolean Char SByte Byte Int16 UInt16 Int32 UInt32 Int64 UInt64 Single Double Decimal DateTime".split(
    " ",
  );
const STRING_TYPE_CODE = 18;
export const typeCodeOf = (name: string): number => TYPE_CODES.indexOf(name);

export const objectClasses = [
  declare(
    "class System.Object",
    () => ({
      "Object()": () => null,
      "virtual bool Equals(object obj)": ({ vm }, self: Value, other: Value) => baseEquals(vm, self, other),
      "virtual int GetHashCode()": ({ vm }, self: Value) => baseHash(vm, self),
      "virtual string ToString()": ({ vm }, self: Value) => baseText(vm, self),
      "Type GetType()": ({ vm }, self: Value) => typeObject(vm, vm.typeOf(self)),
      "protected object MemberwiseClone()": ({ vm }, self: Instance) => {
        reserve(vm, self.fields.length);
        return instanceOf(
          vm,
          self.type,
          self.fields.map((field) => copyOf(vm, field)),
        );
      },
      "static bool Equals(object objA, object objB)": ({ vm }, a: Value, b: Value) => a === b || objectsEqual(vm, a, b),
      "static bool ReferenceEquals(object objA, object objB)": ({ vm }, a: Value, b: Value) =>
        isText(a) && isText(b) ? textEquals(vm, a, b) : a === b,
    }),
    { isExtendable: true },
  ),
  declare("abstract class System.ValueType"),
  declare("struct System.Nullable<T>"),
  declare("abstract class System.Attribute", () => ({ "protected Attribute()": () => null }), { isExtendable: true }),
  ...["Flags", "Obsolete", "Serializable"].map((name) => declare(`sealed class System.${name}Attribute : Attribute`)),
  declare("abstract class System.Type", () => ({
    "string Name { get }": ({ vm }, self: TypeObject) => simpleName(vm, self.subject),
    "string FullName { get }": ({ vm }, self: TypeObject) => runtimeName(vm, self.subject),
    "bool IsArray { get }": (_, self: TypeObject) => self.subject.kind === "array",
    "bool IsPrimitive { get }": (_, self: TypeObject) => self.subject.kind === "primitive",
    "bool IsEnum { get }": (_, { subject }: TypeObject) =>
      subject.kind === "class" && primitiveOf(subject) !== undefined,
    "bool IsValueType { get }": (_, self: TypeObject) => isValueType(self.subject),
    "Type GetElementType()": ({ vm }, { subject }: TypeObject) =>
      subject.kind === "array" ? typeObject(vm, subject.element) : null,
    "bool IsInstanceOfType(object o)": ({ vm }, self: TypeObject, value: Value) =>
      value !== null && vm.isInstance(value, self.subject),
    "static bool operator ==(Type left, Type right)": (_, a: TypeObject | null, b: TypeObject | null) =>
      isSameType(a, b),
    "static bool operator !=(Type left, Type right)": (_, a: TypeObject | null, b: TypeObject | null) =>
      !isSameType(a, b),
  })),
  declareEnum("System.TypeCode", {
    ...Object.fromEntries(TYPE_CODES.map((name, code) => [name, code])),
    String: STRING_TYPE_CODE,
  }),
  ...Object.entries({
    IComparable: "int CompareTo(object obj)",
    "IComparable<in T>": "int CompareTo(T other)",
    "IEquatable<T>": "bool Equals(T other)",
    ICloneable: "object Clone()",
    IDisposable: "void Dispose()",
  }).map(([name, method]) =>
    declare(`interface System.${name}`, () => ({ [method]: DECLARED }), { isExtendable: true }),
  ),
  declare("interface System.IConvertible"),
  declare("interface System.IFormatProvider"),
];
