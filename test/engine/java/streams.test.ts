import { describe } from "vitest";
import { outcomes } from "./cases.ts";

describe("streams, collectors and comparators", () =>
  outcomes([
    [
      'return Stream.of("a", "bb", "cc").collect(Collectors.groupingBy(String::length, TreeMap::new, Collectors.counting()));',
      "{1=1, 2=2}",
    ],
    [
      "Map<Boolean, List<Integer>> m = IntStream.rangeClosed(1, 5).boxed().collect(Collectors.partitioningBy(x -> x % 2 == 0)); return m;",
      "{false=[1, 3, 5], true=[2, 4]}",
    ],
    [
      'return Stream.of("a", "bb", "cc").collect(Collectors.groupingBy(s -> s.length(), Collectors.mapping(s -> s.charAt(0), Collectors.toList()))).get(2).get(1) + 1;',
      "100",
    ],
    [
      'return Stream.of("a", "b", "a").collect(Collectors.toMap(Function.identity(), s -> 1, Integer::sum, LinkedHashMap::new)).entrySet().stream().max(Map.Entry.comparingByValue()).get().getKey();',
      "a",
    ],
    [
      "return Stream.of(3, 1).collect(Collectors.collectingAndThen(Collectors.toCollection(TreeSet::new), s -> s.first() + s.size()));",
      "3",
    ],
    [
      'return Stream.of(new P("b", 1), new P("a", 1), new P("c", 2)).sorted(Comparator.comparing(P::a).reversed().thenComparing(P::n)).map(P::n).collect(Collectors.joining(","));',
      "c,a,b",
      "record P(String n, int a) {}",
    ],
    [
      "List<int[]> l = new ArrayList<>(List.of(new int[] {2, 1}, new int[] {1, 2})); l.sort(Comparator.<int[]>comparingInt(a -> a[0]).thenComparing(a -> a[1], Comparator.reverseOrder())); return l.get(0)[1];",
      "2",
    ],
    [
      "PriorityQueue<int[]> q = new PriorityQueue<>((a, b) -> b[0] - a[0]); q.add(new int[] {1}); q.add(new int[] {2}); Queue<String> r = new PriorityQueue<>(Comparator.comparingInt(String::length)); Queue<Integer> s = new PriorityQueue<>(Collections.reverseOrder()); return q.poll()[0];",
      "2",
    ],
    [
      'Map<String, Integer> m = Map.of("a", 2, "b", 1); return m.entrySet().stream().sorted(Map.Entry.<String, Integer>comparingByValue().reversed()).map(Map.Entry::getKey).toList();',
      "[a, b]",
    ],
    [
      'Map<String, Integer> m = Map.of("a", 2, "b", 1); return m.entrySet().stream().sorted(Comparator.comparing(Map.Entry::getValue)).collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, (a, b) -> a, LinkedHashMap::new));',
      "{b=1, a=2}",
    ],
    [
      "return Stream.of(List.of(1, 2), List.of(3)).flatMap(List::stream).mapToInt(Integer::intValue).sum() + Stream.of(1, 2).reduce(0, Integer::sum);",
      "9",
    ],
    [
      'return "hello".chars().filter(Character::isLetter).mapToObj(c -> (char) c).map(String::valueOf).sorted(Comparator.reverseOrder()).collect(Collectors.joining());',
      "ollhe",
    ],
    [
      'return "ab".chars().collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append).reverse();',
      "ba",
    ],
    [
      "List<Integer> l = IntStream.range(0, 3).collect(ArrayList::new, List::add, List::addAll); return l;",
      "[0, 1, 2]",
    ],
    [
      "String[] a = Stream.of(1, 2).map(Object::toString).toArray(String[]::new); return a[1] + Arrays.stream(new int[][] {{1}, {2}}).flatMapToInt(Arrays::stream).max().getAsInt();",
      "22",
    ],
    [
      'return Stream.iterate(new int[] {0, 1}, f -> new int[] {f[1], f[0] + f[1]}).limit(8).map(f -> f[0]).reduce("", (s, n) -> s + n, String::concat);',
      "011235813",
    ],
    [
      "return IntStream.range(0, 2).boxed().flatMap(i -> IntStream.range(0, 2).mapToObj(j -> List.of(i, j))).filter(p -> p.get(0) < p.get(1)).findFirst().map(p -> p.get(1)).orElseGet(() -> -1);",
      "1",
    ],
    [
      'return Stream.of("a", "bb").collect(Collectors.groupingBy(s -> s.length() % 2, Collectors.groupingBy(String::length, Collectors.summingInt(String::length)))).get(0).get(2) + 1;',
      "3",
    ],
    [
      "return Stream.of(1, 2, 3).max(Integer::compare).get() + Stream.of(1, 2).min(Integer::compareTo).get() + Stream.of(4).max(Comparator.naturalOrder()).get();",
      "8",
    ],
    [
      'List<String> l = new ArrayList<>(Arrays.asList("b", null, "A")); l.sort(Comparator.nullsFirst(String.CASE_INSENSITIVE_ORDER)); l.removeIf(Objects::isNull); l.replaceAll(String::toUpperCase); return l;',
      "[A, B]",
    ],
    [
      "Integer[] a = {1, 3, 2}; Arrays.sort(a, Collections.reverseOrder()); List<Integer> l = new ArrayList<>(Stream.of(a).map(x -> x * x).collect(Collectors.toList())); return l;",
      "[9, 4, 1]",
    ],
    [
      "return Optional.of(\"a\").map(s -> s.isEmpty() ? null : s.length()).flatMap(n -> Optional.of(n > 0 ? 'y' : 'n')).orElse('?');",
      "y",
    ],
    [
      'return Stream.of(1, 2).map(n -> switch (n) { case 1 -> "one"; default -> "many"; }).map(s -> { if (s.isEmpty()) return 0; return s.length(); }).mapToInt(n -> n).sum();',
      "7",
    ],
    ["return Stream.of(1, 2).map(n -> new Object() { int sq = n * n; }).mapToInt(o -> o.sq).sum();", "5"],
    [
      'return Stream.of("a").map(s -> new AbstractMap.SimpleEntry<>(s, s.length())).sorted(Comparator.comparing(e -> e.getValue())).map(e -> e.getKey() + e.getValue()).toList();',
      "[a1]",
    ],
  ]));

describe("whole algorithms", () =>
  outcomes([
    [
      'char[][] g = Stream.of("..#", "#..").map(String::toCharArray).toArray(char[][]::new); Map<Cell, Integer> dist = new HashMap<>(Map.of(new Cell(0, 0), 0)); Deque<Cell> q = new ArrayDeque<>(dist.keySet()); while (!q.isEmpty()) { var at = q.poll(); for (var d : DIRS) { var next = new Cell(at.r + d[0], at.c + d[1]); if (next.r < 0 || next.c < 0 || next.r >= g.length || next.c >= g[0].length || g[next.r][next.c] == \'#\') continue; if (dist.putIfAbsent(next, dist.get(at) + 1) == null) q.add(next); } } return dist.get(new Cell(1, 2));',
      "3",
      "static final int[][] DIRS = {{0, 1}, {1, 0}, {0, -1}, {-1, 0}}; record Cell(int r, int c) { }",
    ],
    [
      "List<int[]>[] adj = new ArrayList[3]; Arrays.setAll(adj, i -> new ArrayList<>()); adj[0].add(new int[] {2, 5}); long[] d = new long[3]; Arrays.fill(d, Long.MAX_VALUE); var pq = new PriorityQueue<long[]>(Comparator.comparingLong(e -> e[1])); pq.offer(new long[] {0, d[0] = 0}); while (pq.size() > 0) { int u = (int) pq.poll()[0]; for (int[] e : adj[u]) if (d[u] + e[1] < d[e[0]]) pq.add(new long[] {e[0], d[e[0]] = d[u] + e[1]}); } return d[2];",
      "5",
    ],
    [
      "Stack<Character> s = new Stack<>(); Map<Character, Character> pairs = Map.of(')', '('); for (char c : \"(()\".toCharArray()) { if (c == '(') s.push(c); else if (s.isEmpty() || s.pop() != pairs.get(c)) return false; } return s.peek() == '(' && s.peek() - 40 == 0 ? s.size() : -1;",
      "1",
    ],
    [
      "Map<Integer, Integer> m = new HashMap<>(); for (int x : new int[] {1, 1, 2}) m.compute(x, (k, v) -> v == null ? 1 : v + 1); m.computeIfPresent(2, (k, v) -> v > 1 ? v - 1 : null); m.replaceAll((k, v) -> v * 2); m.entrySet().removeIf(e -> e.getValue() < 0); int[] out = new int[m.get(1)]; out[m.get(1) - 1] -= m.get(1); return Arrays.toString(out);",
      "[0, 0, 0, -4]",
    ],
    [
      "List<List<Integer>> all = new ArrayList<>(); permute(List.of(1, 2, 3), new LinkedList<>(), all::add); return all;",
      "[[1, 2, 3], [1, 3, 2], [2, 1, 3], [2, 3, 1], [3, 1, 2], [3, 2, 1]]",
      "static void permute(List<Integer> left, LinkedList<Integer> path, Consumer<List<Integer>> found) { if (left.isEmpty()) found.accept(new ArrayList<>(path)); for (Integer x : left) { path.addLast(x); permute(left.stream().filter(y -> !y.equals(x)).collect(Collectors.toList()), path, found); path.removeLast(); } }",
    ],
    [
      "Trie root = new Trie(); for (String w : List.of(\"ab\", \"ac\")) { Trie t = root; for (int i = 0; i < w.length(); t.n++) t = t.kids[w.charAt(i) - 'a'] == null ? t.kids[w.charAt(i++) - 'a'] = new Trie() : t.kids[w.charAt(i++) - 'a']; } return root.kids[0].n;",
      "2",
      "static class Trie { Trie[] kids = new Trie[26]; int n; }",
    ],
    [
      'return new ArrayList<>(Arrays.stream("eat tea bat".split(" ")).collect(Collectors.groupingBy(w -> { char[] c = w.toCharArray(); Arrays.sort(c); return new String(c); }, TreeMap::new, Collectors.joining("+"))).values());',
      "[bat, eat+tea]",
    ],
    [
      "int[] a = {3, 1, 2}; return IntStream.range(0, a.length).boxed().sorted((i, j) -> a[j] - a[i]).map(i -> Map.entry(i, a[i])).collect(Collectors.toMap(e -> e.getKey(), e -> e.getValue() / 2.0, Math::max, TreeMap::new)).firstEntry().getValue() + 1;",
      "2.5",
    ],
    [
      "return Collections.max(Stream.of(1, 1, 2).collect(Collectors.groupingBy(x -> x, Collectors.counting())).entrySet(), Comparator.comparingLong(Map.Entry::getValue)).getKey() * 2;",
      "2",
    ],
    [
      'return String.join("|", Stream.of("a b".split(" ")).map(w -> Character.toUpperCase(w.charAt(0)) + w.substring(1)).toArray(String[]::new)) + String.join("", Collections.nCopies(2, "x")) + String.format("%s%d", Collections.max(List.of("a")), Collections.min(List.of(1)));',
      "A|Bxxa1",
    ],
    [
      "System.out.println(Collections.max(List.of(1))); System.out.println(Optional.of(1).map(x -> x + 1).orElse(0)); StringBuilder b = new StringBuilder().append(Collections.max(List.of('a'))).append(Objects.requireNonNull(\"s\")).append(Stream.of(1).collect(Collectors.counting())); return b + String.valueOf(Objects.requireNonNullElse(null, 1));",
      "as11",
    ],
    [
      "return new ArrayList<>(new LinkedHashSet<>(Arrays.asList(2, 2, 1))).get(1) + new TreeMap<>(Map.of(1, 2)).firstKey() + new PriorityQueue<>(List.of(4, 3)).peek() + new TreeSet<>(Stream.of(5).collect(Collectors.toSet())).first();",
      "10",
    ],
    [
      'return Stream.of(1.5, 2.5).map(Math::round).reduce(0L, Long::sum) + Stream.of(1, 2).reduce(Math::max).get() + Stream.of(-1).map(Math::abs).mapToLong(Long::valueOf).sum() + Stream.of("1").mapToInt(Integer::valueOf).sum() + IntStream.of(4).mapToDouble(Math::sqrt).sum();',
      "11.0",
    ],
    [
      'return "a1".chars().map(Character::toUpperCase).mapToObj(Character::toString).collect(Collectors.joining()) + "a".codePoints().anyMatch("aeiou".chars().boxed().collect(Collectors.toSet())::contains) + Stream.of(\'a\').map(Character::toUpperCase).map(String::valueOf).toList();',
      "A1true[A]",
    ],
    [
      "return Stream.generate(new Supplier<Integer>() { int n; public Integer get() { return n++; } }).limit(3).collect(Collector.of(StringBuilder::new, (b, n) -> b.append(n), StringBuilder::append, StringBuilder::toString)).length();",
      "3",
    ],
    [
      "return Stream.of(1, 2).reduce(new ArrayList<Integer>(), (l, x) -> { l.add(0, x); return l; }, (a, b) -> a).get(0) + Stream.iterate(1, x -> x < 9, x -> x * 2).collect(Collectors.summarizingInt(x -> x)).getMax();",
      "10",
    ],
    [
      'Comparator<String> c = Comparator.<String, Integer>comparing(s -> s.length()).thenComparing(s -> s.charAt(0), (x, y) -> y - x); Comparator<List<Integer>> d = Comparator.comparing(List::size); Comparator<Integer> e = Comparator.comparing(Function.identity()); Comparator<Map.Entry<String, Integer>> f = Comparator.<Map.Entry<String, Integer>>comparingInt(Map.Entry::getValue).thenComparing(Map.Entry::getKey); return Stream.of("a", "b").min(c).get() + Stream.of(1, 2).collect(Collectors.maxBy(Comparator.naturalOrder())).get();',
      "b2",
    ],
    [
      "return neg(num(2)).accept(new Visitor<Integer>() { public Integer num(int n) { return n; } public Integer neg(Node n) { return -n.accept(this); } }) + 1;",
      "-1",
      "interface Visitor<R> { R num(int n); R neg(Node n); } interface Node { <R> R accept(Visitor<R> v); } static Node num(int n) { return new Node() { public <R> R accept(Visitor<R> v) { return v.num(n); } }; } static Node neg(Node x) { return new Node() { @Override public <T> T accept(Visitor<T> v) { return v.neg(x); } }; }",
    ],
    [
      'return Stream.of(Pair.of(2, "x"), Pair.of(1, "y")).sorted().filter(p -> !p.equals(Pair.of("", 1))).max(Comparator.naturalOrder()).get().b.length();',
      "1",
      "static class Pair<A extends Comparable<A>, B> implements Comparable<Pair<A, B>> { A a; B b; static <A extends Comparable<A>, B> Pair<A, B> of(A a, B b) { Pair<A, B> p = new Pair<>(); p.a = a; p.b = b; return p; } public int compareTo(Pair<A, B> o) { return a.compareTo(o.a); } public boolean equals(Object o) { return o instanceof Pair<?, ?> && ((Pair<?, ?>) o).a.equals(a) && Objects.equals(b, ((Pair) o).b); } }",
    ],
    [
      'var l = true ? List.of(1) : new ArrayList<Integer>(); var m = true ? new ArrayList<String>() : new LinkedList<String>(); m.add("a"); return first(none(true)).orElse(l.get(0)) + m.get(0).length();',
      "2",
      "static List<Integer> none(boolean b) { return b ? new ArrayList<>() : Collections.emptyList(); } static <T> Optional<T> first(List<T> l) { return l.isEmpty() ? Optional.empty() : Optional.of(l.get(0)); }",
    ],
    [
      "return Stream.of(Set.of(1), List.of(2)).flatMap(c -> c.stream()).mapToInt(x -> x).sum() + Stream.of(new int[] {1}, new int[] {2}).mapToInt(a -> a[0]).sum() + Stream.of(1, 2L).mapToInt(Number::intValue).sum();",
      "9",
    ],
    [
      'Function<Integer, Integer>[] f = new Function[1]; f[0] = n -> n < 2 ? 1 : n * f[0].apply(n - 1); Map<String, IntBinaryOperator> ops = Map.of("+", (a, b) -> a + b, "^", Math::max); List<Runnable> r = Arrays.asList(() -> { }, () -> ops.size()); IntPredicate[] p = {x -> x > 0, ((IntPredicate) x -> x > 0).negate()}; return ops.get("^").applyAsInt(f[0].apply(4), 2) + "" + p[1].test(1);',
      "24false",
    ],
    [
      'java.util.concurrent.atomic.AtomicInteger n = new java.util.concurrent.atomic.AtomicInteger(); return Stream.of("a", "b", "c").collect(Collectors.groupingBy(s -> n.getAndIncrement() / 2)).values().stream().map(l -> String.join("", l)).collect(Collectors.collectingAndThen(Collectors.toList(), l -> { Collections.reverse(l); return l.stream(); })).findFirst().get().length();',
      "1",
    ],
    [
      "Long[][] memo = new Long[2][2]; return memo[1][1] != null ? memo[1][1] : (memo[1][1] = pow(3, 100));",
      "886041711",
      "static long pow(long b, long e) { final int MOD = (int) 1e9 + 7; long r = 1; for (b %= MOD; e > 0; e >>= 1, b = b * b % MOD) if ((e & 1) == 1) r = r * b % MOD; return r; }",
    ],
  ]));
