import type { Position } from "../../../ir/definitions.ts";
import { substitute } from "../../../ir/generics.ts";
import type { Expression } from "../../../ir/nodes.ts";
import { INTEGERS, isString, PRIMITIVES } from "../../../ir/types.ts";
import { unsupported } from "../../../syntax/csharp/faults.ts";
import type { Argument, ExpressionSyntax, SyntaxOf } from "../../../syntax/csharp/tree.ts";
import { fail } from "../../../syntax/faults.ts";
import { assign, choose, constant, hold, INT, logical, sequence, share, step, temporary, use } from "../build.ts";
import { bindArguments, withArguments } from "../calls/arguments.ts";
import { callMethod, callStatic } from "../calls/index.ts";
import { refuseCall } from "../calls/mismatches.ts";
import { chooseOverload } from "../calls/overloads.ts";
import type { Context } from "../context.ts";
import { type Actual, describe, type Operand, settle, show } from "../operands.ts";
import { convert } from "../types/conversions.ts";
import { fits } from "../types/convertibility.ts";
import { isLibraryType } from "../types/kinds.ts";
import { findIndexers, findMember } from "../types/members.ts";
import { bindBinary } from "./binary.ts";
import { bindOperand, bindTo } from "./index.ts";
import { baseOf, readMember } from "./names.ts";
import { construct } from "./objects.ts";
import { INTEGER_OPERANDS } from "./unary.ts";

/** An array's index or size may be of any integer type. One that no int can hold is as wrong as -1. */
export function asArrayIndex(ctx: Context, operand: Operand): Expression {
  const type = INTEGER_OPERANDS.find((each) => fits(ctx, operand, each)) ?? INT;
  const index = convert(ctx, operand, type);
  if (type === INT) return index;
  const { at } = index;
  const { u64 } = PRIMITIVES;
  const effects: Expression[] = [];
  const held = share(index, effects);
  const isSmall = bindBinary(ctx, "<=", type === u64 ? held : step(held, u64), constant(INTEGERS.i32.max, u64, at), at);
  return sequence(effects, choose(isSmall, step(held, INT), constant(-1, INT, at), INT));
}

export function countOf(ctx: Context, collection: Expression, at: Position): Expression {
  const hasLength = collection.type.kind === "array" || findMember(ctx, collection.type, "Length");
  return readMember(ctx, collection, hasLength ? "Length" : "Count", at);
}

export function indexInto(
  ctx: Context,
  target: Expression,
  actuals: Actual[],
  at: Position,
  viaBase = false,
): Expression {
  const { type } = target;
  if (type.kind === "array") {
    if (actuals.length !== type.rank) {
      const advice = type.rank === 1 ? "For an array of arrays, write a[i][j]." : "Write a[i, j].";
      fail(
        "CS0022",
        `${show(type)} takes ${type.rank} ${type.rank === 1 ? "index" : "indices"} in [ ], not ${actuals.length}. ${advice}`,
        at,
      );
    }
    const indices = actuals.map(({ value }) => asArrayIndex(ctx, value));
    return { kind: "element", array: target, indices, type: type.element, at };
  }
  const candidates = findIndexers(ctx, type);
  if (candidates.length === 0) fail("CS0021", `${show(type)} has no elements to reach with [ ].`, at);
  const call = { actuals, typeArguments: [], at };
  const match = chooseOverload(ctx, candidates, call);
  if (Array.isArray(match)) refuseCall(match, call);
  const { owner, substitution } = match;
  const property = match.property!;
  return withArguments(ctx, match, actuals, target, at, (values, receiver) => {
    const result = substitute(property.type, substitution);
    return { kind: "property", property, owner, receiver, arguments: values, viaBase, type: result, at };
  });
}

/** The items from `start` up to `end`, both of which may be read more than once. */
export function sliceOf(
  ctx: Context,
  source: Expression,
  start: Expression,
  end: Expression,
  at: Position,
): Expression {
  const { type } = source;
  const length = bindBinary(ctx, "-", end, start, at);
  if (type.kind !== "array") {
    const isList = isLibraryType(type, "System.Collections.Generic.List");
    return callMethod(ctx, source, isString(type) ? "Substring" : isList ? "GetRange" : "Slice", [start, length], at);
  }
  const zero = constant(0, INT, at);
  const ordered = (a: Expression, b: Expression) => bindBinary(ctx, "<=", a, b, at);
  const isValid = logical(
    "&&",
    logical("&&", ordered(zero, start), ordered(start, end)),
    ordered(end, countOf(ctx, source, at)),
  );
  const exception = construct(ctx, ctx.library.classType("System.ArgumentOutOfRangeException"), [], at);
  const effects: Expression[] = [];
  const copy = hold({ kind: "newArray", type, lengths: [length], at }, effects);
  effects.push(callStatic(ctx, ctx.library.classType("System.Array"), "Copy", [source, start, copy, zero, length], at));
  return choose(isValid, sequence(effects, copy), { kind: "throw", exception, type, at }, type);
}

function bindOffset(ctx: Context, collection: Expression, syntax: ExpressionSyntax): Expression {
  const { at } = syntax;
  if (syntax.kind !== "fromEnd") return bindTo(ctx, syntax, INT);
  return bindBinary(ctx, "-", countOf(ctx, collection, at), bindTo(ctx, syntax.operand, INT), at);
}

function bindRelative(ctx: Context, target: Expression, index: ExpressionSyntax, at: Position): Expression {
  if (index.kind !== "range") {
    // The result must stay a place, so the target is held within it.
    const held = target.kind === "local" ? target : use(temporary(target.type), at);
    const first = held === target ? target : assign(held, target);
    return indexInto(ctx, first, [{ value: bindOffset(ctx, held, index) }], at);
  }
  const effects: Expression[] = [];
  const source = share(target, effects);
  const start = index.start ? hold(bindOffset(ctx, source, index.start), effects) : constant(0, INT, at);
  const end = hold(index.end ? bindOffset(ctx, source, index.end) : countOf(ctx, source, at), effects);
  return sequence(effects, sliceOf(ctx, source, start, end, at));
}

export function bindIndexOf(ctx: Context, target: Expression, list: Argument[], at: Position): Expression {
  const only = list.length === 1 ? list[0]!.value : undefined;
  if (only?.kind === "fromEnd" || only?.kind === "range") return bindRelative(ctx, target, only, at);
  return indexInto(ctx, target, bindArguments(ctx, list), at);
}

export function bindIndex(ctx: Context, { target, arguments: list, at }: SyntaxOf<"index">): Expression {
  if (target.kind === "base") return indexInto(ctx, baseOf(ctx, at), bindArguments(ctx, list), at, true);
  const operand = bindOperand(ctx, target);
  if (operand.kind === "untyped" && operand.group) fail("CS0021", `[ ] cannot follow ${describe(operand)}.`, at);
  return bindIndexOf(ctx, settle(operand), list, at);
}

export function refuseLooseRange({ kind, at }: SyntaxOf<"fromEnd" | "range">): never {
  unsupported(`'${kind === "range" ? "a..b" : "^n"}' anywhere but directly within [ ]`, at);
}
