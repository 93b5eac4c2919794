import type { Context, MiddlewareHandler } from "hono";
import type { AppEnv } from "../../platform/env.ts";
import { ApiError } from "../../platform/errors.ts";
import { bearerToken, isAdmin } from "../../platform/tokens.ts";
import type { User } from "./account.ts";
import { userOfToken } from "./tokens.ts";

/** Routes that serve a universe's owner also serve the admin, who has no account. */
export type Viewer = User | "admin";

export interface HuntEnv extends AppEnv {
  Variables: AppEnv["Variables"] & { user: User; viewer: Viewer };
}

export type HuntContext = Context<HuntEnv>;

export function unauthorized(message: string): ApiError {
  return new ApiError(401, message, { headers: { "WWW-Authenticate": "Bearer" } });
}

async function authenticate(c: HuntContext): Promise<User> {
  const token = bearerToken(c.req.raw);
  if (!token) throw unauthorized("Send `Authorization: Bearer <token>` with a token from POST /api/token.");
  const user = await userOfToken(c.env, token);
  if (!user) throw unauthorized("The token is not valid, or has expired. Get another from POST /api/token.");
  if (user.mergedInto) throw unauthorized("This anonymous account was merged. Use the account that it went into.");
  return user;
}

export async function identifyViewer(c: HuntContext): Promise<Viewer> {
  return isAdmin(c.req.raw, c.env) ? "admin" : authenticate(c);
}

const setUser: MiddlewareHandler<HuntEnv> = async (c, next) => {
  c.set("user", await authenticate(c));
  await next();
};

const setViewer: MiddlewareHandler<HuntEnv> = async (c, next) => {
  c.set("viewer", await identifyViewer(c));
  await next();
};

/** Spread into a route, these guard it and set `c.var.user` or `c.var.viewer`. */
export const forUsers = { security: "huntToken" as const, middleware: [setUser] };
export const forUsersAndAdmin = { security: "huntToken" as const, middleware: [setViewer] };

export const NO_TOKEN = { 401: "There is no valid Authorization header." };
