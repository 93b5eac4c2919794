import type { Position } from "../../ir/definitions.ts";
import { fail } from "../faults.ts";
import type { Stall } from "../parsers.ts";
import { lineStartsOf, positionAt } from "../positions.ts";
import { STRAY_CODE } from "./classes.ts";
import { readQuoted } from "./literals.ts";
import { describeStrayKeyword } from "./names.ts";
import { isTypeKeyword, isWord, KEYWORDS, type Token } from "./tokens.ts";

const UNEXPECTED = "CS1525";
export const LOST_VALUE = "This value is computed and then lost. A statement must assign, call, or use '++' or '--'.";
const BEGINS_DECLARATION =
  /^(;|\[|public|internal|static|abstract|sealed|partial|readonly|file|namespace|class|struct|interface|enum|delegate|record)$/;
const CLOSERS = new Map([
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
]);

function checkToken({ text, form }: Token, at: Position): void {
  if (text.startsWith("/*")) fail("CS1035", "This comment has no closing '*/'.", at);
  if (form === "open")
    fail("CS1010", `This ${text.startsWith("'") ? "character" : "string"} has no closing quote.`, at);
  if (form && /^('|"(?!""))/.test(text)) readQuoted(text, at);
  if (text === "#") fail("CS1040", "A directive must be the first thing on its line. A comment begins with '//'.", at);
  if (/^([`\\]|[^!-~\p{L}])/u.test(text)) fail("CS1056", `The character '${text}' has no meaning in C#.`, at);
}

/** Reports the first syntax error of a text that tree-sitter refused. */
export function diagnose(text: string, tokens: Token[], stall: Stall): never {
  const lineStarts = lineStartsOf(text);
  const placeOf = (offset: number) => positionAt(lineStarts, offset);
  const names = new Set(stall.names);
  const open: Token[] = [];
  let previous: Token | undefined;

  for (const token of tokens) {
    const at = placeOf(token.start);
    checkToken(token, at);
    if (open.length === 0 && previous?.text === "}" && !BEGINS_DECLARATION.test(token.text)) {
      fail(UNEXPECTED, STRAY_CODE, at);
    }
    const isStalled = token.end > stall.offset;
    if (isStalled || (KEYWORDS.has(token.text) && names.has(previous?.end ?? 0))) {
      const lastLine = previous && placeOf(previous.end).line;
      const closer = CLOSERS.get(open.at(-1)?.text ?? "");
      const earlierLine = lastLine === at.line ? undefined : lastLine;
      fail(...explain(token.text, { previous: previous?.text, closer, earlierLine, missing: stall.missing }), at);
    }
    if (CLOSERS.has(token.text)) open.push(token);
    else if (token.text === CLOSERS.get(open.at(-1)?.text ?? "")) open.pop();
    previous = token;
  }
  const last = open.at(-1);
  const cause = last
    ? `the '${last.text}' on line ${placeOf(last.start).line} has no '${CLOSERS.get(last.text)}'`
    : "its last declaration is not complete";
  return fail(UNEXPECTED, `The program ends too soon: ${cause}.`, placeOf(text.trimEnd().length));
}

interface Surroundings {
  previous?: string;
  /** What would close the innermost open bracket. */
  closer?: string;
  /** The line of the token before, if the stray token is on a later one. */
  earlierLine?: number;
  missing?: string;
}

const ENDS_VALUE = /^([\p{L}\p{N}_@$"')\]]|\+\+|--)/u;
const BEGINS_STATEMENT = /^[\p{L}_}]/u;
const FOREIGN_OPERATORS = new Map([
  ["**", "For a power, call Math.Pow."],
  ["===", "To compare, write '=='."],
  ["<>", "For 'not equal', write '!='."],
  ["=<", "For 'at most', write '<='."],
]);

function explain(
  token: string,
  { previous, closer, earlierLine, missing }: Surroundings,
): [code: string, text: string] {
  if (!previous) return [UNEXPECTED, `A program cannot begin with '${token}'.`];
  const followsValue = ENDS_VALUE.test(previous) && !/^(else|do|try|new|return)$/.test(previous);
  const place = earlierLine ? `at the end of line ${earlierLine}` : `before '${token}'`;
  const isStatementCut = closer === "}" && (token === "}" || earlierLine) && BEGINS_STATEMENT.test(token);
  if (/^(if|while|for|foreach|switch)$/.test(previous)) return [UNEXPECTED, `'${previous}' must be followed by '('.`];
  if (followsValue && isStatementCut) return [UNEXPECTED, `A ';' is missing ${place}.`];
  if (followsValue && closer && closer !== "}" && /^[;{}]$/.test(token)) {
    return [UNEXPECTED, `A '${closer}' is missing ${place}.`];
  }
  if (followsValue && token === ";" && !isTypeKeyword(previous)) return ["CS0201", LOST_VALUE];
  if (followsValue && token === "=" && !isWord(previous)) {
    return ["CS0131", "Only a variable, a property or an element can be assigned to. To compare, write '=='."];
  }
  if (followsValue && token === ":" && closer === ")") {
    return [UNEXPECTED, "A ':' cannot stand here. To go through a collection, write 'foreach (var x in items)'."];
  }
  if (previous === "[" && token === "]") {
    return [UNEXPECTED, "Empty brackets go after a type, as in 'int[] a'. After a variable, they need an index."];
  }
  if (/^[)\]}]$/.test(token) && token !== closer) return [UNEXPECTED, `This '${token}' has nothing to close.`];
  if (followsValue && missing === ";" && KEYWORDS.has(token)) return [UNEXPECTED, `A ';' is missing ${place}.`];
  if (KEYWORDS.has(token)) return [UNEXPECTED, describeStrayKeyword(token)];
  const guess = followsValue && ENDS_VALUE.test(token) ? "Is an operator, a ',' or a ';' missing?" : undefined;
  const hint = FOREIGN_OPERATORS.get(previous + token) ?? guess;
  return [UNEXPECTED, `'${token}' cannot follow '${previous}' here.${hint ? ` ${hint}` : ""}`];
}
