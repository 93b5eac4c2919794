import { OpenAPIHono, type RouteConfig, z } from "@hono/zod-openapi";
import type { Context, MiddlewareHandler } from "hono";
import { parseJson, parseJsonOrForm, readText } from "./body.ts";
import type { AppEnv } from "./env.ts";
import { ApiError, describeIssues } from "./errors.ts";

export { z };

export type Router<E extends AppEnv = AppEnv> = OpenAPIHono<E>;

const errorSchema = z.object({ error: z.string() }).openapi("Error");

interface Reply {
  description: string;
  schema?: z.ZodType;
  /** application/json unless given. */
  type?: string;
}

export interface RouteSpec<E extends AppEnv, Params, Query, Body> {
  method: "get" | "post" | "put" | "patch" | "delete";
  /** With parameters in braces: `/api/programs/{id}`. */
  path: string;
  tag: string;
  summary: string;
  description?: string;
  /** For the reference only; `middleware` enforces it. Everything under /admin is guarded and marked by the app. */
  security?: "huntToken" | "groupToken";
  /** Runs before anything is read or validated. */
  middleware?: MiddlewareHandler<E>[];
  params?: z.ZodType<Params>;
  query?: z.ZodType<Query>;
  /** For the reference only. */
  headers?: z.ZodObject;
  /** JSON, whatever the Content-Type says. */
  body?: z.ZodType<Body>;
  /** Also accept a form, which this turns into the value that `body` validates. */
  form?: (fields: URLSearchParams) => unknown;
  /** The body is a file of these media types, and `body` validates its decoded text. */
  textTypes?: string[];
  maxBodyBytes?: number;
  /** Replaces the 400 or 413 that bad input would get. */
  refuse?: (refusal: ApiError) => ApiError;
  /** A bare string describes a reply: from 400 up its body is `{error}`, below that it has none. */
  responses: Record<number, Reply | string>;
}

interface Input<Params, Query, Body> {
  params: Params;
  query: Query;
  body: Body;
}

export function createRouter<E extends AppEnv = AppEnv>(): Router<E> {
  return new OpenAPIHono<E>();
}

/**
 * Serves a route and lists it in /openapi.json, from the same schemas. The library's own `openapi()` is not used
 * because it trusts Content-Type, which the games' real clients omit or get wrong, and reads bodies of any size.
 */
export function addRoute<E extends AppEnv, Params = undefined, Query = undefined, Body = undefined>(
  router: Router<E>,
  spec: RouteSpec<E, Params, Query, Body>,
  handler: (c: Context<E>, input: Input<Params, Query, Body>) => Response | Promise<Response>,
): void {
  documentRoute(router, spec);
  const path = spec.path.replace(/\{(\w+)\}/g, ":$1");
  for (const middleware of spec.middleware ?? []) router.on(spec.method, path, middleware);
  router.on(spec.method, path, async (c) => handler(c, await readInput(c, spec)));
}

/** Only lists a route, for one that must do its own reading and validating in a special order. */
export function documentRoute<E extends AppEnv>(
  router: Router<E>,
  spec: RouteSpec<E, unknown, unknown, unknown>,
): void {
  router.openAPIRegistry.registerPath(describeRoute(spec));
}

/** Throws the 400 that names each fault. */
export function validate<Value>(schema: z.ZodType<Value>, value: unknown): Value {
  const result = schema.safeParse(value);
  if (!result.success) throw new ApiError(400, describeIssues(result.error));
  return result.data;
}

async function readInput<E extends AppEnv, Params, Query, Body>(
  c: Context<E>,
  spec: RouteSpec<E, Params, Query, Body>,
) {
  try {
    return {
      params: spec.params && validate(spec.params, c.req.param()),
      query: spec.query && validate(spec.query, c.req.query()),
      body: spec.body && validate(spec.body, parseBody(await readText(c.req.raw, spec.maxBodyBytes), spec)),
    } as Input<Params, Query, Body>;
  } catch (error) {
    throw spec.refuse && error instanceof ApiError ? spec.refuse(error) : error;
  }
}

function parseBody(
  text: string,
  { textTypes, form }: Pick<RouteSpec<AppEnv, never, never, never>, "textTypes" | "form">,
) {
  if (textTypes) return text;
  if (!form) return parseJson(text);
  const value = parseJsonOrForm(text);
  return value instanceof URLSearchParams ? form(value) : value;
}

function describeReply(status: number, reply: Reply | string) {
  const { description, schema, type } = typeof reply === "string" ? ({ description: reply } as Reply) : reply;
  const body = schema ?? (type ? z.string() : status >= 400 ? errorSchema : undefined);
  return { description, content: body && { [type ?? "application/json"]: { schema: body } } };
}

function describeRoute<E extends AppEnv>(spec: RouteSpec<E, unknown, unknown, unknown>): RouteConfig {
  const { method, path, tag, summary, description, params, query, headers, body } = spec;
  const admin = path.startsWith("/admin/");
  const security = admin ? "adminToken" : spec.security;
  const types = spec.textTypes ?? ["application/json", ...(spec.form ? ["application/x-www-form-urlencoded"] : [])];
  const replies = { ...(admin && { 401: "The admin token is missing or wrong." }), ...spec.responses };
  return {
    method,
    path,
    summary,
    description,
    tags: [tag],
    security: security && [{ [security]: [] }],
    request: {
      params: params as z.ZodObject | undefined,
      query: query as z.ZodObject | undefined,
      headers,
      body: body && { content: Object.fromEntries(types.map((type) => [type, { schema: body }])) },
    },
    responses: Object.fromEntries(
      Object.entries(replies).map(([status, reply]) => [status, describeReply(Number(status), reply)]),
    ),
  };
}
