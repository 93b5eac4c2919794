import { Circuit, FALSE, TRUE } from "./circuit.ts";
import type { Literal } from "./clauses.ts";

/** A number's bits, lowest first. */
export type Bits = readonly Literal[];

export interface Division {
  quotient: Bits;
  remainder: Bits;
}

export function constantBits(width: number, value: bigint): Bits {
  const digits = BigInt.asUintN(width, value).toString(2);
  const bits: Literal[] = [];
  for (let i = 1; i <= width; i++) bits.push(i <= digits.length && digits[digits.length - i] === "1" ? TRUE : FALSE);
  return bits;
}

/** Cuts to `width` bits, or pads with `fill`. */
export function resize(bits: Bits, width: number, fill: Literal): Bits {
  const resized = bits.slice(0, width);
  while (resized.length < width) resized.push(fill);
  return resized;
}

export const signOf = (bits: Bits): Literal => bits[bits.length - 1]!;
export const invert = (bits: Bits): Bits => bits.map((bit) => bit ^ 1);
const shiftUp = (bits: Bits, places: number): Bits => bits.map((_, i) => (i < places ? FALSE : bits[i - places]!));
const significantLength = (bits: Bits): number => bits.findLastIndex((bit) => bit !== FALSE) + 1;

/** How many bits decide a comparison: those above only repeat the top one. */
function comparedLength(a: Bits, b: Bits): number {
  let length = a.length;
  while (length > 1 && a[length - 1] === a[length - 2] && b[length - 1] === b[length - 2]) length--;
  return length;
}

/** Word-level circuits. Operands have equal lengths, and results wrap. */
export class Arithmetic extends Circuit {
  add(a: Bits, b: Bits, carryIn: Literal = FALSE): Bits {
    let carry = carryIn;
    return a.map((bit, i) => {
      const digit = this.xor(this.xor(bit, b[i]!), carry);
      if (i + 1 < a.length) carry = this.majority(bit, b[i]!, carry);
      return digit;
    });
  }

  subtract(a: Bits, b: Bits): Bits {
    return this.add(a, invert(b), TRUE);
  }

  negateIf(condition: Literal, a: Bits): Bits {
    const flipped = a.map((bit) => this.xor(bit, condition));
    return this.add(flipped, constantBits(a.length, 0n), condition);
  }

  /** `total + factor * a`, by signed digits, so that a run of ones costs two adders. */
  addMultiple(total: Bits, factor: bigint, a: Bits): Bits {
    let result = total;
    for (let rest = factor, place = 0; rest !== 0n && place < a.length; rest >>= 1n, place++) {
      if ((rest & 1n) === 0n) continue;
      const digit = 2n - (rest & 3n);
      result = digit === 1n ? this.add(result, shiftUp(a, place)) : this.subtract(result, shiftUp(a, place));
      rest -= digit;
    }
    return result;
  }

  multiply(a: Bits, b: Bits): Bits {
    let total = constantBits(a.length, 0n);
    for (const [place, digit] of b.entries()) {
      if (digit === FALSE) continue;
      const row = shiftUp(a, place).map((bit) => this.and(bit, digit));
      total = this.add(total, row);
    }
    return total;
  }

  /** Unsigned long division. By zero it gives all ones and the dividend, as SMT-LIB does. */
  divide(a: Bits, b: Bits): Division {
    const width = a.length;
    const isZero = this.equal(b, constantBits(width, 0n));
    const length = significantLength(b) + 1;
    const divisor = resize(b, length, FALSE);
    const quotient = a.map(() => isZero);
    let remainder = constantBits(length, 0n);
    for (let place = significantLength(a) - 1; place >= 0; place--) {
      const partial = [a[place]!, ...remainder.slice(0, -1)];
      const fits = this.less(partial, divisor, false) ^ 1;
      quotient[place] = fits;
      const kept = partial.slice(0, Math.min(length - 1, significantLength(partial)));
      const reduced = fits === FALSE ? kept : this.subtract(kept, divisor.slice(0, kept.length));
      remainder = resize(this.select(fits, reduced, kept), length, FALSE);
    }
    return { quotient, remainder: this.select(isZero, a, resize(remainder, width, FALSE)) };
  }

  select(condition: Literal, a: Bits, b: Bits): Bits {
    return a.map((bit, i) => this.choose(condition, bit, b[i]!));
  }

  /** Moves bits down by `count` places, bringing in `fill`. */
  shiftDown(a: Bits, count: Bits, fill: Literal): Bits {
    let bits = a;
    for (const [place, digit] of count.entries()) {
      bits = this.select(digit, resize(bits.slice(2 ** place), a.length, fill), bits);
    }
    return bits;
  }

  equal(a: Bits, b: Bits): Literal {
    let same = TRUE;
    for (let i = comparedLength(a, b) - 1; i >= 0; i--) same = this.and(same, this.xor(a[i]!, b[i]!) ^ 1);
    return same;
  }

  less(a: Bits, b: Bits, isSigned: boolean): Literal {
    const top = comparedLength(a, b) - 1;
    let below = FALSE;
    for (let i = 0; i <= top; i++) {
      const flip = isSigned && i === top ? 1 : 0;
      below = this.majority(a[i]! ^ 1 ^ flip, b[i]! ^ flip, below);
    }
    return below;
  }
}
