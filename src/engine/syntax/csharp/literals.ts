import type { Position } from "../../ir/definitions.ts";
import { INTEGERS, type IntegerName } from "../../ir/types.ts";
import type { Node } from "../concrete.ts";
import { fail } from "../faults.ts";
import { unsupported } from "./faults.ts";
import type { Literal } from "./tree.ts";

const SIMPLE_ESCAPES = new Map(
  Object.entries({ a: "\x07", b: "\b", e: "\x1b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v", 0: "\0" }),
);
const ESCAPE = /\\(?:x([\da-fA-F]{1,4})|u([\da-fA-F]{4})|U([\da-fA-F]{8})|(.?))/gs;
const LAST_CODE_POINT = 0x10ffff;

export function decodeEscapes(text: string, at: Position): string {
  return text.replace(ESCAPE, (written, short?: string, unit?: string, point?: string, letter?: string) => {
    if (letter === undefined) {
      const code = Number.parseInt((short ?? unit ?? point)!, 16);
      if (code <= LAST_CODE_POINT) return String.fromCodePoint(code);
    } else {
      const character = /['"\\]/.test(letter) ? letter : SIMPLE_ESCAPES.get(letter);
      if (character) return character;
    }
    return fail("CS1009", `'${written}' is not an escape sequence. For a backslash itself, write two.`, at);
  });
}

/** The text between the quotes of a string or character. */
export function readQuoted(written: string, at: Position): string {
  const text = decodeEscapes(written.slice(1, -1), at);
  if (written.startsWith('"') || text.length === 1) return text;
  if (text === "") fail("CS1011", 'A character literal cannot be empty. The empty string is "".', at);
  return fail("CS1012", 'Single quotes hold exactly one character. Write a string in double quotes: "text".', at);
}

function readInteger(written: string, at: Position): Literal {
  const [, digits, suffix] = /^(.*?)([ul]*)$/.exec(written)!;
  const value = BigInt(digits!);
  const fits = (type: IntegerName) =>
    value <= INTEGERS[type].max &&
    !(suffix!.includes("u") && INTEGERS[type].signed) &&
    !(suffix!.includes("l") && INTEGERS[type].bits < 64);
  const type = (["i32", "u32", "i64", "u64"] as const).find(fits);
  if (!type) fail("CS1021", "This integer is too large for any integer type.", at);
  return { type, value: INTEGERS[type].bits < 64 ? Number(value) : value };
}

const DECIMAL_LIMIT = 2 ** 96;

function readReal(written: string, at: Position): Literal {
  const digits = written.replace(/[fdm]$/, "");
  const value = written.endsWith("f") ? Math.fround(Number(digits)) : Number(digits);
  const isDecimal = written.endsWith("m");
  if (!Number.isFinite(value) || (isDecimal && value > DECIMAL_LIMIT)) {
    fail("CS0594", "This number is outside the range of its type.", at);
  }
  if (isDecimal) return { type: "decimal", value: withoutExponent(digits) };
  return { type: written.endsWith("f") ? "f32" : "f64", value };
}

/** More zeros than a decimal can tell apart. */
const MAX_SHIFT = 60;

function withoutExponent(digits: string): string {
  const [, whole = "", fraction = "", exponent] = /^(\d*)\.?(\d*)(?:e(.+))?$/.exec(digits)!;
  if (exponent === undefined) return digits;
  const point = whole.length + Math.max(-MAX_SHIFT, Math.min(Number(exponent), MAX_SHIFT));
  const all = "0".repeat(Math.max(0, -point)) + (whole + fraction).padEnd(point, "0");
  const split = Math.max(0, point);
  return split < all.length ? `0${all.slice(0, split)}.${all.slice(split)}` : all;
}

/** A raw string of several lines loses its first and last, and the indentation of the last. */
function readRaw(written: string): string {
  const quotes = /^"+/.exec(written)![0].length;
  const lines = written.slice(quotes, -quotes).split("\n");
  if (lines.length === 1) return lines[0]!;
  const indentation = lines.at(-1)!.length;
  const content = lines.slice(1, -1).map((line) => line.slice(indentation));
  return content.join("\n").replace(/\r$/, "");
}

/** The grammar was shown every quoted literal as a blank string, so the text tells them apart. */
export function readLiteral({ type, text, at }: Node): Literal {
  if (type === "null_literal") return { type: "null", value: null };
  if (type === "boolean_literal") return { type: "bool", value: text === "true" };
  if (type === "integer_literal") return readInteger(text.toLowerCase().replaceAll("_", ""), at);
  if (type === "real_literal") return readReal(text.toLowerCase().replaceAll("_", ""), at);
  if (text.endsWith("8")) unsupported("UTF-8 string literals", at);
  if (text.startsWith("'")) return { type: "char", value: readQuoted(text, at).charCodeAt(0) };
  if (text.startsWith("@")) return { type: "string", value: text.slice(2, -1).replaceAll('""', '"') };
  return { type: "string", value: text.startsWith('"""') ? readRaw(text) : readQuoted(text, at) };
}
