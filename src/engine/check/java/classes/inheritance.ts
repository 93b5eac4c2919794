import type { Access, ClassDefinition, Method } from "../../../ir/definitions.ts";
import { bind, sameType, selfType, substitute } from "../../../ir/generics.ts";
import { derivesFrom, functionalMethodOf } from "../../../ir/hierarchy.ts";
import type { Type } from "../../../ir/types.ts";
import type { MethodNode } from "../../../syntax/java/tree.ts";
import { signatureOf } from "../calls/overloads.ts";
import { fail, type Scope } from "../context.ts";
import { isChecked } from "../exceptions.ts";
import { ancestorsOf, haveSameParameters, lackOf } from "../names/members.ts";
import { erase, isReference, memberType, show, supertypeOf } from "../types/basics.ts";
import { isSubtype } from "../types/subtyping.ts";

const OPENNESS: Access[] = ["private", "package", "protected", "public"];

/** The methods of the class and its ancestors that have the same name and parameters as this one. */
function namesakesOf(definition: ClassDefinition, method: Method): Method[] {
  return ancestorsOf(definition).flatMap(({ methods }) =>
    methods.filter(
      (other) => other.name === method.name && other !== method && haveSameParameters(definition, other, method),
    ),
  );
}

function checkAgainst(scope: Scope, method: Method, node: MethodNode, inherited: Method): void {
  const { at } = node.name;
  const owner = supertypeOf(selfType(method.owner), inherited.owner)!;
  const renamed = bind(inherited.typeParameters, method.typeParameters);
  const seen = (type: Type) => substitute(memberType(owner, type), renamed);
  const what = `${signatureOf(method)} overrides a method of ${inherited.owner.name}`;
  const [actual, wanted] = [method.returnType, seen(inherited.returnType)];
  const returnsRight = isReference(wanted)
    ? isSubtype(actual, wanted) || sameType(actual, erase(wanted))
    : actual === wanted;
  const allowed = (inherited.throws ?? []).map(seen);
  const extra = method.throws?.find((thrown) => isChecked(thrown) && !allowed.some((type) => isSubtype(thrown, type)));
  const { access } = inherited;
  if (method.isStatic && !inherited.isStatic) fail(scope, "override.static", at, `${what}, so it cannot be static.`);
  else if (inherited.isStatic && !method.isStatic) fail(scope, "override.meth", at, `${what} that is static.`);
  else if (scope.checker.methods.get(inherited)?.node.modifiers.has("final"))
    fail(scope, "override.meth", at, `${what} that is final.`);
  else if (OPENNESS.indexOf(method.access) < OPENNESS.indexOf(access)) {
    fail(
      scope,
      "override.weaker.access",
      at,
      `${what}, so it must be ${access === "package" ? "no less visible" : access}.`,
    );
  } else if (!returnsRight && actual.kind !== "error") {
    fail(scope, "override.incompatible.ret", at, `${what}, so it must return ${show(wanted)}.`);
  } else if (extra) fail(scope, "override.meth.doesnt.throw", at, `${what} that does not throw ${show(extra)}.`);
}

export function checkOverride(scope: Scope, method: Method, node: MethodNode): void {
  const { owner, name } = method;
  const overridden = namesakesOf(owner, method).filter(
    (other) =>
      other.owner !== owner && other.access !== "private" && !(other.isStatic && other.owner.flavor === "interface"),
  );
  for (const inherited of overridden) checkAgainst(scope, method, node, inherited);
  if (!node.modifiers.has("@Override") || overridden.length > 0 || lackOf(selfType(owner), name)) return;
  if (scope.owner.node.components.some((component) => component.name.text === name)) return;
  const text = `${signatureOf(method)} is marked @Override, but no supertype has such a method.`;
  fail(scope, "method.does.not.override.superclass", node.start, text);
}

function isImplemented(definition: ClassDefinition, method: Method): boolean {
  return namesakesOf(definition, method).some(({ isAbstract, isStatic, owner }) => {
    if (isAbstract || isStatic) return false;
    return derivesFrom(owner, method.owner) || (method.owner.flavor === "interface" && owner.flavor === "class");
  });
}

/** Two default methods that are inherited side by side, neither overriding the other. */
function clashingDefault(definition: ClassDefinition): Method | undefined {
  const defaults = ancestorsOf(definition)
    .filter(({ flavor, isLibrary }) => flavor === "interface" && !isLibrary)
    .flatMap(({ methods }) => methods.filter(({ isAbstract, isVirtual }) => isVirtual && !isAbstract));
  return defaults.find((method) => {
    const all = [method, ...namesakesOf(definition, method).filter(({ isVirtual }) => isVirtual)];
    const settles = ({ owner }: Method) =>
      owner.flavor === "class" || all.every((other) => derivesFrom(owner, other.owner));
    return !all.some(settles);
  });
}

export function checkImplemented(scope: Scope): void {
  const { definition, node } = scope.owner;
  const { at } = node.name;
  const name = node.flavor === "anonymous" ? "This anonymous class" : definition.name;
  if (node.modifiers.has("@FunctionalInterface") && !functionalMethodOf(definition)) {
    fail(
      scope,
      "bad.functional.intf.anno.1",
      at,
      "A @FunctionalInterface is an interface with exactly one abstract method.",
    );
  }
  const clash = clashingDefault(definition);
  if (clash)
    fail(scope, "types.incompatible", at, `${name} inherits ${signatureOf(clash)} twice, so it must override it.`);
  if (definition.isAbstract) return;
  const missing = ancestorsOf(definition)
    .filter((ancestor) => ancestor.fullName !== "java.lang.Record")
    .flatMap(({ methods }) => methods.filter(({ isAbstract }) => isAbstract))
    .find((method) => !isImplemented(definition, method));
  if (!missing) return;
  fail(
    scope,
    "does.not.override.abstract",
    at,
    `${name} is not abstract, so it must implement ${signatureOf(missing)} of ${missing.owner.name}.`,
  );
}
