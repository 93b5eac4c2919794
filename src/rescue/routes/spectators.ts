import { database } from "../../platform/db.ts";
import { addRoute, createRouter } from "../../platform/router.ts";
import { contestDetail, contestList, groupScores, leaderboardSchema, statisticsSchema } from "../api/contests.ts";
import { describeContest, listContests, requireContest } from "../contests/contests.ts";
import { readStatistics } from "../contests/counters.ts";
import { requireGroup } from "../contests/groups.ts";
import { pageQuery } from "../contests/paging.ts";
import { publicScores, readLeaderboard } from "../contests/standings.ts";
import { contestParams, groupParams, NO_CONTEST, orderQuery } from "./params.ts";

export const spectatorRouter = createRouter();
const tag = "Rescue results";

addRoute(
  spectatorRouter,
  {
    method: "get",
    path: "/contests",
    tag,
    summary: "List the public contests, newest first",
    query: pageQuery,
    responses: { 200: { description: "A page of contests.", schema: contestList } },
  },
  async (c, { query }) => c.json(await listContests(database(c.env), query, "public")),
);

addRoute(
  spectatorRouter,
  {
    method: "get",
    path: "/contests/{id}",
    tag,
    summary: "Get a public contest",
    params: contestParams,
    responses: { 200: { description: "Its times and its size.", schema: contestDetail }, 404: NO_CONTEST },
  },
  async (c, { params }) => {
    const db = database(c.env);
    return c.json(await describeContest(db, await requireContest(db, params.id, "public")));
  },
);

addRoute(
  spectatorRouter,
  {
    method: "get",
    path: "/contests/{id}/leaderboard",
    tag,
    summary: "Get a contest's leaderboard",
    description: "It may be behind by a second for each thousand finished rescues. `as_of` says when it was true.",
    params: contestParams,
    query: orderQuery,
    responses: { 200: { description: "Every group, best first.", schema: leaderboardSchema }, 404: NO_CONTEST },
  },
  async (c, { params, query }) => {
    const db = database(c.env);
    return c.json(await readLeaderboard(db, await requireContest(db, params.id, "public"), query.by, "public"));
  },
);

addRoute(
  spectatorRouter,
  {
    method: "get",
    path: "/contests/{id}/groups/{group}/scores",
    tag,
    summary: "Get a group's scores in the order played",
    params: groupParams,
    query: pageQuery,
    responses: {
      200: { description: "Those up to any freeze.", schema: groupScores },
      404: "There is no such contest or group.",
    },
  },
  async (c, { params, query }) => {
    const db = database(c.env);
    const contest = await requireContest(db, params.id, "public");
    return c.json(await publicScores(db, contest, await requireGroup(db, contest.id, params.group), query));
  },
);

addRoute(
  spectatorRouter,
  {
    method: "get",
    path: "/statistics",
    tag,
    summary: "Count the public contests, their groups and their rescues",
    responses: { 200: { description: "The counts.", schema: statisticsSchema } },
  },
  async (c) => c.json(await readStatistics(database(c.env))),
);
