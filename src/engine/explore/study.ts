import { type Constants, constantsOf } from "./inputs/constants.ts";
import { InputGenerator } from "./inputs/generator.ts";
import { type Input, simplest, sizeOf } from "./inputs/shapes.ts";
import { costOf, shrink } from "./inputs/shrink.ts";
import { Meter, type Work } from "./limits.ts";
import { type Feature, featuresOf, Novelty, Saturation } from "./search/coverage.ts";
import { type Choices, everyInput, smallDomain } from "./search/domain.ts";
import { Hints, isHintFeature } from "./search/hints.ts";
import { type PathEnd, PathSearch, stepsOf } from "./search/paths.ts";
import { inputsAtThresholds } from "./search/thresholds.ts";
import { variedInputs } from "./search/variety.ts";
import { answerOf, type Case, type Run, type Subject } from "./subject.ts";
import { type Exhibit, Showcase } from "./table/showcase.ts";

const SEED = 1;
const MAX_CASES = 2500;
/** The values that a study keeps; each takes about 50 bytes. */
const MAX_WEIGHT = 80_000;
const WEIGHT_PER_CASE = 6;
/** The concolic stage may use this share of both. */
const PATH_SHARE = 0.2;
/** Once this many runs have overrun, each gets only a share of what is left, so slow inputs cannot crowd out the rest. */
const FULL_OVERRUNS = 2;
const RUN_SHARE = 0.02;
const MIN_RUN_STEPS = 20_000;
const FEW_CASES = 40;
const MAX_UNSHRUNK_SIZE = 12;

/** What exploring one program by itself shows. It depends on nothing but the program, so a secret's can be kept. */
export interface Study {
  subject: Subject;
  constants: Constants;
  /** Valid inputs, with the program's answers. */
  cases: Case[];
  /** Those that each reached something new. */
  parents: Input[];
  /** Inputs that its empty `if` statements ask for. */
  hinted: Case[];
  /** With `hinted`, these cover its branches and each distinct exception. */
  covering: Case[];
  /** An input on which it ran out of budget, or met something unsupported. */
  unfinished: Input | null;
  domain: Choices<Input> | null;
  weight: number;
}

export function pathEnd({ behaviour, isPathComplete, isRepeatable }: Run): PathEnd {
  if (!isPathComplete || !isRepeatable) return "unknown";
  if (behaviour.kind === "assumptionFailed") return "invalid";
  return answerOf(behaviour) ? "valid" : "unknown";
}

export function study(subject: Subject): Work<Study> {
  return new Student(subject).finish();
}

class Student {
  readonly #subject: Subject;
  readonly #study: Study;
  readonly #generator: InputGenerator;
  readonly #showcase: Showcase;
  readonly #hints: Hints;
  readonly #novelty = new Novelty();
  #overruns = 0;

  constructor(subject: Subject) {
    const constants = constantsOf(subject.entry.program);
    this.#subject = subject;
    this.#study = {
      subject,
      constants,
      cases: [],
      parents: [],
      hinted: [],
      covering: [],
      unfinished: null,
      domain: null,
      weight: 0,
    };
    this.#generator = new InputGenerator(subject.entry.shapes, constants, SEED);
    this.#hints = new Hints(subject);
    this.#showcase = new Showcase(subject.entry.shapes);
  }

  *finish(): Work<Study> {
    this.#explorePaths();
    this.#crossThresholds();
    yield* this.#sample();
    this.#chooseRows();
    return this.#study;
  }

  #hasRoom(share = 1): boolean {
    return this.#study.cases.length < MAX_CASES * share && this.#study.weight < MAX_WEIGHT * share;
  }

  #explorePaths(): void {
    const subject = this.#subject;
    const { shapes } = subject.entry;
    const meter = new Meter("studyPaths", subject.scale);
    const search = new PathSearch(shapes, meter);
    search.suggest(shapes.map(simplest));
    const saturation = new Saturation(subject.machine.coverage);
    for (const input of search.inputs()) {
      if (saturation.isReached || !this.#hasRoom(PATH_SHARE)) break;
      const run = subject.run(input, { meter, variables: search.variables });
      search.record(input, stepsOf("", run.path), pathEnd(run));
      const hints = this.#hints.follow(search, input, run);
      saturation.note(run.behaviour, hints);
      const isNew = this.#generator.isNew(input) || hints.length > 0;
      // Answers are kept, so they come from a concrete run, which holds on to no terms.
      if (run.behaviour.kind !== "assumptionFailed" && isNew) this.#sampleOne(input, meter, hints);
    }
    this.#study.domain = smallDomain(shapes, search);
    if (this.#study.domain || this.#study.cases.length >= FEW_CASES) return;
    for (const input of variedInputs(shapes, search, meter)) {
      if (this.#generator.isNew(input)) this.#sampleOne(input, meter);
    }
  }

  #crossThresholds(): void {
    const subject = this.#subject;
    const meter = new Meter("thresholds", subject.scale);
    const bases = [...this.#study.parents.toReversed(), subject.entry.shapes.map(simplest)];
    for (const input of inputsAtThresholds(subject, bases, meter)) {
      if (this.#generator.isNew(input)) this.#sampleOne(input, meter);
    }
  }

  *#sample(): Work<void> {
    const meter = new Meter("studySamples", this.#subject.scale);
    const { domain } = this.#study;
    const generator = this.#generator;
    const isTiny = domain !== null && domain.count <= MAX_CASES;
    const inputs = isTiny ? [...everyInput(domain)].filter((input) => generator.isNew(input)) : generator.inputs(meter);
    for (const input of inputs) {
      if (meter.isSpent || !this.#hasRoom()) return;
      if (meter.takePause()) yield;
      this.#sampleOne(input, meter);
    }
  }

  #sampleOne(input: Input, meter: Meter, hints: readonly Feature[] = []): void {
    const hasFullBudget = this.#overruns < FULL_OVERRUNS;
    const maxSteps = hasFullBudget ? Infinity : Math.max(MIN_RUN_STEPS, Math.floor(meter.left * RUN_SHARE));
    const { behaviour, size, steps } = this.#subject.run(input, { meter, maxSteps });
    if (behaviour.kind === "assumptionFailed") return;
    const answer = answerOf(behaviour);
    if (!answer) {
      if (behaviour.kind === "exhausted") this.#overruns++;
      if (!hasFullBudget) return;
      this.#study.unfinished = this.#simpler(this.#study.unfinished, input);
      // These few runs are free, or one endless loop would end the stage.
      if (behaviour.kind === "exhausted") meter.charge(-steps);
      return;
    }
    const { coverage } = this.#subject.machine;
    const isParent = this.#novelty.add(coverage);
    this.#generator.learn(input, isParent);
    this.#showcase.offer({
      input,
      answer,
      features: [...featuresOf(coverage, behaviour), ...this.#hints.taken(), ...hints],
    });
    this.#study.cases.push({ input, answer });
    this.#study.weight += WEIGHT_PER_CASE + size;
    if (isParent) this.#study.parents.push(input);
  }

  #simpler(known: Input | null, input: Input): Input {
    const { shapes } = this.#subject.entry;
    return known && costOf(shapes, known) <= costOf(shapes, input) ? known : input;
  }

  #chooseRows(): void {
    const hinted = this.#showcase.covering(isHintFeature);
    const meter = new Meter("shrinking", this.#subject.scale);
    const covering = this.#showcase.covering((feature) => !this.#hints.owns(feature), hinted);
    this.#study.hinted = hinted;
    this.#study.covering = covering.map((exhibit) => this.#tidy(exhibit, meter));
  }

  #tidy(exhibit: Exhibit, meter: Meter): Case {
    if (sizeOf(exhibit.input) <= MAX_UNSHRUNK_SIZE) return exhibit;
    const subject = this.#subject;
    return shrink<Case>(subject.entry.shapes, exhibit, meter, (input) => {
      const { behaviour } = subject.run(input, { meter });
      const answer = answerOf(behaviour);
      const shown = new Set(featuresOf(subject.machine.coverage, behaviour));
      return answer && exhibit.features.every((feature) => shown.has(feature)) ? { input, answer } : null;
    });
  }
}
