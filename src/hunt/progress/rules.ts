import type { StoredWorld } from "../../platform/schema/hunt.ts";

export interface Schedule {
  startTime: number | null;
  endTime: number | null;
}

/** A universe is open from its start time up to, but not including, its end time. */
export function phaseOf({ startTime, endTime }: Schedule, now: number): "upcoming" | "open" | "ended" {
  if (startTime !== null && now < startTime) return "upcoming";
  return endTime !== null && now >= endTime ? "ended" : "open";
}

/** A world opens when all but one level, and at least one, of the world before it are won. */
export function winsToUnlock(worlds: StoredWorld[], index: number): number {
  const previous = worlds[index - 1];
  return previous ? Math.max(1, previous.levels - 1) : 0;
}

const RATING_DESCRIPTIONS = [
  undefined,
  "It works. A much shorter program does the same.",
  "Good. There is a shorter way still.",
  "Elegant: about as short as the secret, or shorter.",
];

export function describeRating(rating: number): string | undefined {
  return RATING_DESCRIPTIONS[rating];
}
