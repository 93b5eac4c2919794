import { isIntegerName, isValueType, primitiveOf, type Type } from "../../../ir/types.ts";
import type { Runtime } from "../../../run/runtime.ts";
import type { Float, Int, Long, Value } from "../../../run/values.ts";
import type { Call, Members } from "../../library.ts";
import { type Integer, integerOps } from "../../shared/integers.ts";
import { alike, forEach } from "../core/declare.ts";
import { invalidOperation } from "../core/errors.ts";
import { each } from "../core/iteration.ts";
import { type Compare, orderOf, signOf } from "../core/ordering.ts";
import { addDecimals, type Decimal, decimalOf, divideDecimals } from "../numerics/decimal-value.ts";
import { extensions, NO_ELEMENTS, project } from "./sequence.ts";

interface Total {
  zero(vm: Runtime): Value;
  add(vm: Runtime, total: never, item: never): Value;
}

const FLOAT_TOTAL: Total = { zero: () => 0, add: (vm, total: number, item: Float) => total + vm.pin(item) };
const LONG_TOTAL: Total = { zero: () => 0n, add: (vm, total: Long, item: Long) => vm.ops.i64.checkedAdd(total, item) };
const meanOfLongs = (vm: Runtime, total: Long, count: number) => Number(vm.pin(total)) / count;

/** How each numeric type is summed, and how it is averaged. */
const NUMBERS: Record<
  string,
  { sum: Total; wide?: Total; mean: string; divide(vm: Runtime, total: never, count: number): Value }
> = {
  int: {
    sum: { zero: () => 0, add: (vm, total: Int, item: Int) => vm.ops.i32.checkedAdd(total, item) },
    wide: {
      zero: () => 0n,
      add: (vm, total: Long, item: Int) => vm.ops.i64.add(total, vm.convert(item, "i32", "i64")),
    },
    mean: "double",
    divide: meanOfLongs,
  },
  long: { sum: LONG_TOTAL, mean: "double", divide: meanOfLongs },
  float: { sum: FLOAT_TOTAL, mean: "float", divide: (_, total: number, count) => Math.fround(total / count) },
  double: {
    sum: FLOAT_TOTAL,
    wide: { ...FLOAT_TOTAL, zero: () => -0 },
    mean: "double",
    divide: (_, total: number, count) => total / count,
  },
  decimal: {
    sum: { zero: (vm) => decimalOf(vm, 0n), add: (vm, total: Decimal, item: Decimal) => addDecimals(vm, total, item) },
    mean: "decimal",
    divide: (vm, total: Decimal, count) => divideDecimals(vm, total, decimalOf(vm, BigInt(count))),
  },
};

function accumulate(vm: Runtime, { zero, add }: Total, source: Value, selector?: Value): [total: Value, count: number] {
  let [total, count] = [zero(vm), 0];
  for (const item of each(vm, source)) {
    const value = project(vm, selector, item);
    if (value === null) continue;
    total = add(vm, total as never, value as never);
    count++;
  }
  return [total, count];
}

/** What an empty sequence gives: null where the type allows it. */
const nothing = (vm: Runtime, type: Type) =>
  type.kind === "nullable" || !isValueType(type) ? null : invalidOperation(vm, NO_ELEMENTS);

/** The item with the least key, or for a `sign` of 1 the greatest. Null keys do not count. */
function extremeBy(vm: Runtime, source: Value, keyOf: (item: Value) => Value, compare: Compare, sign: number) {
  let best: { item: Value; key: Value } | undefined;
  for (const item of each(vm, source)) {
    const key = keyOf(item);
    if (key !== null && (!best || signOf(vm, compare(key, best.key)) === sign)) best = { item, key };
  }
  return best;
}

function extremeInteger(
  vm: Runtime,
  ops: ReturnType<typeof integerOps>,
  sign: number,
  source: Value,
  selector?: Value,
) {
  let best: Integer | undefined;
  for (const item of each(vm, source)) {
    const value = project(vm, selector, item) as Integer;
    best =
      best === undefined ? value : ops.select(sign > 0 ? ops.less(best, value) : ops.less(value, best), value, best);
  }
  return best;
}

function extreme(
  { vm, returnType }: Call,
  sign: number,
  source: Value,
  selector?: Value,
  comparer: Value = null,
): Value {
  const primitive = primitiveOf(returnType);
  const best =
    comparer === null && primitive && isIntegerName(primitive)
      ? extremeInteger(vm, integerOps(vm, primitive), sign, source, selector)
      : extremeBy(vm, source, (item) => project(vm, selector, item), orderOf(vm, returnType, comparer), sign)?.key;
  return best ?? nothing(vm, returnType);
}

const EXTREMES = Object.entries({ Min: -1, Max: 1 });

const numericMembers = (): Members =>
  forEach(Object.entries(NUMBERS), ([name, { sum, wide = sum, mean, divide }]) =>
    forEach(["", "?"], (mark) => {
      const type = name + mark;
      const both = (opening: string) => [
        `${opening}(this IEnumerable<${type}> source)`,
        `${opening}<T>(this source, Func<T, ${type}> selector)`,
      ];
      return {
        ...extensions({
          ...alike(both(`${type} Sum`), ({ vm }, source: Value, selector?: Value) => {
            const [total] = accumulate(vm, sum, source, selector);
            return name === "float" ? Math.fround(total as number) : total;
          }),
          ...alike(both(`${mean}${mark} Average`), ({ vm, returnType }, source: Value, selector?: Value) => {
            const [total, count] = accumulate(vm, wide, source, selector);
            return count === 0 ? nothing(vm, returnType) : divide(vm, total as never, count);
          }),
        }),
        ...forEach(EXTREMES, ([method, sign]) =>
          extensions(
            alike(both(`${type} ${method}`), (call, source: Value, selector?: Value) =>
              extreme(call, sign, source, selector),
            ),
          ),
        ),
      };
    }),
  );

export const aggregateMembers = (): Members => ({
  ...numericMembers(),
  ...forEach(EXTREMES, ([method, sign]) =>
    extensions({
      [`T ${method}<T>(this source; IComparer<T> comparer)`]: (call, source: Value, comparer?: Value) =>
        extreme(call, sign, source, undefined, comparer),
      [`R ${method}<T, R>(this source, Func<T, R> selector)`]: (call, source: Value, selector: Value) =>
        extreme(call, sign, source, selector),
      [`T ${method}By<T, K>(this source, Func<T, K> keySelector; IComparer<K> comparer)`]: (
        call,
        source: Value,
        selector: Value,
        comparer?: Value,
      ) => {
        const { vm } = call;
        const best = extremeBy(
          vm,
          source,
          (item) => vm.invoke(selector, item),
          orderOf(vm, call.typeArgument("K"), comparer),
          sign,
        );
        return best ? best.item : nothing(vm, call.returnType);
      },
    }),
  ),
  ...extensions({
    "T Aggregate<T>(this source, Func<T, T, T> func)": ({ vm }, source: Value, combine: Value) => {
      let result: Value | undefined;
      for (const item of each(vm, source)) result = result === undefined ? item : vm.invoke(combine, result, item);
      return result === undefined ? invalidOperation(vm, NO_ELEMENTS) : result;
    },
    ...alike(
      [
        "A Aggregate<T, A>(this source, A seed, Func<A, T, A> func)",
        "R Aggregate<T, A, R>(this source, A seed, Func<A, T, A> func, Func<A, R> resultSelector)",
      ],
      ({ vm }, source: Value, seed: Value, combine: Value, selector?: Value) => {
        let result = seed;
        for (const item of each(vm, source)) result = vm.invoke(combine, result, item);
        return project(vm, selector, result);
      },
    ),
  }),
});
