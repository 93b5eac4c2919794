import { spawnSync } from "node:child_process";
import { join } from "node:path";
import type { Source } from "../../src/engine/verdict.ts";
import type { Corpus } from "./corpus.ts";
import type { Duel } from "./duels.ts";
import { type Limit, timeLimit } from "./speed.ts";

const MAX_HEAP_MB = 64;
const SLOWEST_PER_LEVEL = 2;

export type Pair = [program: Source, secret?: Source];

export interface Strain {
  name: string;
  milliseconds: number;
  /** The most that survived a full collection. */
  heapMegabytes: number;
}

/** Runs each level's slowest duels, then the runaway programs, in one process whose heap cannot pass the limit. */
export function measureHeap({ secrets }: Corpus, duels: Duel[]): Limit[] {
  const pairs = [...Map.groupBy(duels, ({ attempt }) => attempt.level)].flatMap(([level, own]) =>
    own
      .toSorted((a, b) => b.milliseconds - a.milliseconds)
      .slice(0, SLOWEST_PER_LEVEL)
      .map(({ attempt }): [string, Pair] => [attempt.path, [attempt.source, secrets.get(level)!]]),
  );
  const flags = [`--max-old-space-size=${MAX_HEAP_MB}`, "--max-semi-space-size=2"];
  const { stdout, status } = spawnSync(process.execPath, [...flags, join(import.meta.dirname, "strain.ts")], {
    input: JSON.stringify(pairs),
    encoding: "utf8",
  });
  const strains: Strain[] = stdout.split("\n").flatMap((line) => (line.startsWith("{") ? JSON.parse(line) : []));
  const worst = (key: "milliseconds" | "heapMegabytes") => strains.reduce((a, b) => (b[key] > a[key] ? b : a));
  const [largest, slowest] = [worst("heapMegabytes"), worst("milliseconds")];
  const measured = status === 0 ? `${largest.heapMegabytes.toFixed(0)} MB` : `failed after ${strains.at(-1)!.name}`;
  return [
    { name: `Largest live heap (${largest.name})`, measured, target: `${MAX_HEAP_MB} MB`, isMet: status === 0 },
    timeLimit(`Slowest under that limit (${slowest.name})`, slowest.milliseconds),
  ];
}
