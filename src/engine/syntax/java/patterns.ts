import type { Node } from "../concrete.ts";
import type { Token } from "./tokens.ts";
import type { NamedType, PatternNode } from "./tree.ts";
import { readName, readNamedType, readType } from "./types.ts";

const WORD = /^[\p{L}_$]/u;
const WITHIN_PATTERN = /^([\p{L}_$]|[.,<>?[\]()]$)/u;

/** The index after the tokens from `start` that may belong to a pattern. */
function endOfPattern(tokens: Token[], start: number): number {
  let [end, depth] = [start, 0];
  for (; end < tokens.length; end++) {
    const { text } = tokens[end]!;
    if (!WITHIN_PATTERN.test(text) || /^(when|case|instanceof)$/.test(text)) break;
    if (depth === 0 && /^[),?]$/.test(text)) break;
    if (text === "(" || text === "<") depth++;
    if (text === ">") depth--;
    if (text === ")" && --depth === 0) return end + 1;
  }
  return end;
}

/** The grammar allows a pattern neither `final` nor a dotted record name, so it is shown a space and one long name. */
export function maskPatterns(text: string, tokens: Token[]): string {
  let masked = "";
  const cover = (start: number, end: number, filler: string) => {
    masked += text.slice(masked.length, start) + filler.repeat(end - start);
  };
  for (const [opening, { text: keyword }] of tokens.entries()) {
    if (keyword !== "case" && keyword !== "instanceof") continue;
    const pattern = tokens.slice(opening + 1, endOfPattern(tokens, opening + 1));
    const firstBracket = pattern.findIndex((token) => token.text === "(");
    for (const [i, token] of pattern.entries()) {
      if (token.text === "final") cover(token.start, token.end, " ");
      if (token.text !== "(") continue;
      let first = i - 1;
      while (pattern[first - 1]?.text === "." && WORD.test(pattern[first - 2]?.text ?? "")) first -= 2;
      const isRecordName = first < i - 1 && (first === 0 || first > firstBracket);
      if (isRecordName) cover(pattern[first]!.start, pattern[i - 1]!.end, "x");
    }
  }
  return masked + text.slice(masked.length);
}

function readRecordType(node: Node): NamedType {
  if (node.type !== "identifier") return readNamedType(node);
  const { at } = node;
  const [first, ...others] = node.text.split(".").map((name): NamedType => ({ kind: "named", name: name.trim(), at }));
  return others.reduce((qualifier, type) => ({ ...type, qualifier }), first!);
}

/** `_` names nothing. */
export const readBinding = (node: Node | undefined) => (node && node.text !== "_" ? readName(node) : undefined);

export function readPattern(node: Node): PatternNode {
  const { at } = node;
  if (node.type === "pattern") return readPattern(node.firstPart);
  if (node.type === "record_pattern") {
    return { type: readRecordType(node.firstPart), components: node.lastPart.parts.map(readPattern), at };
  }
  if (node.text === "_") return { type: { kind: "named", name: "var", at }, at };
  return { type: readType(node.firstPart), binding: readBinding(node.lastPart), at };
}
