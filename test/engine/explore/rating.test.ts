import { expect, test } from "vitest";
import { cs, java, judge } from "./support.ts";

const SECRET = cs("int Puzzle(int x) { PexAssume.IsTrue(x >= 0 & x < 50); if (x == 7 | x == 9); return 2 * x; }");
const LONG_WAY = "int r = 0; for (int i = 0; i < x; i++) { if (i >= 0) r = r + 1; r = r + 1; } return r;";

test.each([
  ["the secret itself", SECRET, 3],
  [
    "long names and comments",
    java("Integer Puzzle(Integer aLongName) { /* twice */ { return aLongName + aLongName; } }"),
    3,
  ],
  ["a detour", cs("int Puzzle(int x) { int y = x + x + x; return y - x; }"), 2],
  ["a loop for a product", cs(`int Puzzle(int x) { ${LONG_WAY} }`), 1],
  [
    "work hidden in a hint",
    cs("int Puzzle(int x) { if ((x = x + x + x + x + x + x - x - x - x - x) == 0); return x; }"),
    1,
  ],
])("%s is rated", (_, player, rating) => {
  expect(judge(player, SECRET)).toMatchObject({ hasWon: true, rating });
});

test("a loss has no rating", () => {
  expect(judge(cs("int Puzzle(int x) { return x; }"), SECRET)).toMatchObject({ rating: null, confidence: null });
});
