import { join } from "node:path";
import { applyWranglerDefaults } from "../src/cli/service/dev-server.ts";
import { buildPages, mustSucceed, wrangler } from "../src/cli/service/wrangler.ts";
import { table } from "../src/cli/shared/output.ts";
import { temporaryFolder } from "../test/support/server.ts";

// From https://developers.cloudflare.com/workers/platform/limits/
const LIMITS = { bundleKiB: 64 * 1024, startUpMs: 1000 };
const STARTS = 3;

async function profileStartUp(bundle: string) {
  const outcome = await wrangler(["check", "startup", "--worker", bundle, "--outfile", `${bundle}.cpuprofile`]);
  mustSucceed("Profiling the start-up", outcome);
  const figure = (label: string) => {
    const found = new RegExp(`${label}: ([\\d.]+)`).exec(outcome.stdout);
    if (!found) throw new Error(`Wrangler did not report "${label}":\n${outcome.stdout}`);
    return Number(found[1]);
  };
  return { bundleKiB: figure("Bundle"), gzipKiB: figure("gzip"), startUpMs: figure("Active") };
}

process.env.WRANGLER_LOG = "log";
applyWranglerDefaults();
await buildPages();
const bundle = join(temporaryFolder(), "worker.bundle");
mustSucceed("Building the Worker", await wrangler(["deploy", "--dry-run", "--outfile", bundle]));
const starts = [];
for (let i = 0; i < STARTS; i++) starts.push(await profileStartUp(bundle));
const median = starts.sort((a, b) => a.startUpMs - b.startUpMs)[STARTS >> 1]!;

const against = (value: number, limit: number) => [Math.round(value), limit, (value / limit).toFixed(2)];
console.log(
  table(
    ["Measure", "Ours", "Cloudflare's limit", "Ratio"],
    [
      ["Bundle (KiB)", ...against(median.bundleKiB, LIMITS.bundleKiB)],
      ["Bundle, gzipped (KiB)", Math.round(median.gzipKiB)],
      [`Start-up CPU (ms, median of ${STARTS})`, ...against(median.startUpMs, LIMITS.startUpMs)],
    ],
  ),
);
