import { UNSUPPORTED } from "../../check/compilation.ts";
import type { Position } from "../../ir/definitions.ts";
import { fail } from "../faults.ts";
import { errorNumberOf, unsupportedText } from "./diagnostics.ts";
import type { ErrorKey } from "./rules.ts";

/** Ends the parse with one of javac's syntax errors. */
export function refuse(key: ErrorKey, at: Position, text: string): never {
  fail(errorNumberOf(key), text, at);
}

export function refuseUnsupported(construct: string, at: Position): never {
  fail(UNSUPPORTED, unsupportedText(construct), at);
}
