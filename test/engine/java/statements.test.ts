import { describe } from "vitest";
import { outcomes } from "./cases.ts";

describe("statements", () =>
  outcomes([
    [
      "int n = 0; outer: for (int i = 0; i < 5; i++) for (int j = 0; j < 5; j++) { if (j == 2) continue outer; if (i == 3) break outer; n++; } return n;",
      "6",
    ],
    [
      "int n = 0; b: { n++; if (n > 0) break b; n++; } do n += 2; while (n < 5); for (;;) break; for (int i = 0, j = 9; i < j; i++, j--) n++; return n;",
      "10",
    ],
    [
      'String r = ""; for (int i = 0; i < 5; i++) switch (i) { case 0: case 1: r += "a"; case 2: r += "b"; break; default: r += "d"; case 4: r += "e"; continue; } return r;',
      "ababbdee",
    ],
    [
      "String r = \"\"; for (char c : \"abz\".toCharArray()) switch (c) { case 'a', 'b' -> r += 1; default -> { r += 2; } } return r;",
      "112",
    ],
    [
      'int k = 2; return switch (k) { case 1 -> "one"; case 2 -> { int t = k * 2; yield "n" + t; } default -> throw new IllegalStateException(); };',
      "n4",
    ],
    ["int k = 1; var v = switch (k) { case 1: k++; case 2: yield k; default: yield 2.5; }; return v;", "2.0"],
    [
      "int k = 1; return 1 + switch (k) { case 1 -> { for (int i = 0; ; i++) if (i > 3) yield i; } default -> 0; };",
      "5",
    ],
    ["int k = 1; switch (k) { case 0: int y = 1; break; case 1: y = 2; return y; } return 0;", "2"],
    ["String s = null; switch (s) { default: return 1; }", "throws NullPointerException"],
    [
      "Integer i = 2; Character c = 'x'; switch (i) { case 2: switch (c) { case 'x': return \"both\"; } } return \"no\";",
      "both",
    ],
    [
      'var list = new ArrayList<String>(); list.add("ab"); for (var s : list) { var n = s.length(); return n; } return 0;',
      "2",
    ],
    ["int x; if (true) x = 1; int y; while (true) { y = 2; break; } final int z; z = 3; return x + y + z;", "6"],
    ['assert 1 > 2 : "off"; synchronized (Program.class) { return 1; }', "1"],
    ['Object o = "hi"; if (o instanceof String s && s.length() > 1) return s + s; return 0;', "hihi"],
    ['Object o = 5; if (!(o instanceof Integer i)) return "no"; return i + 1;', "6"],
    [
      'Object[] a = {1, "x", 2.5}; String r = ""; for (Object o : a) r += o instanceof Integer i ? i * 2 : o instanceof String i ? i : "?"; return r;',
      "2x?",
    ],
  ]));

describe("exceptions", () =>
  outcomes([
    [
      "try { return 1 / 0; } catch (ArithmeticException e) { return e.getMessage(); } finally { int x = 1; }",
      "/ by zero",
    ],
    ['try { throw new IllegalStateException("a"); } finally { return "finally wins"; }', "finally wins"],
    ["int n = 0; for (int i = 0; i < 3; i++) try { if (i == 1) continue; n++; } finally { n += 10; } return n;", "32"],
    [
      "try { int[] a = {}; a[0]++; } catch (NullPointerException | ArrayIndexOutOfBoundsException e) { return e instanceof RuntimeException; } return 0;",
      "true",
    ],
    [
      "try { g(); } catch (Bad e) { return e.getMessage() + e.code; } return 0;",
      "bad 44",
      'static class Bad extends Exception { final int code; Bad(int code) { super("bad " + code); this.code = code; } } static void g() throws Bad { throw new Bad(4); }',
    ],
    [
      'try (R a = new R("a"); R b = new R("b"); R c = null) { log += "x"; throw new IllegalStateException(); } catch (IllegalStateException e) { log += "!"; } return log;',
      "xba!",
      'static String log = ""; static class R implements AutoCloseable { String n; R(String n) { this.n = n; } public void close() { log += n; } }',
    ],
    [
      'try (AutoCloseable r = () -> { throw new IllegalStateException("close"); }) { throw new ArithmeticException("body"); } catch (Exception e) { return e.getMessage(); }',
      "body",
    ],
    [
      'try { try { throw new IllegalStateException("a"); } catch (Exception e) { throw e; } } catch (RuntimeException e) { return new RuntimeException("b", e).getCause().getMessage(); }',
      "a",
    ],
    [
      "raise(new IllegalArgumentException()); return 0;",
      "throws IllegalArgumentException",
      "static <E extends Exception> void raise(E e) throws E { throw e; }",
    ],
    ["return Optional.empty().orElseThrow(IllegalStateException::new);", "throws IllegalStateException"],
    ['return Optional.of(1).orElseThrow(() -> new IllegalStateException("none")) + 1;', "2"],
  ]));

describe("definite assignment", () =>
  outcomes([
    [
      "int n = 0; for (int i = 0; i < 3; i++) { final int j = i; int k = j; if (i == 1) continue; IntSupplier s = () -> k; n += s.getAsInt(); } return n;",
      "2",
    ],
    [
      "int n = 0; a: do { int k; k = n++; do { if (k == 0) continue a; } while (false); IntSupplier s = () -> k; } while (n < 2); return n;",
      "2",
    ],
    ["final int x; while (true) { if (Math.abs(1) > 0) { x = 1; break; } } return x;", "1"],
    [
      "final int x; switch (Math.abs(1)) { case 1: x = 1; break; case 2: return 0; default: x = 2; } IntSupplier s = () -> x; return s.getAsInt();",
      "1",
    ],
    ['int x; try { x = Integer.parseInt("a"); } catch (NumberFormatException e) { x = 2; } return x;', "2"],
    ["int x; try { x = 1; } finally { } final int y; try { } finally { y = 2; } return x + y;", "3"],
    ["int x; l: try { break l; } finally { x = 3; } return x;", "3"],
    ["int x, y; if (Math.abs(1) > 0 && (x = 1) > 0 && !(x < 0 || (y = x) < 0)) return x + y; return 0;", "2"],
    ["int x; if (false) return x; boolean b = false && x > 0; for (; !(true || x > 0); ) x++; return b;", "false"],
    ["int x; for (int i = 0; ; i += x) { x = 2; if (i > 0) return i; }", "2"],
    [
      "return g(1) + h(1) + k() + m() + n();",
      "9",
      "static int g(int x) { do { if (x > 0) return 1; } while (true); } static int h(int x) { switch (x) { case 1: return 1; default: throw new Error(); } } static final boolean T = 1 < 2; static int k() { while (T) return 2; } static int m() { try { return 1; } finally { } } static int n() { for (;;) try { break; } finally { return 4; } }",
    ],
    [
      "int y; switch (g(2)) { case 1 -> y = 1; default -> y = 2; } return y;",
      "2",
      "static int g(int x) { switch (x) { case 1 -> { return 1; } default -> { if (x > 0) return 2; else return 3; } } }",
    ],
    [
      "return new A().get();",
      "4",
      "static class A { final int a, b; static final int K; static { K = 3; } { a = 1; } A(boolean t) { if (t) { this.b = a; return; } b = 2; } A() { this(true); int c = b; } int get() { return new Object() { int v = b; }.v + K; } }",
    ],
    [
      "return new A(new A(null)).v;",
      "2",
      "static class A { final int v; final A next; A(A o) { v = o == null ? 1 : o.v + 1; next = o; Runnable r = () -> { int w = v; }; } }",
    ],
    [
      "return A.ONE.seen;",
      "0",
      "static class A { static final A ONE = new A(); static int n = 1; final int seen; A() { seen = n; } }",
    ],
    ["int x; int y = 1; class L { int get() { return y; } } x = 2; return new L().get() + x;", "3"],
    [
      "int s = 0; for (int i = 0; i < 2; i++) { int x; if (i == 0) x = 1; else x = 2; s += IntStream.of(1).map(v -> { int t = v; t += x; return t; }).sum(); } return s;",
      "5",
    ],
  ]));
