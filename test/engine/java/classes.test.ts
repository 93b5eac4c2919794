import { describe } from "vitest";
import { outcomes } from "./cases.ts";

describe("classes", () =>
  outcomes([
    [
      "A a = new B(); return a.me() + a.n + ((B) a).n;",
      "BAAAAB",
      'static class A { String n = "A"; String who() { return "A"; } String me() { return who() + n; } } static class B extends A { String n = "B"; @Override String who() { return "B" + super.who() + super.n; } }',
    ],
    [
      "new B(); new A(); return log;",
      "sia05bia",
      'static String log = ""; static class A { static { log += "s"; } { log += "i"; } A() { log += "a"; init(); } void init() {} } static class B extends A { int v = 5; B() { this(1); log += "b"; } B(int x) { log += v; } void init() { log += v; } }',
    ],
    [
      "return Shape.unit().show() + Shape.SIDES;",
      "S1.04",
      'interface Shape { double area(); default String show() { return name() + area(); } private String name() { return "S"; } static Shape unit() { return () -> 1; } int SIDES = 4; }',
    ],
    [
      "A a = new C(); return a.m();",
      "AB",
      'interface A { default String m() { return "A"; } } interface B { default String m() { return "B"; } } static class C implements A, B { public String m() { return A.super.m() + B.super.m(); } }',
    ],
    [
      'A a = new B(); return new B().get() + 1 + "" + a.get();',
      "54",
      "static abstract class A { abstract Object get(); } static class B extends A { Integer get() { return 4; } }",
    ],
    [
      "Set<P> s = new HashSet<>(); s.add(new P(1)); s.add(new P(1)); return s;",
      "[P1]",
      'static class P { int x; P(int x) { this.x = x; } @Override public boolean equals(Object o) { return o instanceof P p && p.x == x; } @Override public int hashCode() { return x; } @Override public String toString() { return "P" + x; } }',
    ],
    [
      'return new P().equals(new P()) + " " + new P().equals("");',
      "true false",
      "static class P { @Override public boolean equals(Object o) { return o != null && getClass() == o.getClass(); } }",
    ],
    [
      "List<V> l = new ArrayList<>(List.of(new V(1), new V(3))); Collections.sort(l); return l.get(0).v + Collections.max(l).v;",
      "4",
      "static class V implements Comparable<V> { int v; V(int v) { this.v = v; } public int compareTo(V o) { return o.v - v; } }",
    ],
    [
      'return A + " " + t.length;',
      "3 6",
      "static final int A = Program.B + 1, B = 2; static int c = A * 2; static int[] t = new int[c];",
    ],
    [
      'Program p = new Program(); p.v = 4; return p.make().get() + " " + p.new In().new Deep().get();',
      "8 12",
      "int v = 3; class In { int get() { return v + Program.this.v; } class Deep { int get() { return v + In.this.get(); } } } In make() { return new In(); }",
    ],
    [
      "return new Program().new B().b();",
      "2",
      "int v = 1; class A { int a() { return v; } } class B extends A { int b() { return a() + v; } }",
    ],
    [
      "int k = 10; class Adder { int add(int n) { return n == 0 ? k : new Adder().add(n - 1) + 1; } } class Sub extends Adder { } return new Sub().add(3);",
      "13",
    ],
    [
      'int k = 2; class A { int get() { return k; } } Supplier<A> s = A::new; Object o = new Object() { public String toString() { return "" + new A().get(); } }; return s.get().get() + "" + o;',
      "22",
    ],
    [
      'int[] n = {0}; String p = "x"; Runnable r = new Runnable() { int calls; public void run() { n[0] += ++calls; Runnable q = new Runnable() { public void run() { n[0] += p.length() + calls; } }; q.run(); } }; r.run(); r.run(); return n[0];',
      "8",
    ],
    [
      "int k = 5; return new A(1) { int extra() { return k; } }.v;",
      "6",
      "static abstract class A { int v; A(int v) { this.v = v + extra(); } abstract int extra(); }",
    ],
    ["var o = new Object() { int n = 1; int twice() { return n * 2; } }; o.n = 4; return o.twice();", "8"],
    [
      'List<String> l = new ArrayList<>(List.of("bb", "a")); l.sort(new Comparator<>() { public int compare(String a, String b) { return a.length() - b.length(); } }); return l;',
      "[a, bb]",
    ],
    [
      "int s = 0; for (int x : new Range()) s += x; return s;",
      "3",
      "static class Range implements Iterable<Integer> { int n = 3; public Iterator<Integer> iterator() { return new Iterator<Integer>() { int i; public boolean hasNext() { return i < n; } public Integer next() { return i++; } }; } }",
    ],
    [
      'C a = new C(), b = a.clone(); b.v = 2; return a.v + " " + b.v;',
      "1 2",
      "static class C implements Cloneable { int v = 1; public C clone() { try { return (C) super.clone(); } catch (CloneNotSupportedException e) { return null; } } }",
    ],
    [
      'new C(); C c = new C(); c.made++; return c.id + " " + C.made;',
      "2 3",
      "static class C { private static int made; private final int id; private C() { id = ++made; } }",
    ],
    [
      "return eval(new Add(new N(1), new N(2)));",
      "3",
      "sealed interface E permits N, Add {} record N(int v) implements E {} record Add(E a, E b) implements E {} static int eval(E e) { return e instanceof Add s ? eval(s.a()) + eval(s.b()) : ((N) e).v(); }",
    ],
    [
      "return new __proto__().hasOwnProperty();",
      "1",
      "static class __proto__ { int constructor = 1; int hasOwnProperty() { return constructor; } }",
    ],
  ]));

describe("enums and records", () =>
  outcomes([
    [
      'return C.G + " " + C.valueOf("B").ordinal() + C.values().length + C.R.compareTo(C.B) + C.R.name() + (C.R == C.values()[0]);',
      "G 23-2Rtrue",
      "enum C { R, G, B }",
    ],
    ['return C.valueOf("x");', "throws IllegalArgumentException", "enum C { R }"],
    [
      "return P.total();",
      "11",
      "enum P { S(1), L(10); final int n; P(int n) { this.n = n; } P() { this(0); } static int total() { int t = 0; for (P p : values()) t += p.n; return t; } }",
    ],
    [
      "return Op.MUL.on(3, 4) + Op.ADD.s + Op.ADD + Op.MUL.compareTo(Op.ADD);",
      "12+ADD1",
      'enum Op { ADD("+") { int on(int a, int b) { return a + b; } }, MUL("*") { int on(int a, int b) { return a * b; } }; final String s; Op(String s) { this.s = s; } abstract int on(int a, int b); }',
    ],
    [
      'D d = D.S; switch (d) { case N: return 0; default: } return switch (d) { case N -> "n"; case S -> "s"; };',
      "s",
      "enum D { N, S }",
    ],
    [
      "Map<D, String> m = new TreeMap<>(); m.put(D.N, D.N.get()); return m;",
      "{N=n}",
      "enum D implements Supplier<String> { N; public String get() { return toString().toLowerCase(); } }",
    ],
    [
      'return new P(1, "a") + " " + new P(1, "a").equals(new P(1, "a")) + new P(1, "a").x() + (new P(2, "b").hashCode() == new P(2, "b").hashCode());',
      "P[x=1, y=a] true1true",
      "record P(int x, String y) {}",
    ],
    [
      'return R.unit() + " " + new R(5, 2).size();',
      "R[lo=0, hi=1] 3",
      "record R(int lo, int hi) { R { if (lo > hi) { int t = lo; lo = hi; hi = t; } } R(int n) { this(n, 0); } static R unit() { return new R(1); } int size() { return hi - lo; } }",
    ],
    [
      'record Pair<A, B>(A a, B b) { <C> Pair<C, B> with(C c) { return new Pair<>(c, b); } } var p = new Pair<>(1, "x").with(2.5); return p.a() * 2 + p.b().toUpperCase();',
      "5.0X",
    ],
    ['enum L { A } interface I { int f(); } I i = () -> 3; return L.A + "" + i.f();', "A3"],
  ]));

outcomes([
  [
    'return EnumSet.allOf(E.class) + " " + EnumSet.range(E.B, E.C);',
    "[A, B, C] [B, C]",
    "enum E { A, B { }, C; static E first = A, none; }",
  ],
]);
