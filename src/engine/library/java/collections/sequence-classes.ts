import type { Runtime } from "../../../run/runtime.ts";
import type { Int, Value } from "../../../run/values.ts";
import type { Members } from "../../library.ts";
import { backedConstructors, cloneMember, constructors } from "../core/backing.ts";
import { declare, EXTENDABLE, overloads } from "../core/declare.ts";
import { illegalArgument } from "../core/failures.ts";
import { isNegative, isPositive } from "../core/objects.ts";
import { collectionIn, readers } from "./access.ts";
import type { CollectionObject, IteratorObject } from "./collection.ts";
import { endMembers, lastOf, takeLast } from "./collection-interfaces.ts";
import { Heap } from "./heap.ts";
import { loopingForEach } from "./iteration.ts";
import { ArrayListObject, type ListObject, type ListTraits } from "./list.ts";
import { ListIterator } from "./list-iterators.ts";
import { KeySet } from "./map.ts";
import { TreeMapObject } from "./tree-map.ts";

function listMembers(name: string, traits: ListTraits, takesCapacity = true): Members {
  const make = (vm: Runtime, items: Value[] = []) => new ArrayListObject(vm, items, name, traits);
  const withCapacity = (vm: Runtime, capacity: Int) =>
    !traits.isDeque && isNegative(vm, capacity) ? illegalArgument(vm, "Illegal Capacity: ", capacity) : make(vm);
  return {
    ...backedConstructors({
      [`${name}()`]: (vm) => make(vm),
      [`${name}(Collection<? extends E> items)`]: (vm, items: Value) => make(vm, collectionIn(vm, items).toItems()),
      ...(takesCapacity ? { [`${name}(int capacity)`]: withCapacity } : {}),
    }),
    ...(traits.isLinked ? loopingForEach("E") : {}),
    ...cloneMember((self: ListObject) => make(self.vm, self.toItems()), traits.isDeque ? "ArrayDeque<E>" : "Object"),
  };
}

const capacityMembers = (): Members =>
  overloads(["void ensureCapacity(int capacity)", "void trimToSize()"], () => null);

const vectorMembers = (): Members => ({
  ...listMembers("Vector", { isBareArray: true }),
  ...capacityMembers(),
  ...readers<ListObject>({
    ...endMembers<ListObject>(["firstElement"], [], (self) => self.first()),
    ...endMembers(["lastElement"], [], lastOf),
    "E elementAt(int index)": (self, index: Int) => self.at(self.checkIndex(index)),
    "void addElement(E item)": (self, item: Value) => self.add(item),
    "void insertElementAt(E item, int index)": (self, item: Value, index: Int) =>
      self.addAll([item], self.checkPlace(index)),
    "void setElementAt(E item, int index)": (self, item: Value, index: Int) => self.put(self.checkIndex(index), item),
    "void removeElementAt(int index)": (self, index: Int) => self.takeAt(self.checkIndex(index)),
    "boolean removeElement(Object item)": (self, item: Value) => self.remove(item),
    "void removeAllElements()": (self) => self.clear(),
    "Enumeration<E> elements()": (self) => new ListIterator(self, 0, "Enumeration"),
  }),
});

const nonEmpty = (stack: ListObject): ListObject => (stack.size > 0 ? stack : stack.vm.raise("EmptyStackException"));

const stackMembers = (): Members => ({
  ...backedConstructors({ "Stack()": (vm) => new ArrayListObject(vm, [], "Stack", { isBareArray: true }) }, true),
  ...readers<ListObject>({
    "E push(E item)": (self, item: Value) => self.add(item) && item,
    "E pop()": (self) => takeLast(nonEmpty(self)),
    "E peek()": (self) => lastOf(nonEmpty(self)),
    "boolean empty()": (self) => self.size === 0,
    "int search(Object item)": (self, item: Value) => {
      const { select, less, subtract } = self.vm.ops.i32;
      const index = self.lastIndexOf(item);
      return select(less(index, 0), -1, subtract(self.size, index));
    },
  }),
});

function heapOf(source: CollectionObject): Heap {
  const sortedBy =
    source instanceof KeySet && source.canAdd && source.map instanceof TreeMapObject ? source.map : undefined;
  const comparator = source instanceof Heap ? source.comparator : (sortedBy?.comparator ?? null);
  return new Heap(source.vm, comparator).heapify(source.toItems());
}

const heapMembers = (): Members => ({
  ...constructors({
    ...overloads(
      ["PriorityQueue()", "PriorityQueue(Comparator<? super E> comparator)"],
      (vm: Runtime, comparator: Value = null) => new Heap(vm, comparator),
    ),
    ...overloads(
      ["PriorityQueue(int capacity)", "PriorityQueue(int capacity, Comparator<? super E> comparator)"],
      (vm: Runtime, capacity: Int, comparator: Value = null) =>
        isPositive(vm, capacity) ? new Heap(vm, comparator) : illegalArgument(vm),
    ),
    "PriorityQueue(Collection<? extends E> items)": (vm, items: Value) => heapOf(collectionIn(vm, items)),
  }),
  ...readers<Heap>({ "Comparator<? super E> comparator()": (self) => self.comparator }),
});

export const sequenceClasses = [
  declare(
    "class java.util.ArrayList<E> implements List<E>, RandomAccess, Cloneable, Serializable",
    () => ({ ...listMembers("ArrayList", {}), ...capacityMembers() }),
    EXTENDABLE,
  ),
  declare(
    "class java.util.LinkedList<E> implements List<E>, Deque<E>, Cloneable, Serializable",
    () => listMembers("LinkedList", { isLinked: true }, false),
    EXTENDABLE,
  ),
  declare(
    "class java.util.ArrayDeque<E> implements Deque<E>, Cloneable, Serializable",
    () => listMembers("ArrayDeque", { isDeque: true, rejectsNull: true }),
    EXTENDABLE,
  ),
  declare(
    "class java.util.Vector<E> implements List<E>, RandomAccess, Cloneable, Serializable",
    vectorMembers,
    EXTENDABLE,
  ),
  declare("class java.util.Stack<E> extends Vector<E>", stackMembers, EXTENDABLE),
  declare("class java.util.PriorityQueue<E> implements Queue<E>, Serializable", heapMembers),
  declare("interface java.util.Enumeration<E>", () =>
    readers<IteratorObject>({
      "boolean hasMoreElements()": (self) => self.hasNext(),
      "E nextElement()": (self) => self.next(),
    }),
  ),
];
