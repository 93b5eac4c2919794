import { app } from "./app/index.ts";
import { consumeExplorations, huntScheduled } from "./hunt/index.ts";
import type { Env } from "./platform/env.ts";

export { HuntLimiter } from "./hunt/index.ts";
export { RescueGroup } from "./rescue/index.ts";

export default {
  fetch: app.fetch,
  queue: consumeExplorations,
  scheduled: (_controller, env) => huntScheduled(env),
} satisfies ExportedHandler<Env>;
