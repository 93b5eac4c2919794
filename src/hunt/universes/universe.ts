import type { Language } from "../../engine/verdict.ts";
import { z } from "../../platform/router.ts";
import type { levels, universes } from "../../platform/schema/hunt.ts";
import { epochField } from "../fields.ts";

export type Universe = typeof universes.$inferSelect;
export type Level = typeof levels.$inferSelect;

export const scheduleFields = { startTime: epochField.optional(), endTime: epochField.optional() };

export const universeSchema = z
  .object({
    id: z.string(),
    name: z.string(),
    logoMenuUrl: z.string().optional(),
    logoSplashUrl: z.string().optional(),
    ...scheduleFields,
    created: epochField,
    hidden: z.boolean(),
  })
  .openapi("Universe");

export function scheduleOf({ startTime, endTime }: Universe) {
  return { startTime: startTime ?? undefined, endTime: endTime ?? undefined };
}

export function describeUniverse(universe: Universe): z.infer<typeof universeSchema> {
  return {
    id: universe.id,
    name: universe.name,
    logoMenuUrl: universe.logoMenuUrl ?? undefined,
    logoSplashUrl: universe.logoSplashUrl ?? undefined,
    ...scheduleOf(universe),
    created: universe.createdAt,
    hidden: universe.hidden,
  };
}

export function levelCount({ worlds }: Universe): number {
  return worlds.reduce((count, world) => count + world.levels, 0);
}

export function starterIdOf(level: Level, language: Language): string {
  return language === "Java" ? level.javaStarterId : level.csharpStarterId;
}
