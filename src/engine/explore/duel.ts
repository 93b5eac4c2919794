import type { Table, TestCase } from "../verdict.ts";
import { keyOf } from "./inputs/shapes.ts";
import { rate } from "./rating.ts";
import { Referee, type Trial } from "./referee.ts";
import type { Secret } from "./secret.ts";
import { runEveryInput, runMutants, runPaths, runSamples, runThresholds, type SearchStage } from "./stages.ts";
import type { Subject } from "./subject.ts";
import { showing, unwonTable } from "./table/progress.ts";
import { columnNames, rowFor } from "./table/rows.ts";

/** Up to this many inputs, running them all is quicker than solving. */
const QUICKLY_ENUMERATED = 12_000;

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
  const rowOf = ({ input, run, answer }: Trial) => rowFor(player.entry, input, run, answer);
  const table = (testCases: TestCase[]) => unwonTable(columnNames(player.entry, true), testCases);

  for (const [i, next] of secret.rows.entries()) {
    if (referee.isOutOfPatience && i >= secret.hinted.length) break;
    rows.set(keyOf(next.input), rowOf(referee.test(next)));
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
    rows.delete(keyOf(loss.input));
    return table([rowOf(loss), ...rows.values()]);
  }
  return {
    ...soFar,
    hasWon: true,
    confidence: isProved && referee.isRepeatable ? "proved" : "tested",
    rating: rate(player.entry.program, secret.subject.entry.program),
  };
}
