import { expect, test } from "vitest";
import { cs } from "../explore/support.ts";
import { expectSameBehaviour, refusalOf, translated } from "./support.ts";

const SMALL = "PexAssume.IsTrue(x >= -9 && x <= 9);";
const SHORT = "PexAssume.IsTrue(s == null || s.Length < 4);";
const FEW = "PexAssume.IsTrue(a == null || a.Length < 4);";

test.each([
  ["the lowest int divided by -1", "int Puzzle(int x, int y) { return x / y + x % y; }"],
  ["checked arithmetic", "int Puzzle(int x) { return checked(x + 5) + Math.Abs(x); }"],
  [
    "rounding and casts",
    `int Puzzle(int x) { ${SMALL} return (int)Math.Round(x / 2.0) + (int)Math.Round(x / 2.0, MidpointRounding.AwayFromZero) + (int)(x * 1e12); }`,
  ],
  [
    "text of null, booleans and doubles",
    `string Puzzle(int x) { ${SMALL} string s = x > 0 ? null : "a"; return $"{s}{x > 2} {x / 3.0}" + 'c' + 1e20 * x; }`,
  ],
  ["string equality", `bool Puzzle(string s) { ${SHORT} return s == "ab" || s != s + ""; }`],
  [
    "splitting and trimming",
    `string[] Puzzle(string s) { ${SHORT} return (s + " a").Trim().Split(new[] { ' ' }, StringSplitOptions.RemoveEmptyEntries); }`,
  ],
  [
    "builders",
    `string Puzzle(string s) { ${SHORT} var text = new StringBuilder(s); text[0] = 'x'; foreach (char c in s) text.Append(c).Append(true); return text.ToString(); }`,
  ],
  [
    "ref and out",
    `int Puzzle(int x) { ${SMALL} int y = 1; Swap(ref x, ref y); return int.TryParse("" + y, out int z) ? x + 2 * z : 0; } static void Swap(ref int a, ref int b) { int t = a; a = b; b = t; }`,
  ],
  [
    "a lambda that changes a variable",
    `int Puzzle(int x) { ${SMALL} int n = 0; Action<int> add = k => n += k; add(x); add(2); return n; }`,
  ],
  [
    "boxed numbers under ==",
    `bool Puzzle(int x) { ${SMALL} var list = new List<int> { x * 1000, 1000 }; return list[0] == list[1]; }`,
  ],
  [
    "dictionaries",
    `int Puzzle(int x) { ${SMALL} var counts = new Dictionary<int, int>(); counts[1] = 5; counts[x]++; int sum = 0; foreach (var pair in counts) sum += pair.Key * pair.Value; return sum; }`,
  ],
  [
    "LINQ",
    `int[] Puzzle(int[] a) { ${FEW} return a.Where(v => v > 0).Select((v, i) => v % 5 + i).Distinct().OrderByDescending(v => v).Concat(new[] { a.Sum() }).ToArray(); }`,
  ],
  [
    "query syntax over a string",
    `int Puzzle(string s) { ${SHORT} return (from c in s where c > 'a' select c - 'a').Count(); }`,
  ],
  [
    "rectangular arrays",
    `int Puzzle(int x) { ${SMALL} var grid = new int[,] { { 1, 2 }, { 3, 4 } }; var other = new int[2, 3]; other[1, 2] = x; return grid[1, x] + other[1, 2]; }`,
  ],
  [
    "properties and inheritance",
    `int Puzzle(int x) { ${SMALL} Shape shape = new Square { Side = x }; shape.Side += 2; return shape.Area(); } class Shape { public int Side { get; set; } public virtual int Area() => 0; } class Square : Shape { public override int Area() => Side * Side + base.Area(); }`,
  ],
  [
    "enums and switch",
    `string Puzzle(int x) { ${SMALL} var turn = (Turn)(x & 1); switch (turn) { case Turn.Left: return "" + turn; default: return "" + (int)turn; } } enum Turn { Left, Right }`,
  ],
  [
    "a switch on a null string",
    `int Puzzle(string s) { ${SHORT} switch (s) { case "": return 1; default: return 2; } }`,
  ],
  ["an empty nullable", `int Puzzle(int x) { ${SMALL} int? n = null; if (x > 0) n = x; return (int)n; }`],
  ["null coalescing", `string Puzzle(string s) { ${SHORT} return s ?? "none"; }`],
  [
    "exceptions",
    `int Puzzle(int x) { ${SMALL} try { if (x > 3) throw new ArgumentException("big"); return 6 / x; } catch (DivideByZeroException) { return -1; } }`,
  ],
])("keeps the behaviour of %s", (_, members) => expectSameBehaviour(cs(members)));

test("reads as the program was written", () => {
  expect(
    translated(cs("bool Puzzle(int[] a) { foreach (var v in a) if (v % 2 == 1) return false; return a.Length > 0; }"))
      .text,
  ).toBe(`public class Program {
    public static boolean Puzzle(int[] a) {
        for (int v : a) {
            if (v % 2 == 1) {
                return false;
            }
        }
        return a.length > 0;
    }
}
`);
});

test.each([
  ["the unsigned type uint", "uint Puzzle(uint x) { return x; }"],
  ["a struct", "int Puzzle(int x) { return x; } struct Point { }"],
  ["`goto`", "int Puzzle(int x) { goto end; end: return x; }"],
  ["an iterator", "int Puzzle(int x) { return x; } static IEnumerable<int> All() { yield return 1; }"],
  ["ordering strings by culture", "string Puzzle(string[] a) { return a.Max(); }"],
])("refuses %s by name", (what, members) => {
  expect(refusalOf(cs(members)).errorText).toContain(what);
});
