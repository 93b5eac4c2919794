import { typeName } from "../../ir/names.ts";
import { isFloatName, PRIMITIVES, type PrimitiveName, type Type } from "../../ir/types.ts";
import { peekText } from "../../run/text.ts";
import { type Concrete, peek } from "../../run/values.ts";
import type { Language } from "../../verdict.ts";
import { type Datum, isList, rectangle, type Shape } from "../inputs/shapes.ts";
import type { Result } from "../results.ts";
import type { Answer } from "../subject.ts";

/** Results, messages and output are cut to this many characters. Inputs are printed whole. */
const MAX_PRINTED_LENGTH = 4000;
const FLOAT_DIGITS = 9;
const ESCAPES: Record<string, string> = { "\\": "\\\\", "\0": "\\0", "\t": "\\t", "\n": "\\n", "\r": "\\r" };

export function abridge(text: string): string {
  return (text.length > MAX_PRINTED_LENGTH ? `${text.slice(0, MAX_PRINTED_LENGTH)}...` : text).toWellFormed();
}

function quoted(text: string, quote: string): string {
  const escaped = text.replace(/[^ -~]|["'\\]/g, (char, at: number) => {
    if (char === '"' || char === "'") return char === quote ? `\\${char}` : char;
    // Java would read a digit after \0 as part of an octal escape.
    const isAmbiguous = char === "\0" && /\d/.test(text[at + 1] ?? "");
    return (!isAmbiguous && ESCAPES[char]) || `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
  return quote + escaped + quote;
}

function printScalar(name: PrimitiveName, value: Concrete): string {
  if (name === "char") return quoted(String.fromCharCode(Number(value)), "'");
  if (Object.is(value, -0)) return isFloatName(name) ? "-0.0" : "0";
  if (name === "f32") {
    for (let digits = 1; digits <= FLOAT_DIGITS; digits++) {
      const rounded = Number(Number(value).toPrecision(digits));
      if (Math.fround(rounded) === value) return String(rounded);
    }
  }
  return String(value);
}

const braces = (items: string[]) => `{${items.join(", ")}}`;

/** An argument as the table shows it. */
export function printDatum(shape: Shape, datum: Datum): string {
  if (shape.kind === "scalar") return printScalar(shape.name, datum as Concrete);
  if (!isList(datum)) return "null";
  if (shape.kind === "string") return quoted(String.fromCharCode(...(datum as number[])), '"');
  return braces((shape.kind === "grid" ? rectangle(datum) : datum).map((item) => printDatum(shape.element, item)));
}

function printResult(result: Result): string {
  switch (result.kind) {
    case "scalar":
      return printScalar(result.name, peek(result.value));
    case "text":
      return quoted(peekText(result.text).slice(0, MAX_PRINTED_LENGTH), '"');
    case "numeral":
      return peekText(result.text);
    case "list":
      return braces(result.items.slice(0, MAX_PRINTED_LENGTH).map(printResult));
    case "null":
      return "null";
    case "opaque":
      return "...";
  }
}

export const simpleName = (fullName: string): string => fullName.slice(fullName.lastIndexOf(".") + 1);

export function printAnswer(answer: Answer): string {
  return answer.kind === "threw" ? simpleName(answer.exception.name) : abridge(printResult(answer.result));
}

const SUFFIXES: Partial<Record<PrimitiveName, string>> = { u32: "U", i64: "L", u64: "UL", f32: "f", f64: "d" };
const NON_FINITE: Record<string, Record<Language, string>> = {
  NaN: { CSharp: "NaN", Java: "NaN" },
  Infinity: { CSharp: "PositiveInfinity", Java: "POSITIVE_INFINITY" },
  "-Infinity": { CSharp: "NegativeInfinity", Java: "NEGATIVE_INFINITY" },
};

function scalarSource(name: PrimitiveName, value: Concrete, language: Language): string {
  const printed = printScalar(name, value);
  const constant = NON_FINITE[printed]?.[language];
  if (!constant) return printed + (SUFFIXES[name] ?? "");
  const keyword = typeName(PRIMITIVES[name], language);
  return `${language === "Java" ? keyword[0]!.toUpperCase() + keyword.slice(1) : keyword}.${constant}`;
}

/** An argument as source code, fit to initialise a variable of its type. */
export function datumSource(shape: Shape, type: Type, datum: Datum, language: Language): string {
  if (shape.kind === "scalar") return scalarSource(shape.name, datum as Concrete, language);
  if (type.kind !== "array" || !isList(datum)) return printDatum(shape, datum);
  const list = (element: Shape, items: readonly Datum[]) =>
    braces(items.map((item) => datumSource(element, type.element, item, language)));
  const row = shape.element;
  const isGrid = shape.kind === "grid" && row.kind === "array";
  const body = isGrid ? braces(rectangle(datum).map((cells) => list(row.element, cells))) : list(row, datum);
  return `new ${typeName(type, language)} ${body}`;
}
