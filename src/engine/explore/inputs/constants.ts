import type { Program } from "../../ir/definitions.ts";
import { isFloatName, type PrimitiveName } from "../../ir/types.ts";
import { rootsOf, walk } from "../../ir/walk.ts";
import type { Concrete } from "../../run/values.ts";
import { offset, scalarFrom } from "./scalars.ts";
import { codesOf } from "./shapes.ts";

const MAX_OF_EACH_KIND = 64;
const MAX_STRING_LENGTH = 200;

/** The literals of a program, which are often the inputs that matter to it. */
export interface Constants {
  numbers: readonly (number | bigint)[];
  strings: readonly (readonly number[])[];
}

export function constantsOf(program: Program): Constants {
  const numbers = new Set<number | bigint>();
  const strings = new Set<string>();
  for (const root of rootsOf(program)) {
    walk(root, (node) => {
      if (node.kind !== "constant") return;
      if (typeof node.value === "string") strings.add(node.value.slice(0, MAX_STRING_LENGTH));
      if (typeof node.value === "number" || typeof node.value === "bigint") numbers.add(node.value);
    });
  }
  return {
    numbers: [...numbers].slice(0, MAX_OF_EACH_KIND),
    strings: [...strings].slice(0, MAX_OF_EACH_KIND).map(codesOf),
  };
}

export function bothConstants(a: Constants, b: Constants): Constants {
  return { numbers: [...a.numbers, ...b.numbers], strings: [...a.strings, ...b.strings] };
}

/** The constants as values of one type, each number with its neighbours. */
export function valuesFrom({ numbers, strings }: Constants, name: PrimitiveName): Concrete[] {
  if (name === "bool") return [];
  const fitting = name === "char" ? numbers.filter((number) => number >= 0x20 && number <= 0xffff) : numbers;
  const exact = fitting.map((number) => scalarFrom(name, number));
  const step = isFloatName(name) ? 0.5 : 1;
  const near = exact.flatMap((value) => [offset(name, value, -step), offset(name, value, step)]);
  const letters = name === "char" ? [...new Set(strings.flat())].slice(0, 2 * MAX_OF_EACH_KIND) : [];
  return [...new Set([...exact, ...letters, ...near])];
}

/** A number that changes with any of the constants. */
export function fingerprint({ numbers, strings }: Constants): number {
  const words = [...numbers, ...strings.flat()].map((word) => Number(scalarFrom("i32", word)));
  return words.reduce((hash, word) => Math.imul(hash, 31) + word, 0) >>> 8;
}
