import type { Runtime } from "../../../run/runtime.ts";
import type { Scalar, Value } from "../../../run/values.ts";
import { integerOf } from "../../shared/integers.ts";
import { numberOps } from "../core/scalars.ts";
import type { PrimitiveShape } from "./shapes.ts";
import { Statistics, Totals } from "./statistics.ts";

/** One reduction in progress. A stream's last stage and a Collector both come down to this. */
export interface Fold<Result = Value> {
  add(item: Value): void;
  finish(): Result;
}

export function runFold<Result>(items: Iterable<Value>, fold: Fold<Result>): Result {
  for (const item of items) fold.add(item);
  return fold.finish();
}

export const finishing = <From, To>(fold: Fold<From>, finish: (result: From) => To): Fold<To> => ({
  add: fold.add,
  finish: () => finish(fold.finish()),
});

/** A fold into an object that it changes. */
export const filling = <Target>(target: Target, add: (target: Target, item: Value) => unknown): Fold<Target> => ({
  add: (item) => add(target, item),
  finish: () => target,
});

/** Without a seed it starts from the first item, and gives undefined if there is none. */
export function reducing<Seed extends Value | undefined>(
  seed: Seed,
  combine: (a: Value, b: Value) => Value,
): Fold<Value | Seed> {
  let result: Value | Seed = seed;
  return {
    add(item) {
      result = result === undefined ? item : combine(result, item);
    },
    finish: () => result,
  };
}

export const totalling = (vm: Runtime, shape: PrimitiveShape): Fold<Totals> =>
  filling(new Totals(vm, shape), (totals, item) => totals.add(item as Scalar));

export const summarizing = (vm: Runtime, shape: PrimitiveShape): Fold<Totals> =>
  filling(new Statistics(vm, shape), (totals, item) => totals.add(item as Scalar));

export function summing(vm: Runtime, shape: PrimitiveShape): Fold {
  const { primitive } = shape;
  if (primitive === "f64") return finishing(totalling(vm, shape), (totals) => totals.sum);
  return reducing(integerOf(0, primitive), (a, b) => numberOps(vm, primitive).add(a as Scalar, b as Scalar));
}
