import { expect, test } from "vitest";
import { cs, judge } from "./support.ts";

test.each([
  ["a narrow window of quotients", "int x", "x / 3.0 > 1000000.5 && x / 3.0 < 1000000.9", "3000002"],
  ["a power", "int x", "x > 0 && Math.Pow(x, 2) == 1522756", "1234"],
  ["a root of a polynomial", "double x", "x > 0 && x * x * x + x == 1890.0 * 1890 * 1890 + 1890", "1890"],
  ["an element of an array", "long[] a", "a != null && a.Length == 1 && Math.Sqrt(a[0]) == 77777", "{6049261729}"],
])("floating-point arithmetic does not hide %s, in either program", (_, parameter, condition, value) => {
  const [hiding, plain] = [condition, "false"].map((result) => cs(`bool Puzzle(${parameter}) => ${result};`));
  for (const verdict of [judge(plain, hiding), judge(hiding, plain)]) {
    expect(verdict.testCases[0].status).toBe("Failure");
    expect(verdict.testCases[0].values[0].replace(/L|\.0$/g, "")).toBe(value);
  }
});
