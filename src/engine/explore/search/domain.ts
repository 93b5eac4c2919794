import { INTEGERS, isFloatName } from "../../ir/types.ts";
import { type Bounds, conjuncts, variableBounds } from "../../solver/bounds.ts";
import { hull, signedRange, span, unsignedRange } from "../../solver/range.ts";
import type { Range, Term } from "../../solver/term.ts";
import { scatter } from "../inputs/random.ts";
import { scalarFrom } from "../inputs/scalars.ts";
import {
  type Datum,
  type Input,
  isNested,
  type ScalarShape,
  type SequenceShape,
  type Shape,
} from "../inputs/shapes.ts";
import { elementPlace, type Variables } from "../inputs/variables.ts";
import { MAX_ENUMERATED_INPUTS } from "../limits.ts";
import type { PathSearch } from "./paths.ts";
import { conditionsOf, stepsTo } from "./tree.ts";

const MAX_ENUMERATED_LENGTH = 64;

/** Values numbered from zero. */
export interface Choices<Value> {
  count: number;
  at(index: number): Value;
}

const TOO_MANY: Choices<Datum> = { count: Infinity, at: () => null };
const ONLY_NULL: Choices<Datum> = { count: 1, at: () => null };

/** A few inputs among which are all the valid ones, if the paths explored so far show that there is such a set. */
export function smallDomain(shapes: readonly Shape[], search: PathSearch): Choices<Input> | null {
  if (shapes.some(isNested)) return null;
  const regions = [...search.tree.regions()]
    .map((node) => variableBounds(conjuncts(conditionsOf(stepsTo(node)))))
    .filter((bounds) => bounds !== null);
  if (regions.length === 0) return null;
  const domain = product(shapes.map((shape, i) => choicesFor(shape, `${i}`, search.variables, regions)));
  return domain.count <= MAX_ENUMERATED_INPUTS ? domain : null;
}

export function* everyInput(domain: Choices<Input>): Generator<Input> {
  for (let i = 0; i < domain.count; i++) yield domain.at(scatter(i, domain.count));
}

function rangeIn(region: Bounds, variable: Term, isSigned = false): Range {
  return (isSigned ? signedRange : unsignedRange)(region.get(variable) ?? variable.range, variable.width);
}

function choicesFor(shape: Shape, place: string, variables: Variables, regions: Bounds[]): Choices<Datum> {
  if (shape.kind === "scalar") return scalarChoices(shape, variables.scalar(place, shape.name), regions);
  return sequenceChoices(shape, place, variables, regions);
}

function scalarChoices({ name }: ScalarShape, variable: Term, regions: Bounds[]): Choices<Datum> {
  if (isFloatName(name)) return TOO_MANY;
  const isSigned = name !== "bool" && INTEGERS[name].signed;
  const range = regions.map((region) => rangeIn(region, variable, isSigned)).reduce(hull);
  return numbered(name, range.min, Number(span(range)) + 1);
}

/** Apart from its caller so that the closure, which is cached, holds on to no terms. */
function numbered(name: ScalarShape["name"], first: bigint, count: number): Choices<Datum> {
  return { count, at: (index) => scalarFrom(name, first + BigInt(index)) };
}

function sequenceChoices(shape: SequenceShape, place: string, variables: Variables, regions: Bounds[]): Choices<Datum> {
  const present = regions.filter((region) => rangeIn(region, variables.isNull(place)).min === 0n);
  const lengths = present.map((region) => rangeIn(region, variables.length(place)));
  if (lengths.some(({ max }) => max > MAX_ENUMERATED_LENGTH)) return TOO_MANY;
  const options = [ONLY_NULL];
  for (let length = 0; length <= MAX_ENUMERATED_LENGTH; length++) {
    const fitting = present.filter((_, i) => lengths[i]!.min <= length && length <= lengths[i]!.max);
    if (fitting.length === 0) continue;
    const element = (_: unknown, i: number) => choicesFor(shape.element, elementPlace(place, i), variables, fitting);
    options.push(product(Array.from({ length }, element)));
  }
  return union(options);
}

function product(parts: Choices<Datum>[]): Choices<Datum[]> {
  return {
    count: parts.reduce((count, part) => count * part.count, 1),
    at(index) {
      let rest = index;
      return parts.map((part) => {
        const datum = part.at(rest % part.count);
        rest = Math.floor(rest / part.count);
        return datum;
      });
    },
  };
}

function union(options: Choices<Datum>[]): Choices<Datum> {
  return {
    count: options.reduce((count, option) => count + option.count, 0),
    at(index) {
      let rest = index;
      let i = 0;
      while (rest >= options[i]!.count) rest -= options[i++]!.count;
      return options[i]!.at(rest);
    },
  };
}
