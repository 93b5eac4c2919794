import { fail } from "../faults.ts";
import type { Stall } from "../parsers.ts";
import { lineStartsOf, positionAt } from "../positions.ts";
import { STRAY_CODE } from "./classes.ts";
import { readQuoted } from "./literals.ts";
import { describeStrayKeyword } from "./names.ts";
import { KEYWORDS, type Token } from "./tokens.ts";

const CLOSERS = new Map([
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
]);

/** Reports the first syntax error of a text that tree-sitter refused. */
export function diagnose(text: string, tokens: Token[], stall: Stall): never {
  const lineStarts = lineStartsOf(text);
  const placeOf = (offset: number) => positionAt(lineStarts, offset);
  const names = new Set(stall.names);
  const open: Token[] = [];
  let previous: Token | undefined;

  for (const token of tokens) {
    const at = placeOf(token.start);
    if (/^["']/.test(token.text) && !token.text.startsWith('"""')) readQuoted(token.text, at);
    if (token.text.startsWith("/*")) fail("CS1035", "This comment has no closing '*/'.", at);
    if (/^[^\w!-#%-?@[\]^{-~$\p{L}]/u.test(token.text)) {
      fail("CS1056", `The character '${token.text}' has no meaning in C#.`, at);
    }
    if (open.length === 0 && previous?.text === "}" && !BEGINS_DECLARATION.test(token.text)) {
      fail("CS1525", STRAY_CODE, at);
    }
    const isStalled = token.end > stall.offset;
    if (isStalled || (KEYWORDS.has(token.text) && names.has(previous?.end ?? 0))) {
      const lastLine = previous && placeOf(previous.end).line;
      const place = lastLine === at.line ? `before '${token.text}'` : `at the end of line ${lastLine}`;
      fail("CS1525", explain(token, previous, open.at(-1), place, isStalled ? stall.missing : undefined), at);
    }
    if (CLOSERS.has(token.text)) open.push(token);
    else if (token.text === CLOSERS.get(open.at(-1)?.text ?? "")) open.pop();
    previous = token;
  }
  const last = open.at(-1);
  const cause = last
    ? `the '${last.text}' on line ${placeOf(last.start).line} has no '${CLOSERS.get(last.text)}'`
    : "its last declaration is not complete";
  return fail("CS1525", `The program ends too soon: ${cause}.`, placeOf(text.trimEnd().length));
}

const BEGINS_DECLARATION =
  /^(;|\[|public|internal|static|abstract|sealed|partial|readonly|file|namespace|class|struct|interface|enum|delegate|record)$/;
const ENDS_VALUE = /^([\p{L}\p{N}_@$"')\]]|\+\+|--)/u;
const BEGINS_STATEMENT = /^[\p{L}_}]/u;

function explain(token: Token, previous: Token | undefined, open: Token | undefined, place: string, missing?: string) {
  const followsValue = ENDS_VALUE.test(previous?.text ?? "") && !/^(else|do|try|new)$/.test(previous!.text);
  const closer = open && CLOSERS.get(open.text);
  const isStatementCut = closer === "}" && (token.text === "}" || !place.startsWith("before"));
  if (followsValue && (missing === ";" || (isStatementCut && BEGINS_STATEMENT.test(token.text)))) {
    return `A ';' is missing ${place}.`;
  }
  if (followsValue && closer && closer !== "}" && /^[;{}]$/.test(token.text))
    return `A '${closer}' is missing ${place}.`;
  if (/^[)\]}]$/.test(token.text) && token.text !== closer) return `This '${token.text}' has nothing to close.`;
  if (KEYWORDS.has(token.text)) return describeStrayKeyword(token.text);
  if (!previous) return `A program cannot begin with '${token.text}'.`;
  if (/^(if|while|for|foreach|switch)$/.test(previous.text)) return `'${previous.text}' must be followed by '('.`;
  if (token.text === ";" && followsValue) {
    return "This statement is not complete, or does nothing. Assign its value, return it, or call a method.";
  }
  const hint = missing && /^\W$/.test(missing) ? ` Is a '${missing}' missing?` : "";
  return `'${token.text}' cannot follow '${previous.text}' here.${hint}`;
}
