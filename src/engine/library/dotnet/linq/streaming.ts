import type { ArrayType } from "../../../ir/types.ts";
import type { Bool, Int, Value } from "../../../run/values.ts";
import type { Call, Members } from "../../library.ts";
import { reserve } from "../../shared/logic.ts";
import { alike } from "../core/declare.ts";
import { outOfRange } from "../core/errors.ts";
import { collect, each, elementTypeOf, indexedOf } from "../core/iteration.ts";
import { instanceOf, toArray } from "../core/objects.ts";
import { extensions, isBelow, itemFunction, lazily, resultItemType, takesIndex, withIndex } from "./sequence.ts";

/** The overloads whose delegate takes an item, or an item and its index. */
const withAndWithoutIndex = (signature: string) => [signature, signature.replace("Func<T, ", "Func<T, int, ")];

const where = lazily(function* (call, source: Value, predicate: Value) {
  const test = itemFunction(call, predicate);
  let index = 0;
  for (const item of each(call.vm, source)) if (call.vm.decide(test(item, index++) as Bool)) yield item;
});

const mapped = lazily(function* (call, source: Value, selector: Value) {
  const map = itemFunction(call, selector);
  let index = 0;
  for (const item of each(call.vm, source)) yield map(item, index++);
});

function select(call: Call, source: Value, selector: Value) {
  const { vm } = call;
  const indexed = takesIndex(call) ? undefined : indexedOf(vm, source);
  return withIndex(
    vm,
    mapped(call, source, selector),
    indexed && { count: indexed.count, at: (index) => vm.invoke(selector, indexed.at(index)) },
  );
}

const selectMany = lazily(function* (call, source: Value, selector: Value, join?: Value) {
  const [{ vm }, map] = [call, itemFunction(call, selector)];
  let index = 0;
  for (const outer of each(vm, source)) {
    for (const inner of each(vm, map(outer, index++))) yield join ? vm.invoke(join, outer, inner) : inner;
  }
});

const takeWhile = lazily(function* (call, source: Value, predicate: Value) {
  const test = itemFunction(call, predicate);
  let index = 0;
  for (const item of each(call.vm, source)) {
    if (!call.vm.decide(test(item, index++) as Bool)) return;
    yield item;
  }
});

const skipWhile = lazily(function* (call, source: Value, predicate: Value) {
  const test = itemFunction(call, predicate);
  let [index, isSkipping] = [0, true];
  for (const item of each(call.vm, source)) {
    isSkipping &&= call.vm.decide(test(item, index++) as Bool);
    if (!isSkipping) yield item;
  }
});

const zip = lazily(function* (call, first: Value, second: Value, join?: Value) {
  const { vm } = call;
  const others = each(vm, second);
  for (const item of each(vm, first)) {
    const other = others.next();
    if (other.done) return;
    yield join ? vm.invoke(join, item, other.value) : instanceOf(vm, resultItemType(call), [item, other.value]);
  }
  others.return();
});

const chunks = lazily(function* (call, source: Value, size: Int) {
  const { vm } = call;
  const chunk: Value[] = [];
  const { element } = resultItemType(call) as ArrayType;
  const flush = () => toArray(vm, element, chunk.splice(0));
  for (const item of each(vm, source)) {
    reserve(vm, 1, element);
    if (!isBelow(vm, chunk.push(item), size)) yield flush();
  }
  if (chunk.length > 0) yield flush();
});

const converted = lazily(function* (call, source: Value, skipsOthers: boolean) {
  const [{ vm }, to] = [call, resultItemType(call)];
  const from = elementTypeOf(vm, source);
  for (const item of each(vm, source)) {
    const boxed = vm.box(item, from);
    if (!skipsOthers || (boxed !== null && vm.isInstance(boxed, to))) yield vm.cast(boxed, vm.library.object, to);
  }
});

export const streamingMembers = (): Members =>
  extensions({
    ...alike(withAndWithoutIndex("IEnumerable<T> Where<T>(this source, Func<T, bool> predicate)"), where),
    ...alike(withAndWithoutIndex("IEnumerable<R> Select<T, R>(this source, Func<T, R> selector)"), select),
    ...alike(
      [
        "IEnumerable<R> SelectMany<T, R>(this source, Func<T, IEnumerable<R>> selector)",
        "IEnumerable<R> SelectMany<T, C, R>(this source, Func<T, IEnumerable<C>> collectionSelector, Func<T, C, R> resultSelector)",
      ].flatMap(withAndWithoutIndex),
      selectMany,
    ),
    ...alike(withAndWithoutIndex("IEnumerable<T> TakeWhile<T>(this source, Func<T, bool> predicate)"), takeWhile),
    ...alike(withAndWithoutIndex("IEnumerable<T> SkipWhile<T>(this source, Func<T, bool> predicate)"), skipWhile),
    "IEnumerable<T> Reverse<T>(this source)": lazily(function* ({ vm }, source: Value) {
      yield* collect(vm, source).reverse();
    }),
    "IEnumerable<T> Concat<T>(this source, IEnumerable<T> second)": lazily(function* (
      { vm },
      first: Value,
      second: Value,
    ) {
      yield* each(vm, first);
      yield* each(vm, second);
    }),
    "IEnumerable<T> Append<T>(this source, T element)": lazily(function* ({ vm }, source: Value, element: Value) {
      yield* each(vm, source);
      yield element;
    }),
    "IEnumerable<T> Prepend<T>(this source, T element)": lazily(function* ({ vm }, source: Value, element: Value) {
      yield element;
      yield* each(vm, source);
    }),
    "IEnumerable<T> DefaultIfEmpty<T>(this source; T defaultValue)": lazily(function* (
      call,
      source: Value,
      otherwise: Value = call.vm.defaultOf(resultItemType(call)),
    ) {
      let isEmpty = true;
      for (const item of each(call.vm, source)) {
        isEmpty = false;
        yield item;
      }
      if (isEmpty) yield otherwise;
    }),
    "IEnumerable<R> Zip<T, U, R>(this source, IEnumerable<U> second, Func<T, U, R> resultSelector)": zip,
    "IEnumerable<(T First, U Second)> Zip<T, U>(this source, IEnumerable<U> second)": zip,
    "IEnumerable<(int Index, T Item)> Index<T>(this source)": lazily(function* (call, source: Value) {
      let index = 0;
      for (const item of each(call.vm, source)) yield instanceOf(call.vm, resultItemType(call), [index++, item]);
    }),
    "IEnumerable<T[]> Chunk<T>(this source, int size)": (call, source: Value, size: Int) =>
      isBelow(call.vm, 0, size) ? chunks(call, source, size) : outOfRange(call.vm, "size"),
    "IEnumerable<R> Cast<R>(this IEnumerable source)": (call, source: Value) =>
      call.vm.isInstance(source, call.returnType) ? source : converted(call, source, false),
    "IEnumerable<R> OfType<R>(this IEnumerable source)": (call, source: Value) => converted(call, source, true),
  });
