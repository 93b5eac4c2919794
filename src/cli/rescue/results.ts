import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import { decodeText } from "../../platform/text.ts";
import type { Leaderboard, Verification } from "../../rescue/api/contests.ts";
import { adminServer } from "../shared/http.ts";
import type { ServerOptions } from "../shared/options.ts";
import { print, progress, table } from "../shared/output.ts";
import { withQuery } from "../shared/query.ts";
import { plural, twoPlaces } from "./format.ts";
import { findContest } from "./lookup.ts";

type OrderOptions = ServerOptions & { by: string };

const TEXT_COLUMNS: unknown[] = ["group", "members"];

export async function leaderboard(wanted: string, options: OrderOptions): Promise<void> {
  const { server, path } = await findContest(wanted, options);
  const board = await server.json<Leaderboard>("GET", withQuery(`${path}/leaderboard`, { by: options.by }));
  const rows = board.standings.map(({ position, group, completed, average_rank, mean_score, overall_score }) => [
    position,
    group,
    `${completed}/${board.instances}`,
    ...[average_rank, mean_score, overall_score].map(twoPlaces),
  ]);
  print(options, board, () => table(["#", "GROUP", "COMPLETED", "AVERAGE RANK", "MEAN SCORE", "OVERALL SCORE"], rows));
}

export async function grades(wanted: string, options: OrderOptions & { out?: string }): Promise<void> {
  const { server, path, contest } = await findContest(wanted, options);
  const response = await server.send("GET", withQuery(`${path}/grades.csv`, { by: options.by }));
  const csv = Buffer.from(await response.arrayBuffer());
  const rows = parse<Record<string, unknown>>(csv, {
    bom: true,
    columns: true,
    cast: (cell, { header, column }) =>
      header || TEXT_COLUMNS.includes(column) ? cell : cell === "" ? null : Number(cell),
  });
  const playing = rows.filter((row) => row.active).length;
  if (contest.state !== "closed" || playing > 0) {
    console.error(
      `quarry: these grades may still change. The contest is ${contest.state}, with ${plural(playing, "active rescue")}.`,
    );
  }
  if (options.out) writeFileSync(options.out, csv);
  if (options.out || options.json)
    print(options, { grades: rows }, () => `Wrote ${plural(rows.length, "group")} to ${options.out}.`);
  else process.stdout.write(csv);
}

function describeVerification(result: Verification): string {
  if (!result.valid) return "NOT VALID: this server did not sign it.";
  const { group, contest, claimed, recorded, current } = result;
  const progressOf = ({ completed, remaining, total_score }: typeof claimed) =>
    `${completed} of ${completed + remaining} completed${completed > 0 ? `, mean ${(total_score / completed).toFixed(2)}` : ""}`;
  return `Valid: ${group} in ${contest}, ${progressOf(claimed)}.${current ? "" : ` The records now say ${progressOf(recorded)}.`}`;
}

export async function verify(given: string[], options: ServerOptions): Promise<void> {
  const server = adminServer(options);
  const meter = given.length > 1 ? progress("Tokens", given.length) : undefined;
  const results: (Verification & { file?: string })[] = [];
  for (const text of given) {
    const file = existsSync(text) ? text : undefined;
    const token = file ? decodeText(readFileSync(file)) : text;
    results.push({
      file,
      ...(await server.json<Verification>("POST", "/admin/submit-tokens/verify", { submit_token: token })),
    });
    meter?.tick();
  }
  meter?.done();
  print(options, { results }, () =>
    results.map((result) => `${result.file ? `${result.file}: ` : ""}${describeVerification(result)}`).join("\n"),
  );
  if (results.some((result) => !result.valid)) process.exitCode = 1;
}
