import type { ClassType } from "../../../ir/types.ts";
import { itemsOf } from "../../../run/arrays.ts";
import type { Runtime } from "../../../run/runtime.ts";
import type { ArrayObject, Int } from "../../../run/values.ts";
import type { Call } from "../../library.ts";
import { reserve } from "../../shared/logic.ts";
import { declare } from "../core/declare.ts";
import { MAX_INT, outOfRange, required, sizeArgument } from "../core/errors.ts";
import { LibraryObject } from "../core/objects.ts";

const GOLDEN_SEED = 161803398;
const LAG = 55;

const wrap = (difference: number) => ((difference | 0) < 0 ? (difference | 0) + MAX_INT : difference | 0);

/** Knuth's subtractive generator, with .NET's seeding. */
class RandomObject extends LibraryObject {
  private readonly state = new Int32Array(LAG + 1);
  private first = 0;
  private second = 21;

  constructor(vm: Runtime, type: ClassType, seed: number) {
    super(vm, type);
    reserve(vm, LAG * 5);
    const { state } = this;
    let [previous, next] = [GOLDEN_SEED - Math.min(Math.abs(seed), MAX_INT), 1];
    state[LAG] = previous;
    for (let step = 1; step < LAG; step++) {
      state[(21 * step) % LAG] = next;
      [previous, next] = [next, wrap(previous - next)];
    }
    for (let round = 0; round < 4; round++) {
      for (let at = 1; at <= LAG; at++) state[at] = wrap(state[at]! - state[1 + ((at + 30) % LAG)]!);
    }
  }

  next(): number {
    this.first = (this.first % LAG) + 1;
    this.second = (this.second % LAG) + 1;
    const difference = (this.state[this.first]! - this.state[this.second]!) | 0;
    this.state[this.first] = wrap(difference === MAX_INT ? difference - 1 : difference);
    return this.state[this.first]!;
  }

  nextDouble(): number {
    return this.next() * (1 / MAX_INT);
  }

  below(range: number): number {
    if (range <= MAX_INT) return Math.trunc(this.nextDouble() * range);
    const signed = this.next() * (this.next() % 2 === 0 ? -1 : 1);
    return Math.trunc(((signed + MAX_INT - 1) / (2 * MAX_INT - 1)) * range);
  }
}

function create({ vm, returnType }: Call, seed?: Int): RandomObject {
  if (seed === undefined) vm.markUnrepeatable();
  return new RandomObject(vm, returnType as ClassType, vm.pin(seed ?? 0));
}

export const randomClass = declare("class System.Random", () => ({
  "Random(; int Seed)": create,
  "static Random Shared": create,
  "int Next()": (_, self: RandomObject) => self.next(),
  "int Next(int maxValue)": ({ vm }, self: RandomObject, max: Int) => self.below(sizeArgument(vm, max, "maxValue")),
  "int Next(int minValue, int maxValue)": ({ vm }, self: RandomObject, min: Int, max: Int) =>
    vm.decide(vm.ops.i32.less(max, min))
      ? outOfRange(vm, "minValue")
      : vm.pin(min) + self.below(vm.pin(max) - vm.pin(min)),
  "double NextDouble()": (_, self: RandomObject) => self.nextDouble(),
  "void NextBytes(byte[] buffer)": ({ vm }, self: RandomObject, buffer: ArrayObject | null) => {
    const bytes = itemsOf(vm, required(vm, buffer, "buffer"));
    vm.charge(bytes.length);
    for (const index of bytes.keys()) bytes[index] = self.next() % 256;
  },
}));
