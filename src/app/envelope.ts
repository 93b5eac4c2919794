import type { Context, MiddlewareHandler } from "hono";
import { routePath } from "hono/route";
import { type AppEnv, missingSecrets } from "../platform/env.ts";
import { ApiError, isUnmigrated } from "../platform/errors.ts";
import { type LogFields, logError, logInfo } from "../platform/log.ts";
import { isAdmin } from "../platform/tokens.ts";

const PREFLIGHT_HEADERS = {
  "Access-Control-Allow-Methods": "GET, POST, PUT, PATCH, DELETE",
  // The wildcard does not cover Authorization.
  "Access-Control-Allow-Headers": "Authorization, *",
  "Access-Control-Max-Age": "86400",
};

const isAdminPath = (path: string) => path === "/admin" || path.startsWith("/admin/");

/** The route's pattern stands for the URL, whose query and ids can hold credentials. */
function requestFields(c: Context<AppEnv>): LogFields {
  return { requestId: c.var.requestId, method: c.req.method, route: routePath(c, -1) };
}

function refusalBeforeRouting(c: Context<AppEnv>, admin: boolean): Response | undefined {
  const missing = missingSecrets(c.env);
  if (missing.length > 0) {
    const fix = "Locally, run `npm start` once. For a deployment, run `npm run deploy`.";
    return new ApiError(503, `The server has no ${missing.join(" or ")}. ${fix}`).toResponse();
  }
  if (admin && !isAdmin(c.req.raw, c.env)) {
    const headers = { "WWW-Authenticate": "Bearer" };
    return new ApiError(401, "Send the admin token as `Authorization: Bearer <token>`.", { headers }).toResponse();
  }
  if (c.req.method === "OPTIONS") return new Response(null, { status: 204, headers: PREFLIGHT_HEADERS });
  return undefined;
}

/** What every call goes through: request id, secrets, the admin guard, CORS and the log. One layer, for speed. */
export const envelope: MiddlewareHandler<AppEnv> = async (c, next) => {
  const started = Date.now();
  const admin = isAdminPath(c.req.path);
  c.set("requestId", crypto.randomUUID());
  const refusal = refusalBeforeRouting(c, admin);
  if (refusal) c.res = refusal;
  else await next();

  const { headers, status } = c.res;
  headers.set("X-Request-Id", c.var.requestId);
  headers.set("X-Content-Type-Options", "nosniff");
  if (!admin) {
    headers.set("Access-Control-Allow-Origin", "*");
    headers.set("Access-Control-Expose-Headers", "*");
  }
  if (c.env.LOG_LEVEL === "debug" || status >= 400 || (admin && c.req.method !== "GET")) {
    logInfo("request", { ...requestFields(c), status, ms: Date.now() - started });
  }
};

export function handleError(error: Error, c: Context<AppEnv>): Response {
  if (error instanceof ApiError) return error.toResponse();
  logError("request failed", error, requestFields(c));
  if (isUnmigrated(error)) {
    const fix = "Locally, run `npm start`. For a deployment, run `npm run deploy`.";
    return new ApiError(503, `The database is not migrated. ${fix}`).toResponse();
  }
  const fields = { request_id: c.var.requestId };
  return new ApiError(500, "Internal error. The server's log has it under this request id.", { fields }).toResponse();
}
