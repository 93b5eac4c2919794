import { z } from "../../platform/router.ts";
import { standingsOrder } from "../api/contests.ts";

export const ADMIN_TAG = "Rescue admin";
export const NO_CONTEST = "There is no such contest.";

export const contestParams = z.object({ id: z.string().describe("The contest's id.") });
export const groupParams = contestParams.extend({ group: z.string().describe("The group's id.") });

export const orderQuery = z.object({
  by: standingsOrder.default("rank").describe("Order by `average_rank`, `mean_score` or `overall_score`."),
});

export const flag = z
  .enum(["true", "false"])
  .default("false")
  .transform((text) => text === "true");
