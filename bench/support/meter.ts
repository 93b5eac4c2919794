import { applyWranglerDefaults } from "../../src/cli/service/dev-server.ts";
import { migrate } from "../../src/cli/service/local-state.ts";
import { home } from "../../src/cli/shared/home.ts";
import { Server } from "../../src/cli/shared/http.ts";
import { table } from "../../src/cli/shared/output.ts";
import { ADMIN_TOKEN } from "../../test/support/credentials.ts";
import { temporaryFolder } from "../../test/support/server.ts";

type Measure = <Result>(name: string, work: () => Promise<Result>) => Promise<Result>;

async function startMeteredWorker(entrypoint: string) {
  applyWranglerDefaults();
  const persist = temporaryFolder();
  await migrate(persist);
  const { unstable_startWorker } = await import("wrangler");
  const secret = { type: "secret_text", value: ADMIN_TOKEN } as const;
  const server = { hostname: "127.0.0.1", port: 0 };
  return unstable_startWorker({
    config: home.config,
    entrypoint,
    bindings: { ADMIN_TOKEN: secret, SIGNING_KEY: secret },
    dev: { persist, watch: false, inspector: false, remote: false, logLevel: "warn", server },
  });
}

/** Runs `calls` against a Worker that serves /meter, and prints the mean rise of each counter for each kind of call. */
export async function withMeter(
  entrypoint: string,
  headings: Record<string, string>,
  calls: (url: string, measure: Measure) => Promise<void>,
): Promise<void> {
  const worker = await startMeteredWorker(entrypoint);
  try {
    const server = new Server((await worker.url).origin);
    const readMeter = () => server.json<Record<string, number>>("GET", "/meter");
    const samples = new Map<string, number[][]>();
    await calls(server.url, async (name, work) => {
      const before = await readMeter();
      const start = performance.now();
      const result = await work();
      const time = performance.now() - start;
      const after = await readMeter();
      const rises = Object.keys(headings).map((counter) => after[counter]! - before[counter]!);
      samples.set(name, [...(samples.get(name) ?? []), [...rises, time]]);
      return result;
    });
    const means = (rows: number[][]) =>
      rows[0]!.map((_, i) => Math.round(rows.reduce((sum, row) => sum + row[i]!, 0) / rows.length));
    const rows = [...samples].map(([name, ofCall]) => [name, ...means(ofCall)]);
    console.log(table(["CALL", ...Object.values(headings), "WALL MS"], rows));
  } finally {
    await worker.dispose();
  }
}
