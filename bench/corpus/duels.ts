import type { Engine, Verdict } from "../../src/engine/verdict.ts";
import { judge } from "../../test/engine/explore/support.ts";
import type { Attempt, Corpus } from "./corpus.ts";

export interface Duel {
  attempt: Attempt;
  verdict: Verdict;
  milliseconds: number;
}

/** The operating system may count CPU time in ticks this long. */
const CPU_TICK_MS = 4;

/** Elapsed time, but no more than the process's CPU time, so that other work on the machine counts for little. */
export function timed<T>(work: () => T): { value: T; milliseconds: number } {
  const [start, before] = [performance.now(), process.cpuUsage()];
  const value = work();
  const { user, system } = process.cpuUsage(before);
  return { value, milliseconds: Math.min(performance.now() - start, (user + system) / 1000 + CPU_TICK_MS) };
}

/** Level by level, so that each secret is studied once, in the time of its first duel. */
export function runDuels(engine: Engine, { secrets, attempts }: Corpus): Duel[] {
  return [...secrets].flatMap(([level, secret]) => {
    const own = attempts.filter((attempt) => attempt.level === level);
    if (own.length > 0) console.error(`${level}: ${own.length} programs`);
    return own.map((attempt) => {
      const { value, milliseconds } = timed(() => judge(attempt.source, secret, engine));
      return { attempt, verdict: value, milliseconds };
    });
  });
}

export const isWin = ({ verdict }: Duel): boolean => verdict.kind === "TestCases" && verdict.hasWon;
export const isProved = ({ verdict }: Duel): boolean => verdict.kind === "TestCases" && verdict.confidence === "proved";
export const isAccepted = ({ attempt }: Duel): boolean => attempt.pexRating !== null;

export function describe({ verdict }: Duel): string {
  switch (verdict.kind) {
    case "TestCases": {
      const [row] = verdict.testCases;
      if (verdict.hasWon) return `won, ${verdict.confidence}, rated ${verdict.rating}`;
      return `${row?.status}: ${row?.values?.join(" | ")}${row?.status === "Inconclusive" ? `: ${row.message}` : ""}`;
    }
    case "CompilationError":
      return verdict.errors.map(
        ({ errorNumber, line, errorText }) => `${errorNumber} on line ${line}: ${errorText}`,
      )[0]!;
    default:
      return JSON.stringify(verdict);
  }
}
