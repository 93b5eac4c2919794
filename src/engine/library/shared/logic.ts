import type { Type } from "../../ir/types.ts";
import { SLOT_BYTES, slotBytes } from "../../run/costs.ts";
import type { NumberOperations, Runtime } from "../../run/runtime.ts";
import { type Bool, type Int, peek, type Scalar } from "../../run/values.ts";

/** Pays for filling `count` new slots, with values of that type if it is known. */
export function reserve(vm: Runtime, count: number, type?: Type): void {
  vm.charge(count);
  vm.allocate(count * (type ? slotBytes(type) : SLOT_BYTES));
}

/** Whether the test holds for every index below `count`, as one condition. It stops at a concrete false. */
export function forAll(vm: Runtime, count: number, test: (index: number) => Bool): Bool {
  let result: Bool = true;
  for (let index = 0; index < count && result !== false; index++) {
    vm.charge(1);
    result = vm.ops.bool.and(result, test(index));
  }
  return result;
}

/** Whether the test holds for some index below `count`, as one condition. It stops at a concrete true. */
export function forSome(vm: Runtime, count: number, test: (index: number) => Bool): Bool {
  let result: Bool = false;
  for (let index = 0; index < count && result !== true; index++) {
    vm.charge(1);
    result = vm.ops.bool.or(result, test(index));
  }
  return result;
}

/** The first index from `first` to `last`, moving by `step`, that passes the test, or -1. It does not split the path. */
export function findIndex(vm: Runtime, first: number, last: number, step: 1 | -1, test: (index: number) => Bool): Int {
  const candidates: [Bool, number][] = [];
  let result: Int = -1;
  for (let index = first; step * index <= step * last; index += step) {
    vm.charge(1);
    const isMatch = test(index);
    if (isMatch === true) {
      result = index;
      break;
    }
    if (isMatch !== false) candidates.push([isMatch, index]);
  }
  return candidates.reduceRight<Int>((later, [isMatch, index]) => vm.ops.i32.select(isMatch, index, later), result);
}

/** -1, 0 or 1, without splitting the path. */
export function threeWay<N extends Scalar>(vm: Runtime, ops: NumberOperations<N>, a: N, b: N): Int {
  return vm.ops.i32.select(ops.less(a, b), -1, vm.ops.i32.select(ops.less(b, a), 1, 0));
}

/**
 * Makes concrete an i32 known to lie in `low..high`. It branches by halves, so unlike a pin it lets the search list
 * every value.
 */
export function choose(vm: Runtime, value: Int, low: number, high: number): number {
  if (typeof value === "number") return value;
  let [from, to] = [low, high];
  while (from < to) {
    const middle = Math.floor((from + to) / 2);
    if (vm.decide(vm.ops.i32.lessOrEqual(value, middle))) to = middle;
    else from = middle + 1;
  }
  return peek(value);
}

/** The value made concrete, or undefined if it lies outside `low..high`. */
export function chooseWithin(vm: Runtime, value: Int, low: number, high: number): number | undefined {
  if (typeof value === "number") return value >= low && value <= high ? value : undefined;
  return low <= high && vm.decide(vm.ops.i32.between(value, low, high)) ? choose(vm, value, low, high) : undefined;
}
