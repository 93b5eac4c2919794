import { Blaster } from "./blaster.ts";
import { boundedRanges, variableBounds } from "./bounds.ts";
import { Sat } from "./sat.ts";
import { Sweep } from "./sweep.ts";
import { type Model, type Range, subterms, type Term } from "./term.ts";

export type Solution = { answer: "sat"; model: Model } | { answer: "unsat" | "unknown" };

export const UNSAT: Solution = { answer: "unsat" };
export const UNKNOWN: Solution = { answer: "unknown" };

/** Work done, in the SAT solver's ticks. Other work is charged at about what it costs beside one of those. */
export interface Effort {
  ticks: number;
}
export const TICKS_PER_TERM = 60;
const TICKS_PER_GATE = 25;
const TICKS_PER_FORMULA = 2000;
/** Keeps one formula to about 15 MB. */
const MAX_GATES = 50_000;
const SWEEP_SHARE = 0.4;

/** Decides a conjunction: by ranges, else as a circuit, else by a sweep. A solution tends to stay near `hint`. */
export function decide(conditions: readonly Term[], hint: Model, maxTicks: number, effort: Effort): Solution {
  const bounds = variableBounds(conditions);
  if (!bounds) return UNSAT;
  const terms = subterms(conditions);
  effort.ticks += TICKS_PER_TERM * terms.length;
  const ranges = boundedRanges(terms, bounds);
  if (conditions.some((condition) => ranges.get(condition)!.min === 0n && ranges.get(condition)!.max === 0n))
    return UNSAT;
  const solution = decideCircuit(conditions, ranges, hint, maxTicks * (1 - SWEEP_SHARE), effort);
  if (solution.answer !== "unknown") return solution;
  const sweep = new Sweep(conditions, ranges);
  const model = sweep.solve(hint, maxTicks * SWEEP_SHARE);
  effort.ticks += sweep.ticks;
  return model ? { answer: "sat", model } : UNKNOWN;
}

/** `ranges` has every term under the conditions, arguments first. */
function decideCircuit(
  conditions: readonly Term[],
  ranges: ReadonlyMap<Term, Range>,
  hint: Model,
  maxTicks: number,
  effort: Effort,
): Solution {
  const terms = [...ranges.keys()];
  const isFixed = (term: Term) => ranges.get(term)!.min === ranges.get(term)!.max;
  const needed = new Set(conditions);
  for (const term of terms.toReversed()) {
    if (term.op === "var") needed.add(term);
    else if (needed.has(term) && !isFixed(term)) for (const arg of term.args) needed.add(arg);
  }
  const blaster = new Blaster(ranges);
  const { circuit } = blaster;
  const maxGates = Math.min(MAX_GATES, maxTicks / TICKS_PER_GATE);
  for (const term of terms) if (needed.has(term) && circuit.variables <= maxGates) blaster.add(term);
  effort.ticks += TICKS_PER_FORMULA + TICKS_PER_TERM * needed.size + TICKS_PER_GATE * circuit.variables;
  if (circuit.variables > maxGates) return UNKNOWN;
  for (const condition of conditions) circuit.require(blaster.bits(condition)[0]!);

  const variables = terms.filter((term) => term.op === "var");
  const preferred = variables.flatMap((variable) => {
    const digits = (hint.get(variable) ?? 0n).toString(2);
    return [...new Set(blaster.bits(variable))].map((bit, i) => (digits.at(-1 - i) === "1" ? bit : bit ^ 1));
  });
  const sat = new Sat(circuit.variables, circuit.clauses, preferred);
  const answer = sat.solve(maxTicks);
  effort.ticks += sat.ticks;
  if (answer !== "sat") return { answer };
  const read = (variable: Term) => {
    const digits = blaster.bits(variable).map((bit) => (sat.holds(bit) ? "1" : "0"));
    return BigInt(`0b${digits.reverse().join("")}`);
  };
  return { answer, model: new Map(variables.map((variable) => [variable, read(variable)])) };
}
