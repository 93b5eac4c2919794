import { describe } from "vitest";
import { outcomes } from "./support.ts";

describe("classes", () =>
  outcomes([
    [
      "A a = new B(); return a.V() + a.H() + ((B)a).H() + a.P;",
      "BAab2",
      'class A { public virtual string V() => "A"; public string H() => "a"; public virtual int P => 1; } class B : A { public override string V() => "B" + base.V(); public new string H() => "b"; public override int P => base.P + 1; }',
    ],
    [
      "new B(); return log;",
      "baA5B",
      'static string log; class A { string a = log += "a"; public A(int n) { log += "A" + n; } } class B : A { string b = log += "b"; public B() : this(5) { log += "B"; } B(int n) : base(n) { } }',
    ],
    ["return C.N + C.M;", "8", "class C { public static readonly int N = 3, M; static C() { M = N + 2; } }"],
    [
      "var c = new C { X = 1, Inner = { 2, 3 } }; c.X++; c.Y += 4; return c.X + c.Y + c.Z + c.Inner.Count;",
      "19",
      "class C { int y; public int X { get; set; } public int Y { get { return y; } set => y = value * 2; } public int Z { get; } public List<int> Inner { get; } = new(); public C() { Z = 7; } }",
    ],
    [
      'var g = new G(); g[1, 2] = 5; g[1, 2]++; return g[1, 2] + g["abc"];',
      "9",
      "class G { int[] a = new int[9]; public int this[int r, int c] { get => a[r * 3 + c]; set { a[r * 3 + c] = value; } } public int this[string s] => s.Length; }",
    ],
    [
      "IShape[] all = { new Sq(), new Dot() }; return all.Select(s => s.Area() + s.Name + s.Sides);",
      "4shape4,0shape0",
      'interface IShape { int Area(); int Sides { get; } string Name => "shape"; } abstract class Base : IShape { public abstract int Area(); public int Sides => 4; } class Sq : Base { public override int Area() => 4; } class Dot : IShape { int IShape.Area() => 0; int IShape.Sides => 0; }',
    ],
    [
      'var s = new S<string>(); s.Push("a"); s.Push("b"); var r = ""; foreach (var x in s) r += x; return r + s.Count() + S<int>.Made + S<string>.Made;',
      "ba202",
      "class S<T> : IEnumerable<T> { class Node { public T Value; public Node Next; } Node top; public static int Made; public void Push(T v) { top = new Node { Value = v, Next = top }; Made++; } public IEnumerator<T> GetEnumerator() { for (var n = top; n != null; n = n.Next) yield return n.Value; } IEnumerator IEnumerable.GetEnumerator() => GetEnumerator(); }",
    ],
    [
      "var s = 0; foreach (var x in new R()) s += x; return s;",
      "3",
      "class R { int n; public R GetEnumerator() => this; public bool MoveNext() => ++n < 3; public int Current => n; }",
    ],
    [
      'var l = new List<V> { new V(2), new V(1) }; l.Sort(); return l[0] + "" + l.Contains(new V(2)) + l.OrderBy(v => v, new Down()).First();',
      "v1Truev2",
      'class V(int n) : IComparable<V> { public int N => n; public int CompareTo(V o) => n - o.N; public override bool Equals(object o) => o is V v && v.N == n; public override int GetHashCode() => n; public override string ToString() => "v" + n; } class Down : IComparer<V> { public int Compare(V a, V b) => b.N - a.N; }',
    ],
    [
      "try { throw new Oops(3); } catch (Oops e) { return e.Message + e.Code; }",
      "bad3",
      'class Oops : Exception { public int Code; public Oops(int c) : base("bad") { Code = c; } }',
    ],
    [
      'return Z<int>() + "" + Z<string>() + Is<int>(1) + Is<string>(1) + Cast<int>(4) + Show(1.5);',
      "0TrueFalse41.5Double",
      'static T Z<T>() => default; static bool Is<T>(object o) => o is T; static T Cast<T>(object o) => (T)o; static string Show<T>(T x) => x == null ? "" : x.ToString() + typeof(T).Name;',
    ],
    ["return Make<C>().N;", "3", "class C { public int N = 3; } static T Make<T>() where T : new() => new T();"],
    [
      "var c = new C(); return c.Color == Color.Red && c.IsBlue() == false;",
      "True",
      "enum Color { Red, Blue } class C { public Color Color { get; set; } public bool IsBlue() => Color == Color.Blue; }",
    ],
    [
      'IEnumerable<object> e = new List<string> { "a" }; object[] o = new string[1]; o[0] = 1; return e;',
      "throws ArrayTypeMismatchException",
    ],
    [
      "var b = new Bag { 1, 2 }; return b.Total();",
      "QUARRY_UNSUPPORTED 3:13: This is valid C#, but Quarry does not support deriving from System.Collections.Generic.List.",
      "class Bag : List<int> { public int Total() => this.Sum(); }",
    ],
  ]));

describe("generic methods and primary constructors", () =>
  outcomes([
    [
      'return new B<int>().M(x => "" + x, 1);',
      "Double",
      "class B<T> { public string M<U>(Func<T, U> f, int n) => n == 0 ? typeof(U).Name : new B<U>().M(y => 1.5, n - 1); }",
    ],
    [
      "return new C(2).Next() + new D(2).Next();",
      "17",
      "class C(int n) { int twice = n * 2; public int Next() => ++n + twice; } class D(int k) : C(k + 1);",
    ],
  ]));

describe("structs and operators", () =>
  outcomes([
    [
      'P a; a.X = 1; var b = a; b.X++; var arr = new P[1]; arr[0].X = 5; arr[0].Bump(); object o = a; a.Bump(); return $"{a.X}{b.X}{arr[0].X}{((P)o).X}{new P().X}";',
      "22610",
      "struct P { public int X; public void Bump() => X++; }",
    ],
    [
      'V a = 2; a += new V(3); a++; a = -a * 2; V? n = a; return (int)a + "" + (a == n) + (long)(n + a).Value;',
      "-12True-24",
      "struct V { int n; public V(int n) : this() { this.n = n; } public static implicit operator V(int n) => new V(n); public static explicit operator int(V v) => v.n; public static V operator +(V a, V b) => a.n + b.n; public static V operator -(V a) => -a.n; public static V operator *(V a, int k) => a.n * k; public static V operator ++(V a) => a.n + 1; public static bool operator ==(V a, V b) => a.n == b.n; public static bool operator !=(V a, V b) => !(a == b); }",
    ],
    [
      "var p = new P { X = 1 }; p.Reset(); return p.X;",
      "9",
      "struct P { public int X; public void Reset() { this = new P { X = 9 }; } }",
    ],
  ]));

describe("enums", () =>
  outcomes([
    [
      'var e = E.B; e++; return $"{e} {(int)e} {e - E.A} {E.A + 5} {(E)99} {e > E.A} {default(E)} {(int)E.D}";',
      "C 6 6 B 99 True A 11",
      "enum E { A, B = 5, C, D = B + C }",
    ],
    [
      'var f = F.A | F.B; f &= ~F.A; f |= F.C; return f + " " + ((f & F.B) != 0) + f.HasFlag(F.A);',
      "B, C TrueFalse",
      "[Flags] enum F : byte { A = 1, B = 1 << 1, C = 4 }",
    ],
    [
      "E? e = E.B; switch (e) { case E.A: return 0; case E.B: return (long)e; default: return 2; }",
      "5000000001",
      "enum E : long { A = 5000000000, B }",
    ],
  ]));

describe("records", () =>
  outcomes([
    [
      'var a = new P(1, "x"); var b = a with { N = 2 }; var (n, s) = b; return $"{a} {a == new P(1, "x")} {a != b} {n}{s}";',
      "P { N = 1, S = x } True True 2x",
      "record P(int N, string S);",
    ],
    [
      'A a = new B(1, 2); return a + " " + (a == new A(1)) + (a with { X = 3 } is B { Y: 2, X: 3 });',
      "B { X = 1, Y = 2 } FalseTrue",
      "record A(int X); record B(int X, int Y) : A(X);",
    ],
    [
      "var p = new P(1); p.X++; return p == new P(2) && new HashSet<P> { p }.Contains(new(2));",
      "True",
      "record struct P(int X);",
    ],
    ['return new R { Name = "a" }.Name;', "a", "record R { public required string Name { get; init; } }"],
  ]));
