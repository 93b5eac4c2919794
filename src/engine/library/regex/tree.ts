import type { Runtime } from "../../run/runtime.ts";
import type { Int } from "../../run/values.ts";
import type { CharSet } from "./sets.ts";

export type Dialect = "dotnet" | "java";

export interface Flags {
  ignoreCase?: boolean;
  multiline?: boolean;
  dotAll?: boolean;
  comments?: boolean;
  /** .NET only. */
  explicitCapture?: boolean;
  rightToLeft?: boolean;
  ecmaScript?: boolean;
  /** Java only. */
  unixLines?: boolean;
  unicodeCase?: boolean;
  unicodeClasses?: boolean;
  literal?: boolean;
}

/** What is being searched: the chars from `from` up to `to`. */
export interface Subject {
  vm: Runtime;
  chars: readonly Int[];
  from: number;
  to: number;
  previousEnd: number;
}

export type Assertion = (subject: Subject, position: number) => boolean;
export type Greed = "greedy" | "lazy" | "possessive";
export type CaseFolding = "none" | "ascii" | "unicode";

export type Node =
  | { kind: "set"; set: CharSet }
  | { kind: "assert"; holds: Assertion }
  | { kind: "sequence"; items: Node[] }
  | { kind: "choice"; options: Node[] }
  | { kind: "repeat"; body: Node; min: number; max: number; greed: Greed }
  /** With `balances`, it takes back that group's last capture and captures the text in between. */
  | { kind: "capture"; body: Node; group?: number; balances?: number }
  | { kind: "atomic"; body: Node }
  | { kind: "look"; body: Node; isBehind: boolean; isNegated: boolean }
  | { kind: "backReference"; group: number; folding: CaseFolding }
  /** The condition is a group that must have captured, or an expression that must match here. */
  | { kind: "conditional"; condition: number | Node; whenTrue: Node; whenFalse: Node };

export const EMPTY: Node = { kind: "sequence", items: [] };

export interface ParsedPattern {
  root: Node;
  /** Ascending, with 0 for the whole match. */
  groupNumbers: number[];
  groupNames: Map<string, number>;
  /** No match starts within a surrogate pair. */
  skipsPairs?: boolean;
}

/** A pattern that the real library would refuse. */
export class RegexError {
  readonly description: string;
  readonly index: number;

  constructor(description: string, index: number) {
    this.description = description;
    this.index = index;
  }
}

/** A valid pattern that we cannot match. */
export class UnsupportedPattern {
  readonly what: string;

  constructor(what: string) {
    this.what = what;
  }
}
