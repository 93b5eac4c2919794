import { describe } from "vitest";
import { outcomes } from "./support.ts";

describe("what the grammar groups wrongly", () =>
  outcomes([
    ["int a = 7, b = 2; return (a) - b;", "5"],
    ["int a = 7, b = 2; return (a) * b + (a) & b;", "0"],
    ["int a = 7, b = 2; return 3 * (a) - b * 4;", "13"],
    ["int a = 7, b = 2; return (double)(a) * b / 4;", "3.5"],
    ["int a = 7; return (int)(a) - 2;", "5"],
    ["int a = 7; return (a) ^ 2;", "5"],
    ["List<List<int>>a=new(),b=[[1]]; return a.Count<b.Count;", "True"],
    ["return from x in new[] { 1, 2 } orderby (x) descending select x;", "2,1"],
    [
      "int a = 1, b = 2; var q = new Queue<(int, int)>(); q.Enqueue((a, b)); Action<int>[] f = [x => a += x]; int i = 0; f[i](b); return a + q.Count;",
      "4",
    ],
    ["int partial = 1, required = 2, file = 3; partial += file; required++; return partial + required;", "7"],
    ["int[] a = { 4, 5 }; int i = 1; return (a[i]) - 1 + (a)[0] + (a.Length) * 2;", "12"],
    ["int[,] a = { { 4, 5 } }; return (a[0, 1]) - 1;", "4"],
    ["int a = 7; return (a)++ + 1;", "8"],
    ["int a = 7, b = 2; return Math.Max(a * b, b * b);", "14"],
    [
      "int[] a = { 1, 2, 3 }; int b = 2; return a[a[0] * b] + Math.Abs(a.Length * b) + Math.Abs(a[0] * a[1] * b);",
      "13",
    ],
    ["int a = 7, b = 2; var t = (a * b, b); return t.Item1;", "14"],
    [
      "int a = 1, b = 2, c = 3, d = 4; return F(a < b, c > d);",
      "TrueFalse",
      'static string F(bool x, bool y) => "" + x + y;',
    ],
    ["int a = 1, b = 16, c = 2; return a < b >> c;", "True"],
    ["string s = null; return 1 + s?.Length ?? 9;", "9"],
    ['string s = "ab"; return -s?.Length * 2;', "-4"],
    ["string s = null; return s is null || s.Length > 0;", "True"],
    ['string s = "a"; return s is not null && s.Length > 1;', "False"],
    ["int x = 2; return x is not 1 or 2;", "True"],
    ["int x = 5; return x is > 0 and < 10 && x != 5;", "False"],
    ['int x = 5; return x is > 1 ? "big" : "small";', "big"],
    ["object o = 1; return o is int == true;", "True"],
    ["int x = 1; F(x); F(x, x); return n;", "3", "static int n; static void F(int a, int b = 0) { n += a + b; }"],
    [
      "int value = 1, from = 2, where = 3, var = 4, get = 5, record = 6; return value + from + where + var + get + record;",
      "21",
    ],
    [
      "int __proto__ = 1, constructor = 2, toString = 3, @int = 4; return __proto__ + constructor + toString + @int;",
      "10",
    ],
  ]));

describe("literals", () =>
  outcomes([
    ["return 0xFF + 0b11 + 1_000;", "1258"],
    ["return -2147483648;", "-2147483648"],
    ["return (-2147483648).GetType().Name + 4000000000.GetType().Name + 1UL.GetType().Name;", "Int32UInt32UInt64"],
    ["return -9223372036854775808;", "-9223372036854775808"],
    ["return 1.50m + 1e2m + 5e-3m + .5m;", "102.005"],
    ["return 0.1f + 0.2f == 0.3f;", "True"],
    [String.raw`return "\x41\u0042\t\\\"".Length + @"a""\b" + '\'';`, "5a\"\\b'"],
    ['return """a"b""";', 'a"b'],
    ['return """\n  a\n   b\n  """;', "a\n b"],
    ['return "a // b /* c */";', "a // b /* c */"],
    ["return ' ' + 0;", "32"],
    [
      'int x = 255; return $"{{{x}}} {x,5}|{x,-5}|{x:X4} {(x > 1 ? "a" : "b")} {1.5:F2}";',
      "{255}   255|255  |00FF a 1.50",
    ],
    ['int x = 1; return $" {x}  {x} " + $@"\\{x}""" + $"" + $"{null}";', ' 1  1 \\1"'],
  ]));

describe("operators and conversions", () =>
  outcomes([
    ["int x = int.MaxValue; return x + 1;", "-2147483648"],
    ["int x = int.MaxValue; return checked(x + 1);", "throws OverflowException"],
    ["int x = int.MaxValue; checked { x++; } return x;", "throws OverflowException"],
    ["long x = 1L << 40; return checked((int)x);", "throws OverflowException"],
    ["return unchecked((byte)300 + int.MaxValue);", "-2147483605"],
    ["byte b = 250; b += 10; b <<= 1; b++; return b;", "9"],
    ["char c = 'a'; c++; c += (char)1; return c + \"\" + (c + 1) + (char)(c + 1);", "c100d"],
    [
      "uint u = 1; int i = -2; return (u + i).GetType().Name + (u + 1).GetType().Name + (-u).GetType().Name;",
      "Int64UInt32Int64",
    ],
    ['return -7 / 2 + " " + -7 % 2 + " " + (-8 >> 1) + " " + (-8 >>> 28) + " " + (1 << 33);', "-3 -1 -4 15 2"],
    ["return 1 + 2 + \"a\" + 1 + 2 + null + 'c' + true;", "3a12cTrue"],
    ["double d = 3.9; return (int)d + (int)-d + 7 / 2 + 7 / 2.0;", "6.5"],
    ["decimal d = 10; d /= 4; d++; return -d + 1 + (decimal)0.5 + (int)d;", "1.0"],
    ["decimal d = 1; return d > 0 && d != 2L && d == 1;", "True"],
    [
      'System.Numerics.BigInteger b = 2; b *= long.MaxValue; b++; return b + 1 > 0 ? (b << 1).ToString() : "";',
      "36893488147419103230",
    ],
    ["object o = 5; return (long)o;", "throws InvalidCastException"],
    ["object o = 5; return (int)o + (o as int? ?? 0) + (o as string)?.Length;", ""],
    ['int i = 0; int[] a = { 1, 2 }; a[i++] += 5; return a[0] + " " + i;', "6 1"],
    ["int i = 1; return i++ + ++i * i--;", "10"],
    ['bool t = true; byte b = t ? 1 : 2; long l = t ? 1 : 2L; int? n = t ? null : 1; return b + l + "" + n;', "2"],
    ["bool t = true; double d = t ? 1 : 2; return (t ? 1 : 2.5).GetType().Name + d / 2;", "Double0.5"],
    ["bool t = true; return (t ? 'a' : 0) + \"\" + (t ? 'a' : 'b');", "97a"],
    ["bool t = true; return -(t ? 1 : 2) + (!(t ? false : true) ? 10 : 20) + (t ? 1 : 2).CompareTo(0);", "10"],
    ["int[] a = { 1, 2 }; long i = 1; return a[i];", "2"],
    ["int[] a = { 1, 2 }; long i = 1L << 32; return a[i];", "throws IndexOutOfRangeException"],
    [
      'const int A = 2, B = A * 3; const string S = "x" + nameof(A); return S + B + sizeof(long) + default(int);',
      "xA680",
    ],
    ["int x = default; string s = default; return x == default && s == null;", "True"],
    ["string s = null; return s ?? throw new ArgumentException();", "throws ArgumentException"],
  ]));

describe("nullables", () =>
  outcomes([
    [
      'int? a = null, b = 2; return $"{a + b}|{b * 2}|{-b}|{a < b}|{a == null}|{a != b}|{b == 2}|{a ?? 7}";',
      "|4|-2|False|True|True|True|7",
    ],
    ["int? a = null; return a.Value;", "throws InvalidOperationException"],
    [
      "int? a = null; return a.HasValue + a.ToString() + a.GetValueOrDefault() + a.GetValueOrDefault(3) + a.Equals(null);",
      "False03True",
    ],
    ["int? a = 1; a++; a += 2; long? l = a; double d = (double)a; return l + d;", "8"],
    ['bool? n = null; return $"{n & false}|{n | true}|{n & true}|{!n}";', "False|True||"],
    ["int? a = null; int b = a ??= 4; a ??= 5; return a + b;", "8"],
    ["decimal? d = 5; int? i = 2; return d / i;", "2.5"],
    ["string? s = null; int[]? a = null; return s?.Trim().Length ?? a?[0] ?? s!?.Length ?? -1;", "-1"],
    ["List<int> l = null; l?.Add(1); l = new(); l?.Add(2); return l;", "2"],
    ["Nullable<int> n = new int?(3); object o = n; return o is int && (int?)o == 3;", "True"],
    ["int x = 1; return x == null;", "False"],
    ['return "a"[4] == null;', "False"],
    ['int x = 1; return (x++ != null) + "" + x;', "True2"],
  ]));

describe("arrays, indices and collection expressions", () =>
  outcomes([
    [
      'int[,] g = { { 1, 2, 3 }, { 4, 5, 6 } }; g[1, 2]++; return g.Length + " " + g.GetLength(1) + " " + g[1, 2];',
      "6 3 7",
    ],
    [
      'var j = new int[2][]; j[1] = new[] { 1, 2 }; int[][,] m = new int[1][,]; return j[1][1] + "" + (j[0] == null) + m.Length;',
      "2True1",
    ],
    ["var a = new[] { 1, 2.5 }; var g = new[,] { { 1 }, { 2 } }; return a[0] / 2 + g[1, 0];", "2.5"],
    ["int[] a = { 1, 2, 3, 4 }; a[^1] += 5; return a[1..^0].Concat(a[..1]).Concat(a[^2..]);", "2,3,9,1,3,9"],
    ['var s = "hello"; return s[^1] + s[1..3] + s[..^3] + s[..];', "oelhehello"],
    ["var l = new List<int> { 1, 2, 3 }; l[^1] = 7; return l[1..];", "2,7"],
    ["int[] a = { 1 }; return a[1..0];", "throws ArgumentOutOfRangeException"],
    [
      "int[] a = [1, 2]; List<long> l = [0, ..a, 3]; HashSet<int> h = [1, 1]; IEnumerable<int> e = []; int[][] j = [[1], [.. a]]; return l.Sum() + h.Count + e.Count() + j[1][1];",
      "9",
    ],
    ["return F([1, 2]) + G([3]);", "3", "static int F(IList<int> l) => l.Count; static int G<T>(T[] a) => a.Length;"],
    [
      'var d = new Dictionary<string, int> { ["a"] = 1, ["b"] = 2 }; Dictionary<int, int> e = new() { { 1, 2 } }; return d["b"] + e[1];',
      "4",
    ],
  ]));

describe("tuples", () =>
  outcomes([
    ["int a = 1, b = 2; (a, b) = (b, a + b); return a * 10 + b;", "23"],
    ["int[] a = { 1, 2 }; int i = 0; (a[i], a[1], i) = (a[1], a[i], 1); return a;", "2,1"],
    [
      "var (q, r) = F(7, 2); (long x, _) = F(9, 2); var t = F(1, 1); return q + r + x + t.Quotient + t.Item2;",
      "9",
      "static (int Quotient, int Rest) F(int a, int b) => (a / b, a % b);",
    ],
    ['int n = 1; var t = (n, Name: "x"); t.n++; return t + " " + t.Name;', "(2, x) x"],
    ['(long, string) t = (1, null); (double, object) u = t; return u == (1.0, null) && t != (2, "a");', "True"],
    ["var (a, (b, c)) = (1, (2, 3)); return a + b + c;", "6"],
    [
      "var s = 0; foreach (var (k, v) in new Dictionary<int, int> { [2] = 3 }) s += k * v; foreach ((int i, int j) in new[] { (1, 2) }) s += i + j; return s;",
      "9",
    ],
    ["var l = new List<(int x, int y)> { (2, 1), (1, 2) }; return l.OrderBy(p => p.x).Select(p => p.y);", "2,1"],
    ["var seen = new HashSet<(int, int)> { (1, 2) }; return seen.Contains((1, 2));", "True"],
    ["(int a, int b)? t = null; t = (1, 2); return t?.b + t.Value.a;", "3"],
  ]));

describe("patterns", () =>
  outcomes([
    ["object o = 5; return o is int n && n > 4 ? n : 0;", "5"],
    ['object o = "s"; if (o is not string s) return 0; return s.Length;', "1"],
    ["char c = 'q'; return c is (>= 'a' and <= 'z') or '_';", "True"],
    [
      'int x = 15; return (x % 3, x % 5) switch { (0, 0) => "FizzBuzz", (0, _) => "Fizz", (_, 0) => "Buzz", _ => x.ToString() };',
      "FizzBuzz",
    ],
    ["int x = 7; return x switch { < 0 => -1, 0 or 1 => 0, var n when n % 2 == 1 => n, _ => 2 };", "7"],
    ["int x = 7; bool big = true; return x switch { 7 when big => 1, _ => 2 };", "1"],
    ["int x = 7; return x switch { 1 => 1 };", "throws SwitchExpressionException"],
    [
      'object o = 2.5; return o switch { null => "n", int => "i", string { Length: > 1 } => "s", double d => "d" + d, _ => "?" };',
      "d2.5",
    ],
    [
      "int[] a = { 1, 2, 3, 4 }; return a switch { [] => 0, [var x] => x, [1, .. var m, var z] => m.Length * 10 + z, _ => -1 };",
      "24",
    ],
    ["int? n = null; return n is null && n is not int && !(n is { }) && !(n is > 0);", "True"],
    ["object o = 3L; return o is 3 or < 0L;", "False"],
    [
      "var p = new P(1, 2); return p switch { P(0, 0) => 0, P(1, var y) => y, _ => -1 } + (p is { X: 1, Y: > 1 } ? 10 : 0) + (p is (var a, _) ? a : 0);",
      "13",
      "record P(int X, int Y);",
    ],
    ['var t = (1, "a"); return t is (> 0, { Length: 1 }) and var (x, _) && x > 0 ? x : 0;', "1"],
    ["var d = Day.Sun; return d switch { Day.Sat or Day.Sun => true, _ => false };", "True", "enum Day { Sat, Sun }"],
    ["return 1 is not -1;", "True"],
    ['bool b = true; return (b, !b) switch { (true, false) => "a", (_, _) => throw new Exception() };', "a"],
  ]));
