import { inRange } from "../../../run/arrays.ts";
import type { Runtime } from "../../../run/runtime.ts";
import { charAt, charsOf, sliceText, textFrom } from "../../../run/text.ts";
import type { ArrayObject, Int, Text } from "../../../run/values.ts";
import type { Members } from "../../library.ts";
import { chooseWithin } from "../../shared/logic.ts";
import { indexOfText, lastIndexOfText, repeatText, sizeOf } from "../../shared/strings.ts";
import { forEach } from "../core/declare.ts";
import {
  type Bounds,
  checkIndex,
  checkTextRange,
  clamp,
  concreteCount,
  fail,
  illegalArgument,
  rangeWithin,
} from "../core/failures.ts";
import { charsIn, isNegative, storeAll } from "../core/objects.ts";
import { codePointAt, codePointsOf, isPair } from "./code-points.ts";

export const OUT_OF_TEXT = "StringIndexOutOfBoundsException";

export function indexOf(vm: Runtime, text: Text, needle: Text | undefined, from: Int = 0): Int {
  return needle === undefined ? -1 : indexOfText(vm, text, needle, clamp(vm, from, 0, sizeOf(vm, text)));
}

export function lastIndexOf(vm: Runtime, text: Text, needle: Text | undefined, from?: Int): Int {
  const length = sizeOf(vm, text);
  const last = clamp(vm, from ?? length, -1, length);
  if (needle === undefined || last < 0) return -1;
  return lastIndexOfText(vm, text, needle, 0, Math.min(length, last + sizeOf(vm, needle)));
}

export function charOfText(vm: Runtime, text: Text, index: Int): Int {
  return inRange(vm, index, text.length)
    ? charAt(vm, text, index)
    : fail(vm, OUT_OF_TEXT, "String index out of range: ", index);
}

export function checkOffsetAndCount(vm: Runtime, offset: Int, count: Int, length: number): Bounds {
  return (
    rangeWithin(vm, offset, vm.ops.i32.add(offset, count), length) ??
    fail(vm, OUT_OF_TEXT, "offset ", offset, ", count ", count, ", length ", length)
  );
}

export function textOfChars(vm: Runtime, array: ArrayObject<Int> | null, offset: Int, count: Int): Text {
  const chars = charsIn(vm, array);
  return textFrom(vm, chars.slice(...checkOffsetAndCount(vm, offset, count, chars.length)));
}

export function substring(vm: Runtime, text: Text, start: Int, end?: Int): Text {
  const length = sizeOf(vm, text);
  return sliceText(vm, text, ...checkTextRange(vm, start, end ?? length, length));
}

export const repeated = (vm: Runtime, text: Text, count: Int): Text =>
  isNegative(vm, count)
    ? illegalArgument(vm, "count is negative: ", count)
    : repeatText(vm, text, concreteCount(vm, count));

/** The members that read a String or a builder alike. */
export function readingMembers<Self>(read: (vm: Runtime, self: Self) => Text, targetFailure: string): Members {
  return {
    ...forEach(Object.entries({ indexOf, lastIndexOf }), ([name, search]) =>
      forEach(["", ", int from"], (from) => ({
        [`int ${name}(String wanted${from})`]: ({ vm }, self: Self, wanted: Text | null, start?: Int) =>
          search(vm, read(vm, self), vm.nonNull(wanted), start),
      })),
    ),
    "int codePointAt(int index)": ({ vm }, self: Self, index: Int) => {
      const chars = charsOf(vm, read(vm, self));
      return codePointAt(vm, chars, checkIndex(vm, index, chars.length, OUT_OF_TEXT));
    },
    "int codePointBefore(int index)": ({ vm }, self: Self, index: Int) => {
      const chars = charsOf(vm, read(vm, self));
      const last = checkIndex(vm, vm.ops.i32.subtract(index, 1), chars.length, OUT_OF_TEXT);
      if (vm.decide(isPair(vm, chars[last - 1], chars[last]))) return codePointAt(vm, chars, last - 1);
      return vm.convert(chars[last]!, "char", "i32");
    },
    "int codePointCount(int start, int end)": ({ vm }, self: Self, start: Int, end: Int) => {
      const chars = charsOf(vm, read(vm, self));
      const range = rangeWithin(vm, start, end, chars.length) ?? vm.raise("IndexOutOfBoundsException");
      return codePointsOf(vm, chars.slice(...range)).length;
    },
    "void getChars(int start, int end, char[] target, int at)": (
      { vm },
      self: Self,
      start: Int,
      end: Int,
      target: ArrayObject<Int> | null,
      at: Int,
    ) => {
      const chars = charsOf(vm, substring(vm, read(vm, self), start, end));
      const first = chooseWithin(vm, at, 0, charsIn(vm, target).length - chars.length) ?? vm.raise(targetFailure);
      storeAll(vm, target!, first, chars);
    },
  };
}
