import { isFloatName, type PrimitiveName } from "../../ir/types.ts";
import type { Concrete } from "../../run/values.ts";
import { MAX_INPUT_LENGTH } from "../limits.ts";
import { type Constants, valuesFrom } from "./constants.ts";
import type { Random } from "./random.ts";
import { edgeValues, offset, scalarFrom } from "./scalars.ts";
import { type Datum, isList, type SequenceShape, type Shape } from "./shapes.ts";

/**
 * Makes values for one place in a signature, such as the elements of the second parameter. It learns from valid
 * inputs what the secret's assumptions allow there, so that most of what it makes is valid too.
 */
export interface ValueSource {
  learn(valid: Datum): void;
  /** A way of drawing values. Those drawn one way resemble each other, as the elements of real arrays do. */
  style(): () => Datum;
  mutate(datum: Datum): Datum;
  /** `datum` with one part set to each boundary value and constant in turn. */
  probes(datum: Datum): Datum[];
}

export function sourceFor(shape: Shape, constants: Constants, random: Random): ValueSource {
  if (shape.kind === "scalar") return new ScalarSource(shape.name, constants, random);
  return new SequenceSource(shape, constants, random);
}

/** The least and greatest of the numbers seen. */
class Extent {
  min = Infinity;
  max = -Infinity;

  include(value: number): void {
    if (!Number.isFinite(value)) return;
    this.min = Math.min(this.min, value);
    this.max = Math.max(this.max, value);
  }

  /** A window of numbers, cut to the extent or, if it lies outside, moved to its nearer end. */
  fit([low, high]: Window): Window {
    if (this.min > this.max) return [low, high];
    if (high < this.min) return [this.min, Math.min(this.max, this.min + high - low)];
    if (low > this.max) return [Math.max(this.min, this.max - high + low), this.max];
    return [Math.max(low, this.min), Math.min(high, this.max)];
  }
}

type Window = readonly [low: number, high: number];

const NUMBER_WINDOWS: Window[] = [
  [0, 3],
  [-3, 3],
  [0, 9],
  [1, 20],
  [-20, 20],
  [0, 100],
  [-128, 300],
  [0, 10_000],
];
const CHAR_WINDOWS: Window[] = [
  [0x61, 0x63],
  [0x61, 0x7a],
  [0x61, 0x7a],
  [0x41, 0x7a],
  [0x30, 0x39],
  [0x20, 0x7e],
];
const LENGTH_WINDOWS: Window[] = [
  [0, 3],
  [1, 4],
  [2, 6],
  [2, 6],
  [3, 8],
  [4, 12],
  [4, 12],
  [8, 24],
];
const LONG_WINDOWS: Window[] = [
  [20, 70],
  [20, 70],
  [20, 70],
  [60, 140],
  [250, 300],
];
const PROBED_LENGTHS = [0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 16, 33, 65, 101, 257];

class ScalarSource implements ValueSource {
  readonly #name: PrimitiveName;
  readonly #random: Random;
  readonly #notable: Concrete[];
  readonly #ownConstants: ReadonlySet<Concrete>;
  readonly #unseen: Set<Concrete>;
  /** Notable values that have been part of a valid input. Constants appear more than once, to be drawn more. */
  readonly #allowed: Concrete[] = [];
  readonly #extent = new Extent();

  constructor(name: PrimitiveName, constants: Constants, random: Random) {
    this.#name = name;
    this.#random = random;
    this.#ownConstants = new Set(valuesFrom(constants, name));
    this.#unseen = new Set([...edgeValues(name), ...this.#ownConstants]);
    this.#notable = [...this.#unseen];
  }

  learn(valid: Datum): void {
    const value = valid as Concrete;
    this.#extent.include(Number(value));
    if (!this.#unseen.delete(value)) return;
    const isSeparator = this.#name === "char" && !/\w/.test(String.fromCharCode(Number(value)));
    const weight = !this.#ownConstants.has(value) ? 1 : isSeparator ? 6 : 2;
    for (let i = 0; i < weight; i++) this.#allowed.push(value);
  }

  style(): () => Datum {
    const random = this.#random;
    if (this.#name === "bool") return () => random.chance(0.5);
    const plain = this.#plainStyle();
    const notableShare = random.pick([0, 0, 0, 0.2, 0.4, 1]);
    const draw = () => (random.chance(notableShare) ? this.#drawNotable() : plain());
    if (random.chance(0.65)) return draw;
    const palette = Array.from({ length: random.between(1, 4) }, draw);
    return () => random.pick(palette);
  }

  #drawNotable(): Concrete {
    return this.#random.pick(this.#allowed.length > 0 && this.#random.chance(0.97) ? this.#allowed : this.#notable);
  }

  #plainStyle(): () => Concrete {
    const random = this.#random;
    const name = this.#name;
    const reach = 2 ** random.between(4, name === "i64" || name === "u64" ? 64 : 32);
    const usual = name === "char" ? CHAR_WINDOWS : [...NUMBER_WINDOWS, [-reach, reach] as const, [0, reach] as const];
    const window = random.pick(usual);
    const [low, high] = random.chance(0.97) ? this.#extent.fit(window) : window;
    if (isFloatName(name)) {
      const parts = random.pick([1, 2, 4, 10, 100, 2 ** 30]);
      return () => scalarFrom(name, Math.round((low + random.fraction() * (high - low)) * parts) / parts);
    }
    if (high - low < 2 ** 32) return () => scalarFrom(name, random.between(low, high));
    return () => offset(name, scalarFrom(name, random.between(low, high)), random.below(2 ** 32));
  }

  mutate(datum: Datum): Datum {
    const random = this.#random;
    const value = datum as Concrete;
    if (typeof value === "boolean") return !value;
    if (random.chance(0.5)) return random.chance(0.5) ? this.#drawNotable() : this.style()();
    if (this.#name === "char" || random.chance(0.6))
      return offset(this.#name, value, random.pick([-2, -1, -1, 1, 1, 2]));
    return scalarFrom(this.#name, Number(value) * random.pick([-1, 2, 3, 10, 0.5]));
  }

  probes(): Datum[] {
    return this.#notable;
  }
}

class SequenceSource implements ValueSource {
  readonly #shape: SequenceShape;
  readonly #random: Random;
  readonly #element: ValueSource;
  readonly #lengths = new Extent();
  readonly #notableLengths: number[];
  readonly #words: readonly (readonly Datum[])[];

  constructor(shape: SequenceShape, constants: Constants, random: Random) {
    this.#shape = shape;
    this.#random = random;
    this.#element = sourceFor(shape.element, constants, random);
    this.#words = shape.element.kind === "scalar" && shape.element.name === "char" ? constants.strings : [];
    const lengths = valuesFrom(constants, "i32").map(Number);
    const fitting = lengths.filter((length) => length >= 0 && length < MAX_INPUT_LENGTH);
    this.#notableLengths = [...new Set([...PROBED_LENGTHS, ...fitting.slice(0, 24)])];
  }

  learn(valid: Datum): void {
    if (!isList(valid)) return;
    this.#lengths.include(valid.length);
    for (const item of valid) this.#element.learn(item);
  }

  style(): () => Datum {
    const random = this.#random;
    const item = this.#element.style();
    const isFlat = this.#shape.element.kind === "scalar";
    const window = random.pick(isFlat && random.chance(0.06) ? LONG_WINDOWS : LENGTH_WINDOWS.slice(0, isFlat ? 8 : 5));
    const [low, high] = this.#lengths.fit(window);
    // Rows of one length make the matrices that puzzles on jagged arrays tend to assume.
    const sharedLength = random.chance(0.5) ? random.between(low, high) : undefined;
    const order = isFlat && random.chance(0.12) ? random.pick([1, 1, -1]) : 0;
    return () => {
      if (random.chance(0.005)) return null;
      const items = Array.from({ length: sharedLength ?? random.between(low, high) }, item);
      return order === 0 ? items : items.sort((a, b) => order * (Number(a) - Number(b)));
    };
  }

  mutate(datum: Datum): Datum {
    const random = this.#random;
    if (!isList(datum) || datum.length === 0) return this.style()();
    const at = random.below(datum.length);
    const end = random.between(at + 1, datum.length);
    const edits: (() => Datum)[] = [
      () => datum.with(at, this.#element.mutate(datum[at]!)),
      () => datum.with(at, this.#element.mutate(datum[at]!)),
      () => datum.with(at, random.pick(datum)),
      () => datum.with(at, datum[end - 1]!).with(end - 1, datum[at]!),
      () => datum.toSpliced(random.below(datum.length + 1), 0, this.#element.mutate(datum[at]!)),
      () => datum.toSpliced(end, 0, random.pick(datum)).toSpliced(at, 0, random.pick(datum)),
      () => datum.toSpliced(at, 1),
      () => datum.toSpliced(at, end - at),
      () => datum.toSpliced(random.pick([end, datum.length]), 0, ...datum.slice(at, end)),
      () => [...datum.slice(0, end), ...datum.slice(0, end - random.below(2)).reverse()],
      () => datum.toSpliced(random.pick([0, at, datum.length]), 0, ...(random.pick(this.#words) ?? [datum[at]!])),
    ];
    const edited = random.pick(edits)();
    return isList(edited) ? edited.slice(0, MAX_INPUT_LENGTH) : edited;
  }

  probes(datum: Datum): Datum[] {
    const items = isList(datum) && datum.length > 0 ? datum : [this.#element.style()()];
    const resized = this.#notableLengths.map((length) => Array.from({ length }, (_, i) => items[i % items.length]!));
    const replaced = this.#element
      .probes(items[0]!)
      .flatMap((item, i) => [items.with(i % 2 === 0 ? 0 : -1, item), items.map(() => item)]);
    return [null, ...this.#words, ...resized, ...replaced];
  }
}
