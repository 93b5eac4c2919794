import { LANGUAGES } from "../../src/engine/verdict.ts";
import type { Attempt, Corpus, Measure } from "./corpus.ts";
import { type Duel, describe, isAccepted, isProved, isWin } from "./duels.ts";
import { replayFailures } from "./runtimes/replay.ts";
import { wrongUnderMono } from "./runtimes/truth.ts";

function measure<Item extends { attempt: Attempt }>(
  name: string,
  target: number,
  among: Item[],
  passes: (item: Item) => boolean,
  detail: (item: Item) => string,
): Measure {
  const disagreements = among
    .filter((item) => !passes(item))
    .map((item) => ({ attempt: item.attempt, detail: detail(item) }));
  return { name, target, total: among.length, passed: among.length - disagreements.length, disagreements };
}

/** What can be measured with no real compiler. */
export function measureVerdicts(duels: Duel[]): Measure[] {
  const accepted = duels.filter(isAccepted);
  const wins = duels.filter(isWin);
  const isCompiled = ({ verdict }: Duel) => verdict.kind === "TestCases";
  const isRatedAlike = ({ verdict, attempt }: Duel) =>
    verdict.kind === "TestCases" && verdict.rating === attempt.pexRating;
  const isConclusive = ({ verdict }: Duel) =>
    verdict.kind !== "TestCases" || verdict.testCases[0]?.status !== "Inconclusive";
  return [
    ...LANGUAGES.map((language) => {
      const own = accepted.filter(({ attempt }) => attempt.source.language === language);
      return measure(`${language}: accepted by Pex, and we compile`, 0.995, own, isCompiled, describe);
    }),
    measure("No InternalError", 1, duels, ({ verdict }) => verdict.kind !== "InternalError", describe),
    measure("Wins that are proved", 0.5, wins, isProved, describe),
    measure(
      "Wins rated as Pex rated them",
      0.7,
      wins.filter(isAccepted),
      isRatedAlike,
      (duel) => `Pex: ${duel.attempt.pexRating}; ${describe(duel)}`,
    ),
    measure("Accepted by Pex, and not inconclusive here", 0, accepted, isConclusive, describe),
  ];
}

/** Our verdicts beside what mono and java do with the same programs. */
export function measureAgainstRuntimes({ secrets }: Corpus, duels: Duel[]): Measure[] {
  // A program that reaches outside the sandbox is never really run.
  const harmless = duels.filter(({ verdict }) => verdict.kind !== "BadDependency").map(({ attempt }) => attempt);
  const byTesting = wrongUnderMono(secrets, harmless);
  const replays = replayFailures(secrets, duels);
  const byReplay = new Set(replays.filter(({ isConfirmed }) => isConfirmed).map(({ attempt }) => attempt));
  const tested = duels.filter(({ attempt }) => byTesting.has(attempt));
  const csharp = duels.filter(({ attempt }) => attempt.source.language === "CSharp");
  const falseWins = csharp.filter(
    (duel) => isAccepted(duel) && (byTesting.has(duel.attempt) || byReplay.has(duel.attempt)),
  );
  const replayed = new Set(replays.map(({ attempt }) => attempt));
  const failing = duels.filter(
    ({ verdict }) => verdict.kind === "TestCases" && verdict.testCases[0]?.status === "Failure",
  );
  const isRefused = (duel: Duel) => !isWin(duel);
  const missed = (duel: Duel) => `${describe(duel)}; under mono ${byTesting.get(duel.attempt)}`;
  return [
    measure(
      "Refused by Pex, wrong under mono, and we refuse",
      0.999,
      tested.filter((duel) => !isAccepted(duel)),
      isRefused,
      missed,
    ),
    measure("Pex's false wins in C# that we refute", 1, falseWins, isRefused, missed),
    measure("Failing programs that could be replayed", 0, failing, ({ attempt }) => replayed.has(attempt), describe),
    measure(
      "Failure rows that mono or java confirms",
      1,
      replays,
      ({ isConfirmed }) => isConfirmed,
      ({ detail }) => detail,
    ),
    measure(
      "Failure rows whose results are exactly the real ones",
      0,
      replays,
      ({ isExact }) => isExact,
      ({ detail }) => detail,
    ),
  ];
}
