// Runs programs under mono and java, many to a process.
//
// A job is one line: a source file, a file of cases and a limit, separated by tabs. A case is one line: the arguments
// as whole numbers (an array or string is its length, or -1 for null, then its elements), a tab, and the expected
// result. The reply is one line: `uncompiled`, or `index:result` for each unexpected result, up to the limit.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Language, Source } from "../../../src/engine/verdict.ts";
import { CACHE_FOLDER, cached, digest } from "../corpus.ts";

export type Argument = number | boolean | null | Argument[];

export interface RealCase {
  input: Argument[];
  expected: string;
}

export interface Job {
  source: Source;
  cases: RealCase[];
  limit: number;
}

/** Results by the index of their case, or null if the real compiler refuses the program. */
export type Surprises = Map<number, string> | null;

/** The result of a call that ran out of time, stack or memory. */
export const UNFINISHED = "unfinished";
export const ASSUMPTION_FAILED = "assumption failed";

const FOLDER = join(CACHE_FOLDER, "runs");
/** Neither runtime gives back the memory of a program that it has loaded. */
const JOBS_PER_PROCESS = 200;
const PROCESS_TIMEOUT_MS = 300_000;
const EXTENSIONS: Record<Language, string> = { CSharp: "cs", Java: "java" };
const COMMANDS: Record<Language, string[]> = {
  CSharp: ["mono", "RunEach.exe"],
  Java: ["java", "-Xmx512m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", join(import.meta.dirname, "RunEach.java")],
};

function encode(argument: Argument): string {
  if (Array.isArray(argument)) return [argument.length, ...argument.map(encode)].join(" ");
  return String(Number(argument ?? -1));
}

function store(text: string, extension: string): string {
  const path = join(FOLDER, `p${digest(text)}.${extension}`);
  if (!existsSync(path)) writeFileSync(path, text);
  return path;
}

function buildHarness(): void {
  const mcs = (...args: string[]) => execFileSync("mcs", args, { cwd: FOLDER });
  mcs("-t:library", "-out:Pex.dll", join(import.meta.dirname, "../Pex.cs"));
  mcs("-out:RunEach.exe", join(import.meta.dirname, "RunEach.cs"));
}

function execute(language: Language, jobs: string[]): string[] {
  if (language === "CSharp") buildHarness();
  const [command, ...args] = COMMANDS[language];
  const { stdout } = spawnSync(command!, [...args, store(jobs.join("\n"), "jobs")], {
    cwd: FOLDER,
    encoding: "utf8",
    env: { ...process.env, MONO_GC_PARAMS: "max-heap-size=512m" },
    maxBuffer: Infinity,
    timeout: PROCESS_TIMEOUT_MS,
  });
  const replies = stdout.split("\n").slice(0, -1);
  const whole = replies.filter((line) => /^(uncompiled$|\d+:|$)/.test(line)).slice(0, jobs.length);
  if (whole.length === jobs.length) return whole;
  // The next job brought the process down, as mono's stack overflows do.
  const rest = jobs.slice(whole.length + 1);
  return [...whole, `0:${UNFINISHED}`, ...(rest.length > 0 ? execute(language, rest) : [])];
}

export function runReally(language: Language, jobs: Job[]): Surprises[] {
  mkdirSync(FOLDER, { recursive: true });
  const files = new Map<RealCase[], string>();
  const lines = jobs.map(({ source, cases, limit }) => {
    const write = ({ input, expected }: RealCase) => `${input.map(encode).join(" ")}\t${expected}`;
    if (!files.has(cases)) files.set(cases, store(cases.map(write).join("\n"), "cases"));
    return [store(source.text, EXTENSIONS[language]), files.get(cases), limit].join("\t");
  });
  const harness = readFileSync(join(import.meta.dirname, `RunEach.${EXTENSIONS[language]}`), "utf8");
  const replies = cached(`runs-${digest(harness)}`, lines, digest, (missing) => {
    const fresh: string[] = [];
    while (fresh.length < missing.length) {
      fresh.push(...execute(language, missing.slice(fresh.length, fresh.length + JOBS_PER_PROCESS)));
    }
    return fresh;
  });
  return replies.map((reply) => {
    if (reply === "uncompiled") return null;
    const entries = reply === "" ? [] : reply.split("\t");
    return new Map(entries.map((entry) => [Number.parseInt(entry, 10), entry.slice(entry.indexOf(":") + 1)]));
  });
}

/** The real result of each input, or null if the program does not compile. */
export function realResults(
  language: Language,
  calls: { source: Source; inputs: Argument[][] }[],
): (string[] | null)[] {
  const jobs = calls.map(({ source, inputs }) => ({
    source,
    cases: inputs.map((input) => ({ input, expected: "" })),
    limit: inputs.length,
  }));
  return runReally(language, jobs).map(
    (results, i) => results && calls[i]!.inputs.map((_, index) => results.get(index) ?? UNFINISHED),
  );
}
