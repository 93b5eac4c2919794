import { compileCSharp } from "./check/csharp/index.ts";
import { compileJava } from "./check/java/index.ts";
import { type Compiler, Explorer } from "./explore/explorer.ts";
import { loadParsers, type ParserModules } from "./syntax/parsers.ts";
import { translate } from "./translate/index.ts";
import type { Engine, Verdict } from "./verdict.ts";

export * from "./verdict.ts";
export { ENGINE_VERSION } from "./version.ts";

export async function createEngine(wasm: ParserModules): Promise<Engine> {
  const parsers = await loadParsers(wasm);
  const compile: Compiler = ({ language, text }) =>
    (language === "CSharp" ? compileCSharp : compileJava)(parsers, text);
  const explorer = new Explorer(compile);
  return {
    *explore(program, secret) {
      try {
        return yield* explorer.explore(program, secret);
      } catch (error) {
        return internalError(error, secret !== undefined);
      }
    },
    check(program) {
      const entry = explorer.load(program);
      return entry.kind === "Entry" ? null : entry;
    },
    losesAtOnce: (program, secret) => explorer.losesAtOnce(program, secret),
    translate: (program, to) => translate(compile, program, to),
  };
}

/** In a duel the message is left out, since it might name something in the secret. The engine's own frames stay. */
function internalError(error: unknown, isDuel: boolean): Verdict {
  if (!(error instanceof Error)) return { kind: "InternalError", exception: "The engine failed." };
  const stack = error.stack ?? "";
  const frames = stack.slice(stack.indexOf(error.message) + error.message.length).match(/^ +at .*/gm) ?? [];
  return { kind: "InternalError", exception: [isDuel ? error.name : String(error), ...frames].join("\n") };
}
