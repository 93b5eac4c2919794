import type { ClassDefinition } from "../../ir/definitions.ts";
import { dotnetLibrary } from "../../library/dotnet/index.ts";
import { parseCSharp } from "../../syntax/csharp/index.ts";
import { type Fault, tooComplex } from "../../syntax/faults.ts";
import type { Parsers } from "../../syntax/parsers.ts";
import type { CompilerError } from "../../verdict.ts";
import { type Compilation, MAX_REPORTED_ERRORS } from "../compilation.ts";
import { checkProgram } from "./declarations/index.ts";
import { Abandoned, Unit } from "./unit.ts";

const MESSAGES_URL = "https://learn.microsoft.com/dotnet/csharp/language-reference/compiler-messages/";

/** The address that Microsoft's own compiler gives for each of its codes. */
function documentationOf(code: string): string {
  return code.startsWith("CS")
    ? `https://msdn.microsoft.com/query/roslyn.query?appId=roslyn&k=k(${code})`
    : MESSAGES_URL;
}

function refusalFor(faults: Fault[]): Compilation {
  const details = faults.map((fault) => fault.detail);
  const errors = new Map<string, CompilerError>();
  for (const { code, text, at } of details.filter((detail) => detail.kind === "error")) {
    const error = { errorNumber: code, errorDocumentationUrl: documentationOf(code), errorText: text, ...at };
    errors.set(`${at.line} ${text}`, errors.get(`${at.line} ${text}`) ?? error);
  }
  const referencedTypes = [...new Set(details.flatMap((detail) => (detail.kind === "forbidden" ? detail.name : [])))];
  if (referencedTypes.length > 0) return { kind: "BadDependency", referencedTypes };
  return {
    kind: "CompilationError",
    documentationUrl: MESSAGES_URL,
    errors: [...errors.values()].slice(0, MAX_REPORTED_ERRORS),
  };
}

function check(unit: Unit, parsers: Parsers, text: string): ClassDefinition[] {
  try {
    return checkProgram(unit, parseCSharp(parsers, text));
  } catch (thrown) {
    if (thrown instanceof Abandoned) throw thrown.fault;
    // The tree's depth is bounded, but a chain of constants or of inferred types can still outgrow the stack.
    if (thrown instanceof RangeError) tooComplex("too much depends on too much else", { line: 1, column: 1 });
    throw thrown;
  }
}

export function compileCSharp(parsers: Parsers, text: string): Compilation {
  const library = dotnetLibrary();
  const unit = new Unit(library);
  const classes = unit.attempt(() => check(unit, parsers, text));
  return classes && unit.faults.length === 0
    ? { kind: "Compiled", program: { library, classes } }
    : refusalFor(unit.faults);
}
