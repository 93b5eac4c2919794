import { Blaster } from "./blaster.ts";
import { boundedRanges, variableBounds } from "./bounds.ts";
import { Sat } from "./sat.ts";
import { type Model, subterms, type Term } from "./term.ts";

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

/** Decides a conjunction: by ranges if it can, else as a circuit. A solution stays near `hint` where it is free to. */
export function decide(conditions: readonly Term[], hint: Model, maxTicks: number, effort: Effort): Solution {
  const bounds = variableBounds(conditions);
  if (!bounds) return UNSAT;
  const terms = subterms(conditions);
  effort.ticks += TICKS_PER_TERM * terms.length;
  const ranges = boundedRanges(terms, bounds);
  const isFixed = (term: Term) => ranges.get(term)!.min === ranges.get(term)!.max;
  if (conditions.some((condition) => isFixed(condition) && ranges.get(condition)!.min === 0n)) return UNSAT;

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
