import type { Runtime } from "../../run/runtime.ts";
import type { Int } from "../../run/values.ts";
import { type Capture, Matcher, type Span } from "./matcher.ts";
import { compileProgram, type RegexProgram } from "./program.ts";
import type { Dialect, ParsedPattern } from "./tree.ts";

const CAPTURE_BYTES = 32;

export interface SearchOptions {
  /** The region, which is the whole text unless given. */
  from?: number;
  to?: number;
  /** Matches only at the start, or only from the start to the region's end. */
  anchor?: "start" | "both";
  /** Where `\G` holds; the start unless given. */
  previousEnd?: number;
}

export class Match implements Span {
  readonly start: number;
  readonly end: number;
  private readonly slots: ReadonlyMap<number, number>;
  private readonly latest: (Capture | undefined)[];

  constructor(whole: Span, slots: ReadonlyMap<number, number>, latest: (Capture | undefined)[]) {
    this.start = whole.start;
    this.end = whole.end;
    this.slots = slots;
    this.latest = latest;
  }

  hasGroup(group: number): boolean {
    return this.slots.has(group);
  }

  /** The group's last capture. */
  group(group: number): Span | undefined {
    return this.latest[this.slots.get(group) ?? -1];
  }

  /** Oldest first. */
  captures(group: number): Span[] {
    const spans: Span[] = [];
    for (let capture = this.latest[this.slots.get(group) ?? -1]; capture; capture = capture.previous)
      spans.push(capture);
    return spans.reverse();
  }
}

/** A compiled pattern. It holds nothing of any run, so runs share it. */
export class Regex {
  readonly groupNumbers: readonly number[];
  readonly groupNames: ReadonlyMap<string, number>;
  private readonly program: RegexProgram;
  private readonly skipsPairs: boolean;

  constructor(pattern: ParsedPattern, dialect: Dialect, rightToLeft: boolean) {
    this.groupNumbers = pattern.groupNumbers;
    this.groupNames = pattern.groupNames;
    this.skipsPairs = pattern.skipsPairs ?? false;
    this.program = compileProgram(pattern, rightToLeft ? -1 : 1, dialect === "java");
  }

  find(vm: Runtime, chars: readonly Int[], start: number, options: SearchOptions = {}): Match | undefined {
    const { from = 0, to = chars.length, anchor, previousEnd = start } = options;
    const matcher = new Matcher(this.program, { vm, chars, from, to, previousEnd });
    for (let position = start; position >= from && position <= to; position += this.program.direction) {
      const reached = matcher.matchAt(position, anchor === "both");
      if (reached !== undefined) return this.matchOf(vm, matcher, position, reached);
      if (anchor) break;
      if (this.skipsPairs && matcher.isPairAt(position)) position++;
    }
    return undefined;
  }

  /** After an empty match, the search goes on one char further. */
  *findAll(vm: Runtime, chars: readonly Int[], start?: number): Generator<Match> {
    const { direction } = this.program;
    let match = this.find(vm, chars, start ?? (direction === 1 ? 0 : chars.length));
    while (match) {
      yield match;
      const previousEnd = direction === 1 ? match.end : match.start;
      match = this.find(vm, chars, previousEnd + (match.start === match.end ? direction : 0), { previousEnd });
    }
  }

  private matchOf(vm: Runtime, matcher: Matcher, began: number, reached: number): Match {
    const whole = { start: Math.min(began, reached), end: Math.max(began, reached), previous: undefined };
    const latest = this.groupNumbers.map((_, slot) => (slot === 0 ? whole : matcher.captureIn(slot)));
    for (const last of latest) {
      vm.allocate(CAPTURE_BYTES);
      for (let capture = last?.previous; capture; capture = capture.previous) vm.allocate(CAPTURE_BYTES);
    }
    return new Match(whole, this.program.slots, latest);
  }
}
