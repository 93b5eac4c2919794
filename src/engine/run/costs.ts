import { primitiveOf, type Type } from "../ir/types.ts";

/** A place that holds one value. */
export const SLOT_BYTES = 8;
/** The host copies and compares concrete strings far faster than the machine takes a step. */
export const CHARS_PER_STEP = 16;

const FLOAT_BYTES = 16;
const BIGINT_BYTES = 24;
const OPAQUE_STRUCT_BYTES = 88;

/** A slot, and what the host allocates to hold a value of that type, which arithmetic does not charge for. */
export function slotBytes(type: Type): number {
  if (type.kind === "nullable") return slotBytes(type.inner);
  const primitive = primitiveOf(type);
  if (primitive === "i64" || primitive === "u64") return SLOT_BYTES + BIGINT_BYTES;
  if (primitive === "f32" || primitive === "f64") return SLOT_BYTES + FLOAT_BYTES;
  return type.kind === "class" && type.definition.zero ? SLOT_BYTES + OPAQUE_STRUCT_BYTES : SLOT_BYTES;
}
