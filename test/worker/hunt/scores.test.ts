import { parse } from "csv-parse/sync";
import { describe, expect, it } from "vitest";
import { longWindedSum, returning } from "../../support/hunt/programs.ts";
import { levelText } from "../../support/hunt/universes.ts";
import {
  admin,
  anonymous,
  caller,
  contest,
  DAY,
  nobody,
  now,
  regular,
  requestToken,
  skip,
} from "../../support/hunt/worker.ts";

async function readAll(user, path, key) {
  const pages = [];
  for (let next = ""; next !== undefined; ) {
    const page = await user.read(`${path}&continuation=${next}`);
    pages.push(page[key]);
    next = page.continuation;
  }
  return pages;
}

describe("GET /api/leaderboard", () => {
  it("ranks by score and then by who was first, to anyone, with the universe's statistics", async () => {
    const endTime = now() + 900;
    const { id, levels } = await contest(`#end ${endTime}\n`);
    const [early, late, best] = [await anonymous(id), await anonymous(id), await regular(id)];
    await best.post("/api/settings", { nickname: "Best" });
    for (const [user, level] of [
      [early, 0],
      [late, 1],
      [best, 0],
      [best, 1],
    ]) {
      await user.duel(returning(`x + ${level + 1}`), levels[level]);
      skip(5);
    }
    const board = await nobody.in(id).read("/api/leaderboard");
    expect(board).toMatchObject({
      users: [
        { userIdHash: best.id, nickname: "Best", score: 6, won: 2, wonLimit: 5 },
        { userIdHash: early.id },
        { userIdHash: late.id },
      ],
      endTime,
      now: expect.closeTo(now(), -1),
      statistics: { users: 4, usersWhoScored: 3, scored: 4 },
    });
    expect(board).not.toHaveProperty("continuation");
    expect(JSON.stringify(board)).not.toMatch(new RegExp(`Student|${best.credentials.client_id}`));
  });

  it("gives 20 unless told otherwise, and each user once across pages", async () => {
    const { id, levels } = await contest();
    const users = await Promise.all(Array.from({ length: 23 }, () => anonymous(id)));
    for (const user of users) await user.duel(returning("x + 1"), levels[0]);
    expect((await nobody.in(id).read("/api/leaderboard")).users).toHaveLength(20);
    const pages = await readAll(nobody.in(id), "/api/leaderboard?count=10", "users");
    expect(pages.map((page) => page.length)).toEqual([10, 10, 3]);
    expect(
      pages
        .flat()
        .map((user) => user.userIdHash)
        .sort(),
    ).toEqual(users.map((user) => user.id).sort());
  });

  it("counts each point for 30 days from when it was gained", async () => {
    const { id, levels } = await contest();
    const user = await anonymous(id);
    const board = async () => (await nobody.in(id).read("/api/leaderboard")).users;
    await user.duel(longWindedSum(1), levels[0]);
    skip(20 * DAY);
    await user.duel(returning("x + 1"), levels[0]);
    expect(await board()).toMatchObject([{ score: 3, recentScore: 3 }]);
    skip(10 * DAY + 1);
    expect(await board()).toMatchObject([{ score: 3, recentScore: 2 }]);
    skip(20 * DAY);
    await user.duel(returning("x + 1"), levels[0]);
    expect(await board()).toEqual([]);
    expect((await user.read("/api/settings")).score).toBe(3);
  });

  it.each(["count=0", "count=1001", "continuation=nonsense"])("refuses %s", async (query) => {
    expect((await nobody.get(`/api/leaderboard?${query}`)).status).toBe(400);
  });
});

describe("GET /api/useruniverses", () => {
  it("has every field of UserUniverse", async () => {
    const started = now();
    const { id, player, levels } = await contest(`#start ${started}\n#logo-menu https://example.org/m.png\n`);
    skip(1000);
    await player.duel(returning("x + 1"), levels[0]);
    const [then, later] = [expect.closeTo(started, -2), expect.closeTo(now(), -2)];
    expect(await player.read("/api/useruniverses")).toEqual({
      now: later,
      userUniverses: [
        {
          id,
          name: "Contest",
          logoMenuUrl: "https://example.org/m.png",
          logoSplashUrl: "",
          startTime: started,
          started: then,
          lastAccess: later,
          lastScored: later,
          won: 1,
          wonLimit: 5,
          rating: 3,
          score: 3,
        },
      ],
    });
  });

  it("gives 10 unless told otherwise, and each once across pages", async () => {
    const user = await regular();
    const ids = [];
    for (let i = 0; i < 11; i++) ids.push(await user.upload(levelText("x + 1")));
    for (const id of ids) await user.in(id).read("/api/worlds");
    expect((await user.read("/api/useruniverses")).userUniverses).toHaveLength(10);
    const pages = await readAll(user, "/api/useruniverses?count=4", "userUniverses");
    expect(
      pages
        .flat()
        .map(({ id }) => id)
        .sort(),
    ).toEqual(ids.sort());
    expect((await user.get("/api/useruniverses?count=101")).status).toBe(400);
  });
});

describe("an owner's results", () => {
  async function played() {
    const { id, owner, levels } = await contest();
    const key = `key-${id}`;
    const [client] = (await admin.send("POST", "/admin/clients/import", { body: `name,id\n"One, Student",${key}` }))
      .body.clients;
    const student = caller((await requestToken(client)).body.access_token, id);
    await student.post("/api/settings", { nickname: '=HYPERLINK("x")' });
    await student.post(`${levels[0].path}/hints`);
    await student.duel(returning("x"), levels[0]);
    await student.duel(returning("x + 2"), levels[1]);
    return { id, owner, levels, client, key };
  }

  it("lists the players and their ids, in pages", async () => {
    const { id, owner, levels, client } = await played();
    const players = (await readAll(owner, `/api/universes/${id}/players?count=1`, "players")).flat();
    expect(players).toHaveLength(2);
    expect(players.find(({ userId }) => userId === client.user_id)).toMatchObject({
      name: "One, Student",
      rosterKey: null,
      score: 3,
      won: 1,
      attempts: 2,
      hints: 1,
      levelScores: { [levels[0].id]: 0, [levels[1].id]: 3 },
    });
  });

  it("gives a CSV row for each player, in which a formula stays text", async () => {
    const { id, client, key } = await played();
    const { headers, body } = await admin.get(`/api/universes/${id}/results.csv`);
    expect(headers.get("Content-Type")).toContain("text/csv");
    expect(parse(body, { bom: true, columns: true })).toMatchObject([
      {
        user_id: client.user_id,
        name: "One, Student",
        roster_key: key,
        nickname: `'=HYPERLINK("x")`,
        score: "3",
        won: "1",
        attempts: "2",
        hints: "1",
        last_scored: expect.stringMatching(/^\d{4}-.*Z$/),
        level_1_1: "0",
        level_1_2: "3",
        level_1_3: "",
        level_3_1: "",
      },
      { name: "Student", score: "0", last_scored: "" },
    ]);
  });

  it("keeps real names from an anonymous owner", async () => {
    const owner = await anonymous();
    const id = await owner.upload(levelText("x + 1"));
    await (await regular(id)).read("/api/worlds");
    expect((await owner.read(`/api/universes/${id}/players`)).players).toMatchObject([{ name: null, rosterKey: null }]);
  });
});
