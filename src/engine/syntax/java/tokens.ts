export interface Token {
  text: string;
  start: number;
  end: number;
}

// A literal or comment that is never closed is matched as far as it goes.
const COMMENT = String.raw`//[^\n]*|/\*[\s\S]*?(?:\*/|$)`;
const QUOTED = String.raw`"""(?:\\[\s\S]?|[^\\])*?(?:"""|$)|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?`;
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
