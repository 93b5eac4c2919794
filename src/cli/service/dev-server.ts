import { home } from "../shared/home.ts";
import { CliError } from "../shared/output.ts";
import type { Address } from "./address.ts";
import type { Secrets } from "./local-state.ts";

const WRANGLER_DEFAULTS = {
  // The explorer would show the whole database, hidden bots and secret programs too, to anyone who can connect.
  X_LOCAL_EXPLORER: "false",
  X_LOCAL_OBSERVABILITY: "false",
  CLOUDFLARE_CF_FETCH_ENABLED: "false",
  WRANGLER_HIDE_BANNER: "true",
  WRANGLER_LOG: "warn",
  WRANGLER_WRITE_LOGS: "false",
};

export interface DevServer {
  /** Where it listens now. */
  url(): Promise<string>;
  moveTo(address: Address): Promise<void>;
}

export function applyWranglerDefaults(): void {
  for (const [name, value] of Object.entries(WRANGLER_DEFAULTS)) process.env[name] ??= value;
}

/**
 * Starts `wrangler dev` through its API, which unlike its command can leave the source unwatched: saving a file or
 * pulling an upgrade must not restart a running contest. It listens on a private port until it is moved.
 */
export async function startDevServer(state: string, secrets: Secrets): Promise<DevServer> {
  const { unstable_startWorker } = await import("wrangler");
  const dev = { persist: state, watch: false, inspector: false, remote: false } as const;
  let settingUp = true;
  const structuredLogsHandler = ({ level, message }: { level: string; message: string }) => {
    if (!settingUp || level === "error") console.error(message);
  };
  const worker = await unstable_startWorker({
    config: home.config,
    bindings: Object.fromEntries(
      Object.entries(secrets).map(([name, value]) => [name, { type: "secret_text", value }]),
    ),
    dev: { ...dev, structuredLogsHandler, server: { hostname: "127.0.0.1", port: 0 } },
  });
  const loaded = () =>
    new Promise((resolve, reject) => {
      const fail = ({ reason, cause }: { reason: string; cause?: Error }) =>
        reject(new CliError(`The Worker did not start. ${reason}: ${cause?.message}`));
      worker.raw.once("reloadComplete", resolve).once("error", fail).once("buildFailed", fail);
    });
  await loaded();
  return {
    url: async () => (await worker.url).origin,
    async moveTo(server) {
      await Promise.all([loaded(), worker.patchConfig({ dev: { ...dev, structuredLogsHandler, server } })]);
      settingUp = false;
    },
  };
}
