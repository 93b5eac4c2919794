import { spawnSync } from "node:child_process";
import { availableParallelism, cpus } from "node:os";
import { join } from "node:path";

const PARTS = ["rescue/main.ts", "hunt/main.ts", "bundle.ts"];

console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.versions.node}`);
// One process each, in turn, so that no part's heap or servers weigh on the next.
for (const part of PARTS) {
  console.log(`\n== ${part}`);
  const { status } = spawnSync(process.execPath, [join(import.meta.dirname, part), ...process.argv.slice(2)], {
    stdio: "inherit",
  });
  if (status !== 0) process.exitCode = 1;
}
