import { isSubtype } from "../../../ir/assignability.ts";
import type { ClassDefinition, Method, Position } from "../../../ir/definitions.ts";
import { type Substitution, substitute } from "../../../ir/generics.ts";
import { isValueType, type Type } from "../../../ir/types.ts";
import { fail } from "../../../syntax/faults.ts";
import type { Context } from "../context.ts";
import { show } from "../operands.ts";
import { isPlainValue, isReference } from "./kinds.ts";

export function isConstructible(ctx: Context, type: Type): boolean {
  if (isValueType(type) || isPlainValue(ctx, type)) return true;
  if (type.kind === "parameter") return ctx.unit.constraints.get(type)?.includes("new") ?? false;
  if (type.kind !== "class" || type.definition.isAbstract) return false;
  return type.definition.constructors.some(({ parameters, access }) => parameters.length === 0 && access === "public");
}

export function checkConstraints(
  ctx: Context,
  { name, typeParameters }: Method | ClassDefinition,
  substitution: Substitution,
  at: Position,
): void {
  for (const parameter of typeParameters) {
    const type = substitute(parameter, substitution);
    const words = ctx.unit.constraints.get(parameter) ?? [];
    const refuse = (code: string, need: string) =>
      fail(code, `'${name}' needs its ${parameter.name} to be ${need}, which ${show(type)} is not.`, at);
    if (words.includes("class") && !isReference(ctx, type)) refuse("CS0452", "a class");
    if (words.includes("struct") && !isPlainValue(ctx, type)) refuse("CS0453", "a value type");
    for (const bound of parameter.bounds.map((each) => substitute(each, substitution))) {
      if (!isSubtype(type, bound, ctx.library)) refuse("CS0311", show(bound));
    }
    if (words.includes("new") && !isConstructible(ctx, type)) {
      refuse("CS0310", "a type with a public constructor that takes nothing");
    }
  }
}
