import type { Position } from "../../../ir/definitions.ts";
import { substitute, substitutionOf } from "../../../ir/generics.ts";
import type { Expression } from "../../../ir/nodes.ts";
import { INTEGERS, isString, PRIMITIVES, type Type } from "../../../ir/types.ts";
import type { Argument, ExpressionSyntax, SyntaxOf } from "../../../syntax/csharp/tree.ts";
import { fail } from "../../../syntax/faults.ts";
import {
  assign,
  choose,
  constant,
  hold,
  INT,
  logical,
  sequence,
  share,
  step,
  temporary,
  truth,
  use,
} from "../build.ts";
import { bindArguments, withArguments } from "../calls/arguments.ts";
import { callMethod, callStatic } from "../calls/index.ts";
import { refuseCall } from "../calls/mismatches.ts";
import { chooseOverload } from "../calls/overloads.ts";
import type { Context } from "../context.ts";
import { type Actual, actualsOf, type Candidate, describe, type Operand, settle, show } from "../operands.ts";
import { convert } from "../types/conversions.ts";
import { fits } from "../types/convertibility.ts";
import { isLibraryType } from "../types/kinds.ts";
import { findIndexers, findMember } from "../types/members.ts";
import { bindBinary } from "./binary.ts";
import { bindOperand, bindTo } from "./index.ts";
import { baseOf, readMember } from "./names.ts";
import { construct } from "./objects.ts";
import { INTEGER_OPERANDS } from "./unary.ts";

const INDEX = "System.Index";
const RANGE = "System.Range";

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

/** Works out a position within the collection that it is given. */
type Offset = (collection: Expression) => Expression;

function offsetOfValue(ctx: Context, index: Operand): Offset {
  const { at } = index;
  if (index.kind === "untyped" || !isLibraryType(index.type, INDEX)) return () => convert(ctx, index, INT);
  return (collection) => callMethod(ctx, index, "GetOffset", [countOf(ctx, collection, at)], at);
}

/** A `^n` that is written in place needs no Index to be made. */
function bindOffset(ctx: Context, syntax: ExpressionSyntax): Offset {
  const { at } = syntax;
  if (syntax.kind !== "fromEnd") return offsetOfValue(ctx, bindOperand(ctx, syntax));
  return (collection) => bindBinary(ctx, "-", countOf(ctx, collection, at), bindTo(ctx, syntax.operand, INT), at);
}

function elementAt(ctx: Context, target: Expression, offset: Offset, at: Position): Expression {
  // The result must stay a place, so the target is held within it.
  const held = target.kind === "local" ? target : use(temporary(target.type), at);
  const first = held === target ? target : assign(held, target);
  return indexInto(ctx, first, [{ value: offset(held) }], at);
}

function sliceBetween(ctx: Context, target: Expression, [from, to]: (Offset | undefined)[], at: Position): Expression {
  const effects: Expression[] = [];
  const source = share(target, effects);
  const start = from ? hold(from(source), effects) : constant(0, INT, at);
  const end = hold(to ? to(source) : countOf(ctx, source, at), effects);
  return sequence(effects, sliceOf(ctx, source, start, end, at));
}

/** Where the one index is a value of the type Index or Range. */
function indexByValue(ctx: Context, target: Expression, index: Operand, at: Position): Expression | undefined {
  if (index.kind === "untyped") return undefined;
  if (isLibraryType(index.type, INDEX)) return elementAt(ctx, target, offsetOfValue(ctx, index), at);
  if (!isLibraryType(index.type, RANGE)) return undefined;
  const effects: Expression[] = [];
  const [source, range] = [share(target, effects), hold(index, effects)];
  const ends = ["Start", "End"].map((name) => offsetOfValue(ctx, readMember(ctx, range, name, at)));
  return sequence(effects, sliceBetween(ctx, source, ends, at));
}

export function bindIndexOf(ctx: Context, target: Expression, list: Argument[], at: Position): Expression {
  const isRelative = (type: Type) => isLibraryType(type, INDEX) || isLibraryType(type, RANGE);
  const takesRelative = ({ method, owner }: Candidate) =>
    method.parameters.some(({ type }) => isRelative(substitute(type, substitutionOf(owner))));
  const only = list.length === 1 && !findIndexers(ctx, target.type).some(takesRelative) ? list[0]!.value : undefined;
  if (only?.kind === "fromEnd") return elementAt(ctx, target, bindOffset(ctx, only), at);
  if (only?.kind === "range") {
    const ends = [only.start, only.end].map((end) => end && bindOffset(ctx, end));
    return sliceBetween(ctx, target, ends, at);
  }
  const actuals = bindArguments(ctx, list);
  return (only && indexByValue(ctx, target, actuals[0]!.value, at)) ?? indexInto(ctx, target, actuals, at);
}

export function bindIndex(ctx: Context, { target, arguments: list, at }: SyntaxOf<"index">): Expression {
  if (target.kind === "base") return indexInto(ctx, baseOf(ctx, at), bindArguments(ctx, list), at, true);
  const operand = bindOperand(ctx, target);
  if (operand.kind === "untyped" && operand.group) fail("CS0021", `[ ] cannot follow ${describe(operand)}.`, at);
  return bindIndexOf(ctx, settle(operand), list, at);
}

export function bindFromEnd(ctx: Context, { operand, at }: SyntaxOf<"fromEnd">): Expression {
  return construct(ctx, ctx.library.classType(INDEX), actualsOf([bindTo(ctx, operand, INT), truth(true, at)]), at);
}

export function bindRange(ctx: Context, { start, end, at }: SyntaxOf<"range">): Expression {
  const index = ctx.library.classType(INDEX);
  const ends = [start, end].map((written, i) => {
    if (written) return bindTo(ctx, written, index);
    return construct(ctx, index, actualsOf([constant(0, INT, at), truth(i === 1, at)]), at);
  });
  return construct(ctx, ctx.library.classType(RANGE), actualsOf(ends), at);
}
