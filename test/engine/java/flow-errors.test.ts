import { describe } from "vitest";
import { outcomes } from "./cases.ts";

describe("flow", () =>
  outcomes([
    [
      "return 0;",
      "missing.ret.stmt 3:44: This method must return int, but it can reach its end without 'return'.",
      "static int g(int x) { if (x > 0) return 1; }",
    ],
    [
      "return 0;",
      "missing.ret.stmt 3:47: This method must return int, but it can reach its end without 'return'.",
      "static int g(int x) { while (x > 0) return 1; }",
    ],
    [
      "return 0;",
      "missing.ret.stmt 3:43: This method must return int, but it can reach its end without 'return'.",
      "static int g(int x) { if (true) return 1; }",
    ],
    [
      "return 0;",
      "missing.ret.stmt 3:47: This method must return int, but it can reach its end without 'return'.",
      "static int g(int x) { while (true) { break; } }",
    ],
    [
      "return 0;",
      "missing.ret.stmt 3:56: This method must return int, but it can reach its end without 'return'.",
      "static int g(int x) { switch (x) { case 1: return 1; } }",
    ],
    [
      "int x; return x;",
      "var.might.not.have.been.initialized 5:15: 'x' may have no value yet; give it one before this.",
    ],
    [
      "int x; if (Math.abs(1) > 0) x = 1; return x;",
      "var.might.not.have.been.initialized 5:43: 'x' may have no value yet; give it one before this.",
    ],
    [
      "int x; x++; return 0;",
      "var.might.not.have.been.initialized 5:8: 'x' may have no value yet; give it one before this.",
    ],
    [
      "int x; try { x = Math.abs(1); } catch (Exception e) { } return x;",
      "var.might.not.have.been.initialized 5:64: 'x' may have no value yet; give it one before this.",
    ],
    [
      "int x = x + 1; return x;",
      "var.might.not.have.been.initialized 5:9: 'x' may have no value yet; give it one before this.",
    ],
    [
      "switch (1) { case 0: int y = 1; case 1: return y; } return 0;",
      "var.might.not.have.been.initialized 5:48: 'y' may have no value yet; give it one before this.",
    ],
    ["final int x = 1; x = 2; return x;", "cant.assign.val.to.final.var 5:18: 'x' is final, so it cannot be changed."],
    [
      "final int x; x = 1; x = 2; return x;",
      "var.might.already.be.assigned 5:21: 'x' is final and may already have a value.",
    ],
    [
      "final int x; while (Math.abs(1) > 0) x = 1; return 0;",
      "var.might.already.be.assigned 5:38: 'x' is final and may already have a value.",
    ],
    [
      "return 0;",
      "final.parameter.may.not.be.assigned 3:30: 'x' is final, so it cannot be changed.",
      "static void g(final int x) { x++; }",
    ],
    [
      "int[] a = {}; a.length = 1; return a;",
      "cant.assign.val.to.final.var 5:16: 'length' is final, so it cannot be changed.",
    ],
    [
      "return 0;",
      "var.not.initialized.in.default.constructor 3:28: 'v' is final, so it must be given a value.",
      "static class A { final int v; }",
    ],
    [
      "return 0;",
      "var.might.not.have.been.initialized 3:37: 'v' is final, so it must be given a value.",
      "static class A { final int v; A() { } }",
    ],
    [
      "return 0;",
      "var.might.already.be.assigned 3:44: 'v' is final and may already have a value.",
      "static class A { final int v; A() { v = 1; v = 2; } }",
    ],
    [
      "return 0;",
      "cant.assign.val.to.final.var 3:46: 'v' is final, so it cannot be changed.",
      "static class A { final int v = 1; void g() { v = 2; } }",
    ],
    [
      "return 0;",
      "var.not.initialized.in.default.constructor 3:18: 'K' is final, so it must be given a value.",
      "static final int K;",
    ],
    [
      "int n = 0; n++; IntSupplier s = () -> n; return s;",
      "cant.ref.non.effectively.final.var 5:39: 'n' changes, so a lambda or inner class cannot use it; copy it into a variable that does not.",
    ],
    [
      "int n = 0; Runnable r = () -> n++; return r;",
      "cant.ref.non.effectively.final.var 5:31: 'n' changes, so a lambda or inner class cannot use it; copy it into a variable that does not.",
    ],
    [
      "for (int i = 0; i < 1; i++) { IntSupplier s = () -> i; } return 0;",
      "cant.ref.non.effectively.final.var 5:53: 'i' changes, so a lambda or inner class cannot use it; copy it into a variable that does not.",
    ],
    [
      "int n = 0; Object o = new Object() { int v = n; }; n = 1; return o;",
      "cant.ref.non.effectively.final.var 5:46: 'n' changes, so a lambda or inner class cannot use it; copy it into a variable that does not.",
    ],
    [
      "int n; IntSupplier s = () -> n; return s;",
      "var.might.not.have.been.initialized 5:30: 'n' may have no value yet; give it one before this.",
    ],
    [
      "int n; Object o = new Object() { int v = n; }; return o;",
      "var.might.not.have.been.initialized 5:19: 'n' may have no value yet; give it one before this.",
    ],
    ["break;", "break.outside.switch.loop 5:1: 'break' must be within a loop or a switch."],
    ["continue;", "cont.outside.loop 5:1: 'continue' must be within a loop."],
    ["while (true) break outer;", "undef.label 5:14: No statement around this is labelled 'outer'."],
    ["a: { continue a; }", "not.loop.label 5:6: 'a' does not label a loop."],
    ["a: while (true) a: while (true) { }", "label.already.in.use 5:17: The label 'a' is already in use."],
    [
      "return 0;",
      "unreported.exception.need.to.catch.or.throw 3:19: Exception is a checked exception: catch it, or declare it with 'throws'.",
      "static void g() { throw new Exception(); }",
    ],
    [
      "return 0;",
      "unreported.exception.need.to.catch.or.throw 3:19: Exception is a checked exception: catch it, or declare it with 'throws'.",
      "static void g() { run(); }",
    ],
    [
      "Runnable r = () -> run(); return r;",
      "unreported.exception.need.to.catch.or.throw 5:20: Exception is a checked exception: catch it, or declare it with 'throws'.",
    ],
    [
      "Runnable r = Program::run; return r;",
      "unreported.exception.need.to.catch.or.throw 5:14: Exception is a checked exception: catch it, or declare it with 'throws'.",
    ],
    [
      "try { } catch (InterruptedException e) { } return 0;",
      "except.never.thrown.in.try 5:40: Nothing in this 'try' can throw InterruptedException.",
    ],
    [
      "try { } catch (Exception e) { } catch (RuntimeException e) { } return 0;",
      "except.already.caught 5:40: RuntimeException is already caught above.",
    ],
    [
      "try { } catch (String e) { } return 0;",
      "prob.found.req 5:16: Only a Throwable can be caught, and String is not one.",
    ],
    [
      "try { } catch (RuntimeException | IllegalStateException e) { } return 0;",
      "multicatch.types.must.be.disjoint 5:35: One of these exception types includes another.",
    ],
    ['try (String s = "") { } return 0;', "prob.found.req 5:13: A resource must be AutoCloseable, and String is not."],
    [
      "return 0;",
      "unreported.exception.need.to.catch.or.throw 3:38: Exception is a checked exception: catch it, or declare it with 'throws'.",
      "static void g() { try (AutoCloseable c = null) { } }",
    ],
    [
      "final int x; try { x = 1; } catch (Exception e) { x = 2; } return x;",
      "var.might.already.be.assigned 5:51: 'x' is final and may already have a value.",
    ],
    [
      "int x; try { x = Math.abs(1); } catch (Exception e) { x = 2; } IntSupplier s = () -> x; return s;",
      "cant.ref.non.effectively.final.var 5:86: 'x' changes, so a lambda or inner class cannot use it; copy it into a variable that does not.",
    ],
    [
      "int x; for (int i = 0; i < 2; i++) { x = i; IntSupplier s = () -> x; } return 0;",
      "cant.ref.non.effectively.final.var 5:67: 'x' changes, so a lambda or inner class cannot use it; copy it into a variable that does not.",
    ],
    [
      "int x; while (Math.abs(1) > 2) x = 1; return x;",
      "var.might.not.have.been.initialized 5:46: 'x' may have no value yet; give it one before this.",
    ],
    [
      "int x; boolean b = Math.abs(1) > 0 || (x = 1) > 0; return x;",
      "var.might.not.have.been.initialized 5:59: 'x' may have no value yet; give it one before this.",
    ],
    [
      "int x; do { if (Math.abs(1) > 0) continue; x = 1; } while (x > 0); return 0;",
      "var.might.not.have.been.initialized 5:60: 'x' may have no value yet; give it one before this.",
    ],
    [
      "int x; Runnable r = () -> { x = 1; }; return 0;",
      "cant.ref.non.effectively.final.var 5:29: 'x' changes, so a lambda or inner class cannot use it; copy it into a variable that does not.",
    ],
    [
      "return 0;",
      "var.might.not.have.been.initialized 3:45: 'v' may have no value yet; give it one before this.",
      "static class A { final int v; A() { int w = v; v = 1; } }",
    ],
    [
      "return 0;",
      "var.might.already.be.assigned 3:48: 'v' is final and may already have a value.",
      "static class A { final int v; A() { this(1); v = 2; } A(int x) { v = x; } }",
    ],
    [
      "return 0;",
      "var.might.already.be.assigned 3:50: 'v' is final and may already have a value.",
      "static class A { final int v; { v = 1; } A() { v = 2; } }",
    ],
    [
      "return 0;",
      "var.might.not.have.been.initialized 3:68: 'v' is final, so it must be given a value.",
      "static class A { final int v; A(boolean b) { if (b) return; v = 2; } }",
    ],
    [
      "return 0;",
      "cant.ref.non.effectively.final.var 3:69: 'p' changes, so a lambda or inner class cannot use it; copy it into a variable that does not.",
      "static void g(int p) { p = 1; Runnable r = () -> System.out.println(p); }",
    ],
    [
      "try { } catch (IllegalStateException | ArithmeticException e) { e = null; } return 0;",
      "cant.assign.val.to.final.var 5:65: 'e' is final, so it cannot be changed.",
    ],
    [
      "return 0;",
      "missing.ret.stmt 3:60: This method must return int, but it can reach its end without 'return'.",
      "static int g() { a: while (true) { while (true) break a; } }",
    ],
    [
      "return 0;",
      "missing.ret.stmt 3:60: This method must return int, but it can reach its end without 'return'.",
      "static int g() { try { return 1; } catch (Exception e) { } }",
    ],
  ]));

describe("switches", () =>
  outcomes([
    [
      "switch (1L) { case 1: } return 0;",
      "prob.found.req 5:9: A switch takes an int, char, String or enum, and this is long.",
    ],
    [
      "switch (true) { case true: } return 0;",
      "prob.found.req 5:9: A switch takes an int, char, String or enum, and this is boolean.",
    ],
    ["switch (1) { case 1: case 1: } return 0;", "duplicate.case.label 5:27: This case appears twice."],
    ["switch (1) { default: default: } return 0;", "duplicate.default.label 5:23: A switch has only one 'default'."],
    ["int k = 1; switch (1) { case k: } return 0;", "const.expr.req 5:30: A case must be a constant."],
    ['switch (1) { case "a": } return 0;', "prob.found.req 5:19: Cannot convert String to int."],
    ["switch (\"a\") { case 'a': } return 0;", "prob.found.req 5:21: Cannot convert char to String."],
    [
      "switch (C.R) { case G: } return 0;",
      "enum.label.must.be.unqualified.enum 5:21: A case here is the name of one of C's constants.",
      "enum C { R }",
    ],
    [
      "return switch (1) { case 1 -> 1; };",
      "not.exhaustive 5:8: A switch expression must cover every value; add a 'default'.",
    ],
    [
      "return switch (C.R) { case R -> 1; };",
      "not.exhaustive 5:8: A switch expression must cover every value; add a 'default'.",
      "enum C { R, G }",
    ],
    [
      "return switch (1) { default -> { } case 2 -> 1; };",
      "rule.completes.normally 5:34: This case must end in 'yield' or 'throw'.",
    ],
    [
      "return switch (1) { default: return 1; case 2: yield 1; };",
      "return.outside.switch.expression 5:30: 'return' cannot leave a switch expression; use 'yield'.",
    ],
    ["yield 1;", "no.switch.expression 5:1: 'yield' must be within a switch expression."],
  ]));
