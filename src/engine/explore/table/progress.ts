import type { Table, TestCase } from "../../verdict.ts";
import type { Work } from "../limits.ts";

export function unwonTable(names: Table["names"], testCases: TestCase[] = []): Table {
  return { kind: "TestCases", hasWon: false, confidence: null, rating: null, names, testCases };
}

/** Does some work, showing the table so far at each of its pauses. */
export function* showing<Result>(table: Table, work: Work<Result>): Generator<Table, Result, void> {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    yield table;
  }
}
