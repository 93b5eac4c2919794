import type { Runtime } from "../../../run/runtime.ts";
import { charsOf, stringOf, textEquals } from "../../../run/text.ts";
import type { Bool, Int, Text } from "../../../run/values.ts";
import { isAscii, toLower, toUpper } from "../../shared/characters.ts";
import { reserve } from "../../shared/logic.ts";
import { compareOrdinal, mapChars } from "../../shared/strings.ts";

/** Beyond ASCII a letter may become several, or depend on its neighbours, so such text is pinned. */
export function changeCase(vm: Runtime, text: Text, isUpper: boolean): Text {
  if (typeof text !== "string" && charsOf(vm, text).every((char) => vm.decide(isAscii(vm, char)))) {
    return mapChars(vm, text, (char) => (isUpper ? toUpper : toLower)(vm, char));
  }
  const plain = stringOf(vm, text);
  reserve(vm, plain.length >> 2);
  return isUpper ? plain.toUpperCase() : plain.toLowerCase();
}

const foldCase = (vm: Runtime, text: Text): Text => mapChars(vm, text, (char) => toLower(vm, toUpper(vm, char)));

export const compareIgnoringCase = (vm: Runtime, a: Text, b: Text): Int =>
  compareOrdinal(vm, foldCase(vm, a), foldCase(vm, b));

export function equalsIgnoringCase(vm: Runtime, a: Text, b: Text): Bool {
  return vm.decide(vm.ops.i32.equal(a.length, b.length)) && textEquals(vm, foldCase(vm, a), foldCase(vm, b));
}
