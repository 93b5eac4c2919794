export interface Token {
  text: string;
  start: number;
  end: number;
}

// A literal or comment that is never closed is matched as far as it goes.
const COMMENT = String.raw`//[^\n]*|/\*[\s\S]*?(?:\*/|$)`;
const QUOTED = String.raw`"""(?:\\[\s\S]?|[^\\])*?(?:"""|$)|"(?:\\[^\n]|[^"\\\n])*"?|'(?:\\[^\n]|[^'\\\n])*'?`;
const NUMBER = String.raw`0[xXbB]\w+|(?:\d[\d_]*(?:\.[\d_]*)?|\.\d[\d_]*)(?:[eE][-+]?\d+)?[lLfFdD]?`;
const WORD = String.raw`[\p{L}_$][\p{L}\p{N}\p{M}_$]*`;
const SYMBOL = String.raw`->|::|\.\.\.|\+\+|--|&&|\|\||<<=?|>>>?=|[-+*/%&|^!=<>]=|[^ \t\n\f]`;
const TOKEN = new RegExp([COMMENT, QUOTED, NUMBER, WORD, SYMBOL].join("|"), "gu");

const isClosedComment = (text: string) =>
  text.startsWith("//") || (text.startsWith("/*") && text.length > 3 && text.endsWith("*/"));

export function tokensOf(text: string): Token[] {
  const matches = [...text.matchAll(TOKEN)].filter(([token]) => !isClosedComment(token));
  return matches.map(({ 0: token, index }) => ({ text: token, start: index, end: index + token.length }));
}

const UNICODE_ESCAPE = /\\\\|\\u+([\da-fA-F]{4})/g;
const ESCAPE_OR_TEXT = new RegExp(`${COMMENT}|${QUOTED}|${UNICODE_ESCAPE.source}`, "g");
/** Characters that may begin or end a literal or a comment. */
const DELIMITER = /["'\\*/\r\n]/;

const characterOf = (code: string) => String.fromCharCode(Number.parseInt(code, 16));

/** Java replaces these escapes before it reads anything else. The harmless ones in literals stay, to keep columns. */
export function withoutUnicodeEscapes(text: string): string {
  if (!text.includes("\\u")) return text;
  return text
    .replace(UNICODE_ESCAPE, (written, code?: string) =>
      code && DELIMITER.test(characterOf(code)) ? characterOf(code).replace("\r", "\n") : written,
    )
    .replace(ESCAPE_OR_TEXT, (written, code?: string) => (code ? characterOf(code) : written));
}

const CLOSED_LITERAL = /^("""|"|')((?:\\[\s\S]|[^\\])*)\1$/;

/**
 * The text for tree-sitter, with every token in its place. Its grammar finds code within some literals and misreads
 * others, so each is blanked, and the text stops at one that has no end.
 */
export function maskLiterals(text: string, tokens: Token[]): string {
  let masked = "";
  for (const { text: token, start } of tokens) {
    const isQuoted = /^["']/.test(token);
    if (!isQuoted && !token.startsWith("0_")) continue;
    masked += text.slice(masked.length, start);
    const [, quote, content] = CLOSED_LITERAL.exec(token) ?? [];
    if (isQuoted && !quote) return `${masked}'`;
    masked += quote ? quote + content!.replace(/[^\n]/g, " ") + quote : token.replaceAll("_", "0");
  }
  return masked + text.slice(masked.length);
}
