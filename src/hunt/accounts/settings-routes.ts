import { database } from "../../platform/db.ts";
import { addRoute, createRouter, z } from "../../platform/router.ts";
import { epochField } from "../fields.ts";
import { findPlayer } from "../progress/players.ts";
import { nowSeconds } from "../time.ts";
import { chosenUniverse, inUniverse, NO_UNIVERSE } from "../universes/access.ts";
import type { Universe } from "../universes/universe.ts";
import { kindOf, type User } from "./account.ts";
import { readUsage, userAllowance } from "./allowances.ts";
import { forUsers, type HuntContext, type HuntEnv, NO_TOKEN } from "./auth.ts";
import { changeSettings, closeAccount, describeUser, settingsSchema, userSchema } from "./profile.ts";

export const settingsRoutes = createRouter<HuntEnv>();

const tag = "Hunt accounts";
const path = "/api/settings";
const responses = {
  200: { description: "Your settings, and your score in the universe.", schema: userSchema },
  400: "A field or the Universe header is not well-formed.",
  ...NO_TOKEN,
  ...NO_UNIVERSE,
};

async function replyWithSettings(c: HuntContext, user: User, universe: Universe) {
  const player = await findPlayer(database(c.env), user.id, universe.id);
  return c.json({
    ...describeUser(user, universe, player, nowSeconds()),
    noSounds: user.settings?.noSounds ?? false,
    nameId: user.clientId ?? undefined,
    isAnonymous: kindOf(user) === "anonymous",
  });
}

addRoute(
  settingsRoutes,
  { method: "get", path, tag, summary: "Read your settings", ...forUsers, ...inUniverse, responses },
  async (c) => replyWithSettings(c, c.var.user, await chosenUniverse(c)),
);

addRoute(
  settingsRoutes,
  {
    method: "post",
    path,
    tag,
    summary: "Change your settings",
    description: "A field that is missing or null keeps its value. Score, rating and the like are ignored.",
    ...forUsers,
    ...inUniverse,
    body: settingsSchema,
    responses,
  },
  async (c, { body }) => {
    const universe = await chosenUniverse(c);
    return replyWithSettings(c, await changeSettings(database(c.env), c.var.user, body), universe);
  },
);

addRoute(
  settingsRoutes,
  {
    method: "delete",
    path,
    tag,
    summary: "Delete your account",
    description: "No new token is given. Once the old ones have expired, your data and your universes are removed.",
    ...forUsers,
    responses: { 202: "Scheduled for deletion.", ...NO_TOKEN },
  },
  async (c) => {
    await closeAccount(database(c.env), c.var.user, nowSeconds());
    return c.body(null, 202);
  },
);

const left = z.object({ limit: z.int(), remaining: z.int() });

addRoute(
  settingsRoutes,
  {
    method: "get",
    path: "/api/limit",
    tag,
    summary: "See how many explorations you have left",
    ...forUsers,
    responses: {
      200: {
        description: "`limit` is present if the account has a total.",
        schema: z
          .object({ explorations: z.object({ rateLimit: left.extend({ reset: epochField }), limit: left.optional() }) })
          .openapi("Limit"),
      },
      ...NO_TOKEN,
    },
  },
  async (c) => c.json({ explorations: await readUsage(database(c.env), userAllowance(c.var.user, "explorations")) }),
);
