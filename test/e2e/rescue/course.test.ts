import { execFile } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, expect, it } from "vitest";
import { startServer, temporaryFolder } from "../../support/server.ts";
import { expectedScore, remote, ring } from "../../unit/rescue/fixtures.ts";

// One course from roster to grades. The tests run in order and share its state.

const folder = temporaryFolder();
const file = (...names) => join(folder, ...names);
const readJson = (...names) => JSON.parse(readFileSync(file(...names), "utf8"));
let server = await startServer();
let tokens = [];

async function run(...args) {
  const { code, stdout, stderr } = await server.quarry(...args);
  expect(code, stderr).toBe(0);
  return stdout;
}
const json = async (...args) => JSON.parse(await run(...args, "--json"));
const post = async (path, token, fields = {}) =>
  (await server.call("POST", path, { json: { group_token: token, ...fields } })).body;

afterAll(() => server.stop());

it("sets up a contest from a seed, a file and a roster", async () => {
  await run("contest", "create", "Spring", "--closes", "2099-05-01 23:59");
  await run("city", "generate", "spring", "--cities", "2", "--instances", "2", "--vertices", "20");
  writeFileSync(file("drill.json"), `\uFEFF${JSON.stringify(ring({ instances: 3 }))}`);
  await run("city", "import", "spring", file("drill.json"), "--practice");
  writeFileSync(file("roster.csv"), "Spring roster\r\nTeam;Email\r\nRed;r1\r\nRed;r2\r\nBlue;b1\r\n@Green;g1\r\n");
  await run("group", "import", "spring", file("roster.csv"), "--out", file("tokens.csv"));
  tokens = readFileSync(file("tokens.csv"), "utf8").match(/g[0-9a-f]{32}/g);
  expect(await run("group", "import", "spring", file("tokens.csv"))).toContain(
    "0 new, 0 with changed members, 3 unchanged",
  );
  expect(await json("contest", "show", "spring")).toMatchObject({ state: "open", groups: 3, cities: 2, instances: 4 });

  await run("city", "export", "spring", folder);
  expect(readJson("test_graphs", "ring_0.json")).toEqual(ring({ instances: 3 }));
  expect(readdirSync(file("eval_graphs")).map((name) => readJson("eval_graphs", name).instances)).toEqual([[], []]);
});

it("plays with the example solver and the Python starter", async () => {
  expect((await json("solve", "--token", tokens[0], "--count", "1")).progress).toMatchObject({
    completed: 1,
    remaining: 3,
  });
  const solved = await json("solve", "--token", tokens[0]);
  expect([solved.rescues.length, solved.progress.remaining]).toEqual([3, 0]);
  await promisify(execFile)("python3", ["examples/starter.py", server.url, "--token", tokens[1], "--ranked"]);
  expect((await json("rescue", "list", "spring")).rescues.map((rescue) => rescue.bots_home)).toEqual([5, 5, 5, 5, 5]);
});

it("loses nothing when the server is killed in mid-rescue, and serves one practice instance on request", async () => {
  await post("/api/start", tokens[2]);
  await post("/api/moves", tokens[2], { moves: [remote(3, 2)] });
  const { home } = await post("/start", tokens[2]);
  const scouted = await post("/scout", tokens[2], { vertex: (home % 20) + 1, students: [1, 2] });
  await server.kill();
  server = await startServer({
    persistTo: server.persistTo,
    args: ["--cities", file("test_graphs"), "--instance", "RING_0_2"],
  });
  expect((await server.call("GET", "/state", { token: tokens[2] })).body.moves).toMatchObject([scouted]);
  expect(await post("/api/remote", tokens[2], remote(2, 1))).toEqual({ bots_remoted: 1, time: 30 });
  const { rescue_id } = await post("/api/start");
  expect((await server.call("GET", `/api/rescues/${rescue_id}`)).body.truth.instance).toBe("ring_0_2");
});

it("moves to another server with nothing lost, an active rescue included", async () => {
  const { submit_token } = await post("/score", tokens[0]);
  await run("contest", "export", "spring", file("first.jsonl"));
  await server.stop();
  server = await startServer();
  await run("contest", "import", file("first.jsonl"));
  await run("contest", "export", "spring", file("second.jsonl"));
  expect(readFileSync(file("second.jsonl"), "utf8")).toBe(readFileSync(file("first.jsonl"), "utf8"));
  expect(await run("verify", submit_token)).toContain("Valid: Red in Spring, 4 of 4 completed");
  expect((await server.call("GET", "/state", { token: tokens[2] })).body.time).toBe(2);
});

it("closes and gives grades", async () => {
  await run("contest", "close", "spring");
  const { grades } = await json("grades", "spring", "--by", "overall");
  expect(grades).toMatchObject([
    { group: "Red", members: "r1; r2", completed: 4 },
    { group: "Blue", completed: 1 },
    { group: "'@Green", completed: 1, active: 0, mean_score: expect.closeTo(expectedScore(0, 2, 5), 6) },
  ]);
});

it("says what is wrong, with a telling status", async () => {
  writeFileSync(file("cut.jsonl"), readFileSync(file("first.jsonl"), "utf8").split("\n").slice(0, 3).join("\n"));
  writeFileSync(file("bad.json"), JSON.stringify({ n: 2, edges: [[1, 1, 1]] }));
  const failures = [
    [["verify", "forged"], 1, "NOT VALID"],
    [["leaderboard", "autumn"], 2, 'no contest "autumn"'],
    [["contest", "close", "spring", "--at", "2027-02-30 10:00"], 2, "A time is"],
    [["contest", "import", file("cut.jsonl")], 2, "cut short"],
    [["city", "import", "spring", file("bad.json")], 2, "bad.json: edges[0], [1, 1, 1]: a self-loop"],
    [["group", "import", "spring", file("roster.csv"), "--out", file("tokens.csv")], 2, "already exists"],
    [["solve", "--token", tokens[1]], 2, "Contest closed"],
  ];
  for (const [args, status, message] of failures) {
    const { code, stdout, stderr } = await server.quarry(...args);
    expect([code, stdout + stderr]).toEqual([status, expect.stringContaining(message)]);
  }
});
