import type { Term, Terms } from "../../solver/terms.ts";
import type { Language } from "../../verdict.ts";
import type { Fault } from "../runtime.ts";
import { type Bool, type Concrete, Symbolic } from "../values.ts";

/** What operators need from whoever uses them: the machine, or the folder of constants. */
export interface OperatorHost {
  readonly language: Language;
  readonly terms: Terms | undefined;
  /** Branches on a condition that guards a fault. */
  check(condition: Bool): boolean;
  pin<T extends Concrete>(value: T | Symbolic<T>): T;
  fault(fault: Fault): never;
}

/** A term that has simplified to a constant no longer depends on the inputs. */
export function track<T extends Concrete>(concrete: T, term: Term, isFloat = false): T | Symbolic<T> {
  return term.op === "const" ? concrete : new Symbolic(concrete, term, isFloat);
}

export type TermOf<T extends Concrete> = (terms: Terms, value: T | Symbolic<T>) => Term;

export const boolTerm: TermOf<boolean> = (terms, value) => (typeof value === "object" ? value.term : terms.bool(value));

/** Joins an operator's concrete form and its symbolic twin into one function. */
export function twin<T extends Concrete, R extends Concrete>(
  host: OperatorHost,
  termOf: TermOf<T>,
  concrete: (a: T, b: T) => R,
  symbolic: (terms: Terms, a: Term, b: Term) => Term,
): (a: T | Symbolic<T>, b: T | Symbolic<T>) => R | Symbolic<R> {
  return (a, b) => {
    if (typeof a !== "object" && typeof b !== "object") return concrete(a, b);
    const result = concrete(typeof a === "object" ? a.concrete : a, typeof b === "object" ? b.concrete : b);
    const { terms } = host;
    return terms ? track(result, symbolic(terms, termOf(terms, a), termOf(terms, b))) : result;
  };
}

export function selector<T extends Concrete>(host: OperatorHost, termOf: TermOf<T>, isFloat = false) {
  return (condition: Bool, a: T | Symbolic<T>, b: T | Symbolic<T>): T | Symbolic<T> => {
    if (typeof condition === "boolean") return condition ? a : b;
    const chosen = condition.concrete ? a : b;
    const { terms } = host;
    if (!terms) return chosen;
    const concrete = typeof chosen === "object" ? chosen.concrete : chosen;
    return track(concrete, terms.ite(condition.term, termOf(terms, a), termOf(terms, b)), isFloat);
  };
}
