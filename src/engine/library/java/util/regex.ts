import { arrayFrom } from "../../../run/arrays.ts";
import type { Runtime } from "../../../run/runtime.ts";
import { charsOf, concat, sliceText, stringOf } from "../../../run/text.ts";
import { type Int, isText, type Text, type Value } from "../../../run/values.ts";
import type { Call, Members } from "../../library.ts";
import type { Flags, Match, Regex, SearchOptions, Span } from "../../regex/index.ts";
import { chooseWithin } from "../../shared/logic.ts";
import { replaceText } from "../../shared/strings.ts";
import { declare, forEach, methods, overloads, returnedFunction } from "../core/declare.ts";
import { fail, illegalArgument, rangeWithin } from "../core/failures.ts";
import { castTo, LibraryObject, requiredText } from "../core/objects.ts";
import type { Builder } from "../lang/string-builder.ts";
import { OBJECTS } from "../stream/shapes.ts";
import { StreamObject, streamOfItems } from "../stream/sources.ts";
import { expandReplacement, matchesWhole, regexOf, replaceMatches, splitBy } from "../text/patterns.ts";

/** Pattern's constants, in the order of their bits. */
const FLAGS: [constant: string, flag?: keyof Flags][] = [
  ["UNIX_LINES", "unixLines"],
  ["CASE_INSENSITIVE", "ignoreCase"],
  ["COMMENTS", "comments"],
  ["MULTILINE", "multiline"],
  ["LITERAL", "literal"],
  ["DOTALL", "dotAll"],
  ["UNICODE_CASE", "unicodeCase"],
  ["CANON_EQ"],
  ["UNICODE_CHARACTER_CLASS", "unicodeClasses"],
];

export class PatternObject extends LibraryObject {
  readonly source: Text;
  readonly bits: number;
  readonly regex: Regex;

  constructor(vm: Runtime, source: Text | null, bits = 0) {
    super(vm, "Pattern");
    if (bits >>> FLAGS.length) illegalArgument(vm, `Unknown flag 0x${(bits >>> 0).toString(16)}`);
    const flags: Flags = {};
    for (const [constant, flag] of FLAGS.filter((_, index) => bits & (1 << index)))
      flags[flag ?? vm.unsupported(`Pattern.${constant}`)] = true;
    this.source = vm.nonNull(source);
    this.bits = bits;
    this.regex = regexOf(vm, source, flags);
  }

  override toText(): Text {
    return this.source;
  }

  split(input: Value, limit: Int = 0): Text[] {
    const { vm } = this;
    const text = requiredText(vm, input);
    return splitBy(vm, text, this.regex.findAll(vm, charsOf(vm, text)), limit);
  }
}

class MatchResult extends LibraryObject {
  readonly pattern: PatternObject;
  text: Text;
  match: Match | undefined;

  constructor(pattern: PatternObject, text: Text, match?: Match, className = "MatchResult") {
    super(pattern.vm, className);
    this.pattern = pattern;
    this.text = text;
    this.match = match;
  }

  lastMatch(complaint = "No match available"): Match {
    return this.match ?? this.vm.raise("IllegalStateException", complaint);
  }

  /** By its number or its name. */
  span(group: Value = 0, complaint?: string): Span | undefined {
    const { vm } = this;
    const { groupNames, groupNumbers } = this.pattern.regex;
    const match = this.lastMatch(complaint);
    const number = isText(vm.nonNull(group))
      ? (groupNames.get(stringOf(vm, group as Text)) ?? illegalArgument(vm, "No group with name <", group as Text, ">"))
      : (chooseWithin(vm, group as Int, 0, groupNumbers.length - 1) ??
        fail(vm, "IndexOutOfBoundsException", "No group ", group as Int));
    return match.group(number);
  }
}

class MatcherObject extends MatchResult {
  chars: readonly Int[] = [];
  from = 0;
  to = 0;
  appended = 0;
  /** Of the last match, even after a search has failed. */
  private previousEnd: number | undefined;

  constructor(pattern: PatternObject, input: Value) {
    super(pattern, "", undefined, "Matcher");
    this.reset(input);
  }

  reset(input: Value = this.text): this {
    this.text = requiredText(this.vm, input);
    this.chars = charsOf(this.vm, this.text);
    [this.from, this.to, this.appended] = [0, this.chars.length, 0];
    this.match = this.previousEnd = undefined;
    return this;
  }

  search(start: number, anchor?: SearchOptions["anchor"]): boolean {
    const { from, to, previousEnd } = this;
    this.match = this.pattern.regex.find(this.vm, this.chars, start, { from, to, anchor, previousEnd });
    this.previousEnd = this.match?.end ?? previousEnd;
    return this.match !== undefined;
  }

  findNext(): boolean {
    const { match, previousEnd = this.from } = this;
    const start = match?.start === previousEnd ? previousEnd + 1 : previousEnd;
    return start <= this.to && this.search(start);
  }

  *matches(): Generator<Match> {
    while (this.findNext()) yield this.match!;
  }

  expand(replacement: Value, match: Match): Text {
    return expandReplacement(
      this.vm,
      this.pattern.regex,
      castTo<Text>(this.vm, replacement, "String"),
      match,
      this.chars,
    );
  }

  snapshot(match = this.match): MatchResult {
    return new MatchResult(this.pattern, this.text, match);
  }

  /** What lies between the last thing appended and `end`. */
  skipped(end: number): Text {
    return this.appended <= end
      ? sliceText(this.vm, this.text, this.appended, end)
      : this.vm.raise("IndexOutOfBoundsException");
  }
}

const groupMembers = (parameter: string): Members =>
  methods<MatchResult>({
    [`int start(${parameter})`]: (self, group?: Value) => self.span(group)?.start ?? -1,
    [`int end(${parameter})`]: (self, group?: Value) => self.span(group)?.end ?? -1,
    [`String group(${parameter})`]: (self, group?: Value) => {
      const span = self.span(group, "No match found");
      return span ? sliceText(self.vm, self.text, span.start, span.end) : null;
    },
  });

function replacingMembers(name: string, isOnce: boolean): Members {
  const replace = (self: MatcherObject, replacementFor: (match: Match) => Value) =>
    replaceMatches(
      self.vm,
      self.text,
      self.reset().matches(),
      (match) => self.expand(replacementFor(match), match),
      isOnce,
    );
  return methods<MatcherObject>({
    [`String ${name}(String replacement)`]: (self, replacement: Value) => replace(self, () => replacement),
    [`String ${name}(Function<MatchResult, String> replacer)`]: (self, replacer: Value) =>
      replace(self, (match) => self.vm.invoke(self.vm.nonNull(replacer), self.snapshot(match))),
  });
}

const appendingMembers = (builder: string): Members =>
  methods<MatcherObject>({
    [`Matcher appendReplacement(${builder} target, String replacement)`]: (
      self,
      target: Builder | null,
      replacement: Text | null,
    ) => {
      const { vm } = self;
      const match = self.lastMatch();
      const expanded = self.expand(replacement, match);
      vm.nonNull(target).append(self.skipped(match.start)).append(expanded);
      self.appended = match.end;
      return self;
    },
    [`${builder} appendTail(${builder} target)`]: (self, target: Builder | null) =>
      self.vm.nonNull(target).append(self.skipped(self.chars.length)),
  });

function* results(self: MatcherObject): Generator<Value> {
  while (self.findNext()) yield self.snapshot();
}

const matcherMembers = (): Members => ({
  ...groupMembers("String name"),
  ...replacingMembers("replaceAll", false),
  ...replacingMembers("replaceFirst", true),
  ...forEach(["StringBuilder", "StringBuffer"], appendingMembers),
  "static String quoteReplacement(String text)": ({ vm }, text: Text | null) =>
    replaceText(vm, replaceText(vm, vm.nonNull(text), "\\", "\\\\"), "$", "\\$"),
  ...methods<MatcherObject>({
    "boolean matches()": (self) => self.search(self.from, "both"),
    "boolean lookingAt()": (self) => self.search(self.from, "start"),
    "boolean find()": (self) => self.findNext(),
    "boolean find(int start)": (self, start: Int) =>
      self
        .reset()
        .search(
          chooseWithin(self.vm, start, 0, self.chars.length) ??
            self.vm.raise("IndexOutOfBoundsException", "Illegal start index"),
        ),
    ...overloads(["Matcher reset()", "Matcher reset(CharSequence input)"], (self: MatcherObject, input?: Value) =>
      self.reset(input),
    ),
    "Matcher region(int start, int end)": (self, start: Int, end: Int) => {
      self.reset();
      [self.from, self.to] =
        rangeWithin(self.vm, start, end, self.chars.length) ?? self.vm.raise("IndexOutOfBoundsException");
      return self;
    },
    "int regionStart()": (self) => self.from,
    "int regionEnd()": (self) => self.to,
    "Pattern pattern()": (self) => self.pattern,
    "MatchResult toMatchResult()": (self) => self.snapshot(),
    "Stream<MatchResult> results()": (self) => new StreamObject(self.vm, OBJECTS, { items: results(self) }),
  }),
});

const patternMembers = (): Members => ({
  ...Object.fromEntries(FLAGS.map(([constant], index) => [`const int ${constant}`, 1 << index])),
  ...overloads(
    ["static Pattern compile(String regex)", "static Pattern compile(String regex, int flags)"],
    ({ vm }: Call, source: Text | null, bits: Int = 0) => new PatternObject(vm, source, vm.pin(bits)),
  ),
  "static boolean matches(String regex, CharSequence input)": ({ vm }, source: Text | null, input: Value) =>
    matchesWhole(vm, regexOf(vm, source), requiredText(vm, input)),
  "static String quote(String text)": ({ vm }, text: Text | null) =>
    concat(vm, "\\Q", replaceText(vm, vm.nonNull(text), "\\E", "\\E\\\\E\\Q"), "\\E"),
  ...methods<PatternObject>({
    "Matcher matcher(CharSequence input)": (self, input: Value) => new MatcherObject(self, input),
    "String pattern()": (self) => self.source,
    "int flags()": (self) => self.bits,
    ...overloads(
      ["String[] split(CharSequence input)", "String[] split(CharSequence input, int limit)"],
      (self: PatternObject, input: Value, limit?: Int) =>
        arrayFrom(self.vm, self.vm.library.string, self.split(input, limit)),
    ),
    "Stream<String> splitAsStream(CharSequence input)": (self, input: Value) =>
      streamOfItems(self.vm, self.split(input)),
  }),
  ...forEach(Object.entries({ asPredicate: undefined, asMatchPredicate: "both" } as const), ([name, anchor]) => ({
    [`Predicate<String> ${name}()`]: (call, self: PatternObject) =>
      returnedFunction(call, (input) => new MatcherObject(self, input!).search(0, anchor)),
  })),
});

export const regexClasses = [
  declare("final class java.util.regex.Pattern implements Serializable", patternMembers),
  declare("final class java.util.regex.Matcher implements MatchResult", matcherMembers),
  declare("interface java.util.regex.MatchResult", () => ({
    ...forEach(["", "int group"], groupMembers),
    "int groupCount()": (_, self: MatchResult) => self.pattern.regex.groupNumbers.length - 1,
  })),
];
