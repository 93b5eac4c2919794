import { and, eq, isNull, sql } from "drizzle-orm";
import { type Database, database } from "../../platform/db.ts";
import type { Env } from "../../platform/env.ts";
import { users } from "../../platform/schema/hunt.ts";
import { randomToken, sha256, signToken, verifyToken } from "../../platform/tokens.ts";
import { TOKEN_SECONDS } from "../limits.ts";
import { nowSeconds } from "../time.ts";
import type { User } from "./account.ts";

const PURPOSE = "hunt-access";

interface Claims {
  sub: string;
  exp: number;
  ver: number;
}

function tokenInfo(env: Env, claims: Claims, now: number) {
  return { access_token: signToken(env, PURPOSE, claims), token_type: "Bearer", expires_in: claims.exp - now };
}

export async function createAnonymousToken(env: Env, db: Database) {
  const now = nowSeconds();
  const claims = { sub: randomToken(), exp: now + TOKEN_SECONDS.anonymous, ver: 0 };
  await db.insert(users).values({ id: claims.sub, tokensExpireAt: claims.exp, createdAt: now });
  return tokenInfo(env, claims, now);
}

/** Undefined unless the credentials are those of an account that is still open. */
export async function createClientToken(env: Env, db: Database, clientId: string, secret: string) {
  const now = nowSeconds();
  const exp = now + TOKEN_SECONDS.regular;
  const [user] = await db
    .update(users)
    .set({ tokensExpireAt: sql`max(${users.tokensExpireAt}, ${exp})` })
    .where(and(eq(users.clientId, clientId), eq(users.secretHash, sha256(secret)), isNull(users.closedAt)))
    .returning({ sub: users.id, ver: users.tokenVersion });
  return user && tokenInfo(env, { ...user, exp }, now);
}

/** Undefined for a token that is forged, expired or revoked. */
export async function userOfToken(env: Env, token: string): Promise<User | undefined> {
  const claims = verifyToken<Claims>(env, PURPOSE, token);
  if (!claims || claims.exp <= nowSeconds()) return undefined;
  const user = await database(env).select().from(users).where(eq(users.id, claims.sub)).get();
  return user?.tokenVersion === claims.ver ? user : undefined;
}
