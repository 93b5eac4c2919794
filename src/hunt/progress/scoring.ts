import { and, eq, type SQL, type SQLWrapper, sql } from "drizzle-orm";
import type { Database, Statement } from "../../platform/db.ts";
import { explorations, levels, players, progress, runs } from "../../platform/schema/hunt.ts";
import { LEADERBOARD_SECONDS, MAX_LEVELS } from "../limits.ts";

/** Larger than any time, so that one point outweighs any head start. */
const POINT_WEIGHT = sql.raw(String(2 ** 32));
const PLACES_PER_WORLD = sql.raw(String(MAX_LEVELS));

/** The earlier of two times, either of which may be null. */
export function earliest(a: SQLWrapper, b: SQLWrapper): SQL {
  return sql`coalesce(min(${a}, ${b}), ${a}, ${b})`;
}

/** Sets the totals of some players from their levels. `scope` selects their (user_id, universe_id). */
export function recomputePlayers(db: Database, scope: SQL, now: number) {
  const since = now - LEADERBOARD_SECONDS;
  const recent = (time: string) => sql`iif(p.${sql.raw(time)} > ${since}, p.${sql.raw(time)}, null)`;
  const gains = ["won_at", "rated_two_at", "rated_three_at"].map(recent);
  const recentGains = sql.join(
    gains.map((time) => sql`(${time} is not null)`),
    sql` + `,
  );
  const totals = sql`(
    select p.user_id, p.universe_id,
      sum(p.rating * l.multiplier) as score, sum(p.rating) as rating, count(*) as won,
      sum(p.times_scored) as times_scored,
      max(coalesce(p.rated_three_at, p.rated_two_at, p.won_at)) as last_scored_at,
      max(l.world * ${PLACES_PER_WORLD} + l.position) as best_place,
      sum((${recentGains}) * l.multiplier) as recent_score,
      min(coalesce(${sql.join(gains, sql`, `)})) as oldest_gain_at
    from ${progress} p cross join ${levels} l on l.id = p.level_id
    where (p.user_id, p.universe_id) in (${scope}) and p.rating > 0
    group by p.user_id, p.universe_id) total`;
  return db
    .update(players)
    .set({
      score: sql`total.score`,
      rating: sql`total.rating`,
      won: sql`total.won`,
      timesScored: sql`total.times_scored`,
      lastScoredAt: sql`total.last_scored_at`,
      bestWorld: sql`total.best_place / ${PLACES_PER_WORLD}`,
      bestPosition: sql`total.best_place % ${PLACES_PER_WORLD}`,
      recentScore: sql`total.recent_score`,
      recentUntil: sql`total.oldest_gain_at + ${LEADERBOARD_SECONDS}`,
      standing: sql`iif(total.recent_score > 0, total.last_scored_at - total.recent_score * ${POINT_WEIGHT}, null)`,
    })
    .from(totals)
    .where(sql`${players.userId} = total.user_id and ${players.universeId} = total.universe_id`);
}

/** Takes points that have passed 30 days off the leaderboard, for at most `most` players. */
export function ageLeaderboards(db: Database, now: number, most: number) {
  const aged = sql`select user_id, universe_id from ${players} where recent_until <= ${now} limit ${most}`;
  return recomputePlayers(db, aged, now);
}

/** Marks the attempts that were waiting for a finished run as dealt with. */
export function settleAttempts(db: Database, runId: string) {
  const isDone = sql`(select state from ${runs} where id = ${runId}) = 'done'`;
  return db
    .update(explorations)
    .set({ mayScore: false })
    .where(and(eq(explorations.runId, runId), sql`may_score = 1`, isDone));
}

/**
 * Statements that credit a won run to each attempt waiting for it, as of the time that the attempt was made.
 * They only ever raise a rating to the run's, so running them again changes nothing.
 */
export function creditWins(db: Database, runId: string, now: number): [Statement, ...Statement[]] {
  const wins = sql`
    select e.user_id, l.universe_id, l.id as level_id, r.rating, min(e.created_at) as made_at
    from ${runs} r cross join ${explorations} e on e.run_id = r.id cross join ${levels} l on l.id = e.challenge_id
    where r.id = ${runId} and r.rating > 0 and e.may_score = 1
    group by e.user_id, l.id`;
  const reached = (rating: number) => sql`iif(win.rating >= ${rating}, win.made_at, null)`;
  return [
    db
      .update(progress)
      .set({
        rating: sql`max(${progress.rating}, win.rating)`,
        timesScored: sql`${progress.timesScored} + (win.rating > ${progress.rating})`,
        wonAt: earliest(progress.wonAt, reached(1)),
        ratedTwoAt: earliest(progress.ratedTwoAt, reached(2)),
        ratedThreeAt: earliest(progress.ratedThreeAt, reached(3)),
      })
      .from(sql`(${wins}) win`)
      .where(
        sql`${progress.userId} = win.user_id and ${progress.universeId} = win.universe_id and ${progress.levelId} = win.level_id`,
      ),
    recomputePlayers(db, sql`select user_id, universe_id from (${wins})`, now),
    settleAttempts(db, runId),
  ];
}
