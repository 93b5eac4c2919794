import { describe, expect, test } from "vitest";
import { cs, java, judge } from "./support.ts";

const firstRow = (player, secret) => judge(player, secret).testCases[0];

describe("finds by solving what no sampling would", () => {
  test("a linear equation in two ints", () => {
    const secret = cs(
      "bool Puzzle(int x, int y) { if (3 * x + 7 * y == 1000003 && x - y == 77771) return true; return false; }",
    );
    const { status, values } = firstRow(cs("bool Puzzle(int x, int y) { return false; }"), secret);
    const [x, y] = values.map(Number);
    expect([status, (3 * x + 7 * y) | 0, (x - y) | 0]).toEqual(["Failure", 1000003, 77771]);
  });

  test("a wrapped multiplication in the player's program", () => {
    const player = java("int Puzzle(int x) { if (x * 1103515245 == 12345) return 1; return 0; }");
    const { values } = firstRow(player, cs("int Puzzle(int x) { return 0; }"));
    expect(Math.imul(Number(values[0]), 1103515245)).toBe(12345);
  });

  test("a wrapped multiplication of longs", () => {
    const player = cs("bool Puzzle(ulong x) { return x * 6364136223846793005UL + 1 == 42; }");
    const { values } = firstRow(player, cs("bool Puzzle(ulong x) { return false; }"));
    expect(BigInt.asUintN(64, BigInt(values[0]) * 6364136223846793005n + 1n)).toBe(42n);
  });

  test.each([
    [
      "a loop",
      'if (s.Length != 9) return false; for (int i = 0; i < 9; i++) if (s[i] + 3 != "ode|ulqwk"[i]) return false; return true;',
    ],
    [
      "a builder",
      'var b = new StringBuilder(); foreach (char c in s) b.Append((char)(c + 3)); return b.ToString() == "ode|ulqwk";',
    ],
    ["a query", 'return new string(s.Select(c => (char)(c + 3)).ToArray()) == "ode|ulqwk";'],
  ])("a word hidden behind a character shift, in %s", (_, body) => {
    const secret = cs(`bool Puzzle(string s) { PexAssume.IsNotNull(s); ${body} }`);
    expect(firstRow(java("boolean Puzzle(String s) { return false; }"), secret).values).toEqual([
      '"labyrinth"',
      "true",
      "false",
    ]);
  });

  test("a checksum over an array", () => {
    const secret = cs(`bool Puzzle(int[] a) {
      PexAssume.IsTrue(a != null && a.Length >= 4);
      int sum = 7;
      foreach (int v in a) { PexAssume.IsTrue(v >= 0 & v < 256); sum = sum * 31 + v; }
      return sum == 12345678; }`);
    const { values } = firstRow(cs("bool Puzzle(int[] a) { return false; }"), secret);
    expect(values[0].match(/\d+/g).reduce((sum, v) => (Math.imul(sum, 31) + Number(v)) | 0, 7)).toBe(12345678);
  });

  test("a symbolic index", () => {
    const player = cs(`int Puzzle(int i, int x) {
      int[] keys = { 11, 2222, 333333, 4444, 55 };
      return keys[(i ^ 987654) % 5] * 3 == x - 5 && keys[(i ^ 987654) % 5] > 9999 ? 1 : 0; }`);
    const secret = cs("int Puzzle(int i, int x) { PexAssume.IsTrue(i >= 0); return 0; }");
    const [i, x] = firstRow(player, secret).values.map(Number);
    expect([(i ^ 987654) % 5, x]).toEqual([2, 1000004]);
  });

  test("a difference in results that no branch leads to", () => {
    const player = cs("int Puzzle(int x) { int d = x * 7 - 864197523; return x + (~(d | -d) >> 31); }");
    expect(firstRow(player, cs("int Puzzle(int x) { return x; }")).values).toEqual([
      "123456789",
      "123456789",
      "123456788",
    ]);
  });

  test("an assumption that random values never meet", () => {
    const secret = cs(
      "int Puzzle(int x, int y) { PexAssume.IsTrue(x * 5 + 3 == 61728398 & (y ^ x) == 99); return y; }",
    );
    const y = String(12345679 ^ 99);
    expect(firstRow(cs("int Puzzle(int x, int y) { return 0; }"), secret).values).toEqual(["12345679", y, y, "0"]);
  });

  test("a cell of a jagged array", () => {
    const player = cs("bool Puzzle(int[][] m) { return m?.Length > 2 && m[2]?.Length > 1 && m[2][1] * 3 == 370371; }");
    expect(firstRow(player, cs("bool Puzzle(int[][] m) { return false; }")).values[0]).toMatch(/, 123457\}\}$/);
  });

  test("strings whose lengths and contents depend on each other", () => {
    const player = cs(
      'bool Puzzle(string[] w) { return w?.Length == 2 && w[1] == "key" + w[0] && w[0]?.Length == 7; }',
    );
    expect(firstRow(player, cs("bool Puzzle(string[] w) { return false; }")).values[0]).toMatch(
      /^\{"(.{7})", "key\1"\}$/,
    );
  });

  test("a narrow window of doubles", () => {
    const player = cs("bool Puzzle(double x) { return x > 1234.5678 && x < 1234.5679; }");
    expect(Number(firstRow(player, cs("bool Puzzle(double x) { return false; }")).values[0])).toBeCloseTo(
      1234.56785,
      3,
    );
  });
});

describe("a win is proved", () => {
  test.each([
    [
      "by running every valid input",
      "int Puzzle(int n) { PexAssume.IsTrue(n >= 0 && n < 900); return (int)Math.Sqrt(n); }",
      "int Puzzle(int n) { int r = 0; while ((r + 1) * (r + 1) <= n) r++; return r; }",
    ],
    [
      "by running every valid array",
      "int Puzzle(bool[] a) { PexAssume.IsTrue(a != null && a.Length <= 10); return a.Count(b => b); }",
      "int Puzzle(bool[] a) { double n = 0; foreach (bool b in a) if (b) n += 0.5; return (int)(n * 2); }",
    ],
    [
      "by algebra",
      "int Puzzle(int x, int y) { return (x + y) * (x - y); }",
      "int Puzzle(int a, int b) { return a * a - b * b; }",
    ],
    [
      "by the SAT solver",
      "int Puzzle(int x, int y) { return x + y; }",
      "int Puzzle(int x, int y) { return (x ^ y) + ((x & y) << 1); }",
    ],
    [
      "over every pair of paths",
      "long Puzzle(long x, long y) { return x > y ? x : y; }",
      "long Puzzle(long x, long y) { return Math.Max(y, x); }",
    ],
    [
      "for arrays of any length",
      "int Puzzle(int[] a) { return a[0] + a[1]; }",
      "int Puzzle(int[] a) { return a[1] + a[0]; }",
    ],
  ])("%s", (_, secret, player) => {
    expect(judge(cs(player), cs(secret))).toMatchObject({ hasWon: true, confidence: "proved" });
  });
});

describe("a win is only tested", () => {
  test.each([
    [
      "when a loop is unbounded",
      "int Puzzle(int[] a) { PexAssume.IsNotNull(a); int s = 0; foreach (int v in a) s += v; return s; }",
    ],
    ["when values were concretised", "double Puzzle(int x) { return Math.Sin(x); }"],
    ["when inner arrays may be null", "int Puzzle(int[][] m) { return m[0][0]; }"],
    ["when the secret does not always finish", "int Puzzle(byte x) { while (x == 7); return x; }"],
    ["when chance plays a part", "bool Puzzle(bool b) { return new Random().Next(1) == 0 && b; }"],
  ])("%s", (_, members) => {
    expect(judge(cs(members), cs(members))).toMatchObject({ hasWon: true, confidence: "tested" });
  });

  test("when the difference lies past the longest input", () => {
    const player = cs("int Puzzle(int[] a) { return a.Length == 987654 ? 0 : a[0]; }");
    expect(judge(player, cs("int Puzzle(int[] a) { return a[0]; }"))).toMatchObject({ confidence: "tested" });
  });
});
