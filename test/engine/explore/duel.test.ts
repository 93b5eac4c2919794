import { describe, expect, test } from "vitest";
import { createEngine } from "../../../src/engine/index.ts";
import { wasm } from "../support.ts";
import { cs, engine, java, judge } from "./support.ts";

const IDENTITY = cs("int Puzzle(int x) { return x; }");
const inputsOf = (verdict) => verdict.testCases.map(({ values }) => values.slice(0, -2).join(" "));
const firstRow = (player, secret) => judge(player, secret).testCases[0];

describe("the entry", () => {
  test.each([
    ["int Solve(int x) { return x; }", /needs a static method named Puzzle/],
    ["int F() { return 0; } public int Puzzle(int x) { return x; }", /must be static/],
    ["int Puzzle(int x) { return x; } public static int Puzzle(long x) { return 0; }", /more than one/],
    ["int Puzzle(ref int x) { return x; }", /'x' of Puzzle must not be 'ref'/],
    ["int Puzzle(List<int> x) { return 0; }", /'x' has type List<int>/],
    ["int Puzzle<T>(int x) { return x; }", /generic/],
  ])("%s is a bad puzzle", (members, description) => {
    expect(judge(cs(members))).toEqual({ kind: "BadPuzzle", description: expect.stringMatching(description) });
    expect(engine.check(cs(members)).kind).toBe("BadPuzzle");
  });

  test("may be in a class of any name, with parameters of any name", () => {
    const player = { language: "CSharp", text: "namespace N { class Mine { static int Puzzle(int n) => n; } }" };
    expect(judge(player, IDENTITY)).toMatchObject({ hasWon: true, names: ["n", "EXPECTED RESULT", "YOUR RESULT"] });
  });

  test("Java's Boolean and String match bool and string", () => {
    const secret = cs("bool Puzzle(bool b, string s) { return b && s == null; }");
    expect(judge(java("Boolean Puzzle(Boolean b, String s) { return b && s == null; }"), secret).hasWon).toBe(true);
  });

  test("a signature that differs is explained in the player's language", () => {
    const secret = cs("bool Puzzle(string hidden, int[] a) { return true; }");
    expect(judge(java("int Puzzle(char s, int[] a) { return 0; }"), secret).errors).toEqual([
      "Parameter 's' must have type String, but has type char.",
      "Puzzle must return boolean, but returns int.",
    ]);
    expect(judge(cs("bool Puzzle() { return true; }"), secret)).toEqual({
      kind: "BadCodingDuel",
      errors: ["Puzzle must take 2 parameters (string, int[]), but takes 0."],
    });
  });
});

describe("assumptions", () => {
  test("the secret's decide which inputs count", () => {
    const secret = cs("int Puzzle(int x) { PexAssume.IsTrue(x >= 0); return Math.Abs(x); }");
    expect(judge(IDENTITY, secret)).toMatchObject({ hasWon: true, confidence: "proved" });
  });

  test("the player's are no way out", () => {
    const player = cs("int Puzzle(int x) { PexAssume.IsTrue(x != 5); return x; }");
    expect(firstRow(player, IDENTITY)).toMatchObject({ status: "Failure", values: ["5", "5", "assumption failed"] });
  });

  test("a secret with no valid input is never won", () => {
    const secret = cs("int Puzzle(int x) { PexAssume.IsTrue(x * 2 == 1); return x; }");
    expect(judge(secret, secret).kind).toBe("BadPuzzle");
  });
});

describe("each run", () => {
  test("gets its own copy of the arguments", () => {
    const secret = cs("int Puzzle(int[][] m) { int first = m[0][0]; m[0][0]++; return first; }");
    expect(judge(cs("int Puzzle(int[][] m) { return m[0][0]--; }"), secret).hasWon).toBe(true);
  });

  test("gets fresh statics", () => {
    const counting = cs("int Puzzle(int x) { return x + calls++; } static int calls;");
    expect([judge(counting, IDENTITY).hasWon, judge(IDENTITY, counting).hasWon]).toEqual([true, true]);
  });
});

describe("results", () => {
  test.each([
    ["int[] Puzzle() { return null; }", "int[] Puzzle() { return new int[0]; }", false],
    ["double Puzzle() { return 0.3; }", "double Puzzle() { return 0.1 + 0.2; }", true],
    ["double Puzzle() { return 1; }", "double Puzzle() { return 1.000001; }", false],
    ["double Puzzle() { return double.NaN; }", "double Puzzle() { return Math.Sqrt(-1); }", true],
    ["double Puzzle() { return double.MaxValue; }", "double Puzzle() { return double.PositiveInfinity; }", false],
    ["decimal Puzzle() { return 1.50m; }", "decimal Puzzle() { return 1.5m; }", true],
    [
      "List<int> Puzzle(int x) { return new List<int> { x }; }",
      "IEnumerable<int> Puzzle(int x) { yield return x; }",
      true,
    ],
    ["(int, int) Puzzle(int x) { return (x, 1); }", "(int, int) Puzzle(int x) { return (1, x); }", false],
    ["void Puzzle(int[] a) { PexAssume.IsNotNull(a); Array.Reverse(a); }", "void Puzzle(int[] a) { }", false],
  ])("%s against %s: %s", (secret, player, hasWon) => {
    expect(judge(cs(player), cs(secret)).hasWon).toBe(hasWon);
  });

  test.each(["sbyte", "byte", "short", "ushort", "int", "uint", "long", "ulong", "char", "float", "double"])(
    "the greatest %s is tried",
    (type) => {
      const player = cs(`bool Puzzle(${type}[] a) { return a != null && a.Length == 1 && a[0] == ${type}.MaxValue; }`);
      expect(firstRow(player, cs(`bool Puzzle(${type}[] a) { return false; }`)).status).toBe("Failure");
    },
  );

  test.each([
    ["string[]", "a?.Length > 0 && a[0] == null", "{null}"],
    ["int[][]", "a == null", "null"],
    ["int[,]", "a != null && a.GetLength(0) == 2 && a.GetLength(1) == 1", "{{0}, {0}}"],
    ["string", 'a == "a\\0\\"\\u00e9"', '"a\\0\\"\\u00e9"'],
    ["char", "a == '\\''", "'\\''"],
  ])("a %s for which %s is found and shown as %s", (type, condition, shown) => {
    const player = cs(`bool Puzzle(${type} a) { return ${condition}; }`);
    expect(firstRow(player, cs(`bool Puzzle(${type} a) { return false; }`)).values[0]).toBe(shown);
  });
});

test("a mismatch that depends on chance is inconclusive, and no win", () => {
  const verdict = judge(cs("int Puzzle(int x) { return new Random().Next(); }"), IDENTITY);
  expect(verdict.hasWon).toBe(false);
  expect(verdict.testCases[0]).toMatchObject({ status: "Inconclusive", message: expect.stringContaining("chance") });
});

test("a brief search refutes a plainly wrong program, and nothing else", () => {
  const secret = cs("int Puzzle(int x) { PexAssume.IsTrue(x > 5000 & x < 6000); return x; }");
  const players = [
    "int Puzzle(int x) { return 5001; }",
    "int Puzzle(int x) { return Math.Abs(x); }",
    "int Puzzle() { return 0; }",
    "int",
  ];
  expect(players.map((members) => engine.losesAtOnce(cs(members), secret))).toEqual([true, false, false, false]);
});

test("each language keeps its own meaning for chars outside ASCII", () => {
  const secret = cs("string Puzzle(string s) { PexAssume.IsNotNull(s); return s.ToUpper(); }");
  expect(firstRow(java("String Puzzle(String s) { return s.toUpperCase(); }"), secret).status).toBe("Failure");
});

describe("throwing", () => {
  const DIVISION = cs("int Puzzle(int[] a, int d) { PexAssume.IsTrue(d >= 0); return a[1] / d; }");

  test("Java's exceptions match .NET's", () => {
    expect(judge(java("int Puzzle(int[] a, int d) { return a[1] / d; }"), DIVISION).hasWon).toBe(true);
  });

  test("not throwing is a mismatch, and so is another kind", () => {
    const quiet = cs("int Puzzle(int[] a, int d) { return a[1] / Math.Max(d, 1); }");
    expect(firstRow(quiet, DIVISION).values).toEqual(["{0, 0}", "0", "DivideByZeroException", "0"]);
    const other = cs("int Puzzle(int[] a, int d) { if (a == null) throw new ArgumentException(); return a[1] / d; }");
    expect(firstRow(other, DIVISION).values).toEqual(["null", "0", "NullReferenceException", "ArgumentException"]);
  });

  test("the row has the player's exception, stack, output and test code", () => {
    const player = cs(
      'int Puzzle(int x) {\nConsole.Write(x);\nreturn F(x); }\nstatic int F(int x) {\nthrow new Exception("no"); }',
    );
    expect(firstRow(player, IDENTITY)).toEqual({
      status: "Failure",
      values: ["0", "0", "Exception"],
      summary: "Mismatch",
      message: "Your puzzle method threw Exception, but it should have returned 0.",
      anyExceptionOrPathBoundsExceeded: true,
      code: "int x = 0;\nint result = Program.Puzzle(x);",
      exception: "System.Exception: no",
      stackTrace: "at Program.F: line 5\nat Program.Puzzle: line 3",
      output: "0",
    });
  });
});

describe("the table", () => {
  test("begins with the smallest failure", () => {
    const secret = cs("int Puzzle(int[] a) { PexAssume.IsNotNull(a); return a.Length; }");
    const player = cs("int Puzzle(int[] a) { return a.Count(v => v < 40); }");
    expect(firstRow(player, secret).values).toEqual(["{40}", "1", "0"]);
  });

  test.each([
    ["int x", "if (x == 50 | x == 71 | x == -9999);", ["50", "71", "-9999"]],
    ["int x", "if (x == 10 || x == 20 || x == 30) {}", ["10", "20", "30"]],
    [
      "int x, int y",
      "if (x == 5 & y == 1 | x == 3 && y == 8); if (x == 70 && y == 9 || x == 80 && y == 2);",
      ["3 8", "70 9", "80 2"],
    ],
    ["int[] a", "if (a.Length == 3 && (a[0] == 13 & a[1] == -5 && a[2] == 7));", ["{13, -5, 7}"]],
    ["string s", 'if (s == "one" | s == "two" | s == "a longer one");', ['"one"', '"two"', '"a longer one"']],
  ])("shows the inputs of %s hinted by %s", (parameters, hints, inputs) => {
    const secret = cs(`int Puzzle(${parameters}) { ${hints} return 1; }`);
    for (const body of ["return 0;", "return 1;", "for (;;);"]) {
      expect(inputsOf(judge(cs(`int Puzzle(${parameters}) { ${body} }`), secret))).toEqual(
        expect.arrayContaining(inputs),
      );
    }
  });

  test("is short, has no row twice, and shows varied results", () => {
    const verdict = judge(IDENTITY, cs("int Puzzle(int x) { return 3 * x + 1; }"));
    expect(new Set(inputsOf(verdict)).size).toBe(verdict.testCases.length);
    expect(verdict.testCases.length).toBeGreaterThanOrEqual(7);
    expect(verdict.testCases.length).toBeLessThanOrEqual(10);
  });

  test.each([
    ["large", "long n", "n > 1000000000000 & n < 2000000000000"],
    ["rare", "int a, int b, int c", "a > 0 & b > a & c > b & c < 1000 & a * a + b * b == c * c"],
  ])("has several rows when valid inputs are %s", (_, parameters, assumption) => {
    const secret = cs(`int Puzzle(${parameters}) { PexAssume.IsTrue(${assumption}); return 1; }`);
    expect(judge(cs(`int Puzzle(${parameters}) { return 0; }`), secret).testCases.length).toBeGreaterThanOrEqual(7);
  });

  test("fills in as the search goes", () => {
    const progress = [...engine.explore(IDENTITY, IDENTITY)];
    expect(progress.slice(0, 3).map(({ kind }) => kind)).toEqual(["Compiling", "AnalyzingDependencies", "TestCases"]);
    expect(progress.at(-1)).toMatchObject({ hasWon: false, testCases: judge(IDENTITY, IDENTITY).testCases });
  });

  test("is the same cold, cached, and interleaved with other duels", async () => {
    const secret = cs("int Puzzle(string s) { PexAssume.IsNotNull(s); return s.Split(' ').Length; }");
    const player = cs("int Puzzle(string s) { return s.Split(' ', (char)(s.Length * 1000 + 77)).Length; }");
    const cold = judge(player, secret, await createEngine(wasm));
    judge(secret, secret);
    const exploration = engine.explore(player, secret);
    let step = exploration.next();
    for (; !step.done; step = exploration.next()) judge(cs("int Puzzle(string s) { return 1; }"), secret);
    expect(step.value).toEqual(cold);
  });
});

describe("budgets", () => {
  test("//timeout gives a secret more steps, up to a cap", () => {
    const player = cs("bool Puzzle() { return true; }");
    const secret = (count, comment) =>
      cs(`bool Puzzle() { for (int i = 0; i < ${count}; i++); return true; } ${comment}\n`);
    expect(judge(player, secret(700_000, "")).kind).toBe("BadPuzzle");
    expect(judge(player, secret(700_000, "//timeout=80")).hasWon).toBe(true);
    expect(judge(player, secret(7_000_000, "//timeout=99999999")).kind).toBe("BadPuzzle");
  });

  test("a program far slower than the secret can still win", () => {
    const secret = cs("long Puzzle(int n) { PexAssume.IsTrue(n == 1500000); return (long)n * (n - 1) / 2; }");
    const player = cs("long Puzzle(int n) { long sum = 0; for (int i = 0; i < n; i++) sum += i; return sum; }");
    expect(judge(player, secret).hasWon).toBe(true);
  });

  test("a program cannot escape testing by being slow", () => {
    const player = cs("int Puzzle(int x) { for (int i = 0; i < 1000000; i++); return x; }");
    expect(judge(player, IDENTITY)).toMatchObject({ hasWon: false });
  });
});

test.each([
  [
    "throws",
    'int Puzzle(int hidden) { Console.Write("hidden"); throw new Hidden(); } class Hidden : Exception { public Hidden() : base("hidden") {} }',
  ],
  ["does not compile", "int Puzzle(int x) { return hidden; }"],
  ["has a bad parameter", "int Puzzle(Hidden hidden) { return 0; } public class Hidden {}"],
  ["has another signature", "List<Hidden> Puzzle(long hidden) { return null; } public class Hidden {}"],
  ["reaches outside", 'int Puzzle(int x) { return System.IO.File.ReadAllText("hidden").Length; }'],
])("nothing of a secret that %s reaches the player", (_, members) => {
  const everything = [...engine.explore(IDENTITY, cs(members)), judge(IDENTITY, cs(members))];
  expect(JSON.stringify(everything)).not.toMatch(/hidden|line \d|File|InternalError/i);
});
