import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Source } from "../../src/engine/verdict.ts";
import { SOLUTIONS } from "../../test/support/hunt/solutions.ts";
import { startServer, temporaryFolder } from "../../test/support/server.ts";
import { readCorpus, sample } from "../corpus/corpus.ts";
import { median, milliseconds, reportRatio } from "../support/measure.ts";
import { Session } from "./session.ts";

const TARGET = 0.3;
const WARM_UP = 10;
const CORPUS_SAMPLE = 200;
const DUELS_PER_BASELINE = 15;
const SMALL_PROGRAM =
  "class P { static int Puzzle(int x) { return x; } static void Main() { System.Console.Write(Puzzle(1)); } }";

export type Workload = AsyncGenerator<{ program: Source; challengeId: string }>;

/** Plays the default universe through: each level's starter, and then a solution. */
export async function* playThrough(player: Session): Workload {
  for (const [index, solutions] of SOLUTIONS.entries()) {
    for (const [position, { challengeId, programId }] of (await player.levels(index)).entries()) {
      yield { challengeId, program: await player.call<Source>("GET", `/api/programs/${programId}`) };
      yield { challengeId, program: solutions[position]! };
    }
  }
}

export async function* realAttempts(player: Session, folder: string): Workload {
  const { secrets, attempts } = readCorpus(folder);
  for (const { source, level } of sample(attempts, CORPUS_SAMPLE)) {
    yield { program: source, challengeId: await player.store(secrets.get(level)!) };
  }
}

function monoBaseline(): () => void {
  const cwd = temporaryFolder();
  writeFileSync(join(cwd, "P.cs"), SMALL_PROGRAM);
  return () => {
    execFileSync("mcs", ["P.cs"], { cwd });
    execFileSync("mono", ["P.exe"], { cwd });
  };
}

/** Every pair is new to the server, and the baseline is taken between duels so that both meet the same load. */
export async function measureLatency(corpus?: string): Promise<void> {
  const compileAndRun = monoBaseline();
  try {
    compileAndRun();
  } catch {
    console.log("POST to verdict: skipped, because its baseline needs mcs and mono.");
    return;
  }
  const server = await startServer();
  try {
    const player = await Session.signUp(server.url);
    const duels: { time: number; won: boolean }[] = [];
    const baselines: number[] = [];
    for await (const { program, challengeId } of corpus ? realAttempts(player, corpus) : playThrough(player)) {
      if (duels.length % DUELS_PER_BASELINE === 0) baselines.push(await milliseconds(compileAndRun));
      const start = performance.now();
      const { hasWon } = await player.duel(program, challengeId);
      duels.push({ time: performance.now() - start, won: hasWon === true });
    }
    const warm = duels.slice(WARM_UP);
    const report = (name: string, among: typeof duels, target?: number) =>
      reportRatio(
        `POST to verdict, median of ${among.length} ${name}`,
        median(among.map(({ time }) => time)),
        median(baselines),
        target,
      );
    report("attempts", warm, TARGET);
    report(
      "that do not win",
      warm.filter(({ won }) => !won),
    );
    report(
      "wins",
      warm.filter(({ won }) => won),
    );
    reportRatio("POST to verdict, first after start-up", duels[0]!.time, median(baselines));
  } finally {
    await server.stop();
  }
}
