import { evictDurableObject, runDurableObjectAlarm, runInDurableObject } from "cloudflare:test";
import { describe, expect, it } from "vitest";
import { rescueScheduled } from "../../../src/rescue/index.ts";
import { env } from "../../support/worker.ts";
import { expectedScore, remote, ring, scout } from "../../unit/rescue/fixtures.ts";
import { admin, expectRefusal, failingD1, giveObjectD1, inRescue, newContest, objectOf, watchedD1 } from "./helpers.ts";

const endedCount = (contest) =>
  env.DB.prepare("SELECT ended_rescues FROM rescue_contests WHERE id = ?").bind(contest.id).first("ended_rescues");

/** A D1 that carries out matching statements and then loses the reply. */
const losingRepliesTo = (pattern) =>
  watchedD1(async (statements, run) => {
    const result = await run();
    if (statements.some(({ sql }) => pattern.test(sql))) throw new Error("D1_ERROR: Network connection lost.");
    return result;
  });

it("goes on after an eviction between any two calls, even with D1 away", async () => {
  const { contest, group } = await inRescue();
  const replies = [];
  for (const move of [scout(3, [1]), remote(3, 4), scout(4, [1]), remote(5, 4), remote(4, 1), { type: "end" }]) {
    await evictDurableObject(objectOf(group));
    if (move.type !== "end") await giveObjectD1(group, failingD1());
    const { body } = await group.move(move);
    replies.push(body.error ?? body.score ?? body.time);
  }
  expect(replies).toEqual([2, 32, "Scout not allowed", 72, 107, expectedScore(2, 107)]);
  expect(await contest.rescues()).toMatchObject([{ time: 107 }]);
});

describe("when D1 fails at /end", () => {
  async function endWith(DB) {
    const { contest, group } = await inRescue({ cities: [ring({ instances: 2 })] });
    await group.move(remote(3, 2));
    await giveObjectD1(group, DB);
    expect((await group.post("/end")).body).toEqual({ score: expectedScore(0, 20) });
    return { contest, group };
  }

  it("the alarm delivers the rescue, however long that takes", async () => {
    const { contest, group } = await endWith(failingD1());
    for (let attempt = 0; attempt < 8; attempt++) expect(await runDurableObjectAlarm(objectOf(group))).toBe(true);
    expectRefusal(await group.post("/start"), "Service unavailable", 503);
    expect(await contest.rescues()).toEqual([]);
    await evictDurableObject(objectOf(group));
    await runDurableObjectAlarm(objectOf(group));
    expect(await contest.rescues()).toMatchObject([{ score: expectedScore(0, 20) }]);
    expect(await runDurableObjectAlarm(objectOf(group))).toBe(false);
  });

  it.each([
    ["the next start", ({ group }) => group.post("/start")],
    ["a call for the submit token", ({ group }) => group.post("/score")],
    ["the gradebook", ({ contest }) => admin("GET", `${contest.path}/grades.csv`)],
  ])("%s delivers it first", async (_, act) => {
    const ended = await endWith(failingD1());
    await giveObjectD1(ended.group, env.DB);
    expect((await act(ended)).status).toBe(200);
    expect(await ended.contest.rescues()).toHaveLength(1);
  });

  it("a delivery whose reply was lost counts once", async () => {
    const { contest, group } = await endWith(losingRepliesTo(/^update/));
    await giveObjectD1(group, env.DB);
    expect(await runDurableObjectAlarm(objectOf(group))).toBe(true);
    expect([(await contest.rescues()).length, await endedCount(contest)]).toEqual([1, 1]);
  });

  it("the reply does not wait for a D1 that hangs", async () => {
    const { promise: hang, resolve: recover } = Promise.withResolvers();
    const { contest } = await endWith(watchedD1((_, run) => hang.then(run)));
    expect(await contest.rescues()).toEqual([]);
    recover();
  });
});

it("loses no instance to a start that fails half-way", async () => {
  const contest = await newContest();
  const group = await contest.addGroup();
  await giveObjectD1(group, losingRepliesTo(/INSERT/));
  expectRefusal(await group.post("/start"), "Service unavailable", 503);
  await giveObjectD1(group, env.DB);
  await group.play();
  expect([await contest.rescues(), await contest.rescues("?status=active")]).toMatchObject([[{ number: 1 }], []]);
});

it("lets a group go on after D1 is restored to before its rescue", async () => {
  const { contest, group, rescueId } = await inRescue();
  await env.DB.prepare("DELETE FROM rescue_rescues WHERE id = ?").bind(rescueId).run();
  expect((await group.post("/end")).status).toBe(200);
  const { id } = await group.play();
  expect(await contest.rescues()).toMatchObject([{ rescue_id: id, number: 1 }]);
});

it("keeps a short rescue's moves apart from a longer one's before it, across evictions", async () => {
  const group = await (await newContest({ cities: [ring({ instances: 4 })] })).addGroup();
  for (const length of [4, 3, 2, 1]) {
    const { rescue_id } = (await group.post("/start")).body;
    for (let made = 0; made < length; made++) {
      await evictDurableObject(objectOf(group));
      await group.move(scout(2, [1]));
    }
    await group.post("/end");
    expect((await group.get(`/rescues/${rescue_id}`)).body.moves).toHaveLength(length);
  }
});

it("ends an overdue rescue whose object never heard of the deadline", async () => {
  const { contest, group } = await inRescue();
  await giveObjectD1(group, failingD1());
  expect((await contest.change({ closes_at: "now" })).status).toBe(503);
  await giveObjectD1(group, env.DB);
  await rescueScheduled(env);
  expect(await contest.rescues()).toMatchObject([{ ended_by: "deadline" }]);
});

it("forgets a move that could not be stored", async () => {
  const { group } = await inRescue();
  const execute = (sql) => runInDurableObject(objectOf(group), (_, { storage }) => void storage.sql.exec(sql));
  await execute("CREATE TRIGGER full BEFORE INSERT ON calls BEGIN SELECT raise(ABORT, 'disk full'); END");
  expectRefusal(await group.move(remote(3, 2)), "Service unavailable", 503);
  await execute("DROP TRIGGER full");
  expect((await group.move(remote(3, 2))).body).toEqual({ bots_remoted: 1, time: 20 });
});

describe("when the object's reply is lost", () => {
  function losing(times) {
    let lost = 0;
    const getByName = (name) => ({
      async play(message) {
        const answer = await env.RESCUE_GROUPS.getByName(name).play(message);
        if (lost++ < times) throw Object.assign(new Error("Connection lost."), { retryable: true });
        return answer;
      },
    });
    return { env: { RESCUE_GROUPS: { getByName } } };
  }

  it("the Worker asks again, and the move is made once", async () => {
    const { group } = await inRescue();
    expect((await group.move(remote(3, 2), losing(2))).body).toEqual({ bots_remoted: 1, time: 20 });
  });

  it("for good, the status is not one on which the course's client would post again", async () => {
    const { group } = await inRescue();
    expectRefusal(await group.move(remote(3, 2), losing(9)), "Outcome unknown", 502);
    expect((await group.get("/state")).body.moves).toHaveLength(1);
  });
});
