import { isFloatName } from "../../../ir/types.ts";
import { itemsOf } from "../../../run/arrays.ts";
import type { Runtime } from "../../../run/runtime.ts";
import { concat, peekText, sliceText, stringOf } from "../../../run/text.ts";
import { type ArrayObject, Boxed, type Float, type Int, type Text, type Value } from "../../../run/values.ts";
import type { Call, Members } from "../../library.ts";
import { absolute, bigintToText } from "../../shared/bigints.ts";
import { type Integer, integerToText, unsignedOf } from "../../shared/integers.ts";
import { reserve } from "../../shared/logic.ts";
import { joinTexts, pad, sizeOf } from "../../shared/strings.ts";
import { forEach } from "../core/declare.ts";
import { hashOf, textOf } from "../core/objects.ts";
import { primitiveIn } from "../core/scalars.ts";
import { binaryName } from "../lang/object.ts";
import { BigIntegerObject } from "../math/big-integer.ts";
import { BigDecimalObject } from "../math/decimal.ts";
import { tryCodePointText } from "./code-points.ts";
import { type Digits, digitsOf } from "./float-digits.ts";
import { formatMagnitude, ZERO_DIGITS } from "./format-numbers.ts";
import { changeCase } from "./letter-case.ts";

const [SPACE, ZERO] = [0x20, 0x30];
const NUMBER_STEPS = 40;
const SPECIFIER = /%(?:(\d{1,9})\$)?([-#+ 0,(<]{0,9})(\d{1,9})?(?:\.(\d{1,9}))?([a-zA-Z%])/y;

interface Specifier {
  written: string;
  index: number | undefined;
  flags: string;
  width: number | undefined;
  precision: number | undefined;
  /** In lower case. */
  conversion: string;
  isUpperCase: boolean;
}

/** The flags that each conversion takes, besides `-` and `<`. */
const FLAGS: Record<string, string> = {
  b: "",
  h: "",
  s: "",
  c: "",
  "%": "",
  n: "",
  d: "+ 0,(",
  o: "#+ 0(",
  x: "#+ 0(",
  e: "#+ 0(",
  f: "#+ 0,(",
  g: "+ 0,(",
};

const mismatch = (vm: Runtime, { conversion }: Specifier, flag: string): never =>
  vm.raise("FormatFlagsConversionMismatchException", `Conversion = ${conversion}, Flags = ${flag}`);

const refuseConversion = (vm: Runtime, letter: string): never =>
  vm.raise("UnknownFormatConversionException", `Conversion = '${letter}'`);

function validate(vm: Runtime, specifier: Specifier): void {
  const { written, flags, width, precision, conversion } = specifier;
  const has = (wanted: string) => [...wanted].every((flag) => flags.includes(flag));
  const refuseFlags = () => vm.raise("IllegalFormatFlagsException", `Flags = '${flags}'`);
  const repeated = [...flags].find((flag, index) => flags.indexOf(flag) < index);
  if (repeated) vm.raise("DuplicateFormatFlagsException", `Flags = '${repeated}'`);
  if (!(conversion in FLAGS) || (specifier.isUpperCase && "dofn".includes(conversion)))
    refuseConversion(vm, written.at(-1)!);
  const refusePrecisionOf = (conversions: string) => {
    if (precision !== undefined && conversions.includes(conversion))
      vm.raise("IllegalFormatPrecisionException", String(precision));
  };
  refusePrecisionOf("c%n");
  if (width !== undefined && conversion === "n") vm.raise("IllegalFormatWidthException", String(width));
  if (flags && conversion === "n") refuseFlags();
  if (width === undefined && (has("-") || (has("0") && FLAGS[conversion])))
    vm.raise("MissingFormatWidthException", written);
  if (FLAGS[conversion] && (has("+ ") || has("-0"))) refuseFlags();
  refusePrecisionOf("dox");
  const stray = [...flags].find((flag) => !`-<${FLAGS[conversion]}`.includes(flag));
  if (stray && conversion === "%") refuseFlags();
  if (stray) mismatch(vm, specifier, stray);
}

function parseFormat(vm: Runtime, format: string): (string | Specifier)[] {
  reserve(vm, format.length);
  const parts: (string | Specifier)[] = [];
  let start = 0;
  for (let at = format.indexOf("%"); at >= 0; at = format.indexOf("%", start)) {
    SPECIFIER.lastIndex = at;
    const [written = "", index, flags = "", width, precision, letter = format[at + 1] ?? "%"] =
      SPECIFIER.exec(format) ?? [];
    if (written && "aAtT".includes(letter)) vm.unsupported(`the format ${written}`);
    if (!written) refuseConversion(vm, letter);
    const conversion = letter.toLowerCase();
    const optional = (digits: string | undefined) => (digits === undefined ? undefined : Number(digits));
    const specifier = {
      written,
      flags,
      conversion,
      isUpperCase: letter !== conversion,
      index: optional(index),
      width: optional(width),
      precision: optional(precision),
    };
    vm.charge(NUMBER_STEPS);
    validate(vm, specifier);
    parts.push(format.slice(start, at), specifier);
    start = at + written.length;
  }
  return [...parts, format.slice(start)];
}

function grouped(vm: Runtime, magnitude: Text): Text {
  const length = sizeOf(vm, magnitude);
  const wholeLength = typeof magnitude === "string" ? magnitude.search(/[.e]|$/) : length;
  const groups: Text[] = [];
  for (let end = wholeLength; end > 0; end -= 3) groups.push(sliceText(vm, magnitude, Math.max(0, end - 3), end));
  return concat(vm, joinTexts(vm, groups.reverse(), ","), sliceText(vm, magnitude, wholeLength, length));
}

function signed(vm: Runtime, { flags, width = 0, conversion }: Specifier, isNegative: boolean, magnitude: Text): Text {
  const positiveSign = [..."+ "].find((flag) => flags.includes(flag)) ?? "";
  const [sign, closer] = !isNegative ? [positiveSign, ""] : flags.includes("(") ? ["(", ")"] : ["-", ""];
  const opener = sign + ((flags.includes("#") && { x: "0x", o: "0" }[conversion]) || "");
  const digits = flags.includes(",") ? grouped(vm, magnitude) : magnitude;
  const room = flags.includes("0") ? width - opener.length - closer.length : 0;
  return concat(vm, opener, pad(vm, digits, room, ZERO, "start"), closer);
}

function formatInteger(vm: Runtime, specifier: Specifier, value: Value): Text | undefined {
  const radix = { o: 8, x: 16 }[specifier.conversion] ?? 10;
  if (value instanceof BigIntegerObject)
    return signed(vm, specifier, value.value < 0n, bigintToText(vm, absolute(value.value), radix));
  if (!(value instanceof Boxed)) return undefined;
  const type = primitiveIn(value);
  if (type === "bool" || type === "char" || isFloatName(type)) return undefined;
  if (radix === 10) {
    const text = integerToText(vm, value.value as Integer, type);
    const isNegative = peekText(text).startsWith("-");
    return signed(vm, specifier, isNegative, isNegative ? sliceText(vm, text, 1, sizeOf(vm, text)) : text);
  }
  const signFlag = [...specifier.flags].find((flag) => "+ (".includes(flag));
  if (signFlag) mismatch(vm, specifier, signFlag);
  const unsigned = unsignedOf(type);
  return signed(vm, specifier, false, integerToText(vm, vm.convert(value.value, type, unsigned), unsigned, radix));
}

function formatFraction(vm: Runtime, specifier: Specifier, value: Value): Text | undefined {
  const { conversion, precision, flags } = specifier;
  const show = (isNegative: boolean, digits: Digits) => {
    reserve(vm, NUMBER_STEPS + (precision ?? 0) + Math.abs(digits.point));
    const magnitude = formatMagnitude(digits, conversion, precision);
    return signed(
      vm,
      specifier,
      isNegative,
      flags.includes("#") && precision === 0 ? magnitude.replace(/e|$/, ".$&") : magnitude,
    );
  };
  if (value instanceof BigDecimalObject)
    return show(value.unscaled < 0n, value.unscaled === 0n ? ZERO_DIGITS : value.digits());
  if (!(value instanceof Boxed) || !isFloatName(primitiveIn(value))) return undefined;
  const number = vm.pin(value.value as Float);
  if (Number.isNaN(number)) return "NaN";
  if (!Number.isFinite(number))
    return signed(vm, { ...specifier, flags: flags.replace(/[0,]/g, "") }, number < 0, "Infinity");
  return show(
    number < 0 || Object.is(number, -0),
    number === 0 ? ZERO_DIGITS : digitsOf(Math.abs(number), "f64", true),
  );
}

function formatChar(vm: Runtime, value: Value): Text | undefined {
  if (!(value instanceof Boxed) || !["char", "i8", "i16", "i32"].includes(primitiveIn(value))) return undefined;
  const code = vm.convert(value.value as Int, primitiveIn(value), "i32");
  return (
    tryCodePointText(vm, code) ??
    vm.raise("IllegalFormatCodePointException", `Code point = 0x${(vm.pin(code) >>> 0).toString(16)}`)
  );
}

/** Undefined if the value is of the wrong type. */
function convert(vm: Runtime, specifier: Specifier, value: Value): Text | undefined {
  const { conversion, precision } = specifier;
  const cut = (text: Text) =>
    precision !== undefined && precision < sizeOf(vm, text) ? sliceText(vm, text, 0, precision) : text;
  if (conversion === "b")
    return cut(value instanceof Boxed && primitiveIn(value) === "bool" ? textOf(vm, value) : String(value !== null));
  if (conversion === "s" || value === null) return cut(textOf(vm, value));
  if (conversion === "h") return cut(integerToText(vm, vm.convert(hashOf(vm, value), "i32", "u32"), "u32", 16));
  if (conversion === "c") return formatChar(vm, value);
  return "dox".includes(conversion) ? formatInteger(vm, specifier, value) : formatFraction(vm, specifier, value);
}

/** As String.format. */
export function formatText(vm: Runtime, format: Text | null, array: ArrayObject | null): Text {
  const values = array && itemsOf(vm, array);
  let [next, last] = [0, -1];
  const convertNext = (specifier: Specifier): Text => {
    const { written, flags, index, conversion } = specifier;
    if (conversion === "n" || conversion === "%") return conversion === "n" ? "\n" : "%";
    if (!flags.includes("<")) last = index === undefined ? next++ : index - 1;
    const value = values ? values[last] : null;
    if (value === undefined) return vm.raise("MissingFormatArgumentException", `Format specifier '${written}'`);
    return (
      convert(vm, specifier, value) ??
      vm.raise(
        "IllegalFormatConversionException",
        `${conversion} != ${binaryName(vm.library.classOf(vm.typeOf(value)))}`,
      )
    );
  };
  const pieces = parseFormat(vm, stringOf(vm, vm.nonNull(format))).map((part) => {
    if (typeof part === "string") return part;
    const text = part.isUpperCase ? changeCase(vm, convertNext(part), true) : convertNext(part);
    return part.width ? pad(vm, text, part.width, SPACE, part.flags.includes("-") ? "end" : "start") : text;
  });
  return joinTexts(vm, pieces);
}

/** A member that takes a format and values, with and without a locale. `use` also gets its receiver, if it has one. */
export function formatMembers(opening: string, use: (vm: Runtime, text: Text, self: Value) => unknown): Members {
  return forEach(["", "Locale locale, "], (locale) => ({
    [`${opening}(${locale}String format, Object... values)`]: ({ vm }: Call, ...operands: Value[]) =>
      use(vm, formatText(vm, operands.at(-2) as Text | null, operands.at(-1) as ArrayObject | null), operands[0]!),
  }));
}
