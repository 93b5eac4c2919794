import type { ClassDefinition, Field, Method } from "./definitions.ts";
import { selfType, substitute, substitutionOf, typeKey } from "./generics.ts";
import { type ClassType, classType, type Type } from "./types.ts";
import { methodsOf } from "./walk.ts";

// Generic interfaces can multiply a class's supertypes without end; no honest program comes near this.
const MAX_SUPERTYPES = 200;

function directSupertype(type: ClassType, declared: ClassType): ClassType {
  const isRaw = type.arguments.length < type.definition.typeParameters.length;
  return isRaw ? classType(declared.definition) : substitute(declared, substitutionOf(type));
}

/** The type itself, its base classes, then its interfaces. */
export function supertypesOf(type: ClassType): ClassType[] {
  const found = [type];
  for (let last = type; last.definition.base && found.length < MAX_SUPERTYPES; ) {
    last = directSupertype(last, last.definition.base);
    found.push(last);
  }
  for (let index = 0; index < found.length && found.length < MAX_SUPERTYPES; index++) {
    const subtype = found[index]!;
    for (const declared of subtype.definition.interfaces) {
      const next = directSupertype(subtype, declared);
      const isKnown = found.some((known) => known.definition === next.definition && typeKey(known) === typeKey(next));
      if (!isKnown) found.push(next);
    }
  }
  return found;
}

export function asSupertype(type: ClassType, definition: ClassDefinition): ClassType | undefined {
  if (type.definition === definition) return type;
  if (!derivesFrom(type.definition, definition)) return undefined;
  return supertypesOf(type).find((supertype) => supertype.definition === definition);
}

/** True for the class itself too. */
export function derivesFrom(definition: ClassDefinition, ancestor: ClassDefinition): boolean {
  if (definition === ancestor) return true;
  const reached = new Set([definition]);
  for (const next of reached) {
    if (next.base) reached.add(next.base.definition);
    if (ancestor.flavor === "interface") for (const type of next.interfaces) reached.add(type.definition);
    if (reached.has(ancestor)) return true;
  }
  return false;
}

/** In the order of an Instance's slots. */
export function instanceFieldsOf(definition: ClassDefinition): Field[] {
  const inherited = definition.base ? instanceFieldsOf(definition.base.definition) : [];
  return [...inherited, ...definition.fields.filter((field) => !field.isStatic)];
}

/** A class's own instance methods and accessors. */
export function instanceMethodsOf(definition: ClassDefinition): Method[] {
  return methodsOf(definition).filter((method) => !method.isStatic && method.name !== ".ctor");
}

const OBJECT_METHODS = new Set(["equals/1", "hashCode/0", "toString/0"]);

/** The one abstract method of a delegate or functional interface. */
export function functionalMethodOf(definition: ClassDefinition): Method | undefined {
  if (definition.flavor !== "delegate" && definition.flavor !== "interface") return undefined;
  const nearest = new Map<string, Method>();
  for (const supertype of supertypesOf(selfType(definition))) {
    for (const method of supertype.definition.methods) {
      const key = `${method.name}/${method.parameters.length}`;
      if (method.isStatic || OBJECT_METHODS.has(key)) continue;
      const known = nearest.get(key);
      if (!known || (known.owner === method.owner && method.isAbstract)) nearest.set(key, method);
    }
  }
  const abstract = [...nearest.values()].filter((method) => method.isAbstract);
  return abstract.length === 1 ? abstract[0] : undefined;
}

function erasure(type: Type): string {
  switch (type.kind) {
    case "class":
      return type.definition.name === "Object" && type.definition.isLibrary ? "*" : type.definition.fullName;
    case "array":
      return `${erasure(type.element)}[${type.rank}]`;
    case "parameter":
      return type.bounds[0] ? erasure(type.bounds[0]) : "*";
    case "wildcard":
      return type.upper ? erasure(type.upper) : "*";
    case "nullable":
      return `${erasure(type.inner)}?`;
    default:
      return typeKey(type);
  }
}

function erasedParameters(method: Method, seenFrom?: ClassType): string {
  const substitution = substitutionOf(seenFrom ?? classType(method.owner));
  return method.parameters.map((parameter) => erasure(substitute(parameter.type, substitution))).join();
}

/** The method with a body that runs when `method` is called on a value of this class. */
export function findOverride(type: ClassType, method: Method): Method | undefined {
  const supertypes = supertypesOf(selfType(type.definition));
  const declaring = supertypes.find((supertype) => supertype.definition === method.owner);
  const wanted = erasedParameters(method, declaring);
  const matchIn = (supertype: ClassType): Method | undefined => {
    const own = instanceMethodsOf(supertype.definition).filter((candidate) => !candidate.isAbstract);
    const exact = own.find((candidate) => candidate === method || candidate.implements === method);
    const alike = own.filter(
      (candidate) =>
        candidate.name === method.name &&
        candidate.parameters.length === method.parameters.length &&
        !candidate.implements &&
        (candidate.isOverride || method.owner.flavor === "interface"),
    );
    return (
      exact ??
      alike.find((candidate) => erasedParameters(candidate, supertype) === wanted) ??
      alike.find((candidate) => erasedParameters(candidate) === erasedParameters(method))
    );
  };

  let best: Method | undefined;
  for (const supertype of supertypes) {
    const match = matchIn(supertype);
    if (!match) continue;
    if (supertype.definition.flavor !== "interface") return match;
    if (!best || derivesFrom(match.owner, best.owner)) best = match;
  }
  return best ?? (method.isAbstract ? undefined : method);
}
