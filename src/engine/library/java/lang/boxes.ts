import type { PrimitiveName } from "../../../ir/types.ts";
import { PRIMITIVES } from "../../../ir/types.ts";
import type { Runtime } from "../../../run/runtime.ts";
import { type Bool, Boxed, type Scalar, type Text, type Value } from "../../../run/values.ts";
import type { Members } from "../../library.ts";
import { declare, forEach, keywordOf } from "../core/declare.ts";
import { compareNaturally, LibraryObject } from "../core/objects.ts";
import { box, compareScalars, extreme, hashScalar, numberOps, primitiveIn, scalarToText } from "../core/scalars.ts";
import { equalsIgnoringCase } from "../text/letter-case.ts";

const BOX_BYTES = 32;

export function newBox(vm: Runtime, value: Scalar, name: PrimitiveName): Boxed {
  vm.allocate(BOX_BYTES);
  return new Boxed(PRIMITIVES[name], value);
}

/** What every box has. */
export function boxMembers(className: string, name: PrimitiveName): Members {
  const type = keywordOf(name);
  return {
    [`${className}(${type} value)`]: ({ vm }, value: Scalar) => newBox(vm, value, name),
    [`static ${className} valueOf(${type} value)`]: ({ vm }, value: Scalar) => box(vm, value, name),
    [`static String toString(${type} value)`]: ({ vm }, value: Scalar) => scalarToText(vm, value, name),
    [`static int hashCode(${type} value)`]: ({ vm }, value: Scalar) => hashScalar(vm, value, name),
    [`static int compare(${type} a, ${type} b)`]: ({ vm }, a: Scalar, b: Scalar) => compareScalars(vm, a, b, name),
    [`int compareTo(${className} other)`]: ({ vm }, self: Boxed, other: Value) => compareNaturally(vm, self, other),
    [`${type} ${type}Value()`]: (_, self: Boxed) => self.value,
  };
}

/** The members that read a box from a string. */
export function parsingMembers(
  className: string,
  name: PrimitiveName,
  parse: (vm: Runtime, text: Text | null) => Scalar,
): Members {
  const type = keywordOf(name);
  return {
    [`${className}(String text)`]: ({ vm }, text: Text | null) => newBox(vm, parse(vm, text), name),
    [`static ${className} valueOf(String text)`]: ({ vm }, text: Text | null) => box(vm, parse(vm, text), name),
    [`static ${type} parse${type[0]!.toUpperCase()}${type.slice(1)}(String text)`]: ({ vm }, text: Text | null) =>
      parse(vm, text),
  };
}

export function extremeMembers(name: PrimitiveName): Members {
  const type = keywordOf(name);
  return {
    [`static ${type} max(${type} a, ${type} b)`]: ({ vm }, a: Scalar, b: Scalar) => extreme(vm, a, b, name, true),
    [`static ${type} min(${type} a, ${type} b)`]: ({ vm }, a: Scalar, b: Scalar) => extreme(vm, a, b, name, false),
  };
}

export function arithmeticMembers(name: PrimitiveName): Members {
  const type = keywordOf(name);
  return {
    ...extremeMembers(name),
    [`static ${type} sum(${type} a, ${type} b)`]: ({ vm }, a: Scalar, b: Scalar) => numberOps(vm, name).add(a, b),
  };
}

/** A Number that is no box. */
export abstract class NumberObject extends LibraryObject {
  abstract convertTo(name: PrimitiveName): Scalar;
}

export const boxClasses = [
  declare("abstract class java.lang.Number implements Serializable", () =>
    forEach(["i8", "i16", "i32", "i64", "f32", "f64"] as const, (name) => ({
      [`${keywordOf(name)} ${keywordOf(name)}Value()`]: ({ vm }, self: Boxed | NumberObject) =>
        self instanceof Boxed ? vm.convert(self.value, primitiveIn(self), name) : self.convertTo(name),
    })),
  ),
  declare("final class java.lang.Boolean implements Comparable<Boolean>, Serializable", () => ({
    ...boxMembers("Boolean", "bool"),
    ...parsingMembers("Boolean", "bool", (vm, text) => text !== null && equalsIgnoringCase(vm, text, "true")),
    "static Boolean TRUE": ({ vm }) => box(vm, true, "bool"),
    "static Boolean FALSE": ({ vm }) => box(vm, false, "bool"),
    "static boolean logicalAnd(boolean a, boolean b)": ({ vm }, a: Bool, b: Bool) => vm.ops.bool.and(a, b),
    "static boolean logicalOr(boolean a, boolean b)": ({ vm }, a: Bool, b: Bool) => vm.ops.bool.or(a, b),
    "static boolean logicalXor(boolean a, boolean b)": ({ vm }, a: Bool, b: Bool) => vm.ops.bool.xor(a, b),
  })),
];
