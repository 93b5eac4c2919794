import { and, eq } from "drizzle-orm";
import type { Language } from "../../engine/verdict.ts";
import type { Database } from "../../platform/db.ts";
import { ApiError } from "../../platform/errors.ts";
import { z } from "../../platform/router.ts";
import { levels, progress } from "../../platform/schema/hunt.ts";
import type { User } from "../accounts/account.ts";
import { epochField } from "../fields.ts";
import { assertStarted } from "../universes/access.ts";
import { type Level, starterIdOf, type Universe } from "../universes/universe.ts";
import { countHint, startLevel, visit } from "./players.ts";
import { describeRating, phaseOf, winsToUnlock } from "./rules.ts";

export const worldSchema = z
  .object({
    id: z.string(),
    index: z.int().describe("From 0"),
    name: z.string(),
    clientUnlocked: z.boolean(),
    levels: z.int(),
    levelsCompleted: z.int(),
    score: z.int(),
    rating: z.int().describe("The sum of the levels' ratings"),
  })
  .openapi("World");

export const levelSchema = z
  .object({
    id: z.string(),
    indexInWorld: z.int().describe("From 0"),
    description: z.string(),
    programId: z.string().describe("The starter, in the language asked for"),
    challengeId: z.string(),
    completed: z.boolean(),
    multiplier: z.int(),
    score: z.int(),
    rating: z.int().describe("The best so far, 1 to 3; 0 until the level is won"),
    ratingDescription: z.string().optional(),
    attempts: z.int(),
    hints: z.int().describe("How many you have revealed"),
    hintsAvailable: z.int().describe("How many the level has"),
    revealedHints: z.array(z.string()),
    started: epochField.optional(),
    won: epochField.optional(),
  })
  .openapi("Level");

type World = z.infer<typeof worldSchema>;
type Progress = typeof progress.$inferSelect;

/** One user's call into a universe. */
export interface Play {
  db: Database;
  user: User;
  universe: Universe;
  now: number;
}

export interface LevelState {
  level: Level;
  progress: Progress | null;
}

const total = (values: number[]) => values.reduce((sum, value) => sum + value, 0);

/** Also records the visit. */
export async function readWorlds({ db, user, universe, now }: Play): Promise<World[]> {
  const [, played] = await db.batch([
    visit(db, user, universe.id, now),
    db
      .select({ world: levels.world, multiplier: levels.multiplier, rating: progress.rating })
      .from(progress)
      .innerJoin(levels, eq(levels.id, progress.levelId))
      .where(and(eq(progress.userId, user.id), eq(progress.universeId, universe.id))),
  ]);
  const wins = Map.groupBy(
    played.filter(({ rating }) => rating > 0),
    ({ world }) => world,
  );
  const started = phaseOf(universe, now) !== "upcoming";
  return universe.worlds.map((world, index) => {
    const won = wins.get(index) ?? [];
    return {
      ...world,
      index,
      clientUnlocked: started && (wins.get(index - 1)?.length ?? 0) >= winsToUnlock(universe.worlds, index),
      levelsCompleted: won.length,
      score: total(won.map(({ rating, multiplier }) => rating * multiplier)),
      rating: total(won.map(({ rating }) => rating)),
    };
  });
}

export async function enterWorld(play: Play, worldId: string): Promise<World> {
  const { universe, now } = play;
  const world = (await readWorlds(play)).find(({ id }) => id === worldId);
  if (!world) throw new ApiError(404, "This universe has no such world.");
  assertStarted(universe, now);
  if (!world.clientUnlocked) {
    const wins = winsToUnlock(universe.worlds, world.index);
    throw new ApiError(403, `This world is not yet unlocked. Win ${wins} of the levels in the world before it.`);
  }
  return world;
}

export async function readLevels(play: Play, worldId: string, levelId?: string): Promise<LevelState[]> {
  const { db, user, universe } = play;
  const { index } = await enterWorld(play, worldId);
  const mine = and(eq(progress.userId, user.id), eq(progress.universeId, universe.id), eq(progress.levelId, levels.id));
  return db
    .select({ level: levels, progress })
    .from(levels)
    .leftJoin(progress, mine)
    .where(
      and(eq(levels.universeId, universe.id), eq(levels.world, index), levelId ? eq(levels.id, levelId) : undefined),
    )
    .orderBy(levels.position);
}

async function readLevel(play: Play, worldId: string, levelId: string): Promise<LevelState> {
  const [state] = await readLevels(play, worldId, levelId);
  if (!state) throw new ApiError(404, "This world has no such level.");
  return state;
}

/** Reading a level for the first time starts it. */
export async function openLevel(play: Play, worldId: string, levelId: string): Promise<LevelState> {
  const { db, user, universe, now } = play;
  const state = await readLevel(play, worldId, levelId);
  if (state.progress || phaseOf(universe, now) !== "open") return state;
  const [started] = await startLevel(db, user, state.level, now);
  return started ? { ...state, progress: started } : readLevel(play, worldId, levelId);
}

export async function revealHint(play: Play, worldId: string, levelId: string): Promise<LevelState> {
  const { db, user, universe, now } = play;
  const { level } = await readLevel(play, worldId, levelId);
  if (phaseOf(universe, now) === "ended") throw new ApiError(403, "This universe has ended.");
  const [counted] = level.hints.length > 0 ? await countHint(db, user, level, now) : [];
  if (!counted) throw new ApiError(409, "This level has no more hints.");
  return { level, progress: counted };
}

export function describeLevel({ level, progress }: LevelState, language: Language): z.infer<typeof levelSchema> {
  const { rating, attempts, hints } = progress ?? { rating: 0, attempts: 0, hints: 0 };
  return {
    id: level.id,
    indexInWorld: level.position,
    description: level.description,
    programId: starterIdOf(level, language),
    challengeId: level.id,
    completed: rating > 0,
    multiplier: level.multiplier,
    score: rating * level.multiplier,
    rating,
    ratingDescription: describeRating(rating),
    attempts,
    hints,
    hintsAvailable: level.hints.length,
    revealedHints: level.hints.slice(0, hints),
    started: progress?.startedAt,
    won: progress?.wonAt ?? undefined,
  };
}
