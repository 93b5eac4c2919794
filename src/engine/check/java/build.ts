import type { ClassDefinition, Constant, Field, Local, Method, Position } from "../../ir/definitions.ts";
import { selfType } from "../../ir/generics.ts";
import type { Block, Expression, ExpressionOf, Place, Statement } from "../../ir/nodes.ts";
import { type ClassType, ERROR, NULL, PRIMITIVES, type Type } from "../../ir/types.ts";
import { fold } from "../constants.ts";

// Short ways to make IR nodes.

export const errorAt = (at: Position): Expression => ({ kind: "error", type: ERROR, at });
export const isError = (expression: Expression): boolean => expression.type.kind === "error";

export function constant(value: Constant, type: Type, at: Position): ExpressionOf<"constant"> {
  return { kind: "constant", value, type, at };
}

export const temporary = (name: string, type: Type): Local => ({ name, type, isTemporary: true });
export const read = (local: Local, at: Position): Place => ({ kind: "local", local, type: local.type, at });

export function thisOf(definition: ClassDefinition, at: Position): Expression {
  return { kind: "this", type: selfType(definition), at };
}

/** A field of the class whose code this is, or of the object that `receiver` gives. */
export function ownField(field: Field, at: Position, receiver = thisOf(field.owner, at)): Place {
  const place: Place = { kind: "field", field, owner: selfType(field.owner), type: field.type, at };
  return field.isStatic ? place : { ...place, receiver };
}

export function assign(target: Place, value: Expression): Expression {
  return { kind: "assign", target, value, type: target.type, at: target.at };
}

export function sequence(effects: Expression[], result: Expression): Expression {
  return effects.length === 0 ? result : { kind: "sequence", effects, result, type: result.type, at: result.at };
}

export function not(operand: Expression): Expression {
  return folded({ kind: "unary", operator: "!", operand, type: PRIMITIVES.bool, at: operand.at });
}

export function isNull(operand: Expression): Expression {
  const { at } = operand;
  return { kind: "same", left: operand, right: constant(null, NULL, at), type: PRIMITIVES.bool, at };
}

/** The exception, made by the constructor that takes a message. */
export function throwNew(type: ClassType, message: Expression): Statement {
  const takesText = ({ parameters }: Method) =>
    parameters.length === 1 && parameters[0]!.type.kind === "class" && parameters[0]!.type.definition.name === "String";
  const { at } = message;
  const method = type.definition.constructors.find(takesText)!;
  return { kind: "throw", exception: { kind: "new", type, method, arguments: [message], at }, at };
}

export const perform = (expression: Expression): Statement => ({ kind: "expression", expression, at: expression.at });
export const block = (statements: Statement[], at: Position): Block => ({ kind: "block", statements, at });

/** The constant that the node comes to, if any. Dividing by zero is left for the run. */
export function folded(expression: Expression): Expression {
  const result = fold(expression, "Java");
  return typeof result === "string" ? expression : result;
}
