import type { Method } from "../../../ir/definitions.ts";
import { selfType } from "../../../ir/generics.ts";
import type { Expression } from "../../../ir/nodes.ts";
import { type ClassType, classType, type Type } from "../../../ir/types.ts";
import type { ExpressionNodeOf } from "../../../syntax/java/tree.ts";
import { errorAt } from "../build.ts";
import { fail, type Scope } from "../context.ts";
import { checkPoly } from "../expressions/expressions.ts";
import { hintForMember } from "../names/hints.ts";
import { isUnavailable, reportUnavailable, staticImportsOf } from "../names/imports.ts";
import { afterReceiver, failAsMissing, failAsPrimitive, failAsStatic, receiverOf } from "../names/meanings.ts";
import { checkAccess, lackOf, methodsOf } from "../names/members.ts";
import { resolveTypeArgument } from "../names/type-names.ts";
import { hasInstanceOf, instanceOf } from "../names/variables.ts";
import { boxOf, erase, langType, objectType, supertypeOf } from "../types/basics.ts";
import { capture } from "../types/capture.ts";
import { coerce } from "../types/conversions.ts";
import { settle } from "../types/inference.ts";
import {
  type Application,
  type CallSite,
  type Candidate,
  choose,
  finishArguments,
  noteThrows,
  reportNoChoice,
  resultOf,
  signatureOf,
} from "./overloads.ts";
import { isFaulty, type Poly, typed } from "./poly.ts";

/** Code Hunt's Java let these be called on a primitive, and so do we. */
const PRIMITIVE_METHODS = ["equals", "toString"];

/** What a method is looked for in. */
export interface Target {
  type: Type;
  /** Asked for only if the chosen method needs it. Undefined in static code. */
  instance?: () => Expression;
  /** An instance that the programmer wrote, which is evaluated even for a static method. */
  written?: Expression;
  isSuper?: boolean;
}

export function targetOf(value: Expression, isSuper?: boolean): Target {
  return { type: value.type, instance: () => value, written: value, isSuper };
}

export function candidatesOf(type: Type, methods: Method[]): Candidate[] {
  const captured = capture(type);
  return methods.map((method) => ({
    method,
    owner: method.isStatic ? classType(method.owner) : supertypeOf(captured, method.owner)!,
  }));
}

function mayUseProtected(scope: Scope, { type, written, isSuper }: Target): boolean {
  return !written || isSuper || type.kind === "array" || supertypeOf(type, scope.owner.definition) !== undefined;
}

/** Two of Object's methods have a type that follows their receiver's. */
function specialResultOf({ name, owner }: Method, receiver: Type): Type | undefined {
  if (owner !== objectType().definition) return undefined;
  if (name === "getClass") return langType("Class", { kind: "wildcard", upper: erase(receiver) });
  return name === "clone" && receiver.kind === "array" ? receiver : undefined;
}

export function buildCall(site: CallSite, target: Target, application: Application): Poly {
  const { scope, at } = site;
  const { method, see } = application;
  checkAccess(scope, method, at);
  if (method.access === "protected" && method.owner.isLibrary && !mayUseProtected(scope, target)) {
    fail(scope, "report.access", at, `${signatureOf(method)} is protected in ${method.owner.name}.`);
  }
  if (!method.isStatic && !target.instance) return typed(failAsStatic(scope, `The method ${signatureOf(method)}`, at));
  if (method.isStatic && method.owner.flavor === "interface" && target.written) {
    const text = `${signatureOf(method)} is static, so call it on ${method.owner.name} itself.`;
    return typed(fail(scope, "illegal.static.intf.meth.call", at, text));
  }
  if (target.isSuper && method.isAbstract) {
    const text = `${signatureOf(method)} is abstract in ${method.owner.name}, so 'super' cannot call it.`;
    return typed(fail(scope, "abstract.cant.be.accessed.directly", at, text));
  }
  const returnType = specialResultOf(method, target.type) ?? see(method.returnType);
  return resultOf(site, application, returnType, () => {
    const call: Expression = {
      kind: "call",
      method,
      owner: settle(application.owner) as ClassType,
      receiver: method.isStatic ? undefined : target.instance?.(),
      arguments: finishArguments(site, application),
      typeArguments: method.typeParameters.map((parameter) => settle(see(parameter))),
      viaBase: target.isSuper,
      type: settle(returnType),
      at,
    };
    // An array's `clone` throws nothing.
    if (target.type.kind !== "array") noteThrows(site, application, call);

    return method.isStatic ? afterReceiver(target.written, call) : call;
  });
}

function callAmong(site: CallSite, target: Target, candidates: Candidate[], name: string): Poly {
  const { scope, at } = site;
  if (site.polys.some(isFaulty)) return typed(errorAt(at));
  const choice = choose(site, candidates);
  if (choice && "application" in choice) return buildCall(site, target, choice.application);
  const isMissing = !choice && (candidates.length === 0 || lackOf(target.type, name));
  return typed(
    isMissing ? failAsMissing(scope, target.type, name, at, true) : reportNoChoice(site, candidates, choice),
  );
}

export function callMember(site: CallSite, target: Target, name: string): Poly {
  const { type, written } = target;
  if (type.kind === "error") return typed(errorAt(site.at));
  if (type.kind === "primitive" && written && PRIMITIVE_METHODS.includes(name)) {
    return callMember(site, targetOf(coerce(written, boxOf(type))), name);
  }
  if (type.kind === "primitive" || type.kind === "void" || type.kind === "null") {
    return typed(failAsPrimitive(site.scope, type, name, site.at));
  }
  return callAmong(site, target, candidatesOf(type, methodsOf(type, name)), name);
}

function callUnqualified(site: CallSite, name: string): Poly {
  const { scope, at } = site;
  for (let level: Scope | undefined = scope; level; level = level.owner.enclosing) {
    const { owner } = level;
    const type = selfType(owner.definition);
    if (methodsOf(type, name).length === 0 && !lackOf(type, name)) continue;
    const instance = hasInstanceOf(scope, owner) ? () => instanceOf(scope, owner, at) : undefined;
    return callMember(site, { type, instance }, name);
  }
  const sources = staticImportsOf(scope.checker, name);
  const types = sources.flatMap((source) => (isUnavailable(source) ? [] : [classType(source)]));
  const methods = new Set(types.flatMap((type) => methodsOf(type, name).filter(({ isStatic }) => isStatic)));
  if (methods.size > 0) return callAmong(site, { type: objectType() }, candidatesOf(objectType(), [...methods]), name);
  const lack = types.map((type) => lackOf(type, name)).find(Boolean) ?? sources.find(isUnavailable);
  if (lack) reportUnavailable(scope.checker, lack, at);
  else if (!site.polys.some(isFaulty)) {
    const hint = hintForMember(selfType(scope.owner.definition), name);
    fail(scope, "cant.resolve.location.args", at, `Cannot find a method named '${name}'.${hint}`);
  }
  return typed(errorAt(at));
}

export function checkCall(scope: Scope, node: ExpressionNodeOf<"call">): Poly {
  const polys = node.arguments.map((argument) => checkPoly(scope, argument));
  const typeArguments = node.typeArguments.map((argument) => resolveTypeArgument(scope, argument));
  const site: CallSite = { scope, polys, typeArguments, at: node.at };
  if (!node.target) return callUnqualified(site, node.name);
  const left = receiverOf(scope, node.target);
  return callMember(site, left.kind === "value" ? targetOf(left.value, left.isSuper) : { type: left }, node.name);
}
