import { type Model, type Shape, subterms, type Term } from "./term.ts";

/** The unsigned value of an operation, given those of its arguments. */
export function apply(shape: Shape, values: readonly bigint[]): bigint {
  return BigInt.asUintN(shape.width, applyUnwrapped(shape, values));
}

function applyUnwrapped({ op, width, args, value, factors }: Shape, values: readonly bigint[]): bigint {
  const a = values[0]!;
  const b = values[1]!;
  const signed = (operand: bigint) => BigInt.asIntN(args[0]!.width, operand);
  switch (op) {
    case "const":
    case "var":
      return value;
    case "sum":
      return values.reduce((total, operand, i) => total + operand * factors[i]!, value);
    case "mul":
      return values.reduce((product, operand) => product * operand);
    case "udiv":
      return b === 0n ? -1n : a / b;
    case "urem":
      return b === 0n ? a : a % b;
    case "sdiv":
      if (b === 0n) return signed(a) < 0n ? 1n : -1n;
      return signed(a) / signed(b);
    case "srem":
      return b === 0n ? a : signed(a) % signed(b);
    case "and":
      return a & b;
    case "or":
      return a | b;
    case "xor":
      return a ^ b;
    case "not":
      return ~a;
    case "shl":
      return b >= width ? 0n : a << b;
    case "lshr":
      return b >= width ? 0n : a >> b;
    case "ashr":
      return signed(a) >> (b >= width ? BigInt(width) : b);
    case "eq":
      return a === b ? 1n : 0n;
    case "ult":
      return a < b ? 1n : 0n;
    case "slt":
      return signed(a) < signed(b) ? 1n : 0n;
    case "ite":
      return a === 1n ? b : values[2]!;
    case "extract":
      return a >> value;
    case "concat":
      return (a << BigInt(args[1]!.width)) | b;
    case "zext":
      return a;
    case "sext":
      return signed(a);
  }
}

/** Values of terms under one model, each computed once. */
export class Evaluator {
  readonly #values: Map<Term, bigint>;

  constructor(model: Model) {
    this.#values = new Map(model);
  }

  /** How many terms have been given a value. */
  get size(): number {
    return this.#values.size;
  }

  value(term: Term): bigint {
    this.#evaluate([term]);
    return this.#values.get(term)!;
  }

  allHold(conditions: readonly Term[]): boolean {
    this.#evaluate(conditions);
    return conditions.every((condition) => this.#values.get(condition) === 1n);
  }

  #evaluate(roots: readonly Term[]): void {
    const values = this.#values;
    for (const term of subterms(roots, (known) => values.has(known))) {
      const operands = term.args.map((arg) => values.get(arg)!);
      values.set(term, apply(term, operands));
    }
  }
}
