import { and, desc, eq, isNull, sql } from "drizzle-orm";
import type { Database } from "../../platform/db.ts";
import { contests, groups, rescues } from "../../platform/schema/rescue.ts";
import { advanceRescue } from "../contests/counters.ts";
import { newId } from "../contests/ids.ts";
import { rankedPool, unmetInstance } from "../contests/pools.ts";
import { groupDeadline } from "../contests/schedule.ts";
import type { RescueRecord } from "../record.ts";

// What a group's Durable Object reads from D1 and writes to it.

/** The object keeps a copy, so that a move needs no query. Stored as it is: add fields, but rename none. */
export interface Terms {
  groupId: string;
  contestId: string;
  tokenHash: string | null;
  opensAt: number | null;
  deadline: number | null;
  importing: boolean;
  emptyRemoteBlocksScout: boolean;
}

export interface Reservation {
  id: string;
  /** Whether it came, with its moves, from another server. */
  imported: boolean;
}

/** The group's terms, and its rescue that D1 holds to be active. */
export async function readStanding(db: Database, groupId: string) {
  const latest = db
    .select({ id: rescues.id })
    .from(rescues)
    .where(eq(rescues.groupId, groupId))
    .orderBy(desc(rescues.number));
  const [row] = await db
    .select({
      group: groups,
      contest: contests,
      rescue: { id: rescues.id, number: rescues.number, status: rescues.status, moves: rescues.moves },
    })
    .from(groups)
    .innerJoin(contests, eq(contests.id, groups.contestId))
    .leftJoin(rescues, eq(rescues.id, latest.limit(1)))
    .where(eq(groups.id, groupId));
  if (!row) return { latestNumber: 0 };
  const { group, contest, rescue } = row;
  const terms: Terms = {
    groupId,
    contestId: contest.id,
    tokenHash: group.tokenHash,
    opensAt: contest.opensAt,
    deadline: groupDeadline(contest, group),
    importing: contest.importing,
    emptyRemoteBlocksScout: contest.emptyRemoteBlocksScout,
  };
  const reservation: Reservation | undefined =
    rescue?.status === "active" ? { id: rescue.id, imported: rescue.moves !== null } : undefined;
  return { terms, reservation, latestNumber: rescue?.number ?? 0 };
}

/** From now on, whoever changes the group's token must tell its object. */
export async function markSeen(db: Database, groupId: string): Promise<void> {
  await db
    .update(groups)
    .set({ firstSeenAt: Date.now() })
    .where(and(eq(groups.id, groupId), isNull(groups.firstSeenAt)));
}

/**
 * Records an active rescue on an instance that the group has not met, if one is left. A change of deadline is
 * announced only to groups with an active rescue, so the same statement reads the deadline once more.
 */
export async function reserveRescue(db: Database, terms: Terms, number: number) {
  const { groupId, contestId, emptyRemoteBlocksScout } = terms;
  const [reserved] = await db.all<{ id: string; closesAt: number | null; extendedUntil: number | null }>(sql`
    WITH drawn AS MATERIALIZED (SELECT ${unmetInstance(rankedPool(contestId), groupId)} AS id)
    INSERT INTO ${rescues} (id, contest_id, group_id, instance_id, number, status, empty_remote_blocks_scout, started_at)
    SELECT ${newId()}, ${contestId}, ${groupId}, drawn.id, ${number}, 'active', ${Number(emptyRemoteBlocksScout)}, ${Date.now()}
    FROM drawn WHERE drawn.id IS NOT NULL
    RETURNING id,
      (SELECT closes_at FROM ${contests} WHERE id = ${contestId}) AS closesAt,
      (SELECT extended_until FROM ${groups} WHERE id = ${groupId}) AS extendedUntil`);
  return reserved && { id: reserved.id, deadline: groupDeadline(reserved, reserved) };
}

export async function releaseReservation(db: Database, id: string): Promise<void> {
  await db.delete(rescues).where(and(eq(rescues.id, id), eq(rescues.status, "active")));
}

/** Safe to repeat: only the first delivery finds the rescue active. */
export async function deliverRescue(db: Database, { opening, ending, moves }: RescueRecord): Promise<void> {
  await db.batch(advanceRescue(db, opening.id, { status: "ended", ...ending, moves }));
}
