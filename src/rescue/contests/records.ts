import { eq } from "drizzle-orm";
import type { Database } from "../../platform/db.ts";
import { cities, instances, rescues } from "../../platform/schema/rescue.ts";
import { cachedEdges } from "../group/graph-cache.ts";
import type { Ending, Opening, RescueRecord } from "../record.ts";

// Reads a rescue back from D1's tables.

/** Of `instances` joined to `cities`. */
export const settingColumns = {
  instance: {
    name: instances.name,
    home: instances.home,
    bots: instances.bots,
    studentErrors: instances.studentErrors,
  },
  city: { id: cities.id, name: cities.name, n: cities.vertices },
  scoutTime: cities.scoutTime,
};

export function toOpening(
  { instance, city, scoutTime }: Pick<Opening, keyof typeof settingColumns>,
  { id, number, startedAt }: Pick<Opening, "id" | "number" | "startedAt">,
  emptyRemoteBlocksScout: boolean,
): Opening {
  return { id, number, startedAt, city, instance, scoutTime, emptyRemoteBlocksScout };
}

export async function readEdges(db: Database, cityId: string): Promise<string> {
  const cached = cachedEdges(cityId);
  if (cached) return cached;
  const [city] = await db.select({ edges: cities.edges }).from(cities).where(eq(cities.id, cityId));
  return city!.edges;
}

export async function readRescue(db: Database, id: string) {
  const [found] = await db
    .select({ row: rescues, ...settingColumns })
    .from(rescues)
    .innerJoin(instances, eq(instances.id, rescues.instanceId))
    .innerJoin(cities, eq(cities.id, instances.cityId))
    .where(eq(rescues.id, id));
  if (!found) return undefined;
  const { row } = found;
  const { endedAt, endedBy, score, time, botsHome } = row;
  const record: RescueRecord = {
    opening: toOpening(found, row, row.emptyRemoteBlocksScout),
    edges: await readEdges(db, found.city.id),
    moves: row.moves ?? "",
    ending: row.status === "active" ? null : ({ endedAt, endedBy, score, time, botsHome } as Ending),
  };
  return { row, record };
}
