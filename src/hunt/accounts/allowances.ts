import { and, eq, sql } from "drizzle-orm";
import { expandIPv6 } from "hono/utils/ipaddr";
import type { Database } from "../../platform/db.ts";
import { ApiError } from "../../platform/errors.ts";
import { allowances } from "../../platform/schema/hunt.ts";
import { derivedId } from "../ids.ts";
import { ADDRESS_QUOTAS, type Quota, USER_QUOTAS } from "../limits.ts";
import { nowSeconds } from "../time.ts";
import { kindOf, type User } from "./account.ts";

/** User ids are hex, so no user's subject starts with this. */
export const ADDRESS_PREFIX = "ip:";

export interface Allowance extends Quota {
  subject: string;
  action: string;
}

export interface Usage {
  rateLimit: { limit: number; remaining: number; reset: number };
  limit?: { limit: number; remaining: number };
}

export function userAllowance(user: User, action: keyof typeof USER_QUOTAS): Allowance {
  const quota: Quota = USER_QUOTAS[action][kindOf(user)];
  const own = action === "explorations" && {
    limit: user.explorationsPerMinute ?? quota.limit,
    total: user.explorationsTotal ?? quota.total,
  };
  return { subject: user.id, action, ...quota, ...own };
}

/** One IPv6 subscriber has a whole /64 to call from, so that counts as one address. */
export function addressAllowance(request: Request, action: keyof typeof ADDRESS_QUOTAS): Allowance {
  const address = request.headers.get("CF-Connecting-IP") ?? "";
  const network = /^[\da-f]*:[\da-f:]+$/i.test(address) ? expandIPv6(address).split(":", 4).join(":") : address;
  return { subject: ADDRESS_PREFIX + derivedId(network), action, ...ADDRESS_QUOTAS[action] };
}

function usageOf(allowance: Allowance, row: typeof allowances.$inferSelect | undefined, now: number): Usage {
  const { limit, total, windowSeconds } = allowance;
  const open = row && row.resetsAt > now ? row : { usedInWindow: 0, resetsAt: now + windowSeconds };
  return {
    rateLimit: { limit, remaining: Math.max(0, limit - open.usedInWindow), reset: open.resetsAt },
    limit: total === undefined ? undefined : { limit: total, remaining: Math.max(0, total - (row?.usedInTotal ?? 0)) },
  };
}

export async function readUsage(db: Database, allowance: Allowance, now = nowSeconds()): Promise<Usage> {
  const { subject, action } = allowance;
  const row = await db
    .select()
    .from(allowances)
    .where(and(eq(allowances.subject, subject), eq(allowances.action, action)))
    .get();
  return usageOf(allowance, row, now);
}

export function usageHeaders({ rateLimit, limit }: Usage): Record<string, string> {
  return {
    "X-RateLimit-Limit": String(rateLimit.limit),
    "X-RateLimit-Remaining": String(rateLimit.remaining),
    "X-RateLimit-Reset": String(rateLimit.reset),
    ...(limit && { "X-Limit-Limit": String(limit.limit), "X-Limit-Remaining": String(limit.remaining) }),
  };
}

/** Takes one from the allowance, or throws 429. It is one statement, so concurrent calls cannot overspend. */
export async function spend(db: Database, allowance: Allowance): Promise<Usage> {
  const { subject, action, limit, total = Number.MAX_SAFE_INTEGER, windowSeconds } = allowance;
  const now = nowSeconds();
  const { resetsAt, usedInWindow, usedInTotal } = allowances;
  const lapsed = sql`${resetsAt} <= ${now}`;
  const [row] = await db
    .insert(allowances)
    .values({ subject, action, resetsAt: now + windowSeconds, usedInWindow: 1, usedInTotal: 1 })
    .onConflictDoUpdate({
      target: [allowances.subject, allowances.action],
      set: {
        resetsAt: sql`iif(${lapsed}, excluded.resets_at, ${resetsAt})`,
        usedInWindow: sql`iif(${lapsed}, 1, ${usedInWindow} + 1)`,
        usedInTotal: sql`${usedInTotal} + 1`,
      },
      setWhere: sql`(${lapsed} or ${usedInWindow} < ${limit}) and ${usedInTotal} < ${total}`,
    })
    .returning();
  if (!row) throw refusal(allowance, await readUsage(db, allowance, now), now);
  return usageOf(allowance, row, now);
}

function refusal({ action, limit, total, windowSeconds }: Allowance, usage: Usage, now: number): ApiError {
  const headers = usageHeaders(usage);
  if (usage.limit?.remaining === 0) {
    return new ApiError(429, `This account has used all ${total} of its ${action}. Ask the organiser.`, { headers });
  }
  const wait = usage.rateLimit.reset - now;
  return new ApiError(429, `The limit is ${limit} ${action} in ${windowSeconds} s. Try again in ${wait} s.`, {
    headers: { ...headers, "Retry-After": String(wait) },
  });
}
