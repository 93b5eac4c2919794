import { expect, it } from "vitest";
import { call, env } from "../../support/worker.ts";
import { remote, ring } from "../../unit/rescue/fixtures.ts";
import { giveObjectD1, newContest, player, watchedD1 } from "./helpers.ts";

/** Literal rows, results of subqueries, and the list of contests, which only the organiser adds to. */
const BOUNDED_SCAN = /^SCAN (CONSTANT ROW|\d+-ROW VALUES|drawn|\(subquery-\d+\)|contest$)/;

it("serves every request of a player or a spectator from indexes", async () => {
  const contest = await newContest({ cities: [ring({ instances: 2 })] });
  const group = await contest.addGroup();
  const queries = new Map();
  const DB = watchedD1((statements, run) => {
    for (const { sql, values } of statements) queries.set(sql, values);
    return run();
  });
  await giveObjectD1(group, DB);
  for (const prefix of ["", "/api"]) {
    const solver = player(group.token, { prefix, env: { DB } });
    const { id } = await solver.play(remote(3, 2));
    await solver.post("/score");
    const [{ city }] = (await solver.get("/cities")).body.cities;
    for (const path of [`/cities/${city}`, "/rescues", `/rescues/${id}`])
      expect((await solver.get(path)).status).toBe(200);
    await solver.post("/start", { instance: "toronto_0_0" });
  }
  await contest.change({ closes_at: "now" });
  const own = `/contests/${contest.id}`;
  const [{ rescue_id }] = await contest.rescues();
  for (const path of [
    "/statistics",
    "/contests",
    own,
    `${own}/leaderboard`,
    `${own}/groups/${group.id}/scores`,
    `/rescues/${rescue_id}`,
  ]) {
    expect((await call("GET", path, { token: group.token, env: { DB } })).status).toBe(200);
  }

  const faults = [];
  for (const [sql, values] of queries) {
    const { results } = await env.DB.prepare(`EXPLAIN QUERY PLAN ${sql}`)
      .bind(...values)
      .all();
    for (const { detail } of results) {
      // The index of statuses spans a whole contest, which only the standings have reason to read.
      const readsContest = detail.includes("rescue_rescues_by_status") && !sql.includes("WINDOW");
      if (readsContest || detail.includes("AUTOMATIC") || (detail.startsWith("SCAN") && !BOUNDED_SCAN.test(detail)))
        faults.push({ sql, detail });
    }
  }
  expect(queries.size).toBeGreaterThan(20);
  expect(faults).toEqual([]);
});
