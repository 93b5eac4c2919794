import type { PrimitiveName } from "../../ir/types.ts";
import { type Concrete, type Int, Symbolic } from "../../run/values.ts";
import type { Model } from "../../solver/term.ts";
import type { Term, Terms } from "../../solver/terms.ts";
import { fromBits, toBits, widthOf } from "./scalars.ts";
import { type Datum, type Input, isList, type Shape, simplest } from "./shapes.ts";

/** One bit short of an int, so that a length cannot be negative. */
const LENGTH_BITS = 31;

/** A place in an input is named by its path: `1` is the second parameter, and `1[0]` its first element. */
export const elementPlace = (place: string, index: number): string => `${place}[${index}]`;
const lengthName = (place: string) => `${place}.length`;
const nullName = (place: string) => `${place}.null`;

/** The solver's variables for the parts of an input, and the way back from a solution to an input. */
export class Variables {
  readonly terms: Terms;
  readonly #shapes: readonly Shape[];
  readonly #lengths = new Set<Term>();

  constructor(terms: Terms, shapes: readonly Shape[]) {
    this.terms = terms;
    this.#shapes = shapes;
  }

  scalar(place: string, name: PrimitiveName): Term {
    return this.terms.variable(place, widthOf(name));
  }

  length(place: string): Term {
    const variable = this.terms.variable(lengthName(place), LENGTH_BITS);
    this.#lengths.add(variable);
    return variable;
  }

  isLength(variable: Term): boolean {
    return this.#lengths.has(variable);
  }

  isNull(place: string): Term {
    return this.terms.variable(nullName(place), 1);
  }

  symbolicLength(place: string, length: number): Int {
    return new Symbolic(length, this.terms.zeroExtend(this.length(place), 32));
  }

  /** Which parameters are null. The machine takes that as given, so these conditions begin every path. */
  nullness(input: Input): Term[] {
    return this.#shapes.flatMap((shape, i) => {
      if (shape.kind === "scalar") return [];
      return input[i] === null ? this.isNull(`${i}`) : this.terms.not(this.isNull(`${i}`));
    });
  }

  /** The value of each variable in an input. */
  modelOf(input: Input): Map<Term, bigint> {
    const model = new Map<Term, bigint>();
    const visit = (shape: Shape, place: string, datum: Datum): void => {
      if (shape.kind === "scalar") {
        model.set(this.scalar(place, shape.name), toBits(shape.name, datum as Concrete));
      } else if (isList(datum)) {
        model.set(this.length(place), BigInt(datum.length));
        for (const [i, item] of datum.entries()) visit(shape.element, elementPlace(place, i), item);
      }
    };
    for (const [i, shape] of this.#shapes.entries()) visit(shape, `${i}`, input[i]!);
    return model;
  }

  /** Values for the solver to stay near. Lengths are left at zero, so that it prefers short inputs. */
  hint(input: Input): Model {
    const model = this.modelOf(input);
    for (const length of this.#lengths) model.delete(length);
    return model;
  }

  /** `input` changed to agree with a solution. New elements copy the last old one, which is probably valid. */
  solved(input: Input, solution: Model): Input {
    const values = new Map([...solution].map(([variable, value]) => [variable.name, value]));
    const read = (shape: Shape, place: string, old: Datum): Datum => {
      if (shape.kind === "scalar") return values.has(place) ? fromBits(shape.name, values.get(place)!) : old;
      if (values.has(nullName(place)) ? values.get(nullName(place)) === 1n : old === null) return null;
      const items = isList(old) ? old : [];
      const filler = items.at(-1) ?? simplest(shape.element);
      return Array.from({ length: Number(values.get(lengthName(place)) ?? items.length) }, (_, i) =>
        read(shape.element, elementPlace(place, i), i < items.length ? items[i]! : filler),
      );
    };
    return this.#shapes.map((shape, i) => read(shape, `${i}`, input[i]!));
  }
}
