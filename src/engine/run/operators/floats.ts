import type { FloatName } from "../../ir/types.ts";
import type { Term, Terms } from "../../solver/terms.ts";
import type { NumberOperations } from "../runtime.ts";
import type { Float } from "../values.ts";
import { type OperatorHost, selector, type TermOf, track, twin } from "./host.ts";

const scratch = new DataView(new ArrayBuffer(8));

export function bitsOfFloat(name: FloatName, value: number): bigint {
  if (name === "f32") {
    scratch.setFloat32(0, value);
    return BigInt(scratch.getUint32(0));
  }
  scratch.setFloat64(0, value);
  return scratch.getBigUint64(0);
}

/** Comparisons work on the bit pattern. Arithmetic pins its operands: the solver has no floating point. */
export function floatOperations(host: OperatorHost, name: FloatName): NumberOperations<Float> {
  const bits = name === "f32" ? 32 : 64;
  const round = name === "f32" ? Math.fround : (value: number) => value;
  const signBit = 1n << BigInt(bits - 1);
  const infinity = bitsOfFloat(name, Number.POSITIVE_INFINITY);
  const termOf: TermOf<number> = (terms, value) =>
    typeof value === "object" ? value.term : terms.constant(bits, bitsOfFloat(name, value));

  const magnitude = (terms: Terms, term: Term): Term => terms.and(term, terms.constant(bits, signBit - 1n));
  const isNumber = (terms: Terms, term: Term): Term =>
    terms.ule(magnitude(terms, term), terms.constant(bits, infinity));
  /** A signed integer that orders as the float does, with both zeros equal. */
  const rank = (terms: Terms, term: Term): Term =>
    terms.ite(terms.extract(term, bits - 1, bits - 1), terms.neg(magnitude(terms, term)), magnitude(terms, term));
  const comparison = (concrete: (a: number, b: number) => boolean, method: "eq" | "slt" | "sle") =>
    twin(host, termOf, concrete, (terms, a, b) =>
      terms.and(terms.and(isNumber(terms, a), isNumber(terms, b)), terms[method](rank(terms, a), rank(terms, b))),
    );

  return {
    add: (a, b) => round(host.pin(a) + host.pin(b)),
    subtract: (a, b) => round(host.pin(a) - host.pin(b)),
    multiply: (a, b) => round(host.pin(a) * host.pin(b)),
    divide: (a, b) => round(host.pin(a) / host.pin(b)),
    remainder: (a, b) => round(host.pin(a) % host.pin(b)),
    negate(a) {
      if (typeof a === "number") return -a;
      const { terms } = host;
      return terms ? track(-a.concrete, terms.xor(a.term, terms.constant(bits, signBit)), true) : -a.concrete;
    },
    equal: comparison((a, b) => a === b, "eq"),
    less: comparison((a, b) => a < b, "slt"),
    lessOrEqual: comparison((a, b) => a <= b, "sle"),
    select: selector(host, termOf, true),
  };
}
