import { arrayFrom, itemsOf, newArray } from "../../../run/arrays.ts";
import type { ArrayObject, Bool, Int, Value } from "../../../run/values.ts";
import type { Members } from "../../library.ts";
import { declare, type Methods, overloads } from "../core/declare.ts";
import { fail, illegalArgument, noSuchElement, rangeWithin } from "../core/failures.ts";
import { castToArray, orderOf, storeAll } from "../core/objects.ts";
import { streamOfCollection } from "../stream/sources.ts";
import { collectionIn, readers, views, writers } from "./access.ts";
import { type CollectionObject, type IteratorObject, type QueueLike, removeFirstFrom } from "./collection.ts";
import { factoryMembers, immutableList, immutableSet } from "./immutable.ts";
import { consumeAll } from "./iteration.ts";
import { type ListObject, OUT_OF_LIST } from "./list.ts";
import { DescendingIterator, ListIterator } from "./list-iterators.ts";
import { ReversedList, SubList } from "./list-views.ts";

function fillArray(self: CollectionObject, given: ArrayObject | null): ArrayObject {
  const { vm, size } = self;
  const array = itemsOf(vm, vm.nonNull(given)).length < size ? newArray(vm, given!.type, size) : given!;
  storeAll(vm, array, 0, array.items.length > size ? [...self.toItems(), null] : self.toItems());
  return array;
}

const collectionMembers = (): Members => ({
  ...readers<CollectionObject>({
    "int size()": (self) => self.size,
    "boolean isEmpty()": (self) => self.size === 0,
    "boolean contains(Object item)": (self, item: Value) => self.contains(item),
    "boolean containsAll(Collection<?> items)": (self, items: Value) => self.containsAll(collectionIn(self.vm, items)),
    "void forEach(Consumer<? super E> action)": (self, action: Value) => consumeAll(self.vm, self, action),
    ...overloads(["Stream<E> stream()", "Stream<E> parallelStream()"], streamOfCollection),
    "Object[] toArray()": (self) => arrayFrom(self.vm, self.vm.library.object, self.toItems()),
    "<T> T[] toArray(T[] array)": fillArray,
    "<T> T[] toArray(IntFunction<T[]> makeArray)": (self, makeArray: Value) =>
      fillArray(self, castToArray(self.vm, self.vm.invoke(self.vm.nonNull(makeArray), 0))),
  }),
  ...views<CollectionObject>({ "Iterator<E> iterator()": (self) => self.iterator() }),
  ...writers<CollectionObject>({
    "boolean add(E item)": (self, item: Value) => self.add(item),
    "boolean addAll(Collection<? extends E> items)": (self, items: Value) =>
      self.addAll(collectionIn(self.vm, items).toItems()),
    "boolean remove(Object item)": (self, item: Value) => self.remove(item),
    "boolean removeAll(Collection<?> items)": (self, items: Value) => self.removeAll(collectionIn(self.vm, items)),
    "boolean retainAll(Collection<?> items)": (self, items: Value) => {
      const kept = collectionIn(self.vm, items);
      return self.removeIf((item) => self.vm.ops.bool.not(kept.contains(item)));
    },
    "boolean removeIf(Predicate<? super E> test)": (self, test: Value) => {
      self.vm.nonNull(test);
      return self.removeIf((item) => self.vm.invoke(test, item) as Bool);
    },
    "void clear()": (self) => self.clear(),
  }),
});

function subList(self: ListObject, start: Int, end: Int): SubList {
  const { vm, size } = self;
  const range = rangeWithin(vm, start, end, size);
  if (range) return new SubList(self, ...range);
  if (vm.decide(vm.ops.i32.less(start, 0))) fail(vm, OUT_OF_LIST, "fromIndex = ", start);
  if (vm.decide(vm.ops.i32.less(size, end))) fail(vm, OUT_OF_LIST, "toIndex = ", end);
  return illegalArgument(vm, "fromIndex(", start, ") > toIndex(", end, ")");
}

const listMembers = (): Members => ({
  ...factoryMembers("List", (vm, items) => immutableList(vm, items)),
  ...readers<ListObject>({
    "E get(int index)": (self, index: Int) => self.at(self.checkIndex(index)),
    "int indexOf(Object item)": (self, item: Value) => self.indexOf(item),
    "int lastIndexOf(Object item)": (self, item: Value) => self.lastIndexOf(item),
  }),
  ...views<ListObject>({
    "List<E> subList(int start, int end)": subList,
    "List<E> reversed()": (self) => new ReversedList(self),
    ...overloads(
      ["ListIterator<E> listIterator()", "ListIterator<E> listIterator(int index)"],
      (self: ListObject, index?: Int) => new ListIterator(self, self.checkPlace(index ?? 0, OUT_OF_LIST)),
    ),
  }),
  ...writers<ListObject>({
    "E set(int index, E item)": (self, index: Int, item: Value) => self.swapIn(self.checkIndex(index), item),
    "void add(int index, E item)": (self, index: Int, item: Value) =>
      self.addAll([item], self.checkResizable().checkPlace(index)),
    "boolean addAll(int index, Collection<? extends E> items)": (self, index: Int, items: Value) => {
      const at = self.checkPlace(index);
      return self.addAll(collectionIn(self.vm, items).toItems(), at);
    },
    "E remove(int index)": (self, index: Int) => self.takeAt(self.checkResizable().checkIndex(index)),
    "void sort(Comparator<? super E> comparator)": (self, comparator: Value) => self.sort(orderOf(self.vm, comparator)),
    "void replaceAll(UnaryOperator<E> change)": (self, change: Value) => {
      self.vm.nonNull(change);
      self.rewrite((items) => items.map((item) => self.vm.invoke(change, item)));
    },
  }),
});

/** Members that read one end: the `strict` ones throw where the `lenient` ones give null. */
export function endMembers<Self extends CollectionObject>(
  strict: string[],
  lenient: string[],
  read: (self: Self) => Value,
): Methods<Self> {
  const signatures = (names: string[]) => names.map((name) => `E ${name}()`);
  return {
    ...overloads(signatures(strict), (self: Self) => (self.size > 0 ? read(self) : noSuchElement(self.vm))),
    ...overloads(signatures(lenient), (self: Self) => (self.size > 0 ? read(self) : null)),
  };
}

export const lastOf = (self: ListObject): Value => self.at(self.size - 1);
export const takeLast = (self: ListObject): Value => self.takeAt(self.size - 1);

const addFirst = (self: ListObject, item: Value): boolean => self.addAll([item], 0);

const queueMembers = (): Members => ({
  ...readers<QueueLike>(endMembers(["element"], ["peek"], (self) => self.first())),
  ...writers<QueueLike>({
    "boolean offer(E item)": (self, item: Value) => self.add(item),
    ...endMembers<QueueLike>(["remove"], ["poll"], (self) => self.takeFirst()),
  }),
});

/** What a Deque has always had, and a List has since Java 21. */
const sequencedMembers = (): Members => ({
  ...readers<ListObject>({
    ...endMembers<ListObject>(["getFirst"], [], (self) => self.first()),
    ...endMembers(["getLast"], [], lastOf),
  }),
  ...writers<ListObject>({
    "void addFirst(E item)": addFirst,
    "void addLast(E item)": (self, item: Value) => self.add(item),
    ...endMembers<ListObject>(["removeFirst"], [], (self) => self.takeFirst()),
    ...endMembers(["removeLast"], [], takeLast),
  }),
});

const dequeMembers = (): Members => ({
  ...readers<ListObject>({
    ...endMembers<ListObject>([], ["peekFirst"], (self) => self.first()),
    ...endMembers([], ["peekLast"], lastOf),
  }),
  ...views<ListObject>({ "Iterator<E> descendingIterator()": (self) => new DescendingIterator(self) }),
  ...writers<ListObject>({
    ...overloads(["void push(E item)", "boolean offerFirst(E item)"], addFirst),
    "boolean offerLast(E item)": (self, item: Value) => self.add(item),
    ...endMembers<ListObject>(["pop"], ["pollFirst"], (self) => self.takeFirst()),
    ...endMembers([], ["pollLast"], takeLast),
    "boolean removeFirstOccurrence(Object item)": (self, item: Value) => self.remove(item),
    "boolean removeLastOccurrence(Object item)": (self, item: Value) =>
      removeFirstFrom(new DescendingIterator(self), item),
  }),
});

const iteratorMembers = (): Members => ({
  ...readers<IteratorObject>({ "boolean hasNext()": (self) => self.hasNext(), "E next()": (self) => self.next() }),
  ...writers<IteratorObject>({ "void remove()": (self) => self.remove() }),
});

export const collectionInterfaces = [
  declare("interface java.util.Collection<E> extends Iterable<E>", collectionMembers),
  declare("interface java.util.SequencedCollection<E> extends Collection<E>", sequencedMembers),
  declare("interface java.util.List<E> extends SequencedCollection<E>", listMembers),
  declare("interface java.util.Set<E> extends Collection<E>", () => factoryMembers("Set", immutableSet)),
  declare("interface java.util.Queue<E> extends Collection<E>", queueMembers),
  declare("interface java.util.Deque<E> extends Queue<E>, SequencedCollection<E>", dequeMembers),
  declare("final class jdk.internal.CollectionIterator<E> implements Iterator<E>", iteratorMembers),
  declare("interface java.util.ListIterator<E> extends Iterator<E>", () => ({
    ...iteratorMembers(),
    ...readers<ListIterator>({
      "boolean hasPrevious()": (self) => self.cursor > 0,
      "E previous()": (self) => self.previous(),
      "int nextIndex()": (self) => self.cursor,
      "int previousIndex()": (self) => self.cursor - 1,
    }),
    ...writers<ListIterator>({
      "void set(E item)": (self, item: Value) => self.set(item),
      "void add(E item)": (self, item: Value) => self.add(item),
    }),
  })),
];
