import { type Budget, Halt } from "./outcome.ts";

export function exhaust(resource: keyof Budget): never {
  throw new Halt({ kind: "exhausted", resource });
}

/** What is left of one run's budget. */
export class Meter {
  steps = 0;
  bytes = 0;
  depth = 0;

  reset(budget: Budget): void {
    this.steps = budget.steps;
    this.bytes = budget.bytes;
    this.depth = budget.depth;
  }

  charge(steps: number): void {
    if (steps > this.steps) {
      this.steps = 0;
      exhaust("steps");
    }
    // Whole and never negative: a miscounted charge must not top the budget up.
    if (steps > 0) this.steps -= Math.ceil(steps);
  }

  allocate(bytes: number): void {
    if (bytes > this.bytes) exhaust("bytes");
    if (bytes > 0) this.bytes -= Math.ceil(bytes);
  }
}
