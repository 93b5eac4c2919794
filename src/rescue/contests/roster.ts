import { eq, sql } from "drizzle-orm";
import { type RosterRow, readRoster } from "../../platform/csv.ts";
import { chunkRows, type Database, runBatch } from "../../platform/db.ts";
import { ApiError, describeIssues } from "../../platform/errors.ts";
import { groups } from "../../platform/schema/rescue.ts";
import { sha256 } from "../../platform/tokens.ts";
import { type NewGroup, newGroup, type RosterReply } from "../api/contests.ts";
import {
  checkRoom,
  explainConflict,
  GROUP_COLUMNS,
  type GroupRow,
  listGroups,
  nameKey,
  newGroupRow,
  newGroupToken,
} from "./groups.ts";

const COLUMNS = {
  group: ["group", "group name", "team", "team name", "group number", "team number", "group id", "team id", "name"],
  token: ["token", "group token", "team token"],
  members: ["members", "member", "students", "student", "emails", "email", "email address", "student name", "name"],
};

/** What a spreadsheet leaves of a token that it took for a number. */
const SCIENTIFIC_NOTATION = /^\d[.,]\d+E\+\d+$/i;

type Row = RosterRow<keyof typeof COLUMNS>;
type Listed = NewGroup & { line: number };

const faultAt = (line: number, message: string, status: 400 | 409 = 400) =>
  new ApiError(status, `Line ${line}: ${message}`);

/** A roster may have a row for each student, so the rows of one name make one group. */
function mergeRows(rows: Row[]): Listed {
  const { line, cells } = rows[0]!;
  if (cells.group === "") throw faultAt(line, "the group's name is empty.");
  const [withToken, ...others] = rows.filter((row) => row.cells.token !== "");
  const token = withToken?.cells.token;
  const clash = others.find((row) => row.cells.token !== token);
  if (clash) throw faultAt(clash.line, `${cells.group} has a different token on line ${withToken!.line}.`);
  if (token && SCIENTIFIC_NOTATION.test(token)) {
    throw faultAt(withToken.line, "a spreadsheet has rounded this token as a number. Format the column as text.");
  }
  // Where `name` is the only column, it is the group's name and not also its member.
  const listed = rows.map((row) => row.cells).filter((row) => row.members !== "" && row.members !== row.group);
  const members = [...new Set(listed.map((row) => row.members))].join("; ");
  const parsed = newGroup.safeParse({ name: cells.group, members, group_token: token });
  if (!parsed.success) throw faultAt(line, describeIssues(parsed.error));
  return { ...parsed.data, line };
}

function readGroups(text: string): Listed[] {
  const rowsByName = Map.groupBy(readRoster(text, COLUMNS), (row) => nameKey(row.cells.group));
  if (rowsByName.size === 0) throw new ApiError(400, "The roster has a header but no groups.");
  checkRoom(rowsByName.size);
  return [...rowsByName.values()].map(mergeRows);
}

async function checkTokens(db: Database, listed: Listed[], existing: Map<string, GroupRow>): Promise<void> {
  const lineByHash = new Map<string, number>();
  for (const { name, group_token: token, line } of listed) {
    if (token === undefined) continue;
    const hash = sha256(token);
    const group = existing.get(nameKey(name));
    if (group && group.tokenHash !== hash) {
      throw faultAt(line, `this is not ${name}'s current token. Empty the cell to keep that one, or rotate it.`, 409);
    }
    if (lineByHash.has(hash)) throw faultAt(line, `the token is also on line ${lineByHash.get(hash)}.`);
    if (!group) lineByHash.set(hash, line);
  }
  const [taken] = await db
    .select({ hash: groups.tokenHash })
    .from(groups)
    .where(sql`${groups.tokenHash} IN (SELECT value FROM json_each(${JSON.stringify([...lineByHash.keys()])}))`)
    .limit(1);
  if (taken) throw faultAt(lineByHash.get(taken.hash!)!, "another group on this server already has this token.", 409);
}

/** All of the roster or none of it. Groups that exist keep their tokens, and groups that it omits are left alone. */
export async function importRoster(
  db: Database,
  contestId: string,
  text: string,
  dryRun: boolean,
): Promise<RosterReply> {
  const listed = readGroups(text);
  const existing = new Map((await listGroups(db, contestId)).map((row) => [row.nameKey, row]));
  await checkTokens(db, listed, existing);

  const created: GroupRow[] = [];
  const newMembers: Record<string, string> = {};
  const report = listed.map((group): RosterReply["groups"][number] => {
    const known = existing.get(nameKey(group.name));
    if (known) {
      const members = group.members || known.members;
      if (members !== known.members) newMembers[known.id] = members;
      const action = known.id in newMembers ? "updated" : "unchanged";
      return { id: known.id, name: known.name, members, action, group_token: null };
    }
    const token = group.group_token ?? newGroupToken();
    const row = newGroupRow(contestId, group, token);
    created.push(row);
    const issued = dryRun ? { id: null, group_token: null } : { id: row.id, group_token: token };
    return { name: row.name, members: row.members, action: "created", ...issued };
  });
  checkRoom(existing.size + created.length);

  if (!dryRun) {
    const inserts = chunkRows(created, GROUP_COLUMNS).map((rows) => db.insert(groups).values(rows));
    const update = db
      .update(groups)
      .set({ members: sql`changed.value` })
      .from(sql`json_each(${JSON.stringify(newMembers)}) changed`)
      .where(eq(groups.id, sql`changed.key`));
    await runBatch(db, [...inserts, update]).catch(explainConflict);
  }
  return { dry_run: dryRun, groups: report };
}
