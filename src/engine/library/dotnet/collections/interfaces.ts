import { itemsOf } from "../../../run/arrays.ts";
import type { Runtime } from "../../../run/runtime.ts";
import { ArrayObject, type Bool, type Int, type Value } from "../../../run/values.ts";
import { type Call, DECLARED, type Members } from "../../library.ts";
import { chooseWithin } from "../../shared/logic.ts";
import { declare } from "../core/declare.ts";
import { badArgument, required, requireNonNegative, within } from "../core/errors.ts";
import { collect, type Enumerator, elementTypeOf, getEnumerator, knownCount } from "../core/iteration.ts";
import { Collection, copyOf } from "../core/objects.ts";
import {
  containsItem,
  indexOfItem,
  ListObject,
  readItem,
  requireCopyable,
  storable,
  writeItem,
} from "./list-object.ts";

// The behaviours here stand for the explicit implementations in arrays and in the library's collections.

const readOnly = (vm: Runtime) => vm.raise("NotSupportedException", "Collection is read-only or of a fixed size.");
const unimplemented = ({ vm }: Call) => vm.unsupported("an interface member that the class does not implement");

function change(name: "add" | "remove" | "clear") {
  return ({ vm }: Call, self: Value, item: Value) =>
    self instanceof Collection && self[name] ? self[name](vm, item) : readOnly(vm);
}

const count = (call: Call, self: Value) => knownCount(self) ?? unimplemented(call);

/** For these, an index past the array is out of range; for the others it is only too little room. */
const BOUNDS_INDEX = /Stack|Queue|Linked|Dictionary|(Capture|Group)Collection/;

export function copyTo({ vm }: Call, self: Value, array: ArrayObject | null, index: Int = 0): void {
  const target = itemsOf(vm, required(vm, array, "array"));
  requireNonNegative(vm, index, "index");
  if (BOUNDS_INDEX.test(vm.library.classOf(vm.typeOf(self)).definition.name))
    within(vm, index, 0, target.length, "index");
  const [items, from] = [collect(vm, self), elementTypeOf(vm, self)];
  const start =
    chooseWithin(vm, index, 0, target.length - items.length) ??
    badArgument(vm, "Destination array is not long enough.");
  if (items.length > 0) requireCopyable(vm, from, array!.type.element);
  items.forEach((item, offset) => {
    target[start + offset] = copyOf(vm, storable(vm, item, from, array!));
  });
}

const enumerableMembers = (item: string): Members => ({ [`IEnumerator<${item}> GetEnumerator()`]: getEnumerator });

/** What every collection class shows of ICollection<T>. */
export const viewMembers = (item: string): Members => ({
  ...enumerableMembers(item),
  "int Count { get }": count,
  [`void CopyTo(${item}[] array, int arrayIndex)`]: copyTo,
});

export const clearMember: Members = { "void Clear()": change("clear") };

export const containsMember = (item: string): Members => ({
  [`bool Contains(${item} item)`]: ({ vm }, self: ArrayObject | Collection, value: Value): Bool =>
    self instanceof ArrayObject
      ? containsItem(vm, itemsOf(vm, self), self.type.element, value)
      : self.contains(vm, value),
});

const listMembers = (item: string): Members => ({
  [`${item} this[int index] { get }`]: readItem,
  [`${item} this[int index] { set }`]: (call, self: ArrayObject | ListObject, index: Int, value: Value) =>
    self instanceof ArrayObject || self instanceof ListObject ? writeItem(call, self, index, value) : readOnly(call.vm),
  [`int IndexOf(${item} item)`]: indexOfItem,
  [`void Insert(int index, ${item} item)`]: ({ vm }) => readOnly(vm),
  "void RemoveAt(int index)": ({ vm }) => readOnly(vm),
});

const declared =
  (...signatures: string[]) =>
  (): Members =>
    Object.fromEntries(signatures.map((signature) => [signature, DECLARED]));

const SET_TESTS = [
  "IsSubsetOf",
  "IsSupersetOf",
  "IsProperSubsetOf",
  "IsProperSupersetOf",
  "Overlaps",
  "SetEquals",
] as const;
const SET_CHANGES = ["UnionWith", "IntersectWith", "ExceptWith", "SymmetricExceptWith"];
const setTests = SET_TESTS.map((name) => `bool ${name}(IEnumerable<T> other)`);
const LOOKUPS = ["V this[K key] { get }", "bool ContainsKey(K key)", "bool TryGetValue(K key, out V value)"];

const INTERFACES: Record<string, () => Members> = {
  IEnumerable: () => ({ "IEnumerator GetEnumerator()": getEnumerator }),
  IEnumerator: declared("bool MoveNext()", "object Current { get }", "void Reset()"),
  "ICollection : IEnumerable": () => ({ "int Count { get }": count, "void CopyTo(Array array, int index)": copyTo }),
  "IList : ICollection": () => ({
    ...listMembers("object"),
    ...declared("int Add(object value)", "void Remove(object value)", "void Clear()", "bool Contains(object value)")(),
  }),
  IComparer: declared("int Compare(object x, object y)"),
  "Generic.IEnumerable<out T> : IEnumerable": () => enumerableMembers("T"),
  "Generic.IEnumerator<out T> : IEnumerator, IDisposable": declared("T Current { get }"),
  "Generic.IReadOnlyCollection<out T> : IEnumerable<T>": () => ({ "int Count { get }": count }),
  "Generic.IReadOnlyList<out T> : IReadOnlyCollection<T>": () => ({ "T this[int index] { get }": readItem }),
  "Generic.ICollection<T> : IEnumerable<T>": () => ({
    "int Count { get }": count,
    "bool IsReadOnly { get }": (_, self: Value) => !(self instanceof Collection && self.add),
    "void Add(T item)": change("add"),
    "bool Remove(T item)": change("remove"),
    "void CopyTo(T[] array, int arrayIndex)": copyTo,
    ...clearMember,
    ...containsMember("T"),
  }),
  "Generic.IList<T> : ICollection<T>": () => listMembers("T"),
  "Generic.IReadOnlySet<T> : IReadOnlyCollection<T>": declared("bool Contains(T item)", ...setTests),
  "Generic.ISet<T> : ICollection<T>": declared(
    "bool Add(T item)",
    ...setTests,
    ...SET_CHANGES.map((name) => `void ${name}(IEnumerable<T> other)`),
  ),
  "Generic.IReadOnlyDictionary<K, V> : IReadOnlyCollection<KeyValuePair<K, V>>": declared(
    ...LOOKUPS,
    "IEnumerable<K> Keys { get }",
    "IEnumerable<V> Values { get }",
  ),
  "Generic.IDictionary<K, V> : ICollection<KeyValuePair<K, V>>": declared(
    ...LOOKUPS,
    "V this[K key] { set }",
    "ICollection<K> Keys { get }",
    "ICollection<V> Values { get }",
    "void Add(K key, V value)",
    "bool Remove(K key)",
  ),
  "Generic.IComparer<in T>": declared("int Compare(T x, T y)"),
  "Generic.IEqualityComparer<in T>": declared("bool Equals(T x, T y)", "int GetHashCode(T obj)"),
};

export const interfaceClasses = [
  ...Object.entries(INTERFACES).map(([header, members]) =>
    declare(`interface System.Collections.${header}`, members, { isExtendable: true }),
  ),
  declare("sealed class System.Linq.Enumerable.Sequence<T> : IEnumerable<T>"),
  declare("sealed class System.Linq.Enumerable.Enumerator<T> : IEnumerator<T>", () => ({
    "bool MoveNext()": ({ vm }, self: Enumerator) => {
      vm.charge(1);
      const next = self.cursor.next();
      if (next !== undefined) self.current = next;
      return next !== undefined;
    },
    "T Current { get }": (_, self: Enumerator) => self.current,
    "void Dispose()": (_, self: Enumerator) => self.cursor.dispose?.(),
    "void Reset()": ({ vm }) => vm.unsupported("resetting an enumerator"),
  })),
];
