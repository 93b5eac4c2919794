import { type ClassType, isValueType, type Type } from "../../../ir/types.ts";
import { arrayFrom } from "../../../run/arrays.ts";
import { SLOT_BYTES } from "../../../run/costs.ts";
import type { Cursor, Runtime } from "../../../run/runtime.ts";
import {
  type ArrayObject,
  type Bool,
  HeapObject,
  Instance,
  type Int,
  type Text,
  type Value,
} from "../../../run/values.ts";
import { reserve } from "../../shared/logic.ts";

const INSTANCE_BYTES = 64;
const OBJECT_BYTES = 160;
/** Less than one takes, since most are soon dropped. */
const VALUE_BYTES = 24;

/** A library object with state of its own. Object's members defer to the methods that it chooses to have. */
export abstract class LibraryObject extends HeapObject {
  readonly type: ClassType;

  constructor(vm: Runtime, type: ClassType) {
    super();
    vm.allocate(OBJECT_BYTES);
    this.type = type;
  }

  toText?(vm: Runtime, format: string): Text;
}

/** An immutable value that has an order and is no primitive, such as a decimal. */
export abstract class OrderedValue extends HeapObject {
  abstract override readonly type: ClassType;
  /** Takes a value of the same type. */
  abstract compareTo(vm: Runtime, other: this): number;
  abstract hash(vm: Runtime): number;
  abstract toText(vm: Runtime, format: string): Text;
}

const valueTypes = new Map<string, ClassType>();

/** Pays for a new OrderedValue, and gives its type: one object for all, since such values are made in great numbers. */
export function newValueOf(vm: Runtime, className: string): ClassType {
  vm.allocate(VALUE_BYTES);
  if (!valueTypes.has(className)) valueTypes.set(className, vm.library.classType(className));
  return valueTypes.get(className)!;
}

/** Items that can be reached by position without walking past the others. */
export interface Indexed {
  count(): number;
  at(index: number): Value;
}

/** A library object that `foreach` can walk. */
export abstract class Enumerable extends LibraryObject {
  get elementType(): Type {
    return this.type.arguments[0]!;
  }

  abstract open(vm: Runtime): Cursor;

  indexed?(): Indexed | undefined;
}

/** What ICollection<T> promises. */
export abstract class Collection extends Enumerable {
  abstract readonly count: number;
  abstract contains(vm: Runtime, item: Value): Bool;
  /** These are absent from a read-only collection. */
  add?(vm: Runtime, item: Value): unknown;
  remove?(vm: Runtime, item: Value): boolean;
  clear?(vm: Runtime): void;
}

export const isStruct = (value: Instance): boolean => value.type.definition.flavor === "struct";

/** A struct's copy, so that a write to one place is not seen in another; anything else as it is. */
export function copyOf(vm: Runtime, value: Value): Value {
  if (!(value instanceof Instance && isStruct(value))) return value;
  reserve(vm, value.fields.length);
  return new Instance(
    value.type,
    value.fields.map((field) => copyOf(vm, field)),
  );
}

/** An array that owns these items, which may have come from another. */
export function toArray(vm: Runtime, elementType: Type, items: Value[]): ArrayObject {
  vm.charge(items.length);
  const needsCopies = elementType.kind !== "primitive" && isValueType(elementType);
  return arrayFrom(vm, elementType, needsCopies ? items.map((item) => copyOf(vm, item)) : items);
}

/** A KeyValuePair, a tuple or the like. */
export function instanceOf(vm: Runtime, type: Type, fields: Value[]): Instance {
  vm.allocate(INSTANCE_BYTES + fields.length * SLOT_BYTES);
  return new Instance(type as ClassType, fields);
}

export const asInt = (vm: Runtime, condition: Bool): Int => vm.ops.i32.select(condition, 1, 0);
