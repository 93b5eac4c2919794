import { LANGUAGES } from "../../../src/engine/verdict.ts";
import type { Attempt, Corpus } from "../corpus.ts";
import type { Duel } from "../duels.ts";
import { asHarnessPrints, parseCell } from "./literals.ts";
import { ASSUMPTION_FAILED, realResults, UNFINISHED } from "./runtimes.ts";

export interface Replay {
  attempt: Attempt;
  /** The input is valid, and the real programs differ on it. */
  isConfirmed: boolean;
  /** Both results are the very ones in our row. */
  isExact: boolean;
  detail: string;
}

/** The Java exceptions that are the same kind as one of .NET's. */
const SAME_KIND =
  /^(IndexOutOfRange\w+ \w*IndexOutOfBounds\w+|NullReference\w+ NullPointer\w+|DivideByZero\w+ Arithmetic\w+)$/;

/** Replays every failure row. A Java program that only our leniencies let compile cannot be replayed. */
export function replayFailures(secrets: Corpus["secrets"], duels: Duel[]): Replay[] {
  const failures = duels.flatMap(({ attempt, verdict }) => {
    const rows = verdict.kind === "TestCases" ? verdict.testCases.filter(({ status }) => status === "Failure") : [];
    const cells = rows.map(({ values }) => values!);
    return rows.length > 0 ? { attempt, cells, inputs: cells.map((row) => row.slice(0, -2).map(parseCell)) } : [];
  });
  return LANGUAGES.flatMap((language) => {
    const own = failures.filter(({ attempt }) => attempt.source.language === language);
    const players = realResults(
      language,
      own.map(({ attempt, inputs }) => ({ source: attempt.source, inputs })),
    );
    const answers = realResults(
      "CSharp",
      own.map(({ attempt, inputs }) => ({ source: secrets.get(attempt.level)!, inputs })),
    );
    return own.flatMap(({ attempt, cells }, i) =>
      (players[i] ?? []).map((actual, row) => compare(attempt, cells[row]!, answers[i]![row]!, actual)),
    );
  });
}

function compare(attempt: Attempt, cells: string[], expected: string, actual: string): Replay {
  const isValid = expected !== ASSUMPTION_FAILED && expected !== UNFINISHED;
  const [ourExpected, ourActual] = cells.slice(-2);
  const matches = (ours: string, real: string) => ours.endsWith("...") || asHarnessPrints(ours) === real;
  return {
    attempt,
    isConfirmed: isValid && actual !== expected && !SAME_KIND.test(`${expected} ${actual}`),
    isExact: matches(ourExpected!, expected) && matches(ourActual!, actual),
    detail: `our row: ${cells.join(" | ")}; really: ${expected} | ${actual}`,
  };
}
