import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Compilation } from "../../src/engine/check/compilation.ts";
import { Machine } from "../../src/engine/run/machine.ts";
import { loadParsers } from "../../src/engine/syntax/parsers.ts";

const require = createRequire(import.meta.url);
const compileModule = (path: string) => new WebAssembly.Module(readFileSync(require.resolve(path)));

export const wasm = {
  runtime: compileModule("web-tree-sitter/web-tree-sitter.wasm"),
  csharp: compileModule("tree-sitter-c-sharp/tree-sitter-c_sharp.wasm"),
  java: compileModule("tree-sitter-java/tree-sitter-java.wasm"),
};
export const parsers = await loadParsers(wasm);

const BUDGET = { steps: 1_000_000, bytes: 10_000_000, depth: 200 };

/** What `Puzzle()` returns, as text; or `throws Name`; or the first error, as `code line:column: sentence`. */
export function outcomeOf(compilation: Compilation): string {
  if (compilation.kind === "BadDependency") return `BadDependency ${compilation.referencedTypes.join(", ")}`;
  if (compilation.kind === "CompilationError") {
    const { errorNumber, line, column, errorText } = compilation.errors[0]!;
    return `${errorNumber} ${line}:${column}: ${errorText}`;
  }
  const { program } = compilation;
  const puzzle = program.classes.flatMap(({ methods }) => methods).find(({ name }) => name === "Puzzle");
  if (!puzzle) return "compiles";
  const { ending } = new Machine(program).run(puzzle, [], { budget: BUDGET });
  if (ending.kind === "returned") return String(ending.value);
  return ending.kind === "threw" ? `throws ${ending.exception.type.definition.name}` : JSON.stringify(ending);
}
