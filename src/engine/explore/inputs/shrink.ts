import { isFloatName, type PrimitiveName } from "../../ir/types.ts";
import type { Concrete } from "../../run/values.ts";
import type { Meter } from "../limits.ts";
import { scalarCost, scalarFrom } from "./scalars.ts";
import { codesOf, type Datum, type Input, isList, keyOf, type Shape } from "./shapes.ts";

const COST_OF_AN_ELEMENT = 6;
const MAX_TRIES = 1000;
const PLAIN_CHARS = codesOf("abc A0");

function datumCost(shape: Shape, datum: Datum): number {
  if (shape.kind === "scalar") return scalarCost(shape.name, datum as Concrete);
  if (!isList(datum)) return 1;
  return datum.reduce<number>((cost, item) => cost + COST_OF_AN_ELEMENT + datumCost(shape.element, item), 0);
}

/** How hard an input is to read. */
export function costOf(shapes: readonly Shape[], input: Input): number {
  return shapes.reduce((cost, shape, i) => cost + datumCost(shape, input[i]!), 0);
}

function* smallerScalars(name: PrimitiveName, value: Concrete): Generator<Concrete> {
  if (typeof value === "boolean") return yield false;
  if (name === "char") return yield* [...PLAIN_CHARS, Number(value) - 1];
  for (const small of [0, 1, -1, 2, -value]) yield scalarFrom(name, small);
  if (!Number.isFinite(Number(value))) return;
  const whole = typeof value === "bigint" ? value : BigInt(Math.trunc(value));
  if (isFloatName(name)) {
    for (const parts of [1, 2, 10, 100]) yield scalarFrom(name, Math.round(Number(value) * parts) / parts);
    yield scalarFrom(name, Number(value) - Number(whole / 2n));
  }
  for (let step = whole / 2n; step !== 0n; step /= 2n) yield scalarFrom(name, whole - step);
}

/** One way to simplify a datum, as the candidates that it gives for whatever the datum has become. */
type Move = (datum: Datum) => Iterable<Datum>;

function* removals(datum: Datum): Generator<Datum> {
  if (!isList(datum)) return yield [];
  for (let count = datum.length; count > 0; count = count > 3 ? count >> 1 : count - 1) {
    for (let start = datum.length - count; start >= 0; start -= count) yield datum.toSpliced(start, count);
  }
}

function atElement(index: number, move: Move): Move {
  return function* (datum) {
    if (!isList(datum) || index >= datum.length) return;
    const item = datum[index]!;
    // Equal elements shrink together first, since a failure often needs them to stay equal.
    const isFirstOfSeveral = datum.indexOf(item) === index && datum.lastIndexOf(item) !== index;
    const previous = datum[index - 1];
    // In an ordered list, the least that an element can be is just above the one before.
    if (typeof previous === "number" && typeof item === "number" && previous + 1 < item)
      yield datum.with(index, previous + 1);
    for (const smaller of move(item)) {
      if (isFirstOfSeveral) yield datum.map((other) => (other === item ? smaller : other));
      yield datum.with(index, smaller);
    }
  };
}

function movesFor(shape: Shape, datum: Datum): Move[] {
  if (shape.kind === "scalar") return [(value) => smallerScalars(shape.name, value as Concrete)];
  const items = isList(datum) ? datum : [];
  return [removals, ...items.flatMap((item, i) => movesFor(shape.element, item).map((move) => atElement(i, move)))];
}

/** The simplest case found, from `start`. `attempt` gives null for an input that will not do, and charges the meter. */
export function shrink<Found extends { input: Input }>(
  shapes: readonly Shape[],
  start: Found,
  meter: Meter,
  attempt: (input: Input) => Found | null,
): Found {
  const tried = new Set<string>();
  let best = start;
  const improve = (shape: Shape, position: number, move: Move): boolean => {
    if (meter.isSpent || tried.size >= MAX_TRIES) return false;
    const cost = datumCost(shape, best.input[position]!);
    for (const datum of move(best.input[position]!)) {
      if (meter.isSpent || tried.size >= MAX_TRIES) break;
      meter.charge(cost);
      if (datumCost(shape, datum) >= cost) continue;
      const input = best.input.with(position, datum);
      const found = tried.size < tried.add(keyOf(input)).size && attempt(input);
      if (!found) continue;
      best = found;
      return true;
    }
    return false;
  };
  for (let before: Found | null = null; before !== best; ) {
    before = best;
    for (const [position, shape] of shapes.entries()) {
      for (const move of movesFor(shape, best.input[position]!)) while (improve(shape, position, move));
    }
  }
  return best;
}

export function simplestFirst<Item extends { input: Input }>(shapes: readonly Shape[], items: readonly Item[]): Item[] {
  return items.toSorted((a, b) => costOf(shapes, a.input) - costOf(shapes, b.input));
}
