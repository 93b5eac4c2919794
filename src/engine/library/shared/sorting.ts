import type { IntegerName } from "../../ir/types.ts";
import type { Runtime } from "../../run/runtime.ts";
import { type Integer, integerOps } from "./integers.ts";

/** Batcher's merge exchange: a fixed sequence of exchanges that sorts any `count` items. */
function exchangeAll(count: number, exchange: (low: number, high: number) => void): void {
  const top = 2 ** (Math.ceil(Math.log2(count)) - 1);
  for (let bit = top; bit >= 1; bit >>= 1) {
    for (let span = top, wanted = 0, distance = bit; ; distance = span - bit, span >>= 1, wanted = bit) {
      for (let low = 0; low + distance < count; low++) if ((low & bit) === wanted) exchange(low, low + distance);
      if (span === bit) break;
    }
  }
}

/**
 * Sorts in place without splitting the path. Both libraries use it, so two programs that sort the same symbolic items
 * get the very same terms, and their results compare equal at no cost.
 */
export function sortIntegers(vm: Runtime, items: Integer[], type: IntegerName): Integer[] {
  vm.charge(items.length * Math.ceil(Math.log2(items.length + 1)));
  if (items.every((item) => typeof item !== "object")) return items.sort((a, b) => (a < b ? -1 : a > b ? 1 : 0));
  const ops = integerOps(vm, type);
  exchangeAll(items.length, (low, high) => {
    const [a, b] = [items[low]!, items[high]!];
    const isReversed = ops.less(b, a);
    items[low] = ops.select(isReversed, b, a);
    items[high] = ops.select(isReversed, a, b);
  });
  return items;
}
