import { csvResponse } from "../../platform/csv.ts";
import { database } from "../../platform/db.ts";
import { ApiError } from "../../platform/errors.ts";
import { addRoute, createRouter, z } from "../../platform/router.ts";
import { leaderboardSchema, rankedRescue, rankedRescueList, verification } from "../api/contests.ts";
import { replayReply } from "../api/play.ts";
import { requireContest } from "../contests/contests.ts";
import { gradebook } from "../contests/gradebook.ts";
import { requireGroup } from "../contests/groups.ts";
import { pageQuery } from "../contests/paging.ts";
import { endRescue, listRescues, readReplay, voidRescue } from "../contests/rescues.ts";
import { readLeaderboard } from "../contests/standings.ts";
import { verifySubmitToken } from "../contests/submit-token.ts";
import { contestParams, flag, NO_CONTEST, orderQuery, ADMIN_TAG as tag } from "./params.ts";

export const resultsRouter = createRouter();

const rescueParams = contestParams.extend({ rescue: z.string().describe("The rescue's id.") });
const NO_RESCUE = "The contest has no rescue with this id.";

addRoute(
  resultsRouter,
  {
    method: "get",
    path: "/admin/contests/{id}/rescues",
    tag,
    summary: "List a contest's rescues, oldest first",
    params: contestParams,
    query: pageQuery.extend({
      status: rankedRescue.shape.status.default("ended"),
      group: z.string().optional().describe("A group's id."),
    }),
    responses: {
      200: { description: "A page of rescues.", schema: rankedRescueList },
      404: "There is no such contest or group.",
    },
  },
  async (c, { params, query }) => {
    const db = database(c.env);
    await (query.group ? requireGroup(db, params.id, query.group) : requireContest(db, params.id));
    return c.json(await listRescues(db, params.id, query));
  },
);

addRoute(
  resultsRouter,
  {
    method: "get",
    path: "/admin/contests/{id}/rescues/{rescue}",
    tag,
    summary: "Replay a rescue",
    params: rescueParams,
    query: z.object({ truth: flag.describe("Show what is hidden even though the contest is not over.") }),
    responses: { 200: { description: "Its moves.", schema: replayReply }, 404: NO_RESCUE },
  },
  async (c, { params, query }) => {
    const contest = await requireContest(database(c.env), params.id);
    const replay = await readReplay(c.env, contest, params.rescue, { forceTruth: query.truth });
    if (!replay) throw new ApiError(404, NO_RESCUE);
    return c.json(replay);
  },
);

const interventions = [
  { word: "end", act: endRescue, summary: "End a rescue", description: "An active rescue is scored as it stands." },
  {
    word: "void",
    act: voidRescue,
    summary: "Void a rescue",
    description: "Active or finished, it no longer counts, and the group will meet its instance again.",
  },
];

for (const { word, act, ...wording } of interventions) {
  addRoute(
    resultsRouter,
    {
      method: "post",
      path: `/admin/contests/{id}/rescues/{rescue}/${word}`,
      tag,
      ...wording,
      params: rescueParams,
      responses: { 200: { description: "The rescue.", schema: rankedRescue }, 404: NO_RESCUE },
    },
    async (c, { params }) => c.json(await act(c.env, params.id, params.rescue)),
  );
}

addRoute(
  resultsRouter,
  {
    method: "get",
    path: "/admin/contests/{id}/leaderboard",
    tag,
    summary: "Get the current leaderboard, whatever the freeze",
    params: contestParams,
    query: orderQuery,
    responses: { 200: { description: "Every group, best first.", schema: leaderboardSchema }, 404: NO_CONTEST },
  },
  async (c, { params, query }) => {
    const db = database(c.env);
    return c.json(await readLeaderboard(db, await requireContest(db, params.id), query.by, "organiser"));
  },
);

addRoute(
  resultsRouter,
  {
    method: "get",
    path: "/admin/contests/{id}/grades.csv",
    tag,
    summary: "Get the results for a gradebook",
    params: contestParams,
    query: orderQuery,
    responses: { 200: { description: "A row for each group.", type: "text/csv" }, 404: NO_CONTEST },
  },
  async (c, { params, query }) => {
    const contest = await requireContest(database(c.env), params.id);
    return csvResponse(await gradebook(c.env, contest, query.by), `${contest.name}.csv`);
  },
);

addRoute(
  resultsRouter,
  {
    method: "post",
    path: "/admin/submit-tokens/verify",
    tag,
    summary: "Verify a submit token",
    body: z.object({ submit_token: z.string().trim() }),
    responses: {
      200: { description: "Whether this server signed it, for whom, and what it says.", schema: verification },
    },
  },
  async (c, { body }) => c.json(await verifySubmitToken(database(c.env), body.submit_token)),
);
