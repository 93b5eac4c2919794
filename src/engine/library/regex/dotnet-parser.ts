import { CATEGORIES, CharClass, categoryClass, DIGIT, SEPARATOR } from "../shared/characters.ts";
import {
  atEnd,
  atLastLineEnd,
  atLineEnd,
  atLineStart,
  atPreviousEnd,
  atStart,
  atWordBoundary,
  LINE_FEED,
} from "./anchors.ts";
import { assertNode, type Bounds, CONTROL_ESCAPES, isDigit, PatternParser, setNode } from "./parser.ts";
import { blockSet } from "./properties.ts";
import { ANYTHING, type CharSet, classSet, complement, intersection, setOf, union } from "./sets.ts";
import { type CaseFolding, EMPTY, type Flags, type Greed, type Node, type ParsedPattern } from "./tree.ts";

const WORD = classSet(categoryClass("L", "Mn", "Nd", "Pc"));
const SPACE = classSet(new CharClass((code) => (code >= 9 && code <= 13) || code === 0x85 || SEPARATOR.has(code)));
const BOUNDARY_WORD = union([WORD, setOf("\u200c-\u200d")]);
const UNICODE_SETS = new Map(Object.entries({ d: classSet(DIGIT), s: SPACE, w: WORD }));
const ECMA_SETS = new Map(Object.entries({ d: setOf("0-9"), s: setOf("\t-\r "), w: setOf("0-9A-Z_a-z\u0130") }));
const CATEGORY_SETS = new Map(
  [...CATEGORIES, ..."LMNZCPS"].map((name) => [name, classSet(categoryClass(name))] as const),
);
const CASED_LETTERS = classSet(categoryClass("Lu", "Ll", "Lt"));
const ANCHORS = new Map(Object.entries({ A: atStart, G: atPreviousEnd, Z: atLastLineEnd(LINE_FEED), z: atEnd }));
const NAME_CLOSERS = new Map(Object.entries({ "<": ">", "'": "'" }));
const FLAG_LETTERS = new Map<string, keyof Flags>([
  ["i", "ignoreCase"],
  ["m", "multiline"],
  ["n", "explicitCapture"],
  ["s", "dotAll"],
  ["x", "comments"],
]);
const BAD_GROUP = "Unrecognized grouping construct.";
const BAD_NAME = "Invalid group name: Group names must begin with a word character.";

export const isNameChar = (char: string): boolean => BOUNDARY_WORD.has(char.charCodeAt(0));

type Groups = Omit<ParsedPattern, "root">;

class DotnetParser extends PatternParser {
  protected readonly messages = {
    unopenedGroup: "Too many )'s.",
    unclosedGroup: "Not enough )'s.",
    badBounds: "Illegal {x,y} with x > y.",
  };
  protected readonly flagLetters = FLAG_LETTERS;
  /** Absent on the first pass, which finds them. */
  private readonly known: { numbers: Set<number>; names: Map<string, number> } | undefined;
  private readonly numbers = new Set([0]);
  private readonly names = new Set<string>();
  private unnamedCount = 0;

  constructor(source: string, flags: Flags, groups?: Groups) {
    super(source, flags);
    this.known = groups && { numbers: new Set(groups.groupNumbers), names: groups.groupNames };
  }

  protected get folding(): CaseFolding {
    return this.flags.ignoreCase ? "unicode" : "none";
  }

  /** Named groups take the numbers that the others leave. */
  parse(): ParsedPattern {
    const root = this.parseRoot();
    const groupNames = new Map<string, number>();
    let next = this.unnamedCount + 1;
    for (const name of this.names) {
      while (this.numbers.has(next)) next++;
      groupNames.set(name, next);
      this.numbers.add(next);
    }
    return { root, groupNames, groupNumbers: [...this.numbers].sort((a, b) => a - b) };
  }

  unescape(): string {
    let text = "";
    while (this.peek()) text += this.accept("\\") ? String.fromCharCode(this.parseCharEscape()) : this.take();
    return text;
  }

  protected override skipBlanks(): void {
    for (super.skipBlanks(); this.accept("(?#"); super.skipBlanks()) {
      this.takeWhile((char) => char !== ")");
      if (!this.accept(")")) this.fail("Unterminated (?#...) comment.");
    }
  }

  protected parseBraces(): Bounds | undefined {
    return this.parseCounts();
  }

  protected parseGreed(): Greed {
    this.skipBlanks();
    const greed = this.accept("?") ? "lazy" : "greedy";
    const next = this.peek();
    return this.parseBounds() ? this.fail(`Nested quantifier ${next}.`) : greed;
  }

  protected parseAtom(): Node | undefined {
    if (this.parseBounds()) this.fail("Quantifier {x,y} following nothing.");
    const char = this.take();
    switch (char) {
      case "(":
        return this.parseGroup();
      case "[":
        return setNode(this.parseClass());
      case "\\":
        return this.parseEscape();
      case ".":
        return setNode(this.flags.dotAll ? ANYTHING : complement(LINE_FEED));
      case "^":
        return assertNode(this.flags.multiline ? atLineStart(LINE_FEED, true) : atStart);
      case "$":
        return assertNode(this.flags.multiline ? atLineEnd(LINE_FEED) : atLastLineEnd(LINE_FEED));
      default:
        return setNode(this.range(char.charCodeAt(0)));
    }
  }

  private parseGroup(): Node | undefined {
    if (this.peek(1) === ")" || !this.accept("?")) {
      if (this.flags.explicitCapture) return this.parseGroupBody();
      const group = ++this.unnamedCount;
      this.numbers.add(group);
      return { kind: "capture", group, body: this.parseGroupBody() };
    }
    const special = this.parseLookOrAtomic();
    if (special) return special;
    if (this.accept("(")) return this.nested(() => this.parseConditional());
    return NAME_CLOSERS.has(this.peek()) ? this.parseNamedGroup() : this.parseFlagGroup(BAD_GROUP);
  }

  private parseName(): string {
    return this.takeWhile(isDigit(this.peek()) ? isDigit : isNameChar);
  }

  private parseNamedGroup(): Node {
    const closer = NAME_CLOSERS.get(this.take())!;
    const name = this.parseName();
    const balanced = this.accept("-") ? this.parseName() || this.fail(BAD_NAME) : "";
    if (!(name || balanced) || !this.accept(closer)) this.fail(BAD_NAME);
    if (isDigit(name.charAt(0))) this.numbers.add(Number(name) || this.fail("Capture number cannot be zero."));
    else if (name) this.names.add(name);
    const [group, balances] = [name, balanced].map((written) => (written ? this.resolve(written) : undefined));
    return { kind: "capture", group, balances, body: this.parseGroupBody() };
  }

  private lookUp(name: string): number | undefined {
    if (!isDigit(name.charAt(0))) return this.known?.names.get(name);
    return this.known?.numbers.has(Number(name)) ? Number(name) : undefined;
  }

  private resolve(name: string): number {
    if (!this.known) return 0;
    const kind = isDigit(name.charAt(0)) ? "number" : "name";
    return this.lookUp(name) ?? this.fail(`Reference to undefined group ${kind} ${name}.`);
  }

  private parseConditional(): Node {
    const start = this.position;
    const name = this.parseName();
    let condition: number | Node;
    if ((isDigit(name.charAt(0)) || this.lookUp(name) !== undefined) && this.accept(")")) {
      condition = this.resolve(name);
    } else {
      this.position = start;
      condition = this.peek() === "?" ? (this.parseGroup() ?? this.fail(BAD_GROUP)) : this.parseGroupBody();
    }
    const [whenTrue = EMPTY, whenFalse = EMPTY, extra] = this.parseGroupOptions();
    return extra ? this.fail("Too many | in (?()|).") : { kind: "conditional", condition, whenTrue, whenFalse };
  }

  private parseEscape(): Node {
    const anchor = ANCHORS.get(this.peek());
    if (anchor && this.take()) return assertNode(anchor);
    if (this.peek().toLowerCase() === "b") {
      const word = this.flags.ecmaScript ? ECMA_SETS.get("w")! : BOUNDARY_WORD;
      return assertNode(atWordBoundary(word, this.take() === "b"));
    }
    const group = this.parseBackReference();
    if (group !== undefined) return { kind: "backReference", group, folding: this.folding };
    return setNode(this.parseSetEscape() ?? this.range(this.parseCharEscape()));
  }

  private parseBackReference(): number | undefined {
    const start = this.position;
    if (isDigit(this.peek()) && this.peek() !== "0") {
      const digits = this.takeDigits(10);
      // A longer number that names no group is an octal escape.
      if (digits.length === 1 || !this.known || this.lookUp(digits)) return this.resolve(digits);
    } else {
      const isExplicit = this.accept("k");
      const closer = NAME_CLOSERS.get(this.take());
      const name = this.parseName();
      if (closer && name && this.accept(closer)) return this.resolve(name);
      if (isExplicit) this.fail("Malformed \\k<...> named back reference.");
    }
    this.position = start;
    return undefined;
  }

  private parseSetEscape(): CharSet | undefined {
    const letter = this.peek().toLowerCase();
    const named = (this.flags.ecmaScript ? ECMA_SETS : UNICODE_SETS).get(letter);
    if (!named && letter !== "p") return undefined;
    const isNegated = this.take() !== letter;
    const set = named ?? this.parseProperty();
    return isNegated ? complement(set) : set;
  }

  private parseProperty(): CharSet {
    if (!this.accept("{")) this.fail("Malformed \\p{X} character escape.");
    const name = this.takeWhile((char) => char === "-" || isNameChar(char));
    if (!this.accept("}")) this.fail("Incomplete \\p{X} character escape.");
    if (this.flags.ignoreCase && ["Lu", "Ll", "Lt"].includes(name)) return CASED_LETTERS;
    if (name.startsWith("Is")) return blockSet(name.slice(2));
    return CATEGORY_SETS.get(name) ?? this.fail(`Unknown property '${name}'.`);
  }

  private parseCharEscape(): number {
    const octal = this.takeDigits(8, 3);
    if (octal) return Number.parseInt(octal, 8) & 0xff;
    const char = this.take() || this.fail("Illegal \\ at end of pattern.");
    if (char === "x" || char === "u") return this.parseHex(char === "x" ? 2 : 4, "Insufficient hexadecimal digits.");
    if (char === "b") return 8;
    if (char === "v") return 11;
    if (char === "c") {
      const code = this.take().toUpperCase().charCodeAt(0) - 0x40;
      return code >= 0 && code < 0x20 ? code : this.fail("Unrecognized control character.");
    }
    const control = CONTROL_ESCAPES.get(char);
    if (control) return control;
    if (isNameChar(char) && !this.flags.ecmaScript) this.fail(`Unrecognized escape sequence \\${char}.`);
    return char.charCodeAt(0);
  }

  private parseClass(): CharSet {
    const isNegated = this.accept("^");
    const parts: CharSet[] = [];
    const whole = () => (isNegated ? complement(union(parts)) : union(parts));
    while (parts.length === 0 || !this.accept("]")) {
      if (parts.length > 0 && this.accept("-[")) {
        const subtracted = this.nested(() => this.parseClass());
        if (!this.accept("]")) this.fail("A subtraction must be the last element in a character class.");
        return intersection([whole(), complement(subtracted)]);
      }
      parts.push(this.parseClassRange());
    }
    return whole();
  }

  private parseClassRange(): CharSet {
    const low = this.parseClassMember();
    if (typeof low !== "number") return low;
    if (["]", "["].includes(this.peek(1)) || !this.accept("-")) return this.range(low);
    const high = this.parseClassMember();
    if (typeof high !== "number") this.fail("Cannot include a class in a character range.");
    return high < low ? this.fail("[x-y] range in reverse order.") : this.range(low, high);
  }

  private parseClassMember(): number | CharSet {
    if (this.accept("\\")) return this.parseSetEscape() ?? this.parseCharEscape();
    return (this.take() || this.fail("Unterminated [] set.")).charCodeAt(0);
  }
}

/** A reference may come before its group, so the pattern is read twice. */
export function parseDotnet(source: string, flags: Flags): ParsedPattern {
  return new DotnetParser(source, flags, new DotnetParser(source, flags).parse()).parse();
}

export const unescapePattern = (source: string): string => new DotnetParser(source, {}).unescape();
