import { combine, inverse, type Linear, linear, product, sum, ZERO } from "./polynomial.ts";
import { allOnes, bitLength, signedRange, unsignedRange } from "./range.ts";
import { isConstant, TermTable } from "./table.ts";
import type { Term } from "./term.ts";

export type { Term } from "./term.ts";

const isNonNegative = (term: Term) => signedRange(term.range, term.width).min >= 0n;
const isExtension = (term: Term) => term.op === "zext" || term.op === "sext";
const isPowerOfTwo = (term: Term) => isConstant(term) && term.value > 0n && (term.value & (term.value - 1n)) === 0n;
const isChoiceOfConstants = (term: Term) => term.op === "ite" && isConstant(term.args[1]!) && isConstant(term.args[2]!);
const areOpposite = (a: Term, b: Term) => (a.op === "not" && a.args[0] === b) || (b.op === "not" && b.args[0] === a);
const areExtendedAlike = (a: Term, b: Term) => isExtension(a) && a.op === b.op && a.args[0]!.width === b.args[0]!.width;

/** Commutative operands in one order, with any constant second. */
function ordered(a: Term, b: Term): [Term, Term] {
  return isConstant(a) || (!isConstant(b) && b.id < a.id) ? [b, a] : [a, b];
}

/**
 * Makes terms with SMT-LIB's meaning, rewritten toward a normal form so that two ways of writing one
 * computation often give the same term. No rule looks more than a few levels down. Use one per exploration.
 */
export class Terms extends TermTable {
  add(a: Term, b: Term): Term {
    return a.width === 1 ? this.xor(a, b) : sum(this, a.width, combine(a.width, linear(a), 1n, linear(b)));
  }

  sub(a: Term, b: Term): Term {
    return a.width === 1 ? this.xor(a, b) : sum(this, a.width, combine(a.width, linear(a), -1n, linear(b)));
  }

  neg(a: Term): Term {
    return this.sub(this.constant(a.width, 0n), a);
  }

  mul(a: Term, b: Term): Term {
    return a.width === 1 ? this.and(a, b) : product(this, a, b);
  }

  udiv(a: Term, b: Term): Term {
    if (isPowerOfTwo(b)) return this.lshr(a, this.constant(a.width, BigInt(bitLength(b.value) - 1)));
    return this.node("udiv", a.width, [a, b]);
  }

  urem(a: Term, b: Term): Term {
    if (isPowerOfTwo(b)) return this.and(a, this.constant(a.width, b.value - 1n));
    if (unsignedRange(a.range, a.width).max < unsignedRange(b.range, b.width).min) return a;
    return this.node("urem", a.width, [a, b]);
  }

  sdiv(a: Term, b: Term): Term {
    if (isConstant(b) && b.value === 1n) return a;
    if (isNonNegative(a) && isNonNegative(b)) return this.udiv(a, b);
    if (isConstant(b) && isNonNegative(b) && b.value > 0n && a.op === "sdiv") {
      const [dividend, divisor] = a.args as [Term, Term];
      const both = divisor.value * b.value;
      if (isConstant(divisor) && both > 0n && both <= allOnes(a.width - 1)) {
        return this.node("sdiv", a.width, [dividend, this.constant(a.width, both)]);
      }
    }
    return this.node("sdiv", a.width, [a, b]);
  }

  srem(a: Term, b: Term): Term {
    if (isNonNegative(a) && isNonNegative(b)) return this.urem(a, b);
    return a.op === "srem" && a.args[1] === b ? a : this.node("srem", a.width, [a, b]);
  }

  not(a: Term): Term {
    return a.op === "not" ? a.args[0]! : this.node("not", a.width, [a]);
  }

  and(first: Term, second: Term): Term {
    const [a, b] = ordered(first, second);
    if (a === b) return a;
    if (areOpposite(a, b)) return this.constant(a.width, 0n);
    if (isConstant(b) && (b.value & (b.value + 1n)) === 0n) {
      return b.value === 0n ? b : this.zeroExtend(this.extract(a, bitLength(b.value) - 1, 0), a.width);
    }
    return this.node("and", a.width, [a, b]);
  }

  or(first: Term, second: Term): Term {
    const [a, b] = ordered(first, second);
    if (a.width === 1) return this.not(this.and(this.not(a), this.not(b)));
    if (a === b || (isConstant(b) && b.value === 0n)) return a;
    return areOpposite(a, b) ? this.constant(a.width, -1n) : this.node("or", a.width, [a, b]);
  }

  xor(first: Term, second: Term): Term {
    const [a, b] = ordered(first, second);
    if (a === b) return this.constant(a.width, 0n);
    if (isConstant(b) && b.value === 0n) return a;
    if (isConstant(b) && b.value === allOnes(a.width)) return this.not(a);
    if (a.op === "not") return this.not(this.xor(a.args[0]!, b));
    if (b.op === "not") return this.not(this.xor(a, b.args[0]!));
    if (b.op === "xor" && b.args.includes(a)) return b.args[b.args[0] === a ? 1 : 0]!;
    if (a.op === "xor" && a.args.includes(b)) return a.args[a.args[0] === b ? 1 : 0]!;
    return this.node("xor", a.width, [a, b]);
  }

  shl(a: Term, b: Term): Term {
    if (!isConstant(b)) return this.node("shl", a.width, [a, b]);
    return this.mul(a, this.constant(a.width, b.value >= a.width ? 0n : 1n << b.value));
  }

  lshr(a: Term, b: Term): Term {
    if (!isConstant(b)) return this.node("lshr", a.width, [a, b]);
    if (b.value >= a.width) return this.constant(a.width, 0n);
    return this.zeroExtend(this.extract(a, a.width - 1, Number(b.value)), a.width);
  }

  ashr(a: Term, b: Term): Term {
    if (isNonNegative(a)) return this.lshr(a, b);
    if (!isConstant(b)) return this.node("ashr", a.width, [a, b]);
    return this.signExtend(this.extract(a, a.width - 1, Math.min(Number(b.value), a.width - 1)), a.width);
  }

  eq(first: Term, second: Term): Term {
    const [a, b] = ordered(first, second);
    if (a === b) return this.bool(true);
    if (a.width === 1) return this.not(this.xor(a, b));
    if (a.op === "sum" || b.op === "sum")
      return this.#isZero(a.width, this.#cancelRemainders(a.width, combine(a.width, linear(a), -1n, linear(b))));
    return this.#equalOperands(a, b);
  }

  /** Uses `a % b == a - a / b * b`, which is far beyond the SAT solver, wherever it shortens a sum. */
  #cancelRemainders(width: number, form: Linear): Linear {
    if (form.args.length < 3) return form;
    return form.args.reduce((shortest, remainder, i) => {
      if (remainder.op !== "srem" && remainder.op !== "urem") return shortest;
      const [a, b] = remainder.args as [Term, Term];
      const quotient = remainder.op === "srem" ? this.sdiv(a, b) : this.udiv(a, b);
      const zero = this.sub(this.sub(a, this.mul(quotient, b)), remainder);
      const rewritten = combine(width, shortest, form.factors[i]!, linear(zero));
      return rewritten.args.length < shortest.args.length ? rewritten : shortest;
    }, form);
  }

  /** States an equation with its constant on the right and its first factor positive. */
  #isZero(width: number, difference: Linear): Term {
    const [leading] = difference.factors;
    if (leading === undefined) return this.bool(difference.value === 0n);
    const isSolvable = difference.args.length === 1 && (leading & 1n) === 1n;
    const scale = isSolvable ? inverse(width, leading) : leading < 0n ? -1n : 1n;
    const { value, args, factors } = combine(width, ZERO, scale, difference);
    if (args.length === 2 && value === 0n && factors[0] === 1n && factors[1] === -1n) {
      return this.#equalOperands(args[0]!, args[1]!);
    }
    return this.#equalOperands(sum(this, width, { value: 0n, args, factors }), this.constant(width, -value));
  }

  #equalOperands(a: Term, b: Term): Term {
    if (areExtendedAlike(a, b)) return this.eq(a.args[0]!, b.args[0]!);
    if (!isConstant(b)) return this.node("eq", 1, [a, b]);
    const [inner, other] = a.args as [Term, Term];
    if (isExtension(a)) {
      const narrowed = this.constant(inner.width, b.value);
      return this.node(a.op, a.width, [narrowed]) === b ? this.eq(inner, narrowed) : this.bool(false);
    }
    if (isChoiceOfConstants(a)) return this.#chooseBetween(a, (choice) => this.bool(choice === b));
    if (a.op === "srem" && b.value === 0n && isPowerOfTwo(other)) return this.eq(this.urem(inner, other), b);
    return this.node("eq", 1, [a, b]);
  }

  #chooseBetween({ args }: Term, transform: (choice: Term) => Term): Term {
    return this.ite(args[0]!, transform(args[1]!), transform(args[2]!));
  }

  ult(a: Term, b: Term): Term {
    return this.#less("ult", a, b);
  }

  ule(a: Term, b: Term): Term {
    return this.not(this.ult(b, a));
  }

  slt(a: Term, b: Term): Term {
    return this.#less(isNonNegative(a) && isNonNegative(b) ? "ult" : "slt", a, b);
  }

  sle(a: Term, b: Term): Term {
    return this.not(this.slt(b, a));
  }

  /** A comparison with a constant is always stated as `x < c` or its negation. */
  #less(op: "ult" | "slt", a: Term, b: Term): Term {
    if (a === b) return this.bool(false);
    if (isConstant(a) && !isConstant(b)) {
      const isGreatest = a.value === allOnes(op === "ult" ? a.width : a.width - 1);
      return isGreatest ? this.bool(false) : this.not(this.#less(op, b, this.constant(a.width, a.value + 1n)));
    }
    if (isChoiceOfConstants(a) && isConstant(b)) return this.#chooseBetween(a, (choice) => this.#less(op, choice, b));
    if (a.op === (op === "ult" ? "zext" : "sext")) {
      const inner = a.args[0]!;
      if (areExtendedAlike(a, b)) return this.#less(op, inner, b.args[0]!);
      const narrowed = isConstant(b) && this.constant(inner.width, b.value);
      if (narrowed && this.node(a.op, a.width, [narrowed]) === b) return this.#less(op, inner, narrowed);
    }
    return this.node(op, 1, [a, b]);
  }

  ite(condition: Term, whenTrue: Term, whenFalse: Term): Term {
    if (isConstant(condition)) return condition.value === 1n ? whenTrue : whenFalse;
    if (condition.op === "not") return this.ite(condition.args[0]!, whenFalse, whenTrue);
    const a = whenTrue.op === "ite" && whenTrue.args[0] === condition ? whenTrue.args[1]! : whenTrue;
    const b = whenFalse.op === "ite" && whenFalse.args[0] === condition ? whenFalse.args[2]! : whenFalse;
    if (a === b) return a;
    if (a.width === 1 && (isConstant(a) || isConstant(b))) {
      if (isConstant(a)) return a.value === 1n ? this.or(condition, b) : this.and(this.not(condition), b);
      return b.value === 1n ? this.or(this.not(condition), a) : this.and(condition, a);
    }
    return this.node("ite", a.width, [condition, a, b]);
  }

  extract(term: Term, high: number, low: number): Term {
    const width = high - low + 1;
    if (width === term.width) return term;
    const inner = term.args[0]!;
    if (term.op === "extract") return this.extract(inner, high + Number(term.value), low + Number(term.value));
    if (isExtension(term) && high < inner.width) return this.extract(inner, high, low);
    if (isExtension(term) && low < inner.width) {
      const kept = this.extract(inner, inner.width - 1, low);
      return term.op === "zext" ? this.zeroExtend(kept, width) : this.signExtend(kept, width);
    }
    // Narrowing undoes the widening that both languages apply to chars and bytes before arithmetic.
    if (low === 0 && width > 1 && (term.op === "sum" || term.op === "mul") && term.args.every(isExtension)) {
      const parts = term.args.map((arg) => this.extract(arg, high, 0));
      if (term.op === "mul") return parts.reduce((a, b) => this.mul(a, b));
      const addPart = (total: Linear, part: Term, i: number) => combine(width, total, term.factors[i]!, linear(part));
      return sum(this, width, parts.reduce(addPart, linear(this.constant(width, term.value))));
    }
    return this.node("extract", width, [term], BigInt(low));
  }

  concat(high: Term, low: Term): Term {
    const width = high.width + low.width;
    return isConstant(high) && high.value === 0n
      ? this.zeroExtend(low, width)
      : this.node("concat", width, [high, low]);
  }

  zeroExtend(term: Term, width: number): Term {
    if (width === term.width) return term;
    if (term.op === "extract" && term.value === 0n && term.args[0]!.width === width) {
      const whole = term.args[0]!;
      if (unsignedRange(whole.range, width).max <= allOnes(term.width)) return whole;
    }
    return this.node("zext", width, [term.op === "zext" ? term.args[0]! : term]);
  }

  signExtend(term: Term, width: number): Term {
    if (width === term.width) return term;
    if (isNonNegative(term)) return this.zeroExtend(term, width);
    return this.node("sext", width, [term.op === "sext" ? term.args[0]! : term]);
  }
}
