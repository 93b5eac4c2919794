import { database } from "../../platform/db.ts";
import { ApiError } from "../../platform/errors.ts";
import { addRoute, createRouter, z } from "../../platform/router.ts";
import { usageHeaders } from "../accounts/allowances.ts";
import { forUsers, forUsersAndAdmin, type HuntContext, type HuntEnv, NO_TOKEN } from "../accounts/auth.ts";
import { countField, idField, languageField, queryOf } from "../fields.ts";
import { MAX_PROGRAM_BODY_BYTES, MAX_WAIT_SECONDS } from "../limits.ts";
import { owns, playerOfOwner, playerQueryFields } from "../universes/access.ts";
import { findLevel } from "../universes/store.ts";
import { overloaded } from "./dispatch.ts";
import { readHistory } from "./history.ts";
import { explorationSchema, historySchema, statusSchema } from "./schemas.ts";
import { describeStatus, type ExplorationRecord, findExploration, preferredWait, watchRun } from "./status.ts";
import { submitExploration } from "./submit.ts";

export const explorationRoutes = createRouter<HuntEnv>();

const tag = "Hunt explorations";
const OVERLOADED = { 503: "Too many explorations are waiting. Retry-After gives the seconds to wait." };
const headers = z.object({
  Prefer: z.string().optional().describe(`\`wait=N\` holds the reply for the verdict, up to ${MAX_WAIT_SECONDS} s`),
});

async function statusAfterWait(c: HuntContext, exploration: ExplorationRecord) {
  const seconds = preferredWait(c.req.header("Prefer"));
  if (seconds > 0) c.header("Preference-Applied", `wait=${seconds}`);
  return describeStatus({ ...exploration, run: await watchRun(c.env, exploration.run, seconds) });
}

addRoute(
  explorationRoutes,
  {
    method: "post",
    path: "/api/explorations",
    tag,
    summary: "Explore a program, alone or against a challenge",
    description: "201 and 429 carry the X-RateLimit-* headers, and X-Limit-* if the account has a total.",
    ...forUsers,
    headers,
    body: explorationSchema,
    maxBodyBytes: MAX_PROGRAM_BODY_BYTES,
    responses: {
      201: { description: "Its status so far. A pair explored before is complete at once.", schema: statusSchema },
      400: "Some input is not well-formed, or challengeId names nothing.",
      ...NO_TOKEN,
      403: "You may not read programId, or the level's universe is hidden or has not started.",
      429: "A limit is exceeded.",
      ...OVERLOADED,
    },
  },
  async (c, { body }) => {
    const { exploration, usage } = await submitExploration(c.env, c.var.user, body);
    const location = `/api/explorations/${exploration.id}`;
    return c.json(await statusAfterWait(c, exploration), 201, { ...usageHeaders(usage), Location: location });
  },
);

async function mayRead(c: HuntContext, { userId, challengeId }: ExplorationRecord): Promise<boolean> {
  const { viewer } = c.var;
  if (viewer !== "admin" && viewer.id === userId) return true;
  const place = challengeId && (await findLevel(database(c.env), challengeId));
  return !!place && owns(viewer, place.universe);
}

addRoute(
  explorationRoutes,
  {
    method: "get",
    path: "/api/explorations/{explorationId}",
    tag,
    summary: "Read an exploration",
    description: "Yours, or one made against a level of a universe that you own.",
    ...forUsersAndAdmin,
    headers,
    params: z.object({ explorationId: idField }),
    responses: {
      200: { description: "It has finished.", schema: statusSchema },
      206: { description: "It is still going on. This is its stage, with the rows so far.", schema: statusSchema },
      400: "The id is not well-formed.",
      ...NO_TOKEN,
      403: "You may not read it.",
      404: "It does not exist.",
      ...OVERLOADED,
    },
  },
  async (c, { params }) => {
    const exploration = await findExploration(database(c.env), params.explorationId);
    if (!exploration) throw new ApiError(404, "There is no such exploration.");
    if (!(await mayRead(c, exploration))) throw new ApiError(403, "You may not read this exploration.");
    const status = await statusAfterWait(c, exploration);
    // The status goes along, so that a client which ignores the code simply keeps polling.
    if (status.kind === "Initializing" && exploration.backlogged) throw overloaded(status);
    return c.json(status, status.isComplete ? 200 : 206, { "Cache-Control": "no-store" });
  },
);

addRoute(
  explorationRoutes,
  {
    method: "get",
    path: "/api/history/{challengeId}",
    tag,
    summary: "List the latest attempts at a challenge",
    description: "Yours. With `universeid` and `userid`, the universe's owner reads a player's.",
    ...forUsersAndAdmin,
    params: z.object({ challengeId: idField }),
    query: queryOf({ ...playerQueryFields, count: countField(100, 1000), language: languageField.optional() }),
    responses: {
      200: { description: "Newest first.", schema: historySchema },
      400: "A parameter is not valid.",
      ...NO_TOKEN,
      403: "The challenge is not a level of a universe that you own.",
    },
  },
  async (c, { params: { challengeId }, query }) => {
    const db = database(c.env);
    const userId = await playerOfOwner(db, c.var.viewer, { ...query, challengeid: challengeId });
    return c.json({ items: await readHistory(db, userId, challengeId, query) });
  },
);
