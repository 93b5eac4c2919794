import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Engine } from "../../engine/verdict.ts";
import { ApiError } from "../../platform/errors.ts";
import { decodeText } from "../../platform/text.ts";
import { CliError } from "../shared/output.ts";

export const EXIT_NO = 1;

export async function loadEngine(): Promise<Engine> {
  const { resolve } = createRequire(import.meta.url);
  const compile = (path: string) => WebAssembly.compile(readFileSync(resolve(path)));
  const [{ createEngine }, runtime, csharp, java] = await Promise.all([
    import("../../engine/index.ts"),
    compile("web-tree-sitter/web-tree-sitter.wasm"),
    compile("tree-sitter-c-sharp/tree-sitter-c_sharp.wasm"),
    compile("tree-sitter-java/tree-sitter-java.wasm"),
  ]);
  return createEngine({ runtime, csharp, java });
}

export function readTextFile(path: string, encoding?: string): string {
  try {
    return decodeText(readFileSync(path), encoding);
  } catch (error) {
    if (error instanceof ApiError) throw new CliError(`${path}: ${error.message}`);
    // Reading a folder fails without naming it.
    throw Object.assign(error as Error, { path });
  }
}

export function runToEnd<Step, Result>(work: Generator<Step, Result, void>, onStep?: (step: Step) => void): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    onStep?.(step.value);
  }
}
