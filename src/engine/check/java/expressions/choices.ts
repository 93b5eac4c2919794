import type { Position } from "../../../ir/definitions.ts";
import { sameType } from "../../../ir/generics.ts";
import type { Expression } from "../../../ir/nodes.ts";
import { PRIMITIVES, type Type } from "../../../ir/types.ts";
import type { ExpressionNodeOf } from "../../../syntax/java/tree.ts";
import { errorAt, folded, isError } from "../build.ts";
import { type ChoicePoly, isFaulty, type Poly, standalone, typed } from "../calls/poly.ts";
import { fail, type Scope } from "../context.ts";
import { BOOLEAN, boxOf, INT, promote, unboxed, widens } from "../types/basics.ts";
import { upward } from "../types/capture.ts";
import { commonSupertype } from "../types/common-type.ts";
import { coerce, narrowsTo } from "../types/conversions.ts";
import { checkCondition, checkPoly } from "./expressions.ts";
import { withPatterns } from "./patterns.ts";

/** The type of a choice among values that are all numbers or all booleans. */
function primitiveChoice(values: Expression[]): Type | undefined {
  const types = values.map(({ type }) => type);
  if (!types.every(unboxed)) return undefined;
  if (types.every((type) => sameType(type, types[0]!))) return types[0];
  const { i8, char, i16 } = PRIMITIVES;
  const narrow = [BOOLEAN, i8, char, i16].find(
    (candidate) =>
      types.some((type) => unboxed(type) === candidate) &&
      values.every(
        (value) => widens(unboxed(value.type)!, candidate) || (value.type === INT && narrowsTo(value, candidate)),
      ),
  );
  return narrow ?? promote(...types);
}

/** A conditional or switch expression, whose type is what its options share unless its target gives it one. */
export function choiceAmong(scope: Scope, options: Poly[], build: ChoicePoly["build"], at: Position): ChoicePoly {
  const alone = (): Expression => {
    const values = options.map((option) => standalone(scope, option));
    if (values.some(isError)) return errorAt(at);
    const nothing = values.find(({ type }) => type.kind === "void");
    if (nothing)
      return fail(scope, "prob.found.req", nothing.at, "Each choice must give a value, and this returns nothing.");
    const type = primitiveChoice(values) ?? upward(commonSupertype(values.map((value) => boxOf(value.type))));
    return build(
      values.map((value) => coerce(value, type)),
      type,
    );
  };
  return { kind: "choice", options, build, standalone: alone, at };
}

export function checkConditional(scope: Scope, node: ExpressionNodeOf<"conditional">): Poly {
  const { at } = node;
  const condition = checkCondition(scope, node.condition);
  const written = [
    checkPoly(withPatterns(scope, condition, true), node.whenTrue),
    checkPoly(withPatterns(scope, condition, false), node.whenFalse),
  ];
  if (written.some(isFaulty)) return typed(errorAt(at));
  const isPrimitive = written.some((option) => option.kind === "typed" && option.expression.type.kind === "primitive");
  const options = written.map((option) =>
    isPrimitive && option.kind !== "function" ? typed(standalone(scope, option)) : option,
  );
  const build = ([whenTrue, whenFalse]: Expression[], type: Type): Expression => {
    const conditional: Expression = {
      kind: "conditional",
      condition,
      whenTrue: whenTrue!,
      whenFalse: whenFalse!,
      type,
      at,
    };
    const mayBeConstant = [whenTrue!, whenFalse!].every(
      (value) => value.type.kind !== "null" && sameType(value.type, type),
    );
    return mayBeConstant ? folded(conditional) : conditional;
  };
  const choice = choiceAmong(scope, options, build, at);
  const values = options.map((option) => (option.kind === "typed" ? option.expression : errorAt(at)));
  // javac counts a null among numbers and booleans, so that `c ? 1 : null` is an Integer wherever it stands.
  const isScalar = ({ type }: Expression) => unboxed(type) || type.kind === "null";
  return values.every(isScalar) ? typed(choice.standalone()) : choice;
}
