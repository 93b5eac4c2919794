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
import { boundaryWord, escapedSet, LINE_TERMINATORS, propertySet, VERTICAL_SPACE } from "./java-sets.ts";
import { assertNode, type Bounds, CONTROL_ESCAPES, isDigit, PatternParser, setNode } from "./parser.ts";
import { ANYTHING, type CharSet, complement, folded, intersection, setOf, union } from "./sets.ts";
import {
  type CaseFolding,
  EMPTY,
  type Flags,
  type Greed,
  type Node,
  type ParsedPattern,
  UnsupportedPattern,
} from "./tree.ts";

const FLAG_LETTERS = new Map<string, keyof Flags>([
  ["i", "ignoreCase"],
  ["m", "multiline"],
  ["s", "dotAll"],
  ["x", "comments"],
  ["d", "unixLines"],
  ["u", "unicodeCase"],
  ["U", "unicodeClasses"],
]);
const ANCHORS = new Map(Object.entries({ A: atStart, G: atPreviousEnd, z: atEnd }));
const LINE_BREAK: Node = {
  kind: "choice",
  options: [{ kind: "sequence", items: [setNode(setOf("\r")), setNode(LINE_FEED)] }, setNode(VERTICAL_SPACE)],
};

const isLetter = (char: string): boolean => (char >= "a" && char <= "z") || (char >= "A" && char <= "Z");
export const isGroupNameChar = (char: string): boolean => isLetter(char) || isDigit(char);
const isHighSurrogate = (code: number): boolean => code >> 10 === 0x36;

/** Rewrites each `\Q...\E` as escapes of single characters. */
function expandQuotes(source: string): string {
  let result = "";
  let isQuoting = false;
  for (let index = 0; index < source.length; index++) {
    const char = source[index]!;
    if (source.startsWith(isQuoting ? "\\E" : "\\Q", index)) {
      isQuoting = !isQuoting;
      index++;
    } else if (!isQuoting) result += char === "\\" ? char + source.charAt(++index) : char;
    else if (isDigit(char)) result += `\\x3${char}`;
    else result += isLetter(char) || char > "\x7f" ? char : `\\${char}`;
  }
  return result;
}

/** Java looks behind only for text whose greatest length is plain to see. */
function hasObviousLength(node: Node): boolean {
  switch (node.kind) {
    case "sequence":
      return node.items.every(hasObviousLength);
    case "choice":
      return node.options.every(hasObviousLength);
    case "repeat":
      return node.body.kind === "set" || (node.max !== Infinity && hasObviousLength(node.body));
    case "capture":
    case "atomic":
      return hasObviousLength(node.body);
    default:
      return node.kind !== "backReference";
  }
}

class JavaParser extends PatternParser {
  protected readonly messages = {
    unopenedGroup: "Unmatched closing ')'",
    unclosedGroup: "Unclosed group",
    badBounds: "Illegal repetition range",
  };
  protected readonly flagLetters = FLAG_LETTERS;
  private skipsPairs = false;
  private readonly groupNumbers = [0];
  private readonly groupNames = new Map<string, number>();

  protected get folding(): CaseFolding {
    if (!this.flags.ignoreCase) return "none";
    return this.flags.unicodeCase || this.flags.unicodeClasses ? "unicode" : "ascii";
  }

  private get terminators(): CharSet {
    return this.flags.unixLines ? LINE_FEED : LINE_TERMINATORS;
  }

  parse(): ParsedPattern {
    const root: Node = this.flags.literal
      ? { kind: "sequence", items: Array.from(this.source, (char) => setNode(this.range(char.codePointAt(0)!))) }
      : this.parseRoot();
    return { root, groupNumbers: this.groupNumbers, groupNames: this.groupNames, skipsPairs: this.skipsPairs };
  }

  protected parseBraces(): Bounds {
    if (!isDigit(this.peek(1))) this.fail("Illegal repetition", this.position + 1);
    return this.parseCounts() ?? this.fail("Unclosed counted closure", this.source.length);
  }

  protected parseGreed(): Greed {
    if (this.accept("?")) return "lazy";
    return this.accept("+") ? "possessive" : "greedy";
  }

  protected parseAtom(): Node | undefined {
    if (this.peek() === "{") return EMPTY;
    const code = this.takeCodePoint();
    const char = String.fromCodePoint(code);
    switch (char) {
      case "(":
        return this.parseGroup();
      case "[":
        return this.nodeOf(this.parseClass());
      case "\\":
        return this.parseEscape();
      case ".":
        return setNode(this.flags.dotAll ? ANYTHING : complement(this.terminators));
      case "^":
        return assertNode(this.flags.multiline ? atLineStart(this.terminators, false) : atStart);
      case "$":
        return assertNode(this.flags.multiline ? atLineEnd(this.terminators) : atLastLineEnd(this.terminators));
      default:
        return "?*+".includes(char) ? this.fail(`Dangling meta character '${char}'`) : this.nodeOf(this.range(code));
    }
  }

  /** Any set but the dot's that reaches beyond the basic plane makes Java search by code points. */
  private nodeOf(set: CharSet): Node {
    this.skipsPairs ||= set.isWide;
    return setNode(set);
  }

  private takeCodePoint(): number {
    const code = this.source.codePointAt(this.position) ?? this.fail("Unexpected internal error", this.position);
    this.position += code > 0xffff ? 2 : 1;
    return code;
  }

  private parseGroup(): Node | undefined {
    if (this.accept("?")) {
      const special = this.parseLookOrAtomic();
      if (special?.kind === "look" && special.isBehind && !hasObviousLength(special.body)) {
        this.fail("Look-behind group does not have an obvious maximum length", this.position - 2);
      }
      if (special) return special;
      if (!this.accept("<")) return this.parseFlagGroup("Unknown inline modifier");
      const name = this.parseName();
      if (this.groupNames.has(name)) this.fail(`Named capturing group <${name}> is already defined`);
      this.groupNames.set(name, this.groupNumbers.length);
    }
    const group = this.groupNumbers.length;
    this.groupNumbers.push(group);
    return { kind: "capture", group, body: this.parseGroupBody() };
  }

  private parseName(): string {
    if (!isLetter(this.peek())) this.fail("capturing group name does not start with a Latin letter", this.position);
    const name = this.takeWhile(isGroupNameChar);
    return this.take() === ">" ? name : this.fail("named capturing group is missing trailing '>'");
  }

  private parseEscape(): Node {
    const char = this.peek();
    const anchor = char === "Z" ? atLastLineEnd(this.terminators) : ANCHORS.get(char);
    if (anchor && this.take()) return assertNode(anchor);
    if (this.accept("X") || this.accept("b{g}")) throw new UnsupportedPattern("grapheme clusters");
    if (this.accept("b") || this.accept("B")) return assertNode(atWordBoundary(boundaryWord(this.flags), char === "b"));
    if (this.accept("R")) return LINE_BREAK;
    if (char === "k" || (isDigit(char) && char !== "0")) {
      return { kind: "backReference", group: this.parseBackReference(), folding: this.folding };
    }
    return this.nodeOf(this.parseSetEscape() ?? this.range(this.parseCharEscape()));
  }

  private parseBackReference(): number {
    if (this.accept("k")) {
      if (this.take() !== "<") this.fail("\\k is not followed by '<' for named capturing group");
      const name = this.parseName();
      return this.groupNames.get(name) ?? this.fail(`named capturing group <${name}> does not exist`);
    }
    let group = Number(this.take());
    while (isDigit(this.peek()) && group * 10 + Number(this.peek()) < this.groupNumbers.length) {
      group = group * 10 + Number(this.take());
    }
    return group;
  }

  private parseSetEscape(): CharSet | undefined {
    const letter = this.peek().toLowerCase();
    const named = escapedSet(letter, this.flags);
    if (!named && letter !== "p") return undefined;
    const isNegated = this.take() !== letter;
    const set = named ?? this.parseProperty();
    return isNegated ? complement(set) : set;
  }

  private parseProperty(): CharSet {
    const isBraced = this.accept("{");
    const name = isBraced ? this.takeWhile((char) => char !== "}") : this.take();
    if (isBraced && this.take() !== "}") this.fail("Unclosed character family");
    const set = propertySet(name, this.flags) ?? this.fail(`Unknown character property name {${name}}`);
    return folded(set, this.folding);
  }

  private parseCharEscape(): number {
    const code = this.takeCodePoint();
    const char = String.fromCodePoint(code);
    switch (char) {
      case "0": {
        const digits = this.takeDigits(8, this.peek() <= "3" ? 3 : 2);
        return digits ? Number.parseInt(digits, 8) : this.fail("Illegal octal escape sequence", this.position);
      }
      case "x":
        return this.parseHexEscape();
      case "u":
        return this.parseUnicodeEscape();
      case "c":
        return (this.take() || this.fail("Illegal control escape sequence")).charCodeAt(0) ^ 0x40;
      case "N":
        throw new UnsupportedPattern("a character given by its name");
      default:
        return (
          CONTROL_ESCAPES.get(char) ?? (isGroupNameChar(char) ? this.fail("Illegal/unsupported escape sequence") : code)
        );
    }
  }

  private parseHexEscape(): number {
    const complaint = "Illegal hexadecimal escape sequence";
    if (!this.accept("{")) return this.parseHex(2, complaint);
    const code = Number.parseInt(this.takeDigits(16), 16);
    return code <= 0x10ffff && this.accept("}") ? code : this.fail(complaint);
  }

  private parseUnicodeEscape(): number {
    const parseUnit = () => this.parseHex(4, "Illegal Unicode escape sequence");
    const first = parseUnit();
    const afterFirst = this.position;
    if (!isHighSurrogate(first) || !this.accept("\\u")) return first;
    const joined = String.fromCharCode(first, parseUnit()).codePointAt(0)!;
    if (joined === first) this.position = afterFirst;
    return joined;
  }

  private parseClass(): CharSet {
    const isNegated = this.accept("^");
    const operands: CharSet[][] = [[]];
    const first = this.position;
    for (this.skipBlanks(); this.position === first || !this.accept("]"); this.skipBlanks()) {
      if (this.accept("&&")) operands.push([]);
      else operands.at(-1)!.push(this.accept("[") ? this.nested(() => this.parseClass()) : this.parseClassRange());
    }
    const sets = operands.filter((parts) => parts.length > 0).map(union);
    if (sets.length === 0) this.fail("Bad class syntax");
    return isNegated ? complement(intersection(sets)) : intersection(sets);
  }

  private parseClassRange(): CharSet {
    const low = this.parseClassMember();
    if (typeof low !== "number") return low;
    if (["]", "["].includes(this.peek(1)) || !this.accept("-")) return this.range(low);
    const high = this.parseClassMember();
    return typeof high === "number" && low <= high ? this.range(low, high) : this.fail("Illegal character range");
  }

  private parseClassMember(): number | CharSet {
    if (!this.peek()) this.fail("Unclosed character class");
    return this.accept("\\") ? (this.parseSetEscape() ?? this.parseCharEscape()) : this.takeCodePoint();
  }
}

export function parseJava(source: string, flags: Flags): ParsedPattern {
  return new JavaParser(flags.literal ? source : expandQuotes(source), flags).parse();
}
