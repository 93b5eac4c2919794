// The process that heap.ts starts. It reads named pairs of programs, adds the runaways, and prints a line for each.
import { readFileSync } from "node:fs";
import { GCProfiler } from "node:v8";
import { MONSTERS, PLAIN_SECRET, RUNAWAYS, TAXING } from "../../test/engine/explore/runaways.ts";
import { judge } from "../../test/engine/explore/support.ts";
import { timed } from "./duels.ts";
import type { Pair, Strain } from "./heap.ts";

const pairs: [string, Pair][] = JSON.parse(readFileSync(0, "utf8"));
for (const [name, program] of Object.entries({ ...RUNAWAYS, ...MONSTERS })) {
  pairs.push([name, [program, PLAIN_SECRET]], [`${name}, alone`, [program]]);
}
for (const [name, program] of Object.entries(TAXING)) pairs.push([name, [program, program]]);

for (const [name, [program, secret]] of pairs) {
  const profiler = new GCProfiler();
  profiler.start();
  const { value, milliseconds } = timed(() => judge(program, secret));
  const full = profiler.stop().statistics.filter(({ gcType }) => gcType === "MarkSweepCompact");
  const heapMegabytes = Math.max(0, ...full.map(({ afterGC }) => afterGC.heapStatistics.usedHeapSize)) / 2 ** 20;
  if (value.kind === "InternalError") throw new Error(`${name}: ${value.exception}`);
  console.log(JSON.stringify({ name, milliseconds, heapMegabytes } satisfies Strain));
}
