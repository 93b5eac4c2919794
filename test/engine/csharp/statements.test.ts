import { describe, expect, test } from "vitest";
import { outcomes, run } from "./support.ts";

describe("statements", () =>
  outcomes([
    [
      "int s = 0; for (int i = 0, j = 9; i < j; i++, j--) { if (i == 1) continue; s += j; } do s++; while (s < 0); return s;",
      "28",
    ],
    ["int i = 0; again: i++; if (i < 3) goto again; for (;;) while (true) goto done; done: return i;", "3"],
    [
      'var s = ""; switch (2) { case 1: s += "a"; break; case 2: case 3: s += "b"; goto case 1; default: return 0; } return s;',
      "ba",
    ],
    ['switch ("x") { case null: return 0; case "y": goto default; case "x": goto case "y"; default: return 2; }', "2"],
    [
      "object o = 4; switch (o) { case int n when n > 5: return 1; case int n: return n; case string: return 3; default: return 0; }",
      "4",
    ],
    ["int x = 3; switch (x) { case > 5: int y = 1; return y; case 1 | 2: y = 2; return y; } return 0;", "2"],
    [
      'var s = 0L; foreach (long x in new ArrayList { 1L }) s += x; foreach (int c in "a") s += c; foreach (decimal d in new[] { 1 }) s += (int)d; foreach (var x in new int[,] { { 1 }, { 2 } }) s += x; return s;',
      "102",
    ],
    [
      'var s = ""; try { try { throw new ArgumentException("m"); } catch (Exception) when (s != "") { } finally { s += "f"; } } catch (ArgumentException e) { s += e.Message; } return s;',
      "fm",
    ],
    ["try { int z = 0; return 1 / z; } catch { throw; }", "throws DivideByZeroException"],
    [
      'using (new R("a")) using (R b = new R("b"), c = null) { using var d = new R("d"); log += "-"; } return log;',
      "-dba",
      "static string log; class R : IDisposable { string n; public R(string n) { this.n = n; } void IDisposable.Dispose() => log += n; }",
    ],
    ["var gate = new object(); lock (gate) return 1;", "1"],
    ["return Take().Take(3);", "0,1,2", "static IEnumerable<int> Take() { for (int i = 0; ; i++) yield return i; }"],
    [
      "var e = Items(); var s = 0; while (e.MoveNext()) s += e.Current; return s;",
      "1",
      "static IEnumerator<int> Items() { yield return 1; yield break; }",
    ],
    ["{ int x = 1; } { int x = 2; return x; }", "2"],
  ]));

describe("calls", () =>
  outcomes([
    [
      "int a = 1, b = 2; Swap(ref a, ref b); return a * 10 + b;",
      "21",
      "static void Swap<T>(ref T x, ref T y) { var t = x; x = y; y = t; }",
    ],
    [
      'return int.TryParse("12", out var n) && int.TryParse("1", out int m) && !int.TryParse("x", out _) ? n + m : 0;',
      "13",
    ],
    ["return F() + F(1) + F(1, 2) + F(new[] { 5 });", "9", "static int F(params int[] a) => a.Sum();"],
    [
      "int i = 0; return F(b: i++, a: i++) + F(5) + F(1, c: null);",
      "10x52x12",
      'static string F(int a, int b = 2, string c = "x") => "" + a + b + c;',
    ],
    ["return F(2 + 3);", "5", "static int F(in int a) => a;"],
    [
      "return F(1) + F(1L) + F(1f) + F('a') + F((byte)1) + F(\"\") + F(null) + F(1m);",
      "ildiisso",
      'static string F(int a) => "i"; static string F(long a) => "l"; static string F(double a) => "d"; static string F(string a) => "s"; static string F(object a) => "o";',
    ],
    [
      "return F(1) + F(1L) + F(new[] { 1 }) + F(1, 2);",
      "ipAp",
      'static string F(int a) => "i"; static string F<T>(T a) => "T"; static string F<T>(T[] a) => "A"; static string F(params long[] a) => "p";',
    ],
    ["return Pick(1, 2.5) + Pick<long>(1, 2);", "2", "static T Pick<T>(T a, T b) => a;"],
    [
      'return Max("a", "b") + Max(1, 2);',
      "b2",
      "static T Max<T>(T a, T b) where T : IComparable<T> => a.CompareTo(b) > 0 ? a : b;",
    ],
    [
      'return 3.Twice().Twice() + "ab".Items().Count;',
      "14",
      "static int Twice(this int x) => x * 2; static List<T> Items<T>(this IEnumerable<T> e) => new List<T>(e);",
    ],
    [
      "int n = 0; void Bump(int by = 2) => n += by; Bump(); Bump(by: 1); return n + Fact(4); static int Fact(int k) => k < 2 ? 1 : k * Fact(k - 1);",
      "27",
    ],
    [
      "T Same<T>(T x) => x; IEnumerable<int> Two() { yield return Same(2); } void Set(out int x) { x = 1; } Set(out var y); return Two().First() + y;",
      "3",
    ],
  ]));

describe("lambdas and delegates", () =>
  outcomes([
    [
      "var fs = new List<Func<int>>(); for (int i = 0; i < 2; i++) fs.Add(() => i); foreach (var j in new[] { 5, 6 }) fs.Add(() => j); return fs.Select(f => f());",
      "2,2,5,6",
    ],
    ["Func<int, Func<int, int>> add = a => b => a + b; return add(1)(2) + add.Invoke(3).Invoke(4);", "10"],
    ["Func<int, int> f = null; f = n => n < 2 ? n : f(n - 1) + f(n - 2); return f(10);", "55"],
    [
      "var square = (int x) => x * x; var nothing = () => { }; nothing(); Func<int, int, int> one = (_, _) => 1; return square(3) + one(1, 2);",
      "10",
    ],
    [
      "Op a = delegate (int x) { return x + 1; }, b = delegate { return 5; }, c = new Op(Math.Abs); return a(1) + b(1) + c(-1);",
      "8",
      "delegate int Op(int x);",
    ],
    ['var s = ""; Action a = () => s += "a", b = () => s += "b"; a += b; a += b; a -= b; a(); return s;', "ab"],
    [
      'return "1 22".Split(\' \').Select(int.Parse).Sum() + "a1".Count(char.IsDigit) + new[] { -1 }.Select(Math.Abs).Max();',
      "25",
    ],
    ["var l = new List<int>(); Action<int> add = l.Add; var first = l; l = null; add(1); return first;", "1"],
    [
      "var a = new[] { 3, 1 }; Array.Sort(a, (x, y) => x.CompareTo(y)); return a.Sum(x => x * 0.5) + a.Sum(x => x) + a.Max(x => (long)x) + a.Aggregate(0L, (s, x) => s + x);",
      "13",
    ],
    ["int x = 1; return new[] { 2 }.Select(x => x * 2).First() + x;", "5"],
    ["return new[] { 1, 2 }.Select(x => { if (x > 1) return 0.5; return x; });", "1,0.5"],
    [
      "var b = new B(); int n = 0; b.Fire(); b.Rang += k => n += k; b.Fire(); return n;",
      "2",
      "class B { public event Action<int> Rang; public void Fire() => Rang?.Invoke(2); }",
    ],
  ]));

describe("variables that expressions declare", () =>
  outcomes([
    [
      "var l = new List<Func<int>>(); var q = new Queue<int>([1, 2]); while (q.TryDequeue(out var x)) l.Add(() => x); return l.Select(f => f());",
      "1,2",
    ],
    [
      "var l = new List<Func<int>>(); foreach (var (a, b) in new[] { (1, 2), (3, 4) }) l.Add(() => a); return l.Select(f => f());",
      "1,3",
    ],
    ['int a, b; var t = (a, b) = (1, 2); return t + "" + b;', "(1, 2)2"],
    ["bool b = true; switch (b) { case true: return 1; case false: return 0; }", "1"],
    ["switch (1, 2) { case (0, _): return 0; case (_, var y): return y; }", "2"],
  ]));

describe("queries", () =>
  outcomes([
    ["return from x in new[] { 3, 1, 2 } where x > 1 orderby x descending select x * 2;", "6,4"],
    [
      'return from a in new[] { 1, 2 } from b in "xy" let c = a * 2 where c > 2 orderby b descending, a select $"{a}{b}{c}";',
      "2y4,2x4",
    ],
    ["return from x in new[] { 1, 2, 3 } group x * 10 by x % 2 into g orderby g.Key select g.Sum();", "20,40"],
    [
      "int[] l = { 1, 2 }, r = { 2, 2 }; return (from a in l join b in r on a equals b select a + b).Concat(from a in l join b in r on a equals b into g select g.Count());",
      "4,4,0,2",
    ],
    ["return from int x in new ArrayList { 1 } select x + 1;", "2"],
    [
      'int n = 1; var p = new { n, Text = "a", "ab".Length }; return p + " " + p.Equals(new { n = 1, Text = "a", Length = 2 }) + (p with { n = 5 }).n;',
      "{ n = 1, Text = a, Length = 2 } True5",
    ],
  ]));

test.each([
  [
    "namespace A.B { using static System.Math; using L = System.Collections.Generic.List<int>; class P { static int Puzzle() => Max(new L { 1 }.Count, C.Q.N); } } namespace A.C { class Q { public const int N = 4; } }",
    "4",
  ],
  [
    "global using System; namespace Game; class P { static int Puzzle() => global::System.Math.Abs(-1) + Math.Abs(-1); }",
    "2",
  ],
  ["using System.IO; using System.Threading.Tasks; class P { static int Puzzle() => 1; }", "1"],
  [
    "#define A\n#region r\nclass P { static int Puzzle() {\n#if A && !B\nreturn 1;\n#elif C\nnot code\n#else\nreturn 3;\n#endif\n} }\n#endregion",
    "1",
  ],
  ['class P { static int Puzzle() => @"\n#if X\n".Length; }', "7"],
  ["\uFEFFclass P {\r\n[System.Obsolete] static int Puzzle() { int größe = 1; // é😀\r\nreturn größe; } };", "1"],
  ["partial class P { static int Puzzle() => N; } partial class P { const int N = 3; }", "3"],
  ["", "compiles"],
])("%s", (text, outcome) => expect(run(text)).toBe(outcome));
