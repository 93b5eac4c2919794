import { copyTree } from "../concrete.ts";
import type { Parsers } from "../parsers.ts";
import { refuseLongRuns } from "../runs.ts";
import { readNamespace } from "./classes.ts";
import { diagnose } from "./diagnose.ts";
import { disambiguate } from "./disambiguate.ts";
import { preprocess } from "./preprocessor.ts";
import { asBrackets, tokensOf } from "./tokens.ts";
import type { NamespaceSyntax } from "./tree.ts";

/** Throws a Fault at the first syntax error. */
export function parseCSharp(parsers: Parsers, source: string): NamespaceSyntax {
  const text = preprocess(source.replace(/\r(?!\n)/g, "\n"));
  const tokens = tokensOf(text);
  refuseLongRuns(text, tokens.flatMap(asBrackets));
  const masked = disambiguate(text, tokens);
  const root = parsers.parseValid("CSharp", masked, (tree) => copyTree(tree, text));
  return root ? readNamespace([], root.parts) : diagnose(text, tokens, parsers.findStall("CSharp", masked));
}
