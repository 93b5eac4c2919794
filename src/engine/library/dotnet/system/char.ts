import type { Runtime } from "../../../run/runtime.ts";
import { charsOf } from "../../../run/text.ts";
import type { Int, Reference, Text } from "../../../run/values.ts";
import type { Members } from "../../library.ts";
import {
  CATEGORIES,
  CharClass,
  CONTROL,
  categoryOf,
  DIGIT,
  digitValue,
  HIGH_SURROGATE,
  LOW_SURROGATE,
  rangeClass,
  SURROGATE,
} from "../../shared/characters.ts";
import { textOfChar } from "../../shared/strings.ts";
import { alike, declareEnum, forEach } from "../core/declare.ts";
import { badArgument, badFormat, outOfRange, required, within } from "../core/errors.ts";
import { lowerChar, upperChar, WHITE_SPACE } from "../text/characters.ts";

/** Char's own table for Latin-1 is older than Unicode's. */
const LATIN_CATEGORIES: Record<number, string> = { 167: "So", 170: "Ll", 173: "Pd", 182: "So", 186: "Ll" };
const categoryOfChar = (code: number) => LATIN_CATEGORIES[code] ?? categoryOf(code);
const inCategories = (...names: string[]) =>
  new CharClass((code) => names.some((name) => categoryOfChar(code).startsWith(name)));

const CLASSES: Record<string, CharClass> = {
  Digit: DIGIT,
  Letter: inCategories("L"),
  LetterOrDigit: inCategories("L", "Nd"),
  Upper: inCategories("Lu"),
  Lower: inCategories("Ll"),
  Number: inCategories("N"),
  Punctuation: inCategories("P"),
  Symbol: inCategories("S"),
  Separator: inCategories("Z"),
  WhiteSpace: WHITE_SPACE,
  Control: CONTROL,
  Surrogate: SURROGATE,
  HighSurrogate: HIGH_SURROGATE,
  LowSurrogate: LOW_SURROGATE,
};

const ASCII_CLASSES: Record<string, CharClass> = {
  "": rangeClass([0, 127]),
  Digit: rangeClass([48, 57]),
  Letter: rangeClass([65, 90], [97, 122]),
  LetterLower: rangeClass([97, 122]),
  LetterUpper: rangeClass([65, 90]),
  LetterOrDigit: rangeClass([48, 57], [65, 90], [97, 122]),
  HexDigit: rangeClass([48, 57], [65, 70], [97, 102]),
};

function numericValue(vm: Runtime, char: Int): number {
  if (!vm.decide(CLASSES.Number!.test(vm, char))) return -1;
  const code = vm.pin(char);
  if (DIGIT.has(code)) return digitValue(code);
  const [numerator, denominator = 1] = String.fromCharCode(code).normalize("NFKD").split("⁄").map(Number);
  return numerator! / denominator || vm.unsupported(`the numeric value of U+${code.toString(16)}`);
}

function charIn(vm: Runtime, text: Text | null, index: Int): Int {
  const chars = charsOf(vm, required(vm, text, "s"));
  return chars[within(vm, index, 0, chars.length - 1, "index")]!;
}

/** A question that can be asked of a char, or of a string at an index. */
const query = (opening: string, answer: (vm: Runtime, char: Int) => unknown): Members => ({
  [`static ${opening}(char c)`]: ({ vm }, char: Int) => answer(vm, char),
  [`static ${opening}(string s, int index)`]: ({ vm }, text: Text | null, index: Int) =>
    answer(vm, charIn(vm, text, index)),
});

export function parseChar(vm: Runtime, text: Text | null): Int {
  const chars = charsOf(vm, required(vm, text, "s"));
  return chars.length === 1 ? chars[0]! : badFormat(vm, "String must be exactly one character long.");
}

export const charMembers = (): Members => ({
  "const char MinValue": 0,
  "const char MaxValue": 0xffff,
  ...forEach(Object.entries(CLASSES), ([name, members]) =>
    query(`bool Is${name}`, (vm, char) => members.test(vm, char)),
  ),
  ...forEach(Object.entries(ASCII_CLASSES), ([name, members]) => ({
    [`static bool IsAscii${name}(char c)`]: ({ vm }, char: Int) => members.test(vm, char),
  })),
  ...query("double GetNumericValue", numericValue),
  ...query("UnicodeCategory GetUnicodeCategory", (vm, char) => CATEGORIES.indexOf(categoryOfChar(vm.pin(char)))),
  ...alike(
    ["static char ToUpper(char c; CultureInfo culture)", "static char ToUpperInvariant(char c)"],
    ({ vm }, char: Int) => upperChar(vm, char),
  ),
  ...alike(
    ["static char ToLower(char c; CultureInfo culture)", "static char ToLowerInvariant(char c)"],
    ({ vm }, char: Int) => lowerChar(vm, char),
  ),
  "static string ToString(char c)": ({ vm }, char: Int) => textOfChar(vm, char),
  "static char Parse(string s)": ({ vm }, text: Text | null) => parseChar(vm, text),
  "static bool TryParse(string s, out char result)": ({ vm }, text: Text | null, result: Reference) => {
    const chars = charsOf(vm, text ?? "");
    result.value = chars.length === 1 ? chars[0]! : 0;
    return chars.length === 1;
  },
  "static string ConvertFromUtf32(int utf32)": ({ vm }, code: Int) => {
    const { i32 } = vm.ops;
    if (!vm.decide(i32.between(code, 0, 0x10ffff)) || vm.decide(i32.between(code, 0xd800, 0xdfff)))
      outOfRange(vm, "utf32");
    return vm.decide(i32.less(0xffff, code))
      ? String.fromCodePoint(vm.pin(code))
      : textOfChar(vm, vm.convert(code, "i32", "char"));
  },
  "static int ConvertToUtf32(string s, int index)": ({ vm }, text: Text | null, index: Int) => {
    const first = charIn(vm, text, index);
    if (!vm.decide(SURROGATE.test(vm, first))) return vm.convert(first, "char", "i32");
    const code = String.fromCharCode(vm.pin(first), vm.pin(charsOf(vm, text!)[vm.pin(index) + 1] ?? 0)).codePointAt(0)!;
    return code > 0xffff ? code : badArgument(vm, "Found a surrogate char without its partner.", "s");
  },
});

export const unicodeCategory = declareEnum(
  "System.Globalization.UnicodeCategory",
  `UppercaseLetter LowercaseLetter TitlecaseLetter ModifierLetter OtherLetter NonSpacingMark SpacingCombiningMark
  EnclosingMark DecimalDigitNumber LetterNumber OtherNumber SpaceSeparator LineSeparator ParagraphSeparator Control
  Format Surrogate PrivateUse ConnectorPunctuation DashPunctuation OpenPunctuation ClosePunctuation
  InitialQuotePunctuation FinalQuotePunctuation OtherPunctuation MathSymbol CurrencySymbol ModifierSymbol OtherSymbol
  OtherNotAssigned`.split(/\s+/),
);
