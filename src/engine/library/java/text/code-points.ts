import type { Runtime } from "../../../run/runtime.ts";
import { textFrom } from "../../../run/text.ts";
import type { Bool, Int, Text } from "../../../run/values.ts";
import { HIGH_SURROGATE, LOW_SURROGATE } from "../../shared/characters.ts";
import { illegalArgument } from "../core/failures.ts";

export const MAX_CODE_POINT = 0x10ffff;
const FIRST_SUPPLEMENTARY = 0x10000;

export const isBasic = (vm: Runtime, code: Int): Bool => vm.ops.i32.between(code, 0, FIRST_SUPPLEMENTARY - 1);
export const isSupplementary = (vm: Runtime, code: Int): Bool =>
  vm.ops.i32.between(code, FIRST_SUPPLEMENTARY, MAX_CODE_POINT);

export function isPair(vm: Runtime, high: Int | undefined, low: Int | undefined): Bool {
  if (high === undefined || low === undefined || (typeof high === "number" && high >> 10 !== 0x36)) return false;
  return vm.ops.bool.and(HIGH_SURROGATE.test(vm, high), LOW_SURROGATE.test(vm, low));
}

export function joinPair(vm: Runtime, high: Int, low: Int): Int {
  const { add, shiftLeft } = vm.ops.i32;
  const sum = add(shiftLeft(vm.convert(high, "char", "i32"), 10), vm.convert(low, "char", "i32"));
  return add(sum, FIRST_SUPPLEMENTARY - (0xd800 << 10) - 0xdc00);
}

/** The code point that starts at a char. It does not split the path. */
export function codePointAt(vm: Runtime, chars: readonly Int[], index: number): Int {
  const [first, second] = [chars[index]!, chars[index + 1]];
  const isJoined = isPair(vm, first, second);
  const alone = vm.convert(first, "char", "i32");
  return isJoined === false ? alone : vm.ops.i32.select(isJoined, joinPair(vm, first, second!), alone);
}

/** Whether the chars hold a surrogate pair, as one decision. */
export function hasPairs(vm: Runtime, chars: readonly Int[]): boolean {
  vm.charge(chars.length);
  let found: Bool = false;
  for (let index = 1; index < chars.length; index++)
    found = vm.ops.bool.or(found, isPair(vm, chars[index - 1], chars[index]));
  return vm.decide(found);
}

export function codePointsOf(vm: Runtime, chars: readonly Int[]): Int[] {
  if (!hasPairs(vm, chars)) return chars.map((char) => vm.convert(char, "char", "i32"));
  const codes: Int[] = [];
  for (let index = 0; index < chars.length; index++) {
    codes.push(codePointAt(vm, chars, index));
    if (vm.decide(isPair(vm, chars[index], chars[index + 1]))) index++;
  }
  return codes;
}

/** Undefined for a number that is no code point. */
export function tryCodePointText(vm: Runtime, code: Int): Text | undefined {
  if (vm.decide(isBasic(vm, code))) return textFrom(vm, [vm.convert(code, "i32", "char")]);
  return vm.decide(isSupplementary(vm, code)) ? String.fromCodePoint(vm.pin(code)) : undefined;
}

export const codePointText = (vm: Runtime, code: Int): Text =>
  tryCodePointText(vm, code) ?? illegalArgument(vm, "Not a valid Unicode code point: ", code);
