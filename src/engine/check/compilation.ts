import type { Program } from "../ir/definitions.ts";
import type { CompilationError } from "../verdict.ts";

/** What each front end makes of a source text. */
export type Compilation =
  { kind: "Compiled"; program: Program } | CompilationError | { kind: "BadDependency"; referencedTypes: string[] };

/** The `errorNumber` of valid code that we cannot run; its text names the construct. */
export const UNSUPPORTED = "QUARRY_UNSUPPORTED";

/** The `errorNumber` of a program that is past one of the limits below. */
export const TOO_COMPLEX = "QUARRY_TOO_COMPLEX";

/** Later phases recurse over the tree, so its depth is bounded before they see it. */
export const MAX_SYNTAX_DEPTH = 250;
export const MAX_REPORTED_ERRORS = 20;
