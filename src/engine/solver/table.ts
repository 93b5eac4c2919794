import { apply } from "./evaluate.ts";
import { anyValue, rangeOf } from "./range.ts";
import type { Op, Range, Shape, Term } from "./term.ts";

const NONE: readonly never[] = [];

/** Hash-consing and constant folding: equal shapes are one object, so `===` compares terms. */
export class TermTable {
  /** How many operations have been asked for, new or not. */
  lookups = 0;
  #size = 0;
  readonly #constants: Map<bigint, Term>[] = [];
  readonly #variables = new Map<string, Term>();
  readonly #operations = new Map<number, Term>();

  /** How many terms have been made. */
  get size(): number {
    return this.#size;
  }

  constant(width: number, value: bigint): Term {
    const wrapped = BigInt.asUintN(width, value);
    this.#constants[width] ??= new Map();
    const known = this.#constants[width];
    let term = known.get(wrapped);
    if (!term) {
      const shape: Shape = { op: "const", width, args: NONE, value: wrapped, factors: NONE };
      term = this.#create(shape, rangeOf(shape, NONE));
      known.set(wrapped, term);
    }
    return term;
  }

  bool(value: boolean): Term {
    return this.constant(1, value ? 1n : 0n);
  }

  variable(name: string, width: number): Term {
    const key = `${width}:${name}`;
    let term = this.#variables.get(key);
    if (!term) {
      term = this.#create({ op: "var", width, args: NONE, value: 0n, factors: NONE }, anyValue(width), name);
      this.#variables.set(key, term);
    }
    return term;
  }

  /** An operation as given, with no rewriting, unless it can have only one value. */
  node(op: Op, width: number, args: readonly Term[], value = 0n, factors: readonly bigint[] = NONE): Term {
    this.lookups++;
    const shape: Shape = { op, width, args, value, factors };
    if (args.every(isConstant)) return this.constant(width, apply(shape, args.map(constantValue)));
    let slot = hash(shape);
    for (let known = this.#operations.get(slot); known; known = this.#operations.get(++slot)) {
      if (sameShape(known, shape)) return known;
    }
    const range = rangeOf(shape, args.map(ownRange));
    if (range.min === range.max) return this.constant(width, range.min);
    const term = this.#create(shape, range);
    this.#operations.set(slot, term);
    return term;
  }

  #create({ op, width, args, value, factors }: Shape, range: Range, name = ""): Term {
    return { id: this.#size++, op, width, args, value, factors, name, range };
  }
}

export const isConstant = (term: Term): boolean => term.op === "const";
const constantValue = (term: Term): bigint => term.value;
const ownRange = (term: Term): Range => term.range;

function hash({ op, width, args, value, factors }: Shape): number {
  const mix = (state: number, word: number) => Math.imul(state ^ (state >>> 15) ^ word, 0x9e3779b1);
  let state = mix(op.charCodeAt(0) * 131 + op.charCodeAt(1) * 7 + op.length, width << 16);
  if (value !== 0n) state = mix(state, Number(BigInt.asIntN(32, value)));
  for (const arg of args) state = mix(state, arg.id);
  for (const factor of factors) state = mix(state, Number(BigInt.asIntN(32, factor)));
  return state >>> 3;
}

function sameShape(a: Shape, b: Shape): boolean {
  return (
    a.op === b.op &&
    a.width === b.width &&
    a.value === b.value &&
    a.args.length === b.args.length &&
    a.args.every((arg, i) => arg === b.args[i] && a.factors[i] === b.factors[i])
  );
}
