import { createRouter } from "../platform/router.ts";
import { cityRouter } from "./routes/admin-cities.ts";
import { contestRouter } from "./routes/admin-contests.ts";
import { groupRouter } from "./routes/admin-groups.ts";
import { resultsRouter } from "./routes/admin-results.ts";
import { lookupRouter } from "./routes/lookups.ts";
import { playRouter } from "./routes/play.ts";
import { spectatorRouter } from "./routes/spectators.ts";

export { endOverdueRescues as rescueScheduled } from "./contests/rescues.ts";
export { RescueGroup } from "./group/object.ts";

export const rescueRouter = createRouter();

for (const router of [
  playRouter,
  lookupRouter,
  spectatorRouter,
  contestRouter,
  cityRouter,
  groupRouter,
  resultsRouter,
]) {
  rescueRouter.route("/", router);
}
