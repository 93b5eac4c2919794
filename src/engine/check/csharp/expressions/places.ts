import type { Field } from "../../../ir/definitions.ts";
import type { Expression, ExpressionOf, Place } from "../../../ir/nodes.ts";
import { isString, isValueType } from "../../../ir/types.ts";
import type { ExpressionSyntax } from "../../../syntax/csharp/tree.ts";
import { fail } from "../../../syntax/faults.ts";
import { fieldOf, hold, isPlace, sequence } from "../build.ts";
import type { Context } from "../context.ts";
import type { Meaning } from "../operands.ts";
import { isAccessible } from "../types/members.ts";
import { asOperand, bindMeaning } from "./index.ts";

/** `initialize`: within the braces of `new` or `with`. */
type Purpose = "assign" | "step" | "reference" | "initialize";

const NOT_A_PLACE: Record<Purpose, [code: string, verb: string]> = {
  assign: ["CS0131", "assigned to"],
  initialize: ["CS0131", "assigned to"],
  step: ["CS1059", "changed by '++' or '--'"],
  reference: ["CS1510", "passed with 'ref' or 'out'"],
};

export function isDiscard(ctx: Context, syntax: ExpressionSyntax): boolean {
  return syntax.kind === "name" && syntax.name === "_" && !ctx.scope.find("_");
}

/** A constructor may set the read-only members of the object that it makes. */
function isBeingBuilt(ctx: Context, member: Pick<Field, "owner" | "isStatic">, receiver?: Expression): boolean {
  const { method } = ctx;
  const isConstructor = method?.name === (member.isStatic ? ".cctor" : ".ctor") && ctx.state?.routine === method;
  return isConstructor && member.owner === ctx.owner && (!receiver || receiver.kind === "this");
}

/** Setting a member of a struct is pointless unless the struct is itself in a variable. */
function checkHolder(ctx: Context, receiver: Expression | undefined): void {
  if (!receiver || !isValueType(receiver.type) || receiver.kind === "this") return;
  if (isPlace(receiver) && receiver.kind !== "property") asPlace(ctx, receiver, "assign", receiver.at);
  else
    fail(
      "CS1612",
      "This changes a copy of a struct. Store the struct in a variable, change that, and put it back.",
      receiver.at,
    );
}

function propertyPlace(ctx: Context, place: ExpressionOf<"property">, purpose: Purpose): Place {
  const { property, receiver, owner, at } = place;
  const { setter, name } = property;
  if (!setter) {
    const field = ctx.unit.backingFields.get(property);
    if (field && isBeingBuilt(ctx, field, receiver)) return fieldOf(owner, field, receiver, at);
    if (isString(owner) && property.parameters.length > 0) {
      fail("CS0200", "A string's characters cannot be changed. Use ToCharArray() or a StringBuilder.", at);
    }
    fail("CS0200", `'${name}' can be read but not set.`, at);
  }
  if (!isAccessible(ctx, setter)) fail("CS0272", `'${name}' can be set only within '${property.owner.name}'.`, at);
  const isInitializing = purpose === "initialize" || (ctx.method?.name === ".ctor" && receiver?.kind === "this");
  if (ctx.unit.initOnly.has(property) && !isInitializing) {
    fail("CS8852", `'${name}' can be set only when the object is made. For a changed copy, use 'with'.`, at);
  }
  checkHolder(ctx, receiver);
  return place;
}

export function asPlace(ctx: Context, meaning: Meaning, purpose: Purpose, at: Place["at"]): Place {
  const place = asOperand(meaning, at);
  switch (place.kind) {
    case "element":
      return place;
    case "local": {
      const entry = ctx.scope.find(place.local.name);
      const role = entry?.kind === "variable" && entry.local === place.local && entry.readOnlyAs;
      if (role) fail("CS1656", `'${place.local.name}' is ${role}, so it cannot be changed.`, at);
      return place;
    }
    case "field": {
      const { field, receiver } = place;
      const isCopy = purpose === "initialize" && field.owner.structural === "anonymous";
      if (field.isReadOnly && !isCopy && !isBeingBuilt(ctx, field, receiver)) {
        fail(field.isStatic ? "CS0198" : "CS0191", `'${field.name}' is read-only.`, at);
      }
      checkHolder(ctx, receiver);
      return place;
    }
    case "property":
      return propertyPlace(ctx, place, purpose);
    case "length":
      return fail("CS0200", "An array's Length cannot be set. Make a new array.", at);
    default: {
      const [code, verb] = NOT_A_PLACE[purpose];
      return fail(code, `Only a variable, a property or an element can be ${verb}.`, at);
    }
  }
}

export function bindPlace(ctx: Context, syntax: ExpressionSyntax, purpose: Purpose): Place {
  if (syntax.kind === "parenthesized") return bindPlace(ctx, syntax.inner, purpose);
  return asPlace(ctx, bindMeaning(ctx, syntax), purpose, syntax.at);
}

/** A method that changes a struct in a read-only field changes only a copy. */
export function copyIfReadOnly(ctx: Context, receiver: Expression): Expression {
  if (receiver.kind !== "field" || receiver.type.kind !== "class" || !isValueType(receiver.type)) return receiver;
  const { field } = receiver;
  if (!field.isReadOnly || receiver.type.definition.isLibrary || isBeingBuilt(ctx, field, receiver.receiver))
    return receiver;
  const effects: Expression[] = [];
  return sequence(effects, hold(receiver, effects));
}

/** Evaluates the parts of a place now, so that it names the same variable later. */
export function holdPlace(place: Place, effects: Expression[]): Place {
  const holdAll = (parts: Expression[]) => parts.map((part) => hold(part, effects));
  if (place.kind === "local") return place;
  if (place.kind === "element") return { ...place, array: hold(place.array, effects), indices: holdAll(place.indices) };
  let { receiver } = place;
  if (receiver && receiver.kind !== "this") {
    receiver = isValueType(receiver.type) && isPlace(receiver) ? holdPlace(receiver, effects) : hold(receiver, effects);
  }
  return place.kind === "field" ? { ...place, receiver } : { ...place, receiver, arguments: holdAll(place.arguments) };
}
