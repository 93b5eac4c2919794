import { and, eq, gt, type SQL, sql } from "drizzle-orm";
import { type Database, database } from "../../platform/db.ts";
import type { Env } from "../../platform/env.ts";
import { ApiError } from "../../platform/errors.ts";
import { cachedStandings, cities, contests, groups, instances, rescues } from "../../platform/schema/rescue.ts";
import type { RankedRescue, RankedRescueList } from "../api/contests.ts";
import type { Replay, RescueList } from "../api/play.ts";
import { callGroup, refreshGroups } from "../group/gateway.ts";
import { type RescueRecord, replayOf, summary } from "../record.ts";
import { type ContestRow, isOverForAll } from "./contests.ts";
import { advanceRescue } from "./counters.ts";
import { type PageRequest, toPage } from "./paging.ts";
import { readRescue } from "./records.ts";

const OVERDUE_PER_SWEEP = 200;

function selectRescues(db: Database, where: SQL | undefined) {
  const { id, number, status, startedAt, endedAt, endedBy, score, time, botsHome, groupId } = rescues;
  const own = { id, number, status, startedAt, endedAt, endedBy, score, time, botsHome, groupId };
  return db
    .select({ ...own, group: groups.name, instance: instances.name, city: cities.name })
    .from(rescues)
    .innerJoin(groups, eq(groups.id, rescues.groupId))
    .innerJoin(instances, eq(instances.id, rescues.instanceId))
    .innerJoin(cities, eq(cities.id, instances.cityId))
    .where(where);
}

function showRanked(row: Awaited<ReturnType<typeof selectRescues>>[number]): RankedRescue {
  return { group: row.group, group_id: row.groupId, instance: row.instance, ...summary(row) };
}

/** The plus keeps the planner on the group's index and off the one that starts with the status. */
export const statusIs = (status: RankedRescue["status"]) => sql`+${rescues.status} = ${status}`;

/** In the order that the group played them. */
export async function pageOfGroup(db: Database, groupId: string, page: PageRequest, filter?: SQL) {
  const found = await selectRescues(
    db,
    and(eq(rescues.groupId, groupId), gt(rescues.number, page.cursor?.number ?? 0), filter),
  )
    .orderBy(rescues.number)
    .limit(page.limit + 1);
  return toPage(found, page, (row) => [row.number]);
}

/** Without the names of instances, by which groups could pool what they have learnt. */
export async function listOwnRescues(db: Database, groupId: string, page: PageRequest): Promise<RescueList> {
  const { rows, next } = await pageOfGroup(db, groupId, page);
  return { rescues: rows.map(summary), next };
}

export const startedAfter = ({ number, id } = { number: Number.MIN_SAFE_INTEGER, id: "" }) =>
  sql`(${rescues.startedAt}, ${rescues.id}) > (${number}, ${id})`;

export async function listRescues(
  db: Database,
  contestId: string,
  request: PageRequest & { status: RankedRescue["status"]; group?: string },
): Promise<RankedRescueList> {
  const ofContest = async () => {
    const where = and(
      eq(rescues.status, request.status),
      eq(rescues.contestId, contestId),
      startedAfter(request.cursor),
    );
    const found = await selectRescues(db, where)
      .orderBy(rescues.startedAt, rescues.id)
      .limit(request.limit + 1);
    return toPage(found, request, (row) => [row.startedAt, row.id]);
  };
  const { rows, next } = await (request.group
    ? pageOfGroup(db, request.group, request, statusIs(request.status))
    : ofContest());
  return { rescues: rows.map(showRanked), next };
}

async function requireRescue(db: Database, contestId: string, id: string): Promise<RankedRescue> {
  const [row] = await selectRescues(db, and(eq(rescues.id, id), eq(rescues.contestId, contestId)));
  if (!row) throw new ApiError(404, "The contest has no rescue with this id.");
  return showRanked(row);
}

/** Scores an active rescue as it stands. One that is already finished is left as it is. */
export async function endRescue(env: Env, contestId: string, id: string): Promise<RankedRescue> {
  const db = database(env);
  const rescue = await requireRescue(db, contestId, id);
  if (rescue.status !== "active") return rescue;
  await callGroup(env, rescue.group_id, (stub) => stub.endByOrganiser(rescue.group_id, id));
  return requireRescue(db, contestId, id);
}

/** Strikes a rescue from the results. Its moves are kept, and the group will meet its instance again. */
export async function voidRescue(env: Env, contestId: string, id: string): Promise<RankedRescue> {
  const db = database(env);
  const rescue = await endRescue(env, contestId, id);
  await db.batch([
    ...advanceRescue(db, id, { status: "void" }),
    db.delete(cachedStandings).where(eq(cachedStandings.contestId, contestId)),
  ]);
  return { ...rescue, status: "void" };
}

/** The moves of a rescue that D1 holds to be active are in its group's object, which may even have ended it. */
export async function recordInPlay(env: Env, row: typeof rescues.$inferSelect): Promise<RescueRecord | undefined> {
  if (row.status !== "active") return undefined;
  return callGroup<RescueRecord | undefined>(env, row.groupId, (stub) => stub.peek(row.id));
}

export async function readReplay(
  env: Env,
  contest: ContestRow,
  id: string,
  viewer: { groupId: string } | { forceTruth: boolean },
): Promise<Replay | undefined> {
  const db = database(env);
  const stored = await readRescue(db, id);
  if (stored?.row.contestId !== contest.id) return undefined;
  if ("groupId" in viewer && viewer.groupId !== stored.row.groupId) return undefined;
  const showTruth = ("forceTruth" in viewer && viewer.forceTruth) || (await isOverForAll(db, contest));
  const replay = replayOf((await recordInPlay(env, stored.row)) ?? stored.record, "ranked", showTruth);
  return stored.row.status === "void" ? { ...replay, status: "void" } : replay;
}

/** Each group's alarm does this at its deadline. The sweep is for an alarm that was lost or never set. */
export async function endOverdueRescues(env: Env): Promise<void> {
  const deadline = sql`max(${contests.closesAt}, coalesce(${groups.extendedUntil}, ${contests.closesAt}))`;
  const overdue = await database(env)
    .select({ groupId: rescues.groupId })
    .from(rescues)
    .innerJoin(contests, eq(contests.id, rescues.contestId))
    .innerJoin(groups, eq(groups.id, rescues.groupId))
    .where(and(eq(rescues.status, "active"), eq(contests.importing, false), sql`${deadline} <= ${Date.now()}`))
    .limit(OVERDUE_PER_SWEEP);
  await refreshGroups(
    env,
    overdue.map((rescue) => rescue.groupId),
  );
}
