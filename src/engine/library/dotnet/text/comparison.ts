import type { Runtime } from "../../../run/runtime.ts";
import { concat, stringOf, textEquals } from "../../../run/text.ts";
import type { Bool, Int, Text } from "../../../run/values.ts";
import { chooseWithin, findIndex, forAll } from "../../shared/logic.ts";
import {
  compareOrdinal,
  containsText,
  endsWith,
  indexOfText,
  lastIndexOfText,
  sizeOf,
  startsWith,
} from "../../shared/strings.ts";
import { badArgument, type Span } from "../core/errors.ts";
import { upperText } from "./characters.ts";
import { areAllIn, compareByCulture, cultureKey } from "./collation.ts";

export const COMPARISONS = [
  "CurrentCulture",
  "CurrentCultureIgnoreCase",
  "InvariantCulture",
  "InvariantCultureIgnoreCase",
  "Ordinal",
  "OrdinalIgnoreCase",
];
export const [CULTURE, CULTURE_IGNORE_CASE, ORDINAL, ORDINAL_IGNORE_CASE] = [0, 1, 4, 5];

const BEYOND_ASCII = /[\x80-\uffff]/;

/** One value of StringComparison. */
export class Comparison {
  readonly isOrdinal: boolean;
  readonly ignoresCase: boolean;
  private readonly vm: Runtime;

  constructor(vm: Runtime, kind: Int) {
    const known =
      chooseWithin(vm, kind, 0, COMPARISONS.length - 1) ??
      badArgument(vm, "The string comparison type passed in is currently not supported.", "comparisonType");
    this.vm = vm;
    this.isOrdinal = known >= ORDINAL;
    this.ignoresCase = known % 2 === 1;
  }

  compare(a: Text | null, b: Text | null, areParts = false): Int {
    const { vm } = this;
    if (a === null || b === null) return Number(a !== null) - Number(b !== null);
    if (!this.isOrdinal) return compareByCulture(vm, a, b, this.ignoresCase);
    const [left, right] = [this.fold(a), this.fold(b)];
    const [leftSize, rightSize] = [sizeOf(vm, left), sizeOf(vm, right)];
    const common = Math.min(leftSize, rightSize);
    if (this.ignoresCase || areParts || (common > 0 && common % 2 === 0)) return compareOrdinal(vm, left, right);
    // Mono reads the first char and then pairs, so it may take the shorter text's terminating NUL for a char.
    return compareOrdinal(vm, concat(vm, left, "\0"), concat(vm, right, "\0"));
  }

  equals(a: Text | null, b: Text | null): Bool {
    if (a === null || b === null) return a === b;
    if (this.isOrdinal || this.isSimple(a, b)) return textEquals(this.vm, this.fold(a), this.fold(b));
    return this.vm.ops.i32.equal(this.compare(a, b), 0);
  }

  /** The same for texts that are equal. */
  key(text: string): string {
    this.vm.charge(text.length);
    return this.isOrdinal ? (this.fold(text) as string) : cultureKey(text, this.ignoresCase);
  }

  startsWith(text: Text, prefix: Text): Bool {
    if (this.isSimple(text, prefix)) return startsWith(this.vm, this.fold(text), this.fold(prefix));
    return sizeOf(this.vm, text) > 0 && this.keyOf(text).startsWith(this.keyOf(prefix));
  }

  endsWith(text: Text, suffix: Text): Bool {
    if (this.isSimple(text, suffix)) return endsWith(this.vm, this.fold(text), this.fold(suffix));
    const wanted = this.keyOf(suffix);
    return wanted === "" ? endsWith(this.vm, text, suffix) : this.keyOf(text).endsWith(wanted);
  }

  contains(text: Text, needle: Text): Bool {
    if (this.isSimple(text, needle)) return containsText(this.vm, this.fold(text), this.fold(needle));
    return this.vm.ops.i32.lessOrEqual(0, this.find(text, needle, [0, sizeOf(this.vm, text)], 1));
  }

  /** The first or last match within the span, or -1. */
  find(text: Text, needle: Text, [start, end]: Span, step: 1 | -1): Int {
    const { vm } = this;
    if (this.isSimple(text, needle)) {
      return (step > 0 ? indexOfText : lastIndexOfText)(vm, this.fold(text), this.fold(needle), start, end);
    }
    const [haystack, wanted] = [stringOf(vm, text), this.keyOf(needle)];
    if (wanted === "") return (step > 0 ? indexOfText : lastIndexOfText)(vm, text, needle, start, end);
    const isMatch = (at: number) =>
      this.key(haystack[at]!) !== "" && this.key(haystack.slice(at, end)).startsWith(wanted);
    return step > 0 ? findIndex(vm, start, end - 1, 1, isMatch) : findIndex(vm, end - 1, start, -1, isMatch);
  }

  private keyOf(text: Text): string {
    return this.key(stringOf(this.vm, text));
  }

  private fold(text: Text): Text {
    return this.ignoresCase ? upperText(this.vm, text) : text;
  }

  /** Whether matching char by char gives the right answer. */
  private isSimple(...texts: Text[]): boolean {
    const { vm } = this;
    const isAscii = (text: Text) => {
      if (typeof text !== "string") return areAllIn(vm, [text], [[1, 0x7f]]);
      vm.charge(text.length >> 4);
      return !BEYOND_ASCII.test(text) && !text.includes("\0");
    };
    return this.isOrdinal || vm.decide(forAll(vm, texts.length, (index) => isAscii(texts[index]!)));
  }
}
