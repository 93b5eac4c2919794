import { PRIMITIVES } from "../../../ir/types.ts";
import { arrayFrom } from "../../../run/arrays.ts";
import type { Runtime } from "../../../run/runtime.ts";
import { charsOf, sliceText, stringOf, textFrom } from "../../../run/text.ts";
import { type Int, isText, type Text, type Value } from "../../../run/values.ts";
import { type Call, DECLARED, type Members } from "../../library.ts";
import { compileRegex, escapeDotnet, expandDotnet, type Regex, RegexError, unescapeDotnet } from "../../regex/index.ts";
import { joinTexts } from "../../shared/strings.ts";
import { declare, declareEnum, forEach } from "../core/declare.ts";
import { badArgument, MAX_INT, outOfRange, required, sizeArgument, within } from "../core/errors.ts";
import { LibraryObject } from "../core/objects.ts";
import { allMatches, groupName, groupNumber, MatchObject, matchClasses } from "./regex-match.ts";

const OPTIONS = {
  None: 0,
  IgnoreCase: 1,
  Multiline: 2,
  ExplicitCapture: 4,
  Compiled: 8,
  Singleline: 16,
  IgnorePatternWhitespace: 32,
  RightToLeft: 64,
  ECMAScript: 256,
  CultureInvariant: 512,
};

function orThrow<Result>(vm: Runtime, result: Result | RegexError, source: string): Result {
  return result instanceof RegexError ? badArgument(vm, `parsing "${source}" - ${result.description}`) : result;
}

class RegexObject extends LibraryObject {
  readonly source: string;
  readonly options: number;
  readonly regex: Regex;

  constructor(vm: Runtime, pattern: Text | null, options: Int = 0) {
    super(vm, vm.library.classType("Regex"));
    this.source = stringOf(vm, required(vm, pattern, "pattern"));
    this.options = within(vm, options, 0, OPTIONS.CultureInvariant * 2 - 1, "options");
    const flags = {
      ignoreCase: this.has("IgnoreCase"),
      multiline: this.has("Multiline"),
      dotAll: this.has("Singleline"),
      comments: this.has("IgnorePatternWhitespace"),
      explicitCapture: this.has("ExplicitCapture"),
      rightToLeft: this.has("RightToLeft"),
      ecmaScript: this.has("ECMAScript"),
    };
    this.regex = orThrow(vm, compileRegex(vm, this.source, "dotnet", flags), this.source);
  }

  has(option: keyof typeof OPTIONS): boolean {
    return (this.options & OPTIONS[option]) !== 0;
  }

  match(vm: Runtime, input: Text | null, startAt?: Int): MatchObject {
    const text = required(vm, input, "input");
    const chars = charsOf(vm, text);
    const start = within(vm, startAt ?? (this.has("RightToLeft") ? chars.length : 0), 0, chars.length, "startat");
    return new MatchObject(vm, { regex: this.regex, text, chars }, this.regex.findAll(vm, chars, start));
  }

  /** The text between up to `limit` matches, with what `insert` makes of each match in its place. */
  cut(
    vm: Runtime,
    input: Text | null,
    limit: number,
    startAt: Int | undefined,
    insert: (match: MatchObject) => Text[],
  ): Text[] {
    const first = this.match(vm, input, startAt);
    const { text, chars } = first.search;
    const isBackward = this.has("RightToLeft");
    const pieces: Text[] = [];
    let [low, high] = [0, chars.length];
    for (let match = first, count = 0; match.match && count < limit; match = match.next(vm), count++) {
      const { start, end } = match.match;
      pieces.push(isBackward ? sliceText(vm, text, end, high) : sliceText(vm, text, low, start), ...insert(match));
      [low, high] = isBackward ? [low, start] : [end, high];
    }
    pieces.push(sliceText(vm, text, low, high));
    return isBackward ? pieces.reverse() : pieces;
  }

  override toText(): Text {
    return this.source;
  }
}

function replace(
  { vm }: Call,
  self: RegexObject,
  input: Text | null,
  replacement: Value,
  count: Int = -1,
  startAt?: Int,
): Text {
  const given = required(vm, replacement, "replacement");
  const template = isText(given) ? stringOf(vm, given) : undefined;
  const limit = vm.pin(count);
  if (limit < -1) outOfRange(vm, "count");
  const insert = (found: MatchObject) =>
    template === undefined
      ? ((vm.invoke(given, found) as Text | null) ?? "")
      : textFrom(vm, expandDotnet(vm, self.regex, template, found.match!, found.search.chars));
  return joinTexts(
    vm,
    self.cut(vm, input, limit < 0 ? MAX_INT : limit, startAt, (found) => [insert(found)]),
  );
}

function split({ vm }: Call, self: RegexObject, input: Text | null, count: Int = 0, startAt?: Int) {
  const groupsOf = (found: MatchObject) =>
    self.regex.groupNumbers
      .slice(1)
      .map((number) => found.group(vm, number))
      .filter(({ spans }) => spans.length > 0)
      .map((group) => group.toText(vm));
  return arrayFrom(
    vm,
    vm.library.string,
    self.cut(vm, input, (sizeArgument(vm, count, "count") || MAX_INT) - 1, startAt, groupsOf),
  );
}

type Operation = (call: Call, self: RegexObject, input: Text | null, ...operands: never[]) => unknown;

/** Each is an instance method, and a static one that also takes the pattern. */
const OPERATIONS: [opening: string, operand: string, optional: string, run: Operation][] = [
  [
    "bool IsMatch",
    "",
    "; int startat",
    ({ vm }, self, input, startAt?: Int) => self.match(vm, input, startAt).match !== undefined,
  ],
  ["Match Match", "", "; int startat", ({ vm }, self, input, startAt?: Int) => self.match(vm, input, startAt)],
  [
    "MatchCollection Matches",
    "",
    "; int startat",
    (call, self, input, startAt?: Int) => allMatches(call, self.match(call.vm, input, startAt)),
  ],
  ["string[] Split", "", "; int count; int startat", split],
  ["string Replace", ", string replacement", "; int count; int startat", replace],
  ["string Replace", ", MatchEvaluator evaluator", "; int count; int startat", replace],
];

const operationMembers = (): Members =>
  forEach(OPERATIONS, ([opening, operand, optional, run]) => ({
    [`${opening}(string input${operand}${optional})`]: run,
    [`static ${opening}(string input, string pattern${operand}; RegexOptions options)`]: (
      call,
      input: Text | null,
      pattern: Text | null,
      ...rest: never[]
    ) => {
      const operands = rest.splice(0, operand === "" ? 0 : 1);
      return run(call, new RegexObject(call.vm, pattern, rest[0]), input, ...operands);
    },
  }));

export const regexClasses = [
  declare("class System.Text.RegularExpressions.Regex", () => ({
    "Regex(string pattern; RegexOptions options)": ({ vm }, pattern: Text | null, options?: Int) =>
      new RegexObject(vm, pattern, options),
    ...operationMembers(),
    "RegexOptions Options { get }": (_, self: RegexObject) => self.options,
    "int[] GetGroupNumbers()": ({ vm }, { regex }: RegexObject) =>
      arrayFrom(vm, PRIMITIVES.i32, [...regex.groupNumbers]),
    "string[] GetGroupNames()": ({ vm }, { regex }: RegexObject) =>
      arrayFrom(
        vm,
        vm.library.string,
        regex.groupNumbers.map((number) => groupName(vm, regex, number)),
      ),
    "int GroupNumberFromName(string name)": ({ vm }, { regex }: RegexObject, name: Text | null) =>
      groupNumber(vm, regex, stringOf(vm, required(vm, name, "name"))),
    "static string Escape(string str)": ({ vm }, text: Text | null) =>
      textFrom(vm, charsOf(vm, escapeDotnet(stringOf(vm, required(vm, text, "str"))))),
    "static string Unescape(string str)": ({ vm }, text: Text | null) => {
      const source = stringOf(vm, required(vm, text, "str"));
      vm.charge(source.length);
      vm.allocate(source.length);
      return orThrow(vm, unescapeDotnet(source), source);
    },
  })),
  declare("delegate System.Text.RegularExpressions.MatchEvaluator", () => ({ "string Invoke(Match match)": DECLARED })),
  declareEnum("System.Text.RegularExpressions.RegexOptions", OPTIONS, true),
  ...matchClasses,
];
