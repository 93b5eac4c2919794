import { and, eq, gt, inArray, sql } from "drizzle-orm";
import { type Database, database } from "../../platform/db.ts";
import type { Env } from "../../platform/env.ts";
import { cities, groups, rescues } from "../../platform/schema/rescue.ts";
import { type ContestRecord, EXPORT_FORMAT, type ExportPage } from "../api/transfer.ts";
import { toCityFile } from "../game/city.ts";
import { LIMITS } from "../limits.ts";
import { loadCity } from "./cities.ts";
import type { ContestRow } from "./contests.ts";
import { practicePool, rankedPool } from "./pools.ts";
import { recordInPlay } from "./rescues.ts";

// The pages come in the order that an import needs: the contest, its cities, its groups, their rescues, the end.
// A cursor is the name of a stage and the place in it after which to go on.

export const EXPORT_CURSOR = /^(cities|groups|rescues)(_[0-9a-f]{16}(_\d{1,9})?)?$/;

/** A move log can reach a megabyte, so a page of rescues is cut by size too. */
const LOG_BYTES_PER_PAGE = 4 * 1024 * 1024;

function contestPage(row: ContestRow): ExportPage {
  const { importing: _importing, endedRescues: _count, revision: _revision, ...contest } = row;
  return { records: [{ type: "contest", format: EXPORT_FORMAT, ...contest }], next: "cities" };
}

async function cityPage(db: Database, contestId: string, after: string): Promise<ExportPage> {
  const ofContest = inArray(cities.pool, [rankedPool(contestId), practicePool(contestId)]);
  const nextId = db
    .select({ id: sql`min(+${cities.id})` })
    .from(cities)
    .where(and(ofContest, sql`+${cities.id} > ${after}`));
  const [row] = await db.select().from(cities).where(eq(cities.id, nextId));
  if (!row) return { records: [], next: "groups" };
  const { id, name, digest } = row;
  const file = toCityFile(await loadCity(db, row, true));
  const practice = row.pool === practicePool(contestId);
  return { records: [{ type: "city", id, name, practice, digest, file }], next: `cities_${id}` };
}

function groupsAfter(db: Database, contestId: string, after: string) {
  return db
    .select()
    .from(groups)
    .where(and(eq(groups.contestId, contestId), gt(groups.id, after)))
    .orderBy(groups.id);
}

async function groupPage(db: Database, contestId: string, after: string): Promise<ExportPage> {
  const rows = await groupsAfter(db, contestId, after).limit(LIMITS.pageSize);
  const records = rows.map(({ contestId: _contest, nameKey: _key, ...group }) => ({
    type: "group" as const,
    ...group,
  }));
  return { records, next: rows.length < LIMITS.pageSize ? "rescues" : `groups_${rows.at(-1)!.id}` };
}

async function rescueRecord(env: Env, row: typeof rescues.$inferSelect): Promise<ContestRecord[]> {
  const { contestId: _, ...stored } = row;
  const live = await recordInPlay(env, row);
  if (live)
    return [{ type: "rescue", ...stored, ...live.ending, status: live.ending ? "ended" : "active", moves: live.moves }];
  // With no moves here or in the object, it is left from a start that the group never saw.
  return stored.moves === null ? [] : [{ type: "rescue", ...stored, moves: stored.moves }];
}

/** One group at a time and in the order played, so that a group that is still playing exports a true prefix. */
async function rescuePage(env: Env, contestId: string, groupId: string, afterNumber: number): Promise<ExportPage> {
  const db = database(env);
  const later = and(eq(rescues.groupId, groupId), gt(rescues.number, afterNumber));
  const sizes = await db
    .select({ number: rescues.number, bytes: sql<number>`coalesce(length(${rescues.moves}), 0)` })
    .from(rescues)
    .where(and(later, sql`+${rescues.contestId} = ${contestId}`))
    .orderBy(rescues.number)
    .limit(LIMITS.pageSize);
  let bytes = 0;
  const fitting = sizes.filter((size) => {
    bytes += size.bytes;
    return bytes <= LOG_BYTES_PER_PAGE;
  }).length;
  const rows = await db.select().from(rescues).where(later).orderBy(rescues.number).limit(fitting);
  const records = (await Promise.all(rows.map((row) => rescueRecord(env, row)))).flat();
  const more = fitting < sizes.length || fitting === LIMITS.pageSize;
  if (more && rows.at(-1)!.status !== "active") return { records, next: `rescues_${groupId}_${rows.at(-1)!.number}` };
  const [following] = await groupsAfter(db, contestId, groupId).limit(1);
  return following
    ? { records, next: `rescues_${following.id}` }
    : { records: [...records, { type: "end" }], next: null };
}

export async function exportContest(env: Env, contest: ContestRow, cursor: string | undefined): Promise<ExportPage> {
  const [stage, id = "", number = 0] = cursor?.split("_") ?? [];
  if (stage === "cities") return cityPage(database(env), contest.id, id);
  if (stage === "groups") return groupPage(database(env), contest.id, id);
  if (stage === "rescues") return rescuePage(env, contest.id, id, Number(number));
  return contestPage(contest);
}
