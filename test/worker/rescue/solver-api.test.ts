import { evictDurableObject } from "cloudflare:test";
import { describe, expect, it } from "vitest";
import * as api from "../../../src/rescue/api/play.ts";
import { RescueClient } from "../../../src/rescue/client/index.ts";
import { playRescue } from "../../../src/rescue/solver/index.ts";
import { send } from "../../support/worker.ts";
import { expectedScore, remote, ring, scout } from "../../unit/rescue/fixtures.ts";
import { admin, expectRefusal, inRescue, inSeconds, newContest, objectOf, player } from "./helpers.ts";

const keyed = (key) => ({ headers: { "Idempotency-Key": key } });

it("gives a group its cities' graphs, with nothing hidden, once the contest opens", async () => {
  const contest = await newContest({ opens_at: inSeconds(60) });
  const group = await contest.addGroup();
  expectRefusal(await group.get("/cities/ring_0"), "Contest not open");
  await contest.change({ opens_at: "now" });
  const summary = { city: "ring_0", n: 6, k: 3, scout_time: 2, instances: 1 };
  expect((await group.get("/cities")).body).toEqual({ cities: [summary] });
  expect((await group.get("/cities/ring_0")).body).toEqual({ ...summary, edges: ring().edgelist });
  expectRefusal(await group.get("/cities/atlantis_0"), "Not found", 404);
  expectRefusal(await player(undefined).get("/cities/ring_0"), "No group token", 401);
});

it("shows the active rescue with every reply so far", async () => {
  const { group, rescueId } = await inRescue();
  await group.post("/moves", { moves: [scout(3, [2, 1]), remote(3, 2)] });
  expect((await group.get("/state")).body).toEqual({
    ...{ rescue_id: rescueId, city: "ring_0", home: 1, k: 3, l: 2, scout_time: 2, time: 24 },
    ...{ empty_remote_blocks_scout: true, deadline: null },
    moves: [
      { ...scout(3, [2, 1]), reports: { 1: true, 2: false }, time: 4 },
      { ...remote(3, 2), bots_remoted: 1, time: 24 },
    ],
  });
});

it("answers a batch as it would the single calls, refusals included", async () => {
  const moves = [scout(2, [3]), remote(3, 2), scout(2, [1]), remote(2, 5), scout(4, 7), remote(2, 1)];
  const [single, batched] = [(await inRescue()).group, (await inRescue()).group];
  const results = [];
  for (const move of moves) results.push((await single.move(move)).body);
  expectRefusal(await batched.post("/moves", { moves: [remote(3, 2), { type: "fly" }] }), "Malformed request");
  expectRefusal(await batched.post("/moves", { moves: Array(1001).fill(remote(3, 2)) }), "Malformed request");
  expect((await batched.post("/moves", { moves })).body).toEqual({ results });
  expect((await batched.post("/end")).body).toEqual((await single.post("/end")).body);
});

it("names only the first fault of a huge bad list", async () => {
  const { group } = await inRescue();
  const detail = async (moves) => (await group.post("/moves", { moves })).body.detail;
  expect(await detail(Array(500_000).fill(0))).toBe("moves: Too many: 500000, and the limit is 1000");
  expect(await detail([scout(2, Array(500_000).fill(""))])).toMatch(/^moves\[0\]\.students\[0\]: [^;]*$/);
  expect((await group.get("/rescues?limit=0")).body.documentation_url).toBe(
    "http://quarry.test/api/errors/#malformed-request",
  );
});

describe("an Idempotency-Key", () => {
  it("makes each call safe to repeat, across eviction and into the next rescue", async () => {
    const group = await (await newContest({ cities: [ring({ instances: 2 })] })).addGroup();
    const calls = [
      () => group.post("/start", {}, keyed("a")),
      () => group.move(remote(3, 2), keyed("b")),
      () => group.post("/moves", { moves: [remote(2, 1)] }, keyed("c")),
      () => group.post("/end", {}, keyed("d")),
    ];
    const replies = [];
    for (const send of calls) {
      const [first, twin] = await Promise.all([send(), send()]);
      expect(twin.body).toEqual(first.body);
      replies.push(first.body);
    }
    expect(replies[3]).toEqual({ score: expectedScore(1, 30) });
    await group.post("/start");
    await evictDurableObject(objectOf(group));
    for (const [index, send] of calls.entries()) expect((await send()).body).toEqual(replies[index]);
    expect((await group.get("/state")).body.moves).toEqual([]);
  });

  it("is refused for a different call, and is not spent by a refusal", async () => {
    const { group } = await inRescue();
    expectRefusal(await group.move(remote(3, 5), keyed("k")), "Malformed remote");
    expect((await group.move(remote(3, 2), keyed("k"))).status).toBe(200);
    expectRefusal(await group.move(remote(2, 1), keyed("k")), "Idempotency key reused");
    expectRefusal(await group.move(remote(2, 1), keyed("k".repeat(256))), "Malformed request");
  });
});

describe("a ranked replay", () => {
  it("is for its group and the organiser alone", async () => {
    const contest = await newContest();
    const [owner, rival] = [await contest.addGroup("a"), await contest.addGroup("b")];
    const { id, score } = await owner.play(scout(5, [1]), remote(3, 2));
    const replay = api.replayReply.parse((await owner.get(`/rescues/${id}`)).body);
    expect(replay).toMatchObject({
      score,
      time: 22,
      truth: null,
      moves: [{ reports: { 1: true } }, { bots_remoted: 1 }],
    });
    expect((await admin("GET", `${contest.path}/rescues/${id}`)).body).toEqual(replay);
    expectRefusal(await rival.get(`/rescues/${id}`), "Not found", 404);
    expect((await admin("GET", `${(await newContest()).path}/rescues/${id}`)).status).toBe(404);
    const listed = (await owner.get("/rescues")).body;
    expect(listed).toMatchObject({ rescues: [{ rescue_id: id, score }], next: null });
    expect(JSON.stringify([listed, replay])).not.toContain("ring_0_0");
  });

  it("shows the truth only when the last extension has run out", async () => {
    const contest = await newContest();
    const [early, late] = [await contest.addGroup("a"), await contest.addGroup("b")];
    const { id } = await early.play();
    const truth = async () => (await early.get(`/rescues/${id}?truth=true`)).body.truth;
    await admin("PATCH", late.path, { extended_until: inSeconds(60) });
    await contest.change({ closes_at: "now" });
    expect(await truth()).toBeNull();
    expect((await admin("GET", `${contest.path}/rescues/${id}?truth=true`)).body.truth.bots).toEqual([3, 5]);
    await admin("PATCH", late.path, { extended_until: null });
    const best = {
      time: 100,
      score: expectedScore(2, 100),
      remotes: [
        [5, 4],
        [4, 3],
        [3, 2],
        [2, 1],
      ],
    };
    expect(await truth()).toEqual({ instance: "ring_0_0", bots: [3, 5], student_errors: [[], [3, 4], [2]], best });
  });

  it("has the moves so far while it is active", async () => {
    const { group, rescueId } = await inRescue();
    await group.move(remote(3, 2));
    expect((await group.get(`/rescues/${rescueId}`)).body).toMatchObject({
      status: "active",
      score: null,
      moves: [remote(3, 2)],
    });
  });
});

describe("practice", () => {
  it("needs no token locally, and keeps sessions apart", async () => {
    const [shared, own] = [
      player(undefined, { prefix: "/api" }),
      player(undefined, { prefix: "/api", query: "?session=x" }),
    ];
    const started = await shared.post("/start", { instance: "telaviv_0_3" });
    expect(started.body).toMatchObject({ city: "telaviv_0", k: 20, l: 5, s: 1 });
    expect((await own.post("/start")).status).toBe(200);
    expectRefusal(await shared.post("/start"), "Active rescue");
    expect((await shared.get("/cities/telaviv_0")).body.edges).toHaveLength(4950);
    await shared.post("/end");
    const { truth } = (await shared.get(`/rescues/${started.body.rescue_id}`)).body;
    expect(truth).toMatchObject({ instance: "telaviv_0_3", best: { score: expectedScore(5, truth.best.time, 5) } });
    expectRefusal(await shared.post("/start", { instance: "nowhere" }), "Not found", 404);
  });

  it("needs a group's token when deployed", async () => {
    const deployed = { prefix: "/api", env: { LOCAL_MODE: undefined } };
    expectRefusal(await player(undefined, deployed).post("/start"), "No group token", 401);
    expectRefusal(await player(undefined, deployed).get("/cities"), "No group token", 401);
    const { token } = await (await newContest()).addGroup();
    expect((await player(token, deployed).post("/start")).body.city).not.toBe("ring_0");
  });

  it("is unlimited and unranked, on the contest's practice cities, beside a ranked rescue", async () => {
    const { contest, group } = await inRescue();
    await admin("POST", `${contest.path}/cities?practice=true`, ring({ name: "drill_0" }));
    const practice = player(group.token, { prefix: "/api" });
    for (let played = 0; played < 22; played++)
      expect((await practice.play(remote(2, 3), scout(3, [1]))).score).toBe(expectedScore(0, 22));
    const { rescues } = (await practice.get("/rescues")).body;
    expect([rescues.length, rescues.at(-1).number, rescues[0].city]).toEqual([20, 22, "drill_0"]);
    expect((await group.get("/state")).body.time).toBe(0);
    expect(await contest.rescues()).toEqual([]);
  });
});

describe("the example solver", () => {
  const viaWorker = (url, { method, headers, body }) =>
    send(method, url.replace("http://quarry.test", ""), { headers: Object.fromEntries(headers), body });

  it("takes up an active rescue and brings every bot home, though replies are lost", async () => {
    const { contest, group } = await inRescue();
    await group.post("/moves", { moves: [scout(2, [1]), remote(3, 4)] });
    let calls = 0;
    const fetch = async (url, init) => {
      const response = await viaWorker(url, init);
      if (++calls % 2 === 0) throw new TypeError("The connection was lost.");
      return response;
    };
    const played = await playRescue(new RescueClient({ url: "http://quarry.test/", token: group.token, fetch }));
    expect(played).toMatchObject({ resumed: true, score: expectedScore(2, played.time) });
    expect(await contest.rescues()).toMatchObject([{ bots_home: 2, time: played.time }]);
  });

  it("is told of a refusal by its code", async () => {
    const client = new RescueClient({ url: "http://quarry.test", token: "unknown", fetch: viaWorker });
    await expect(playRescue(client)).rejects.toMatchObject({ status: 401, code: "invalid-token" });
  });
});
