import type { ClassDefinition } from "../../../ir/definitions.ts";
import { substitutionOf } from "../../../ir/generics.ts";
import type { NamespaceSyntax } from "../../../syntax/csharp/tree.ts";
import { checkConstraints } from "../types/constraints.ts";
import type { Unit } from "../unit.ts";
import { bindBodies } from "./bodies.ts";
import { checkInheritance, checkOperatorPairs, linkImplementations } from "./inheritance.ts";
import { addDefaultConstructor, type ClassWork, declareMembers } from "./members.ts";
import { type ClassPart, declareTypes, depthOf, resolveBases } from "./types.ts";

/** Each step needs the one before it to be done for every class. Bodies are checked only against sound declarations. */
export function checkProgram(unit: Unit, root: NamespaceSyntax): ClassDefinition[] {
  function forEach<Item>(items: Iterable<Item>, step: (item: Item) => void): void {
    for (const item of items) unit.attempt(() => step(item));
  }
  const parts = declareTypes(unit, root);
  forEach(parts, resolveBases);
  if (unit.faults.length > 0) return [];

  const works = new Map<ClassPart, ClassWork>();
  const basesFirst = parts.toSorted((a, b) => depthOf(a.definition) - depthOf(b.definition));
  forEach(basesFirst, (part) => works.set(part, declareMembers(part)));
  if (unit.faults.length > 0) return [];
  const inOrder = parts.map((part) => works.get(part)!);
  forEach(inOrder, addDefaultConstructor);
  forEach(inOrder, linkImplementations);
  forEach(inOrder, checkInheritance);
  forEach(inOrder, checkOperatorPairs);
  forEach(unit.deferred.values(), (evaluate) => evaluate());
  forEach(inOrder, bindBodies);
  // The default arguments of local functions that nothing called.
  forEach(unit.deferred.values(), (evaluate) => evaluate());
  forEach(unit.writtenGenerics, ([at, { ctx, type }]) =>
    checkConstraints(ctx, type.definition, substitutionOf(type), at),
  );
  return unit.classes;
}
