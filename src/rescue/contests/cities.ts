import { and, eq, inArray, notExists, sql } from "drizzle-orm";
import { chunkRows, type Database, runBatch } from "../../platform/db.ts";
import { ApiError, isUniqueViolation } from "../../platform/errors.ts";
import { cities, instances, rescues } from "../../platform/schema/rescue.ts";
import { randomToken, sha256 } from "../../platform/tokens.ts";
import type { CitySummary } from "../api/play.ts";
import { type City, CityError, type CityFile, checkErrorCounts, readCity } from "../game/city.ts";
import { COURSE } from "../game/course.ts";
import { generateInstances, type InstanceOptions } from "../game/generator.ts";
import { LIMITS } from "../limits.ts";
import { newId } from "./ids.ts";
import { poolSize } from "./pools.ts";

const INSTANCE_COLUMNS = 9;

export interface CityOptions extends Partial<InstanceOptions> {
  /** For a file that has none. */
  name?: string;
}

const summaryColumns = {
  city: cities.name,
  n: cities.vertices,
  k: cities.students,
  scout_time: cities.scoutTime,
  instances: cities.instanceCount,
};

const named = (pool: string, name: string) => and(eq(cities.pool, pool), eq(cities.name, name));

/** Turns a fault in a city into the 400 that names it. */
export function checkingCity<Result>(check: () => Result): Result {
  try {
    return check();
  } catch (error) {
    throw error instanceof CityError ? new ApiError(400, error.message) : error;
  }
}

function withInstances(city: City, options: CityOptions): City {
  if (city.instances.length > 0) return city;
  const mostErrors = (city.students * city.n) / 2;
  checkingCity(() => checkErrorCounts(Array(options.instances ?? COURSE.instances).fill(mostErrors)));
  return { ...city, instances: generateInstances(city, { ...options, seed: options.seed ?? randomToken() }) };
}

/** The statements that store a city. They belong in one batch. */
export function insertCity(db: Database, city: City, row: { id: string; pool: string; digest: string }) {
  const { name, n: vertices, students, scoutTime } = city;
  const { id: cityId, pool } = row;
  const instanceRows = city.instances.map((instance, position) => {
    return { ...instance, id: `${cityId}.${position}`, cityId, position, pool, shuffle: Math.random() };
  });
  const shape = { name, vertices, students, scoutTime, instanceCount: instanceRows.length };
  return [
    db.insert(cities).values({ ...row, ...shape, edges: JSON.stringify(city.edges) }),
    ...chunkRows(instanceRows, INSTANCE_COLUMNS).map((rows) => db.insert(instances).values(rows)),
  ];
}

export const cityDigest = (city: City) => sha256(JSON.stringify(city));

/** Adding the same city again changes nothing, so an interrupted import can be run again. */
export async function addCity(db: Database, pool: string, file: CityFile, options: CityOptions) {
  const size = await poolSize(db, pool);
  const given = checkingCity(() => readCity(file, options.name ?? `city_${size.cities}`));
  const digest = cityDigest(given);
  const [existing] = await db
    .select({ digest: cities.digest, summary: summaryColumns })
    .from(cities)
    .where(named(pool, given.name));
  if (existing?.digest === digest) return { created: false, ...existing.summary };
  const taken = new ApiError(
    409,
    `There is already a different city named ${given.name}. Remove it, or rename this one.`,
  );
  if (existing) throw taken;
  if (size.cities >= LIMITS.citiesPerPool) throw new ApiError(409, `The limit is ${LIMITS.citiesPerPool} cities.`);

  const city = withInstances(given, options);
  await runBatch(db, insertCity(db, city, { id: newId(), pool, digest })).catch((error) => {
    throw isUniqueViolation(error) ? taken : error;
  });
  const { name, n, students: k, scoutTime } = city;
  return { created: true, city: name, n, k, scout_time: scoutTime, instances: city.instances.length };
}

export function listCities(db: Database, pool: string): Promise<CitySummary[]> {
  return db.select(summaryColumns).from(cities).where(eq(cities.pool, pool)).orderBy(cities.name);
}

/** The city's summary and graph as JSON text, which spares parsing the edges only to print them again. */
export async function publicCityJson(db: Database, pool: string, name: string): Promise<string | undefined> {
  const [row] = await db.select({ summary: summaryColumns, edges: cities.edges }).from(cities).where(named(pool, name));
  return row && `${JSON.stringify(row.summary).slice(0, -1)},"edges":${row.edges}}`;
}

export async function loadCity(db: Database, row: typeof cities.$inferSelect, withHidden: boolean): Promise<City> {
  const { name, home, bots, studentErrors } = instances;
  const hidden = db
    .select({ name, home, bots, studentErrors })
    .from(instances)
    .where(eq(instances.cityId, row.id))
    .orderBy(instances.position);
  const { vertices: n, students, scoutTime } = row;
  return {
    name: row.name,
    n,
    students,
    scoutTime,
    edges: JSON.parse(row.edges),
    instances: withHidden ? await hidden : [],
  };
}

export async function requireCity(db: Database, pool: string, name: string) {
  const [row] = await db.select().from(cities).where(named(pool, name));
  if (!row) throw new ApiError(404, `There is no city named ${name}.`);
  return row;
}

export async function removeCity(db: Database, pool: string, name: string): Promise<void> {
  const { id } = await requireCity(db, pool, name);
  const ofCity = db.select({ id: instances.id }).from(instances).where(eq(instances.cityId, id));
  const played = db.select({ one: sql`1` }).from(rescues).where(inArray(rescues.instanceId, ofCity));
  const [, removed] = await db.batch([
    db.delete(instances).where(and(eq(instances.cityId, id), notExists(played))),
    db
      .delete(cities)
      .where(and(eq(cities.id, id), notExists(ofCity)))
      .returning({ id: cities.id }),
  ]);
  if (removed.length === 0) throw new ApiError(409, `${name} has been played, so it cannot be removed.`);
}

export async function emptyPool(db: Database, pool: string): Promise<void> {
  await db.batch([
    db.delete(instances).where(eq(instances.pool, pool)),
    db.delete(cities).where(eq(cities.pool, pool)),
  ]);
}
