import type { Position } from "../../../ir/definitions.ts";
import { bind, type Substitution, sameType, substitute, substitutionOf } from "../../../ir/generics.ts";
import { INTEGERS, isIntegerName, type Type } from "../../../ir/types.ts";
import { fail } from "../../../syntax/faults.ts";
import type { Context } from "../context.ts";
import { collectionElementOf } from "../expressions/collections.ts";
import { type Actual, type Candidate, type Operand, show, typeOf } from "../operands.ts";
import { fits, isStandard, typeFits } from "../types/convertibility.ts";
import { signatureOf, stripNullable } from "../types/kinds.ts";
import { inferTypeArguments } from "./inference.ts";

export interface Call {
  actuals: Actual[];
  /** If they are written. */
  typeArguments: Type[];
  /** The first argument stands before the dot. */
  isExtension?: boolean;
  at: Position;
}

export interface Match extends Candidate {
  typeArguments: Type[];
  substitution: Substitution;
  /** For each argument, its parameter's index, and the type that it must have, before and after substitution. */
  slots: number[];
  declaredTypes: Type[];
  types: Type[];
  /** A `params` array is made of the last arguments. */
  isExpanded: boolean;
}

/** Why a candidate does not apply. The later kinds came closer. */
export type Miss = { candidate: Candidate } & (
  | { kind: "count" | "typeArguments" | "inference" }
  | { kind: "argument"; index: number; type: Type; passing?: string }
);

function slotsOf({ method: { parameters } }: Candidate, actuals: Actual[], isExpanded: boolean): number[] | undefined {
  const last = parameters.length - 1;
  const slots = actuals.map(({ name }, i) => {
    if (name !== undefined) return parameters.findIndex((parameter) => parameter.name === name);
    return isExpanded ? Math.min(i, last) : i;
  });
  if (slots.some((slot) => slot < 0 || slot > last)) return undefined;
  const isSatisfied = parameters.every((parameter, i) => {
    if (isExpanded && i === last) return true;
    return slots.includes(i) ? slots.indexOf(i) === slots.lastIndexOf(i) : parameter.defaultValue !== undefined;
  });
  return isSatisfied ? slots : undefined;
}

function matchForm(ctx: Context, candidate: Candidate, call: Call, isExpanded: boolean): Match | Miss {
  const { method, owner } = candidate;
  const { actuals } = call;
  const slots = slotsOf(candidate, actuals, isExpanded);
  if (!slots) return { kind: "count", candidate };
  ctx.unit.spend(call.at);
  const declaredTypes = slots.map((slot) => {
    const { type, isVariadic } = method.parameters[slot]!;
    return isExpanded && isVariadic ? collectionElementOf(ctx, type)! : type;
  });

  let typeArguments: Type[] | undefined = call.typeArguments;
  if (typeArguments.length === 0 && method.typeParameters.length > 0) {
    // Copies, because a method that calls itself has its own type parameters among the known types.
    const unknowns = method.typeParameters.map((parameter) => ({ ...parameter }));
    const inTermsOfUnknowns = bind(method.typeParameters, unknowns, substitutionOf(owner));
    const open = declaredTypes.map((type) => substitute(type, inTermsOfUnknowns));
    typeArguments = inferTypeArguments(ctx, unknowns, actuals, open);
    if (!typeArguments) return { kind: "inference", candidate };
  }
  if (typeArguments.length !== method.typeParameters.length) return { kind: "typeArguments", candidate };
  const substitution = bind(method.typeParameters, typeArguments, substitutionOf(owner));
  const types = declaredTypes.map((type) => substitute(type, substitution));

  const passingOf = (i: number) => method.parameters[slots[i]!]!.passing;
  const index = actuals.findIndex(({ value, passing }, i) => {
    const [type, wanted] = [types[i]!, passingOf(i)];
    if (call.isExtension && i === 0) return !canReceive(ctx, typeOf(value)!, type);
    if (passing !== wanted && (passing || wanted !== "in")) return true;
    return passing && value.kind !== "untyped" ? !sameType(value.type, type) : !fits(ctx, value, type);
  });
  if (index >= 0) return { kind: "argument", candidate, index, type: types[index]!, passing: passingOf(index) };
  return { ...candidate, typeArguments, substitution, slots, declaredTypes, types, isExpanded };
}

/** The value before the dot may be boxed or seen as a base type, but not otherwise converted. */
function canReceive(ctx: Context, from: Type, to: Type): boolean {
  return sameType(from, to) || (to.kind !== "primitive" && to.kind !== "nullable" && isStandard(ctx, from, to));
}

function match(ctx: Context, candidate: Candidate, call: Call): Match | Miss {
  const normal = matchForm(ctx, candidate, call, false);
  const canExpand = "kind" in normal && candidate.method.parameters.at(-1)?.isVariadic;
  return canExpand ? matchForm(ctx, candidate, call, true) : normal;
}

const prefer = (first: boolean, second: boolean) => Number(first) - Number(second);

function isSigned(type: Type): boolean | undefined {
  const inner = stripNullable(type);
  return inner.kind === "primitive" && isIntegerName(inner.name) ? INTEGERS[inner.name].signed : undefined;
}

/** Each comparison is above 0 if the first is better, and below if the second is. */
function compareTargets(ctx: Context, source: Type | undefined, a: Type, b: Type): number {
  return (
    (source && prefer(sameType(source, a), sameType(source, b))) ||
    prefer(typeFits(ctx, a, b), typeFits(ctx, b, a)) ||
    prefer(isSigned(a) === true && isSigned(b) === false, isSigned(b) === true && isSigned(a) === false)
  );
}

function compareConversions(ctx: Context, value: Operand, a: Type, b: Type): number {
  if (sameType(a, b)) return 0;
  if (value.kind === "untyped" && value.items) {
    const [first, second] = [collectionElementOf(ctx, a), collectionElementOf(ctx, b)];
    const source = value.items[0] && typeOf(value.items[0]);
    if (first && second && !sameType(first, second)) return compareTargets(ctx, source, first, second);
  }
  const callable = value.kind === "untyped" ? value.callable : undefined;
  const [first, second] = callable ? [signatureOf(a), signatureOf(b)] : [];
  if (!callable || !first || !second) return compareTargets(ctx, typeOf(value), a, b);
  const result = callable.resultFor(first.parameters.map((parameter) => parameter.type));
  const byVoid = prefer(second.returnType.kind === "void", first.returnType.kind === "void");
  return byVoid || compareTargets(ctx, result, first.returnType, second.returnType);
}

function dominant(comparisons: number[]): number {
  return prefer(
    comparisons.some((each) => each > 0),
    comparisons.some((each) => each < 0),
  );
}

function compareSpecificity(a: Type, b: Type): number {
  if (a.kind === "array" && b.kind === "array") return compareSpecificity(a.element, b.element);
  if (a.kind === "class" && b.kind === "class" && a.definition === b.definition) {
    return dominant(a.arguments.map((argument, i) => compareSpecificity(argument, b.arguments[i]!)));
  }
  return prefer(b.kind === "parameter", a.kind === "parameter");
}

function compare(ctx: Context, a: Match, b: Match, actuals: Actual[]): number {
  const byArgument = actuals.map(({ value }, i) => compareConversions(ctx, value, a.types[i]!, b.types[i]!));
  if (byArgument.some((each) => each !== 0)) return dominant(byArgument);
  const omits = ({ method, isExpanded }: Match) => method.parameters.length - Number(isExpanded) > actuals.length;
  const areAlike = a.types.every((type, i) => sameType(type, b.types[i]!));
  return (
    (areAlike && prefer(a.typeArguments.length === 0, b.typeArguments.length === 0)) ||
    prefer(b.isExpanded, a.isExpanded) ||
    (a.isExpanded ? a.method.parameters.length - b.method.parameters.length : 0) ||
    prefer(omits(b), omits(a)) ||
    (areAlike ? dominant(a.declaredTypes.map((type, i) => compareSpecificity(type, b.declaredTypes[i]!))) : 0)
  );
}

/** The best overload, or why each fails. Reports an ambiguous call. */
export function chooseOverload(ctx: Context, candidates: Candidate[], call: Call): Match | Miss[] {
  const results = candidates.map((candidate) => match(ctx, candidate, call));
  const matches = results.filter((result): result is Match => !("kind" in result));
  if (matches.length === 0) return results as Miss[];
  const depth = Math.min(...matches.map((each) => each.depth));
  const nearest = matches.filter((each) => each.depth === depth);
  const best = nearest.reduce((leader, each) => (compare(ctx, each, leader, call.actuals) > 0 ? each : leader));
  const rival = nearest.find((each) => each !== best && compare(ctx, best, each, call.actuals) <= 0);
  if (!rival) return best;
  const [first, second] = [best, rival].map(({ types }) => types.map(show).join(", "));
  const name = best.method.name === ".ctor" ? best.owner.definition.name : best.method.name;
  return fail("CS0121", `'${name}' could take (${first}) or (${second}) here. Cast an argument to choose.`, call.at);
}
