import { expect, test } from "vitest";
import { engine, java } from "../explore/support.ts";
import { expectSameBehaviour, refusalOf, translated } from "./support.ts";

const SMALL = "PexAssume.IsTrue(x >= -9 && x <= 9);";
const SHORT = "PexAssume.IsTrue(s == null || s.length() < 4);";
const FEW = "PexAssume.IsTrue(a == null || a.length < 4);";

test.each([
  ["the lowest int divided by -1", "int Puzzle(int x, int y) { return x / y + x % y; }"],
  ["an unsigned shift and Math.abs", "int Puzzle(int x) { return Math.abs(x) >>> 3; }"],
  [
    "saturating casts",
    `long Puzzle(int x) { ${SMALL} return (int) (x * 1e12) + (long) (x / 0.0) + Math.round(x / 2.0); }`,
  ],
  ["constants that overflow", "int Puzzle(int x) { return x + (Integer.MAX_VALUE + 1) + (byte) 200; }"],
  [
    "narrowing compound assignment",
    "char Puzzle(char c) { c += 300; c++; byte b = 1; b *= c; return (char) (c + b); }",
  ],
  [
    "text of null, booleans and doubles",
    `String Puzzle(int x) { ${SMALL} String s = x > 0 ? null : "a"; return s + (x > 2) + x / 4.0 + 1e7 * x + 'c'; }`,
  ],
  ["split and trim", `String[] Puzzle(String s) { ${SHORT} return (s + " a b").trim().split("\\\\s"); }`],
  ["substring and indexOf", `String Puzzle(String s) { ${SHORT} return s.substring(1, s.indexOf('a', -1) + 1); }`],
  [
    "builders",
    `String Puzzle(String s) { ${SHORT} return new StringBuilder(s).append(1).reverse().insert(0, true).toString(); }`,
  ],
  [
    "parsing",
    `int Puzzle(String s) { ${SHORT} try { return Integer.parseInt(s); } catch (NumberFormatException e) { return -1; } }`,
  ],
  [
    "falling through a switch",
    `int Puzzle(int x) { ${SMALL} int n = 0; switch (x) { case 1: n++; case 2: case 3: n += 5; break; default: n--; case 7: n *= 3; } return n; }`,
  ],
  [
    "a switch expression",
    `int Puzzle(int x) { ${SMALL} return switch (x) { case 1, 2 -> 5; default -> { int y = x * 2; yield y; } }; }`,
  ],
  [
    "labelled jumps",
    `int Puzzle(int x) { ${SMALL} int n = 0; outer: for (int i = 0; i < 5; i++) { for (int j = 0; j < 5; j++) { if (j == x) continue outer; if (i + j == x + 3) break outer; n++; } } return n; }`,
  ],
  [
    "names that C# reserves or scopes otherwise",
    `int Puzzle(int x) { ${SMALL} int out = 0; for (int i = 0; i < 3; i++) out += i; int i = x, max = max(i, out); return max; } static int max(int a, int b) { return a > b ? a : b; }`,
  ],
  [
    "an assigned loop variable",
    `int Puzzle(int[] a) { ${FEW} int n = 0; for (int v : a) { v &= 7; n += v; } return n; }`,
  ],
  ["jagged arrays", `int[][] Puzzle(int x) { ${SMALL} int[][] grid = new int[2][x]; grid[1][0] = x; return grid; }`],
  [
    "array functions",
    `String Puzzle(int[] a) { ${FEW} int[] b = Arrays.copyOf(a.clone(), 3); Arrays.sort(b); return Arrays.toString(b); }`,
  ],
  [
    "lists and stacks",
    `int Puzzle(int x) { ${SMALL} List<Integer> list = new ArrayList<>(); Stack<Integer> stack = new Stack(); for (int i = 0; i < x; i++) { list.add(i * i); stack.push(i); } list.remove(0); return list.get(0) + stack.pop(); }`,
  ],
  [
    "a map whose misses are null",
    `int Puzzle(int x) { ${SMALL} Map<Integer, Integer> map = new HashMap<>(); map.put(1, 2); Integer found = map.get(x); return found == null ? -1 : found; }`,
  ],
  [
    "streams",
    `int Puzzle(int[] a) { ${FEW} return Arrays.stream(a).filter(v -> v > 0).map(v -> v * 2).sum() + Arrays.stream(a).max().orElse(7); }`,
  ],
  [
    "classes",
    `int Puzzle(int x) { ${SMALL} Shape shape = x > 0 ? new Square(x) : new Shape(); return shape.area() + shape.toString().length(); } static class Shape { int sides = 3; int area() { return sides; } public String toString() { return "shape"; } } static class Square extends Shape { private final int side; Square(int side) { this.side = side; } int area() { return side * side + super.area(); } }`,
  ],
  [
    "enums",
    `String Puzzle(int x) { ${SMALL} Turn turn = Turn.values()[x & 1]; switch (turn) { case LEFT: return turn.name(); default: return "" + turn.ordinal(); } } enum Turn { LEFT, RIGHT }`,
  ],
  [
    "generics and comparators",
    `String Puzzle(int x) { ${SMALL} List<String> words = new ArrayList<>(List.of("b", "Ca", "a" + x)); words.sort((p, q) -> q.length() - p.length()); return first(words) + words; } static <T> T first(List<T> items) { return items.get(0); }`,
  ],
  [
    "a bound method reference",
    `long Puzzle(int x) { ${SMALL} String s = "1 2"; return java.util.stream.Stream.of("" + x, "2").filter(s::contains).count(); }`,
  ],
  ["a seeded Random", `int Puzzle(int x) { ${SMALL} return new Random(x).nextInt(10); }`],
])("keeps the behaviour of %s", (_, members) => expectSameBehaviour(java(members)));

test("reads as the program was written", () => {
  const source = java(
    "int Puzzle(String s) { int n = 0; for (int i = 0; i < s.length(); i++) if (s.charAt(i) != 'a') n += 2; return n; }",
  );
  expect(translated(source).text).toBe(`using System;

public class Program {
    public static int Puzzle(string s) {
        int n = 0;
        for (int i = 0; i < s.Length; i++) {
            if (s[i] != 'a') {
                n += 2;
            }
        }
        return n;
    }
}
`);
});

test("names what it cannot translate, and where", () => {
  const error = refusalOf(java("int Puzzle(int x) {\n\nreturn new BitSet().length(); }"));
  expect(error).toMatchObject({ errorNumber: "QUARRY_UNSUPPORTED", line: 3 });
  expect(error.errorText).toContain("BitSet");
});

test.each(["a?+", "\\\\p{Alpha}", "[a-z&&[^x]]"])(
  "refuses the pattern %s, which .NET would read otherwise",
  (pattern) => {
    const error = refusalOf(java(`boolean Puzzle(String s) { return s.matches("${pattern}"); }`));
    expect(error.errorText).toContain("regular expression");
  },
);

test("gives a program's own compile errors", () => {
  expect(refusalOf(java("int Puzzle(int x) { return y; }")).errorNumber).toContain("cant.resolve");
});

test("gives a program back as it is for its own language", () => {
  const source = java("int Puzzle(int x) { return x; }");
  expect(engine.translate(source, "Java")).toEqual({ kind: "Translated", program: source });
});
