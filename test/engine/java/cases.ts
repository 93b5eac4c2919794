import { expect, test } from "vitest";
import { outcomeOf, programOf } from "./support.ts";

/** Each case is statements, their outcome, and perhaps members of their class. */
export function outcomes(cases: [statements: string, outcome: string, members?: string][]) {
  for (const [statements, outcome, members = ""] of cases) {
    test(`${members} ${statements}`.trim(), () => expect(outcomeOf(programOf(statements, members))).toBe(outcome));
  }
}

export function fileOutcomes(cases: [text: string, outcome: string][]) {
  for (const [text, outcome] of cases) test(text, () => expect(outcomeOf(text)).toBe(outcome));
}
