import type { Runtime } from "../../../run/runtime.ts";
import { charsOf, concat, sliceText } from "../../../run/text.ts";
import type { Bool, Int, Text, Value } from "../../../run/values.ts";
import type { Call, Members } from "../../library.ts";
import { reserve } from "../../shared/logic.ts";
import { isOneOf, joinTexts } from "../../shared/strings.ts";
import { declare, forEach, methods, overloads } from "../core/declare.ts";
import { noSuchElement } from "../core/failures.ts";
import { LibraryObject, requiredText, textOf } from "../core/objects.ts";

class Joiner extends LibraryObject {
  readonly parts: Text[] = [];
  emptyText: Text | undefined;
  private readonly separator: Text;
  private readonly prefix: Text;
  private readonly suffix: Text;

  constructor(vm: Runtime, separator: Value, prefix: Value = "", suffix: Value = "") {
    super(vm, "StringJoiner");
    this.separator = requiredText(vm, separator);
    this.prefix = requiredText(vm, prefix);
    this.suffix = requiredText(vm, suffix);
  }

  add(part: Text): this {
    reserve(this.vm, 1);
    this.parts.push(part);
    return this;
  }

  joined(): Text {
    return joinTexts(this.vm, this.parts, this.separator);
  }

  override toText(): Text {
    if (this.parts.length === 0 && this.emptyText !== undefined) return this.emptyText;
    return concat(this.vm, this.prefix, this.joined(), this.suffix);
  }
}

const joinerMembers = (): Members => ({
  ...forEach(["", ", CharSequence prefix, CharSequence suffix"], (rest) => ({
    [`StringJoiner(CharSequence separator${rest})`]: ({ vm }, ...operands: [Value, Value?, Value?]) =>
      new Joiner(vm, ...operands),
  })),
  ...methods<Joiner>({
    "StringJoiner add(CharSequence part)": (self, part: Value) => self.add(textOf(self.vm, part)),
    "StringJoiner merge(StringJoiner other)": (self, other: Joiner | null) =>
      self.vm.nonNull(other).parts.length > 0 ? self.add(other!.joined()) : self,
    "StringJoiner setEmptyValue(CharSequence text)": (self, text: Value) => {
      self.emptyText = requiredText(self.vm, text);
      return self;
    },
    "int length()": (self) => self.toText().length,
  }),
});

class Tokenizer extends LibraryObject {
  delimiters: Text | null;
  private readonly text: Text;
  private readonly chars: readonly Int[];
  private readonly keepsDelimiters: boolean;
  private position = 0;

  constructor(vm: Runtime, text: Text | null, delimiters: Text | null = " \t\n\r\f", keepsDelimiters: Bool = false) {
    super(vm, "StringTokenizer");
    this.text = vm.nonNull(text);
    this.chars = charsOf(vm, this.text);
    this.delimiters = delimiters;
    this.keepsDelimiters = vm.decide(keepsDelimiters);
  }

  hasNext(): boolean {
    return this.startFrom(this.position) < this.chars.length;
  }

  next(): Text {
    const start = this.startFrom(this.position);
    if (start === this.chars.length) noSuchElement(this.vm);
    this.position = this.endFrom(start);
    return sliceText(this.vm, this.text, start, this.position);
  }

  count(): number {
    let count = 0;
    for (let at = this.startFrom(this.position); at < this.chars.length; at = this.startFrom(this.endFrom(at))) count++;
    return count;
  }

  private skip(from: number, isSkippingDelimiters: boolean): number {
    const { vm, chars } = this;
    const delimiters = charsOf(vm, vm.nonNull(this.delimiters));
    let at = from;
    for (; at < chars.length && vm.decide(isOneOf(vm, chars[at]!, delimiters)) === isSkippingDelimiters; at++)
      vm.charge(1);
    return at;
  }

  private startFrom(from: number): number {
    this.vm.nonNull(this.delimiters);
    return this.keepsDelimiters ? from : this.skip(from, true);
  }

  private endFrom(start: number): number {
    return Math.max(start + 1, this.skip(start, false));
  }
}

const tokenizerMembers = (): Members => ({
  ...overloads(
    ["", ", String delimiters", ", String delimiters, boolean keepsDelimiters"].map(
      (rest) => `StringTokenizer(String text${rest})`,
    ),
    ({ vm }: Call, ...operands: [Text | null, (Text | null)?, Bool?]) => new Tokenizer(vm, ...operands),
  ),
  ...methods<Tokenizer>({
    ...overloads(["boolean hasMoreTokens()", "boolean hasMoreElements()"], (self: Tokenizer) => self.hasNext()),
    ...overloads(["String nextToken()", "Object nextElement()"], (self: Tokenizer) => self.next()),
    "String nextToken(String delimiters)": (self, delimiters: Text | null) => {
      self.delimiters = delimiters;
      return self.next();
    },
    "int countTokens()": (self) => self.count(),
  }),
});

export const stringToolClasses = [
  declare("final class java.util.StringJoiner", joinerMembers),
  declare("class java.util.StringTokenizer implements Enumeration<Object>", tokenizerMembers),
];
