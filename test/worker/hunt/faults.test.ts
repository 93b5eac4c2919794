import { describe, expect, it } from "vitest";
import { MAX_TRIES } from "../../../src/hunt/explorations/consumer.ts";
import { PATIENCE_SECONDS } from "../../../src/hunt/explorations/dispatch.ts";
import { returning } from "../../support/hunt/programs.ts";
import {
  admin,
  contest,
  deliver,
  fresh,
  heldQueue,
  nobody,
  regular,
  runSchedule,
  skip,
} from "../../support/hunt/worker.ts";
import { env } from "../../support/worker.ts";

/** A D1 that serves `batches` batches and then fails every call, as it seems to a consumer that has died. */
function dyingAfter(batches) {
  let left = batches;
  const down = () => Promise.reject(new Error("D1 is down"));
  const dead = { bind: () => dead, run: down, all: down, raw: down };
  const DB = {
    prepare: (query) => (left > 0 ? env.DB.prepare(query) : dead),
    batch: (statements) => (left-- > 0 ? env.DB.batch(statements) : down()),
  };
  return { DB };
}

/** A winning attempt whose message is held. */
async function pendingWin(queue = heldQueue()) {
  const { player, levels } = await contest();
  const request = { program: returning(`x + 1 /* ${fresh()} */`), challengeId: levels[0].challengeId };
  const posted = await player.post("/api/explorations", request, queue);
  expect(posted.status).toBe(201);
  const poll = async (options = heldQueue()) => (await player.get(`/api/explorations/${posted.body.id}`, options)).body;
  const expectScoredOnce = async (attempts = 1) => {
    expect(await poll()).toMatchObject({ isComplete: true, hasWon: true });
    expect(await player.read(levels[0].path)).toMatchObject({ attempts, score: 3 });
    expect(await player.read("/api/leaderboard")).toMatchObject({ users: [{ score: 3 }], statistics: { scored: 1 } });
    expect((await nobody.read("/api/statistics")).pendingExplorations).toBe(0);
  };
  return { player, request, message: queue.messages?.[0], poll, expectScoredOnce };
}

async function resent() {
  const queue = heldQueue();
  await runSchedule(queue.env);
  return queue.messages;
}

describe("a message", () => {
  it("scores once when delivered several times at once, and again later", async () => {
    const { message, expectScoredOnce } = await pendingWin();
    await Promise.all([deliver(message), deliver(message), deliver(message)]);
    skip(100);
    expect(await deliver(message, {}, "quarry-explorations-dead")).toBe("ack");
    await expectScoredOnce();
  });

  it("is sent again by the scheduled job if it never arrives, and does no harm by arriving late", async () => {
    const { message, expectScoredOnce } = await pendingWin();
    expect(await resent()).toEqual([]);
    skip(PATIENCE_SECONDS);
    expect(await resent()).toEqual([message]);
    expect(await resent()).toEqual([]);
    await deliver(message);
    await deliver(message);
    await expectScoredOnce();
  });

  it("is sent again when the player polls, if the Queue refused it", async () => {
    const broken = { env: { EXPLORATIONS: { sendBatch: () => Promise.reject(new Error("The Queue is down")) } } };
    const { poll, expectScoredOnce } = await pendingWin(broken);
    skip(PATIENCE_SECONDS);
    expect((await poll(broken)).kind).toBe("Initializing");
    skip(PATIENCE_SECONDS);
    const queue = heldQueue();
    await poll(queue);
    await deliver(queue.messages[0]);
    await expectScoredOnce();
  });

  it("is not sent again while it waits behind an older one", async () => {
    const older = await pendingWin();
    const newer = await pendingWin();
    skip(PATIENCE_SECONDS);
    await deliver(older.message, dyingAfter(1));
    expect(await resent()).toEqual([]);
    skip(PATIENCE_SECONDS);
    const messages = await resent();
    expect(messages).toHaveLength(2);
    for (const message of messages) await deliver(message);
    await newer.expectScoredOnce();
  });

  it("credits everyone who submitted the pair while it waited", async () => {
    const { request, message, expectScoredOnce, player } = await pendingWin();
    const [other, queue] = [await regular(), heldQueue()];
    await player.post("/api/explorations", request, queue);
    await other.post("/api/explorations", request, queue);
    await deliver(message);
    expect(queue.messages).toEqual([]);
    expect((await other.read("/api/useruniverses")).userUniverses).toMatchObject([{ score: 3 }]);
    await admin.send("DELETE", `/admin/clients/${other.credentials.client_id}`);
    await resent();
    await expectScoredOnce(2);
  });

  it.each([null, "text", {}, { runId: "unknown" }])("is dropped if it is %j", async (body) => {
    expect(await deliver(body)).toBe("ack");
  });
});

describe("a consumer", () => {
  it("asks for a retry while D1 is down", async () => {
    const { message, expectScoredOnce } = await pendingWin();
    expect(await deliver(message, dyingAfter(0))).toBe("retry");
    await deliver(message);
    await expectScoredOnce();
  });

  it("that dies in the middle is replaced once its claim has lapsed", async () => {
    const { message, poll, expectScoredOnce } = await pendingWin();
    await deliver(message, dyingAfter(1));
    await deliver(message);
    expect(await poll()).toMatchObject({ kind: "Compiling", isComplete: false });
    skip(PATIENCE_SECONDS);
    await deliver((await resent())[0]);
    await expectScoredOnce();
  });

  it("that keeps dying ends in an InternalError, which submitting again clears", async () => {
    const { player, request, message, poll, expectScoredOnce } = await pendingWin();
    for (let i = 0; i < MAX_TRIES; i++) {
      await deliver(message, dyingAfter(1));
      skip(PATIENCE_SECONDS);
    }
    await deliver(message);
    expect(await poll()).toMatchObject({
      kind: "InternalError",
      isComplete: true,
      exception: expect.stringContaining("again"),
    });
    expect(await resent()).toEqual([]);
    await player.explore(request);
    await expectScoredOnce(2);
  });

  it("cancels a duel whose secret has been removed with its author", async () => {
    const [author, player, queue] = [await regular(), await regular(), heldQueue()];
    const challengeId = (await author.post("/api/programs", returning(fresh()))).body.id;
    const { id } = (await player.post("/api/explorations", { program: returning("x"), challengeId }, queue)).body;
    await admin.send("DELETE", `/admin/clients/${author.credentials.client_id}`);
    await resent();
    await deliver(queue.messages[0]);
    expect(await player.read(`/api/explorations/${id}`)).toMatchObject({ kind: "Canceled", isComplete: true });
  });
});
