import { and, eq, sql } from "drizzle-orm";
import type { Database } from "../../platform/db.ts";
import { contests, groups, rescues } from "../../platform/schema/rescue.ts";
import { signToken, verifyToken } from "../../platform/tokens.ts";
import type { Progress, Verification } from "../api/contests.ts";
import type { ProgressReply } from "../api/play.ts";
import { poolSize, rankedPool } from "./pools.ts";

// A submit token is `<group id>.<claims>.<signature>`. The id says which contest's key to check it with.

const PURPOSE = "rescue-submission";
/** Sums of floats depend on their order, which differs between servers. */
const SCORE_DECIMALS = 6;

async function readProgress(db: Database, groupId: string) {
  const [owner] = await db
    .select({ group: groups.name, contest: contests })
    .from(groups)
    .innerJoin(contests, eq(contests.id, groups.contestId))
    .where(eq(groups.id, groupId));
  if (!owner) return undefined;
  const [[played], { instances }] = await Promise.all([
    db
      .select({
        completed: sql<number>`count(*)`,
        total: sql<number>`round(total(${rescues.score}), ${SCORE_DECIMALS})`,
      })
      .from(rescues)
      // The plus keeps the planner on the group's index and off the one that starts with the status.
      .where(and(eq(rescues.groupId, groupId), sql`+${rescues.status} = 'ended'`)),
    poolSize(db, rankedPool(owner.contest.id)),
  ]);
  const { completed, total } = played!;
  const progress: Progress = { completed, remaining: instances - completed, total_score: total };
  return { ...owner, progress, keys: { SIGNING_KEY: owner.contest.signingKey }, purpose: `${PURPOSE}.${groupId}` };
}

export async function progressReply(db: Database, groupId: string): Promise<ProgressReply> {
  const { progress, keys, purpose } = (await readProgress(db, groupId))!;
  const { completed, remaining } = progress;
  return { submit_token: `${groupId}.${signToken(keys, purpose, progress)}`, completed, remaining };
}

export async function verifySubmitToken(db: Database, token: string): Promise<Verification> {
  const [groupId = "", ...signed] = token.split(".");
  const found = await readProgress(db, groupId);
  const claimed = found && verifyToken<Progress>(found.keys, found.purpose, signed.join("."));
  if (!claimed) return { valid: false };
  const { contest, group, progress: recorded } = found;
  const current = JSON.stringify(claimed) === JSON.stringify(recorded);
  return {
    valid: true,
    contest_id: contest.id,
    contest: contest.name,
    group_id: groupId,
    group,
    claimed,
    recorded,
    current,
  };
}
