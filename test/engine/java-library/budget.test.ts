import { expect, test } from "vitest";
import { evaluate } from "./support.ts";

const LONG = '"a".repeat(100000)';
const MANY = "new ArrayList<>(Collections.nCopies(100000, 1))";

test.each([
  '"ab".repeat(Integer.MAX_VALUE)',
  'String.format("%999999999d", 1)',
  'String.format("%.999999999f", 1.0)',
  `${LONG}.replace("a", ${LONG})`,
  `${LONG}.replace("", ${LONG})`,
  `${LONG}.indexOf("a".repeat(50000) + "b")`,
  `String.join(${LONG}, Collections.nCopies(10000, ""))`,
  `var s = ${LONG}; while (true) s.hashCode();`,
  `var s = ${LONG}; while (true) s.toUpperCase();`,
  `var s = new StringTokenizer(${LONG}); while (true) s.countTokens();`,
  `Double.parseDouble("1".repeat(2000000))`,
  "var b = new StringBuilder(); b.setLength(Integer.MAX_VALUE); return b;",
  "var b = new StringBuilder(); while (true) b.insert(0, 'a');",
  'var b = new StringBuilder("a"); while (true) b.append(b);',
  '("a".repeat(40) + "!").matches("(a|aa)+\\\\1")',
  `${LONG}.replaceAll("a", "$0".repeat(1000))`,
  '"".matches("(((){9999}){9999}){9999}")',
  "BigInteger.TEN.pow(Integer.MAX_VALUE)",
  "BigInteger.ONE.shiftLeft(Integer.MAX_VALUE)",
  "BigInteger.ONE.shiftLeft(5000000).toString()",
  "BigInteger.TEN.pow(2000).nextProbablePrime()",
  'new BigDecimal("1e999999999").add(BigDecimal.ONE)',
  'new BigDecimal("1e-999999999").toPlainString()',
  'String.format("%f", new BigDecimal("1e999999999"))',
  "BigDecimal.ONE.divide(new BigDecimal(3), new MathContext(999999999))",
  "IntStream.range(0, Integer.MAX_VALUE).sum()",
  "new Random(1).ints().toArray()",
  "Stream.generate(Collections::emptyList).flatMap(List::stream).findFirst()",
  "var s = IntStream.of(1); for (int i = 0; i < 20000; i++) s = s.skip(0); return s.sum();",
  "Comparator<Integer> c = Comparator.naturalOrder(); for (int i = 0; i < 50000; i++) c = c.reversed(); return c.compare(1, 2);",
  "Collections.nCopies(Integer.MAX_VALUE, 1)",
  "Arrays.copyOf(new int[1], Integer.MAX_VALUE)",
  "var a = new int[100000]; while (true) Arrays.sort(a);",
  "var a = new int[100000]; while (true) Arrays.fill(a, 1);",
  "var a = new int[100000]; while (true) System.arraycopy(a, 0, a, 0, a.length);",
  "Object[] a = {}; for (int i = 0; i < 60; i++) a = new Object[] { a, a }; return Arrays.deepHashCode(a);",
  "var l = new ArrayList<>(List.of(1)); while (true) l.addAll(l);",
  `var l = ${MANY}; while (true) l.contains(2);`,
  `var l = ${MANY}; while (true) l.add(1, l.remove(1));`,
  "var l = new ArrayList<Object>(); l.add(l); return l.hashCode();",
  "List<Object> l = List.of(); for (int i = 0; i < 60; i++) l = List.of(l, l); return l;",
  "var m = new HashMap<Integer, Integer>(1 << 30); m.put(1, 1); return m;",
  "var m = new HashMap<Integer, Integer>(16, 1e-30f); for (int i = 0; i < 40; i++) m.put(i, 1); return m;",
  "var b = new BitSet(); b.set(0, Integer.MAX_VALUE); return b;",
  "var b = new BitSet(); b.set(Integer.MAX_VALUE - 1); return b;",
])("%s runs out of budget", (code) => {
  expect(evaluate(code)).toMatch(/"kind":"exhausted"/);
});

test.each([
  [
    "var q = new LinkedList<Integer>(); for (int i = 0; i < 10000; i++) q.push(i); while (q.size() > 1) q.poll(); return q;",
    "[0]",
  ],
  ["var s = new HashSet<Integer>(); for (int i = 0; i < 10000; i++) s.add(i); return s.size();", "10000"],
  ["var s = new TreeSet<Integer>(); for (int i = 0; i < 3000; i++) s.add(i * 7 % 3000); return s.last();", "2999"],
  ['"ab".repeat(10000).matches("(a|b)*")', "true"],
])("%s is well within it", (code, expected) => {
  expect(evaluate(code)).toBe(expected);
});
