import type { Runtime } from "../../../run/runtime.ts";
import { charsOf, peekText, stringOf } from "../../../run/text.ts";
import type { Int } from "../../../run/values.ts";
import { isText, peek, type Scalar, SymbolicText, type Text } from "../../../run/values.ts";
import { chooseWithin } from "../../shared/logic.ts";

type Part = Text | Scalar;

/** A message that shows symbolic values. Few programs read one, so the values are pinned only if it is read. */
export class DeferredMessage extends SymbolicText {
  private readonly parts: Part[];

  constructor(chars: readonly Int[], parts: Part[]) {
    super(chars);
    this.parts = parts;
  }

  read(vm: Runtime): string {
    return this.parts.map((part) => (isText(part) ? stringOf(vm, part) : vm.pin(part))).join("");
  }
}

/** Throws an exception whose message is the parts, joined. */
export function fail(vm: Runtime, exceptionClass: string, ...parts: Part[]): never {
  const shown = parts.map((part) => (isText(part) ? peekText(part) : peek(part))).join("");
  const isSymbolic = parts.some((part) => typeof part === "object");
  return vm.raise(exceptionClass, isSymbolic ? new DeferredMessage(charsOf(vm, shown), parts) : shown);
}

export const illegalArgument = (vm: Runtime, ...parts: Part[]): never =>
  parts.length > 0 ? fail(vm, "IllegalArgumentException", ...parts) : vm.raise("IllegalArgumentException");

export const noSuchElement = (vm: Runtime, message?: string): never => vm.raise("NoSuchElementException", message);

export const refuseChange = (vm: Runtime): never => vm.raise("UnsupportedOperationException");

/** An index below `length`, made concrete. */
export function checkIndex(vm: Runtime, index: Int, length: number, exceptionClass = "IndexOutOfBoundsException") {
  return (
    chooseWithin(vm, index, 0, length - 1) ??
    fail(vm, exceptionClass, "Index ", index, " out of bounds for length ", length)
  );
}

export type Bounds = [start: number, end: number];

/** The range made concrete, or undefined unless `0 <= start <= end <= length`. */
export function rangeWithin(vm: Runtime, start: Int, end: Int, length: number): Bounds | undefined {
  const { i32, bool } = vm.ops;
  if (!vm.decide(bool.and(i32.between(start, 0, end), i32.lessOrEqual(end, length)))) return undefined;
  const from = chooseWithin(vm, start, 0, length)!;
  return [from, chooseWithin(vm, end, from, length)!];
}

export function checkTextRange(vm: Runtime, start: Int, end: Int, length: number, startName = "begin"): Bounds {
  return (
    rangeWithin(vm, start, end, length) ??
    fail(vm, "StringIndexOutOfBoundsException", `${startName} `, start, ", end ", end, ", length ", length)
  );
}

export function checkArrayRange(vm: Runtime, start: Int, end: Int, length: number): Bounds {
  const { i32 } = vm.ops;
  if (vm.decide(i32.less(end, start))) illegalArgument(vm, "fromIndex(", start, ") > toIndex(", end, ")");
  const culprit = vm.decide(i32.less(start, 0)) ? start : end;
  return (
    rangeWithin(vm, start, end, length) ??
    fail(vm, "ArrayIndexOutOfBoundsException", "Array index out of range: ", culprit)
  );
}

/** The value made concrete, or the nearer of the bounds if it lies outside them. */
export function clamp(vm: Runtime, value: Int, low: number, high: number): number {
  return chooseWithin(vm, value, low, high) ?? (vm.decide(vm.ops.i32.less(value, low)) ? low : high);
}

const MAX_LISTED_COUNT = 64;

/** A count that is not negative, made concrete. The search can list the small ones. */
export function concreteCount(vm: Runtime, count: Int): number {
  return chooseWithin(vm, count, 0, MAX_LISTED_COUNT) ?? vm.pin(count);
}
