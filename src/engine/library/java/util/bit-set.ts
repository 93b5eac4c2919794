import type { Runtime } from "../../../run/runtime.ts";
import type { Bool, Int, Text, Value } from "../../../run/values.ts";
import type { Members } from "../../library.ts";
import { declare, forEach, methods, overloads } from "../core/declare.ts";
import { concreteCount, fail } from "../core/failures.ts";
import { gather, isNegative, LibraryObject } from "../core/objects.ts";
import { INTS } from "../stream/shapes.ts";
import { streamOfItems } from "../stream/sources.ts";

const BITS_PER_STEP = 16;

class BitSet extends LibraryObject {
  /** A byte for each bit. */
  private bits = new Uint8Array(0);
  /** One past the highest bit that is set. */
  length = 0;

  constructor(vm: Runtime) {
    super(vm, "BitSet");
  }

  has(index: number): boolean {
    return this.bits[index] === 1;
  }

  update(start: number, end: number, next: (isSet: boolean, index: number) => boolean): this {
    this.pay(end - start);
    for (let index = start; index < end; index++) {
      const isSet = next(this.has(index), index);
      if (isSet && index >= this.length) this.reach(index + 1);
      if (index < this.length) this.bits[index] = Number(isSet);
    }
    if (end >= this.length) this.length = this.seek(this.length - 1, true, -1) + 1;
    return this;
  }

  /** The nearest bit with that value, or -1. */
  seek(from: number, wanted: boolean, step: 1 | -1): number {
    let index = step < 0 && wanted ? Math.min(from, this.length - 1) : from;
    const start = index;
    while (index >= 0 && index < this.length && this.has(index) !== wanted) index += step;
    this.pay(Math.abs(index - start));
    return index >= 0 && this.has(index) === wanted ? index : -1;
  }

  *[Symbol.iterator](): Generator<number> {
    for (let index = this.seek(0, true, 1); index >= 0; index = this.seek(index + 1, true, 1)) yield index;
  }

  override toText(): Text {
    return joinedBits(this);
  }

  override equals(other: Value): boolean {
    return other instanceof BitSet && joinedBits(other) === joinedBits(this);
  }

  override hashCode(): number {
    const words = Map.groupBy(gather(this.vm, this), (index) => index >> 6);
    let hash = 1234n;
    for (const [word, indices] of words)
      hash ^= indices.reduce((sum, index) => sum + (1n << BigInt(index & 63)), 0n) * BigInt(word + 1);
    return Number(BigInt.asIntN(32, (hash >> 32n) ^ hash));
  }

  private pay(bitCount: number): void {
    this.vm.charge(Math.ceil(bitCount / BITS_PER_STEP));
  }

  private reach(length: number): void {
    this.length = length;
    if (length <= this.bits.length) return;
    const capacity = Math.max(length, this.bits.length * 2);
    this.vm.allocate(capacity - this.bits.length);
    const grown = new Uint8Array(capacity);
    grown.set(this.bits);
    this.bits = grown;
  }
}

const joinedBits = (set: BitSet): string => `{${gather(set.vm, set).join(", ")}}`;

const indexIn = ({ vm }: BitSet, index: Int, least = 0): number =>
  vm.decide(vm.ops.i32.less(index, least))
    ? fail(vm, "IndexOutOfBoundsException", "bitIndex < 0: ", index)
    : concreteCount(vm, index);

function rangeIn(self: BitSet, start: Int, end?: Int): [number, number] {
  const from = indexIn(self, start);
  return [from, end === undefined ? from + 1 : indexIn(self, end, from)];
}

const slice = (source: BitSet, start: number, end: number): BitSet =>
  new BitSet(source.vm).update(0, Math.max(0, Math.min(end, source.length) - start), (_, index) =>
    source.has(start + index),
  );

const CHANGES = { set: () => true, clear: () => false, flip: (isSet: boolean) => !isSet };
const COMBINATIONS: Record<string, (a: boolean, b: boolean) => boolean> = {
  and: (a, b) => a && b,
  or: (a, b) => a || b,
  xor: (a, b) => a !== b,
  andNot: (a, b) => a && !b,
};
const SEARCHES = {
  nextSetBit: [true, 1],
  nextClearBit: [false, 1],
  previousSetBit: [true, -1],
  previousClearBit: [false, -1],
} as const;

const bitSetMembers = (): Members => ({
  "BitSet()": ({ vm }) => new BitSet(vm),
  "BitSet(int capacity)": ({ vm }, capacity: Int) =>
    isNegative(vm, capacity) ? fail(vm, "NegativeArraySizeException", "nbits < 0: ", capacity) : new BitSet(vm),
  ...forEach(Object.entries(CHANGES), ([name, change]) =>
    methods<BitSet>(
      overloads(
        [`void ${name}(int index)`, `void ${name}(int start, int end)`],
        (self: BitSet, start: Int, end?: Int) => self.update(...rangeIn(self, start, end), change),
      ),
    ),
  ),
  ...forEach(Object.entries(COMBINATIONS), ([name, combine]) => ({
    [`void ${name}(BitSet other)`]: ({ vm }, self: BitSet, other: BitSet | null) =>
      self.update(0, Math.max(self.length, vm.nonNull(other).length), (isSet, index) =>
        combine(isSet, other!.has(index)),
      ),
  })),
  ...forEach(Object.entries(SEARCHES), ([name, [wanted, step]]) => ({
    [`int ${name}(int from)`]: (_, self: BitSet, from: Int) =>
      self.seek(indexIn(self, from, Math.min(0, step)), wanted, step),
  })),
  ...methods<BitSet>({
    "boolean get(int index)": (self, index: Int) => self.has(indexIn(self, index)),
    "BitSet get(int start, int end)": (self, start: Int, end: Int) => slice(self, ...rangeIn(self, start, end)),
    "void set(int index, boolean value)": (self, index: Int, value: Bool) =>
      self.update(...rangeIn(self, index), () => self.vm.decide(value)),
    "void set(int start, int end, boolean value)": (self, start: Int, end: Int, value: Bool) =>
      self.update(...rangeIn(self, start, end), () => self.vm.decide(value)),
    "void clear()": (self) => self.update(0, self.length, CHANGES.clear),
    "int length()": (self) => self.length,
    "boolean isEmpty()": (self) => self.length === 0,
    "int cardinality()": (self) => gather(self.vm, self).length,
    "boolean intersects(BitSet other)": (self, other: BitSet | null) =>
      gather(self.vm, self.vm.nonNull(other)).some((index) => self.has(index)),
    "IntStream stream()": (self) => streamOfItems(self.vm, gather(self.vm, self), INTS),
    "Object clone()": (self) => slice(self, 0, self.length),
  }),
});

export const bitSetClass = declare("class java.util.BitSet implements Cloneable, Serializable", bitSetMembers);
