import { TOO_COMPLEX } from "../check/compilation.ts";
import type { Position } from "../ir/definitions.ts";

/**
 * Abandons the construct at hand. Not an Error, whose stack would cost time in overload resolution. An `echo` only
 * follows from a fault that has been reported.
 */
export class Fault {
  readonly detail:
    | { kind: "error"; code: string; text: string; at: Position }
    | { kind: "forbidden"; name: string }
    | { kind: "echo" };

  constructor(detail: Fault["detail"]) {
    this.detail = detail;
  }
}

export function fail(code: string, text: string, at: Position): never {
  throw new Fault({ kind: "error", code, text, at });
}

export function tooComplex(reason: string, at: Position): never {
  fail(TOO_COMPLEX, `The program is too complex to compile: ${reason}.`, at);
}

export function forbidden(name: string): never {
  throw new Fault({ kind: "forbidden", name });
}

export function echo(): never {
  throw new Fault({ kind: "echo" });
}
