import { describe } from "vitest";
import { outcomes } from "./cases.ts";

describe("numbers and operators", () =>
  outcomes([
    ['return 7 / 2 + " " + -7 / 2 + " " + -7 % 3 + " " + 7.0 / 2;', "3 -3 -1 3.5"],
    ["return Integer.MAX_VALUE + 1;", "-2147483648"],
    [
      'return -2147483648 + " " + -9223372036854775808L + " " + 0xFFFFFFFF + " " + 017 + " " + 0b101 + " " + 1_000;',
      "-2147483648 -9223372036854775808 -1 15 5 1000",
    ],
    ['return 1e3 + " " + .5f + " " + 0x1.8p1 + " " + 1d + " " + 2F;', "1000.0 0.5 3.0 1.0 2.0"],
    [
      'int x = -8; return (x >> 1) + " " + (x >>> 28) + " " + (1 << 33) + " " + (1L << 33) + " " + (1 << 2L);',
      "-4 15 2 8589934592 4",
    ],
    [
      'byte b = 127; b++; short s = 1; s += 70000; char c = \'a\'; c += 1.5; return b + " " + s + " " + c;',
      "-128 4465 b",
    ],
    ['int i = 5; i *= 1.5; i >>>= 1; long l = 1; l <<= 40; return i + " " + l;', "3 1099511627776"],
    [
      'return (int) 3.9 + " " + (int) -1e20 + " " + (byte) 200 + " " + (char) 98 + " " + (long) Double.NaN + " " + (int) \'a\';',
      "3 -2147483648 -56 b 0 97",
    ],
    ["return 'a' + 1 + \"\" + 'a' + 1 + (char) ('a' + 1);", "98a1b"],
    ['int x = 3; return -x++ + " " + x + " " + - -x + " " + ~x++ + " " + (long) x++ + " " + x;', "-3 4 4 -5 5 6"],
    ['int a = 7, b = 2, c = 3; return (a) - b * c + " " + ((a) + b) + " " + (c * (a) - b);', "1 9 19"],
    ['int a = 1, b = 2; int c = (a)++ + b; return a + " " + c;', "2 3"],
    ['int a = 6, b = 3; return ((a) & b) + " " + ((a) & (b));', "2 2"],
    [
      'int a = 1, b = 2, c = 3, d = 4; return List.of(a < b, c > d) + " " + (a < b == c > d) + " " + (a < d >> 1);',
      "[true, false] false true",
    ],
    ["int i = 0; int[] a = {0, 0, 0}; a[i++] = i++; a[i]++; a[--i] += 5; return Arrays.toString(a) + i;", "[1, 5, 1]1"],
    ["int i = 1; i += i++ + ++i; int a, b; a = b = i; return a + b;", "10"],
    ["int x = 0; boolean r = x != 0 && 1 / x > 0 || true | false ^ true & false; return r;", "true"],
    ["return 1 / 0;", "throws ArithmeticException"],
    [
      'return 1.0 / 0 + " " + 0.0 / 0 + " " + 5.5 % 2 + " " + (0.1f + 0.2f) + " " + (0.1 + 0.2);',
      "Infinity NaN 1.5 0.3 0.30000000000000004",
    ],
    [
      'int i = 98; return (true ? \'a\' : 0) + " " + (true ? \'a\' : i) + " " + (true ? 1 : 2.0) + " " + (false ? 1 : "s");',
      "a 97 1.0 s",
    ],
    [
      'final int k = 10; byte b = k + 1; char c = 65; Character d = 66; Byte e = 1; return "" + b + c + d + e;',
      "11AB1",
    ],
    [
      'long l = \'a\'; float f = 1L << 40; double d = f; return l + " " + f + " " + d;',
      "97 1.09951163E12 1.099511627776E12",
    ],
  ]));

describe("strings", () =>
  outcomes([
    ["return \"a\\tb\\\\\\\"\\101\\u0042\\s\" + '\\'' + '\\0' + '\\u0041' + \"\\n\".length();", "a\tb\\\"AB '\u0000A1"],
    ['return """\n    one\n      "two" \\\n    three\\n\n    """;', 'one\n  "two" three\n\n'],
    ["String s = null; s += 1; s += 'c'; s += 2.5f; s += true; return s + null;", "null1c2.5truenull"],
    ['Object o = "a"; o += "b"; return o;', "ab"],
    ['return 1 + 2 + "3" + 4 + 5 + (6 + 7);', "334513"],
    ['final String k = "a" + 1 + \'c\'; switch ("a1c") { case k: return "yes"; default: return "no"; }', "yes"],
    [
      "int __proto__ = 1, constructor = 2, toString = 3, $ = 4, é = 5, record = 6, var = 7; return __proto__ + constructor + toString + $ + é + record + var;",
      "28",
    ],
  ]));

describe("boxing", () =>
  outcomes([
    [
      'Integer a = 127, b = 127, c = 1000, d = 1000; return (a == b) + " " + (c == d) + " " + c.equals(d) + " " + (c == 1000);',
      "true false true true",
    ],
    [
      'Integer i = 1; i++; i += 2; Character c = \'a\'; c++; Double d = 1.0; d /= 4; return i + " " + c + " " + d;',
      "4 b 0.25",
    ],
    ["Integer i = null; int x = i; return x;", "throws NullPointerException"],
    ["Object o = 1; long l = (Integer) o; return l + (int) o;", "2"],
    ["Object o = 1; return (long) o;", "throws ClassCastException"],
    ["Integer i = 5; long l = i; double d = (double) i; return l + d;", "10.0"],
    ["Integer n = null; return true ? n : 0;", "throws NullPointerException"],
    ['Integer n = null; Integer r = false ? 1 : null; return r + " " + (true ? n : n);', "null null"],
    ["Boolean a = true, b = false; return a && !b ? a == b : a ^ b;", "false"],
    ["List<Integer> l = new ArrayList<>(List.of(5, 6, 0)); l.remove(0); l.remove((Integer) 0); return l;", "[6]"],
    [
      'Map<Character, Integer> m = new TreeMap<>(); for (char c : "abca".toCharArray()) m.put(c, m.getOrDefault(c, 0) + 1); return m;',
      "{a=2, b=1, c=1}",
    ],
    [
      "long sum = 0; for (long x : List.of(1, 2)) sum += x; for (double d : new int[] {1}) sum += d; for (Object o : new int[] {1}) sum += (int) o; return sum;",
      "5",
    ],
    [
      'Number n = 1.5; Comparable<String> c = "a"; Object o = \'c\'; return n.intValue() + " " + c.compareTo("b") + o;',
      "1 -1c",
    ],
  ]));

describe("arrays", () =>
  outcomes([
    [
      "int[][] a = new int[2][3]; int[] b[] = new int[2][]; int c[] = {1, 2,}, d = 3; a[1][2] = 5; return Arrays.deepToString(a) + b[0] + c[1] + d;",
      "[[0, 0, 0], [0, 0, 5]]null23",
    ],
    [
      'int[] a = {1, 2}; int[] b = a.clone(); b[0] = 9; return a[0] + " " + b[0] + " " + b.length + a.equals(b);',
      "1 9 2false",
    ],
    ["Object[] a = new String[1]; a[0] = 1; return a;", "throws ArrayStoreException"],
    ["return new int[] {1, 2, 3}[1] + new int[2].length;", "4"],
    ["int[] a = new int[-1]; return a;", "throws NegativeArraySizeException"],
    ["char[] c = {'a', 98}; byte i = 1; return new String(c) + c[i] + c['\\0'];", "abba"],
    [
      'Object o = new int[0][0]; return (o instanceof int[][]) + " " + (o instanceof Object[]) + " " + (o instanceof int[]);',
      "true true false",
    ],
    ["List<Integer>[] g = new List[2]; g[0] = new ArrayList<>(); g[0].add(4); return g[0].get(0) + 1;", "5"],
  ]));

describe("overloads", () =>
  outcomes([
    [
      "return g('a') + g(1L) + g((Integer) 1) + g(1.0) + g() + g(1, 2);",
      "intlongIntegerObjectmanymany",
      'static String g(int x) { return "int"; } static String g(long x) { return "long"; } static String g(Integer x) { return "Integer"; } static String g(Object x) { return "Object"; } static String g(int... x) { return "many"; }',
    ],
    [
      'Object o = "s"; return g(null) + g(o) + g("s");',
      "StringObjectString",
      'static String g(Object x) { return "Object"; } static String g(String x) { return "String"; }',
    ],
    [
      'return n() + " " + n(1, "a") + " " + n(new String[] {"a", "b", "c"}) + " " + n(new int[3]) + " " + n((Object[]) null);',
      "0 2 3 1 -1",
      "static int n(Object... xs) { return xs == null ? -1 : xs.length; }",
    ],
    [
      "return g(() -> 1) + g(() -> Integer.valueOf(1));",
      "intboxed",
      'static String g(Supplier<Integer> s) { return "boxed"; } static String g(IntSupplier s) { return "int"; }',
    ],
    [
      'return g(() -> "a".trim()) + g(() -> { });',
      "getrun",
      'static String g(Runnable r) { return "run"; } static String g(Supplier<String> s) { return "get"; }',
    ],
    [
      "return g(1) + g(List.of(1));",
      "anylist",
      'static <T> String g(T x) { return "any"; } static <T extends Number> String g(List<T> x) { return "list"; }',
    ],
    [
      'return Math.max(1, 2L) + " " + Math.abs(-1f) + " " + Math.round(2.5) + " " + new StringBuilder().append(\'a\').append(1).append(1.0f).append(new char[] {\'z\'});',
      "2 1.0 3 a11.0z",
    ],
  ]));
