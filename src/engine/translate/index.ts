import { type Compilation, UNSUPPORTED } from "../check/compilation.ts";
import type { Position, Program } from "../ir/definitions.ts";
import type { CompilationError, Language, Source, Translation } from "../verdict.ts";
import type { Dialect } from "./dialect.ts";
import { Untranslatable } from "./refusal.ts";
import { csharpDialect } from "./to-csharp/index.ts";
import { javaDialect } from "./to-java/index.ts";
import { printUnit } from "./unit.ts";

const TARGETS: Record<Language, { name: string; dialect: (program: Program) => Dialect; documentationUrl: string }> = {
  CSharp: { name: "C#", dialect: csharpDialect, documentationUrl: "https://learn.microsoft.com/dotnet/csharp/" },
  Java: { name: "Java", dialect: javaDialect, documentationUrl: "https://docs.oracle.com/javase/specs/jls/se17/html/" },
};

function refusal(to: Language, why: string, at: Position = { line: 1, column: 1 }): CompilationError {
  const { name, documentationUrl } = TARGETS[to];
  const errorText = `This program cannot be translated to ${name}: ${why}`;
  return {
    kind: "CompilationError",
    documentationUrl,
    errors: [{ errorNumber: UNSUPPORTED, errorDocumentationUrl: documentationUrl, errorText, ...at }],
  };
}

export function translate(compile: (source: Source) => Compilation, source: Source, to: Language): Translation {
  const compiled = compile(source);
  if (compiled.kind === "CompilationError") return compiled;
  if (compiled.kind === "BadDependency") {
    return refusal(to, `it uses ${compiled.referencedTypes.join(", ")}, outside the sandbox.`);
  }
  if (source.language === to) return { kind: "Translated", program: source };
  try {
    const program = { language: to, text: printUnit(compiled.program, TARGETS[to].dialect(compiled.program)) };
    // The languages differ in more rules than the printers know; what does not compile is never handed out.
    const check = compile(program);
    if (check.kind === "Compiled") return { kind: "Translated", program };
    const fault = check.kind === "CompilationError" ? check.errors[0]!.errorText : check.referencedTypes.join(", ");
    return refusal(to, `its direct translation is not valid there. ${fault}`);
  } catch (error) {
    if (!(error instanceof Untranslatable)) throw error;
    return refusal(to, `we have no equivalent for ${error.message}.`, error.at);
  }
}
