import * as fc from "fast-check";
import { expect, test } from "vitest";
import { arrayOf, PRIMITIVES } from "../../../src/engine/ir/types.ts";
import { Machine } from "../../../src/engine/run/machine.ts";
import { ArrayObject, Symbolic, SymbolicText } from "../../../src/engine/run/values.ts";
import { Evaluator } from "../../../src/engine/solver/evaluate.ts";
import { Terms } from "../../../src/engine/solver/terms.ts";
import { bodyOf, compileMembers } from "./support.ts";

// A symbolic run claims that its result holds for every input that satisfies its path. Each test makes one such run,
// then runs the neighbouring inputs concretely and holds it to that claim.

const LIST = "new ArrayList<>(Arrays.stream(a).boxed().toList())";

/** These never pin, on an input of ASCII chars. */
const OPEN = [
  "s.charAt(x)",
  "s.substring(x, y) + s.repeat(x)",
  "s.indexOf(t) * 100 + s.lastIndexOf(c, x) * 10 + s.indexOf(c, y)",
  "s.contains(t) ^ s.startsWith(t, x) ^ s.endsWith(t) ^ s.isBlank() ^ s.regionMatches(true, x, t, 0, y)",
  "s.compareTo(t) * 31 + s.compareToIgnoreCase(t) + s.hashCode()",
  "s.equalsIgnoreCase(t) ^ s.equals(t)",
  "s.trim() + t.strip() + s.toUpperCase() + t.toLowerCase()",
  "s.replace(c, 'b') + s.replace(t, \"-\") + String.join(t, s, s)",
  's.split(",", x).length + t.split("\\\\s+").length',
  's.replaceAll("[^a-z]|(a)\\\\1", "<$1>")',
  's.matches("(?i)\\\\b[ab]+\\\\d?.*")',
  "new String(s.getBytes()) + new String(s.toCharArray(), x, y) + s.codePointAt(x)",
  "new StringBuilder(s).insert(x, c).deleteCharAt(y).reverse().append(x).toString()",
  "var b = new StringBuilder(s); b.setCharAt(x, c); return b.charAt(y) + b.indexOf(t);",
  'var words = new StringTokenizer(s, " ,"); return words.countTokens() + words.nextToken();',
  "Integer.parseInt(t) + Integer.parseInt(t, 16)",
  'Integer.toBinaryString(x) + Long.toString(y, 3) + String.format("%03d|%,d|%x|%2c", x, y, y, c)',
  "Integer.bitCount(x) + Integer.numberOfLeadingZeros(y) + Integer.reverse(x) + Long.numberOfTrailingZeros(y)",
  "Integer.compare(x, y) + Integer.signum(x) + Integer.highestOneBit(y) + Long.hashCode(x) + Integer.compareUnsigned(x, y)",
  "Math.max(x, y) + Math.abs(x) + Math.floorMod(x, y) + Math.floorDiv(x, y) + Math.multiplyExact(x, y)",
  "var d = Double.longBitsToDouble((long) x << 62 | y); return Double.compare(Math.min(d, -0.0), Math.abs(d)) + Double.hashCode(d);",
  "Character.isLetter(c) ^ Character.isUpperCase(c) ^ Character.isWhitespace(c) ^ Character.isDigit((int) c)",
  "Character.toUpperCase(c) + Character.digit(c, 16) + Character.getNumericValue(c) + Character.forDigit(x, 16)",
  "Arrays.sort(a); return a;",
  "Arrays.binarySearch(a, x) + Arrays.hashCode(a) + Arrays.mismatch(a, new int[] { x, y })",
  "Arrays.fill(a, x, y, 7); return Arrays.copyOfRange(a, y, 3);",
  "System.arraycopy(a, x, a, y, 1); return Arrays.toString(a);",
  `var l = ${LIST}; l.add(x, y); l.remove(Integer.valueOf(1)); return l.get(y) + l.indexOf(x);`,
  `var l = ${LIST}; Collections.sort(l); Collections.rotate(l, x); return Collections.max(l) + Collections.frequency(l, y) + l.get(0);`,
  `var set = new HashSet<>(${LIST}); return set.size() + (set.contains(x) ? 10 : 0) + set.hashCode();`,
  "var m = new HashMap<Character, Integer>(); for (char k : s.toCharArray()) m.merge(k, 1, Integer::sum); return m.getOrDefault(c, 0);",
  'new HashSet<>(List.of(s, t)).contains("a") ^ Set.of(List.of(x, y)).contains(List.of(y, 1))',
  `new TreeSet<>(${LIST}).headSet(x, true).last()`,
  `var heap = new PriorityQueue<>(${LIST}); heap.add(x); heap.poll(); return heap.peek();`,
  "Arrays.stream(a).filter(n -> n > x).map(n -> n * y).distinct().sorted().skip(x).limit(y).sum()",
  "IntStream.rangeClosed(x % 9, y % 9).max().orElse(7) + s.chars().filter(Character::isLetter).count()",
  "Base64.getEncoder().encodeToString(t.getBytes())",
];

const PINNING = [
  `new HashSet<>(${LIST}).iterator().next()`,
  "s.chars().boxed().collect(Collectors.groupingBy(k -> k, Collectors.counting())).toString()",
  "BigInteger.valueOf(x).gcd(BigInteger.valueOf(y)).intValue() + (int) Math.sqrt(x)",
  "s.split(t).length + new Scanner(s).nextInt()",
  "try { return s.substring(x); } catch (RuntimeException e) { return e.getMessage(); }",
];

const INTS = [-1, 0, 1, 2, 3, 17, -(2 ** 31)];
const CHARS = [..."aabB17 ,-é"].map((letter) => letter.charCodeAt(0));
const listOf = (items, maxLength) => fc.array(fc.constantFrom(...items), { maxLength });
const small = fc.oneof(fc.constantFrom(0, 1, 2), fc.constantFrom(...INTS));
const inputs = fc.record({
  x: small,
  y: small,
  c: fc.constantFrom(...CHARS),
  s: listOf(CHARS, 4),
  t: listOf(CHARS, 2),
  a: listOf(INTS, 4),
});

const isChar = (name) => "cst".includes(name);

function neighboursOf(input) {
  return Object.entries(input).flatMap(([name, value]) => {
    const others = isChar(name) ? CHARS : INTS;
    const changes = Array.isArray(value)
      ? others.flatMap((other) => [[...value, other], ...value.map((_, at) => value.with(at, other))])
      : others;
    return changes.map((change) => ({ ...input, [name]: change }));
  });
}

/** Runs a method on an input. `lift` gets each number with the name and width of its variable. */
function runOn({ machine, method }, input, lift, terms) {
  const operands = [..."xycsta"].map((name) => {
    const [value, width] = [input[name], isChar(name) ? 16 : 32];
    if (!Array.isArray(value)) return lift(value, name, width);
    const parts = [
      value.map((item, at) => lift(item, `${name}[${at}]`, width)),
      lift(value.length, `${name}.length`, 32),
    ];
    if (!isChar(name)) return new ArrayObject(arrayOf(PRIMITIVES.i32), ...parts);
    return terms ? new SymbolicText(...parts) : String.fromCharCode(...value);
  });
  const symbolic = terms && { terms, maxDecisions: 5000, maxTerms: 500_000 };
  return machine.run(method, operands, { budget: { steps: 100_000, bytes: 1_000_000, depth: 50 }, symbolic });
}

function runSymbolically(subject, input) {
  const terms = new Terms();
  return {
    terms,
    ...runOn(subject, input, (value, name, width) => new Symbolic(value, terms.variable(name, width)), terms),
  };
}

/** The numbers in a result, as unsigned values of at most 32 bits. */
function numbersIn(value, evaluator) {
  if (typeof value === "string") return value.split("").map((letter) => letter.charCodeAt(0));
  if (value instanceof Symbolic) return numbersIn(evaluator.value(value.term));
  if (value === null || typeof value !== "object")
    return [value === null ? null : Number(BigInt.asUintN(32, BigInt(value)))];
  return (value.chars ?? value.items ?? [value.value]).flatMap((part) => numbersIn(part, evaluator));
}

const resultOf = ({ ending }, evaluator) =>
  ending.kind === "returned" ? numbersIn(ending.value, evaluator) : ending.exception.type.definition.name;

/** Gives how many of the neighbours share the input's path. */
function checkClaim(subject, input) {
  const claim = runSymbolically(subject, input);
  expect(claim.isPathComplete).toBe(true);
  return [input, ...neighboursOf(input)].filter((other) => {
    const model = new Map();
    const actual = runOn(subject, other, (value, name, width) => {
      model.set(claim.terms.variable(name, width), BigInt.asUintN(width, BigInt(value)));
      return value;
    });
    const evaluator = new Evaluator(model);
    const isOnPath = claim.path.every(({ condition }) => evaluator.value(condition) === 1n);
    if (isOnPath || other === input)
      expect([isOnPath, resultOf(claim, evaluator)], JSON.stringify({ input, other })).toEqual([
        true,
        resultOf(actual),
      ]);
    return isOnPath;
  }).length;
}

function subjectOf(code) {
  const compilation = compileMembers(
    `static Object work(int x, int y, char c, String s, String t, int[] a) ${bodyOf(code)}`,
  );
  expect(compilation).toMatchObject({ kind: "Compiled" });
  return { machine: new Machine(compilation.program), method: compilation.program.classes[0].methods[0] };
}

const SAMPLES = await fc.sample(inputs, { seed: 17, numRuns: 6 });
const TYPICAL = { x: 1, y: 2, c: 97, s: [98, 32, 97, 98], t: [49, 55], a: [3, 1, 3, 2] };

test.each([...OPEN, ...PINNING])("a symbolic run of %s agrees with each concrete run on its path", (code) => {
  const subject = subjectOf(code);
  const checked = [TYPICAL, ...SAMPLES].map((input) => checkClaim(subject, input));
  expect(Math.max(...checked)).toBeGreaterThan(10);
});

test.each(OPEN)("%s pins nothing", (code) => {
  const { ending, path } = runSymbolically(subjectOf(code), TYPICAL);
  expect([ending.kind, path.filter(({ kind }) => kind === "pin")]).toEqual(["returned", []]);
});
