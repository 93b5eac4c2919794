import { runDurableObjectAlarm } from "cloudflare:test";
import { describe, expect, it, vi } from "vitest";
import { call } from "../../support/worker.ts";
import { expectedScore, remote, ring } from "../../unit/rescue/fixtures.ts";
import { admin, expectRefusal, inRescue, inSeconds, newContest, objectOf, player } from "./helpers.ts";

describe("a contest", () => {
  it("is for the admin alone to make", async () => {
    expect((await call("POST", "/admin/contests", { json: { name: "x" }, token: "wrong" })).status).toBe(401);
  });

  it.each([
    [{}, /name/],
    [{ name: "x", close_at: "now" }, /close_at/],
    [{ name: "x", closes_at: "2030-01-01T10:00" }, /closes_at/],
    [{ name: "x", opens_at: "2031-01-01T00:00:00Z", closes_at: "2030-01-01T00:00:00Z" }, /before it opens/],
  ])("refuses the settings %j", async (settings, message) => {
    expect(await admin("POST", "/admin/contests", settings)).toMatchObject({
      status: 400,
      body: { error: expect.stringMatching(message) },
    });
  });

  it("opens and closes by time", async () => {
    const contest = await newContest({ cities: [ring({ instances: 2 })], opens_at: inSeconds(60) });
    const group = await contest.addGroup();
    expectRefusal(await group.post("/start"), "Contest not open");
    expect((await contest.change({ opens_at: "now" })).body.state).toBe("open");
    await group.play();
    expect((await contest.change({ closes_at: "now" })).body.state).toBe("closed");
    expectRefusal(await group.post("/start"), "Contest closed");
    expect((await group.post("/score")).body).toMatchObject({ completed: 1, remaining: 1 });
  });

  it("is listed a page at a time, unless it is private", async () => {
    const [hidden, shown] = [await newContest({ public: false }), await newContest()];
    const ids = [];
    for (let cursor = ""; cursor !== null; ) {
      const { body } = await call("GET", `/contests?limit=1${cursor && `&cursor=${cursor}`}`);
      ids.push(...body.contests.map((contest) => contest.id));
      cursor = body.next;
    }
    expect([ids.includes(shown.id), ids.includes(hidden.id), new Set(ids).size]).toEqual([true, false, ids.length]);
    expect((await call("GET", `/contests/${hidden.id}/leaderboard`)).status).toBe(404);
  });
});

describe("a rescue that is open at the deadline", () => {
  it("is scored as it stands when the contest is closed", async () => {
    const { contest, group } = await inRescue();
    await group.post("/moves", { moves: [remote(3, 2), remote(2, 1)] });
    await contest.change({ closes_at: "now" });
    expect(await contest.rescues()).toMatchObject([{ score: expectedScore(1, 30), ended_by: "deadline" }]);
    expect((await group.move(remote(5, 4))).body).toMatchObject({
      error: "No active rescue",
      detail: expect.stringContaining("deadline"),
    });
  });

  it("is ended at that time, with no call from anyone", async () => {
    const { contest } = await inRescue();
    const closesAt = inSeconds(0.5);
    await contest.change({ closes_at: closesAt });
    await vi.waitFor(async () => expect(await contest.rescues()).toMatchObject([{ ended_at: closesAt }]), 30_000);
  });

  it("goes on for a group with an extension, and for no other", async () => {
    const { contest, group } = await inRescue({ cities: [ring({ instances: 2 })] });
    const other = await contest.addGroup("other");
    const until = inSeconds(60);
    await admin("PATCH", group.path, { extended_until: until });
    await contest.change({ closes_at: "now" });
    await runDurableObjectAlarm(objectOf(group));
    expect((await group.get("/state")).body.deadline).toBe(until);
    await group.post("/end");
    expect((await group.post("/start")).status).toBe(200);
    expectRefusal(await other.post("/start"), "Contest closed");
  });
});

describe("a token", () => {
  it("stops at once when rotated or revoked, and the group keeps its rescue", async () => {
    const { group } = await inRescue();
    await group.move(remote(3, 2));
    const rotated = player((await admin("POST", `${group.path}/token`)).body.group_token);
    expectRefusal(await group.move(remote(2, 1)), "Invalid group token", 401);
    expect((await rotated.move(remote(2, 1))).body).toEqual({ bots_remoted: 1, time: 30 });
    expect((await admin("DELETE", `${group.path}/token`)).body.revoked).toBe(true);
    for (const reply of [await rotated.post("/end"), await rotated.post("/api/start"), await rotated.get("/rescues")]) {
      expectRefusal(reply, "Invalid group token", 401);
    }
    await admin("POST", `${group.path}/token`, { group_token: "chosen-by-hand" });
    expect((await player("chosen-by-hand").post("/end")).body.score).toBe(expectedScore(1, 30));
  });

  it("selects its new group after it is taken from one and given to another", async () => {
    const { contest, group } = await inRescue();
    const other = await contest.addGroup("other");
    expect((await admin("POST", `${other.path}/token`, { group_token: group.token })).status).toBe(409);
    await admin("DELETE", `${group.path}/token`);
    await admin("POST", `${other.path}/token`, { group_token: group.token });
    await group.play();
    expect(await contest.rescues()).toMatchObject([{ group: "other" }]);
  });

  it("stops when its group is removed, which a group that has played cannot be", async () => {
    const { contest, group } = await inRescue();
    expect((await admin("DELETE", group.path)).status).toBe(409);
    const idle = await contest.addGroup("idle");
    await idle.post("/score");
    expect((await admin("DELETE", idle.path)).status).toBe(204);
    expectRefusal(await idle.post("/score"), "Invalid group token", 401);
  });
});

describe("the organiser", () => {
  it("ends a stuck rescue", async () => {
    const { contest, group, rescueId } = await inRescue();
    await group.move(remote(3, 2));
    const ended = await admin("POST", `${contest.path}/rescues/${rescueId}/end`);
    expect(ended.body).toMatchObject({ status: "ended", ended_by: "organiser", score: expectedScore(0, 20) });
    expectRefusal(await group.post("/start"), "No rescues remaining");
  });

  it("voids an active or a finished rescue, and the group meets the instance again", async () => {
    const { contest, group, rescueId } = await inRescue();
    await admin("POST", `${contest.path}/rescues/${rescueId}/void`);
    const { id } = await group.play();
    await admin("POST", `${contest.path}/rescues/${id}/void`);
    expect((await group.post("/score")).body).toMatchObject({ completed: 0, remaining: 1 });
    await group.play();
    expect([await contest.rescues(), await contest.rescues("?status=void")].map((list) => list.length)).toEqual([1, 2]);
  });
});

describe("a city", () => {
  const bare = { n: 6, edges: ring().edgelist };

  it("is added once, however often it is sent", async () => {
    const contest = await newContest();
    expect((await admin("POST", `${contest.path}/cities`, ring())).status).toBe(200);
    expect((await admin("POST", `${contest.path}/cities`, { ...ring(), scoutTime: 9 })).status).toBe(409);
    expect((await admin("GET", contest.path)).body).toMatchObject({ cities: 1, instances: 1 });
  });

  it("gets generated instances if it has none, the same for the same seed", async () => {
    const [first, second] = [await newContest({ cities: [] }), await newContest({ cities: [] })];
    const files = [];
    for (const { path } of [first, second]) {
      await admin("POST", `${path}/cities?practice=true&seed=s&instances=4&bots=2&name=bare_0`, bare);
      files.push((await admin("GET", `${path}/cities/bare_0?practice=true`)).body);
    }
    expect(files[0].instances.map((instance) => instance.bots.length)).toEqual([2, 2, 2, 2]);
    expect(files[0]).toEqual(files[1]);
    expect((await admin("POST", `${first.path}/cities`, bare)).body).toEqual({
      city: "city_0",
      n: 6,
      k: 10,
      scout_time: 1,
      instances: 20,
    });
  });

  it("is exported without its instances if it is ranked", async () => {
    expect((await admin("GET", `${(await newContest()).path}/cities/ring_0`)).body).toEqual({
      ...ring(),
      instances: [],
    });
  });

  it("is refused with the place named", async () => {
    const reply = await admin("POST", `${(await newContest()).path}/cities`, {
      ...bare,
      edges: [...bare.edges, [2, 2, 1]],
    });
    expect(reply).toMatchObject({ status: 400, body: { error: "edges[7], [2, 2, 1]: a self-loop at vertex 2." } });
  });

  it("can be removed until it is played", async () => {
    const { contest } = await inRescue();
    await admin("POST", `${contest.path}/cities`, ring({ name: "spare_0" }));
    expect((await admin("DELETE", `${contest.path}/cities/ring_0`)).status).toBe(409);
    expect((await admin("DELETE", `${contest.path}/cities/spare_0`)).status).toBe(204);
    expect((await admin("GET", contest.path)).body).toMatchObject({ cities: 1, instances: 1 });
  });
});
