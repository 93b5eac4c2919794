import { join } from "node:path";
import { withMeter } from "../support/meter.ts";
import { playThrough, realAttempts } from "./latency.ts";
import { Session } from "./session.ts";

const HEADINGS = { queries: "QUERIES", read: "ROWS READ", written: "ROWS WRITTEN", bytes: "BYTES STORED" };
const REPEATS = 30;

/** What each call costs in D1, as means. An exploration includes its consumer and the wait for its verdict. */
export function measureRows(corpus?: string): Promise<void> {
  return withMeter(join(import.meta.dirname, "metered-worker.js"), HEADINGS, async (url, measure) => {
    const player = await Session.signUp(url);
    const level = (await player.levels(0))[0]!;
    let lastId = "";
    for await (const { program, challengeId } of corpus ? realAttempts(player, corpus) : playThrough(player)) {
      lastId = (await measure("Exploration of a new pair", () => player.duel(program, challengeId))).id;
      await measure("Exploration of a known pair", () => player.duel(program, challengeId));
    }
    const reads = {
      "Read an exploration": `/api/explorations/${lastId}`,
      "Read the worlds": "/api/worlds",
      "Read a level": level.path,
      "Read a history": `/api/history/${level.challengeId}`,
      "Read the leaderboard": "/api/leaderboard",
    };
    for (const [name, path] of Object.entries(reads)) {
      for (let i = 0; i < REPEATS; i++) await measure(name, () => player.call("GET", path));
    }
  });
}
