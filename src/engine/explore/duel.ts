import type { Table, TestCase } from "../verdict.ts";
import { keyOf } from "./inputs/shapes.ts";
import { Meter } from "./limits.ts";
import { rate } from "./rating.ts";
import { Referee } from "./referee.ts";
import type { Secret } from "./secret.ts";
import { runEveryInput, runMutants, runPaths, runSamples, runThresholds, type SearchStage } from "./stages.ts";
import type { Case, Subject } from "./subject.ts";
import { showing, unwonTable } from "./table/progress.ts";
import { columnNames, rowFor } from "./table/rows.ts";

/** Up to this many inputs, running them all is quicker than solving. */
const QUICKLY_ENUMERATED = 12_000;
/** Hinted rows are always shown, but once the player's program has been very slow they get only this many steps. */
const HURRIED_STEPS = 2_000_000;

function stagesFor({ domain }: Secret): SearchStage[] {
  const isQuick = domain !== null && domain.count <= QUICKLY_ENUMERATED;
  return isQuick
    ? [runSamples, runEveryInput, runPaths, runThresholds, runMutants]
    : [runSamples, runPaths, runEveryInput, runThresholds, runMutants];
}

/** Yields the table so far between stages. */
export function* duel(player: Subject, secret: Secret): Generator<Table, Table, void> {
  const referee = new Referee(player, secret.subject);
  const rows = new Map<string, TestCase>();
  const meter = new Meter("rows");
  const rowOf = (trial: Case, maxSteps?: number) => {
    const { run } = referee.test(trial, { meter, maxSteps, keepOutput: true });
    return rowFor(player.entry, trial.input, run, trial.answer);
  };
  const table = (testCases: TestCase[]) => unwonTable(columnNames(player.entry, true), testCases);

  for (const [i, trial] of secret.rows.entries()) {
    const isHurried = referee.isOutOfPatience || meter.isSpent;
    if (isHurried && i >= secret.hinted.length) break;
    rows.set(keyOf(trial.input), rowOf(trial, isHurried ? HURRIED_STEPS : undefined));
  }
  const soFar = table([...rows.values()]);
  if (!referee.isDecided) yield soFar;
  let isProved = false;
  for (const stage of stagesFor(secret)) {
    if (isProved || referee.isDecided) break;
    isProved = yield* showing(soFar, stage(referee, secret));
    // Later stages are costly, and could only change the way in which the duel is lost.
    if (referee.isLost) break;
  }

  const loss = referee.smallestLoss();
  if (loss) {
    const key = keyOf(loss.input);
    const first = rows.get(key) ?? rowOf(loss);
    rows.delete(key);
    return table([first, ...rows.values()]);
  }
  return {
    ...soFar,
    hasWon: true,
    confidence: isProved && referee.isRepeatable ? "proved" : "tested",
    rating: rate(player.entry.program, secret.subject.entry.program),
  };
}
