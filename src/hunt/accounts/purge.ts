import { and, eq, inArray, isNotNull, lte, sql } from "drizzle-orm";
import type { Database } from "../../platform/db.ts";
import {
  allowances,
  explorations,
  levels,
  players,
  programs,
  progress,
  runs,
  universes,
  userPrograms,
  users,
} from "../../platform/schema/hunt.ts";
import { ADDRESS_PREFIX } from "./allowances.ts";

/** Keeps one job well inside the 1,000 queries of an invocation. The next job takes the rest. */
const USERS_PER_JOB = 50;

function removeUser(db: Database, userId: string) {
  const owned = db.select({ id: universes.id }).from(universes).where(eq(universes.ownerId, userId));
  const heldAlone = sql`(
    select mine.program_id from ${userPrograms} mine where mine.user_id = ${userId} and not exists (
      select 1 from ${userPrograms} other where other.program_id = mine.program_id and other.user_id <> ${userId}))`;
  return db.batch([
    db
      .delete(progress)
      .where(
        sql`(user_id, universe_id) in (select user_id, universe_id from ${players} where ${inArray(players.universeId, owned)})`,
      ),
    db.delete(players).where(inArray(players.universeId, owned)),
    db.delete(levels).where(inArray(levels.universeId, owned)),
    db.delete(universes).where(eq(universes.ownerId, userId)),
    db.delete(progress).where(eq(progress.userId, userId)),
    db.delete(players).where(eq(players.userId, userId)),
    db.delete(explorations).where(eq(explorations.userId, userId)),
    db.delete(runs).where(inArray(runs.programId, heldAlone)),
    db.delete(programs).where(inArray(programs.id, heldAlone)),
    db.delete(userPrograms).where(eq(userPrograms.userId, userId)),
    db.delete(allowances).where(eq(allowances.subject, userId)),
    db.delete(users).where(eq(users.id, userId)),
  ]);
}

/** Removes closed accounts whose tokens have all expired, with everything that only they held. */
export async function purgeClosedAccounts(db: Database, now: number): Promise<number> {
  const due = await db
    .select({ id: users.id })
    .from(users)
    .where(and(isNotNull(users.closedAt), lte(users.tokensExpireAt, now)))
    .limit(USERS_PER_JOB);
  for (const { id } of due) await removeUser(db, id);
  return due.length;
}

export async function forgetAddresses(db: Database, now: number): Promise<void> {
  const ofAddress = sql`${allowances.subject} between ${ADDRESS_PREFIX} and ${`${ADDRESS_PREFIX}z`}`;
  await db.delete(allowances).where(and(ofAddress, lte(allowances.resetsAt, now)));
}
