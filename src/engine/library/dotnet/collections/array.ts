import { sameType } from "../../../ir/generics.ts";
import { arrayOf, type ClassType, isValueType, type PrimitiveType } from "../../../ir/types.ts";
import { inRange, itemsOf, newArray, readAt } from "../../../run/arrays.ts";
import type { Runtime } from "../../../run/runtime.ts";
import { ArrayObject, type Int, type Reference, type TypeObject, type Value } from "../../../run/values.ts";
import type { Call, Members } from "../../library.ts";
import { chooseWithin } from "../../shared/logic.ts";
import { alike, declare, forEach } from "../core/declare.ts";
import { badArgument, required, requireNonNegative, sizeArgument, sliceOf, spanOf } from "../core/errors.ts";
import { getEnumerator } from "../core/iteration.ts";
import { copyOf, toArray } from "../core/objects.ts";
import { objectOrderOf, orderOf } from "../core/ordering.ts";
import { sortItems } from "../core/sorting.ts";
import { byteCount } from "../system/bits.ts";
import { chargeMove, ReadOnlyList, requireCopyable, rowOf, storable } from "./list-object.ts";
import { basicRowMembers, delegateRowMembers, type RowSyntax } from "./row-members.ts";

const afterArray = (parameters: string) => (parameters.startsWith(";") ? parameters : `, ${parameters}`);

const GENERIC: RowSyntax = {
  item: "T",
  isArray: true,
  method: (returns, name, parameters) =>
    `static ${returns} ${name.includes("<") ? name.replace("<", "<T, ") : `${name}<T>`}(T[] array${afterArray(parameters)})`,
};
const PLAIN: RowSyntax = {
  item: "object",
  isArray: true,
  method: (returns, name, parameters) => `static ${returns} ${name}(Array array${afterArray(parameters)})`,
};

function lengthAlong(vm: Runtime, array: ArrayObject, dimension: Int): Int {
  const known = chooseWithin(vm, dimension, 0, array.type.rank - 1) ?? vm.fault("indexOutOfRange");
  return array.dimensions?.[known] ?? array.length;
}

function offsetOf(vm: Runtime, array: ArrayObject, indices: Int[]): Int {
  if (indices.length !== array.type.rank) badArgument(vm, "The number of indices must match the array's rank.");
  const { i32 } = vm.ops;
  return indices.reduce<Int>((offset, index, dimension) => {
    const length = lengthAlong(vm, array, dimension);
    return inRange(vm, index, length) ? i32.add(i32.multiply(offset, length), index) : vm.fault("indexOutOfRange");
  }, 0);
}

function copy(
  vm: Runtime,
  source: ArrayObject | null,
  from: Int,
  destination: ArrayObject | null,
  to: Int,
  count: Int,
): void {
  const [items, target] = [
    itemsOf(vm, required(vm, source, "sourceArray")),
    itemsOf(vm, required(vm, destination, "destinationArray")),
  ];
  if (source!.type.rank !== destination!.type.rank)
    vm.raise("RankException", "The arrays must have the same number of dimensions.");
  requireNonNegative(vm, to, "destinationIndex");
  const [start, end] = sliceOf(vm, items.length, from, count);
  const [offset] = sliceOf(vm, target.length, to, end - start);
  const type = source!.type.element;
  if (end > start) requireCopyable(vm, type, destination!.type.element);
  const isPlain = sameType(type, destination!.type.element) && (type.kind === "primitive" || !isValueType(type));
  if (isPlain) chargeMove(vm, (end - start) * 4);
  else vm.charge(end - start);
  items.slice(start, end).forEach((item, index) => {
    target[offset + index] = isPlain ? item : copyOf(vm, storable(vm, item, type, destination!));
  });
}

function fill(vm: Runtime, items: Value[], [start, end]: [number, number], value: Value): void {
  chargeMove(vm, (end - start) * 4);
  for (let index = start; index < end; index++) items[index] = copyOf(vm, value);
}

function sortWithPartners(orderFor: typeof orderOf) {
  return (
    { vm }: Call,
    keys: ArrayObject | null,
    partners: ArrayObject | null,
    index?: Int,
    count?: Int,
    comparer: Value = null,
  ) => {
    const items = itemsOf(vm, required(vm, keys, "keys"));
    const span = sliceOf(vm, items.length, index, count);
    const moved = partners && partners !== keys ? itemsOf(vm, partners) : undefined;
    if (moved && moved.length < span[1]) badArgument(vm, "The items are fewer than the keys.");
    sortItems(vm, items, keys!.type.element, span, orderFor(vm, keys!.type.element, comparer), moved);
  };
}

const PAIRED_SORTS = [
  ["Sort<K, V>(K[] keys, V[] items", "IComparer<K>", sortWithPartners(orderOf)],
  ["Sort(Array keys, Array items", "IComparer", sortWithPartners(objectOrderOf)],
] as const;

const staticMembers = (): Members => ({
  ...basicRowMembers(GENERIC),
  ...basicRowMembers(PLAIN),
  ...delegateRowMembers(GENERIC, (item) => `${item}[]`),
  ...forEach(PAIRED_SORTS, ([opening, comparer, sort]) => ({
    [`static void ${opening}; ${comparer} comparer)`]: (
      call,
      keys: ArrayObject | null,
      items: ArrayObject | null,
      given?: Value,
    ) => sort(call, keys, items, undefined, undefined, given),
    [`static void ${opening}, int index, int length; ${comparer} comparer)`]: sort,
  })),
  "static void Copy(Array sourceArray, Array destinationArray, int length)": (
    { vm },
    source: ArrayObject | null,
    target: ArrayObject | null,
    count: Int,
  ) => copy(vm, source, 0, target, 0, count),
  "static void Copy(Array sourceArray, int sourceIndex, Array destinationArray, int destinationIndex, int length)": (
    { vm },
    source: ArrayObject | null,
    from: Int,
    target: ArrayObject | null,
    to: Int,
    count: Int,
  ) => copy(vm, source, from, target, to, count),
  "static void Clear(Array array; int index, int length)": (
    { vm },
    array: ArrayObject | null,
    index: Int = 0,
    count?: Int,
  ) => {
    const items = rowOf(vm, array);
    const start = chooseWithin(vm, index, 0, items.length) ?? vm.fault("indexOutOfRange");
    const length = chooseWithin(vm, count ?? items.length, 0, items.length - start) ?? vm.fault("indexOutOfRange");
    fill(vm, items, [start, start + length], vm.defaultOf(array!.type.element));
  },
  "static void Fill<T>(T[] array, T value; int startIndex, int count)": (
    { vm },
    array: ArrayObject | null,
    value: Value,
    index?: Int,
    count?: Int,
  ) => {
    const items = rowOf(vm, array);
    fill(vm, items, spanOf(vm, items.length, index, count), value);
  },
  "static void Resize<T>(ref T[] array, int newSize)": (call, variable: Reference, size: Int) => {
    const { vm } = call;
    const [old, length] = [variable.value as ArrayObject | null, sizeArgument(vm, size, "newSize")];
    if (old && itemsOf(vm, old).length === length) return;
    const resized = newArray(vm, arrayOf(call.typeArgument("T")), length);
    if (old) copy(vm, old, 0, resized, 0, Math.min(length, old.items.length));
    variable.value = resized;
  },
  "static T[] Empty<T>()": (call) => toArray(call.vm, call.typeArgument("T"), []),
  "static ReadOnlyCollection<T> AsReadOnly<T>(T[] array)": ({ vm, returnType }, array: ArrayObject | null) =>
    new ReadOnlyList(vm, returnType as ClassType, rowOf(vm, array)),
  "static Array CreateInstance(Type elementType, int length)": ({ vm }, type: TypeObject | null, length: Int) =>
    newArray(vm, arrayOf(required(vm, type, "elementType").subject), sizeArgument(vm, length, "length")),
});

const INDICES = ["int index", "int index1, int index2", "int index1, int index2, int index3"];

const instanceMembers = (): Members => ({
  "int Length { get }": (_, self: ArrayObject) => self.length,
  "long LongLength { get }": ({ vm }, self: ArrayObject) => vm.convert(self.length, "i32", "i64"),
  "int Rank { get }": (_, self: ArrayObject) => self.type.rank,
  "object SyncRoot { get }": (_, self: ArrayObject) => self,
  "bool IsFixedSize { get }": () => true,

  "int GetLength(int dimension)": ({ vm }, self: ArrayObject, dimension: Int) => lengthAlong(vm, self, dimension),
  "long GetLongLength(int dimension)": ({ vm }, self: ArrayObject, dimension: Int) =>
    vm.convert(lengthAlong(vm, self, dimension), "i32", "i64"),
  "int GetUpperBound(int dimension)": ({ vm }, self: ArrayObject, dimension: Int) =>
    vm.ops.i32.subtract(lengthAlong(vm, self, dimension), 1),
  "int GetLowerBound(int dimension)": ({ vm }, self: ArrayObject, dimension: Int) =>
    vm.ops.i32.multiply(lengthAlong(vm, self, dimension), 0),
  ...alike(
    INDICES.map((indices) => `object GetValue(${indices})`),
    ({ vm }, self: ArrayObject, ...indices: Int[]) => {
      const { element } = self.type;
      return vm.box(copyOf(vm, readAt(vm, itemsOf(vm, self), offsetOf(vm, self, indices), element)), element);
    },
  ),
  ...alike(
    INDICES.map((indices) => `void SetValue(object value, ${indices})`),
    ({ vm }, self: ArrayObject, value: Value, ...indices: Int[]) => {
      const offset = vm.pin(offsetOf(vm, self, indices));
      self.items[offset] =
        value === null ? vm.defaultOf(self.type.element) : storable(vm, value, vm.library.object, self);
    },
  ),
  "object Clone()": ({ vm }, self: ArrayObject) => {
    const { items } = toArray(vm, self.type.element, [...itemsOf(vm, self)]);
    return Object.assign(new ArrayObject(self.type, items), { dimensions: self.dimensions });
  },
  "void CopyTo(Array array, int index)": ({ vm }, self: ArrayObject, target: ArrayObject | null, index: Int) =>
    copy(vm, self, 0, target, index, itemsOf(vm, self).length),
  "IEnumerator GetEnumerator()": getEnumerator,
});

function blockCopy(
  { vm }: Call,
  source: ArrayObject | null,
  from: Int,
  target: ArrayObject | null,
  to: Int,
  count: Int,
): void {
  const [type, other] = [required(vm, source, "src").type.element, required(vm, target, "dst").type.element];
  if (type.kind !== "primitive" || other.kind !== "primitive")
    badArgument(vm, "Object must be an array of primitives.");
  const { i32 } = vm.ops;
  const size = byteCount((type as PrimitiveType).name);
  const inItems = (bytes: Int) => {
    requireNonNegative(vm, bytes, "count");
    if (type !== other || !vm.decide(i32.equal(i32.remainder(bytes, size), 0)))
      vm.unsupported("Buffer.BlockCopy of parts of items");
    return i32.divide(bytes, size);
  };
  const flat = (array: ArrayObject) => new ArrayObject(arrayOf(type), array.items, array.length);
  copy(vm, flat(source!), inItems(from), flat(target!), inItems(to), inItems(count));
}

export const arrayClasses = [
  declare("static class System.Buffer", () => ({
    "static void BlockCopy(Array src, int srcOffset, Array dst, int dstOffset, int count)": blockCopy,
  })),
  declare("abstract class System.Array : ICollection, ICloneable", () => ({
    ...staticMembers(),
    ...instanceMembers(),
  })),
  declare("sealed class System.Vector<T> : Array, IList<T>, IReadOnlyList<T>"),
];
