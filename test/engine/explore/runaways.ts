import type { Source } from "../../../src/engine/verdict.ts";
import { cs, java } from "./support.ts";

const inCSharp = (body: string, more = "") => cs(`int Puzzle(int x) { ${body} } ${more}`);
const inJava = (body: string, more = "") => java(`int Puzzle(int x) { ${body} } ${more}`);
const EVIL_TEXT = `"${"a".repeat(60)}!"`;

export const PLAIN_SECRET = inCSharp("return x;");

/** Programs that would never end, or would fill the memory, on any input. */
export const RUNAWAYS: Record<string, Source> = {
  "an endless loop": inCSharp("while (true) x++;"),
  "an empty endless loop": inJava("for (;;) {}"),
  "a goto to itself": inCSharp("again: goto again;"),
  "a loop that catches everything": inCSharp("while (true) { try { while (true) x++; } catch { } }"),
  "a loop in finally": inJava("try { return x; } finally { while (x == x) { try { x++; } catch (Throwable t) {} } }"),
  "a loop that throws": inCSharp("while (true) { try { throw new Exception(); } catch (Exception) { } }"),
  "a loop that faults": inJava("int[] a = {}; while (true) { try { a[x] = 1; } catch (Exception e) {} }"),
  "a loop that prints": inCSharp("while (true) Console.WriteLine(x);"),
  "a loop with ever more branches": inCSharp("for (int i = 0; ; i++) if (x * i % 7 == 3) x = x * x + i;"),
  "an endless static initialiser": inCSharp("return n;", "static int n = F(); static int F() { for (;;); }"),
  "endless recursion": inCSharp("return Puzzle(x + 1) + 1;"),
  "recursion that catches its overflow": inJava("try { return Puzzle(x); } catch (Throwable t) { return Puzzle(x); }"),
  "branching recursion": inJava("return f(99);", "static int f(int n) { return n < 2 ? n : f(n - 1) + f(n - 2); }"),
  "recursion through a library": inCSharp("return new[] { x }.Select(n => Puzzle(n)).Sum();"),
  "recursion through ToString": inCSharp(
    'return ("" + new A()).Length;',
    'class A { public override string ToString() => "a" + this; }',
  ),
  "a huge array": inCSharp("return new int[2000000000].Length;"),
  "a huge grid": inCSharp("return new double[40000, 40000].Length;"),
  "a huge jagged array": inJava("return (new long[50000][50000]).length;"),
  "many arrays of doubles": inCSharp(
    "var all = new List<double[]>(); while (true) { var a = new double[9999]; for (int i = 0; i < 9999; i++) a[i] = i + 0.5; all.Add(a); }",
  ),
  "many arrays of longs": inJava(
    "List<long[]> all = new ArrayList<>(); while (true) { long[] a = new long[9999]; for (int i = 0; i < 9999; i++) a[i] = i; all.add(a); }",
  ),
  "a growing list of longs": inCSharp("var all = new List<long>(); for (long i = 0; ; i++) all.Add(i * i);"),
  "a growing queue of doubles": inCSharp("var all = new Queue<double>(); for (double d = 0.5; ; d++) all.Enqueue(d);"),
  "a growing list of decimals": inCSharp("var all = new List<decimal>(); for (decimal d = 0; ; d++) all.Add(d);"),
  "a growing list of tuples": inCSharp(
    "var all = new List<(long, long)>(); for (long i = 0; ; i++) all.Add((i + 1, i + 2));",
  ),
  "a string that grows by a char": inJava('String s = ""; while (true) s += (char) x;'),
  "a doubling string": inCSharp('string s = "ab" + x; while (true) s += s;'),
  "a huge string": inCSharp("return new string('a', 2000000000).Length;"),
  "a huge padding": inCSharp('return "a".PadLeft(2000000000).Length;'),
  "a huge repeat": inJava('return "ab".repeat(1000000000).length();'),
  "a growing builder": inJava("StringBuilder b = new StringBuilder(); while (true) b.append(x).append('c');"),
  "a growing list": inJava("List<Integer> all = new ArrayList<>(); while (true) all.add(x++);"),
  "a growing dictionary": inCSharp("var all = new Dictionary<int, int>(); for (int i = 0; ; i++) all[i] = x;"),
  "a growing map": inJava('Map<String, Long> all = new HashMap<>(); for (long i = 0; ; i++) all.put("k" + i, i);'),
  "a growing chain of objects": inCSharp(
    "N n = null; while (true) n = new N { next = n };",
    "class N { public N next; }",
  ),
  "a growing chain of closures": inCSharp("Func<int> f = () => 0; while (true) { var g = f; f = () => g() + 1; }"),
  "an endless iterator": inCSharp(
    "return All().Count();",
    "static IEnumerable<int> All() { for (;;) yield return 1; }",
  ),
  "an endless query": inCSharp("return Enumerable.Range(0, int.MaxValue).Where(n => n < 0).Count();"),
  "a huge sorted query": inCSharp("return Enumerable.Repeat(x, int.MaxValue).OrderBy(n => n).First();"),
  "a query built on itself": inCSharp(
    "IEnumerable<int> q = new[] { x }; for (int i = 0; i < 100000; i++) q = q.Select(n => n); return q.Sum();",
  ),
  "an endless stream": inJava("return java.util.stream.IntStream.iterate(x, n -> n + 1).sum();"),
  "a backtracking pattern in C#": inCSharp(
    `return System.Text.RegularExpressions.Regex.IsMatch(${EVIL_TEXT}, "^(a|aa)+\\\\1$") ? 0 : x;`,
  ),
  "a backtracking pattern in Java": inJava(`return ${EVIL_TEXT}.matches("(a|aa)+\\\\1") ? 0 : x;`),
  "a squaring big integer": inCSharp("System.Numerics.BigInteger n = 3; while (true) n *= n;"),
  "a huge power": inJava("return java.math.BigInteger.TEN.pow(100000000).signum();"),
};

/** Programs whose text, not their running, is the danger. */
export const MONSTERS: Record<string, Source> = {
  "10,000 parentheses in C#": inCSharp(`return ${"(".repeat(10_000)}x${")".repeat(10_000)};`),
  "10,000 parentheses in Java": inJava(`return ${"(".repeat(10_000)}x${")".repeat(10_000)};`),
  "10,000 unclosed parentheses": inCSharp(`return ${"(".repeat(10_000)}x;`),
  "10,000 blocks": inJava(`${"{".repeat(10_000)} return x; ${"}".repeat(10_000)}`),
  "a sum of 10,000 terms": inCSharp(`return x${" + x".repeat(10_000)};`),
  "5,000 negations": inJava(`return ${"~".repeat(5000)}x;`),
};

const withLongestTimeout = (members: string) => cs(`${members} //timeout=9999\n`);

/** Secrets that, duelled against themselves, use up every stage's budget. */
export const TAXING: Record<string, Source> = {
  "a loop as long as its input": withLongestTimeout(
    "long Puzzle(int n) { long sum = 0; for (int i = 0; i < n; i++) sum += i % 7; return sum; }",
  ),
  "long chains of division": withLongestTimeout(
    "long Puzzle(long a, long b) { for (int i = 0; i < 300; i++) a = a / (b | 1) + a % 1000003 * b; return a > 5 ? a : b; }",
  ),
  "a hash of every prefix": withLongestTimeout(
    "int[] Puzzle(int[] a) { int h = 1; return a.Select(v => h = (h * v + 7) % 10007 > 9 ? h ^ v : h * h).OrderBy(v => v).ToArray(); }",
  ),
  "large results": withLongestTimeout(
    "int[] Puzzle(int x, string s) { return Enumerable.Repeat(x * x, 40000).ToArray(); }",
  ),
  "a large symbolic table": withLongestTimeout(
    "long Puzzle(long x) { var all = new long[300000]; for (int i = 0; i < all.Length; i++) all[i] = x + i; return all[x & 255]; }",
  ),
  "one symbolic value many times": withLongestTimeout(
    "int Puzzle(int x) { var all = new int[1400000]; for (int i = 0; i < 250000; i++) all[i] = x + 1; return all[5]; }",
  ),
  "2,000 branches": withLongestTimeout(
    `int Puzzle(short x, byte y) { int n = 0; ${Array.from({ length: 2000 }, (_, i) => `if (x % 2003 == ${i}) n += y;`).join("")} return n; }`,
  ),
  "2,000 branches never reached": withLongestTimeout(
    `int Puzzle(char c) { if (c >= 0) return (int)Math.Sqrt(c); ${"if (c > 1) c++;".repeat(2000)} return 0; }`,
  ),
  "sixteen jagged parameters": withLongestTimeout(
    `int Puzzle(${Array.from({ length: 16 }, (_, i) => `string[][][] p${i}`)}) { return p3[1][2][0].Length + p9[4][4].Length; }`,
  ),
  "exceptions in a loop": withLongestTimeout(
    'int Puzzle(int n) { int c = 0; for (int i = 0; i < n; i++) try { c += int.Parse("x" + i); } catch (Exception) { c++; } return c; }',
  ),
  "decimal arithmetic in a loop": withLongestTimeout(
    "string Puzzle(int n) { decimal d = 1; for (int i = 1; i < n; i++) d = d / 3 + i; return d.ToString(); }",
  ),
};
