import { and, eq, lte, sql } from "drizzle-orm";
import type { Database } from "../../platform/db.ts";
import { cachedStandings, groups, rescues } from "../../platform/schema/rescue.ts";
import type { GroupScores, Leaderboard, Standing, StandingsOrder } from "../api/contests.ts";
import { isoTime } from "../record.ts";
import { type ContestRow, showContest } from "./contests.ts";
import type { GroupRow } from "./groups.ts";
import type { PageRequest } from "./paging.ts";
import { poolSize, rankedPool } from "./pools.ts";
import { pageOfGroup, statusIs } from "./rescues.ts";
import { hasPassed } from "./schedule.ts";

/**
 * A rank depends on every group's score, so a tally reads every rescue of the contest. The public one is kept for a
 * second for each thousand rescues, which bounds that reading however large the contest and its audience.
 */
const RESCUES_PER_CACHED_SECOND = 1_000;
/** Means that differ only by the order of their sums are ties. */
const DECIMALS = 9;

interface Tally {
  /** How many instances have been completed by any group. */
  contested: number;
  /** The sum of the ranks of a group that has completed none of them. */
  lastPlaces: number;
  /** `placesGained` is how far the group's ranks are, in sum, above those last places. */
  byGroup: Record<string, [completed: number, totalScore: number, placesGained: number]>;
}

const round = (value: number) => Number(value.toFixed(DECIMALS));
const freezeOf = (contest: ContestRow) => (hasPassed(contest.freezeAt) ? contest.freezeAt : null);

async function computeTally(db: Database, contestId: string, until: number | null): Promise<Tally> {
  // A rescue gains a place over the last for each on its instance that scored no more, itself included.
  const rows = await db.all<{ id: string; completed: number; total: number; gained: number; firsts: number }>(sql`
    SELECT group_id AS id, count(*) AS completed, total(score) AS total, sum(gained) AS gained, sum(first) AS firsts
    FROM (
      SELECT group_id, score, count(*) OVER ascending AS gained, row_number() OVER ascending = 1 AS first
      FROM ${rescues}
      WHERE status = 'ended' AND contest_id = ${contestId} AND ended_at <= ${until ?? Number.MAX_SAFE_INTEGER}
      WINDOW ascending AS (PARTITION BY instance_id ORDER BY score)
    )
    GROUP BY group_id`);
  const contested = rows.reduce((sum, row) => sum + row.firsts, 0);
  const lastPlaces = rows.reduce((sum, row) => sum + row.completed, contested);
  const byGroup: Tally["byGroup"] = {};
  for (const { id, completed, total, gained } of rows) byGroup[id] = [completed, total, gained];
  return { contested, lastPlaces, byGroup };
}

async function publicTally(db: Database, { id, revision, endedRescues }: ContestRow, frozenAt: number | null) {
  const now = Date.now();
  const lifetime = Math.floor(endedRescues / RESCUES_PER_CACHED_SECOND) * 1000;
  const ofContest = eq(cachedStandings.contestId, id);
  const [cached] = lifetime > 0 ? await db.select().from(cachedStandings).where(ofContest) : [];
  if (cached?.frozenAt === frozenAt) {
    const isExact = cached.revision === revision;
    // Of the callers who find it expired, one renews it and the rest make do.
    const renew = db
      .update(cachedStandings)
      .set({ expiresAt: now + lifetime })
      .where(and(ofContest, lte(cachedStandings.expiresAt, now)));
    if (isExact || cached.expiresAt > now || (await renew).meta.changes === 0) {
      return { tally: JSON.parse(cached.tally) as Tally, computedAt: isExact ? now : cached.computedAt };
    }
  }
  const tally = await computeTally(db, id, frozenAt);
  if (lifetime > 0) {
    const row = { revision, frozenAt, computedAt: now, expiresAt: Date.now() + lifetime, tally: JSON.stringify(tally) };
    await db
      .insert(cachedStandings)
      .values({ contestId: id, ...row })
      .onConflictDoUpdate({ target: cachedStandings.contestId, set: row });
  }
  return { tally, computedAt: now };
}

/** Lower is better. */
const SORT_KEYS: Record<StandingsOrder, (standing: Standing) => number> = {
  rank: (standing) => standing.average_rank ?? 0,
  score: (standing) => -(standing.mean_score ?? 0),
  overall: (standing) => -standing.overall_score,
};

function rankGroups(members: { id: string; name: string }[], tally: Tally, instances: number, by: StandingsOrder) {
  const standings = members.map(({ id, name }): Standing => {
    const [completed, total, placesGained] = tally.byGroup[id] ?? [0, 0, 0];
    return {
      position: 0,
      group_id: id,
      group: name,
      completed,
      mean_score: completed > 0 ? round(total / completed) : null,
      overall_score: completed > 0 ? round(total / instances) : 0,
      average_rank: tally.contested > 0 ? round((tally.lastPlaces - placesGained) / tally.contested) : null,
    };
  });
  const key = SORT_KEYS[by];
  standings.sort((a, b) => key(a) - key(b));
  standings.forEach((standing, index) => {
    const above = standings[index - 1];
    standing.position = above && key(above) === key(standing) ? above.position : index + 1;
  });
  return standings;
}

/** The organiser's is always current and ignores a freeze. */
export async function readLeaderboard(
  db: Database,
  contest: ContestRow,
  by: StandingsOrder,
  audience: "organiser" | "public",
): Promise<Leaderboard> {
  const frozenAt = audience === "public" ? freezeOf(contest) : null;
  const current = async () => ({ computedAt: Date.now(), tally: await computeTally(db, contest.id, null) });
  const [{ tally, computedAt }, members, { instances }] = await Promise.all([
    audience === "public" ? publicTally(db, contest, frozenAt) : current(),
    db
      .select({ id: groups.id, name: groups.name })
      .from(groups)
      .where(eq(groups.contestId, contest.id))
      .orderBy(groups.nameKey),
    poolSize(db, rankedPool(contest.id)),
  ]);
  return {
    contest: showContest(contest),
    by,
    frozen: frozenAt !== null,
    as_of: isoTime(frozenAt ?? computedAt),
    instances,
    standings: rankGroups(members, tally, instances, by),
  };
}

export async function publicScores(
  db: Database,
  contest: ContestRow,
  group: GroupRow,
  page: PageRequest,
): Promise<GroupScores> {
  const frozenAt = freezeOf(contest);
  const shown = and(statusIs("ended"), frozenAt === null ? undefined : lte(rescues.endedAt, frozenAt));
  const { rows, next } = await pageOfGroup(db, group.id, page, shown);
  const scores = rows.map(({ number, city, score, endedAt }) => ({
    number,
    city,
    score: score!,
    ended_at: isoTime(endedAt!),
  }));
  return { group_id: group.id, group: group.name, frozen: frozenAt !== null, scores, next };
}
