import type { Expression, ExpressionOf } from "../../ir/nodes.ts";
import { type ClassType, isString, type Type } from "../../ir/types.ts";
import { converter, instanceTest, isSame } from "../casts.ts";
import type { Evaluator } from "../frame.ts";
import { copyStruct, isStruct } from "../objects.ts";
import { concat } from "../text.ts";
import { type ArrayObject, type Bool, type Text, TypeObject } from "../values.ts";
import { emitsInstructions } from "./analysis.ts";
import { type Builder, newAddress, readSlot } from "./builder.ts";
import { compileCall, compileInvoke, compileNew } from "./calls.ts";
import { compileArrayLiteral, compileNewArray } from "./elements.ts";
import { readLocal } from "./locals.ts";
import { compileBinary, compileUnary } from "./operators.ts";
import { compileAssignment, compileReference, compileUpdate, readPlace } from "./places.ts";
import { compileClosure } from "./routines.ts";
import { compileStatement } from "./statements.ts";

const VARIABLES = new Set<Expression["kind"]>(["local", "field", "element", "this"]);
const FRESH_VALUES = new Set<Expression["kind"]>(["new", "default", "reference", "sequence", "conditional"]);

/**
 * Gives a closure for the expression, after emitting whatever instructions must come first. The closure must be
 * called once, before anything compiled later runs.
 */
export function compileExpression(builder: Builder, expression: Expression): Evaluator {
  const value = compileNode(builder, expression);
  const { copiesStructs, meter } = builder.vm;
  if (!copiesStructs || FRESH_VALUES.has(expression.kind) || !isStruct(builder.resolve(expression.type))) return value;
  return (frame) => copyStruct(meter, value(frame));
}

/** For a receiver: a struct in a variable is not copied, so that it can be changed in place. */
export function compileVariable(builder: Builder, expression: Expression): Evaluator {
  return VARIABLES.has(expression.kind) ? compileNode(builder, expression) : compileExpression(builder, expression);
}

/** Keeps the order of evaluation: what comes before an operand that emits instructions is evaluated before them. */
export function compileOperands(builder: Builder, operands: Expression[], startsWithReceiver = false): Evaluator[] {
  const lastEmitting = operands.findLastIndex(emitsInstructions);
  return operands.map((operand, index) => {
    const value = (startsWithReceiver && index === 0 ? compileVariable : compileExpression)(builder, operand);
    return index < lastEmitting && operand.kind !== "constant" ? builder.spill(value) : value;
  });
}

export function emitExpression(builder: Builder, expression: Expression): void {
  const unused = expression.kind === "update" ? { ...expression, yields: "new" as const } : expression;
  builder.emitEffect(compileNode(builder, unused));
}

export function converted(builder: Builder, value: Evaluator, from: Type, to: Type, checked?: boolean): Evaluator {
  const [source, target] = [builder.resolve(from), builder.resolve(to)];
  const convert = converter(builder.vm, source, target, checked);
  if (!convert) return value;
  if (source.kind === "primitive" && source.name === "char" && target.kind === "primitive" && target.name === "i32") {
    return (frame) => {
      const char = value(frame);
      return typeof char === "number" ? char : convert(char);
    };
  }
  return (frame) => convert(value(frame));
}

type Choice = ExpressionOf<"conditional" | "logical">;

function armsOf(choice: Choice): [condition: Expression, whenTrue: Expression, whenFalse: Expression] {
  if (choice.kind === "conditional") return [choice.condition, choice.whenTrue, choice.whenFalse];
  const settled: Expression = { kind: "constant", value: choice.operator === "||", type: choice.type, at: choice.at };
  return choice.operator === "&&" ? [choice.left, choice.right, settled] : [choice.left, settled, choice.right];
}

function compileChoice(builder: Builder, choice: Choice): Evaluator {
  const { trace, branches } = builder.vm;
  const branch = branches.get(choice)!;
  const [condition, whenTrue, whenFalse] = armsOf(choice);
  const test = compileExpression(builder, condition);
  if (!emitsInstructions(whenTrue) && !emitsInstructions(whenFalse)) {
    const [first, second] = [compileExpression(builder, whenTrue), compileExpression(builder, whenFalse)];
    return (frame) => (trace.take(test(frame) as Bool, branch) ? first(frame) : second(frame));
  }
  const [slot, otherwise, end] = [builder.newSlot(), newAddress(), newAddress()];
  builder.emitBranch(test, branch, false, otherwise);
  builder.emitStore(slot, compileExpression(builder, whenTrue));
  builder.emitJump(end);
  builder.place(otherwise);
  builder.emitStore(slot, compileExpression(builder, whenFalse));
  builder.place(end);
  return readSlot(slot);
}

function compileConcat(builder: Builder, { parts }: ExpressionOf<"concat">): Evaluator {
  const { vm } = builder;
  const texts = compileOperands(builder, parts).map((part, index): Evaluator<Text> => {
    const type = builder.resolve(parts[index]!.type);
    if (isString(type)) return (frame) => (part(frame) as Text | null) ?? vm.library.textOf(vm, null, type);
    return (frame) => vm.library.textOf(vm, part(frame), type);
  });
  return (frame) => concat(vm, ...texts.map((text) => text(frame)));
}

function compileNode(builder: Builder, expression: Expression): Evaluator {
  const { vm } = builder;
  builder.pendingCost++;
  switch (expression.kind) {
    case "constant": {
      const { value } = expression;
      return () => value;
    }
    case "default": {
      const type = builder.resolve(expression.type);
      if (expression.isConstructed && type.kind === "class") {
        const method = type.definition.constructors.find(({ parameters }) => parameters.length === 0);
        if (method) return compileNew(builder, { kind: "new", type, method, arguments: [], at: expression.at });
      }
      return () => vm.defaultOf(type);
    }
    case "this":
      return (frame) => frame.self;
    case "current":
      return builder.current!;
    case "typeOf": {
      const value = new TypeObject(expression.type as ClassType, builder.resolve(expression.subject));
      return () => value;
    }
    case "local":
    case "field":
    case "element":
    case "property":
      return readPlace(builder, expression);
    case "unary":
      return compileUnary(builder, expression);
    case "binary":
      return compileBinary(builder, expression);
    case "logical":
    case "conditional":
      return compileChoice(builder, expression);
    case "same": {
      const [left, right] = compileOperands(builder, [expression.left, expression.right]);
      return (frame) => isSame(vm, left!(frame), right!(frame));
    }
    case "concat":
      return compileConcat(builder, expression);
    case "convert": {
      const { operand, type, checked } = expression;
      return converted(builder, compileExpression(builder, operand), operand.type, type, checked);
    }
    case "is": {
      const { operand, subject } = expression;
      const value = converted(builder, compileVariable(builder, operand), operand.type, vm.library.object);
      const isInstance = instanceTest(vm, builder.resolve(subject));
      return (frame) => isInstance(value(frame));
    }
    case "assign":
      return compileAssignment(builder, expression.target, expression.value);
    case "update":
      return compileUpdate(builder, expression);
    case "reference":
      return compileReference(builder, expression);
    case "call":
      return compileCall(builder, expression);
    case "invoke":
      return compileInvoke(builder, expression);
    case "new":
      return compileNew(builder, expression);
    case "newArray":
      return compileNewArray(builder, expression);
    case "arrayLiteral":
      return compileArrayLiteral(builder, expression);
    case "length": {
      const array = compileExpression(builder, expression.array);
      return (frame) => vm.nonNull(array(frame) as ArrayObject | null).length;
    }
    case "lambda":
      return compileClosure(builder, expression.routine, builder.resolve(expression.type) as ClassType, "lambda");
    case "sequence":
      for (const effect of expression.effects) emitExpression(builder, effect);
      return compileExpression(builder, expression.result);
    case "compute":
      compileStatement(builder, expression.body);
      return readLocal(builder, expression.result);
    case "throw": {
      const exception = compileExpression(builder, expression.exception);
      return (frame) => vm.throwException(exception(frame));
    }
    case "error":
      throw new Error("A program with a compile error was run");
  }
}
