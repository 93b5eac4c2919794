import type { Access, ClassDefinition, Method, Position } from "../../../ir/definitions.ts";
import { bind, sameType, selfType, substitute } from "../../../ir/generics.ts";
import { derivesFrom, functionalMethodOf } from "../../../ir/hierarchy.ts";
import type { Type } from "../../../ir/types.ts";
import type { MethodNode } from "../../../syntax/java/tree.ts";
import { signatureOf } from "../calls/overloads.ts";
import { fail, type Scope } from "../context.ts";
import { isChecked } from "../exceptions.ts";
import { ancestorsOf, haveSameParameters, lackOf } from "../names/members.ts";
import { erase, isObject, isReference, langType, memberType, show, supertypeOf } from "../types/basics.ts";
import { isSame, isSubtype } from "../types/subtyping.ts";

import { checkAccessor } from "./records.ts";

const OPENNESS: Access[] = ["private", "package", "protected", "public"];

/** The methods of the class and its ancestors that have the same name and parameters as this one. */
function namesakesOf(definition: ClassDefinition, method: Method): Method[] {
  return ancestorsOf(definition).flatMap(({ methods }) =>
    methods.filter(
      (other) => other.name === method.name && other !== method && haveSameParameters(definition, other, method),
    ),
  );
}

function failAsClash(scope: Scope, method: Method, inherited: Method, at: Position): void {
  const text = `${signatureOf(method)} does not override ${signatureOf(inherited)} of ${inherited.owner.name}, yet the two are alike once erased.`;
  fail(scope, "name.clash.same.erasure.no.override", at, text);
}

const takes = ({ parameters }: Method, types: Type[]): boolean =>
  parameters.length === types.length && parameters.every(({ type }, i) => isSame(type, types[i]!));

function checkAgainst(scope: Scope, method: Method, inherited: Method, at: Position): void {
  const owner = supertypeOf(selfType(scope.owner.definition), inherited.owner)!;
  const renamed = bind(inherited.typeParameters, method.typeParameters);
  const seen = (type: Type) => substitute(memberType(owner, type), renamed);
  const what = `${signatureOf(method)} overrides a method of ${inherited.owner.name}`;
  const [actual, wanted] = [
    memberType(supertypeOf(selfType(scope.owner.definition), method.owner)!, method.returnType),
    seen(inherited.returnType),
  ];
  const returnsRight = isReference(wanted)
    ? isSubtype(actual, wanted) || sameType(actual, erase(wanted))
    : actual === wanted;
  const allowed = (inherited.throws ?? []).map(seen);
  const extra = method.throws?.find((thrown) => isChecked(thrown) && !allowed.some((type) => isSubtype(thrown, type)));
  const { access } = inherited;
  const parameters = inherited.parameters.map(({ type }) => seen(type));
  const isOwn = method.owner === scope.owner.definition;
  if (isOwn && !takes(method, parameters) && !takes(method, parameters.map(erase)))
    failAsClash(scope, method, inherited, at);
  else if (method.owner.flavor === "interface" && !method.isAbstract && isObject(owner)) {
    fail(
      scope,
      "default.overrides.object.member",
      at,
      `An interface cannot give a body to Object's ${signatureOf(inherited)}.`,
    );
  } else if (method.isStatic && !inherited.isStatic)
    fail(scope, "override.static", at, `${what}, so it cannot be static.`);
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
      other.owner !== owner &&
      other.access !== "private" &&
      !(owner.flavor === "interface" && other.access === "protected") &&
      !(other.isStatic && other.owner.flavor === "interface"),
  );
  const { at } = node.name;
  for (const inherited of overridden) checkAgainst(scope, method, inherited, at);
  const clashes = (other: Method) =>
    other.name === name &&
    other.owner !== owner &&
    other.isVirtual &&
    !overridden.includes(other) &&
    takes(
      method,
      other.parameters.map(({ type }) => erase(type)),
    );
  const clash = ancestorsOf(owner).flatMap(({ methods }) => methods.filter(clashes))[0];
  if (clash) failAsClash(scope, method, clash, at);
  const isAccessor =
    method.parameters.length === 0 && scope.owner.node.components.some((one) => one.name.text === name);
  if (isAccessor) checkAccessor(scope, method);
  if (!node.modifiers.has("@Override") || overridden.length > 0 || isAccessor || lackOf(selfType(owner), name)) return;
  const text = `${signatureOf(method)} is marked @Override, but no supertype has such a method.`;
  fail(scope, "method.does.not.override.superclass", node.start, text);
}

function implementationOf(definition: ClassDefinition, method: Method): Method | undefined {
  return namesakesOf(definition, method).find(({ isAbstract, isStatic, owner }) => {
    if (isAbstract || isStatic) return false;
    return derivesFrom(owner, method.owner) || (method.owner.flavor === "interface" && owner.flavor === "class");
  });
}

function abstractMethodsOf(definition: ClassDefinition): Method[] {
  return ancestorsOf(definition).flatMap(({ methods }) => methods.filter(({ isAbstract }) => isAbstract));
}

export function unimplementedIn(definition: ClassDefinition): Method | undefined {
  return abstractMethodsOf(definition).find((method) => !implementationOf(definition, method));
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
  if (definition.typeParameters.length > 0 && isSubtype(selfType(definition), langType("Throwable"))) {
    fail(scope, "generic.throwable", at, "An exception class cannot be generic.");
  }
  const clash = clashingDefault(definition);
  if (clash)
    fail(scope, "types.incompatible", at, `${name} inherits ${signatureOf(clash)} twice, so it must override it.`);
  if (definition.isAbstract) return;
  for (const method of abstractMethodsOf(definition)) {
    // An inherited method may meet an interface here for the first time.
    const found = implementationOf(definition, method);
    if (found && !derivesFrom(found.owner, method.owner)) checkAgainst(scope, found, method, at);
  }
  const missing = unimplementedIn(definition);
  if (!missing) return;
  fail(
    scope,
    "does.not.override.abstract",
    at,
    `${name} is not abstract, so it must implement ${signatureOf(missing, supertypeOf(selfType(definition), missing.owner))} of ${missing.owner.name}.`,
  );
}
