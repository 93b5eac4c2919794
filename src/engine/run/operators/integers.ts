import { INTEGERS, type IntegerName } from "../../ir/types.ts";
import type { Term, Terms } from "../../solver/terms.ts";
import type { BoolOperations, IntegerOperations } from "../runtime.ts";
import { type Int, peek, type Symbolic } from "../values.ts";
import type { Arithmetic } from "./arithmetic.ts";
import { type OperatorHost, selector, type TermOf, track, twin } from "./host.ts";

export function resize(terms: Terms, term: Term, width: number, signed: boolean): Term {
  if (width === term.width) return term;
  if (width < term.width) return terms.extract(term, width - 1, 0);
  return signed ? terms.signExtend(term, width) : terms.zeroExtend(term, width);
}

type TermMethod = "add" | "sub" | "mul" | "and" | "or" | "xor" | "shl" | "lshr" | "ashr";
type DivisionMethod = "sdiv" | "udiv" | "srem" | "urem";

export function integerOperations<T extends number | bigint>(
  host: OperatorHost,
  bool: BoolOperations,
  name: IntegerName,
  arithmetic: Arithmetic<T>,
): IntegerOperations<T | Symbolic<T>> {
  type N = T | Symbolic<T>;
  const { bits, signed, min, max } = INTEGERS[name];
  const [zero, allOnes, lowest] = [arithmetic.from(0), arithmetic.from(-1), arithmetic.from(min)];
  const termOf: TermOf<T> = (terms, value) =>
    typeof value === "object" ? value.term : terms.constant(bits, BigInt(value));
  const operator = (concrete: (a: T, b: T) => T, method: TermMethod | DivisionMethod) =>
    twin(host, termOf, concrete, (terms, a, b) => terms[method](a, b));

  const add = operator(arithmetic.add, "add");
  const subtract = operator(arithmetic.subtract, "sub");
  const multiply = operator(arithmetic.multiply, "mul");
  const xor = operator(arithmetic.xor, "xor");
  const equal = twin(
    host,
    termOf,
    (a, b) => a === b,
    (terms, a, b) => terms.eq(a, b),
  );
  const less = twin(
    host,
    termOf,
    (a, b) => a < b,
    (terms, a, b) => (signed ? terms.slt(a, b) : terms.ult(a, b)),
  );
  const lessOrEqual = twin(
    host,
    termOf,
    (a, b) => a <= b,
    (terms, a, b) => (signed ? terms.sle(a, b) : terms.ule(a, b)),
  );

  function division(concrete: (a: T, b: T) => T, method: DivisionMethod) {
    const divide = operator(concrete, method);
    // The one quotient that does not fit: Java wraps it, .NET throws.
    const canOverflow = signed && host.language === "CSharp";
    return (a: N, b: N): N => {
      if (host.check(equal(b, zero))) host.fault("divideByZero");
      if (canOverflow && host.check(bool.and(equal(a, lowest), equal(b, allOnes)))) host.fault("overflow");
      return divide(a, b);
    };
  }

  function shift(concrete: (a: T, b: T) => T, method: TermMethod) {
    const apply = operator(concrete, method);
    const countBits = bits === 64 ? 6 : 5;
    return (a: N, count: Int): N => {
      const masked = arithmetic.from(peek(count) & ((1 << countBits) - 1));
      const { terms } = host;
      if (typeof count === "number" || !terms) return apply(a, masked);
      return apply(a, track(masked, terms.zeroExtend(terms.extract(count.term, countBits - 1, 0), bits)));
    };
  }

  function checked(wrapping: (a: N, b: N) => N, exact: (a: bigint, b: bigint) => bigint, method: TermMethod) {
    const width = method === "mul" ? bits * 2 : bits + 1;
    const fits = twin(
      host,
      termOf,
      (a, b) => {
        const result = exact(BigInt(a), BigInt(b));
        return result >= min && result <= max;
      },
      (terms, a, b) => {
        const wide = terms[method](resize(terms, a, width, signed), resize(terms, b, width, signed));
        return terms.eq(wide, resize(terms, terms[method](a, b), width, signed));
      },
    );
    return (a: N, b: N): N => (host.check(fits(a, b)) ? wrapping(a, b) : host.fault("overflow"));
  }

  return {
    add,
    subtract,
    multiply,
    divide: division(arithmetic.divide, signed ? "sdiv" : "udiv"),
    remainder: division(arithmetic.remainder, signed ? "srem" : "urem"),
    negate: (a) => subtract(zero, a),
    equal,
    less,
    lessOrEqual,
    select: selector(host, termOf),
    and: operator(arithmetic.and, "and"),
    or: operator(arithmetic.or, "or"),
    xor,
    complement: (a) => xor(a, allOnes),
    shiftLeft: shift(arithmetic.shiftLeft, "shl"),
    shiftRight: shift(arithmetic.shiftRight, signed ? "ashr" : "lshr"),
    shiftRightUnsigned: shift(arithmetic.shiftRightUnsigned, "lshr"),
    checkedAdd: checked(add, (a, b) => a + b, "add"),
    checkedSubtract: checked(subtract, (a, b) => a - b, "sub"),
    checkedMultiply: checked(multiply, (a, b) => a * b, "mul"),
    between: (a, low, high) => bool.and(lessOrEqual(low, a), lessOrEqual(a, high)),
  };
}
