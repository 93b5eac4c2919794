import { expect, test } from "vitest";
import { compileCSharp } from "../../../src/engine/check/csharp/index.ts";
import { Machine } from "../../../src/engine/run/machine.ts";
import { Symbolic } from "../../../src/engine/run/values.ts";
import { Evaluator } from "../../../src/engine/solver/evaluate.ts";
import { Terms } from "../../../src/engine/solver/terms.ts";
import { parsers } from "../support.ts";

const budget = { steps: 1_000_000, bytes: 1_000_000, depth: 20_000 };

function load(members) {
  const text = `using System; using System.Linq; using System.Collections.Generic;\nclass P { static ${members} }`;
  const compiled = compileCSharp(parsers, text);
  expect(compiled.errors).toBeUndefined();
  const machine = new Machine(compiled.program);
  const entry = compiled.program.classes[0].methods.find(({ name }) => name === "Puzzle");
  return { machine, run: (operands = [], options = {}) => machine.run(entry, operands, { budget, ...options }) };
}

test.each([
  [
    "operands before a call keep their order",
    "int Puzzle() { int x = 1; return x + Bump(ref x) + x; } static int Bump(ref int x) => x += 10;",
    23,
  ],
  [
    "a compound assignment evaluates its target once",
    "int Puzzle() { int i = 0; var a = new int[2]; a[i++] += 5; return a[0] * 10 + i; }",
    51,
  ],
  [
    "finally runs on every way out",
    "string Puzzle() { var s = \"\"; for (int i = 0; i < 3; i++) { try { try { if (i == 0) continue; if (i == 1) throw new Exception(); break; } finally { s += i; } } catch { s += 'c'; } } return s; }",
    "01c2",
  ],
  ["a result is fixed before finally runs", "int Puzzle() { int x = 1; try { return x; } finally { x = 2; } }", 1],
  [
    "each round of a loop has its own captured variable",
    "int Puzzle() { var all = new List<Func<int>>(); for (int i = 0; i < 3; i++) { int own = i; all.Add(() => own * 10 + i); } return all.Sum(f => f()); }",
    39,
  ],
  [
    "an abandoned iterator runs its finally",
    "string Puzzle() { foreach (int n in All()) break; return log; } static string log = \"\"; static IEnumerable<int> All() { try { yield return 1; log += 'x'; } finally { log += 'f'; } }",
    "f",
  ],
  [
    "structs are copied, and changed in place",
    "int Puzzle() { var a = new S[1]; a[0].N = 1; S b = a[0]; b.N += 10; return a[0].N * 100 + b.N; } struct S { public int N; }",
    111,
  ],
  [
    "each use of a generic class has its own statics",
    "int Puzzle() { G<int>.N = 1; G<char>.N = 2; return G<int>.N; } class G<T> { public static int N; }",
    1,
  ],
  [
    "an untyped foreach boxes its items",
    "int Puzzle() { System.Collections.IEnumerable all = new[] { 4 }; foreach (object item in all) if (item is int n) return n; return 0; }",
    4,
  ],
  [
    "making an object initialises its base class",
    "int Puzzle() { new B(); return count; } static int count; class A { static A() { count++; } } class B : A { }",
    1,
  ],
  [
    "a generic method knows its type",
    "string Puzzle() => Show('a') + Show(97); static string Show<T>(T item) => item.ToString();",
    "a97",
  ],
  [
    "recursion does not use the host's stack",
    "int Puzzle() => Down(15000); static int Down(int n) => n == 0 ? 0 : 1 + Down(n - 1);",
    15000,
  ],
])("%s", (_, members, value) => {
  expect(load(members).run().ending).toEqual({ kind: "returned", value });
});

test.each([
  ["steps", "int Puzzle() { try { for (;;) { } } catch { return 1; } finally { for (;;) { } } }"],
  ["bytes", "int Puzzle() => new int[1 << 30].Length;"],
  ["depth", "int Puzzle() => Puzzle();"],
  ["depth", "int Puzzle() => new[] { 1 }.Sum(n => Puzzle());"],
])("a run ends when its %s run out", (resource, members) => {
  expect(load(members).run().ending).toEqual({ kind: "exhausted", resource });
});

test("statics are fresh in each run, and the same run costs the same", () => {
  const { run } = load("int Puzzle() => ++count; static int count = 5;");
  const first = run();
  expect(first.ending.value).toBe(6);
  expect(run()).toEqual(first);
});

test("an exception carries the lines of the calls that led to it", () => {
  const { ending } = load("int Puzzle() {\n return Inner(0); }\n static int Inner(int n) {\n return 1 / n; }").run();
  expect(ending.exception.type.definition.name).toBe("DivideByZeroException");
  expect(ending.stack).toEqual([
    { method: "P.Inner", line: 5 },
    { method: "P.Puzzle", line: 3 },
  ]);
});

test("a symbolic run's path and result hold for every input that goes the same way", () => {
  const { run } = load(
    "int Puzzle(int x) { var table = new[] { 5, 7, 9, 11 }; table[x & 1] += x; return x > 1 ? table[x] : -x; }",
  );
  const terms = new Terms();
  const x = terms.variable("x", 32);
  const { path, ending } = run([new Symbolic(2, x)], { symbolic: { terms, maxDecisions: 100, maxTerms: 1000 } });
  const followers = [-1, 0, 1, 2, 3, 4].filter((input) => {
    const model = new Evaluator(new Map([[x, BigInt.asUintN(32, BigInt(input))]]));
    if (!model.allHold(path.map(({ condition }) => condition))) return false;
    expect(Number(model.value(ending.value.term))).toBe(run([input]).ending.value);
    return true;
  });
  expect(followers).toEqual([2, 3]);
});

test("a symbolic run past its limits finishes, and says that its path is incomplete", () => {
  const { run } = load("int Puzzle(int x) { int n = 0; while (n < x) n++; return n; }");
  const terms = new Terms();
  const outcome = run([new Symbolic(50, terms.variable("x", 32))], {
    symbolic: { terms, maxDecisions: 10, maxTerms: 1000 },
  });
  expect(outcome).toMatchObject({ isPathComplete: false, ending: { value: 50 } });
  expect(outcome.path).toHaveLength(10);
});
