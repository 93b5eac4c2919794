import { type FloatName, INTEGERS, type IntegerName } from "../../../ir/types.ts";
import type { Runtime } from "../../../run/runtime.ts";
import { charsOf, stringOf } from "../../../run/text.ts";
import type { Int, Reference, Text, Value } from "../../../run/values.ts";
import type { Call, Members } from "../../library.ts";
import { inRanges } from "../../shared/characters.ts";
import { type Integer, integerOf, parseDigits, unsignedOf } from "../../shared/integers.ts";
import { trim } from "../../shared/strings.ts";
import { badArgument, badFormat, overflowOf, required } from "../core/errors.ts";

export const STYLES = {
  None: 0,
  AllowLeadingWhite: 1,
  AllowTrailingWhite: 2,
  AllowLeadingSign: 4,
  AllowTrailingSign: 8,
  AllowParentheses: 16,
  AllowDecimalPoint: 32,
  AllowThousands: 64,
  AllowExponent: 128,
  AllowCurrencySymbol: 256,
  AllowHexSpecifier: 512,
  Integer: 7,
  HexNumber: 515,
  Number: 111,
  Float: 167,
  Currency: 383,
  Any: 511,
};

export type Parsed<Result> = Result | "format" | "overflow";

const [PLUS, MINUS] = [43, 45];
const MAX_EXPONENT = 100_000;

export function withoutPadding(vm: Runtime, text: Text, styles: number): Text {
  const isBlank = (char: Int) =>
    inRanges(vm, char, [
      [9, 13],
      [32, 32],
    ]);
  const terminated = trim(vm, text, (char) => vm.ops.char.equal(char, 0), "end");
  const started = styles & STYLES.AllowLeadingWhite ? trim(vm, terminated, isBlank, "start") : terminated;
  return styles & STYLES.AllowTrailingWhite ? trim(vm, started, isBlank, "end") : started;
}

/** `digits` times ten to the power `exponent`. */
export interface Numeral {
  isNegative: boolean;
  digits: string;
  exponent: number;
}

const NUMERAL = /^(\(?)([+-]?)(\d[\d,]*)?(\.\d*)?(?:[eE]([+-]?\d+))?([+-]?)(\)?)$/;

export function readNumeral(vm: Runtime, text: Text, styles: number): Numeral | undefined {
  if (styles & STYLES.AllowHexSpecifier) badArgument(vm, "This type cannot be read from hexadecimal digits.");
  const match = NUMERAL.exec(stringOf(vm, withoutPadding(vm, text, styles)));
  if (!match) return undefined;
  const [, open, before, whole = "", fraction = "", exponent, after, close] = match;
  const needs: [unknown, number][] = [
    [open, STYLES.AllowParentheses],
    [before, STYLES.AllowLeadingSign],
    [whole.includes(","), STYLES.AllowThousands],
    [fraction, STYLES.AllowDecimalPoint],
    [exponent, STYLES.AllowExponent],
    [after, STYLES.AllowTrailingSign],
  ];
  const signs = `${open}${before}${after}`;
  const digits = whole.replaceAll(",", "") + fraction.slice(1);
  if (digits === "" || signs.length > 1 || !open !== !close) return undefined;
  if (needs.some(([isUsed, style]) => isUsed && !(styles & style))) return undefined;
  const power = Math.max(-MAX_EXPONENT, Math.min(MAX_EXPONENT, Number(exponent ?? 0)));
  return { isNegative: signs === "-" || signs === "(", digits, exponent: power - fraction.slice(1).length };
}

/** Pays for turning it into a bigint. */
export function chargeNumeral(vm: Runtime, { digits, exponent }: Numeral): void {
  vm.charge(Math.ceil((digits.length + Math.abs(exponent)) ** 2 / 256));
}

/** Undefined if the numeral has a fraction. */
export function wholeNumberOf(vm: Runtime, numeral: Numeral): bigint | undefined {
  const { isNegative, digits, exponent } = numeral;
  chargeNumeral(vm, numeral);
  const unit = 10n ** BigInt(Math.abs(exponent));
  const value = isNegative ? -BigInt(digits) : BigInt(digits);
  if (exponent >= 0) return value * unit;
  return value % unit === 0n ? value / unit : undefined;
}

/** Digits that are the type's bits, in two's complement. */
export function parseBits(vm: Runtime, chars: readonly Int[], radix: number, type: IntegerName): Parsed<Integer> {
  const bits = parseDigits(vm, chars, radix, false, unsignedOf(type));
  return typeof bits === "string" ? bits : vm.convert(bits, unsignedOf(type), type);
}

export function parseSigned(vm: Runtime, chars: readonly Int[], type: IntegerName): Parsed<Integer> {
  const startsWith = (sign: number) => chars.length > 0 && vm.decide(vm.ops.char.equal(chars[0]!, sign));
  const isNegative = startsWith(MINUS);
  return parseDigits(vm, isNegative || startsWith(PLUS) ? chars.slice(1) : chars, 10, isNegative, type);
}

export function parseInteger(vm: Runtime, text: Text, type: IntegerName, styles = STYLES.Integer): Parsed<Integer> {
  if (styles & STYLES.AllowHexSpecifier) return parseBits(vm, charsOf(vm, withoutPadding(vm, text, styles)), 16, type);
  if (styles === STYLES.Integer) return parseSigned(vm, charsOf(vm, withoutPadding(vm, text, styles)), type);
  const numeral = readNumeral(vm, text, styles);
  if (!numeral) return "format";
  const value = wholeNumberOf(vm, numeral);
  if (value === undefined || value < INTEGERS[type].min || value > INTEGERS[type].max) return "overflow";
  return integerOf(value, type);
}

export function parseFloating(
  vm: Runtime,
  text: Text,
  type: FloatName,
  styles = STYLES.Float | STYLES.AllowThousands,
): Parsed<number> {
  const numeral = readNumeral(vm, text, styles);
  if (!numeral) {
    const word = stringOf(vm, text).trim();
    return ["NaN", "Infinity", "-Infinity"].includes(word) ? Number(word) : "format";
  }
  const exact = Number(`${numeral.digits}e${numeral.exponent}`);
  const magnitude = type === "f32" ? Math.fround(exact) : exact;
  if (magnitude === Number.POSITIVE_INFINITY) return "overflow";
  return numeral.isNegative ? 0 - magnitude : magnitude;
}

export function parsedOrThrow<Result>(vm: Runtime, parsed: Parsed<Result>, description: string): Result {
  if (parsed === "format") return badFormat(vm);
  return parsed === "overflow" ? overflowOf(vm, description) : parsed;
}

/** Parse and TryParse, for the number type that `keyword` names. */
export function parseMembers(
  keyword: string,
  description: string,
  parse: (vm: Runtime, text: Text, styles?: number) => Parsed<Value>,
): Members {
  const parseOrThrow = ({ vm }: Call, text: Text | null, styles?: Int) =>
    parsedOrThrow(vm, parse(vm, required(vm, text, "s"), styles === undefined ? styles : vm.pin(styles)), description);
  const tryParse = ({ vm }: Call, text: Text | null, result: Reference, styles?: number) => {
    const parsed = parse(vm, text ?? "", styles);
    result.value = typeof parsed === "string" ? vm.defaultOf(vm.library.type(keyword)) : parsed;
    return typeof parsed !== "string";
  };
  return {
    [`static ${keyword} Parse(string s; NumberStyles style; IFormatProvider provider)`]: parseOrThrow,
    [`static ${keyword} Parse(string s, IFormatProvider provider)`]: (call, text: Text | null) =>
      parseOrThrow(call, text),
    [`static bool TryParse(string s, out ${keyword} result)`]: tryParse,
    [`static bool TryParse(string s, NumberStyles style, IFormatProvider provider, out ${keyword} result)`]: (
      call,
      text: Text | null,
      styles: Int,
      _: Value,
      result: Reference,
    ) => tryParse(call, text, result, call.vm.pin(styles)),
  };
}
