import type { Input } from "./inputs/shapes.ts";
import { simplestFirst } from "./inputs/shrink.ts";
import type { Meter, Work } from "./limits.ts";
import { type Study, study } from "./study.ts";
import { answerOf, type Case, type Subject } from "./subject.ts";
import { examples } from "./table/showcase.ts";

/** Besides its hinted inputs, a secret's table has about this many rows, and never fewer examples than this. */
const USUAL_ROWS = 8;
const MIN_EXAMPLES = 4;
const MAX_COVERING_ROWS = 8;

/** A studied secret. Nothing here depends on any player. */
export interface Secret extends Study {
  /** The rows that every player sees. Hinted ones come first. */
  rows: Case[];
}

/** Null if the input is invalid, or the secret does not finish on it. */
export function ask(secret: Subject, input: Input, meter: Meter, maxSteps?: number): Case | null {
  const answer = answerOf(secret.run(input, { meter, maxSteps }).behaviour);
  return answer ? { input, answer } : null;
}

export function* prepareSecret(subject: Subject): Work<Secret> {
  const studied = yield* study(subject);
  const { shapes } = subject.entry;
  const hinted = simplestFirst(shapes, studied.hinted);
  const covering = simplestFirst(shapes, studied.covering).slice(0, MAX_COVERING_ROWS);
  const count = Math.max(MIN_EXAMPLES, USUAL_ROWS - covering.length);
  const others = [...covering, ...examples(shapes, studied.cases, [...hinted, ...covering], count)];
  return { ...studied, rows: [...hinted, ...simplestFirst(shapes, others)] };
}
