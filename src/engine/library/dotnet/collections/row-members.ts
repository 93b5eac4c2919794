import type { ClassType, Type } from "../../../ir/types.ts";
import type { Runtime } from "../../../run/runtime.ts";
import type { Bool, Int, Value } from "../../../run/values.ts";
import type { Call, Members } from "../../library.ts";
import { reserve } from "../../shared/logic.ts";
import { alike, forEach } from "../core/declare.ts";
import { required, type Span, sliceOf, spanBefore, spanOf, within } from "../core/errors.ts";
import { collect, each, elementTypeOf } from "../core/iteration.ts";
import { toArray } from "../core/objects.ts";
import { type Compare, objectOrderOf, orderOf } from "../core/ordering.ts";
import { binarySearch, guardComparer, sortItems } from "../core/sorting.ts";
import { findItem, ListObject, type Row, rowOf } from "./list-object.ts";

// Array's static methods and the methods of List<T> and ArrayList differ only in how they are written.

export interface RowSyntax {
  /** Writes a method's signature. `parameters` may start with `;`. */
  method(returns: string, name: string, parameters: string): string;
  /** `T`, or `object` for the members that take any item and the IComparer that is not generic. */
  item: "T" | "object";
  isArray?: boolean;
}

function touch(row: Row | null): void {
  if (row instanceof ListObject) row.version++;
}

function searchSpan(vm: Runtime, length: number, step: number, index?: Int, count?: Int): Span {
  if (step > 0) return spanOf(vm, length, index, count);
  if (length > 0) return spanBefore(vm, length, index, count);
  within(vm, index ?? -1, -1, -1, "startIndex");
  return spanOf(vm, 0, 0, count);
}

export function basicRowMembers({ method, item, isArray }: RowSyntax): Members {
  // Only Array lets a range go without a comparer.
  const rangeEnd = isArray ? ";" : ",";
  const comparer = item === "T" ? "IComparer<T> comparer" : "IComparer comparer";
  const orderFor = item === "T" ? orderOf : objectOrderOf;
  const searched = (vm: Runtime, row: Row | null): [items: Value[], type: Type] => {
    const [items, type] = [rowOf(vm, row), elementTypeOf(vm, row)];
    if (item === "T" || !isArray) return [items, type];
    reserve(vm, items.length);
    return [items.map((value) => vm.box(value, type)), vm.library.object];
  };
  const sort = ({ vm }: Call, row: Row | null, index?: Int, count?: Int, given: Value = null) => {
    const [items, type] = [rowOf(vm, row), elementTypeOf(vm, row)];
    sortItems(
      vm,
      items,
      type,
      sliceOf(vm, items.length, index, count),
      given === null ? undefined : orderFor(vm, type, given),
    );
    touch(row);
  };
  const search = (
    { vm }: Call,
    row: Row | null,
    index: Int | undefined,
    count: Int | undefined,
    value: Value,
    given: Value = null,
  ) => {
    const [items, type] = searched(vm, row);
    const [span, compare] = [sliceOf(vm, items.length, index, count), orderFor(vm, type, given)];
    return guardComparer(vm, () => binarySearch(vm, span, (at) => compare(items[at] ?? vm.defaultOf(type), value)));
  };
  return {
    ...forEach(
      [
        ["IndexOf", 1],
        ["LastIndexOf", -1],
      ] as const,
      ([name, step]) => ({
        [method("int", name, `${item} value; int startIndex; int count`)]: (
          { vm },
          row: Row | null,
          value: Value,
          index?: Int,
          count?: Int,
        ) => {
          const [items, type] = searched(vm, row);
          return findItem(vm, items, type, value, searchSpan(vm, items.length, step, index, count), step);
        },
      }),
    ),
    [method("void", "Reverse", "; int index, int count")]: ({ vm }, row: Row | null, index?: Int, count?: Int) => {
      const items = rowOf(vm, row);
      let [low, high] = sliceOf(vm, items.length, index, count);
      vm.charge(high - low);
      for (high--; low < high; low++, high--) [items[low], items[high]] = [items[high] as Value, items[low] as Value];
      touch(row);
    },
    [method("void", "Sort", `; ${comparer}`)]: (call, row: Row | null, given?: Value) =>
      sort(call, row, undefined, undefined, given),
    [method("void", "Sort", `int index, int count${rangeEnd} ${comparer}`)]: sort,
    [method("int", "BinarySearch", `${item} value; ${comparer}`)]: (
      call,
      row: Row | null,
      value: Value,
      given?: Value,
    ) => search(call, row, undefined, undefined, value, given),
    [method("int", "BinarySearch", `int index, int count, ${item} value${rangeEnd} ${comparer}`)]: search,
  };
}

export function predicateOf(vm: Runtime, predicate: Value, parameter = "match"): (item: Value) => boolean {
  required(vm, predicate, parameter);
  return (item) => vm.decide(vm.invoke(predicate, item) as Bool);
}

export function comparisonOf(vm: Runtime, comparison: Value): Compare {
  required(vm, comparison, "comparison");
  return (a, b) => vm.invoke(comparison, a, b) as Int;
}

function findMatch(
  vm: Runtime,
  row: Row | null,
  match: Value,
  step: number,
  index?: Int,
  count?: Int,
  wanted = true,
): number {
  const items = rowOf(vm, row);
  const [start, end] = searchSpan(vm, items.length, step, index, count);
  const isMatch = predicateOf(vm, match);
  for (let at = step > 0 ? start : end - 1; at >= start && at < Math.min(end, items.length); at += step) {
    if (isMatch(items[at] as Value) === wanted) return at;
  }
  return -1;
}

const rowLike = ({ vm, returnType }: Call, items: Value[]) =>
  returnType.kind === "array"
    ? toArray(vm, returnType.element, items)
    : new ListObject(vm, returnType as ClassType, items);

/** The members that take a delegate. `rowType` writes an array or list of a type. */
export function delegateRowMembers({ method }: RowSyntax, rowType: (item: string) => string): Members {
  return {
    ...forEach(
      [
        ["Find", 1],
        ["FindLast", -1],
      ] as const,
      ([name, step]) => ({
        [method("T", name, "Predicate<T> match")]: ({ vm, returnType }, row: Row | null, match: Value) =>
          rowOf(vm, row)[findMatch(vm, row, match, step)] ?? vm.defaultOf(returnType),
        ...alike(
          ["", "int startIndex, ", "int startIndex, int count, "].map((range) =>
            method("int", `${name}Index`, `${range}Predicate<T> match`),
          ),
          ({ vm }, row: Row | null, ...rest: Value[]) =>
            findMatch(vm, row, rest.at(-1)!, step, ...(rest.slice(0, -1) as [Int?, Int?])),
        ),
      }),
    ),
    [method("bool", "Exists", "Predicate<T> match")]: ({ vm }, row: Row | null, match: Value) =>
      findMatch(vm, row, match, 1) >= 0,
    [method("bool", "TrueForAll", "Predicate<T> match")]: ({ vm }, row: Row | null, match: Value) =>
      findMatch(vm, row, match, 1, 0, undefined, false) < 0,
    [method(rowType("T"), "FindAll", "Predicate<T> match")]: (call, row: Row | null, match: Value) =>
      rowLike(call, collect(call.vm, row, "array").filter(predicateOf(call.vm, match))),
    [method(rowType("TOutput"), "ConvertAll<TOutput>", "Converter<T, TOutput> converter")]: (
      call,
      row: Row | null,
      converter: Value,
    ) => {
      const { vm } = call;
      required(vm, converter, "converter");
      return rowLike(
        call,
        collect(vm, row, "array").map((item) => vm.invoke(converter, item)),
      );
    },
    [method("void", "ForEach", "Action<T> action")]: ({ vm }, row: Row | null, action: Value) => {
      required(vm, action, "action");
      for (const item of each(vm, required(vm, row, "array"))) vm.invoke(action, item);
    },
    [method("void", "Sort", "Comparison<T> comparison")]: ({ vm }, row: Row | null, comparison: Value) => {
      const items = rowOf(vm, row);
      sortItems(vm, items, elementTypeOf(vm, row), [0, items.length], comparisonOf(vm, comparison));
      touch(row);
    },
  };
}
