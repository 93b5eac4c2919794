import { copyTree } from "../concrete.ts";
import { Fault } from "../faults.ts";
import type { Parsers } from "../parsers.ts";
import { refuseLongRuns } from "../runs.ts";
import { readUnit } from "./classes.ts";
import { Diagnosis } from "./diagnose.ts";
import type { JavaDiagnostics } from "./diagnostics.ts";
import { maskPatterns } from "./patterns.ts";
import { maskLiterals, tokensOf, withoutUnicodeEscapes } from "./tokens.ts";
import type { CompilationUnit } from "./tree.ts";

function readValid(parsers: Parsers, masked: string, text: string): CompilationUnit | undefined {
  const root = parsers.parseValid("Java", masked, (tree) => copyTree(tree, text));
  return root && readUnit(root);
}

function parse(parsers: Parsers, text: string): CompilationUnit {
  const tokens = tokensOf(text);
  refuseLongRuns(text, tokens);
  const masked = maskLiterals(maskPatterns(text, tokens), tokens);
  const unit = readValid(parsers, masked, text);
  if (unit) return unit;
  const diagnosis = new Diagnosis(text);
  try {
    return diagnosis.run(tokens, parsers.findStall("Java", masked));
  } catch (fault) {
    // Tree-sitter accepts more than javac, so reading what came before may throw an earlier fault.
    readValid(parsers, diagnosis.wholeStatementsOf(masked), diagnosis.wholeStatementsOf(text));
    throw fault;
  }
}

/** Undefined once the first syntax error is reported. */
export function parseJava(parsers: Parsers, source: string, diagnostics: JavaDiagnostics): CompilationUnit | undefined {
  try {
    return parse(parsers, withoutUnicodeEscapes(source.replace(/\r\n?/g, "\n").replace(/^\uFEFF/, "")));
  } catch (fault) {
    if (!(fault instanceof Fault) || fault.detail.kind !== "error") throw fault;
    diagnostics.add(fault.detail.code, fault.detail.at, fault.detail.text);
    return undefined;
  }
}
