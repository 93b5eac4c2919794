import type { ClassType, Type } from "../../../ir/types.ts";
import type { Cursor, Runtime } from "../../../run/runtime.ts";
import type { Bool, Int, Reference, Value } from "../../../run/values.ts";
import type { Call, Members } from "../../library.ts";
import { reserve } from "../../shared/logic.ts";
import { declare } from "../core/declare.ts";
import { invalidOperation, requireNonNegative } from "../core/errors.ts";
import { collect, collectObjects, getEnumerator, guarded } from "../core/iteration.ts";
import { Collection, toArray } from "../core/objects.ts";
import { containsMember, copyTo } from "./interfaces.ts";
import { containsItem } from "./list-object.ts";

/** A stack or a queue. Its items run from `head` to the end. */
class Pile extends Collection {
  version = 0;
  private items: Value[];
  private head = 0;
  private readonly isStack: boolean;
  private readonly itemType: Type;

  constructor(vm: Runtime, type: Type, items: Value[] = []) {
    super(vm, type as ClassType);
    this.items = items;
    this.isStack = this.type.definition.name === "Stack";
    this.itemType = this.type.arguments[0] ?? vm.library.object;
  }

  override get elementType(): Type {
    return this.itemType;
  }

  get count(): number {
    return this.items.length - this.head;
  }

  /** Counting from the next to be taken. */
  peek(position = 0): Value | undefined {
    return this.items[this.isStack ? this.items.length - 1 - position : this.head + position];
  }

  put(vm: Runtime, item: Value): void {
    reserve(vm, 1, this.itemType);
    this.version++;
    this.items.push(item);
  }

  take(): Value | undefined {
    if (this.count === 0) return undefined;
    this.version++;
    return this.isStack ? this.items.pop() : this.items[this.head++];
  }

  override clear(): void {
    this.version++;
    this.items = [];
    this.head = 0;
  }

  open(vm: Runtime): Cursor {
    let position = 0;
    return guarded(vm, this, { next: () => this.peek(position++) });
  }

  contains(vm: Runtime, item: Value): Bool {
    vm.charge(this.count >> 4);
    return containsItem(vm, this.items.slice(this.head), this.itemType, item);
  }
}

/** A method that throws if there is nothing to give, and its Try form. `get` gives undefined for nothing. */
function takingMembers(
  name: string,
  item: string,
  emptyMessage: string,
  get: (self: Pile) => Value | undefined,
): Members {
  return {
    [`${item} ${name}()`]: ({ vm }, self: Pile) => {
      const value = get(self);
      return value === undefined ? invalidOperation(vm, emptyMessage) : value;
    },
    ...(item === "T" && {
      [`bool Try${name}(out T result)`]: (call: Call, self: Pile, result: Reference) => {
        const value = get(self);
        result.value = value ?? call.vm.defaultOf(call.typeArgument("T"));
        return value !== undefined;
      },
    }),
  };
}

function pileMembers(name: string, put: string, take: string, item: "T" | "object"): Members {
  const [source, gather] = item === "T" ? ["IEnumerable<T>", collect] : ["ICollection", collectObjects];
  return {
    [`${name}(; int capacity)`]: ({ vm, returnType }, capacity: Int = 0) => {
      requireNonNegative(vm, capacity, "capacity");
      return new Pile(vm, returnType);
    },
    [`${name}(${source} collection)`]: ({ vm, returnType }, items: Value) =>
      new Pile(vm, returnType, gather(vm, items, "collection")),
    "int Count { get }": (_, self: Pile) => self.count,
    [`void ${put}(${item} item)`]: ({ vm }, self: Pile, value: Value) => self.put(vm, value),
    ...takingMembers(take, item, `${name} empty.`, (self: Pile) => self.take()),
    ...takingMembers("Peek", item, `${name} empty.`, (self: Pile) => self.peek()),
    "void Clear()": (_, self: Pile) => self.clear(),
    ...containsMember(item),
    [`${item}[] ToArray()`]: ({ vm }, self: Pile) => toArray(vm, self.elementType, collect(vm, self)),
    [`void CopyTo(${item === "T" ? "T[]" : "Array"} array, int arrayIndex)`]: copyTo,
    [`IEnumerator${item === "T" ? "<T>" : ""} GetEnumerator()`]: getEnumerator,
    ...(item === "T" && { "void TrimExcess()": () => null }),
  };
}

export const pileClasses = (
  [
    ["Stack", "Push", "Pop"],
    ["Queue", "Enqueue", "Dequeue"],
  ] as const
).flatMap(([name, put, take]) => [
  declare(`class System.Collections.Generic.${name}<T> : IReadOnlyCollection<T>, ICollection`, () =>
    pileMembers(name, put, take, "T"),
  ),
  declare(`class System.Collections.${name} : ICollection`, () => pileMembers(name, put, take, "object")),
]);
