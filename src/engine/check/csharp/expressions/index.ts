import type { Position } from "../../../ir/definitions.ts";
import type { Expression } from "../../../ir/nodes.ts";
import { INTEGERS, isIntegerName, NULL, PRIMITIVES, primitiveOf, type Type } from "../../../ir/types.ts";
import type { ExpressionSyntax, Hole, Literal, SyntaxOf } from "../../../syntax/csharp/tree.ts";
import { fail, tooComplex } from "../../../syntax/faults.ts";
import { BOOL, constant, INT } from "../build.ts";
import { bindCall, callStatic } from "../calls/index.ts";
import { bindLambda } from "../calls/lambdas.ts";
import type { Context } from "../context.ts";
import { type Meaning, type Operand, settle, show, type Untyped } from "../operands.ts";
import { cast, convert, folded } from "../types/conversions.ts";
import { findAncestor, isDecimal, isOversized, isReference } from "../types/kinds.ts";
import { isAccessible, refuseInaccessible } from "../types/members.ts";
import { resolveType, resolveValueType } from "../types/names.ts";
import { bindArrayCreation } from "./arrays.ts";
import { bindAssignment, bindStep } from "./assignments.ts";
import { bindBinary } from "./binary.ts";
import { bindCoalesce, bindConditional, bindOptional, bindSwitchExpression } from "./choices.ts";
import { bindCollection } from "./collections.ts";
import { bindFromEnd, bindIndex, bindRange } from "./indexing.ts";
import { bindMemberAccess, bindSimpleName, thisOf } from "./names.ts";
import { bindAnonymous, bindNew, bindWith } from "./objects.ts";
import { bindAs, bindIs } from "./patterns.ts";
import { refuseLooseReference } from "./references.ts";
import { bindTuple } from "./tuples.ts";
import { bindUnary } from "./unary.ts";

export function bindMeaning(ctx: Context, syntax: ExpressionSyntax, isCalled = false): Meaning {
  const meaning = bindAny(ctx, syntax, isCalled);
  const type = meaning.kind === "untyped" ? meaning.naturalType : meaning.kind !== "namespace" && meaning.type;
  if (type && isOversized(type)) tooComplex("a type has too many parts", syntax.at);
  return meaning;
}

function bindAny(ctx: Context, syntax: ExpressionSyntax, isCalled: boolean): Meaning {
  switch (syntax.kind) {
    case "name":
      return bindSimpleName(ctx, syntax, isCalled);
    case "member":
      return bindMemberAccess(ctx, syntax, isCalled);
    case "type":
      return { kind: "typeName", type: resolveType(ctx, syntax.type) };
    case "index":
      return bindIndex(ctx, syntax);
    default:
      return bindOther(ctx, syntax);
  }
}

/** Refuses what cannot be read as a value. */
export function asOperand(meaning: Meaning, at: Position): Operand {
  if (meaning.kind === "typeName") fail("CS0119", `${show(meaning.type)} is a type, but a value is needed here.`, at);
  if (meaning.kind === "namespace") fail("CS0118", `'${meaning.name}' is a namespace, but a value is needed here.`, at);
  return meaning;
}

export function checkReadable<Read extends Meaning>(ctx: Context, value: Read): Read {
  if (value.kind !== "property") return value;
  const { getter, name } = value.property;
  if (!getter) fail("CS0154", `The property '${name}' has no 'get', so it cannot be read.`, value.at);
  if (!isAccessible(ctx, getter)) refuseInaccessible(getter, value.at);
  return value;
}

export const bindOperand = (ctx: Context, syntax: ExpressionSyntax): Operand =>
  checkReadable(ctx, asOperand(bindMeaning(ctx, syntax), syntax.at));
export const bindValue = (ctx: Context, syntax: ExpressionSyntax) => settle(bindOperand(ctx, syntax));
export const bindTo = (ctx: Context, syntax: ExpressionSyntax, type: Type) =>
  convert(ctx, bindOperand(ctx, syntax), type);

export function bindCondition(ctx: Context, syntax: ExpressionSyntax): Expression {
  const operand = bindOperand(ctx, syntax);
  if (operand.kind === "assign" && operand.type !== BOOL) {
    fail("CS0029", "'=' assigns. To compare two values, write '=='.", syntax.at);
  }
  return convert(ctx, operand, BOOL);
}

/** The machine has no decimal constants, so any decimal passes. */
export function requireConstant(value: Expression, code: string, what: string): Expression {
  if (value.kind === "constant" || isDecimal(value.type)) return value;
  return fail(code, `${what} must be a constant: a value that is known before the program runs.`, value.at);
}

function bindLiteral(ctx: Context, { type, value }: Literal, at: Position): Expression {
  if (type === "null") return constant(null, NULL, at);
  if (type !== "string" && type !== "decimal") return constant(value, PRIMITIVES[type], at);
  const text = constant(value, ctx.library.string, at);
  return type === "string" ? text : callStatic(ctx, ctx.library.classType("System.Decimal"), "Parse", [text], at);
}

function bindHole(ctx: Context, { value, alignment, format }: Hole): Expression {
  const { string } = ctx.library;
  const content = bindValue(ctx, value);
  if (content.type.kind === "void") fail("CS0029", "This method returns nothing that could be written.", value.at);
  if (!alignment && format === undefined) return content;
  const width = alignment && requireConstant(bindTo(ctx, alignment, INT), "CS0150", "An alignment");
  const pattern = `{0${width?.kind === "constant" ? `,${width.value}` : ""}${format === undefined ? "" : `:${format}`}}`;
  const boxed = cast(ctx, content, ctx.library.object, value.at);
  return callStatic(ctx, string, "Format", [constant(pattern, string, value.at), boxed], value.at);
}

function bindInterpolated(ctx: Context, { parts, at }: SyntaxOf<"interpolated">): Expression {
  const type = ctx.library.string;
  if (parts.length === 0) return constant("", type, at);
  const bound = parts.map((part) => (typeof part === "string" ? constant(part, type, at) : bindHole(ctx, part)));
  return folded(ctx, { kind: "concat", parts: bound, type, at });
}

export function defaultOf(ctx: Context, type: Type, at: Position): Expression {
  const name = primitiveOf(type);
  if (name) return constant(name === "bool" ? false : name === "i64" || name === "u64" ? 0n : 0, type, at);
  return type.kind !== "parameter" && isReference(ctx, type) ? constant(null, type, at) : { kind: "default", type, at };
}

function sizeOf(type: Type, at: Position): Expression {
  const name = primitiveOf(type);
  if (!name && !isDecimal(type)) fail("CS0233", `${show(type)} has no fixed size.`, at);
  const bits = !name ? 128 : isIntegerName(name) ? INTEGERS[name].bits : { bool: 8, f32: 32, f64: 64 }[name];
  return constant(bits / 8, INT, at);
}

export function bindException(ctx: Context, syntax: ExpressionSyntax): Expression {
  const operand = bindOperand(ctx, syntax);
  const value = operand.kind === "untyped" ? operand.convert(ctx.library.classType("System.Exception")) : operand;
  if (value.type.kind === "null" || findAncestor(ctx, value.type, "System.Exception")) return value;
  return fail("CS0155", `Only an exception can be thrown, and ${show(value.type)} is not one.`, syntax.at);
}

function anyType(description: string, at: Position, make: (type: Type) => Expression): Untyped {
  return { kind: "untyped", description, at, fits: () => true, convert: make };
}

function bindOther(
  ctx: Context,
  syntax: Exclude<ExpressionSyntax, { kind: "name" | "member" | "type" | "index" }>,
): Operand {
  const { at } = syntax;
  switch (syntax.kind) {
    case "literal":
      return bindLiteral(ctx, syntax.literal, at);
    case "interpolated":
      return bindInterpolated(ctx, syntax);
    case "this":
      return thisOf(ctx, at);
    case "base":
      return fail("CS0175", "'base' must be followed by one of its members.", at);
    case "subject":
      return ctx.subject!;
    case "parenthesized":
      return bindOperand(ctx, syntax.inner);
    case "query":
      return bindOperand(ctx, syntax.call);
    case "call":
      return bindCall(ctx, syntax);
    case "optional":
      return bindOptional(ctx, syntax);
    case "unary":
      return bindUnary(ctx, syntax);
    case "step":
      return bindStep(ctx, syntax);
    case "binary": {
      const [left, right] = [bindOperand(ctx, syntax.left), bindOperand(ctx, syntax.right)];
      const { operator } = syntax;
      return operator === "??" ? bindCoalesce(ctx, left, right, at) : bindBinary(ctx, operator, left, right, at);
    }
    case "assign":
      return bindAssignment(ctx, syntax);
    case "conditional":
      return bindConditional(ctx, syntax);
    case "switch":
      return bindSwitchExpression(ctx, syntax);
    case "cast": {
      const type = resolveValueType(ctx, syntax.type);
      return cast(ctx, bindOperand(ctx, syntax.operand), type, at);
    }
    case "as":
      return bindAs(ctx, syntax);
    case "is":
      return bindIs(ctx, syntax);
    case "checked":
      return bindOperand({ ...ctx, isChecked: syntax.isChecked }, syntax.operand);
    case "default":
      if (syntax.type) return defaultOf(ctx, resolveValueType(ctx, syntax.type), at);
      return anyType("'default'", at, (type) => defaultOf(ctx, type, at));
    case "typeof":
      return { kind: "typeOf", subject: resolveType(ctx, syntax.type), type: ctx.library.classType("System.Type"), at };
    case "sizeof":
      return sizeOf(resolveType(ctx, syntax.type), at);
    case "throw": {
      const exception = bindException(ctx, syntax.exception);
      return anyType("a 'throw'", at, (type) => ({ kind: "throw", exception, type, at }));
    }
    case "lambda":
      return bindLambda(ctx, syntax);
    case "new":
      return bindNew(ctx, syntax);
    case "with":
      return bindWith(ctx, syntax);
    case "anonymous":
      return bindAnonymous(ctx, syntax);
    case "newArray":
      return bindArrayCreation(ctx, syntax);
    case "collection":
      return bindCollection(ctx, syntax);
    case "tuple":
      return bindTuple(ctx, syntax);
    case "fromEnd":
      return bindFromEnd(ctx, syntax);
    case "range":
      return bindRange(ctx, syntax);
    case "ref":
      return refuseLooseReference(syntax);
    case "initializer":
      return fail("CS1525", "Items in braces need 'new' and a type here, as in 'new int[] { 1, 2 }'.", at);
    case "declaration":
      return fail("CS1525", `'${syntax.name}' cannot be declared here. In a call, leave the type out.`, at);
  }
}
