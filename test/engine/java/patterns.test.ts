import { describe, expect, test } from "vitest";
import { outcomes } from "./cases.ts";
import { outcomeOf, programOf } from "./support.ts";

const SHAPES = "sealed interface S { record C(int r) implements S { } record Q(int w, int h) implements S { } }";
const PAIRS = "sealed interface I { } record A() implements I { } record B() implements I { } record P(I x, I y) { }";
const OPTIONS =
  "sealed interface Opt<T> { } record Some<T>(T v) implements Opt<T> { } record None<T>() implements Opt<T> { }";
const KINDS = `static String f(Object o) { return switch (o) { case null -> "0"; case Integer i when i > 5 -> "big" + i;
  case Integer i -> "i" + i; case final String s -> s; case int[] a when a.length > 0 -> "a" + a[0]; default -> "?"; }; }`;

describe("patterns in a switch", () =>
  outcomes([
    ['return f(null) + f(7) + f(2) + f("s") + f(new int[] { 4 }) + f(new int[0]) + f(1.5);', "0big7i2sa4??", KINDS],
    ["Object o = null; return switch (o) { case Object x -> 1; };", "throws NullPointerException"],
    ['String s = null; return switch (s) { case "a" -> 1; case null, default -> 2; };', "2"],
    [
      'String s = "b"; return switch (s) { case "a" -> 1; case String t when t.isEmpty() -> 2; case null, default -> 3; };',
      "3",
    ],
    [
      "Integer n = 300; return switch (n) { case 1, 300 -> 1; case Integer i when i < 0 -> 2; case Integer i -> 3; };",
      "1",
    ],
    ["Character c = null; return switch (c) { case 'a' -> 1; case null -> 2; default -> 3; };", "2"],
    ["E e = null; return switch (e) { case E.A -> 1; case B -> 2; case null -> 3; };", "3", "enum E { A, B }"],
    [
      "I i = E.B; return switch (i) { case E.A -> 1; case E.B -> 2; case R r -> 3; };",
      "2",
      "sealed interface I { } enum E implements I { A, B } record R() implements I { }",
    ],
    ["S s = new S.C(2); switch (s) { case S.C c: return c.r(); case S.Q c: return c.w(); }", "2", SHAPES],
    ["S s = new S.Q(2, 3); int n = 0; switch (s) { case S.C c: break; case S.Q q: n = q.h(); } return n;", "3", SHAPES],
    ["S s = new S.C(2); int n; switch (s) { case S.C c -> n = 1; case S.Q q -> n = 2; } return n;", "1", SHAPES],
    [
      "var fs = new ArrayList<IntSupplier>(); for (Object o : List.of(1, 2)) switch (o) { case Integer i -> fs.add(() -> i); default -> { } } return fs.get(0).getAsInt();",
      "1",
    ],
    [
      'Object o = List.of("a"); return switch (o) { case List<?> l when l.get(0) instanceof String s -> s + l.size(); default -> ""; };',
      "a1",
    ],
    ['String s = "a"; return s instanceof String t && t.length() == 1;', "true"],
  ]));

describe("record patterns", () =>
  outcomes([
    [
      "S s = new S.Q(2, 3); return switch (s) { case S.C(int r) -> r; case S.Q(var w, final int h) when w == h -> 0; case S.Q(int w, int h) -> w * h; };",
      "6",
      SHAPES,
    ],
    [
      "Object o = new W(new S.C(4), 1); if (!(o instanceof W(S.C(int r), _))) return 0; return r;",
      "4",
      `${SHAPES} record W(S s, int n) { }`,
    ],
    [
      "Object o = new W(1, new S.C(4)); return o instanceof W(int n, S.C(int r)) ? n + r : 0;",
      "5",
      `${SHAPES} record W(int n, S s) { }`,
    ],
    [
      "return switch (new P(new B(), new A())) { case P(A a, I y) -> 1; case P(B b, B c) -> 2; case P(I x, A a) -> 3; };",
      "3",
      PAIRS,
    ],
    [
      "return switch (new P(null, new A())) { case P(A a, I y) -> 1; case P(B b, I y) -> 2; };",
      "throws MatchException",
      PAIRS,
    ],
    [
      'P p = new P(null, null); return (p instanceof P(I x, var y)) + " " + (p instanceof P(A x, var y));',
      "true false",
      PAIRS,
    ],
    [
      'Opt<String> o = new Some<>("abc"); return switch (o) { case Some(var s) -> s.length(); case None() -> 0; };',
      "3",
      OPTIONS,
    ],
    [
      "Opt<Integer> o = new Some<>(2); return switch (o) { case Some<Integer>(Integer n) -> n + 1; case None<Integer> n -> 0; };",
      "3",
      OPTIONS,
    ],
    ['Object o = new Some<>("a"); return o instanceof Some(String s) ? s : "";', "a", OPTIONS],
    ["return new R(1) instanceof R(int x) ? x : 0;", "2", "record R(int x) { public int x() { return x + 1; } }"],
    ["Object o = 1; return Objects.equals(o instanceof Integer, Math.max(1, 2) > 1);", "true"],
  ]));

test.each([
  ["not.exhaustive", "S s = null; return switch (s) { case S.C c -> 1; };", SHAPES],
  ["not.exhaustive", "S s = null; return switch (s) { case S.C c -> 1; case S.Q q when q.w() > 0 -> 2; };", SHAPES],
  ["not.exhaustive", "P p = null; return switch (p) { case P(A a, I y) -> 1; case P(I x, A a) -> 2; };", PAIRS],
  ["not.exhaustive.statement", "switch (run()) { case String s -> { } } return 0;"],
  ["pattern.dominated", "return switch (run()) { case Number n -> 1; case Integer i -> 2; default -> 3; };"],
  ["pattern.dominated", "return switch (run()) { default -> 3; case Integer i -> 2; };"],
  ["flows.through.to.pattern", "switch (run()) { case String s: run(); case Integer i: break; default: } return 0;"],
  ["duplicate.case.label", 'switch ("") { case null: case null: default: } return 0;'],
  ["prob.found.req", 'return switch ("") { case Integer i -> 1; default -> 2; };'],
  ["prob.found.req", "return switch (1) { case Integer i -> 1; };"],
  ["prob.found.req", "return switch (1) { case null -> 1; default -> 2; };"],
  ["prob.found.req", "return run() instanceof S.C(long r);", SHAPES],
  ["guard.not.allowed", "return switch (1) { case 1 when true -> 1; default -> 2; };"],
  ["already.defined", "return run() instanceof S.Q(int a, int a);", SHAPES],
  ["incorrect.number.of.nested.patterns", "return run() instanceof S.Q(int a);", SHAPES],
  ["deconstruction.pattern.only.records", "return run() instanceof String(int a);"],
])("%s: %s", (key, statements, members) => expect(outcomeOf(programOf(statements, members)).split(" ")[0]).toBe(key));

describe("Unicode escapes", () =>
  outcomes([
    ["int \\u0061b = 2; return a\\uuu0062 \\u002b 1;", "3"],
    ["int a = 1; // \\u000a a = 2;\nreturn a;", "2"],
    ['return "a\\u0022 + \\u0022b" + "\\\\u0041" + \'\\u0041\';', "ab\\u0041A"],
    ["return (int) '\\u005cn';", "10"],
  ]));
