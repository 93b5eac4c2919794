import { arrayFrom } from "../../../run/arrays.ts";
import type { Runtime } from "../../../run/runtime.ts";
import { charsOf, sliceText, stringOf, textFrom } from "../../../run/text.ts";
import type { ArrayObject, Int, Text } from "../../../run/values.ts";
import {
  compileRegex,
  expandJava,
  type Flags,
  type Match,
  type Regex,
  RegexError,
  type Span,
} from "../../regex/index.ts";
import { joinTexts, sizeOf } from "../../shared/strings.ts";
import { clamp } from "../core/failures.ts";

export function regexOf(vm: Runtime, pattern: Text | null, flags?: Flags): Regex {
  const source = stringOf(vm, vm.nonNull(pattern));
  const regex = compileRegex(vm, source, "java", flags);
  if (!(regex instanceof RegexError)) return regex;
  const { description, index } = regex;
  const caret = index >= 0 && index < source.length ? `\n${" ".repeat(index)}^` : "";
  return vm.raise(
    "PatternSyntaxException",
    `${description}${index < 0 ? "" : ` near index ${index}`}\n${source}${caret}`,
  );
}

export const matchesWhole = (vm: Runtime, regex: Regex, text: Text): boolean =>
  regex.find(vm, charsOf(vm, text), 0, { anchor: "both" }) !== undefined;

export function splitBy(vm: Runtime, text: Text, separators: Iterable<Span>, limit: Int): Text[] {
  const length = sizeOf(vm, text);
  const most = clamp(vm, limit, -1, length + 2);
  const pieces: Text[] = [];
  let start = 0;
  for (const separator of separators) {
    if (pieces.length === most - 1) break;
    if (separator.end === 0) continue;
    pieces.push(sliceText(vm, text, start, separator.start));
    start = separator.end;
  }
  if (pieces.length === 0) return [text];
  pieces.push(sliceText(vm, text, start, length));
  while (most === 0 && pieces.length > 0 && sizeOf(vm, pieces.at(-1)!) === 0) pieces.pop();
  return pieces;
}

function* occurrences(vm: Runtime, chars: readonly Int[], wanted: number): Generator<Span> {
  vm.charge(chars.length);
  for (let start = 0; start < chars.length; start++) {
    if (vm.decide(vm.ops.char.equal(chars[start]!, wanted))) yield { start, end: start + 1 };
  }
}

export function splitString(vm: Runtime, text: Text, pattern: Text | null, limit: Int): ArrayObject {
  const source = stringOf(vm, vm.nonNull(pattern));
  const chars = charsOf(vm, text);
  const isPlainChar = source.length === 1 && source < "\x80" && !".$|()[{^?*+\\".includes(source);
  const separators = isPlainChar
    ? occurrences(vm, chars, source.charCodeAt(0))
    : regexOf(vm, source).findAll(vm, chars);
  return arrayFrom(vm, vm.library.string, splitBy(vm, text, separators, limit));
}

export function expandReplacement(
  vm: Runtime,
  regex: Regex,
  replacement: Text | null,
  match: Match,
  chars: readonly Int[],
): Text {
  return textFrom(vm, expandJava(vm, regex, stringOf(vm, vm.nonNull(replacement)), match, chars));
}

/** The text with each match replaced, or only the first. */
export function replaceMatches(
  vm: Runtime,
  text: Text,
  matches: Iterable<Match>,
  replacementFor: (match: Match) => Text,
  isOnce: boolean,
): Text {
  const pieces: Text[] = [];
  let start = 0;
  for (const match of matches) {
    pieces.push(sliceText(vm, text, start, match.start), replacementFor(match));
    start = match.end;
    if (isOnce) break;
  }
  pieces.push(sliceText(vm, text, start, sizeOf(vm, text)));
  return joinTexts(vm, pieces);
}

export function replaceByPattern(
  vm: Runtime,
  text: Text,
  pattern: Text | null,
  replacement: Text | null,
  isOnce: boolean,
): Text {
  const [regex, chars] = [regexOf(vm, pattern), charsOf(vm, text)];
  const expand = (match: Match) => expandReplacement(vm, regex, replacement, match, chars);
  return replaceMatches(vm, text, regex.findAll(vm, chars), expand, isOnce);
}
