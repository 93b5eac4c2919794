import { runToEnd } from "../../../src/cli/hunt/local.ts";
import { createEngine } from "../../../src/engine/index.ts";
import type { Engine, Source, Verdict } from "../../../src/engine/verdict.ts";
import { wasm } from "../support.ts";

export const engine = await createEngine(wasm);

const USINGS = "using System; using System.Collections.Generic; using System.Linq; using System.Text;";

/** A program from its members, the first of which is made public and static. */
export const cs = (members: string): Source => ({
  language: "CSharp",
  text: `${USINGS} public class Program { public static ${members} }`,
});

export const java = (members: string): Source => ({
  language: "Java",
  text: `import java.util.*; public class Program { public static ${members} }`,
});

export function judge(program: Source, secret?: Source, by: Engine = engine): Verdict {
  return runToEnd(by.explore(program, secret));
}
