import { CHARS_PER_STEP, SLOT_BYTES } from "./costs.ts";
import type { Runtime } from "./runtime.ts";
import { type Bool, type Int, peek, SymbolicText, type Text } from "./values.ts";

const STRING_HEADER_BYTES = 16;

export const lengthOf = (text: Text): Int => text.length;

/** The length as a plain number, on the record. */
export function fixLength(vm: Runtime, length: Int): number {
  if (typeof length === "number") return length;
  vm.decide(vm.ops.i32.equal(length, length.concrete));
  return length.concrete;
}

function chargeString(vm: Runtime, length: number): void {
  vm.charge(1 + Math.floor(length / CHARS_PER_STEP));
  vm.allocate(STRING_HEADER_BYTES + length);
}

export function charsOf(vm: Runtime, text: Text): readonly Int[] {
  const length = fixLength(vm, text.length);
  vm.charge(1 + (length >> 2));
  if (typeof text !== "string") return text.chars;
  vm.allocate(length);
  const chars = new Array<number>(length);
  for (let index = 0; index < length; index++) chars[index] = text.charCodeAt(index);
  return chars;
}

/** The caller has checked the bounds. */
export function charAt(vm: Runtime, text: Text, index: Int): Int {
  if (typeof index === "number") return typeof text === "string" ? text.charCodeAt(index) : text.chars[index]!;
  return selectAt(vm, charsOf(vm, text), index, vm.ops.char.select);
}

const MAX_SELECTED_ITEMS = 300;

/** The item at a symbolic index, as one term that covers every index. */
export function selectAt<T>(
  vm: Runtime,
  items: readonly T[],
  index: Int,
  select: (condition: Bool, a: T, b: T) => T,
): T {
  if (items.length > MAX_SELECTED_ITEMS || !vm.terms) return items[vm.pin(index)]!;
  const last = items.at(-1)!;
  let selected: T = last;
  for (let position = items.length - 2; position >= 0; position--) {
    const item = items[position]!;
    if (item !== last) selected = select(vm.ops.i32.equal(index, position), item, selected);
  }
  return selected;
}

function fromCodes(chars: readonly Int[]): string {
  let text = "";
  // In slices, since each code is an argument on the stack.
  for (let start = 0; start < chars.length; start += 4096) {
    text += String.fromCharCode(...chars.slice(start, start + 4096).map(peek));
  }
  return text;
}

export function textFrom(vm: Runtime, chars: readonly Int[]): Text {
  vm.charge(1 + (chars.length >> 2));
  if (vm.terms && chars.some((char) => typeof char !== "number")) {
    // Charged as a concrete string is, so that both kinds of run end alike; the limit on terms bounds the rest.
    vm.allocate(STRING_HEADER_BYTES + chars.length * (chars.length > MAX_SELECTED_ITEMS ? SLOT_BYTES : 1));
    return new SymbolicText([...chars]);
  }
  vm.allocate(STRING_HEADER_BYTES + chars.length);
  return fromCodes(chars);
}

/** What a text is in this run. It records nothing. */
export const peekText = (text: Text): string => (typeof text === "string" ? text : fromCodes(text.chars));

export function stringOf(vm: Runtime, text: Text): string {
  return typeof text === "string" ? text : fromCodes(charsOf(vm, text).map((char) => vm.pin(char)));
}

export function concat(vm: Runtime, ...texts: Text[]): Text {
  let length = 0;
  for (const text of texts) {
    if (typeof text !== "string") return concatSymbolic(vm, texts);
    length += text.length;
  }
  chargeString(vm, length);
  let joined = "";
  for (const text of texts) joined += text;
  return joined;
}

function concatSymbolic(vm: Runtime, texts: Text[]): Text {
  const parts = texts.filter((text) => text !== "");
  if (parts.length === 1) return parts[0]!;
  return textFrom(
    vm,
    parts.flatMap((text) => charsOf(vm, text)),
  );
}

/** The caller has checked the bounds. */
export function sliceText(vm: Runtime, text: Text, start: number, end: number): Text {
  if (typeof text !== "string") return textFrom(vm, text.chars.slice(start, end));
  chargeString(vm, end - start);
  return text.slice(start, end);
}

export function textEquals(vm: Runtime, a: Text, b: Text): Bool {
  if (typeof a === "string" && typeof b === "string") {
    vm.charge(1 + Math.floor(Math.min(a.length, b.length) / CHARS_PER_STEP));
    return a === b;
  }
  if (a === b) return true;
  const { i32, char, bool } = vm.ops;
  if (!vm.decide(i32.equal(a.length, b.length))) return false;
  const others = charsOf(vm, b);
  return charsOf(vm, a).reduce<Bool>((same, next, index) => bool.and(same, char.equal(next, others[index]!)), true);
}
