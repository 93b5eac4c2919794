import { UNSUPPORTED } from "../../check/compilation.ts";
import type { Position } from "../../ir/definitions.ts";
import { fail } from "../faults.ts";

export function unsupported(construct: string, at: Position): never {
  fail(UNSUPPORTED, `This is valid C#, but Quarry does not support ${construct}.`, at);
}

export const UNSAFE_CODE = "unsafe code";
export const TASKS = "System.Threading.Tasks.Task";
