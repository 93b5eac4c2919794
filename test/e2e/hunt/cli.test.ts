import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { afterAll, describe, expect, it } from "vitest";
import { csharp, java, returning } from "../../support/hunt/programs.ts";
import { contestText, levelText } from "../../support/hunt/universes.ts";
import { quarry, startServer, temporaryFolder } from "../../support/server.ts";

const folder = temporaryFolder();

function file(name, content) {
  const path = join(folder, name);
  writeFileSync(path, content);
  return path;
}

describe("quarry duel and explore", () => {
  const secret = file("secret.cs", returning("x * 2").text);

  it("exits with 0 for a win, whatever the languages and encodings", async () => {
    const player = file(
      "Player.java",
      Buffer.from(`\uFEFF${java("int Puzzle(int x) { return x + x; }").text}`, "utf16le"),
    );
    expect(await quarry(["duel", player, secret])).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("Won: proved"),
    });
  });

  it("exits with 1 and prints the table for a loss", async () => {
    const { code, stdout } = await quarry(["duel", file("wrong.cs", returning("x == 7 ? 0 : x * 2").text), secret]);
    expect(code).toBe(1);
    expect(stdout).toMatch(/x +EXPECTED RESULT +YOUR RESULT\nFailure +7 +14 +0 +Mismatch\n/);
  });

  it("exits with 3 and names the file that does not compile", async () => {
    const broken = file("broken.cs", returning("missing").text);
    for (const files of [
      [broken, secret],
      [secret, broken],
    ]) {
      expect(await quarry(["duel", ...files])).toMatchObject({
        code: 3,
        stdout: expect.stringContaining(`${broken}:3:44: error CS0103`),
      });
    }
  });

  it("explores one program, as JSON", async () => {
    const { code, stdout } = await quarry([
      "explore",
      file("divide.cs", csharp("int Puzzle(int x) { return 1 / x; }").text),
      "--json",
    ]);
    expect(code).toBe(1);
    expect(JSON.parse(stdout).testCases.map(({ exception }) => exception)).toContainEqual(
      expect.stringContaining("DivideByZero"),
    );
  });

  it("exits with 2 for a file whose language it cannot tell", async () => {
    expect(await quarry(["explore", file("program.txt", "")])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("--language"),
    });
  });
});

it("quarry universe check names the file and line of a fault in a folder", async () => {
  mkdirSync(join(folder, "levels"));
  file("levels/2.txt", levelText("x + 1"));
  const faulty = file("levels/10.txt", levelText("missing"));
  const { code, stdout } = await quarry(["universe", "check", join(folder, "levels")]);
  expect([code, stdout]).toEqual([
    1,
    expect.stringContaining(`${faulty}:10: level 1.2 (Find it): The secret does not compile.`),
  ]);
});

describe("with a server", async () => {
  const server = await startServer();
  afterAll(() => server.stop());
  const json = async (...args) => JSON.parse((await server.quarry(...args, "--json")).stdout);
  const readCsv = (path) => parse(readFileSync(path), { bom: true, columns: true });

  it("runs a contest from roster to results", async () => {
    const roster = file("roster.csv", "Name,Email\nStudent One,one@example.org\nStudent Two,two@example.org\n");
    const [credentials, again, results] = ["credentials.csv", "again.csv", "results.csv"].map((name) =>
      join(folder, name),
    );
    await server.quarry("client", "import", roster, "--out", credentials);
    expect((await server.quarry("client", "import", roster, "--out", again)).stdout).toBe(
      "Accounts: 0 new, 2 already there.\n",
    );
    expect(existsSync(again)).toBe(false);
    const { id } = await json("universe", "push", file("contest.txt", contestText()));

    const grant = { grant_type: "client_credentials", ...readCsv(credentials)[1] };
    const token = (await server.call("POST", "/api/token", { json: grant })).body.access_token;
    const call = async (method, path, json?) =>
      (await server.call(method, path, { token, json, headers: { Universe: id, Prefer: "wait=30" } })).body;
    const { worlds } = await call("GET", "/api/worlds");
    const { levels } = await call("GET", `/api/levels/${worlds[0].id}`);
    await call("POST", "/api/explorations", { program: returning("1 + x"), challengeId: levels[0].challengeId });

    await server.quarry("universe", "results", id, "--out", results);
    expect(readCsv(results)).toMatchObject([
      { name: "Student Two", roster_key: "two@example.org", score: "3", level_1_1: "3" },
    ]);
  });

  it("lets a designer with an account push, change and pull a universe", async () => {
    const { client_id, client_secret } = await json("client", "add", "Designer");
    const as = ["--client-id", client_id, "--client-secret", client_secret];
    const { id } = await json("universe", "push", file("one.txt", levelText("x + 1")), ...as);
    await server.quarry("universe", "set", id, "--hide", "--end", "2030-01-01T01:00+01:00", ...as);
    expect((await json("universe", "list", ...as)).universes).toMatchObject([
      { id, hidden: true, endTime: Date.UTC(2030, 0) / 1000 },
    ]);
    const pulled = file("pulled.xml", (await server.quarry("universe", "pull", id, ...as)).stdout);
    expect(await json("universe", "check", pulled)).toMatchObject({ levels: 1, faults: [] });
  });
});
