class LanguageInference {
  record Pupil(String name, int year, double mark, List<String> clubs) {}

  static final List<Pupil> PUPILS =
      List.of(
          new Pupil("Ada", 1, 9.5, List.of("chess", "choir")),
          new Pupil("Bo", 2, 7, List.of()),
          new Pupil("Cy", 1, 7, List.of("chess")),
          new Pupil("Dee", 3, 8.25, Arrays.asList("rowing", "choir")));

  static String lines(Object... values) {
    return Arrays.stream(values).map(String::valueOf).collect(Collectors.joining("\n"));
  }

  public static String collectors() {
    Map<Integer, Set<String>> names =
        PUPILS.stream()
            .collect(Collectors.groupingBy(Pupil::year, TreeMap::new, Collectors.mapping(p -> p.name(), Collectors.toCollection(TreeSet::new))));
    var best =
        PUPILS.stream()
            .collect(
                Collectors.partitioningBy(
                    p -> p.year() > 1,
                    Collectors.collectingAndThen(Collectors.maxBy(Comparator.comparingDouble(Pupil::mark)), p -> p.map(Pupil::name).orElse(""))));
    List<String> popular =
        PUPILS.stream()
            .flatMap(p -> p.clubs().stream())
            .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()))
            .entrySet()
            .stream()
            .sorted(Map.Entry.<String, Long>comparingByValue().reversed().thenComparing(Map.Entry.comparingByKey()))
            .map(e -> e.getKey() + ":" + (e.getValue() + 1))
            .collect(Collectors.toList());
    double mean = PUPILS.stream().collect(Collectors.averagingDouble(p -> p.mark()));
    return lines(names, best.get(true).length(), popular, mean);
  }

  public static String comparators() {
    List<Pupil> pupils = new ArrayList<>(PUPILS);
    pupils.sort(Comparator.comparing(Pupil::mark).thenComparing(p -> p.clubs().size(), Comparator.reverseOrder()));
    String first = pupils.get(0).name();
    Collections.sort(pupils, Comparator.comparing((Pupil p) -> p.name().length()).reversed().thenComparingInt(Pupil::year));
    Comparator<? super Pupil> byYear = (a, b) -> Integer.compare(b.year(), a.year());
    return lines(first, pupils.stream().map(Pupil::name).toList(), Collections.min(pupils, byYear).name());
  }

  interface Parser<T> {
    Optional<Map.Entry<T, String>> parse(String text);

    default <R> Parser<R> then(Function<? super T, ? extends Parser<R>> next) {
      return text -> parse(text).flatMap(result -> next.apply(result.getKey()).parse(result.getValue()));
    }

    default <R> Parser<R> map(Function<? super T, ? extends R> change) {
      return then(value -> of(change.apply(value)));
    }

    default Parser<T> or(Supplier<Parser<T>> other) {
      return text -> parse(text).or(() -> other.get().parse(text));
    }

    static <T> Parser<T> of(T value) {
      return text -> Optional.of(Map.entry(value, text));
    }

    static Parser<Character> when(Predicate<Character> test) {
      return text -> text.isEmpty() || !test.test(text.charAt(0)) ? Optional.empty() : Optional.of(Map.entry(text.charAt(0), text.substring(1)));
    }
  }

  static Parser<Integer> digitSum() {
    return Parser.when(Character::isDigit).then(digit -> digitSum().map(rest -> rest + digit - '0')).or(() -> Parser.of(0));
  }

  public static String combinators() {
    return digitSum().map(sum -> sum * 1.5).parse("1234x").toString();
  }

  static <T, R> Function<T, R> memoised(BiFunction<Function<T, R>, T, R> step) {
    Map<T, R> known = new HashMap<>();
    return new Function<>() {
      public R apply(T key) {
        if (!known.containsKey(key)) known.put(key, step.apply(this, key));
        return known.get(key);
      }
    };
  }

  static <T, C extends Collection<T>> C copy(Iterable<? extends T> items, Supplier<C> make) {
    C all = make.get();
    items.forEach(all::add);
    return all;
  }

  static <T> List<List<T>> subsets(List<T> items) {
    if (items.isEmpty()) return List.of(List.of());
    return subsets(items.subList(1, items.size())).stream()
        .flatMap(rest -> Stream.of(rest, Stream.concat(Stream.of(items.get(0)), rest.stream()).toList()))
        .toList();
  }

  public static String genericMethods() {
    Function<Integer, Long> fibonacci = memoised((self, n) -> n < 2 ? (long) n : self.apply(n - 1) + self.apply(n - 2));
    LinkedList<Number> numbers = copy(List.of(2, 1.5f), LinkedList::new);
    var sorted = copy(List.of("b", "a"), TreeSet<String>::new);
    var mixed = List.of(1, "two", 3.0);
    return lines(fibonacci.apply(60), numbers.getLast(), sorted.first(), mixed.get(1), subsets(List.of('x', 'y')));
  }

  static String pick(long value) {
    return "long";
  }

  static String pick(Integer value) {
    return "Integer";
  }

  static String pick(Object value) {
    return "Object";
  }

  static String pick(CharSequence value) {
    return "CharSequence";
  }

  static String pick(double first, int... rest) {
    return "variadic" + rest.length;
  }

  static <T> T same(T value) {
    return value;
  }

  public static String overloads() {
    boolean yes = true;
    Short small = 1;
    return lines(pick(1), pick('c'), pick(small), pick(1f), pick(1f, 'a', small), pick(""), pick(same(1)), pick(yes ? 1 : 2L), pick(yes ? "" : new StringBuilder()));
  }
}
