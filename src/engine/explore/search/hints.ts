import { type Node, walk } from "../../ir/walk.ts";
import { numberBranches } from "../../run/branches.ts";
import { conjuncts } from "../../solver/bounds.ts";
import { Evaluator } from "../../solver/evaluate.ts";
import type { Term, Terms } from "../../solver/terms.ts";
import type { Input } from "../inputs/shapes.ts";
import { answerOf, type Run, type Subject } from "../subject.ts";
import type { Feature } from "./coverage.ts";
import { type PathSearch, stepsOf } from "./paths.ts";

/** An alternative may be out of reach on the first paths that lead to it. */
const TRIES_PER_ALTERNATIVE = 4;

/** An empty `if`, by which a secret asks for inputs to be shown. */
interface Hint {
  /** The true edge of the `if`. */
  edge: number;
  /** The true edges of the `&&` and `||` within its condition. */
  innerEdges: number[];
  /** One more than the number of `|` within it. */
  alternatives: number;
}

export const isHintFeature = (feature: Feature): boolean => typeof feature === "string" && feature.startsWith("hint ");

function hintsOf({ entry }: Subject): Hint[] {
  const branches = numberBranches(entry.program);
  return [...branches].flatMap(([site, { edge, kind }]) => {
    if (kind !== "hint" || site.kind !== "if") return [];
    const hint: Hint = { edge, innerEdges: [], alternatives: 1 };
    walk(site.condition, (node: Node) => {
      if (node.kind === "logical") hint.innerEdges.push(branches.get(node)!.edge);
      if (node.kind === "binary" && node.operator === "|") hint.alternatives++;
    });
    return hint;
  });
}

function disjuncts(terms: Terms, condition: Term): Term[] {
  return conjuncts([terms.not(condition)]).map((part) => terms.not(part));
}

/** Tells apart the ways of meeting a hint, since `if (x == 50 | x == 71);` asks for two rows. */
export class Hints {
  readonly #subject: Subject;
  readonly #hints: Hint[];
  /** By the true edge of an `if`, `&&` or `||`: the sides of `|` there that valid inputs have met. */
  readonly #met = new Map<number, Set<Term>>();
  readonly #tries = new Map<Term, number>();

  constructor(subject: Subject) {
    this.#subject = subject;
    this.#hints = hintsOf(subject);
  }

  owns(feature: Feature): boolean {
    if (typeof feature === "string") return isHintFeature(feature);
    return this.#hintAt(Math.max(feature, ~feature) & ~1) !== undefined;
  }

  /** The hints that the last run met, each with its way through `&&` and `||`. */
  taken(): Feature[] {
    const { coverage } = this.#subject.machine;
    return this.#hints
      .filter(({ edge }) => coverage[edge] !== 0)
      .map(({ edge, innerEdges }) => `hint ${edge} ${innerEdges.filter((inner) => coverage[inner] !== 0)}`);
  }

  /** After a symbolic run: suggests inputs for the sides of `|` not yet met, and returns those that it met. */
  follow(search: PathSearch, input: Input, { path, behaviour }: Run): Feature[] {
    const features: Feature[] = [];
    let evaluator: Evaluator | undefined;
    for (const [position, { kind, site, condition }] of path.entries()) {
      const edge = site & ~1;
      const hint = kind === "hint" && this.#hintAt(edge);
      if (!hint || hint.alternatives === 1) continue;
      const met = this.#met.get(edge) ?? new Set();
      this.#met.set(edge, met);
      evaluator ??= new Evaluator(search.variables.modelOf(input));
      for (const side of disjuncts(search.terms, site === edge ? condition : search.terms.not(condition))) {
        if (met.has(side) || met.size >= hint.alternatives) continue;
        const tries = this.#tries.get(side) ?? 0;
        if (evaluator.allHold([side])) {
          const counts = answerOf(behaviour) && this.#subject.machine.coverage[hint.edge] !== 0;
          if (counts) features.push(`hint ${edge} side ${met.add(side).size}`);
        } else if (tries < TRIES_PER_ALTERNATIVE) {
          this.#tries.set(side, tries + 1);
          const found = search.solve(stepsOf("", path.slice(0, position)), side, input);
          if (typeof found !== "string") search.suggest(found);
        }
      }
    }
    return features;
  }

  #hintAt(edge: number): Hint | undefined {
    return this.#hints.find((hint) => hint.edge === edge || hint.innerEdges.includes(edge));
  }
}
