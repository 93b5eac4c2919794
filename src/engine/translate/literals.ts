import type { Constant } from "../ir/definitions.ts";
import type { PrimitiveName } from "../ir/types.ts";
import type { Language } from "../verdict.ts";
import { type Code, cast, PRECEDENCE, primary } from "./code.ts";

const ESCAPES = new Map([
  ["\n", "\\n"],
  ["\r", "\\r"],
  ["\t", "\\t"],
  ["\\", "\\\\"],
]);

function quoted(text: string, quote: string): string {
  const escaped = (char: string): string =>
    ESCAPES.get(char) ?? (char === quote ? `\\${quote}` : `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return quote + text.replace(new RegExp(`[^ -~]|[\\\\${quote}]`, "g"), escaped) + quote;
}

const NOT_FINITE: Record<Language, Record<string, string>> = {
  CSharp: { NaN: "NaN", Infinity: "PositiveInfinity", "-Infinity": "NegativeInfinity" },
  Java: { NaN: "NaN", Infinity: "POSITIVE_INFINITY", "-Infinity": "NEGATIVE_INFINITY" },
};

function floatText(value: number, name: PrimitiveName, language: Language): string {
  const special = NOT_FINITE[language][String(value)];
  if (special) return `${name === "f64" ? "Double" : language === "Java" ? "Float" : "Single"}.${special}`;
  if (name === "f32") {
    const shortest = [6, 7, 8, 9].map((digits) => Number(value.toPrecision(digits)));
    return `${Object.is(value, -0) ? "-0" : shortest.find((candidate) => Math.fround(candidate) === value)}f`;
  }
  const text = Object.is(value, -0) ? "-0" : String(value);
  return /[.e]/.test(text) ? text : `${text}.0`;
}

const signed = (text: string): Code => ({
  text,
  precedence: text.startsWith("-") ? PRECEDENCE.unary : PRECEDENCE.primary,
});

export function literal(
  value: Constant,
  name: PrimitiveName | undefined,
  typeName: () => string,
  language: Language,
): Code {
  if (typeof value === "string") return primary(quoted(value, '"'));
  if (typeof value === "bigint") return signed(`${value}L`);
  if (typeof value !== "number") return primary(String(value));
  if (name === "char") return primary(quoted(String.fromCharCode(value), "'"));
  if (name === "f32" || name === "f64") return signed(floatText(value, name, language));
  return name === "i32" ? signed(String(value)) : cast(typeName(), signed(String(value)));
}
