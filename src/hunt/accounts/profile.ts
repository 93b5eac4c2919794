import { eq, sql } from "drizzle-orm";
import type { Database } from "../../platform/db.ts";
import { z } from "../../platform/router.ts";
import { type players, type StoredSettings, users } from "../../platform/schema/hunt.ts";
import { epochField, languageField, maybe } from "../fields.ts";
import { MAX_NAME_CHARACTERS } from "../limits.ts";
import { levelCount, scheduleFields, scheduleOf, type Universe } from "../universes/universe.ts";
import { isWebUrl, WEB_URL } from "../urls.ts";
import type { User } from "./account.ts";

const line = z
  .string()
  .max(MAX_NAME_CHARACTERS)
  .regex(/^[^\p{Cc}\p{Cs}]*$/u, "Expected one line of text");

/** A whole User may be sent back: the fields that are not settings are dropped. */
export const settingsSchema = z
  .object({
    nickname: maybe(line),
    twitterHandle: maybe(line),
    url: maybe(z.string().refine((text) => text === "" || isWebUrl(text), `Expected ${WEB_URL}`)),
    experience: maybe(z.union([line, z.int().transform(String)])),
    preferredLanguage: maybe(z.union([languageField, z.literal("")], 'Expected "CSharp" or "Java"')),
    noSounds: maybe(z.boolean()),
  })
  .openapi("Settings");

export const userSchema = z
  .object({
    userIdHash: z.string().describe("Public. An owner passes it as `userid`"),
    nickname: z.string(),
    twitterHandle: z.string(),
    url: z.string(),
    experience: z.string(),
    preferredLanguage: z.string(),
    score: z.int(),
    recentScore: z.int().optional().describe("On the leaderboard: the points of the last 30 days, which it ranks by"),
    rating: z.int().describe("The sum of the best ratings"),
    won: z.int(),
    wonLimit: z.int().describe("How many levels there are"),
    lastScored: epochField.optional(),
    bestWorldIndex: z.int().optional(),
    bestLevelInWorldIndex: z.int().optional(),
    ...scheduleFields,
    now: epochField,
    noSounds: z.boolean().optional(),
    nameId: z.string().optional().describe("In a regular user's own settings: the client id"),
    isAnonymous: z.boolean().optional().describe("In a user's own settings"),
  })
  .openapi("User");

export type Player = typeof players.$inferSelect;

export function describeScore(universe: Universe, player: Player | undefined) {
  return {
    score: player?.score ?? 0,
    rating: player?.rating ?? 0,
    won: player?.won ?? 0,
    wonLimit: levelCount(universe),
    lastScored: player?.lastScoredAt ?? undefined,
  };
}

/** What anyone may see of a user. */
export function describeUser(
  { id, settings }: Pick<User, "id" | "settings">,
  universe: Universe,
  player: Player | undefined,
  now: number,
): z.infer<typeof userSchema> {
  return {
    userIdHash: id,
    nickname: settings?.nickname ?? "",
    twitterHandle: settings?.twitterHandle ?? "",
    url: settings?.url ?? "",
    experience: settings?.experience ?? "",
    preferredLanguage: settings?.preferredLanguage || "CSharp",
    ...describeScore(universe, player),
    bestWorldIndex: player?.bestWorld ?? undefined,
    bestLevelInWorldIndex: player?.bestPosition ?? undefined,
    ...scheduleOf(universe),
    now,
  };
}

export async function changeSettings(db: Database, user: User, changes: StoredSettings): Promise<User> {
  const [changed] = await db
    .update(users)
    .set({ settings: sql`json_patch(coalesce(${users.settings}, '{}'), ${JSON.stringify(changes)})` })
    .where(eq(users.id, user.id))
    .returning();
  return changed ?? user;
}

export async function closeAccount(db: Database, user: User, now: number): Promise<void> {
  await db.update(users).set({ closedAt: now, rosterKey: null }).where(eq(users.id, user.id));
}
