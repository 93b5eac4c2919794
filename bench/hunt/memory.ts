import { compileCSharp } from "../../src/engine/check/csharp/index.ts";
import { readUniverse } from "../../src/hunt/universes/read.ts";
import { parsers } from "../../test/engine/support.ts";
import { csharp } from "../../test/support/hunt/programs.ts";
import { levelText } from "../../test/support/hunt/universes.ts";
import { type MemoryJobs, reportMemory } from "../support/memory.ts";
import { times } from "./growth.ts";

const JOBS: MemoryJobs = {
  "Read a universe of 60 levels": (scale) => {
    const text = times(60 * scale, (i) => levelText(`x + ${i}`));
    return () => readUniverse(text);
  },
  "Compile a program of 100 lines": (scale) => {
    const { text } = csharp(`int Puzzle(int x) { ${times(100 * scale, (i) => `x += ${i};`)} return x; }`);
    return () => compileCSharp(parsers, text);
  },
};

export const measureMemory = (): void => reportMemory(JOBS);
