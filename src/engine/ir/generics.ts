import type { ClassDefinition } from "./definitions.ts";
import { type ClassType, classType, type Type, type TypeParameter } from "./types.ts";

export type Substitution = ReadonlyMap<TypeParameter, Type>;

export const NO_SUBSTITUTION: Substitution = new Map();

/** Parameters past the end of `typeArguments`, as in a raw Java type, stay unbound. */
export function bind(
  parameters: readonly TypeParameter[],
  typeArguments: readonly Type[],
  outer: Substitution = NO_SUBSTITUTION,
): Substitution {
  if (typeArguments.length === 0) return outer;
  const bound = new Map(outer);
  parameters.forEach((parameter, index) => {
    const argument = typeArguments[index];
    if (argument) bound.set(parameter, argument);
  });
  return bound;
}

export const substitutionOf = (type: ClassType): Substitution => bind(type.definition.typeParameters, type.arguments);

/** The class as it sees itself: its type parameters are its arguments. */
export const selfType = (definition: ClassDefinition): ClassType => classType(definition, definition.typeParameters);

export function substitute(type: ClassType, substitution: Substitution): ClassType;
export function substitute(type: Type, substitution: Substitution): Type;
export function substitute(type: Type, substitution: Substitution): Type {
  if (substitution.size === 0) return type;
  switch (type.kind) {
    case "parameter":
      return substitution.get(type) ?? type;
    case "array":
      return { ...type, element: substitute(type.element, substitution) };
    case "nullable":
      return { kind: "nullable", inner: substitute(type.inner, substitution) };
    case "class":
      if (type.arguments.length === 0) return type;
      return { ...type, arguments: type.arguments.map((argument) => substitute(argument, substitution)) };
    case "wildcard":
      return {
        kind: "wildcard",
        upper: type.upper && substitute(type.upper, substitution),
        lower: type.lower && substitute(type.lower, substitution),
      };
    default:
      return type;
  }
}

const sameBound = (a: Type | undefined, b: Type | undefined): boolean => (a && b ? sameType(a, b) : a === b);

export function sameType(a: Type, b: Type): boolean {
  if (a === b) return true;
  switch (a.kind) {
    case "primitive":
      return b.kind === "primitive" && a.name === b.name;
    case "array":
      return b.kind === "array" && a.rank === b.rank && sameType(a.element, b.element);
    case "nullable":
      return b.kind === "nullable" && sameType(a.inner, b.inner);
    case "class":
      return (
        b.kind === "class" &&
        a.definition === b.definition &&
        a.arguments.length === b.arguments.length &&
        a.arguments.every((argument, index) => sameType(argument, b.arguments[index]!))
      );
    case "wildcard":
      return b.kind === "wildcard" && sameBound(a.upper, b.upper) && sameBound(a.lower, b.lower);
    case "parameter":
      return false;
    default:
      return a.kind === b.kind;
  }
}

// Names will not do: local and anonymous classes, and type parameters, may share them.
const identities = new WeakMap<object, number>();
let nextIdentity = 0;

function identityOf(thing: object): number {
  if (!identities.has(thing)) identities.set(thing, nextIdentity++);
  return identities.get(thing)!;
}

/** Equal for two types exactly when `sameType` holds. */
export function typeKey(type: Type): string {
  switch (type.kind) {
    case "primitive":
      return type.name;
    case "array":
      return `${typeKey(type.element)}[${type.rank}]`;
    case "nullable":
      return `${typeKey(type.inner)}?`;
    case "class":
      return `${identityOf(type.definition)}<${type.arguments.map(typeKey).join()}>`;
    case "parameter":
      return `'${identityOf(type)}`;
    case "wildcard":
      return `?(${type.upper ? typeKey(type.upper) : ""}:${type.lower ? typeKey(type.lower) : ""})`;
    default:
      return type.kind;
  }
}
