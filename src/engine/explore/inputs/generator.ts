import { MAX_INPUT_SIZE, type Meter } from "../limits.ts";
import type { Constants } from "./constants.ts";
import { Random } from "./random.ts";
import { type Input, isList, keyOf, type Shape, sameShape, sizeOf } from "./shapes.ts";
import { sourceFor, type ValueSource } from "./sources.ts";

const MAX_PROBED_INPUTS = 3;
const MAX_PROBES = 900;
const MAX_TRIES_WITHOUT_VALID = MAX_PROBES + 500;
const STEPS_PER_INPUT = 300;
const STEPS_PER_VALUE = 20;

/** Makes concrete inputs: boundary values, then random ones and mutations of those worth keeping. */
export class InputGenerator {
  readonly #shapes: readonly Shape[];
  readonly #random: Random;
  readonly #sources: ValueSource[];
  readonly #parents: Input[] = [];
  readonly #seen = new Set<string>();
  #triesSinceValid = 0;

  constructor(shapes: readonly Shape[], constants: Constants, seed: number) {
    this.#shapes = shapes;
    this.#random = new Random(seed);
    this.#sources = shapes.map((shape) => sourceFor(shape, constants, this.#random));
  }

  /** Notes a valid input. One that reached something new becomes a parent of later ones. */
  learn(valid: Input, isParent: boolean): void {
    for (const [i, source] of this.#sources.entries()) source.learn(valid[i]!);
    this.#triesSinceValid = 0;
    if (isParent) this.#parents.push(valid);
  }

  /** True the first time only. */
  isNew(input: Input): boolean {
    const before = this.#seen.size;
    return this.#seen.add(keyOf(input)).size > before;
  }

  /** Ends when the meter is spent, or when valid inputs have stopped turning up. */
  *inputs(meter: Meter): Generator<Input> {
    if (this.#shapes.length === 0) return;
    for (const input of this.#candidates()) {
      const size = sizeOf(input);
      meter.charge(STEPS_PER_INPUT + STEPS_PER_VALUE * size);
      if (meter.isSpent || this.#triesSinceValid++ > MAX_TRIES_WITHOUT_VALID) return;
      if (size <= MAX_INPUT_SIZE && this.isNew(input)) yield input;
    }
  }

  *#candidates(): Generator<Input> {
    const random = this.#random;
    const step = Math.max(1, Math.floor(this.#parents.length / MAX_PROBED_INPUTS));
    const bases = this.#parents.filter((_, i) => i % step === 0).slice(0, MAX_PROBED_INPUTS);
    for (const base of bases) {
      for (const [i, source] of this.#sources.entries()) {
        const probes = source.probes(base[i]!);
        const share = MAX_PROBES / (bases.length * base.length * probes.length);
        for (const probe of probes) if (random.chance(share)) yield base.with(i, probe);
      }
    }
    for (;;) yield this.#parents.length > 0 && random.chance(0.5) ? this.#mutant() : this.fresh();
  }

  /** A random input. Parameters of one type often share a style, so that their values meet. */
  fresh(): Input {
    const styles = this.#sources.map((source) => source.style());
    const isShared = this.#random.chance(0.3);
    return this.#shapes.map((shape, i) => {
      const model = isShared ? this.#shapes.findIndex((other) => sameShape(other, shape)) : i;
      return styles[model]!();
    });
  }

  #mutant(): Input {
    const random = this.#random;
    let input = random.pick(this.#parents);
    do {
      const target = random.below(input.length);
      const borrowed = random.chance(0.15) ? this.#borrow(input, target) : undefined;
      input = input.with(target, borrowed ?? this.#sources[target]!.mutate(input[target]!));
    } while (random.chance(0.45));
    return input;
  }

  /** A value for one parameter taken from another: the whole of it, an element, or its length. */
  #borrow(input: Input, target: number): Input[number] | undefined {
    const from = this.#random.below(input.length);
    const [wanted, offered, datum] = [this.#shapes[target]!, this.#shapes[from]!, input[from]!];
    if (sameShape(wanted, offered)) return datum;
    if (offered.kind === "scalar" || !isList(datum)) return undefined;
    if (sameShape(wanted, offered.element) && this.#random.chance(0.6)) return this.#random.pick(datum);
    return wanted.kind === "scalar" && wanted.name === "i32" ? datum.length - this.#random.below(2) : undefined;
  }
}
