import { bothConstants, constantsOf, fingerprint } from "./inputs/constants.ts";
import { InputGenerator } from "./inputs/generator.ts";
import { scatter } from "./inputs/random.ts";
import { type Input, isNested, sizeOf } from "./inputs/shapes.ts";
import { Meter, MIN_SAMPLES, type Work } from "./limits.ts";
import type { Referee } from "./referee.ts";
import { Difference } from "./search/difference.ts";
import { everyInput } from "./search/domain.ts";
import { PathSearch, stepsOf } from "./search/paths.ts";
import { inputsAtThresholds } from "./search/thresholds.ts";
import { type Step, stepsTo } from "./search/tree.ts";
import { ask, type Secret } from "./secret.ts";
import { pathEnd } from "./study.ts";
import { answerOf } from "./subject.ts";

const MUTATION_SEED = 2;
const MAX_PATH_SEEDS = 12;
const MAX_PATH_SEED_SIZE = 24;
/** The secret may take this many steps on a mutant. Slower inputs had their turn in the study. */
const MAX_MUTANT_STEPS = 100_000;

/** One way of looking for a loss. It returns true if it has shown that there is none. */
export type SearchStage = (referee: Referee, secret: Secret) => Work<boolean>;

export function* runSamples(referee: Referee, secret: Secret): Work<boolean> {
  const meter = new Meter("samples", secret.subject.scale);
  const { cases } = secret;
  // Each program starts somewhere else, so one that is cut short cannot have memorised its samples.
  const start = fingerprint(constantsOf(referee.player.entry.program));
  for (let i = 0; i < cases.length; i++) {
    if (i < MIN_SAMPLES ? referee.isDecided : meter.isSpent || referee.isOver) break;
    const trial = cases[scatter(start + i, cases.length)]!;
    if (meter.takePause()) yield;
    referee.test(trial, meter);
  }
  return false;
}

export function* runEveryInput(referee: Referee, { domain, subject }: Secret): Work<boolean> {
  if (!domain) return false;
  const meter = new Meter("enumeration", subject.scale);
  let isComplete = true;
  for (const input of everyInput(domain)) {
    if (meter.isSpent || referee.isOver) return false;
    if (meter.takePause()) yield;
    const run = subject.run(input, { meter });
    const answer = answerOf(run.behaviour);
    if (answer) referee.test({ input, answer }, meter);
    isComplete &&= run.isRepeatable && (answer !== undefined || run.behaviour.kind === "assumptionFailed");
  }
  return isComplete;
}

export function* runThresholds(referee: Referee, { subject, rows }: Secret): Work<boolean> {
  const meter = new Meter("thresholds", subject.scale);
  const bases = [...rows, ...referee.discoveries].map(({ input }) => input).toReversed();
  for (const input of inputsAtThresholds(referee.player, bases, meter)) {
    if (referee.isOver) break;
    if (meter.takePause()) yield;
    const trial = ask(subject, input, meter, MAX_MUTANT_STEPS * subject.scale);
    if (trial) referee.test(trial, meter);
  }
  return false;
}

/** Mutates inputs toward the player's own constants and branches, which the study of the secret could not know. */
export function* runMutants(referee: Referee, secret: Secret): Work<boolean> {
  const { subject } = secret;
  const meter = new Meter("mutation", subject.scale);
  const constants = bothConstants(constantsOf(referee.player.entry.program), secret.constants);
  const generator = new InputGenerator(subject.entry.shapes, constants, MUTATION_SEED);
  for (const { input } of secret.cases) generator.learn(input, false);
  for (const input of [...secret.parents, ...referee.discoveries.map(({ input }) => input)])
    generator.learn(input, true);
  for (const input of generator.inputs(meter)) {
    if (referee.isOver) break;
    if (meter.takePause()) yield;
    const trial = ask(subject, input, meter, MAX_MUTANT_STEPS * subject.scale);
    if (!trial) continue;
    const known = referee.discoveries.length;
    referee.test(trial, meter);
    generator.learn(input, referee.discoveries.length > known);
  }
  return false;
}

/** Follows both programs' branches, and on each pair of paths asks the solver whether the results can differ. */
export function* runPaths(referee: Referee, secret: Secret): Work<boolean> {
  // Its only pause is here: explorations may be interleaved, and there is memory for one set of terms.
  yield;
  if (referee.isOver) return false;
  const { shapes } = secret.subject.entry;
  const meter = new Meter("paths", secret.subject.scale);
  const search = new PathSearch(shapes, meter);
  const seeds = [...secret.rows, ...referee.discoveries].map(({ input }) => input);
  const small = seeds.filter((input) => sizeOf(input) <= MAX_PATH_SEED_SIZE);
  const latestFirst = (small.length > 0 ? small : seeds).toReversed();
  for (const input of latestFirst.slice(0, MAX_PATH_SEEDS)) search.suggest(input);
  for (const input of search.inputs()) {
    followPaths(input, search, referee, meter);
    if (referee.isOver) return false;
  }
  // Whether the inner arrays of a jagged one are null is no part of any path.
  return !shapes.some(isNested) && search.tree.isComplete;
}

function followPaths(input: Input, search: PathSearch, referee: Referee, meter: Meter): void {
  const { variables } = search;
  const secretRun = referee.secret.run(input, { meter, variables });
  const steps: Step[] = stepsOf("secret", secretRun.path);
  const answer = answerOf(secretRun.behaviour);
  // A symbolic run gets few steps, so a concrete one may finish where it did not.
  const next =
    secretRun.behaviour.kind === "exhausted" ? ask(referee.secret, input, meter) : answer && { input, answer };
  const hasPassed = next && referee.test(next, meter).status === "Success";
  if (!answer || !hasPassed) {
    search.record(input, steps, answer ? "unknown" : pathEnd(secretRun));
    return;
  }
  const playerRun = referee.player.run(input, { meter, variables });
  const difference = new Difference(search.terms);
  if (answer.kind === "returned" && playerRun.behaviour.kind === "returned") {
    difference.compare(answer.result, playerRun.behaviour.result);
  }
  const known = new Set(steps.map(({ condition }) => condition));
  for (const step of [...stepsOf("player", playerRun.path), ...difference.steps]) {
    if (known.size < known.add(step.condition).size) steps.push(step);
  }
  const isWhole = pathEnd(secretRun) === "valid" && pathEnd(playerRun) === "valid";
  const leaf = search.record(input, steps, isWhole ? "valid" : "unknown");
  if (!leaf || difference.condition === search.terms.bool(false)) return;
  const found = search.solve(stepsTo(leaf), difference.condition, input);
  if (found !== "none") leaf.state = "stuck";
  const suspects =
    typeof found === "string" ? search.guessPastPins("results", steps, difference.condition, input) : [found];
  for (const suspect of suspects) {
    const valid = ask(referee.secret, suspect, meter);
    if (valid) referee.test(valid, meter);
  }
}
