import { eq, sql } from "drizzle-orm";
import { type Database, database } from "../../platform/db.ts";
import type { Env } from "../../platform/env.ts";
import { counts, explorations, runs } from "../../platform/schema/hunt.ts";
import { MAX_BACKLOG, MAX_WAIT_SECONDS } from "../limits.ts";
import { nowSeconds } from "../time.ts";
import { resendLostRuns } from "./dispatch.ts";
import { unpackResult } from "./result.ts";

export const runColumns = {
  id: runs.id,
  state: runs.state,
  dueAt: runs.dueAt,
  rating: runs.rating,
  result: runs.result,
};

type RunRecord = Pick<typeof runs.$inferSelect, keyof typeof runColumns>;

export interface ExplorationRecord {
  id: string;
  userId: string;
  programId: string;
  challengeId: string | null;
  run: RunRecord;
}

const FIRST_POLL_MS = 10;
const LONGEST_POLL_MS = 1000;
const POLL_GROWTH = 1.3;

export function findExploration(db: Database, id: string) {
  const { userId, programId, challengeId } = explorations;
  const backlogged = sql`(select pending_runs >= ${MAX_BACKLOG} from ${counts} where id = 1)`.mapWith(Boolean);
  return db
    .select({ id: explorations.id, userId, programId, challengeId, run: runColumns, backlogged })
    .from(explorations)
    .innerJoin(runs, eq(runs.id, explorations.runId))
    .where(eq(explorations.id, id))
    .get();
}

export function describeStatus({ id, programId, challengeId, run }: ExplorationRecord) {
  const result = run.result ? unpackResult(run.result) : { kind: "Initializing" as const };
  return { id, programId, challengeId, isComplete: run.dueAt === null, ...result };
}

/** The seconds of a `Prefer: wait=N` header (RFC 7240), as far as we honour them. */
export function preferredWait(prefer: string | undefined): number {
  const seconds = /(?:^|,)\s*wait\s*=\s*"?(\d+)/i.exec(prefer ?? "")?.[1];
  return Math.min(Number(seconds ?? 0), MAX_WAIT_SECONDS);
}

let revivedAt = 0;

/** In a long queue every watcher's run is overdue, so an isolate looks for lost ones only once a second. */
async function reviveIfDue(env: Env, dueAt: number): Promise<void> {
  const now = nowSeconds();
  if (dueAt > now || revivedAt === now) return;
  revivedAt = now;
  await resendLostRuns(env);
}

/**
 * The run once it is over, or as it stands after `seconds`. Watching a run also revives it, because a local
 * server forgets its queue on a restart and fires no cron trigger.
 */
export async function watchRun(env: Env, known: RunRecord, seconds: number): Promise<RunRecord> {
  const deadline = Date.now() + seconds * 1000;
  let run = known;
  for (let delay = FIRST_POLL_MS; run.dueAt !== null; delay = Math.min(delay * POLL_GROWTH, LONGEST_POLL_MS)) {
    await reviveIfDue(env, run.dueAt);
    const left = deadline - Date.now();
    if (left <= 0) break;
    await scheduler.wait(Math.min(delay, left));
    run = (await database(env).select(runColumns).from(runs).where(eq(runs.id, run.id)).get()) ?? run;
  }
  return run;
}
