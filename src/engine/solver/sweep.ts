import { apply } from "./evaluate.ts";
import { inverse } from "./polynomial.ts";
import { signedRange, span } from "./range.ts";
import { type Model, type Range, subterms, type Term } from "./term.ts";

const TICKS_PER_EVALUATION = 8;
const MAX_ROUTES = 3;
const INVERTIBLE = new Set(["sum", "mul", "srem", "urem", "xor", "zext", "sext"]);

/** The terms from one side of an equation down to a variable, each an argument of the one before. */
interface Route {
  target: bigint;
  terms: Term[];
}

function routesOf(conditions: readonly Term[]): Route[] {
  const equations = conditions.filter(
    ({ op, args }) => op === "eq" && args[1]!.op === "const" && args[0]!.op !== "var",
  );
  return equations.toReversed().flatMap(({ args: [side, constant] }) => {
    const parents = new Map<Term, Term | undefined>([[side!, undefined]]);
    for (const term of parents.keys()) {
      if (INVERTIBLE.has(term.op)) for (const arg of term.args) if (!parents.has(arg)) parents.set(arg, term);
    }
    const deepest = [...parents.keys()].findLast(({ op }) => op === "var");
    const terms: Term[] = [];
    for (let term = deepest; term; term = parents.get(term)) terms.push(term);
    return deepest ? { target: constant!.value, terms: terms.reverse() } : [];
  });
}

/** A number whose product with `factor` is `product` modulo 2^width, if there is one; otherwise any number. */
function quotient(width: number, product: bigint, factor: bigint): bigint {
  const [a, b] = [BigInt.asIntN(width, product), BigInt.asIntN(width, factor)];
  if (b === 0n) return 0n;
  if (a % b === 0n) return a / b;
  const evenPart = b & -b;
  return (a / evenPart) * inverse(width, b / evenPart);
}

/**
 * Looks for a solution by counting through the variables and solving one equation backward for the last of them.
 * It finds what circuits hide, such as factors and common remainders, but it can never show that there is none.
 */
export class Sweep {
  ticks = 0;
  readonly #conditions: readonly Term[];
  readonly #terms: readonly Term[];
  readonly #variables: readonly Term[];
  readonly #ranges: ReadonlyMap<Term, Range>;
  readonly #values = new Map<Term, bigint>();

  constructor(conditions: readonly Term[], ranges: ReadonlyMap<Term, Range>) {
    this.#conditions = conditions;
    this.#terms = subterms(conditions);
    this.#variables = this.#terms.filter(({ op }) => op === "var");
    this.#ranges = ranges;
  }

  solve(hint: Model, maxTicks: number): Model | undefined {
    const routes = routesOf(this.#conditions).slice(0, MAX_ROUTES);
    for (const term of this.#terms) this.#values.set(term, hint.get(term) ?? term.value);
    for (const [i, route] of routes.entries()) {
      if (this.#follow(route, (maxTicks * (i + 1)) / routes.length)) {
        return new Map(this.#variables.map((variable) => [variable, this.#values.get(variable)!]));
      }
    }
    return undefined;
  }

  #follow({ target, terms }: Route, maxTicks: number): boolean {
    const values = this.#values;
    const unknown = terms.at(-1)!;
    const side = subterms([terms[0]!]);
    const counted = side.filter((term) => term.op === "var" && term !== unknown);
    const [beforehand, afterward] = [side, this.#terms].map((all) => all.filter(({ args }) => args.length > 0));
    const { min, max } = this.#ranges.get(unknown)!;
    for (let count = 0n; this.ticks < maxTicks; count++) {
      const turns = counted.reduce((rest, variable) => this.#assignDigit(variable, rest), count);
      this.#evaluate(beforehand!);
      let wanted = target;
      for (let i = 1; i < terms.length; i++) wanted = this.#invert(terms[i - 1]!, terms[i]!, wanted, turns);
      this.ticks += 4 * TICKS_PER_EVALUATION * terms.length;
      if (BigInt.asUintN(unknown.width, wanted - min) > max - min) continue;
      values.set(unknown, BigInt.asUintN(unknown.width, wanted));
      this.#evaluate(afterward!);
      if (this.#conditions.every((condition) => values.get(condition) === 1n)) return true;
    }
    return false;
  }

  /** Gives a variable the lowest digit of `count`, counting up from zero or the deepest end of its range. */
  #assignDigit(variable: Term, count: bigint): bigint {
    const range = this.#ranges.get(variable)!;
    const base = span(range) + 1n;
    const signed = signedRange(range, variable.width);
    const start = signed.min < 0n && signed.max > 0n ? BigInt.asUintN(variable.width, -range.min) : 0n;
    this.#values.set(variable, BigInt.asUintN(variable.width, range.min + ((start + count) % base)));
    return count / base;
  }

  #evaluate(terms: readonly Term[]): void {
    const values = this.#values;
    const valueOfArgument = (arg: Term) => values.get(arg)!;
    for (const term of terms) values.set(term, apply(term, term.args.map(valueOfArgument)));
    this.ticks += TICKS_PER_EVALUATION * terms.length;
  }

  /** A value of `argument` that may give `term` the wanted value. `turns` picks among the many for a remainder. */
  #invert(term: Term, argument: Term, wanted: bigint, turns: bigint): bigint {
    const position = term.args.indexOf(argument);
    const given = (own: bigint) => term.args.map((arg, i) => (i === position ? own : this.#values.get(arg)!));
    switch (term.op) {
      case "sum":
        return quotient(term.width, wanted - apply(term, given(0n)), term.factors[position]!);
      case "mul":
        return quotient(term.width, wanted, apply(term, given(1n)));
      case "xor":
        return wanted ^ apply(term, given(0n));
      case "srem":
      case "urem":
        return wanted + (BigInt.asIntN(term.width, wanted) < 0n ? -turns : turns) * given(0n)[1]!;
      default:
        return wanted;
    }
  }
}
