import * as fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import { init, killThreads } from "z3-solver";
import { Evaluator } from "../../../src/engine/solver/evaluate.ts";
import { Solver } from "../../../src/engine/solver/solver.ts";
import { Terms } from "../../../src/engine/solver/terms.ts";
import { build, expressions, smtWriter, VARIABLES, values } from "./expressions.ts";

const SETTINGS = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 150) };
const { Z3, em } = await init();
const context = Z3.mk_context(Z3.mk_config());
afterAll(() => killThreads(em));

const writer = smtWriter();
// Called directly: the package's asynchronous wrapper frees the script before Z3 has read it.
const askZ3 = (script) =>
  em.ccall("Z3_eval_smtlib2_string", "string", ["number", "string"], [context, `(push)${script}(pop)`]).trim();
const bind = (width, numbers) => VARIABLES.map((name, i) => `(${name} (_ bv${numbers[i]} ${width}))`).join("");
const assertAll = (width, trees) => trees.map((tree) => `(assert (= #b1 ${build(writer, width, tree).text}))`).join("");

describe.each([5, 32, 64, 128])("at %i bits", (width) => {
  test("a simplified term has the value that Z3 gives the original, and it lies in the term's range", () => {
    const { number, condition } = expressions(width);
    const trees = fc.array(fc.oneof(number, condition), { minLength: 8, maxLength: 8 });
    const inputs = fc.tuple(...VARIABLES.map(() => values(width)));
    const property = fc.property(trees, inputs, (batch, numbers) => {
      const terms = new Terms();
      const evaluator = new Evaluator(new Map(VARIABLES.map((name, i) => [terms.variable(name, width), numbers[i]])));
      const questions = batch.map(
        (tree) => `(simplify (let (${bind(width, numbers)}) ${build(writer, width, tree).text}))`,
      );
      const answers = askZ3(questions.join("")).split("\n");
      for (const [i, tree] of batch.entries()) {
        const term = build(terms, width, tree);
        const expected = BigInt(answers[i].replace("#", "0"));
        expect(evaluator.value(term)).toBe(expected);
        expect(BigInt.asUintN(term.width, expected - term.range.min)).toBeLessThanOrEqual(
          term.range.max - term.range.min,
        );
      }
    });
    fc.assert(property, SETTINGS);
  });
});

test.each([4, 7])("at %i bits the solver and Z3 agree on which formulas have a solution", (width) => {
  const { condition, bound } = expressions(width);
  const answers = new Set();
  const formulas = fc.tuple(fc.array(condition, { minLength: 1, maxLength: 3 }), fc.array(bound, { maxLength: 4 }));
  const property = fc.property(formulas, (parts) => {
    const terms = new Terms();
    const trees = parts.flat();
    const goal = trees.map((tree) => build(terms, width, tree)).reduce((a, b) => terms.and(a, b));
    const { answer } = new Solver().solve({ path: [], goal, hint: new Map(), maxTicks: 1e8 });
    const declarations = VARIABLES.map((name) => `(declare-const ${name} (_ BitVec ${width}))`).join("");
    expect(answer).toBe(askZ3(`${declarations}${assertAll(width, trees)}(check-sat)`));
    answers.add(answer);
  });
  fc.assert(property, SETTINGS);
  expect(answers).toEqual(new Set(["sat", "unsat"]));
});
