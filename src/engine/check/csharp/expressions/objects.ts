import type { ClassDefinition, Field, Position } from "../../../ir/definitions.ts";
import type { Expression } from "../../../ir/nodes.ts";
import { classType, isValueType, type Type, type TypeParameter, VOID } from "../../../ir/types.ts";
import type { ExpressionSyntax, SyntaxOf } from "../../../syntax/csharp/tree.ts";
import { fail } from "../../../syntax/faults.ts";
import { assign, block, effect, ownField, sequence, step, temporary, use } from "../build.ts";
import { bindArguments, withArguments } from "../calls/arguments.ts";
import { methodGroupOperand } from "../calls/delegates.ts";
import { callMethod, chooseConstructor, groupOf } from "../calls/index.ts";
import type { Context } from "../context.ts";
import { newClass, newMethod } from "../declarations/blanks.ts";
import { type Actual, describe, type Operand, settle, show } from "../operands.ts";
import { isConstructible } from "../types/constraints.ts";
import { convert } from "../types/conversions.ts";
import { fits } from "../types/convertibility.ts";
import { findAncestor, signatureOf, stripNullable, UNTYPED_ENUMERABLE } from "../types/kinds.ts";
import { holdersOf, methodsNamed, refuseIfAbsentMember } from "../types/members.ts";
import { resolveType } from "../types/names.ts";
import { asOperand, bindOperand, bindTo, bindValue, checkReadable, defaultOf } from "./index.ts";
import { bindIndexOf } from "./indexing.ts";
import { bindMember } from "./names.ts";
import { asPlace } from "./places.ts";
import { memberNameOf } from "./tuples.ts";

export function construct(ctx: Context, type: Type, actuals: Actual[], at: Position): Expression {
  if (type.kind === "parameter") {
    if (!isConstructible(ctx, type))
      fail("CS0304", `${show(type)} may have no constructor, so 'new' cannot make one.`, at);
    if (actuals.length > 0) fail("CS0417", `'new' can give no arguments to the type parameter ${show(type)}.`, at);
    return { kind: "default", isConstructed: true, type, at };
  }
  const takesNothing =
    type.kind === "class" && type.definition.constructors.some(({ parameters }) => parameters.length === 0);
  if (isValueType(type) && actuals.length === 0 && !takesNothing) return defaultOf(ctx, type, at);
  const only = actuals.length === 1 ? actuals[0]!.value : undefined;
  if (only && only.kind !== "untyped" && signatureOf(only.type) && signatureOf(type) && !fits(ctx, only, type)) {
    return convert(ctx, methodGroupOperand(ctx, groupOf(ctx, only, "Invoke", at)), type);
  }
  if (only && (type.kind === "nullable" || signatureOf(type)))
    return convert(ctx, convert(ctx, only, stripNullable(type)), type);
  if (type.kind !== "class") fail("CS1729", `${show(type)} has no constructor that takes these arguments.`, at);

  const { definition } = type;
  if (definition.isStatic) fail("CS0712", `${show(type)} is a static class. Use its members without 'new'.`, at);
  if (definition.isAbstract)
    fail("CS0144", `${show(type)} is abstract, so 'new' needs a class that derives from it.`, at);
  if (definition.constructors.length === 0) refuseIfAbsentMember([type], { name: ".ctor", at });
  const match = chooseConstructor(ctx, type, actuals, at);
  const { method } = match;
  return withArguments(ctx, match, actuals, undefined, at, (values) => ({
    kind: "new",
    type,
    method,
    arguments: values,
    at,
  }));
}

function initializeMember(ctx: Context, object: Expression, { target, value, at }: SyntaxOf<"assign">): Expression[] {
  if (target.kind !== "name" && target.kind !== "collection")
    fail("CS0747", "Only a member can be set within these braces.", at);
  const member =
    target.kind === "name" ? bindMember(ctx, object, target, [], false) : bindIndexOf(ctx, object, target.elements, at);
  if (value.kind === "initializer")
    return initialize(ctx, settle(checkReadable(ctx, asOperand(member, at))), value.elements);
  const place = asPlace(ctx, member, "initialize", at);
  return [assign(place, bindTo(ctx, value, place.type))];
}

/** The assignments and calls of Add that the braces after `new` stand for. */
function initialize(ctx: Context, object: Expression, elements: ExpressionSyntax[]): Expression[] {
  return elements.flatMap((element) => {
    if (element.kind === "assign" && !element.operator) return initializeMember(ctx, object, element);
    if (!findAncestor(ctx, object.type, UNTYPED_ENUMERABLE)) {
      fail("CS1922", `${show(object.type)} is not a collection, so it takes no items in braces.`, element.at);
    }
    const values = (element.kind === "initializer" ? element.elements : [element]).map((each) =>
      bindOperand(ctx, each),
    );
    return [callMethod(ctx, object, "Add", values, element.at)];
  });
}

function initialized(ctx: Context, value: Expression, elements: ExpressionSyntax[] | undefined): Expression {
  if (!elements?.length) return value;
  const object = use(temporary(value.type), value.at);
  return sequence([assign(object, value), ...initialize(ctx, object, elements)], object);
}

function checkRequired(ctx: Context, type: Type, { initializer = [], at }: SyntaxOf<"new">): void {
  if (ctx.unit.required.size === 0) return;
  const given = initializer.map((each) => each.kind === "assign" && each.target.kind === "name" && each.target.name);
  const owners = holdersOf(ctx, type).map((holder) => holder.definition);
  const missing = [...ctx.unit.required].find(({ owner, name }) => owners.includes(owner) && !given.includes(name));
  if (missing) fail("CS9035", `'${missing.name}' is required: set it in braces after 'new'.`, at);
}

export function bindNew(ctx: Context, syntax: SyntaxOf<"new">): Operand {
  const { at } = syntax;
  const written = syntax.type && resolveType(ctx, syntax.type);
  const actuals = bindArguments(ctx, syntax.arguments);
  function create(type: Type): Expression {
    checkRequired(ctx, type, syntax);
    return initialized(ctx, construct(ctx, type, actuals, at), syntax.initializer);
  }
  if (written) return create(written);
  const make = (type: Type) => convert(ctx, create(stripNullable(type)), type);
  return { kind: "untyped", description: "'new()'", at, fits: () => true, convert: make };
}

export function bindWith(ctx: Context, { operand, assignments, at }: SyntaxOf<"with">): Expression {
  const value = bindValue(ctx, operand);
  const { type } = value;
  if (isValueType(type)) return initialized(ctx, value, assignments);
  if (type.kind !== "class" || !type.definition.structural) {
    fail("CS8858", `'with' copies only records and structs, and ${show(type)} is neither.`, at);
  }
  const owner = ctx.library.object;
  const method = methodsNamed(owner.definition, "MemberwiseClone")[0]!;
  const copy: Expression = {
    kind: "call",
    method,
    owner,
    receiver: value,
    typeArguments: [],
    arguments: [],
    type: owner,
    at,
  };
  return initialized(ctx, step(copy, type), assignments);
}

/** Generic in the type of each member, so that one class serves every object with these names. */
function declareAnonymous(ctx: Context, names: string[], at: Position): ClassDefinition {
  const { unit } = ctx;
  const name = `Anonymous${unit.anonymousClasses.size + 1}`;
  const typeParameters = names.map((_, i): TypeParameter => ({ kind: "parameter", name: `T${i + 1}`, bounds: [] }));
  const owner: ClassDefinition = {
    ...newClass(name, name, "class"),
    typeParameters,
    base: ctx.library.object,
    structural: "anonymous",
    isSealed: true,
  };
  const parameters = names.map((member, i) => ({ name: member, type: typeParameters[i]! }));
  owner.fields = parameters.map(
    (each): Field => ({ ...each, owner, isStatic: false, access: "public", isReadOnly: true }),
  );
  const stores = owner.fields.map((field, i) => effect(assign(ownField(field, at), use(parameters[i]!, at))));
  owner.constructors.push({ ...newMethod(owner, ".ctor", parameters, VOID), body: block(stores, at) });
  unit.classes.push(owner);
  unit.anonymousClasses.set(names.join(), owner);
  return owner;
}

export function bindAnonymous(ctx: Context, { members, at }: SyntaxOf<"anonymous">): Expression {
  const names = members.map(
    (member) =>
      memberNameOf(member) ??
      fail("CS0746", "This member needs a name, as in 'new { Total = a + b }'.", member.value.at),
  );
  if (new Set(names).size < names.length) fail("CS0833", "Two members of this object have the same name.", at);
  const values = members.map(({ value }) => {
    const bound = bindValue(ctx, value);
    const hasType = bound.type.kind !== "null" && bound.type.kind !== "void";
    return hasType ? bound : fail("CS0828", `A member cannot take its type from ${describe(bound)}.`, value.at);
  });
  const definition = ctx.unit.anonymousClasses.get(names.join()) ?? declareAnonymous(ctx, names, at);
  const types = values.map((value) => value.type);
  return {
    kind: "new",
    type: classType(definition, types),
    method: definition.constructors[0]!,
    arguments: values,
    at,
  };
}
