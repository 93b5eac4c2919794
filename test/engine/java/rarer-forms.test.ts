import { describe } from "vitest";
import { fileOutcomes, outcomes } from "./cases.ts";

describe("rarer forms", () =>
  outcomes([
    ['String String = "a"; int Math = 1; return String.length() + java.lang.Math.abs(-Math);', "2"],
    [
      "return g(f(), 1, 2);",
      "3",
      "static int f()[] { return new int[] {1}; } static int g(int a[], final int... b) { return a[0] + b.length; }",
    ],
    [
      'next().v++; next().v += 1; int k = next().v; next().next(); return n + " " + k;',
      "5 3",
      "static int n; static Program next() { n++; return null; } static int v = 1;",
    ],
    ['int a = 1, b = 2; a ^= b ^= a ^= b; return a + " " + b;', "0 1"],
    ["long h = 0; for (char c : \"ab\".toCharArray()) h = h * 31 + c - 'a' & 0xFFFFFFFFL; return h;", "1"],
    ["char c = 'a'; int i = c++ + ++c; switch (c) { case 99: return i; case 'b' + 2: return 0; } return -1;", "196"],
    ["byte b = 1; switch (b) { case 1 -> b = 2; case -128 -> b++; } return b;", "2"],
    ["int i = 0; if (i > 0) ; else ; for (; i < 3; i++); while (i-- > 1); { } ; return i;", "0"],
    [
      "int yield = 1, sealed = 2, permits = 3, module = 4, to = 5, with = 6, open = 7, when = 8, exports = 9, non = 1; return yield + sealed + permits + module + to + with + open + when + exports + non;",
      "46",
    ],
    [
      "record(1); open = 1; open++; when(); int[] record = {1}; record[0]++; return record[0] + open;",
      "4",
      "static int record(int x) { return x; } static int open; static void when() { }",
    ],
    [
      'int i = 1, n = 8, j = 2; boolean b = i < n && j > i; boolean c = i < j | n > j; return b + " " + c + (i < n ? n >> 1 : j);',
      "true true4",
    ],
    [
      "int a = 1, b = 2, c = 3, d = 1; return g(a < b, c > (d + 1));",
      "true",
      "static boolean g(boolean a, boolean b) { return a & b; }",
    ],
    ["int x = 2; double d = (double) -x / (int) +2.5 + (x) * (x) - (x) / (x) + (char) +'a'; return d;", "99.0"],
    ["Integer x = 2; int y = 1; return (x) - (y) + (Integer) (y) + (x) - 1 + (x.intValue()) - y;", "4"],
    ["int[] a = {5}; int i = 0; return (a)[i] + (a[i]) - 1 + (a.length) - 1;", "9"],
    [
      'Object o = "s"; return !(o instanceof String) == o instanceof Integer ? ((String) o).length() + (int) (Object) 1 : 0;',
      "2",
    ],
    ['return "a".length() + 1 + "b".toUpperCase().charAt(0) + 1.e1 + 1_0.0f + 0xAL + 0_7 + 00 + 09.5 + 1E+1;', "124.5"],
    [
      "return String.class.getSimpleName() + int.class + int[].class.getSimpleName() + Map.Entry.class.getSimpleName();",
      "Stringintint[]Entry",
    ],
    ['/* a */ int /** b */ x = 1; // c\n return x /* d */ + "//e/*".length();', "6"],
    ["return '\"' + \"'\" + '\\\\' + \"\\\\u0041\" + '\\177' + \"é😀\".length() + (int) 'é';", "\"'\\\\u00413233"],
    [
      '@SuppressWarnings({"unchecked", "a"}) final var x = 1; for (@Deprecated final int y : new int[] {x}) return y; return 0;',
      "1",
    ],
    [
      'Program.A.B.C c = new A.B.C(); return A.B.C.v + "" + Program.A.B.C.D.E;',
      "3E",
      "static class A { static class B { static class C { static int v = 3; enum D { E } } } }",
    ],
    [
      "B.N n = new B().n; return n.v;",
      "1",
      "static class A { static class N { int v = 1; } } static class B extends A { N n = new N(); }",
    ],
    [
      'return new B().g() + "" + new B().f();',
      "12",
      "static class A { private int f() { return 1; } int g() { return f(); } } static class B extends A { int f() { return 2; } }",
    ],
    [
      'A<String> a = new B(); return a.m("") + new B().m(1);',
      "BI",
      'static class A<T> { String m(T x) { return "A"; } } static class B extends A<String> { String m(String x) { return "B"; } String m(Integer x) { return "I"; } }',
    ],
    [
      'I i = () -> 1; return i.f() + "" + i.equals(i) + (i.hashCode() == i.hashCode());',
      "1truetrue",
      "interface I { String toString(); boolean equals(Object o); int f(); }",
    ],
    [
      'H h = s -> s + s; G<String> g = h; return g.f("a") + h.f("b");',
      "aabb",
      "interface G<T> { T f(T x); } interface H extends G<String> { String f(String x); }",
    ],
    [
      'G g = Program::id; return g.f("a").length();',
      "1",
      "interface G { <T> T f(T x); } static <T> T id(T x) { return x; }",
    ],
    [
      "S s = new B(); return s.size();",
      "4",
      "static class A { public int size() { return 4; } } interface S { int size(); } static class B extends A implements S { }",
    ],
    [
      "return new A() { public void run() { } public int compareTo(A o) { return 7; } }.go();",
      "7",
      "static abstract class A implements Comparable<A>, Runnable { int go() { run(); return compareTo(this); } }",
    ],
    [
      "Set<R> s = new TreeSet<>(); s.add(new R()); s.add(new R()); List<R> l = new ArrayList<>(s); Collections.sort(l); return l.size();",
      "1",
      "static class R implements Comparable { public int compareTo(Object o) { return 0; } }",
    ],
    [
      'Map<String, Integer> m = new HashMap<>() {{ put("a", 1); }}; List<Integer> l = new ArrayList<Integer>() {{ add(m.get("a")); }}; return l;',
      "[1]",
    ],
    [
      'var m = new Lru<Integer, String>(); m.put(1, "a"); m.put(2, "b"); return m;',
      "{2=b}",
      "static class Lru<K, V> extends LinkedHashMap<K, V> { Lru() { super(16, .75f, true); } protected boolean removeEldestEntry(Map.Entry<K, V> e) { return size() > 1; } }",
    ],
    [
      "int k = 3; class B extends A { B() { super(() -> k); } } return new B().v;",
      "3",
      "static class A { A(Supplier<Integer> s) { v = s.get(); } int v; }",
    ],
    [
      "return new B(2).o;",
      "k2",
      'static class A { Object o; A(Object o) { this.o = o; } } static class B extends A { B(int k) { super(new Object() { public String toString() { return "k" + k; } }); } }',
    ],
    [
      "return new Program().new B().w;",
      "7",
      "int v = 7; class A { int w; A(int w) { this.w = w; } } class B extends A { B() { super(v); } }",
    ],
    [
      "return new Program().new Sub().again().other().next().get();",
      "7",
      "int v = 7; class Node { int get() { return v; } Node next() { return new Node(); } } class Sub extends Node { Node other() { return new Node(); } Sub again() { return new Sub(); } }",
    ],
    [
      'Program p = new Program(); In a = p.new In(); a.v = 5; return a.outer() + " " + a.make().outer();',
      "1 5",
      "int v = 1; class In extends Program { int outer() { return Program.this.v; } In make() { return new In(); } }",
    ],
    [
      "int k = 4; class A { class B { int get() { return k; } } int go() { return new B().get(); } } return new A().go();",
      "4",
    ],
    [
      "int a = 1; class X { int get() { return a; } } class Y { int get(int b) { class Z extends X { int get() { return super.get() + b; } } return new Z().get(); } } return new Y().get(10);",
      "11",
    ],
    [
      "int x = 1; class A { int x = 2; int get() { return x; } } Supplier<Supplier<Integer>> s = () -> { int y = 5; return new Supplier<>() { public Integer get() { int x = 3; return x + y; } }; }; return new A().get() + s.get().get();",
      "10",
    ],
    [
      'return E.A.f() + " " + E.B.f() + E.A.getDeclaringClass().getSimpleName() + (E.A instanceof Comparable);',
      "6 0Etrue",
      "enum E { A { int f() { return g() + 1; } }, B; int f() { return 0; } static int g() { return 5; } }",
    ],
    [
      'return E.A.n + " " + E.B.n + F.values().length;',
      "2 00",
      "enum E { A(1, 2), B; final int n; E(int... xs) { n = xs.length; } } enum F { }",
    ],
    [
      'return E.C.next() + "" + Stream.of("B").map(E::valueOf).map(Enum::name).toList();',
      "a[B]",
      "enum E { A, B, C; E next() { return values()[(ordinal() + 1) % 3]; } public String toString() { return name().toLowerCase(); } }",
    ],
    ["E e = null; switch (e) { default: return 1; }", "throws NullPointerException", "enum E { A }"],
    ["switch (java.math.RoundingMode.UP) { case DOWN: return 0; case UP: return 1; default: return 2; }", "1"],
    [
      'return new P(1, 2, 3).x() + " " + new P(0).ys().length + P.made;',
      "2 02",
      "record P(int x, int... ys) implements Comparable<P> { public int x() { return x + 1; } public int compareTo(P o) { return x - o.x; } static int made; P { made++; } }",
    ],
    [
      'return new P(-1) + "" + new U() + Stream.of(2).map(P::new).toList();',
      "p1U[][p2]",
      'record P(int x) { P(int x) { this.x = Math.abs(x); } @Override public String toString() { return "p" + x; } } record U() { }',
    ],
    [
      "int r = 0; for (int i = 0; i < 3; i++) r += switch (i) { case 0 -> { try { yield 1 / i; } catch (ArithmeticException e) { yield 10; } finally { r++; } } default -> switch (i % 2) { case 0 -> 1; default -> 2; }; }; return r;",
      "13",
    ],
    [
      "int x; boolean b = switch (Math.abs(1)) { case 1 -> (x = 1) > 0; default -> (x = 2) > 0; }; long l = switch (x) { case 1 -> 'a'; default -> 2; }; Object o = switch (x) { case 1 -> 1; default -> 2.0; }; return l + \" \" + o;",
      "97 1",
    ],
    ['Object o = "a"; while (!(o instanceof Integer n)) o = 4; return n + 1;', "5"],
    [
      'List<Supplier<String>> l = new ArrayList<>(); for (Object o : List.of("a", "b")) if (o instanceof String s) l.add(() -> s); return l.get(0).get() + l.get(1).get();',
      "ab",
    ],
    [
      "Object o = List.of(1); Collection<Integer> c = List.of(2); return o instanceof List<?> l && l.get(0) instanceof Integer i && c instanceof List<Integer> m ? i + m.get(0) : 0;",
      "3",
    ],
    [
      'List<Supplier<String>> l = new ArrayList<>(); for (int i = 0; i < 2; i++) l.add(("a" + i)::toUpperCase); int j = 0; while (j < 2) l.add(("b" + j++)::trim); return l.stream().map(Supplier::get).toList();',
      "[A0, A1, b0, b1]",
    ],
    [
      'String s = null; try { Supplier<Integer> f = s::length; return "made"; } catch (NullPointerException e) { return "threw"; }',
      "threw",
    ],
    [
      'Function<Integer, Long> f = Long::valueOf; ToDoubleFunction<Integer> g = Integer::intValue; Consumer<String> c = String::length; c.accept(""); IntFunction<Integer> h = Math::abs; Function<Character, Integer> k = Character::getNumericValue; return f.apply(1) + " " + g.applyAsDouble(2) + h.apply(-3) + k.apply(\'7\');',
      "1 2.037",
    ],
    [
      'Function<String, String> f = "<%s>"::formatted; BiFunction<String, Object, String> g = String::format; Function<Integer, List<Integer>> h = Arrays::asList; return f.apply("a") + g.apply("%d", 1) + h.apply(2);',
      "<a>1[2]",
    ],
    [
      "Stream.of(1).forEach(System.out::println); IntStream.of(1).forEach(System.out::print); return IntStream.of(5).mapToObj(Integer::toString).findAny().get() + IntStream.of(5).mapToObj(Integer::toBinaryString).toList();",
      "5[101]",
    ],
    [
      "Supplier<Long> a = () -> 1L; LongSupplier b = () -> 1; Supplier<Byte> c = () -> 1; Supplier<Object> d = () -> true ? 1 : 'a'; Supplier<String> e = () -> { throw new IllegalStateException(); }; IntSupplier f = () -> { while (true) { } }; return \"\" + a.get() + b.getAsLong() + c.get() + d.get();",
      "111\u0001",
    ],
    [
      "return map(map(List.of(1, 2), x -> List.of(x, x)), l -> map(l, y -> y * 1.5)).get(1).get(0) + 1;",
      "4.0",
      "static <T, R> List<R> map(List<T> l, Function<T, R> f) { return l.stream().map(f).collect(Collectors.toList()); }",
    ],
    [
      'Function<String, Integer> f = then(s -> s.split(","), a -> a.length); return f.apply("a,b") + then(String::trim, String::length).apply(" a ");',
      "3",
      "static <A, B, C> Function<A, C> then(Function<A, B> f, Function<B, C> g) { return f.andThen(g); }",
    ],
    [
      "return use(x -> x + x.length(), Program::a) + use(x -> x * 2, () -> 4);",
      "a18",
      'static <T> T use(Function<T, T> f, Supplier<T> s) { return f.apply(s.get()); } static String a() { return "a"; }',
    ],
    [
      'Number n = or(1, 2.0); return or(null, "a").length() + or(1, 2L).intValue() + or(new ArrayList<String>(), new HashSet<String>()).size() + "" + n + or(null, null);',
      "21null",
      "static <T> T or(T a, T b) { return a != null ? a : b; }",
    ],
    [
      "char c = big('a', 'b'); int i = big('a', 'b'); return c + \"\" + i + inc(1) + (big(1, 2) > 1 ? big(1.0, 2.0) : 0);",
      "b9822.0",
      "static <T extends Comparable<T>> T big(T a, T b) { return a.compareTo(b) > 0 ? a : b; } static <T extends Integer> int inc(T x) { return x + 1; }",
    ],
    [
      "Map<Integer, List<String>> m = new HashMap<>(); for (String s : m.getOrDefault(1, new ArrayList<>())) return s; for (var s : m.getOrDefault(1, Collections.emptyList())) return s.length(); for (int i : Arrays.asList(4)) return i; return 0;",
      "4",
    ],
    [
      "Map<String, Map<Integer, Set<Character>>> m = new TreeMap<>(Comparator.comparing(String::length).thenComparing(Function.identity())); m.computeIfAbsent(\"a\", k -> new TreeMap<>(Comparator.reverseOrder())).computeIfAbsent(1, k -> new HashSet<>()).add('c'); return m;",
      "{a={1=[c]}}",
    ],
    [
      'List<Map.Entry<String, Integer>> l = new ArrayList<>(Map.of("a", 1, "b", 2).entrySet()); l.sort(Collections.reverseOrder(Map.Entry.comparingByValue())); Queue<Map.Entry<String, Integer>> q = new PriorityQueue<>(Comparator.comparingInt(Map.Entry::getValue)); q.addAll(l); l.sort((x, y) -> y.getValue().compareTo(x.getValue())); return l + "" + q.peek();',
      "[b=2, a=1]a=1",
    ],
    [
      'var l = new ArrayList<>(); l.add(1); l.add(""); var m = new HashMap<>(Map.of(1, "a")); var t = new TreeSet<>(Comparator.comparing(String::length)); t.add("x"); return l + m.get(1).trim() + t.first().length();',
      "[1, ]a1",
    ],
    [
      "List<Integer> l = List.of(3, 1); int[] a = l.stream().mapToInt(i -> i).toArray(); Integer[] b = l.toArray(new Integer[0]); int[][] c = List.of(a).toArray(new int[0][]); int[][] d = Arrays.stream(c).map(int[]::clone).toArray(int[][]::new); Arrays.sort(d, Comparator.comparingInt(r -> r[0])); Arrays.setAll(a, i -> i * b[i]); return Arrays.deepToString(d) + a[1] + Arrays.copyOf(b, 1)[0].compareTo(2);",
      "[[3, 1]]11",
    ],
    [
      "return \"a b a\".chars().mapToObj(c -> (char) c).collect(Collectors.groupingBy(c -> c, LinkedHashMap::new, Collectors.counting())).entrySet().stream().filter(e -> e.getValue() == 1).map(Map.Entry::getKey).findFirst().orElse('_') + 1;",
      "99",
    ],
    [
      "return Stream.of(1, 2, 3).collect(Collectors.teeing(Collectors.summingInt(i -> i), Collectors.counting(), (s, n) -> s / (double) n));",
      "2.0",
    ],
    [
      'return Stream.of("a", "bb").collect(Collectors.toMap(String::length, s -> new ArrayList<>(List.of(s)), (a, b) -> { a.addAll(b); return a; })).get(2).get(0).length();',
      "2",
    ],
    [
      'return Stream.of(1, 2, 3).collect(Collectors.groupingBy(i -> i % 2 == 0 ? "even" : "odd", Collectors.reducing(0, i -> i * i, Integer::sum))).values().stream().max(Comparator.naturalOrder()).orElseThrow() + 1;',
      "11",
    ],
    [
      'return Stream.of("", "a").filter(Predicate.not(String::isEmpty)).map(Optional::of).flatMap(Optional::stream).map(StringBuilder::new).map(StringBuilder::reverse).map(StringBuilder::toString).toList();',
      "[a]",
    ],
    [
      'return Stream.of(1, "a", 2).filter(Integer.class::isInstance).map(Integer.class::cast).mapToInt(i -> i).sum();',
      "3",
    ],
    [
      'List<Object> l = Stream.of(1).collect(Collectors.toList()); List<? extends Number> n = Stream.of(1).map(x -> x).collect(Collectors.toList()); Set<Number> s = Stream.of(1).collect(Collectors.toCollection(HashSet::new)); Optional<List<String>> o = Optional.of(new ArrayList<>()); return "" + l + n + s + o;',
      "[1][1][1]Optional[[]]",
    ],
    [
      "return IntStream.range(0, 4).boxed().sorted(Comparator.comparing(i -> -i)).sorted(Comparator.comparing((Integer i) -> i % 2).thenComparing(Comparator.naturalOrder())).map(java.math.BigInteger::valueOf).reduce(java.math.BigInteger.ONE, java.math.BigInteger::add);",
      "7",
    ],
    [
      'List<Object> l = Arrays.asList(1, List.of(2, 3)); rev(l); return sum(l) + "" + l;',
      "6[[2, 3], 1]",
      "static int sum(List<?> l) { int s = 0; for (Object o : l) s += o instanceof List ? sum((List<?>) o) : (Integer) o; return s; } static void rev(List<?> l) { swap(l); } static <T> void swap(List<T> l) { l.set(0, l.set(1, l.get(0))); }",
    ],
    [
      'StringBuilder b = new StringBuilder(); each(List.of(1), b::append); return top(Map.of("a", 1, "b", 2)) + b;',
      "b11",
      "static <K, V extends Comparable<? super V>> K top(Map<K, ? extends V> m) { return Collections.max(m.entrySet(), Map.Entry.comparingByValue()).getKey(); } static <T> void each(Iterable<? extends T> l, Consumer<? super T> c) { l.forEach(c); Iterator<? extends T> it = l.iterator(); c.accept(it.next()); }",
    ],
    [
      'C<Integer> c = new C<>((a, b) -> a - b); c.v = 1; c.v++; c.v += 2; C<Number> d = new C<>(1, 2); return c.cmp(c.v, 1) + "" + d.v;',
      "-31",
      "static class C<T> { T v; Comparator<? super T> c; C(Comparator<? super T> c) { this.c = c; } int cmp(T a, T b) { return c.reversed().compare(a, b); } <U extends T> C(U v, int n) { this.v = v; } }",
    ],
    [
      'return new E<K>().n(K.A) + len(new String[] {"ab"});',
      "A02",
      "static class E<T extends Enum<T>> { String n(T t) { return t.name() + t.ordinal(); } } enum K { A } static <T extends CharSequence> int len(T[] a) { int n = 0; for (T t : a) n += t.length(); return n; }",
    ],
    [
      "Iterable<Integer> it = () -> List.of(1, 2).iterator(); int s = 0; for (int i : it) s += i; for (int i : (Iterable<Integer>) Stream.of(4)::iterator) s += i; return s;",
      "7",
    ],
    [
      "try { throw null; } catch (NullPointerException e) { return 1; }",
      "1",
      'static int d(int n) { return d(n + 1) + 1; } static class A { static int v = 1 / Integer.parseInt("0"); }',
    ],
    [
      'boolean t = true; int v = t ? 1 : null; Boolean b = t ? null : false; String s = t ? null : null; return v + " " + b + s;',
      "1 nullnull",
    ],
    ["boolean f = false; Integer r = f ? 1 : f ? 2 : null; return r;", "throws NullPointerException"],
    [
      "List<Integer> l = new ArrayList<>(List.of(2, 1)); l.sort((Number a, Number b) -> a.intValue() - b.intValue()); return l.stream().filter((Object o) -> o != null).toList();",
      "[1, 2]",
    ],
    [
      "List raw = new ArrayList(List.of(1)); List<String> l = raw; for (String s : l) return s.length(); return 0;",
      "throws ClassCastException",
    ],
    [
      'List raw = new ArrayList(List.of("a")); List<Integer> l = raw; for (int i : l) return i + 1; return 0;',
      "throws ClassCastException",
    ],
    [
      "List raw = new ArrayList(List.of(1)); List<String> l = raw; return l.stream().map(s -> s.length()).toList();",
      "throws ClassCastException",
    ],
    [
      "List raw = new ArrayList(List.of(1)); List<String> l = raw; return l.stream().map(String::trim).toList();",
      "throws ClassCastException",
    ],
    [
      "B raw = new B(); raw.v = 1; B<String> b = raw; return b.v.length();",
      "throws ClassCastException",
      "static class B<T> { T v; }",
    ],
    [
      'Comparable c = new V(); return c.compareTo("a");',
      "throws ClassCastException",
      "static class V implements Comparable<V> { int v; public int compareTo(V o) { return o.v; } }",
    ],
    ['Comparable c = "a"; return c.compareTo(1);', "throws ClassCastException"],
    ['Comparable c = 1; return c.compareTo("a");', "throws ClassCastException"],
    [
      "String[] a = make(); return a[0].length();",
      "throws ClassCastException",
      "static <T> T[] make() { return (T[]) new Object[] {1}; }",
    ],
    ['List raw = new ArrayList(List.of(1, "a")); Collections.sort(raw); return raw;', "throws ClassCastException"],
    [
      'List raw = List.of(1); List<String> l = raw; Object o = l.get(0); return o + "" + l.get(0);',
      "throws ClassCastException",
    ],
  ]));

describe("rarer forms, in whole files", () =>
  fileOutcomes([
    [
      'package a.b; import static java.lang.Math.*; import static java.util.stream.Collectors.joining; import java.util.Map.Entry; import static java.lang.Integer.MAX_VALUE; class X { int g(Entry<String, a.b.X> e) { return max(1, MAX_VALUE) + (int) PI + java.util.stream.Stream.of("").collect(joining()).length(); } }',
      "compiles",
    ],
    [
      'import static java.util.Map.*; import java.util.*; public class Program { public static String Puzzle() { Entry<String, Integer> e = entry("a", 1); return e.toString(); } }',
      "a=1",
    ],
    [
      'import java.util.*; public class Program { public static String Puzzle() { return new List().toString() + Helper.N + Color.R; } } class List { public String toString() { return "mine"; } } interface Helper { int N = 2; } enum Color { R };',
      "mine2R",
    ],
    [
      'import java.io.*; import java.util.*; public class Program implements Serializable { public static String Puzzle() throws IOException { return "ok"; } public static void main(String[] args) { System.out.println(1); } }',
      "ok",
    ],
  ]));
