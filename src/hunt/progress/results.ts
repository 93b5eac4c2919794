import { and, eq, gt, sql } from "drizzle-orm";
import type { CsvCell } from "../../platform/csv.ts";
import type { Database } from "../../platform/db.ts";
import { ApiError } from "../../platform/errors.ts";
import { z } from "../../platform/router.ts";
import { levels, players, progress, users } from "../../platform/schema/hunt.ts";
import { kindOf, type User } from "../accounts/account.ts";
import type { Viewer } from "../accounts/auth.ts";
import { describeScore } from "../accounts/profile.ts";
import { epochField } from "../fields.ts";
import { MAX_RESULT_CELLS } from "../limits.ts";
import { type Cursor, pageOf } from "../paging.ts";
import { isoTime } from "../time.ts";
import { levelsOf } from "../universes/store.ts";
import { levelCount, type Universe } from "../universes/universe.ts";

export const playerSchema = z
  .object({
    userId: z.string(),
    name: z.string().nullable().describe("As the admin gave it; null if the player or the owner is anonymous"),
    rosterKey: z.string().nullable().describe("The roster's id or email; null unless the admin asks"),
    nickname: z.string(),
    score: z.int(),
    rating: z.int(),
    won: z.int(),
    wonLimit: z.int(),
    attempts: z.int(),
    hints: z.int(),
    started: epochField,
    lastAccess: epochField,
    lastScored: epochField.optional(),
    levelScores: z.record(z.string(), z.int()).describe("By level id, for each level tried"),
  })
  .openapi("Player");

const PLAYERS_PER_READ = 1000;

/** Anyone can own a universe, so only a regular owner sees real names, and only the admin sees student ids. */
function identityOf(user: Pick<User, "name" | "rosterKey">, viewer: Viewer) {
  return {
    name: viewer === "admin" || kindOf(viewer) === "regular" ? user.name : null,
    rosterKey: viewer === "admin" ? user.rosterKey : null,
  };
}

export async function listPlayers(db: Database, universe: Universe, viewer: Viewer, count: number, after?: Cursor) {
  const ofPlayer = (value: string) => sql`(
    select ${sql.raw(value)} from ${progress} p cross join ${levels} l on l.id = p.level_id
    where p.user_id = ${players.userId} and p.universe_id = ${players.universeId})`;
  const rows = await db
    .select({
      player: players,
      user: { name: users.name, rosterKey: users.rosterKey, settings: users.settings, id: users.id },
      attempts: ofPlayer("total(p.attempts)").mapWith(Number),
      hints: ofPlayer("total(p.hints)").mapWith(Number),
      levelScores: ofPlayer("json_group_object(l.id, p.rating * l.multiplier) filter (where p.attempts > 0)").mapWith(
        (json): Record<string, number> => JSON.parse(json),
      ),
    })
    .from(players)
    .innerJoin(users, eq(users.id, players.userId))
    .where(and(eq(players.universeId, universe.id), after && gt(players.userId, after.id)))
    .orderBy(players.userId)
    .limit(count + 1);
  const { items, continuation } = pageOf(rows, count, ({ user }) => ({ key: 0, id: user.id }));
  const described = items.map(
    ({ player, user, ...sums }): z.infer<typeof playerSchema> => ({
      userId: user.id,
      ...identityOf(user, viewer),
      nickname: user.settings?.nickname ?? "",
      ...describeScore(universe, player),
      started: player.startedAt,
      lastAccess: player.lastAccessAt,
      ...sums,
    }),
  );
  return { players: described, continuation };
}

const HEADINGS = [
  "user_id",
  "name",
  "roster_key",
  "nickname",
  "score",
  "won",
  "rating",
  "attempts",
  "hints",
  "started",
  "last_scored",
];

/** A row for each player, the best first, with a column for each level's score. */
export async function resultRows(db: Database, universe: Universe, viewer: Viewer): Promise<CsvCell[][]> {
  if (universe.visitors * (HEADINGS.length + levelCount(universe)) > MAX_RESULT_CELLS) {
    throw new ApiError(400, `The results are over ${MAX_RESULT_CELLS} cells. Read them in pages from /players.`);
  }
  const columns = await levelsOf(db, universe.id);
  const rows: { score: number; time: number; cells: CsvCell[] }[] = [];
  for (let after: Cursor | undefined, more = true; more; ) {
    const page = await listPlayers(db, universe, viewer, PLAYERS_PER_READ, after);
    for (const player of page.players) {
      const { userId, name, rosterKey, nickname, score, won, rating, attempts, hints, started, lastScored } = player;
      const times = [isoTime(started), lastScored && isoTime(lastScored)];
      const scores = columns.map(({ id }) => player.levelScores[id]);
      const cells = [userId, name, rosterKey, nickname, score, won, rating, attempts, hints, ...times, ...scores];
      rows.push({ score, time: lastScored ?? started, cells });
      after = { key: 0, id: userId };
    }
    more = page.continuation !== undefined;
  }
  rows.sort((a, b) => b.score - a.score || a.time - b.time);
  const levelHeadings = columns.map(({ world, position }) => `level_${world + 1}_${position + 1}`);
  return [[...HEADINGS, ...levelHeadings], ...rows.map(({ cells }) => cells)];
}
