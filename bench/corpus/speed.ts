import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { LANGUAGES, type Language } from "../../src/engine/verdict.ts";
import { type Duel, isWin } from "./duels.ts";

const BASELINE_RUNS = 5;
const MAX_MILLISECONDS = 15_000;

const BASELINES: Record<Language, { file: string; text: string; commands: string[][] }> = {
  CSharp: {
    file: "Program.cs",
    text: "class Program { static int Puzzle(int x) { return x; } static void Main() { System.Console.Write(Puzzle(1)); } }",
    commands: [
      ["mcs", "Program.cs"],
      ["mono", "Program.exe"],
    ],
  },
  Java: {
    file: "Program.java",
    text: "class Program { static int Puzzle(int x) { return x; } public static void main(String[] a) { System.out.print(Puzzle(1)); } }",
    commands: [
      ["javac", "Program.java"],
      ["java", "Program"],
    ],
  },
};

export function percentile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))] ?? 0;
}

/** The quickest of a few times to compile and run one small program, which is the hardest baseline to beat. */
function baseline(language: Language): number {
  const { file, text, commands } = BASELINES[language];
  const folder = mkdtempSync(join(tmpdir(), "quarry-baseline-"));
  writeFileSync(join(folder, file), text);
  const times = Array.from({ length: BASELINE_RUNS }, () => {
    const start = performance.now();
    for (const [command, ...args] of commands) execFileSync(command!, args, { cwd: folder });
    return performance.now() - start;
  });
  rmSync(folder, { recursive: true });
  return Math.min(...times);
}

export interface Limit {
  name: string;
  measured: string;
  target: string;
  isMet: boolean;
}

export function measureSpeed(duels: Duel[]): Limit[] {
  const slowest = percentile(
    duels.map(({ milliseconds }) => milliseconds),
    1,
  );
  const ratios = LANGUAGES.flatMap((language) => {
    const own = duels.filter(({ attempt }) => attempt.source.language === language);
    if (own.length === 0) return [];
    const base = baseline(language);
    const ratio = (name: string, among: Duel[], share: number, limit: number): Limit => {
      const time = percentile(
        among.map(({ milliseconds }) => milliseconds),
        share,
      );
      const measured = `${(time / base).toFixed(3)}x (${time.toFixed(1)} of ${base.toFixed(0)} ms)`;
      return { name: `${language}: ${name}`, measured, target: `${limit}x`, isMet: time <= limit * base };
    };
    return [
      ratio("median verdict", own, 0.5, 1 / 20),
      ratio("median win", own.filter(isWin), 0.5, 1),
      ratio("99th percentile", own, 0.99, 5),
    ];
  });
  return [...ratios, timeLimit("Slowest exploration", slowest)];
}

export function timeLimit(name: string, milliseconds: number): Limit {
  const seconds = (time: number) => `${(time / 1000).toFixed(1)} s`;
  return {
    name,
    measured: seconds(milliseconds),
    target: seconds(MAX_MILLISECONDS),
    isMet: milliseconds < MAX_MILLISECONDS,
  };
}
