import { CHARS_PER_STEP } from "../../run/costs.ts";
import type { Runtime } from "../../run/runtime.ts";
import { charAt, charsOf, concat, sliceText, textFrom } from "../../run/text.ts";
import type { Bool, Int, Text } from "../../run/values.ts";
import { findIndex, forAll, forSome, reserve } from "./logic.ts";

export type CharTest = (char: Int) => Bool;

/** The length as a number; a symbolic text's is fixed by this. */
export const sizeOf = (vm: Runtime, text: Text): number =>
  typeof text === "string" ? text.length : charsOf(vm, text).length;

export function textOfChar(vm: Runtime, char: Int): Text {
  return typeof char === "number" ? String.fromCharCode(char) : textFrom(vm, [char]);
}

export function isOneOf(vm: Runtime, char: Int, choices: readonly Int[]): Bool {
  return forSome(vm, choices.length, (index) => vm.ops.char.equal(char, choices[index]!));
}

export function matchesAt(vm: Runtime, chars: readonly Int[], needle: readonly Int[], at: number): Bool {
  if (at < 0 || at + needle.length > chars.length) return false;
  return forAll(vm, needle.length, (index) => vm.ops.char.equal(chars[at + index]!, needle[index]!));
}

/** Only for a short needle, since the host may compare all of it at each place. */
function searchOnHost(
  vm: Runtime,
  text: Text,
  needle: Text,
  start: number,
  end: number,
  method: "indexOf" | "lastIndexOf",
): number | undefined {
  if (typeof text !== "string" || typeof needle !== "string" || needle.length > CHARS_PER_STEP) return undefined;
  if (start < 0 || start > end) return undefined;
  const part = text.slice(start, end);
  const found = part[method](needle);
  const passed = found < 0 ? part.length : method === "indexOf" ? found : part.length - found;
  vm.charge(1 + Math.floor((passed * needle.length) / CHARS_PER_STEP));
  return found < 0 ? -1 : start + found;
}

/** The first match that lies wholly within `start..end`, or -1. */
export function indexOfText(vm: Runtime, text: Text, needle: Text, start = 0, end = sizeOf(vm, text)): Int {
  const found = searchOnHost(vm, text, needle, start, end, "indexOf");
  if (found !== undefined) return found;
  const [chars, wanted] = [charsOf(vm, text), charsOf(vm, needle)];
  return findIndex(vm, start, end - wanted.length, 1, (at) => matchesAt(vm, chars, wanted, at));
}

/** The last match that lies wholly within `start..end`, or -1. */
export function lastIndexOfText(vm: Runtime, text: Text, needle: Text, start = 0, end = sizeOf(vm, text)): Int {
  const found = searchOnHost(vm, text, needle, start, end, "lastIndexOf");
  if (found !== undefined) return found;
  const [chars, wanted] = [charsOf(vm, text), charsOf(vm, needle)];
  return findIndex(vm, end - wanted.length, start, -1, (at) => matchesAt(vm, chars, wanted, at));
}

export function containsText(vm: Runtime, text: Text, needle: Text): Bool {
  const found = searchOnHost(vm, text, needle, 0, sizeOf(vm, text), "indexOf");
  if (found !== undefined) return found >= 0;
  const [chars, wanted] = [charsOf(vm, text), charsOf(vm, needle)];
  return forSome(vm, chars.length - wanted.length + 1, (at) => matchesAt(vm, chars, wanted, at));
}

export function startsWith(vm: Runtime, text: Text, prefix: Text, at = 0): Bool {
  if (typeof text !== "string" || typeof prefix !== "string") {
    return matchesAt(vm, charsOf(vm, text), charsOf(vm, prefix), at);
  }
  vm.charge(prefix.length);
  return at >= 0 && at <= text.length && text.startsWith(prefix, at);
}

export function endsWith(vm: Runtime, text: Text, suffix: Text): Bool {
  return startsWith(vm, text, suffix, sizeOf(vm, text) - sizeOf(vm, suffix));
}

/** The difference of the first chars that differ, or else of the lengths. */
export function compareOrdinal(vm: Runtime, left: Text, right: Text): Int {
  const [a, b] = [charsOf(vm, left), charsOf(vm, right)];
  const { i32, char } = vm.ops;
  let result: Int = a.length - b.length;
  vm.charge(Math.min(a.length, b.length));
  for (let index = Math.min(a.length, b.length) - 1; index >= 0; index--) {
    const difference = i32.subtract(vm.convert(a[index]!, "char", "i32"), vm.convert(b[index]!, "char", "i32"));
    result = i32.select(char.equal(a[index]!, b[index]!), result, difference);
  }
  return result;
}

export function trim(vm: Runtime, text: Text, isTrimmed: CharTest, sides: "start" | "end" | "both" = "both"): Text {
  let [start, end] = [0, sizeOf(vm, text)];
  const isTrimmedAt = (index: number) => {
    vm.charge(1);
    return vm.decide(isTrimmed(charAt(vm, text, index)));
  };
  if (sides !== "end") while (start < end && isTrimmedAt(start)) start++;
  if (sides !== "start") while (start < end && isTrimmedAt(end - 1)) end--;
  return sliceText(vm, text, start, end);
}

export function mapChars(vm: Runtime, text: Text, change: (char: Int) => Int): Text {
  const chars = charsOf(vm, text);
  vm.charge(chars.length);
  return textFrom(
    vm,
    chars.map((char) => change(char)),
  );
}

export function replaceChar(vm: Runtime, text: Text, from: Int, to: Int): Text {
  const { char } = vm.ops;
  return mapChars(vm, text, (each) => char.select(char.equal(each, from), to, each));
}

/** The pieces between the matches of a non-empty separator. */
export function splitAt(vm: Runtime, text: Text, separator: Text): Text[] {
  const [chars, wanted] = [charsOf(vm, text), charsOf(vm, separator)];
  const pieces: Text[] = [];
  let start = 0;
  for (let at = 0; at + wanted.length <= chars.length; at++) {
    if (!vm.decide(matchesAt(vm, chars, wanted, at))) continue;
    reserve(vm, 1);
    pieces.push(sliceText(vm, text, start, at));
    start = at + wanted.length;
    at = start - 1;
  }
  pieces.push(sliceText(vm, text, start, chars.length));
  return pieces;
}

/** `from` must not be empty. */
export function replaceText(vm: Runtime, text: Text, from: Text, to: Text): Text {
  if (sizeOf(vm, from) === 1 && sizeOf(vm, to) === 1) {
    return replaceChar(vm, text, charsOf(vm, from)[0]!, charsOf(vm, to)[0]!);
  }
  return joinTexts(vm, splitAt(vm, text, from), to);
}

export function joinTexts(vm: Runtime, texts: readonly Text[], separator: Text = ""): Text {
  vm.charge(texts.length);
  if (typeof separator === "string" && texts.every((text) => typeof text === "string")) {
    const length = texts.reduce((sum, text) => sum + text.length + separator.length, 0);
    vm.allocate(length * 2);
    return texts.join(separator);
  }
  const builder = new TextBuilder();
  texts.forEach((text, index) => {
    if (index > 0) builder.append(vm, separator);
    builder.append(vm, text);
  });
  return builder.toText(vm);
}

export function repeatText(vm: Runtime, text: Text, count: number): Text {
  const length = sizeOf(vm, text) * count;
  if (length === 0) return "";
  vm.charge(length);
  vm.allocate(length * 2);
  return typeof text === "string" ? text.repeat(count) : joinTexts(vm, new Array<Text>(count).fill(text));
}

export function pad(vm: Runtime, text: Text, width: number, filler: Int, side: "start" | "end"): Text {
  const padding = repeatText(vm, textOfChar(vm, filler), Math.max(0, width - sizeOf(vm, text)));
  return side === "start" ? concat(vm, padding, text) : concat(vm, text, padding);
}

/** Mutable text. The caller checks the bounds. */
export class TextBuilder {
  chars: Int[] = [];

  appendChar(vm: Runtime, char: Int): void {
    reserve(vm, 1);
    this.chars.push(char);
  }

  append(vm: Runtime, text: Text): void {
    reserve(vm, sizeOf(vm, text));
    if (typeof text !== "string") for (const char of charsOf(vm, text)) this.chars.push(char);
    else for (let index = 0; index < text.length; index++) this.chars.push(text.charCodeAt(index));
  }

  /** Puts `text` in the place of `start..end`: an insertion, a removal or both. */
  splice(vm: Runtime, start: number, end: number, text: Text = ""): void {
    vm.charge(this.chars.length - start);
    const rest = this.chars.slice(end);
    this.chars.length = start;
    this.append(vm, text);
    for (const char of rest) this.chars.push(char);
  }

  /** Cuts, or pads with NUL. */
  setLength(vm: Runtime, length: number): void {
    const before = this.chars.length;
    reserve(vm, Math.max(0, length - before));
    this.chars.length = length;
    this.chars.fill(0, before);
  }

  toText(vm: Runtime, start = 0, end = this.chars.length): Text {
    return textFrom(vm, this.chars.slice(start, end));
  }
}
