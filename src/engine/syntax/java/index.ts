import { copyTree } from "../concrete.ts";
import { Fault } from "../faults.ts";
import type { Parsers } from "../parsers.ts";
import { readUnit } from "./classes.ts";
import { Diagnosis } from "./diagnose.ts";
import type { JavaDiagnostics } from "./diagnostics.ts";
import type { CompilationUnit } from "./tree.ts";

function readValid(parsers: Parsers, text: string): CompilationUnit | undefined {
  const root = parsers.parseValid("Java", text, (tree) => copyTree(tree, text));
  return root && readUnit(root);
}

function refuseInvalid(parsers: Parsers, text: string): never {
  const diagnosis = new Diagnosis(text);
  try {
    return diagnosis.run(parsers.findStall("Java", text));
  } catch (fault) {
    // Tree-sitter accepts more than javac, so reading what came before may throw an earlier fault.
    readValid(parsers, diagnosis.textBefore);
    throw fault;
  }
}

/** Undefined once the first syntax error is reported. */
export function parseJava(parsers: Parsers, source: string, diagnostics: JavaDiagnostics): CompilationUnit | undefined {
  const text = source.replace(/\r\n?/g, "\n").replace(/^\uFEFF/, "");
  try {
    return readValid(parsers, text) ?? refuseInvalid(parsers, text);
  } catch (fault) {
    if (!(fault instanceof Fault) || fault.detail.kind !== "error") throw fault;
    diagnostics.add(fault.detail.code, fault.detail.at, fault.detail.text);
    return undefined;
  }
}
