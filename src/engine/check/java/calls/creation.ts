import type { ClassDefinition, Position } from "../../../ir/definitions.ts";
import { selfType } from "../../../ir/generics.ts";
import type { Expression, ExpressionOf } from "../../../ir/nodes.ts";
import { type ClassType, classType, type Type } from "../../../ir/types.ts";
import type { ClassNode, ExpressionNodeOf } from "../../../syntax/java/tree.ts";
import { errorAt, isError } from "../build.ts";
import { defineAnonymousClass } from "../classes/local-classes.ts";
import { fail, type Scope, unsupported } from "../context.ts";
import { checkPoly, checkValue } from "../expressions/expressions.ts";
import { reportUnavailable } from "../names/imports.ts";
import { failAsStatic } from "../names/meanings.ts";
import { checkAccess, lackOf, memberTypeOf } from "../names/members.ts";
import {
  enclosingInstanceOf,
  outerArguments,
  ownTypeParameters,
  parameterise,
  resolveNamedType,
} from "../names/type-names.ts";
import { hasInstanceOf } from "../names/variables.ts";
import { isEnum, isInterface, objectType, show } from "../types/basics.ts";
import { freshVariables, settle } from "../types/inference.ts";
import {
  type Application,
  type CallSite,
  choose,
  finishArguments,
  noteThrows,
  reportNoChoice,
  resultOf,
} from "./overloads.ts";
import { isFaulty, type Poly, typed } from "./poly.ts";

export interface Creation {
  type: ClassType;
  /** The class's own type arguments are to be inferred. */
  isDiamond?: boolean;
  outer?: Expression;
  body?: ClassNode;
}

/** The constructor that takes the arguments, or undefined once the fault is reported. */
export function chooseConstructor(site: CallSite, owner: ClassType, isDiamond?: boolean): Application | undefined {
  const { scope, at } = site;
  const { definition } = owner;
  if (site.polys.some(isFaulty)) return undefined;
  const inferred = isDiamond ? ownTypeParameters(scope.checker, definition) : undefined;
  const candidates = definition.constructors.map((method) => ({ method, owner, inferred }));
  const choice = choose(site, candidates);
  if (choice && "application" in choice) {
    checkAccess(scope, choice.application.method, at);
    return choice.application;
  }
  const lack = choice ? undefined : lackOf(owner, definition.name);
  if (lack) reportUnavailable(scope.checker, { ...lack, fullName: `this constructor of ${definition.fullName}` }, at);
  else if (candidates.length > 0) reportNoChoice(site, candidates, choice);
  else if (definition.isSealed) fail(scope, "report.access", at, `${definition.name} has no public constructor.`);
  else unsupported(scope, at, `the constructors of ${definition.fullName}`);
  return undefined;
}

/** Notes a use of a constructor, so that it passes what its class captures. */
export function useConstructor(
  scope: Scope,
  definition: ClassDefinition,
  values: Expression[],
  at: Position,
  outer?: Expression,
): void {
  const target = scope.checker.classes.get(definition);
  if (target) scope.checker.constructorUses.push({ target, scope, arguments: values, outer, passed: 0, at });
}

/** An inner class can be made only where there is an instance of its outer class. */
export function checkOuterInstance(scope: Scope, definition: ClassDefinition, at: Position): void {
  const inner = scope.checker.classes.get(definition);
  if (!inner?.enclosing || inner.isStatic || inner.isLocal) return;
  const enclosing = enclosingInstanceOf(scope, inner.enclosing.owner.definition);
  const what = `The inner class ${definition.name}`;
  if (!enclosing) fail(scope, "encl.class.required", at, `${what} needs an instance of ${definition.outer?.name}.`);
  else if (!hasInstanceOf(scope, enclosing)) failAsStatic(scope, what, at);
}

function newObject(scope: Scope, made: Omit<ExpressionOf<"new">, "kind">, outer?: Expression): Expression {
  useConstructor(scope, made.type.definition, made.arguments, made.at, outer);
  return { kind: "new", ...made };
}

function implementInterface(site: CallSite, { type, isDiamond }: Creation, body: ClassNode): Poly {
  const { scope, at } = site;
  if (site.polys.length > 0) {
    return typed(
      fail(scope, "anon.class.impl.intf.no.args", at, `${show(type)} is an interface, so it takes no arguments.`),
    );
  }
  const make = (implemented: Type) => {
    const { method, type: made } = defineAnonymousClass(scope, body, implemented as ClassType);
    return newObject(scope, { type: made, method, arguments: [], at });
  };
  if (!isDiamond) return typed(make(type));
  const variables = freshVariables(type.definition.typeParameters, new Map(), scope.checker.trail);
  const open = classType(type.definition, [...variables.values()]);
  return { kind: "generic", type: open, deferred: [], build: () => make(settle(open)), at };
}

export function create(site: CallSite, creation: Creation): Poly {
  const { scope, at } = site;
  const { type, isDiamond, outer, body } = creation;
  const { definition } = type;
  if (isEnum(definition)) return typed(fail(scope, "enum.cant.be.instantiated", at, "An enum has only its constants."));
  if (definition.isAbstract && !body) {
    const what = isInterface(type) ? "an interface" : "abstract";
    return typed(
      fail(scope, "abstract.cant.be.instantiated", at, `${definition.name} is ${what}, so 'new' cannot make one.`),
    );
  }
  if (body && isInterface(type)) return implementInterface(site, creation, body);
  if (!outer) checkOuterInstance(scope, definition, at);
  const application = chooseConstructor(site, type, isDiamond);
  return application ? construct(site, creation, application) : typed(errorAt(at));
}

export function construct(site: CallSite, { type, isDiamond, outer, body }: Creation, application: Application): Poly {
  const { scope, at } = site;
  const open = isDiamond ? application.see(selfType(type.definition)) : type;
  return resultOf(site, application, open, () => {
    const values = finishArguments(site, application);
    const base = settle(open) as ClassType;
    const anonymous = body && defineAnonymousClass(scope, body, base, application.method);
    const method = anonymous?.method ?? application.method;
    const made = newObject(scope, { type: anonymous?.type ?? base, method, arguments: values, at }, outer);
    return noteThrows(site, application, made);
  });
}

/** The class with its own type parameters left open. */
export function diamondOf(scope: Scope, definition: ClassDefinition, outer?: Type): ClassType {
  const own = ownTypeParameters(scope.checker, definition);
  const inherited = outerArguments(scope, definition, outer);
  const rest = definition.typeParameters.slice(own.length).map((_, i) => inherited[i] ?? objectType());
  return classType(definition, [...own, ...rest]);
}

function createdType(
  scope: Scope,
  node: ExpressionNodeOf<"new">,
  outer: Expression | undefined,
  isDiamond: boolean,
): Type {
  if (!outer) return resolveNamedType(scope, node.type, !isDiamond);
  if (isError(outer)) return outer.type;
  const { name, at } = node.type;
  const inner = outer.type.kind === "class" && memberTypeOf(scope.checker, outer.type.definition, name);
  if (!inner) return fail(scope, "cant.resolve.location", at, `${show(outer.type)} has no class named '${name}'.`).type;
  if (scope.checker.classes.get(inner)?.isStatic) {
    return fail(scope, "qualified.new.of.static.class", at, `${name} is static, so it takes no instance before 'new'.`)
      .type;
  }
  return isDiamond ? classType(inner) : parameterise(scope, classType(inner), node.type, outer.type);
}

export function checkNew(scope: Scope, node: ExpressionNodeOf<"new">): Poly {
  const { at, body } = node;
  const outer = node.outer && checkValue(scope, node.outer);
  const isDiamond = node.type.arguments?.length === 0;
  const named = createdType(scope, node, outer, isDiamond);
  const polys = node.arguments.map((argument) => checkPoly(scope, argument));
  if (named.kind === "error") return typed(errorAt(at));
  if (named.kind !== "class" || named.arguments.some(({ kind }) => kind === "wildcard")) {
    return typed(fail(scope, "type.found.req", at, `'new' needs an exact class, and ${show(named)} is not one.`));
  }
  if (isDiamond && ownTypeParameters(scope.checker, named.definition).length === 0) {
    return typed(fail(scope, "cant.apply.diamond.1", at, `${show(named)} is not generic, so it takes no '<>'.`));
  }
  if (outer && body) return typed(unsupported(scope, at, "an anonymous class after 'outer.new'"));
  const type = isDiamond ? diamondOf(scope, named.definition, outer?.type) : named;
  return create({ scope, polys, typeArguments: [], at }, { type, isDiamond, outer, body });
}
