import type { ClassType, Type } from "../../../ir/types.ts";
import type { Cursor, Runtime } from "../../../run/runtime.ts";
import type { Bool, Value } from "../../../run/values.ts";
import type { Members } from "../../library.ts";
import { declare, forEach } from "../core/declare.ts";
import { defaultEquality } from "../core/equality.ts";
import { invalidOperation, required } from "../core/errors.ts";
import { collect, guarded } from "../core/iteration.ts";
import { Collection, LibraryObject } from "../core/objects.ts";
import { clearMember, containsMember, viewMembers } from "./interfaces.ts";

class ListNode extends LibraryObject {
  value: Value;
  list: Chain | null = null;
  previous: ListNode | null = null;
  next: ListNode | null = null;

  constructor(vm: Runtime, itemType: Type, value: Value) {
    super(vm, vm.library.classType("LinkedListNode", itemType));
    this.value = value;
  }
}

class Chain extends Collection {
  count = 0;
  version = 0;
  first: ListNode | null = null;
  last: ListNode | null = null;

  private join(before: ListNode | null, after: ListNode | null): void {
    if (before) before.next = after;
    else this.first = after;
    if (after) after.previous = before;
    else this.last = before;
    this.version++;
  }

  insertAfter(before: ListNode | null, node: ListNode): ListNode {
    this.join(node, before ? before.next : this.first);
    this.join(before, node);
    node.list = this;
    this.count++;
    return node;
  }

  unlink(node: ListNode): void {
    this.join(node.previous, node.next);
    Object.assign(node, { list: null, previous: null, next: null });
    this.count--;
  }

  find(vm: Runtime, item: Value, direction: "next" | "previous" = "next"): ListNode | null {
    const { equals } = defaultEquality(vm, this.elementType);
    let node = direction === "next" ? this.first : this.last;
    for (; node && !vm.decide(equals(node.value, item)); node = node[direction]) vm.charge(1);
    return node;
  }

  override add(vm: Runtime, item: Value): void {
    this.insertAfter(this.last, new ListNode(vm, this.elementType, item));
  }

  override remove(vm: Runtime, item: Value): boolean {
    const node = this.find(vm, item);
    if (node) this.unlink(node);
    return node !== null;
  }

  override clear(): void {
    while (this.first) this.unlink(this.first);
  }

  contains(vm: Runtime, item: Value): Bool {
    return this.find(vm, item) !== null;
  }

  open(vm: Runtime): Cursor {
    let node = this.first;
    const next = () => {
      const value = node?.value;
      node = node?.next ?? null;
      return value;
    };
    return guarded(vm, this, { next });
  }
}

/** A node that must be in that list, or for null in none. */
function nodeOf(vm: Runtime, list: Chain | null, node: ListNode | null): ListNode {
  if (required(vm, node, "node").list === list) return node!;
  return invalidOperation(
    vm,
    `The LinkedList node ${list ? "does not belong to this" : "already belongs to a"} LinkedList.`,
  );
}

/** For each way to add, the node after which it inserts. */
const PLACES: Record<string, (vm: Runtime, list: Chain, anchor: ListNode | null) => ListNode | null> = {
  "AddFirst(": () => null,
  "AddLast(": (_, list) => list.last,
  "AddAfter(LinkedListNode<T> node, ": nodeOf,
  "AddBefore(LinkedListNode<T> node, ": (vm, list, anchor) => nodeOf(vm, list, anchor).previous,
};

const addingMembers = (): Members =>
  forEach(Object.entries(PLACES), ([opening, placeOf]) => ({
    [`LinkedListNode<T> ${opening}T value)`]: ({ vm }, self: Chain, ...operands: Value[]) =>
      self.insertAfter(
        placeOf(vm, self, operands[0] as ListNode),
        new ListNode(vm, self.elementType, operands.at(-1) as Value),
      ),
    [`void ${opening}LinkedListNode<T> newNode)`]: ({ vm }, self: Chain, ...nodes: (ListNode | null)[]) =>
      self.insertAfter(placeOf(vm, self, nodes[0] as ListNode), nodeOf(vm, null, nodes.at(-1) as ListNode)),
  }));

export const linkedListClasses = [
  declare(
    "class System.Collections.Generic.LinkedList<T> : ICollection<T>, IReadOnlyCollection<T>, ICollection",
    () => ({
      "LinkedList(; IEnumerable<T> collection)": ({ vm, returnType }, items?: Value) => {
        const chain = new Chain(vm, returnType as ClassType);
        for (const item of items === undefined ? [] : collect(vm, items, "collection")) chain.add(vm, item);
        return chain;
      },
      ...forEach(
        [
          ["First", "first"],
          ["Last", "last"],
        ] as const,
        ([name, end]) => ({
          [`LinkedListNode<T> ${name} { get }`]: (_, self: Chain) => self[end],
          [`void Remove${name}()`]: ({ vm }, self: Chain) =>
            self.unlink(self[end] ?? invalidOperation(vm, "The LinkedList is empty.")),
        }),
      ),
      "LinkedListNode<T> Find(T value)": ({ vm }, self: Chain, item: Value) => self.find(vm, item),
      "LinkedListNode<T> FindLast(T value)": ({ vm }, self: Chain, item: Value) => self.find(vm, item, "previous"),
      "bool Remove(T value)": ({ vm }, self: Chain, item: Value) => self.remove(vm, item),
      "void Remove(LinkedListNode<T> node)": ({ vm }, self: Chain, node: ListNode | null) =>
        self.unlink(nodeOf(vm, self, node)),
      ...addingMembers(),
      ...viewMembers("T"),
      ...containsMember("T"),
      ...clearMember,
    }),
  ),
  declare("sealed class System.Collections.Generic.LinkedListNode<T>", () => ({
    "LinkedListNode(T value)": (call, value: Value) => new ListNode(call.vm, call.typeArgument("T"), value),
    "T Value { get }": (_, self: ListNode) => self.value,
    "T Value { set }": (_, self: ListNode, value: Value) => {
      self.value = value;
    },
    "LinkedListNode<T> Next { get }": (_, self: ListNode) => self.next,
    "LinkedListNode<T> Previous { get }": (_, self: ListNode) => self.previous,
    "LinkedList<T> List { get }": (_, self: ListNode) => self.list,
  })),
];
