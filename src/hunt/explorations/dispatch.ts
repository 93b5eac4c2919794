import { and, eq, gt, inArray, isNotNull, lte, min, or, sql } from "drizzle-orm";
import { type Database, database } from "../../platform/db.ts";
import type { Env } from "../../platform/env.ts";
import { ApiError } from "../../platform/errors.ts";
import { logError } from "../../platform/log.ts";
import { runs } from "../../platform/schema/hunt.ts";
import { BACKLOG_RETRY_SECONDS } from "../limits.ts";
import { nowSeconds } from "../time.ts";

/**
 * D1 is the record of what is pending, and a message only says "look at this run". So a message may be lost,
 * late or repeated: a run that nobody has taken up or reported on for this long is simply sent again.
 */
export const PATIENCE_SECONDS = 12;

/** The most that one `sendBatch` takes. */
const MESSAGES_PER_SEND = 100;

export interface RunMessage {
  runId: string;
}

export function overloaded(fields?: Record<string, unknown>): ApiError {
  return new ApiError(503, `Too many explorations are waiting. Try again in ${BACKLOG_RETRY_SECONDS} s.`, {
    headers: { "Retry-After": String(BACKLOG_RETRY_SECONDS) },
    fields,
  });
}

/** A failure is only logged: the runs are stored, and fall due. */
export async function enqueue(env: Env, runIds: string[]): Promise<void> {
  try {
    await env.EXPLORATIONS.sendBatch(runIds.map((runId) => ({ body: { runId } satisfies RunMessage })));
  } catch (error) {
    logError("queue send failed", error, { runs: runIds.length });
  }
}

/** Naming the states lets SQLite seek in the index of pending runs. */
const isPending = and(inArray(runs.state, ["queued", "running"]), isNotNull(runs.dueAt));

function lostRuns(db: Database, now: number) {
  // While a consumer is at work on an older run, a waiting one is behind it in the queue rather than lost.
  const oldestAtWork = db
    .select({ queuedAt: min(runs.queuedAt) })
    .from(runs)
    .where(and(eq(runs.state, "running"), gt(runs.dueAt, now)));
  const notBehindOne = sql`${runs.queuedAt} < coalesce(${oldestAtWork}, ${now + 1})`;
  return db
    .select({ id: runs.id })
    .from(runs)
    .where(and(isPending, lte(runs.dueAt, now), or(eq(runs.state, "running"), notBehindOne)))
    .limit(MESSAGES_PER_SEND);
}

/** Makes every pending run due at once. */
export async function presumeAllLost(db: Database, now: number): Promise<void> {
  await db.update(runs).set({ dueAt: now }).where(isPending);
}

/** Sends again the runs whose message or consumer is lost. Returns whether there may be more. */
export async function resendLostRuns(env: Env): Promise<boolean> {
  const db = database(env);
  const now = nowSeconds();
  const lost = await db
    .update(runs)
    .set({ state: "queued", queuedAt: now, dueAt: now + PATIENCE_SECONDS })
    .where(inArray(runs.id, lostRuns(db, now)))
    .returning({ id: runs.id });
  const runIds = lost.map(({ id }) => id);
  if (runIds.length > 0) await enqueue(env, runIds);
  return runIds.length === MESSAGES_PER_SEND;
}
