import { substitute, substitutionOf } from "../../../ir/generics.ts";
import { arrayOf, classType, type Type, type TypeParameter } from "../../../ir/types.ts";
import { erase, isObject, mentions, objectType, show } from "./basics.ts";

/** The unknown type that one wildcard stands for in one use. */
export class CapturedType implements TypeParameter {
  readonly kind = "parameter";
  readonly name: string;
  readonly lower: Type | undefined;
  bounds: Type[] = [];

  constructor(name: string, lower: Type | undefined) {
    this.name = name;
    this.lower = lower;
  }
}

/** A type that is all of its bounds, such as what an Integer and a String have in common. */
export class IntersectionType implements TypeParameter {
  readonly kind = "parameter";
  readonly name: string;
  readonly bounds: Type[];

  constructor(bounds: Type[]) {
    this.name = bounds.map(show).join(" & ");
    this.bounds = bounds;
  }
}

export function intersectionOf(types: Type[]): Type {
  return types.length > 1 ? new IntersectionType(types) : (types[0] ?? objectType());
}

const isWildcard = (type: Type) => type.kind === "wildcard";
const isCaptured = (type: Type) => type instanceof CapturedType;

export function capture<T extends Type>(type: T): T {
  if (type.kind !== "class" || !type.arguments.some(isWildcard)) return type;
  const captures = type.arguments.map((argument) =>
    argument.kind === "wildcard" ? new CapturedType(show(argument), argument.lower) : argument,
  );
  const substitution = substitutionOf(classType(type.definition, captures));
  for (const [i, argument] of type.arguments.entries()) {
    const captured = captures[i];
    if (argument.kind !== "wildcard" || !(captured instanceof CapturedType)) continue;
    const declared = type.definition.typeParameters[i]!.bounds.map((bound) => substitute(bound, substitution));
    captured.bounds = [argument.upper ?? objectType(), ...declared].filter((bound) => !isObject(bound));
  }
  return { ...type, arguments: captures };
}

/** The nearest supertype that mentions no captured type. Every expression's type has been through this. */
export function upward(type: Type, open: Type[] = []): Type {
  if (!mentions(type, isCaptured)) return type;
  if (type.kind === "array") return arrayOf(upward(type.element, open));
  if (type.kind === "class") {
    return classType(
      type.definition,
      type.arguments.map((argument) => upwardArgument(argument, open)),
    );
  }
  if (!(type instanceof CapturedType)) return erase(type);
  return open.includes(type) ? objectType() : upward(type.bounds[0] ?? objectType(), [...open, type]);
}

function upwardArgument(argument: Type, open: Type[]): Type {
  if (!mentions(argument, isCaptured)) return argument;
  const isSuper = argument.kind === "wildcard" && argument.lower !== undefined;
  const inner = argument.kind === "wildcard" ? (argument.upper ?? argument.lower)! : argument;
  const lower = inner instanceof CapturedType && (isSuper || inner === argument) ? inner.lower : undefined;
  if (lower && !mentions(lower, isCaptured)) return { kind: "wildcard", lower };
  const upper = isSuper ? objectType() : upward(inner, open);
  return isObject(upper) ? { kind: "wildcard" } : { kind: "wildcard", upper };
}
