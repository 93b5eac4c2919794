import type { BinaryOperator, UnaryOperator } from "../../ir/nodes.ts";
import { isIntegerName, type PrimitiveName } from "../../ir/types.ts";
import type { IntegerOperations, Operations } from "../runtime.ts";
import type { Bool, Scalar } from "../values.ts";
import { ARITHMETIC } from "./arithmetic.ts";
import { boolOperations } from "./booleans.ts";
import { floatOperations } from "./floats.ts";
import type { OperatorHost } from "./host.ts";
import { integerOperations } from "./integers.ts";

export function createOperations(host: OperatorHost): Operations {
  const bool = boolOperations(host);
  return {
    bool,
    char: integerOperations(host, bool, "char", ARITHMETIC.char),
    i8: integerOperations(host, bool, "i8", ARITHMETIC.i8),
    u8: integerOperations(host, bool, "u8", ARITHMETIC.u8),
    i16: integerOperations(host, bool, "i16", ARITHMETIC.i16),
    u16: integerOperations(host, bool, "u16", ARITHMETIC.u16),
    i32: integerOperations(host, bool, "i32", ARITHMETIC.i32),
    u32: integerOperations(host, bool, "u32", ARITHMETIC.u32),
    i64: integerOperations(host, bool, "i64", ARITHMETIC.i64),
    u64: integerOperations(host, bool, "u64", ARITHMETIC.u64),
    f32: floatOperations(host, "f32"),
    f64: floatOperations(host, "f64"),
  };
}

export type BinaryFunction = (a: Scalar, b: Scalar) => Scalar;

/** The checker has made sure that the type has the operator, which lets one view serve for all types. */
const operationsOf = (ops: Operations, name: PrimitiveName) => ops[name] as IntegerOperations<Scalar>;

export function binaryFunction(
  ops: Operations,
  operator: BinaryOperator,
  name: PrimitiveName,
  checked = false,
): BinaryFunction {
  const own = operationsOf(ops, name);
  const isChecked = checked && isIntegerName(name);
  switch (operator) {
    case "+":
      return isChecked ? own.checkedAdd : own.add;
    case "-":
      return isChecked ? own.checkedSubtract : own.subtract;
    case "*":
      return isChecked ? own.checkedMultiply : own.multiply;
    case "/":
      return own.divide;
    case "%":
      return own.remainder;
    case "&":
      return own.and;
    case "|":
      return own.or;
    case "^":
      return own.xor;
    case "<<":
      return own.shiftLeft as BinaryFunction;
    case ">>":
      return own.shiftRight as BinaryFunction;
    case ">>>":
      return own.shiftRightUnsigned as BinaryFunction;
    case "==":
      return own.equal;
    case "!=":
      return (a, b) => ops.bool.not(own.equal(a, b));
    case "<":
      return own.less;
    case "<=":
      return own.lessOrEqual;
    case ">":
      return (a, b) => own.less(b, a);
    case ">=":
      return (a, b) => own.lessOrEqual(b, a);
  }
}

export function unaryFunction(
  ops: Operations,
  operator: UnaryOperator,
  name: PrimitiveName,
  checked = false,
): (a: Scalar) => Scalar {
  if (operator === "!") return (a) => ops.bool.not(a as Bool);
  const own = operationsOf(ops, name);
  if (operator === "~") return own.complement;
  if (!checked || !isIntegerName(name)) return own.negate;
  const zero = ARITHMETIC[name].from(0);
  return (a) => own.checkedSubtract(zero, a);
}
