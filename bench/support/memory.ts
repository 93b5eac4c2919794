import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { table } from "../../src/cli/shared/output.ts";
import { median } from "./measure.ts";

// workerd does not report its heap, so what each job holds at once is measured on Node, which has the same V8.

const COPIES = 8;
const TRIES = 5;

setFlagsFromString("--expose-gc");
const collectGarbage: () => void = runInNewContext("gc");

function bytesInUse(): number {
  collectGarbage();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

function bytesHeldOnce(work: () => unknown): number {
  const before = bytesInUse();
  const held = Array.from({ length: COPIES }, work);
  return (bytesInUse() - before) / held.length;
}

/** The median, because the first try warms up and another may see older garbage go. */
const bytesHeldBy = (work: () => unknown): number => median(Array.from({ length: TRIES }, () => bytesHeldOnce(work)));

export type MemoryJobs = Record<string, (scale: number) => () => unknown>;

/** Each job, given a scale, prepares its input and gives the work to measure. */
export function reportMemory(jobs: MemoryJobs): void {
  const rows = Object.entries(jobs).map(([name, job]) => {
    const [usual, tenfold] = [bytesHeldBy(job(1)), bytesHeldBy(job(10))];
    return [name, Math.round(usual / 1024), Math.round(tenfold / 1024), `${(tenfold / usual).toFixed(1)}x`];
  });
  console.log(table(["JOB", "KIB HELD", "KIB AT TEN TIMES THE SIZE", "RATIO"], rows));
}
