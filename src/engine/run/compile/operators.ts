import type { BinaryOperator, ExpressionOf } from "../../ir/nodes.ts";
import { type PrimitiveName, primitiveOf } from "../../ir/types.ts";
import type { Evaluator } from "../frame.ts";
import { type BinaryFunction, binaryFunction, unaryFunction } from "../operators/index.ts";
import { peek, type Scalar } from "../values.ts";
import { isFloatComparison } from "./analysis.ts";
import type { Builder } from "./builder.ts";
import { compileExpression, compileOperands } from "./expressions.ts";

type Operand = Evaluator<Scalar>;
type QuickForm = (left: Operand, right: Operand, general: BinaryFunction) => Evaluator;

// Most of a run is spent in these. Each is written out because a shared closure that took the operator as a function
// would see many of them, and the JavaScript engine could then inline none.
const COMPARISONS: Partial<Record<BinaryOperator, QuickForm>> = {
  "==": (left, right, general) => (frame) => {
    const a = left(frame);
    const b = right(frame);
    return typeof a === "number" && typeof b === "number" ? a === b : general(a, b);
  },
  "!=": (left, right, general) => (frame) => {
    const a = left(frame);
    const b = right(frame);
    return typeof a === "number" && typeof b === "number" ? a !== b : general(a, b);
  },
  "<": (left, right, general) => (frame) => {
    const a = left(frame);
    const b = right(frame);
    return typeof a === "number" && typeof b === "number" ? a < b : general(a, b);
  },
  "<=": (left, right, general) => (frame) => {
    const a = left(frame);
    const b = right(frame);
    return typeof a === "number" && typeof b === "number" ? a <= b : general(a, b);
  },
  ">": (left, right, general) => (frame) => {
    const a = left(frame);
    const b = right(frame);
    return typeof a === "number" && typeof b === "number" ? a > b : general(a, b);
  },
  ">=": (left, right, general) => (frame) => {
    const a = left(frame);
    const b = right(frame);
    return typeof a === "number" && typeof b === "number" ? a >= b : general(a, b);
  },
};

const INT_ARITHMETIC: Partial<Record<BinaryOperator, QuickForm>> = {
  "+": (left, right, general) => (frame) => {
    const a = left(frame);
    const b = right(frame);
    return typeof a === "number" && typeof b === "number" ? (a + b) | 0 : general(a, b);
  },
  "-": (left, right, general) => (frame) => {
    const a = left(frame);
    const b = right(frame);
    return typeof a === "number" && typeof b === "number" ? (a - b) | 0 : general(a, b);
  },
  "*": (left, right, general) => (frame) => {
    const a = left(frame);
    const b = right(frame);
    return typeof a === "number" && typeof b === "number" ? Math.imul(a, b) : general(a, b);
  },
  "/": (left, right, general) => (frame) => {
    const a = left(frame);
    const b = right(frame);
    return typeof a === "number" && typeof b === "number" && b > 0 ? (a / b) | 0 : general(a, b);
  },
  "%": (left, right, general) => (frame) => {
    const a = left(frame);
    const b = right(frame);
    return typeof a === "number" && typeof b === "number" && b > 0 ? (a % b) | 0 : general(a, b);
  },
};

const generalForm: QuickForm = (left, right, general) => (frame) => general(left(frame), right(frame));

const BOOLEAN_LOGIC: Partial<Record<BinaryOperator, QuickForm>> = {
  "&": (left, right, general) => (frame) => {
    const a = left(frame);
    const b = right(frame);
    return typeof a === "boolean" && typeof b === "boolean" ? a && b : general(a, b);
  },
  "|": (left, right, general) => (frame) => {
    const a = left(frame);
    const b = right(frame);
    return typeof a === "boolean" && typeof b === "boolean" ? a || b : general(a, b);
  },
};

function formFor(operator: BinaryOperator, name: PrimitiveName, checked = false): QuickForm {
  if (name === "bool") return BOOLEAN_LOGIC[operator] ?? generalForm;
  return COMPARISONS[operator] ?? (name === "i32" && !checked ? INT_ARITHMETIC[operator] : undefined) ?? generalForm;
}

// A bigint result is allocated, which takes about as long as this many steps.
const WIDE_OPERATION_STEPS = 4;

export function compileBinary(builder: Builder, operation: ExpressionOf<"binary">): Evaluator {
  const { operator, left, right, checked } = operation;
  const { ops, trace } = builder.vm;
  const name = primitiveOf(builder.resolve(left.type))!;
  const [first, second] = compileOperands(builder, [left, right]) as [Operand, Operand];
  if (name === "i64" || name === "u64") builder.pendingCost += WIDE_OPERATION_STEPS;
  const general = binaryFunction(ops, operator, name, checked);
  if (!isFloatComparison(operation)) return formFor(operator, name, checked)(first, second, general);
  return generalForm(first, second, (a, b) => {
    trace.noteFloatComparison(Number(peek(a)), Number(peek(b)));
    return general(a, b);
  });
}

export function compileUnary(builder: Builder, { operator, operand, checked }: ExpressionOf<"unary">): Evaluator {
  const apply = unaryFunction(builder.vm.ops, operator, primitiveOf(builder.resolve(operand.type))!, checked);
  const value = compileExpression(builder, operand) as Operand;
  return (frame) => apply(value(frame));
}
