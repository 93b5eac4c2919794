import { describe, expect, it } from "vitest";
import { TOKEN_SECONDS } from "../../../src/hunt/limits.ts";
import { csharp, longWindedSum, returning } from "../../support/hunt/programs.ts";
import { contestText } from "../../support/hunt/universes.ts";
import {
  ANONYMOUS,
  admin,
  anonymous,
  caller,
  contest,
  DAY,
  deliver,
  fresh,
  heldQueue,
  nobody,
  now,
  regular,
  requestToken,
  runSchedule,
  skip,
} from "../../support/hunt/worker.ts";
import { call, env } from "../../support/worker.ts";

/** Everything that Hunt stores, as text. */
async function dump() {
  const { results } = await env.DB.prepare(
    "SELECT name FROM sqlite_master WHERE type = 'table' AND name LIKE 'hunt_%'",
  ).all();
  return JSON.stringify(await env.DB.batch(results.map(({ name }) => env.DB.prepare(`SELECT * FROM ${name}`))));
}

describe("POST /api/token", () => {
  it("makes a new anonymous account each time", async () => {
    const [first, second] = [await anonymous(), await anonymous()];
    expect(first.id).not.toBe(second.id);
    expect(await first.read("/api/settings")).toMatchObject({ isAnonymous: true });
  });

  it("takes credentials from the query, a form, JSON or Basic authentication", async () => {
    const { id, credentials } = await regular();
    const { client_id, client_secret } = credentials;
    const grant = { grant_type: "client_credentials" };
    const replies = [
      await requestToken(credentials),
      await call("POST", "/api/token", { body: new URLSearchParams({ ...grant, client_id, client_secret }) }),
      await call("POST", "/api/token", { json: { ...grant, client_id, client_secret } }),
      await call("POST", "/api/token", {
        body: new URLSearchParams(grant),
        headers: { Authorization: `Basic ${btoa(`${client_id}:${client_secret}`)}` },
      }),
    ];
    for (const { body, headers } of replies) {
      expect(body).toMatchObject({ token_type: "Bearer", expires_in: DAY });
      expect(headers.get("Cache-Control")).toBe("no-store");
      expect((await caller(body.access_token).read("/api/settings")).userIdHash).toBe(id);
    }
  });

  it("refuses wrong credentials with 401 and missing ones with 400", async () => {
    const { credentials } = await regular();
    expect((await requestToken({ ...credentials, client_secret: "wrong" })).status).toBe(401);
    expect((await requestToken({ ...ANONYMOUS, client_secret: "wrong" })).status).toBe(401);
    expect((await call("POST", "/api/token?grant_type=client_credentials")).status).toBe(400);
    expect(
      (await call("POST", "/api/token?grant_type=password&client_id=anonymous&client_secret=anonymous")).status,
    ).toBe(400);
  });

  it("gives tokens that expire and cannot be altered", async () => {
    const user = await regular();
    const [payload, signature] = user.token.split(".");
    const longer = btoa(JSON.stringify({ ...JSON.parse(atob(payload)), exp: now() + 9 * DAY })).replaceAll("=", "");
    expect((await caller(`${longer}.${signature}`).get("/api/settings")).status).toBe(401);
    skip(DAY + 1);
    expect((await user.get("/api/settings")).status).toBe(401);
  });

  it("stores neither the secret nor the token", async () => {
    const { credentials, token } = await regular();
    const stored = await dump();
    expect(stored).toContain(credentials.client_id);
    expect(stored).not.toContain(credentials.client_secret);
    expect(stored).not.toContain(token);
  });
});

describe("/api/settings", () => {
  it("has every field of User for a new account", async () => {
    const user = await anonymous();
    expect(await user.read("/api/settings")).toEqual({
      userIdHash: user.id,
      nickname: "",
      twitterHandle: "",
      url: "",
      experience: "",
      preferredLanguage: "CSharp",
      score: 0,
      rating: 0,
      won: 0,
      wonLimit: 72,
      now: expect.closeTo(now(), -1),
      noSounds: false,
      isAnonymous: true,
    });
  });

  it("changes what is sent, keeps the rest, and ignores score, rating and won", async () => {
    const user = await regular();
    const settings = {
      nickname: "<b>Zoë</b> '; --",
      twitterHandle: "@z",
      url: "https://example.org/z",
      experience: "2",
      preferredLanguage: "Java",
      noSounds: true,
    };
    const posted = await user.post("/api/settings", { ...settings, score: 99, rating: 99, won: 99 });
    expect(posted).toMatchObject({ status: 200, body: { ...settings, score: 0, rating: 0, won: 0 } });
    await user.post("/api/settings", { nickname: "Z", url: null });
    expect(await user.read("/api/settings")).toMatchObject({
      ...settings,
      nickname: "Z",
      nameId: user.credentials.client_id,
    });
  });

  it.each([
    { url: "javascript:alert(1)" },
    { nickname: "a".repeat(201) },
    { nickname: "a\nb" },
    { preferredLanguage: "Cobol" },
    { noSounds: "yes" },
  ])("refuses %j and names the field", async (settings) => {
    const { status, body } = await (await anonymous()).post("/api/settings", settings);
    expect(status).toBe(400);
    expect(body.error).toContain(Object.keys(settings)[0]);
  });

  it("reports the score in the universe of the header, and refuses a malformed header", async () => {
    const [startTime, endTime] = [now() - 10, now() + 1000];
    const { player, levels } = await contest(`#start ${startTime}\n#end ${endTime}\n`);
    await player.duel(returning("x + 2"), levels[1]);
    expect(await player.read("/api/settings")).toMatchObject({
      score: 3,
      rating: 3,
      won: 1,
      wonLimit: 5,
      lastScored: expect.closeTo(now(), -1),
      bestWorldIndex: 0,
      bestLevelInWorldIndex: 1,
      startTime,
      endTime,
    });
    expect(await player.in("default").read("/api/settings")).toMatchObject({ score: 0, won: 0 });
    expect((await player.in("not an id").get("/api/settings")).status).toBe(400);
  });
});

describe("POST /api/merge", () => {
  const merge = (into, from) => into.post("/api/merge", { from_access_token: from.token });

  it("carries over programs, history, universes, settings and the better progress", async () => {
    const { id, player, levels } = await contest();
    const guest = await anonymous(id);
    await guest.post("/api/settings", { nickname: "Guest", experience: "1" });
    await player.post("/api/settings", { experience: "3" });
    const ownUniverse = await guest.upload(contestText());
    const win = await guest.duel(returning("x + 1"), levels[0]);
    await guest.duel(longWindedSum(2), levels[1]);
    await guest.post(`${levels[0].path}/hints`);
    await player.duel(longWindedSum(1), levels[0]);
    await player.duel(returning("x + 2"), levels[1]);

    expect((await merge(player, guest)).status).toBe(204);

    expect(await player.read(`/api/programs/${win.programId}`)).toEqual(returning("x + 1"));
    expect(await player.read(`/api/explorations/${win.id}`)).toEqual(win);
    expect((await player.read(`/api/history/${levels[0].challengeId}`)).items).toHaveLength(2);
    expect(await player.levels()).toMatchObject([
      { rating: 3, attempts: 2, hints: 1 },
      { rating: 3, attempts: 2 },
      { rating: 0 },
    ]);
    expect(await player.read("/api/settings")).toMatchObject({ nickname: "Guest", experience: "3", score: 6, won: 2 });
    expect((await player.read("/api/universes")).universes).toMatchObject([{ id: ownUniverse }]);
    expect(await player.read("/api/leaderboard")).toMatchObject({
      users: [{ userIdHash: player.id, score: 6 }],
      statistics: { users: 1, usersWhoScored: 1, scored: 2 },
    });
    expect((await guest.get("/api/settings")).status).toBe(401);
  });

  it("credits a duel that finishes after the merge to the regular account", async () => {
    const { id, player, levels } = await contest();
    const [guest, queue] = [await anonymous(id), heldQueue()];
    const program = returning(`x + 1 + 0 * ${fresh()}`);
    await guest.post("/api/explorations", { program, challengeId: levels[0].challengeId }, queue);
    await merge(player, guest);
    await deliver(queue.messages[0]);
    expect(await player.read("/api/settings")).toMatchObject({ won: 1 });
  });

  it("happens once, however many ask at the same time", async () => {
    const { id, levels } = await contest();
    const guest = await anonymous(id);
    await guest.duel(returning("x + 1"), levels[0]);
    const users = await Promise.all(Array.from({ length: 6 }, () => regular(id)));
    const replies = await Promise.all(users.map((user) => merge(user, guest)));
    expect(replies.map(({ status }) => status).sort()).toEqual([204, 412, 412, 412, 412, 412]);
    const scores = await Promise.all(users.map(async (user) => (await user.read("/api/settings")).score));
    expect(scores).toEqual(replies.map(({ status }) => (status === 204 ? 3 : 0)));
  });

  it("refuses with 412 unless an anonymous account goes into a regular one, and with 400 for a bad token", async () => {
    const [guest, user] = [await anonymous(), await regular()];
    expect((await merge(await anonymous(), guest)).status).toBe(412);
    expect((await merge(user, await regular())).status).toBe(412);
    expect((await merge(user, user)).status).toBe(412);
    expect((await merge(user, { token: "nonsense" })).status).toBe(400);
    expect((await user.post("/api/merge", {})).status).toBe(400);
  });
});

describe("DELETE /api/settings", () => {
  it("stops new tokens, honours old ones, and removes the data once they have expired", async () => {
    const { id, player, levels } = await contest();
    const classmate = await regular(id);
    const shared = await classmate.duel(returning("x + 1"), levels[0]);
    await player.duel(returning("x + 1"), levels[0]);
    await player.duel(csharp("int Puzzle(int x) { return 0; /* private remark */ }"), levels[0]);
    await player.post("/api/settings", { nickname: "Leaver" });
    await player.upload(contestText().replace("Contest", "Private universe").replace("x + 5", "x + 987654"));

    expect((await player.send("DELETE", "/api/settings")).status).toBe(202);
    expect((await requestToken(player.credentials)).status).toBe(401);
    await runSchedule();
    expect(await player.read("/api/settings")).toMatchObject({ nickname: "Leaver", score: 3 });

    skip(DAY + 1);
    await runSchedule();
    const stored = await dump();
    for (const trace of [
      player.id,
      player.credentials.client_id,
      "private remark",
      "Leaver",
      "Private universe",
      "987654",
    ]) {
      expect(stored).not.toContain(trace);
    }
    const later = caller((await requestToken(classmate.credentials)).body.access_token, id);
    expect(await later.read(`/api/explorations/${shared.id}`)).toEqual(shared);
    expect(await later.read(`/api/programs/${shared.programId}`)).toEqual(returning("x + 1"));
    expect((await later.read("/api/leaderboard")).statistics).toEqual({ users: 1, usersWhoScored: 1, scored: 1 });
  });

  it("leaves the service's counts equal to its rows", async () => {
    const [guest, user] = [await anonymous(), await regular()];
    await guest.explore({ program: returning(fresh()) });
    await user.post("/api/merge", { from_access_token: guest.token });
    await user.send("DELETE", "/api/settings");
    skip(TOKEN_SECONDS.anonymous + 1);
    await runSchedule();
    const count = (table) => env.DB.prepare(`SELECT count(*) AS n FROM hunt_${table}`).first("n");
    expect(await dump()).not.toContain(guest.id);
    expect(await nobody.read("/api/statistics")).toEqual({
      users: await count("users"),
      programs: await count("programs"),
      userPrograms: await count("user_programs"),
      explorations: await count("runs"),
      userExplorations: await count("explorations"),
      pendingExplorations: 0,
    });
  });
});

describe("/admin/clients", () => {
  const importRoster = (body, query = "") => admin.send("POST", `/admin/clients/import${query}`, { body });

  it("imports a roster as a spreadsheet saves it, once", async () => {
    const roster =
      "\uFEFFCS 101;;\r\n\r\nLast Name;FIRST NAME;Student ID\r\nOne;Student;r1\r\n;;\r\nOne;Student;r2\r\n";
    const rehearsal = await importRoster(roster, "?dry_run=true");
    expect(rehearsal.body.clients).toEqual([
      { name: "Student One", roster_key: "r1", created: true },
      { name: "Student One", roster_key: "r2", created: true },
    ]);
    const { clients } = (await importRoster(roster, "?explorations_per_minute=7")).body;
    const user = caller((await requestToken(clients[1])).body.access_token);
    expect((await user.read("/api/limit")).explorations.rateLimit.limit).toBe(7);
    expect((await importRoster(roster)).body.clients).toEqual(
      clients.map(({ client_secret: _, ...client }) => ({ ...client, created: false })),
    );
  });

  it("names the lines of a repeated person and creates nobody", async () => {
    const before = await nobody.read("/api/statistics");
    const { status, body } = await importRoster("name\nStudent A\nStudent B\nstudent\u00A0 a\n");
    expect([status, body.error]).toEqual([400, expect.stringContaining("Lines 2 and 4")]);
    expect(await nobody.read("/api/statistics")).toEqual(before);
  });

  it("takes 3,000 people, and lists each once across pages", async () => {
    const emails = Array.from({ length: 3000 }, (_, i) => `s${i}@example.org`);
    await importRoster(`email\n${emails.join("\n")}`);
    const listed = [];
    for (let next = ""; next !== undefined; ) {
      const page = await admin.read(`/admin/clients?continuation=${next}`);
      listed.push(...page.clients.map(({ roster_key }) => roster_key).filter((key) => key?.includes("@")));
      next = page.continuation;
    }
    expect(listed.sort()).toEqual(emails.sort());
  });

  it("replaces a secret at once and keeps the account", async () => {
    const user = await regular();
    const { body } = await admin.post(`/admin/clients/${user.credentials.client_id}/secret`);
    expect((await user.get("/api/settings")).status).toBe(401);
    expect((await requestToken(user.credentials)).status).toBe(401);
    expect((await caller((await requestToken(body)).body.access_token).read("/api/settings")).userIdHash).toBe(user.id);
  });

  it("changes limits, and deletes an account at once", async () => {
    const user = await regular();
    const path = `/admin/clients/${user.credentials.client_id}`;
    await admin.send("PATCH", path, { json: { explorations_total: 5 } });
    expect((await user.read("/api/limit")).explorations.limit).toEqual({ limit: 5, remaining: 5 });
    expect((await admin.send("DELETE", path)).status).toBe(202);
    expect((await user.get("/api/limit")).status).toBe(401);
    await runSchedule();
    expect(await dump()).not.toContain(user.id);
    expect((await admin.send("DELETE", path)).status).toBe(404);
  });
});
