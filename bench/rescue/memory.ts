import { readRoster } from "../../src/platform/csv.ts";
import { cityFileSchema, readCity, toCityFile } from "../../src/rescue/game/city.ts";
import { Graph } from "../../src/rescue/game/graph.ts";
import { Rescue } from "../../src/rescue/game/rules.ts";
import { type MemoryJobs, reportMemory } from "../support/memory.ts";
import { cityAtScale, rosterAtScale, typicalMoves } from "./course.ts";

const JOBS: MemoryJobs = {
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

export const measureMemory = (): void => reportMemory(JOBS);
