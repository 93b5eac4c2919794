import type { Position } from "../../ir/definitions.ts";
import { refuse } from "./faults.ts";

const words = (list: string): ReadonlySet<string> => new Set(list.split(" "));

export const PRIMITIVE_WORDS = words("boolean byte char short int long float double");
export const MODIFIER_WORDS = words(
  "public protected private static final abstract native transient volatile strictfp",
);
export const RESERVED_WORDS: ReadonlySet<string> = new Set([
  ...PRIMITIVE_WORDS,
  ...MODIFIER_WORDS,
  ...words("assert break case catch class const continue default do else enum extends finally for goto if implements"),
  ...words("import instanceof interface new package return super switch synchronized this throw throws try void while"),
  ...words("true false null _"),
]);

/** Reports a keyword that belongs to a statement which is not there. Returns if it is no such keyword. */
export function refuseOrphan(word: string, at: Position): void {
  if (word === "else")
    refuse("else.without.if", at, "This 'else' has no 'if'. Look for a stray ';' or missing braces.");
  if (word === "catch") refuse("catch.without.try", at, "This 'catch' has no 'try'.");
  if (word === "finally") refuse("finally.without.try", at, "This 'finally' has no 'try'.");
  if (word === "case" || word === "default") refuse("orphaned", at, `This '${word}' is not within a switch.`);
}

export function refuseStrayMember(word: string, at: Position): never {
  refuse("illegal.start.of.type", at, `'${word}' must be within a method. Is there a '}' too many above?`);
}
