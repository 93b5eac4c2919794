import { and, eq } from "drizzle-orm";
import { type Database, runBatch } from "../../platform/db.ts";
import { isUniqueViolation } from "../../platform/errors.ts";
import { cities, instances } from "../../platform/schema/rescue.ts";
import { builtInCities } from "../game/generator.ts";
import { type Refusal, refuse } from "../game/refusals.ts";
import type { RescueRecord } from "../record.ts";
import { cityDigest, insertCity } from "./cities.ts";
import { newId } from "./ids.ts";
import { anyInstance, practicePool, SERVER_POOL } from "./pools.ts";
import { readEdges, settingColumns, toOpening } from "./records.ts";

async function hasCities(db: Database, pool: string): Promise<boolean> {
  return (await db.select({ id: cities.id }).from(cities).where(eq(cities.pool, pool)).limit(1)).length > 0;
}

async function stockServerPool(db: Database): Promise<void> {
  const statements = builtInCities().flatMap((city) =>
    insertCity(db, city, { id: newId(), pool: SERVER_POOL, digest: cityDigest(city) }),
  );
  await runBatch(db, statements).catch((error) => {
    // Another player got there first.
    if (!isUniqueViolation(error)) throw error;
  });
}

/** A contest's own practice cities, or else the server's. Never a ranked city, whose instances are secret. */
export async function findPracticePool(db: Database, contestId: string | undefined): Promise<string> {
  if (contestId && (await hasCities(db, practicePool(contestId)))) return practicePool(contestId);
  if (!(await hasCities(db, SERVER_POOL))) await stockServerPool(db);
  return SERVER_POOL;
}

export async function drawPractice(
  db: Database,
  { contestId, instance, number }: { contestId?: string; instance?: string; number: number },
): Promise<RescueRecord | Refusal> {
  const pool = await findPracticePool(db, contestId);
  const [setting] = await db
    .select(settingColumns)
    .from(instances)
    .innerJoin(cities, eq(cities.id, instances.cityId))
    .where(instance ? and(eq(instances.pool, pool), eq(instances.name, instance)) : eq(instances.id, anyInstance(pool)))
    .limit(1);
  if (!setting) return refuse("not-found", `There is no practice instance named ${instance}.`);
  const opening = toOpening(setting, { id: newId(), number, startedAt: Date.now() }, false);
  return { opening, edges: await readEdges(db, setting.city.id), moves: "", ending: null };
}
