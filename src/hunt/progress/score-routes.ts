import { csvResponse } from "../../platform/csv.ts";
import { database } from "../../platform/db.ts";
import { addRoute, createRouter, z } from "../../platform/router.ts";
import { forUsers, forUsersAndAdmin, type HuntEnv, NO_TOKEN } from "../accounts/auth.ts";
import { userSchema } from "../accounts/profile.ts";
import { countField, epochField, queryOf } from "../fields.ts";
import { continuationField as continuation } from "../paging.ts";
import { nowSeconds } from "../time.ts";
import {
  chosenUniverse,
  inUniverse,
  NO_UNIVERSE,
  NOT_OWNER,
  ownedUniverse,
  universeParams,
} from "../universes/access.ts";
import { scheduleFields } from "../universes/universe.ts";
import { readLeaderboard, readStatistics } from "./leaderboard.ts";
import { listUserUniverses } from "./players.ts";
import { listPlayers, playerSchema, resultRows } from "./results.ts";

export const scoreRoutes = createRouter<HuntEnv>();

const tag = "Hunt scores";
const nextPage = z.string().optional().describe("Present if there is another page");
const BAD_PAGE = { 400: "`count` or `continuation` is not valid." };

addRoute(
  scoreRoutes,
  {
    method: "get",
    path: "/api/leaderboard",
    tag,
    summary: "List who scored highest in the last 30 days",
    description: "Ranked by `recentScore`. Of two equal scores, the one reached first leads.",
    ...inUniverse,
    query: queryOf({ count: countField(20, 1000), continuation }),
    responses: {
      200: {
        description: "One page.",
        schema: z
          .object({
            continuation: nextPage,
            users: z.array(userSchema),
            ...scheduleFields,
            now: epochField,
            statistics: z.object({ users: z.int(), usersWhoScored: z.int(), scored: z.int() }),
          })
          .openapi("HuntLeaderboard"),
      },
      ...BAD_PAGE,
      ...NO_UNIVERSE,
    },
  },
  async (c, { query }) =>
    c.json(await readLeaderboard(database(c.env), await chosenUniverse(c), query.count, query.continuation)),
);

addRoute(
  scoreRoutes,
  {
    method: "get",
    path: "/api/statistics",
    tag,
    summary: "Count what the service holds",
    responses: {
      200: {
        description: "`programs` and `explorations` count distinct ones; the `user` counts include every user's copy.",
        schema: z.object({
          users: z.int(),
          userPrograms: z.int(),
          userExplorations: z.int(),
          programs: z.int(),
          explorations: z.int(),
          pendingExplorations: z.int(),
        }),
      },
    },
  },
  async (c) => c.json(await readStatistics(database(c.env))),
);

const userUniverseSchema = userSchema
  .pick({ lastScored: true, won: true, wonLimit: true, rating: true, score: true, startTime: true, endTime: true })
  .extend({
    id: z.string(),
    name: z.string(),
    logoMenuUrl: z.string(),
    logoSplashUrl: z.string(),
    started: epochField,
    lastAccess: epochField,
  })
  .openapi("UserUniverse");

addRoute(
  scoreRoutes,
  {
    method: "get",
    path: "/api/useruniverses",
    tag,
    summary: "List the universes that you have entered",
    ...forUsers,
    ...inUniverse,
    query: queryOf({ count: countField(10, 100), continuation }),
    responses: {
      200: {
        description: "The most recently entered first. Hidden ones are left out.",
        schema: z.object({ continuation: nextPage, now: epochField, userUniverses: z.array(userUniverseSchema) }),
      },
      ...BAD_PAGE,
      ...NO_TOKEN,
      ...NO_UNIVERSE,
    },
  },
  async (c, { query }) => {
    // The list does not depend on the header, but the original service refuses a universe that may not be read.
    if (c.req.header("Universe")) await chosenUniverse(c);
    const page = await listUserUniverses(database(c.env), c.var.user, query.count, query.continuation);
    return c.json({ ...page, now: nowSeconds() });
  },
);

addRoute(
  scoreRoutes,
  {
    method: "get",
    path: "/api/universes/{universeId}/players",
    tag,
    summary: "List the players of your universe",
    description: "The admin token works for any universe.",
    ...forUsersAndAdmin,
    params: universeParams,
    query: queryOf({ count: countField(100, 1000), continuation }),
    responses: {
      200: { description: "One page.", schema: z.object({ players: z.array(playerSchema), continuation: nextPage }) },
      ...NOT_OWNER,
    },
  },
  async (c, { params, query }) => {
    const db = database(c.env);
    const universe = await ownedUniverse(db, c.var.viewer, params.universeId);
    return c.json(await listPlayers(db, universe, c.var.viewer, query.count, query.continuation));
  },
);

addRoute(
  scoreRoutes,
  {
    method: "get",
    path: "/api/universes/{universeId}/results.csv",
    tag,
    summary: "Get your universe's results for a gradebook",
    description: "The admin token works for any universe.",
    ...forUsersAndAdmin,
    params: universeParams,
    responses: { 200: { description: "A row for each player, the best first.", type: "text/csv" }, ...NOT_OWNER },
  },
  async (c, { params }) => {
    const db = database(c.env);
    const universe = await ownedUniverse(db, c.var.viewer, params.universeId);
    return csvResponse(await resultRows(db, universe, c.var.viewer), `results-${universe.id}.csv`);
  },
);
