import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Evaluator } from "../../../src/engine/solver/evaluate.ts";
import { Solver } from "../../../src/engine/solver/solver.ts";
import { Terms } from "../../../src/engine/solver/terms.ts";
import { build, expressions, VARIABLES, values } from "./expressions.ts";

const t = new Terms();
const [x, y, z] = VARIABLES.map((name) => t.variable(name, 32));
const n = (value) => t.constant(32, BigInt(value));
const solve = (goal, more = {}) => new Solver().solve({ path: [], goal, hint: new Map(), maxTicks: 2e7, ...more });
const between = (term, min, max) => t.and(t.sle(n(min), term), t.sle(term, n(max)));

describe("two spellings become one term", () => {
  const letter = t.variable("c", 16);
  test.each([
    ["a sum in any order", t.add(t.add(x, y), z), t.sub(t.add(z, y), t.neg(x))],
    ["a product multiplied out", t.mul(x, t.sub(t.mul(n(5), x), y)), t.sub(t.mul(t.mul(x, x), n(5)), t.mul(y, x))],
    ["a shift and a doubling", t.shl(x, n(1)), t.add(x, x)],
    ["a complement and a negation", t.add(t.not(x), n(1)), t.neg(x)],
    ["an equation rearranged", t.eq(t.add(x, n(3)), y), t.eq(t.sub(y, x), n(3))],
    ["a strict and a weak bound", t.slt(n(4), x), t.sle(n(5), x)],
    ["evenness by remainder and by mask", t.eq(t.srem(x, n(2)), n(0)), t.eq(t.and(x, n(1)), n(0))],
    ["a remainder and its definition", t.eq(t.sub(x, t.mul(t.sdiv(x, y), y)), t.srem(x, y)), t.bool(true)],
    ["a widened char", t.extract(t.add(t.zeroExtend(letter, 32), n(1)), 15, 0), t.add(letter, t.constant(16, 1n))],
  ])("%s", (_, a, b) => expect(a).toBe(b));
});

test.each([8, 32, 64])("at %i bits each circuit computes what the evaluator does", (width) => {
  const inputs = fc.tuple(...VARIABLES.map(() => values(width)));
  const property = fc.property(expressions(width).number, inputs, fc.boolean(), (tree, numbers, isNarrow) => {
    const terms = new Terms();
    const model = new Map(VARIABLES.map((name, i) => [terms.variable(name, width), numbers[i]]));
    const term = build(terms, width, tree);
    const constant = (value) => terms.constant(width, value);
    // Pinned through a complement, which the solver's bounds cannot see, so that the gates do the work.
    const path = [...model].map(([variable, value]) => terms.eq(terms.not(variable), constant(~value)));
    if (isNarrow) path.push(...[...model].map(([variable, value]) => terms.ule(variable, constant(value))));
    const goal = terms.not(terms.eq(term, constant(new Evaluator(model).value(term))));
    expect(new Solver().solve({ path, goal, hint: model, maxTicks: 1e8 }).answer).not.toBe("sat");
  });
  fc.assert(property, { seed: 1, numRuns: Number(process.env.RUNS ?? 200) });
});

test("factors a product within bounds", () => {
  const goal = [t.eq(t.mul(x, y), n(1009 * 2003)), between(x, 2, 1500), between(y, 2, 5000)].reduce((a, b) =>
    t.and(a, b),
  );
  expect([...solve(goal).model.values()]).toEqual([1009n, 2003n]);
});

test.each([
  ["two remainders", [t.eq(t.srem(x, n(10007)), n(1234)), t.eq(t.srem(x, n(9973)), n(77))]],
  ["large factors", [t.eq(t.mul(x, y), n(10007 * 30011)), between(x, 2, 40000), between(y, 2, 40000)]],
  [
    "a linear equation with large factors",
    [t.eq(t.add(t.mul(n(31337), x), t.mul(n(7919), y)), n(817023264)), between(x, 0, 99999), between(y, 0, 99999)],
  ],
])("solves %s, which are hard as circuits", (_, conditions) => {
  const { model } = solve(conditions.reduce((a, b) => t.and(a, b)));
  expect(new Evaluator(model).allHold(conditions)).toBe(true);
});

test("proves a fact about division on bounded numbers", () => {
  const mirrored = t.neg(t.sdiv(t.neg(x), y));
  const path = [between(x, -100, 100), between(y, 1, 100)];
  expect(solve(t.not(t.eq(mirrored, t.sdiv(x, y))), { path, hint: new Map([[y, 1n]]) }).answer).toBe("unsat");
});

test("leaves alone the variables that the goal does not reach", () => {
  const hint = new Map([
    [x, 1n],
    [y, 2n],
    [z, 9n],
  ]);
  const { model } = solve(t.eq(x, n(50)), { path: [t.slt(x, y), t.slt(n(5), z)], hint });
  expect([...model.keys()]).toEqual([x, y]);
});

test("gives up on a hard formula after about its budget", () => {
  const solver = new Solver();
  const goal = t.ult(x, t.mul(t.udiv(x, y), y));
  expect(solver.solve({ path: [], goal, hint: new Map(), maxTicks: 1e6 }).answer).toBe("unknown");
  expect(solver.ticks).toBeLessThan(1.5e6);
});

test("handles a term 50,000 levels deep", () => {
  let term = x;
  for (let i = 0; i < 25_000; i++) term = t.xor(t.add(term, n(1)), y);
  expect(new Evaluator(new Map([[x, 7n]])).value(term)).toBe(25_007n);
  expect(solve(t.eq(term, z), { maxTicks: 1e5 }).answer).toBe("unknown");
});
