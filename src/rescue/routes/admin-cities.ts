import type { Context } from "hono";
import { database } from "../../platform/db.ts";
import type { AppEnv } from "../../platform/env.ts";
import { addRoute, createRouter, z } from "../../platform/router.ts";
import { cityList, citySummary } from "../api/play.ts";
import { addCity, emptyPool, listCities, loadCity, removeCity, requireCity } from "../contests/cities.ts";
import { requireContest } from "../contests/contests.ts";
import { contestPool, SERVER_POOL } from "../contests/pools.ts";
import { findPracticePool } from "../contests/practice.ts";
import { type CityFile, cityFileSchema, cityNameSchema, toCityFile } from "../game/city.ts";
import { LIMITS } from "../limits.ts";
import { contestParams, flag, NO_CONTEST, ADMIN_TAG as tag } from "./params.ts";

export const cityRouter = createRouter();

const poolQuery = z.object({ practice: flag.describe("The practice cities, in place of the ranked ones.") });
const cityParams = contestParams.extend({ name: z.string().describe("The city's name.") });

const uploadQuery = z.object({
  name: cityNameSchema.optional().describe("For a file with no `city`."),
  instances: z.coerce.number().int().min(1).max(LIMITS.instancesPerCity).optional().describe("How many to generate."),
  bots: z.coerce.number().int().min(1).max(LIMITS.bots).optional().describe("In each generated instance."),
  seed: z
    .string()
    .min(1)
    .max(LIMITS.seedLength)
    .optional()
    .describe("Of the generated instances. Random unless given."),
});

const upload = {
  method: "post",
  tag,
  description: "A city with no instances gets generated ones: 20, with 5 bots each, unless the query says otherwise.",
  body: cityFileSchema,
  maxBodyBytes: LIMITS.cityBytes,
  responses: {
    200: { description: "The same city was there already.", schema: citySummary },
    201: { description: "The city is added.", schema: citySummary },
    400: "The city is not playable. The message names the place.",
    409: "A different city has this name, or there are too many.",
  },
} as const;

async function respondToUpload(c: Context<AppEnv>, pool: string, file: CityFile, options: z.infer<typeof uploadQuery>) {
  const { created, ...city } = await addCity(database(c.env), pool, file, options);
  return c.json(city, created ? 201 : 200);
}

async function requirePool(c: Context<AppEnv>, contestId: string, practice: boolean): Promise<string> {
  return contestPool((await requireContest(database(c.env), contestId)).id, practice);
}

/** The cities that the contest's groups really meet, which for practice may be the server's. */
async function poolInUse(c: Context<AppEnv>, contestId: string, practice: boolean): Promise<string> {
  const pool = await requirePool(c, contestId, practice);
  return practice ? findPracticePool(database(c.env), contestId) : pool;
}

addRoute(
  cityRouter,
  {
    ...upload,
    path: "/admin/contests/{id}/cities",
    summary: "Add a city to a contest",
    params: contestParams,
    query: uploadQuery.extend(poolQuery.shape),
    responses: { ...upload.responses, 404: NO_CONTEST },
  },
  async (c, { params, query, body }) =>
    respondToUpload(c, await requirePool(c, params.id, query.practice), body, query),
);

addRoute(
  cityRouter,
  {
    method: "get",
    path: "/admin/contests/{id}/cities",
    tag,
    summary: "List a contest's cities",
    description: "A contest with no practice cities of its own has the server's.",
    params: contestParams,
    query: poolQuery,
    responses: { 200: { description: "By name.", schema: cityList }, 404: NO_CONTEST },
  },
  async (c, { params, query }) =>
    c.json({ cities: await listCities(database(c.env), await poolInUse(c, params.id, query.practice)) }),
);

addRoute(
  cityRouter,
  {
    method: "get",
    path: "/admin/contests/{id}/cities/{name}",
    tag,
    summary: "Get a city's public file",
    description:
      "A practice city has its instances, as in `test_graphs/`. A ranked one has none, as in `eval_graphs/`.",
    params: cityParams,
    query: poolQuery,
    responses: { 200: { description: "The file.", schema: cityFileSchema }, 404: "There is no such contest or city." },
  },
  async (c, { params, query }) => {
    const db = database(c.env);
    const row = await requireCity(db, await poolInUse(c, params.id, query.practice), params.name);
    return c.json(toCityFile(await loadCity(db, row, query.practice)));
  },
);

addRoute(
  cityRouter,
  {
    method: "delete",
    path: "/admin/contests/{id}/cities/{name}",
    tag,
    summary: "Remove a city that has not been played",
    params: cityParams,
    query: poolQuery,
    responses: { 204: "It is removed.", 404: "There is no such contest or city.", 409: "It has been played." },
  },
  async (c, { params, query }) => {
    await removeCity(database(c.env), await requirePool(c, params.id, query.practice), params.name);
    return c.body(null, 204);
  },
);

addRoute(
  cityRouter,
  { ...upload, path: "/admin/practice/cities", summary: "Add a practice city to the server", query: uploadQuery },
  (c, { query, body }) => respondToUpload(c, SERVER_POOL, body, query),
);

addRoute(
  cityRouter,
  {
    method: "delete",
    path: "/admin/practice/cities",
    tag,
    summary: "Remove the server's practice cities",
    description: "If none is added before the next practice rescue, three built-in cities take their place.",
    responses: { 204: "They are removed." },
  },
  async (c) => {
    await emptyPool(database(c.env), SERVER_POOL);
    return c.body(null, 204);
  },
);
