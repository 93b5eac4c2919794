import { app } from "./app/index.ts";
import { consumeExplorations, huntScheduled } from "./hunt/index.ts";
import type { Env } from "./platform/env.ts";
import { rescueScheduled } from "./rescue/index.ts";

export { RescueGroup } from "./rescue/index.ts";

export default {
  fetch: app.fetch,
  queue: consumeExplorations,
  scheduled: async (_controller, env) => {
    await Promise.all([huntScheduled(env), rescueScheduled(env)]);
  },
} satisfies ExportedHandler<Env>;
