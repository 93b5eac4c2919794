import type { Runtime } from "../../../run/runtime.ts";
import { charsOf, stringOf } from "../../../run/text.ts";
import type { Bool, Int, Text } from "../../../run/values.ts";
import { categoryOf, inRanges, lowerOf, type Range } from "../../shared/characters.ts";
import { forAll } from "../../shared/logic.ts";

// Mono's invariant culture. It is exact for Latin-1; any other char sorts after those, by its lower-case code.

/** Chars that differ in the first pass, in order. */
const ALPHABET =
  ' \xa0\t\n\v\f\r!"#$%&()*,./:;?@[\\]^_`{|}~¡¦¨¯´¸¿+<=>±«»×÷¢£¤¥§©¬®°µ¶·0¼½¾123456789abcdefghijklmnopqrstuvwxyz';
/** Each letter with its accented forms, in order. */
const ACCENTED = ["aªáàâäãå", "cç", "dð", "eéèêë", "iíìîï", "nñ", "oºóòôöõø", "uúùûü", "yýÿ", "1¹", "2²", "3³"];
const EXPANSIONS: Record<string, string> = { ß: "ss", æ: "ae", Æ: "AE", þ: "th", Þ: "TH" };
/** Chars that count only when all else is equal, in order. */
const WEAK: Range[] = [
  [1, 8],
  [14, 31],
  [0x7f, 0x9f],
  [39, 39],
  [45, 45],
  [0xad, 0xad],
];
/** ASCII that is neither weak nor ignored. */
const PLAIN: Range[] = [
  [9, 13],
  [32, 38],
  [40, 44],
  [46, 126],
];

interface Weight {
  letter: number;
  accent: number;
  isUpperCase: boolean;
}

const [IGNORED_LETTER, WEAK_LETTER] = [-1, 0];

const weights = new Map<number, Weight>();

function weigh(code: number): Weight {
  if (isIgnored(code)) return { letter: IGNORED_LETTER, accent: 0, isUpperCase: false };
  const weakRank = WEAK.findIndex(([low, high]) => low <= code && code <= high);
  if (weakRank >= 0) return { letter: WEAK_LETTER, accent: weakRank * 256 + code, isUpperCase: false };
  const lower = String.fromCharCode(lowerOf(code));
  const family = ACCENTED.find((forms) => forms.includes(lower)) ?? lower;
  const rank = ALPHABET.indexOf(family[0]!);
  const letter = 1 + (rank < 0 ? lower.charCodeAt(0) : rank);
  return { letter, accent: family.indexOf(lower), isUpperCase: lower.charCodeAt(0) !== code };
}

function weightOf(code: number): Weight {
  if (code > 0xff) return weigh(code);
  if (!weights.has(code)) weights.set(code, weigh(code));
  return weights.get(code)!;
}

const IGNORED = /[\0\p{Cn}]/gu;
const isIgnored = (code: number) => code === 0 || (code > 0xff && categoryOf(code) === "Cn");
const expand = (text: string): string => text.replace(/[ßæÆþÞ]/g, (char) => EXPANSIONS[char]!);

function compareConcrete(left: string, right: string, ignoreCase: boolean): number {
  const [a, b] = [expand(left), expand(right)];
  let [i, j, byAccent, byCase, byWeak] = [0, 0, 0, 0, 0];
  let [skippedToI, skippedToJ] = [0, 0];
  for (;;) {
    while (isIgnored(a.charCodeAt(i))) i++;
    while (isIgnored(b.charCodeAt(j))) j++;
    if (i >= a.length || j >= b.length) break;
    if (skippedToI < i && skippedToJ < j) {
      // Mono skips what the texts share and steps back one char, even onto one that it would have ignored.
      for (; i < a.length && a[i] === b[j]; j++) i++;
      if (i >= a.length || j >= b.length) continue;
      [skippedToI, skippedToJ] = [i--, j--];
    }
    const [x, y] = [weightOf(a.charCodeAt(i)), weightOf(b.charCodeAt(j))];
    if (x.letter === WEAK_LETTER || y.letter === WEAK_LETTER) {
      if (x.letter !== y.letter) byWeak ||= x.letter === WEAK_LETTER ? 1 : -1;
      else if (x.accent !== y.accent) byWeak ||= i - j || x.accent - y.accent;
      if (x.letter === WEAK_LETTER) i++;
      if (y.letter === WEAK_LETTER) j++;
      continue;
    }
    if (x.letter !== y.letter) return Math.sign(x.letter - y.letter);
    byAccent ||= x.accent - y.accent;
    if (!ignoreCase) byCase ||= Number(x.isUpperCase) - Number(y.isUpperCase);
    i++;
    j++;
  }
  return Math.sign(Number(i < a.length) - Number(j < b.length) || byAccent || byCase || byWeak);
}

let plainRuns: { low: number; offset: number }[] | undefined;

/** The first-pass weight of a plain char. Codes and weights rise together in runs, so this is one short term. */
function plainLetter(vm: Runtime, code: Int): Int {
  if (typeof code === "number") return weightOf(code).letter;
  plainRuns ??= PLAIN.flatMap(([low, high]) => Array.from({ length: high - low + 1 }, (_, index) => low + index))
    .map((low) => ({ low, offset: (weightOf(low).letter - low) & 0xffff }))
    .filter((run, index, runs) => run.offset !== runs[index - 1]?.offset);
  const { char } = vm.ops;
  return char.add(
    code,
    plainRuns.reduce<Int>((below, { low, offset }) => char.select(char.less(code, low), below, offset), 0),
  );
}

function comparePlain(vm: Runtime, a: readonly Int[], b: readonly Int[], ignoreCase: boolean): Int {
  const { char, i32 } = vm.ops;
  const firstDifference = (tie: Int, key: (code: Int) => Int) =>
    a.slice(0, b.length).reduceRight<Int>((later, code, index) => {
      const [x, y] = [key(code), key(b[index]!)];
      return i32.select(char.equal(x, y), later, i32.select(char.less(x, y), -1, 1));
    }, tie);
  // Between the two cases of a letter, the one with the higher code comes first.
  const tie = Math.sign(a.length - b.length) || (ignoreCase ? 0 : firstDifference(0, (code) => char.complement(code)));
  return firstDifference(tie, (code) => plainLetter(vm, code));
}

/** Whether every char of the texts lies in the ranges, as one condition. */
export function areAllIn(vm: Runtime, texts: Text[], ranges: readonly Range[]): Bool {
  const chars = texts.flatMap((text) => charsOf(vm, text));
  return forAll(vm, chars.length, (index) => inRanges(vm, chars[index]!, ranges));
}

/** -1, 0 or 1. */
export function compareByCulture(vm: Runtime, left: Text, right: Text, ignoreCase = false): Int {
  if ((typeof left !== "string" || typeof right !== "string") && vm.decide(areAllIn(vm, [left, right], PLAIN))) {
    return comparePlain(vm, charsOf(vm, left), charsOf(vm, right), ignoreCase);
  }
  const [a, b] = [stringOf(vm, left), stringOf(vm, right)];
  vm.charge(1 + ((a.length + b.length) >> 1));
  return compareConcrete(a, b, ignoreCase);
}

/** Equal for exactly those texts that the culture finds equal. */
export function cultureKey(text: string, ignoreCase: boolean): string {
  const key = expand(text).replace(IGNORED, "");
  return ignoreCase ? key.replace(/./gs, (char) => String.fromCharCode(lowerOf(char.charCodeAt(0)))) : key;
}
