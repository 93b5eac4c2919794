import { substitute, substitutionOf } from "../ir/generics.ts";
import { instanceFieldsOf } from "../ir/hierarchy.ts";
import { isFloatName, type PrimitiveName, primitiveOf, type Type } from "../ir/types.ts";
import { peekText } from "../run/text.ts";
import {
  ArrayObject,
  Boxed,
  Instance,
  type Int,
  isText,
  peek,
  type Scalar,
  type Text,
  type Value,
} from "../run/values.ts";
import { MAX_RESULT_SIZE } from "./limits.ts";

/** What a method returned, as a tree that belongs to neither program. In a symbolic run its leaves may be symbolic. */
export type Result =
  | { kind: "null" }
  | { kind: "scalar"; name: PrimitiveName; value: Scalar }
  | { kind: "text"; text: Text }
  /** A decimal or a big integer. */
  | { kind: "numeral"; text: Text }
  /** An array or collection, or the fields of an object. */
  | { kind: "list"; items: Result[]; length: Int }
  /** Something with no contents to compare, such as a delegate, or an object within itself. */
  | { kind: "opaque" };

export const NOTHING: Result = { kind: "null" };
const OPAQUE: Result = { kind: "opaque" };
const MAX_DEPTH = 400;
const CHARS_PER_VALUE = 8;
const NUMERALS = ["System.Decimal", "System.Numerics.BigInteger", "java.math.BigInteger", "java.math.BigDecimal"];
const TOLERANCE = { f32: 1e-5, f64: 1e-9 };

export const listOf = (items: Result[], length: Int = items.length): Result => ({ kind: "list", items, length });

/** Copies values out of the machine. Once `isTooLarge`, what it gives is incomplete. */
export class ResultReader {
  size = 0;
  readonly #ancestors: Value[] = [];

  get isTooLarge(): boolean {
    return this.size > MAX_RESULT_SIZE;
  }

  read(value: Value, declared: Type): Result {
    this.size++;
    if (value === null || this.isTooLarge) return NOTHING;
    const type = declared.kind === "nullable" ? declared.inner : declared;
    if (isText(value)) return this.#readText(value, type);
    if (value instanceof Boxed) return this.read(value.value, value.type);
    if (value instanceof ArrayObject || value instanceof Instance) return this.#readObject(value);
    const name = primitiveOf(type);
    return name ? { kind: "scalar", name, value: value as Scalar } : OPAQUE;
  }

  #readText(text: Text, type: Type): Result {
    this.size += peek(text.length) / CHARS_PER_VALUE;
    if (type.kind !== "class" || !NUMERALS.includes(type.definition.fullName)) return { kind: "text", text };
    return {
      kind: "numeral",
      text: typeof text === "string" && text.includes(".") ? text.replace(/\.?0*$/, "") : text,
    };
  }

  #readObject(value: ArrayObject | Instance): Result {
    if (this.#ancestors.includes(value)) return OPAQUE;
    const count = value instanceof Instance ? value.fields.length : value.items.length;
    if (this.#ancestors.length === MAX_DEPTH || count > MAX_RESULT_SIZE) {
      this.size = Infinity;
      return OPAQUE;
    }
    this.#ancestors.push(value);
    const result = value instanceof Instance ? this.#readFields(value) : this.#readItems(value);
    this.#ancestors.pop();
    return result;
  }

  #readFields({ type, fields }: Instance): Result {
    const substitution = substitutionOf(type);
    const declared = instanceFieldsOf(type.definition);
    return listOf(declared.map((field, i) => this.read(fields[i] as Value, substitute(field.type, substitution))));
  }

  #readItems({ type, items, length, dimensions }: ArrayObject): Result {
    let results = items.map((item) => this.read(item, type.element));
    for (const width of dimensions?.slice(1).reverse() ?? []) {
      const cells = results;
      results = Array.from({ length: cells.length / width }, (_, i) => listOf(cells.slice(i * width, (i + 1) * width)));
    }
    return dimensions ? listOf(results) : listOf(results, length);
  }
}

/** Two orders of the same sum round differently, so floats need only be close. NaN equals NaN. */
function areClose(a: number, b: number, tolerance: number): boolean {
  if (!Number.isFinite(a) || !Number.isFinite(b)) return Object.is(a, b);
  return Math.abs(a - b) <= tolerance * Math.max(1, Math.abs(a), Math.abs(b));
}

/** Whether two results are equal in this run. */
export function sameResult(a: Result, b: Result): boolean {
  switch (a.kind) {
    case "scalar":
      if (b.kind !== "scalar" || a.name !== b.name) return false;
      if (isFloatName(a.name)) return areClose(Number(peek(a.value)), Number(peek(b.value)), TOLERANCE[a.name]);
      return peek(a.value) === peek(b.value);
    case "text":
    case "numeral":
      return b.kind === a.kind && peekText(a.text) === peekText(b.text);
    case "list":
      if (b.kind !== "list" || a.items.length !== b.items.length) return false;
      return a.items.every((item, i) => sameResult(item, b.items[i]!));
    default:
      return a.kind === b.kind;
  }
}
