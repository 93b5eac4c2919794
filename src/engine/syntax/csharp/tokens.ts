export interface Token {
  text: string;
  start: number;
  end: number;
  /** `open` is a literal or comment that never ends; `stretch`, an interpolated string's text up to a hole or its end. */
  form?: "literal" | "open" | "stretch";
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
const INTERPOLATED = String.raw`\$"(?!"")|@\$"|\$@"`;
const RAW = String.raw`(?<quotes>"{3,})(?!")[\s\S]*?\k<quotes>`;
const LITERAL = String.raw`@"(?:[^"]|"")*"|${RAW}|"(?!"")(?:\\.|[^"\\\r\n])*"|'(?:\\.|[^'\\\r\n])*'`;
const OPEN = String.raw`(?:/\*|@"|""")[\s\S]*|["'].*`;
const WORD = String.raw`\d+\.\d+\w*|@?[\p{L}\p{N}\p{M}_]+`;
// `>>` stays two tokens, since it may close two lists of types.
const SYMBOL = String.raw`=>|\+\+|--|&&|\|\||<<=?|\?\?=?|\.\.|::|[-+*/%&|^!=<>]=|\S`;
const TOKEN = new RegExp(
  String.raw`\s*(?:(${COMMENT})|(${INTERPOLATED})|(${LITERAL})|(${OPEN})|(${WORD}|${SYMBOL}))`,
  "uy",
);
const PLAIN_TEXT = /(?:\\.|\{\{|[^"\\{\r\n])*(["{])?/y;
const VERBATIM_TEXT = /(?:""|\{\{|[^"{])*(["{])?/y;
const FORMAT = /[^}"]*(\})?/y;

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

  /** Gives the character that ended the stretch, if it is the one expected. */
  function skip(pattern: RegExp): string | undefined {
    pattern.lastIndex = offset;
    const [, ending] = pattern.exec(source)!;
    offset = pattern.lastIndex;
    return ending;
  }
  for (;;) {
    TOKEN.lastIndex = offset;
    const [, comment, opening, literal, , open, other] = TOKEN.exec(source) ?? [];
    const text = comment ?? opening ?? literal ?? open ?? other;
    if (text === undefined) return tokens;
    offset = TOKEN.lastIndex;
    const start = offset - text.length;
    const hole = holes.at(-1);
    const endsHole = hole?.depth === 0 && (text === "}" || text === ":");
    let form: Token["form"] = literal ? "literal" : open ? "open" : undefined;
    if (opening || endsHole) {
      const pattern = endsHole ? holes.pop()!.text : text.includes("@") ? VERBATIM_TEXT : PLAIN_TEXT;
      const ending = text !== ":" || skip(FORMAT) ? skip(pattern) : undefined;
      if (ending === "{") holes.push({ text: pattern, depth: 0 });
      form = ending ? "stretch" : "open";
    } else if (hole) {
      hole.depth += Number(/^[([{]$/.test(text)) - Number(/^[)\]}]$/.test(text));
    }
    if (comment === undefined) tokens.push({ text: source.slice(start, offset), start, end: offset, form });
  }
}

/** An interpolated string's holes nest as brackets do, so the comma within one ends nothing outside it. */
export function asBrackets(token: Token): Token[] {
  if (token.form !== "stretch") return [token];
  const brackets = (/^[}:]/.test(token.text) ? ")" : "") + (token.text.endsWith("{") ? "(" : "");
  // From one hole to the next is like a step along a list.
  return [...(brackets === ")(" ? "," : brackets)].map((text) => ({ ...token, text }));
}
