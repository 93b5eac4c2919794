import { and, count, desc, eq, max, sql } from "drizzle-orm";
import { type Database, database } from "../../platform/db.ts";
import type { Env } from "../../platform/env.ts";
import { ApiError } from "../../platform/errors.ts";
import { contests, groups, rescues } from "../../platform/schema/rescue.ts";
import { randomToken } from "../../platform/tokens.ts";
import type { Contest, ContestChanges, ContestDetail, ContestList, NewContest } from "../api/contests.ts";
import { announceChange } from "../group/gateway.ts";
import { isoTime, isoTimeOrNull } from "../record.ts";
import { newId } from "./ids.ts";
import { type PageRequest, toPage } from "./paging.ts";
import { poolSize, rankedPool } from "./pools.ts";
import { groupDeadline, hasPassed, parseTime, stateOf } from "./schedule.ts";

const SIGNING_KEY_BYTES = 32;

export type ContestRow = typeof contests.$inferSelect;

export function showContest(row: ContestRow): Contest {
  return {
    id: row.id,
    name: row.name,
    state: stateOf({ ...row, deadline: row.closesAt }),
    empty_remote_blocks_scout: row.emptyRemoteBlocksScout,
    public: row.isPublic,
    opens_at: isoTimeOrNull(row.opensAt),
    closes_at: isoTimeOrNull(row.closesAt),
    freeze_at: isoTimeOrNull(row.freezeAt),
    created_at: isoTime(row.createdAt),
  };
}

/** Undefined where a setting is left as it is. */
function toColumns(changes: ContestChanges) {
  return {
    name: changes.name,
    emptyRemoteBlocksScout: changes.empty_remote_blocks_scout,
    isPublic: changes.public,
    opensAt: parseTime(changes.opens_at),
    closesAt: parseTime(changes.closes_at),
    freezeAt: parseTime(changes.freeze_at),
  };
}

function checkOrder(opensAt: number | null | undefined, closesAt: number | null | undefined): void {
  if (typeof opensAt === "number" && typeof closesAt === "number" && closesAt < opensAt) {
    throw new ApiError(400, `The contest would close (${isoTime(closesAt)}) before it opens (${isoTime(opensAt)}).`);
  }
}

export async function createContest(db: Database, settings: NewContest): Promise<Contest> {
  const columns = toColumns(settings);
  checkOrder(columns.opensAt, columns.closesAt);
  const [row] = await db
    .insert(contests)
    .values({
      ...columns,
      id: newId(),
      name: settings.name,
      emptyRemoteBlocksScout: columns.emptyRemoteBlocksScout ?? true,
      isPublic: columns.isPublic ?? true,
      signingKey: randomToken(SIGNING_KEY_BYTES),
      createdAt: Date.now(),
    })
    .returning();
  return showContest(row!);
}

export async function findContest(db: Database, id: string): Promise<ContestRow | undefined> {
  const [row] = await db.select().from(contests).where(eq(contests.id, id));
  return row;
}

export async function requireContest(db: Database, id: string, audience: "organiser" | "public" = "organiser") {
  const row = await findContest(db, id);
  if (!row || (audience === "public" && !row.isPublic)) throw new ApiError(404, "There is no contest with this id.");
  return row;
}

export async function describeContest(db: Database, row: ContestRow): Promise<ContestDetail> {
  const [size, members] = await Promise.all([poolSize(db, rankedPool(row.id)), countGroups(db, row.id)]);
  return { ...showContest(row), groups: members, ...size };
}

export async function countGroups(db: Database, contestId: string): Promise<number> {
  const [row] = await db.select({ groups: count() }).from(groups).where(eq(groups.contestId, contestId));
  return row!.groups;
}

/** Newest first. */
export async function listContests(
  db: Database,
  page: PageRequest,
  audience: "organiser" | "public",
): Promise<ContestList> {
  const { number = Number.MAX_SAFE_INTEGER, id = "" } = page.cursor ?? {};
  const older = sql`(${contests.createdAt}, ${contests.id}) < (${number}, ${id})`;
  const found = await db
    .select()
    .from(contests)
    .where(and(older, audience === "public" ? eq(contests.isPublic, true) : undefined))
    .orderBy(desc(contests.createdAt), desc(contests.id))
    .limit(page.limit + 1);
  const { rows, next } = toPage(found, page, (row) => [row.createdAt, row.id]);
  return { contests: rows.map(showContest), next };
}

export async function groupsInPlay(db: Database, contestId: string): Promise<string[]> {
  const active = await db
    .select({ groupId: rescues.groupId })
    .from(rescues)
    .where(and(eq(rescues.status, "active"), eq(rescues.contestId, contestId)));
  return active.map((rescue) => rescue.groupId);
}

export async function changeContest(env: Env, before: ContestRow, changes: ContestChanges): Promise<Contest> {
  if (Object.keys(changes).length === 0) return showContest(before);
  const db = database(env);
  const columns = toColumns(changes);
  const { opensAt = before.opensAt, closesAt = before.closesAt } = columns;
  checkOrder(opensAt, closesAt);
  const [row] = await db.update(contests).set(columns).where(eq(contests.id, before.id)).returning();
  if (columns.closesAt !== undefined) await announceChange(env, await groupsInPlay(db, before.id));
  return showContest(row!);
}

/** Whether every group's deadline has passed, extensions included, so that nothing hidden can still help anyone. */
export async function isOverForAll(db: Database, contest: ContestRow): Promise<boolean> {
  if (contest.importing || !hasPassed(contest.closesAt)) return false;
  const [latest] = await db
    .select({ extendedUntil: max(groups.extendedUntil) })
    .from(groups)
    .where(eq(groups.contestId, contest.id));
  return hasPassed(groupDeadline(contest, latest!));
}
