import { type Datum, type Input, isList, keyOf, type Shape, sizeOf } from "../inputs/shapes.ts";
import { costOf } from "../inputs/shrink.ts";
import type { Feature } from "../search/coverage.ts";
import type { Case } from "../subject.ts";
import { printAnswer } from "./print.ts";

const MAX_COVERING_ROWS = 20;
const MAX_COVERING_CANDIDATES = 100;
const COST_OF_DULLNESS = 7;
/** An example is easy to read if it is this small, and its values cost at most this much each. */
const MAX_EXAMPLE_SIZE = 13;
const MAX_EXAMPLE_COST_PER_VALUE = 11;
const MAX_EXAMPLE_COST_PER_PARAMETER = 7;
/** The simplest few inputs will do, however large they are. */
const MIN_CANDIDATES = 100;

export interface Exhibit extends Case {
  features: readonly Feature[];
}

/** Zeros and repeated values hide what a program does with them. */
function dullness(input: Input): number {
  const leaves = (datum: Datum): Datum[] => (isList(datum) ? datum.flatMap(leaves) : [datum]);
  const values = leaves(input).filter((value) => typeof value !== "boolean");
  return values.length - new Set(values.filter(Boolean)).size;
}

/** Keeps the clearest input for each thing that a program has been seen to do. */
export class Showcase {
  readonly #shapes: readonly Shape[];
  readonly #best = new Map<Feature, { exhibit: Exhibit; cost: number }>();

  constructor(shapes: readonly Shape[]) {
    this.#shapes = shapes;
  }

  offer(exhibit: Exhibit): void {
    const plainCost = costOf(this.#shapes, exhibit.input);
    const beats = (feature: Feature, cost: number) => cost < (this.#best.get(feature)?.cost ?? Infinity);
    if (!exhibit.features.some((feature) => beats(feature, plainCost))) return;
    const cost = plainCost + COST_OF_DULLNESS * dullness(exhibit.input);
    for (const feature of exhibit.features) if (beats(feature, cost)) this.#best.set(feature, { exhibit, cost });
  }

  /** A few exhibits that between them show the wanted features, leaving out what `shown` has. */
  covering(isWanted: (feature: Feature) => boolean, shown: readonly Exhibit[] = []): Exhibit[] {
    const missing = new Set([...this.#best.keys()].filter(isWanted));
    for (const feature of shown.flatMap(({ features }) => features)) missing.delete(feature);
    const candidates = [...missing].map((feature) => this.#best.get(feature)!).sort((a, b) => a.cost - b.cost);
    const gain = ({ features }: Exhibit) => features.filter((feature) => missing.has(feature)).length;
    const distinct = [...new Set(candidates.map(({ exhibit }) => exhibit))].slice(0, MAX_COVERING_CANDIDATES);
    const chosen: Exhibit[] = [];
    while (chosen.length < MAX_COVERING_ROWS) {
      const gains = distinct.map(gain);
      const most = Math.max(0, ...gains);
      if (most === 0) break;
      const best = distinct[gains.indexOf(most)]!;
      chosen.push(best);
      for (const feature of best.features) missing.delete(feature);
    }
    return chosen;
  }
}

/** Small, varied inputs with varied results, from which a player can guess the rule. */
export function examples(
  shapes: readonly Shape[],
  cases: readonly Case[],
  shown: readonly Case[],
  count: number,
): Case[] {
  const shownKeys = new Set(shown.map(({ input }) => keyOf(input)));
  const candidates = cases
    .map((example) => ({ example, cost: costOf(shapes, example.input) }))
    .sort((a, b) => a.cost - b.cost);
  const readable = candidates.filter(({ example: { input }, cost }, rank) => {
    const elements = sizeOf(input) - input.length - 1;
    const maxCost = MAX_EXAMPLE_COST_PER_PARAMETER * input.length + MAX_EXAMPLE_COST_PER_VALUE * elements;
    const isEasy = rank < MIN_CANDIDATES || (elements <= MAX_EXAMPLE_SIZE && cost <= maxCost);
    return isEasy && !shownKeys.has(keyOf(input));
  });
  const results = shown.map(({ answer }) => printAnswer(answer));
  // One example comes from each band of cost. The bands widen, since the simplest cases teach the most.
  const startOf = (band: number) => Math.max(band, Math.floor((band / count) ** 2 * readable.length));
  const chosen: Case[] = [];
  for (let band = 0; band < count; band++) {
    const [start, end] = [band, band + 1].map(startOf);
    const rated = readable.slice(start, end).map(({ example }) => {
      const result = printAnswer(example.answer);
      const repeats = results.filter((other) => other === result).length;
      return {
        example,
        result,
        flaws: 4 * repeats + dullness(example.input) + (example.answer.kind === "threw" ? 8 : 0),
      };
    });
    const [best] = rated.sort((a, b) => a.flaws - b.flaws);
    if (!best) continue;
    chosen.push(best.example);
    results.push(best.result);
  }
  return chosen;
}
