/**
 * `sum` is `value + Σ factors[i] * args[i]`, and `mul` is the product of two or more arguments.
 * `extract` keeps its lowest bit's position in `value`. The rest mean what they do in SMT-LIB.
 */
export type Op =
  | "const"
  | "var"
  | "sum"
  | "mul"
  | "udiv"
  | "sdiv"
  | "urem"
  | "srem"
  | "and"
  | "or"
  | "xor"
  | "not"
  | "shl"
  | "lshr"
  | "ashr"
  | "eq"
  | "ult"
  | "slt"
  | "ite"
  | "extract"
  | "concat"
  | "zext"
  | "sext";

/** Whole numbers from `min` to `max`. As a term's range it is read modulo 2^width, so it has no sign. */
export interface Range {
  readonly min: bigint;
  readonly max: bigint;
}

/** What decides a term's value, given the values of its arguments. */
export interface Shape {
  readonly op: Op;
  readonly width: number;
  readonly args: readonly Term[];
  /** For a constant, its value as an unsigned number. */
  readonly value: bigint;
  /** Signed coefficients of a sum. */
  readonly factors: readonly bigint[];
}

/** A bit-vector expression. Booleans have width 1. A term's arguments always have smaller ids than it has. */
export interface Term extends Shape {
  readonly id: number;
  /** A variable's name; otherwise empty. */
  readonly name: string;
  readonly range: Range;
}

/** Unsigned values of variables. A variable that is left out is zero. */
export type Model = ReadonlyMap<Term, bigint>;

/** Every term under `roots` that `isKnown` does not cut off, arguments before their users. */
export function subterms(roots: readonly Term[], isKnown?: (term: Term) => boolean): Term[] {
  const seen = new Set<Term>();
  const pending = [...roots];
  for (let term = pending.pop(); term; term = pending.pop()) {
    if (seen.has(term) || isKnown?.(term)) continue;
    seen.add(term);
    for (const arg of term.args) pending.push(arg);
  }
  return [...seen].sort(byId);
}

export function byId(a: Term, b: Term): number {
  return a.id - b.id;
}
