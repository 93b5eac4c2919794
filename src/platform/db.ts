import type { BatchItem } from "drizzle-orm/batch";
import { type DrizzleD1Database, drizzle } from "drizzle-orm/d1";
import type { Env } from "./env.ts";

export type Database = DrizzleD1Database;
export type Statement = BatchItem<"sqlite">;

const MAX_BOUND_PARAMETERS = 100;

export function database(env: Pick<Env, "DB">): Database {
  return drizzle(env.DB);
}

/** Splits rows so that each group fits in one statement. */
export function chunkRows<Row>(rows: readonly Row[], parametersPerRow: number): Row[][] {
  const size = Math.floor(MAX_BOUND_PARAMETERS / parametersPerRow);
  return Array.from({ length: Math.ceil(rows.length / size) }, (_, i) => rows.slice(i * size, (i + 1) * size));
}

/** Runs a list of any length, even an empty one, as one atomic batch. */
export async function runBatch(db: Database, statements: Statement[]): Promise<void> {
  const [first, ...rest] = statements;
  if (first) await db.batch([first, ...rest]);
}
