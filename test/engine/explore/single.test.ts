import { expect, test } from "vitest";
import { cs, engine, java, judge } from "./support.ts";

const resultsOf = (verdict) => new Set(verdict.testCases.map(({ values }) => values.at(-1)));

test("the table covers every branch", () => {
  const verdict = judge(
    cs('string Puzzle(int x) { if (x * 3 == 300003) return "rare"; return x < 0 ? "minus" : "plus"; }'),
  );
  expect(verdict).toMatchObject({ hasWon: false, confidence: null, rating: null, names: ["x", "RESULT"] });
  expect(resultsOf(verdict)).toEqual(new Set(['"rare"', '"minus"', '"plus"']));
  expect(verdict.testCases.length).toBeLessThanOrEqual(5);
});

test("a void program shows each distinct exception", () => {
  const verdict = judge(java("void Puzzle(String s, int d) { int n = s.charAt(2) / (d - 12345); }"));
  expect(verdict.names).toEqual(["s", "d"]);
  const failures = verdict.testCases.filter(({ status }) => status === "Failure").map(({ summary }) => summary);
  expect(failures.sort()).toEqual(["ArithmeticException", "NullPointerException", "StringIndexOutOfBoundsException"]);
});

test("an endless loop on one input does not hide a rare exception", () => {
  const body = "if (a[i] == a[i + 1] * 1234 + 7 && i > 3) throw new InvalidOperationException(); while (i == 77);";
  const summaries = judge(cs(`void Puzzle(int[] a, int i) { ${body} }`)).testCases.map(({ summary }) => summary);
  expect(summaries).toEqual(expect.arrayContaining(["InvalidOperationException", expect.stringContaining("bounds")]));
});

test("a program with no parameters gets one row, with its output and no test code", () => {
  expect(judge(cs('void Puzzle() { Console.WriteLine("hello"); }'))).toMatchObject({
    names: null,
    testCases: [{ status: "Success", values: null, summary: "", code: null, output: "hello\n" }],
  });
});

test("inputs that break its assumptions are left out", () => {
  expect(resultsOf(judge(cs("bool Puzzle(int x) { PexAssume.IsTrue(x > 999); return x > 999; }")))).toEqual(
    new Set(["true"]),
  );
});

test.each([
  [
    cs,
    "void Puzzle(ulong a, float[] b, string[][] c, char d, sbyte e, double[,] f) { if (b[0] != b[0] && a > long.MaxValue && f[0, 0] < 0) d++; }",
  ],
  [
    java,
    "int Puzzle(long a, double[] b, String[] c, Character d, byte e) { return b[0] != b[0] && a < -1L << 40 ? c[0].length() : e; }",
  ],
])("test code compiles", (program, members) => {
  const { testCases } = judge(program(members));
  const calls = testCases.map(({ code }) => `{ ${code} }`).join("\n");
  expect(testCases.length).toBeGreaterThan(3);
  expect(engine.check(program(`${members} static void Replay() { ${calls} }`))).toBeNull();
});
