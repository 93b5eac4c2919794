export interface Token {
  text: string;
  start: number;
  end: number;
}

export const KEYWORDS: ReadonlySet<string> = new Set(
  `abstract as base bool break byte case catch char checked class const continue decimal default delegate do double
  else enum event explicit extern false finally fixed float for foreach goto if implicit in int interface internal is
  lock long namespace new null object operator out override params private protected public readonly ref return sbyte
  sealed short sizeof stackalloc static string struct switch this throw true try typeof uint ulong unchecked unsafe
  ushort using virtual void volatile while`.split(/\s+/),
);

export const isWord = (text = "") => /^@?[\p{L}_]/u.test(text);
export const isName = (text = "") => isWord(text) && !KEYWORDS.has(text);
export const isTypeKeyword = (text = "") =>
  /^(bool|s?byte|char|decimal|double|float|u?int|u?long|u?short|object|string|void)$/.test(text);

const COMMENT = String.raw`//.*|/\*[\s\S]*?\*/`;
const INTERPOLATED = String.raw`\$@?"(?!"")|@\$"|\$@"`;
const QUOTED = String.raw`@"(?:[^"]|"")*"?|"""[\s\S]*?"""+|"(?:\\.|[^"\\\r\n])*"?|'(?:\\.|[^'\\\r\n])*'?`;
const WORD = String.raw`\d+\.\d+\w*|@?[\p{L}\p{N}\p{M}_]+`;
// `>>` stays two tokens, since it may close two lists of types.
const SYMBOL = String.raw`/\*[\s\S]*|=>|\+\+|--|&&|\|\||<<=?|\?\?=?|\.\.|::|[-+*/%&|^!=<>]=|\S`;
const TOKEN = new RegExp(String.raw`\s*(?:(${COMMENT})|(${INTERPOLATED})|(${QUOTED}|${WORD}|${SYMBOL}))`, "uy");
const PLAIN_TEXT = /(?:\\.|\{\{|[^"\\{\r\n])*["{]?/y;
const VERBATIM_TEXT = /(?:""|\{\{|[^"{])*["{]?/y;
const FORMAT = /[^}"]*\}?/y;

/** A hole of an interpolated string that is being read, and how many brackets are open within it. */
interface Hole {
  text: RegExp;
  depth: number;
}

/** Leaves comments out. Each stretch of an interpolated string's text is one token; the code in its holes is split. */
export function tokensOf(source: string): Token[] {
  const tokens: Token[] = [];
  const holes: Hole[] = [];
  let offset = 0;

  function skip(pattern: RegExp): void {
    pattern.lastIndex = offset;
    pattern.test(source);
    offset = pattern.lastIndex;
  }
  for (;;) {
    TOKEN.lastIndex = offset;
    const [, comment, opening, other] = TOKEN.exec(source) ?? [];
    const text = comment ?? opening ?? other;
    if (text === undefined) return tokens;
    offset = TOKEN.lastIndex;
    const start = offset - text.length;
    const hole = holes.at(-1);
    const endsHole = hole?.depth === 0 && (text === "}" || text === ":");
    if (opening || endsHole) {
      if (text === ":") skip(FORMAT);
      const pattern = endsHole ? holes.pop()!.text : text.includes("@") ? VERBATIM_TEXT : PLAIN_TEXT;
      skip(pattern);
      if (source[offset - 1] === "{") holes.push({ text: pattern, depth: 0 });
    } else if (hole) {
      hole.depth += Number(/^[([{]$/.test(text)) - Number(/^[)\]}]$/.test(text));
    }
    if (comment === undefined) tokens.push({ text: source.slice(start, offset), start, end: offset });
  }
}
