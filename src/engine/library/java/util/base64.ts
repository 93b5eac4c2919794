import { PRIMITIVES } from "../../../ir/types.ts";
import { readAt } from "../../../run/arrays.ts";
import type { Runtime } from "../../../run/runtime.ts";
import { charsOf, textFrom } from "../../../run/text.ts";
import type { ArrayObject, Int, Text } from "../../../run/values.ts";
import { findIndex, reserve } from "../../shared/logic.ts";
import { declare, forEach, methods } from "../core/declare.ts";
import { illegalArgument } from "../core/failures.ts";
import { charsIn, isNegative, LibraryObject, primitiveArray } from "../core/objects.ts";

const COMMON = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";
const PADDING = 0x3d;

type Bytes = ArrayObject<Int> | null;

/** Cuts a stream of `from`-bit numbers into `to`-bit ones. The last is filled up with zeros. */
function regroup(vm: Runtime, numbers: readonly Int[], from: number, to: number, count: number): Int[] {
  const { and, or, shiftLeft, shiftRight } = vm.ops.i32;
  reserve(vm, count);
  return Array.from({ length: count }, (_, index) => {
    const first = Math.floor((index * to) / from);
    const pair = or(shiftLeft(numbers[first]!, from), numbers[first + 1] ?? 0);
    return and(shiftRight(pair, (first + 2) * from - (index + 1) * to), (1 << to) - 1);
  });
}

class Codec extends LibraryObject {
  readonly alphabet: string;
  private readonly isPadding: boolean;

  constructor(vm: Runtime, className: string, alphabet: string, isPadding = true) {
    super(vm, className);
    this.alphabet = alphabet;
    this.isPadding = isPadding;
  }

  encode(bytes: Bytes): Int[] {
    const { vm } = this;
    const unsigned = charsIn(vm, bytes).map((byte) => vm.ops.i32.and(vm.convert(byte, "i8", "i32"), 0xff));
    const letters = charsOf(vm, this.alphabet);
    const sextets = regroup(vm, unsigned, 8, 6, Math.ceil((unsigned.length * 8) / 6));
    const chars = sextets.map((sextet) => readAt(vm, letters, sextet, PRIMITIVES.char) as Int);
    while (this.isPadding && chars.length % 4 !== 0) chars.push(PADDING);
    return chars;
  }

  decode(chars: readonly Int[]): ArrayObject {
    const { vm, alphabet } = this;
    let length = chars.length;
    while (
      chars.length % 4 === 0 &&
      length > Math.max(0, chars.length - 2) &&
      vm.decide(vm.ops.char.equal(chars[length - 1]!, PADDING))
    )
      length--;
    const sextets = chars
      .slice(0, length)
      .map((char) =>
        typeof char === "number"
          ? alphabet.indexOf(String.fromCharCode(char))
          : findIndex(vm, 0, alphabet.length - 1, 1, (index) => vm.ops.char.equal(char, alphabet.charCodeAt(index))),
      );
    if (length % 4 === 1 || sextets.some((sextet) => isNegative(vm, sextet)))
      illegalArgument(vm, "The input is not valid Base64");
    const bytes = regroup(vm, sextets, 6, 8, Math.floor((length * 6) / 8));
    return primitiveArray(
      vm,
      "i8",
      bytes.map((byte) => vm.convert(byte, "i32", "i8")),
    );
  }
}

export const base64Classes = [
  declare("final class java.util.Base64", () =>
    forEach(Object.entries({ "": `${COMMON}+/`, Url: `${COMMON}-_` }), ([style, alphabet]) =>
      forEach(["Encoder", "Decoder"], (name) => ({
        [`static ${name} get${style}${name}()`]: ({ vm }) => new Codec(vm, name, alphabet),
      })),
    ),
  ),
  declare("final class java.util.Base64.Encoder", () =>
    methods<Codec>({
      "String encodeToString(byte[] bytes)": (self, bytes: Bytes) => textFrom(self.vm, self.encode(bytes)),
      "byte[] encode(byte[] bytes)": (self, bytes: Bytes) =>
        primitiveArray(
          self.vm,
          "i8",
          self.encode(bytes).map((char) => self.vm.convert(char, "char", "i8")),
        ),
      "Encoder withoutPadding()": ({ vm, alphabet }) => new Codec(vm, "Encoder", alphabet, false),
    }),
  ),
  declare("final class java.util.Base64.Decoder", () =>
    methods<Codec>({
      "byte[] decode(String encoded)": (self, text: Text | null) =>
        self.decode(charsOf(self.vm, self.vm.nonNull(text))),
      "byte[] decode(byte[] encoded)": (self, bytes: Bytes) =>
        self.decode(charsIn(self.vm, bytes).map((byte) => self.vm.convert(byte, "i8", "char"))),
    }),
  ),
];
