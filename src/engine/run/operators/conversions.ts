import { type FloatName, INTEGERS, type IntegerName, isFloatName, type PrimitiveName } from "../../ir/types.ts";
import { peek, type Scalar, type Symbolic } from "../values.ts";
import { ARITHMETIC } from "./arithmetic.ts";
import { type OperatorHost, track } from "./host.ts";
import { resize } from "./integers.ts";

type Numeric = number | bigint;

function toFloat(value: Numeric, to: FloatName): number {
  if (to === "f64") return Number(value);
  if (typeof value === "number") return Math.fround(value);
  // Going by way of a double would round twice; a sticky bit keeps the first rounding from deciding the second.
  const needsSticky = (value > 2n ** 53n || value < -(2n ** 53n)) && (value & 0xfffn) !== 0n;
  return Math.fround(Number(needsSticky ? (value & ~0xfffn) | 0x800n : value));
}

/** Java saturates. .NET leaves it to the processor, and x86-64 answers with the lowest value. */
function floatToInteger(host: OperatorHost, value: number, to: IntegerName, checked: boolean): Numeric {
  const whole = Math.trunc(value);
  const fits = (name: IntegerName): boolean => whole >= INTEGERS[name].min && whole <= INTEGERS[name].max;
  if (fits(to)) return ARITHMETIC[to].from(whole);
  if (checked) host.fault("overflow");
  const via = INTEGERS[to].bits === 64 || to === "u32" ? "i64" : "i32";
  if (fits(via)) return ARITHMETIC[to].from(BigInt(whole));
  const { min, max } = INTEGERS[via];
  if (host.language === "CSharp") return ARITHMETIC[to].from(to === "u64" && !(whole < 0) ? 0 : min);
  return ARITHMETIC[to].from(Number.isNaN(value) ? 0 : value > 0 ? max : min);
}

function integerToInteger(
  host: OperatorHost,
  value: Numeric | Symbolic<Numeric>,
  from: IntegerName,
  to: IntegerName,
  checked: boolean,
): Scalar {
  const [source, target] = [INTEGERS[from], INTEGERS[to]];
  const before = peek(value);
  const after = ARITHMETIC[to].from(before);
  const fits = !checked || (before >= target.min && before <= target.max);
  const { terms } = host;
  if (typeof value !== "object" || !terms) return fits ? after : host.fault("overflow");
  const term = resize(terms, value.term, target.bits, source.signed);
  if (checked) {
    const width = Math.max(source.bits, target.bits) + 1;
    const isKept = terms.eq(resize(terms, value.term, width, source.signed), resize(terms, term, width, target.signed));
    if (!host.check(track(fits, isKept))) host.fault("overflow");
  }
  return track(after, term);
}

export function convertNumber(
  host: OperatorHost,
  value: Scalar,
  from: PrimitiveName,
  to: PrimitiveName,
  checked: boolean,
): Scalar {
  if (from === to || from === "bool" || to === "bool") return value;
  const number = value as Numeric | Symbolic<Numeric>;
  if (isFloatName(to)) return toFloat(host.pin(number), to);
  if (isFloatName(from)) return floatToInteger(host, Number(host.pin(number)), to, checked);
  return integerToInteger(host, number, from, to, checked);
}
