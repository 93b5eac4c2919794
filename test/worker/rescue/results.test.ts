import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { leaderboardSchema } from "../../../src/rescue/api/contests.ts";
import { call, env } from "../../support/worker.ts";
import { expectedScore, remote, ring } from "../../unit/rescue/fixtures.ts";
import { admin, newContest } from "./helpers.ts";

const ONE_HOME = [remote(3, 2), remote(2, 1)];
const board = async (contest, by = "rank") =>
  leaderboardSchema.parse((await call("GET", `/contests/${contest.id}/leaderboard?by=${by}`)).body);

/** A contest whose results are given: `scores[group][instance]`, null where unplayed. */
async function withScores(scores) {
  const contest = await newContest({ cities: [ring({ instances: scores[0].length })] });
  const { id: city } = await env.DB.prepare("SELECT id FROM rescue_cities WHERE pool = ?")
    .bind(`ranked:${contest.id}`)
    .first();
  const groups = [];
  for (const [index, row] of scores.entries()) {
    const group = await contest.addGroup(`g${index}`);
    groups.push(group);
    await env.DB.prepare(`
      INSERT INTO rescue_rescues (id, contest_id, group_id, instance_id, number, status, empty_remote_blocks_scout, started_at, ended_at, score)
      SELECT lower(hex(randomblob(8))), ?, ?, ? || '.' || key, key + 1, 'ended', 1, 1, 2, value FROM json_each(?) WHERE value IS NOT NULL`)
      .bind(contest.id, group.id, city, JSON.stringify(row))
      .run();
  }
  const ended = scores.flat().filter((score) => score !== null).length;
  await env.DB.prepare("UPDATE rescue_contests SET ended_rescues = ? WHERE id = ?").bind(ended, contest.id).run();
  return { contest, groups };
}

describe("the leaderboard", () => {
  it("orders by average rank, by mean score or by overall score", async () => {
    const { contest } = await withScores([
      [91, 91, 10],
      [90, 90, 90],
      [null, null, 99],
      [null, null, null],
    ]);
    const order = async (by) =>
      (await board(contest, by)).standings.map((standing) => `${standing.position} ${standing.group}`);
    expect(await order("rank")).toEqual(["1 g0", "2 g1", "3 g2", "4 g3"]);
    expect(await order("score")).toEqual(["1 g2", "2 g1", "3 g0", "4 g3"]);
    expect(await order("overall")).toEqual(["1 g1", "2 g0", "3 g2", "4 g3"]);
  });

  it("agrees with a plain count of who scored more", async () => {
    const row = fc.array(fc.constantFrom(null, 20, 50, 50.5, 90), { minLength: 4, maxLength: 4 });
    const property = fc.asyncProperty(fc.array(row, { minLength: 1, maxLength: 5 }), async (scores) => {
      const { standings } = await board((await withScores(scores)).contest);
      const contested = [0, 1, 2, 3].filter((i) => scores.some((other) => other[i] !== null));
      for (const [index, own] of scores.entries()) {
        const ranks = contested.map((i) => 1 + scores.filter((other) => (other[i] ?? 0) > (own[i] ?? 0)).length);
        const standing = standings.find(({ group }) => group === `g${index}`);
        expect(standing.average_rank ?? 0).toBeCloseTo(ranks.reduce((a, b) => a + b, 0) / (ranks.length || 1), 6);
        expect(standing.overall_score).toBeCloseTo(own.reduce((a, b) => a + (b ?? 0), 0) / 4, 6);
        expect(standing.position).toBe(
          1 + standings.filter((other) => other.average_rank < standing.average_rank).length,
        );
      }
    });
    await fc.assert(property, { seed: 170, numRuns: 12 });
  });

  it("of a large contest lags briefly for the public, and never for the organiser", async () => {
    const { contest } = await withScores([Array(600).fill(50), Array(600).fill(60)]);
    const late = await contest.addGroup("late");
    const completed = ({ standings }) => standings.find(({ group }) => group === "late").completed;
    const expireAt = (time) => env.DB.prepare("UPDATE rescue_cached_standings SET expires_at = ?").bind(time).run();
    await board(contest);
    await expireAt(Date.now() + 600_000);
    const { id } = await late.play();
    expect([
      completed(await board(contest)),
      completed((await admin("GET", `${contest.path}/leaderboard`)).body),
    ]).toEqual([0, 1]);
    await expireAt(0);
    expect(completed(await board(contest))).toBe(1);
    await admin("POST", `${contest.path}/rescues/${id}/void`);
    expect(completed(await board(contest))).toBe(0);
    expect((await contest.rescues()).length).toBe(1000);
  });
});

it("shows nothing of later rescues on any public route during a freeze", async () => {
  const contest = await newContest({ cities: [ring({ instances: 3 })] });
  const [group, rival] = [await contest.addGroup("a"), await contest.addGroup("b")];
  await group.play();
  await contest.change({ freeze_at: "now" });
  const paths = [
    "/statistics",
    "/contests",
    ...["", "/leaderboard", `/groups/${group.id}/scores`].map((tail) => `/contests/${contest.id}${tail}`),
  ];
  const view = async () => [
    ...(await Promise.all(paths.map(async (path) => (await call("GET", path)).body))),
    (await rival.post("/score")).body,
  ];
  const before = await view();
  await scheduler.wait(2);
  await group.play(...ONE_HOME);
  await group.post("/start");
  expect(await view()).toEqual(before);
  expect(await board(contest)).toMatchObject({ frozen: true, standings: [{ completed: 1 }, { completed: 0 }] });
  expect((await admin("GET", `${contest.path}/leaderboard`)).body.standings[0].completed).toBe(2);
  await contest.change({ freeze_at: null });
  const after = await view();
  expect([after[0].rescues - before[0].rescues, after[4].scores.length]).toEqual([2, 2]);
});

it("writes a gradebook in which names stay text", async () => {
  const contest = await newContest({ cities: [ring({ instances: 2 })] });
  await (await contest.addGroup('=SUM(1,"2")')).play(...ONE_HOME);
  await (await contest.addGroup("idle")).post("/start");
  const rounded = (score) => Number(score.toFixed(9));
  expect((await admin("GET", `${contest.path}/grades.csv`)).body.replace("\uFEFF", "").split("\r\n")).toEqual([
    "position,group,members,completed,active,remaining,mean_score,overall_score,average_rank",
    `1,"'=SUM(1,""2"")",,1,0,1,${rounded(expectedScore(1, 30))},${rounded(expectedScore(1, 30) / 2)},1`,
    "2,idle,,0,1,2,,0,2",
    "",
  ]);
});

it("verifies a submit token, and says when the group has played on", async () => {
  const contest = await newContest({ cities: [ring({ instances: 2 })] });
  const [group, rival] = [await contest.addGroup("a"), await contest.addGroup("b")];
  const verify = async (token) => (await admin("POST", "/admin/submit-tokens/verify", { submit_token: token })).body;
  const { score } = await group.play(...ONE_HOME);
  const token = (await group.post("/score")).body.submit_token;
  const claimed = { completed: 1, remaining: 1, total_score: expect.closeTo(score, 5) };
  expect(await verify(`${token}\n`)).toMatchObject({ valid: true, group: "a", claimed, current: true });
  await group.play();
  expect(await verify(token)).toMatchObject({ valid: true, claimed, recorded: { completed: 2 }, current: false });
  const [id, , signature] = token.split(".");
  const inflated = Buffer.from('{"completed":2,"remaining":0,"total_score":200}').toString("base64url");
  for (const forged of ["", "N/A, local run", token.replace(id, rival.id), `${id}.${inflated}.${signature}`]) {
    expect(await verify(forged)).toEqual({ valid: false });
  }
});
