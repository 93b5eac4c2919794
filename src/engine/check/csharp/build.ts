import type { Constant, Field, Local, Position } from "../../ir/definitions.ts";
import { selfType, substitute, substitutionOf } from "../../ir/generics.ts";
import type { Block, Expression, Place, Statement } from "../../ir/nodes.ts";
import { type ClassType, isValueType, NULL, PRIMITIVES, type Type } from "../../ir/types.ts";

export const { bool: BOOL, i32: INT } = PRIMITIVES;

export const constant = (value: Constant, type: Type, at: Position): Expression => ({
  kind: "constant",
  value,
  type,
  at,
});
export const truth = (value: boolean, at: Position) => constant(value, BOOL, at);
export const isTrue = (node: Expression) => node.kind === "constant" && node.value === true;
export const use = (local: Local, at: Position): Place => ({ kind: "local", local, type: local.type, at });
export const temporary = (type: Type): Local => ({ name: "temporary", type, isTemporary: true });
export const block = (statements: Statement[], at: Position): Block => ({ kind: "block", statements, at });
export const effect = (expression: Expression): Statement => ({ kind: "expression", expression, at: expression.at });

export function assign(target: Place, value: Expression): Expression {
  return { kind: "assign", target, value, type: target.type, at: target.at };
}

export function sequence(effects: Expression[], result: Expression): Expression {
  return effects.length === 0 ? result : { kind: "sequence", effects, result, type: result.type, at: result.at };
}

export function choose(condition: Expression, whenTrue: Expression, whenFalse: Expression, type: Type): Expression {
  return { kind: "conditional", condition, whenTrue, whenFalse, type, at: condition.at };
}

export function not(operand: Expression): Expression {
  if (operand.kind === "constant") return truth(!operand.value, operand.at);
  return { kind: "unary", operator: "!", operand, type: BOOL, at: operand.at };
}

export function logical(operator: "&&" | "||", left: Expression, right: Expression): Expression {
  return { kind: "logical", operator, left, right, type: BOOL, at: left.at };
}

/** Balanced, so that a long list makes no deep tree. */
export function all(conditions: Expression[], at: Position): Expression {
  const needed = conditions.filter((condition) => !isTrue(condition));
  if (needed.length <= 1) return needed[0] ?? truth(true, at);
  const half = Math.ceil(needed.length / 2);
  return logical("&&", all(needed.slice(0, half), at), all(needed.slice(half), at));
}

/** One step of conversion. */
export const step = (operand: Expression, type: Type): Expression => ({
  kind: "convert",
  operand,
  type,
  at: operand.at,
});

export function isNull(value: Expression): Expression {
  const { type, at } = value;
  if (isValueType(type) && type.kind !== "nullable") return truth(false, at);
  return { kind: "same", left: value, right: constant(null, NULL, at), type: BOOL, at };
}

export const isPresent = (value: Expression) => not(isNull(value));

/** The value within a nullable; anything else as it is. */
export const unwrap = (value: Expression) => (value.type.kind === "nullable" ? step(value, value.type.inner) : value);

/** Evaluates now, into `effects`, what is to be read later. */
export function hold(value: Expression, effects: Expression[]): Expression {
  if (value.kind === "constant" || (value.kind === "local" && value.local.isTemporary)) return value;
  const held = use(temporary(value.type), value.at);
  effects.push(assign(held, value));
  return held;
}

/** As `hold`, where nothing can assign to a variable before it is read. */
export function share(value: Expression, effects: Expression[]): Expression {
  return value.kind === "local" || value.kind === "this" ? value : hold(value, effects);
}

export function fieldOf(owner: ClassType, field: Field, receiver: Expression | undefined, at: Position): Place {
  return { kind: "field", field, owner, receiver, type: substitute(field.type, substitutionOf(owner)), at };
}

/** A field as its own class reaches it. */
export function ownField(field: Field, at: Position): Place {
  const owner = selfType(field.owner);
  return fieldOf(owner, field, field.isStatic ? undefined : { kind: "this", type: owner, at }, at);
}

export function isPlace(node: Expression): node is Place {
  return node.kind === "local" || node.kind === "field" || node.kind === "element" || node.kind === "property";
}
