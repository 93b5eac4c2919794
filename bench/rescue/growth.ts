import { randomBytes } from "node:crypto";
import { Server } from "../../src/cli/shared/http.ts";
import { table } from "../../src/cli/shared/output.ts";
import type { StartReply } from "../../src/rescue/api/play.ts";
import { type ContestRecord, EXPORT_FORMAT } from "../../src/rescue/api/transfer.ts";
import { toCityFile } from "../../src/rescue/game/city.ts";
import { generateCity } from "../../src/rescue/game/generator.ts";
import { verticesUpTo } from "../../src/rescue/game/graph.ts";
import { LIMITS } from "../../src/rescue/limits.ts";
import { ADMIN_TOKEN } from "../../test/support/credentials.ts";
import { median, milliseconds } from "../support/measure.ts";
import { CITIES, cityAtScale, createCourse, post, postMove, rosterAtScale, typicalMoves } from "./course.ts";

// Each job at its usual size and at ten times that. A job sets itself up and returns the part to be timed.

type Job = (url: string, scale: number) => Promise<() => Promise<unknown>>;

const REPEATS = 5;
const randomHex = (bytes: number) => randomBytes(bytes).toString("hex");

const addCity: Job = async (url, scale) => {
  const { admin, path } = await createCourse(url, 1, []);
  const file = toCityFile(cityAtScale(scale));
  return () => admin.json("POST", `${path}/cities`, { ...file, city: `c${randomHex(4)}` });
};

const importRoster: Job = async (url, scale) => {
  const contests = await Promise.all(verticesUpTo(REPEATS).map(() => createCourse(url, 1, [])));
  const roster = rosterAtScale(scale);
  return () => {
    const { admin, path } = contests.pop()!;
    return admin.json("POST", `${path}/roster`, roster);
  };
};

async function startScouting(url: string, scale: number) {
  const token = (await createCourse(url, 1, [CITIES[2]!])).tokens[0]!;
  const scouts = typicalMoves(await postMove<StartReply>(url, token, { type: "start" })).slice(0, 99);
  const body = JSON.stringify({ group_token: token, moves: Array(scale).fill(scouts).flat() });
  return { token, scout: () => post(`${url}/moves`, body) };
}

const sendBatch: Job = async (url, scale) => {
  const players = await Promise.all(verticesUpTo(REPEATS).map(() => startScouting(url, scale)));
  return () => players.pop()!.scout();
};

const readState: Job = async (url, scale) => {
  const { token, scout } = await startScouting(url, scale);
  await scout();
  return () => new Server(url, token).json("GET", "/state");
};

/** 30 groups, or 300, that have each finished 600 rescues. */
const tallyStandings: Job = async (url, scale) => {
  const admin = new Server(url, ADMIN_TOKEN);
  const [id, cityId] = [randomHex(8), randomHex(8)];
  const send = (records: ContestRecord[]) => admin.json("POST", `/admin/contests/${id}/import`, { records });
  const file = toCityFile(generateCity(0, { seed: "growth", vertices: 10, instances: 600 }));
  const settings = { emptyRemoteBlocksScout: true, isPublic: false, opensAt: null, closesAt: null, freezeAt: null };
  await send([
    {
      type: "contest",
      format: EXPORT_FORMAT,
      id,
      name: "Growth",
      ...settings,
      signingKey: randomHex(32),
      createdAt: 0,
    },
    { type: "city", id: cityId, name: file.city, practice: false, digest: randomHex(32), file },
  ]);
  for (const group of verticesUpTo(30 * scale)) {
    const groupId = randomHex(8);
    const unset = { tokenHash: null, extendedUntil: null, firstSeenAt: null };
    const played = {
      type: "rescue",
      groupId,
      status: "ended",
      endedBy: "group",
      emptyRemoteBlocksScout: true,
      time: 1,
      botsHome: 5,
      moves: "",
    } as const;
    const records: ContestRecord[] = [
      { type: "group", id: groupId, name: `${group}`, members: "", ...unset, createdAt: 0 },
      ...verticesUpTo(600).map((number) => {
        const times = { startedAt: number, endedAt: number };
        return {
          ...played,
          ...times,
          id: randomHex(8),
          instanceId: `${cityId}.${number - 1}`,
          number,
          score: 100 * Math.random(),
        };
      }),
    ];
    while (records.length > 0) await send(records.splice(0, LIMITS.recordsPerImport));
  }
  await send([{ type: "end" }]);
  return () => admin.json("GET", `/admin/contests/${id}/leaderboard`);
};

const JOBS: [name: string, job: Job][] = [
  ["Add a city of 4,950 edges", addCity],
  ["Import a roster of 300", importRoster],
  ["Play a batch of 99 scouts", sendBatch],
  ["Read the state after 99 moves", readState],
  ["Rank 18,000 rescues", tallyStandings],
];

export async function measureGrowth(url: string): Promise<void> {
  const rows = [];
  for (const [name, job] of JOBS) {
    const sides = [await job(url, 1), await job(url, 10)];
    const times: number[][] = [[], []];
    for (let repeat = 0; repeat < REPEATS; repeat++) {
      for (const [side, work] of sides.entries()) times[side]!.push(await milliseconds(work));
    }
    const [usual, tenfold] = times.map(median) as [number, number];
    rows.push([name, Math.round(usual), Math.round(tenfold), `${(tenfold / usual).toFixed(1)}x`]);
  }
  console.log(table(["JOB", "MS", "MS AT TEN TIMES THE SIZE", "RATIO"], rows));
}
