import {
  type Engine,
  LANGUAGES,
  type Language,
  type Progress,
  type Source,
  type Verdict,
} from "../../engine/verdict.ts";
import { MAX_CHECK_SLICES } from "../limits.ts";
import {
  DesignError,
  type Fault,
  LANGUAGE_LABELS,
  type LevelDesign,
  type Listing,
  nameLevel,
  type UniverseDesign,
} from "./design.ts";

/** The starters that the designer did not write. A level is missing if its starter could not be translated. */
export type DerivedStarters = Map<LevelDesign, Source>;

/** Yields between slices of work, with the number of levels checked so far. */
type Checking<Result> = Generator<number, Result, void>;

const FAULTS_REPORTED = 10;

const isLost = (state: Progress | Verdict) =>
  state.kind === "TestCases" && state.testCases.some(({ status }) => status === "Failure");

function faultOf(verdict: Verdict, listing: Listing, what: string): Fault | undefined {
  const { line } = listing;
  switch (verdict.kind) {
    case "CompilationError": {
      const error = verdict.errors[0]!;
      const message = `The ${what} does not compile. ${error.errorNumber}: ${error.errorText}`;
      return { line: line + Math.max(error.line, 1) - 1, message };
    }
    case "BadPuzzle":
      return { line, message: `The ${what} is not a usable puzzle. ${verdict.description}` };
    case "BadDependency":
      return { line, message: `The ${what} may not use ${verdict.referencedTypes.join(", ")}.` };
    case "BadCodingDuel":
      return { line, message: `The ${what} does not match the secret's signature. ${verdict.errors.join(" ")}` };
    case "InternalError":
      return { line, message: `The engine failed on the ${what}. ${verdict.exception}` };
    case "TestCases":
      return verdict.hasWon ? { line, message: `The ${what} already wins.` } : undefined;
  }
}

class Checker {
  readonly derived: DerivedStarters = new Map();
  readonly #engine: Engine;
  #slices = 0;
  #levelsChecked = 0;

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  *level(level: LevelDesign): Checking<Fault | undefined> {
    const fault = yield* this.#starters(level);
    this.#levelsChecked++;
    return fault;
  }

  get exhausted(): boolean {
    return this.#slices > MAX_CHECK_SLICES;
  }

  #compile(listing: Listing, what: string): Fault | undefined {
    const refusal = this.#engine.check(listing);
    return refusal ? faultOf(refusal, listing, what) : undefined;
  }

  *#starters(level: LevelDesign): Checking<Fault | undefined> {
    for (const starter of level.starters) {
      const fault = yield* this.#starter(starter, level.secret);
      if (fault) return fault;
    }
    const missing = LANGUAGES.find((language) => level.starters.every((starter) => starter.language !== language));
    if (missing) yield* this.#derive(level, missing);
    return undefined;
  }

  *#derive(level: LevelDesign, language: Language): Checking<void> {
    const written = level.starters[0]!;
    const translation = this.#engine.translate(written, language);
    if (translation.kind !== "Translated") return;
    const fault = yield* this.#starter({ ...written, ...translation.program }, level.secret);
    if (!fault) this.derived.set(level, translation.program);
  }

  /** One failure shows that both compile, the signatures match, a valid input exists and the starter loses. */
  *#starter(starter: Listing, secret: Listing): Checking<Fault | undefined> {
    if (this.#engine.losesAtOnce(starter, secret)) return undefined;
    const what = `${LANGUAGE_LABELS[starter.language]} starter`;
    const refused = this.#compile(secret, "secret") ?? this.#compile(starter, what);
    if (refused) return refused;
    this.#slices++;
    const duel = this.#engine.explore(starter, secret);
    while (!this.exhausted) {
      const { done, value } = duel.next();
      if (isLost(value)) return undefined;
      // Both have compiled, so a bad puzzle now is a secret that no input satisfies.
      if (done) return value.kind === "BadPuzzle" ? faultOf(value, secret, "secret") : faultOf(value, starter, what);
      if (value.kind !== "TestCases") continue;
      this.#slices++;
      yield this.#levelsChecked;
    }
    const message = "The levels up to this one take too much work to check. Give them starters that plainly lose.";
    return { line: starter.line, message };
  }
}

/** Throws a DesignError that lists the first faulty levels. */
export function* checkUniverse(engine: Engine, design: UniverseDesign): Checking<DerivedStarters> {
  const checker = new Checker(engine);
  const faults: Fault[] = [];
  const places = design.worlds.flatMap(({ levels }, world) =>
    levels.map((level, position) => ({ level, world, position })),
  );
  for (const [index, { level, world, position }] of places.entries()) {
    const fault = yield* checker.level(level);
    if (fault) faults.push({ ...fault, ...nameLevel(world, position, level.description) });
    if (faults.length === FAULTS_REPORTED || (fault && checker.exhausted)) break;
    yield index + 1;
  }
  if (faults.length > 0) throw new DesignError(faults);
  return checker.derived;
}
