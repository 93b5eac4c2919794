/** Steps of type algebra in one compilation. A large program needs some tens of thousands. */
const MAX_TYPE_STEPS = 1_000_000;

/** Ends the compilation. Its message is the reason. */
export class TooComplex extends Error {}

// A compilation is synchronous, so one counter serves them all.
let stepsLeft = MAX_TYPE_STEPS;

export function resetWork(): void {
  stepsLeft = MAX_TYPE_STEPS;
}

/** Java's subtyping is undecidable and its types can double on each line, so work on types is counted. */
export function spend(): void {
  if (--stepsLeft < 0) throw new TooComplex("its types take too long to work out");
}
