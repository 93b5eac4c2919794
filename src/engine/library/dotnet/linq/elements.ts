import { inRange } from "../../../run/arrays.ts";
import type { Runtime } from "../../../run/runtime.ts";
import { charsOf } from "../../../run/text.ts";
import { ArrayObject, type Bool, type Int, isText, type Value } from "../../../run/values.ts";
import type { Call, Members } from "../../library.ts";
import { choose, forAll } from "../../shared/logic.ts";
import { containsItem, ListObject, ReadOnlyList, rowOf } from "../collections/list-object.ts";
import { forEach } from "../core/declare.ts";
import { equalityOf } from "../core/equality.ts";
import { invalidOperation, outOfRange } from "../core/errors.ts";
import { collect, each, indexedOf, knownCount } from "../core/iteration.ts";
import { asInt, Collection, toArray } from "../core/objects.ts";
import { extensions, NO_ELEMENTS, passes } from "./sequence.ts";

type Finder = (vm: Runtime, source: Value, predicate?: Value) => Value | undefined;

const first: Finder = (vm, source, predicate) => {
  for (const item of each(vm, source)) if (passes(vm, predicate, item)) return item;
  return undefined;
};

const last: Finder = (vm, source, predicate) => {
  const indexed = indexedOf(vm, source);
  if (indexed && (predicate === undefined || knownCount(source) !== undefined)) {
    for (let index = indexed.count() - 1; index >= 0 && index < indexed.count(); index--) {
      const item = indexed.at(index);
      if (passes(vm, predicate, item)) return item;
    }
    return undefined;
  }
  let found: Value | undefined;
  for (const item of each(vm, source)) if (passes(vm, predicate, item)) found = item;
  return found;
};

const single: Finder = (vm, source, predicate) => {
  let found: Value | undefined;
  for (const item of each(vm, source)) {
    if (!passes(vm, predicate, item)) continue;
    if (found !== undefined)
      invalidOperation(vm, `Sequence contains more than one ${predicate ? "matching " : ""}element`);
    found = item;
  }
  return found;
};

function elementAt(vm: Runtime, source: Value, index: Int): Value | undefined {
  const indexed = indexedOf(vm, source);
  if (indexed)
    return inRange(vm, index, indexed.count()) ? indexed.at(choose(vm, index, 0, indexed.count() - 1)) : undefined;
  if (vm.decide(vm.ops.i32.less(index, 0))) return undefined;
  let position = 0;
  for (const item of each(vm, source)) if (vm.decide(vm.ops.i32.equal(position++, index))) return item;
  return undefined;
}

const orElse = (found: Value | undefined, otherwise: () => Value) => (found === undefined ? otherwise() : found);

const findingMembers = (): Members =>
  forEach(Object.entries({ First: first, Last: last, Single: single }), ([name, find]) =>
    extensions({
      [`T ${name}<T>(this source; Func<T, bool> predicate)`]: ({ vm }, source: Value, predicate?: Value) =>
        orElse(find(vm, source, predicate), () =>
          invalidOperation(vm, predicate ? "Sequence contains no matching element" : NO_ELEMENTS),
        ),
      [`T ${name}OrDefault<T>(this source; Func<T, bool> predicate; T defaultValue)`]: (
        { vm, returnType },
        source: Value,
        predicate?: Value,
        otherwise: Value = vm.defaultOf(returnType),
      ) => orElse(find(vm, source, predicate), () => otherwise),
      [`T ${name}OrDefault<T>(this source, T defaultValue)`]: ({ vm }, source: Value, otherwise: Value) =>
        orElse(find(vm, source), () => otherwise),
    }),
  );

function count({ vm }: Call, source: Value, predicate?: Value): Int {
  const known = predicate === undefined ? knownCount(source) : undefined;
  if (known !== undefined) return known;
  let total: Int = 0;
  for (const item of each(vm, source))
    total = vm.ops.i32.add(total, predicate ? asInt(vm, vm.invoke(predicate, item) as Bool) : 1);
  return total;
}

/** The items, if reading them all has no effect, so that a test of them all can be one condition. */
function plainItems(vm: Runtime, source: Value): readonly Value[] | undefined {
  if (isText(source)) return charsOf(vm, source);
  return source instanceof ArrayObject || source instanceof ReadOnlyList ? rowOf(vm, source) : undefined;
}

function contains(call: Call, source: Value, wanted: Value, comparer?: Value): Bool {
  const [{ vm }, type] = [call, call.typeArgument("T")];
  if (comparer === undefined && source instanceof Collection) return source.contains(vm, wanted);
  const equality = equalityOf(vm, type, comparer);
  const items = plainItems(vm, source);
  if (items) return containsItem(vm, items, type, wanted, equality);
  for (const item of each(vm, source)) if (vm.decide(equality.equals(item, wanted))) return true;
  return false;
}

function sequenceEqual(call: Call, left: Value, right: Value, comparer?: Value): Bool {
  const { vm } = call;
  const { equals } = equalityOf(vm, call.typeArgument("T"), comparer);
  const [a, b] = [plainItems(vm, left), plainItems(vm, right)];
  if (a && b)
    return (
      a.length === b.length &&
      forAll(
        vm,
        a.length,
        (index) => index < Math.min(a.length, b.length) && equals(a[index] as Value, b[index] as Value),
      )
    );
  const [items, others] = [each(vm, left), each(vm, right)];
  for (;;) {
    const [item, other] = [items.next(), others.next()];
    if (!item.done && !other.done && vm.decide(equals(item.value, other.value))) continue;
    others.return();
    items.return();
    return item.done === true && other.done === true;
  }
}

export const elementMembers = (): Members => ({
  ...findingMembers(),
  ...extensions({
    "T ElementAt<T>(this source, int index)": ({ vm }, source: Value, index: Int) =>
      orElse(elementAt(vm, source, index), () => outOfRange(vm, "index")),
    "T ElementAtOrDefault<T>(this source, int index)": ({ vm, returnType }, source: Value, index: Int) =>
      orElse(elementAt(vm, source, index), () => vm.defaultOf(returnType)),
    "int Count<T>(this source; Func<T, bool> predicate)": count,
    "long LongCount<T>(this source; Func<T, bool> predicate)": (call, source: Value, predicate?: Value) =>
      call.vm.convert(count(call, source, predicate), "i32", "i64"),
    "bool Any<T>(this source; Func<T, bool> predicate)": ({ vm }, source: Value, predicate?: Value) => {
      const known = predicate === undefined ? knownCount(source) : undefined;
      return known === undefined ? first(vm, source, predicate) !== undefined : vm.ops.i32.less(0, known);
    },
    "bool All<T>(this source, Func<T, bool> predicate)": ({ vm }, source: Value, predicate: Value) => {
      for (const item of each(vm, source)) if (!passes(vm, predicate, item)) return false;
      return true;
    },
    "bool Contains<T>(this source, T value; IEqualityComparer<T> comparer)": contains,
    "bool SequenceEqual<T>(this source, IEnumerable<T> second; IEqualityComparer<T> comparer)": sequenceEqual,
    "T[] ToArray<T>(this source)": (call, source: Value) =>
      toArray(call.vm, call.typeArgument("T"), collect(call.vm, source)),
    "List<T> ToList<T>(this source)": ({ vm, returnType }, source: Value) =>
      new ListObject(vm, returnType, collect(vm, source)),
  }),
});
