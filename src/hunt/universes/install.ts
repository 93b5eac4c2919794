import { getTableColumns, inArray, type SQL } from "drizzle-orm";
import { LANGUAGES, type Language, type Source } from "../../engine/verdict.ts";
import { chunkRows, type Database, runBatch } from "../../platform/db.ts";
import { levels, programs, universes } from "../../platform/schema/hunt.ts";
import { identify, keepPrograms, type StoredProgram } from "../programs/store.ts";
import { nowSeconds } from "../time.ts";
import { overwrite } from "../upsert.ts";
import type { DerivedStarters } from "./check.ts";
import type { LevelDesign, UniverseDesign } from "./design.ts";
import type { Level } from "./universe.ts";

interface Installation {
  id: string;
  ownerId: string | SQL;
  revision?: string;
  /** Names a world, or a level of it. */
  idOf(world: number, position?: number): string;
}

const PARAMETERS_PER_PROGRAM = 3;

/** Where a starter could not be translated, the other language's stands in for it. */
function programsOf(level: LevelDesign, derived: Source | undefined) {
  const written = (language: Language) => level.starters.find((starter) => starter.language === language);
  const starter = (language: Language) => identify(written(language) ?? derived ?? level.starters[0]!);
  return {
    secret: identify(level.secret),
    csharp: starter("CSharp"),
    java: starter("Java"),
    derivedStarter: LANGUAGES.find((language) => !written(language)) ?? null,
  };
}

/** Stores a universe, all or nothing. Installing over the same ids updates it and keeps its players' progress. */
export async function installUniverse(
  db: Database,
  { id, ownerId, revision, idOf }: Installation,
  { worlds, ...settings }: UniverseDesign,
  derived: DerivedStarters = new Map(),
): Promise<void> {
  const kept = new Map<string, StoredProgram>();
  const rows = worlds.flatMap((world, index) =>
    world.levels.map((level, position): Level => {
      const { secret, csharp, java, derivedStarter } = programsOf(level, derived.get(level));
      for (const program of [secret, csharp, java]) kept.set(program.id, program);
      const { description, multiplier, hints } = level;
      const place = { id: idOf(index, position), universeId: id, world: index, position };
      const programIds = { secretId: secret.id, csharpStarterId: csharp.id, javaStarterId: java.id };
      return { ...place, ...programIds, derivedStarter, description, multiplier, hints };
    }),
  );
  const starterIds = new Set(rows.flatMap((row) => [row.csharpStarterId, row.javaStarterId]));
  const content = {
    name: settings.name,
    revision,
    worlds: worlds.map((world, index) => ({ id: idOf(index), name: world.name, levels: world.levels.length })),
  };
  const { id: _, ...levelColumns } = getTableColumns(levels);
  await runBatch(db, [
    db
      .insert(universes)
      .values({ id, ownerId, createdAt: nowSeconds(), ...settings, ...content })
      .onConflictDoUpdate({ target: universes.id, set: content }),
    ...chunkRows([...kept.values()], PARAMETERS_PER_PROGRAM).flatMap((chunk) => keepPrograms(db, ownerId, chunk)),
    ...chunkRows([...starterIds], 2).map((ids) =>
      db.update(programs).set({ isStarter: true }).where(inArray(programs.id, ids)),
    ),
    ...chunkRows(rows, Object.keys(levelColumns).length + 1).map((chunk) =>
      db
        .insert(levels)
        .values(chunk)
        .onConflictDoUpdate({ target: levels.id, set: overwrite(levelColumns) }),
    ),
  ]);
}
