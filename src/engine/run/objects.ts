import { substitute, substitutionOf } from "../ir/generics.ts";
import { supertypesOf } from "../ir/hierarchy.ts";
import { type ClassType, primitiveOf, type Type } from "../ir/types.ts";
import { slotBytes } from "./costs.ts";
import type { Meter } from "./meter.ts";
import { Instance, type Value } from "./values.ts";

const INSTANCE_BYTES = 64;

const fieldTypes = new WeakMap<ClassType, Type[]>();

function fieldTypesOf(type: ClassType): Type[] {
  let types = fieldTypes.get(type);
  if (!types) {
    const classes = supertypesOf(type).filter(({ definition }) => definition.flavor !== "interface");
    types = classes
      .reverse()
      .flatMap((owner) =>
        owner.definition.fields
          .filter((field) => !field.isStatic)
          .map((field) => substitute(field.type, substitutionOf(owner))),
      );
    fieldTypes.set(type, types);
  }
  return types;
}

export function defaultOf(meter: Meter, type: Type): Value {
  const primitive = primitiveOf(type);
  if (primitive === "bool") return false;
  if (primitive) return primitive === "i64" || primitive === "u64" ? 0n : 0;
  if (type.kind !== "class" || type.definition.flavor !== "struct") return null;
  return type.definition.zero ? type.definition.zero(type) : instantiate(meter, type);
}

function chargeInstance(meter: Meter, fields: Type[]): void {
  meter.charge(1 + fields.length);
  meter.allocate(fields.reduce((bytes, type) => bytes + slotBytes(type), INSTANCE_BYTES));
}

export function instantiate(meter: Meter, type: ClassType): Instance {
  const types = fieldTypesOf(type);
  chargeInstance(meter, types);
  return new Instance(
    type,
    types.map((fieldType) => defaultOf(meter, fieldType)),
  );
}

export function isStruct(type: Type): boolean {
  if (type.kind === "nullable") return isStruct(type.inner);
  return type.kind === "class" && type.definition.flavor === "struct" && !type.definition.zero;
}

/** A struct and the structs within it, copied. Any other value as it is. */
export function copyStruct(meter: Meter, value: Value): Value {
  if (!(value instanceof Instance) || !isStruct(value.type)) return value;
  const types = fieldTypesOf(value.type);
  chargeInstance(meter, types);
  return new Instance(
    value.type,
    value.fields.map((field, index) => (types[index] && isStruct(types[index]) ? copyStruct(meter, field) : field)),
  );
}
