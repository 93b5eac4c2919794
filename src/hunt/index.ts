import { DurableObject } from "cloudflare:workers";
import type { Env } from "../platform/env.ts";
import { createRouter } from "../platform/router.ts";

export class HuntLimiter extends DurableObject {}

export const huntRouter = createRouter();

export async function consumeExplorations(_batch: MessageBatch, _env: Env): Promise<void> {}

export async function huntScheduled(_env: Env): Promise<void> {}
