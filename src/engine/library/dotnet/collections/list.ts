import { isValueType } from "../../../ir/types.ts";
import type { ArrayObject, Int, TypeObject, Value } from "../../../run/values.ts";
import type { Call, Members } from "../../library.ts";
import { reserve } from "../../shared/logic.ts";
import { declare } from "../core/declare.ts";
import { outOfRange, required, requireNonNegative, sliceOf, within } from "../core/errors.ts";
import { collect, collectObjects, getEnumerator } from "../core/iteration.ts";
import { toArray } from "../core/objects.ts";
import { clearMember, containsMember, copyTo, viewMembers } from "./interfaces.ts";
import { indexOfItem, ListObject, ReadOnlyList, readItem, writeItem } from "./list-object.ts";
import { basicRowMembers, delegateRowMembers, predicateOf, type RowSyntax } from "./row-members.ts";

const method: RowSyntax["method"] = (returns, name, parameters) => `${returns} ${name}(${parameters})`;

function rangeOf({ vm }: Call, self: ListObject, index?: Int, count?: Int): ListObject {
  const [start, end] = sliceOf(vm, self.count, index, count);
  reserve(vm, end - start);
  return new ListObject(vm, self.type, self.items.slice(start, end));
}

/** What List<T> and ArrayList share. */
function listMembers(name: string, item: RowSyntax["item"]): Members {
  const [self, source, gather] =
    item === "T" ? ["List<T>", "IEnumerable<T>", collect] : [name, "ICollection", collectObjects];
  const insert = ({ vm }: Call, list: ListObject, index: Int, added: Value[]) => {
    const at = within(vm, index, 0, list.count, "index");
    list.splice(vm, [at, at], added);
  };
  return {
    [`${name}(; int capacity)`]: ({ vm, returnType }, capacity: Int = 0) => {
      requireNonNegative(vm, capacity, "capacity");
      return new ListObject(vm, returnType).setCapacity(capacity);
    },
    [`${name}(${source} collection)`]: ({ vm, returnType }, items: Value) =>
      new ListObject(vm, returnType, gather(vm, items, "collection")),
    "int Count { get }": (_, list: ListObject) => list.items.length,
    "int Capacity { get }": ({ vm }, list: ListObject) => list.currentCapacity(vm),
    "int Capacity { set }": ({ vm }, list: ListObject, capacity: Int) => {
      if (vm.decide(vm.ops.i32.less(capacity, list.count))) outOfRange(vm, "value");
      list.setCapacity(capacity);
    },
    [`${item} this[int index] { get }`]: readItem,
    [`${item} this[int index] { set }`]: writeItem,
    [`${item === "T" ? "void" : "int"} Add(${item} item)`]: ({ vm }, list: ListObject, value: Value) =>
      list.add(vm, value),
    [`${item === "T" ? "bool" : "void"} Remove(${item} item)`]: ({ vm }, list: ListObject, value: Value) =>
      list.remove(vm, value),
    [`void AddRange(${source} collection)`]: (call, list: ListObject, items: Value) =>
      insert(call, list, list.count, gather(call.vm, items, "collection")),
    [`void Insert(int index, ${item} item)`]: (call, list: ListObject, index: Int, value: Value) =>
      insert(call, list, index, [value]),
    [`void InsertRange(int index, ${source} collection)`]: (call, list: ListObject, index: Int, items: Value) =>
      insert(call, list, index, gather(call.vm, items, "collection")),
    "void RemoveAt(int index)": ({ vm }, list: ListObject, index: Int) => {
      const at = within(vm, index, 0, list.count - 1, "index");
      list.splice(vm, [at, at + 1]);
    },
    "void RemoveRange(int index, int count)": ({ vm }, list: ListObject, index: Int, count: Int) =>
      list.splice(vm, sliceOf(vm, list.count, index, count)),
    [`${self} GetRange(int index, int count)`]: rangeOf,
    [`${item}[] ToArray()`]: ({ vm }, list: ListObject) => toArray(vm, list.elementType, [...list.items]),
    [`void CopyTo(${item === "T" ? "T[]" : "Array"} array; int arrayIndex)`]: copyTo,
    [`void CopyTo(int index, ${item === "T" ? "T[]" : "Array"} array, int arrayIndex, int count)`]: (
      call,
      list: ListObject,
      index: Int,
      array: ArrayObject | null,
      at: Int,
      count: Int,
    ) => copyTo(call, rangeOf(call, list, index, count), array, at),
    [`void ${item === "T" ? "TrimExcess" : "TrimToSize"}()`]: (_, list: ListObject) => list.setCapacity(list.count),
    [`IEnumerator${item === "T" ? "<T>" : ""} GetEnumerator()`]: getEnumerator,
    ...clearMember,
    ...containsMember(item),
    ...basicRowMembers({ method, item }),
  };
}

export const listClasses = [
  declare("class System.Collections.Generic.List<T> : IList<T>, IReadOnlyList<T>, ICollection", () => ({
    ...listMembers("List", "T"),
    ...delegateRowMembers({ method, item: "T" }, (item) => `List<${item}>`),
    "int RemoveAll(Predicate<T> match)": ({ vm }, list: ListObject, match: Value) => {
      const isMatch = predicateOf(vm, match);
      const kept = collect(vm, list).filter((item) => !isMatch(item));
      const removed = list.count - kept.length;
      if (removed > 0) list.splice(vm, [0, list.count], kept);
      return removed;
    },
    "ReadOnlyCollection<T> AsReadOnly()": ({ vm, returnType }, list: ListObject) =>
      new ReadOnlyList(vm, returnType, list.items),
  })),
  declare(
    "class System.Collections.ObjectModel.ReadOnlyCollection<T> : IList<T>, IReadOnlyList<T>, ICollection",
    () => ({
      ...viewMembers("T"),
      ...containsMember("T"),
      "T this[int index] { get }": readItem,
      "int IndexOf(T value)": indexOfItem,
    }),
  ),
  declare("class System.Collections.ArrayList : IList, ICloneable", () => ({
    ...listMembers("ArrayList", "object"),
    "object Clone()": rangeOf,
    "Array ToArray(Type type)": ({ vm }, list: ListObject, type: TypeObject | null) => {
      const { subject } = required(vm, type, "type");
      return toArray(
        vm,
        subject,
        list.items.map((item) =>
          item === null && isValueType(subject) ? vm.fault("invalidCast") : vm.cast(item, vm.library.object, subject),
        ),
      );
    },
  })),
];
