import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { table } from "../../src/cli/shared/output.ts";
import { readRoster } from "../../src/platform/csv.ts";
import { cityFileSchema, readCity, toCityFile } from "../../src/rescue/game/city.ts";
import { Graph, verticesUpTo } from "../../src/rescue/game/graph.ts";
import { Rescue } from "../../src/rescue/game/rules.ts";
import { cityAtScale, rosterAtScale, typicalMoves } from "./course.ts";

// workerd does not report its heap, so what each job holds at once is measured on Node, which has the same V8.

const COPIES = 8;

setFlagsFromString("--expose-gc");
const collectGarbage: () => void = runInNewContext("gc");

function bytesInUse(): number {
  collectGarbage();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

function bytesHeldBy(work: () => unknown): number {
  work();
  const before = bytesInUse();
  const held = verticesUpTo(COPIES).map(work);
  return (bytesInUse() - before) / held.length;
}

const JOBS: Record<string, (scale: number) => () => unknown> = {
  "Read a city of 4,950 edges": (scale) => {
    const text = JSON.stringify(toCityFile(cityAtScale(scale)));
    return () => {
      const parsed = JSON.parse(text);
      return [parsed, readCity(cityFileSchema.parse(parsed), "")];
    };
  },
  "Read a roster of 300": (scale) => {
    const text = rosterAtScale(scale);
    return () => readRoster(text, { group: ["group"], members: ["members"] });
  },
  "Replay 120 moves in that city": (scale) => {
    const { n, edges, instances, students, scoutTime } = cityAtScale(scale);
    const instance = instances[0]!;
    const moves = Array(scale)
      .fill(typicalMoves({ home: instance.home, k: students }))
      .flat();
    return () => {
      const rescue = new Rescue(new Graph(n, edges), { instance, scoutTime, emptyRemoteBlocksScout: false });
      return [rescue, rescue.replay(moves.toSorted((a, b) => b.type.localeCompare(a.type)))];
    };
  },
};

export function measureMemory(): void {
  const rows = Object.entries(JOBS).map(([name, job]) => {
    const [usual, tenfold] = [bytesHeldBy(job(1)), bytesHeldBy(job(10))];
    return [name, Math.round(usual / 1024), Math.round(tenfold / 1024), `${(tenfold / usual).toFixed(1)}x`];
  });
  console.log(table(["JOB", "KIB HELD", "KIB AT TEN TIMES THE SIZE", "RATIO"], rows));
}
