import * as java from "../java/lang/character-classes.ts";
import {
  CATEGORIES,
  type CharClass,
  CONTROL,
  categoryClass,
  DIGIT,
  LETTER,
  LETTER_OR_DIGIT,
  SEPARATOR,
} from "../shared/characters.ts";
import { blockSet, propertyClass } from "./properties.ts";
import { ANYTHING, type CharSet, classSet, setOf, union } from "./sets.ts";
import { type Flags, UnsupportedPattern } from "./tree.ts";

const classSets = (classes: Record<string, CharClass>): [string, CharSet][] =>
  Object.entries(classes).map(([name, members]) => [name, classSet(members)]);

const POSIX = new Map(
  Object.entries({
    ASCII: "\0-\x7f",
    Alnum: "0-9A-Za-z",
    Alpha: "A-Za-z",
    Blank: " \t",
    Cntrl: "\0-\x1f\x7f",
    Digit: "0-9",
    Graph: "!-~",
    Lower: "a-z",
    Print: " -~",
    Punct: "!-/:-@[-`{-~",
    Space: "\t-\r ",
    Upper: "A-Z",
    XDigit: "0-9A-Fa-f",
  }).map(([name, ranges]) => [name, setOf(ranges)]),
);

const NAMED = new Map([
  ...[...CATEGORIES, ..."LMNZCPS"].map((name) => [name, classSet(categoryClass(name))] as const),
  ["all", ANYTHING],
  ["L1", setOf("\0-\xff")],
  ...classSets({
    LC: categoryClass("Lu", "Ll", "Lt"),
    LD: LETTER_OR_DIGIT,
    javaLowerCase: java.LOWER_CASE,
    javaUpperCase: java.UPPER_CASE,
    javaAlphabetic: java.ALPHABETIC,
    javaDigit: DIGIT,
    javaLetter: LETTER,
    javaLetterOrDigit: LETTER_OR_DIGIT,
    javaWhitespace: java.WHITESPACE,
    javaSpaceChar: SEPARATOR,
    javaISOControl: CONTROL,
    javaJavaIdentifierStart: java.IDENTIFIER_START,
    javaJavaIdentifierPart: java.IDENTIFIER_PART,
  }),
]);

const WHITE_SPACE = propertyClass(/\p{White_Space}/u);
const PUNCTUATION = categoryClass("P");

/** What may follow `Is`, in any case. */
const UNICODE = new Map(
  classSets({
    alphabetic: java.ALPHABETIC,
    alpha: java.ALPHABETIC,
    alnum: propertyClass(/[\p{Alphabetic}\p{Nd}]/u),
    control: CONTROL,
    cntrl: CONTROL,
    digit: DIGIT,
    letter: LETTER,
    lowercase: java.LOWER_CASE,
    lower: java.LOWER_CASE,
    uppercase: java.UPPER_CASE,
    upper: java.UPPER_CASE,
    punctuation: PUNCTUATION,
    punct: PUNCTUATION,
    whitespace: WHITE_SPACE,
    white_space: WHITE_SPACE,
    space: WHITE_SPACE,
    word: propertyClass(/[\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\p{Join_Control}]/u),
    latin: propertyClass(/\p{Script=Latin}/u),
    greek: propertyClass(/\p{Script=Greek}/u),
    cyrillic: propertyClass(/\p{Script=Cyrillic}/u),
    han: propertyClass(/\p{Script=Han}/u),
  }),
);

export const VERTICAL_SPACE = setOf("\n-\r\x85\u2028\u2029");
export const LINE_TERMINATORS = setOf("\n\r\x85\u2028\u2029");
const BOUNDARY_WORD = union([classSet(LETTER_OR_DIGIT), setOf("_")]);

const ESCAPES = new Map([
  ["d", POSIX.get("Digit")!],
  ["s", POSIX.get("Space")!],
  ["w", setOf("0-9A-Z_a-z")],
  ["h", setOf(" \t\xa0\u1680\u180e\u2000-\u200a\u202f\u205f\u3000")],
  ["v", VERTICAL_SPACE],
]);
const UNICODE_ESCAPES = new Map(Object.entries({ d: "digit", s: "space", w: "word" }));

/** The set of `\d`, `\w` and their kin, by its small letter. */
export function escapedSet(letter: string, flags: Flags): CharSet | undefined {
  const property = flags.unicodeClasses && UNICODE_ESCAPES.get(letter);
  return property ? UNICODE.get(property) : ESCAPES.get(letter);
}

export const boundaryWord = (flags: Flags): CharSet => (flags.unicodeClasses ? UNICODE.get("word")! : BOUNDARY_WORD);

/** The set of `\p{name}`; undefined if Java has none either. */
export function propertySet(name: string, flags: Flags): CharSet | undefined {
  if (name.startsWith("In")) return blockSet(name.slice(2));
  let set: CharSet | undefined;
  if (name.startsWith("Is")) set = UNICODE.get(name.slice(2).toLowerCase()) ?? NAMED.get(name.slice(2));
  else if (POSIX.has(name)) set = flags.unicodeClasses ? UNICODE.get(name.toLowerCase()) : POSIX.get(name);
  else if (name.startsWith("java") || name.includes("=")) set = NAMED.get(name);
  else return NAMED.get(name);
  if (!set) throw new UnsupportedPattern(`the character property ${name}`);
  return set;
}
