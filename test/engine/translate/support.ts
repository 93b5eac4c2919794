import { expect } from "vitest";
import { engine, judge } from "../explore/support.ts";

const otherThan = (language) => (language === "Java" ? "CSharp" : "Java");

export function translated(source) {
  const translation = engine.translate(source, otherThan(source.language));
  expect(translation.errors).toBeUndefined();
  return translation.program;
}

export function expectSameBehaviour(source) {
  const program = translated(source);
  const verdict = judge(program, source);
  expect(verdict.hasWon, `${program.text}\n${JSON.stringify(verdict.testCases?.[0] ?? verdict)}`).toBe(true);
}

export const refusalOf = (source) => engine.translate(source, otherThan(source.language)).errors[0];
