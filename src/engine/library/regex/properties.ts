import { CharClass, categoryOf } from "../shared/characters.ts";
import { type CharSet, setOf } from "./sets.ts";
import { UnsupportedPattern } from "./tree.ts";

const BLOCKS = new Map(
  Object.entries({
    basiclatin: "\0-\x7f",
    latin1supplement: "\x80-\xff",
    latinextendeda: "\u0100-\u017f",
    latinextendedb: "\u0180-\u024f",
    combiningdiacriticalmarks: "\u0300-\u036f",
    greek: "\u0370-\u03ff",
    greekandcoptic: "\u0370-\u03ff",
    cyrillic: "\u0400-\u04ff",
    hebrew: "\u0590-\u05ff",
    arabic: "\u0600-\u06ff",
    generalpunctuation: "\u2000-\u206f",
    hiragana: "\u3040-\u309f",
    katakana: "\u30a0-\u30ff",
    cjkunifiedideographs: "\u4e00-\u9fff",
  }),
);

export function blockSet(name: string): CharSet {
  const ranges = BLOCKS.get(name.toLowerCase().replace(/[-_ ]/g, ""));
  if (!ranges) throw new UnsupportedPattern(`the Unicode block ${name}`);
  return setOf(ranges);
}

/** The code points that match a fixed expression of our own, such as a Unicode property. */
export const propertyClass = (property: RegExp): CharClass =>
  new CharClass((code) => categoryOf(code) !== "Cn" && property.test(String.fromCodePoint(code)));
