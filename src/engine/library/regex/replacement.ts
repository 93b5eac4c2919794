import type { Runtime } from "../../run/runtime.ts";
import type { Int } from "../../run/values.ts";
import { reserve } from "../shared/logic.ts";
import { isNameChar } from "./dotnet-parser.ts";
import { isGroupNameChar } from "./java-parser.ts";
import type { Span } from "./matcher.ts";
import { isDigit } from "./parser.ts";
import type { Match, Regex } from "./regex.ts";

function copySpan(vm: Runtime, chars: readonly Int[], span: Span | undefined, output: Int[]): void {
  if (!span) return;
  reserve(vm, span.end - span.start);
  for (let index = span.start; index < span.end; index++) output.push(chars[index]!);
}

function endOfRun(text: string, start: number, accepts: (char: string) => boolean): number {
  let end = start;
  while (end < text.length && accepts(text[end]!)) end++;
  return end;
}

/** What follows a `$`: the span that it stands for and where it ends, or undefined if the `$` is plain text. */
function dotnetReference(regex: Regex, text: string, start: number, match: Match, length: number) {
  const symbols: Record<string, Span | undefined> = {
    "&": match,
    "`": { start: 0, end: match.start },
    "'": { start: match.end, end: length },
    "+": match.group(regex.groupNumbers.at(-1)!),
    _: { start: 0, end: length },
  };
  const first = text.charAt(start);
  if (Object.hasOwn(symbols, first)) return { span: symbols[first], end: start + 1 };
  const isBraced = first === "{";
  const nameStart = isBraced ? start + 1 : start;
  const isNumber = isDigit(text.charAt(nameStart));
  if (!isBraced && !isNumber) return undefined;
  const nameEnd = endOfRun(text, nameStart, isNumber ? isDigit : isNameChar);
  const name = text.slice(nameStart, nameEnd);
  const group = isNumber ? Number(name) : regex.groupNames.get(name);
  if (group === undefined || !match.hasGroup(group) || (isBraced && text[nameEnd] !== "}")) return undefined;
  return { span: match.group(group), end: isBraced ? nameEnd + 1 : nameEnd };
}

/** The text that a .NET replacement pattern gives for a match. */
export function expandDotnet(
  vm: Runtime,
  regex: Regex,
  replacement: string,
  match: Match,
  chars: readonly Int[],
): Int[] {
  vm.charge(replacement.length);
  const output: Int[] = [];
  for (let index = 0; index < replacement.length; ) {
    const code = replacement.charCodeAt(index);
    const isDollar = replacement[index++] === "$";
    const reference = isDollar ? dotnetReference(regex, replacement, index, match, chars.length) : undefined;
    if (reference) {
      copySpan(vm, chars, reference.span, output);
      index = reference.end;
    } else {
      output.push(code);
      if (isDollar && replacement[index] === "$") index++;
    }
  }
  return output;
}

function javaReference(vm: Runtime, regex: Regex, text: string, start: number): { group: number; end: number } {
  const refuse = (message: string) => vm.raise("IllegalArgumentException", message);
  if (start === text.length) refuse("Illegal group reference: group index is missing");
  if (text[start] === "{") {
    const end = endOfRun(text, start + 1, isGroupNameChar);
    const name = text.slice(start + 1, end);
    if (!name) refuse("named capturing group has 0 length name");
    if (text[end] !== "}") refuse("named capturing group is missing trailing '}'");
    return { group: regex.groupNames.get(name) ?? refuse(`No group with name {${name}}`), end: end + 1 };
  }
  if (!isDigit(text[start]!)) refuse("Illegal group reference");
  const count = regex.groupNumbers.length;
  let group = Number(text[start]);
  let end = start + 1;
  while (isDigit(text.charAt(end)) && group * 10 + Number(text[end]) < count) group = group * 10 + Number(text[end++]);
  return group < count ? { group, end } : vm.raise("IndexOutOfBoundsException", `No group ${group}`);
}

/** The text that a Java replacement pattern gives for a match. A bad pattern raises Java's exception. */
export function expandJava(vm: Runtime, regex: Regex, replacement: string, match: Match, chars: readonly Int[]): Int[] {
  vm.charge(replacement.length);
  const output: Int[] = [];
  for (let index = 0; index < replacement.length; ) {
    if (replacement[index] === "$") {
      const { group, end } = javaReference(vm, regex, replacement, index + 1);
      copySpan(vm, chars, match.group(group), output);
      index = end;
      continue;
    }
    if (replacement[index] === "\\" && ++index === replacement.length) {
      vm.raise("IllegalArgumentException", "character to be escaped is missing");
    }
    output.push(replacement.charCodeAt(index++));
  }
  return output;
}
