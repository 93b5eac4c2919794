import type { Runtime } from "../../../run/runtime.ts";
import { charsOf, stringOf, textFrom } from "../../../run/text.ts";
import { type ArrayObject, type Int, isText, type Text, type Value } from "../../../run/values.ts";
import type { Members } from "../../library.ts";
import { isAscii } from "../../shared/characters.ts";
import { forAll, reserve } from "../../shared/logic.ts";
import { forEach } from "../core/declare.ts";
import { charsIn, primitiveArray } from "../core/objects.ts";
import { checkOffsetAndCount } from "./searching.ts";

type Bytes = ArrayObject<Int> | null;

function encode(vm: Runtime, text: Text): Int[] {
  const chars = charsOf(vm, text);
  if (vm.decide(forAll(vm, chars.length, (index) => isAscii(vm, chars[index]!)))) {
    return chars.map((char) => vm.convert(char, "char", "i8"));
  }
  reserve(vm, chars.length);
  return [...new Int8Array(new TextEncoder().encode(stringOf(vm, text).replace(/\p{Cs}/gu, "?")))];
}

function decode(vm: Runtime, bytes: readonly Int[]): Text {
  if (vm.decide(forAll(vm, bytes.length, (index) => vm.ops.i8.lessOrEqual(0, bytes[index]!)))) {
    return textFrom(
      vm,
      bytes.map((byte) => vm.convert(byte, "i8", "char")),
    );
  }
  reserve(vm, bytes.length);
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true, fatal: false });
  return decoder.decode(Int8Array.from(bytes, (byte) => vm.pin(byte)));
}

/** The only Charset that a program can get is UTF-8, but it may name any. */
function checkEncoding(vm: Runtime, encoding: Value = "UTF-8"): void {
  const name = isText(vm.nonNull(encoding)) ? stringOf(vm, encoding as Text) : "UTF-8";
  if (!/^utf-?8$/i.test(name)) vm.unsupported("an encoding other than UTF-8");
}

function bytesIn(vm: Runtime, bytes: Bytes, offset: Int = 0, count?: Int): Int[] {
  const all = charsIn(vm, bytes);
  return all.slice(...checkOffsetAndCount(vm, offset, count ?? all.length, all.length));
}

const ENCODINGS = [
  ["", ""],
  ["Charset charset", ""],
  ["String charset", " throws UnsupportedEncodingException"],
] as const;

/** String's members that convert from and to bytes. */
export const byteMembers = (): Members => ({
  ...forEach(ENCODINGS, ([charset, throws]) => ({
    [`byte[] getBytes(${charset})${throws}`]: ({ vm }, self: Text, encoding?: Value) => {
      checkEncoding(vm, encoding);
      return primitiveArray(vm, "i8", encode(vm, self));
    },
    [`String(byte[] bytes${charset && `, ${charset}`})${throws}`]: ({ vm }, bytes: Bytes, encoding?: Value) => {
      checkEncoding(vm, encoding);
      return decode(vm, bytesIn(vm, bytes));
    },
    [`String(byte[] bytes, int offset, int count${charset && `, ${charset}`})${throws}`]: (
      { vm },
      bytes: Bytes,
      offset: Int,
      count: Int,
      encoding?: Value,
    ) => {
      checkEncoding(vm, encoding);
      return decode(vm, bytesIn(vm, bytes, offset, count));
    },
  })),
  ...forEach(["", ", int offset, int count"], (range) => ({
    [`String(byte[] lows, int high${range})`]: ({ vm }, lows: Bytes, high: Int, offset?: Int, count?: Int) => {
      const { or, shiftLeft } = vm.ops.char;
      const top = shiftLeft(vm.convert(high, "i32", "char"), 8);
      return textFrom(
        vm,
        bytesIn(vm, lows, offset, count).map((low) => or(top, vm.convert(vm.convert(low, "i8", "u8"), "u8", "char"))),
      );
    },
  })),
});
