import { eq, sql } from "drizzle-orm";
import { ENGINE_VERSION } from "../../engine/version.ts";
import { type Database, database } from "../../platform/db.ts";
import type { Env } from "../../platform/env.ts";
import { ApiError } from "../../platform/errors.ts";
import { counts, explorations, runs } from "../../platform/schema/hunt.ts";
import { randomToken } from "../../platform/tokens.ts";
import { accountId, type User } from "../accounts/account.ts";
import { spend, type Usage, userAllowance } from "../accounts/allowances.ts";
import { derivedId } from "../ids.ts";
import { MAX_BACKLOG } from "../limits.ts";
import { findProgram, identify, keepPrograms, type StoredProgram } from "../programs/store.ts";
import { countAttempt, findLevelToDuel, visit } from "../progress/players.ts";
import { creditWins } from "../progress/scoring.ts";
import { nowSeconds } from "../time.ts";
import type { Level } from "../universes/universe.ts";
import { enqueue, overloaded, PATIENCE_SECONDS } from "./dispatch.ts";
import type { ExplorationRequest } from "./schemas.ts";
import { type ExplorationRecord, runColumns } from "./status.ts";

interface Challenge {
  id: string;
  secretId: string;
  /** Present if the caller sent the text. */
  program?: StoredProgram;
  /** Present if the attempt counts toward this level. */
  level?: Level;
}

async function resolveProgram(db: Database, user: User, request: ExplorationRequest): Promise<StoredProgram> {
  if (request.program) return identify(request.program);
  const found = await findProgram(db, request.programId!, user.id);
  if (!found?.mayRead) throw new ApiError(403, "programId is not a program that you may read.");
  return found.program;
}

async function resolveChallenge(db: Database, user: User, request: ExplorationRequest, now: number) {
  if (request.challenge) {
    const program = identify(request.challenge);
    return { id: program.id, secretId: program.id, program };
  }
  const id = request.challengeId;
  if (!id) return undefined;
  const found = await findLevelToDuel(db, user, id, now);
  if (found) return { id, secretId: found.level.secretId, level: found.counts ? found.level : undefined };
  if (!(await findProgram(db, id))) throw new ApiError(400, "challengeId is not the id of a level or a program.");
  return { id, secretId: id };
}

/** A pair that is already known adds no work, so it is taken however deep the backlog. */
async function refuseIfOverloaded(db: Database, runId: string): Promise<void> {
  const full = await db
    .select({ id: counts.id })
    .from(counts)
    .where(sql`id = 1 and pending_runs >= ${MAX_BACKLOG} and not exists (select 1 from ${runs} where id = ${runId})`)
    .get();
  if (full) throw overloaded();
}

/** Returns a row only if the run is new, or had been given up on and now gets another go. */
function openRun(db: Database, run: { id: string; programId: string; secretId?: string }, now: number) {
  const waiting = { state: "queued" as const, queuedAt: now, dueAt: now + PATIENCE_SECONDS };
  return db
    .insert(runs)
    .values({ ...run, ...waiting })
    .onConflictDoUpdate({
      target: runs.id,
      set: { ...waiting, tries: 0, result: null },
      setWhere: eq(runs.state, "abandoned"),
    })
    .returning({ id: runs.id });
}

export async function submitExploration(
  env: Env,
  user: User,
  request: ExplorationRequest,
): Promise<{ exploration: ExplorationRecord; usage: Usage }> {
  const db = database(env);
  const now = nowSeconds();
  const program = await resolveProgram(db, user, request);
  const challenge: Challenge | undefined = await resolveChallenge(db, user, request, now);
  const runId = derivedId(ENGINE_VERSION, program.id, challenge?.secretId ?? "");
  await refuseIfOverloaded(db, runId);
  const usage = await spend(db, userAllowance(user, "explorations"));

  const level = challenge?.level;
  const exploration = { id: randomToken(), programId: program.id, challengeId: challenge?.id ?? null };
  const [opened, [run]] = await db.batch([
    openRun(db, { id: runId, programId: program.id, secretId: challenge?.secretId }, now),
    db.select(runColumns).from(runs).where(eq(runs.id, runId)),
    ...keepPrograms(db, accountId(user), challenge?.program ? [program, challenge.program] : [program]),
    db.insert(explorations).values({
      ...exploration,
      userId: accountId(user),
      runId,
      language: program.language,
      mayScore: level ? sql`(select state <> 'done' or rating > 0 from ${runs} where id = ${runId})` : false,
      createdAt: now,
    }),
    ...(level ? [visit(db, user, level.universeId, now), countAttempt(db, user, level, now)] : []),
  ]);
  if (opened.length > 0) await enqueue(env, [runId]);
  if (level && run!.rating > 0) await db.batch(creditWins(db, runId, now));
  return { exploration: { ...exploration, userId: user.id, run: run! }, usage };
}
