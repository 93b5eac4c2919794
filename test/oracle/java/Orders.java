class Orders extends Probe {
  record Cell(int row, int column) {}

  /** Random changes, with the order shown now and then. */
  static <K> String churn(Map<K, Integer> map, Supplier<K> keys) {
    StringBuilder lines = new StringBuilder();
    for (int step = 0; step < 400; step++) {
      K key = keys.get();
      switch (draw() % 9) {
        case 0 -> map.remove(key);
        case 1 -> map.merge(key, 1, (a, b) -> a > 2 ? null : a + b);
        case 2 -> map.computeIfAbsent(key, k -> 7);
        case 3 -> map.compute(key, (k, v) -> v == null ? 1 : null);
        case 4 -> map.get(key);
        default -> map.put(key, step % 3);
      }
      if (step % 97 == 50) map.values().removeIf(value -> value == 2);
      if (draw() % 12 == 0) lines.append(map).append('\n');
    }
    return lines.toString();
  }

  static <K> String churnAll(Supplier<K> keys) {
    state = 1;
    return churn(new HashMap<>(), keys) + churn(new HashMap<>(1), keys) + churn(new HashMap<>(100, 0.5f), keys)
        + churn(new Hashtable<>(), keys) + churn(new LinkedHashMap<>(), keys) + churn(new LinkedHashMap<>(4, 1f, true), keys);
  }

  public static String integers() { return churnAll(() -> draw() % 300 - 100); }

  public static String longs() { return churnAll(() -> (long) draw() % 200 << draw() % 50); }

  public static String doubles() { return churnAll(() -> draw() % 100 / 7.0); }

  public static String words() { return churnAll(() -> Integer.toString(draw() % 500, 5)); }

  public static String cells() { return churnAll(() -> new Cell(draw() % 12, draw() % 12)); }

  public static String lists() { return churnAll(() -> List.of(draw() % 9, "" + (char) ('a' + draw() % 9))); }

  public static String collisions() { return churnAll(() -> draw() % 90 * 64); }

  public static String collidingWords() { return churnAll(() -> oneOf("Aa", "BB") + oneOf("Aa", "BB") + oneOf("Aa", "BB", "C#") + oneOf("Aa", "BB", "x")); }

  public static String copies() {
    return draws(60, () -> {
      Map<Integer, Integer> map = new TreeMap<>();
      for (int left = draw() % 30; left > 0; left--) map.put(draw(), 0);
      Map<Integer, Integer> grown = new HashMap<>(Map.of(1, 1));
      grown.putAll(map);
      return List.of(new HashMap<>(map), grown, new HashSet<>(map.keySet()), map.keySet().stream().collect(Collectors.groupingBy(key -> key % 100)));
    });
  }

  public static String heaps() {
    PriorityQueue<Cell> queue = new PriorityQueue<>(Comparator.comparingInt(Cell::row));
    return draws(400, () -> {
      switch (draw() % 12) {
        case 0, 1, 2 -> note(queue.poll());
        case 3 -> queue.remove(new Cell(draw() % 9, draw() % 2));
        case 4 -> {
          for (Iterator<Cell> cells = queue.iterator(); cells.hasNext(); ) if (note(cells.next()).row() == state >>> 29) cells.remove();
        }
        default -> queue.add(new Cell(draw() % 9, draw() % 2));
      }
      return queue;
    });
  }

  public static String deques() {
    List<Deque<Integer>> deques = List.of(new ArrayDeque<>(), new LinkedList<>());
    return draws(600, () -> {
      Deque<Integer> deque = deques.get(draw() % 2);
      switch (draw() % 6) {
        case 0 -> deque.addFirst(draw() % 9);
        case 1 -> deque.addLast(draw() % 9);
        case 2 -> note(deque.removeFirst());
        case 3 -> note(deque.removeLast());
        default -> note(deque.getFirst() - deque.getLast());
      }
      return deque;
    });
  }

  public static String sorting() {
    return draws(200, () -> {
      List<Integer> items = Stream.generate(() -> draw() % 50 * 85899345).limit(draw() % 32).collect(Collectors.toList());
      items.sort(oneOf((a, b) -> a - b, (a, b) -> a < b ? -1 : 1, (Comparator<Integer>) (a, b) -> a % 3 - b % 3));
      return items;
    }) + draws(5, () -> Stream.generate(Probe::draw).limit(300).sorted(Comparator.comparing(n -> n % 10)).toList());
  }

  public static String changesWhileIterating() {
    return draws(600, () -> {
      Collection<Integer> items = oneOf(new ArrayList<>(), new LinkedList<>(), new Vector<>(), new HashSet<>(), new LinkedHashSet<>(), new TreeSet<>(), new PriorityQueue<Integer>());
      items.addAll(List.of(0, 1, 2, 3));
      int at = note(draw() % 4), change = note(draw() % 4);
      Consumer<Integer> visit = item -> {
        if (item != at) return;
        if (change == 0) items.remove(item);
        else if (change == 1) items.add(9);
        else if (change == 2) items.clear();
        else if (items instanceof List<Integer> list) list.set(0, 5);
      };
      note(items.getClass().getSimpleName());
      if (draw() % 2 == 0 || items instanceof PriorityQueue) for (int item : items) visit.accept(item);
      else items.forEach(visit);
      return items;
    });
  }

  static long fibonacci(Map<Integer, Long> memo, int n) {
    return n < 2 ? n : memo.computeIfAbsent(n, k -> fibonacci(memo, k - 1) + fibonacci(memo, k - 2));
  }

  public static String subclasses() {
    Map<Integer, Integer> cache = new LinkedHashMap<>(16, 0.75f, true) {
      @Override protected boolean removeEldestEntry(Map.Entry<Integer, Integer> eldest) { return size() > 3; }
    };
    state = 2;
    return churn(cache, () -> draw() % 8) + attempts(
        () -> fibonacci(new HashMap<>(), 9),
        () -> fibonacci(new TreeMap<>(), 9),
        () -> new HashMap<Character, Integer>() {{ put('I', 1); put('V', 5); }},
        () -> new ArrayList<Integer>() {{ add(1); add(size()); }}.equals(List.of(1, 1)),
        () -> after(new ArrayList<Object>(), list -> list.add(list)));
  }

  public static String laziness() {
    return attempts(
        () -> Stream.iterate(1, n -> note(n) + 1).filter(n -> note(n) % 2 == 0).map(n -> note(-n)).limit(2).toList(),
        () -> Stream.of(3, 1, 2).peek(Probe::note).sorted().peek(Probe::note).findFirst(),
        () -> Stream.of(1, 2).flatMap(n -> Stream.of(n, n * 10).peek(Probe::note)).anyMatch(n -> n == 2),
        () -> IntStream.range(0, 4).map(n -> 1 / n).skip(1).count(),
        () -> IntStream.range(0, 4).map(n -> 1 / n).filter(n -> true).count(),
        () -> after(Stream.of(1), Stream::count).count(),
        () -> Stream.of(17, 1, 33).collect(Collectors.groupingBy(n -> n % 32, TreeMap::new, Collectors.counting())),
        () -> List.of(1, 2).parallelStream().parallel().reduce(0, Integer::sum),
        () -> IntStream.of(1).parallel().sum() + LongStream.of(2).parallel().sum() + DoubleStream.of(3).parallel().sum(),
        () -> DoubleStream.generate(() -> 0.1).limit(1000).sum());
  }
}
