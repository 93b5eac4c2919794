import { MAX_REPORTED_ERRORS, TOO_COMPLEX, UNSUPPORTED } from "../../check/compilation.ts";
import type { Position } from "../../ir/definitions.ts";
import type { CompilationError, CompilerError } from "../../verdict.ts";
import { type ErrorKey, RULES } from "./rules.ts";

const KEY_PREFIX = "compiler.err.";
const SPECIFICATION = "https://docs.oracle.com/javase/specs/jls/se17/html/";

export const errorNumberOf = (key: ErrorKey): string => KEY_PREFIX + key;
export const unsupportedText = (construct: string): string =>
  `This is valid Java, but Quarry does not support ${construct}.`;

function documentationOf(errorNumber: string): string {
  const key = errorNumber.slice(KEY_PREFIX.length);
  const [section] = Object.entries<readonly string[]>(RULES).find(([, keys]) => keys.includes(key)) ?? [];
  return section ? `${SPECIFICATION}jls-${section.split(".")[0]}.html#jls-${section}` : SPECIFICATION;
}

/** The errors of one compilation, in the order in which javac would find them. */
export class JavaDiagnostics {
  private readonly errors: CompilerError[] = [];

  get isEmpty(): boolean {
    return this.errors.length === 0;
  }

  /** Like javac, it keeps only the first error at each place. */
  add(errorNumber: string, { line, column }: Position, errorText: string): void {
    const isRepeat = this.errors.some((error) => error.line === line && error.column === column);
    if (isRepeat || this.errors.length >= MAX_REPORTED_ERRORS) return;
    this.errors.push({ errorNumber, errorDocumentationUrl: documentationOf(errorNumber), errorText, line, column });
  }

  error(key: ErrorKey, at: Position, text: string): void {
    this.add(errorNumberOf(key), at, text);
  }

  unsupported(at: Position, construct: string): void {
    this.add(UNSUPPORTED, at, unsupportedText(construct));
  }

  tooComplex(at: Position, reason: string): void {
    this.add(TOO_COMPLEX, at, `The program is too complex to compile: ${reason}.`);
  }

  toCompilationError(): CompilationError {
    return { kind: "CompilationError", documentationUrl: SPECIFICATION, errors: this.errors };
  }
}
