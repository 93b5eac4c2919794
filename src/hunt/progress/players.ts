import { and, desc, eq, lt, or, sql } from "drizzle-orm";
import type { Database } from "../../platform/db.ts";
import { levels, players, progress, universes } from "../../platform/schema/hunt.ts";
import { accountId, type User } from "../accounts/account.ts";
import { describeScore } from "../accounts/profile.ts";
import { type Cursor, pageOf } from "../paging.ts";
import { assertStarted, assertVisible } from "../universes/access.ts";
import { type Level, scheduleOf } from "../universes/universe.ts";
import { incoming, overwrite } from "../upsert.ts";
import { phaseOf, winsToUnlock } from "./rules.ts";

const progressKey = [progress.userId, progress.universeId, progress.levelId];

export function findPlayer(db: Database, userId: string, universeId: string) {
  return db
    .select()
    .from(players)
    .where(and(eq(players.userId, userId), eq(players.universeId, universeId)))
    .get();
}

export function visit(db: Database, user: User, universeId: string, now: number) {
  const { lastAccessAt } = players;
  return db
    .insert(players)
    .values({ userId: accountId(user), universeId, startedAt: now, lastAccessAt: now })
    .onConflictDoUpdate({
      target: [players.userId, players.universeId],
      set: overwrite({ lastAccessAt }),
      setWhere: lt(lastAccessAt, incoming(lastAccessAt)),
    });
}

function insertProgress(db: Database, user: User, level: Level, now: number, first: { attempts?: 1; hints?: 1 }) {
  const { id: levelId, universeId } = level;
  return db.insert(progress).values({ userId: accountId(user), universeId, levelId, startedAt: now, ...first });
}

export function startLevel(db: Database, user: User, level: Level, now: number) {
  return insertProgress(db, user, level, now, {}).onConflictDoNothing().returning();
}

export function countAttempt(db: Database, user: User, level: Level, now: number) {
  return insertProgress(db, user, level, now, { attempts: 1 }).onConflictDoUpdate({
    target: progressKey,
    set: { attempts: sql`${progress.attempts} + 1` },
  });
}

/** Returns no row if every hint is revealed already. The level must have one. */
export function countHint(db: Database, user: User, level: Level, now: number) {
  return insertProgress(db, user, level, now, { hints: 1 })
    .onConflictDoUpdate({
      target: progressKey,
      set: { hints: sql`${progress.hints} + 1` },
      setWhere: lt(progress.hints, level.hints.length),
    })
    .returning();
}

/** An attempt `counts` if its world is unlocked and the universe is open. Any other is practice. */
export async function findLevelToDuel(db: Database, user: User, levelId: string, now: number) {
  const winsBefore = sql<number>`(
    select count(*) from ${levels} prior cross join ${progress} p
      on p.user_id = ${user.id} and p.universe_id = prior.universe_id and p.level_id = prior.id
    where prior.universe_id = ${levels.universeId} and prior.world = ${levels.world} - 1 and p.rating > 0)`;
  const found = await db
    .select({ level: levels, universe: universes, winsBefore })
    .from(levels)
    .innerJoin(universes, eq(universes.id, levels.universeId))
    .where(eq(levels.id, levelId))
    .get();
  if (!found) return undefined;
  const { level, universe } = found;
  assertVisible(user, universe);
  assertStarted(universe, now);
  const unlocked = found.winsBefore >= winsToUnlock(universe.worlds, level.world);
  return { level, counts: unlocked && phaseOf(universe, now) === "open" };
}

/** The most recently entered first. */
export async function listUserUniverses(db: Database, user: User, count: number, after?: Cursor) {
  const rows = await db
    .select({ player: players, universe: universes })
    .from(players)
    .innerJoin(universes, eq(universes.id, players.universeId))
    .where(
      and(
        eq(players.userId, user.id),
        or(eq(universes.hidden, false), eq(universes.ownerId, user.id)),
        after && sql`(${players.startedAt}, ${players.universeId}) < (${after.key}, ${after.id})`,
      ),
    )
    .orderBy(desc(players.startedAt), desc(players.universeId))
    .limit(count + 1);
  const { items, continuation } = pageOf(rows, count, ({ player }) => ({
    key: player.startedAt,
    id: player.universeId,
  }));
  const userUniverses = items.map(({ player, universe }) => ({
    id: universe.id,
    name: universe.name,
    logoMenuUrl: universe.logoMenuUrl ?? "",
    logoSplashUrl: universe.logoSplashUrl ?? "",
    ...scheduleOf(universe),
    started: player.startedAt,
    lastAccess: player.lastAccessAt,
    ...describeScore(universe, player),
  }));
  return { continuation, userUniverses };
}
