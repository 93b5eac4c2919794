import type { BoolOperations } from "../runtime.ts";
import { boolTerm, type OperatorHost, selector, track, twin } from "./host.ts";

export function boolOperations(host: OperatorHost): BoolOperations {
  return {
    and: twin(
      host,
      boolTerm,
      (a, b) => a && b,
      (terms, a, b) => terms.and(a, b),
    ),
    or: twin(
      host,
      boolTerm,
      (a, b) => a || b,
      (terms, a, b) => terms.or(a, b),
    ),
    xor: twin(
      host,
      boolTerm,
      (a, b) => a !== b,
      (terms, a, b) => terms.xor(a, b),
    ),
    equal: twin(
      host,
      boolTerm,
      (a, b) => a === b,
      (terms, a, b) => terms.eq(a, b),
    ),
    not(a) {
      if (typeof a === "boolean") return !a;
      return host.terms ? track(!a.concrete, host.terms.not(a.term)) : !a.concrete;
    },
    select: selector(host, boolTerm),
  };
}
