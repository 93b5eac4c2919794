import { listDurableObjectIds } from "cloudflare:test";
import { describe, expect, it } from "vitest";
import { call, env } from "../../support/worker.ts";
import { expectedScore, remote, ring, scout } from "../../unit/rescue/fixtures.ts";
import { expectRefusal, failingD1, giveObjectD1, inRescue, newContest, player } from "./helpers.ts";

const asForm = (fields) =>
  new URLSearchParams(
    Object.entries(fields).flatMap(([name, value]) => [value].flat().map((item) => [name, item])),
  ).toString();

describe.each([
  ["JSON", JSON.stringify],
  ["form", asForm],
])("with %s bodies", (_, encode) => {
  const caller =
    (token) =>
    (path, fields = {}) =>
      call("POST", path, { body: encode({ group_token: token, ...fields }) });

  it("plays a whole rescue, even with a newline on the token", async () => {
    const contest = await newContest();
    const post = caller(`${(await contest.addGroup("Reds")).token}\n`);
    const briefing = { city: "ring_0", home: 1, k: 3, l: 2, scout_time: 2, s: 2, time: 0 };
    expect((await post("/start")).body).toEqual({ ...briefing, rescue_id: expect.any(String) });
    expect((await post("/scout", { vertex: 3, students: [1, 2] })).body).toEqual({
      reports: { 1: true, 2: false },
      time: 4,
    });
    expect((await post("/scout", { vertex: 4, students: [2] })).body).toEqual({ reports: { 2: true }, time: 6 });
    expect((await post("/remote", { from_vertex: 3, to_vertex: 4 })).body).toEqual({ bots_remoted: 1, time: 36 });
    expect((await post("/remote", { from_vertex: 5, to_vertex: 4 })).body).toEqual({ bots_remoted: 1, time: 76 });
    expect((await post("/remote", { from_vertex: 4, to_vertex: 1 })).body).toEqual({ bots_remoted: 2, time: 111 });
    const score = expectedScore(2, 111);
    expect((await post("/end")).body).toEqual({ score });
    const progress = (await post("/score")).body;
    expect(progress).toEqual({ submit_token: expect.any(String), completed: 1, remaining: 0 });
    expect((await post("/submission")).body).toEqual(progress);
    expect(await contest.rescues()).toMatchObject([{ group: "Reds", instance: "ring_0_0", score, ended_by: "group" }]);
  });

  it("refuses each bad call with the original's words, and changes nothing", async () => {
    const { group } = await inRescue();
    const post = caller(group.token);
    const refusals = [
      ["/start", {}, "Active rescue", "active-rescue"],
      ["/scout", { students: [1] }, "Malformed request", "malformed-request"],
      ["/scout", { vertex: 2 }, "Malformed request", "malformed-request"],
      ["/scout", { vertex: "two", students: [1] }, "Malformed request", "malformed-request"],
      ["/scout", { vertex: 2.5, students: [1] }, "Malformed request", "malformed-request"],
      ["/scout", { vertex: 2, students: ["one"] }, "Malformed request", "malformed-request"],
      ["/scout", { vertex: 0, students: [1] }, "Malformed scout", "malformed-scout"],
      ["/scout", { vertex: 7, students: [1] }, "Malformed scout", "malformed-scout"],
      ["/scout", { vertex: 2, students: [1, 4] }, "Malformed scout", "malformed-scout"],
      ["/scout", { vertex: 2, students: [0] }, "Malformed scout", "malformed-scout"],
      ["/scout", { vertex: 2, students: [1, 1] }, "Malformed scout", "malformed-scout"],
      ["/scout", { vertex: 2, students: "" }, "Malformed scout", "malformed-scout"],
      ["/scout", { vertex: 1, students: [1] }, "Scout not allowed", "scout-not-allowed"],
      ["/remote", { from_vertex: 2 }, "Malformed request", "malformed-request"],
      ["/remote", { from_vertex: 2, to_vertex: 2 }, "Malformed remote", "malformed-remote"],
      ["/remote", { from_vertex: 3, to_vertex: 5 }, "Malformed remote", "malformed-remote"],
      ["/remote", { from_vertex: 3, to_vertex: 65538 }, "Malformed remote", "malformed-remote"],
      ["/remote", { from_vertex: -1, to_vertex: 2 }, "Malformed remote", "malformed-remote"],
    ];
    for (const [path, fields, error, anchor] of refusals) {
      const reply = await post(path, fields);
      const body = { error, documentation_url: `http://quarry.test/api/errors/#${anchor}` };
      expect({ fields, ...reply }).toMatchObject({ fields, status: 403, body });
    }
    expect((await post("/scout", { vertex: 3, students: [1] })).body).toEqual({ reports: { 1: true }, time: 2 });
  });

  it.each(["/start", "/scout", "/remote", "/end", "/score", "/submission", "/moves"])(
    "judges the token of %s first",
    async (path) => {
      expectRefusal(await call("POST", path, { body: encode({ vertex: "x" }) }), "No group token", 401);
      expectRefusal(await caller("")(path), "No group token", 401);
      expectRefusal(await caller("nobody's")(path), "Invalid group token", 401);
    },
  );
});

it("tells a malformed body from a malformed scout", async () => {
  const { group } = await inRescue();
  for (const students of [[], 1, "1", null, { 1: true }])
    expectRefusal(await group.move(scout(2, students)), "Malformed scout");
  expectRefusal(await group.move(scout("2", [1])), "Malformed request");
  for (const body of ["{", "[]", '"text"', '{"group_token": 7}', new Uint8Array([0xff, 0xc0])]) {
    expectRefusal(await call("POST", "/start", { body }), "Malformed request");
  }
  expectRefusal(await group.post("/end", { padding: "x".repeat(100_000) }), "Request too large", 413);
});

it("needs an active rescue for a move or an end", async () => {
  const group = await (await newContest()).addGroup();
  for (const reply of [
    await group.move(scout(2, [])),
    await group.move(remote(1, 2)),
    await group.post("/end"),
    await group.get("/state"),
  ]) {
    expectRefusal(reply, "No active rescue");
  }
});

it.each([
  [undefined, 403],
  [false, 200],
])(
  "with empty_remote_blocks_scout %s, answers %i to a scout of an empty remote's destination",
  async (setting, status) => {
    const { group } = await inRescue({ empty_remote_blocks_scout: setting });
    await group.move(remote(2, 3));
    await group.move(remote(5, 6));
    expect((await group.move(scout(3, [1]))).status).toBe(status);
    for (const vertex of [2, 5, 6]) expectRefusal(await group.move(scout(vertex, [1])), "Scout not allowed");
  },
);

it("lets one of 20 simultaneous starts succeed", async () => {
  const contest = await newContest({ cities: [ring({ instances: 30 })] });
  const group = await contest.addGroup();
  const replies = await Promise.all(Array.from({ length: 20 }, () => group.post("/start")));
  expect(replies.map((reply) => reply.body.error).sort()).toEqual([...Array(19).fill("Active rescue"), undefined]);
  expect(await contest.rescues("?status=active")).toHaveLength(1);
});

it("gives each group each instance once, in its own order", async () => {
  const contest = await newContest({ cities: [ring({ instances: 8 }), ring({ name: "ring_1", instances: 8 })] });
  const orders = [];
  for (const name of ["a", "b"]) {
    const group = await contest.addGroup(name);
    for (let played = 0; played < 16; played++) await group.play();
    expectRefusal(await group.post("/start"), "No rescues remaining");
    orders.push((await contest.rescues(`?group=${group.id}`)).map((rescue) => rescue.instance));
  }
  expect(new Set(orders[0]).size).toBe(16);
  expect(orders[0]).not.toEqual(orders[1]);
  expect(orders[0].sort()).toEqual(orders[1].sort());
});

it("makes a warm move with one call to the object and no query", async () => {
  const { group } = await inRescue();
  await giveObjectD1(group, failingD1());
  let calls = 0;
  const getByName = (name) => ({
    play(message) {
      calls++;
      return env.RESCUE_GROUPS.getByName(name).play(message);
    },
  });
  const reply = await group.move(remote(3, 2), { env: { DB: failingD1(), RESCUE_GROUPS: { getByName } } });
  expect([reply.body, calls]).toEqual([{ bots_remoted: 1, time: 20 }, 1]);
});

it("creates no object for an unknown token or a new group", async () => {
  const before = (await listDurableObjectIds(env.RESCUE_GROUPS)).length;
  await (await newContest()).addGroup();
  expectRefusal(await player("unknown").post("/start"), "Invalid group token", 401);
  expectRefusal(await player("unknown", { prefix: "/api" }).post("/start"), "Invalid group token", 401);
  expect(await listDurableObjectIds(env.RESCUE_GROUPS)).toHaveLength(before);
});
