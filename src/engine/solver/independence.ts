import { subterms, type Term } from "./term.ts";

/** Finds the conditions that share variables with a goal, directly or through each other. */
export class Independence {
  /** Each term's variables, a bit for each. */
  readonly #masks = new Map<Term, bigint>();
  #variables = 0n;

  related(conditions: readonly Term[], goal: Term): Term[] {
    let reached = this.#mask(goal);
    const related: Term[] = [];
    let rest = conditions.toReversed();
    for (let before = -1n; before !== reached; ) {
      before = reached;
      rest = rest.filter((condition) => {
        const mask = this.#mask(condition);
        if ((mask & reached) === 0n) return true;
        reached |= mask;
        related.push(condition);
        return false;
      });
    }
    return related;
  }

  #mask(root: Term): bigint {
    const masks = this.#masks;
    if (!masks.has(root)) {
      for (const term of subterms([root], (known) => masks.has(known))) {
        const own = term.op === "var" ? 1n << this.#variables++ : 0n;
        const mask = term.args.reduce((union, arg) => union | masks.get(arg)!, own);
        masks.set(term, mask);
      }
    }
    return masks.get(root)!;
  }
}
