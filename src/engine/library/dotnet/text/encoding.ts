import { type ClassType, PRIMITIVES } from "../../../ir/types.ts";
import { arrayFrom } from "../../../run/arrays.ts";
import type { Runtime } from "../../../run/runtime.ts";
import { charsOf, stringOf, textFrom } from "../../../run/text.ts";
import type { ArrayObject, Int, Text, Value } from "../../../run/values.ts";
import type { Call, Members } from "../../library.ts";
import { isAscii } from "../../shared/characters.ts";
import { forAll, reserve } from "../../shared/logic.ts";
import { alike, declare } from "../core/declare.ts";
import { badFormat, required, spanOf } from "../core/errors.ts";
import { collect } from "../core/iteration.ts";
import { LibraryObject } from "../core/objects.ts";
import { bytesOf } from "../system/bits.ts";

const QUESTION_MARK = 63;
const BASE_64 = /^(?:[A-Za-z\d+/]{4})*(?:[A-Za-z\d+/]{2}==|[A-Za-z\d+/]{3}=)?$/;

const areAscii = (vm: Runtime, chars: Int[]) =>
  vm.decide(forAll(vm, chars.length, (index) => isAscii(vm, chars[index]!)));
const orQuestionMark = (vm: Runtime, char: Int) => vm.ops.char.select(isAscii(vm, char), char, QUESTION_MARK);

class Encoding extends LibraryObject {
  private readonly isUtf8: boolean;

  constructor({ vm, returnType }: Call, isUtf8: boolean) {
    super(vm, returnType as ClassType);
    this.isUtf8 = isUtf8;
  }

  encode(vm: Runtime, source: Value): Int[] {
    const chars = collect(vm, source, "s") as Int[];
    if (!this.isUtf8 || areAscii(vm, chars))
      return chars.map((char) => vm.convert(orQuestionMark(vm, char), "char", "u8"));
    reserve(vm, chars.length * 3);
    return [...new TextEncoder().encode(stringOf(vm, textFrom(vm, chars)))];
  }

  decode(vm: Runtime, array: ArrayObject | null, index?: Int, count?: Int): Text {
    const all = bytesOf(vm, array, "bytes");
    const chars = all.slice(...spanOf(vm, all.length, index, count)).map((byte) => vm.convert(byte, "u8", "char"));
    reserve(vm, chars.length);
    if (!this.isUtf8 || areAscii(vm, chars))
      return textFrom(
        vm,
        chars.map((char) => orQuestionMark(vm, char)),
      );
    return new TextDecoder("utf-8", { fatal: false, ignoreBOM: true }).decode(
      Uint8Array.from(chars, (byte) => vm.pin(byte)),
    );
  }
}

/** Convert's members for Base64. */
export const binaryTextMembers = (): Members => ({
  "static string ToBase64String(byte[] inArray)": ({ vm }, array: ArrayObject | null) => {
    const chars = collect(vm, array, "inArray").map((byte) => vm.pin(byte as Int));
    return btoa(stringOf(vm, textFrom(vm, chars)));
  },
  "static byte[] FromBase64String(string s)": ({ vm }, text: Text | null) => {
    const compact = stringOf(vm, required(vm, text, "s")).replace(/[ \t\r\n]/g, "");
    vm.charge(compact.length);
    if (!BASE_64.test(compact)) badFormat(vm, "The input is not a valid Base-64 string.");
    return arrayFrom(vm, PRIMITIVES.u8, [...charsOf(vm, atob(compact))]);
  },
});

export const encodingClass = declare("abstract class System.Text.Encoding", () => ({
  "static Encoding ASCII { get }": (call) => new Encoding(call, false),
  ...alike(["static Encoding UTF8 { get }", "static Encoding Default { get }"], (call) => new Encoding(call, true)),
  ...alike(["byte[] GetBytes(string s)", "byte[] GetBytes(char[] chars)"], ({ vm }, self: Encoding, source: Value) =>
    arrayFrom(vm, PRIMITIVES.u8, self.encode(vm, source)),
  ),
  ...alike(
    ["int GetByteCount(string s)", "int GetByteCount(char[] chars)"],
    ({ vm }, self: Encoding, source: Value) => self.encode(vm, source).length,
  ),
  "string GetString(byte[] bytes; int index, int count)": (
    { vm },
    self: Encoding,
    bytes: ArrayObject | null,
    index?: Int,
    count?: Int,
  ) => self.decode(vm, bytes, index, count),
  "char[] GetChars(byte[] bytes; int index, int count)": (
    { vm },
    self: Encoding,
    bytes: ArrayObject | null,
    index?: Int,
    count?: Int,
  ) => arrayFrom(vm, PRIMITIVES.char, [...charsOf(vm, self.decode(vm, bytes, index, count))]),
}));
