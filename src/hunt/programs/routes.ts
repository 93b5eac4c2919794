import { LANGUAGES, type Source } from "../../engine/verdict.ts";
import { type Database, database } from "../../platform/db.ts";
import { ApiError } from "../../platform/errors.ts";
import { addRoute, createRouter, z } from "../../platform/router.ts";
import { accountId } from "../accounts/account.ts";
import { addressAllowance, spend, userAllowance } from "../accounts/allowances.ts";
import { forUsers, forUsersAndAdmin, type HuntEnv, NO_TOKEN, type Viewer } from "../accounts/auth.ts";
import { loadEngine } from "../engine.ts";
import { hasExplored } from "../explorations/history.ts";
import { compilationErrorSchema } from "../explorations/schemas.ts";
import { idField, idReply, languageField, queryOf } from "../fields.ts";
import { SERVICE_USER_ID } from "../ids.ts";
import { MAX_PROGRAM_BODY_BYTES } from "../limits.ts";
import { owns, type PlayerQuery, playerOfOwner, playerQueryFields } from "../universes/access.ts";
import { findLevel } from "../universes/store.ts";
import { findProgram, identify, keepPrograms, programSchema } from "./store.ts";

export const programRoutes = createRouter<HuntEnv>();

const tag = "Hunt programs";
const takesProgram = { body: programSchema, maxBodyBytes: MAX_PROGRAM_BODY_BYTES };
const BAD_PROGRAM = { 400: "The program is not well-formed, or is too long." };

addRoute(
  programRoutes,
  {
    method: "get",
    path: "/api/languages",
    tag,
    summary: "List the languages",
    responses: { 200: { description: "Their names.", schema: z.object({ languages: z.array(languageField) }) } },
  },
  (c) => c.json({ languages: LANGUAGES }),
);

addRoute(
  programRoutes,
  {
    method: "post",
    path: "/api/programs",
    tag,
    summary: "Store a program",
    description: "Anyone who has the id can duel against it, but only you can read it.",
    ...forUsers,
    ...takesProgram,
    responses: { 201: { description: "Stored.", schema: idReply }, ...BAD_PROGRAM, ...NO_TOKEN, 429: "Too many." },
  },
  async (c, { body }) => {
    const db = database(c.env);
    const program = identify(body);
    await spend(db, userAllowance(c.var.user, "programs"));
    await db.batch(keepPrograms(db, accountId(c.var.user), [program]));
    return c.json({ id: program.id }, 201);
  },
);

async function readProgram(db: Database, viewer: Viewer, id: string, query: PlayerQuery): Promise<Source> {
  const found = await findProgram(db, id, viewer === "admin" ? undefined : viewer.id);
  if (found?.mayRead) return found.program;
  const forbidden = new ApiError(403, "You may not read this program.");
  if (!found) {
    const place = await findLevel(db, id);
    if (!place) throw new ApiError(404, "There is no such program.");
    if (!owns(viewer, place.universe)) throw forbidden;
    return (await findProgram(db, place.level.secretId))!.program;
  }
  if (!query.userid || !query.challengeid) throw forbidden;
  const playerId = await playerOfOwner(db, viewer, query);
  if (!(await hasExplored(db, playerId, query.challengeid, id))) throw forbidden;
  return found.program;
}

addRoute(
  programRoutes,
  {
    method: "get",
    path: "/api/programs/{programId}",
    tag,
    summary: "Read a program",
    description: "Yours or a level's starter. With the query, a universe's owner reads what a player tried on a level.",
    ...forUsersAndAdmin,
    params: z.object({ programId: idField }),
    query: queryOf({ ...playerQueryFields, challengeid: idField.optional() }),
    responses: {
      200: { description: "The program.", schema: programSchema },
      400: "An id is not well-formed.",
      ...NO_TOKEN,
      403: "You may not read it.",
      404: "It does not exist.",
    },
  },
  async (c, { params, query }) => {
    const { language, text } = await readProgram(database(c.env), c.var.viewer, params.programId, query);
    return c.json({ language, text });
  },
);

addRoute(
  programRoutes,
  {
    method: "post",
    path: "/api/translate",
    tag,
    summary: "Translate a program to another language",
    query: queryOf({ language: languageField }),
    ...takesProgram,
    responses: {
      200: {
        description: "The translation, or why there is none.",
        schema: z
          .union([z.object({ kind: z.literal("Translated"), program: programSchema }), compilationErrorSchema])
          .openapi("TranslateInfo"),
      },
      ...BAD_PROGRAM,
      429: "This address has asked for too many.",
    },
  },
  async (c, { query, body }) => {
    await spend(database(c.env), addressAllowance(c.req.raw, "translations"));
    const translation = (await loadEngine()).translate(body, query.language);
    if (translation.kind === "Translated") return c.json(translation);
    return c.json({ id: null, programId: null, challengeId: null, isComplete: true, ...translation });
  },
);

addRoute(
  programRoutes,
  {
    method: "put",
    path: "/admin/challenges/{challengeId}",
    tag: "Hunt admin",
    summary: "Store a secret under one of the original service's challenge ids",
    description: "For clients that replay the Code Hunt data release, whose `.challengeId` files hold these ids.",
    params: z.object({ challengeId: z.string().regex(/^S[0-9A-F]{32,96}$/i, "Expected S and then hex digits") }),
    ...takesProgram,
    responses: {
      200: { description: "Anyone can now duel against it.", schema: idReply },
      ...BAD_PROGRAM,
      409: "The id holds another program.",
    },
  },
  async (c, { params, body }) => {
    const db = database(c.env);
    const id = params.challengeId.toLowerCase();
    await db.batch(keepPrograms(db, SERVICE_USER_ID, [{ id, ...body }]));
    const stored = (await findProgram(db, id))!.program;
    if (identify(stored).id !== identify(body).id) throw new ApiError(409, "This id already holds another program.");
    return c.json({ id: params.challengeId });
  },
);
