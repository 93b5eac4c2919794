class Immutables extends Probe {
  static Object sorted(Set<Integer> items) {
    return new TreeSet<>(items);
  }

  public static String factories() {
    return attempts(
        () -> sorted(Set.of()),
        () -> new TreeMap<>(Map.<Integer, Integer>of()),
        () -> sorted(Set.of(0)),
        () -> new TreeMap<>(Map.<Integer, Integer>of(0, 1)),
        () -> sorted(Set.of(0, 1)),
        () -> new TreeMap<>(Map.<Integer, Integer>of(0, 1, 1, 2)),
        () -> sorted(Set.of(0, 1, 2)),
        () -> new TreeMap<>(Map.<Integer, Integer>of(0, 1, 1, 2, 2, 3)),
        () -> sorted(Set.of(0, 1, 2, 3)),
        () -> new TreeMap<>(Map.<Integer, Integer>of(0, 1, 1, 2, 2, 3, 3, 4)),
        () -> sorted(Set.of(0, 1, 2, 3, 4)),
        () -> new TreeMap<>(Map.<Integer, Integer>of(0, 1, 1, 2, 2, 3, 3, 4, 4, 5)),
        () -> sorted(Set.of(0, 1, 2, 3, 4, 5)),
        () -> new TreeMap<>(Map.<Integer, Integer>of(0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6)),
        () -> sorted(Set.of(0, 1, 2, 3, 4, 5, 6)),
        () -> new TreeMap<>(Map.<Integer, Integer>of(0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7)),
        () -> sorted(Set.of(0, 1, 2, 3, 4, 5, 6, 7)),
        () -> new TreeMap<>(Map.<Integer, Integer>of(0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7, 7, 8)),
        () -> sorted(Set.of(0, 1, 2, 3, 4, 5, 6, 7, 8)),
        () -> new TreeMap<>(Map.<Integer, Integer>of(0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7, 7, 8, 8, 9)),
        () -> sorted(Set.of(0, 1, 2, 3, 4, 5, 6, 7, 8, 9)),
        () -> new TreeMap<>(Map.<Integer, Integer>of(0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7, 7, 8, 8, 9, 9, 10)),
        () -> sorted(Set.of(new Integer[] {2, 1})),
        () -> sorted(Set.copyOf(List.of(2, 1, 2))),
        () -> new TreeMap<>(Map.copyOf(Map.ofEntries(Map.entry(1, 2), Map.entry(3, 4)))),
        () -> sorted(Stream.of(2, 1, 2).collect(Collectors.toUnmodifiableSet())),
        () -> Stream.of(1).collect(Collectors.toUnmodifiableMap(n -> n, n -> -n)),
        () -> Stream.of(1, 1).collect(Collectors.toUnmodifiableMap(n -> n, n -> -n, Integer::sum)));
  }

  public static String refusals() {
    return attempts(
        () -> Set.of(1, 1),
        () -> Map.of(1, 1, 1, 2),
        () -> Map.of(1, null),
        () -> Set.of(1).contains(null),
        () -> Set.of(1).remove(1),
        () -> Map.of(1, 2).put(1, 2),
        () -> Map.of(1, 2).keySet().remove(1),
        () -> Map.of(1, 2).entrySet().iterator().next().setValue(3),
        () -> Collections.unmodifiableMap(new HashMap<>(Map.of(1, 2))).entrySet().iterator().next().setValue(3));
  }
}
