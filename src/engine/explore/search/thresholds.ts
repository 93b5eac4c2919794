import { INTEGERS, isFloatName, type PrimitiveName } from "../../ir/types.ts";
import type { Concrete } from "../../run/values.ts";
import { fromBits, scalarFrom, toBits, widthOf } from "../inputs/scalars.ts";
import { type Datum, type Input, isList, type Shape } from "../inputs/shapes.ts";
import type { Meter } from "../limits.ts";
import type { Subject } from "../subject.ts";

const MAX_BASES = 4;
const MAX_PLACES = 6;
const MAX_THRESHOLDS_PER_PLACE = 16;
const MAX_PROBE_STEPS = 20_000;
const LADDER_EXPONENTS = [-20, -8, -3, -1, 0, 1, 2, 3, 4, 6, 8, 11, 14, 17, 20, 24, 28, 31, 40, 52, 63];

/** One number within an input. */
interface Place {
  name: PrimitiveName;
  replace(value: Datum): Datum;
}

function placesIn(shape: Shape, datum: Datum, replace: Place["replace"]): Place[] {
  if (shape.kind === "scalar") return shape.name === "bool" ? [] : [{ name: shape.name, replace }];
  if (shape.kind === "string" || !isList(datum)) return [];
  const firstItems = datum.slice(0, MAX_PLACES);
  return firstItems.flatMap((item, i) => placesIn(shape.element, item, (value) => replace(datum.with(i, value))));
}

const signBitOf = (name: PrimitiveName): bigint => 1n << BigInt(widthOf(name) - 1);

/** Numbers the values of a type in order, so that neighbouring floats have neighbouring ranks. */
function rankOf(name: PrimitiveName, value: number): bigint {
  const rank = toBits(name, Math.abs(value));
  return value < 0 ? -rank : rank;
}

function valueAt(name: PrimitiveName, rank: bigint): Concrete {
  return isFloatName(name) ? fromBits(name, rank < 0n ? signBitOf(name) - rank : rank) : scalarFrom(name, rank);
}

function ladderOf(name: PrimitiveName): bigint[] {
  const sizes = LADDER_EXPONENTS.map((exponent) => 2 ** exponent);
  const values = [...sizes.toReversed().map((size) => -size), 0, ...sizes];
  if (name === "bool" || isFloatName(name)) return [-Infinity, ...values, Infinity].map((value) => rankOf(name, value));
  const { min, max } = INTEGERS[name];
  return [min, ...values.filter((value) => Number.isInteger(value) && value > min && value < max).map(BigInt), max];
}

/** The ranks on each side of the points where `signsAt` changes, the points nearest to zero first. */
function* thresholds(ladder: bigint[], signsAt: (rank: bigint) => string, meter: Meter): Generator<bigint[]> {
  const rungs = ladder.map((rank) => ({ rank, signs: signsAt(rank) }));
  const size = (rank: bigint) => Math.abs(Number(rank));
  const spans = rungs.slice(1).map((high, i) => ({ low: rungs[i]!, high }));
  spans.sort((a, b) => size(b.low.rank + b.high.rank) - size(a.low.rank + a.high.rank));
  for (let span = spans.pop(); span && !meter.isSpent; span = spans.pop()) {
    const { low, high } = span;
    if (low.signs === high.signs) continue;
    if (high.rank - low.rank === 1n) {
      yield [low.rank, high.rank];
      continue;
    }
    const rank = (low.rank + high.rank) >> 1n;
    const middle = { rank, signs: signsAt(rank) };
    spans.push({ low: middle, high }, { low, high: middle });
  }
}

/**
 * The solver has no floating-point arithmetic, so this finds where such comparisons turn by bisection: it varies one
 * number of an input at a time, and gives the inputs on each side of every turn.
 */
export function* inputsAtThresholds(subject: Subject, bases: readonly Input[], meter: Meter): Generator<Input> {
  if (!subject.machine.comparesFloats) return;
  const { shapes } = subject.entry;
  for (const base of bases.slice(0, MAX_BASES)) {
    const places = shapes.flatMap((shape, i) => placesIn(shape, base[i]!, (value) => base.with(i, value)));
    for (const { name, replace } of places.slice(0, MAX_PLACES)) {
      if (meter.isSpent) return;
      const inputAt = (rank: bigint) => replace(valueAt(name, rank)) as Input;
      const signsAt = (rank: bigint) => subject.run(inputAt(rank), { meter, maxSteps: MAX_PROBE_STEPS }).floatSigns;
      let found = 0;
      for (const sides of thresholds(ladderOf(name), signsAt, meter)) {
        yield* sides.map(inputAt);
        if (++found === MAX_THRESHOLDS_PER_PLACE) break;
      }
    }
  }
}
