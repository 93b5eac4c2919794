import { Clauses, LITERALS, type Literal } from "./clauses.ts";

export const TRUE: Literal = 0;
export const FALSE: Literal = 1;

const AND = 0;
const XOR = 1;
const CHOICE = 2;
const MAJORITY = 3;
/** A gate's entry in the table: kind and first input in one word, two more inputs, then its output. */
const ENTRY_WORDS = 4;

/** Boolean gates as clauses. Constants are folded, and a gate that is asked for twice is built once. */
export class Circuit {
  readonly clauses = new Clauses();
  variables = 1;
  #gates = new Int32Array(ENTRY_WORDS * 256);

  constructor() {
    this.require(TRUE);
  }

  input(): Literal {
    return 2 * this.variables++;
  }

  require(literal: Literal): void {
    this.clauses.add([literal]);
  }

  and(a: Literal, b: Literal): Literal {
    if (a > b) return this.and(b, a);
    if (a === TRUE || a === b) return b;
    return a === FALSE || a === (b ^ 1) ? FALSE : this.#gate(AND, a, b, 0);
  }

  or(a: Literal, b: Literal): Literal {
    return this.and(a ^ 1, b ^ 1) ^ 1;
  }

  xor(a: Literal, b: Literal): Literal {
    if (a > b) return this.xor(b, a);
    if (a <= FALSE) return b ^ a ^ 1;
    const negations = (a ^ b) & 1;
    return (a >> 1 === b >> 1 ? FALSE : this.#gate(XOR, a & ~1, b & ~1, 0)) ^ negations;
  }

  choose(condition: Literal, a: Literal, b: Literal): Literal {
    if (condition & 1) return this.choose(condition ^ 1, b, a);
    if (condition === TRUE || a === b) return a;
    if (a === (b ^ 1)) return this.xor(condition, b);
    if (a === TRUE || a === condition) return this.or(condition, b);
    if (a === FALSE || a === (condition ^ 1)) return this.and(condition ^ 1, b);
    if (b === TRUE || b === (condition ^ 1)) return this.or(condition ^ 1, a);
    if (b === FALSE || b === condition) return this.and(condition, a);
    return this.#gate(CHOICE, condition, a & ~1, b ^ (a & 1)) ^ (a & 1);
  }

  majority(a: Literal, b: Literal, c: Literal): Literal {
    if (a > b) return this.majority(b, a, c);
    if (b > c) return this.majority(a, c, b);
    if (a === b || b === c) return b;
    if (a === (b ^ 1)) return c;
    if (b === (c ^ 1)) return a;
    if (a <= FALSE) return a === TRUE ? this.or(b, c) : this.and(b, c);
    const negated = a & 1;
    return this.#gate(MAJORITY, a ^ negated, b ^ negated, c ^ negated) ^ negated;
  }

  #gate(kind: number, a: Literal, b: Literal, c: Literal): Literal {
    if (2 * ENTRY_WORDS * this.variables > this.#gates.length) this.#grow();
    const gates = this.#gates;
    const at = this.#find(4 * a + kind, b, c);
    if (gates[at + 3] === 0) {
      gates[at] = 4 * a + kind;
      gates[at + 1] = b;
      gates[at + 2] = c;
      gates[at + 3] = this.input();
      this.#define(kind, a, b, c, gates[at + 3]!);
    }
    return gates[at + 3]!;
  }

  #find(head: number, b: Literal, c: Literal): number {
    const gates = this.#gates;
    const mask = gates.length - 1;
    const hash = Math.imul(head, 0x9e3779b1) ^ Math.imul(b, 0x85ebca6b) ^ Math.imul(c, 0xc2b2ae35);
    let at = ((hash >>> 10) * ENTRY_WORDS) & mask;
    while (gates[at + 3] !== 0 && (gates[at] !== head || gates[at + 1] !== b || gates[at + 2] !== c)) {
      at = (at + ENTRY_WORDS) & mask;
    }
    return at;
  }

  #grow(): void {
    const old = this.#gates;
    this.#gates = new Int32Array(4 * old.length);
    for (let from = 0; from < old.length; from += ENTRY_WORDS) {
      if (old[from + 3] === 0) continue;
      const to = this.#find(old[from]!, old[from + 1]!, old[from + 2]!);
      for (let word = 0; word < ENTRY_WORDS; word++) this.#gates[to + word] = old[from + word]!;
    }
  }

  #define(kind: number, a: Literal, b: Literal, c: Literal, output: Literal): void {
    if (kind === AND) {
      this.#clause(a, output ^ 1);
      this.#clause(b, output ^ 1);
      this.#clause(a ^ 1, b ^ 1, output);
      return;
    }
    for (let sign = 0; sign < 2; sign++) {
      const result = output ^ sign ^ 1;
      if (kind === XOR) {
        this.#clause(a, b ^ sign, result);
        this.#clause(a ^ 1, b ^ sign ^ 1, result);
      } else if (kind === CHOICE) {
        this.#clause(a ^ 1, b ^ sign, result);
        this.#clause(a, c ^ sign, result);
      } else {
        this.#clause(a ^ sign, b ^ sign, result);
        this.#clause(a ^ sign, c ^ sign, result);
        this.#clause(b ^ sign, c ^ sign, result);
      }
    }
  }

  #clause(a: Literal, b: Literal, c: Literal = FALSE): void {
    const at = this.clauses.allocate(c === FALSE ? 2 : 3) + LITERALS;
    const { words } = this.clauses;
    words[at] = a;
    words[at + 1] = b;
    if (c !== FALSE) words[at + 2] = c;
  }
}
