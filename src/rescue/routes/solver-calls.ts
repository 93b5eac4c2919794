import type { Context } from "hono";
import type { AppEnv } from "../../platform/env.ts";
import { z } from "../../platform/router.ts";
import { bearerToken } from "../../platform/tokens.ts";
import { refusalSchema } from "../api/play.ts";
import { isRefusal, REFUSALS, type Refusal, type RefusalCode, refusalBody, refuse } from "../game/refusals.ts";
import { findGroupByToken, needsToken, type Player } from "../group/gateway.ts";
import type { Answer } from "../group/protocol.ts";
import type { Mode } from "../record.ts";

// What the routes that solvers call have in common. Each is served twice: ranked, and under /api/ for practice.

export const SURFACES = [
  { mode: "ranked", prefix: "", tag: "Rescue" },
  { mode: "practice", prefix: "/api", tag: "Rescue practice" },
] as const;

export type Surface = (typeof SURFACES)[number];

export const sessionQuery = z.object({
  session: z.string().optional().describe("Keeps your practice apart from others' on a local server, without a token."),
});

export const originOf = (c: Context<AppEnv>) => new URL(c.req.url).origin;

/** Some versions of the course's client leave the token file's newline on the token. */
export function playerOf(c: Context<AppEnv>, mode: Mode, tokenInBody?: string | null): Player {
  const token = tokenInBody?.trim() || bearerToken(c.req.raw);
  return { token, mode, session: token ? undefined : c.req.query("session") };
}

/** The player's group by a fresh query, or null for practice without a token. */
export async function authenticate(c: Context<AppEnv>, { token, mode }: Player) {
  if (!token) return needsToken(c.env, mode) ? refuse("no-token") : null;
  return (await findGroupByToken(c.env, token)) ?? refuse("invalid-token");
}

export function respond(c: Context<AppEnv>, answer: Answer): Response {
  return isRefusal(answer)
    ? refusalResponse(c, answer)
    : new Response(answer, { headers: { "Content-Type": "application/json" } });
}

function refusalResponse(c: Context<AppEnv>, refusal: Refusal): Response {
  const { status } = REFUSALS[refusal.refused];
  const headers = status === 429 || status === 503 ? { "Retry-After": "1" } : undefined;
  return Response.json(refusalBody(refusal, originOf(c)), { status, headers });
}

/** For the reference: the given refusals and those of any call, by status. */
export function refusalReplies(codes: RefusalCode[]) {
  const all: RefusalCode[] = ["no-token", "invalid-token", ...codes, "too-many-calls", "unavailable"];
  const byStatus = Map.groupBy(all, (code) => REFUSALS[code].status);
  return Object.fromEntries(
    [...byStatus].map(([status, ofStatus]) => {
      const description = `${ofStatus.map((code) => REFUSALS[code].error).join("; ")}.`;
      return [status, { description, schema: refusalSchema }];
    }),
  );
}
