import { describe, expect, it } from "vitest";
import { MAX_PROGRAM_BODY_BYTES, MAX_PROGRAM_CHARACTERS } from "../../../src/hunt/limits.ts";
import { csharp, java, returning } from "../../support/hunt/programs.ts";
import {
  admin,
  anonymous,
  contest,
  deliver,
  fresh,
  heldQueue,
  hurryClock,
  nobody,
  now,
  regular,
  UNKNOWN_ID,
} from "../../support/hunt/worker.ts";
import { env } from "../../support/worker.ts";

it("lists the languages to anyone", async () => {
  expect(await nobody.read("/api/languages")).toEqual({ languages: ["CSharp", "Java"] });
});

describe("/api/programs", () => {
  it("returns a program to its author exactly as posted", async () => {
    const user = await anonymous();
    const program = { language: "Java", text: "// é 😀 \0 '\"\r\nnot even code" };
    const { status, body } = await user.post("/api/programs", program, { headers: { "Content-Type": "text/html" } });
    expect(status).toBe(201);
    expect(await user.read(`/API/Programs/${body.id}`)).toEqual(program);
  });

  it("tells a malformed id from another's and from an unknown one", async () => {
    const [author, stranger] = [await anonymous(), await anonymous()];
    const { id } = (await author.post("/api/programs", returning(fresh()))).body;
    const statuses = await Promise.all(["no!", id, UNKNOWN_ID].map((id) => stranger.get(`/api/programs/${id}`)));
    expect(statuses.map(({ status }) => status)).toEqual([400, 403, 404]);
  });

  it("refuses an unknown language, and a program or body over the limit", async () => {
    const user = await anonymous();
    const post = async (language, length) =>
      (await user.post("/api/programs", { language, text: "x".repeat(length) })).status;
    expect(await post("Cobol", 1)).toBe(400);
    expect(await post("Java", MAX_PROGRAM_CHARACTERS)).toBe(201);
    expect(await post("Java", MAX_PROGRAM_CHARACTERS + 1)).toBe(400);
    expect(await post("Java", MAX_PROGRAM_BODY_BYTES)).toBe(413);
  });
});

describe("POST /api/translate", () => {
  it("gives a program that wins against the original", async () => {
    const original = java("int Puzzle(int x) { return Math.max(x, 3) * 2; }");
    const { status, body } = await nobody.post("/api/translate?language=CSharp", original);
    expect([status, body.kind, body.program.language]).toEqual([200, "Translated", "CSharp"]);
    expect((await (await anonymous()).explore({ program: body.program, challenge: original })).hasWon).toBe(true);
  });

  it("answers code that does not compile with a CompilationError whose other fields are null", async () => {
    const { status, body } = await nobody.post("/api/translate?language=Java", returning("missing"));
    expect(status).toBe(200);
    expect(body).toMatchObject({
      kind: "CompilationError",
      id: null,
      programId: null,
      errors: [{ errorNumber: "CS0103", line: 3 }],
    });
  });

  it.each(["", "?language=Cobol"])("needs a known language, not %j", async (query) => {
    expect((await nobody.post(`/api/translate${query}`, returning("x"))).status).toBe(400);
  });
});

describe("/api/explorations", () => {
  it("is 206 and Initializing until the consumer has run, then 200", async () => {
    const [user, queue] = [await anonymous(), heldQueue()];
    const posted = await user.post("/api/explorations", { program: returning(fresh()) }, queue);
    const { id, programId } = posted.body;
    expect([posted.status, posted.headers.get("Location")]).toEqual([201, `/api/explorations/${id}`]);
    expect(queue.messages).toEqual([{ runId: expect.any(String) }]);
    expect(await user.get(`/api/explorations/${id}`)).toMatchObject({
      status: 206,
      body: { id, programId, challengeId: null, kind: "Initializing", isComplete: false },
    });
    await deliver(queue.messages[0]);
    expect(await user.read(`/api/explorations/${id}`)).toMatchObject({
      kind: "TestCases",
      isComplete: true,
      hasWon: false,
    });
  });

  it("shows each stage, and then the rows so far, while the consumer works", async () => {
    const [user, queue] = [await anonymous(), heldQueue()];
    const request = { program: returning("x + x"), challenge: returning(`x * 2 /* ${fresh()} */`) };
    const { id } = (await user.post("/api/explorations", request, queue)).body;
    const seen = [];
    const pollAfter = (statement) => ({
      bind: (...values) => pollAfter(statement.bind(...values)),
      run: async () => {
        const result = await statement.run();
        seen.push(await user.get(`/api/explorations/${id}`));
        return result;
      },
    });
    const isReport = (query) => /^update "hunt_runs" set "state" = \?, "due_at" = \?, "result"/.test(query);
    const DB = {
      batch: (statements) => env.DB.batch(statements),
      prepare: (query) => (isReport(query) ? pollAfter(env.DB.prepare(query)) : env.DB.prepare(query)),
    };
    hurryClock();
    await deliver(queue.messages[0], { DB });
    expect([...new Set(seen.map(({ status, body }) => `${status} ${body.kind}`))]).toEqual([
      "206 Compiling",
      "206 AnalyzingDependencies",
      "206 TestCases",
    ]);
    expect(seen.at(-1).body).toMatchObject({ isComplete: false, hasWon: false });
    expect(seen.at(-1).body.testCases.length).toBeGreaterThan(0);
  });

  it("holds the reply for the verdict of the real Queue with Prefer: wait", async () => {
    const request = { program: returning("x"), challenge: returning(fresh()) };
    const { status, headers, body } = await (await anonymous()).post("/api/explorations", request, {
      headers: { Prefer: "respond-async, wait=99" },
    });
    expect([status, headers.get("Preference-Applied"), body.isComplete, body.kind]).toEqual([
      201,
      "wait=30",
      true,
      "TestCases",
    ]);
  });

  it("stops waiting when the time is up", async () => {
    const user = await anonymous();
    const { id } = (await user.post("/api/explorations", { program: returning(fresh()) }, heldQueue())).body;
    expect((await user.get(`/api/explorations/${id}`, { headers: { Prefer: "wait=1" } })).status).toBe(206);
  });

  it("completes a known pair at once, for anyone, with no message", async () => {
    const request = { program: returning("x"), challenge: returning(fresh()) };
    const first = await (await anonymous()).explore(request);
    const queue = heldQueue();
    const { body } = await (await anonymous()).post("/api/explorations", request, queue);
    expect(body.id).not.toBe(first.id);
    expect(body).toEqual({ ...first, id: body.id });
    expect(queue.messages).toEqual([]);
  });

  it("duels stored programs by id, though only its author can read the challenge", async () => {
    const [teacher, student] = [await regular(), await anonymous()];
    const challengeId = (await teacher.post("/api/programs", returning("x * 2"))).body.id;
    const programId = (await student.post("/api/programs", returning("x + x"))).body.id;
    const status = await student.explore({ programId, program: null, challengeId });
    expect(status).toMatchObject({ programId, challengeId, hasWon: true, confidence: "proved", rating: 3 });
    expect((await student.get(`/api/programs/${challengeId}`)).status).toBe(403);
    expect((await student.post("/api/explorations", { programId: challengeId })).status).toBe(403);
  });

  it("duels a secret stored under one of the original service's ids", async () => {
    const challengeId = `S${"0A".repeat(32)}`;
    const put = (json) => admin.send("PUT", `/admin/challenges/${challengeId}`, { json });
    expect([(await put(returning("x * 2"))).status, (await put(returning("x * 2"))).status]).toEqual([200, 200]);
    expect((await put(returning("x * 3"))).status).toBe(409);
    expect((await (await anonymous()).duel(returning("x + x"), { challengeId })).hasWon).toBe(true);
  });

  it.each([
    ["no program", {}],
    ["both forms of program", { program: returning("x"), programId: UNKNOWN_ID }],
    ["both forms of challenge", { program: returning("x"), challenge: returning("x"), challengeId: UNKNOWN_ID }],
    ["a malformed id", { programId: "no!" }],
    ["an unknown challenge", { program: returning("x"), challengeId: UNKNOWN_ID }],
    ["an unknown language", { program: { language: "Cobol", text: "" } }],
    ["a list", []],
  ])("refuses %s with 400, and does not charge for it", async (_, request) => {
    const user = await anonymous();
    expect((await user.post("/api/explorations", request)).status).toBe(400);
    expect((await user.read("/api/limit")).explorations.rateLimit.remaining).toBe(30);
  });

  it("tells a malformed id from another's and from an unknown one", async () => {
    const { id } = await (await anonymous()).explore({ program: returning("x") });
    const stranger = await anonymous();
    const replies = await Promise.all(["no!", id, UNKNOWN_ID].map((id) => stranger.get(`/api/explorations/${id}`)));
    expect(replies.map(({ status }) => status)).toEqual([400, 403, 404]);
  });
});

describe("each kind of ExplorationStatus", () => {
  const explore = async (program, challenge?) => (await anonymous()).explore({ program, challenge });
  const text = expect.stringMatching(/\S/);
  const url = expect.stringMatching(/^https:/);

  it("CompilationError", async () => {
    expect(await explore(returning("missing"))).toMatchObject({
      kind: "CompilationError",
      isComplete: true,
      documentationUrl: url,
      errors: [{ errorNumber: "CS0103", errorDocumentationUrl: url, errorText: text, line: 3, column: 44 }],
    });
  });

  it("BadPuzzle", async () => {
    expect(await explore(csharp("int Riddle(int x) { return x; }"))).toMatchObject({
      kind: "BadPuzzle",
      description: text,
    });
  });

  it("BadCodingDuel", async () => {
    const status = await explore(csharp("int Puzzle(string s) { return 0; }"), returning("x"));
    expect(status).toMatchObject({ kind: "BadCodingDuel", errors: [text] });
  });

  it("BadDependency", async () => {
    const status = await explore(returning('System.IO.File.ReadAllText("notes").Length'));
    expect(status).toMatchObject({ kind: "BadDependency", referencedTypes: [expect.stringContaining("System.IO")] });
  });

  it("TestCases of a lost duel, with every key present", async () => {
    const { hasWon, names, testCases } = await explore(returning("x"), returning("x == 5 ? 6 : x"));
    expect([hasWon, names]).toEqual([false, ["x", "EXPECTED RESULT", "YOUR RESULT"]]);
    expect(testCases[0]).toMatchObject({
      status: "Failure",
      values: ["5", "6", "5"],
      summary: "Mismatch",
      anyExceptionOrPathBoundsExceeded: expect.any(Boolean),
      code: expect.stringContaining("Puzzle"),
      exception: null,
      stackTrace: null,
    });
    expect(testCases[0]).toHaveProperty("message");
  });

  it("TestCases with the player's exception and stack", async () => {
    const { testCases } = await explore(returning("10 / x"));
    expect(testCases.find(({ exception }) => exception)).toMatchObject({
      anyExceptionOrPathBoundsExceeded: true,
      exception: expect.stringContaining("DivideByZero"),
      stackTrace: expect.stringContaining("Puzzle"),
    });
  });

  it("TestCases that are Inconclusive, and win nothing", async () => {
    const { hasWon, testCases } = await explore(csharp("int Puzzle(int x) { while (true) { } }"), returning("x"));
    expect([hasWon, testCases[0].status]).toEqual([false, "Inconclusive"]);
  });
});

describe("GET /api/history", () => {
  it("lists the latest attempts first, by count and language", async () => {
    const { player, levels } = await contest();
    const ids = [];
    for (const program of [returning("x"), java("int Puzzle(int x) { return x; }"), returning("x + 1")]) {
      ids.push((await player.duel(program, levels[0])).programId);
    }
    await player.duel(returning("x"), levels[1]);
    const history = async (query) => (await player.read(`/api/history/${levels[0].challengeId}${query}`)).items;
    expect(await history("")).toMatchObject([
      { programId: ids[2], time: expect.closeTo(now(), -2), hasWon: true, rating: 3 },
      { programId: ids[1], language: "Java", hasWon: false },
      { programId: ids[0] },
    ]);
    expect(await history("?count=1")).toMatchObject([{ programId: ids[2] }]);
    expect(await history("?language=Java&count=1000")).toMatchObject([{ programId: ids[1] }]);
    expect(await (await anonymous()).read(`/api/history/${levels[0].challengeId}`)).toEqual({ items: [] });
  });

  it("gives 100 unless told otherwise", async () => {
    const user = await regular();
    const request = { program: returning("x"), challenge: returning("x + 1") };
    const { challengeId } = await user.explore(request);
    await Promise.all(Array.from({ length: 100 }, () => user.post("/api/explorations", request)));
    expect((await user.read(`/api/history/${challengeId}`)).items).toHaveLength(100);
    expect((await user.read(`/api/history/${challengeId}?count=200`)).items).toHaveLength(101);
  });

  it.each(["count=0", "count=1001", "count=1.5", "count=many", "language=Cobol"])("refuses %s", async (query) => {
    expect((await (await anonymous()).get(`/api/history/${UNKNOWN_ID}?${query}`)).status).toBe(400);
  });

  it("shows an owner what a player tried on the owner's levels, and nothing else", async () => {
    const [{ id, owner, player, levels }, other] = [await contest(), await contest()];
    const program = returning(fresh());
    const { programId } = await player.duel(program, levels[0]);
    const elsewhere = await player.duel(returning(fresh()), other.levels[0]);
    const view = (level, universe = id, user = player.id) =>
      `universeId=${universe}&challengeId=${level.challengeId}&userId=${user}`;

    for (const user of [player.id, player.credentials.client_id]) {
      const { items } = await owner.read(`/api/history/${levels[0].challengeId}?${view(levels[0], id, user)}`);
      expect(items).toMatchObject([{ programId }]);
    }
    expect(await owner.read(`/api/programs/${programId}?${view(levels[0])}`)).toEqual(program);
    for (const path of [
      `/api/programs/${programId}`,
      `/api/programs/${programId}?${view(levels[1])}`,
      `/api/programs/${elsewhere.programId}?${view(levels[0])}`,
      `/api/programs/${elsewhere.programId}?${view(other.levels[0])}`,
      `/api/history/${other.levels[0].challengeId}?${view(other.levels[0])}`,
      `/api/history/${other.levels[0].challengeId}?${view(other.levels[0], other.id)}`,
      `/api/explorations/${elsewhere.id}`,
    ]) {
      expect((await owner.get(path)).status, path).toBe(403);
    }
  });
});

it("counts distinct programs and explorations apart from each user's", async () => {
  const before = await nobody.read("/api/statistics");
  const program = returning(fresh());
  for (const user of [await anonymous(), await anonymous()]) {
    await user.explore({ program });
    await user.explore({ program });
  }
  const after = await nobody.read("/api/statistics");
  expect(Object.fromEntries(Object.keys(after).map((name) => [name, after[name] - before[name]]))).toEqual({
    users: 2,
    programs: 1,
    userPrograms: 2,
    explorations: 1,
    userExplorations: 4,
    pendingExplorations: 0,
  });
});
