import { OpenAPIHono } from "@hono/zod-openapi";
import { getPath } from "hono/utils/url";
import { huntRouter } from "../hunt/index.ts";
import { type AppEnv, isLocal } from "../platform/env.ts";
import { addRoute, z } from "../platform/router.ts";
import { rescueRouter } from "../rescue/index.ts";
import { envelope, handleError } from "./envelope.ts";
import { openApiDocument } from "./openapi.ts";
import { pathNormalizer } from "./paths.ts";

export const app: OpenAPIHono<AppEnv> = new OpenAPIHono<AppEnv>({
  getPath: (request) => normalizePath(getPath(request)),
});

app.use(envelope);
app.onError(handleError);
app.notFound((c) => c.json({ error: `There is no ${c.req.method} route here. /docs lists the routes.` }, 404));
app.route("/", rescueRouter);
app.route("/", huntRouter);

addRoute(
  app,
  {
    method: "get",
    path: "/health",
    tag: "Service",
    summary: "Check that requests can be served",
    responses: {
      200: {
        description: "The secrets are set and the database is migrated. `local` is false on a deployment.",
        schema: z.object({ status: z.literal("ok"), local: z.boolean() }),
      },
      503: "A secret is missing or the database is not migrated. The message says what to run.",
    },
  },
  async (c) => {
    await c.env.DB.prepare("SELECT 1 FROM d1_migrations LIMIT 1").run();
    return c.json({ status: "ok", local: isLocal(c.env) });
  },
);

let document: object | undefined;
addRoute(
  app,
  {
    method: "get",
    path: "/openapi.json",
    tag: "Service",
    summary: "Get this reference as OpenAPI 3.1",
    responses: { 200: { description: "The document.", schema: z.looseObject({ openapi: z.string() }) } },
  },
  (c) => {
    document ??= openApiDocument(app);
    return c.json(document);
  },
);

const normalizePath = pathNormalizer(app.routes.map((route) => route.path));
