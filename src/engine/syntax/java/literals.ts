import type { Position } from "../../ir/definitions.ts";
import { refuse } from "./faults.ts";
import type { ExpressionNodeOf } from "./tree.ts";

type Literal = ExpressionNodeOf<"literal">;

/** `isNegated`: it follows a minus sign, which the most negative number needs. */
export function readInteger(text: string, at: Position, isNegated: boolean): Literal {
  const isLong = /l$/i.test(text);
  const digits = text.replace(/_|l$/gi, "");
  const isOctal = /^0\d/.test(digits);
  const bits = isLong ? 64 : 32;
  if (/^0o/i.test(digits)) refuse("expected", at, "An octal number is written with a leading 0 alone.");

  const value = BigInt(isOctal ? `0o${digits}` : digits);
  const limit = /^0./.test(digits) ? 1n << BigInt(bits) : (1n << BigInt(bits - 1)) + BigInt(isNegated);
  if (value >= limit) {
    const advice = isLong ? "a long" : "an int; add an L to make it a long";
    refuse("int.number.too.large", at, `This number is too large for ${advice}.`);
  }
  const wrapped = BigInt.asIntN(bits, isNegated ? -value : value);
  return { kind: "literal", type: isLong ? "i64" : "i32", value: isLong ? wrapped : Number(wrapped), at };
}

function hexadecimalFloat(digits: string, at: Position): number {
  const parts = /^0x([\da-f]*)\.?([\da-f]*)p([-+]?\d+)$/i.exec(digits);
  if (!parts) refuse("malformed.fp.lit", at, "A hexadecimal fraction needs an exponent, such as p0.");
  const [, whole, fraction, exponent] = parts;
  const power = Number(exponent) - 4 * fraction!.length;
  // In two halves, since the whole power may be out of range when the product is not.
  return Number(BigInt(`0x${whole}${fraction}`)) * 2 ** Math.ceil(power / 2) * 2 ** Math.floor(power / 2);
}

export function readFloat(text: string, at: Position): Literal {
  const isSingle = /f$/i.test(text);
  const digits = text.replace(/_|[fd]$/gi, "");
  const isHexadecimal = /^0x/i.test(digits);
  const exact = isHexadecimal ? hexadecimalFloat(digits, at) : Number(digits);
  const value = isSingle ? Math.fround(exact) : exact;
  const name = isSingle ? "float" : "double";
  if (!Number.isFinite(value)) refuse("fp.number.too.large", at, `This number is too large for a ${name}.`);
  if (value === 0 && /^[^ep]*[1-9]/i.test(digits))
    refuse("fp.number.too.small", at, `This number is too small for a ${name}.`);
  return { kind: "literal", type: isSingle ? "f32" : "f64", value, at };
}

const ESCAPES = new Map(
  Object.entries({ b: "\b", t: "\t", n: "\n", f: "\f", r: "\r", s: " ", '"': '"', "'": "'", "\\": "\\", "\n": "" }),
);

function withoutEscapes(text: string, at: Position): string {
  return text.replace(/\\(u+[\da-fA-F]{4}|[0-3][0-7]{2}|[0-7]{1,2}|[\s\S])/g, (written, code: string) => {
    if (/^[0-7]/.test(code)) return String.fromCharCode(Number.parseInt(code, 8));
    if (code.length > 1) return String.fromCharCode(Number.parseInt(code.slice(-4), 16));
    if (code === "u") refuse("illegal.unicode.esc", at, "'\\u' must be followed by four hexadecimal digits.");
    return (
      ESCAPES.get(code) ?? refuse("illegal.esc.char", at, `'${written}' is no escape. For a backslash, write two.`)
    );
  });
}

function textBlockContent(text: string, at: Position): string {
  const [opening, ...lines] = text.slice(3, -3).split(/\r?\n/);
  if (opening!.trim() !== "" || lines.length === 0) {
    refuse("illegal.text.block.open", at, 'A text block begins on the line after its """.');
  }
  const significant = lines.filter((line, i) => line.trim() !== "" || i === lines.length - 1);
  const indent = significant.reduce(
    (least, line) => Math.min(least, line.length - line.trimStart().length),
    text.length,
  );
  return lines.map((line) => line.slice(indent).trimEnd()).join("\n");
}

/** Takes any token that begins with a quotation mark, closed or not. */
export function readQuoted(text: string, at: Position): Literal {
  if (text.startsWith('"""')) {
    if (text.length < 6 || !text.endsWith('"""'))
      refuse("unclosed.text.block", at, 'This text block has no closing """.');
    return { kind: "literal", type: "string", value: withoutEscapes(textBlockContent(text, at), at), at };
  }
  if (text.startsWith('"')) {
    if (!/^"(\\.|[^"\\\r\n])*"$/.test(text))
      refuse("unclosed.str.lit", at, 'This string has no closing " on its line.');
    return { kind: "literal", type: "string", value: withoutEscapes(text.slice(1, -1), at), at };
  }
  if (text.startsWith("''")) refuse("empty.char.lit", at, "Single quotes must hold one character.");
  const value = /^'(\\.|[^'\\\r\n])+'$/.test(text) ? withoutEscapes(text.slice(1, -1), at) : "";
  if (value.length !== 1) {
    refuse("unclosed.char.lit", at, "Single quotes hold exactly one character; a string takes double quotes.");
  }
  return { kind: "literal", type: "char", value: value.charCodeAt(0), at };
}
