import { join } from "node:path";
import { applyWranglerDefaults } from "../../../src/cli/service/dev-server.ts";

// Serves the bare Worker as `quarry serve` does ours, in a process of its own, until its parent lets go.

applyWranglerDefaults();
const { unstable_startWorker } = await import("wrangler");
const server = { hostname: "127.0.0.1", port: 0 };
const worker = await unstable_startWorker({
  config: join(import.meta.dirname, "bare.toml"),
  dev: { persist: process.argv[2], watch: false, inspector: false, remote: false, logLevel: "warn", server },
});
process.once("disconnect", () => worker.dispose().finally(() => process.exit()));
process.send!((await worker.url).origin);
