import type { Method } from "../../../ir/definitions.ts";
import { substitute, substitutionOf } from "../../../ir/generics.ts";
import { supertypesOf } from "../../../ir/hierarchy.ts";
import { type ClassType, isIntegerName, isValueType, nullableOf, type Type } from "../../../ir/types.ts";
import type { Context } from "../context.ts";

export const isLibraryType = (type: Type, fullName: string): type is ClassType & { isLibrary?: true } =>
  type.kind === "class" && type.definition.isLibrary === true && type.definition.fullName === fullName;

export const isDecimal = (type: Type): boolean => isLibraryType(type, "System.Decimal");
export const isObject = (type: Type): boolean => isLibraryType(type, "System.Object");
export const isEnum = (type: Type): boolean => type.kind === "class" && type.definition.flavor === "enum";
export const isInterface = (type: Type): boolean => type.kind === "class" && type.definition.flavor === "interface";
export const isNumber = (type: Type): boolean => type.kind === "primitive" && type.name !== "bool";
export const isIntegral = (type: Type): boolean => type.kind === "primitive" && isIntegerName(type.name);
export const stripNullable = (type: Type): Type => (type.kind === "nullable" ? type.inner : type);

export function tupleElements(type: Type): Type[] | undefined {
  return type.kind === "class" && isLibraryType(type, "System.ValueTuple") ? type.arguments : undefined;
}

/** Inferred types can double in size with each statement, as in `var b = (a, a);`. */
const MAX_TYPE_PARTS = 150;

export function isOversized(type: Type): boolean {
  const parts = [type];
  for (const part of parts) {
    if (parts.length > MAX_TYPE_PARTS) return true;
    if (part.kind === "class") parts.push(...part.arguments);
    else if (part.kind === "array") parts.push(part.element);
    else if (part.kind === "nullable") parts.push(part.inner);
  }
  return false;
}

/** A value type that cannot be null. */
export function isPlainValue(ctx: Context, type: Type): boolean {
  if (type.kind !== "parameter") return isValueType(type) && type.kind !== "nullable";
  return ctx.unit.constraints.get(type)?.some((word) => word === "struct" || word === "unmanaged") ?? false;
}

export function isReference(ctx: Context, type: Type): boolean {
  if (type.kind !== "parameter") return type.kind !== "void" && !isValueType(type);
  const hasClassBound = type.bounds.some((bound) => bound.kind === "class" && !isInterface(bound));
  return hasClassBound || (ctx.unit.constraints.get(type)?.includes("class") ?? false);
}

export const orNull = (ctx: Context, type: Type): Type => (isPlainValue(ctx, type) ? nullableOf(type) : type);

/** A delegate type's `Invoke`, with the type's arguments put in. */
export function signatureOf(type: Type): Method | undefined {
  if (type.kind !== "class" || type.definition.flavor !== "delegate") return undefined;
  const invoke = type.definition.methods.find((method) => method.name === "Invoke")!;
  const substitution = substitutionOf(type);
  return {
    ...invoke,
    parameters: invoke.parameters.map((parameter) => ({
      ...parameter,
      type: substitute(parameter.type, substitution),
    })),
    returnType: substitute(invoke.returnType, substitution),
  };
}

/** Every class and interface that a value of this type is, the nearest first. */
export function ancestorsOf(ctx: Context, type: Type): ClassType[] {
  if (type.kind !== "parameter") return supertypesOf(ctx.library.classOf(type));
  return [...type.bounds.flatMap((bound) => ancestorsOf(ctx, bound)), ctx.library.object];
}

export function findAncestor(ctx: Context, type: Type, fullName: string): ClassType | undefined {
  return ancestorsOf(ctx, type).find((ancestor) => isLibraryType(ancestor, fullName));
}

export const ENUMERABLE = "System.Collections.Generic.IEnumerable";
export const UNTYPED_ENUMERABLE = "System.Collections.IEnumerable";
