import { and, eq, sql } from "drizzle-orm";
import type { Database } from "../../platform/db.ts";
import { contests, groups, rescues } from "../../platform/schema/rescue.ts";
import type { RescueStatistics } from "../api/contests.ts";

type RescueChange = Partial<typeof rescues.$inferInsert> & { status: "ended" | "void" };

/** The statements, for one batch, that take a rescue to its next status and count that once however often they run. */
export function advanceRescue(db: Database, id: string, change: RescueChange) {
  const [from, step] = change.status === "ended" ? (["active", 1] as const) : (["ended", -1] as const);
  const due = and(eq(rescues.id, id), eq(rescues.status, from));
  return [
    db
      .update(contests)
      .set({ endedRescues: sql`${contests.endedRescues} + ${step}`, revision: sql`${contests.revision} + 1` })
      .where(eq(contests.id, db.select({ id: rescues.contestId }).from(rescues).where(due))),
    db.update(rescues).set(change).where(due),
  ] as const;
}

/** It reads one row for each contest and group, which only organisers add. */
export async function readStatistics(db: Database): Promise<RescueStatistics> {
  return db.get(sql`
    SELECT count(*) AS contests,
      total((SELECT count(*) FROM ${groups} WHERE contest_id = contest.id)) AS groups,
      total(iif(freeze_at <= ${Date.now()}, 0, ended_rescues)) AS rescues
    FROM ${contests} contest WHERE is_public`);
}
