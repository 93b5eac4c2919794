import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { loadEngine, runToEnd } from "../../../src/cli/hunt/local.ts";
import { readUniverse } from "../../../src/hunt/universes/read.ts";
import { SOLUTIONS } from "../../support/hunt/solutions.ts";

const FOLDER = "src/hunt/universes/default";
const files = readdirSync(FOLDER).filter((name) => name.endsWith(".txt"));
const { worlds } = readUniverse(files.map((name) => readFileSync(`${FOLDER}/${name}`, "utf8")).join("\n"));
const engine = await loadEngine();

it("has a solution for each of at least 60 levels in at least 10 worlds", () => {
  expect(worlds.length).toBeGreaterThanOrEqual(10);
  expect(worlds.flatMap(({ levels }) => levels).length).toBeGreaterThanOrEqual(60);
  expect(SOLUTIONS.map((solutions) => solutions.length)).toEqual(worlds.map(({ levels }) => levels.length));
});

describe.each(worlds.map((world, index) => ({ ...world, index })))("$name", ({ levels, index }) => {
  it.each(levels.map((level, position) => ({ ...level, position })))(
    "$description",
    ({ starters, secret, hints, position }) => {
      expect(starters.map(({ language }) => language)).toEqual(["CSharp", "Java"]);
      expect(hints.length).toBeGreaterThan(0);
      const examples = secret.text.match(/^ *if \(.*\);$/gm);
      for (const starter of starters) {
        const verdict = runToEnd(engine.explore(starter, secret));
        expect(verdict).toMatchObject({ kind: "TestCases", hasWon: false });
        expect(verdict.testCases[0].status).toBe("Failure");
        expect(verdict.testCases.length, "a row for each of the designer's examples").toBeGreaterThanOrEqual(
          examples.length,
        );
      }
      const verdict = runToEnd(engine.explore(SOLUTIONS[index][position], secret));
      expect(verdict, JSON.stringify(verdict)).toMatchObject({ hasWon: true });
    },
  );
});
