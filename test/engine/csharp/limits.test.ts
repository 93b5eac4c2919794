import { expect, test } from "vitest";
import { tokensOf } from "../../../src/engine/syntax/csharp/tokens.ts";
import { compile, programOf, run } from "./support.ts";

const numbered = (count: number, write: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => write(i)).join("");
const OVERLOADS = ["int", "long", "string"].map((type) => `static int F(Func<${type}, int> f) => 1;`).join("");

test.each([
  ["deep parentheses", `return ${"(".repeat(5000)}1${")".repeat(5000)};`],
  ["deep blocks", `${"{".repeat(300)}${"}".repeat(300)}`],
  ["a long ambiguous sum", `return ${"(a)+".repeat(4000)}1;`],
  ["a long sum in a hole", `return $"{${"(a)+".repeat(4000)}1}";`],
  ["a long sum broken up by alignments", `return ${`${"(a)+".repeat(100)}$"{a,1}"+`.repeat(60)}1;`],
  ["holes within holes", `return ${'$"{'.repeat(3000)}1${',1}"'.repeat(3000)};`],
  ["chains within chains", `int a = 0; ${`${"if (a > 0) a++; else ".repeat(300)}{`.repeat(3)}}}}`],
  ["a long query", `return from a in "a" ${"where true ".repeat(100)} select a;`],
  ["lambdas within overloads", `return ${"F(x => ".repeat(25)}1${")".repeat(25)};`, OVERLOADS],
  ["a type that doubles", `var t0 = 1; ${numbered(60, (i) => `var t${i + 1} = (t${i}, t${i});`)}`],
])("%s is too complex, and the next program compiles", (_, statements, members) => {
  expect(run(programOf(statements, members))).toMatch(/^QUARRY_TOO_COMPLEX/);
  expect(run(programOf("return 1;"))).toBe("1");
});

test("code cannot hide from the limits between unclosed quotes", () => {
  expect(run(programOf(`return "\n" + ${"(a)+".repeat(4000)} "\n";`))).toMatch(/^(CS1010|QUARRY_TOO_COMPLEX)/);
  expect(run(programOf("return 1;"))).toBe("1");
});

const LONG_SUM = `${"(a)+".repeat(4000)}1`;

test.each([
  ["a format", `return $"{a ? 1 : ${LONG_SUM}}";`],
  ["an escaped brace", `return $"\\{${LONG_SUM}}";`],
  ["doubled braces", `return $$"{{${LONG_SUM}}}";`],
  ["a comment", `return $$"{ /* " + ${LONG_SUM} */ }";`],
])("code cannot hide from the limits in %s of an interpolated string", (_, statements) => {
  expect(run(programOf(statements))).toMatch(/^CS\d+/);
  expect(run(programOf("return 1;"))).toBe("1");
});

test.each([
  ["a text of many holes", `int a = 1; return $"${"{a,1}".repeat(700)}".Length;`, "700"],
  ["lambdas within Sum's overloads", `int[] v = { 1 }; return ${"v.Sum(x => ".repeat(30)}1${")".repeat(30)};`, "1"],
  [
    "a table of 200 cases",
    `int a = 199; ${numbered(200, (i) => `if (a == ${i}) return ${i}; else `)} return 0;`,
    "199",
  ],
  [
    "a chain of 2,000 cases",
    `int a = 700, r; ${numbered(2000, (i) => `if (a <= ${i}) r = ${i}; else `)} r = -1; return r;`,
    "700",
  ],
  ["a long array", `return new[] { ${"1, ".repeat(2000)} }.Length;`, "2000"],
])("%s compiles", (_, statements, result) => expect(run(programOf(statements))).toBe(result));

test("a program with any one token dropped or doubled compiles or is refused with a reason", () => {
  const text = `using System; using System.Linq; record R(int X); enum E { A }
    class P<T> where T : class { int this[int i] { get => i; } static int F(params int[] a) {
      var (x, y) = (a[^1], $"{a?.Length,2:x}"); foreach (var q in from i in a let j = i * 2 select j) x += q;
      try { return new R(x) switch { R(> 0) r when y is not null => (int)E.A, _ => a.Sum(i => i) }; } finally { } } }`;
  expect(compile(text).kind).toBe("Compiled");
  for (const { text: token, start, end } of tokensOf(text)) {
    for (const replacement of ["", `${token} ${token}`]) {
      const compilation = compile(text.slice(0, start) + replacement + text.slice(end));
      if (compilation.kind === "CompilationError") expect(compilation.errors[0].errorText).not.toContain("undefined");
    }
  }
});
