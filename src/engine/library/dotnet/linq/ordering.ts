import { sameType } from "../../../ir/generics.ts";
import type { Value } from "../../../run/values.ts";
import type { Call, Members } from "../../library.ts";
import { reserve } from "../../shared/logic.ts";
import { declare, forEach } from "../core/declare.ts";
import { collect, deferred, Sequence } from "../core/iteration.ts";
import { type Compare, orderOf, signOf } from "../core/ordering.ts";
import { guardComparer, sortIntegers } from "../core/sorting.ts";
import { extensions, project, resultItemType } from "./sequence.ts";

interface Criterion {
  selector: Value | undefined;
  compare: Compare;
  sign: number;
  /** The keys are in their type's own order. */
  isNatural: boolean;
}

/** A stable merge sort of positions. The host's own would call the comparer in an order that we do not control. */
function mergeSort(positions: number[], isAfter: (a: number, b: number) => boolean): number[] {
  if (positions.length < 2) return positions;
  const half = positions.length >> 1;
  const [left, right] = [mergeSort(positions.slice(0, half), isAfter), mergeSort(positions.slice(half), isAfter)];
  let [i, j] = [0, 0];
  return positions.map(() =>
    i >= left.length || (j < right.length && isAfter(left[i]!, right[j]!)) ? right[j++]! : left[i++]!,
  );
}

function sorted(call: Call, source: Value, criteria: Criterion[]): Value[] {
  const { vm } = call;
  const items = collect(vm, source);
  reserve(vm, items.length * (criteria.length + 2));
  const [keys, [only, next]] = [
    criteria.map(({ selector }) => items.map((item) => project(vm, selector, item))),
    criteria,
  ];
  const areOwnKeys = !next && only!.isNatural && items.every((item, index) => item === keys[0]![index]);
  if (areOwnKeys && sortIntegers(vm, items, resultItemType(call), [0, items.length]))
    return only!.sign > 0 ? items : items.reverse();
  const isAfter = (a: number, b: number) => {
    for (const [level, { compare, sign }] of criteria.entries()) {
      vm.charge(1);
      const order = signOf(vm, compare(keys[level]![a] as Value, keys[level]![b] as Value)) * sign;
      if (order !== 0) return order > 0;
    }
    return false;
  };
  return guardComparer(vm, () => mergeSort([...items.keys()], isAfter)).map((position) => items[position] as Value);
}

class Ordered extends Sequence {
  readonly source: Value;
  readonly criteria: Criterion[];

  constructor(call: Call, source: Value, criteria: Criterion[]) {
    reserve(call.vm, criteria.length);
    super(call.vm, resultItemType(call), () => deferred(() => sorted(call, source, criteria)), "OrderedEnumerable");
    this.source = source;
    this.criteria = criteria;
  }
}

function criterion(call: Call, sign: number, selector: Value | undefined, comparer: Value = null): Criterion {
  const keyType = call.typeArgument(selector === undefined ? "T" : "K");
  return {
    selector,
    sign,
    compare: orderOf(call.vm, keyType, comparer),
    isNatural: comparer === null && sameType(keyType, call.typeArgument("T")),
  };
}

export const orderingMembers = (): Members =>
  forEach(Object.entries({ "": 1, Descending: -1 }), ([suffix, sign]) =>
    extensions({
      [`IOrderedEnumerable<T> Order${suffix}<T>(this source; IComparer<T> comparer)`]: (
        call,
        source: Value,
        comparer?: Value,
      ) => new Ordered(call, source, [criterion(call, sign, undefined, comparer)]),
      [`IOrderedEnumerable<T> OrderBy${suffix}<T, K>(this source, Func<T, K> keySelector; IComparer<K> comparer)`]: (
        call,
        source: Value,
        selector: Value,
        comparer?: Value,
      ) => new Ordered(call, source, [criterion(call, sign, selector, comparer)]),
      [`IOrderedEnumerable<T> ThenBy${suffix}<T, K>(this IOrderedEnumerable<T> source, Func<T, K> keySelector; IComparer<K> comparer)`]:
        (call, ordered: Ordered, selector: Value, comparer?: Value) =>
          new Ordered(call, ordered.source, [...ordered.criteria, criterion(call, sign, selector, comparer)]),
    }),
  );

export const orderedClasses = [
  declare("interface System.Linq.IOrderedEnumerable<out T> : IEnumerable<T>"),
  declare("sealed class System.Linq.Enumerable.OrderedEnumerable<T> : IOrderedEnumerable<T>"),
];
