class Identities extends Probe {
  enum Suit { CLUBS, HEARTS { @Override public String toString() { return "hearts"; } }, SPADES }

  record Point(int x, long y, double z, char c, boolean b, String name) {}

  static class Sheep implements Cloneable {
    int[] wool = {1};

    @Override public Sheep clone() throws CloneNotSupportedException { return (Sheep) super.clone(); }
  }

  static class Goat {
    Object copy() throws CloneNotSupportedException { return clone(); }

    @Override public int hashCode() { return -2; }
  }

  static class Refusal extends IllegalStateException {
    @Override public String getMessage() { return "no"; }
  }

  public static String objects() {
    Object plain = new Object();
    Sheep sheep = new Sheep();
    return attempts(
        () -> plain.equals(plain) + " " + plain.equals(new Object()) + " " + (plain.hashCode() == System.identityHashCode(plain)),
        () -> sheep.clone() != sheep && sheep.clone().wool == sheep.wool,
        () -> new Goat().copy(),
        () -> new Goat().toString(),
        () -> new Refusal(),
        () -> new int[0].toString().substring(0, 3) + new String[0][0].toString().substring(0, 21));
  }

  public static String records() {
    Point point = new Point(1, -2, -0.0, 'c', true, null);
    return attempts(
        () -> point,
        () -> point.hashCode(),
        () -> point.equals(new Point(1, -2, -0.0, 'c', true, null)) + " " + point.equals(new Point(1, -2, 0.0, 'c', true, null)),
        () -> new HashSet<>(List.of(point, new Point(5, 5, 5, '5', false, "five"), point)));
  }

  public static String classes() {
    StringBuilder lines = new StringBuilder();
    for (Class<?> type : List.of(int.class, String.class, List.class, int[][].class, Suit.class, Entry.class, ((Object) 1).getClass())) {
      lines.append(attempts(type::getName, type::getSimpleName, type::toString, type::isArray, type::isPrimitive, type::isInterface));
      lines.append(attempts(() -> type.isInstance("a"), () -> type.cast(1)));
    }
    return lines + attempt(() -> new ArrayList<String>().getClass() == (Object) new ArrayList<Long>().getClass());
  }

  public static String enums() {
    EnumMap<Suit, Integer> counts = new EnumMap<>(Suit.class);
    counts.put(Suit.SPADES, 1);
    counts.merge(Suit.CLUBS, 2, Integer::sum);
    return attempts(
        () -> Suit.HEARTS + Suit.HEARTS.name() + Suit.HEARTS.ordinal() + Suit.CLUBS.toString(),
        () -> Suit.HEARTS.compareTo(Suit.SPADES) + " " + Suit.HEARTS.getDeclaringClass(),
        () -> counts + " " + new EnumMap<>(counts) + EnumSet.copyOf(counts.keySet()),
        () -> EnumSet.allOf(Suit.class) + " " + EnumSet.range(Suit.HEARTS, Suit.SPADES),
        () -> EnumSet.range(Suit.SPADES, Suit.CLUBS),
        () -> EnumSet.of(Suit.SPADES, Suit.HEARTS) + " " + EnumSet.noneOf(Suit.class));
  }

  public static String boxes() {
    Integer small = 127, alsoSmall = 127, large = 128, alsoLarge = 128;
    return attempts(
        () -> (small == alsoSmall) + " " + (large == alsoLarge) + " " + large.equals(alsoLarge) + " " + small.equals(127L),
        () -> new HashSet<Object>(Arrays.asList(1, 1L, 1.0, '\1', "1", true, 0.0, -0.0, Double.NaN, 0.0 / 0, null)),
        () -> new TreeSet<Object>(List.of(1, "a")),
        () -> new PriorityQueue<Object>().add(new Object()));
  }

  public static String arrayCopies() {
    return draws(300, () -> {
      Object source = oneOf(new int[] {1, 2, 3, 4}, new String[] {"a", "b", "c"}, new Object[] {"a", 1, null}, "text", null);
      Object target = oneOf(source, source, source, new int[3], new String[3], new Object[4]);
      System.arraycopy(note(source), note(draw() % 4 - 1), note(target), note(draw() % 3), note(draw() % 4));
      return target;
    }) + attempts(
        () -> Arrays.copyOf(new Object[] {"a"}, 2, String[].class),
        () -> Arrays.copyOfRange(new Object[] {"a", 1}, 0, 2, String[].class));
  }

  public static String messages() {
    return complaints(
        () -> "abc".charAt(3),
        () -> "abc".substring(2, 1),
        () -> new StringBuilder("abc").deleteCharAt(3),
        () -> new ArrayList<>(List.of(1)).get(1),
        () -> new ArrayList<>(List.of(1)).add(2, 0),
        () -> Integer.parseInt("12x"),
        () -> Integer.parseInt("2", 2),
        () -> Double.parseDouble(""),
        () -> Math.addExact(Integer.MAX_VALUE, 1),
        () -> Math.floorMod(1, 0),
        () -> Optional.empty().get(),
        () -> new Stack<>().pop(),
        () -> Arrays.copyOfRange(new int[2], 2, 1),
        () -> Pattern.compile("a(b"),
        () -> "a".split("*"),
        () -> String.format("%d", "a"),
        () -> Stream.of(1, 1).collect(Collectors.toMap(x -> x, x -> x + 1)),
        () -> BigDecimal.ONE.divide(new BigDecimal(3)));
  }
}
