import { type CharSet, folded, rangeSet } from "./sets.ts";
import {
  type Assertion,
  type CaseFolding,
  type Flags,
  type Greed,
  type Node,
  RegexError,
  UnsupportedPattern,
} from "./tree.ts";

/** Parsing and compiling recurse over groups and classes, so their nesting is bounded. */
const MAX_NESTING = 60;
const MAX_COUNT = 0x7fffffff;

export const CONTROL_ESCAPES = new Map(Object.entries({ a: 7, t: 9, n: 10, f: 12, r: 13, e: 27 }));
const SIMPLE_BOUNDS = new Map<string, Bounds>([
  ["*", { min: 0, max: Infinity }],
  ["+", { min: 1, max: Infinity }],
  ["?", { min: 0, max: 1 }],
]);

export interface Bounds {
  min: number;
  max: number;
}

export const setNode = (set: CharSet): Node => ({ kind: "set", set });
export const assertNode = (holds: Assertion): Node => ({ kind: "assert", holds });
export const isDigit = (char: string): boolean => char >= "0" && char <= "9";

/** The grammar that both dialects share. It throws RegexError or UnsupportedPattern. */
export abstract class PatternParser {
  protected readonly source: string;
  protected position = 0;
  protected flags: Flags;
  private nesting = 0;

  constructor(source: string, flags: Flags) {
    this.source = source;
    this.flags = flags;
  }

  protected abstract readonly messages: Record<"unopenedGroup" | "unclosedGroup" | "badBounds", string>;
  protected abstract readonly flagLetters: ReadonlyMap<string, keyof Flags>;
  protected abstract get folding(): CaseFolding;
  /** Undefined for what only sets flags. */
  protected abstract parseAtom(): Node | undefined;
  protected abstract parseGreed(): Greed;
  protected abstract parseBraces(): Bounds | undefined;

  protected fail(description: string, index = this.position - 1): never {
    throw new RegexError(description, index);
  }

  /** Empty at the end. */
  protected peek(offset = 0): string {
    return this.source.charAt(this.position + offset);
  }

  protected take(): string {
    return this.source.charAt(this.position++);
  }

  protected accept(text: string): boolean {
    if (!this.source.startsWith(text, this.position)) return false;
    this.position += text.length;
    return true;
  }

  protected takeWhile(accepts: (char: string) => boolean, limit = Infinity): string {
    const start = this.position;
    while (this.position - start < limit && this.peek() && accepts(this.peek())) this.position++;
    return this.source.slice(start, this.position);
  }

  protected takeDigits(radix: number, limit = Infinity): string {
    return this.takeWhile((char) => !Number.isNaN(Number.parseInt(char, radix)), limit);
  }

  protected parseHex(length: number, complaint: string): number {
    const digits = this.takeDigits(16, length);
    return digits.length === length ? Number.parseInt(digits, 16) : this.fail(complaint, this.position);
  }

  protected skipBlanks(): void {
    while (this.flags.comments) {
      this.takeWhile((char) => " \t\n\v\f\r".includes(char));
      if (!this.accept("#")) return;
      this.takeWhile((char) => char !== "\n");
    }
  }

  protected nested<T>(parse: () => T): T {
    if (++this.nesting > MAX_NESTING) throw new UnsupportedPattern(`nesting deeper than ${MAX_NESTING}`);
    const result = parse();
    this.nesting--;
    return result;
  }

  protected range(low: number, high = low): CharSet {
    return folded(rangeSet([low, high]), this.folding);
  }

  protected parseRoot(): Node {
    const root = choiceOf(this.parseOptions());
    return this.peek() ? this.fail(this.messages.unopenedGroup) : root;
  }

  /** The alternatives up to a group's closing bracket. Flags set within do not outlast it. */
  protected parseGroupOptions(flags = this.flags): Node[] {
    const outer = this.flags;
    this.flags = flags;
    const options = this.nested(() => this.parseOptions());
    this.flags = outer;
    return this.accept(")") ? options : this.fail(this.messages.unclosedGroup, this.source.length);
  }

  protected parseGroupBody(flags = this.flags): Node {
    return choiceOf(this.parseGroupOptions(flags));
  }

  /** After `(?`: a lookaround or an atomic group, if it is one. */
  protected parseLookOrAtomic(): Node | undefined {
    if (this.accept(">")) return { kind: "atomic", body: this.parseGroupBody() };
    const opening = ["=", "!", "<=", "<!"].find((text) => this.accept(text));
    if (!opening) return undefined;
    return {
      kind: "look",
      isBehind: opening[0] === "<",
      isNegated: opening.endsWith("!"),
      body: this.parseGroupBody(),
    };
  }

  /** After `(?`: flags for a group of their own, or for the rest of the present one. */
  protected parseFlagGroup(complaint: string): Node | undefined {
    const flags = { ...this.flags };
    for (let isOn = true; ; ) {
      const letter = this.take();
      const flag = this.flagLetters.get(letter);
      if (flag) flags[flag] = isOn;
      else if (letter === "-") isOn = false;
      else if (letter === ":") return this.parseGroupBody(flags);
      else if (letter === ")") break;
      else this.fail(complaint);
    }
    this.flags = flags;
    return undefined;
  }

  /** Reads `{n}`, `{n,}` or `{n,m}`, or nothing. */
  protected parseCounts(): Bounds | undefined {
    const start = this.position++;
    const low = this.takeDigits(10);
    const high = this.accept(",") ? this.takeDigits(10) : low;
    if (!low || !this.accept("}")) {
      this.position = start;
      return undefined;
    }
    const bounds = { min: Number(low), max: high ? Number(high) : Infinity };
    if (bounds.max < bounds.min || Number(high || low) > MAX_COUNT) this.fail(this.messages.badBounds);
    return bounds;
  }

  protected parseBounds(): Bounds | undefined {
    if (this.peek() === "{") return this.parseBraces();
    const bounds = SIMPLE_BOUNDS.get(this.peek());
    if (bounds) this.position++;
    return bounds;
  }

  private parseOptions(): Node[] {
    const options = [this.parseSequence()];
    while (this.accept("|")) options.push(this.parseSequence());
    return options;
  }

  private parseSequence(): Node {
    const items: Node[] = [];
    for (this.skipBlanks(); !["", "|", ")"].includes(this.peek()); this.skipBlanks()) {
      const body = this.parseAtom();
      if (!body) continue;
      this.skipBlanks();
      const bounds = this.parseBounds();
      items.push(bounds ? { kind: "repeat", body, ...bounds, greed: this.parseGreed() } : body);
    }
    return items.length === 1 ? items[0]! : { kind: "sequence", items };
  }
}

function choiceOf(options: Node[]): Node {
  return options.length === 1 ? options[0]! : { kind: "choice", options };
}
