import type { Method, Position } from "../../../ir/definitions.ts";
import { bind, NO_SUBSTITUTION, type Substitution, substitute, substitutionOf } from "../../../ir/generics.ts";
import type { Expression } from "../../../ir/nodes.ts";
import type { ArrayType, ClassType, Type, TypeParameter } from "../../../ir/types.ts";
import { errorAt } from "../build.ts";
import { fail, type Scope } from "../context.ts";
import { isAccessible } from "../names/members.ts";
import { erase, isRaw, langType, memberType, show } from "../types/basics.ts";
import { type Context, isCompatible } from "../types/conversions.ts";
import { descriptorOf } from "../types/functional.ts";
import { freshVariables, isProper, settle } from "../types/inference.ts";
import { InferenceVariable, isSubtype, rollBack } from "../types/subtyping.ts";
import {
  constrain,
  type Deferred,
  describe,
  type FunctionPoly,
  finish,
  type Mismatch,
  type Poly,
  reportMismatch,
  solve,
  typed,
} from "./poly.ts";

export interface Candidate {
  method: Method;
  /** The declaring class, as the receiver sees it. */
  owner: ClassType;
  /** The class's type parameters that a diamond leaves to inference. */
  inferred?: TypeParameter[];
}

export interface CallSite {
  scope: Scope;
  polys: Poly[];
  typeArguments: Type[];
  at: Position;
}

/** A candidate that takes the arguments. Its types may hold inference variables. */
export interface Application extends Candidate {
  /** A type from the method's declaration, as this call sees it. */
  see(declared: Type): Type;
  isSpread: boolean;
  deferred: Deferred[];
}

interface Phase {
  context: Context;
  isSpread: boolean;
}

const PHASES: Phase[] = [
  { context: "strict", isSpread: false },
  { context: "loose", isSpread: false },
  { context: "loose", isSpread: true },
];
const MAX_LISTED_OVERLOADS = 4;

const isVariadic = ({ parameters }: Method): boolean => parameters.at(-1)?.isVariadic === true;

function takes(method: Method, count: number, isSpread: boolean): boolean {
  return isSpread ? isVariadic(method) && count >= method.parameters.length - 1 : count === method.parameters.length;
}

export const mayTake = (method: Method, count: number): boolean =>
  takes(method, count, false) || takes(method, count, true);

function parameterType({ parameters }: Method, index: number, isSpread: boolean): Type {
  if (!isSpread || index < parameters.length - 1) return parameters[index]!.type;
  const { type } = parameters.at(-1)!;
  return type.kind === "array" ? type.element : type;
}

function viewOf(site: CallSite, { method, owner, inferred }: Candidate, infers: boolean): (declared: Type) => Type {
  if (!method.isStatic && isRaw(owner)) return erase;
  let substitution: Substitution = method.isStatic ? NO_SUBSTITUTION : substitutionOf(owner);
  const isWritten = site.typeArguments.length > 0 && site.typeArguments.length === method.typeParameters.length;
  if (isWritten) substitution = bind(method.typeParameters, site.typeArguments, substitution);
  const open = [...(inferred ?? []), ...(isWritten ? [] : method.typeParameters)];
  if (infers && open.length > 0) substitution = freshVariables(open, substitution, site.scope.checker.trail);
  return (declared) => substitute(declared, substitution);
}

function acceptsTypeArguments(site: CallSite, candidate: Candidate): boolean {
  const [written, { typeParameters }] = [site.typeArguments, candidate.method];
  if (written.length === 0 || typeParameters.length === 0) return true;
  const see = viewOf(site, candidate, false);
  return (
    written.length === typeParameters.length &&
    typeParameters.every(({ bounds }, i) => bounds.every((bound) => isSubtype(written[i]!, see(bound))))
  );
}

function apply(site: CallSite, candidate: Candidate, { context, isSpread }: Phase): Application | Mismatch {
  const see = viewOf(site, candidate, true);
  const deferred: Deferred[] = [];
  for (const [i, poly] of site.polys.entries()) {
    const mismatch = constrain(poly, see(parameterType(candidate.method, i, isSpread)), context, deferred);
    if (mismatch) return mismatch;
  }
  return { ...candidate, see, isSpread, deferred };
}

/** Runs a test and takes back the bounds that it added. */
function tentatively<T>({ scope }: CallSite, test: () => T): T {
  const { trail } = scope.checker;
  const length = trail.length;
  const result = test();
  rollBack(trail, length);
  return result;
}

/** Between unrelated functional interfaces, the one that better takes what the function returns. */
function suitsFunctionBetter(poly: FunctionPoly, a: Type, b: Type): boolean {
  const [first, second] = [descriptorOf(a)?.returnType, descriptorOf(b)?.returnType];
  if (!first || !second || !(poly.body || poly.exactResult)) return false;
  if (second.kind === "void" || first.kind === "void") return second.kind === "void";
  if ((first.kind === "primitive") === (second.kind === "primitive")) return isCompatible(first, second, "strict");
  const result = poly.body?.results[0];
  const type = result?.kind === "typed" ? result.expression.type : poly.exactResult;
  return (type?.kind === "primitive") === (first.kind === "primitive");
}

function isAtLeastAsSpecific(site: CallSite, a: Candidate, b: Candidate, isSpread: boolean): boolean {
  return tentatively(site, () => {
    const [seeA, seeB] = [viewOf(site, a, false), viewOf(site, b, true)];
    const count = Math.max(site.polys.length, a.method.parameters.length, b.method.parameters.length);
    for (let i = 0; i < count; i++) {
      const [ofA, ofB] = [seeA(parameterType(a.method, i, isSpread)), seeB(parameterType(b.method, i, isSpread))];
      const poly = site.polys[i];
      const areUnrelated = poly?.kind === "function" && !isSubtype(erase(ofA), erase(ofB));
      if (!(areUnrelated ? suitsFunctionBetter(poly, ofA, ofB) : isCompatible(ofA, ofB, "strict"))) return false;
    }
    return true;
  });
}

export type Choice = { application: Application } | { ambiguous: Candidate[] } | undefined;

export function choose(site: CallSite, all: Candidate[]): Choice {
  const accessible = all.filter(({ method }) => isAccessible(site.scope, method));
  const candidates = accessible.length > 0 ? accessible : all;
  for (const phase of PHASES) {
    const applicable = candidates.filter(
      (candidate) =>
        acceptsTypeArguments(site, candidate) &&
        takes(candidate.method, site.polys.length, phase.isSpread) &&
        tentatively(site, () => "see" in apply(site, candidate, phase)),
    );
    if (applicable.length === 0) continue;
    const best = applicable.filter((one) =>
      applicable.every((other) => other === one || isAtLeastAsSpecific(site, one, other, phase.isSpread)),
    );
    // Only a method that is inherited twice ties with itself.
    const isTie = best.length > 1 && best[0]!.method.owner === best[1]!.method.owner;
    if (best.length === 0 || isTie) return { ambiguous: applicable };
    return { application: apply(site, best[0]!, phase) as Application };
  }
  return undefined;
}

/** With `owner`, as that parameterisation of its class sees it. */
export function signatureOf(method: Method, owner?: ClassType): string {
  const types = method.parameters.map(({ type, isVariadic }) => {
    const written = show(owner ? memberType(owner, type) : type);
    return isVariadic ? written.replace(/\[]$/, "...") : written;
  });
  return `${method.name === ".ctor" ? method.owner.name : method.name}(${types.join(", ")})`;
}

export function reportNoChoice(site: CallSite, candidates: Candidate[], choice: Choice): Expression {
  const { scope, polys, at } = site;
  const list = (some: Candidate[]) => {
    const signatures = some.slice(0, MAX_LISTED_OVERLOADS).map(({ method, owner }) => signatureOf(method, owner));
    return signatures.join(", ") + (some.length > MAX_LISTED_OVERLOADS ? " and more" : "");
  };
  if (candidates.some(({ method }) => method.parameters.some(({ type }) => type.kind === "error"))) return errorAt(at);
  if (choice && "ambiguous" in choice) {
    return fail(scope, "ref.ambiguous", at, `This call could mean any of ${list(choice.ambiguous)}.`);
  }
  const near = candidates.filter(({ method }) => mayTake(method, polys.length));
  const [only] = near;
  if (only && near.length === 1 && only.method.typeParameters.length === 0 && !only.inferred) {
    const mismatch = apply(site, only, PHASES[isVariadic(only.method) ? 2 : 1]!);
    if ("target" in mismatch) return reportMismatch(scope, mismatch);
  }
  const given = polys.length === 0 ? "an empty list of arguments" : `(${polys.map(describe).join(", ")})`;
  if (candidates.length === 1) return fail(scope, "cant.apply.symbol", at, `${list(candidates)} cannot take ${given}.`);
  const text = `No overload takes ${given}. Nearest: ${list(near.length > 0 ? near : candidates)}.`;
  return fail(scope, "cant.apply.symbols", at, text);
}

/** One converted argument for each parameter, once inference is solved. */
export function finishArguments({ polys, at }: CallSite, { method, see, isSpread }: Application): Expression[] {
  const values = polys.map((poly, i) => finish(poly, see(parameterType(method, i, isSpread))));
  if (!isSpread) return values;
  const fixed = method.parameters.length - 1;
  const type = erase(settle(see(method.parameters[fixed]!.type))) as ArrayType;
  return [...values.slice(0, fixed), { kind: "arrayLiteral", type, elements: values.slice(fixed), at }];
}

/** A call whose result waits for its target if it holds inference variables, and is otherwise built at once. */
export function resultOf(site: CallSite, application: Application, type: Type, build: () => Expression): Poly {
  const { scope, at } = site;

  if (!isProper(type)) return { kind: "generic", type, deferred: application.deferred, build, at };
  const mismatch = solve(application.deferred);
  return typed(mismatch ? reportMismatch(scope, mismatch) : build());
}

export function noteThrows({ scope }: CallSite, { method, see }: Application, call: Expression): Expression {
  if (method.throws?.length)
    scope.checker.throws.set(
      call,
      method.throws.map((declared) => thrownBy(see(declared))),
    );
  return call;
}

/** An exception type that nothing constrains is inferred to be unchecked. */
function thrownBy(type: Type): Type {
  const isFree = type instanceof InferenceVariable && !type.solution && type.lower.length + type.equal.length === 0;
  return isFree ? langType("RuntimeException") : settle(type);
}
