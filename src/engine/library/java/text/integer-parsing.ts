import { INTEGERS, type IntegerName } from "../../../ir/types.ts";
import type { Runtime } from "../../../run/runtime.ts";
import { charsOf, stringOf } from "../../../run/text.ts";
import type { Int, Text } from "../../../run/values.ts";
import { digitValue, isAscii } from "../../shared/characters.ts";
import { type Integer, parseDigits } from "../../shared/integers.ts";
import { chooseWithin, forAll } from "../../shared/logic.ts";
import { fail } from "../core/failures.ts";

const [PLUS, MINUS] = [0x2b, 0x2d];
export const [MIN_RADIX, MAX_RADIX] = [2, 36];
const FULL_WIDTH_OFFSET = 0xfee0;
const SHORT_DECIMAL = /^[+-]?\d{1,9}$/;
const STEPS_PER_DIGIT = 8;

/** The ASCII digit or letter that Java takes a character for; any other character is given back. */
export function asciiDigitOf(code: number): number {
  if (code < 0x80) return code;
  if (digitValue(code) >= 0) return 0x30 + digitValue(code);
  const isWideLetter = (code >= 0xff21 && code <= 0xff3a) || (code >= 0xff41 && code <= 0xff5a);
  return isWideLetter ? code - FULL_WIDTH_OFFSET : code;
}

export const radixWithin = (vm: Runtime, radix: Int): number | undefined =>
  chooseWithin(vm, radix, MIN_RADIX, MAX_RADIX);

export function tryParseInteger(vm: Runtime, text: Text, radix: number, type: IntegerName): Integer | undefined {
  if (typeof text === "string" && radix === 10 && type === "i32" && SHORT_DECIMAL.test(text)) return Number(text) | 0;
  let chars = charsOf(vm, text);
  vm.charge(chars.length * STEPS_PER_DIGIT);
  if (!vm.decide(forAll(vm, chars.length, (index) => isAscii(vm, chars[index]!)))) {
    chars = chars.map((char) => asciiDigitOf(vm.pin(char)));
  }
  const startsWith = (sign: number) => chars.length > 0 && vm.decide(vm.ops.char.equal(chars[0]!, sign));
  const isNegative = INTEGERS[type].signed && startsWith(MINUS);
  const value = parseDigits(vm, isNegative || startsWith(PLUS) ? chars.slice(1) : chars, radix, isNegative, type);
  return typeof value === "string" ? undefined : value;
}

export const refuseNumber = (vm: Runtime, text: Text, radix = 10): never =>
  fail(vm, "NumberFormatException", 'For input string: "', text, radix === 10 ? '"' : `" under radix ${radix}`);

export function parseInteger(vm: Runtime, text: Text | null, radix: Int, type: IntegerName): Integer {
  if (text === null) return vm.raise("NumberFormatException", "Cannot parse null string");
  const base = radixWithin(vm, radix) ?? fail(vm, "NumberFormatException", "radix ", radix, " is out of range");
  return tryParseInteger(vm, text, base, type) ?? refuseNumber(vm, text, base);
}

/** As Integer.decode, which takes the radix from a prefix. */
export function decodeInteger(vm: Runtime, text: Text | null, type: IntegerName): Integer {
  const written = stringOf(vm, vm.nonNull(text));
  const [, sign, prefix, digits] = /^([+-]?)(0[xX]|#|0(?=.)|)(.*)$/s.exec(written)!;
  if (/^[+-]/.test(digits!)) vm.raise("NumberFormatException", "Sign character in wrong position");
  return parseInteger(vm, sign! + digits, prefix === "" ? 10 : prefix === "0" ? 8 : 16, type);
}
