import type { Program } from "../../ir/definitions.ts";
import { rootsOf, walk } from "../../ir/walk.ts";
import type { Decision } from "../../run/outcome.ts";
import { conjuncts } from "../../solver/bounds.ts";
import { Evaluator } from "../../solver/evaluate.ts";
import type { Term, Terms } from "../../solver/terms.ts";
import type { Input } from "../inputs/shapes.ts";
import type { Subject } from "../subject.ts";
import { isHint } from "../syntax.ts";
import { type PathSearch, stepsOf } from "./paths.ts";

/** An alternative may be out of reach on the first paths that lead to it. */
const TRIES_PER_ALTERNATIVE = 4;

/** The most alternatives that any one hint lists. */
function mostAlternatives(program: Program): number {
  let most = 1;
  for (const root of rootsOf(program)) {
    walk(root, (statement) => {
      if (!isHint(statement)) return;
      let count = 1;
      walk(statement.condition, (node) => "operator" in node && node.operator.startsWith("|") && ++count);
      most = Math.max(most, count);
    });
  }
  return most;
}

function disjuncts(terms: Terms, condition: Term): Term[] {
  return conjuncts([terms.not(condition)]).map((part) => terms.not(part));
}

/** `if (x == 50 | x == 71);` is one branch but asks for two rows. This seeks and recognises each alternative. */
export class HintAlternatives {
  readonly #subject: Subject;
  readonly #search: PathSearch;
  readonly #limit: number;
  /** For each hint, the alternatives that valid inputs have met. */
  readonly #met = new Map<number, Set<Term>>();
  readonly #tries = new Map<Term, number>();

  constructor(subject: Subject, search: PathSearch) {
    this.#subject = subject;
    this.#search = search;
    this.#limit = mostAlternatives(subject.entry.program);
  }

  /** Suggests inputs for the alternatives along a path that are still unmet. Returns those that it meets. */
  follow(input: Input, path: readonly Decision[], isValid: boolean): string[] {
    if (this.#limit === 1) return [];
    const { terms, variables } = this.#search;
    const evaluator = new Evaluator(variables.modelOf(input));
    const features: string[] = [];
    for (const [position, { kind, site, condition }] of path.entries()) {
      const edge = site & ~1;
      if (kind !== "hint" && !(kind === "branch" && this.#subject.machine.hintEdges.includes(edge))) continue;
      const met = this.#met.get(edge) ?? new Set();
      this.#met.set(edge, met);
      for (const alternative of disjuncts(terms, site === edge ? condition : terms.not(condition))) {
        if (met.has(alternative) || met.size === this.#limit) continue;
        if (!evaluator.allHold([alternative])) {
          this.#seek(alternative, path.slice(0, position), input);
        } else if (isValid) {
          met.add(alternative);
          features.push(`hint ${edge}.${met.size}`);
        }
      }
    }
    return features;
  }

  #seek(alternative: Term, path: readonly Decision[], near: Input): void {
    const tries = this.#tries.get(alternative) ?? 0;
    if (tries === TRIES_PER_ALTERNATIVE) return;
    this.#tries.set(alternative, tries + 1);
    const found = this.#search.solve(stepsOf("", path), alternative, near);
    if (typeof found !== "string") this.#search.suggest(found);
  }
}
