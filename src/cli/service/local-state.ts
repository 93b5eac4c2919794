import { appendFileSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { randomToken } from "../../platform/tokens.ts";
import { home, packageRoot, readSecrets } from "../shared/home.ts";
import { mustSucceed, wrangler } from "./wrangler.ts";

const OWNER_ONLY = { mode: 0o600 };

/** Makes whichever local secrets are missing, and returns them all. */
export function ensureSecrets(): NodeJS.Dict<string> {
  const present = readSecrets(home.secrets);
  const wanted = { ADMIN_TOKEN: randomToken(24), SIGNING_KEY: randomToken(32), LOCAL_MODE: "true" };
  const lines = Object.entries(wanted)
    .filter(([name]) => !present[name])
    .map(([name, value]) => `${name}=${value}\n`);
  if (lines.length > 0) appendFileSync(home.secrets, `\n${lines.join("")}`, OWNER_ONLY);
  return readSecrets(home.secrets);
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
