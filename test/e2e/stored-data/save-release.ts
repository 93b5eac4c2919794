// Run once for each release. It plays both games, then saves the server's databases with what the API said of them.
import { existsSync, globSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { gzipSync } from "node:zlib";
import manifest from "../../../package.json" with { type: "json" };
import { startServer, temporaryFolder } from "../../support/server.ts";
import { callers, duel, GROUP_TOKEN, program } from "./scenario.ts";

const folder = join(import.meta.dirname, "releases", manifest.version);
if (existsSync(folder)) throw new Error(`${folder} exists. A release's fixture is never made again.`);

const instance = (instanceName) => ({ instanceName, home: 1, bots: [3, 4], studentErrors: [[2], []] });
const CITY = {
  city: "village_0",
  vertices: 4,
  students: 2,
  scoutTime: 1,
  edgelist: [1, 2, 3].map((vertex) => [vertex, vertex + 1, 10 * vertex]),
  instances: ["a", "b", "c"].map(instance),
};
const level = (factor) =>
  `#level Times ${factor}\n#hint Multiply.\n#code [C#]\n${program("0")}\n#secret [C#]\n${program(`${factor} * x`)}\n`;

const server = await startServer();
const client = (await server.call("POST", "/admin/clients", { json: { name: "Player" }, token: server.adminToken }))
  .body;
const { admin, group, player } = await callers(server, client);

// One finished rescue, which is in D1, and a ranked and a practice one under way, which are in the group's object.
const contest = `/admin/contests/${(await admin("/admin/contests", { name: "Stored" })).id}`;
await admin(`${contest}/cities`, CITY);
await admin(`${contest}/groups`, { name: "Zoë's group", group_token: GROUP_TOKEN });
const finished = await group("/start", {});
for (const from of [4, 3, 2]) await group("/remote", { from_vertex: from, to_vertex: from - 1 });
await group("/end", {});
const { submit_token } = await group("/score", {});
await group("/start", {});
await group("/scout", { vertex: 2, students: [1, 2] });
await group("/remote", { from_vertex: 4, to_vertex: 3 });
await group("/api/start", {});

// A universe of two levels, with a hint, a loss and a win on the first.
await player("/api/settings", { nickname: "Zoë" });
const universe = (await player("/api/universes", `#zone Stored\n#sector One\n${level(2)}${level(3)}`)).id;
const inUniverse = (await callers(server, client, universe)).player;
const world = (await inUniverse("/api/worlds")).worlds[0].id;
const [first, second] = (await inUniverse(`/api/levels/${world}`)).levels;
await inUniverse(`/api/levels/${world}/${first.id}/hints`, {});
const loss = await duel(inUniverse, first.challengeId, "x");
const win = await duel(inUniverse, first.challengeId, "x + x");
if (!win.hasWon) throw new Error("The fixture needs a win.");

const paths = {
  admin: [contest, `${contest}/groups`, `${contest}/rescues`, `${contest}/cities`],
  group: ["/state", "/api/state", "/rescues", `/rescues/${finished.rescue_id}`],
  player: [
    "/api/settings",
    "/api/worlds",
    `/api/levels/${world}`,
    `/api/history/${first.challengeId}`,
    `/api/programs/${win.programId}`,
    `/api/explorations/${loss.id}`,
    `/api/explorations/${win.id}`,
  ],
};
const readers = { admin, group, player: inUniverse };
const replies = [];
for (const [caller, list] of Object.entries(paths)) {
  for (const path of list) replies.push({ caller, path, reply: { ...(await readers[caller](path)), now: undefined } });
}
await server.stop();

for (const file of globSync("v3/{d1,do}/**/*.sqlite", { cwd: server.persistTo })) {
  const compact = join(temporaryFolder(), "compact.sqlite");
  new DatabaseSync(join(server.persistTo, file)).prepare("VACUUM INTO ?").run(compact);
  mkdirSync(dirname(join(folder, file)), { recursive: true });
  writeFileSync(join(folder, `${file}.gz`), gzipSync(readFileSync(compact), { level: 9 }));
}
const record = { client, universe, submit_token, unwonChallengeId: second.challengeId, replies };
writeFileSync(join(folder, "record.json"), `${JSON.stringify(record, null, 2)}\n`);
