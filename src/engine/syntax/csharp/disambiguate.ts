import { lineStartsOf, positionAt } from "../positions.ts";
import { unsupported } from "./faults.ts";
import { isName, isTypeKeyword, isWord, type Token } from "./tokens.ts";
import { readTypeArguments, type TypeArgument } from "./type-arguments.ts";

const FOLLOWS_TYPE_ARGUMENTS = /^([()[\]{}:;,.?|^&=]|[=!]=|&&|\|\||\?\?|=>)$/;
/** After `(name)`, these show that it is a value and not a cast. */
const FOLLOWS_VALUE = /^([-+&^[]|&&|\+\+|--|\.\.|is|as|switch|with|when|and|or|ascending|descending|orderby)$/;
const TAKES_TYPE = /^(typeof|sizeof|default|new|var|catch)$/;
const DECLARES_TYPE = /^(class|struct|interface|record)$/;
const BEGINS_PATTERN = /^(is|and|or|not)$/;
/** Also good names for variables, which the grammar does not allow everywhere. */
const SOMETIMES_KEYWORD = /^(async|await|partial|required|record|file|scoped|extension)$/;
const NOWHERE = { line: 1, column: 1 };

/**
 * C# settles its ambiguities by looking at the next token. The grammar settles them by fixed weights, and so reads
 * `(a) - b` as a cast, `F(a * b)` as declaring a pointer, and `new List<(int x, int y)>(a)` as two comparisons. This
 * gives it a text of the same length with only one reading; the nodes then take their text from the real one.
 *
 * - A name with its type arguments becomes one long name, and its last `>` a space.
 * - `<` and `*` between values become `%`. Operators are grouped again later in any case.
 * - The name in `(a)` becomes a number, where it can be neither a cast nor a declaration.
 */
export function disambiguate(text: string, tokens: Token[]): string {
  const masks = new Map<Token, string>();
  const open: number[] = [];
  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i]!;
    const previous = tokens[i - 1]?.text ?? "";
    if (previous === "$" && token.text.startsWith('"""')) {
      unsupported("interpolated raw strings", positionAt(lineStartsOf(text), token.start));
    } else if (token.text === "<" && isName(previous) && !BEGINS_PATTERN.test(previous)) {
      const end = endOfTypeArguments(tokens, i);
      if (end) masks.set(tokens[i - 1]!, `${"x".repeat(tokens[end - 1]!.start - tokens[i - 1]!.start)} `);
      else masks.set(token, "%");
      i = end ? end - 1 : i;
    } else if (token.text === "(") {
      open.push(i);
    } else if (token.text === ")" && open.length > 0) {
      const start = open.pop()!;
      const name = valueLikeType(tokens, start, i) ?? loneArgument(tokens, start, i);
      if (name) masks.set(name, "1".repeat(name.text.length));
    } else {
      const mask = maskOf(token, previous, tokens[i + 1]?.text ?? "");
      if (mask) masks.set(token, mask);
    }
  }

  const code = withoutComments(text, tokens);
  let [masked, offset] = ["", 0];
  for (const [{ start }, replacement] of [...masks].sort(([a], [b]) => a.start - b.start)) {
    masked += code.slice(offset, start) + replacement;
    offset = start + replacement.length;
  }
  return masked + code.slice(offset);
}

/** Once the grammar has lost its way, it could read a comment as code, whose length nothing has checked. */
function withoutComments(text: string, tokens: Token[]): string {
  const gaps = tokens.map(({ start }, i) => text.slice(tokens[i - 1]?.end ?? 0, start).replace(/\S/g, " "));
  return tokens
    .map((token, i) => gaps[i] + token.text)
    .join("")
    .padEnd(text.length);
}

function blankStretch(text: string): string {
  // The grammar would take this for the start of a raw string.
  if (text === '$""') return ' ""';
  const opening = /^([$@]+"|[^}]*\})/.exec(text)![0];
  // A format must not be readable as the rest of a conditional.
  const head = opening.replace(/(?<=^:)[^}]*/, (format) => "`".repeat(format.length));
  const content = text.slice(opening.length, -1).replaceAll("}}", "xx").replace(/[^}]/g, "x");
  return head + content + text.at(-1);
}

/** What to show the grammar in place of one token. */
function maskOf({ text, form }: Token, previous: string, next: string): string | undefined {
  // Blank, so that the grammar cannot disagree with us on where a literal ends.
  if (form === "stretch") return blankStretch(text);
  if (form) return form === "open" ? "`".repeat(text.length) : `"${" ".repeat(text.length - 2)}"`;
  // Directives are gone, so a `#` is not at the start of its line. `$$"` would change what opens a hole.
  if (text === "#" || text === "$") return "`";
  if (text === "*") return isTypeKeyword(previous) ? undefined : "%";
  // `(not null, _)` would declare `null`.
  if (previous === "not" && isWord(text) && (next === "," || next === ")")) return "1".repeat(text.length);
  // `t is var (a, b)` would call `t is var`.
  const isPlainName =
    text === "var"
      ? BEGINS_PATTERN.test(previous) && next === "("
      : SOMETIMES_KEYWORD.test(text) && /^[^\w(@"$]/.test(next);
  return isPlainName ? "x".repeat(text.length) : undefined;
}

function endOfTypeArguments(tokens: Token[], start: number): number | undefined {
  const list = readTypeArguments(tokens, start, NOWHERE);
  if (!list) return undefined;
  const next = tokens[list.end]?.text ?? "";
  if (isWord(next)) return isTwoComparisons(tokens, start, list.types) ? undefined : list.end;
  return FOLLOWS_TYPE_ARGUMENTS.test(next) ? list.end : undefined;
}

/** `F(a < b, c > d)` has the tokens of `F(Pair<K, V> d)`. Only the name can tell them apart. */
function isTwoComparisons(tokens: Token[], start: number, types: TypeArgument[]): boolean {
  const arePlain = types.length > 1 && types.every((type) => type.kind === "named" && type.typeArguments.length === 0);
  const name = tokens[start - 1]!.text;
  // Types are capitalised by custom; a program's own need not be.
  const declaresIt = ({ text }: Token, i: number) => text === name && DECLARES_TYPE.test(tokens[i - 1]?.text ?? "");
  return arePlain && (!/^[A-Z]\w/.test(name) || /^(Length|Count)$/.test(name)) && !tokens.some(declaresIt);
}

/** The first name of a value that the grammar could take for a type, as in `(a.b[i]) - 1`. */
function valueLikeType(tokens: Token[], start: number, end: number): Token | undefined {
  const textAt = (i: number) => tokens[i]?.text ?? "";
  const opensRank = (i: number) => textAt(i) === "[" && /^[\],]$/.test(textAt(i + 1));
  if (!FOLLOWS_VALUE.test(textAt(end + 1)) || opensRank(end + 1) || TAKES_TYPE.test(textAt(start - 1)))
    return undefined;
  let i = start + 1;
  while (isName(textAt(i)) && /^[.,]$/.test(textAt(i + 1))) i += 2;
  const isTypeLike = isName(textAt(i)) && (i + 1 === end || (textAt(i + 1) === "[" && !opensRank(i + 1)));
  return isTypeLike ? tokens[start + 1] : undefined;
}

/** The first name of a call that has the form of `var (a, (b, c));`. */
function loneArgument(tokens: Token[], start: number, end: number): Token | undefined {
  const callee = tokens[start - 1]?.text ?? "";
  const isCall = (isName(callee) && callee !== "var") || callee === "]" || callee === ">";
  if (!isCall || !/^[;,=]$/.test(tokens[end + 1]?.text ?? "")) return undefined;
  const inner = tokens.slice(start + 1, end);
  const isListOfNames = inner.every(
    ({ text }, i) => /^[(),]$/.test(text) || (isName(text) && /^[(,]$/.test(tokens[start + i]!.text)),
  );
  const first = inner.findIndex(({ text }) => isName(text));
  // A name in parentheses of its own may be a cast.
  return isListOfNames && (first === 0 || inner[first + 1]?.text === ",") ? inner[first] : undefined;
}
