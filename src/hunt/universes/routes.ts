import { database } from "../../platform/db.ts";
import { ApiError } from "../../platform/errors.ts";
import { addRoute, createRouter, z } from "../../platform/router.ts";
import { randomToken } from "../../platform/tokens.ts";
import { accountId } from "../accounts/account.ts";
import { spend, userAllowance } from "../accounts/allowances.ts";
import { forUsersAndAdmin, type HuntContext, type HuntEnv, NO_TOKEN } from "../accounts/auth.ts";
import { loadEngine, pause } from "../engine.ts";
import { countField, epochField, flagField, idReply, queryOf } from "../fields.ts";
import { SERVICE_USER_ID } from "../ids.ts";
import { MAX_UNIVERSE_BYTES } from "../limits.ts";
import { continuationField } from "../paging.ts";
import { nowSeconds, parseTime, TIME_FORMS } from "../time.ts";
import { NOT_OWNER, ownedUniverse, universeParams } from "./access.ts";
import { checkUniverse, type DerivedStarters } from "./check.ts";
import type { UniverseDesign } from "./design.ts";
import { installUniverse } from "./install.ts";
import { readUniverse } from "./read.ts";
import { changeUniverse, listUniverses, loadDesign } from "./store.ts";
import { type Universe, universeSchema } from "./universe.ts";
import { writeXml } from "./xml.ts";

export const universeRoutes = createRouter<HuntEnv>();

const common = { tag: "Hunt universes", ...forUsersAndAdmin };
const XML = "application/xml";
const xmlReply = { 200: { description: "The universe as XML that can be uploaded again.", type: XML }, ...NOT_OWNER };

async function runCheck(design: UniverseDesign): Promise<DerivedStarters> {
  const checking = checkUniverse(await loadEngine(), design);
  for (;;) {
    const step = checking.next();
    if (step.done) return step.value;
    await pause();
  }
}

async function replyWithXml(c: HuntContext, universe: Universe): Promise<Response> {
  const xml = writeXml(await loadDesign(database(c.env), universe));
  return c.body(xml, 200, { "Content-Type": `${XML}; charset=utf-8`, "Cache-Control": "no-store" });
}

const faultSchema = z.object({
  line: z.int(),
  level: z.string().optional().describe("As `2.3` for the third level of the second world"),
  title: z.string().optional(),
  message: z.string(),
});

addRoute(
  universeRoutes,
  {
    method: "post",
    path: "/api/universes",
    summary: "Create a universe",
    description: "The body is XML or designer's text, at most 32 KB when deflated. Every level is checked.",
    ...common,
    body: z.string(),
    textTypes: [XML, "text/plain"],
    maxBodyBytes: MAX_UNIVERSE_BYTES,
    // The original service answers a universe that is too large with 400.
    refuse: ({ message }) => new ApiError(400, message),
    responses: {
      201: { description: "Players send this id in the Universe header.", schema: idReply },
      400: {
        description: "It is empty, too large or faulty.",
        schema: z.object({ error: z.string(), faults: z.array(faultSchema).optional() }),
      },
      ...NO_TOKEN,
      429: "Too many uploads.",
    },
  },
  async (c, { body }) => {
    const db = database(c.env);
    const { viewer } = c.var;
    const design = readUniverse(body);
    if (viewer !== "admin") await spend(db, userAllowance(viewer, "universes"));
    const id = randomToken();
    const ownerId = viewer === "admin" ? SERVICE_USER_ID : accountId(viewer);
    await installUniverse(db, { id, ownerId, idOf: () => randomToken() }, design, await runCheck(design));
    return c.json({ id }, 201);
  },
);

addRoute(
  universeRoutes,
  {
    method: "get",
    path: "/api/universes",
    summary: "List your universes",
    description: "The admin token lists everyone's.",
    ...common,
    query: queryOf({ count: countField(10, 100), continuation: continuationField }),
    responses: {
      200: {
        description: "The newest first, hidden ones too.",
        schema: z.object({ continuation: z.string().optional(), now: epochField, universes: z.array(universeSchema) }),
      },
      400: "`count` or `continuation` is not valid.",
      ...NO_TOKEN,
    },
  },
  async (c, { query }) => {
    const ownerId = c.var.viewer === "admin" ? undefined : c.var.viewer.id;
    const page = await listUniverses(database(c.env), ownerId, query.count, query.continuation);
    return c.json({ ...page, now: nowSeconds() });
  },
);

const oneUniverse = { path: "/api/universes/{universeId}", params: universeParams, ...common, responses: xmlReply };

addRoute(universeRoutes, { method: "get", summary: "Read your universe", ...oneUniverse }, async (c, { params }) =>
  replyWithXml(c, await ownedUniverse(database(c.env), c.var.viewer, params.universeId)),
);

const NO_TIME = "none";
const timeField = z
  .string()
  .refine((text) => text === NO_TIME || parseTime(text) !== undefined, `Expected ${NO_TIME}, ${TIME_FORMS}`)
  .transform((text) => parseTime(text) ?? null)
  .optional()
  .describe(`\`${NO_TIME}\`, ${TIME_FORMS}`);

addRoute(
  universeRoutes,
  {
    method: "put",
    summary: "Hide or show your universe, or move its times",
    description: "Only its owner can enter a hidden universe. Players' progress is kept.",
    ...oneUniverse,
    query: queryOf({ hide: flagField.optional(), starttime: timeField, endtime: timeField }),
  },
  async (c, { params, query }) => {
    const db = database(c.env);
    const universe = await ownedUniverse(db, c.var.viewer, params.universeId);
    if (Object.keys(query).length === 0) throw new ApiError(400, "Give hide, starttime or endtime.");
    const changes = { hidden: query.hide, startTime: query.starttime, endTime: query.endtime };
    return replyWithXml(c, await changeUniverse(db, universe, changes));
  },
);
