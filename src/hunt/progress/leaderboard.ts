import { and, eq, isNotNull, sql } from "drizzle-orm";
import type { Database } from "../../platform/db.ts";
import { counts, players, users } from "../../platform/schema/hunt.ts";
import { describeUser } from "../accounts/profile.ts";
import { type Cursor, pageOf } from "../paging.ts";
import { nowSeconds } from "../time.ts";
import { scheduleOf, type Universe } from "../universes/universe.ts";
import { ageLeaderboards } from "./scoring.ts";

/** The scheduled job does most of the ageing; a reader does the little that has fallen due since. */
const PLAYERS_AGED_BY_A_READER = 500;

export async function readLeaderboard(db: Database, universe: Universe, count: number, after?: Cursor) {
  const now = nowSeconds();
  await ageLeaderboards(db, now, PLAYERS_AGED_BY_A_READER);
  const rows = await db
    .select({ player: players, settings: users.settings })
    .from(players)
    .innerJoin(users, eq(users.id, players.userId))
    .where(
      and(
        eq(players.universeId, universe.id),
        isNotNull(players.standing),
        after && sql`(${players.standing}, ${players.userId}) > (${after.key}, ${after.id})`,
      ),
    )
    .orderBy(players.standing, players.userId)
    .limit(count + 1);
  const { items, continuation } = pageOf(rows, count, ({ player }) => ({ key: player.standing!, id: player.userId }));
  return {
    continuation,
    users: items.map(({ player, settings }) => ({
      ...describeUser({ id: player.userId, settings }, universe, player, now),
      recentScore: player.recentScore,
    })),
    ...scheduleOf(universe),
    now,
    statistics: { users: universe.visitors, usersWhoScored: universe.scorers, scored: universe.timesScored },
  };
}

export async function readStatistics(db: Database) {
  const row = (await db.select().from(counts).where(eq(counts.id, 1)).get())!;
  return {
    users: row.users,
    userPrograms: row.userPrograms,
    userExplorations: row.explorations,
    programs: row.programs,
    explorations: row.runs,
    pendingExplorations: row.pendingRuns,
  };
}
