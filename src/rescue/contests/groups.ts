import { and, eq, notExists } from "drizzle-orm";
import { type Database, database } from "../../platform/db.ts";
import type { Env } from "../../platform/env.ts";
import { ApiError, isUniqueViolation, rootCause } from "../../platform/errors.ts";
import { groups, rescues } from "../../platform/schema/rescue.ts";
import { randomToken, sha256 } from "../../platform/tokens.ts";
import type { Group, GroupChanges, GroupWithToken, NewGroup } from "../api/contests.ts";
import { announceChange } from "../group/gateway.ts";
import { LIMITS } from "../limits.ts";
import { isoTimeOrNull } from "../record.ts";
import { countGroups } from "./contests.ts";
import { newId } from "./ids.ts";
import { parseTime } from "./schedule.ts";

export type GroupRow = typeof groups.$inferSelect;

export const GROUP_COLUMNS = 9;

export function nameKey(name: string): string {
  return name.normalize().toLowerCase().replace(/\s+/g, " ").trim();
}

export function showGroup(row: GroupRow): Group {
  return {
    id: row.id,
    name: row.name,
    members: row.members,
    revoked: row.tokenHash === null,
    extended_until: isoTimeOrNull(row.extendedUntil),
    first_seen_at: isoTimeOrNull(row.firstSeenAt),
  };
}

/** It starts with a letter, so that a spreadsheet never takes it for a number. */
export const newGroupToken = () => `g${randomToken()}`;

export function newGroupRow(contestId: string, { name, members }: NewGroup, token: string): GroupRow {
  const unset = { extendedUntil: null, firstSeenAt: null };
  const tokenHash = sha256(token);
  return { id: newId(), contestId, name, nameKey: nameKey(name), members, tokenHash, ...unset, createdAt: Date.now() };
}

export function explainConflict(error: unknown): never {
  if (!isUniqueViolation(error)) throw error;
  const isToken = String(rootCause(error)).includes("token_hash");
  throw new ApiError(
    409,
    isToken ? "Another group already has this token." : "The contest already has a group of this name.",
  );
}

export function checkRoom(groupCount: number): void {
  if (groupCount > LIMITS.groupsPerContest) {
    throw new ApiError(409, `A contest can have ${LIMITS.groupsPerContest} groups, and this would make ${groupCount}.`);
  }
}

export async function addGroup(db: Database, contestId: string, group: NewGroup): Promise<GroupWithToken> {
  checkRoom((await countGroups(db, contestId)) + 1);
  const token = group.group_token ?? newGroupToken();
  const row = newGroupRow(contestId, group, token);
  await db.insert(groups).values(row).catch(explainConflict);
  return { ...showGroup(row), group_token: token };
}

export function listGroups(db: Database, contestId: string): Promise<GroupRow[]> {
  return db.select().from(groups).where(eq(groups.contestId, contestId)).orderBy(groups.nameKey);
}

export async function requireGroup(db: Database, contestId: string, id: string): Promise<GroupRow> {
  const [row] = await db
    .select()
    .from(groups)
    .where(and(eq(groups.id, id), eq(groups.contestId, contestId)));
  if (!row) throw new ApiError(404, "The contest has no group with this id.");
  return row;
}

/** An object that does not exist yet is left for the group's own first call, near which it will be created. */
async function tellObject(env: Env, row: GroupRow): Promise<void> {
  if (row.firstSeenAt !== null) await announceChange(env, [row.id]);
}

async function updateGroup(env: Env, id: string, columns: Partial<GroupRow>): Promise<Group> {
  const [row] = await database(env)
    .update(groups)
    .set(columns)
    .where(eq(groups.id, id))
    .returning()
    .catch(explainConflict);
  await tellObject(env, row!);
  return showGroup(row!);
}

export function changeGroup(env: Env, before: GroupRow, changes: GroupChanges): Promise<Group> {
  const { name = before.name, members } = changes;
  const extendedUntil = parseTime(changes.extended_until);
  return updateGroup(env, before.id, { name, nameKey: nameKey(name), members, extendedUntil });
}

export async function rotateToken(env: Env, id: string, token = newGroupToken()): Promise<GroupWithToken> {
  return { ...(await updateGroup(env, id, { tokenHash: sha256(token) })), group_token: token };
}

export function revokeToken(env: Env, id: string): Promise<Group> {
  return updateGroup(env, id, { tokenHash: null });
}

export async function removeGroup(env: Env, id: string): Promise<void> {
  const db = database(env);
  const played = db.select({ id: rescues.id }).from(rescues).where(eq(rescues.groupId, id));
  const [row] = await db
    .delete(groups)
    .where(and(eq(groups.id, id), notExists(played)))
    .returning();
  if (!row) throw new ApiError(409, "The group has played, so it cannot be removed. Revoke its token instead.");
  await tellObject(env, row);
}
