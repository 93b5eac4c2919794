import { shrink } from "./inputs/shrink.ts";
import { MAX_INCONCLUSIVE_RUNS, Meter } from "./limits.ts";
import { Novelty } from "./search/coverage.ts";
import { ask } from "./secret.ts";
import type { Case, Run, RunRequest, Subject } from "./subject.ts";
import { type Status, statusOf } from "./table/rows.ts";

/** Runs the player's program concretely against the secret's answers. Every loss is decided here. */
export class Referee {
  readonly player: Subject;
  readonly secret: Subject;
  /** Valid inputs that each took the player's program somewhere new. */
  readonly discoveries: Case[] = [];
  /** Whether every run so far would give the same result again. */
  isRepeatable = true;
  #failure: Case | null = null;
  #inconclusive: Case | null = null;
  #inconclusiveRuns = 0;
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

  test(trial: Case, request: RunRequest): { run: Run; status: Status } {
    const run = this.player.run(trial.input, request);
    const status = statusOf(run.behaviour, trial.answer);
    this.isRepeatable &&= run.isRepeatable;
    if (status === "Failure") this.#failure ??= trial;
    if (status === "Inconclusive") {
      this.#inconclusive ??= trial;
      this.#inconclusiveRuns++;
    }
    if (status === "Success" && this.#novelty.add(this.player.machine.coverage)) this.discoveries.push(trial);
    return { run, status };
  }

  /** The simplest input found that loses in the worst way seen. */
  smallestLoss(): Case | null {
    const loss = this.#failure ?? this.#inconclusive;
    if (!loss) return null;
    const wanted: Status = this.#failure ? "Failure" : "Inconclusive";
    const meter = new Meter("shrinking", this.secret.scale);
    return shrink(this.secret.entry.shapes, loss, meter, (input) => {
      const trial = ask(this.secret, input, meter);
      return trial && statusOf(this.player.run(input, { meter }).behaviour, trial.answer) === wanted ? trial : null;
    });
  }
}
