import { sameType } from "../../ir/generics.ts";
import type { ExpressionOf } from "../../ir/nodes.ts";
import { type ArrayType, isValueType, type Type } from "../../ir/types.ts";
import { filledArray, inRange, itemsOf, newArray, readAt, writeAt } from "../arrays.ts";
import type { Context } from "../context.ts";
import type { Evaluator } from "../frame.ts";
import { type ArrayObject, type Int, Reference, type Value } from "../values.ts";
import type { Builder } from "./builder.ts";
import { compileOperands } from "./expressions.ts";

type MaybeArray = ArrayObject | null;

function checkedIndex(vm: Context, array: MaybeArray, index: Int): Int {
  if (!inRange(vm, index, vm.nonNull(array).length)) vm.fault("indexOutOfRange");
  // A symbolic index stands for every item, so it matters how many there are.
  if (typeof index !== "number") itemsOf(vm, array!);
  return index;
}

function offsetOf(vm: Context, array: MaybeArray, indices: Int[]): Int {
  if (indices.length === 1) return checkedIndex(vm, array, indices[0]!);
  const { i32 } = vm.ops;
  return vm.nonNull(array).dimensions!.reduce<Int>((offset, length, dimension) => {
    if (!inRange(vm, indices[dimension]!, length)) vm.fault("indexOutOfRange");
    return i32.add(i32.multiply(offset, length), indices[dimension]!);
  }, 0);
}

/** `parts` are the array and its indices. */
export function readElement(vm: Context, [array, ...indices]: Evaluator[]): Evaluator {
  const read = (target: MaybeArray, at: Int[]): Value => {
    const offset = offsetOf(vm, target, at);
    return readAt(vm, target!.items, offset, target!.type.element);
  };
  if (indices.length > 1) {
    return (frame) =>
      read(
        array!(frame) as MaybeArray,
        indices.map((index) => index(frame) as Int),
      );
  }
  const index = indices[0]!;
  return (frame) => {
    const target = array!(frame) as MaybeArray;
    const at = index(frame) as Int;
    const isPlain = target !== null && typeof at === "number" && typeof target.length === "number";
    return isPlain && at >= 0 && at < target.items.length ? target.items[at]! : read(target, [at]);
  };
}

export function writeElement(vm: Context, [array, ...indices]: Evaluator[], value: Evaluator, type: Type): Evaluator {
  const needsNoTypeCheck = isValueType(type);
  const write = (target: MaybeArray, at: Int[], item: Value): Value => {
    const offset = offsetOf(vm, target, at);
    const { element } = target!.type;
    // Arrays of references are covariant, so this one may be narrower than it looks.
    if (!needsNoTypeCheck && item !== null && !sameType(element, type) && !vm.isInstance(item, element)) {
      vm.fault("arrayStore");
    }
    writeAt(vm, target!.items, offset, item, element);
    return item;
  };
  if (indices.length > 1 || !needsNoTypeCheck) {
    return (frame) =>
      write(
        array!(frame) as MaybeArray,
        indices.map((index) => index(frame) as Int),
        value(frame),
      );
  }
  const index = indices[0]!;
  return (frame) => {
    const target = array!(frame) as MaybeArray;
    const at = index(frame) as Int;
    const item = value(frame);
    const isPlain = target !== null && typeof at === "number" && typeof target.length === "number";
    if (!isPlain || at < 0 || at >= target.items.length) return write(target, [at], item);
    target.items[at] = item;
    return item;
  };
}

export function referToElement(vm: Context, [array, ...indices]: Evaluator[]): Evaluator<Reference> {
  return (frame) => {
    const target = array!(frame) as MaybeArray;
    const offset = offsetOf(
      vm,
      target,
      indices.map((index) => index(frame) as Int),
    );
    return new Reference(target!.items, vm.pin(offset));
  };
}

function nestedArray(vm: Context, type: ArrayType, [length, ...inner]: Int[]): ArrayObject {
  const array = newArray(vm, type, length!);
  if (inner.length === 0) return array;
  const rows = itemsOf(vm, array);
  for (let row = 0; row < rows.length; row++) rows[row] = nestedArray(vm, type.element as ArrayType, inner);
  return array;
}

function rectangularArray(vm: Context, type: ArrayType, lengths: Int[]): ArrayObject {
  const dimensions = lengths.map((length) => vm.pin(length));
  const array = newArray(
    vm,
    type,
    Math.min(
      dimensions.reduce((product, length) => product * length),
      2 ** 31 - 1,
    ),
  );
  array.dimensions = dimensions;
  return array;
}

export function compileNewArray(builder: Builder, expression: ExpressionOf<"newArray">): Evaluator {
  const { vm } = builder;
  const type = builder.resolve(expression.type) as ArrayType;
  const operands = compileOperands(builder, expression.lengths);
  const create = type.rank > 1 ? rectangularArray : nestedArray;
  return (frame) => {
    const lengths = operands.map((operand) => operand(frame) as Int);
    if (lengths.some((length) => vm.decide(vm.ops.i32.less(length, 0)))) vm.fault("negativeArraySize");
    return create(vm, type, lengths);
  };
}

export function compileArrayLiteral(builder: Builder, expression: ExpressionOf<"arrayLiteral">): Evaluator {
  const { vm } = builder;
  const type = builder.resolve(expression.type) as ArrayType;
  const elements = compileOperands(builder, expression.elements);
  return (frame) => {
    const items = elements.map((element) => element(frame));
    const array = filledArray(vm, type, items);
    if (type.rank > 1) array.dimensions = expression.lengths;
    return array;
  };
}
