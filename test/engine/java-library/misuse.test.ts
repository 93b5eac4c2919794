import { expect, test } from "vitest";
import { evaluate } from "./support.ts";

const NUMBERS = "List.of(5, 3, 8, 1, 9, 2)";
const MEDDLER =
  'class Key { Runnable act = () -> {}; public int hashCode() { act.run(); return 1; } public boolean equals(Object o) { act.run(); return false; } public String toString() { act.run(); return ""; } }';

test.each([
  "Comparator c = Map.Entry.comparingByKey(); return c.compare(1, 2);",
  "Function f = x -> x; return Stream.of(1).flatMap(f).count();",
  "Function f = x -> x; return Stream.of(1).collect(Collectors.flatMapping(f, Collectors.toList()));",
  "IntFunction f = n -> n; return Stream.of(1).toArray(f);",
  "IntFunction f = n -> n; return List.of(1).toArray(f);",
  "Supplier s = () -> 1; return Stream.of(1).collect(Collectors.toCollection(s));",
  "Supplier s = ArrayList::new; return Stream.of(1).collect(Collectors.groupingBy(x -> x, s, Collectors.toList()));",
  "Supplier s = () -> 1; return Stream.of(1).collect(Collectors.toMap(x -> x, x -> x, (a, b) -> a, s));",
  'Function f = m -> 1; return Pattern.compile("a").matcher("a").replaceAll(f);',
  "Supplier s = () -> 1; return Objects.requireNonNull(null, s);",
  "Supplier<RuntimeException> s = (Supplier) () -> 1; return Optional.empty().orElseThrow(s);",
  'Comparable c = "a"; return c.compareTo(1);',
  "Comparable c = BigInteger.ONE; return c.compareTo(1);",
  "Comparable c = BigDecimal.ONE; return c.compareTo(BigInteger.ONE);",
  "Comparable c = new StringBuilder(); return c.compareTo(1);",
  "Comparable c = RoundingMode.UP; return c.compareTo(1);",
  "Comparator c = String.CASE_INSENSITIVE_ORDER; return c.compare(1, 2);",
  'new TreeSet<Object>(List.of(BigInteger.ONE, "a"))',
])("%s, with raw types, fails its cast", (code) => {
  expect(evaluate(code)).toBe("throws ClassCastException");
});

test.each([
  `var l = new ArrayList<>(${NUMBERS}); l.sort((a, b) -> { l.clear(); return a - b; }); return l;`,
  `var l = new ArrayList<>(${NUMBERS}); l.removeIf(l::remove); return l;`,
  `var l = new ArrayList<>(${NUMBERS}); var part = l.subList(1, 4); l.clear(); return part.get(0);`,
  `var l = new ArrayList<>(${NUMBERS}); return l.stream().peek(l::add).count() + l.stream().filter(l::add).count();`,
  `var all = new ArrayList<Collection<Integer>>(); all.add(new TreeSet<>((a, b) -> { all.get(0).clear(); return a - b; })); all.get(0).addAll(${NUMBERS}); return all;`,
  `var all = new ArrayList<Collection<Integer>>(); all.add(new PriorityQueue<>((a, b) -> { all.get(0).clear(); return a - b; })); all.get(0).addAll(${NUMBERS}); return all;`,
  "var m = new HashMap<Integer, Integer>(); return m.computeIfAbsent(1, k -> m.put(2, 2));",
])("%s, which changes a collection in use, is noticed", (code) => {
  expect(evaluate(code)).toBe("throws ConcurrentModificationException");
});

test.each(["ArrayList", "ArrayDeque", "HashSet", "LinkedHashSet"])(
  "an item that empties its %s cannot break the machine",
  (name) => {
    const uses = [
      "items.contains(key)",
      "items.remove(key)",
      "items.add(key)",
      "items.toString()",
      "items.hashCode()",
      "items.removeAll(items)",
      "items.equals(List.of(key, key))",
    ];
    for (const use of uses) {
      const code = `${MEDDLER} var items = new ${name}<Key>(List.of(new Key(), new Key())); var key = new Key();
      key.act = items::clear; for (var item : items) item.act = key.act; ${use}; return items.toArray().length;`;
      expect(evaluate(code)).toMatch(/^(\d|throws ConcurrentModificationException)$/);
    }
  },
);

test("a stream that reads its own iterator finds it at its end", () => {
  const code =
    "var all = new ArrayList<Iterator<Boolean>>(); all.add(Stream.of(1).map(n -> all.get(0).hasNext()).iterator()); return all.get(0).next();";
  expect(evaluate(code)).toBe("false");
});
