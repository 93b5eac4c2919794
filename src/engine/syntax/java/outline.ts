import { RESERVED_WORDS } from "./keywords.ts";
import type { Token } from "./tokens.ts";

/** A bracket that is open, or the file itself. */
export interface Opening {
  bracket: Token;
  /** The token before the bracket. */
  before: Token;
  holds: "classes" | "members" | "statements" | "parameters" | "loopHeader" | "values";
  /** The tokens so far of the current statement, member or clause, without what its brackets hold. */
  clause: Token[];
  semicolons: number;
  /** The `if`s that an `else` could still belong to. */
  openIfs: number;
  /** Whether the current clause is the body of an `if`, `else` or loop. */
  isWithinHeader: boolean;
}

export const CLOSERS = new Map([
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
]);

const NO_TOKEN: Token = { text: "", start: 0, end: 0 };
const DECLARES_CLASS = /^(class|interface|enum|record)$/;

export const isName = (text: string): boolean => /^[\p{L}_$]/u.test(text) && !RESERVED_WORDS.has(text);

function opening(bracket: Token, before: Token, holds: Opening["holds"]): Opening {
  return { bracket, before, holds, clause: [], semicolons: 0, openIfs: 0, isWithinHeader: false };
}

/** Follows brackets and statements through tokens, well enough to say what a stray token interrupts. */
export class Outline {
  readonly open: Opening[] = [opening(NO_TOKEN, NO_TOKEN, "classes")];
  previous = NO_TOKEN;
  /** What the previous token closed, if it closed something. */
  closed: Opening | undefined;

  get within(): Opening {
    return this.open.at(-1)!;
  }

  get words(): string[] {
    return this.within.clause.map(({ text }) => text);
  }

  pass(token: Token): void {
    const { text } = token;
    const closed = text === CLOSERS.get(this.within.bracket.text) ? this.open.pop() : undefined;
    const { within } = this;
    if (within.clause.length === 0 && !within.isWithinHeader && !/^(else|catch|finally)$/.test(text))
      within.openIfs = 0;
    within.openIfs += Number(text === "if") - Number(text === "else");
    const holds = CLOSERS.has(text) ? this.contentsOf(text) : undefined;
    if (text === "while" && this.closed?.before.text === "do") within.clause.push(this.closed.before);
    within.clause.push(token);

    const isAfterHeader = closed !== undefined && /^(if|while|for)$/.test(within.clause[0]!.text);
    const isAfterBlock = text === "}" && closed?.holds !== "values" && !this.isWithinValue();
    const isAfterLabel = text === ":" && /^(case|default)$/.test(within.clause[0]!.text);
    const beginsBody = isAfterHeader || text === "else" || text === "do";
    if (text === ";") within.semicolons++;
    if (text === ";" || beginsBody || isAfterBlock || isAfterLabel)
      Object.assign(within, { clause: [], isWithinHeader: beginsBody });
    if (holds) this.open.push(opening(token, this.previous, holds));
    this.previous = token;
    this.closed = closed;
  }

  private isWithinValue(): boolean {
    return this.within.clause.some(({ text }) => text === "=" || text === "return" || text === "new");
  }

  private contentsOf(bracket: string): Opening["holds"] {
    const { holds, clause } = this.within;
    const before = this.previous.text;
    if (bracket === "(" && before === "for") return "loopHeader";
    if (bracket === "(" && holds === "members" && clause.length > 1 && !this.isWithinValue()) return "parameters";
    if (bracket !== "{" || before === "=" || before === "]" || (holds === "values" && /^[{,]$/.test(before)))
      return "values";
    const declaresClass = clause.some(({ text }, i) => DECLARES_CLASS.test(text) && isName(clause[i + 1]?.text ?? ""));
    const isAnonymous = before === ")" && clause.some(({ text }) => text === "new");
    return declaresClass || isAnonymous ? "members" : "statements";
  }
}
