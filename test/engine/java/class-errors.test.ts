import { describe } from "vitest";
import { fileOutcomes, outcomes } from "./cases.ts";

describe("classes", () =>
  outcomes([
    [
      "return 0;",
      "does.not.override.abstract 3:1: A is not abstract, so it must implement run() of Runnable.",
      "static class A implements Runnable { }",
    ],
    [
      "return 0;",
      "does.not.override.abstract 3:1: A is not abstract, so it must implement g() of A.",
      "static class A { abstract void g(); }",
    ],
    [
      "return 0;",
      "override.weaker.access 3:43: run() overrides a method of Runnable, so it must be public.",
      "static class A implements Runnable { void run() { } }",
    ],
    [
      "return 0;",
      "method.does.not.override.superclass 3:18: equals(A) is marked @Override, but no supertype has such a method.",
      "static class A { @Override public boolean equals(A o) { return true; } }",
    ],
    [
      "return 0;",
      "override.incompatible.ret 3:29: toString() overrides a method of Object, so it must return String.",
      "static class A { public int toString() { return 1; } }",
    ],
    [
      "return 0;",
      "override.meth 3:71: g() overrides a method of A that is final.",
      "static class A { final void g() { } } static class B extends A { void g() { } }",
    ],
    [
      "return 0;",
      "override.static 3:72: g() overrides a method of A, so it cannot be static.",
      "static class A { void g() { } } static class B extends A { static void g() { } }",
    ],
    [
      "return 0;",
      "override.meth.doesnt.throw 3:65: g() overrides a method of A that does not throw Exception.",
      "static class A { void g() { } } static class B extends A { void g() throws Exception { } }",
    ],
    [
      "return 0;",
      "cant.inherit.from.final 3:24: String is final, so no class can extend it.",
      "static class A extends String { }",
    ],
    [
      "return 0;",
      "no.intf.expected.here 3:24: Runnable is an interface, so write 'implements'.",
      "static class A extends Runnable { }",
    ],
    [
      "return 0;",
      "intf.expected.here 3:27: Object is a class, and an interface is needed here.",
      "static class A implements Object { }",
    ],
    [
      "return 0;",
      "cyclic.inheritance 3:24: A cannot inherit from itself.",
      "static class A extends B { } static class B extends A { }",
    ],
    [
      "return 0;",
      "cant.apply.symbol 3:33: A(int) cannot take an empty list of arguments.",
      "static class A { A(int x) { } } static class B extends A { }",
    ],
    [
      "return 0;",
      "call.must.be.first.stmt.in.ctor 3:36: 'super(...)' must be a constructor's first statement.",
      "static class A { A() { int x; super(); } }",
    ],
    [
      "return 0;",
      "recursive.ctor.invocation 3:18: These constructors call each other without end.",
      "static class A { A() { this(); } }",
    ],
    [
      "return 0;",
      "cant.ref.before.ctor.called 3:49: The field 'v' cannot be used until the object has been constructed.",
      "static class A { int v; A(int x) { } A() { this(v); } }",
    ],
    [
      "return 0;",
      "missing.meth.body.or.decl.abstract 3:13: 'g' needs a body in braces, with no ';' before it.",
      "static void g();",
    ],
    [
      "return 0;",
      "intf.meth.cant.have.body 3:20: 'g' is abstract, so it cannot have a body.",
      "interface I { void g() { } }",
    ],
    [
      "return 0;",
      "types.incompatible 3:75: C inherits g() twice, so it must override it.",
      "interface A { default void g() { } } interface B { default void g() { } } class C implements A, B { }",
    ],
    [
      "return 0;",
      "bad.functional.intf.anno.1 3:22: A @FunctionalInterface is an interface with exactly one abstract method.",
      "@FunctionalInterface interface I { }",
    ],
    [
      "return 0;",
      "abstract.cant.be.accessed.directly 3:91: g() is abstract in A, so 'super' cannot call it.",
      "abstract static class A { abstract void g(); } static class B extends A { void g() { super.g(); } }",
    ],
    ["return new C();", "enum.cant.be.instantiated 5:8: An enum has only its constants.", "enum C { R }"],
    [
      "return 0;",
      "mod.not.allowed.here 3:20: The modifier 'public' is not allowed here.",
      "enum C { R; public C() { } }",
    ],
    [
      "return 0;",
      "record.cannot.declare.instance.fields 3:23: A record's fields are those in its header; this one must be static.",
      "record P(int x) { int y; }",
    ],
    [
      "return 0;",
      "first.statement.must.be.call.to.another.constructor 3:19: A record's other constructors must begin by calling 'this(...)'.",
      "record P(int x) { P() { } }",
    ],
    [
      "return 0;",
      "cant.assign.val.to.final.var 3:30: 'x' is final, so it cannot be changed.",
      "record P(int x) { void g() { x = 1; } }",
    ],
    [
      "return 0;",
      "illegal.combination.of.modifiers 3:20: Nothing can be both public and private.",
      "public private int x;",
    ],
    [
      "return 0;",
      "cant.inherit.from.sealed 3:90: S is sealed and does not permit B.",
      "sealed interface S permits A { } final class A implements S { } final class B implements S { }",
    ],
  ]));

describe("classes, in whole files", () =>
  fileOutcomes([["private class A { }", "mod.not.allowed.here 1:1: The modifier 'private' is not allowed here."]]));

describe("overriding, records and enums", () =>
  outcomes([
    [
      "return 0;",
      "unreported.exception.need.to.catch.or.throw 3:45: Exception is a checked exception: catch it, or declare it with 'throws'.",
      "static class A { A() throws Exception { } } static class B extends A { }",
    ],
    [
      "return 0;",
      "unreported.exception.need.to.catch.or.throw 3:33: Exception is a checked exception: catch it, or declare it with 'throws'.",
      "static class A { static int v = g(); static int g() throws Exception { return 1; } }",
    ],
    [
      "return 0;",
      "generic.throwable 3:1: An exception class cannot be generic.",
      "static class X<T> extends Exception { }",
    ],
    [
      "return 0;",
      "illegal.enum.static.ref 3:33: An enum's constants are made before 'n' has its value.",
      "enum E { A; static int n; E() { n++; } }",
    ],
    [
      "return 0;",
      "cant.resolve.location.args 3:78: Cannot find a method named 'g'.",
      "interface I { static void g() { } } static class A implements I { void h() { g(); } }",
    ],
    [
      "return 0;",
      "default.overrides.object.member 3:30: An interface cannot give a body to Object's toString().",
      'interface I { default String toString() { return ""; } }',
    ],
    [
      "return 0;",
      "name.clash.same.erasure.no.override 3:79: g(List<Integer>) does not override g(List<String>) of A, yet the two are alike once erased.",
      "static class A { void g(List<String> l) { } } static class B extends A { void g(List<Integer> l) { } }",
    ],
    [
      "return 0;",
      "does.not.override.abstract 3:1: A is not abstract, so it must implement compare(String, String) of Comparator.",
      "static class A implements Comparator<String> { public int compare(Object a, Object b) { return 0; } }",
    ],
    [
      "return 0;",
      "does.not.override.abstract 3:1: A is not abstract, so it must implement compareTo(A) of Comparable.",
      "static class A implements Comparable<A> { public int compareTo(Object o) { return 0; } }",
    ],
    [
      "return 0;",
      "override.incompatible.ret 3:75: f() overrides a method of I, so it must return int.",
      "interface I { int f(); } static class A { public long f() { return 1; } } static class B extends A implements I { }",
    ],
    [
      "return 0;",
      "override.weaker.access 3:67: f() overrides a method of I, so it must be public.",
      "interface I { int f(); } static class A { int f() { return 1; } } static class B extends A implements I { }",
    ],
    [
      "return 0;",
      "does.not.override.abstract 3:74: B is not abstract, so it must implement f() of I.",
      "interface I { int f(); } static class A { static int f() { return 1; } } static class B extends A implements I { }",
    ],
    [
      "return 0;",
      "invalid.accessor.method.in.record 3:23: This accessor must be 'public int x()'.",
      "record P(int x) { int x() { return x; } }",
    ],
    [
      "return 0;",
      "invalid.accessor.method.in.record 3:33: This accessor must be 'public int x()'.",
      'record P(int x) { public String x() { return ""; } }',
    ],
    [
      "return 0;",
      "var.might.already.be.assigned 3:14: 'x' is final and may already have a value.",
      "record P(int x) { P { this.x = x; } }",
    ],
    [
      "return 0;",
      "var.might.not.have.been.initialized 3:31: 'x' is final, so it must be given a value.",
      "record P(int x) { P { return; } }",
    ],
    [
      "return 0;",
      "var.might.not.have.been.initialized 3:30: 'x' is final, so it must be given a value.",
      "record P(int x) { P(int x) { } }",
    ],
    [
      "return 0;",
      "instance.initializer.not.allowed.in.records 3:19: A record has no initialiser block; write a constructor.",
      "record P(int x) { { } }",
    ],
    [
      "return 0;",
      "call.to.super.not.allowed.in.enum.ctor 3:19: An enum's constructor cannot call 'super(...)'.",
      "enum E { A; E() { super(); } }",
    ],
    [
      "return 0;",
      "already.defined 3:24: E already has values().",
      "enum E { A; static E[] values() { return null; } }",
    ],
    [
      "return 0;",
      "does.not.override.abstract 3:12: This anonymous class is not abstract, so it must implement f() of E.",
      "enum E { A { }; abstract void f(); }",
    ],
    [
      "return 0;",
      "abstract.cant.be.instantiated 3:59: B needs a body with the enum's abstract methods.",
      "enum E implements Runnable { A { public void run() { } }, B }",
    ],
    ["return 0;", "cant.apply.symbol 3:10: E() cannot take (int).", "enum E { A(1) }"],
    ["return 0;", "already.defined 3:13: E already has a field named 'A'.", "enum E { A, A }"],
    ["return 0;", "enum.no.subclassing 3:24: Declare an enum with 'enum'.", "static class A extends Enum<A> { }"],
    [
      "return 0;",
      "invalid.supertype.record 3:24: Declare a record with 'record'.",
      "static class A extends Record { }",
    ],
    [
      "return 0;",
      "type.found.req 3:30: 'new' needs an exact class, and T is not one.",
      "static <T> T make() { return new T(); }",
    ],
    [
      "return 0;",
      "generic.array.creation 3:32: An array of a generic type, T[], cannot be created.",
      "static <T> T[] make() { return new T[1]; }",
    ],
    [
      "return 0;",
      "instanceof.reifiable.not.safe 3:42: At run time, T cannot be recognised, since type arguments are erased.",
      "static <T> boolean is(Object o) { return o instanceof T; }",
    ],
    [
      "Program.<String>g(); return 0;",
      "cant.apply.symbol 5:8: g() cannot take an empty list of arguments.",
      "static <T extends Number> void g() { }",
    ],
    [
      "Program.<String, String>g(); return 0;",
      "cant.apply.symbol 5:8: g() cannot take an empty list of arguments.",
      "static <T> void g() { }",
    ],
    [
      "return new Program().new S();",
      "qualified.new.of.static.class 5:26: S is static, so it takes no instance before 'new'.",
      "static class S { }",
    ],
    [
      "int k = 1; record R() { int get() { return k; } } return 0;",
      "non-static.cant.be.ref 5:44: Static code cannot use the local variable 'k'.",
    ],
    [
      "return new Runnable() { Runnable() { } };",
      "invalid.meth.decl.ret.type.req 5:25: 'Runnable' needs a return type, or void, before its name.",
    ],
    ["return Program.run;", "cant.resolve.location 5:15: Program has no field named 'run'. Did you mean 'run()'?"],
    ["return String;", "cant.resolve.location 5:8: Cannot find a variable named 'String'."],
    [
      "return String.length();",
      "non-static.cant.be.ref 5:14: The method length() needs an instance, and this code is static. Should it be 'static' too?",
    ],
    [
      "int[] a = {1}; return a.size();",
      "cant.resolve.location.args 5:24: int[] has no method named 'size'. An array's size is '.length', with no parentheses.",
    ],
    [
      "return Integer.MAX_VALUE++;",
      "cant.assign.val.to.final.var 5:15: 'MAX_VALUE' is final, so it cannot be changed.",
    ],
    [
      "return int.MaxValue;",
      "expected 5:12: int is a primitive type with no members. Look in Integer, Character and their kin.",
    ],
    [
      'return int.Parse("1");',
      "expected 5:12: int is a primitive type with no members. Look in Integer, Character and their kin.",
    ],
    [
      "Console.WriteLine(1); return 0;",
      "cant.resolve.location 5:1: Cannot find anything named 'Console'. Did you mean 'System.out'?",
    ],
    ["return null.toString();", "cant.deref 5:12: A null value has no member 'toString'."],
    ["return super.toString();", "non-static.cant.be.ref 5:8: 'super' needs an instance, and this code is static."],
  ]));
