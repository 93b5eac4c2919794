import { and, eq, getTableColumns, isNull, type SQL, sql } from "drizzle-orm";
import type { SQLiteColumn, SQLiteTable } from "drizzle-orm/sqlite-core";
import type { Database } from "../../platform/db.ts";
import { explorations, players, progress, universes, userPrograms, users } from "../../platform/schema/hunt.ts";
import { earliest, recomputePlayers } from "../progress/scoring.ts";
import { nowSeconds } from "../time.ts";
import { incoming } from "../upsert.ts";
import { accountId, type User } from "./account.ts";

const larger = (column: SQLiteColumn): SQL => sql`max(${column}, ${incoming(column)})`;
const earlier = (column: SQLiteColumn): SQL => earliest(column, incoming(column));

function copyRows<Table extends SQLiteTable & { userId: SQLiteColumn }>(
  db: Database,
  table: Table,
  from: string,
  to: SQL,
) {
  const columns = Object.values(getTableColumns(table)).map((column) => (column === table.userId ? to : column));
  return db
    .insert(table)
    .select(sql`select ${sql.join(columns, sql`, `)} from ${table} where ${table.userId} = ${from}`);
}

/**
 * Moves everything from an anonymous account to a regular one, in one batch. Returns false if it had been merged
 * already: the first statement then changes nothing, and the rest find no rows to move.
 */
export async function mergeAccounts(db: Database, from: User, into: User): Promise<boolean> {
  const now = nowSeconds();
  const heir = accountId(from);
  const [claimed] = await db.batch([
    db
      .update(users)
      .set({ mergedInto: into.id, closedAt: now })
      .where(and(eq(users.id, from.id), isNull(users.mergedInto)))
      .returning({ id: users.id }),
    db
      .update(users)
      .set({ settings: sql`json_patch(${JSON.stringify(from.settings ?? {})}, coalesce(${users.settings}, '{}'))` })
      .where(eq(users.id, heir)),
    db.update(users).set({ settings: null }).where(eq(users.id, from.id)),
    db.update(explorations).set({ userId: heir }).where(eq(explorations.userId, from.id)),
    db.update(universes).set({ ownerId: heir }).where(eq(universes.ownerId, from.id)),
    copyRows(db, userPrograms, from.id, heir).onConflictDoNothing(),
    copyRows(db, progress, from.id, heir).onConflictDoUpdate({
      target: [progress.userId, progress.universeId, progress.levelId],
      set: {
        attempts: sql`${progress.attempts} + ${incoming(progress.attempts)}`,
        hints: larger(progress.hints),
        rating: larger(progress.rating),
        timesScored: larger(progress.timesScored),
        startedAt: earlier(progress.startedAt),
        wonAt: earlier(progress.wonAt),
        ratedTwoAt: earlier(progress.ratedTwoAt),
        ratedThreeAt: earlier(progress.ratedThreeAt),
      },
    }),
    copyRows(db, players, from.id, heir).onConflictDoUpdate({
      target: [players.userId, players.universeId],
      set: { startedAt: earlier(players.startedAt), lastAccessAt: larger(players.lastAccessAt) },
    }),
    db.delete(userPrograms).where(eq(userPrograms.userId, from.id)),
    db.delete(progress).where(eq(progress.userId, from.id)),
    db.delete(players).where(eq(players.userId, from.id)),
    recomputePlayers(db, sql`select user_id, universe_id from ${players} where user_id = ${into.id}`, now),
  ]);
  return claimed.length > 0;
}
