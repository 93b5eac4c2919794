import { and, eq, type SQL, sql } from "drizzle-orm";
import { chunkRows, type Database, runBatch, type Statement } from "../../platform/db.ts";
import { ApiError, isUniqueViolation, rootCause } from "../../platform/errors.ts";
import { cities, contests, groups, instances, rescues } from "../../platform/schema/rescue.ts";
import type { ContestRecord, ImportReply } from "../api/transfer.ts";
import { readCity } from "../game/city.ts";
import { checkingCity, insertCity } from "./cities.ts";
import { findContest } from "./contests.ts";
import { GROUP_COLUMNS, nameKey } from "./groups.ts";
import { contestPool, rankedPool } from "./pools.ts";

// Records that are already here are skipped, so an import that was cut short can be run again from the top.

const RESCUE_COLUMNS = 14;

type Of<Type> = Extract<ContestRecord, { type: Type }>;

function ofType<Type extends ContestRecord["type"]>(records: ContestRecord[], type: Type): Of<Type>[] {
  return records.filter((record): record is Of<Type> => record.type === type);
}

async function beginImport(db: Database, contestId: string, header: Of<"contest"> | undefined): Promise<void> {
  if (header && header.id !== contestId) throw new ApiError(400, `The records are of contest ${header.id}.`);
  const existing = await findContest(db, contestId);
  if (existing?.importing === false)
    throw new ApiError(409, `This server already has the contest, as "${existing.name}".`);
  if (existing) return;
  if (!header) throw new ApiError(400, "An import must start with its `contest` record.");
  await db.insert(contests).values({ ...header, importing: true });
}

async function cityStatements(db: Database, contestId: string, record: Of<"city">): Promise<Statement[]> {
  const { id, name, practice, digest, file } = record;
  const city = checkingCity(() => readCity(file, name));
  if (city.instances.length === 0) throw new ApiError(400, `The city ${name} has no instances.`);
  const pool = contestPool(contestId, practice);
  const present = await db.$count(cities, and(eq(cities.id, id), eq(cities.pool, pool)));
  return present > 0 ? [] : insertCity(db, city, { id, pool, digest });
}

/** Foreign keys show that a row exists, but not that it is this contest's. */
async function checkReferences(db: Database, contestId: string, records: Of<"rescue">[]): Promise<void> {
  const check = async (kind: string, ids: string[], match: SQL) => {
    const [missing] = await db.all<{ value: string }>(sql`
      SELECT value FROM json_each(${JSON.stringify([...new Set(ids)])}) wanted
      WHERE NOT EXISTS (SELECT 1 FROM ${match}) LIMIT 1`);
    if (missing)
      throw new ApiError(400, `A rescue refers to the ${kind} ${missing.value}, which no earlier record holds.`);
  };
  const groupIds = records.map((rescue) => rescue.groupId);
  const instanceIds = records.map((rescue) => rescue.instanceId);
  await check(
    "group",
    groupIds,
    sql`${groups} known WHERE known.id = wanted.value AND known.contest_id = ${contestId}`,
  );
  await check(
    "instance",
    instanceIds,
    sql`${instances} known WHERE known.id = wanted.value AND known.pool = ${rankedPool(contestId)}`,
  );
}

function explainClash(error: unknown): never {
  if (!isUniqueViolation(error)) throw error;
  const cause = String(rootCause(error)).includes("token_hash")
    ? "A group of another contest on this server has the same token as one of these. Rotate it, then import again."
    : "A record repeats the name, number or instance of another.";
  throw new ApiError(409, cause);
}

export async function importRecords(db: Database, contestId: string, records: ContestRecord[]): Promise<ImportReply> {
  await beginImport(db, contestId, ofType(records, "contest")[0]);
  for (const city of ofType(records, "city"))
    await runBatch(db, await cityStatements(db, contestId, city)).catch(explainClash);

  const groupRows = ofType(records, "group").map((group) => ({ ...group, contestId, nameKey: nameKey(group.name) }));
  const groupInserts = chunkRows(groupRows, GROUP_COLUMNS).map((rows) =>
    db.insert(groups).values(rows).onConflictDoNothing({ target: groups.id }),
  );
  await runBatch(db, groupInserts).catch(explainClash);

  const played = ofType(records, "rescue");
  if (played.length > 0) await checkReferences(db, contestId, played);
  const rescueRows = played.map((rescue) => ({ ...rescue, contestId }));
  const rescueInserts = chunkRows(rescueRows, RESCUE_COLUMNS).map((rows) =>
    db.insert(rescues).values(rows).onConflictDoNothing({ target: rescues.id }),
  );
  await runBatch(db, rescueInserts).catch(explainClash);

  const complete = ofType(records, "end").length > 0;
  if (complete) {
    const endedRescues = db.$count(rescues, and(eq(rescues.status, "ended"), eq(rescues.contestId, contestId)));
    await db
      .update(contests)
      .set({ importing: false, endedRescues, revision: sql`${contests.revision} + 1` })
      .where(eq(contests.id, contestId));
  }
  return { complete };
}
