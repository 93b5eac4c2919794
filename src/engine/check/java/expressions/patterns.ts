import type { Field } from "../../../ir/definitions.ts";
import { selfType } from "../../../ir/generics.ts";
import type { Expression } from "../../../ir/nodes.ts";
import { type ClassType, classType, ERROR, type Type } from "../../../ir/types.ts";
import { type ExpressionNodeOf, isVar, type PatternNode } from "../../../syntax/java/tree.ts";
import { assign, constant, errorAt, read, sequence, temporary } from "../build.ts";
import { callMember, targetOf } from "../calls/methods.ts";
import { standalone } from "../calls/poly.ts";
import { componentsOf } from "../classes/records.ts";
import { fail, type Scope, withBinding } from "../context.ts";
import { resolveValueType } from "../names/type-names.ts";
import { declareVariable } from "../names/variables.ts";
import { BOOLEAN, erase, isRaw, isReference, isReifiable, show, supertypeOf } from "../types/basics.ts";
import { convertTo, isCastable } from "../types/conversions.ts";
import { isSubtype } from "../types/subtyping.ts";
import { checkValue } from "./expressions.ts";

/** The values that a pattern matches. */
export interface Coverage {
  type: Type;
  /** Of a record pattern: each component's own type, and what is matched of it. */
  components?: { type: Type; coverage: Coverage }[];
  /** One constant of an enum. */
  constant?: Field;
}

interface Match {
  condition: Expression;
  coverage: Coverage;
}

/** Adds the variables that a condition's patterns have set when it comes out this way. */
export function withPatterns(scope: Scope, condition: Expression, outcome: boolean): Scope {
  const { patterns } = scope.checker;
  if (patterns.size === 0) return scope;
  const variable = patterns.get(condition);
  if (variable) return outcome ? withBinding(scope, variable) : scope;
  if (condition.kind === "unary") return withPatterns(scope, condition.operand, !outcome);
  if (condition.kind !== "logical" || (condition.operator === "&&") !== outcome) return scope;
  return withPatterns(withPatterns(scope, condition.left, outcome), condition.right, outcome);
}

export function both(left: Expression, right: Expression): Expression {
  return { kind: "logical", operator: "&&", left, right, type: BOOLEAN, at: left.at };
}

/** Balanced, so that a record of many components makes no deep tree. */
function allOf(conditions: Expression[]): Expression {
  const half = conditions.length >> 1;
  return half === 0 ? conditions[0]! : both(allOf(conditions.slice(0, half)), allOf(conditions.slice(half)));
}

/** A generic class with the type arguments that it must have, given that it is also `known`. */
export function narrowedFrom(known: Type, type: ClassType): ClassType {
  if (!isRaw(type)) return type;
  const { definition } = type;
  const given = known.kind === "class" ? known.arguments : [];
  const declared = known.kind === "class" ? supertypeOf(selfType(definition), known.definition) : undefined;
  const argumentFor = (parameter: Type): Type =>
    given[declared?.arguments.indexOf(parameter) ?? -1] ?? { kind: "wildcard" };
  return classType(definition, definition.typeParameters.map(argumentFor));
}

/** The operand's own type arguments may vouch for those of the tested type. */
const mayBeKnown = (type: Type): boolean =>
  type.kind === "error" || (type.kind === "class" && type.arguments.length > 0);

function checkTestable(scope: Scope, { type: known, at }: Expression, type: Type): void {
  if (!isReference(known) || !isReference(type)) {
    fail(scope, "type.found.req", at, "'instanceof' works on objects and classes, not on primitives.");
  } else if (!isCastable(known, type)) {
    fail(scope, "prob.found.req", at, `${show(known)} can never be ${show(type)}.`);
  } else if (!isReifiable(type) && !mayBeKnown(known)) {
    const text = `At run time, ${show(type)} cannot be recognised, since type arguments are erased.`;
    fail(scope, "instanceof.reifiable.not.safe", at, text);
  }
}

/** Always true, once it has set the pattern's variable. */
function bindVariable(scope: Scope, { binding, at }: PatternNode, value: Expression, type: Type): Expression {
  const variable = binding && declareVariable(scope, binding, type);
  const store = variable ? assign(read(variable.local, at), value) : value;
  const condition = sequence([store], constant(true, BOOLEAN, at));
  if (variable) scope.checker.patterns.set(condition, variable);
  return condition;
}

function matchComponents(start: Scope, { components = [], at }: PatternNode, value: Expression, type: Type): Match {
  const declared = type.kind === "class" ? start.checker.classes.get(type.definition) : undefined;
  const fields = declared?.node.flavor === "record" ? componentsOf(declared) : undefined;
  if (fields && fields.length !== components.length) {
    const text = `${show(type)} has ${fields.length} components, and this pattern has ${components.length}.`;
    fail(start, "incorrect.number.of.nested.patterns", at, text);
  } else if (!fields && type.kind !== "error") {
    fail(start, "deconstruction.pattern.only.records", at, `${show(type)} is not a record, so it has no components.`);
  }
  const record = read(temporary("record", type), at);
  const conditions = [sequence([assign(record, value)], constant(true, BOOLEAN, at))];
  let scope = start;
  const covered = components.map((pattern, i) => {
    const site = { scope, polys: [], typeArguments: [], at: pattern.at };
    const field = fields?.[i];
    const component = field ? standalone(scope, callMember(site, targetOf(record), field.name)) : errorAt(at);
    const { condition, coverage } = matchPattern(scope, component, pattern, true);
    conditions.push(condition);
    scope = withPatterns(scope, condition, true);
    return { type: component.type, coverage };
  });
  const isSound = fields?.length === components.length;
  return { condition: allOf(conditions), coverage: isSound ? { type, components: covered } : { type: ERROR } };
}

/** Evaluates the operand once. A nested type pattern that takes its component's every value takes null too. */
export function matchPattern(scope: Scope, operand: Expression, pattern: PatternNode, isNested = false): Match {
  const { components, binding, at } = pattern;
  const known = operand.type;
  const written = isNested && !components && isVar(pattern.type) ? known : resolveValueType(scope, pattern.type);
  const type = components && written.kind === "class" ? narrowedFrom(known, written) : written;
  if (isNested && !components && (isReference(known) ? isSubtype(known, type) : known === type || type === ERROR)) {
    return { condition: bindVariable(scope, pattern, operand, type), coverage: { type } };
  }
  if (isNested && known !== ERROR && !(isReference(known) && isReference(type))) {
    fail(scope, "prob.found.req", at, `This component is ${show(known)}, so its pattern cannot be ${show(type)}.`);
  } else if (known !== ERROR) checkTestable(scope, operand, type);

  const test = (value: Expression): Expression => ({
    kind: "is",
    operand: value,
    subject: erase(type),
    type: BOOLEAN,
    at,
  });
  if (!binding && !components) return { condition: test(operand), coverage: { type } };
  const held = operand.kind === "local" ? operand : read(temporary("subject", known), at);
  const isInstance = test(held === operand ? operand : assign(held, operand));
  const value = convertTo(held, type);
  const { condition, coverage } = components
    ? matchComponents(scope, pattern, value, type)
    : { condition: bindVariable(scope, pattern, value, type), coverage: { type } };
  return { condition: both(isInstance, condition), coverage };
}

export function checkInstanceOf(scope: Scope, { operand, pattern }: ExpressionNodeOf<"instanceof">): Expression {
  return matchPattern(scope, checkValue(scope, operand), pattern).condition;
}
