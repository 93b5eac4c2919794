import type { Runtime } from "../../run/runtime.ts";
import { parseDotnet, unescapePattern } from "./dotnet-parser.ts";
import { parseJava } from "./java-parser.ts";
import { Regex } from "./regex.ts";
import { type Dialect, type Flags, RegexError, UnsupportedPattern } from "./tree.ts";

export type { Span } from "./matcher.ts";
export { Match, Regex, type SearchOptions } from "./regex.ts";
export { expandDotnet, expandJava } from "./replacement.ts";
export { type Dialect, type Flags, RegexError } from "./tree.ts";

const STEPS_PER_PATTERN_CHAR = 4;
const BYTES_PER_PATTERN_CHAR = 64;
const MAX_CACHED_PATTERNS = 64;
const MAX_CACHED_LENGTH = 256;

const cache = new Map<string, Regex | RegexError>();

function orError<T>(read: () => T): T | RegexError {
  try {
    return read();
  } catch (error) {
    if (error instanceof RegexError) return error;
    throw error;
  }
}

function build(vm: Runtime, source: string, dialect: Dialect, flags: Flags): Regex | RegexError {
  const parse = dialect === "java" ? parseJava : parseDotnet;
  try {
    return orError(() => new Regex(parse(source, flags), dialect, flags.rightToLeft ?? false));
  } catch (error) {
    if (error instanceof UnsupportedPattern) vm.unsupported(`${error.what} in a regular expression`);
    throw error;
  }
}

/** A cached pattern costs as much as a new one, so that budgets end alike in every run. */
export function compileRegex(vm: Runtime, source: string, dialect: Dialect, flags: Flags = {}): Regex | RegexError {
  vm.charge(source.length * STEPS_PER_PATTERN_CHAR);
  vm.allocate(source.length * BYTES_PER_PATTERN_CHAR);
  const key = `${dialect} ${JSON.stringify(flags)} ${source}`;
  const regex = cache.get(key) ?? build(vm, source, dialect, flags);
  if (source.length <= MAX_CACHED_LENGTH) cache.set(key, regex);
  if (cache.size > MAX_CACHED_PATTERNS) cache.delete(cache.keys().next().value!);
  return regex;
}

const SPELLED_CONTROLS: Record<string, string> = { "\t": "t", "\n": "n", "\f": "f", "\r": "r" };

export const escapeDotnet = (text: string): string =>
  text.replace(/[\\*+?|{[()^$.# \t\n\f\r]/g, (char) => `\\${SPELLED_CONTROLS[char] ?? char}`);

export const unescapeDotnet = (text: string): string | RegexError => orError(() => unescapePattern(text));
