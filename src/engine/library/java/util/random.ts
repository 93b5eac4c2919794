import { itemsOf } from "../../../run/arrays.ts";
import type { Runtime } from "../../../run/runtime.ts";
import type { ArrayObject, Float, Int, Long, Value } from "../../../run/values.ts";
import type { Members } from "../../library.ts";
import { declare, forEach, methods } from "../core/declare.ts";
import { illegalArgument } from "../core/failures.ts";
import { LibraryObject } from "../core/objects.ts";
import { nextUp } from "../lang/floats.ts";
import { DOUBLES, INTS, LONGS, type Shape } from "../stream/shapes.ts";
import { generated, StreamObject } from "../stream/sources.ts";
import { limit } from "../stream/stages.ts";

const MULTIPLIER = 0x5deece66dn;
const STATE_BITS = 48;
const DRAW_STEPS = 4;

/** The JDK's linear congruential generator, so that a seed gives the numbers that it gives there. */
export class RandomObject extends LibraryObject {
  private state = 0n;
  private spareGaussian: number | undefined;

  constructor(vm: Runtime, seed: bigint) {
    super(vm, "Random");
    this.reseed(seed);
  }

  reseed(seed: bigint): void {
    this.state = BigInt.asUintN(STATE_BITS, seed ^ MULTIPLIER);
    this.spareGaussian = undefined;
  }

  bits(count: number): number {
    this.vm.charge(DRAW_STEPS);
    this.state = BigInt.asUintN(STATE_BITS, this.state * MULTIPLIER + 11n);
    return Number(this.state >> BigInt(STATE_BITS - count)) | 0;
  }

  below(bound: number): number {
    if (bound <= 0) illegalArgument(this.vm, "bound must be positive");
    if ((bound & (bound - 1)) === 0) return Math.floor(this.bits(31) / (2 ** 31 / bound));
    for (;;) {
      const draw = this.bits(31);
      if (draw - (draw % bound) + bound - 1 < 2 ** 31) return draw % bound;
    }
  }

  nextLong(): bigint {
    return BigInt.asIntN(64, (BigInt(this.bits(32)) << 32n) + BigInt(this.bits(32)));
  }

  nextDouble(): number {
    return (this.bits(26) * 2 ** 27 + this.bits(27)) / 2 ** 53;
  }

  nextGaussian(): number {
    const spare = this.spareGaussian;
    this.spareGaussian = undefined;
    if (spare !== undefined) return spare;
    for (;;) {
      const [x, y] = [2 * this.nextDouble() - 1, 2 * this.nextDouble() - 1];
      const square = x * x + y * y;
      if (square >= 1 || square === 0) continue;
      const scale = Math.sqrt((-2 * Math.log(square)) / square);
      this.spareGaussian = y * scale;
      return x * scale;
    }
  }

  /** An integer of `width` bits from `origin` up to `bound`. */
  between(origin: bigint, bound: bigint, width: 32 | 64): bigint {
    const draw = () => (width === 32 ? BigInt(this.bits(32)) : this.nextLong());
    const span = bound - origin;
    const half = 1n << BigInt(width - 1);
    if ((span & (span - 1n)) === 0n) return origin + (draw() & (span - 1n));
    for (;;) {
      const value = draw();
      const positive = BigInt.asUintN(width, value) >> 1n;
      if (span >= half ? value >= origin && value < bound : positive - (positive % span) + span - 1n < half) {
        return span >= half ? value : origin + (positive % span);
      }
    }
  }
}

export function unseededRandom(vm: Runtime): RandomObject {
  vm.markUnrepeatable();
  const random = new RandomObject(vm, BigInt(vm.identityHash({})));
  random.reseed(random.nextLong());
  return random;
}

type Bound = Int | Long | Float;

interface Drawer {
  shape: Shape;
  any(self: RandomObject): Value;
  between(self: RandomObject, origin: number | bigint, bound: number | bigint): Value;
}

const DRAWERS: Drawer[] = [
  {
    shape: INTS,
    any: (self) => self.bits(32),
    between: (self, origin, bound) => Number(self.between(BigInt(origin), BigInt(bound), 32)),
  },
  {
    shape: LONGS,
    any: (self) => self.nextLong(),
    between: (self, origin, bound) => self.between(BigInt(origin), BigInt(bound), 64),
  },
  {
    shape: DOUBLES,
    any: (self) => self.nextDouble(),
    between: (self, origin, bound) => {
      const [low, high] = [Number(origin), Number(bound)];
      return Math.min(self.nextDouble() * (high - low) + low, -nextUp(-high, "f64"));
    },
  },
];

function drawingMembers({ shape, any, between }: Drawer): Members {
  const { word, item, stream } = shape;
  const supplier = (self: RandomObject, origin?: Bound, bound?: Bound): (() => Value) => {
    if (origin === undefined || bound === undefined) return () => any(self);
    const [low, high] = [self.vm.pin<number | bigint>(origin), self.vm.pin<number | bigint>(bound)];
    return low < high && Number(high) - Number(low) < Infinity
      ? () => between(self, low, high)
      : illegalArgument(self.vm, "bound must be greater than origin");
  };
  const endless = (self: RandomObject, origin?: Bound, bound?: Bound) =>
    new StreamObject(self.vm, shape, { items: generated(supplier(self, origin, bound)) });
  return {
    ...forEach(["", `${item} origin, ${item} bound`], (range) =>
      methods<RandomObject>({
        [`${item} next${word}(${range})`]: (self, origin?: Bound, bound?: Bound) => supplier(self, origin, bound)(),
        [`${stream} ${item}s(${range})`]: endless,
        [`${stream} ${item}s(long count${range && `, ${range}`})`]: (
          self,
          count: Long,
          origin?: Bound,
          bound?: Bound,
        ) => limit(endless(self, origin, bound), count),
      }),
    ),
    ...methods<RandomObject>({
      [`${item} next${word}(${item} bound)`]: (self, bound: Bound) =>
        shape === INTS ? self.below(self.vm.pin(bound as Int)) : supplier(self, 0, bound)(),
    }),
  };
}

export const randomClass = declare("class java.util.Random implements Serializable", () => ({
  "Random()": ({ vm }) => unseededRandom(vm),
  "Random(long seed)": ({ vm }, seed: Long) => new RandomObject(vm, vm.pin(seed)),
  ...forEach(DRAWERS, drawingMembers),
  ...methods<RandomObject>({
    "void setSeed(long seed)": (self, seed: Long) => self.reseed(self.vm.pin(seed)),
    "boolean nextBoolean()": (self) => self.bits(1) !== 0,
    "float nextFloat()": (self) => self.bits(24) / 2 ** 24,
    "double nextGaussian()": (self) => self.nextGaussian(),
    "void nextBytes(byte[] bytes)": (self, bytes: ArrayObject | null) => {
      const items = itemsOf(self.vm, self.vm.nonNull(bytes));
      for (let index = 0, word = 0; index < items.length; index++) {
        word = index % 4 === 0 ? self.bits(32) : word >> 8;
        items[index] = (word << 24) >> 24;
      }
    },
  }),
}));
