import { and, eq, inArray, isNotNull, lte, or, sql } from "drizzle-orm";
import type { Progress, Source, Verdict } from "../../engine/verdict.ts";
import { type Database, database } from "../../platform/db.ts";
import type { Env } from "../../platform/env.ts";
import { logError, logInfo } from "../../platform/log.ts";
import { programs, runs } from "../../platform/schema/hunt.ts";
import { loadEngine, pause } from "../engine.ts";
import { creditWins, settleAttempts } from "../progress/scoring.ts";
import { nowSeconds } from "../time.ts";
import { PATIENCE_SECONDS, type RunMessage } from "./dispatch.ts";
import { packResult, type RunResult } from "./result.ts";

/** A run that has outlived this many consumers is taken to be what kills them. */
export const MAX_TRIES = 5;

const RETRY_DELAY_SECONDS = 1;
const PUBLISH_AFTER_MS = 200;
/** Deployed, the clock stands still during CPU work, so slices are counted as well. */
const PUBLISH_AFTER_SLICES = 50;

const stillPending = (runId: string) => and(eq(runs.id, runId), isNotNull(runs.dueAt));

/** Undefined if the run is over, or another consumer is at work on it. */
async function claim(db: Database, runId: string) {
  const now = nowSeconds();
  const ofRun = sql`(select program_id from ${runs} where id = ${runId} union select secret_id from ${runs} where id = ${runId})`;
  const [[run], sources] = await db.batch([
    db
      .update(runs)
      .set({
        state: "running",
        tries: sql`${runs.tries} + 1`,
        dueAt: now + PATIENCE_SECONDS,
        result: packResult({ kind: "Compiling" }),
      })
      .where(and(stillPending(runId), or(eq(runs.state, "queued"), lte(runs.dueAt, now))))
      .returning({ programId: runs.programId, secretId: runs.secretId, tries: runs.tries }),
    db.select().from(programs).where(inArray(programs.id, ofRun)),
  ]);
  if (!run) return undefined;
  const [program, secret] = [run.programId, run.secretId].map((id) => sources.find((source) => source.id === id));
  return { tries: run.tries, program, secret, secretIsGone: run.secretId !== null && !secret };
}

/** The verdict and the scores that follow from it are one batch. An abandoned run is tried afresh when resubmitted. */
async function finish(db: Database, runId: string, state: "done" | "abandoned", result: RunResult): Promise<void> {
  const rating = result.kind === "TestCases" && result.hasWon ? (result.rating ?? 1) : 0;
  await db.batch([
    db
      .update(runs)
      .set({ state, dueAt: null, rating, result: packResult(result) })
      .where(stillPending(runId)),
    ...(rating > 0 ? creditWins(db, runId, nowSeconds()) : [settleAttempts(db, runId)]),
  ]);
}

/** Also renews this consumer's claim. */
async function publish(db: Database, runId: string, progress: Progress): Promise<void> {
  await db
    .update(runs)
    .set({ state: "running", dueAt: nowSeconds() + PATIENCE_SECONDS, result: packResult(progress) })
    .where(stillPending(runId));
}

async function explore(db: Database, runId: string, program: Source, secret?: Source): Promise<Verdict> {
  const work = (await loadEngine()).explore(program, secret);
  let published = { at: Date.now(), slice: 0 };
  for (let slice = 1; ; slice++) {
    const step = work.next();
    if (step.done) return step.value;
    if (Date.now() - published.at >= PUBLISH_AFTER_MS || slice - published.slice >= PUBLISH_AFTER_SLICES) {
      await publish(db, runId, step.value);
      published = { at: Date.now(), slice };
    } else if (step.value.kind === "TestCases") {
      await pause();
    }
  }
}

async function carryOut(db: Database, runId: string): Promise<void> {
  const run = await claim(db, runId);
  if (!run) return;
  if (!run.program || run.secretIsGone) return finish(db, runId, "abandoned", { kind: "Canceled" });
  if (run.tries > MAX_TRIES) {
    const exception = `The exploration was interrupted ${MAX_TRIES} times. Submit it again to retry.`;
    return finish(db, runId, "abandoned", { kind: "InternalError", exception });
  }
  try {
    const verdict = await explore(db, runId, run.program, run.secret);
    const failed = verdict.kind === "InternalError";
    if (failed) logInfo("engine failed", { runId });
    await finish(db, runId, failed ? "abandoned" : "done", verdict);
  } catch (error) {
    // Giving up the claim lets the redelivered message take it at once.
    await db.update(runs).set({ state: "queued" }).where(stillPending(runId));
    throw error;
  }
}

/** Serves the dead-letter queue too: a message there is one more prompt, and MAX_TRIES ends a hopeless run. */
export async function consumeExplorations(batch: MessageBatch, env: Env): Promise<void> {
  for (const message of batch.messages) {
    const runId = String((message.body as RunMessage | null)?.runId);
    try {
      await carryOut(database(env), runId);
      message.ack();
    } catch (error) {
      logError("exploration failed", error, { runId, queue: batch.queue });
      message.retry({ delaySeconds: RETRY_DELAY_SECONDS });
    }
  }
}
