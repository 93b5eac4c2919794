/** The bindings of wrangler.toml. Each game adds its own Durable Objects to this interface by declaration merging. */
export interface Env {
  DB: D1Database;
  EXPLORATIONS: Queue;
  ASSETS: Fetcher;
  ADMIN_TOKEN: string;
  SIGNING_KEY: string;
  /** Still accepted, never used to sign: set it while rotating SIGNING_KEY. */
  PREVIOUS_SIGNING_KEY?: string;
  /** "true" only in the local secrets file, which is never deployed. */
  LOCAL_MODE?: string;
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
