import type { Position } from "../../../ir/definitions.ts";
import type { Expression } from "../../../ir/nodes.ts";
import { ERROR, type Type } from "../../../ir/types.ts";
import { errorAt } from "../build.ts";
import { fail, type Scope } from "../context.ts";
import { BOOLEAN, boxOf, objectType, promote, show, unboxed } from "../types/basics.ts";
import { upward } from "../types/capture.ts";
import { type Context, coerce, isCompatible, narrowsTo } from "../types/conversions.ts";
import { type Descriptor, descriptorOf } from "../types/functional.ts";
import { instantiate, isInformed, isProper, settle } from "../types/inference.ts";
import { InferenceVariable, isSame, isSubtype, rollBack } from "../types/subtyping.ts";
import { spend } from "../types/work.ts";

// An expression whose type may depend on where it is used is checked in three steps: `constrain` it by its target,
// `solve` what that put off, then `finish` it. No source is checked twice, however many overloads are tried.

export interface TypedPoly {
  kind: "typed";
  expression: Expression;
  at: Position;
}

/** A generic call or diamond whose type holds inference variables. */
export interface GenericPoly {
  kind: "generic";
  type: Type;
  deferred: Deferred[];
  build(): Expression;
  at: Position;
}

/** A conditional or switch expression. */
export interface ChoicePoly {
  kind: "choice";
  options: Poly[];
  build(values: Expression[], type: Type): Expression;
  /** Builds it where nothing gives it a type. */
  standalone(): Expression;
  at: Position;
}

export interface FunctionBody {
  parameterTypes: Type[];
  results: Poly[];
  build(descriptor: Descriptor): Expression;
}

/** A lambda or method reference. */
export interface FunctionPoly {
  kind: "function";
  description: "lambda" | "method reference";
  /** Set once its parameters' types are known: from the start, if they are written. */
  body?: FunctionBody;
  /** Whether it has the right shape. It may constrain the descriptor by what it knows without its body. */
  fits(descriptor: Descriptor): boolean;
  /** What it returns, if that is plain before its body is checked. */
  exactResult?: Type;
  check(parameterTypes: Type[]): FunctionBody;
  at: Position;
}

export type Poly = TypedPoly | GenericPoly | ChoicePoly | FunctionPoly;

/** A function that waits for its parameters' types. */
export interface Deferred {
  poly: FunctionPoly;
  target: Type;
}

/** The part of an expression that does not fit its target. */
export interface Mismatch {
  poly: Exclude<Poly, ChoicePoly>;
  target: Type;
}

export const typed = (expression: Expression): TypedPoly => ({ kind: "typed", expression, at: expression.at });
export const isFaulty = (poly: Poly): boolean => poly.kind === "typed" && poly.expression.type.kind === "error";

function firstMismatch(polys: Poly[], target: Type, context: Context, deferred: Deferred[]): Mismatch | undefined {
  for (const poly of polys) {
    const mismatch = constrain(poly, target, context, deferred);
    if (mismatch) return mismatch;
  }
  return undefined;
}

function constrainGeneric({ type }: GenericPoly, target: Type, context: Context): boolean {
  if (target.kind !== "primitive") return isSubtype(type, target);
  if (context === "strict" || !(type instanceof InferenceVariable)) return false;
  const box = [...type.equal, ...type.lower, ...type.upper].find(unboxed);
  return box ? isCompatible(box, target, context) && isSubtype(type, box) : isSame(type, boxOf(target));
}

function constrainFunction(poly: FunctionPoly, target: Type, deferred: Deferred[]): Mismatch | undefined {
  if (target instanceof InferenceVariable) {
    deferred.push({ poly, target });
    return undefined;
  }
  const descriptor = descriptorOf(target);
  if (!descriptor || !poly.fits(descriptor)) return { poly, target };
  if (!poly.body) {
    deferred.push({ poly, target });
    return undefined;
  }
  // Under a wildcard, a lambda may ask for less than it is given.
  const isLoose = target.kind === "class" && target.arguments.some(({ kind }) => kind === "wildcard");
  const isRight = poly.body.parameterTypes.every((type, i) => {
    const given = upward(descriptor.parameters[i]!);
    return isLoose && isProper(given) ? isSubtype(given, type) : isSame(type, given);
  });
  return isRight ? constrainResults(poly.body, descriptor, deferred) : { poly, target };
}

function constrainResults(body: FunctionBody, { returnType }: Descriptor, deferred: Deferred[]): Mismatch | undefined {
  return returnType.kind === "void"
    ? undefined
    : firstMismatch(body.results, upward(returnType), "assignment", deferred);
}

/** Requires that the expression convert to the target, which gives bounds to the inference variables of both. */
export function constrain(poly: Poly, target: Type, context: Context, deferred: Deferred[]): Mismatch | undefined {
  if (poly.kind === "typed") {
    const { expression } = poly;
    const fits = isCompatible(expression.type, target, context);
    return fits || (context === "assignment" && narrowsTo(expression, target)) ? undefined : { poly, target };
  }
  spend();
  if (target.kind === "error") return undefined;
  if (poly.kind === "choice") return firstMismatch(poly.options, target, context, deferred);
  if (poly.kind === "function") return constrainFunction(poly, target, deferred);
  if (!constrainGeneric(poly, target, context)) return { poly, target };
  deferred.push(...poly.deferred);
  return undefined;
}

function isReady({ target }: Deferred): boolean {
  return (descriptorOf(target)?.parameters ?? [target]).every(isInformed);
}

/** Checks each waiting function's body, the ones whose parameters are known first. */
export function solve(deferred: Deferred[]): Mismatch | undefined {
  while (deferred.length > 0) {
    const { poly, target } = deferred.splice(Math.max(0, deferred.findIndex(isReady)), 1)[0]!;
    const descriptor = descriptorOf(target);
    let mismatch: Mismatch | undefined;
    if (descriptor) {
      poly.body = poly.check(descriptor.parameters.map(settle));
      mismatch = constrainResults(poly.body, descriptor, deferred);
    } else mismatch = constrainFunction(poly, instantiate(target), deferred);
    if (mismatch) return mismatch;
  }
  return undefined;
}

/** The IR of an expression that has been constrained by this target and solved. */
export function finish(poly: Poly, target: Type): Expression {
  if (poly.kind === "typed") return coerce(poly.expression, settle(target));
  if (target.kind === "error") return errorAt(poly.at);
  if (poly.kind === "generic") return coerce(poly.build(), settle(target));
  if (poly.kind === "choice") {
    const values = poly.options.map((option) => finish(option, target));
    return poly.build(values, settle(target));
  }
  const descriptor = descriptorOf(settle(descriptorOf(target)?.type ?? target));
  return descriptor && poly.body ? poly.body.build(descriptor) : errorAt(poly.at);
}

export function describe(poly: Poly): string {
  if (poly.kind === "function") return `a ${poly.description}`;
  if (poly.kind === "choice") return [...new Set(poly.options.map(describe))].join(" or ");
  return show(poly.kind === "typed" ? poly.expression.type : settle(poly.type));
}

function explain({ poly, target }: Mismatch): string {
  const wanted = show(instantiate(target));
  if (poly.kind === "function") {
    const descriptor = descriptorOf(settle(target));
    if (!descriptor) return `A ${poly.description} needs a functional interface as its type, and ${wanted} is not one.`;
    const shape = `takes (${descriptor.parameters.map(show).join(", ")}) and returns ${show(descriptor.returnType)}`;
    return `This ${poly.description} does not fit ${wanted}, which ${shape}.`;
  }
  const type = poly.kind === "typed" ? poly.expression.type : ERROR;
  if (type.kind === "void") return `This call returns nothing, but a value of type ${wanted} is needed.`;
  if (type.kind === "primitive" && target.kind === "primitive" && promote(type, target)) {
    return `Converting ${show(type)} to ${wanted} may lose information, so it needs a cast: (${wanted}).`;
  }
  const isMistypedTest = target === BOOLEAN && poly.kind === "typed" && poly.expression.kind === "assign";
  return `Cannot convert ${describe(poly)} to ${wanted}.${isMistypedTest ? " To compare, write '=='." : ""}`;
}

export function reportMismatch(scope: Scope, mismatch: Mismatch): Expression {
  return fail(scope, "prob.found.req", mismatch.poly.at, explain(mismatch));
}

/** The expression where a value of the target type is needed. */
export function complete(scope: Scope, poly: Poly, target: Type): Expression {
  const deferred: Deferred[] = [];
  const { trail } = scope.checker;
  const length = trail.length;
  const misfit = constrain(poly, target, "assignment", deferred);
  // The message should name the type that the expression has by itself.
  if (misfit) rollBack(trail, length);
  const mismatch = misfit ?? solve(deferred);
  return mismatch ? reportMismatch(scope, mismatch) : finish(poly, target);
}

/** The expression where nothing says what its type should be. */
export function standalone(scope: Scope, poly: Poly): Expression {
  if (poly.kind === "typed") return poly.expression;
  if (poly.kind === "choice") return poly.standalone();
  if (poly.kind === "generic") return complete(scope, poly, objectType());
  const key = poly.description === "lambda" ? "unexpected.lambda" : "unexpected.mref";
  return fail(scope, key, poly.at, `A ${poly.description} can stand only where a functional interface is expected.`);
}
