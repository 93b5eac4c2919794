import { type FloatName, INTEGERS, type IntegerName } from "../../../ir/types.ts";
import type { Runtime } from "../../../run/runtime.ts";
import { concat, sliceText } from "../../../run/text.ts";
import type { Text } from "../../../run/values.ts";
import { type Integer, integerOf, integerOps, integerToText, unsignedOf } from "../../shared/integers.ts";
import { pad, sizeOf } from "../../shared/strings.ts";
import { badFormat } from "../core/errors.ts";
import { formatByPicture } from "./custom-format.ts";
import { type Digits, digitsOfFloat, digitsOfScaled, fractionPart, roundDigits, wholePart } from "./digits.ts";

const ZERO = 48;
const FORMAT_STEPS = 20;
/** The digits that mono prints by default, and those that are enough to read the number back. */
export const FLOAT_DIGITS = { f32: { usual: 7, exact: 9 }, f64: { usual: 15, exact: 17 } };

interface Specifier {
  /** In upper case; empty for a custom picture. */
  letter: string;
  isUpperCase: boolean;
  precision: number | undefined;
}

export function specifierOf(format: string): Specifier {
  const [, letter = "", precision] = /^([a-z])(\d{0,2})$/i.exec(format || "G") ?? [];
  const upper = letter.toUpperCase();
  return { letter: upper, isUpperCase: letter === upper, precision: precision ? Number(precision) : undefined };
}

function fixed(number: Digits, places: number, isGrouped: boolean): [isNegative: boolean, text: string] {
  const rounded = roundDigits(number, number.point + places);
  const whole = wholePart(rounded) || "0";
  const groups: string[] = [];
  for (let end = whole.length; end > 0; end -= 3) groups.push(whole.slice(Math.max(0, end - 3), end));
  const fraction = places > 0 ? `.${fractionPart(rounded).padEnd(places, "0")}` : "";
  return [rounded.isNegative, (isGrouped ? groups.reverse().join(",") : whole) + fraction];
}

const signed = ([isNegative, text]: [boolean, string]) => (isNegative ? `-${text}` : text);

function scientific(number: Digits, places: number, letter: string, exponentDigits: number): string {
  const rounded = roundDigits(number, places + 1);
  const exponent = rounded.digits === "" ? 0 : rounded.point - 1;
  const tail = String(Math.abs(exponent)).padStart(exponentDigits, "0");
  return `${signed(fixed({ ...rounded, point: 1 }, places, false))}${letter}${exponent < 0 ? "-" : "+"}${tail}`;
}

function general(number: Digits, precision: number, letter: string): string {
  const rounded = roundDigits(number, precision);
  const { digits, point } = rounded;
  if (point > precision || point < -3) return scientific(rounded, digits.length - 1, letter, 2);
  return signed(fixed(rounded, Math.max(0, digits.length - point), false));
}

/** The formats that every number has, under the invariant culture. */
export function formatDigits(vm: Runtime, number: Digits, format: string, generalPrecision: number): string {
  const { letter, isUpperCase, precision } = specifierOf(format);
  const size = FORMAT_STEPS + format.length + Math.abs(number.point) + (precision ?? 0);
  vm.charge(size);
  vm.allocate(size * 2);
  const exponentLetter = isUpperCase ? "E" : "e";
  switch (letter) {
    case "":
      return formatByPicture(number, format);
    case "G":
      return general(number, precision || generalPrecision, exponentLetter);
    case "E":
      return scientific(number, precision ?? 6, exponentLetter, 3);
    case "F":
    case "N":
      return signed(fixed(number, precision ?? 2, letter === "N"));
    case "P":
      return `${signed(fixed({ ...number, point: number.point + 2 }, precision ?? 2, true))} %`;
    case "C": {
      const [isNegative, text] = fixed(number, precision ?? 2, true);
      return isNegative ? `(¤${text})` : `¤${text}`;
    }
    default:
      return badFormat(vm, "Format specifier was invalid.");
  }
}

export function formatInteger(vm: Runtime, value: Integer, type: IntegerName, format: string): Text {
  if (format === "") return integerToText(vm, value, type);
  const { letter, isUpperCase, precision = 0 } = specifierOf(format);
  if (letter === "X") {
    const unsigned = unsignedOf(type);
    const digits = integerToText(vm, vm.convert(value, type, unsigned), unsigned, 16, isUpperCase);
    return pad(vm, digits, precision, ZERO, "start");
  }
  if (letter !== "D") {
    const digits = digitsOfScaled(String(vm.pin<number | bigint>(value)));
    return formatDigits(vm, digits, format, String(INTEGERS[type].max).length);
  }
  const text = integerToText(vm, value, type);
  if (!vm.decide(integerOps(vm, type).less(value, integerOf(0, type)))) return pad(vm, text, precision, ZERO, "start");
  return concat(vm, "-", pad(vm, sliceText(vm, text, 1, sizeOf(vm, text)), precision, ZERO, "start"));
}

export function formatFloat(vm: Runtime, value: number, type: FloatName, format: string): string {
  if (!Number.isFinite(value)) return String(value);
  const { usual, exact } = FLOAT_DIGITS[type];
  const { letter, precision = 0 } = specifierOf(format);
  if (letter === "R") {
    const short = formatFloat(vm, value, type, "G");
    const readBack = type === "f32" ? Math.fround(Number(short)) : Number(short);
    return readBack === value ? short : formatFloat(vm, value, type, `G${exact}`);
  }
  const wantsMore = (letter === "E" && precision >= usual) || (letter === "G" && precision > usual);
  return formatDigits(vm, digitsOfFloat(value, wantsMore ? exact : usual), format, usual);
}
