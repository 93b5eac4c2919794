import { PRIMITIVES } from "../../../ir/types.ts";
import { inRange, readAt, writeAt } from "../../../run/arrays.ts";
import type { Runtime } from "../../../run/runtime.ts";
import { charsOf, textFrom } from "../../../run/text.ts";
import type { ArrayObject, Int, Text, Value } from "../../../run/values.ts";
import type { Members } from "../../library.ts";
import { choose, chooseWithin } from "../../shared/logic.ts";
import { compareOrdinal, TextBuilder } from "../../shared/strings.ts";
import { declare, forEach, methods, overloads } from "../core/declare.ts";
import { checkTextRange, clamp, concreteCount, fail, rangeWithin } from "../core/failures.ts";
import { castTo, charsIn, isNegative, LibraryObject, requiredText, textOf } from "../core/objects.ts";
import { codePointText, hasPairs, isPair } from "../text/code-points.ts";
import { PRINTABLE } from "../text/printable.ts";
import { OUT_OF_TEXT, readingMembers, repeated, textOfChars } from "../text/searching.ts";

export class Builder extends LibraryObject {
  readonly text = new TextBuilder();

  get length(): number {
    return this.text.chars.length;
  }

  override toText(): Text {
    return textFrom(this.vm, this.text.chars);
  }

  override settle(): Text {
    return this.toText();
  }

  append(text: Text): this {
    this.text.append(this.vm, text);
    return this;
  }

  checkIndex(index: Int): Int {
    return inRange(this.vm, index, this.length)
      ? index
      : fail(this.vm, OUT_OF_TEXT, "index ", index, ", length ", this.length);
  }

  checkOffset(offset: Int): number {
    const { vm, length } = this;
    return chooseWithin(vm, offset, 0, length) ?? fail(vm, OUT_OF_TEXT, "offset ", offset, ", length ", length);
  }

  insert(offset: Int, text: Text): this {
    const at = this.checkOffset(offset);
    this.text.splice(this.vm, at, at, text);
    return this;
  }

  replace(start: Int, end: Int, text: Text | null): this {
    const { vm, length } = this;
    const range = checkTextRange(vm, start, clamp(vm, end, -1, length), length, "start");
    this.text.splice(vm, ...range, vm.nonNull(text));
    return this;
  }

  /** Surrogate pairs keep their order. */
  reverse(): this {
    const { vm } = this;
    const { chars } = this.text;
    if (hasPairs(vm, chars)) {
      for (let index = 0; index < chars.length; index++) {
        if (!vm.decide(isPair(vm, chars[index], chars[index + 1]))) continue;
        [chars[index], chars[index + 1]] = [chars[index + 1]!, chars[index]!];
        index++;
      }
    }
    chars.reverse();
    return this;
  }
}

function part(vm: Runtime, chars: readonly Int[], start: Int, end: Int): Text {
  const range =
    rangeWithin(vm, start, end, chars.length) ??
    fail(vm, "IndexOutOfBoundsException", "start ", start, ", end ", end, ", length ", chars.length);
  return textFrom(vm, chars.slice(...range));
}

function builderMembers(name: string): Members {
  const printable = [...PRINTABLE, ["CharSequence", textOf] as const, ["StringBuffer", textOf] as const];
  return {
    [`${name}()`]: ({ vm }) => new Builder(vm, name),
    [`${name}(int capacity)`]: ({ vm }, capacity: Int) =>
      isNegative(vm, capacity) ? fail(vm, "NegativeArraySizeException", capacity) : new Builder(vm, name),
    ...forEach(["String", "CharSequence"], (type) => ({
      [`${name}(${type} text)`]: ({ vm }, text: Value) => new Builder(vm, name).append(requiredText(vm, text)),
    })),
    ...forEach(printable, ([type, toText]) => ({
      [`${name} append(${type} value)`]: ({ vm }, self: Builder, value: Value) => self.append(toText(vm, value)),
    })),
    ...forEach(printable.slice(0, -1), ([type, toText]) => ({
      [`${name} insert(int offset, ${type} value)`]: ({ vm }, self: Builder, offset: Int, value: Value) =>
        self.insert(offset, toText(vm, value)),
    })),
    ...readingMembers((_, self: Builder) => self.toText(), "IndexOutOfBoundsException"),
    ...methods<Builder>({
      "int length()": (self) => self.length,
      "String toString()": (self) => self.toText(),
      "char charAt(int index)": (self, index: Int) =>
        readAt(self.vm, self.text.chars, self.checkIndex(index), PRIMITIVES.char),
      "void setCharAt(int index, char c)": (self, index: Int, char: Int) =>
        writeAt(self.vm, self.text.chars, self.checkIndex(index), char, PRIMITIVES.char),
      [`${name} append(CharSequence text, int start, int end)`]: (self, text: Value, start: Int, end: Int) =>
        self.append(part(self.vm, charsOf(self.vm, textOf(self.vm, text)), start, end)),
      [`${name} append(char[] chars, int offset, int count)`]: (
        self,
        chars: ArrayObject<Int> | null,
        offset: Int,
        count: Int,
      ) => self.append(part(self.vm, charsIn(self.vm, chars), offset, self.vm.ops.i32.add(offset, count))),
      [`${name} appendCodePoint(int codePoint)`]: (self, code: Int) => self.append(codePointText(self.vm, code)),
      [`${name} insert(int at, CharSequence text, int start, int end)`]: (
        self,
        at: Int,
        text: Value,
        start: Int,
        end: Int,
      ) => self.insert(self.checkOffset(at), part(self.vm, charsOf(self.vm, textOf(self.vm, text)), start, end)),
      [`${name} insert(int at, char[] chars, int offset, int count)`]: (
        self,
        at: Int,
        chars: ArrayObject<Int> | null,
        offset: Int,
        count: Int,
      ) => self.insert(at, textOfChars(self.vm, chars, offset, count)),
      [`${name} delete(int start, int end)`]: (self, start: Int, end: Int) => self.replace(start, end, ""),
      [`${name} deleteCharAt(int index)`]: (self, index: Int) => {
        const at = choose(self.vm, self.checkIndex(index), 0, self.length - 1);
        return self.replace(at, at + 1, "");
      },
      [`${name} replace(int start, int end, String text)`]: (self, start: Int, end: Int, text: Text | null) =>
        self.replace(start, end, text),
      [`${name} repeat(CharSequence text, int count)`]: (self, text: Value, count: Int) =>
        self.append(repeated(self.vm, textOf(self.vm, text), count)),
      [`${name} repeat(int codePoint, int count)`]: (self, code: Int, count: Int) =>
        self.append(repeated(self.vm, codePointText(self.vm, code), count)),
      [`${name} reverse()`]: (self) => self.reverse(),
      "void setLength(int length)": ({ vm, text }, length: Int) => {
        if (isNegative(vm, length)) fail(vm, OUT_OF_TEXT, "String index out of range: ", length);
        text.setLength(vm, concreteCount(vm, length));
      },
      ...overloads(
        [
          "String substring(int start)",
          "String substring(int start, int end)",
          "CharSequence subSequence(int start, int end)",
        ],
        ({ vm, text, length }: Builder, start: Int, end: Int = length) =>
          text.toText(vm, ...checkTextRange(vm, start, end, length, "start")),
      ),
      [`int compareTo(${name} other)`]: (self, other: Value) =>
        compareOrdinal(self.vm, self.toText(), castTo<Builder>(self.vm, other, name).toText()),
      ...overloads(["void ensureCapacity(int capacity)", "void trimToSize()"], () => null),
    }),
  };
}

export const builderClasses = ["StringBuilder", "StringBuffer"].map((name) =>
  declare(`final class java.lang.${name} implements Serializable, Comparable<${name}>, CharSequence`, () =>
    builderMembers(name),
  ),
);
