import type { Type } from "../../../ir/types.ts";
import type { Runtime } from "../../../run/runtime.ts";
import { sliceText, stringOf, textFrom } from "../../../run/text.ts";
import type { Int, Text, Value } from "../../../run/values.ts";
import type { Call, Members } from "../../library.ts";
import { expandDotnet, type Match, type Regex, type Span } from "../../regex/index.ts";
import { reserve } from "../../shared/logic.ts";
import { viewMembers } from "../collections/interfaces.ts";
import { ReadOnlyList, readItem } from "../collections/list-object.ts";
import { declare } from "../core/declare.ts";
import { required } from "../core/errors.ts";
import { LibraryObject } from "../core/objects.ts";

/** A pattern applied to a text. */
export interface Search {
  regex: Regex;
  text: Text;
  chars: readonly Int[];
}

export function groupName(vm: Runtime, regex: Regex, number: number): string {
  vm.charge(regex.groupNumbers.length);
  return [...regex.groupNames].find(([, known]) => known === number)?.[0] ?? String(number);
}

export function groupNumber(vm: Runtime, regex: Regex, name: string): number {
  return (
    regex.groupNames.get(name) ??
    (groupName(vm, regex, Number(name)) === name && regex.groupNumbers.includes(Number(name)) ? Number(name) : -1)
  );
}

/** A Capture, a Group or a Match. It stands for the last of its spans, and has none if it failed. */
class Captured extends LibraryObject {
  readonly search: Search;
  readonly spans: Span[];
  readonly name: string;

  constructor(vm: Runtime, className: string, search: Search, spans: Span[], name = "") {
    super(vm, vm.library.classType(className));
    this.search = search;
    this.spans = spans;
    this.name = name;
  }

  get span(): Span {
    return this.spans.at(-1) ?? { start: 0, end: 0 };
  }

  override toText(vm: Runtime): Text {
    return sliceText(vm, this.search.text, this.span.start, this.span.end);
  }
}

export class MatchObject extends Captured {
  readonly match: Match | undefined;
  private readonly later: Iterator<Match>;
  private following: MatchObject | undefined;

  /** Takes the next of the matches. */
  constructor(vm: Runtime, search: Search, matches: Iterator<Match>) {
    const match: Match | undefined = matches.next().value;
    super(vm, "Match", search, match ? [match] : [], "0");
    this.match = match;
    this.later = matches;
  }

  next(vm: Runtime): MatchObject {
    this.following ??= this.match ? new MatchObject(vm, this.search, this.later) : this;
    return this.following;
  }

  group(vm: Runtime, number: number): Captured {
    const { regex } = this.search;
    if (number === 0) return this;
    const name = groupName(vm, regex, number);
    const isKnown = this.match !== undefined && regex.groupNumbers.includes(number);
    return new Captured(vm, "Group", this.search, isKnown ? this.match.captures(number) : [], isKnown ? name : "");
  }
}

class Captures extends ReadOnlyList {
  private readonly captureType: Type;

  constructor({ vm, returnType }: Call, className: string, items: Value[]) {
    reserve(vm, items.length);
    super(vm, returnType, items);
    this.captureType = vm.library.classType(className);
  }

  override get elementType(): Type {
    return this.captureType;
  }
}

export function allMatches(call: Call, first: MatchObject): Captures {
  const matches: MatchObject[] = [];
  for (let match = first; match.match; match = match.next(call.vm)) matches.push(match);
  return new Captures(call, "Match", matches);
}

const collectionOf = (item: string, members: Members = {}) =>
  declare(
    `class System.Text.RegularExpressions.${item}Collection : IList<${item}>, IReadOnlyList<${item}>, ICollection`,
    () => ({
      ...viewMembers(item),
      [`${item} this[int i] { get }`]: readItem,
      ...members,
    }),
  );

const matchOf = (groups: Captures) => groups.items[0] as MatchObject;

export const matchClasses = [
  declare("class System.Text.RegularExpressions.Capture", () => ({
    "int Index { get }": (_, self: Captured) => self.span.start,
    "int Length { get }": (_, { span }: Captured) => span.end - span.start,
    "string Value { get }": ({ vm }, self: Captured) => self.toText(vm),
  })),
  declare("class System.Text.RegularExpressions.Group : Capture", () => ({
    "bool Success { get }": (_, self: Captured) => self.spans.length > 0,
    "string Name { get }": (_, self: Captured) => self.name,
    "CaptureCollection Captures { get }": (call, self: Captured) =>
      new Captures(
        call,
        "Capture",
        self.spans.map((span) => new Captured(call.vm, "Capture", self.search, [span])),
      ),
  })),
  declare("class System.Text.RegularExpressions.Match : Group", () => ({
    "GroupCollection Groups { get }": (call, self: MatchObject) =>
      new Captures(
        call,
        "Group",
        (self.match ? self.search.regex.groupNumbers : [0]).map((number) => self.group(call.vm, number)),
      ),
    "Match NextMatch()": ({ vm }, self: MatchObject) => self.next(vm),
    "string Result(string replacement)": ({ vm }, { match, search }: MatchObject, replacement: Text | null) => {
      const template = stringOf(vm, required(vm, replacement, "replacement"));
      if (!match) return vm.raise("NotSupportedException", "Result cannot be called on a failed Match.");
      return textFrom(vm, expandDotnet(vm, search.regex, template, match, search.chars));
    },
  })),
  collectionOf("Capture"),
  collectionOf("Match"),
  collectionOf("Group", {
    "Group this[int i] { get }": ({ vm }, self: Captures, number: Int) => matchOf(self).group(vm, vm.pin(number)),
    "Group this[string groupname] { get }": ({ vm }, self: Captures, name: Text | null) =>
      matchOf(self).group(
        vm,
        groupNumber(vm, matchOf(self).search.regex, stringOf(vm, required(vm, name, "groupname"))),
      ),
  }),
];
