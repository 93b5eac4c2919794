import { createRouter } from "../platform/router.ts";
import { clientRoutes } from "./accounts/admin-routes.ts";
import type { HuntEnv } from "./accounts/auth.ts";
import { settingsRoutes } from "./accounts/settings-routes.ts";
import { tokenRoutes } from "./accounts/token-routes.ts";
import { explorationRoutes } from "./explorations/routes.ts";
import { programRoutes } from "./programs/routes.ts";
import { scoreRoutes } from "./progress/score-routes.ts";
import { worldRoutes } from "./progress/world-routes.ts";
import { universeRoutes } from "./universes/routes.ts";

export { consumeExplorations } from "./explorations/consumer.ts";
export { huntScheduled } from "./upkeep.ts";

export const huntRouter = createRouter<HuntEnv>();

const parts = [
  tokenRoutes,
  settingsRoutes,
  programRoutes,
  explorationRoutes,
  worldRoutes,
  scoreRoutes,
  universeRoutes,
  clientRoutes,
];
for (const routes of parts) huntRouter.route("/", routes);
