import type { Term, Terms } from "../solver/terms.ts";
import type { Instance, Value } from "./values.ts";

export interface Budget {
  /** About one for each IR node run and each item that the library touches. */
  steps: number;
  /** All that the run allocates; nothing is given back. */
  bytes: number;
  /** Calls in progress. */
  depth: number;
}

export interface RunOptions {
  budget: Budget;
  /** Makes the run symbolic. Past either limit it goes on with concrete values and `isPathComplete` false. */
  symbolic?: { terms: Terms; maxDecisions: number; maxTerms: number };
  /** Keeps console output. */
  keepOutput?: boolean;
}

/** One fact that the run relied on. No condition is constant, and none appears twice in a path. */
export interface Decision {
  /** Holds for this run's inputs. */
  condition: Term;
  /**
   * `hint`: an empty `if`. `check`: a bound, divisor or the like that the machine tests. `library`: a branch within a
   * library member. `pin`: the condition is `term == its present value`.
   */
  kind: "branch" | "hint" | "assume" | "check" | "library" | "pin";
  /** For a branch or hint, its edge (see `coverage`); otherwise a number for the instruction. */
  site: number;
}

export interface StackEntry {
  /** Such as `Program.Puzzle`. */
  method: string;
  line: number;
}

/** The closed list of ways in which a run ends. */
export type Ending =
  /** Library objects within the value have been settled into arrays and text. A void method gives null. */
  | { kind: "returned"; value: Value }
  | { kind: "threw"; exception: Instance; stack: StackEntry[] }
  | { kind: "assumptionFailed"; stack: StackEntry[] }
  | { kind: "exhausted"; resource: keyof Budget }
  | { kind: "unsupported"; what: string };

export interface Outcome {
  ending: Ending;
  steps: number;
  /** Empty in a concrete run. */
  path: Decision[];
  isPathComplete: boolean;
  /** False once the run used an unseeded Random or the like: it then proves nothing. */
  isRepeatable: boolean;
  output: string;
  /** How its first comparisons of floats came out: `<`, `=`, `>`, or `?` with a NaN. */
  floatSigns: string;
}

/** Ends a run from within. A program cannot catch it, and its `finally` blocks do not run. */
export class Halt {
  readonly ending: Ending;

  constructor(ending: Ending) {
    this.ending = ending;
  }
}
