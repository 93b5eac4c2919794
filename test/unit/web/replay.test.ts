import { expect, test } from "vitest";
import { layOut, SPACING } from "../../../src/web/rescue/layout.ts";
import { botStarts, frameAfter } from "../../../src/web/rescue/timeline.ts";

const remote = (from_vertex, to_vertex, bots_remoted) => ({
  type: "remote",
  from_vertex,
  to_vertex,
  bots_remoted,
  time: 9,
});

test("without the truth, bots are traced back to where they began", () => {
  const moves = [remote(5, 4, 0), remote(2, 3, 1), remote(3, 4, 2), remote(4, 1, 2)];
  const starts = botStarts({ truth: null, moves });
  expect(starts).toEqual([2, 3]);
  expect(frameAfter(moves.slice(0, 2), starts).bots).toEqual([
    { start: 2, at: 3, found: true },
    { start: 3, at: 3, found: false },
  ]);
  expect(frameAfter(moves, starts).bots.map((bot) => bot.at)).toEqual([1, 1]);
});

const pairs = (n) => Array.from({ length: n }, (_, u) => Array.from({ length: u }, (_, v) => [u + 1, v + 1])).flat();

test.each([
  ["scattered weights", 100, (u, v) => 1 + ((u * 7919 + v * 104729) % 997)],
  ["equal weights", 100, () => 1],
  ["one long road", 100, (u, v) => u - v],
  ["two vertices", 2, () => 1],
])("a complete city with %s is drawn with its vertices apart", (_name, n, weight) => {
  const { points, roads } = layOut(
    n,
    pairs(n).map(([u, v]) => [u, v, weight(u, v)]),
    [],
    1.5,
  );
  const gaps = pairs(n).map(([u, v]) => Math.hypot(points[u].x - points[v].x, points[u].y - points[v].y));
  expect(roads).toHaveLength(n - 1);
  expect(Math.min(...gaps)).toBeGreaterThan(SPACING * 0.7);
});
