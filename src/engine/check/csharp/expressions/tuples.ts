import type { Position } from "../../../ir/definitions.ts";
import type { Expression, Place } from "../../../ir/nodes.ts";
import { type ClassType, type Type, VOID } from "../../../ir/types.ts";
import type { Argument, ExpressionSyntax, SyntaxOf } from "../../../syntax/csharp/tree.ts";
import { fail } from "../../../syntax/faults.ts";
import { assign, fieldOf, hold, sequence, temporary, use } from "../build.ts";
import { buildCall, findOverload, groupOf } from "../calls/index.ts";
import { type Context, hoistLocal } from "../context.ts";
import { type Actual, describe, type Operand, settle, show, typeOf } from "../operands.ts";
import { convert } from "../types/conversions.ts";
import { fits, typeFits } from "../types/convertibility.ts";
import { stripNullable, tupleElements } from "../types/kinds.ts";
import { resolveValueType, tupleType } from "../types/names.ts";
import { bindOperand } from "./index.ts";
import { bindPlace, holdPlace, isDiscard } from "./places.ts";

export function tupleOf(tuple: Type, parts: Expression[], at: Position): Expression {
  const type = tuple as ClassType;
  const method = type.definition.constructors.find(({ parameters }) => parameters.length === parts.length)!;
  return { kind: "new", type, method, arguments: parts, at };
}

export function tupleParts(tuple: Expression): Expression[] {
  const type = tuple.type as ClassType;
  const fields = type.definition.fields.filter((field) => !field.isStatic);
  return fields.map((field) => fieldOf(type, field, tuple, tuple.at));
}

/** The name that an element of a tuple or a member of an anonymous object is given, or takes from its value. */
export function memberNameOf({ name, value }: Argument): string | undefined {
  if (name === undefined && value.kind === "optional") return memberNameOf({ value: value.rest });
  return name ?? (value.kind === "name" || value.kind === "member" ? value.name : undefined);
}

export function bindTuple(ctx: Context, syntax: SyntaxOf<"tuple">): Operand {
  const { at } = syntax;
  const elements = syntax.elements.map(({ value }) => bindOperand(ctx, value));
  const types = elements
    .map(typeOf)
    .filter((type): type is Type => type !== undefined && !/null$|void/.test(type.kind));
  const written = syntax.elements.map(memberNameOf);
  const names = written.map((name) =>
    written.indexOf(name) === written.lastIndexOf(name) && !/^Item\d$/.test(name ?? "") ? name : undefined,
  );
  const naturalType = types.length === elements.length ? tupleType(ctx, types, names, at) : undefined;
  function targetsOf(type: Type): Type[] | undefined {
    const targets = tupleElements(stripNullable(type));
    return targets?.length === elements.length ? targets : undefined;
  }
  return {
    kind: "untyped",
    description: `a tuple of ${elements.length}`,
    at,
    elements,
    naturalType,
    fits(type) {
      const targets = targetsOf(type);
      if (targets) return elements.every((element, i) => fits(ctx, element, targets[i]!));
      return naturalType !== undefined && typeFits(ctx, naturalType, type);
    },
    convert(type) {
      const own = targetsOf(type) ? stripNullable(type) : naturalType;
      if (!own) fail("CS8135", `This is a tuple of ${elements.length}, but ${show(type)} is needed.`, at);
      const parts = elements.map((element, i) => convert(ctx, element, tupleElements(own)![i]!));
      return convert(ctx, tupleOf(own, parts, at), type);
    },
  };
}

/** The parts of a tuple, or of what has a Deconstruct method. What must run first goes into `effects`. */
export function deconstruct(ctx: Context, value: Expression, count: number, effects: Expression[]): Expression[] {
  const { type, at } = value;
  const size = tupleElements(type)?.length;
  if (size === count) return tupleParts(hold(value, effects));
  if (size) fail("CS8132", `A tuple of ${size} cannot be split into ${count}.`, at);
  const parts: Expression[] = [];
  const receive = (partType: Type) => parts[parts.push(use(temporary(partType), at)) - 1]!;
  const actual: Actual = {
    passing: "out",
    value: { kind: "untyped", description: "a part", at, fits: () => true, convert: receive },
  };
  const resolved = findOverload(ctx, groupOf(ctx, value, "Deconstruct", at), Array(count).fill(actual));
  if (typeof resolved === "function") fail("CS8129", `${show(type)} cannot be split into ${count} parts.`, at);
  effects.push(buildCall(ctx, resolved, at));
  return parts;
}

/** A variable that is declared with `var`, or discarded, gets its type from its value. */
type Target = { at: Position } & ({ parts: Target[] } | { type?: Type; placeFor(type: Type): Place });

function bindTarget(ctx: Context, syntax: ExpressionSyntax, effects: Expression[]): Target {
  const { at } = syntax;
  if (syntax.kind === "tuple")
    return { parts: syntax.elements.map(({ value }) => bindTarget(ctx, value, effects)), at };
  if (isDiscard(ctx, syntax)) return { placeFor: (type) => use(temporary(type), at), at };
  if (syntax.kind === "declaration") {
    const type = syntax.type.kind === "var" ? undefined : resolveValueType(ctx, syntax.type);
    return { type, placeFor: (actual) => use(hoistLocal(ctx, syntax, actual), at), at };
  }
  const place = holdPlace(bindPlace(ctx, syntax, "assign"), effects);
  return { type: place.type, placeFor: () => place, at };
}

/** `(a, b) = value`: every part is read before any is stored. Unless its value `isUsed`, it makes no tuple. */
export function bindDeconstruction(
  ctx: Context,
  syntax: ExpressionSyntax,
  source: Operand,
  isUsed = false,
): Expression {
  const { at } = syntax;
  const reads: Expression[] = [];
  const stores: Expression[] = [];
  function distribute(target: Target, value: Operand): Expression {
    if ("parts" in target) {
      const { length } = target.parts;
      const isSplit = value.kind === "untyped" && value.elements?.length === length;
      const parts = isSplit ? value.elements! : deconstruct(ctx, settle(value), length, reads);
      const stored = target.parts.map((part, i) => distribute(part, parts[i]!));
      const types = stored.map((part) => part.type);
      return isUsed ? tupleOf(tupleType(ctx, types, [], at), stored, at) : { kind: "default", type: VOID, at };
    }
    const type = target.type ?? typeOf(value);
    if (!type || type.kind === "null" || type.kind === "void") {
      fail("CS8130", `'var' cannot tell a type from ${describe(value)}.`, target.at);
    }
    const held = hold(convert(ctx, value, type), reads);
    stores.push(assign(target.placeFor(type), held));
    return held;
  }
  const result = distribute(bindTarget(ctx, syntax, reads), source);
  return sequence([...reads, ...stores], result);
}
