import { INTEGERS, isFloatName, type PrimitiveName } from "../../ir/types.ts";
import type { Concrete } from "../../run/values.ts";
import { codesOf } from "./shapes.ts";

const floatBits = new DataView(new ArrayBuffer(8));

export function widthOf(name: PrimitiveName): number {
  if (name === "bool") return 1;
  if (isFloatName(name)) return name === "f32" ? 32 : 64;
  return INTEGERS[name].bits;
}

/** A scalar as the solver holds it: an unsigned number, which for a float is its bit pattern. */
export function toBits(name: PrimitiveName, value: Concrete): bigint {
  if (!isFloatName(name)) return BigInt.asUintN(widthOf(name), BigInt(value));
  if (name === "f64") floatBits.setFloat64(0, Number(value));
  else floatBits.setFloat32(0, Number(value));
  return floatBits.getBigUint64(0) >> BigInt(64 - widthOf(name));
}

export function fromBits(name: PrimitiveName, bits: bigint): Concrete {
  if (!isFloatName(name)) return scalarFrom(name, bits);
  floatBits.setBigUint64(0, bits << BigInt(64 - widthOf(name)));
  return name === "f64" ? floatBits.getFloat64(0) : floatBits.getFloat32(0);
}

/** Any number as a scalar of that type, wrapped or rounded. */
export function scalarFrom(name: PrimitiveName, value: number | bigint): Concrete {
  if (isFloatName(name)) return name === "f64" ? Number(value) : Math.fround(Number(value));
  const whole = typeof value === "bigint" ? value : BigInt(Number.isFinite(value) ? Math.trunc(value) : 0);
  if (name === "bool") return (whole & 1n) === 1n;
  const { bits, signed } = INTEGERS[name];
  const wrapped = signed ? BigInt.asIntN(bits, whole) : BigInt.asUintN(bits, whole);
  return bits === 64 ? wrapped : Number(wrapped);
}

export function offset(name: PrimitiveName, value: Concrete, change: number): Concrete {
  return scalarFrom(name, typeof value === "bigint" ? value + BigInt(change) : Number(value) + change);
}

const EDGE_CHARS = codesOf("abz AZ09.,-_!?()@[`{/:~\"'\\\t\n\0\x7f\xa0\xdf\xe9\u0100\u0130\u0131\u0663\uffff");
const EDGE_FLOATS = [
  0,
  1,
  -1,
  0.5,
  -0.5,
  1.5,
  2.5,
  -2.5,
  0.1,
  100,
  1e-9,
  1e10,
  -1e10,
  1e30,
  -0,
  NaN,
  Infinity,
  -Infinity,
];
const EDGE_INTEGERS = [0, 1, -1, 2, -2, 3, 9, 10, -10, 100, 127, 128, 255, 256, 1000, 46_341, 65_536, 2 ** 30, 2 ** 32];

/** Values at which programs often go wrong. */
export function edgeValues(name: PrimitiveName): Concrete[] {
  if (name === "bool") return [false, true];
  if (name === "char") return EDGE_CHARS;
  if (isFloatName(name)) return EDGE_FLOATS.map((value) => scalarFrom(name, value));
  const { min, max } = INTEGERS[name];
  const values = [...EDGE_INTEGERS, max, max - 1n, min, min + 1n].filter((value) => value >= min && value <= max);
  return values.map((value) => scalarFrom(name, value));
}

/** How hard a scalar is to read: about its number of binary digits. */
export function scalarCost(name: PrimitiveName, value: Concrete): number {
  const number = Number(value);
  if (name === "char") {
    if (number >= 0x61 && number <= 0x7a) return (number - 0x61) / 16;
    return number >= 0x20 && number < 0x7f ? 2 + number / 128 : 12 + number / 4096;
  }
  if (!Number.isFinite(number)) return 2000;
  const fraction = Number.isInteger(number) ? 0 : 2 * String(number).length;
  return Math.log2(1 + Math.abs(number)) + fraction + (number < 0 || Object.is(number, -0) ? 0.25 : 0);
}
