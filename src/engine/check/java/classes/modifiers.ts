import type { Access, Position } from "../../../ir/definitions.ts";
import type { Modifiers } from "../../../syntax/java/tree.ts";
import { type Checker, fail } from "../context.ts";

const ACCESS = ["public", "protected", "private"] as const;

const ALLOWED = {
  // Code Hunt's Java let a top-level class be static, and so do we.
  topLevelClass: ["public", "abstract", "final", "static", "strictfp", "sealed", "non-sealed"],
  memberClass: [...ACCESS, "abstract", "final", "static", "strictfp", "sealed", "non-sealed"],
  localClass: ["abstract", "final", "strictfp"],
  field: [...ACCESS, "static", "final", "transient", "volatile"],
  interfaceField: ["public", "static", "final"],
  method: [...ACCESS, "abstract", "static", "final", "synchronized", "native", "strictfp"],
  interfaceMethod: ["public", "private", "abstract", "default", "static", "strictfp"],
  constructor: [...ACCESS],
  enumConstructor: ["private"],
  parameter: ["final"],
};

const EXCLUSIVE = [
  ["public", "private"],
  ["public", "protected"],
  ["private", "protected"],
  ["abstract", "final"],
  ["final", "volatile"],
  ["final", "sealed"],
  ["default", "static"],
  ["default", "abstract"],
];
const EXCLUSIVE_ON_METHODS = [...EXCLUSIVE, ["abstract", "static"], ["abstract", "private"]];
const ANNOTATIONS = ["@Override", "@Deprecated", "@SuppressWarnings", "@SafeVarargs", "@FunctionalInterface"];

export function checkModifiers(
  checker: Checker,
  modifiers: Modifiers,
  place: keyof typeof ALLOWED,
  at: Position,
): void {
  const allowed: readonly string[] = ALLOWED[place];
  for (const modifier of modifiers) {
    if (allowed.includes(modifier) || ANNOTATIONS.includes(modifier)) continue;
    if (modifier.startsWith("@"))
      fail({ checker }, "cant.resolve.location", at, `Cannot find the annotation ${modifier}.`);
    else fail({ checker }, "mod.not.allowed.here", at, `The modifier '${modifier}' is not allowed here.`);
  }
  if (modifiers.size < 2) return;
  const pairs = place === "method" || place === "interfaceMethod" ? EXCLUSIVE_ON_METHODS : EXCLUSIVE;
  const clash = pairs.find((pair) => pair.every((modifier) => modifiers.has(modifier)));
  if (clash) fail({ checker }, "illegal.combination.of.modifiers", at, `Nothing can be both ${clash.join(" and ")}.`);
}

export function accessOf(modifiers: Modifiers, otherwise: Access = "package"): Access {
  return ACCESS.find((access) => modifiers.has(access)) ?? otherwise;
}
