import { setTimeout as sleep } from "node:timers/promises";
import { expect, it, onTestFinished } from "vitest";
import { csharp, returning } from "../../support/hunt/programs.ts";
import { startServer } from "../../support/server.ts";

const TOKEN = "/api/token?grant_type=client_credentials&client_id=anonymous&client_secret=anonymous";

const pendingOn = async (server) => (await server.call("GET", "/api/statistics")).body.pendingExplorations;

it("finishes and scores every acknowledged exploration after being killed, though nobody asks for them", async () => {
  const first = await startServer();
  onTestFinished(() => first.stop());
  const token = (await first.call("POST", TOKEN)).body.access_token;
  const { worlds } = (await first.call("GET", "/api/worlds", { token })).body;
  const [{ challengeId }] = (await first.call("GET", `/api/levels/${worlds[0].id}`, { token })).body.levels;
  const submit = async (program) =>
    (await first.call("POST", "/api/explorations", { token, json: { program, challengeId } })).body.id;
  const endless = (i) => csharp(`int Puzzle(int x) { while (true) x += ${i}; }`);
  const ids = await Promise.all([endless(1), endless(2), returning("x + 1"), returning("1 + x")].map(submit));
  expect(await pendingOn(first), "the kill comes in the middle").toBeGreaterThan(0);
  await first.kill();

  const server = await startServer({ persistTo: first.persistTo });
  onTestFinished(() => server.stop());
  while ((await pendingOn(server)) > 0) await sleep(250);

  const statuses = await Promise.all(
    ids.map(async (id) => (await server.call("GET", `/api/explorations/${id}`, { token })).body),
  );
  expect(statuses).toMatchObject(
    [false, false, true, true].map((hasWon) => ({ kind: "TestCases", isComplete: true, hasWon })),
  );
  expect((await server.call("GET", "/api/leaderboard")).body).toMatchObject({
    users: [{ score: 3 }],
    statistics: { scored: 1 },
  });
});
