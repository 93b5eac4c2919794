import { itemsOf } from "../../../run/arrays.ts";
import type { Runtime } from "../../../run/runtime.ts";
import { charsOf, sliceText } from "../../../run/text.ts";
import type { ArrayObject, Bool, Int, Text, Value } from "../../../run/values.ts";
import type { Members } from "../../library.ts";
import { choose, findIndex } from "../../shared/logic.ts";
import {
  containsText,
  endsWith,
  indexOfText,
  isOneOf,
  joinTexts,
  lastIndexOfText,
  sizeOf,
  startsWith,
  textOfChar,
} from "../../shared/strings.ts";
import { alike, forEach } from "../core/declare.ts";
import { badArgument, required, requireNonNegative, type Span, spanBefore, spanOf, within } from "../core/errors.ts";
import { compareObjects } from "../core/ordering.ts";
import { Comparison, CULTURE, CULTURE_IGNORE_CASE, ORDINAL } from "./comparison.ts";

type Step = 1 | -1;

function findChar(vm: Runtime, text: Text, wanted: readonly Int[], step: Step, index?: Int, count?: Int): Int {
  const size = sizeOf(vm, text);
  if (step < 0 && size === 0) return -1;
  const [start, end] = (step > 0 ? spanOf : spanBefore)(vm, size, index, count);
  if (wanted.length === 1)
    return (step > 0 ? indexOfText : lastIndexOfText)(vm, text, textOfChar(vm, wanted[0]!), start, end);
  const chars = charsOf(vm, text);
  const isMatch = (at: number) => isOneOf(vm, chars[at]!, wanted);
  return step > 0 ? findIndex(vm, start, end - 1, 1, isMatch) : findIndex(vm, end - 1, start, -1, isMatch);
}

/** LastIndexOf(string) lets its index be one past the end. */
function lastSearchSpan(vm: Runtime, size: number, index: Int = size - 1, count?: Int): Span {
  const last = within(vm, index, 0, size, "startIndex");
  const start = count === undefined ? 0 : last + 1 - within(vm, count, 0, last + 1, "count");
  return [Math.min(start, size), Math.min(last + 1, size)];
}

function findText(vm: Runtime, text: Text, value: Text | null, step: Step, kind: Int, index?: Int, count?: Int): Int {
  const [size, isEmpty] = [sizeOf(vm, text), sizeOf(vm, required(vm, value, "value")) === 0];
  if (step > 0) return new Comparison(vm, kind).find(text, value!, spanOf(vm, size, index, count), 1);
  if (size === 0 && vm.decide(vm.ops.i32.between(index ?? 0, -1, 0))) return isEmpty ? 0 : -1;
  const span = lastSearchSpan(vm, size, index, count);
  return isEmpty ? span[1] - 1 : new Comparison(vm, kind).find(text, value!, span, -1);
}

const RANGES = ["", "int startIndex, ", "int startIndex, int count, "];

export const searchingMembers = (): Members => ({
  ...forEach(
    [
      ["IndexOf", 1],
      ["LastIndexOf", -1],
    ] as const,
    ([name, step]) => ({
      [`int ${name}(char value; int startIndex; int count)`]: (
        { vm },
        text: Text,
        char: Int,
        index?: Int,
        count?: Int,
      ) => findChar(vm, text, [char], step, index, count),
      [`int ${name}Any(char[] anyOf; int startIndex; int count)`]: (
        { vm },
        text: Text,
        chars: ArrayObject | null,
        index?: Int,
        count?: Int,
      ) => findChar(vm, text, itemsOf(vm, required(vm, chars, "anyOf")) as Int[], step, index, count),
      [`int ${name}(string value; int startIndex; int count)`]: (
        { vm },
        text: Text,
        value: Text | null,
        index?: Int,
        count?: Int,
      ) => findText(vm, text, value, step, CULTURE, index, count),
      ...alike(
        RANGES.map((range) => `int ${name}(string value, ${range}StringComparison comparisonType)`),
        ({ vm }, text: Text, value: Text | null, ...rest: Int[]) =>
          findText(vm, text, value, step, rest.at(-1)!, ...rest.slice(0, -1)),
      ),
    }),
  ),
  "int IndexOf(char value, StringComparison comparisonType)": ({ vm }, text: Text, char: Int, kind: Int) =>
    findText(vm, text, textOfChar(vm, char), 1, kind),
  "bool Contains(string value)": ({ vm }, text: Text, value: Text | null) =>
    containsText(vm, text, required(vm, value, "value")),
  "bool Contains(char value)": ({ vm }, text: Text, char: Int) => containsText(vm, text, textOfChar(vm, char)),
  "bool Contains(string value, StringComparison comparisonType)": ({ vm }, text: Text, value: Text | null, kind: Int) =>
    new Comparison(vm, kind).contains(text, required(vm, value, "value")),
  "bool Contains(char value, StringComparison comparisonType)": ({ vm }, text: Text, char: Int, kind: Int) =>
    new Comparison(vm, kind).contains(text, textOfChar(vm, char)),
  "bool StartsWith(char value)": ({ vm }, text: Text, char: Int) => startsWith(vm, text, textOfChar(vm, char)),
  "bool EndsWith(char value)": ({ vm }, text: Text, char: Int) => endsWith(vm, text, textOfChar(vm, char)),
  ...forEach(
    [
      ["StartsWith", "startsWith"],
      ["EndsWith", "endsWith"],
    ] as const,
    ([name, test]) => ({
      [`bool ${name}(string value; StringComparison comparisonType)`]: (
        { vm },
        text: Text,
        value: Text | null,
        kind: Int = CULTURE,
      ) => new Comparison(vm, kind)[test](text, required(vm, value, "value")),
      [`bool ${name}(string value, bool ignoreCase, CultureInfo culture)`]: (
        { vm },
        text: Text,
        value: Text | null,
        ignoreCase: Bool,
      ) => byCulture(vm, ignoreCase)[test](text, required(vm, value, "value")),
    }),
  ),
  "string Replace(string oldValue, string newValue, StringComparison comparisonType)": (
    { vm },
    text: Text,
    from: Text | null,
    to: Text | null,
    kind: Int,
  ) => {
    const [size, length] = [sizeOf(vm, text), sizeOf(vm, requireNonEmpty(vm, from))];
    const comparison = new Comparison(vm, kind);
    const pieces: Text[] = [];
    for (let start = 0; ; ) {
      const at = choose(vm, comparison.find(text, from!, [start, size], 1), -1, size);
      pieces.push(sliceText(vm, text, start, at < 0 ? size : at));
      if (at < 0) return joinTexts(vm, pieces, to ?? "");
      start = Math.min(size, at + length);
    }
  },
});

export function requireNonEmpty(vm: Runtime, text: Text | null): Text {
  if (sizeOf(vm, required(vm, text, "oldValue")) === 0) badArgument(vm, "String cannot be of zero length.", "oldValue");
  return text!;
}

const byCulture = (vm: Runtime, ignoreCase: Bool) =>
  new Comparison(vm, vm.decide(ignoreCase) ? CULTURE_IGNORE_CASE : CULTURE);

function part(vm: Runtime, text: Text | null, index: Int, length: Int): Text | null {
  if (text === null) return null;
  requireNonNegative(vm, length, "length");
  const [start, size] = spanOf(vm, sizeOf(vm, text), index, undefined, "index");
  const { i32 } = vm.ops;
  return sliceText(
    vm,
    text,
    start,
    start + choose(vm, i32.select(i32.less(length, size - start), length, size - start), 0, size - start),
  );
}

const WAYS_TO_COMPARE: [name: string, parameters: string, comparison: (vm: Runtime, option: never) => Comparison][] = [
  ["Compare", "; bool ignoreCase; CultureInfo culture", (vm, ignoreCase: Bool = false) => byCulture(vm, ignoreCase)],
  ["Compare", ", StringComparison comparisonType", (vm, kind: Int) => new Comparison(vm, kind)],
  ["CompareOrdinal", "", (vm) => new Comparison(vm, ORDINAL)],
];

export const comparingMembers = (): Members => ({
  ...alike(["int CompareTo(string strB)", "int CompareTo(object value)"], ({ vm }, text: Text, other: Value) =>
    compareObjects(vm, text, other),
  ),
  ...forEach(WAYS_TO_COMPARE, ([name, parameters, comparison]) => ({
    [`static int ${name}(string strA, string strB${parameters})`]: (
      { vm },
      a: Text | null,
      b: Text | null,
      option: never,
    ) => comparison(vm, option).compare(a, b),
    [`static int ${name}(string strA, int indexA, string strB, int indexB, int length${parameters})`]: (
      { vm },
      a: Text | null,
      indexA: Int,
      b: Text | null,
      indexB: Int,
      length: Int,
      option: never,
    ) => comparison(vm, option).compare(part(vm, a, indexA, length), part(vm, b, indexB, length), true),
  })),
  ...alike(
    [
      "bool Equals(string value, StringComparison comparisonType)",
      "static bool Equals(string a, string b, StringComparison comparisonType)",
    ],
    ({ vm }, a: Text | null, b: Text | null, kind: Int) => new Comparison(vm, kind).equals(a, b),
  ),
});
