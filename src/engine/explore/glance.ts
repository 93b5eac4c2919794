import { constantsOf } from "./inputs/constants.ts";
import { InputGenerator } from "./inputs/generator.ts";
import { type Input, simplest } from "./inputs/shapes.ts";
import { Meter } from "./limits.ts";
import { PathSearch, stepsOf } from "./search/paths.ts";
import { ask } from "./secret.ts";
import { pathEnd } from "./study.ts";
import type { Subject } from "./subject.ts";
import { statusOf } from "./table/rows.ts";

const SEED = 3;
const MAX_SOLVED_INPUTS = 24;
const MAX_STEPS = 100_000;

/** Looks briefly for a failure, without studying the secret. False says nothing. */
export function failsAtAGlance(player: Subject, secret: Subject): boolean {
  const { shapes, program } = secret.entry;
  const meter = new Meter("glance");
  const generator = new InputGenerator(shapes, constantsOf(program), SEED);
  const fails = (input: Input): boolean => {
    const valid = ask(secret, input, meter, MAX_STEPS);
    if (!valid) return false;
    generator.learn(input, true);
    return statusOf(player.run(input, { meter, maxSteps: MAX_STEPS }), valid.answer) === "Failure";
  };

  const search = new PathSearch(shapes, meter);
  search.suggest(shapes.map(simplest));
  let count = 0;
  for (const input of search.inputs()) {
    if (fails(input)) return true;
    if (++count === MAX_SOLVED_INPUTS) break;
    const run = secret.run(input, { meter, variables: search.variables });
    search.record(input, stepsOf("", run.path), pathEnd(run));
  }
  for (const input of generator.inputs(meter)) if (fails(input)) return true;
  return false;
}
