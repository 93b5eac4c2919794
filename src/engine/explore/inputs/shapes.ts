import { isString, type PrimitiveName, type Type } from "../../ir/types.ts";
import type { Library } from "../../library/library.ts";
import type { Concrete } from "../../run/values.ts";

/** An argument as plain data, in neither language. A string is the list of its char codes. */
export type Datum = Concrete | null | readonly Datum[];
export type Input = readonly Datum[];

export interface ScalarShape {
  kind: "scalar";
  name: PrimitiveName;
}

/** A `grid` is C#'s `T[,]`. Its datum is a list of rows, which `rectangle` squares off. */
export interface SequenceShape {
  kind: "string" | "array" | "grid";
  element: Shape;
}

/** A parameter's type as both languages see it. */
export type Shape = ScalarShape | SequenceShape;

const MAX_NESTING = 4;

/** Java's Integer and its kin count as their primitives. */
export function scalarName(type: Type, library: Library): PrimitiveName | undefined {
  if (type.kind === "primitive") return type.name;
  return type.kind === "class" ? library.primitiveOfClass(type.definition) : undefined;
}

/** Undefined for a type that the search cannot make values of. */
export function shapeOf(type: Type, library: Library, nesting = 0): Shape | undefined {
  const name = scalarName(type, library);
  if (name) return { kind: "scalar", name };
  if (isString(type)) return { kind: "string", element: { kind: "scalar", name: "char" } };
  if (type.kind !== "array" || type.rank > 2 || nesting === MAX_NESTING) return undefined;
  const element = shapeOf(type.element, library, nesting + 1);
  if (!element) return undefined;
  return type.rank === 1 ? { kind: "array", element } : { kind: "grid", element: { kind: "array", element } };
}

export function sameShape(a: Shape, b: Shape): boolean {
  if (a.kind === "scalar" || b.kind === "scalar")
    return a.kind === "scalar" && b.kind === "scalar" && a.name === b.name;
  return a.kind === b.kind && sameShape(a.element, b.element);
}

/** Whether it holds references within references, as `int[][]` and `string[]` do. */
export const isNested = (shape: Shape): boolean => shape.kind !== "scalar" && shape.element.kind !== "scalar";

export const isList = (datum: Datum): datum is readonly Datum[] => Array.isArray(datum);

/** Rows cut to the shortest of them. */
export function rectangle(rows: readonly Datum[]): Datum[][] {
  const lists = rows.map((row) => (isList(row) ? row : []));
  const width = Math.min(...lists.map((row) => row.length));
  return lists.map((row) => row.slice(0, width));
}

export function simplest(shape: Shape): Datum {
  if (shape.kind !== "scalar") return [];
  if (shape.name === "bool") return false;
  if (shape.name === "char") return "a".charCodeAt(0);
  return shape.name === "i64" || shape.name === "u64" ? 0n : 0;
}

export function sizeOf(datum: Datum): number {
  return isList(datum) ? datum.reduce<number>((size, item) => size + sizeOf(item), 1) : 1;
}

/** Equal for equal inputs of one signature. */
export function keyOf(datum: Datum): string {
  if (isList(datum)) return `[${datum.map(keyOf).join()}]`;
  return Object.is(datum, -0) ? "-0" : String(datum);
}

export const codesOf = (text: string): number[] => Array.from({ length: text.length }, (_, i) => text.charCodeAt(i));
