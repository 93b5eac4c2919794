import type { BinaryOperator } from "../ir/nodes.ts";

/** The two languages agree on these. */
export const PRECEDENCE = { assignment: 0, conditional: 1, "||": 2, "&&": 3, unary: 12, primary: 13 } as const;

export const BINARY_PRECEDENCE: Record<BinaryOperator, number> = {
  "|": 4,
  "^": 5,
  "&": 6,
  "==": 7,
  "!=": 7,
  "<": 8,
  "<=": 8,
  ">": 8,
  ">=": 8,
  "<<": 9,
  ">>": 9,
  ">>>": 9,
  "+": 10,
  "-": 10,
  "*": 11,
  "/": 11,
  "%": 11,
};

/** The text of an expression, and how tightly it binds. */
export interface Code {
  text: string;
  precedence: number;
}

export const primary = (text: string): Code => ({ text, precedence: PRECEDENCE.primary });
export const loose = (text: string): Code => ({ text, precedence: PRECEDENCE.assignment });

export const atLeast = (code: Code, precedence: number): string =>
  code.precedence < precedence ? `(${code.text})` : code.text;

export const member = (receiver: Code, rest: string): Code =>
  primary(`${atLeast(receiver, PRECEDENCE.primary)}${rest}`);
export const listOf = (codes: Code[]): string => codes.map(({ text }) => text).join(", ");
export const call = (name: string, ...operands: Code[]): Code => primary(`${name}(${listOf(operands)})`);

/** A leading sign would join the operator before it, or read as a subtraction after a cast. */
export function prefix(operator: string, operand: Code): Code {
  const text = /^[-+]/.test(operand.text) ? `(${operand.text})` : atLeast(operand, PRECEDENCE.unary);
  return { text: operator + text, precedence: PRECEDENCE.unary };
}

export const cast = (type: string, operand: Code): Code => prefix(`(${type})`, operand);

export function infix(left: Code, operator: string, right: Code, precedence: number): Code {
  return { text: `${atLeast(left, precedence)} ${operator} ${atLeast(right, precedence + 1)}`, precedence };
}

export const binary = (left: Code, operator: BinaryOperator, right: Code): Code =>
  infix(left, operator, right, BINARY_PRECEDENCE[operator]);

export const indent = (text: string): string => text.replace(/^(?=.)/gm, "    ");

export const braces = (lines: string[]): string => (lines.length === 0 ? "{\n}" : `{\n${indent(lines.join("\n"))}\n}`);

export const words = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join(" ");
