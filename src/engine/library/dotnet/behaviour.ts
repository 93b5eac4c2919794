import { isValueType } from "../../ir/types.ts";
import { arrayFrom } from "../../run/arrays.ts";
import type { Runtime } from "../../run/runtime.ts";
import { Instance, type Value } from "../../run/values.ts";
import type { Behaviour } from "../library.ts";
import { boxedFields } from "./core/equality.ts";
import { createException } from "./core/errors.ts";
import { collect, Enumerator, elementTypeOf, iterate, Sequence } from "./core/iteration.ts";
import { Enumerable, LibraryObject, OrderedValue } from "./core/objects.ts";
import { textOf } from "./core/text-of.ts";
import { libraryBaseOf, messageOf } from "./system/exceptions.ts";

const PAIRS = ["KeyValuePair", "DictionaryEntry"];

function settle(vm: Runtime, value: Value): Value | undefined {
  if (value instanceof Enumerable) return arrayFrom(vm, value.elementType, collect(vm, value));
  if (value instanceof OrderedValue || value instanceof LibraryObject) return value.toText?.(vm, "");
  const isPair =
    value instanceof Instance && value.type.definition.isLibrary && PAIRS.includes(value.type.definition.name);
  return isPair ? arrayFrom(vm, vm.library.object, boxedFields(vm, value)) : undefined;
}

export const behaviour: Behaviour = {
  faults: {
    nullReference: ["NullReferenceException", null],
    indexOutOfRange: ["IndexOutOfRangeException", null],
    negativeArraySize: ["OverflowException", null],
    divideByZero: ["DivideByZeroException", null],
    overflow: ["OverflowException", null],
    invalidCast: ["InvalidCastException", null],
    arrayStore: ["ArrayTypeMismatchException", null],
    emptyNullable: ["InvalidOperationException", "Nullable object must have a value."],
  },
  createException,
  exceptionMessage: messageOf,
  exceptionKind: (definition) => libraryBaseOf(definition).fullName,
  textOf,
  iterate(vm, collection, itemType) {
    const cursor = iterate(vm, collection);
    const held = isValueType(itemType) ? undefined : elementTypeOf(vm, collection);
    if (!held || !isValueType(held)) return cursor;
    return {
      next() {
        const item = cursor.next();
        return item === undefined ? undefined : vm.box(item, held);
      },
      dispose: () => cursor.dispose?.(),
    };
  },
  sequenceOf(vm, type, start) {
    const itemType = type.arguments[0] ?? vm.library.object;
    return type.definition.name === "IEnumerator"
      ? new Enumerator(vm, itemType, start())
      : new Sequence(vm, itemType, start);
  },
  settle,
};
