import { bind, type Substitution, substitute } from "../../../ir/generics.ts";
import { arrayOf, type Type, type TypeParameter } from "../../../ir/types.ts";
import { erase, mentions } from "./basics.ts";
import { upward } from "./capture.ts";
import { commonSubtype, commonSupertype } from "./common-type.ts";
import { InferenceVariable, isSame, isSubtype, type Trail } from "./subtyping.ts";

const isVariable = (type: Type): type is InferenceVariable => type instanceof InferenceVariable;
const isOpen = (type: Type): boolean => isVariable(type) && !type.solution;

/** Whether nothing in the type remains to be inferred. */
export const isProper = (type: Type): boolean => !mentions(type, isOpen);

/** Adds to `outer` a fresh variable for each type parameter, with the declared bounds. */
export function freshVariables(parameters: TypeParameter[], outer: Substitution, trail: Trail): Substitution {
  const variables = parameters.map((parameter) => new InferenceVariable(parameter.name, trail));
  const substitution = bind(parameters, variables, outer);
  for (const [i, parameter] of parameters.entries()) {
    for (const bound of parameter.bounds) isSubtype(variables[i]!, substitute(bound, substitution));
  }
  return substitution;
}

/** Whether each open variable in the type has a bound that says what it is, rather than only what it may be. */
export function isInformed(type: Type): boolean {
  const saysSomething = (bound: Type) => !isOpen(bound) && isInformedBy(bound);
  const isInformedBy = (bound: Type): boolean => !mentions(bound, (part) => isOpen(part) && !hasValue(part));
  const hasValue = (part: Type) => isVariable(part) && [...part.equal, ...part.lower].some((bound) => !isOpen(bound));
  return !mentions(
    type,
    (part) => isOpen(part) && isVariable(part) && ![...part.equal, ...part.lower].some(saysSomething),
  );
}

/** The type with each variable replaced by its solution. Open variables are solved from the bounds they have now. */
export function instantiate(type: Type, solving: InferenceVariable[] = []): Type {
  if (!mentions(type, isVariable)) return type;
  const within = (part: Type) => instantiate(part, solving);
  if (type.kind === "class") return { ...type, arguments: type.arguments.map(within) };
  if (type.kind === "array") return arrayOf(within(type.element));
  if (type.kind === "wildcard") {
    return type.upper
      ? { kind: "wildcard", upper: within(type.upper) }
      : { kind: "wildcard", lower: within(type.lower!) };
  }
  if (!isVariable(type) || solving.includes(type)) return type;
  if (!type.solution) {
    const solution = solve(type, [...solving, type]);
    if (!type.solution) isSame(type, solution);
    type.solution ??= solution;
  }
  return type.solution;
}

/** The type as an expression may carry it: nothing inferred or captured is left. */
export function settle(type: Type): Type {
  const solvedType = instantiate(type);
  const projected = upward(solvedType);
  return projected === solvedType ? projected : settle(projected);
}

function solve(variable: InferenceVariable, solving: InferenceVariable[]): Type {
  // A bound that is itself a variable has already passed on all that it knows.
  const known = (bounds: Type[]) => bounds.filter((bound) => !isOpen(bound));
  const proper = (bounds: Type[]) =>
    known(bounds)
      .map((bound) => instantiate(bound, solving))
      .filter(isProper);

  const [exact] = proper(variable.equal);
  if (exact) return exact;
  const lower = proper(variable.lower);
  if (lower.length > 0) return commonSupertype(lower);
  for (const above of variable.upper) if (isOpen(above) && isInformed(above)) instantiate(above, solving);
  const upper = known(variable.upper).map((bound) => {
    const isRecursive = mentions(bound, (part) => isOpen(part) && solving.some((other) => isLinked(part, other)));
    const instance = isRecursive ? bound : instantiate(bound, solving);
    return isProper(instance) ? instance : erase(instance);
  });
  return commonSubtype(upper);
}

function isLinked(type: Type, variable: InferenceVariable): boolean {
  return type === variable || [variable.equal, variable.lower, variable.upper].some((bounds) => bounds.includes(type));
}
