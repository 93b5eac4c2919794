import type { Contest, ContestChanges, ContestDetail } from "../../rescue/api/contests.ts";
import { adminServer } from "../shared/http.ts";
import type { ServerOptions } from "../shared/options.ts";
import { CliError, print, table } from "../shared/output.ts";
import { localTime, plural } from "./format.ts";
import { allContests, findContest, matching } from "./lookup.ts";

interface Settings extends ServerOptions {
  name?: string;
  opens?: string;
  closes?: string;
  freeze?: string;
  public?: "yes" | "no";
  emptyRemoteBlocksScout?: "yes" | "no";
}

type Timed = ServerOptions & { at: string };

function toChanges(settings: Settings): ContestChanges {
  const time = (text?: string) => (text === "none" ? null : text);
  const answer = (text?: string) => (text === undefined ? undefined : text === "yes");
  return {
    name: settings.name,
    opens_at: time(settings.opens),
    closes_at: time(settings.closes),
    freeze_at: time(settings.freeze),
    public: answer(settings.public),
    empty_remote_blocks_scout: answer(settings.emptyRemoteBlocksScout),
  };
}

function describe(contest: Contest): string {
  return [
    `${contest.name} (${contest.id}) is ${contest.state}.`,
    `Opens:   ${localTime(contest.opens_at)}`,
    `Closes:  ${localTime(contest.closes_at)}`,
    `Freezes: ${localTime(contest.freeze_at)}`,
    `The leaderboard is ${contest.public ? "public" : "private"}.`,
    `A remote of no bots ${contest.empty_remote_blocks_scout ? "bars" : "does not bar"} scouting its destination.`,
  ].join("\n");
}

async function change(wanted: string, options: ServerOptions, changesFor: (contest: Contest) => ContestChanges) {
  const { server, contest, path } = await findContest(wanted, options);
  print(options, await server.json<Contest>("PATCH", path, changesFor(contest)), describe);
}

export async function create(name: string, options: Settings): Promise<void> {
  const server = adminServer(options);
  // The other commands find a contest by its name.
  if (matching(await allContests(server), name).length > 0) throw new CliError(`There is already a contest "${name}".`);
  print(options, await server.json<Contest>("POST", "/admin/contests", { ...toChanges(options), name }), describe);
}

export async function list(options: ServerOptions): Promise<void> {
  print(options, { contests: await allContests(adminServer(options)) }, ({ contests }) =>
    table(
      ["ID", "NAME", "STATE", "OPENS", "CLOSES"],
      contests.map(({ id, name, state, opens_at, closes_at }) => [
        id,
        name,
        state,
        localTime(opens_at),
        localTime(closes_at),
      ]),
    ),
  );
}

export async function show(wanted: string, options: ServerOptions): Promise<void> {
  const { server, path } = await findContest(wanted, options);
  print(options, await server.json<ContestDetail>("GET", path), (contest) => {
    const { groups, cities, instances } = contest;
    return `${describe(contest)}\n${plural(groups, "group")}, ${plural(cities, "city", "cities")}, ${plural(instances, "instance")}.`;
  });
}

export function set(wanted: string, options: Settings): Promise<void> {
  return change(wanted, options, () => toChanges(options));
}

export function open(wanted: string, options: Timed): Promise<void> {
  return change(wanted, options, ({ state }) => ({
    opens_at: options.at,
    closes_at: state === "closed" ? null : undefined,
  }));
}

export function close(wanted: string, options: Timed): Promise<void> {
  return change(wanted, options, () => ({ closes_at: options.at }));
}

export function freeze(wanted: string, options: Timed): Promise<void> {
  return change(wanted, options, () => ({ freeze_at: options.at }));
}

export function unfreeze(wanted: string, options: ServerOptions): Promise<void> {
  return change(wanted, options, () => ({ freeze_at: null }));
}
