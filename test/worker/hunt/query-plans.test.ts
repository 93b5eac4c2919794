import { expect, it, vi } from "vitest";
import { PATIENCE_SECONDS } from "../../../src/hunt/explorations/dispatch.ts";
import { returning } from "../../support/hunt/programs.ts";
import { anonymous, contest, DAY, fresh, heldQueue, runSchedule, skip } from "../../support/hunt/worker.ts";
import { env } from "../../support/worker.ts";

async function useEveryRoute() {
  const { id, owner, player, levels } = await contest();
  const guest = await anonymous(id);
  const { challengeId, path } = levels[0];
  await guest.duel(returning("x + 1"), levels[0]);
  const { programId, id: explorationId } = await player.duel(returning("x + 1"), levels[0]);
  await player.explore({ programId, challengeId: programId });
  await player.post("/api/merge", { from_access_token: guest.token });
  await player.post("/api/settings", { nickname: "N" });
  await player.post("/api/programs", returning("x"));
  await player.post(`${path}/hints`);
  await owner.send("PUT", `/api/universes/${id}?hide=false`);
  const page = "continuation=1_a";
  for (const route of [
    "limit",
    "statistics",
    "leaderboard",
    `leaderboard?${page}`,
    `useruniverses?${page}`,
    `history/${challengeId}?language=Java`,
  ]) {
    await player.read(`/api/${route}`);
  }
  await player.read(levels[1].path);
  for (const route of [
    `universes?${page}`,
    `universes/${id}/players?${page}`,
    `universes/${id}/results.csv`,
    `explorations/${explorationId}`,
    `programs/${programId}?universeid=${id}&challengeid=${challengeId}&userid=${player.id}`,
  ]) {
    await owner.read(`/api/${route}`);
  }
  await player.post("/api/explorations", { program: returning(fresh()) }, heldQueue());
  await owner.send("DELETE", "/api/settings");
  skip(DAY + PATIENCE_SECONDS);
  await runSchedule(heldQueue().env);
}

it("scans no table for any call of a player, an owner, the consumer or the scheduled job", async () => {
  const prepare = vi.spyOn(env.DB, "prepare");
  await useEveryRoute();
  const queries = new Set(prepare.mock.calls.map(([query]) => query));
  prepare.mockRestore();
  expect(queries.size).toBeGreaterThan(50);

  const scans = [];
  for (const query of queries) {
    const parameters = (query.match(/\?/g) ?? []).map(() => null);
    const { results } = await env.DB.prepare(`EXPLAIN QUERY PLAN ${query}`)
      .bind(...parameters)
      .all();
    const steps = results.map(({ detail }) => detail);
    // What a subquery has already picked out may be read whole.
    const subqueries = steps.flatMap((step) => /^(?:MATERIALIZE|CO-ROUTINE) (.+)/.exec(step)?.[1] ?? []);
    const isTableScan = (step) =>
      /^SCAN |ANY\(/.test(step) &&
      !/CONSTANT ROW|VALUES CLAUSE|VIRTUAL TABLE/.test(step) &&
      !subqueries.includes(step.slice(5));
    const indexesATable = (step) => /AUTOMATIC/.test(step) && !subqueries.includes(step.split(" ")[1]);
    const sortsALongList = (step) =>
      /B-TREE FOR .*ORDER BY/.test(step) && /"standing" is not null|"sequence" desc/.test(query);
    if (steps.some((step) => isTableScan(step) || indexesATable(step) || sortsALongList(step)))
      scans.push({ query, steps });
  }
  expect(scans).toEqual([]);
});
