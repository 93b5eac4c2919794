import { parseArgs } from "node:util";
import { measureGrowth } from "./growth.ts";
import { measureLatency } from "./latency.ts";
import { measureMemory } from "./memory.ts";
import { measureRows } from "./rows.ts";
import { measureScale } from "./scale.ts";

// Usage: node bench/hunt/main.ts [--corpus <folder of data release 1>] [--hunt latency|scale|growth|memory|rows]
const { values } = parseArgs({ strict: false, options: { corpus: { type: "string" }, hunt: { type: "string" } } });
const parts = {
  latency: measureLatency,
  scale: measureScale,
  growth: measureGrowth,
  memory: measureMemory,
  rows: measureRows,
};

for (const [name, measure] of Object.entries(parts)) {
  if ((values.hunt ?? name) === name) await measure(values.corpus as string | undefined);
}
