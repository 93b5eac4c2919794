import { writeFileSync } from "node:fs";
import { isoTime } from "../../hunt/time.ts";
import { CliError, print, table } from "../shared/output.ts";
import { withQuery } from "../shared/query.ts";
import { type OwnerOptions, ownerServer, readAll } from "./connect.ts";

interface Universe {
  id: string;
  name: string;
  startTime?: number;
  endTime?: number;
  hidden: boolean;
}

interface Player {
  userId: string;
  name: string | null;
  nickname: string;
  score: number;
  won: number;
  attempts: number;
  hints: number;
}

const pathOf = (id: string) => `/api/universes/${encodeURIComponent(id)}`;
const timeOrBlank = (seconds?: number) => (seconds === undefined ? "" : isoTime(seconds));

export async function list(options: OwnerOptions): Promise<void> {
  const universes = await readAll<Universe>(await ownerServer(options), "/api/universes", "universes", 100);
  const rows = universes.map(({ id, name, startTime, endTime, hidden }) => [
    id,
    name,
    timeOrBlank(startTime),
    timeOrBlank(endTime),
    hidden ? "hidden" : "",
  ]);
  print(options, { universes }, () => table(["ID", "NAME", "START", "END", ""], rows));
}

export async function pull(id: string, options: OwnerOptions): Promise<void> {
  const xml = await (await (await ownerServer(options)).send("GET", pathOf(id))).text();
  print(options, { xml }, () => xml.trimEnd());
}

export async function set(
  id: string,
  options: OwnerOptions & { hide?: true; show?: true; start?: string; end?: string },
): Promise<void> {
  const changes = { hide: options.show ? false : options.hide, starttime: options.start, endtime: options.end };
  if (Object.values(changes).every((value) => value === undefined))
    throw new CliError("Give --hide, --show, --start or --end.");
  await (await ownerServer(options)).send("PUT", withQuery(pathOf(id), changes));
  print(options, { id }, () => "Changed.");
}

export async function players(id: string, options: OwnerOptions): Promise<void> {
  const players = await readAll<Player>(await ownerServer(options), `${pathOf(id)}/players`, "players", 1000);
  players.sort((a, b) => b.score - a.score);
  const rows = players.map(({ userId, name, nickname, score, won, attempts, hints }) => [
    userId,
    name,
    nickname,
    score,
    won,
    attempts,
    hints,
  ]);
  print(options, { players }, () => table(["USER ID", "NAME", "NICKNAME", "SCORE", "WON", "ATTEMPTS", "HINTS"], rows));
}

export async function results(id: string, options: OwnerOptions & { out?: string }): Promise<void> {
  if (options.json && !options.out) return players(id, options);
  const response = await (await ownerServer(options)).send("GET", `${pathOf(id)}/results.csv`);
  // Taken as bytes, since reading it as text would drop the BOM that Excel needs.
  const csv = new Uint8Array(await response.arrayBuffer());
  if (options.out) {
    writeFileSync(options.out, csv);
    print(options, { file: options.out }, ({ file }) => `The results are in ${file}.`);
  } else {
    process.stdout.write(csv);
  }
}
