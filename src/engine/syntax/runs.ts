import { MAX_SYNTAX_DEPTH } from "../check/compilation.ts";
import { tooComplex } from "./faults.ts";
import { lineStartsOf, positionAt } from "./positions.ts";

/** An expression with more operators and brackets in a row than this would be too deep in any case. */
const MAX_RUN = 2.5 * MAX_SYNTAX_DEPTH;
const CONTINUES_VALUE = /^([^\w@$}[]|(is|as|switch|with|instanceof)$)/;

/**
 * Refuses a text on which tree-sitter could overflow its own stack, which would corrupt the parser for every later
 * text. It recurses once for each ambiguity of an unfinished expression. Literals must be blanked before it sees them.
 */
export function refuseLongRuns(text: string, tokens: readonly { text: string; start: number }[]): void {
  if (text.length <= MAX_RUN) return;
  /** The count when each open bracket was opened. */
  const floors: number[] = [];
  let [count, openAngles] = [0, 0];
  for (const [i, { text: token, start }] of tokens.entries()) {
    const endsBlock = token === "}" && !CONTINUES_VALUE.test(tokens[i + 1]?.text ?? "");
    if (/^[)\]}]$/.test(token)) count = floors.pop() ?? count;
    if (endsBlock || token === ";" || (token === "," && openAngles === 0)) {
      [count, openAngles] = [floors.at(-1) ?? 0, 0];
    } else if (/^[([{]$/.test(token)) {
      floors.push(++count);
    } else if (/^[^\w)\]}"']/.test(token)) {
      count++;
      if (token === "<") openAngles++;
      if (/^>+$/.test(token)) openAngles = Math.max(0, openAngles - token.length);
    }
    if (count > MAX_RUN) tooComplex("an expression is too long", positionAt(lineStartsOf(text), start));
  }
}
