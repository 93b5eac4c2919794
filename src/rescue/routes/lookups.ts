import type { Context } from "hono";
import { database } from "../../platform/db.ts";
import type { AppEnv } from "../../platform/env.ts";
import { describeIssues } from "../../platform/errors.ts";
import { createRouter, documentRoute, z } from "../../platform/router.ts";
import * as api from "../api/play.ts";
import { listCities, publicCityJson } from "../contests/cities.ts";
import { requireContest } from "../contests/contests.ts";
import type { GroupRow } from "../contests/groups.ts";
import { pageQuery } from "../contests/paging.ts";
import { rankedPool } from "../contests/pools.ts";
import { findPracticePool } from "../contests/practice.ts";
import { listOwnRescues, readReplay } from "../contests/rescues.ts";
import { refusalOutsideHours } from "../contests/schedule.ts";
import { isRefusal, type Refusal, type RefusalCode, refuse } from "../game/refusals.ts";
import { play } from "../group/gateway.ts";
import type { Answer } from "../group/protocol.ts";
import { flag } from "./params.ts";
import {
  authenticate,
  playerOf,
  refusalReplies,
  respond,
  SURFACES,
  type Surface,
  sessionQuery,
} from "./solver-calls.ts";

// What a solver can read: its active rescue, the cities and its replays.

export const lookupRouter = createRouter();

interface Lookup<Params, Query> {
  path: string;
  summary: string;
  description?: string;
  params?: z.ZodType<Params>;
  query?: z.ZodType<Query>;
  reply: z.ZodType;
  refusals: RefusalCode[];
}

function addLookup<Params = undefined, Query = undefined>(
  { prefix, tag }: Surface,
  { reply, refusals, ...spec }: Lookup<Params, Query>,
  answer: (c: Context<AppEnv>, input: { params: Params; query: Query }) => Promise<Answer>,
): void {
  const path = prefix + spec.path;
  const responses = {
    200: { description: "Found.", schema: reply },
    ...refusalReplies(["malformed-request", ...refusals]),
  };
  documentRoute(lookupRouter, { ...spec, method: "get", path, tag, security: "groupToken", responses });
  lookupRouter.get(path.replace(/\{(\w+)\}/, ":$1"), async (c) => {
    const query = spec.query?.safeParse(c.req.query());
    if (query?.error) return respond(c, refuse("malformed-request", describeIssues(query.error)));
    return respond(
      c,
      await answer(c, { params: spec.params?.parse(c.req.param()) as Params, query: query?.data as Query }),
    );
  });
}

async function asGroup(c: Context<AppEnv>, answer: (group: GroupRow) => Promise<Answer>): Promise<Answer> {
  const group = await authenticate(c, playerOf(c, "ranked"));
  return isRefusal(group) ? group : answer(group!);
}

async function poolOf(c: Context<AppEnv>, { mode }: Surface): Promise<string | Refusal> {
  const db = database(c.env);
  const group = await authenticate(c, playerOf(c, mode));
  if (isRefusal(group)) return group;
  if (mode === "practice") return findPracticePool(db, group?.contestId);
  const contest = await requireContest(db, group!.contestId);
  return refusalOutsideHours({ ...contest, deadline: null }) ?? rankedPool(contest.id);
}

const [ranked, practice] = SURFACES;
const rescueParams = z.object({ id: z.string() });

for (const surface of SURFACES) {
  const graphQuery = z.object({ graph: flag.describe("Whether to include the city's graph.") });
  addLookup(
    surface,
    {
      path: "/state",
      summary: "Read the active rescue",
      description: "It has every move so far with its reply, which is enough to go on after a crash.",
      query: surface === practice ? graphQuery.extend(sessionQuery.shape) : graphQuery,
      reply: api.stateReply,
      refusals: ["no-active-rescue"],
    },
    (c, { query }) => play(c.env, playerOf(c, surface.mode), { type: "state", graph: query.graph }),
  );

  const whenOpen: RefusalCode[] = surface === ranked ? ["contest-not-open"] : [];
  addLookup(
    surface,
    { path: "/cities", summary: "List the cities", reply: api.cityList, refusals: whenOpen },
    async (c) => {
      const pool = await poolOf(c, surface);
      return isRefusal(pool) ? pool : JSON.stringify({ cities: await listCities(database(c.env), pool) });
    },
  );

  addLookup(
    surface,
    {
      path: "/cities/{name}",
      summary: "Get a city's graph",
      params: z.object({ name: z.string() }),
      reply: api.cityReply,
      refusals: [...whenOpen, "not-found"],
    },
    async (c, { params }) => {
      const pool = await poolOf(c, surface);
      if (isRefusal(pool)) return pool;
      return (
        (await publicCityJson(database(c.env), pool, params.name)) ?? refuse("not-found", "There is no such city.")
      );
    },
  );
}

addLookup(
  ranked,
  { path: "/rescues", summary: "List the group's rescues", query: pageQuery, reply: api.rescueList, refusals: [] },
  (c, { query }) => asGroup(c, async (group) => JSON.stringify(await listOwnRescues(database(c.env), group.id, query))),
);

addLookup(
  ranked,
  {
    path: "/rescues/{id}",
    summary: "Replay one of the group's rescues",
    params: rescueParams,
    reply: api.replayReply,
    refusals: ["not-found"],
  },
  (c, { params }) =>
    asGroup(c, async (group) => {
      const contest = await requireContest(database(c.env), group.contestId);
      const replay = await readReplay(c.env, contest, params.id, { groupId: group.id });
      return replay ? JSON.stringify(replay) : refuse("not-found", "The group has no such rescue.");
    }),
);

addLookup(
  practice,
  {
    path: "/rescues",
    summary: "List the recent practice rescues",
    query: sessionQuery,
    reply: api.rescueList,
    refusals: [],
  },
  (c) => play(c.env, playerOf(c, "practice"), { type: "history" }),
);

addLookup(
  practice,
  {
    path: "/rescues/{id}",
    summary: "Replay a practice rescue, with the truth",
    params: rescueParams,
    query: sessionQuery,
    reply: api.replayReply,
    refusals: ["not-found"],
  },
  (c, { params }) => play(c.env, playerOf(c, "practice"), { type: "replay", id: params.id }),
);
