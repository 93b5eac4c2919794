import type { TermTable } from "./table.ts";
import { byId, type Term } from "./term.ts";

/** Past these sizes an operand is kept whole, so that a long loop does not make ever larger terms. */
const MAX_ADDENDS = 24;
const MAX_EXPANDED_ADDENDS = 6;
const MAX_DEGREE = 6;

/** `value + Σ factors[i] * args[i]`, with `args` in order of id and no factor zero. */
export interface Linear {
  readonly value: bigint;
  readonly args: readonly Term[];
  readonly factors: readonly bigint[];
}

export const ZERO: Linear = { value: 0n, args: [], factors: [] };

export function linear(term: Term): Linear {
  if (term.op === "const" || (term.op === "sum" && term.args.length <= MAX_ADDENDS)) return term;
  if (term.op === "not" && term.args[0]!.op !== "sum") return { value: -1n, args: term.args, factors: [-1n] };
  return { value: 0n, args: [term], factors: [1n] };
}

/** `a + scale * b`, modulo 2^width. */
export function combine(width: number, a: Linear, scale: bigint, b: Linear): Linear {
  const args: Term[] = [];
  const factors: bigint[] = [];
  for (let i = 0, j = 0; i < a.args.length || j < b.args.length; ) {
    const left = a.args[i];
    const right = b.args[j];
    const next = left && (!right || left.id <= right.id) ? left : right!;
    let factor = next === left ? a.factors[i++]! : 0n;
    if (next === right) factor = BigInt.asIntN(width, factor + scale * b.factors[j++]!);
    if (factor === 0n) continue;
    args.push(next);
    factors.push(factor);
  }
  return { value: BigInt.asUintN(width, a.value + scale * b.value), args, factors };
}

export function sum(table: TermTable, width: number, { value, args, factors }: Linear): Term {
  if (args.length === 1 && factors[0] === 1n && value === 0n) return args[0]!;
  return table.node("sum", width, args, value, factors);
}

/** Small products are multiplied out, so that `x * (x + 1)` and `x * x + x` are one term. */
export function product(table: TermTable, a: Term, b: Term): Term {
  const { width } = a;
  const left = linear(a);
  const right = linear(b);
  if (a.op === "const") return sum(table, width, combine(width, ZERO, a.value, right));
  if (b.op === "const") return sum(table, width, combine(width, ZERO, b.value, left));
  if (addends(left) * addends(right) > MAX_EXPANDED_ADDENDS) return monomial(table, a, b);
  let total = combine(width, ZERO, left.value, right);
  total = combine(width, total, right.value, { value: 0n, args: left.args, factors: left.factors });
  for (const [i, x] of left.args.entries()) {
    for (const [j, y] of right.args.entries()) {
      total = combine(width, total, left.factors[i]! * right.factors[j]!, linear(monomial(table, x, y)));
    }
  }
  return sum(table, width, total);
}

function addends(form: Linear): number {
  return form.args.length + (form.value === 0n ? 0 : 1);
}

function monomial(table: TermTable, a: Term, b: Term): Term {
  const parts = [a, b].flatMap((term) => (term.op === "mul" ? term.args : [term]));
  return table.node("mul", a.width, (parts.length > MAX_DEGREE ? [a, b] : parts).sort(byId));
}

/** The number whose product with `odd` is 1 modulo 2^width, by Newton's iteration. */
export function inverse(width: number, odd: bigint): bigint {
  let result = 1n;
  for (let exactBits = 1; exactBits < width; exactBits *= 2) {
    result = BigInt.asUintN(width, result * (2n - odd * result));
  }
  return result;
}
