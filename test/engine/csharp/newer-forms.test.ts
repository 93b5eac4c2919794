import { describe, expect, test } from "vitest";
import { outcomes, programOf, run } from "./support.ts";

describe("records", () =>
  outcomes([
    ["return new R(2, 3);", "R { W = 2, H = 3, Area = 6 }", "record R(int W, int H) { public int Area => W * H; }"],
    [
      "return new R();",
      "R { A = 1, B = 2, C =  }",
      "record struct R() { public int A => 1; public int B = 2; public string C { get; } = null; int D { get; } = 4; public static int E => 5; public int this[int i] => i; }",
    ],
    [
      "return new B(1);",
      "B { N = 7, X = 1 }",
      "abstract record A { public abstract int N { get; } } record B(int X) : A { public override int N => 7; }",
    ],
    ["return new R<char>('a');", "R { V = a, W = a }", "record R<T>(T V) { public T W => V; }"],
    [
      'return new A() + " " + new B(1);',
      "a B { X = 1 }",
      'record A { public override string ToString() => "a"; } record B(int X) : A;',
    ],
    ["return new B(1);", "a", 'record A { public sealed override string ToString() => "a"; } record B(int X) : A;'],
    [
      'R a = new(1), b = new(11), c = null; return $"{a == b} {a != b} {a.Equals((object)b)} {a == c} {new HashSet<R> { a, b }.Count}";',
      "True False True False 1",
      "record R(int X) { public virtual bool Equals(R o) => o is not null && X % 10 == o.X % 10; public override int GetHashCode() => X % 10; }",
    ],
    [
      "return new R(1) == new R(-1);",
      "True",
      "record struct R(int X) { public bool Equals(R o) => X * X == o.X * o.X; public override int GetHashCode() => 0; }",
    ],
  ]));

describe("interpolated strings", () =>
  outcomes([
    ['int a = 10; return $"{{{a}}} {a:x2}}} \\"{a,3}\\" " + $@"""{a}\\""";', '{10} 0a} " 10" "10\\"'],
    ['return "a b\\tc".Split(null);', "a,b,c"],
  ]));

describe("new T()", () =>
  outcomes([
    [
      'return Make<C>().X + " " + Make<int>() + Make<List<int>>().Count + Make<S>().X;',
      "4 005",
      "static T Make<T>() where T : new() => new T(); class C { public int X = 4; } struct S { public int X; public S() { X = 5; } }",
    ],
    [
      "return new F<C>().Make(3).X + 1;",
      "4",
      "class C { public int X; } class F<T> where T : C, new() { public T Make(int x) => new() { X = x }; }",
    ],
  ]));

describe("Index and Range", () =>
  outcomes([
    ["int[] a = { 1, 2, 3 }; Index i = ^1, j = 0; a[i] += a[j]; return a;", "1,2,4"],
    ['var r = 1..^1; return "hello"[r] + new[] { 1, 2, 3 }[r][0] + r + (..) + r.End.IsFromEnd;', "ell21..^10..^0True"],
    ['Index i = ^2; return "hello"[1..i] + (1..^1).GetOffsetAndLength(5);', "el(1, 3)"],
    ["var r = 2..1; return (new int[3])[r];", "throws ArgumentOutOfRangeException"],
    ["int n = -1; var i = ^n; return i;", "throws ArgumentOutOfRangeException"],
    ["return new C()[^3];", "3", "class C { public int this[Index i] => i.Value; }"],
    ["return new Range(4).N;", "4", "", "record Range(int N);"],
  ]));

describe("ref locals", () =>
  outcomes([
    ["int[] a = { 1, 2 }; ref int r = ref a[0]; r += 5; r = ref a[1]; r++; return a;", "6,3"],
    ["int x = 1; ref var r = ref x; ref readonly int s = ref r; Func<int> f = () => x; r = 7; return f() + s;", "14"],
    [
      "var a = new (int X, int Y)[2]; for (int i = 0; i < 2; i++) { ref var p = ref a[i]; p.X = i + 1; } return a;",
      "(1, 0),(2, 0)",
    ],
    [
      "var m = new int[2, 2]; ref int r = ref m[1, 1]; Twice(ref r); return m[1, 1];",
      "2",
      "static void Twice(ref int x) => x += 2;",
    ],
    ["var a = new int[1]; ref int r = ref a[1]; return 0;", "throws IndexOutOfRangeException"],
  ]));

describe("a lambda's written return type", () =>
  outcomes([
    ["var f = long (int x) => x; return f(int.MaxValue) + 1;", "2147483648"],
    ['var f = object (bool b) => b ? 1 : "a"; return f(false);', "a"],
    ["return new[] { 1 }.Select(double (x) => x).First() / 2;", "0.5"],
  ]));

describe("generic local functions", () =>
  outcomes([
    ['int n = 0; string Tag<T>(T x) => $"{x}{++n}"; return Tag(1.5) + Tag("a") + n;', "1.51a22"],
    [
      "int n = 1; int A<T>(T x) => B(x); int m = 2; int B<T>(T x) => n + m + Plain(); int Plain() => 4; return A(0);",
      "7",
    ],
    ["int n = 1; Func<int> Later<T>() => () => n; var f = Later<int>(); n = 5; return f();", "5"],
    [
      "int n = 3; T[] Fill<T>(T x) => Enumerable.Repeat(x, n).ToArray(); return new[] { 'a' }.SelectMany(Fill);",
      "a,a,a",
    ],
    ["int n = 2; IEnumerable<T> Again<T>(T x) { for (int i = 0; i < n; i++) yield return x; } return Again(7);", "7,7"],
    [
      "return F(1);",
      "(1, a, 0)",
      'static string F<T>(T t) { string G<U>(U u, int n) => n > 0 ? G(u, n - 1) : (t, u, default(T)).ToString(); return G("a", 2); }',
    ],
  ]));

describe("delegates", () =>
  outcomes([
    ["Func<int, int> f = x => x + 1; var d = new D(f); f = null; return d(1);", "2", "delegate int D(int x);"],
  ]));

test.each([
  ["QUARRY_UNSUPPORTED", "var f = (int x = 2) => x; return f();"],
  ["QUARRY_UNSUPPORTED", "object o = (1, 2); return o is (1, _);"],
  ["CS0311", "return new Box<object>();", "class Box<T> where T : IComparable<T> { }"],
  ["CS0452", "return Box<int>.N;", "class Box<T> where T : class { public static int N; }"],
  ["CS0453", "return 0;", "class Box<T> where T : struct { } class D : Box<string> { }"],
  ["CS0310", "return Make<string>();", "static T Make<T>() where T : new() => new T();"],
  ["CS0417", "return 0;", "static T Make<T>() where T : new() => new T(1);"],
  ["CS0111", "return 0;", "record R { public override bool Equals(object o) => true; }"],
  ["CS8172", "int x = 0; ref int r = x; return r;"],
  ["CS8171", "int x = 0; int r = ref x; return r;"],
  ["CS8173", "int x = 0; ref long r = ref x; return r;"],
  ["CS8175", "int x = 0; ref int r = ref x; Func<int> f = () => r; return 0;"],
  ["CS0165", "int x; ref int r = ref x; return r;"],
  ["CS0206", "var a = new List<int> { 1 }; ref int r = ref a[0]; return r;"],
  ["CS8934", "Func<int, long> f = int (x) => x; return 0;"],
  ["QUARRY_UNSUPPORTED", "return 0;", "static ref int F(int[] a) => ref a[0];"],
  ["QUARRY_UNSUPPORTED", "return 0;", "record A { public virtual bool Equals(A a) => true; } record B : A;"],
])("%s: %s %s", (code, statements, members) => expect(run(programOf(statements, members)).split(" ")[0]).toBe(code));

test("type arguments that meet their constraints are accepted", () => {
  const members = `class Tree<T> where T : IComparable<T> { public class Node { public Tree<T> Owner; } public Node Root; }
    class Own : IComparable<Own> { public int CompareTo(Own o) => 0; } enum E { A } class Of<T> where T : struct, Enum { }
    class Old<T> where T : IComparable { } static Tree<U> F<U>() where U : IComparable<U> => new Tree<U>();`;
  const statements = `object[] a = { new Tree<int>(), new Tree<string>.Node(), new Tree<Own>(), new Tree<(int, int)>(),
    new Of<E>(), new Old<E>(), new Old<decimal>(), F<char>() }; return a.Length;`;
  expect(run(programOf(statements, members))).toBe("8");
});
