import { arrayFrom, itemsOf } from "../../../run/arrays.ts";
import type { Runtime } from "../../../run/runtime.ts";
import { charsOf, sliceText } from "../../../run/text.ts";
import type { ArrayObject, Int, Text, Value } from "../../../run/values.ts";
import type { Members } from "../../library.ts";
import { isOneOf, matchesAt, sizeOf, trim } from "../../shared/strings.ts";
import { forEach } from "../core/declare.ts";
import { MAX_INT, sizeArgument, within } from "../core/errors.ts";
import { WHITE_SPACE } from "./characters.ts";

const [REMOVE_EMPTY, TRIM] = [1, 2];

/** The length of the separator that starts at an index, or zero. */
type Separator = (chars: readonly Int[], at: number) => number;

function anyChar(vm: Runtime, choices: readonly Int[]): Separator {
  return (chars, at) =>
    Number(vm.decide(choices.length > 0 ? isOneOf(vm, chars[at]!, choices) : WHITE_SPACE.test(vm, chars[at]!)));
}

function anyText(vm: Runtime, texts: readonly Value[]): Separator {
  if (texts.length === 0) return anyChar(vm, []);
  const choices = texts.map((text) => charsOf(vm, (text as Text | null) ?? ""));
  return (chars, at) => {
    vm.charge(choices.length);
    return choices.find((choice) => choice.length > 0 && vm.decide(matchesAt(vm, chars, choice, at)))?.length ?? 0;
  };
}

function split(vm: Runtime, text: Text, separator: Separator, count: Int = MAX_INT, options: Int = 0): ArrayObject {
  const limit = sizeArgument(vm, count, "count");
  const flags = within(vm, options, 0, REMOVE_EMPTY | TRIM, "options");
  const chars = charsOf(vm, text);
  const pieces: Text[] = [];
  const pieceOf = (start: number, end: number): Text[] => {
    const raw = sliceText(vm, text, start, end);
    const piece = flags & TRIM ? trim(vm, raw, (char) => WHITE_SPACE.test(vm, char)) : raw;
    return flags & REMOVE_EMPTY && sizeOf(vm, piece) === 0 ? [] : [piece];
  };
  vm.charge(chars.length);
  let start = 0;
  for (let at = 0; at < chars.length && limit > 1; ) {
    const length = separator(chars, at);
    if (length > 0) {
      const piece = pieceOf(start, at);
      if (piece.length > 0 && pieces.length === limit - 1) break;
      pieces.push(...piece);
      start = at + length;
    }
    at += length || 1;
  }
  return arrayFrom(vm, vm.library.string, limit === 0 ? [] : [...pieces, ...pieceOf(start, chars.length)]);
}

const listed = (vm: Runtime, array: ArrayObject | null) => (array ? itemsOf(vm, array) : []);
const anyOfArray = (vm: Runtime, array: ArrayObject | null) => anyChar(vm, listed(vm, array) as Int[]);

const NO_OPTIONS = " = StringSplitOptions.None";

const SEPARATORS: [type: string, optionsDefault: string, read: (vm: Runtime, separator: never) => Separator][] = [
  ["char", NO_OPTIONS, (vm, char: Int) => anyChar(vm, [char])],
  ["string", NO_OPTIONS, (vm, text: Text | null) => anyText(vm, [text])],
  ["char[]", "", anyOfArray],
  ["string[]", "", (vm, array: ArrayObject | null) => anyText(vm, listed(vm, array))],
];

export const splittingMembers = (): Members => ({
  "string[] Split(params char[] separator)": ({ vm }, text: Text, chars: ArrayObject | null) =>
    split(vm, text, anyOfArray(vm, chars)),
  "string[] Split(char[] separator, int count)": ({ vm }, text: Text, chars: ArrayObject | null, count: Int) =>
    split(vm, text, anyOfArray(vm, chars), count),
  ...forEach(SEPARATORS, ([type, optionsDefault, read]) => ({
    [`string[] Split(${type} separator, StringSplitOptions options${optionsDefault})`]: (
      { vm },
      text: Text,
      separator: never,
      options: Int,
    ) => split(vm, text, read(vm, separator), MAX_INT, options),
    [`string[] Split(${type} separator, int count, StringSplitOptions options${optionsDefault})`]: (
      { vm },
      text: Text,
      separator: never,
      count: Int,
      options: Int,
    ) => split(vm, text, read(vm, separator), count, options),
  })),
});
