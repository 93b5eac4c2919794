import { copyTree } from "../concrete.ts";
import type { Parsers } from "../parsers.ts";
import { readNamespace } from "./classes.ts";
import { diagnose } from "./diagnose.ts";
import { preprocess } from "./preprocessor.ts";
import type { NamespaceSyntax } from "./tree.ts";

/** Throws a Fault at the first syntax error. */
export function parseCSharp(parsers: Parsers, source: string): NamespaceSyntax {
  const text = preprocess(source.replace(/\r(?!\n)/g, "\n"));
  const root = parsers.parseValid("CSharp", text, (tree) => copyTree(tree, text));
  return root ? readNamespace([], root.parts) : diagnose(text, parsers.findStall("CSharp", text));
}
