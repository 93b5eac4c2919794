import type { Bool } from "../../run/values.ts";
import { type CharSet, contains, setOf } from "./sets.ts";
import type { Assertion, Subject } from "./tree.ts";

export const LINE_FEED = setOf("\n");
const CARRIAGE_RETURN = setOf("\r");

function isAt({ vm, chars, from, to }: Subject, position: number, set: CharSet): boolean {
  return position >= from && position < to && contains(vm, set, chars[position]!);
}

/** Where a carriage return ends a line, it does so together with a line feed after it. */
function splitsLineBreak(subject: Subject, position: number, terminators: CharSet): boolean {
  return terminators.has(0x0d) && isAt(subject, position, LINE_FEED) && isAt(subject, position - 1, CARRIAGE_RETURN);
}

export const atStart: Assertion = (subject, position) => position === subject.from;
export const atEnd: Assertion = (subject, position) => position === subject.to;
export const atPreviousEnd: Assertion = (subject, position) => position === subject.previousEnd;

export const atLineStart =
  (terminators: CharSet, holdsAtEnd: boolean): Assertion =>
  (subject, position) => {
    if (position === subject.to && !holdsAtEnd) return false;
    if (position === subject.from) return true;
    return isAt(subject, position - 1, terminators) && !splitsLineBreak(subject, position, terminators);
  };

export const atLineEnd =
  (terminators: CharSet): Assertion =>
  (subject, position) =>
    position === subject.to ||
    (isAt(subject, position, terminators) && !splitsLineBreak(subject, position, terminators));

export function atLastLineEnd(terminators: CharSet): Assertion {
  const endsLine = atLineEnd(terminators);
  return (subject, position) => {
    if (position === subject.to - 2) return splitsLineBreak(subject, position + 1, terminators);
    return position >= subject.to - 1 && endsLine(subject, position);
  };
}

export const atWordBoundary =
  (word: CharSet, isWanted: boolean): Assertion =>
  ({ vm, chars, from, to }, position) => {
    const isWord = (index: number): Bool => index >= from && index < to && word.test(vm, chars[index]!);
    return vm.decide(vm.ops.bool.xor(isWord(position - 1), isWord(position))) === isWanted;
  };
