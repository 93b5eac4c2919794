import { and, desc, eq, lt, sql } from "drizzle-orm";
import { LANGUAGES } from "../../engine/verdict.ts";
import type { Database } from "../../platform/db.ts";
import { ApiError } from "../../platform/errors.ts";
import { levels, programs, universes } from "../../platform/schema/hunt.ts";
import { DEFAULT_UNIVERSE_ID, derivedId, SERVICE_USER_ID } from "../ids.ts";
import { type Cursor, pageOf } from "../paging.ts";
import { DEFAULT_UNIVERSE_TEXT } from "./default/index.ts";
import type { UniverseDesign } from "./design.ts";
import { installUniverse } from "./install.ts";
import { readUniverse } from "./read.ts";
import { describeUniverse, starterIdOf, type Universe } from "./universe.ts";

const DEFAULT_REVISION = derivedId(DEFAULT_UNIVERSE_TEXT);

/** The default universe is installed by the first call that needs it, after a first start or an upgrade. */
export async function findUniverse(db: Database, id: string): Promise<Universe | undefined> {
  const read = () => db.select().from(universes).where(eq(universes.id, id)).get();
  const universe = await read();
  if (id !== DEFAULT_UNIVERSE_ID || universe?.revision === DEFAULT_REVISION) return universe;
  const idOf = (world: number, position?: number) => derivedId(id, world, position ?? "world");
  const installation = { id, ownerId: SERVICE_USER_ID, revision: DEFAULT_REVISION, idOf };
  await installUniverse(db, installation, readUniverse(DEFAULT_UNIVERSE_TEXT));
  return read();
}

export function findLevel(db: Database, id: string) {
  return db
    .select({ level: levels, universe: universes })
    .from(levels)
    .innerJoin(universes, eq(universes.id, levels.universeId))
    .where(eq(levels.id, id))
    .get();
}

export function levelsOf(db: Database, universeId: string) {
  return db.select().from(levels).where(eq(levels.universeId, universeId)).orderBy(levels.world, levels.position);
}

/** The universe as its designer wrote it, secrets included. */
export async function loadDesign(db: Database, universe: Universe): Promise<UniverseDesign> {
  const used = sql`${programs.id} in (
    select ids.value from ${levels} l, json_each(json_array(l.secret_id, l.csharp_starter_id, l.java_starter_id)) ids
    where l.universe_id = ${universe.id})`;
  const [rows, sources] = await db.batch([levelsOf(db, universe.id), db.select().from(programs).where(used)]);
  const listings = new Map(sources.map((source) => [source.id, { ...source, line: 0 }]));
  const byWorld = Map.groupBy(rows, ({ world }) => world);
  const worlds = universe.worlds.map(({ name }, index) => ({
    name,
    levels: byWorld.get(index)!.map((level) => ({
      ...level,
      line: 0,
      secret: listings.get(level.secretId)!,
      starters: LANGUAGES.filter((language) => language !== level.derivedStarter).map(
        (language) => listings.get(starterIdOf(level, language))!,
      ),
    })),
  }));
  return { ...universe, worlds };
}

/** The newest first. With no owner, everyone's. */
export async function listUniverses(db: Database, ownerId: string | undefined, count: number, after?: Cursor) {
  const rows = await db
    .select()
    .from(universes)
    .where(and(ownerId ? eq(universes.ownerId, ownerId) : undefined, after && lt(universes.sequence, after.key)))
    .orderBy(desc(universes.sequence))
    .limit(count + 1);
  const { items, continuation } = pageOf(rows, count, ({ sequence, id }) => ({ key: sequence, id }));
  return { continuation, universes: items.map(describeUniverse) };
}

export async function changeUniverse(
  db: Database,
  universe: Universe,
  changes: Partial<Pick<Universe, "hidden" | "startTime" | "endTime">>,
): Promise<Universe> {
  const { startTime = universe.startTime, endTime = universe.endTime } = changes;
  if (startTime !== null && endTime !== null && endTime <= startTime) {
    throw new ApiError(400, "The end time must be after the start time.");
  }
  const [changed] = await db.update(universes).set(changes).where(eq(universes.id, universe.id)).returning();
  return changed ?? universe;
}
