import { expect, test } from "vitest";
import { JAVA_CLASSES, javaLibrary } from "../../../src/engine/library/java/index.ts";
import { parseHeader } from "../../../src/engine/library/signatures.ts";
import { Machine } from "../../../src/engine/run/machine.ts";
import { peek } from "../../../src/engine/run/values.ts";
import { bodyOf, compileMembers, evaluate } from "./support.ts";

function run(code) {
  const { program } = compileMembers(`static Object work() ${bodyOf(code)}`);
  const budget = { steps: 100_000, bytes: 1_000_000, depth: 50 };
  return new Machine(program).run(program.classes[0].methods[0], [], { budget, keepOutput: true });
}

test("every signature names types that exist", () => {
  const definitions = JAVA_CLASSES.map(({ header }) => javaLibrary().findClass(parseHeader(header).fullName));
  expect(definitions.flatMap(({ methods }) => methods).length).toBeGreaterThan(1000);
});

// The oracle tests compare far more with the JDK; these few need no compiler.
test.each([
  ['2e23 + " " + 1e7 + " " + 0.001 + " " + 1e-4f + " " + -0.0', "1.9999999999999998E23 1.0E7 0.001 1.0E-4 -0.0"],
  [
    'String.format("%,d|%05.1f|%-4s|%x|%.2e", 1234567, 2.25, "a", -1, 1250.0)',
    "1,234,567|002.3|a   |ffffffff|1.25e+03",
  ],
  ['new DecimalFormat("#,##0.0#").format(1234.125)', "1,234.12"],
  ['Arrays.toString(" a,b,,".split(",")) + Arrays.toString("ab".split(""))', "[ a, b][a, b]"],
  ['new StringBuilder("a\\ud83d\\ude00").reverse().codePointAt(0)', "128512"],
  ["Math.round(-2.5) + Math.floorMod(-7, 3) + Math.abs(Integer.MIN_VALUE)", "-2147483648"],
  ["(int) (Math.log(243) / Math.log(3))", "4"],
  ['new HashSet<>(List.of("pear", "fig", "apple", "kiwi"))', "[apple, pear, kiwi, fig]"],
  [
    "var m = new HashMap<Integer, Integer>(); m.put(1, 0); m.put(17, 0); m.merge(33, 0, Math::max); return m;",
    "{33=0, 1=0, 17=0}",
  ],
  ["new PriorityQueue<>(List.of(5, 4, 3, 2, 1))", "[1, 2, 3, 5, 4]"],
  ["var l = new ArrayList<>(List.of(1, 2, 3)); for (int n : l) if (n == 2) l.remove(0); return l;", "[2, 3]"],
  [
    "var l = new ArrayList<>(List.of(1, 2, 3)); for (int n : l) l.remove(0); return l;",
    "throws ConcurrentModificationException",
  ],
  ["List.of(1).add(2)", "throws UnsupportedOperationException"],
  ["Stream.iterate(1, n -> n * 2).filter(n -> n > 100).findFirst()", "Optional[128]"],
  ['new BigDecimal("2.50").multiply(BigDecimal.TEN).divide(new BigDecimal(4))', "6.25"],
  ["new Random(42).nextInt(100)", "30"],
  ['Base64.getEncoder().encodeToString("hi".getBytes())', "aGk="],
])("%s is %s", (code, expected) => {
  expect(evaluate(code)).toBe(expected);
});

test.each([
  [
    'var l = new ArrayList<>(List.of(1, 2, 3)); l.addFirst(l.removeLast()); return l.getFirst() + " " + l;',
    "3 [3, 1, 2]",
  ],
  [
    'var l = new ArrayList<>(List.of(1, 2)); l.reversed().add(0); return l + " " + l.reversed();',
    "[0, 1, 2] [2, 1, 0]",
  ],
  ["List.of().getLast()", "throws NoSuchElementException"],
  ['Math.clamp(1L << 40, 0, 9) + " " + Math.clamp(-0.5, 0, 1) + " " + Math.clamp(5L, 0L, 9L)', "9 0.0 5"],
  ["Math.clamp(1, 2, 1)", "throws IllegalArgumentException"],
  ["new StringBuilder().repeat(\"ab\", 2).repeat('c', 3)", "ababccc"],
])("%s, from Java 21, is %s", (code, expected) => {
  expect(evaluate(code)).toBe(expected);
});

test.each([
  ["new Scanner(System.in)", /^BadDependency java.lang.System.in/],
  ['"".getClass().getMethods()', /^BadDependency java.lang.Class.getMethods/],
  ["new Thread()", /^BadDependency java.lang.Thread/],
  ['"a".indent(2)', /^QUARRY_UNSUPPORTED .*indent/],
  ["new GregorianCalendar()", /^QUARRY_UNSUPPORTED .*GregorianCalendar/],
  ['String.format("%tY", 0L)', /"unsupported".*%t/],
  ['"a".size()', /cant.resolve/],
  ["Integer.parseInt('1')", /cant.apply|prob.found.req/],
])("%s is refused for the right reason", (code, reason) => {
  expect(evaluate(code)).toMatch(reason);
});

test.each([
  ['"".charAt(0)', "IndexOutOfRange"],
  ['"".substring(1)', "ArgumentOutOfRange"],
  ["new ArrayList<>().get(0)", "ArgumentOutOfRange"],
  ["new int[-1]", "Overflow"],
  ["1 / new int[0].length", "DivideByZero"],
  ["Math.toIntExact(1L << 40)", "Overflow"],
  ['Integer.parseInt("x")', "Format"],
  ['Integer.parseInt("9999999999")', "Overflow"],
  ["new Stack<>().pop()", "InvalidOperation"],
  ["IntStream.empty().max().getAsInt()", "InvalidOperation"],
  ["new HashMap<Integer, Integer>().get(1) + 1", "Collections.Generic.KeyNotFound"],
  ["throw new IllegalArgumentException() {};", "ArgumentNull"],
  ["throw new RuntimeException();", ""],
])("%s stands for the exception that C# would throw", (code, kind) => {
  const { definition } = run(code).ending.exception.type;
  const kinds = [javaLibrary().exceptionKind(definition), ...javaLibrary().otherExceptionKinds(definition)];
  expect(kinds).toContain(`System.${kind}Exception`);
  expect(kinds).not.toContain("System.InvalidCastException");
});

test.each([
  "Math.random()",
  "new Random().nextInt()",
  "System.nanoTime()",
  "System.currentTimeMillis()",
  "var l = Arrays.asList(1, 2); Collections.shuffle(l); return l;",
])("%s makes a run unrepeatable", (code) => {
  expect(run(code)).toMatchObject({ ending: { kind: "returned" }, isRepeatable: false });
});

test("a seeded generator leaves a run repeatable", () => {
  expect(run("new Random(1).nextInt()").isRepeatable).toBe(true);
});

test("console output is kept", () => {
  expect(run('System.out.println(1.0); System.err.printf("%d%n", 2); return null;').output).toBe("1.0\n2\n");
});

test("PexAssume ends a run, and PexAssert throws", () => {
  expect(run("PexAssume.IsTrue(1 > 2); return 0;").ending.kind).toBe("assumptionFailed");
  expect(evaluate("PexAssert.AreEqual(1, 2); return 0;")).toBe("throws AssertionError");
});

test("a collection is returned as an array", () => {
  const { items } = run("new TreeSet<>(List.of(2, 1))").ending.value;
  expect(items.map((item) => peek(item.value ?? item))).toEqual([1, 2]);
});
