import type { Runtime } from "../../run/runtime.ts";
import type { Bool, Int } from "../../run/values.ts";
import { type CharClass, inRanges, lowerOf, type Range, toLower, toUpper, upperOf } from "../shared/characters.ts";
import type { CaseFolding } from "./tree.ts";

const CASE_BIT = 0x20;
const LAST_UNIT = 0xffff;
const FIRST_SURROGATE = 0xd800;

/** What one position of a pattern accepts. */
export interface CharSet {
  has(code: number): boolean;
  test(vm: Runtime, char: Int): Bool;
  /** Steps charged for one test. */
  cost: number;
  /** May hold a surrogate or a code point beyond them, so Java must look for a pair. */
  isWide: boolean;
}

export function rangeSet(...ranges: Range[]): CharSet {
  const units = ranges
    .filter(([low]) => low <= LAST_UNIT)
    .map(([low, high]): Range => [low, Math.min(high, LAST_UNIT)]);
  return {
    has: (code) => ranges.some((range) => range[0] <= code && code <= range[1]),
    test: (vm, char) => inRanges(vm, char, units),
    cost: 1,
    isWide: ranges.some(([, high]) => high >= FIRST_SURROGATE),
  };
}

/** Ranges written as in a class, such as `a-z_`. A hyphen of its own goes first. */
export function setOf(written: string): CharSet {
  const ranges: Range[] = [];
  for (let index = 0; index < written.length; index++) {
    const low = written.charCodeAt(index);
    if (written[index + 1] === "-") index += 2;
    ranges.push([low, written.charCodeAt(index)]);
  }
  return rangeSet(...ranges);
}

export const classSet = (members: CharClass): CharSet => ({
  has: members.has,
  test: (vm, char) => members.test(vm, char),
  cost: 2,
  isWide: true,
});

export const complement = (set: CharSet): CharSet => ({
  has: (code) => !set.has(code),
  test: (vm, char) => vm.ops.bool.not(set.test(vm, char)),
  cost: set.cost,
  isWide: true,
});

export const ANYTHING = complement(rangeSet());

export function union(sets: CharSet[]): CharSet {
  if (sets.length === 1) return sets[0]!;
  return {
    has: (code) => sets.some((set) => set.has(code)),
    test: (vm, char) => sets.reduce<Bool>((found, set) => vm.ops.bool.or(found, set.test(vm, char)), false),
    cost: sets.reduce((sum, set) => sum + set.cost, 0),
    isWide: sets.some((set) => set.isWide),
  };
}

export const intersection = (sets: CharSet[]): CharSet =>
  sets.length === 1 ? sets[0]! : complement(union(sets.map(complement)));

const ASCII_LETTERS = setOf("A-Za-z");

/** The set with each letter in both of its cases. */
export function folded(set: CharSet, folding: CaseFolding): CharSet {
  if (folding === "none") return set;
  const cost = set.cost * 2;
  if (folding === "ascii") {
    const otherCase: CharSet = {
      ...set,
      has: (code) => ASCII_LETTERS.has(code) && set.has(code ^ CASE_BIT),
      test: (vm, char) => vm.ops.bool.and(ASCII_LETTERS.test(vm, char), set.test(vm, vm.ops.char.xor(char, CASE_BIT))),
    };
    return union([set, otherCase]);
  }
  const upper: CharSet = {
    ...set,
    cost,
    has: (code) => set.has(upperOf(code)),
    test: (vm, char) => set.test(vm, toUpper(vm, char)),
  };
  const lower: CharSet = {
    ...upper,
    has: (code) => set.has(lowerOf(code)),
    test: (vm, char) => set.test(vm, toLower(vm, char)),
  };
  return union([set, upper, lower]);
}

/** A char in the form that it shares with its other case. */
export function foldChar(vm: Runtime, char: Int, folding: CaseFolding): Int {
  if (folding === "none") return char;
  if (folding === "unicode") return toLower(vm, toUpper(vm, char));
  return vm.ops.char.select(ASCII_LETTERS.test(vm, char), vm.ops.char.or(char, CASE_BIT), char);
}

export function contains(vm: Runtime, set: CharSet, char: Int): boolean {
  return typeof char === "number" ? set.has(char) : vm.decide(set.test(vm, char));
}
