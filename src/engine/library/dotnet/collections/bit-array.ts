import { PRIMITIVES, type Type } from "../../../ir/types.ts";
import { itemsOf } from "../../../run/arrays.ts";
import type { Runtime } from "../../../run/runtime.ts";
import type { ArrayObject, Bool, Int, Value } from "../../../run/values.ts";
import { reserve } from "../../shared/logic.ts";
import { alike, declare, forEach } from "../core/declare.ts";
import { badArgument, required, sizeArgument, sliceOf } from "../core/errors.ts";
import { collect, getEnumerator } from "../core/iteration.ts";
import { asInt } from "../core/objects.ts";
import { copyTo } from "./interfaces.ts";
import { ReadOnlyList, readItem, writeItem } from "./list-object.ts";

class Bits extends ReadOnlyList {
  override get elementType(): Type {
    return PRIMITIVES.bool;
  }

  resize(vm: Runtime, length: number, filler: Bool = false): this {
    const before = this.count;
    reserve(vm, Math.max(0, length - before));
    this.items.length = length;
    this.items.fill(filler, before);
    this.version++;
    return this;
  }

  update(vm: Runtime, change: (bit: Bool, index: number) => Bool): this {
    vm.charge(this.count);
    for (const [index, bit] of this.items.entries()) this.items[index] = change(bit as Bool, index);
    this.version++;
    return this;
  }
}

const WORD_BITS = { u8: 8, i32: 32 };

function unpack(vm: Runtime, words: Value, type: keyof typeof WORD_BITS): Bool[] {
  const { i32 } = vm.ops;
  return collect(vm, words, "values").flatMap((word) => {
    reserve(vm, WORD_BITS[type]);
    const int = vm.convert(word as Int, type, "i32");
    return Array.from({ length: WORD_BITS[type] }, (_, bit) => i32.equal(i32.and(i32.shiftRight(int, bit), 1), 1));
  });
}

function pack(vm: Runtime, bits: Bool[], array: ArrayObject, type: keyof typeof WORD_BITS, index: Int): void {
  const [size, words, { i32 }] = [WORD_BITS[type], itemsOf(vm, array), vm.ops];
  const [start, end] = sliceOf(vm, words.length, index, Math.ceil(bits.length / size));
  vm.charge(bits.length);
  for (let at = 0; at < end - start; at++) {
    const word = bits
      .slice(at * size, (at + 1) * size)
      .reduce<Int>((low, bit, shift) => i32.or(low, i32.shiftLeft(asInt(vm, bit), shift)), 0);
    words[start + at] = vm.convert(word, "i32", type);
  }
}

export const bitArrayClass = declare("sealed class System.Collections.BitArray : ICollection", () => ({
  "BitArray(int length; bool defaultValue)": ({ vm, returnType }, length: Int, filler?: Bool) =>
    new Bits(vm, returnType).resize(vm, sizeArgument(vm, length, "length"), filler),
  ...alike(
    ["BitArray(bool[] values)", "BitArray(BitArray bits)"],
    ({ vm, returnType }, bits: Value) => new Bits(vm, returnType, collect(vm, bits, "values")),
  ),
  "BitArray(byte[] bytes)": ({ vm, returnType }, bytes: Value) => new Bits(vm, returnType, unpack(vm, bytes, "u8")),
  "BitArray(int[] values)": ({ vm, returnType }, words: Value) => new Bits(vm, returnType, unpack(vm, words, "i32")),
  ...alike(["int Length { get }", "int Count { get }"], (_, self: Bits) => self.count),
  "int Length { set }": ({ vm }, self: Bits, length: Int) => self.resize(vm, sizeArgument(vm, length, "value")),
  ...alike(["bool this[int index] { get }", "bool Get(int index)"], readItem),
  ...alike(["bool this[int index] { set }", "void Set(int index, bool value)"], writeItem),
  "void SetAll(bool value)": ({ vm }, self: Bits, value: Bool) => self.update(vm, () => value),
  "BitArray Not()": ({ vm }, self: Bits) => self.update(vm, (bit) => vm.ops.bool.not(bit)),
  ...forEach(
    [
      ["And", "and"],
      ["Or", "or"],
      ["Xor", "xor"],
    ] as const,
    ([name, operation]) => ({
      [`BitArray ${name}(BitArray value)`]: ({ vm }, self: Bits, other: Bits | null) => {
        if (required(vm, other, "value").count !== self.count) badArgument(vm, "Array lengths must be the same.");
        return self.update(vm, (bit, index) => vm.ops.bool[operation](bit, other!.items[index] as Bool));
      },
    }),
  ),
  "void CopyTo(Array array, int index)": (call, self: Bits, array: ArrayObject | null, index: Int) => {
    const { element } = required(call.vm, array, "array").type;
    if (element === PRIMITIVES.bool) return copyTo(call, self, array, index);
    if (element !== PRIMITIVES.u8 && element !== PRIMITIVES.i32)
      badArgument(call.vm, "The array must hold bool, byte or int.");
    return pack(call.vm, self.items as Bool[], array!, element === PRIMITIVES.u8 ? "u8" : "i32", index);
  },
  "IEnumerator GetEnumerator()": getEnumerator,
}));
