import type { RankedRescue, RankedRescueList } from "../../rescue/api/contests.ts";
import type { Replay } from "../../rescue/api/play.ts";
import type { ServerOptions } from "../shared/options.ts";
import { CliError, print, progress, table } from "../shared/output.ts";
import { withQuery } from "../shared/query.ts";
import { localTime, twoPlaces } from "./format.ts";
import { allGroups, findContest, findGroup, matching, pages } from "./lookup.ts";

/** `wanted` is a rescue's id, or a group, which stands for its active rescue. */
async function findRescue(contest: string, wanted: string, options: ServerOptions) {
  const handle = await findContest(contest, options);
  const { server, path } = handle;
  const [group] = matching(await allGroups(handle), wanted);
  if (!group) return { server, path: `${path}/rescues/${encodeURIComponent(wanted)}` };
  const active = withQuery(`${path}/rescues`, { group: group.id, status: "active" });
  const [rescue] = (await server.json<RankedRescueList>("GET", active)).rescues;
  if (!rescue)
    throw new CliError(`${group.name} has no active rescue. \`quarry rescue list\` gives the ids of finished ones.`);
  return { server, path: `${path}/rescues/${rescue.rescue_id}` };
}

export async function list(wanted: string, options: ServerOptions & { status: string; group?: string }): Promise<void> {
  const handle = await findContest(wanted, options);
  const query = { status: options.status, group: options.group && (await findGroup(handle, options.group)).id };
  const rescues: RankedRescue[] = [];
  const meter = progress("Rescues");
  for await (const page of pages<RankedRescueList>(handle.server, `${handle.path}/rescues`, query)) {
    rescues.push(...page.rescues);
    meter.tick(page.rescues.length);
  }
  meter.done();
  const row = (rescue: RankedRescue) => {
    const { rescue_id, group, number, instance, started_at, score, ended_by } = rescue;
    return [rescue_id, group, number, instance, localTime(started_at), twoPlaces(score), ended_by];
  };
  print(options, { rescues }, () =>
    table(["ID", "GROUP", "NUMBER", "INSTANCE", "STARTED", "SCORE", "ENDED BY"], rescues.map(row)),
  );
}

function describeMove(move: Replay["moves"][number]): string {
  if (move.type === "remote") return `remote ${move.from_vertex} to ${move.to_vertex}: ${move.bots_remoted} moved`;
  return `scout ${move.vertex}: ${Object.values(move.reports).filter(Boolean).length} of ${move.students.length} saw a bot`;
}

function describeReplay({ rescue_id, status, city, home, k, l, moves, score, truth }: Replay): string {
  const best = truth?.best ? ` The best possible score is ${truth.best.score.toFixed(2)}.` : "";
  return [
    `Rescue ${rescue_id} in ${city} (${status}): home ${home}, ${k} students, ${l} bots.`,
    table(
      ["TIME", "MOVE"],
      moves.map((move) => [move.time, describeMove(move)]),
    ),
    `Score: ${twoPlaces(score).trim()}`,
    truth
      ? `The bots of ${truth.instance} started at ${truth.bots.join(", ")}.${best}`
      : "The truth is hidden until the contest is over.",
  ].join("\n");
}

export async function show(
  contest: string,
  wanted: string,
  options: ServerOptions & { truth?: boolean },
): Promise<void> {
  const { server, path } = await findRescue(contest, wanted, options);
  print(options, await server.json<Replay>("GET", withQuery(path, { truth: options.truth })), describeReplay);
}

async function intervene(word: "end" | "void", contest: string, wanted: string, options: ServerOptions): Promise<void> {
  const { server, path } = await findRescue(contest, wanted, options);
  print(options, await server.json<RankedRescue>("POST", `${path}/${word}`), ({ number, group, status, score }) => {
    const outcome =
      status === "void" ? "is void. The group will meet its instance again" : `has ended with ${score?.toFixed(2)}`;
    return `Rescue ${number} of ${group} ${outcome}.`;
  });
}

export const end = intervene.bind(null, "end");
export const voidRescue = intervene.bind(null, "void");
