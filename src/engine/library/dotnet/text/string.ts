import { PRIMITIVES } from "../../../ir/types.ts";
import { arrayFrom, inRange, itemsOf } from "../../../run/arrays.ts";
import type { Runtime } from "../../../run/runtime.ts";
import { charAt, charsOf, concat, lengthOf, sliceText, textEquals, textFrom } from "../../../run/text.ts";
import type { ArrayObject, Int, Text, Value } from "../../../run/values.ts";
import type { Call, Members } from "../../library.ts";
import { forAll } from "../../shared/logic.ts";
import {
  isOneOf,
  joinTexts,
  pad,
  repeatText,
  replaceChar,
  replaceText,
  sizeOf,
  textOfChar,
  trim,
} from "../../shared/strings.ts";
import { alike, declare, declareEnum, forEach } from "../core/declare.ts";
import { required, sizeArgument, spanOf, within } from "../core/errors.ts";
import { collectObjects, getEnumerator } from "../core/iteration.ts";
import { formatObject } from "../core/text-of.ts";
import { lowerText, upperText, WHITE_SPACE } from "./characters.ts";
import { COMPARISONS } from "./comparison.ts";
import { formatOverloads } from "./composite-format.ts";
import { comparingMembers, requireNonEmpty, searchingMembers } from "./string-search.ts";
import { splittingMembers } from "./string-split.ts";

type Chars = ArrayObject<Int>;

const SPACE = 32;

export function textOfArray(vm: Runtime, array: Chars | null, start?: Int, count?: Int): Text {
  if (array === null && start === undefined) return "";
  const chars = itemsOf(vm, required(vm, array, "value")) as Int[];
  return textFrom(vm, chars.slice(...spanOf(vm, chars.length, start, count)));
}

export function joinObjects(vm: Runtime, separator: Text | null, values: Value[]): Text {
  return joinTexts(
    vm,
    values.map((value) => formatObject(vm, value)),
    separator ?? "",
  );
}

export const SEQUENCES = [
  ["", "params string[] values"],
  ["", "params object[] values"],
  ["<T>", "IEnumerable<T> values"],
];

const makingMembers = (): Members => ({
  "String(char[] value; int startIndex, int length)": ({ vm }, array: Chars | null, start?: Int, count?: Int) =>
    textOfArray(vm, array, start, count),
  "String(char c, int count)": ({ vm }, char: Int, count: Int) =>
    repeatText(vm, textOfChar(vm, char), sizeArgument(vm, count, "count")),
  "static string Empty": () => "",
  ...alike(["static string Copy(string str)", "static string Intern(string str)"], ({ vm }, text: Text | null) =>
    required(vm, text, "str"),
  ),
  ...alike(
    [
      "static string Concat(object arg0; object arg1; object arg2)",
      "static string Concat(string str0, string str1; string str2; string str3)",
    ],
    ({ vm }, ...values: Value[]) => joinObjects(vm, "", values),
  ),
  ...forEach([...SEQUENCES, ["", "IEnumerable<string> values"]], ([generic, values]) => ({
    [`static string Concat${generic}(${values})`]: ({ vm }, source: Value) =>
      joinObjects(vm, "", collectObjects(vm, source, "values")),
    [`static string Join${generic}(string separator, ${values})`]: ({ vm }, separator: Text | null, source: Value) =>
      joinObjects(vm, separator, collectObjects(vm, source, "values")),
  })),
  ...forEach(SEQUENCES, ([generic, values]) => ({
    [`static string Join${generic}(char separator, ${values})`]: ({ vm }, separator: Int, source: Value) =>
      joinObjects(vm, textOfChar(vm, separator), collectObjects(vm, source, "values")),
  })),
  "static string Join(string separator, string[] value, int startIndex, int count)": (
    { vm },
    separator: Text | null,
    array: ArrayObject | null,
    start: Int,
    count: Int,
  ) => {
    const items = itemsOf(vm, required(vm, array, "value"));
    return joinObjects(vm, separator, items.slice(...spanOf(vm, items.length, start, count)));
  },
  ...formatOverloads("static string Format(", 0, (_, text) => text),
  ...formatOverloads("static string Format(IFormatProvider provider, ", 1, (_, text) => text),
});

const trimmingMembers = (): Members =>
  forEach(
    [
      ["Trim", "both"],
      ["TrimStart", "start"],
      ["TrimEnd", "end"],
    ] as const,
    ([name, sides]) => {
      const trimChars = (vm: Runtime, text: Text, chars: readonly Int[]) =>
        trim(vm, text, (char) => (chars.length > 0 ? isOneOf(vm, char, chars) : WHITE_SPACE.test(vm, char)), sides);
      return {
        [`string ${name}(; char trimChar)`]: ({ vm }, text: Text, char?: Int) =>
          trimChars(vm, text, char === undefined ? [] : [char]),
        [`string ${name}(params char[] trimChars)`]: ({ vm }, text: Text, chars: Chars | null) =>
          trimChars(vm, text, chars ? (itemsOf(vm, chars) as Int[]) : []),
      };
    },
  );

const editingMembers = (): Members => ({
  "string Substring(int startIndex; int length)": ({ vm }, text: Text, start: Int, count?: Int) =>
    sliceText(vm, text, ...spanOf(vm, sizeOf(vm, text), start, count)),
  "string Remove(int startIndex)": ({ vm }, text: Text, start: Int) =>
    sliceText(vm, text, 0, within(vm, start, 0, sizeOf(vm, text) - 1, "startIndex")),
  "string Remove(int startIndex, int count)": ({ vm }, text: Text, index: Int, count: Int) => {
    const size = sizeOf(vm, text);
    const [start, end] = spanOf(vm, size, index, count);
    return concat(vm, sliceText(vm, text, 0, start), sliceText(vm, text, end, size));
  },
  "string Insert(int startIndex, string value)": ({ vm }, text: Text, index: Int, value: Text | null) => {
    const inserted = required(vm, value, "value");
    const [at, size] = spanOf(vm, sizeOf(vm, text), index);
    return concat(vm, sliceText(vm, text, 0, at), inserted, sliceText(vm, text, at, size));
  },
  "string Replace(char oldChar, char newChar)": ({ vm }, text: Text, from: Int, to: Int) =>
    replaceChar(vm, text, from, to),
  "string Replace(string oldValue, string newValue)": ({ vm }, text: Text, from: Text | null, to: Text | null) =>
    replaceText(vm, text, requireNonEmpty(vm, from), to ?? ""),
  ...forEach(
    [
      ["PadLeft", "start"],
      ["PadRight", "end"],
    ] as const,
    ([name, side]) => ({
      [`string ${name}(int totalWidth; char paddingChar)`]: ({ vm }, text: Text, width: Int, filler: Int = SPACE) =>
        pad(vm, text, sizeArgument(vm, width, "totalWidth"), filler, side),
    }),
  ),
  ...alike(["string ToUpper(; CultureInfo culture)", "string ToUpperInvariant()"], ({ vm }, text: Text) =>
    upperText(vm, text),
  ),
  ...alike(["string ToLower(; CultureInfo culture)", "string ToLowerInvariant()"], ({ vm }, text: Text) =>
    lowerText(vm, text),
  ),
});

export function copyChars(
  vm: Runtime,
  chars: readonly Int[],
  from: Int,
  array: Chars | null,
  to: Int,
  count: Int,
): void {
  const items = itemsOf(vm, required(vm, array, "destination"));
  const [start, end] = spanOf(vm, chars.length, from, count, "sourceIndex");
  const offset = within(vm, to, 0, items.length - (end - start), "destinationIndex") - start;
  vm.charge(end - start);
  for (let index = start; index < end; index++) items[index + offset] = chars[index]!;
}

const areSame = ({ vm }: Call, a: Text | null, b: Text | null) =>
  a === null || b === null ? a === b : textEquals(vm, a, b);

const readingMembers = (): Members => ({
  "int Length { get }": (_, text: Text) => lengthOf(text),
  "char this[int index] { get }": ({ vm }, text: Text, index: Int) =>
    inRange(vm, index, lengthOf(text)) ? charAt(vm, text, index) : vm.fault("indexOutOfRange"),
  "char[] ToCharArray(; int startIndex, int length)": ({ vm }, text: Text, start?: Int, count?: Int) => {
    const chars = charsOf(vm, text);
    return arrayFrom(vm, PRIMITIVES.char, chars.slice(...spanOf(vm, chars.length, start, count)));
  },
  "void CopyTo(int sourceIndex, char[] destination, int destinationIndex, int count)": (
    { vm },
    text: Text,
    from: Int,
    array: Chars | null,
    to: Int,
    count: Int,
  ) => copyChars(vm, charsOf(vm, text), from, array, to, count),
  "static bool IsNullOrEmpty(string value)": ({ vm }, text: Text | null) =>
    text === null || vm.ops.i32.equal(lengthOf(text), 0),
  "static bool IsNullOrWhiteSpace(string value)": ({ vm }, text: Text | null) => {
    const chars = charsOf(vm, text ?? "");
    return forAll(vm, chars.length, (index) => WHITE_SPACE.test(vm, chars[index]!));
  },
  ...alike(["string ToString(; IFormatProvider provider)", "object Clone()"], (_, text: Text) => text),
  "IEnumerator<char> GetEnumerator()": getEnumerator,
  ...alike(["bool Equals(string value)", "static bool Equals(string a, string b)"], areSame),
});

export const stringClasses = [
  declare(
    "sealed class System.String : IEnumerable<char>, IComparable, IComparable<string>, IEquatable<string>, ICloneable, IConvertible",
    () => ({
      ...makingMembers(),
      ...readingMembers(),
      ...editingMembers(),
      ...trimmingMembers(),
      ...searchingMembers(),
      ...comparingMembers(),
      ...splittingMembers(),
    }),
  ),
  declareEnum("System.StringComparison", COMPARISONS),
  declareEnum("System.StringSplitOptions", ["None", "RemoveEmptyEntries", "TrimEntries"], true),
];
