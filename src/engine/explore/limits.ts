import type { Budget } from "../run/outcome.ts";

/** One run of a secret. An input on which it needs more does not count. */
export const SECRET_RUN: Budget = { steps: 2_000_000, bytes: 12_000_000, depth: 8000 };
/** One run of a player's program, or of a program explored alone. */
export const PLAYER_RUN: Budget = { steps: 6_000_000, bytes: 16_000_000, depth: 12_000 };

/** What each stage may spend, in machine steps. Terms and solver ticks are charged at about their cost in steps. */
export const STAGE_WORK = {
  studyPaths: 12_000_000,
  studySamples: 20_000_000,
  rows: 60_000_000,
  samples: 24_000_000,
  enumeration: 40_000_000,
  paths: 16_000_000,
  /** A reserve, in each of the two concolic stages, for queries that a first short try leaves open. */
  hardQueries: 30_000_000,
  thresholds: 4_000_000,
  mutation: 6_000_000,
  shrinking: 8_000_000,
};
export type Stage = keyof typeof STAGE_WORK;

/** The player's program may run out of budget this many times before the search stops. */
export const MAX_INCONCLUSIVE_RUNS = 3;
/** Every input is run when the valid ones are among at most this many. */
export const MAX_ENUMERATED_INPUTS = 70_000;
/** The longest string or array given to a program, and the most values in one input or one result. */
export const MAX_INPUT_LENGTH = 1100;
export const MAX_INPUT_SIZE = 5000;
export const MAX_RESULT_SIZE = 100_000;
export const MAX_PARAMETERS = 16;

/** `//timeout=N` multiplies a run's steps by N over the first of these, from 1 up to the second. */
const USUAL_TIMEOUT = 20;
const MAX_SCALE = 4;

export function budgetScale(source: string): number {
  const seconds = Number(/\/\/[ \t]*timeout[ \t]*=[ \t]*(\d+)/i.exec(source)?.[1] ?? 0);
  return Math.min(Math.max(seconds / USUAL_TIMEOUT, 1), MAX_SCALE);
}

/** The search pauses after about this many steps, so that its caller can attend to other things. */
const SLICE_WORK = 2_000_000;

/** A computation that yields at each such pause. */
export type Work<Result> = Generator<void, Result, void>;

/** A stage's remaining budget. A run that has begun may overdraw it. */
export class Meter {
  left: number;
  #leftAtLastPause: number;

  /** Stages grow more slowly than single runs do, which keeps the longest exploration within a Worker's CPU limit. */
  constructor(stage: Stage, scale = 1) {
    this.left = STAGE_WORK[stage] * Math.sqrt(scale);
    this.#leftAtLastPause = this.left;
  }

  get isSpent(): boolean {
    return this.left <= 0;
  }

  /** True once for each slice of work. */
  takePause(): boolean {
    if (this.#leftAtLastPause - this.left < SLICE_WORK) return false;
    this.#leftAtLastPause = this.left;
    return true;
  }

  charge(work: number): void {
    this.left -= work;
  }
}
