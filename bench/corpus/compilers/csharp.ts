import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Engine } from "../../../src/engine/verdict.ts";
import { type Attempt, type Corpus, cached, digest, type Measure } from "../corpus.ts";

/** Null for a program that compiles. */
type FirstError = { line: number; code: string } | null;

/** mcs keeps memory from one compilation to the next, so a process is given only so many. */
const FILES_PER_PROCESS = 150;

function compileWithMcs(texts: string[]): FirstError[] {
  const folder = mkdtempSync(join(tmpdir(), "quarry-mcs-"));
  const run = (command: string, ...args: string[]) => execFileSync(command, args, { cwd: folder, encoding: "utf8" });
  try {
    run("mcs", "-t:library", "-out:Pex.dll", join(import.meta.dirname, "../Pex.cs"));
    run("mcs", "-out:CompileEach.exe", join(import.meta.dirname, "CompileEach.cs"));
    for (const [i, text] of texts.entries()) writeFileSync(join(folder, `${i}.cs`), text);
    const files = texts.map((_, i) => `${i}.cs`);
    const lines: string[] = [];
    while (files.length > 0) {
      const output = run("mono", "CompileEach.exe", "Pex.dll", ...files.splice(0, FILES_PER_PROCESS));
      lines.push(...output.split("\n").slice(0, -1));
    }
    return lines.map((line) => (line === "ok" ? null : { line: Number.parseInt(line, 10), code: line.split(" ")[1]! }));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const firstErrorsOfMcs = (texts: string[]) => cached("mcs", texts, digest, compileWithMcs);

const describe = (error: FirstError) => (error ? `${error.code} on line ${error.line}` : "compiles");

export function measureCSharp(engine: Pick<Engine, "check">, corpus: Corpus): Measure[] {
  const attempts = corpus.attempts.filter((attempt) => attempt.source.language === "CSharp");
  const expected = firstErrorsOfMcs(attempts.map((attempt) => attempt.source.text));
  const verdicts = attempts.map((attempt: Attempt, i) => {
    const refusal = engine.check(attempt.source);
    const first = refusal?.kind === "CompilationError" ? refusal.errors[0] : undefined;
    const ours: FirstError = first ? { line: first.line, code: first.errorNumber } : null;
    const theirs = expected[i] ?? null;
    return {
      attempt,
      ours,
      theirs,
      detail: `mcs: ${describe(theirs)}; we: ${describe(ours)} ${first?.errorText ?? ""}`,
    };
  });

  type Compared = (typeof verdicts)[number];
  function measure(name: string, target: number, among: Compared[], agrees: (each: Compared) => boolean): Measure {
    const disagreements = among.filter((each) => !agrees(each));
    return { name, target, total: among.length, passed: among.length - disagreements.length, disagreements };
  }
  const refused = verdicts.filter(({ ours, theirs }) => ours && theirs);
  return [
    measure("C#: compiles-or-not agrees with mcs", 0.99, verdicts, ({ ours, theirs }) => !ours === !theirs),
    measure("C#: first error on mcs's line", 0.9, refused, ({ ours, theirs }) => ours?.line === theirs?.line),
    measure("C#: first error has mcs's code", 0, refused, ({ ours, theirs }) => ours?.code === theirs?.code),
  ];
}
