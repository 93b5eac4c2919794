import { eq, type SQL, sql } from "drizzle-orm";
import type { Database } from "../../platform/db.ts";
import { cities, instances, rescues } from "../../platform/schema/rescue.ts";

// A pool is a set of cities that rescues are drawn from. The course's test and evaluation graphs share their
// names, so a contest has one pool for each.

export const SERVER_POOL = "practice";
export const rankedPool = (contestId: string) => `ranked:${contestId}`;
export const practicePool = (contestId: string) => `practice:${contestId}`;
export const contestPool = (contestId: string, practice: boolean) => (practice ? practicePool : rankedPool)(contestId);

/** The id of an instance of a random city, each as likely as the next. */
export function anyInstance(pool: string): SQL {
  return sql`(SELECT city.id || '.' || cast(city.instance_count * ${Math.random()} AS INTEGER) FROM ${cities} city
    WHERE city.pool = ${pool} ORDER BY random() LIMIT 1)`;
}

/** The id of a random instance that the group has not met, or NULL. */
export function unmetInstance(pool: string, groupId: string): SQL {
  const unmet = sql`NOT EXISTS (SELECT 1 FROM ${rescues} met
    WHERE met.instance_id = candidate.id AND met.group_id = ${groupId} AND met.status <> 'void')`;
  const firstFrom = (point: number) => sql`(SELECT candidate.id FROM ${instances} candidate
    WHERE candidate.pool = ${pool} AND candidate.shuffle >= ${point} AND ${unmet} ORDER BY candidate.shuffle LIMIT 1)`;
  return sql`coalesce(${firstFrom(Math.random())}, ${firstFrom(0)})`;
}

export async function poolSize(db: Database, pool: string): Promise<{ cities: number; instances: number }> {
  const [size] = await db
    .select({ cities: sql<number>`count(*)`, instances: sql<number>`coalesce(sum(${cities.instanceCount}), 0)` })
    .from(cities)
    .where(eq(cities.pool, pool));
  return size!;
}
