import { database } from "../../platform/db.ts";
import { addRoute, createRouter, z } from "../../platform/router.ts";
import { forUsers, type HuntContext, type HuntEnv, NO_TOKEN } from "../accounts/auth.ts";
import { epochField, languageField, queryOf } from "../fields.ts";
import { nowSeconds } from "../time.ts";
import { chosenUniverse, inUniverse, NO_UNIVERSE } from "../universes/access.ts";
import { describeUniverse, universeSchema } from "../universes/universe.ts";
import {
  describeLevel,
  enterWorld,
  levelSchema,
  openLevel,
  type Play,
  readLevels,
  readWorlds,
  revealHint,
  worldSchema,
} from "./worlds.ts";

export const worldRoutes = createRouter<HuntEnv>();

const common = { tag: "Hunt worlds", ...forUsers, ...inUniverse };
const worldParams = z.object({ worldId: z.string() });
const levelParams = worldParams.extend({ levelId: z.string() });
const query = queryOf({ language: languageField.default("CSharp") });
const REFUSALS = {
  ...NO_TOKEN,
  403: "The world is not yet unlocked for you, or the universe is hidden or has not started.",
  404: "Not found.",
};

async function playOf(c: HuntContext): Promise<Play> {
  return { db: database(c.env), user: c.var.user, universe: await chosenUniverse(c), now: nowSeconds() };
}

addRoute(
  worldRoutes,
  {
    method: "get",
    path: "/api/worlds",
    summary: "List the worlds, with your progress",
    ...common,
    responses: {
      200: {
        description: "The universe and its worlds.",
        schema: z.object({ ...universeSchema.shape, now: epochField, worlds: z.array(worldSchema) }).openapi("Worlds"),
      },
      ...NO_TOKEN,
      ...NO_UNIVERSE,
    },
  },
  async (c) => {
    const play = await playOf(c);
    return c.json({ ...describeUniverse(play.universe), now: play.now, worlds: await readWorlds(play) });
  },
);

addRoute(
  worldRoutes,
  {
    method: "get",
    path: "/api/worlds/{worldId}",
    summary: "Read a world",
    ...common,
    params: worldParams,
    responses: { 200: { description: "The world.", schema: worldSchema }, ...REFUSALS },
  },
  async (c, { params }) => c.json(await enterWorld(await playOf(c), params.worldId)),
);

addRoute(
  worldRoutes,
  {
    method: "get",
    path: "/api/levels/{worldId}",
    summary: "List a world's levels",
    ...common,
    params: worldParams,
    query,
    responses: {
      200: { description: "In order.", schema: z.object({ levels: z.array(levelSchema) }).openapi("Levels") },
      ...REFUSALS,
    },
  },
  async (c, { params, query }) => {
    const states = await readLevels(await playOf(c), params.worldId);
    return c.json({ levels: states.map((state) => describeLevel(state, query.language)) });
  },
);

addRoute(
  worldRoutes,
  {
    method: "get",
    path: "/api/levels/{worldId}/{levelId}",
    summary: "Read a level",
    description: "The first reading, or the first attempt, sets `started`.",
    ...common,
    params: levelParams,
    query,
    responses: { 200: { description: "The level.", schema: levelSchema }, ...REFUSALS },
  },
  async (c, { params, query }) =>
    c.json(describeLevel(await openLevel(await playOf(c), params.worldId, params.levelId), query.language)),
);

addRoute(
  worldRoutes,
  {
    method: "post",
    path: "/api/levels/{worldId}/{levelId}/hints",
    summary: "Reveal a level's next hint",
    description: "Hints are counted, and cost no points.",
    ...common,
    params: levelParams,
    query,
    responses: {
      200: { description: "The level, with the new hint last in `revealedHints`.", schema: levelSchema },
      ...REFUSALS,
      409: "There are no more hints.",
    },
  },
  async (c, { params, query }) =>
    c.json(describeLevel(await revealHint(await playOf(c), params.worldId, params.levelId), query.language)),
);
