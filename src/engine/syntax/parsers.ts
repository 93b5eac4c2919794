import { Language as Grammar, type Node, Parser, type Tree } from "web-tree-sitter";
import type { Language } from "../verdict.ts";
import { lineStartsOf } from "./positions.ts";

/** Compiled ahead of time, since a Worker may not compile Wasm as it runs. */
export interface ParserModules {
  runtime: WebAssembly.Module;
  csharp: WebAssembly.Module;
  java: WebAssembly.Module;
}

/** Where a text stops being the beginning of any program. A compiler's first syntax error is there too. */
export interface Stall {
  /** Just past the last token that fitted. */
  offset: number;
  /** A token that would let the parser go on. */
  missing?: string;
  /** The offsets before which it took the next word as a name; tree-sitter does so even with keywords. */
  names: number[];
}

export interface Parsers {
  /** The tree is freed when `read` returns, so no node may outlive it. */
  parse<T>(language: Language, text: string, read: (root: Node) => T): T;
  /** As `parse`, but spends no time on recovering from a syntax error: it gives undefined. */
  parseValid<T>(language: Language, text: string, read: (root: Node) => T): T | undefined;
  findStall(language: Language, text: string): Stall;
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
    parse: (language, text, read) => readTree(parserFor(language).parse(text)!, read),
    parseValid(language, text, read) {
      const tree = parseUntilError(parserFor(language), text);
      return tree ? readTree(tree, (root) => (root.hasError ? undefined : read(root))) : undefined;
    },
    findStall: (language, text) => findStall(parserFor(language), text),
  };
}

function readTree<T>(tree: Tree, read: (root: Node) => T): T {
  try {
    return read(tree.rootNode);
  } finally {
    tree.delete();
  }
}

function parseUntilError(parser: Parser, text: string, isDone = () => false): Tree | null {
  const tree = parser.parse(text, null, { progressCallback: (state) => state.hasError || isDone() });
  if (!tree) parser.reset();
  return tree;
}

const STEP = /^process version:\d+, version_count:(\d+), state:\d+, row:(\d+), col:(\d+)/;

/** The tree shows where recovery put the blame, which may be lines away; only the log shows where parsing stopped. */
function findStall(parser: Parser, text: string): Stall {
  const lineStarts = lineStartsOf(text);
  const stall: Stall = { offset: 0, names: [] };
  let offset = 0;
  let isOnlyReading = true;
  let isRecovering = false;
  let isDone = false;
  parser.setLogger((message, isLex) => {
    if (isLex || isDone) return;
    const step = STEP.exec(message);
    if (isRecovering) {
      stall.missing ??= /^recover_with_missing symbol:(.+), state/.exec(message)?.[1];
      isDone = step !== null;
    } else if (step) {
      // Columns count the bytes of UTF-16.
      offset = lineStarts[Number(step[2])]! + Number(step[3]) / 2;
      isOnlyReading = step[1] === "1";
    } else if (/^lexed_lookahead sym:_?identifier/.test(message)) {
      if (isOnlyReading) stall.names.push(offset);
    } else if (message.startsWith("detect_error")) {
      stall.offset = Math.max(stall.offset, offset);
    } else {
      isRecovering = message.startsWith("resume version");
    }
  });
  try {
    parseUntilError(parser, text, () => isDone)?.delete();
  } finally {
    parser.setLogger(null);
  }
  return stall;
}
