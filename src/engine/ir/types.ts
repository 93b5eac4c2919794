import type { ClassDefinition } from "./definitions.ts";

export type IntegerName = "char" | "i8" | "u8" | "i16" | "u16" | "i32" | "u32" | "i64" | "u64";
export type FloatName = "f32" | "f64";
export type PrimitiveName = "bool" | IntegerName | FloatName;

export interface PrimitiveType {
  kind: "primitive";
  name: PrimitiveName;
}

export interface ArrayType {
  kind: "array";
  element: Type;
  /** Above 1 only for C#'s rectangular arrays. */
  rank: number;
}

/** Strings, decimals, tuples, enums and delegates are class types too. A raw Java type has no arguments. */
export interface ClassType {
  kind: "class";
  definition: ClassDefinition;
  arguments: Type[];
  /** A C# tuple's element names; no part of the type's identity. */
  tupleNames?: (string | null)[];
}

/** Compared by identity. */
export interface TypeParameter {
  kind: "parameter";
  name: string;
  bounds: Type[];
  variance?: "in" | "out";
}

export type Type =
  | PrimitiveType
  | ArrayType
  | ClassType
  | TypeParameter
  | { kind: "nullable"; inner: Type }
  | { kind: "wildcard"; upper?: Type; lower?: Type }
  | { kind: "void" }
  | { kind: "null" }
  /** The type of an expression whose fault has been reported. */
  | { kind: "error" };

const primitive = (name: PrimitiveName): PrimitiveType => ({ kind: "primitive", name });

/** One object for each primitive type, so `===` compares them. */
export const PRIMITIVES: Record<PrimitiveName, PrimitiveType> = {
  bool: primitive("bool"),
  char: primitive("char"),
  i8: primitive("i8"),
  u8: primitive("u8"),
  i16: primitive("i16"),
  u16: primitive("u16"),
  i32: primitive("i32"),
  u32: primitive("u32"),
  i64: primitive("i64"),
  u64: primitive("u64"),
  f32: primitive("f32"),
  f64: primitive("f64"),
};
export const VOID: Type = { kind: "void" };
export const NULL: Type = { kind: "null" };
export const ERROR: Type = { kind: "error" };

export interface IntegerShape {
  bits: number;
  signed: boolean;
  min: bigint;
  max: bigint;
}

function shape(bits: number, signed: boolean): IntegerShape {
  const min = signed ? -(1n << BigInt(bits - 1)) : 0n;
  return { bits, signed, min, max: min + (1n << BigInt(bits)) - 1n };
}

export const INTEGERS: Record<IntegerName, IntegerShape> = {
  char: shape(16, false),
  i8: shape(8, true),
  u8: shape(8, false),
  i16: shape(16, true),
  u16: shape(16, false),
  i32: shape(32, true),
  u32: shape(32, false),
  i64: shape(64, true),
  u64: shape(64, false),
};

export const isFloatName = (name: PrimitiveName): name is FloatName => name === "f32" || name === "f64";
export const isIntegerName = (name: PrimitiveName): name is IntegerName => name !== "bool" && !isFloatName(name);

export const arrayOf = (element: Type, rank = 1): ArrayType => ({ kind: "array", element, rank });
export const nullableOf = (inner: Type): Type => ({ kind: "nullable", inner });
export const classType = (definition: ClassDefinition, typeArguments: Type[] = []): ClassType => ({
  kind: "class",
  definition,
  arguments: typeArguments,
});

export function isString(type: Type): boolean {
  if (type.kind !== "class" || !type.definition.isLibrary) return false;
  return type.definition.fullName === "System.String" || type.definition.fullName === "java.lang.String";
}

/** The primitive that holds a value of this type: itself, or what underlies a C# enum. */
export function primitiveOf(type: Type): PrimitiveName | undefined {
  if (type.kind === "primitive") return type.name;
  return type.kind === "class" ? type.definition.underlying : undefined;
}

export function isValueType(type: Type): boolean {
  if (type.kind === "nullable" || primitiveOf(type)) return true;
  return type.kind === "class" && type.definition.flavor === "struct";
}
