import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { loadParsers } from "../../src/engine/syntax/parsers.ts";

const require = createRequire(import.meta.url);
const compileModule = (path: string) => new WebAssembly.Module(readFileSync(require.resolve(path)));

export const wasm = {
  runtime: compileModule("web-tree-sitter/web-tree-sitter.wasm"),
  csharp: compileModule("tree-sitter-c-sharp/tree-sitter-c_sharp.wasm"),
  java: compileModule("tree-sitter-java/tree-sitter-java.wasm"),
};
export const parsers = await loadParsers(wasm);
