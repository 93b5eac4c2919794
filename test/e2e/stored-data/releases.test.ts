import { globSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gunzipSync } from "node:zlib";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { startServer, temporaryFolder } from "../../support/server.ts";
import { callers, duel } from "./scenario.ts";

const RELEASES = join(import.meta.dirname, "releases");

function unpack(release) {
  const state = temporaryFolder();
  for (const file of globSync("**/*.gz", { cwd: release })) {
    const target = join(state, file.replace(/\.gz$/, ""));
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, gunzipSync(readFileSync(join(release, file))));
  }
  return state;
}

describe.each(readdirSync(RELEASES))("the data stored by release %s", (version) => {
  const record = JSON.parse(readFileSync(join(RELEASES, version, "record.json"), "utf8"));
  let [server, as] = [];
  beforeAll(async () => {
    server = await startServer({ persistTo: unpack(join(RELEASES, version)) });
    as = await callers(server, record.client, record.universe);
  });
  afterAll(() => server.stop());

  test("reads as it did then, though replies may have gained fields", async () => {
    for (const { caller, path, reply } of record.replies) expect(await as[caller](path), path).toMatchObject(reply);
  });

  test("has a submit token that still verifies", async () => {
    const verdict = await as.admin("/admin/submit-tokens/verify", { submit_token: record.submit_token });
    expect(verdict).toMatchObject({ valid: true, group: "Zoë's group" });
  });

  test("has a rescue that goes on from its last move", async () => {
    expect(await as.group("/remote", { from_vertex: 3, to_vertex: 2 })).toEqual({ bots_remoted: 2, time: 52 });
    await as.group("/remote", { from_vertex: 2, to_vertex: 1 });
    expect((await as.group("/end", {})).score).toBeCloseTo((100 / 3) * (2 + 20000 / 20062));
    expect(await as.group("/score", {})).toMatchObject({ completed: 2, remaining: 1 });
  });

  test("has a player who wins the next level", async () => {
    expect(await duel(as.player, record.unwonChallengeId, "x * 3")).toMatchObject({ hasWon: true });
    expect(await as.player("/api/settings")).toMatchObject({ won: 2 });
  });
});
