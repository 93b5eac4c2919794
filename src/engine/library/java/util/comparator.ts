import type { Runtime } from "../../../run/runtime.ts";
import type { Scalar, Value } from "../../../run/values.ts";
import { type Call, DECLARED, type Members } from "../../library.ts";
import { declare, EXTENDABLE, forEach, returnedFunction } from "../core/declare.ts";
import { type Order, orderOf } from "../core/objects.ts";
import { compareScalars } from "../core/scalars.ts";
import { PRIMITIVE_SHAPES } from "../stream/shapes.ts";

function byKey(vm: Runtime, key: Value, order: Order): Order {
  vm.nonNull(key);
  return (a, b) => order(vm.invoke(key, a), vm.invoke(key, b));
}

const comparatorOf = (call: Call, order: Order): Value => returnedFunction(call, (a, b) => order(a!, b!));

function chained(call: Call, first: Value, second: Order): Value {
  const { vm } = call;
  return comparatorOf(call, (a, b) => {
    const comparison = orderOf(vm, first)(a, b);
    return vm.decide(vm.ops.i32.equal(comparison, 0)) ? second(a, b) : comparison;
  });
}

/** `comparing` and `thenComparing`, for one way of making an order from a key. */
function keyMembers(
  suffix: string,
  generics: string,
  parameters: string,
  orderFrom: (vm: Runtime, ...operands: Value[]) => Order,
): Members {
  return {
    [`static <T${generics && `, ${generics}`}> Comparator<T> comparing${suffix}(${parameters})`]: (
      call,
      ...operands: Value[]
    ) => comparatorOf(call, orderFrom(call.vm, ...operands)),
    [`${generics && `<${generics}>`} Comparator<T> thenComparing${suffix}(${parameters})`]: (
      call,
      self: Value,
      ...operands: Value[]
    ) => chained(call, self, orderFrom(call.vm, ...operands)),
  };
}

function reversed(call: Call, comparator: Value = null): Value {
  const order = orderOf(call.vm, comparator);
  return comparatorOf(call, (a, b) => order(b, a));
}

const KEY = "Function<? super T, ? extends U> key";
const NATURAL = "static <T extends Comparable<? super T>> Comparator<T>";

export const comparatorInterface = declare(
  "interface java.util.Comparator<T>",
  () => ({
    "int compare(T a, T b)": DECLARED,
    "Comparator<T> reversed()": reversed,
    "Comparator<T> thenComparing(Comparator<? super T> other)": (call, self: Value, other: Value) =>
      chained(call, self, orderOf(call.vm, call.vm.nonNull(other))),
    [`${NATURAL} naturalOrder()`]: (call) => comparatorOf(call, orderOf(call.vm, null)),
    [`${NATURAL} reverseOrder()`]: (call) => reversed(call),
    ...keyMembers("", "U extends Comparable<? super U>", KEY, (vm, key) => byKey(vm, key!, orderOf(vm, null))),
    ...keyMembers("", "U", `${KEY}, Comparator<? super U> comparator`, (vm, key, comparator) =>
      byKey(vm, key!, orderOf(vm, vm.nonNull(comparator!))),
    ),
    ...forEach(PRIMITIVE_SHAPES, ({ word, primitive }) =>
      keyMembers(word, "", `To${word}Function<? super T> key`, (vm, key) =>
        byKey(vm, key!, (a, b) => compareScalars(vm, a as Scalar, b as Scalar, primitive)),
      ),
    ),
    ...forEach(Object.entries({ nullsFirst: 1, nullsLast: -1 }), ([name, sign]) => ({
      [`static <T> Comparator<T> ${name}(Comparator<? super T> comparator)`]: (call, comparator: Value) =>
        comparatorOf(call, (a, b) => {
          if (a === null || b === null) return a === b ? 0 : a === null ? -sign : sign;
          return comparator === null ? 0 : orderOf(call.vm, comparator)(a, b);
        }),
    })),
  }),
  EXTENDABLE,
);
