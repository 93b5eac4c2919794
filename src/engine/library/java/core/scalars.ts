import {
  type FloatName,
  INTEGERS,
  isFloatName,
  PRIMITIVES,
  type PrimitiveName,
  primitiveOf,
} from "../../../ir/types.ts";
import { bitsOfFloat } from "../../../run/operators/floats.ts";
import type { NumberOperations, Runtime } from "../../../run/runtime.ts";
import {
  type Bool,
  type Boxed,
  type Float,
  type Int,
  type Long,
  peek,
  type Scalar,
  Symbolic,
  type Text,
  type Value,
} from "../../../run/values.ts";
import { type Integer, integerOf, integerOps, integerToText } from "../../shared/integers.ts";
import { threeWay } from "../../shared/logic.ts";
import { textOfChar } from "../../shared/strings.ts";
import { floatToString } from "../text/float-digits.ts";

export const BITS_TYPE = { f32: "i32", f64: "i64" } as const;
const CANONICAL_NAN = { f32: 0x7fc00000, f64: 0x7ff8000000000000n };
const FLOAT_TEXT_STEPS = 100;

export const box = (vm: Runtime, value: Scalar, name: PrimitiveName): Value => vm.box(value, PRIMITIVES[name]);
export const primitiveIn = (boxed: Boxed): PrimitiveName => primitiveOf(boxed.type)!;
export const unbox = <T extends Scalar>(vm: Runtime, value: Value): T => vm.nonNull(value as Boxed<T> | null).value;

/** The operators of a numeric type that is known only at run time. */
export const numberOps = (vm: Runtime, name: PrimitiveName) => vm.ops[name] as NumberOperations<Scalar>;

export const isNotNumber = (vm: Runtime, value: Float, name: FloatName): Bool =>
  vm.ops.bool.not(vm.ops[name].equal(value, value));

/** A float's bits as a signed integer of its width, with one pattern for every NaN. */
export function floatBits(vm: Runtime, value: Float, name: FloatName): Integer {
  const type = BITS_TYPE[name];
  const bits = integerOf(BigInt.asIntN(INTEGERS[type].bits, bitsOfFloat(name, peek(value))), type);
  const raw = typeof value === "number" ? bits : (new Symbolic(bits, value.term, false) as Integer);
  return integerOps(vm, type).select(isNotNumber(vm, value, name), CANONICAL_NAN[name], raw);
}

export function scalarToText(vm: Runtime, value: Scalar, name: PrimitiveName): Text {
  if (name === "bool") return vm.decide(value as Bool) ? "true" : "false";
  if (name === "char") return textOfChar(vm, value as Int);
  if (!isFloatName(name)) return integerToText(vm, value as Integer, name);
  vm.charge(FLOAT_TEXT_STEPS);
  return floatToString(vm.pin(value as Float), name);
}

/** As the box's `equals`: NaN is equal to itself, and the two zeros differ. */
export function scalarsEqual(vm: Runtime, a: Scalar, b: Scalar, name: PrimitiveName): Bool {
  if (typeof a !== "object" && typeof b !== "object") return Object.is(a, b) || (!isFloatName(name) && a === b);
  if (!isFloatName(name)) return numberOps(vm, name).equal(a, b);
  return integerOps(vm, BITS_TYPE[name]).equal(floatBits(vm, a as Float, name), floatBits(vm, b as Float, name));
}

/** As the box's `compare`. */
export function compareScalars(vm: Runtime, a: Scalar, b: Scalar, name: PrimitiveName): Int {
  const { i32 } = vm.ops;
  if (name === "bool") return i32.subtract(i32.select(a as Bool, 1, 0), i32.select(b as Bool, 1, 0));
  if (name === "i32" || name === "i64") return threeWay(vm, numberOps(vm, name), a, b);
  if (!isFloatName(name)) return i32.subtract(vm.convert(a, name, "i32"), vm.convert(b, name, "i32"));
  const order = threeWay(vm, numberOps(vm, name), a, b);
  if (order === 1 || order === -1) return order;
  const [left, right] = [floatBits(vm, a as Float, name), floatBits(vm, b as Float, name)];
  return i32.select(i32.equal(order, 0), threeWay(vm, integerOps(vm, BITS_TYPE[name]), left, right), order);
}

export function hashScalar(vm: Runtime, value: Scalar, name: PrimitiveName): Int {
  if (name === "bool") return vm.ops.i32.select(value as Bool, 1231, 1237);
  if (isFloatName(name)) return hashScalar(vm, floatBits(vm, value as Float, name), BITS_TYPE[name]);
  if (name !== "i64") return vm.convert(value, name, "i32");
  const { i64 } = vm.ops;
  return vm.convert(i64.xor(value as Long, i64.shiftRightUnsigned(value as Long, 32)), "i64", "i32");
}

/** As Math.max, or with `isMax` false as Math.min. */
export function extreme(vm: Runtime, a: Scalar, b: Scalar, name: PrimitiveName, isMax: boolean): Scalar {
  const ops = numberOps(vm, name);
  if (!isFloatName(name)) return ops.select(ops.less(a, b), isMax ? b : a, isMax ? a : b);
  if (typeof a === "number" && typeof b === "number") return isMax ? Math.max(a, b) : Math.min(a, b);
  const isLess = vm.ops.i32.less(compareScalars(vm, a, b, name), 0);
  // NaN compares above everything, and must win either way.
  const greater = ops.select(isLess, b, a);
  return isMax ? greater : ops.select(isNotNumber(vm, greater as Float, name), greater, ops.select(isLess, a, b));
}
