import { DurableObject } from "cloudflare:workers";
import { createRouter } from "../platform/router.ts";

export class RescueGroup extends DurableObject {}

export const rescueRouter = createRouter();
