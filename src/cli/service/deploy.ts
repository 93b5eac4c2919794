import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { randomToken } from "../../platform/tokens.ts";
import { home } from "../shared/home.ts";
import { CliError } from "../shared/output.ts";
import { buildPages, mustSucceed, type Outcome, wrangler, writeConfig } from "./wrangler.ts";

const SHORTEST_ADMIN_TOKEN = 20;

const DRY_RUN_PLAN = `
Nothing was uploaded. Without --dry-run this would:
  1. sign in to Cloudflare, if need be
  2. create the D1 database, if it is missing
  3. apply the migrations
  4. make the ADMIN_TOKEN and SIGNING_KEY that are missing
  5. upload the Worker, the pages and those secrets, creating the queues and Durable Objects`;

/** Runs Wrangler with these arguments. */
type Wrangler = (args: string[], options?: { show?: boolean }) => Promise<Outcome>;

export async function deploy({ dryRun }: { dryRun?: boolean }): Promise<void> {
  writeConfig();
  await buildPages();
  mustSucceed("Building the Worker", await wrangler(["deploy", "--dry-run"], { show: dryRun }));
  if (dryRun) return console.log(DRY_RUN_PLAN);

  const { unstable_readConfig } = await import("wrangler");
  const [database] = unstable_readConfig({ config: home.config }).d1_databases;
  await provision(wrangler, database!.database_name!, process.env.ADMIN_TOKEN?.trim());
}

/** Safe to run again after any step fails. A secret that exists is never replaced. */
export async function provision(run: Wrangler, database: string, adminToken?: string): Promise<void> {
  if (adminToken && adminToken.length < SHORTEST_ADMIN_TOKEN) {
    throw new CliError(`ADMIN_TOKEN needs ${SHORTEST_ADMIN_TOKEN} characters or more. Unset it to get a random one.`);
  }
  const show = async (what: string, ...args: string[]) => mustSucceed(what, await run(args, { show: true }));
  if (!(await run(["whoami", "--json"])).ok) await show("Signing in", "login");

  const databases = listedNames("Listing the databases", await run(["d1", "list", "--json"]));
  if (!databases.includes(database))
    await show("Creating the database", "d1", "create", database, "--no-update-config");
  // Before the upload, so that new code never meets an old schema.
  await show("Migrating the database", "d1", "migrations", "apply", "DB", "--remote");

  const present = await secretNames(run);
  const wanted = { ADMIN_TOKEN: adminToken || randomToken(24), SIGNING_KEY: randomToken(32) };
  const secrets = Object.fromEntries(Object.entries(wanted).filter(([name]) => !present.includes(name)));
  const folder = mkdtempSync(join(tmpdir(), "quarry-"));
  try {
    writeFileSync(join(folder, "secrets.json"), JSON.stringify(secrets), { mode: 0o600 });
    await show("Uploading the Worker", "deploy", "--secrets-file", join(folder, "secrets.json"));
  } finally {
    rmSync(folder, { recursive: true });
    // Also after a failure, which may have come after the secrets were stored.
    const made = Object.entries(secrets).filter(([, value]) => value !== adminToken);
    if (made.length > 0) {
      console.log(
        `\nKeep these now. They cannot be shown again.\n\n${made.map((entry) => entry.join("=")).join("\n")}`,
      );
    }
  }
}

function listedNames(what: string, outcome: Outcome): string[] {
  mustSucceed(what, outcome);
  return (JSON.parse(outcome.stdout) as { name: string }[]).map(({ name }) => name);
}

/** Any failure but "no such Worker" stops the deploy: taking it for "no secrets" would replace the live ones. */
async function secretNames(run: Wrangler): Promise<string[]> {
  const outcome = await run(["secret", "list", "--format", "json"]);
  return !outcome.ok && /Worker "[^"]*".* not found/.test(outcome.stderr)
    ? []
    : listedNames("Listing the secrets", outcome);
}
