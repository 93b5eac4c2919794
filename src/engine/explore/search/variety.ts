import type { Term } from "../../solver/terms.ts";
import { InputGenerator } from "../inputs/generator.ts";
import type { Input, Shape } from "../inputs/shapes.ts";
import type { Meter } from "../limits.ts";
import type { PathSearch } from "./paths.ts";
import { conditionsOf, stepsTo } from "./tree.ts";

const SEED = 4;
const ROUNDS = 24;

/**
 * More inputs along the valid paths, solved for near random ones. Where chance almost never meets a secret's
 * assumptions, these are all the variety that its table and samples get.
 */
export function* variedInputs(shapes: readonly Shape[], search: PathSearch, meter: Meter): Generator<Input> {
  const { terms, variables } = search;
  const leaves = [...search.tree.regions()].filter(({ state }) => state === "valid");
  const generator = new InputGenerator(shapes, { numbers: [], strings: [] }, SEED);
  /** For each variable, that it differs from the values it has had. */
  const novelty = new Map<Term, Term>();
  for (let round = 0; round < ROUNDS && leaves.length > 0 && !meter.isSpent; round++) {
    const leaf = leaves[round % leaves.length]!;
    const scalars = [...variables.hint(leaf.witness)];
    if (scalars.length === 0) continue;
    const [variable, first] = scalars[round % scalars.length]!;
    const isNot = (value: bigint) => terms.not(terms.eq(variable, terms.constant(variable.width, value)));
    const isNew = novelty.get(variable) ?? isNot(first);
    const goal = conditionsOf(stepsTo(leaf)).reduce((a, b) => terms.and(a, b), isNew);
    const found = search.solve([], goal, generator.fresh());
    if (typeof found === "string") continue;
    novelty.set(variable, terms.and(isNew, isNot(variables.modelOf(found).get(variable) ?? first)));
    yield found;
  }
}
