import { Language as Grammar, type Node, Parser } from "web-tree-sitter";
import type { Language } from "../verdict.ts";

/** Compiled ahead of time, since a Worker may not compile Wasm as it runs. */
export interface ParserModules {
  runtime: WebAssembly.Module;
  csharp: WebAssembly.Module;
  java: WebAssembly.Module;
}

export interface Parsers {
  /** The tree is freed when `read` returns, so no node may outlive it. */
  parse<T>(language: Language, text: string, read: (root: Node) => T): T;
}

export async function loadParsers(wasm: ParserModules): Promise<Parsers> {
  await Parser.init({
    locateFile: (name: string) => name,
    instantiateWasm(imports: WebAssembly.Imports, done: (...made: [WebAssembly.Instance, WebAssembly.Module]) => void) {
      const instance = new WebAssembly.Instance(wasm.runtime, imports);
      done(instance, wasm.runtime);
      return instance.exports;
    },
  });

  const parsers = new Map<Language, Parser>();
  function parserFor(language: Language): Parser {
    let parser = parsers.get(language);
    if (!parser) {
      parser = new Parser().setLanguage(Grammar.loadSync(language === "CSharp" ? wasm.csharp : wasm.java));
      parsers.set(language, parser);
    }
    return parser;
  }

  return {
    parse(language, text, read) {
      const tree = parserFor(language).parse(text)!;
      try {
        return read(tree.rootNode);
      } finally {
        tree.delete();
      }
    },
  };
}
