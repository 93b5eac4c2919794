import { Arithmetic, type Bits, constantBits, type Division, invert, resize, signOf } from "./arithmetic.ts";
import { FALSE } from "./circuit.ts";
import { bitLength, greatest, magnitude, signedRange, unsignedRange } from "./range.ts";
import type { Range, Term } from "./term.ts";

/** The low bits that tell a range's values apart. Those above are zeros, or copies of the sign. */
function layout(range: Range, width: number): { length: number; isSigned: boolean } {
  const signed = signedRange(range, width);
  if (signed.min >= 0n) return { length: bitLength(signed.max), isSigned: false };
  return { length: bitLength(greatest(~signed.min, signed.max)) + 1, isSigned: true };
}

/** Turns terms into gates, building only the bits that their ranges leave open. */
export class Blaster {
  readonly circuit = new Arithmetic();
  readonly #ranges: ReadonlyMap<Term, Range>;
  readonly #bits = new Map<Term, Bits>();
  readonly #divisions = new Map<string, Division>();

  /** Variables are held to their ranges here; every other range must follow from theirs. */
  constructor(ranges: ReadonlyMap<Term, Range>) {
    this.#ranges = ranges;
  }

  bits(term: Term): Bits {
    return this.#bits.get(term)!;
  }

  /** Its arguments must have been added, unless its range is a single value. */
  add(term: Term): void {
    const range = this.#ranges.get(term)!;
    if (range.min === range.max) {
      this.#bits.set(term, constantBits(term.width, range.min));
      return;
    }
    const { length, isSigned } = layout(range, term.width);
    const low = this.#lowBits(term, length).slice(0, length);
    const bits = resize(low, term.width, isSigned ? signOf(low) : FALSE);
    this.#bits.set(term, bits);
    if (term.op === "var" && range !== term.range) this.#confine(bits, range);
  }

  #confine(bits: Bits, range: Range): void {
    const width = bits.length;
    const isSigned = range.min < 0n;
    const { min, max } = (isSigned ? signedRange : unsignedRange)(range, width);
    this.circuit.require(this.circuit.less(bits, constantBits(width, min), isSigned) ^ 1);
    this.circuit.require(this.circuit.less(constantBits(width, max), bits, isSigned) ^ 1);
  }

  /** At least the lowest `length` bits of the term. */
  #lowBits(term: Term, length: number): Bits {
    const { circuit } = this;
    const whole = (i: number) => this.bits(term.args[i]!);
    const low = (i: number) => whole(i).slice(0, length);
    switch (term.op) {
      case "const":
        return constantBits(length, term.value);
      case "var":
        // The search decides older inputs first, so a solution departs from its hint in the low bits.
        return Array.from({ length }, () => circuit.input()).reverse();
      case "sum": {
        const addNext = (total: Bits, factor: bigint, i: number) => circuit.addMultiple(total, factor, low(i));
        return circuit.add(term.factors.reduce(addNext, constantBits(length, 0n)), constantBits(length, term.value));
      }
      case "mul":
        return term.args.map((_, i): Bits => low(i)).reduce((a, b) => circuit.multiply(a, b));
      case "udiv":
      case "sdiv":
        return this.#divide(term).quotient;
      case "urem":
      case "srem":
        return this.#divide(term).remainder;
      case "and":
      case "or":
      case "xor": {
        const { op } = term;
        const other = whole(1);
        return low(0).map((bit, i) => circuit[op](bit, other[i]!));
      }
      case "not":
        return invert(low(0));
      case "shl":
        return circuit.shiftDown(low(0).toReversed(), whole(1), FALSE).toReversed();
      case "lshr":
        return circuit.shiftDown(whole(0), whole(1), FALSE);
      case "ashr":
        return circuit.shiftDown(whole(0), whole(1), signOf(whole(0)));
      case "eq":
        return [circuit.equal(whole(0), whole(1))];
      case "ult":
      case "slt":
        return [circuit.less(whole(0), whole(1), term.op === "slt")];
      case "ite":
        return circuit.select(whole(0)[0]!, low(1), low(2));
      case "extract":
        return whole(0).slice(Number(term.value));
      case "concat":
        return [...whole(1), ...whole(0)];
      case "zext":
        return resize(whole(0), length, FALSE);
      case "sext":
        return resize(whole(0), length, signOf(whole(0)));
    }
  }

  /** A quotient and its remainder share one divider. */
  #divide({ op, args }: Term): Division {
    const [a, b] = args as [Term, Term];
    const isSigned = op === "sdiv" || op === "srem";
    const key = `${a.id} ${b.id} ${isSigned}`;
    let division = this.#divisions.get(key);
    if (!division) {
      division = isSigned ? this.#divideSigned(a, b) : this.circuit.divide(this.bits(a), this.bits(b));
      this.#divisions.set(key, division);
    }
    return division;
  }

  #divideSigned(a: Term, b: Term): Division {
    const { circuit } = this;
    const { quotient, remainder } = circuit.divide(this.#absolute(a), this.#absolute(b));
    const sign = signOf(this.bits(a));
    return {
      quotient: circuit.negateIf(circuit.xor(sign, signOf(this.bits(b))), quotient),
      remainder: circuit.negateIf(sign, remainder),
    };
  }

  #absolute(term: Term): Bits {
    const bits = this.bits(term);
    const length = bitLength(magnitude(signedRange(this.#ranges.get(term)!, term.width)));
    return resize(this.circuit.negateIf(signOf(bits), bits.slice(0, length)), term.width, FALSE);
  }
}
