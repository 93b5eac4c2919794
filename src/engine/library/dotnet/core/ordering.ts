import { sameType } from "../../../ir/generics.ts";
import { INTEGERS, isFloatName, type PrimitiveName, primitiveOf, type Type } from "../../../ir/types.ts";
import type { Runtime } from "../../../run/runtime.ts";
import { type Bool, Boxed, Instance, type Int, isText, type Scalar, type Value } from "../../../run/values.ts";
import { threeWay } from "../../shared/logic.ts";
import { compareByCulture } from "../text/collation.ts";
import { boxedFields, isTuple, LibraryComparer, numberOps } from "./equality.ts";
import { badArgument } from "./errors.ts";
import { asInt, OrderedValue } from "./objects.ts";
import { simpleName } from "./type-names.ts";

export type Compare = (a: Value, b: Value) => Int;

/** A primitive's CompareTo: the difference for the small types, and NaN before all else. */
export function comparePrimitives(vm: Runtime, a: Scalar, b: Scalar, type: PrimitiveName): Int {
  const { i32 } = vm.ops;
  if (type === "bool") return i32.subtract(asInt(vm, a as Bool), asInt(vm, b as Bool));
  const ops = numberOps(vm, type);
  if (isFloatName(type)) {
    const byNaN = i32.subtract(asInt(vm, ops.equal(a, a)), asInt(vm, ops.equal(b, b)));
    return i32.add(threeWay(vm, ops, a, b), byNaN);
  }
  if (INTEGERS[type].bits < 32) return i32.subtract(vm.convert(a, type, "i32"), vm.convert(b, type, "i32"));
  return threeWay(vm, ops, a, b);
}

const compareNulls = (a: Value, b: Value) => Number(a !== null) - Number(b !== null);

/** IComparable.CompareTo for any two objects. */
export function compareObjects(vm: Runtime, a: Value, b: Value): Int {
  if (a === null || b === null) return compareNulls(a, b);
  if (isText(a) && isText(b)) return compareByCulture(vm, a, b);
  const type = vm.typeOf(a);
  if (a instanceof Boxed || a instanceof OrderedValue || isText(a) || (a instanceof Instance && isTuple(a))) {
    if (!sameType(type, vm.typeOf(b))) badArgument(vm, `Object must be of type ${simpleName(vm, type)}.`);
    if (a instanceof Boxed) return comparePrimitives(vm, a.value, (b as Boxed).value, primitiveOf(type)!);
    return a instanceof OrderedValue
      ? a.compareTo(vm, b as OrderedValue)
      : compareTuples(vm, a as Instance, b as Instance);
  }
  const comparable = vm.library.classType("IComparable");
  if (vm.isInstance(a, comparable)) return vm.callVirtual(comparable, a, "CompareTo", b) as Int;
  return a === b ? 0 : badArgument(vm, "At least one object must implement IComparable.");
}

function compareTuples(vm: Runtime, a: Instance, b: Instance): Int {
  const right = boxedFields(vm, b);
  for (const [slot, item] of boxedFields(vm, a).entries()) {
    const order = item instanceof Instance ? defaultOrder(vm, item.type) : undefined;
    const result = order ? order(item, right[slot] as Value) : compareObjects(vm, item, right[slot] as Value);
    if (!vm.decide(vm.ops.i32.equal(result, 0))) return result;
  }
  return 0;
}

/** Comparer<T>.Default. */
export function defaultOrder(vm: Runtime, type: Type): Compare {
  const inner = type.kind === "nullable" ? type.inner : type;
  const primitive = primitiveOf(inner);
  const comparable =
    inner.kind === "class" && !inner.definition.isLibrary && vm.library.classType("IComparable", inner);
  return (a, b) => {
    if (a === null || b === null) return compareNulls(a, b);
    if (primitive) return comparePrimitives(vm, a as Scalar, b as Scalar, primitive);
    if (comparable && vm.isInstance(a, comparable)) return vm.callVirtual(comparable, a, "CompareTo", b) as Int;
    return compareObjects(vm, a, b);
  };
}

/** An optional IComparer<T> argument. */
export function orderOf(vm: Runtime, type: Type, comparer: Value = null): Compare {
  if (comparer === null) return defaultOrder(vm, type);
  if (comparer instanceof LibraryComparer && comparer.compare) return comparer.compare;
  const owner = vm.library.classType("IComparer", type);
  return (a, b) => vm.callVirtual(owner, comparer, "Compare", a, b) as Int;
}

/** An optional argument of the IComparer that takes objects. */
export function objectOrderOf(vm: Runtime, type: Type, comparer: Value = null): Compare {
  if (comparer === null) return defaultOrder(vm, type);
  const owner = vm.library.classType("IComparer");
  return (a, b) => vm.callVirtual(owner, comparer, "Compare", vm.box(a, type), vm.box(b, type)) as Int;
}

/** Branches on a comparison's result, and gives -1, 0 or 1. */
export function signOf(vm: Runtime, order: Int): number {
  if (typeof order === "number") return Math.sign(order);
  return vm.decide(vm.ops.i32.less(order, 0)) ? -1 : Number(vm.decide(vm.ops.i32.less(0, order)));
}
