import { conjuncts } from "./bounds.ts";
import { decide, type Effort, type Solution, TICKS_PER_TERM, UNSAT } from "./core.ts";
import { Evaluator } from "./evaluate.ts";
import { Independence } from "./independence.ts";
import { byId, type Model, type Term } from "./term.ts";

export type { Solution } from "./core.ts";

const TICKS_PER_CONDITION = 8;
const MAX_CACHED_CONDITIONS = 200_000;

export interface Query {
  /** Conditions that `hint` satisfies. */
  path: readonly Term[];
  goal: Term;
  hint: Model;
  maxTicks: number;
}

/**
 * The chain: independence, plain contradictions, cache, core, validation. A solution gives only the variables
 * that had to be solved for; the others keep their values from the hint. Use one for each `Terms`.
 */
export class Solver implements Effort {
  ticks = 0;
  readonly #independence = new Independence();
  readonly #cache = new Map<string, { solution: Solution; maxTicks: number }>();
  #cachedConditions = 0;

  solve({ path, goal, hint, maxTicks }: Query): Solution {
    this.ticks += TICKS_PER_CONDITION * (path.length + 1);
    const conditions = conjuncts([...this.#independence.related(conjuncts(path), goal), goal]).sort(byId);
    if (contradict(conditions)) return UNSAT;
    const key = conditions.map((condition) => condition.id).join();
    const known = this.#cache.get(key);
    if (known && (known.solution.answer !== "unknown" || known.maxTicks >= maxTicks)) return known.solution;
    const solution = decide(conditions, hint, maxTicks, this);
    if (solution.answer === "sat") this.#validate(conditions, solution.model);
    this.#cachedConditions += conditions.length;
    if (this.#cachedConditions < MAX_CACHED_CONDITIONS) this.#cache.set(key, { solution, maxTicks });
    return solution;
  }

  #validate(conditions: readonly Term[], model: Model): void {
    const evaluator = new Evaluator(model);
    if (!evaluator.allHold(conditions)) throw new Error("The solver's model breaks its own formula.");
    this.ticks += (TICKS_PER_TERM / 2) * evaluator.size;
  }
}

function contradict(conditions: readonly Term[]): boolean {
  const all = new Set(conditions);
  return conditions.some((condition) => condition.op === "not" && all.has(condition.args[0]!));
}
