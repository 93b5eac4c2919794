import type { FloatName } from "../../../ir/types.ts";
import type { Runtime } from "../../../run/runtime.ts";
import { stringOf } from "../../../run/text.ts";
import type { Text } from "../../../run/values.ts";
import { parseBigint } from "../../shared/bigints.ts";
import { trim } from "../../shared/strings.ts";
import { refuseNumber } from "./integer-parsing.ts";

/** A sign, whole digits, fraction digits and exponent. It never backtracks, so any text is safe to give it. */
export const DECIMAL_NUMBER = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/;

/** Rounding first to a double goes wrong only where that lands just between two floats. */
function nearestFloat(vm: Runtime, magnitude: number, [, , whole, fraction = "", exponent = "0"]: string[]): number {
  const rounded = Math.fround(magnitude);
  const other = 2 * magnitude - rounded;
  if (rounded === magnitude || !Number.isFinite(other) || Math.fround(other) !== other) return rounded;
  const scale = Number(exponent) - fraction.length;
  const exact = parseBigint(vm, whole + fraction)! * 10n ** BigInt(Math.max(0, scale)) * 2n ** 200n;
  const midpoint = BigInt(magnitude * 2 ** 200) * 10n ** BigInt(Math.max(0, -scale));
  if (exact === midpoint) return rounded;
  return exact > midpoint ? Math.max(rounded, other) : Math.min(rounded, other);
}

export function tryParseFloat(vm: Runtime, text: string, name: FloatName): number | undefined {
  vm.charge(text.length);
  if (/^[+-]?(NaN|Infinity)$/.test(text)) return Number(text);
  const parts = DECIMAL_NUMBER.exec(text);
  if (!parts) return undefined;
  const magnitude = Math.abs(Number(text));
  return (parts[1] === "-" ? -1 : 1) * (name === "f32" ? nearestFloat(vm, magnitude, parts) : magnitude);
}

export const trimControls = (vm: Runtime, text: Text): Text =>
  trim(vm, text, (char) => vm.ops.char.lessOrEqual(char, 0x20));

export function parseFloatText(vm: Runtime, text: Text | null, name: FloatName): number {
  const written = stringOf(vm, trimControls(vm, vm.nonNull(text)));
  if (written === "") vm.raise("NumberFormatException", "empty String");
  if (/^[+-]?0x[\da-f.]+p[+-]?\d+[fd]?$/i.test(written)) vm.unsupported("parsing a hexadecimal floating-point number");
  return tryParseFloat(vm, written.replace(/(?<=[\d.])[fFdD]$/, ""), name) ?? refuseNumber(vm, written);
}
