import firstSteps from "./01-first-steps.txt";
import remainders from "./02-remainders.txt";
import decisions from "./03-decisions.txt";
import loops from "./04-loops.txt";
import digits from "./05-digits.txt";
import divisors from "./06-divisors.txt";
import words from "./07-words.txt";
import wordPlay from "./08-word-play.txt";
import arrays from "./09-arrays.txt";
import patterns from "./10-patterns.txt";
import sorting from "./11-sorting.txt";
import ciphers from "./12-ciphers.txt";

/** Stored progress refers to a level by its place, so add levels and worlds only at the end. */
export const DEFAULT_UNIVERSE_TEXT = [
  firstSteps,
  remainders,
  decisions,
  loops,
  digits,
  divisors,
  words,
  wordPlay,
  arrays,
  patterns,
  sorting,
  ciphers,
].join("\n");
