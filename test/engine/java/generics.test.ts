import { describe } from "vitest";
import { outcomes } from "./cases.ts";

describe("generics", () =>
  outcomes([
    [
      'return new Box<>("abc").map(String::length).map(n -> n * 2).v + 1;',
      "7",
      "static class Box<T> { T v; Box(T v) { this.v = v; } <R> Box<R> map(Function<? super T, ? extends R> f) { return new Box<>(f.apply(v)); } }",
    ],
    [
      'int m = max(List.of(1, 5, 2)); return m + max(Arrays.asList("a", "b"));',
      "5b",
      "static <T extends Comparable<? super T>> T max(List<? extends T> l) { T b = l.get(0); for (T x : l) if (x.compareTo(b) > 0) b = x; return b; }",
    ],
    [
      "List<Number> l = new ArrayList<>(); fill(l); return sum(l) + sum(List.of(1, 2.5));",
      "4.5",
      "static double sum(Collection<? extends Number> c) { double s = 0; for (Number n : c) s += n.doubleValue(); return s; } static void fill(List<? super Integer> l) { l.add(1); }",
    ],
    [
      'Stack<String> s = new Stack<>(); s.push("abc"); Stack<String>.Node n = s.top; return s.top.v.length() + n.v;',
      "3abc",
      "static class Stack<T> { class Node { T v; Node next; } Node top; void push(T v) { Node n = new Node(); n.v = v; n.next = top; top = n; } }",
    ],
    [
      "Bag<Integer> b = new Bag<>(); b.put(3); return b.first() + 1;",
      "4",
      "static class Bag<T> { T[] items = (T[]) new Object[2]; T first() { return items[0]; } void put(T x) { items[0] = x; } }",
    ],
    [
      "List raw = new ArrayList(); raw.add(1); List<String> l = raw; return l.get(0).length();",
      "throws ClassCastException",
    ],
    [
      "List raw = new ArrayList(); raw.add(2); raw.add(1); Collections.sort(raw); int s = 0; for (Object o : raw) s = s * 10 + (Integer) o; return s;",
      "12",
    ],
    [
      'Integer[] a = {1, 2}; swap(a); return of(a) + "" + of("x", 1) + Program.<String>of();',
      "[2, 1][x, 1][]",
      "static <T> void swap(T[] a) { T t = a[0]; a[0] = a[1]; a[1] = t; } @SafeVarargs static <T> List<T> of(T... xs) { return Arrays.asList(xs); }",
    ],
    [
      "return g(5, 3);",
      "6",
      "static <T extends Number & Comparable<T>> int g(T a, T b) { return a.compareTo(b) + a.intValue(); }",
    ],
    [
      'long l = id(1); double d = id(id(2)) + 1; List<String> s = id(new ArrayList<>()); return l + " " + d + s + Math.max(id(1), id(2));',
      "1 3.0[]2",
      "static <T> T id(T x) { return x; }",
    ],
    [
      'Map<String, List<Integer>> m = new TreeMap<>(); m.computeIfAbsent("a", k -> new ArrayList<>()).add(1); for (Map.Entry<String, ? extends List<? extends Number>> e : m.entrySet()) return e.getValue().get(0).intValue(); return 0;',
      "1",
    ],
    [
      "List<List<Integer>> l = new ArrayList<>(); l.add(new ArrayList<>(Arrays.asList(1, 2))); l.add(Collections.emptyList()); l.add(true ? List.of() : new LinkedList<>()); return l;",
      "[[1, 2], [], []]",
    ],
    [
      "return new C().inc().inc().get();",
      "2",
      "static abstract class B<S extends B<S>> { int n; S inc() { n++; return (S) this; } } static class C extends B<C> { int get() { return n; } }",
    ],
    [
      'List<? extends Number> l = List.of(1, 2); return l.stream().reduce((a, b) -> b).get() + "" + l.stream().map(n -> n.intValue() + 1).collect(Collectors.toList());',
      "2[2, 3]",
    ],
  ]));

describe("lambdas and method references", () =>
  outcomes([
    [
      "Function<Integer, Function<Integer, Integer>> add = a -> b -> a + b; return add.apply(1).andThen(x -> x * 10).apply(2);",
      "30",
    ],
    [
      "List<IntSupplier> l = new ArrayList<>(); for (int i = 0; i < 3; i++) { int j = i; l.add(() -> j); } for (int k : new int[] {7, 8}) l.add(() -> k); return l.stream().map(IntSupplier::getAsInt).toList();",
      "[0, 1, 2, 7, 8]",
    ],
    [
      'BinaryOperator<Integer> f = (a, b) -> { if (a > b) return a; return b; }; BiFunction<Integer, Integer, Double> g = (Integer a, Integer b) -> a / (double) b; IntBinaryOperator h = (var a, var b) -> a - b; return f.apply(1, 2) + " " + g.apply(1, 2) + h.applyAsInt(1, 2);',
      "2 0.5-1",
    ],
    [
      'Function<String, Integer> p = Integer::parseInt; BiFunction<String, Integer, Character> c = String::charAt; Supplier<List<String>> s = ArrayList::new; IntFunction<int[]> a = int[]::new; return p.apply("12") + "" + c.apply("ab", 1) + s.get() + a.apply(2).length;',
      "12b[]2",
    ],
    ['String s = "a"; Supplier<String> up = s::toUpperCase; s = "b"; return up.get() + s;', "Ab"],
    [
      "return new Program().get().applyAsInt(4) + new Program().now().getAsInt();",
      "12",
      "int v = 2; int twice(int x) { return x * v; } IntUnaryOperator get() { return this::twice; } IntSupplier now() { return () -> this.v + v; }",
    ],
    [
      "return new B().m();",
      "AB",
      'static class A { String m() { return "A"; } } static class B extends A { String m() { Supplier<String> s = super::m; return s.get() + "B"; } }',
    ],
    [
      'Object o = (Supplier<Integer>) () -> 1; Predicate<String> p = true ? String::isEmpty : s -> false; return ((Supplier<Integer>) o).get() + "" + p.negate().test("");',
      "1false",
    ],
    ["int x; if (Math.abs(1) > 0) x = 1; else x = 2; IntSupplier s = () -> x; return s.getAsInt();", "1"],
    [
      "return fact.applyAsInt(5);",
      "120",
      "static Map<Integer, Long> memo = new HashMap<>(); static IntUnaryOperator fact = n -> n == 0 ? 1 : n * Program.fact.applyAsInt(n - 1);",
    ],
    [
      'Tri<String, Integer, Integer, String> t = String::substring; return t.on("hello", 1, 3);',
      "el",
      "interface Tri<A, B, C, R> { R on(A a, B b, C c); }",
    ],
    [
      'Map<String, Integer> m = new TreeMap<>(); for (String w : "a b a".split(" ")) m.merge(w, 1, Integer::sum); StringBuilder b = new StringBuilder(); m.forEach((k, v) -> b.append(k).append(v)); m.keySet().forEach(b::append); return b;',
      "a2b1ab",
    ],
  ]));
