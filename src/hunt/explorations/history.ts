import { and, desc, eq } from "drizzle-orm";
import type { Language } from "../../engine/verdict.ts";
import type { Database } from "../../platform/db.ts";
import { explorations, runs } from "../../platform/schema/hunt.ts";

function attemptsAt(userId: string, challengeId: string) {
  return and(eq(explorations.userId, userId), eq(explorations.challengeId, challengeId));
}

/** Newest first. */
export async function readHistory(
  db: Database,
  userId: string,
  challengeId: string,
  { count, language }: { count: number; language?: Language },
) {
  const rows = await db
    .select({
      programId: explorations.programId,
      time: explorations.createdAt,
      explorationId: explorations.id,
      language: explorations.language,
      rating: runs.rating,
    })
    .from(explorations)
    .innerJoin(runs, eq(runs.id, explorations.runId))
    .where(and(attemptsAt(userId, challengeId), language && eq(explorations.language, language)))
    .orderBy(desc(explorations.sequence))
    .limit(count);
  return rows.map((row) => ({ ...row, hasWon: row.rating > 0 }));
}

export async function hasExplored(db: Database, userId: string, challengeId: string, programId: string) {
  const rows = await db
    .select({ id: explorations.id })
    .from(explorations)
    .where(and(attemptsAt(userId, challengeId), eq(explorations.programId, programId)))
    .limit(1);
  return rows.length > 0;
}
