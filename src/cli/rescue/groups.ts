import { closeSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { writeCsv } from "../../platform/csv.ts";
import type { Group, GroupWithToken, RosterReply } from "../../rescue/api/contests.ts";
import type { ServerOptions } from "../shared/options.ts";
import { print, table } from "../shared/output.ts";
import { createPrivateFile } from "../shared/private-file.ts";
import { withQuery } from "../shared/query.ts";
import { localTime } from "./format.ts";
import { allGroups, findContest, findGroup } from "./lookup.ts";

type RosterOptions = ServerOptions & { dryRun?: boolean; out?: string; encoding?: string };
type GroupOptions = ServerOptions & { name?: string; members?: string; token?: string };

const SHOWN_ONCE = "The server keeps only a hash of each token, so it cannot show one again.";

const describeToken = ({ name, group_token }: GroupWithToken) => `The token of ${name}: ${group_token}\n${SHOWN_ONCE}`;

async function callOnGroup<Reply>(
  contest: string,
  group: string,
  options: ServerOptions,
  [method, tail, body]: [string, string, object?],
) {
  const handle = await findContest(contest, options);
  const { id } = await findGroup(handle, group);
  return { ...handle, reply: await handle.server.json<Reply>(method, `${handle.path}/groups/${id}${tail}`, body) };
}

function describeRoster({ dry_run, groups }: RosterReply, savedTo: string | undefined): string {
  const count = (action: string) => groups.filter((group) => group.action === action).length;
  const counts = `${count("created")} new, ${count("updated")} with changed members, ${count("unchanged")} unchanged`;
  const changed = groups.filter((group) => group.action !== "unchanged");
  if (dry_run) {
    const rows = changed.map(({ name, action, members }) => [name, action === "created" ? "new" : "changed", members]);
    return `${table(["GROUP", "CHANGE", "MEMBERS"], rows)}\nGroups: ${counts}. This was a dry run: nothing is stored.`;
  }
  if (count("created") === 0) return `Groups: ${counts}.`;
  const rows = groups.filter((group) => group.group_token).map((group) => [group.name, group.group_token]);
  const tokens = savedTo ? `The new tokens are in ${savedTo}.` : table(["GROUP", "TOKEN"], rows);
  return `${tokens}\nGroups: ${counts}. ${SHOWN_ONCE}`;
}

export async function importRoster(wanted: string, file: string, options: RosterOptions): Promise<void> {
  const { server, path } = await findContest(wanted, options);
  const roster = readFileSync(file);
  const target = withQuery(`${path}/roster`, { dry_run: options.dryRun, encoding: options.encoding });
  // Opened first: tokens that cannot be saved are lost.
  const out = options.out && !options.dryRun ? { path: options.out, file: createPrivateFile(options.out) } : undefined;
  let rows: string[][] = [];
  try {
    const reply = await server.json<RosterReply>("POST", target, roster);
    rows = reply.groups.flatMap(({ name, members, group_token }) =>
      group_token ? [[name, members, group_token]] : [],
    );
    if (out) writeFileSync(out.file, writeCsv([["group", "members", "token"], ...rows]));
    print(options, reply, () => describeRoster(reply, out?.path));
  } finally {
    if (out) closeSync(out.file);
    if (out && rows.length === 0) rmSync(out.path);
  }
}

export async function add(wanted: string, name: string, options: GroupOptions): Promise<void> {
  const { server, path } = await findContest(wanted, options);
  const group = { name, members: options.members, group_token: options.token };
  print(options, await server.json<GroupWithToken>("POST", `${path}/groups`, group), describeToken);
}

export async function list(wanted: string, options: ServerOptions): Promise<void> {
  const groups = await allGroups(await findContest(wanted, options));
  const rows = groups.map((group) => [
    group.id,
    group.name,
    group.revoked ? "revoked" : "valid",
    localTime(group.first_seen_at),
    localTime(group.extended_until),
    group.members,
  ]);
  print(options, { groups }, () => table(["ID", "GROUP", "TOKEN", "FIRST SEEN", "EXTENDED UNTIL", "MEMBERS"], rows));
}

export async function set(contest: string, group: string, options: GroupOptions): Promise<void> {
  const { reply } = await callOnGroup<Group>(contest, group, options, [
    "PATCH",
    "",
    { name: options.name, members: options.members },
  ]);
  print(options, reply, ({ name, members }) => `${name}: ${members || "no members listed"}`);
}

export async function extend(wanted: string, group: string, options: ServerOptions & { until: string }): Promise<void> {
  const until = options.until === "none" ? null : options.until;
  const { reply, contest } = await callOnGroup<Group>(wanted, group, options, ["PATCH", "", { extended_until: until }]);
  print(options, reply, ({ name, extended_until }) => {
    if (extended_until === null) return `${name} has the contest's deadline.`;
    const isLater = contest.closes_at !== null && extended_until > contest.closes_at;
    const caveat = isLater ? "" : " This has no effect until the contest has an earlier deadline.";
    return `${name} may play until ${localTime(extended_until)}.${caveat}`;
  });
}

export async function rotate(contest: string, group: string, options: GroupOptions): Promise<void> {
  const { reply } = await callOnGroup<GroupWithToken>(contest, group, options, [
    "POST",
    "/token",
    { group_token: options.token },
  ]);
  print(options, reply, describeToken);
}

export async function revoke(contest: string, group: string, options: ServerOptions): Promise<void> {
  const { reply } = await callOnGroup<Group>(contest, group, options, ["DELETE", "/token"]);
  print(options, reply, ({ name }) => `The token of ${name} is revoked. \`quarry group rotate\` gives it a new one.`);
}

export async function remove(contest: string, group: string, options: ServerOptions): Promise<void> {
  await callOnGroup(contest, group, options, ["DELETE", ""]);
  print(options, { removed: group }, () => `Removed ${group}.`);
}
