import { Machine } from "../run/machine.ts";
import type { Budget, Ending, Outcome, RunOptions, StackEntry } from "../run/outcome.ts";
import { peekText } from "../run/text.ts";
import type { Value } from "../run/values.ts";
import type { Terms } from "../solver/terms.ts";
import type { Language } from "../verdict.ts";
import type { Entry } from "./entry.ts";
import { argumentFrom } from "./inputs/arguments.ts";
import { type Input, sizeOf } from "./inputs/shapes.ts";
import type { Variables } from "./inputs/variables.ts";
import type { Meter } from "./limits.ts";
import { listOf, NOTHING, type Result, ResultReader, sameResult } from "./results.ts";

const STEPS_PER_RUN = 150;
/** Any other ending than a return unwinds the host's stack, which is slow. */
const STEPS_PER_UNWINDING = 600;
/** Filling the memory or the stack takes few steps but much time. */
const STEPS_PER_OVERFLOW = 3_000_000;
const STEPS_PER_VALUE = 12;
const STEPS_PER_TERM = 150;
const STEPS_PER_LOOKUP = 25;
/** Apart from its terms, a symbolic step costs about this many concrete ones. */
const SYMBOLIC_SLOWDOWN = 4;
const MAX_SYMBOLIC_STEPS = 200_000;
const MAX_DECISIONS = 600;
const MAX_TERMS_PER_RUN = 10_000;

const workOn = (terms: Terms): number => STEPS_PER_TERM * terms.size + STEPS_PER_LOOKUP * terms.lookups;

/** An exception by its full .NET name. One of Java's may stand for others too, in a duel against C#. */
export interface ExceptionKind {
  name: string;
  alternatives: readonly string[];
  language: Language;
}

/** All that a player may learn from one run of a secret. */
export type Answer = { kind: "returned"; result: Result } | { kind: "threw"; exception: ExceptionKind };

export type Behaviour =
  | Extract<Answer, { kind: "returned" }>
  | { kind: "threw"; exception: ExceptionKind; className: string; message: string | null; stack: StackEntry[] }
  | Exclude<Ending, { kind: Answer["kind"] }>;

export interface Run extends Omit<Outcome, "ending"> {
  behaviour: Behaviour;
  /** How many values its input and result hold. */
  size: number;
}

/** A valid input, with what the secret does on it. */
export interface Case {
  input: Input;
  answer: Answer;
}

export function answerOf(behaviour: Behaviour): Answer | undefined {
  if (behaviour.kind === "threw") return { kind: "threw", exception: behaviour.exception };
  return behaviour.kind === "returned" ? behaviour : undefined;
}

function sameKind(a: ExceptionKind, b: ExceptionKind): boolean {
  if (a.name === b.name) return true;
  return a.language !== b.language && (a.alternatives.includes(b.name) || b.alternatives.includes(a.name));
}

export function agrees(answer: Answer, behaviour: Behaviour): boolean {
  if (answer.kind === "threw") return behaviour.kind === "threw" && sameKind(answer.exception, behaviour.exception);
  return behaviour.kind === "returned" && sameResult(answer.result, behaviour.result);
}

export interface RunRequest {
  meter?: Meter;
  /** Lowers the limit on a concrete run's steps. */
  maxSteps?: number;
  /** Makes the run symbolic. */
  variables?: Variables;
  keepOutput?: boolean;
}

/** A program under test: it takes plain inputs and gives plain behaviour. */
export class Subject {
  readonly entry: Entry;
  readonly machine: Machine;
  readonly scale: number;
  readonly #budget: Budget;

  constructor(entry: Entry, budget: Budget, scale: number) {
    this.entry = entry;
    this.machine = new Machine(entry.program);
    this.scale = scale;
    this.#budget = { ...budget, steps: budget.steps * scale };
  }

  run(input: Input, { meter, maxSteps = Infinity, variables, keepOutput }: RunRequest): Run {
    const { method, shapes } = this.entry;
    const termWorkBefore = variables ? workOn(variables.terms) : 0;
    const args = shapes.map((shape, i) =>
      argumentFrom(shape, method.parameters[i]!.type, input[i]!, variables && { variables, place: `${i}` }),
    );
    const options: RunOptions = {
      budget: { ...this.#budget, steps: Math.min(this.#budget.steps, variables ? MAX_SYMBOLIC_STEPS : maxSteps) },
      symbolic: variables && {
        terms: variables.terms,
        maxDecisions: MAX_DECISIONS,
        maxTerms: MAX_TERMS_PER_RUN,
      },
      keepOutput,
    };
    const { ending, steps, path, isPathComplete, isRepeatable, output, floatSigns } = this.machine.run(
      method,
      args,
      options,
    );
    const reader = new ResultReader();
    const behaviour = this.#behaviourOf(ending, args, reader);
    const size = sizeOf(input) + (reader.isTooLarge ? 0 : reader.size);
    meter?.charge(STEPS_PER_RUN + STEPS_PER_VALUE * size + this.machine.coverage.length);
    meter?.charge(variables ? SYMBOLIC_SLOWDOWN * steps + workOn(variables.terms) - termWorkBefore : steps);
    if (ending.kind !== "returned") meter?.charge(STEPS_PER_UNWINDING);
    if (behaviour.kind === "exhausted" && behaviour.resource !== "steps") meter?.charge(STEPS_PER_OVERFLOW);
    return { behaviour, size, steps, path, isPathComplete, isRepeatable, output, floatSigns };
  }

  #behaviourOf(ending: Ending, args: Value[], reader: ResultReader): Behaviour {
    if (ending.kind === "returned") {
      const result = this.#resultOf(ending.value, args, reader);
      return reader.isTooLarge ? { kind: "exhausted", resource: "bytes" } : { kind: "returned", result };
    }
    if (ending.kind !== "threw") return ending;
    const { library } = this.entry.program;
    const { definition } = ending.exception.type;
    const message = library.exceptionMessage(ending.exception);
    return {
      kind: "threw",
      exception: {
        name: library.exceptionKind(definition),
        alternatives: library.otherExceptionKinds?.(definition) ?? [],
        language: library.language,
      },
      className: definition.fullName,
      message: message === null ? null : peekText(message),
      stack: ending.stack,
    };
  }

  /** What a void method does is what it leaves in its array parameters. */
  #resultOf(value: Value, args: Value[], reader: ResultReader): Result {
    const { returnType, parameters } = this.entry.method;
    if (returnType.kind !== "void") return reader.read(value, returnType);
    const arrays = parameters.flatMap(({ type }, i) => (type.kind === "array" ? reader.read(args[i]!, type) : []));
    return arrays.length > 1 ? listOf(arrays) : (arrays[0] ?? NOTHING);
  }
}
