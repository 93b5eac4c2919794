import type { ClassType } from "../../../ir/types.ts";
import type { Runtime } from "../../../run/runtime.ts";
import type { Instance, Int, Reference, Value } from "../../../run/values.ts";
import type { Call } from "../../library.ts";
import { reserve } from "../../shared/logic.ts";
import { declare, forEach } from "../core/declare.ts";
import { invalidOperation, requireNonNegative } from "../core/errors.ts";
import { collect } from "../core/iteration.ts";
import { LibraryObject } from "../core/objects.ts";
import { type Compare, orderOf } from "../core/ordering.ts";

const ARITY = 4;
const NODE_SLOTS = 12;

type Node = [element: Value, priority: Value];

/** .NET's heap of four children a node, which decides the order of equal priorities. */
class Heap extends LibraryObject {
  nodes: Node[] = [];
  private readonly vm: Runtime;
  private readonly compare: Compare;

  constructor({ vm, returnType }: Call, comparer: Value = null) {
    super(vm, returnType as ClassType);
    this.vm = vm;
    this.compare = orderOf(vm, this.type.arguments[1]!, comparer);
  }

  isBefore(a: Node, b: Node | undefined): boolean {
    this.vm.charge(1);
    if (!b) return false;
    const { length } = this.nodes;
    const order = this.compare(a[1], b[1]);
    if (this.nodes.length !== length) this.vm.unsupported("a comparer that changes its own PriorityQueue");
    return this.vm.decide(this.vm.ops.i32.less(order, 0));
  }

  enqueue(node: Node): void {
    reserve(this.vm, NODE_SLOTS);
    const { nodes } = this;
    let at = nodes.push(node) - 1;
    for (
      let parent = Math.floor((at - 1) / ARITY);
      this.isBefore(node, nodes[parent]);
      parent = Math.floor((at - 1) / ARITY)
    ) {
      nodes[at] = nodes[parent]!;
      at = parent;
    }
    nodes[at] = node;
  }

  enqueueAll(added: Node[]): this {
    if (this.nodes.length > 0) {
      for (const node of added) this.enqueue(node);
      return this;
    }
    reserve(this.vm, added.length * NODE_SLOTS);
    this.nodes = added;
    for (let at = Math.floor((added.length - 2) / ARITY); at >= 0; at--) this.sink(added[at]!, at);
    return this;
  }

  dequeue(): Node | undefined {
    const [first, last] = [this.nodes[0], this.nodes.pop()];
    if (this.nodes.length > 0) this.sink(last!, 0);
    return first;
  }

  sink(node: Node, from: number): void {
    const { nodes } = this;
    let at = from;
    for (let first = at * ARITY + 1; first < nodes.length; first = at * ARITY + 1) {
      let least = first;
      for (let child = first + 1; child < Math.min(first + ARITY, nodes.length); child++) {
        if (this.isBefore(nodes[child]!, nodes[least])) least = child;
      }
      if (!this.isBefore(nodes[least]!, node)) break;
      nodes[at] = nodes[least]!;
      at = least;
    }
    nodes[at] = node;
  }
}

const nodesOf = (vm: Runtime, pairs: Value) =>
  collect(vm, pairs, "items").map((pair) => [...(pair as Instance).fields] as Node);

export const priorityQueueClass = declare(
  "class System.Collections.Generic.PriorityQueue<E, P>",
  () => ({
    "PriorityQueue(; IComparer<P> comparer)": (call, comparer?: Value) => new Heap(call, comparer),
    "PriorityQueue(int initialCapacity; IComparer<P> comparer)": (call, capacity: Int, comparer?: Value) => {
      requireNonNegative(call.vm, capacity, "initialCapacity");
      return new Heap(call, comparer);
    },
    "PriorityQueue(IEnumerable<(E, P)> items; IComparer<P> comparer)": (call, pairs: Value, comparer?: Value) =>
      new Heap(call, comparer).enqueueAll(nodesOf(call.vm, pairs)),
    "int Count { get }": (_, self: Heap) => self.nodes.length,
    "void Enqueue(E element, P priority)": (_, self: Heap, element: Value, priority: Value) =>
      self.enqueue([element, priority]),
    "void EnqueueRange(IEnumerable<(E, P)> items)": ({ vm }, self: Heap, pairs: Value) =>
      self.enqueueAll(nodesOf(vm, pairs)),
    "E EnqueueDequeue(E element, P priority)": (_, self: Heap, ...node: Node) => {
      const [first] = self.nodes;
      if (!first || !self.isBefore(first, node)) return node[0];
      self.sink(node, 0);
      return first[0];
    },
    "void Clear()": (_, self: Heap) => self.nodes.splice(0),
    ...forEach(
      Object.entries({ Dequeue: (self: Heap) => self.dequeue(), Peek: (self: Heap) => self.nodes[0] }),
      ([name, get]) => ({
        [`E ${name}()`]: ({ vm }, self: Heap) => (get(self) ?? invalidOperation(vm, "Queue empty."))[0],
        [`bool Try${name}(out E element, out P priority)`]: (
          { vm },
          self: Heap,
          element: Reference,
          priority: Reference,
        ) => {
          const node = get(self);
          [element.value, priority.value] = node ?? (self.type.arguments.map((type) => vm.defaultOf(type)) as Node);
          return node !== undefined;
        },
      }),
    ),
  }),
  { unsupportedMembers: ["Comparer", "DequeueEnqueue", "EnsureCapacity", "Remove", "TrimExcess", "UnorderedItems"] },
);
