import type { Runtime } from "../../../run/runtime.ts";
import { charsOf } from "../../../run/text.ts";
import type { Int, Value } from "../../../run/values.ts";
import type { Members } from "../../library.ts";
import * as unicode from "../../shared/characters.ts";
import { declare, forEach } from "../core/declare.ts";
import { checkIndex } from "../core/failures.ts";
import { primitiveArray, requiredText } from "../core/objects.ts";
import {
  codePointAt,
  codePointText,
  isBasic,
  isPair,
  isSupplementary,
  joinPair,
  MAX_CODE_POINT,
} from "../text/code-points.ts";
import { asciiDigitOf, MAX_RADIX, MIN_RADIX } from "../text/integer-parsing.ts";
import { boxMembers } from "./boxes.ts";
import * as classes from "./character-classes.ts";
import { numericValueOf } from "./numerals.ts";

/** The constants of `getType`, in the order of their values. Java leaves 17 unused. */
const TYPES = `Cn:UNASSIGNED Lu:UPPERCASE_LETTER Ll:LOWERCASE_LETTER Lt:TITLECASE_LETTER Lm:MODIFIER_LETTER
  Lo:OTHER_LETTER Mn:NON_SPACING_MARK Me:ENCLOSING_MARK Mc:COMBINING_SPACING_MARK Nd:DECIMAL_DIGIT_NUMBER
  Nl:LETTER_NUMBER No:OTHER_NUMBER Zs:SPACE_SEPARATOR Zl:LINE_SEPARATOR Zp:PARAGRAPH_SEPARATOR Cc:CONTROL Cf:FORMAT -
  Co:PRIVATE_USE Cs:SURROGATE Pd:DASH_PUNCTUATION Ps:START_PUNCTUATION Pe:END_PUNCTUATION Pc:CONNECTOR_PUNCTUATION
  Po:OTHER_PUNCTUATION Sm:MATH_SYMBOL Sc:CURRENCY_SYMBOL Sk:MODIFIER_SYMBOL So:OTHER_SYMBOL
  Pi:INITIAL_QUOTE_PUNCTUATION Pf:FINAL_QUOTE_PUNCTUATION`
  .split(/\s+/)
  .map((entry) => entry.split(":"));

const TESTS = {
  isDigit: unicode.DIGIT,
  isLetter: unicode.LETTER,
  isLetterOrDigit: unicode.LETTER_OR_DIGIT,
  isLowerCase: classes.LOWER_CASE,
  isUpperCase: classes.UPPER_CASE,
  isTitleCase: unicode.categoryClass("Lt"),
  isWhitespace: classes.WHITESPACE,
  isSpaceChar: unicode.SEPARATOR,
  isISOControl: unicode.CONTROL,
  isJavaIdentifierStart: classes.IDENTIFIER_START,
  isJavaIdentifierPart: classes.IDENTIFIER_PART,
  isDefined: new unicode.CharClass((code) => unicode.categoryOf(code) !== "Cn"),
};
const CHAR_TESTS = {
  isSurrogate: unicode.SURROGATE,
  isHighSurrogate: unicode.HIGH_SURROGATE,
  isLowSurrogate: unicode.LOW_SURROGATE,
  isSpace: unicode.rangeClass([9, 10], [12, 13], [32, 32]),
};
const CODE_POINT_TESTS = { isAlphabetic: classes.ALPHABETIC, isIdeographic: classes.IDEOGRAPHIC };

/** A function of a char, applied to a code point. What lies beyond the chars is pinned. */
function ofCodePoint<T>(vm: Runtime, code: Int, ofChar: (char: Int) => T, beyond: (code: number) => T): T {
  return vm.decide(isBasic(vm, code)) ? ofChar(vm.convert(code, "i32", "char")) : beyond(vm.pin(code));
}

const codePointTest = (name: string, members: unicode.CharClass): Members => ({
  [`static boolean ${name}(int codePoint)`]: ({ vm }, code: Int) =>
    ofCodePoint(vm, code, (char) => members.test(vm, char), members.has),
});

const charTest = (name: string, members: unicode.CharClass): Members => ({
  [`static boolean ${name}(char c)`]: ({ vm }, char: Int) => members.test(vm, char),
});

/** The value of a code point as a digit of radix 36, or -1. */
function digitOf(vm: Runtime, code: Int): Int {
  const { between, select, subtract } = vm.ops.i32;
  const ascii = vm.decide(between(code, 0, 0x7f)) ? code : asciiDigitOf(vm.pin(code));
  const within = (low: number, high: number, first: number, otherwise: Int) =>
    select(between(ascii, low, high), subtract(ascii, low - first), otherwise);
  return within(0x30, 0x39, 0, within(0x41, 0x5a, 10, within(0x61, 0x7a, 10, -1)));
}

function digitIn(vm: Runtime, code: Int, radix: Int): Int {
  const { i32, bool } = vm.ops;
  const digit = digitOf(vm, code);
  return i32.select(bool.and(i32.between(radix, MIN_RADIX, MAX_RADIX), i32.less(digit, radix)), digit, -1);
}

function numericValue(vm: Runtime, code: Int): Int {
  const digit = digitOf(vm, code);
  return digit === -1 && !vm.decide(vm.ops.i32.between(code, 0, 0x7f)) ? numericValueOf(vm.pin(code)) : digit;
}

function forDigit(vm: Runtime, digit: Int, radix: Int): Int {
  const { i32, bool } = vm.ops;
  const isValid = bool.and(i32.between(radix, MIN_RADIX, MAX_RADIX), i32.between(digit, 0, i32.subtract(radix, 1)));
  return vm.convert(
    i32.select(isValid, i32.add(digit, i32.select(i32.less(digit, 10), 0x30, 0x61 - 10)), 0),
    "i32",
    "char",
  );
}

function caseMembers(name: string, ofChar: typeof unicode.toUpper, beyond: (code: number) => number): Members {
  return {
    [`static char ${name}(char c)`]: ({ vm }, char: Int) => ofChar(vm, char),
    [`static int ${name}(int codePoint)`]: ({ vm }, code: Int) =>
      ofCodePoint(vm, code, (char) => vm.convert(ofChar(vm, char), "char", "i32"), beyond),
  };
}

/** The members that take either a char or a code point and give an int. */
function valueMembers(type: "char" | "int"): Members {
  const widen = (vm: Runtime, value: Int) => (type === "char" ? vm.convert(value, "char", "i32") : value);
  return {
    [`static int digit(${type} c, int radix)`]: ({ vm }, value: Int, radix: Int) =>
      digitIn(vm, widen(vm, value), radix),
    [`static int getNumericValue(${type} c)`]: ({ vm }, value: Int) => numericValue(vm, widen(vm, value)),
    [`static int getType(${type} c)`]: ({ vm }, value: Int) => {
      const category = unicode.categoryOf(vm.pin(value));
      return TYPES.findIndex(([name]) => name === category);
    },
  };
}

export const characterClass = declare(
  "final class java.lang.Character implements Comparable<Character>, Serializable",
  () => ({
    ...boxMembers("Character", "char"),
    "const char MIN_VALUE": 0,
    "const char MAX_VALUE": 0xffff,
    "const int MIN_RADIX": MIN_RADIX,
    "const int MAX_RADIX": MAX_RADIX,
    "const int MIN_CODE_POINT": 0,
    "const int MAX_CODE_POINT": MAX_CODE_POINT,
    "const int SIZE": 16,
    "const int BYTES": 2,
    ...Object.fromEntries(TYPES.flatMap(([, name], value) => (name ? [[`const byte ${name}`, value]] : []))),
    ...forEach(Object.entries({ ...TESTS, ...CHAR_TESTS }), (entry) => charTest(...entry)),
    ...forEach(Object.entries({ ...TESTS, ...CODE_POINT_TESTS }), (entry) => codePointTest(...entry)),
    ...caseMembers("toUpperCase", unicode.toUpper, unicode.upperOf),
    ...caseMembers("toLowerCase", unicode.toLower, unicode.lowerOf),
    ...forEach(["char", "int"] as const, valueMembers),
    "static char forDigit(int digit, int radix)": ({ vm }, digit: Int, radix: Int) => forDigit(vm, digit, radix),
    "static String toString(int codePoint)": ({ vm }, code: Int) => codePointText(vm, code),
    "static char[] toChars(int codePoint)": ({ vm }, code: Int) =>
      primitiveArray(vm, "char", charsOf(vm, codePointText(vm, code))),
    "static int charCount(int codePoint)": ({ vm }, code: Int) =>
      vm.ops.i32.select(vm.ops.i32.less(0xffff, code), 2, 1),
    "static int toCodePoint(char high, char low)": ({ vm }, high: Int, low: Int) => joinPair(vm, high, low),
    "static boolean isSurrogatePair(char high, char low)": ({ vm }, high: Int, low: Int) => isPair(vm, high, low),
    "static boolean isValidCodePoint(int codePoint)": ({ vm }, code: Int) =>
      vm.ops.i32.between(code, 0, MAX_CODE_POINT),
    "static boolean isBmpCodePoint(int codePoint)": ({ vm }, code: Int) => isBasic(vm, code),
    "static boolean isSupplementaryCodePoint(int codePoint)": ({ vm }, code: Int) => isSupplementary(vm, code),
    "static int codePointAt(CharSequence text, int index)": ({ vm }, text: Value, index: Int) => {
      const chars = charsOf(vm, requiredText(vm, text));
      return codePointAt(vm, chars, checkIndex(vm, index, chars.length, "StringIndexOutOfBoundsException"));
    },
  }),
);
