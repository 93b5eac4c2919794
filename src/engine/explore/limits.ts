import type { Budget } from "../run/outcome.ts";

/** One run of a secret, or of a program explored alone. An input on which a secret needs more does not count. */
export const SECRET_RUN: Budget = { steps: 4_000_000, bytes: 12_000_000, depth: 8000 };
/** One run of a player's program. It may be much slower than the secret, and still be right. */
export const PLAYER_RUN: Budget = { steps: 40_000_000, bytes: 16_000_000, depth: 12_000 };
/** All its runs in one duel. */
export const PLAYER_STEPS_PER_DUEL = 180_000_000;
/** A run once the duel is lost, when all that is left to settle is the table. */
export const HURRIED_STEPS = 2_000_000;
/** No win rests on fewer of the secret's samples, so a program cannot escape testing by being slow. */
export const MIN_SAMPLES = 200;

/** What each stage may spend, in machine steps. Terms and solver ticks are charged at about their cost in steps. */
export const STAGE_WORK = {
  glance: 2_000_000,
  studyPaths: 12_000_000,
  studySamples: 20_000_000,
  samples: 40_000_000,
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

/** `//timeout=N` multiplies the steps of each run and stage by N over the first of these, from 1 up to the second. */
const USUAL_TIMEOUT = 30;
const MAX_SCALE = 2;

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

  constructor(stage: Stage, scale = 1) {
    this.left = STAGE_WORK[stage] * scale;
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
