import { auth as basicCredentials } from "hono/utils/basic-auth";
import { database } from "../../platform/db.ts";
import { ApiError } from "../../platform/errors.ts";
import { addRoute, createRouter, z } from "../../platform/router.ts";
import { queryOf } from "../fields.ts";
import { kindOf } from "./account.ts";
import { addressAllowance, spend } from "./allowances.ts";
import { forUsers, type HuntEnv, NO_TOKEN, unauthorized } from "./auth.ts";
import { mergeAccounts } from "./merge.ts";
import { createAnonymousToken, createClientToken, userOfToken } from "./tokens.ts";

export const tokenRoutes = createRouter<HuntEnv>();

const tag = "Hunt accounts";
const ANONYMOUS = "anonymous";
const text = z.string().optional();
const grantFields = { grant_type: text, client_id: text, client_secret: text };

addRoute(
  tokenRoutes,
  {
    method: "post",
    path: "/api/token",
    tag,
    summary: "Get an access token",
    description:
      "`grant_type` is `client_credentials`. The credentials go in the query, the body or Basic authentication. " +
      "With `anonymous` as both id and secret, a new anonymous account is made.",
    query: queryOf(grantFields),
    body: z.object(grantFields),
    form: Object.fromEntries,
    responses: {
      200: {
        description: "Send it as `Authorization: Bearer <token>`.",
        schema: z
          .object({ access_token: z.string(), token_type: z.string(), expires_in: z.int() })
          .openapi("TokenInfo"),
      },
      400: "The grant type or the credentials are missing.",
      401: "The credentials are wrong, or the account is deleted.",
      429: "This address has made too many anonymous accounts.",
    },
  },
  async (c, { query, body }) => {
    const basic = basicCredentials(c.req.raw);
    const given = { client_id: basic?.username, client_secret: basic?.password, ...query, ...body };
    const [id, secret] = [given.client_id?.trim(), given.client_secret?.trim()];
    if (given.grant_type !== "client_credentials") throw new ApiError(400, "Send grant_type=client_credentials.");
    if (!id || !secret) throw new ApiError(400, `Send client_id and client_secret. Both may be "${ANONYMOUS}".`);
    const db = database(c.env);
    c.header("Cache-Control", "no-store");
    if (id === ANONYMOUS && secret === ANONYMOUS) {
      await spend(db, addressAllowance(c.req.raw, "anonymous accounts"));
      return c.json(await createAnonymousToken(c.env, db));
    }
    const token = await createClientToken(c.env, db, id, secret);
    if (!token) throw unauthorized("The client_id or client_secret is wrong, or the account has been deleted.");
    return c.json(token);
  },
);

addRoute(
  tokenRoutes,
  {
    method: "post",
    path: "/api/merge",
    tag,
    summary: "Merge an anonymous account into yours",
    description: "Programs, history, universes and the better progress move over. The anonymous token stops working.",
    ...forUsers,
    body: z.object({ from_access_token: z.string() }).openapi("MergeInfo"),
    responses: {
      204: "Merged.",
      400: "`from_access_token` is missing, not valid or expired.",
      ...NO_TOKEN,
      412: "You are anonymous, or the other account is not anonymous or has been merged already.",
    },
  },
  async (c, { body }) => {
    if (kindOf(c.var.user) === ANONYMOUS) throw new ApiError(412, "Only a regular account can receive a merge.");
    const from = await userOfToken(c.env, body.from_access_token);
    if (!from) throw new ApiError(400, "from_access_token is not valid, or has expired.");
    if (kindOf(from) !== ANONYMOUS) throw new ApiError(412, "from_access_token is not an anonymous account's.");
    const merged = await mergeAccounts(database(c.env), from, c.var.user);
    if (!merged) throw new ApiError(412, "That anonymous account has been merged already.");
    return c.body(null, 204);
  },
);
