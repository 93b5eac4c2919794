import { describe, expect, test } from "vitest";
import { fileOutcomes, outcomes } from "./cases.ts";
import { compile, programOf } from "./support.ts";

describe("what Code Hunt's Java allowed", () => {
  outcomes([
    ["return 1; return 2;", "1"],
    ["while (true) { return 1; } int x; x++;", "1"],
    ["return 1; return y;", "cant.resolve.location 5:18: Cannot find a variable named 'y'."],
    ['int n = 0; for (char c : "ab") n += c; for (int c : "a") n += c; return n;', "292"],
    ['for (String s : "ab") { } return 0;', "prob.found.req 5:17: Cannot convert char to String."],
    ["int x = 1; return x.equals(1) + x.toString() + 'a'.equals(97) + (x + 0.5).toString();", "true1false1.5"],
    ["int x = 1; return x.hashCode();", "cant.deref 5:20: int is a primitive type, so it has no member 'hashCode'."],
    ['String a = "x"; return (a + 1 == new String("x1")) + " " + (a != "x");', "true false"],
  ]);
  fileOutcomes([
    ["public static class Any { public static int Puzzle() { return 1; } }", "1"],
    ["import java.*; class A { static int Puzzle() { return 1; } }", "1"],
  ]);
});

describe("what is valid and unsupported", () => {
  const lacks = (place, what) =>
    `QUARRY_UNSUPPORTED ${place}: This is valid Java, but Quarry does not support ${what}.`;
  outcomes([
    ["return (Runnable & Cloneable) () -> { };", lacks("5:8", "casts to an intersection of types")],
    ["return 0;", lacks("3:1", "declaring an annotation"), "@interface A { }"],
    ["return 0;", lacks("3:12", "native methods"), "native int g();"],
    ["return java.time.LocalDate.now();", lacks("5:17", "java.time.LocalDate")],
  ]);
});

describe("what reaches outside the sandbox", () => {
  outcomes([
    ['return new java.io.File("a").exists();', "BadDependency java.io.File"],
    ["new Thread(() -> { }).start(); return 0;", "BadDependency java.lang.Thread"],
    ["System.exit(0); return 0;", "BadDependency java.lang.System.exit"],
    ['return "".getClass().getMethods();', "BadDependency java.lang.Class.getMethods"],
    ["return 0;", "BadDependency java.lang.Thread", "class T extends Thread { @Override public void run() { } }"],
  ]);
  fileOutcomes([
    ["import java.net.Socket; import java.io.*; class A { }", "compiles"],
    ["import java.net.*; class A { Socket s; }", "BadDependency java.net.Socket"],
    ["import static java.lang.System.*; class A { { exit(1); } }", "BadDependency java.lang.System.exit"],
  ]);
});

test("an error links to its rule in the specification", () => {
  expect(compile("class A {\r\n  List<String> names;\r\n}").errors).toEqual([
    {
      errorNumber: "compiler.err.cant.resolve.location",
      errorDocumentationUrl: "https://docs.oracle.com/javase/specs/jls/se17/html/jls-6.html#jls-6.5",
      errorText: "Cannot find a class named 'List'. Add 'import java.util.List;' at the top.",
      line: 2,
      column: 3,
    },
  ]);
});

test.each([
  ["Missing m = make(); int n = m.size() + m.first.length; return n;", "static Missing make() { return null; }", 2],
  ["int n = Stream.of(1).map(x -> y).findFirst().get(); return n;", "", 1],
  ["return 0;", "class A extends Missing { A() { super(1); } @Override void g() { h(); } }", 1],
  ["return a + b + c;", "", 3],
])("each fault is one error in %s %s", (statements, members, count) => {
  expect(compile(programOf(statements, members)).errors).toHaveLength(count);
});
