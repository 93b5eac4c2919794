import type { Contest, ContestList, Group } from "../../rescue/api/contests.ts";
import { adminServer, type Server } from "../shared/http.ts";
import type { ServerOptions } from "../shared/options.ts";
import { CliError } from "../shared/output.ts";
import { type Query, withQuery } from "../shared/query.ts";

// Organisers name contests and groups; routes take ids.

export interface ContestHandle {
  server: Server;
  contest: Contest;
  /** Of the contest's admin routes. */
  path: string;
}

export async function* pages<Page extends { next: string | null }>(server: Server, path: string, query: Query = {}) {
  let cursor: string | undefined;
  do {
    const page: Page = await server.json("GET", withQuery(path, { ...query, cursor }));
    yield page;
    cursor = page.next ?? undefined;
  } while (cursor);
}

export async function allContests(server: Server): Promise<Contest[]> {
  const contests: Contest[] = [];
  for await (const page of pages<ContestList>(server, "/admin/contests")) contests.push(...page.contests);
  return contests;
}

export async function allGroups({ server, path }: ContestHandle): Promise<Group[]> {
  return (await server.json<{ groups: Group[] }>("GET", `${path}/groups`)).groups;
}

export function matching<Item extends { id: string; name: string }>(items: Item[], wanted: string): Item[] {
  const fold = (name: string) => name.normalize().toLowerCase();
  const byId = items.filter((item) => item.id === wanted);
  return byId.length > 0 ? byId : items.filter((item) => fold(item.name) === fold(wanted));
}

function only<Item extends { id: string; name: string }>(items: Item[], wanted: string, kind: string): Item {
  const found = matching(items, wanted);
  if (found.length === 0) throw new CliError(`There is no ${kind} "${wanted}". \`quarry ${kind} list\` shows them.`);
  if (found.length > 1) {
    throw new CliError(
      `Several ${kind}s are named "${wanted}". Give an id: ${found.map((item) => item.id).join(", ")}.`,
    );
  }
  return found[0]!;
}

export async function findContest(wanted: string, options: ServerOptions): Promise<ContestHandle> {
  const server = adminServer(options);
  const contest = only(await allContests(server), wanted, "contest");
  return { server, contest, path: `/admin/contests/${contest.id}` };
}

export async function findGroup(handle: ContestHandle, wanted: string): Promise<Group> {
  return only(await allGroups(handle), wanted, "group");
}
