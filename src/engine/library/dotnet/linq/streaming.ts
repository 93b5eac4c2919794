import type { ArrayType } from "../../../ir/types.ts";
import type { Runtime } from "../../../run/runtime.ts";
import type { Bool, Int, Value } from "../../../run/values.ts";
import type { Call, Members } from "../../library.ts";
import { choose } from "../../shared/logic.ts";
import { alike } from "../core/declare.ts";
import { MAX_INT, outOfRange, requireNonNegative } from "../core/errors.ts";
import { collect, each, elementTypeOf, indexedOf } from "../core/iteration.ts";
import { instanceOf, toArray } from "../core/objects.ts";
import { extensions, itemFunction, lazy, resultItemType, withIndex } from "./sequence.ts";

/** The overloads whose delegate takes an item, or an item and its index. */
const withAndWithoutIndex = (signature: string) => [signature, signature.replace("Func<T, ", "Func<T, int, ")];

const isBelow = (vm: Runtime, index: number, count: Int) => vm.decide(vm.ops.i32.less(index, count));

function counted(call: Call, count: Int, at: (index: number) => Value) {
  const sequence = lazy(call, function* () {
    for (let index = 0; isBelow(call.vm, index, count); index++) yield at(index);
  });
  return withIndex(call.vm, sequence, typeof count === "number" ? { count: () => count, at } : undefined);
}

/** Skip and Take. Over a list they read only the items that they give. */
function window(call: Call, source: Value, skipped: Int, taken: Int) {
  const { vm } = call;
  const indexed = indexedOf(vm, source);
  const sequence = lazy(call, function* () {
    let [start, given] = [0, 0];
    if (indexed) {
      const { i32 } = vm.ops;
      const limit = indexed.count();
      start = choose(
        vm,
        i32.select(i32.less(skipped, 0), 0, i32.select(i32.less(limit, skipped), limit, skipped)),
        0,
        limit,
      );
      while (start + given < indexed.count() && isBelow(vm, given, taken)) yield indexed.at(start + given++);
    } else if (isBelow(vm, 0, taken)) {
      for (const item of each(vm, source)) {
        if (isBelow(vm, start++, skipped)) continue;
        yield item;
        if (!isBelow(vm, ++given, taken)) return;
      }
    }
  });
  if (!indexed || typeof skipped !== "number" || typeof taken !== "number") return sequence;
  const start = Math.max(0, skipped);
  return withIndex(call.vm, sequence, {
    count: () => Math.max(0, Math.min(taken, indexed.count() - start)),
    at: (index) => indexed.at(start + index),
  });
}

function splitFromEnd(vm: Runtime, source: Value, count: Int): [front: Value[], back: Value[]] {
  const front = collect(vm, source);
  let kept = 0;
  while (kept < front.length && isBelow(vm, kept, count)) kept++;
  return [front, front.splice(front.length - kept)];
}

function* zip(vm: Runtime, first: Value, second: Value, join: (a: Value, b: Value) => Value) {
  const others = each(vm, second);
  for (const item of each(vm, first)) {
    const other = others.next();
    if (other.done) return;
    yield join(item, other.value);
  }
  others.return?.();
}

export const generatingMembers = (): Members => ({
  "static IEnumerable<int> Range(int start, int count)": (call, start: Int, count: Int) => {
    const { vm } = call;
    const { i32, i64 } = vm.ops;
    requireNonNegative(vm, count, "count");
    const end = i64.add(vm.convert(start, "i32", "i64"), vm.convert(count, "i32", "i64"));
    if (vm.decide(i64.less(BigInt(MAX_INT + 1), end))) outOfRange(vm, "count");
    return counted(call, count, (index) => i32.add(start, index));
  },
  "static IEnumerable<T> Repeat<T>(T element, int count)": (call, element: Value, count: Int) => {
    requireNonNegative(call.vm, count, "count");
    return counted(call, count, () => element);
  },
  "static IEnumerable<T> Empty<T>()": (call) => counted(call, 0, () => null),
  "static IEnumerable<T> AsEnumerable<T>(this IEnumerable<T> source)": (_, source: Value) => source,
});

export const streamingMembers = (): Members =>
  extensions({
    ...alike(
      withAndWithoutIndex("IEnumerable<T> Where<T>(this source, Func<T, bool> predicate)"),
      (call, source: Value, predicate: Value) => {
        const test = itemFunction(call, predicate);
        return lazy(call, function* () {
          let index = 0;
          for (const item of each(call.vm, source)) if (call.vm.decide(test(item, index++) as Bool)) yield item;
        });
      },
    ),
    ...alike(
      withAndWithoutIndex("IEnumerable<R> Select<T, R>(this source, Func<T, R> selector)"),
      (call, source: Value, selector: Value) => {
        const select = itemFunction(call, selector);
        const sequence = lazy(call, function* () {
          let index = 0;
          for (const item of each(call.vm, source)) yield select(item, index++);
        });
        const indexed = select.length === 1 ? indexedOf(call.vm, source) : undefined;
        return withIndex(
          call.vm,
          sequence,
          indexed && { count: indexed.count, at: (index) => select(indexed.at(index), index) },
        );
      },
    ),
    ...alike(
      [
        "IEnumerable<R> SelectMany<T, R>(this source, Func<T, IEnumerable<R>> selector)",
        "IEnumerable<R> SelectMany<T, C, R>(this source, Func<T, IEnumerable<C>> collectionSelector, Func<T, C, R> resultSelector)",
      ].flatMap(withAndWithoutIndex),
      (call, source: Value, selector: Value, join?: Value) =>
        lazy(call, function* () {
          const [{ vm }, select] = [call, itemFunction(call, selector)];
          let index = 0;
          for (const outer of each(vm, source)) {
            for (const inner of each(vm, select(outer, index++))) yield join ? vm.invoke(join, outer, inner) : inner;
          }
        }),
    ),
    ...alike(
      withAndWithoutIndex("IEnumerable<T> TakeWhile<T>(this source, Func<T, bool> predicate)"),
      (call, source: Value, predicate: Value) =>
        lazy(call, function* () {
          const test = itemFunction(call, predicate);
          let index = 0;
          for (const item of each(call.vm, source)) {
            if (!call.vm.decide(test(item, index++) as Bool)) return;
            yield item;
          }
        }),
    ),
    ...alike(
      withAndWithoutIndex("IEnumerable<T> SkipWhile<T>(this source, Func<T, bool> predicate)"),
      (call, source: Value, predicate: Value) =>
        lazy(call, function* () {
          const test = itemFunction(call, predicate);
          let [index, isSkipping] = [0, true];
          for (const item of each(call.vm, source)) {
            isSkipping &&= call.vm.decide(test(item, index++) as Bool);
            if (!isSkipping) yield item;
          }
        }),
    ),
    "IEnumerable<T> Skip<T>(this source, int count)": (call, source: Value, count: Int) =>
      window(call, source, count, MAX_INT),
    "IEnumerable<T> Take<T>(this source, int count)": (call, source: Value, count: Int) =>
      window(call, source, 0, count),
    "IEnumerable<T> SkipLast<T>(this source, int count)": (call, source: Value, count: Int) =>
      lazy(call, () => splitFromEnd(call.vm, source, count)[0].values()),
    "IEnumerable<T> TakeLast<T>(this source, int count)": (call, source: Value, count: Int) =>
      lazy(call, () => splitFromEnd(call.vm, source, count)[1].values()),
    "IEnumerable<T> Reverse<T>(this source)": (call, source: Value) =>
      lazy(call, () => collect(call.vm, source).reverse().values()),
    "IEnumerable<T> Concat<T>(this source, IEnumerable<T> second)": (call, first: Value, second: Value) =>
      lazy(call, function* () {
        yield* each(call.vm, first);
        yield* each(call.vm, second);
      }),
    "IEnumerable<T> Append<T>(this source, T element)": (call, source: Value, element: Value) =>
      lazy(call, function* () {
        yield* each(call.vm, source);
        yield element;
      }),
    "IEnumerable<T> Prepend<T>(this source, T element)": (call, source: Value, element: Value) =>
      lazy(call, function* () {
        yield element;
        yield* each(call.vm, source);
      }),
    "IEnumerable<T> DefaultIfEmpty<T>(this source; T defaultValue)": (
      call,
      source: Value,
      otherwise: Value = call.vm.defaultOf(resultItemType(call)),
    ) =>
      lazy(call, function* () {
        let isEmpty = true;
        for (const item of each(call.vm, source)) {
          isEmpty = false;
          yield item;
        }
        if (isEmpty) yield otherwise;
      }),
    "IEnumerable<R> Zip<T, U, R>(this source, IEnumerable<U> second, Func<T, U, R> resultSelector)": (
      call,
      first: Value,
      second: Value,
      join: Value,
    ) => lazy(call, () => zip(call.vm, first, second, (a, b) => call.vm.invoke(join, a, b))),
    "IEnumerable<(T First, U Second)> Zip<T, U>(this source, IEnumerable<U> second)": (
      call,
      first: Value,
      second: Value,
    ) => lazy(call, () => zip(call.vm, first, second, (a, b) => instanceOf(call.vm, resultItemType(call), [a, b]))),
    "IEnumerable<(int Index, T Item)> Index<T>(this source)": (call, source: Value) =>
      lazy(call, function* () {
        let index = 0;
        for (const item of each(call.vm, source)) yield instanceOf(call.vm, resultItemType(call), [index++, item]);
      }),
    "IEnumerable<T[]> Chunk<T>(this source, int size)": (call, source: Value, size: Int) => {
      const { vm } = call;
      if (!isBelow(vm, 0, size)) outOfRange(vm, "size");
      return lazy(call, function* () {
        const chunk: Value[] = [];
        const flush = () => toArray(vm, (resultItemType(call) as ArrayType).element, chunk.splice(0));
        for (const item of each(vm, source)) if (!isBelow(vm, chunk.push(item), size)) yield flush();
        if (chunk.length > 0) yield flush();
      });
    },
    "IEnumerable<R> Cast<R>(this IEnumerable source)": (call, source: Value) => {
      const { vm } = call;
      if (vm.isInstance(source, call.returnType)) return source;
      return lazy(call, function* () {
        const from = elementTypeOf(vm, source);
        for (const item of each(vm, source)) yield vm.cast(vm.box(item, from), vm.library.object, resultItemType(call));
      });
    },
    "IEnumerable<R> OfType<R>(this IEnumerable source)": (call, source: Value) =>
      lazy(call, function* () {
        const [{ vm }, to] = [call, resultItemType(call)];
        const from = elementTypeOf(vm, source);
        for (const item of each(vm, source)) {
          const boxed = vm.box(item, from);
          if (boxed !== null && vm.isInstance(boxed, to)) yield vm.cast(boxed, vm.library.object, to);
        }
      }),
  });
