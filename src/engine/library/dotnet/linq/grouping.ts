import type { ClassType, Type } from "../../../ir/types.ts";
import type { Cursor, Runtime } from "../../../run/runtime.ts";
import type { Bool, Value } from "../../../run/values.ts";
import { type Call, DECLARED, type Members } from "../../library.ts";
import { KeyTable } from "../../shared/key-table.ts";
import { reserve } from "../../shared/logic.ts";
import { DictionaryObject } from "../collections/dictionary-object.ts";
import { ReadOnlyList } from "../collections/list-object.ts";
import { setOf } from "../collections/sets.ts";
import { HASHED } from "../collections/stores.ts";
import { declare, forEach } from "../core/declare.ts";
import { equalityOf } from "../core/equality.ts";
import { cursorOver, each } from "../core/iteration.ts";
import { Enumerable, instanceOf } from "../core/objects.ts";
import { extensions, lazily, project, resultItemType } from "./sequence.ts";

class Grouping extends ReadOnlyList {
  key: Value = null;
}

class Lookup extends Enumerable {
  readonly table: KeyTable<Grouping>;
  private readonly groupType: ClassType;

  constructor(vm: Runtime, keyType: Type, itemType: Type, comparer?: Value) {
    super(vm, vm.library.classType("Lookup", keyType, itemType));
    this.groupType = vm.library.classType("Grouping", keyType, itemType);
    this.table = new KeyTable(vm, equalityOf(vm, keyType, comparer));
  }

  override get elementType(): Type {
    return this.groupType;
  }

  add(vm: Runtime, key: Value, item: Value): void {
    reserve(vm, 1, this.groupType.arguments[1]);
    const entry = this.table.find(key) ?? this.table.add(key, Object.assign(new Grouping(vm, this.groupType), { key }));
    entry.data.items.push(item);
  }

  /** An empty group if the key is absent. */
  get(vm: Runtime, key: Value): Grouping {
    return this.table.find(key)?.data ?? new Grouping(vm, this.groupType);
  }

  groups(vm: Runtime): Grouping[] {
    reserve(vm, this.table.size);
    return Array.from(this.table.entries, (entry) => entry.data);
  }

  open(vm: Runtime): Cursor {
    return cursorOver(this.groups(vm));
  }
}

function group(call: Call, source: Value, keySelector: Value, elementSelector?: Value, comparer?: Value): Lookup {
  const { vm } = call;
  const lookup = new Lookup(vm, call.typeArgument("K"), call.typeArgument(elementSelector ? "E" : "T"), comparer);
  for (const item of each(vm, source)) lookup.add(vm, vm.invoke(keySelector, item), project(vm, elementSelector, item));
  return lookup;
}

const KEYED = "this source, Func<T, K> keySelector";
const COMPARER = "; IEqualityComparer<K> comparer)";

/** The members that take a key selector, with or without an element selector after it. */
const keyedMembers = (): Members =>
  forEach([false, true], (hasElement) => {
    const [item, generics, parameters] = hasElement
      ? ["E", "T, K, E", `${KEYED}, Func<T, E> elementSelector`]
      : ["T", "T, K", KEYED];
    const split = (rest: Value[]): [element: Value | undefined, ...others: Value[]] =>
      hasElement ? (rest as [Value]) : [undefined, ...rest];
    return extensions({
      [`IEnumerable<IGrouping<K, ${item}>> GroupBy<${generics}>(${parameters}${COMPARER}`]: lazily(function* (
        call,
        source: Value,
        key: Value,
        ...rest: Value[]
      ) {
        const [element, comparer] = split(rest);
        yield* group(call, source, key, element, comparer).groups(call.vm);
      }),
      [`IEnumerable<R> GroupBy<${generics}, R>(${parameters}, Func<K, IEnumerable<${item}>, R> resultSelector${COMPARER}`]:
        lazily(function* (call, source: Value, key: Value, ...rest: Value[]) {
          const [element, result, comparer] = split(rest);
          for (const items of group(call, source, key, element, comparer).groups(call.vm)) {
            yield call.vm.invoke(result as Value, items.key, items);
          }
        }),
      [`ILookup<K, ${item}> ToLookup<${generics}>(${parameters}${COMPARER}`]: (
        call,
        source: Value,
        key: Value,
        ...rest: Value[]
      ) => {
        const [element, comparer] = split(rest);
        return group(call, source, key, element, comparer);
      },
      [`Dictionary<K, ${item}> ToDictionary<${generics}>(${parameters}${COMPARER}`]: (
        call,
        source: Value,
        key: Value,
        ...rest: Value[]
      ) => {
        const [{ vm }, [element, comparer]] = [call, split(rest)];
        const dictionary = new DictionaryObject(
          vm,
          call.returnType,
          HASHED.create(vm, call.typeArgument("K"), comparer),
        );
        for (const value of each(vm, source)) dictionary.insert(vm.invoke(key, value), project(vm, element, value));
        return dictionary;
      },
    });
  });

function join(isGrouped: boolean) {
  return lazily(function* (
    call,
    outer: Value,
    inner: Value,
    outerKey: Value,
    innerKey: Value,
    result: Value,
    comparer?: Value,
  ) {
    const { vm } = call;
    let lookup: Lookup | undefined;
    for (const item of each(vm, outer)) {
      if (!lookup) {
        lookup = new Lookup(vm, call.typeArgument("K"), call.typeArgument("I"), comparer);
        for (const other of each(vm, inner)) {
          const key = vm.invoke(innerKey, other);
          if (key !== null) lookup.add(vm, key, other);
        }
      }
      if (!isGrouped && lookup.table.size === 0) return;
      const matches = lookup.get(vm, vm.invoke(outerKey, item));
      for (const match of isGrouped ? [matches] : matches.items) yield vm.invoke(result, item, match);
    }
  });
}

type SetOperation = (
  vm: Runtime,
  seen: KeyTable<null>,
  keyOf: (item: Value) => Value,
  first: Value,
  second: Value,
) => Iterator<Value>;

function* unseen(vm: Runtime, seen: KeyTable<null>, keyOf: (item: Value) => Value, source: Value) {
  for (const item of each(vm, source)) if (seen.addIfAbsent(keyOf(item), null)) yield item;
}

function addAll(vm: Runtime, seen: KeyTable<null>, keys: Value): void {
  for (const key of each(vm, keys)) seen.addIfAbsent(key, null);
}

const SET_OPERATIONS: Record<string, SetOperation> = {
  *Union(vm, seen, keyOf, first, second) {
    yield* unseen(vm, seen, keyOf, first);
    yield* unseen(vm, seen, keyOf, second);
  },
  *Except(vm, seen, keyOf, first, second) {
    addAll(vm, seen, second);
    yield* unseen(vm, seen, keyOf, first);
  },
  *Intersect(vm, wanted, keyOf, first, second) {
    addAll(vm, wanted, second);
    for (const item of each(vm, first)) {
      const entry = wanted.find(keyOf(item));
      if (!entry) continue;
      wanted.remove(entry);
      yield item;
    }
  },
};

const applySetOperation = lazily(
  (call, operation: SetOperation, first: Value, second: Value, selector?: Value, comparer?: Value) => {
    const { vm } = call;
    const seen = new KeyTable<null>(vm, equalityOf(vm, call.typeArgument(selector ? "K" : "T"), comparer));
    return operation(vm, seen, (item) => project(vm, selector, item), first, second);
  },
);

const joinSignature = (name: string, inner: string) =>
  `IEnumerable<R> ${name}<T, I, K, R>(this IEnumerable<T> outer, IEnumerable<I> inner, Func<T, K> outerKeySelector, Func<I, K> innerKeySelector, Func<T, ${inner}, R> resultSelector${COMPARER}`;

export const groupingMembers = (): Members => ({
  ...keyedMembers(),
  ...forEach(Object.entries(SET_OPERATIONS), ([name, operation]) =>
    extensions({
      [`IEnumerable<T> ${name}<T>(this source, IEnumerable<T> second; IEqualityComparer<T> comparer)`]: (
        call,
        first: Value,
        second: Value,
        comparer?: Value,
      ) => applySetOperation(call, operation, first, second, undefined, comparer),
      [`IEnumerable<T> ${name}By<T, K>(this source, IEnumerable<${name === "Union" ? "T" : "K"}> second, Func<T, K> keySelector${COMPARER}`]:
        (call, first: Value, second: Value, selector: Value, comparer?: Value) =>
          applySetOperation(call, operation, first, second, selector, comparer),
    }),
  ),
  ...extensions({
    "IEnumerable<T> Distinct<T>(this source; IEqualityComparer<T> comparer)": (call, source: Value, comparer?: Value) =>
      applySetOperation(call, unseen, source, null, undefined, comparer),
    [`IEnumerable<T> DistinctBy<T, K>(${KEYED}${COMPARER}`]: (call, source: Value, selector: Value, comparer?: Value) =>
      applySetOperation(call, unseen, source, null, selector, comparer),
    [`IEnumerable<KeyValuePair<K, int>> CountBy<T, K>(${KEYED}${COMPARER}`]: lazily(function* (
      call,
      source: Value,
      selector: Value,
      comparer?: Value,
    ) {
      for (const { key, count } of group(call, source, selector, undefined, comparer).groups(call.vm))
        yield instanceOf(call.vm, resultItemType(call), [key, count]);
    }),
    "HashSet<T> ToHashSet<T>(this source; IEqualityComparer<T> comparer)": (call, source: Value, comparer?: Value) =>
      setOf(call.vm, call.returnType, HASHED.create(call.vm, call.typeArgument("T"), comparer), source),
    [joinSignature("Join", "I")]: join(false),
    [joinSignature("GroupJoin", "IEnumerable<I>")]: join(true),
  }),
});

export const groupingClasses = [
  declare("interface System.Linq.IGrouping<out K, out T> : IEnumerable<T>", () => ({ "K Key { get }": DECLARED })),
  declare("sealed class System.Linq.Enumerable.Grouping<K, T> : IGrouping<K, T>, IList<T>", () => ({
    "K Key { get }": (_, self: Grouping) => self.key,
  })),
  declare("interface System.Linq.ILookup<K, T> : IEnumerable<IGrouping<K, T>>", () => ({
    "int Count { get }": (_, self: Lookup) => self.table.size,
    "IEnumerable<T> this[K key] { get }": ({ vm }, self: Lookup, key: Value) => self.get(vm, key),
    "bool Contains(K key)": (_, self: Lookup, key: Value): Bool => self.table.has(key),
  })),
  declare("sealed class System.Linq.Enumerable.Lookup<K, T> : ILookup<K, T>"),
];
