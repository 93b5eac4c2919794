import type { ClassType } from "../../../ir/types.ts";
import { type Runtime, Thrown } from "../../../run/runtime.ts";
import type { Instance, Int, Text } from "../../../run/values.ts";
import { chooseWithin } from "../../shared/logic.ts";

/** Where an exception keeps what it was given. Only ArgumentException has the last. */
export const [MESSAGE, INNER, PARAMETER] = [0, 1, 2];

export function createException(vm: Runtime, type: ClassType, message: Text | null): Instance {
  const exception = vm.instantiate(type);
  exception.fields[MESSAGE] = message;
  return exception;
}

function raiseArgument(vm: Runtime, className: string, parameter: string | null, message: string | null): never {
  const exception = createException(vm, vm.library.classType(className), message);
  exception.fields[PARAMETER] = parameter;
  throw new Thrown(exception);
}

export const badArgument = (vm: Runtime, message: string, parameter: string | null = null): never =>
  raiseArgument(vm, "ArgumentException", parameter, message);

export const outOfRange = (vm: Runtime, parameter: string, message: string | null = null): never =>
  raiseArgument(vm, "ArgumentOutOfRangeException", parameter, message);

export const invalidOperation = (vm: Runtime, message: string): never => vm.raise("InvalidOperationException", message);

export const badFormat = (vm: Runtime, message = "Input string was not in a correct format."): never =>
  vm.raise("FormatException", message);

export const overflowOf = (vm: Runtime, typeName: string): never =>
  vm.raise("OverflowException", `Value was either too large or too small for ${typeName}.`);

export function required<T>(vm: Runtime, value: T | null, parameter: string): T {
  return value === null ? raiseArgument(vm, "ArgumentNullException", parameter, null) : value;
}

export const MAX_INT = 0x7fffffff;

/** An argument that must lie in `low..high`, made concrete. */
export function within(vm: Runtime, value: Int, low: number, high: number, parameter: string): number {
  return chooseWithin(vm, value, low, high) ?? outOfRange(vm, parameter);
}

export function requireNonNegative(vm: Runtime, value: Int, parameter: string): void {
  if (vm.decide(vm.ops.i32.less(value, 0))) outOfRange(vm, parameter, "Non-negative number required.");
}

/** A size or count with no bound of its own, made concrete. */
export function sizeArgument(vm: Runtime, value: Int, parameter: string): number {
  requireNonNegative(vm, value, parameter);
  return vm.pin(value);
}

export type Span = [start: number, end: number];

/** The part that an optional index and count name, where anything amiss is out of range. */
export function spanOf(vm: Runtime, length: number, index: Int = 0, count?: Int, indexName = "startIndex"): Span {
  const start = within(vm, index, 0, length, indexName);
  return [start, count === undefined ? length : start + within(vm, count, 0, length - start, "count")];
}

/** The same for a search that runs backwards from `index`. */
export function spanBefore(vm: Runtime, length: number, index?: Int, count?: Int): Span {
  const end = index === undefined ? length : within(vm, index, 0, length - 1, "startIndex") + 1;
  return [count === undefined ? 0 : end - within(vm, count, 0, end, "count"), end];
}

/** The same where a negative number is out of range but running past the end is a plain ArgumentException. */
export function sliceOf(vm: Runtime, length: number, index: Int = 0, count?: Int): Span {
  requireNonNegative(vm, index, "index");
  if (count !== undefined) requireNonNegative(vm, count, "count");
  const pastEnd = () => badArgument(vm, "Offset and length were out of bounds for the collection.");
  const start = chooseWithin(vm, index, 0, length) ?? pastEnd();
  return [start, count === undefined ? length : start + (chooseWithin(vm, count, 0, length - start) ?? pastEnd())];
}
