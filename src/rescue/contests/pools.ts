import { eq, type SQL, sql } from "drizzle-orm";
import type { Database } from "../../platform/db.ts";
import { cities, instances, rescues } from "../../platform/schema/rescue.ts";

// A pool is a set of cities that rescues are drawn from. The course's test and evaluation graphs share their
// names, so a contest has one pool for each.

export const SERVER_POOL = "practice";
export const rankedPool = (contestId: string) => `ranked:${contestId}`;
export const practicePool = (contestId: string) => `practice:${contestId}`;
export const contestPool = (contestId: string, practice: boolean) => (practice ? practicePool : rankedPool)(contestId);

/** The id of a random instance, or NULL. With a group, it is one that the group has not met. */
export function drawInstance(pool: string, groupId?: string): SQL {
  const unmet = groupId
    ? sql`AND NOT EXISTS (SELECT 1 FROM ${rescues} met
        WHERE met.instance_id = candidate.id AND met.group_id = ${groupId} AND met.status <> 'void')`
    : sql``;
  const firstFrom = (point: number) => sql`(SELECT candidate.id FROM ${instances} candidate
    WHERE candidate.pool = ${pool} AND candidate.shuffle >= ${point} ${unmet} ORDER BY candidate.shuffle LIMIT 1)`;
  return sql`coalesce(${firstFrom(Math.random())}, ${firstFrom(0)})`;
}

export async function poolSize(db: Database, pool: string): Promise<{ cities: number; instances: number }> {
  const [size] = await db
    .select({ cities: sql<number>`count(*)`, instances: sql<number>`coalesce(sum(${cities.instanceCount}), 0)` })
    .from(cities)
    .where(eq(cities.pool, pool));
  return size!;
}
