import { shrink } from "./inputs/shrink.ts";
import { HURRIED_STEPS, MAX_INCONCLUSIVE_RUNS, Meter, PLAYER_RUN, PLAYER_STEPS_PER_DUEL } from "./limits.ts";
import { Novelty } from "./search/coverage.ts";
import { ask } from "./secret.ts";
import type { Case, Run, Subject } from "./subject.ts";
import { type Status, statusOf } from "./table/rows.ts";

/** A case, and what the player's program did on it. */
export interface Trial extends Case {
  run: Run;
  status: Status;
}

/** Runs the player's program concretely against the secret's answers. Every loss is decided here. */
export class Referee {
  readonly player: Subject;
  readonly secret: Subject;
  /** Valid inputs that each took the player's program somewhere new. */
  readonly discoveries: Case[] = [];
  /** Whether every run so far would give the same result again. */
  isRepeatable = true;
  #failure: Trial | null = null;
  #inconclusive: Trial | null = null;
  #inconclusiveRuns = 0;
  #stepsLeft = PLAYER_STEPS_PER_DUEL;
  readonly #novelty = new Novelty();

  constructor(player: Subject, secret: Subject) {
    this.player = player;
    this.secret = secret;
  }

  get isLost(): boolean {
    return this.#failure !== null || this.#inconclusive !== null;
  }

  /** After one inconclusive run the search goes on a little, since a plain mismatch teaches more. */
  get isDecided(): boolean {
    return this.#failure !== null || this.isOutOfPatience;
  }

  get isOutOfPatience(): boolean {
    return this.#inconclusiveRuns >= MAX_INCONCLUSIVE_RUNS;
  }

  /** Whether to stop looking: the duel is decided, or the steps left would not give one more run its due. */
  get isOver(): boolean {
    return this.isDecided || this.#stepsLeft < PLAYER_RUN.steps * this.player.scale;
  }

  test(next: Case, meter?: Meter): Trial {
    const trial = this.#try(next, meter, this.isLost ? HURRIED_STEPS : this.#stepsLeft);
    const { run, status } = trial;
    this.#stepsLeft -= run.steps;
    this.isRepeatable &&= run.isRepeatable;
    if (status === "Failure") this.#failure ??= trial;
    if (status === "Inconclusive") {
      this.#inconclusive ??= trial;
      this.#inconclusiveRuns++;
    }
    if (status === "Success" && this.#novelty.add(this.player.machine.coverage)) this.discoveries.push(next);
    return trial;
  }

  /** The simplest input found that loses in the worst way seen. */
  smallestLoss(): Trial | null {
    const loss = this.#failure ?? this.#inconclusive;
    if (!loss) return null;
    const meter = new Meter("shrinking", this.secret.scale);
    const smallest = shrink(this.secret.entry.shapes, loss, meter, (input) => {
      const next = ask(this.secret, input, meter);
      const trial = next && this.#try(next, meter, HURRIED_STEPS);
      return trial?.status === loss.status ? trial : null;
    });
    if (smallest === loss || loss.status === "Failure") return smallest;
    // It ran out in a hurried run, which says little.
    const unhurried = this.#try(smallest, meter, Infinity);
    return unhurried.status === "Success" ? loss : unhurried;
  }

  #try({ input, answer }: Case, meter: Meter | undefined, maxSteps: number): Trial {
    const run = this.player.run(input, { meter, maxSteps, keepOutput: true });
    return { input, answer, run, status: statusOf(run, answer) };
  }
}
