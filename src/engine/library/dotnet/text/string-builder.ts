import { type ClassType, isString, PRIMITIVES } from "../../../ir/types.ts";
import { inRange, readAt, writeAt } from "../../../run/arrays.ts";
import type { Runtime } from "../../../run/runtime.ts";
import { sliceText, textEquals } from "../../../run/text.ts";
import type { ArrayObject, Int, Text, Value } from "../../../run/values.ts";
import type { Call, Members } from "../../library.ts";
import { repeatText, replaceChar, replaceText, sizeOf, TextBuilder, textOfChar } from "../../shared/strings.ts";
import { alike, declare, forEach } from "../core/declare.ts";
import { outOfRange, required, requireNonNegative, sizeArgument, spanOf, within } from "../core/errors.ts";
import { collectObjects } from "../core/iteration.ts";
import { LibraryObject } from "../core/objects.ts";
import { ALL_PRIMITIVES, keywordOf } from "../core/primitives.ts";
import { textOf } from "../core/text-of.ts";
import { formatOverloads } from "./composite-format.ts";
import { copyChars, joinObjects, SEQUENCES, textOfArray } from "./string.ts";
import { requireNonEmpty } from "./string-search.ts";

export class Builder extends LibraryObject {
  readonly content = new TextBuilder();

  get length(): number {
    return this.content.chars.length;
  }

  append(vm: Runtime, text: Text | null): this {
    this.content.append(vm, text ?? "");
    return this;
  }

  insert(vm: Runtime, index: Int, text: Text): this {
    const at = within(vm, index, 0, this.length, "index");
    this.content.splice(vm, at, at, text);
    return this;
  }

  /** Replaces a part with what `change` makes of it. */
  rewrite(vm: Runtime, index: Int | undefined, count: Int | undefined, change: (text: Text) => Text): this {
    const [start, end] = spanOf(vm, this.length, index, count);
    this.content.splice(vm, start, end, change(this.content.toText(vm, start, end)));
    return this;
  }

  override toText(vm: Runtime): Text {
    return this.content.toText(vm);
  }
}

function create({ vm, returnType }: Call, text: Text | null, capacity: Int = 0): Builder {
  requireNonNegative(vm, capacity, "capacity");
  return new Builder(vm, returnType as ClassType).append(vm, text);
}

const PRINTABLE = [...ALL_PRIMITIVES.map(keywordOf), "decimal", "string", "object"];
const part = (vm: Runtime, text: Text, index: Int, count: Int) =>
  sliceText(vm, text, ...spanOf(vm, sizeOf(vm, text), index, count));

const appendingMembers = (): Members => ({
  ...alike(
    [...PRINTABLE, "StringBuilder"].map((type) => `StringBuilder Append(${type} value)`),
    ({ vm, parameterTypes }, self: Builder, value: Value) => self.append(vm, textOf(vm, value, parameterTypes[0]!)),
  ),
  "StringBuilder Append(char value)": ({ vm }, self: Builder, char: Int) => {
    self.content.appendChar(vm, char);
    return self;
  },
  "StringBuilder Append(char value, int repeatCount)": ({ vm }, self: Builder, char: Int, count: Int) =>
    self.append(vm, repeatText(vm, textOfChar(vm, char), sizeArgument(vm, count, "repeatCount"))),
  "StringBuilder Append(char[] value; int startIndex, int charCount)": (
    { vm },
    self: Builder,
    chars: ArrayObject<Int> | null,
    index?: Int,
    count?: Int,
  ) => self.append(vm, textOfArray(vm, chars, index, count)),
  "StringBuilder Append(string value, int startIndex, int count)": (
    { vm },
    self: Builder,
    text: Text | null,
    index: Int,
    count: Int,
  ) => {
    requireNonNegative(vm, index, "startIndex");
    return vm.decide(vm.ops.i32.equal(count, 0))
      ? self
      : self.append(vm, part(vm, required(vm, text, "value"), index, count));
  },
  "StringBuilder AppendLine(; string value)": ({ vm }, self: Builder, text: Text | null = null) =>
    self.append(vm, text).append(vm, "\n"),
  ...formatOverloads("StringBuilder AppendFormat(", 1, (vm, text, self: Builder) => self.append(vm, text)),
  ...formatOverloads("StringBuilder AppendFormat(IFormatProvider provider, ", 2, (vm, text, self: Builder) =>
    self.append(vm, text),
  ),
  ...forEach(SEQUENCES, ([generic, values]) =>
    alike(
      ["string", "char"].map((type) => `StringBuilder AppendJoin${generic}(${type} separator, ${values})`),
      ({ vm, parameterTypes }, self: Builder, separator: Value, items: Value) =>
        self.append(
          vm,
          joinObjects(vm, textOf(vm, separator, parameterTypes[0]!), collectObjects(vm, items, "values")),
        ),
    ),
  ),
});

const editingMembers = (): Members => ({
  ...alike(
    PRINTABLE.map((type) => `StringBuilder Insert(int index, ${type} value)`),
    ({ vm, parameterTypes }, self: Builder, index: Int, value: Value) =>
      value === null && !isString(parameterTypes[1]!)
        ? self
        : self.insert(vm, index, textOf(vm, value, parameterTypes[1]!)),
  ),
  "StringBuilder Insert(int index, string value, int count)": (
    { vm },
    self: Builder,
    index: Int,
    text: Text | null,
    count: Int,
  ) => self.insert(vm, index, repeatText(vm, text ?? "", sizeArgument(vm, count, "count"))),
  "StringBuilder Insert(int index, char[] value; int startIndex, int charCount)": (
    { vm },
    self: Builder,
    index: Int,
    chars: ArrayObject<Int> | null,
    start?: Int,
    count?: Int,
  ) => self.insert(vm, index, textOfArray(vm, chars, start, count)),
  "StringBuilder Remove(int startIndex, int length)": ({ vm }, self: Builder, index: Int, count: Int) =>
    self.rewrite(vm, index, count, () => ""),
  "StringBuilder Clear()": ({ vm }, self: Builder) => self.rewrite(vm, 0, undefined, () => ""),
  "StringBuilder Replace(char oldChar, char newChar; int startIndex, int count)": (
    { vm },
    self: Builder,
    from: Int,
    to: Int,
    index?: Int,
    count?: Int,
  ) => self.rewrite(vm, index, count, (text) => replaceChar(vm, text, from, to)),
  "StringBuilder Replace(string oldValue, string newValue; int startIndex, int count)": (
    { vm },
    self: Builder,
    from: Text | null,
    to: Text | null,
    index?: Int,
    count?: Int,
  ) => self.rewrite(vm, index, count, (text) => replaceText(vm, text, requireNonEmpty(vm, from), to ?? "")),
  "int Length { set }": ({ vm }, self: Builder, length: Int) =>
    self.content.setLength(vm, sizeArgument(vm, length, "value")),
  "char this[int index] { set }": ({ vm }, self: Builder, index: Int, char: Int) =>
    inRange(vm, index, self.length)
      ? writeAt(vm, self.content.chars, index, char, PRIMITIVES.char)
      : outOfRange(vm, "index"),
});

export const stringBuilderClass = declare("sealed class System.Text.StringBuilder", () => ({
  "StringBuilder(; int capacity)": (call, capacity?: Int) => create(call, "", capacity),
  "StringBuilder(string value; int capacity)": create,
  "StringBuilder(string value, int startIndex, int length, int capacity)": (
    call,
    text: Text | null,
    index: Int,
    count: Int,
    capacity: Int,
  ) => create(call, part(call.vm, text ?? "", index, count), capacity),
  "int Length { get }": (_, self: Builder) => self.length,
  "char this[int index] { get }": ({ vm }, self: Builder, index: Int) =>
    inRange(vm, index, self.length)
      ? readAt(vm, self.content.chars, index, PRIMITIVES.char)
      : vm.fault("indexOutOfRange"),
  "string ToString(; int startIndex, int length)": ({ vm }, self: Builder, index?: Int, count?: Int) =>
    self.content.toText(vm, ...spanOf(vm, self.length, index, count)),
  "bool Equals(StringBuilder sb)": ({ vm }, self: Builder, other: Builder | null) =>
    other !== null && textEquals(vm, self.toText(vm), other.toText(vm)),
  "void CopyTo(int sourceIndex, char[] destination, int destinationIndex, int count)": (
    { vm },
    self: Builder,
    from: Int,
    array: ArrayObject<Int> | null,
    to: Int,
    count: Int,
  ) => copyChars(vm, self.content.chars, from, array, to, count),
  ...appendingMembers(),
  ...editingMembers(),
}));
