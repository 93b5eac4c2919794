import { expect, test } from "vitest";
import { compileCSharp } from "../../../src/engine/check/csharp/index.ts";
import { outcomeOf, parsers } from "../support.ts";

export const compile = (text: string) => compileCSharp(parsers, text);
export const run = (text: string) => outcomeOf(compile(text));

/** A program with the members on line 3, the statements, which return any value, on line 5, and the types on line 9. */
export function programOf(statements: string, members = "", types = "") {
  return `using System; using System.Linq; using System.Text; using System.Collections; using System.Collections.Generic;
public static class Program {
${members}
static object Run() {
${statements}
}
public static string Puzzle() { var r = Run(); return r is IEnumerable && !(r is string) ? string.Join(",", ((IEnumerable)r).Cast<object>()) : "" + r; }
}
${types}`;
}

/** Each case is statements, the outcome, and perhaps members of their class and other types. */
export function outcomes(cases: [statements: string, outcome: string, members?: string, types?: string][]) {
  for (const [statements, outcome, members, types] of cases) {
    test([statements, members, types].join(" ").trim(), () => {
      expect(run(programOf(statements, members, types))).toBe(outcome);
    });
  }
}
