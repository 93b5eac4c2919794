import { INTEGERS, type IntegerName, isFloatName, type PrimitiveName } from "../../../ir/types.ts";

/** Each primitive's keyword, and the name of its struct in System. */
export const PRIMITIVE_NAMES: Record<PrimitiveName, { keyword: string; name: string }> = {
  bool: { keyword: "bool", name: "Boolean" },
  char: { keyword: "char", name: "Char" },
  i8: { keyword: "sbyte", name: "SByte" },
  u8: { keyword: "byte", name: "Byte" },
  i16: { keyword: "short", name: "Int16" },
  u16: { keyword: "ushort", name: "UInt16" },
  i32: { keyword: "int", name: "Int32" },
  u32: { keyword: "uint", name: "UInt32" },
  i64: { keyword: "long", name: "Int64" },
  u64: { keyword: "ulong", name: "UInt64" },
  f32: { keyword: "float", name: "Single" },
  f64: { keyword: "double", name: "Double" },
};

export const ALL_PRIMITIVES = Object.keys(PRIMITIVE_NAMES) as PrimitiveName[];
export const INTEGER_TYPES: IntegerName[] = ["i8", "u8", "i16", "u16", "i32", "u32", "i64", "u64"];
export const FLOAT_TYPES = ["f32", "f64"] as const;
export const NUMBER_TYPES = [...INTEGER_TYPES, ...FLOAT_TYPES];

export const keywordOf = (type: PrimitiveName): string => PRIMITIVE_NAMES[type].keyword;

/** Such as "an Int32", for a message. */
export function describe(type: PrimitiveName): string {
  const { name } = PRIMITIVE_NAMES[type];
  return `${name.startsWith("I") ? "an" : "a"} ${name}`;
}

/** Whether every value of one numeric type fits the other, as Array.Copy requires. */
export function widens(from: PrimitiveName, to: PrimitiveName): boolean {
  if (from === "bool" || to === "bool") return false;
  if (isFloatName(from) || isFloatName(to)) return to === "f64" || !isFloatName(from);
  return INTEGERS[to].min <= INTEGERS[from].min && INTEGERS[from].max <= INTEGERS[to].max;
}
