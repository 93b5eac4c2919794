import type { Runtime } from "../../../run/runtime.ts";
import type { Int, Text } from "../../../run/values.ts";
import { lowerOf, rangeClass, toLower, toUpper, upperOf } from "../../shared/characters.ts";
import { mapChars } from "../../shared/strings.ts";

export const WHITE_SPACE = rangeClass(
  [9, 13],
  [32, 32],
  [0x85, 0x85],
  [0xa0, 0xa0],
  [0x1680, 0x1680],
  [0x2000, 0x200a],
  [0x2028, 0x2029],
  [0x202f, 0x202f],
  [0x205f, 0x205f],
  [0x3000, 0x3000],
);

/** The invariant culture maps a char only if the mapping can be undone. */
const upperInvariant = (code: number) => (lowerOf(upperOf(code)) === code ? upperOf(code) : code);
const lowerInvariant = (code: number) => (upperOf(lowerOf(code)) === code ? lowerOf(code) : code);

export const upperChar = (vm: Runtime, char: Int): Int => toUpper(vm, char, upperInvariant);
export const lowerChar = (vm: Runtime, char: Int): Int => toLower(vm, char, lowerInvariant);
export const upperText = (vm: Runtime, text: Text): Text => mapChars(vm, text, (char) => upperChar(vm, char));
export const lowerText = (vm: Runtime, text: Text): Text => mapChars(vm, text, (char) => lowerChar(vm, char));
