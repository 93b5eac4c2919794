import { relative, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { createDemoContest, loadPracticeCities } from "../rescue/local-setup.ts";
import { home } from "../shared/home.ts";
import { Server } from "../shared/http.ts";
import { print, reportFailure } from "../shared/output.ts";
import { checkAddress } from "./address.ts";
import { applyWranglerDefaults, startDevServer } from "./dev-server.ts";
import { claimState, demoToken, ensureSecrets, migrate } from "./local-state.ts";
import { exitWithSupervisor } from "./supervisor.ts";
import { buildPages, writeConfig } from "./wrangler.ts";

interface ServeOptions {
  port: number;
  ip: string;
  persistTo?: string;
  cities?: string;
  instance?: string;
  json?: boolean;
}

const SCHEDULE_INTERVAL_MS = 10_000;

export async function serve(options: ServeOptions): Promise<void> {
  exitWithSupervisor();
  try {
    await run(options);
  } catch (error) {
    reportFailure(error as Error);
    process.exit();
  }
}

async function run(options: ServeOptions): Promise<void> {
  const address = await checkAddress({ hostname: options.ip, port: options.port });
  const state = resolve(options.persistTo ?? home.state);
  await claimState(state, address);
  applyWranglerDefaults();
  writeConfig();
  const secrets = ensureSecrets();
  await Promise.all([buildPages(), migrate(state)]);

  const devServer = await startDevServer(state, secrets);
  const admin = new Server(await devServer.url(), secrets.ADMIN_TOKEN);
  await loadPracticeCities(admin, options);
  const groupToken = await demoToken(state, () => createDemoContest(admin));
  // Only now does the public port open, so a client that sees /health pass finds its cities loaded.
  await devServer.moveTo(address);

  const url = await devServer.url();
  print(options, { url, group_token: groupToken, state }, () => welcome(url, groupToken, state));
  await runSchedule(new Server(url));
}

/** Wrangler fires no cron trigger locally, and the scheduled job is what re-queues work after a restart. */
async function runSchedule(server: Server): Promise<never> {
  for (;;) {
    await server.send("GET", "/cdn-cgi/local/scheduled").then(
      (response) => response.arrayBuffer(),
      (error: Error) => console.error(`The scheduled job failed: ${error.message}`),
    );
    await sleep(SCHEDULE_INTERVAL_MS);
  }
}

function welcome(url: string, groupToken: string, state: string): string {
  const shorten = (path: string) => (relative(".", path).startsWith("..") ? path : relative(".", path));
  return `
Quarry is running at ${url}

  Play Hunt       ${url}/hunt/
  API reference   ${url}/docs
  Group token     ${groupToken} (the demo contest)
  Admin token     ${process.env.ADMIN_TOKEN ? "from the environment" : `in ${shorten(home.secrets)}`}
  Data            ${shorten(state)}

Start a rescue:

  curl ${url}/start -d group_token=${groupToken}

To practise with the course's client.py, start with --port 5000 --cities path/to/test_graphs.
Press Ctrl+C to stop.`;
}
