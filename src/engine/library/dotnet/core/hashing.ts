import { INTEGERS, isFloatName, type PrimitiveName } from "../../../ir/types.ts";
import type { Runtime } from "../../../run/runtime.ts";
import type { Bool, Float, Int, Long, Scalar } from "../../../run/values.ts";
import { asInt } from "./objects.ts";

const scratch = new DataView(new ArrayBuffer(8));

export function floatToBits(value: number, type: "f32" | "f64"): bigint {
  // .NET's NaN has its sign bit set, and JavaScript's has not.
  if (Number.isNaN(value)) return type === "f32" ? -0x400000n : -0x8000000000000n;
  if (type === "f32") scratch.setFloat32(0, value);
  else scratch.setFloat64(0, value);
  return type === "f32" ? BigInt(scratch.getInt32(0)) : scratch.getBigInt64(0);
}

export function bitsToFloat(bits: bigint, type: "f32" | "f64"): number {
  scratch.setBigInt64(0, BigInt.asIntN(64, bits));
  return type === "f32" ? scratch.getFloat32(4) : scratch.getFloat64(0);
}

function foldLong(vm: Runtime, value: Long): Int {
  return vm.convert(vm.ops.i64.xor(value, vm.ops.i64.shiftRight(value, 32)), "i64", "i32");
}

export function hashOfPrimitive(vm: Runtime, value: Scalar, type: PrimitiveName): Int {
  const { i32 } = vm.ops;
  if (type === "bool") return asInt(vm, value as Bool);
  if (isFloatName(type)) {
    const number = vm.pin(value as Float);
    const bits = floatToBits(Number.isNaN(number) ? Number.POSITIVE_INFINITY : number + 0, type);
    return type === "f32" ? Number(bits) : foldLong(vm, bits);
  }
  if (INTEGERS[type].bits === 64) return foldLong(vm, vm.convert(value, type, "i64"));
  const int = vm.convert(value, type, "i32");
  if (type === "i8") return i32.xor(int, i32.shiftLeft(int, 8));
  return type === "char" || type === "i16" ? i32.or(i32.and(int, 0xffff), i32.shiftLeft(int, 16)) : int;
}

/** How Tuple joins the hash codes of its items. */
export const combineHashes = (vm: Runtime, a: Int, b: Int): Int => vm.ops.i32.xor(vm.ops.i32.multiply(a, 33), b);

const MARVIN_SEED = 12874512;
const rotate = (value: number, count: number) => (value << count) | (value >>> (32 - count));

/** The Marvin hash, with mono's fixed seed. */
export function hashOfString(vm: Runtime, text: string): number {
  vm.charge(text.length);
  let [low, high] = [MARVIN_SEED, 0];
  const mix = (word: number) => {
    low = (low + word) | 0;
    high ^= low;
    low = (rotate(low, 20) + high) | 0;
    high = rotate(high, 9) ^ low;
    low = (rotate(low, 27) + high) | 0;
    high = rotate(high, 19);
  };
  let at = 0;
  for (; at + 1 < text.length; at += 2) mix(text.charCodeAt(at) | (text.charCodeAt(at + 1) << 16));
  mix(at < text.length ? 0x800000 | text.charCodeAt(at) : 0x80);
  mix(0);
  return low ^ high;
}
