import { describe, expect, it } from "vitest";
import { java, longWindedSum, returning } from "../../support/hunt/programs.ts";
import { contestText } from "../../support/hunt/universes.ts";
import {
  anonymous,
  contest,
  deliver,
  fresh,
  heldQueue,
  nobody,
  now,
  regular,
  runSchedule,
  skip,
  UNKNOWN_ID,
} from "../../support/hunt/worker.ts";
import { env } from "../../support/worker.ts";

const recently = () => expect.closeTo(now(), -2);
const id = expect.any(String);
const scoreOf = async (user) => (await user.read("/api/settings")).score;

describe("worlds and levels", () => {
  it("serves the default universe from the first call, and after an upgrade with progress kept", async () => {
    const user = await anonymous();
    const { name, worlds } = await user.read("/api/worlds");
    expect([name, worlds.length]).toEqual(["Quarry", 12]);
    const [level] = await user.levels();
    await user.duel(returning("x + 1"), level);
    await env.DB.exec("UPDATE hunt_universes SET revision = 'old'; UPDATE hunt_levels SET description = 'old'");
    await runSchedule();
    expect((await user.levels())[0]).toMatchObject({ id: level.id, description: level.description, completed: true });
  });

  it("has every field of Worlds, World and Level", async () => {
    const [startTime, endTime] = [now() - 5, now() + 500];
    const logos = "#logo-menu https://example.org/m.png\n#logo-splash https://example.org/s.png\n";
    const { player, levels } = await contest(`#start ${startTime}\n#end ${endTime}\n${logos}`);
    const { worlds, ...universe } = await player.read("/api/worlds");
    expect(universe).toMatchObject({
      name: "Contest",
      logoMenuUrl: "https://example.org/m.png",
      logoSplashUrl: "https://example.org/s.png",
      startTime,
      endTime,
      now: recently(),
    });
    const untouched = { id, levelsCompleted: 0, score: 0, rating: 0 };
    expect(worlds).toEqual([
      { ...untouched, index: 0, name: "One", levels: 3, clientUnlocked: true },
      { ...untouched, index: 1, name: "Two", levels: 1, clientUnlocked: false },
      { ...untouched, index: 2, name: "Three", levels: 1, clientUnlocked: false },
    ]);
    expect(await player.read(`/api/worlds/${worlds[0].id}`)).toEqual(worlds[0]);
    expect(levels[1].started).toBeUndefined();
    expect(await player.read(levels[1].path)).toEqual({
      id,
      indexInWorld: 1,
      description: "Find it",
      programId: id,
      challengeId: id,
      completed: false,
      multiplier: 1,
      score: 0,
      rating: 0,
      attempts: 0,
      hints: 0,
      hintsAvailable: 0,
      revealedHints: [],
      started: recently(),
    });
  });

  it("gives the starter in C# unless Java is asked for, translating it if need be", async () => {
    const { player, levels } = await contest();
    expect(await player.read(`/api/programs/${levels[0].programId}`)).toEqual(returning("0"));
    const { programId } = await player.read(`${levels[0].path}?language=Java`);
    expect((await player.levels(0, "?language=Java"))[0].programId).toBe(programId);
    expect((await player.read(`/api/programs/${programId}`)).language).toBe("Java");
    expect(await player.explore({ programId, challengeId: levels[0].challengeId })).toMatchObject({
      kind: "TestCases",
      hasWon: false,
    });
    expect((await player.get(`${levels[0].path}?language=Cobol`)).status).toBe(400);
  });

  it("answers 403 for a locked world and 404 for an unknown world, level or universe", async () => {
    const { player, levels } = await contest();
    const [open, locked] = (await player.read("/api/worlds")).worlds.map((world) => world.id);
    const statuses = (...paths) => Promise.all(paths.map(async (path) => (await player.get(`/api/${path}`)).status));
    expect(await statuses(`worlds/${locked}`, `levels/${locked}`, `levels/${locked}/${levels[0].id}`)).toEqual([
      403, 403, 403,
    ]);
    expect(await statuses("worlds/9", "levels/9", `levels/9/${levels[0].id}`, `levels/${open}/9`)).toEqual([
      404, 404, 404, 404,
    ]);
    expect((await player.in(UNKNOWN_ID).get("/api/worlds")).status).toBe(404);
  });

  it("opens a world when all but one level of the last, and at least one, are won", async () => {
    const { player, levels } = await contest();
    const unlocked = async () => (await player.read("/api/worlds")).worlds.map((world) => world.clientUnlocked);
    await player.duel(returning("x + 1"), levels[0]);
    expect(await unlocked()).toEqual([true, false, false]);
    await player.duel(java("int Puzzle(int x) { return x + 3; }"), levels[2]);
    expect(await unlocked()).toEqual([true, true, false]);
    await player.duel(returning("x + 4"), (await player.levels(1))[0]);
    expect((await player.read("/api/worlds")).worlds).toMatchObject([
      { levelsCompleted: 2, score: 6, rating: 6 },
      { levelsCompleted: 1, score: 15, rating: 3 },
      { clientUnlocked: true },
    ]);
    expect(await player.read("/api/settings")).toMatchObject({
      score: 21,
      rating: 9,
      won: 3,
      bestWorldIndex: 1,
      bestLevelInWorldIndex: 0,
    });
  });

  it("reveals hints one at a time, and counts them", async () => {
    const { player, levels } = await contest();
    expect(levels[0]).toMatchObject({ hints: 0, hintsAvailable: 2, revealedHints: [] });
    const reveal = (level) => player.post(`${level.path}/hints`);
    expect((await reveal(levels[0])).body).toMatchObject({ hints: 1, revealedHints: ["First hint"] });
    const replies = await Promise.all([reveal(levels[0]), reveal(levels[0]), reveal(levels[1])]);
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 409, 409]);
    expect(await player.read(levels[0].path)).toMatchObject({ hints: 2, revealedHints: ["First hint", "Second hint"] });
  });
});

describe("scoring", () => {
  it("counts every attempt, and keeps the best rating and the time of the first win", async () => {
    const { player, levels } = await contest();
    const after = async (program) => {
      await player.duel(program, levels[0]);
      return player.read(levels[0].path);
    };
    await after(returning("missing"));
    expect(await after(returning("x"))).toMatchObject({ attempts: 2, completed: false, score: 0 });
    const first = await after(longWindedSum(1));
    expect(first).toMatchObject({
      completed: true,
      rating: 1,
      score: 1,
      won: recently(),
      ratingDescription: expect.stringContaining("shorter"),
    });
    skip(500);
    expect(await after(returning("x + 1"))).toMatchObject({ rating: 3, score: 3, won: first.won });
    expect(await after(longWindedSum(1))).toMatchObject({ rating: 3, score: 3, attempts: 5, started: first.started });
    expect((await player.read("/api/leaderboard")).statistics.scored).toBe(2);
  });

  it("scores a known winning pair at once, with no Universe header", async () => {
    const { id, player, levels } = await contest();
    await player.duel(returning("x + 1"), levels[0]);
    const other = await anonymous();
    await other.post(
      "/api/explorations",
      { program: returning("x + 1"), challengeId: levels[0].challengeId },
      heldQueue(),
    );
    expect(await scoreOf(other.in(id))).toBe(3);
  });

  it("gives nothing for beating a copy of the secret, or the same secret in another universe", async () => {
    const [{ player }, other] = [await contest(), await contest()];
    const copy = await player.explore({ program: returning("x + 1"), challenge: returning("x + 1") });
    expect((await player.duel(returning("x + 1"), copy)).hasWon).toBe(true);
    await player.duel(returning("x + 1"), other.levels[0]);
    expect([await scoreOf(player), await scoreOf(player.in(other.id))]).toEqual([0, 3]);
  });

  it("gives nothing for a win in a locked world, even once it has opened", async () => {
    const { id, player, levels } = await contest();
    const winFirstWorld = async (user) => {
      await user.duel(returning("x + 1"), levels[0]);
      await user.duel(returning("x + 2"), levels[1]);
    };
    await winFirstWorld(player);
    const [[locked], skipper] = [await player.levels(1), await regular(id)];
    expect((await skipper.duel(returning("x + 4"), locked)).hasWon).toBe(true);
    await winFirstWorld(skipper);
    await player.duel(returning("x + 4"), locked);
    expect(await scoreOf(skipper)).toBe(6);
  });
});

describe("start and end times", () => {
  it("shows no level before the start", async () => {
    const owner = await regular();
    const player = await anonymous(await owner.upload(contestText(`#start ${now() + 100}\n`)));
    const [world] = (await player.read("/api/worlds")).worlds;
    expect(world.clientUnlocked).toBe(false);
    expect(await player.get(`/api/levels/${world.id}`)).toMatchObject({
      status: 403,
      body: { error: expect.stringContaining("not started") },
    });
    skip(100);
    expect(await player.levels()).toHaveLength(3);
  });

  it("goes by when an attempt was made, and lets players practise afterwards", async () => {
    const { id, owner, player, levels } = await contest(`#end ${now() + 100}\n`);
    const queue = heldQueue();
    const program = returning(`x + 1 + 0 * ${fresh()}`);
    await player.post("/api/explorations", { program, challengeId: levels[0].challengeId }, queue);
    skip(100);
    await deliver(queue.messages[0]);
    expect((await player.duel(returning("x + 2"), levels[1])).hasWon).toBe(true);
    expect((await player.post(`${levels[0].path}/hints`)).status).toBe(403);
    expect(await player.levels()).toMatchObject([{ completed: true }, { completed: false, attempts: 0 }, {}]);

    await owner.send("PUT", `/api/universes/${id}?endtime=none`);
    await player.duel(returning("x + 2"), levels[1]);
    expect((await nobody.in(id).read("/api/leaderboard")).users).toMatchObject([{ won: 2 }]);
  });
});
