import type { Runtime } from "../../run/runtime.ts";
import type { Bool, Int } from "../../run/values.ts";

const ASCII_END = 0x80;
const UNIT_END = 0x10000;
const CASE_DISTANCE = 32;
/** A class with more ranges than this is too large a condition for the solver. */
const MAX_MERGED_RANGES = 16;

export type Range = readonly [low: number, high: number];

function rangesBelow(end: number, has: (code: number) => boolean): Range[] | undefined {
  const ranges: Range[] = [];
  for (let code = 0; code < end; code++) {
    if (!has(code)) continue;
    const low = code;
    while (code + 1 < end && has(code + 1)) code++;
    if (ranges.push([low, code]) > MAX_MERGED_RANGES && end > ASCII_END) return undefined;
  }
  return ranges;
}

/** Whether a char lies in any of the ranges, as one condition. */
export function inRanges(vm: Runtime, char: Int, ranges: readonly Range[]): Bool {
  const { bool, char: chars } = vm.ops;
  let found: Bool = false;
  for (const [low, high] of ranges) {
    found = bool.or(found, low === high ? chars.equal(char, low) : chars.between(char, low, high));
  }
  return found;
}

export const isAscii = (vm: Runtime, char: Int): Bool => vm.ops.char.less(char, ASCII_END);

/** A set of code points, given by a test that is quick for one of them. */
export class CharClass {
  readonly has: (code: number) => boolean;
  private shape: { all: Range[] | undefined; ascii: Range[] } | undefined;

  constructor(has: (code: number) => boolean) {
    this.has = has;
  }

  /** A small class is one condition. A large one is that only within ASCII, and pins any other char. */
  test(vm: Runtime, char: Int): Bool {
    if (typeof char === "number") return this.has(char);
    this.shape ??= { all: rangesBelow(UNIT_END, this.has), ascii: rangesBelow(ASCII_END, this.has)! };
    if (this.shape.all) return inRanges(vm, char, this.shape.all);
    return vm.decide(isAscii(vm, char)) ? inRanges(vm, char, this.shape.ascii) : this.has(vm.pin(char));
  }
}

export const rangeClass = (...ranges: Range[]): CharClass =>
  new CharClass((code) => ranges.some(([low, high]) => low <= code && code <= high));

/** The general categories, in the order of .NET's UnicodeCategory. */
export const CATEGORIES =
  "Lu Ll Lt Lm Lo Mn Mc Me Nd Nl No Zs Zl Zp Cc Cf Cs Co Pc Pd Ps Pe Pi Pf Po Sm Sc Sk So Cn".split(" ");

/** The chars that came after Unicode 13, which is JDK 17's. Leaving them out makes every host give the same answers. */
const TOO_NEW = `61d 870-89f 8b5 8c8-8d2 c3c c5c-c5d cdc-cdd cf3 ece 170d 1715-171f 180f 1ac1-1aeb 1b4c-1b4f 1b7d-1b7f
  1c89-1c8a 1dfa 20c0-20c1 2427-2429 2b96 2c2f 2c5f 2e53-2e5d 2ffc-2fff 31e4-31ef 9ffd-9fff a7c0-a7c1 a7cb-a7f4
  fbc2-fbd2 fd40-fd4f fd90-fd91 fdc8-fdcf fdfe-fdff`
  .split(/\s+/)
  .map((range) => range.split("-").map((hex) => Number.parseInt(hex, 16)));
const SINCE_CHANGED = new Map([
  [0x295, "Ll"],
  [0x1734, "Mn"],
]);

const isTooNew = (code: number): boolean => TOO_NEW.some((ends) => ends[0]! <= code && code <= ends.at(-1)!);

let categoryPattern: RegExp | undefined;
/** One more than the index of each unit's category, filled on demand. */
const knownCategories = new Uint8Array(UNIT_END);

/** The two-letter general category of a code point. */
export function categoryOf(code: number): string {
  const known = knownCategories[code];
  if (known) return CATEGORIES[known - 1]!;
  if (code < 0 || code > 0x10ffff || isTooNew(code)) return "Cn";
  if (SINCE_CHANGED.has(code)) return SINCE_CHANGED.get(code)!;
  categoryPattern ??= new RegExp(CATEGORIES.map((name) => `(\\p{${name}})`).join("|"), "u");
  const group = categoryPattern.exec(String.fromCodePoint(code))!.findIndex((text, index) => index > 0 && text);
  if (code < UNIT_END) knownCategories[code] = group;
  return CATEGORIES[group - 1]!;
}

/** The union of categories, each named in full (`Lu`) or by its letter (`L`). */
export function categoryClass(...names: string[]): CharClass {
  const wanted = new Set(CATEGORIES.filter((category) => names.some((name) => category.startsWith(name))));
  return new CharClass((code) => wanted.has(categoryOf(code)));
}

export const LETTER = categoryClass("L");
export const DIGIT = categoryClass("Nd");
export const LETTER_OR_DIGIT = categoryClass("L", "Nd");
export const SEPARATOR = categoryClass("Z");
export const CONTROL = rangeClass([0, 0x1f], [0x7f, 0x9f]);
export const HIGH_SURROGATE = rangeClass([0xd800, 0xdbff]);
export const LOW_SURROGATE = rangeClass([0xdc00, 0xdfff]);
export const SURROGATE = rangeClass([0xd800, 0xdfff]);

/** The value of a decimal digit of any script, or -1. Each script's digits run from 0 to 9. */
export function digitValue(code: number): number {
  if (!DIGIT.has(code)) return -1;
  let zero = code;
  while (DIGIT.has(zero - 1)) zero--;
  return (code - zero) % 10;
}

function single(text: string, otherwise: number): number {
  const code = text.codePointAt(0)!;
  const isKnown = categoryOf(code) !== "Cn" && categoryOf(otherwise) !== "Cn";
  return isKnown && String.fromCodePoint(code).length === text.length ? code : otherwise;
}

/** Unicode's one-to-one mapping, which for Greek with an iota beneath differs from JavaScript's longer one. */
export function upperOf(code: number): number {
  if (code < ASCII_END) return code >= 0x61 && code <= 0x7a ? code - CASE_DISTANCE : code;
  if (code >= 0x1f80 && code <= 0x1faf) return code | 8;
  if (code === 0x1fb3 || code === 0x1fc3 || code === 0x1ff3) return code + 9;
  return code > 0x10ffff ? code : single(String.fromCodePoint(code).toUpperCase(), code);
}

export function lowerOf(code: number): number {
  if (code < ASCII_END) return code >= 0x41 && code <= 0x5a ? code + CASE_DISTANCE : code;
  if (code === 0x130) return 0x69;
  return code > 0x10ffff ? code : single(String.fromCodePoint(code).toLowerCase(), code);
}

/** `beyondAscii` maps the other chars, for a library whose tables differ. */
export function toUpper(vm: Runtime, char: Int, beyondAscii = upperOf): Int {
  if (typeof char === "number" || !vm.decide(isAscii(vm, char))) return beyondAscii(vm.pin(char));
  const chars = vm.ops.char;
  return chars.select(chars.between(char, 0x61, 0x7a), chars.subtract(char, CASE_DISTANCE), char);
}

export function toLower(vm: Runtime, char: Int, beyondAscii = lowerOf): Int {
  if (typeof char === "number" || !vm.decide(isAscii(vm, char))) return beyondAscii(vm.pin(char));
  const chars = vm.ops.char;
  return chars.select(chars.between(char, 0x41, 0x5a), chars.add(char, CASE_DISTANCE), char);
}
