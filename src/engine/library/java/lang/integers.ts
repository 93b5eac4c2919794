import { INTEGERS, type IntegerName } from "../../../ir/types.ts";
import type { Runtime } from "../../../run/runtime.ts";
import { sliceText } from "../../../run/text.ts";
import type { Int, Text, Value } from "../../../run/values.ts";
import type { Members } from "../../library.ts";
import { type Integer, integerOf, integerOps, integerToText, unsignedOf } from "../../shared/integers.ts";
import { threeWay } from "../../shared/logic.ts";
import { sizeOf } from "../../shared/strings.ts";
import { declare, forEach, keywordOf } from "../core/declare.ts";
import { rangeWithin } from "../core/failures.ts";
import { requiredText } from "../core/objects.ts";
import { box } from "../core/scalars.ts";
import { decodeInteger, parseInteger, radixWithin } from "../text/integer-parsing.ts";
import { arithmeticMembers, boxMembers, parsingMembers } from "./boxes.ts";

type WideName = "i32" | "i64";

/** The runs of bits that divide-and-conquer works on, each with the mask that keeps the low run of every pair. */
function runsOf(name: WideName): [width: number, mask: Integer][] {
  const { bits } = INTEGERS[name];
  const all = (1n << BigInt(bits)) - 1n;
  return [1, 2, 4, 8, 16, 32]
    .filter((width) => width < bits)
    .map((width) => [width, integerOf(all / ((1n << BigInt(width)) + 1n), name)]);
}

const RUNS = { i32: runsOf("i32"), i64: runsOf("i64") };

function bitCount(vm: Runtime, value: Integer, name: WideName): Int {
  const { add, and, shiftRightUnsigned } = integerOps(vm, name);
  const count = RUNS[name].reduce(
    (sum, [width, mask]) => add(and(sum, mask), and(shiftRightUnsigned(sum, width), mask)),
    value,
  );
  return vm.convert(count, name, "i32");
}

/** Sets every bit below the highest one. */
function smear(vm: Runtime, value: Integer, name: WideName): Integer {
  const { or, shiftRight } = integerOps(vm, name);
  return RUNS[name].reduce((bits, [width]) => or(bits, shiftRight(bits, width)), value);
}

function reverseRuns(vm: Runtime, value: Integer, name: WideName, leastWidth: number): Integer {
  const { or, and, shiftLeft, shiftRightUnsigned } = integerOps(vm, name);
  return RUNS[name]
    .filter(([width]) => width >= leastWidth)
    .reduce(
      (bits, [width, mask]) => or(shiftLeft(and(bits, mask), width), and(shiftRightUnsigned(bits, width), mask)),
      value,
    );
}

function rotateLeft(vm: Runtime, value: Integer, name: WideName, distance: Int): Integer {
  const { or, shiftLeft, shiftRightUnsigned } = integerOps(vm, name);
  return or(shiftLeft(value, distance), shiftRightUnsigned(value, vm.ops.i32.negate(distance)));
}

function bitMembers(name: WideName): Members {
  const type = keywordOf(name);
  return {
    [`static int bitCount(${type} value)`]: ({ vm }, value: Integer) => bitCount(vm, value, name),
    [`static int signum(${type} value)`]: ({ vm }, value: Integer) =>
      threeWay(vm, integerOps(vm, name), value, integerOf(0, name)),
    [`static int numberOfLeadingZeros(${type} value)`]: ({ vm }, value: Integer) =>
      bitCount(vm, integerOps(vm, name).complement(smear(vm, value, name)), name),
    [`static int numberOfTrailingZeros(${type} value)`]: ({ vm }, value: Integer) => {
      const { and, complement, subtract } = integerOps(vm, name);
      return bitCount(vm, and(complement(value), subtract(value, integerOf(1, name))), name);
    },
    [`static ${type} highestOneBit(${type} value)`]: ({ vm }, value: Integer) => {
      const { xor, shiftRightUnsigned } = integerOps(vm, name);
      const bits = smear(vm, value, name);
      return xor(bits, shiftRightUnsigned(bits, 1));
    },
    [`static ${type} lowestOneBit(${type} value)`]: ({ vm }, value: Integer) => {
      const { and, negate } = integerOps(vm, name);
      return and(value, negate(value));
    },
    [`static ${type} reverse(${type} value)`]: ({ vm }, value: Integer) => reverseRuns(vm, value, name, 1),
    [`static ${type} reverseBytes(${type} value)`]: ({ vm }, value: Integer) => reverseRuns(vm, value, name, 8),
    [`static ${type} rotateLeft(${type} value, int distance)`]: ({ vm }, value: Integer, distance: Int) =>
      rotateLeft(vm, value, name, distance),
    [`static ${type} rotateRight(${type} value, int distance)`]: ({ vm }, value: Integer, distance: Int) =>
      rotateLeft(vm, value, name, vm.ops.i32.negate(distance)),
  };
}

function wideMembers(name: WideName, word: string): Members {
  const type = keywordOf(name);
  const unsigned = unsignedOf(name);
  const asUnsigned = (vm: Runtime, value: Integer): Integer => vm.convert(value, name, unsigned);
  const unsignedText = (vm: Runtime, value: Integer, radix: Int) =>
    integerToText(vm, asUnsigned(vm, value), unsigned, radixWithin(vm, radix) ?? 10);
  const parseUnsigned = (vm: Runtime, text: Text | null, radix: Int) =>
    vm.convert(parseInteger(vm, text, radix, unsigned), unsigned, name);
  return {
    ...arithmeticMembers(name),
    ...bitMembers(name),
    [`static String toString(${type} value, int radix)`]: ({ vm }, value: Integer, radix: Int) =>
      integerToText(vm, value, name, radixWithin(vm, radix) ?? 10),
    ...forEach(Object.entries({ Binary: 2, Octal: 8, Hex: 16, Unsigned: 10 }), ([style, radix]) => ({
      [`static String to${style}String(${type} value)`]: ({ vm }, value: Integer) => unsignedText(vm, value, radix),
    })),
    [`static String toUnsignedString(${type} value, int radix)`]: ({ vm }, value: Integer, radix: Int) =>
      unsignedText(vm, value, radix),
    [`static ${type} parseUnsigned${word}(String text)`]: ({ vm }, text: Text | null) => parseUnsigned(vm, text, 10),
    [`static ${type} parseUnsigned${word}(String text, int radix)`]: ({ vm }, text: Text | null, radix: Int) =>
      parseUnsigned(vm, text, radix),
    ...forEach(["", "Unsigned"], (sign) => ({
      [`static ${type} parse${sign}${word}(CharSequence text, int start, int end, int radix)`]: (
        { vm },
        text: Value,
        start: Int,
        end: Int,
        radix: Int,
      ) => {
        const whole = requiredText(vm, text);
        const part = sliceText(
          vm,
          whole,
          ...(rangeWithin(vm, start, end, sizeOf(vm, whole)) ?? vm.raise("IndexOutOfBoundsException")),
        );
        return sign ? parseUnsigned(vm, part, radix) : parseInteger(vm, part, radix, name);
      },
    })),
    [`static int compareUnsigned(${type} a, ${type} b)`]: ({ vm }, a: Integer, b: Integer) =>
      threeWay(vm, integerOps(vm, unsigned), asUnsigned(vm, a), asUnsigned(vm, b)),
    ...forEach(["divide", "remainder"] as const, (operation) => ({
      [`static ${type} ${operation}Unsigned(${type} a, ${type} b)`]: ({ vm }, a: Integer, b: Integer) =>
        vm.convert(integerOps(vm, unsigned)[operation](asUnsigned(vm, a), asUnsigned(vm, b)), unsigned, name),
    })),
  };
}

function integerMembers(className: string, name: IntegerName, word: string): Members {
  const type = keywordOf(name);
  const { bits, min, max } = INTEGERS[name];
  const widerTypes = Object.entries({ Int: "i32", Long: "i64" } as const).filter(
    ([, wider]) => INTEGERS[wider].bits > bits,
  );
  return {
    ...boxMembers(className, name),
    ...parsingMembers(className, name, (vm, text) => parseInteger(vm, text, 10, name)),
    ...(name === "i32" || name === "i64" ? wideMembers(name, word) : {}),
    [`const ${type} MIN_VALUE`]: integerOf(min, name),
    [`const ${type} MAX_VALUE`]: integerOf(max, name),
    "const int SIZE": bits,
    "const int BYTES": bits / 8,
    [`static ${type} parse${word}(String text, int radix)`]: ({ vm }, text: Text | null, radix: Int) =>
      parseInteger(vm, text, radix, name),
    [`static ${className} valueOf(String text, int radix)`]: ({ vm }, text: Text | null, radix: Int) =>
      box(vm, parseInteger(vm, text, radix, name), name),
    [`static ${className} decode(String text)`]: ({ vm }, text: Text | null) =>
      box(vm, decodeInteger(vm, text, name), name),
    ...forEach(widerTypes, ([widerWord, wider]) => ({
      [`static ${keywordOf(wider)} toUnsigned${widerWord}(${type} value)`]: ({ vm }, value: Int) =>
        vm.convert(vm.convert(value, name, unsignedOf(name)), unsignedOf(name), wider),
    })),
  };
}

export const integerClasses = Object.entries({ Byte: "i8", Short: "i16", Integer: "i32", Long: "i64" } as const).map(
  ([className, name]) =>
    declare(`final class java.lang.${className} extends Number implements Comparable<${className}>`, () =>
      integerMembers(className, name, name === "i32" ? "Int" : className),
    ),
);
