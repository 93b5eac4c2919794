import type { FloatName, IntegerName } from "../../../ir/types.ts";
import type { Runtime } from "../../../run/runtime.ts";
import { charsOf, sliceText, stringOf } from "../../../run/text.ts";
import type { Int, Text, Value } from "../../../run/values.ts";
import type { Members } from "../../library.ts";
import type { Regex, Span } from "../../regex/index.ts";
import { replaceText } from "../../shared/strings.ts";
import { declare, forEach, keywordOf, methods } from "../core/declare.ts";
import { noSuchElement } from "../core/failures.ts";
import { LibraryObject } from "../core/objects.ts";
import { tryParseFloat } from "../text/float-parsing.ts";
import { radixWithin, tryParseInteger } from "../text/integer-parsing.ts";
import { equalsIgnoringCase } from "../text/letter-case.ts";
import { matchesWhole, regexOf } from "../text/patterns.ts";
import type { PatternObject } from "./regex.ts";

const WHITESPACE = "\\p{javaWhitespace}+";
const LINE_END = "\r\n|[\n\r\u2028\u2029\u0085]";
const GROUPED_NUMBER = "[-+]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?";

/** Undefined if the token is not of the kind that is wanted. */
type Reader = (vm: Runtime, token: Text) => Value | undefined;

class Scanner extends LibraryObject {
  delimiter: Regex;
  isClosed = false;
  private readonly text: Text;
  private readonly chars: readonly Int[];
  private position = 0;

  constructor(vm: Runtime, text: Text) {
    super(vm, "Scanner");
    this.text = text;
    this.chars = charsOf(vm, text);
    this.delimiter = regexOf(vm, WHITESPACE);
  }

  hasNext(read: Reader): boolean {
    const token = this.token();
    return token !== undefined && read(this.vm, this.textIn(token)) !== undefined;
  }

  next(read: Reader): Value {
    const token = this.token() ?? noSuchElement(this.vm);
    this.position = token.start;
    const value = read(this.vm, this.textIn(token)) ?? this.vm.raise("InputMismatchException");
    this.position = token.end;
    return value;
  }

  hasLine(): boolean {
    return this.openPosition() < this.chars.length;
  }

  nextLine(): Text {
    const { vm, chars, position } = this;
    if (!this.hasLine()) noSuchElement(vm, "No line found");
    const lineEnd = regexOf(vm, LINE_END).find(vm, chars, position);
    this.position = lineEnd?.end ?? chars.length;
    return this.textIn({ start: position, end: lineEnd?.start ?? chars.length });
  }

  private openPosition(): number {
    return this.isClosed ? this.vm.raise("IllegalStateException", "Scanner closed") : this.position;
  }

  private textIn({ start, end }: Span): Text {
    return sliceText(this.vm, this.text, start, end);
  }

  private token(): Span | undefined {
    const { vm, chars, delimiter } = this;
    const start = delimiter.find(vm, chars, this.openPosition(), { anchor: "start" })?.end ?? this.position;
    if (start === chars.length) return undefined;
    let after = delimiter.find(vm, chars, start);
    if (after?.end === start) after = delimiter.find(vm, chars, start + 1);
    return { start, end: after?.start ?? chars.length };
  }
}

const ungrouped = (vm: Runtime, token: Text): Text =>
  matchesWhole(vm, regexOf(vm, GROUPED_NUMBER), token) ? replaceText(vm, token, ",", "") : token;

const integerReader =
  (name: IntegerName, radix: Int = 10): Reader =>
  (vm, token) => {
    const base = radixWithin(vm, radix) ?? vm.raise("IllegalArgumentException", "The radix is out of range");
    return tryParseInteger(vm, token, base, name) ?? tryParseInteger(vm, ungrouped(vm, token), base, name);
  };

const floatReader =
  (name: FloatName): Reader =>
  (vm, token) =>
    tryParseFloat(vm, stringOf(vm, ungrouped(vm, token)), name);

function patternReader(vm: Runtime, source: Text | null): Reader {
  const regex = regexOf(vm, source);
  return (_, token) => (matchesWhole(vm, regex, token) ? token : undefined);
}

const readBoolean: Reader = (vm, token) =>
  [true, false].find((value) => vm.decide(equalsIgnoringCase(vm, token, String(value))));

/** `next` and `hasNext` for one kind of token. */
function tokenMembers(type: string, parameter: string, readerFor: (vm: Runtime, operand: never) => Reader): Members {
  const word = type === "String" ? "" : type[0]!.toUpperCase() + type.slice(1);
  return methods<Scanner>({
    [`${type} next${word}(${parameter})`]: (self, operand) => self.next(readerFor(self.vm, operand)),
    [`boolean hasNext${word}(${parameter})`]: (self, operand) => self.hasNext(readerFor(self.vm, operand)),
  });
}

function useDelimiter(self: Scanner, delimiter: Regex): Scanner {
  self.delimiter = delimiter;
  return self;
}

export const scannerClass = declare("final class java.util.Scanner implements Iterator<String>, Closeable", () => ({
  "Scanner(String text)": ({ vm }, text: Text | null) => new Scanner(vm, vm.nonNull(text)),
  ...tokenMembers("String", "", () => (_, token) => token),
  ...tokenMembers("String", "String regex", patternReader),
  ...tokenMembers("boolean", "", () => readBoolean),
  ...forEach(["f32", "f64"] as const, (name) => tokenMembers(keywordOf(name), "", () => floatReader(name))),
  ...forEach(["i8", "i16", "i32", "i64"] as const, (name) =>
    forEach(["", "int radix"], (parameter) =>
      tokenMembers(keywordOf(name), parameter, (_, radix?: Int) => integerReader(name, radix)),
    ),
  ),
  ...methods<Scanner>({
    "boolean hasNextLine()": (self) => self.hasLine(),
    "String nextLine()": (self) => self.nextLine(),
    "Scanner useDelimiter(String regex)": (self, source: Text | null) => useDelimiter(self, regexOf(self.vm, source)),
    "Scanner useDelimiter(Pattern pattern)": (self, pattern: PatternObject | null) =>
      useDelimiter(self, self.vm.nonNull(pattern).regex),
    "Scanner useLocale(Locale locale)": (self) => self,
    "void close()": (self) => {
      self.isClosed = true;
    },
  }),
}));
