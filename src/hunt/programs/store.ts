import { and, eq, type SQL, sql } from "drizzle-orm";
import type { Source } from "../../engine/verdict.ts";
import type { Database } from "../../platform/db.ts";
import { z } from "../../platform/router.ts";
import { programs, userPrograms } from "../../platform/schema/hunt.ts";
import { languageField } from "../fields.ts";
import { derivedId } from "../ids.ts";
import { MAX_PROGRAM_CHARACTERS } from "../limits.ts";

export const programSchema = z
  .object({ language: languageField, text: z.string().max(MAX_PROGRAM_CHARACTERS) })
  .openapi("Program");

export interface StoredProgram extends Source {
  id: string;
}

export function identify({ language, text }: Source): StoredProgram {
  return { id: derivedId(language, text), language, text };
}

/** Statements that store programs, and let the holder read them. */
export function keepPrograms(db: Database, holderId: string | SQL, kept: StoredProgram[]) {
  return [
    db.insert(programs).values(kept).onConflictDoNothing(),
    db
      .insert(userPrograms)
      .values(kept.map(({ id }) => ({ userId: holderId, programId: id })))
      .onConflictDoNothing(),
  ] as const;
}

/** `mayRead` is whether the user holds the program, or it is a starter. */
export function findProgram(db: Database, id: string, userId = "") {
  return db
    .select({
      program: { id: programs.id, language: programs.language, text: programs.text },
      mayRead: sql`${programs.isStarter} or ${userPrograms.userId} is not null`.mapWith(Boolean),
    })
    .from(programs)
    .leftJoin(userPrograms, and(eq(userPrograms.userId, userId), eq(userPrograms.programId, programs.id)))
    .where(eq(programs.id, id))
    .get();
}
