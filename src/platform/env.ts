import type { SigningKeys } from "./tokens.ts";

/** The bindings of wrangler.toml. Each game adds its own Durable Objects to this interface by declaration merging. */
export interface Env extends SigningKeys {
  DB: D1Database;
  EXPLORATIONS: Queue;
  ADMIN_TOKEN: string;
  /** "true" only in the local secrets file, which is never deployed. */
  LOCAL_MODE?: string;
  /** "debug" logs every request; otherwise only refusals, failures and admin changes are logged. */
  LOG_LEVEL?: string;
}

export interface AppEnv {
  Bindings: Env;
  Variables: { requestId: string };
}

export function isLocal(env: Env): boolean {
  return env.LOCAL_MODE === "true";
}

export function missingSecrets(env: Env): string[] {
  return (["ADMIN_TOKEN", "SIGNING_KEY"] as const).filter((name) => !env[name]);
}
