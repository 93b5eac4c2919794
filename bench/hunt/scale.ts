import { globSync } from "node:fs";
import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { returning } from "../../test/support/hunt/programs.ts";
import { startServer } from "../../test/support/server.ts";
import { median, milliseconds, reportRatio } from "../support/measure.ts";
import { Session } from "./session.ts";

const TARGET = 2;
const [FEW, MANY] = [1000, 100_000];
const ATTEMPTS_EACH = 10;
const OWN_ATTEMPTS = 30;
const ROUNDS = 200;
const PAGE = 20;

/** Written straight into the stopped server's SQLite file, since a million calls would take hours. */
function addPlayers(persistTo: string, players: number): void {
  const [file] = globSync(join(persistTo, "v3/d1/*/*.sqlite")).filter((path) => !path.endsWith("metadata.sqlite"));
  const db = new DatabaseSync(file!);
  const numbers = (count: number) =>
    `WITH RECURSIVE n(i) AS (SELECT 0 UNION ALL SELECT i + 1 FROM n WHERE i + 1 < ${count})`;
  const id = (of: string) => `printf('%08x%024x', (${of}) * 2654435761 % 4294967296, ${of})`;
  const [score, scoredAt] = ["(1 + i % 500)", "(unixepoch() - i % 86400)"];
  db.exec(`PRAGMA cache_size = -500000; BEGIN;
    ${numbers(players)} INSERT INTO hunt_users (id, settings, created_at)
      SELECT ${id("i")}, json_object('nickname', 'Player ' || i), 0 FROM n;
    ${numbers(players)} INSERT INTO hunt_players (user_id, universe_id, started_at, last_access_at, score, won,
        times_scored, last_scored_at, recent_score, recent_until, standing)
      SELECT ${id("i")}, 'default', 0, 0, ${score}, 1, 1, ${scoredAt}, ${score}, ${scoredAt} + 30 * 86400,
        ${scoredAt} - ${score} * 4294967296 FROM n;
    ${numbers(players * ATTEMPTS_EACH)} INSERT INTO hunt_runs (id, program_id, state, queued_at, result)
      SELECT ${id("i")}, ${id("i")}, 'done', 0, '{"kind":"Canceled"}' FROM n;
    ${numbers(players * ATTEMPTS_EACH)} INSERT INTO hunt_explorations (id, user_id, run_id, program_id, language,
        challenge_id, created_at)
      SELECT ${id("i")}, ${id(`i % ${players}`)}, ${id("i")}, ${id("i")}, 'CSharp',
        (SELECT id FROM hunt_levels WHERE universe_id = 'default' AND world = 0 AND position = i % 3), 0 FROM n;
    COMMIT;`);
  db.close();
}

async function crowdedServer(players: number) {
  const empty = await startServer();
  await new Session(empty.url).call("GET", "/api/leaderboard");
  await empty.stop();
  addPlayers(empty.persistTo, players);

  const server = await startServer({ persistTo: empty.persistTo });
  const player = await Session.signUp(server.url);
  const { challengeId } = (await player.levels(0))[0]!;
  for (let i = 0; i < OWN_ATTEMPTS; i++) await player.duel(returning(i), challengeId);
  let middle = "";
  for (let page = 0; page < players / 1000; page++) {
    const path = `/api/leaderboard?count=500&continuation=${middle}`;
    middle = (await player.call<{ continuation: string }>("GET", path)).continuation;
  }
  const paths = {
    "Leaderboard, first page": `/api/leaderboard?count=${PAGE}`,
    "Leaderboard, middle page": `/api/leaderboard?count=${PAGE}&continuation=${middle}`,
    History: `/api/history/${challengeId}`,
  };
  return { server, paths, time: (name: keyof typeof paths) => milliseconds(() => player.call("GET", paths[name])) };
}

export async function measureScale(): Promise<void> {
  const [small, large] = [await crowdedServer(FEW), await crowdedServer(MANY)];
  try {
    for (const name of Object.keys(small.paths) as (keyof typeof small.paths)[]) {
      const [few, many]: [number[], number[]] = [[], []];
      for (let round = 0; round < ROUNDS; round++) {
        few.push(await small.time(name));
        many.push(await large.time(name));
      }
      reportRatio(
        `${name}, ${MANY} players and ${MANY * ATTEMPTS_EACH} attempts against ${FEW} players`,
        median(many),
        median(few),
        TARGET,
      );
    }
  } finally {
    await Promise.all([small.server.stop(), large.server.stop()]);
  }
}
