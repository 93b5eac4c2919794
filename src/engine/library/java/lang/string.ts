import { itemsOf } from "../../../run/arrays.ts";
import type { Runtime } from "../../../run/runtime.ts";
import { charsOf, concat, textEquals, textFrom } from "../../../run/text.ts";
import { type ArrayObject, type Bool, type Int, NativeFunction, type Text, type Value } from "../../../run/values.ts";
import type { Call, Members } from "../../library.ts";
import { chooseWithin, forAll } from "../../shared/logic.ts";
import {
  containsText,
  endsWith,
  joinTexts,
  replaceChar,
  replaceText,
  sizeOf,
  startsWith,
  textOfChar,
  trim,
} from "../../shared/strings.ts";
import { itemsFrom } from "../collections/iteration.ts";
import { declare, forEach, overloads } from "../core/declare.ts";

import {
  areEqual,
  castTo,
  charsIn,
  compareNaturally,
  gather,
  isNegative,
  LibraryObject,
  libraryType,
  primitiveArray,
  requiredText,
  textOf,
} from "../core/objects.ts";
import { streamOfItems } from "../stream/sources.ts";
import { byteMembers } from "../text/bytes.ts";
import { codePointText, tryCodePointText } from "../text/code-points.ts";
import { trimControls } from "../text/float-parsing.ts";
import { formatMembers, formatText } from "../text/format.ts";
import { changeCase, compareIgnoringCase, equalsIgnoringCase } from "../text/letter-case.ts";
import { matchesWhole, regexOf, replaceByPattern, splitBy, splitString } from "../text/patterns.ts";
import { PRINTABLE } from "../text/printable.ts";
import {
  charOfText,
  checkOffsetAndCount,
  indexOf,
  lastIndexOf,
  OUT_OF_TEXT,
  readingMembers,
  repeated,
  substring,
  textOfChars,
} from "../text/searching.ts";
import { WHITESPACE } from "./character-classes.ts";

type Chars = ArrayObject<Int> | null;

function replace(vm: Runtime, text: Text, from: Text, to: Text): Text {
  if (sizeOf(vm, from) > 0) return replaceText(vm, text, from, to);
  return joinTexts(vm, ["", ...charsOf(vm, text).map((char) => textOfChar(vm, char)), ""], to);
}

function regionMatches(vm: Runtime, ignoresCase: Bool, text: Text, ...[start, other, otherStart, count]: Region): Bool {
  const { i32, i64, bool } = vm.ops;
  const widen = (value: Int) => vm.convert(value, "i32", "i64");
  const fits = (whole: Text, from: Int) => i64.lessOrEqual(i64.add(widen(from), widen(count)), widen(whole.length));
  const isIgnoringCase = vm.decide(ignoresCase);
  if (!isIgnoringCase) vm.nonNull(other);
  if (!vm.decide(bool.and(i32.lessOrEqual(0, i32.or(start, otherStart)), fits(text, start)))) return false;
  if (!vm.decide(fits(vm.nonNull(other), otherStart))) return false;
  if (isNegative(vm, count)) return true;
  const [a, b] = [
    substring(vm, text, start, i32.add(start, count)),
    substring(vm, other!, otherStart, i32.add(otherStart, count)),
  ];
  return isIgnoringCase ? equalsIgnoringCase(vm, a, b) : textEquals(vm, a, b);
}

type Region = [start: Int, other: Text | null, otherStart: Int, count: Int];

function linesOf(vm: Runtime, text: Text): Text[] {
  const lines = splitBy(vm, text, regexOf(vm, "\r\n?|\n").findAll(vm, charsOf(vm, text)), -1);
  return sizeOf(vm, lines.at(-1)!) === 0 ? lines.slice(0, -1) : lines;
}

function join(vm: Runtime, separator: Value, items: Iterable<Value>): Text {
  const between = requiredText(vm, separator);
  return joinTexts(
    vm,
    gather(vm, items).map((item) => textOf(vm, item)),
    between,
  );
}

const makingMembers = (): Members => ({
  "String()": () => "",
  ...forEach(["String", "StringBuilder", "StringBuffer"], (type) => ({
    [`String(${type} original)`]: ({ vm }, original: Value) => requiredText(vm, original),
  })),
  ...overloads(["String(char[] chars)", "static String copyValueOf(char[] chars)"], ({ vm }: Call, chars: Chars) =>
    textFrom(vm, charsIn(vm, chars)),
  ),
  ...forEach(["String", "static String valueOf", "static String copyValueOf"], (opening) => ({
    [`${opening}(char[] chars, int offset, int count)`]: ({ vm }, chars: Chars, offset: Int, count: Int) =>
      textOfChars(vm, chars, offset, count),
  })),
  "String(int[] codePoints, int offset, int count)": ({ vm }, codes: Chars, offset: Int, count: Int) => {
    const range = checkOffsetAndCount(vm, offset, count, charsIn(vm, codes).length);
    return joinTexts(
      vm,
      codes!.items.slice(...range).map((code) => codePointText(vm, code)),
    );
  },
  ...forEach(
    PRINTABLE.filter(([type]) => type !== "String"),
    ([type, toText]) => ({
      [`static String valueOf(${type} value)`]: ({ vm }, value: Value) => toText(vm, value),
    }),
  ),
  "static String join(CharSequence separator, CharSequence... items)": (
    { vm },
    separator: Value,
    items: ArrayObject | null,
  ) => join(vm, separator, itemsOf(vm, vm.nonNull(items))),
  "static String join(CharSequence separator, Iterable<? extends CharSequence> items)": (
    { vm },
    separator: Value,
    items: Value,
  ) => join(vm, separator, itemsFrom(vm, items)),
  ...formatMembers("static String format", (_, text) => text),
});

const comparingMembers = (): Members => ({
  "static Comparator<String> CASE_INSENSITIVE_ORDER": ({ vm }) =>
    new NativeFunction(libraryType(vm, "Comparator"), (a, b) =>
      compareIgnoringCase(vm, castTo(vm, a!, "String"), castTo(vm, b!, "String")),
    ),
  "int compareTo(String other)": ({ vm }, self: Text, other: Value) => compareNaturally(vm, self, other),
  "int compareToIgnoreCase(String other)": ({ vm }, self: Text, other: Text | null) =>
    compareIgnoringCase(vm, self, vm.nonNull(other)),
  "boolean equalsIgnoreCase(String other)": ({ vm }, self: Text, other: Text | null) =>
    other !== null && equalsIgnoringCase(vm, self, other),
  "boolean contentEquals(CharSequence other)": ({ vm }, self: Text, other: Value) =>
    textEquals(vm, self, requiredText(vm, other)),
  "boolean contains(CharSequence wanted)": ({ vm }, self: Text, wanted: Value) =>
    containsText(vm, self, requiredText(vm, wanted)),
  "boolean startsWith(String prefix)": ({ vm }, self: Text, prefix: Text | null) =>
    startsWith(vm, self, vm.nonNull(prefix)),
  "boolean startsWith(String prefix, int offset)": ({ vm }, self: Text, prefix: Text | null, offset: Int) =>
    startsWith(vm, self, vm.nonNull(prefix), chooseWithin(vm, offset, 0, sizeOf(vm, self)) ?? -1),
  "boolean endsWith(String suffix)": ({ vm }, self: Text, suffix: Text | null) =>
    endsWith(vm, self, vm.nonNull(suffix)),
  "boolean regionMatches(int start, String other, int otherStart, int count)": (
    { vm },
    self: Text,
    ...region: Region
  ) => regionMatches(vm, false, self, ...region),
  "boolean regionMatches(boolean ignoreCase, int start, String other, int otherStart, int count)": (
    { vm },
    self: Text,
    ignoresCase: Bool,
    ...region: Region
  ) => regionMatches(vm, ignoresCase, self, ...region),
  ...forEach(Object.entries({ indexOf, lastIndexOf }), ([name, search]) =>
    forEach(["", ", int from"], (from) => ({
      [`int ${name}(int codePoint${from})`]: ({ vm }, self: Text, code: Int, start?: Int) =>
        search(vm, self, tryCodePointText(vm, code), start),
    })),
  ),
  "boolean matches(String regex)": ({ vm }, self: Text, pattern: Text | null) =>
    matchesWhole(vm, regexOf(vm, pattern), self),
  "boolean isBlank()": ({ vm }, self: Text) => {
    const chars = charsOf(vm, self);
    return forAll(vm, chars.length, (index) => WHITESPACE.test(vm, chars[index]!));
  },
});

const derivingMembers = (): Members => ({
  ...overloads(
    [
      "String substring(int start)",
      "String substring(int start, int end)",
      "CharSequence subSequence(int start, int end)",
    ],
    ({ vm }: Call, self: Text, start: Int, end?: Int) => substring(vm, self, start, end),
  ),
  "String concat(String other)": ({ vm }, self: Text, other: Text | null) => concat(vm, self, vm.nonNull(other)),
  "String repeat(int count)": ({ vm }, self: Text, count: Int) => repeated(vm, self, count),
  "String trim()": ({ vm }, self: Text) => trimControls(vm, self),
  ...forEach(
    Object.entries({ strip: "both", stripLeading: "start", stripTrailing: "end" } as const),
    ([name, sides]) => ({
      [`String ${name}()`]: ({ vm }, self: Text) => trim(vm, self, (char) => WHITESPACE.test(vm, char), sides),
    }),
  ),
  ...forEach(["", "Locale locale"], (locale) => ({
    [`String toUpperCase(${locale})`]: ({ vm }, self: Text) => changeCase(vm, self, true),
    [`String toLowerCase(${locale})`]: ({ vm }, self: Text) => changeCase(vm, self, false),
  })),
  "String replace(char from, char to)": ({ vm }, self: Text, from: Int, to: Int) => replaceChar(vm, self, from, to),
  "String replace(CharSequence from, CharSequence to)": ({ vm }, self: Text, from: Value, to: Value) =>
    replace(vm, self, requiredText(vm, from), requiredText(vm, to)),
  ...forEach(["replaceAll", "replaceFirst"], (name) => ({
    [`String ${name}(String regex, String replacement)`]: (
      { vm },
      self: Text,
      pattern: Text | null,
      replacement: Text | null,
    ) => replaceByPattern(vm, self, pattern, replacement, name === "replaceFirst"),
  })),
  ...overloads(
    ["String[] split(String regex)", "String[] split(String regex, int limit)"],
    ({ vm }: Call, self: Text, pattern: Text | null, limit: Int = 0) => splitString(vm, self, pattern, limit),
  ),
  "Stream<String> lines()": ({ vm }, self: Text) => streamOfItems(vm, linesOf(vm, self)),
  "char[] toCharArray()": ({ vm }, self: Text) => primitiveArray(vm, "char", charsOf(vm, self)),
  "String formatted(Object... values)": ({ vm }, self: Text, values: ArrayObject | null) =>
    formatText(vm, self, values),
  "<R> R transform(Function<? super String, ? extends R> change)": ({ vm }, self: Text, change: Value) =>
    vm.invoke(vm.nonNull(change), self),
  "String intern()": (_, self: Text) => self,
});

class Token extends LibraryObject {}

const tokens = (className: string, names: string[]): Members =>
  forEach(names, (name) => ({ [`static ${className} ${name}`]: ({ vm }) => new Token(vm, className) }));

export const stringClasses = [
  declare("final class java.lang.String implements Serializable, Comparable<String>, CharSequence", () => ({
    "int length()": (_, self: Text) => self.length,
    "boolean isEmpty()": ({ vm }, self: Text) => vm.ops.i32.equal(self.length, 0),
    "char charAt(int index)": ({ vm }, self: Text, index: Int) => charOfText(vm, self, index),
    "boolean equals(Object other)": ({ vm }, self: Text, other: Value) => areEqual(vm, self, other),
    "String toString()": (_, self: Text) => self,
    ...readingMembers((_, self: Text) => self, OUT_OF_TEXT),
    ...makingMembers(),
    ...byteMembers(),
    ...comparingMembers(),
    ...derivingMembers(),
  })),
  // Only the locales and the encoding that behave as the default ones do.
  declare("final class java.util.Locale", () => ({
    ...tokens("Locale", ["ROOT", "ENGLISH", "US", "UK"]),
    "static Locale getDefault()": ({ vm }) => new Token(vm, "Locale"),
  })),
  declare("abstract class java.nio.charset.Charset"),
  declare("final class java.nio.charset.StandardCharsets", () => tokens("Charset", ["UTF_8"])),
];
