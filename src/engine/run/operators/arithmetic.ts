import { INTEGERS, type IntegerName } from "../../ir/types.ts";

type Binary<T> = (a: T, b: T) => T;

/** Concrete, wrapping arithmetic of one integer type. */
export interface Arithmetic<T extends number | bigint> {
  from(value: number | bigint): T;
  add: Binary<T>;
  subtract: Binary<T>;
  multiply: Binary<T>;
  divide: Binary<T>;
  remainder: Binary<T>;
  and: Binary<T>;
  or: Binary<T>;
  xor: Binary<T>;
  shiftLeft: Binary<T>;
  shiftRight: Binary<T>;
  shiftRightUnsigned: Binary<T>;
}

function narrowArithmetic(name: IntegerName): Arithmetic<number> {
  const { bits, signed } = INTEGERS[name];
  const spare = 32 - bits;
  const wrap = signed ? (value: number) => (value << spare) >> spare : (value: number) => (value << spare) >>> spare;
  return {
    from: (value) => wrap(typeof value === "number" ? value : Number(BigInt.asIntN(32, value))),
    add: (a, b) => wrap(a + b),
    subtract: (a, b) => wrap(a - b),
    multiply: (a, b) => wrap(Math.imul(a, b)),
    divide: (a, b) => wrap(a / b),
    remainder: (a, b) => wrap(a % b),
    and: (a, b) => wrap(a & b),
    or: (a, b) => wrap(a | b),
    xor: (a, b) => wrap(a ^ b),
    shiftLeft: (a, b) => wrap(a << b),
    shiftRight: (a, b) => wrap(signed ? a >> b : a >>> b),
    shiftRightUnsigned: (a, b) => wrap(((a << spare) >>> spare) >>> b),
  };
}

function wideArithmetic(name: IntegerName): Arithmetic<bigint> {
  const wrap = INTEGERS[name].signed
    ? (value: bigint) => BigInt.asIntN(64, value)
    : (value: bigint) => BigInt.asUintN(64, value);
  return {
    from: (value) => wrap(BigInt(value)),
    add: (a, b) => wrap(a + b),
    subtract: (a, b) => wrap(a - b),
    multiply: (a, b) => wrap(a * b),
    divide: (a, b) => wrap(a / b),
    remainder: (a, b) => a % b,
    and: (a, b) => a & b,
    or: (a, b) => a | b,
    xor: (a, b) => a ^ b,
    shiftLeft: (a, b) => wrap(a << b),
    shiftRight: (a, b) => a >> b,
    shiftRightUnsigned: (a, b) => wrap(BigInt.asUintN(64, a) >> b),
  };
}

export const ARITHMETIC = {
  char: narrowArithmetic("char"),
  i8: narrowArithmetic("i8"),
  u8: narrowArithmetic("u8"),
  i16: narrowArithmetic("i16"),
  u16: narrowArithmetic("u16"),
  i32: narrowArithmetic("i32"),
  u32: narrowArithmetic("u32"),
  i64: wideArithmetic("i64"),
  u64: wideArithmetic("u64"),
} satisfies Record<IntegerName, unknown>;
