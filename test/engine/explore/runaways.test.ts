import { expect, test } from "vitest";
import { MONSTERS, PLAIN_SECRET, RUNAWAYS } from "./runaways.ts";
import { cs, java, judge } from "./support.ts";

// Its one valid input keeps these quick.
const ONE_INPUT = cs("int Puzzle(int x) { PexAssume.IsTrue(x == 1); return x; }");

test.each(Object.keys(RUNAWAYS))("%s ends with an inconclusive row", (name) => {
  expect(judge(RUNAWAYS[name], ONE_INPUT)).toMatchObject({
    hasWon: false,
    testCases: [
      {
        status: "Inconclusive",
        values: ["1", "1", "path bounds exceeded"],
        summary: "path bounds exceeded (path bounds exceeded)",
        anyExceptionOrPathBoundsExceeded: true,
      },
    ],
  });
});

test.each(Object.keys(MONSTERS))("%s is a compile error", (name) => {
  expect(judge(MONSTERS[name], PLAIN_SECRET).kind).toBe("CompilationError");
});

test("a runaway alone gets an inconclusive row, and as a secret is a bad puzzle", () => {
  const loop = RUNAWAYS["an endless loop"];
  expect(judge(loop).testCases).toMatchObject([{ status: "Inconclusive" }]);
  expect(judge(PLAIN_SECRET, loop)).toMatchObject({
    kind: "BadPuzzle",
    description: expect.stringContaining("finishes"),
  });
});

test("a result too large to compare is inconclusive", () => {
  const shared = cs("int[][] Puzzle() { return Enumerable.Repeat(new int[50000], 50000).ToArray(); }");
  expect(judge(shared).testCases).toMatchObject([{ status: "Inconclusive" }]);
});

test.each([cs, java])("names that mean something to JavaScript are ordinary names", (program) => {
  const odd = program(`int Puzzle(int __proto__) {
    int constructor = __proto__; prototype.__proto__ += constructor; return hasOwnProperty(); }
    static int hasOwnProperty() { return prototype.__proto__; }
    static class prototype { public static int __proto__; }`);
  expect(judge(odd, PLAIN_SECRET)).toMatchObject({
    hasWon: true,
    names: ["__proto__", "EXPECTED RESULT", "YOUR RESULT"],
  });
  expect(Object.keys(Object.prototype)).toEqual([]);
});

test("a runaway leaves nothing behind for the next program", () => {
  const next = cs('int Puzzle(int x) { Console.Write("hi"); return x + 1; }');
  const before = judge(next, PLAIN_SECRET);
  for (const name of ["a loop that prints", "recursion through a library", "an endless static initialiser"]) {
    judge(RUNAWAYS[name], PLAIN_SECRET);
  }
  expect(judge(next, PLAIN_SECRET)).toEqual(before);
});
