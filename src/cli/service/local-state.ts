import { appendFileSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { randomToken } from "../../platform/tokens.ts";
import { home, packageRoot, readSecrets } from "../shared/home.ts";
import { CliError } from "../shared/output.ts";
import { type Address, isFree } from "./address.ts";
import { mustSucceed, wrangler } from "./wrangler.ts";

const OWNER_ONLY = { mode: 0o600 };

export type Secrets = Record<"ADMIN_TOKEN" | "SIGNING_KEY", string>;

/** Makes whichever local secrets are missing. One that the environment sets is used, but not stored. */
export function ensureSecrets(): Secrets {
  const present = readSecrets(home.secrets);
  const wanted = { ADMIN_TOKEN: randomToken(24), SIGNING_KEY: randomToken(32), LOCAL_MODE: "true" };
  const lines = Object.entries(wanted)
    .filter(([name]) => !present[name])
    .map(([name, value]) => `${name}=${value}\n`);
  if (lines.length > 0) appendFileSync(home.secrets, `\n${lines.join("")}`, OWNER_ONLY);
  const secret = (name: keyof Secrets) => process.env[name]?.trim() || present[name] || wanted[name];
  return { ADMIN_TOKEN: secret("ADMIN_TOKEN"), SIGNING_KEY: secret("SIGNING_KEY") };
}

/** Notes are kept inside the database's folder, so that they go when it is deleted. */
function notePath(state: string, name: string): string {
  const folder = join(state, "v3", "d1");
  mkdirSync(folder, { recursive: true });
  return join(folder, `quarry-${name}.txt`);
}

function readNote(path: string): string | undefined {
  return existsSync(path) ? readFileSync(path, "utf8") : undefined;
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/**
 * Two servers on one folder would each hold their own copy of a group's rescue. A note is left behind by a server
 * that was killed or a folder that was copied, so it counts only if its process lives and its port is taken.
 */
export async function claimState(state: string, address: Address): Promise<void> {
  const note = notePath(state, "server");
  const last = JSON.parse(readNote(note) || "null") as (Address & { pid: number; state: string }) | null;
  if (last?.state === state && last.port !== address.port && isRunning(last.pid) && !(await isFree(last))) {
    throw new CliError(`The server on port ${last.port} is using ${state}. Stop it, or give another --persist-to.`);
  }
  writeFileSync(note, JSON.stringify({ ...address, pid: process.pid, state }));
}

/** Asking Wrangler takes seconds, so it is asked only when the list of migrations has changed. */
export async function migrate(state: string): Promise<void> {
  const note = notePath(state, "migrations");
  const migrations = readdirSync(join(packageRoot, "migrations")).sort().join("\n");
  if (readNote(note) === migrations) return;
  const outcome = await wrangler(["d1", "migrations", "apply", "DB", "--local", "--persist-to", state]);
  mustSucceed("Migrating the database", outcome);
  writeFileSync(note, migrations);
}

/** The server stores only a hash of the demo group's token, so it is noted here to be printed at each start. */
export async function demoToken(state: string, createDemo: () => Promise<string>): Promise<string> {
  const note = notePath(state, "demo-token");
  const token = readNote(note) ?? (await createDemo());
  writeFileSync(note, token, OWNER_ONLY);
  return token;
}
