/** Twice a variable's number, plus one if it is negated. */
export type Literal = number;

/** Offsets within a clause. `NEXT` and the word after it link the watch lists of its first two literals. */
export const SIZE = 0;
export const GLUE = 1;
export const NEXT = 2;
export const LITERALS = 4;

/** Clauses packed end to end in one array. A clause is known by its offset, and offset 0 means none. */
export class Clauses {
  words = new Int32Array(1024);
  end = 1;

  /** Makes room for a clause, whose literals the caller then writes. */
  allocate(size: number): number {
    const clause = this.end;
    this.end += LITERALS + size;
    if (this.end > this.words.length) {
      const larger = new Int32Array(2 * this.end);
      larger.set(this.words);
      this.words = larger;
    }
    this.words[clause + SIZE] = size;
    return clause;
  }

  /** The literals must be of different variables. */
  add(literals: readonly Literal[]): number {
    const clause = this.allocate(literals.length);
    for (let i = 0; i < literals.length; i++) this.words[clause + LITERALS + i] = literals[i]!;
    return clause;
  }

  after(clause: number): number {
    return clause + LITERALS + this.words[clause + SIZE]!;
  }

  /** Drops about half of the clauses from `first` on: the older ones among those with the most glue. */
  forgetHalf(first: number): void {
    const learnt: number[] = [];
    for (let clause = first; clause < this.end; clause = this.after(clause)) learnt.push(clause);
    const { words } = this;
    const best = learnt.sort((a, b) => words[a + GLUE]! - words[b + GLUE]! || b - a).slice(0, learnt.length >> 1);
    this.end = first;
    for (const clause of best.sort((a, b) => a - b)) {
      const end = this.after(clause);
      words.copyWithin(this.end, clause, end);
      this.end += end - clause;
    }
  }
}
