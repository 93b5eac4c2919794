import type { Argument } from "./runtimes.ts";

const LITERAL = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/g;
const ESCAPES: Record<string, number> = { "0": 0, t: 9, n: 10, r: 13 };

function codesIn(literal: string): number[] {
  return (literal.slice(1, -1).match(/\\u.{4}|\\.|./g) ?? []).map((piece) => {
    if (piece.length === 1) return piece.charCodeAt(0);
    return piece[1] === "u" ? Number.parseInt(piece.slice(2), 16) : (ESCAPES[piece[1]!] ?? piece.charCodeAt(1));
  });
}

/** Reads a value back from the table, as a player would. */
export function parseCell(cell: string): Argument {
  const numbered = cell.replace(LITERAL, (text) => (text[0] === '"' ? `[${codesIn(text)}]` : `${codesIn(text)}`));
  return JSON.parse(numbered.replaceAll("{", "[").replaceAll("}", "]"));
}

/** A result from the table as the real runtimes' harnesses print it, with chars as numbers. */
export function asHarnessPrints(cell: string): string {
  return cell.replace(LITERAL, (text) => (text[0] === '"' ? `"${codesIn(text).join(" ")}"` : `${codesIn(text)}`));
}
