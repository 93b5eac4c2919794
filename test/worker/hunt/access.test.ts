import { describe, expect, it } from "vitest";
import { csharp, returning } from "../../support/hunt/programs.ts";
import { levelText } from "../../support/hunt/universes.ts";
import { admin, anonymous, contest, heldQueue, nobody, regular } from "../../support/hunt/worker.ts";

const ROLES = ["nobody", "anonymous", "stranger", "owner", "admin"];
const open = (status) => Array(5).fill(status);
const users = (status) => [401, status, status, status, 401];
const usersAndAdmin = (status) => [401, status, status, status, status];
const OWNERS = [401, 403, 403, 200, 200];
const adminOnly = (status) => [401, 401, 401, 401, status];

const program = { json: returning("x") };
const ownersView = "?universeid={universeId}&userid={userId}";

/** Every Hunt route, with the status that each of ROLES gets. The ids are of the owner's universe and a player in it. */
const MATRIX = [
  ["POST /api/token?grant_type=client_credentials&client_id=anonymous&client_secret=anonymous", open(200)],
  ["GET /api/languages", open(200)],
  ["POST /api/translate?language=Java", open(200), program],
  ["GET /api/leaderboard", open(200)],
  ["GET /api/statistics", open(200)],
  ["POST /api/merge", [401, 412, 400, 400, 401], { json: { from_access_token: "x" } }],
  ["GET /api/settings", users(200)],
  ["POST /api/settings", users(200), { json: {} }],
  ["DELETE /api/settings", users(202)],
  ["GET /api/limit", users(200)],
  ["POST /api/programs", users(201), program],
  ["GET /api/programs/{programId}", usersAndAdmin(403)],
  [`GET /api/programs/{programId}${ownersView}&challengeid={challengeId}`, OWNERS],
  ["GET /api/programs/{challengeId}", OWNERS],
  ["POST /api/explorations", users(201), { json: { program: program.json }, ...heldQueue() }],
  ["GET /api/explorations/{explorationId}", OWNERS],
  ["GET /api/history/{challengeId}", [401, 200, 200, 200, 400]],
  [`GET /api/history/{challengeId}${ownersView}`, OWNERS],
  ["GET /api/worlds", users(200)],
  ["GET /api/worlds/{worldId}", users(200)],
  ["GET /api/levels/{worldId}", users(200)],
  ["GET /api/levels/{worldId}/{levelId}", users(200)],
  ["POST /api/levels/{worldId}/{levelId}/hints", users(200)],
  ["GET /api/useruniverses", users(200)],
  ["POST /api/universes", usersAndAdmin(201), { body: levelText("x") }],
  ["GET /api/universes", usersAndAdmin(200)],
  ["GET /api/universes/{universeId}", OWNERS],
  ["PUT /api/universes/{universeId}?hide=false", OWNERS],
  ["GET /api/universes/{universeId}/players", OWNERS],
  ["GET /api/universes/{universeId}/results.csv", OWNERS],
  ["POST /admin/clients", adminOnly(201), { json: { name: "Student" } }],
  ["GET /admin/clients", adminOnly(200)],
  ["POST /admin/clients/import", adminOnly(200), { body: "name\nStudent" }],
  ["PATCH /admin/clients/{clientId}", adminOnly(200), { json: {} }],
  ["POST /admin/clients/{clientId}/secret", adminOnly(200)],
  ["DELETE /admin/clients/{clientId}", adminOnly(202)],
  ["PUT /admin/challenges/{oldChallengeId}", adminOnly(200), program],
];

const pattern = (route) => route.split("?")[0].replace(/\{\w+\}/g, "{}");
const fill = (path, ids) => path.replace(/\{(\w+)\}/g, (_, name) => ids[name]);

async function idsOf(universeId, player, level, attempt) {
  const { id: explorationId, programId } = await player.duel(attempt, level);
  const worldId = level.path.split("/")[3];
  const clientId = (await regular()).credentials.client_id;
  const levelIds = { worldId, levelId: level.id, challengeId: level.challengeId };
  return {
    universeId,
    userId: player.id,
    explorationId,
    programId,
    ...levelIds,
    clientId,
    oldChallengeId: `S${"0".repeat(64)}`,
  };
}

async function documentedRoutes() {
  const { paths } = await nobody.read("/openapi.json");
  const operations = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => [pattern(`${method.toUpperCase()} ${path}`), operation]),
  );
  return new Map(operations.filter(([, { tags }]) => tags[0].startsWith("Hunt")));
}

describe("who may do what", async () => {
  const { id, owner, player, levels } = await contest();
  const ids = await idsOf(id, player, levels[0], returning("x - 77"));
  const callers = [nobody, await anonymous(), await regular(), owner, admin].map((caller) => caller.in(id));
  const documented = await documentedRoutes();

  it("is listed for every route in the reference", () => {
    expect(new Set(MATRIX.map(([route]) => pattern(route)))).toEqual(new Set(documented.keys()));
  });

  it.each(MATRIX)("%s", async (route, expected, options = {}) => {
    const [method, path] = route.split(" ");
    const seen = {};
    for (const [i, role] of ROLES.entries())
      seen[role] = (await callers[i].send(method, fill(path, ids), options)).status;
    expect(seen).toEqual(Object.fromEntries(ROLES.map((role, i) => [role, expected[i]])));
    expect(Object.keys(documented.get(pattern(route)).responses).map(Number)).toEqual(expect.arrayContaining(expected));
  });
});

describe("a secret", () => {
  const LINE = 77;
  const secret = `${"// hushComment\n".repeat(LINE - 1)}class HushClass { static int HushHelper(int hushName) { System.Console.WriteLine("hushOutput");
    if (hushName == 3) throw new System.ArgumentException("hushMessage"); return 600 / hushName; }
    public static int Puzzle(int hushParameter) { PexAssume.IsTrue(hushParameter < 9); return HushHelper(hushParameter); } }`;
  const LEAK = new RegExp(`hush|line (${LINE}|${LINE + 1}|${LINE + 2})\\b`, "i");
  const attempts = [
    returning("0"),
    returning("600 / x"),
    returning("missing"),
    csharp("int Puzzle(string s) { return 0; }"),
    csharp("int Puzzle(int x) { while (true) { } }"),
    csharp("int Puzzle(int x) { if (x == 3) throw new ArgumentException(); return 600 / x; }"),
  ];

  it("is in no reply that a player can get", async () => {
    const owner = await regular();
    const id = await owner.upload(
      `#level Guess\n#hint One\n#hint hushHint\n#code\n${returning("0").text}#secret\n${secret}`,
    );
    const player = await regular(id);
    const [level] = await player.levels();
    const ids = await idsOf(id, player, level, attempts[0]);
    const secretId = (await owner.post("/api/programs", { language: "CSharp", text: `${secret}\n` })).body.id;

    const replies = [];
    for (const attempt of attempts) replies.push(await player.duel(attempt, level));
    expect(replies.at(-1).hasWon).toBe(true);
    for (const [route, , options] of MATRIX) {
      const [method, path] = route.split(" ");
      replies.push(await player.send(method, fill(path, ids), options));
    }
    for (const programId of [level.challengeId, secretId]) {
      const reads = [
        await player.get(
          `/api/programs/${programId}?universeid=${id}&challengeid=${level.challengeId}&userid=${player.id}`,
        ),
        await player.post("/api/explorations", { programId }),
      ];
      expect(reads.map(({ status }) => status)).toEqual([403, 403]);
    }
    expect(JSON.stringify(replies)).not.toMatch(LEAK);
    expect(JSON.stringify(replies)).not.toContain(secretId);
  });

  it.each([
    ["does not compile", `${"\n".repeat(LINE - 1)}class P { public static int Puzzle(int x) { return hushMissing; } }`],
    [
      "reaches outside",
      'class P { public static int Puzzle(int x) { return System.IO.File.ReadAllText("hush").Length; } }',
    ],
  ])("is not quoted when it %s", async (_, text) => {
    const challengeId = (await (await regular()).post("/api/programs", { language: "CSharp", text })).body.id;
    const status = await (await anonymous()).duel(returning("x"), { challengeId });
    expect(status.kind).toMatch(/^Bad/);
    expect(JSON.stringify(status)).not.toMatch(LEAK);
  });
});
