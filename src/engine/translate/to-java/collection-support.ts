const ELEMENTS = [
  ["int", "Integer"],
  ["long", "Long"],
  ["char", "Character"],
  ["double", "Double"],
  ["boolean", "Boolean"],
] as const;

/** Java has no generics over primitives, so these exist once for each element type. */
const forEachElement = (source: (element: string, box: string) => string): string =>
  ELEMENTS.map(([element, box]) => source(element, box)).join("");

/** Java source for .NET's arrays, collections and LINQ, by the name that a translation calls. Queries stay lazy. */
export const COLLECTION_SUPPORT = {
  items: `
static <T> List<T> items(T[] array) { return Arrays.asList(array); }
static Iterable<Character> items(String text) { return items(text.toCharArray()); }${forEachElement(
    (element, box) => `
static Iterable<${box}> items(${element}[] array) {
    int length = array.length;
    return () -> IntStream.range(0, length).mapToObj(i -> array[i]).iterator();
}`,
  )}`,
  reverse: `
static <T> void reverse(T[] array) { Collections.reverse(Arrays.asList(array)); }${forEachElement(
    (element) => `
static void reverse(${element}[] array) {
    ${element}[] original = array.clone();
    for (int i = 0; i < array.length; i++) array[i] = original[array.length - 1 - i];
}`,
  )}`,
  toList: `
static <T> List<T> toList(Iterable<T> items) {
    List<T> list = new ArrayList<>();
    for (T item : items) list.add(item);
    return list;
}`,
  toArray: `
static <T> T[] toArray(Iterable<T> items, T[] empty) { return Net.toList(items).toArray(empty); }${forEachElement(
    (element, box) => `
static ${element}[] toArray(Iterable<${box}> items, ${element}[] empty) {
    List<${box}> list = Net.toList(items);
    ${element}[] array = new ${element}[list.size()];
    for (int i = 0; i < array.length; i++) array[i] = list.get(i);
    return array;
}`,
  )}`,
  compare: `
static <T> int compare(T a, T b) { return ((Comparable<T>)a).compareTo(b); }`,
  get: `
static <K, V> V get(Map<K, V> map, K key) {
    if (!map.containsKey(Objects.requireNonNull(key))) throw new NoSuchElementException();
    return map.get(key);
}`,
  add: `
static <K, V> void add(Map<K, V> map, K key, V value) {
    if (map.containsKey(Objects.requireNonNull(key))) throw new IllegalArgumentException();
    map.put(key, value);
}`,
  stream: `
static <T> Stream<T> stream(Iterable<T> items) {
    return Stream.iterate(items.iterator(), rest -> rest.hasNext(), rest -> rest).map(rest -> rest.next());
}`,
  range: `
static Iterable<Integer> range(int start, int count) {
    if (count < 0 || (long)start + count - 1 > Integer.MAX_VALUE) throw new IllegalArgumentException();
    return () -> IntStream.range(0, count).map(i -> start + i).boxed().iterator();
}`,
  where: `
static <T> Iterable<T> where(Iterable<T> items, Predicate<T> test) { return () -> Net.stream(items).filter(test).iterator(); }`,
  select: `
static <T, R> Iterable<R> select(Iterable<T> items, Function<T, R> map) { return () -> Net.stream(items).map(map).iterator(); }
static <T, R> Iterable<R> select(Iterable<T> items, BiFunction<T, Integer, R> map) {
    return () -> {
        int[] index = {0};
        return Net.stream(items).map(item -> map.apply(item, index[0]++)).iterator();
    };
}`,
  selectMany: `
static <T, R> Iterable<R> selectMany(Iterable<T> items, Function<T, Iterable<R>> map) {
    return () -> Net.stream(items).flatMap(item -> Net.stream(map.apply(item))).iterator();
}`,
  skip: `
static <T> Iterable<T> skip(Iterable<T> items, int count) { return () -> Net.stream(items).skip(Math.max(count, 0)).iterator(); }`,
  take: `
static <T> Iterable<T> take(Iterable<T> items, int count) { return () -> Net.stream(items).limit(Math.max(count, 0)).iterator(); }`,
  concat: `
static <T> Iterable<T> concat(Iterable<T> a, Iterable<T> b) { return () -> Stream.concat(Net.stream(a), Net.stream(b)).iterator(); }`,
  distinct: `
static <T> Iterable<T> distinct(Iterable<T> items) { return () -> Net.stream(items).distinct().iterator(); }`,
  except: `
static <T> Iterable<T> except(Iterable<T> items, Iterable<T> unwanted) {
    return () -> {
        Set<T> seen = new HashSet<>(Net.toList(unwanted));
        return Net.stream(items).filter(seen::add).iterator();
    };
}`,
  reversed: `
static <T> Iterable<T> reversed(Iterable<T> items) {
    return () -> {
        List<T> list = Net.toList(items);
        Collections.reverse(list);
        return list.iterator();
    };
}`,
  orderBy: `
static <T> Iterable<T> orderBy(Iterable<T> items, Function<T, Object> key, int sign) {
    return () -> Net.stream(items).sorted((a, b) -> sign * Net.compare(key.apply(a), key.apply(b))).iterator();
}`,
  aggregate: `
static <T, R> R aggregate(Iterable<T> items, R seed, BiFunction<R, T, R> step) {
    R result = seed;
    for (T item : items) result = step.apply(result, item);
    return result;
}`,
  intSum: `
static int intSum(Iterable<Integer> items) { return Net.aggregate(items, 0, (total, item) -> Math.addExact(total, item)); }`,
  longSum: `
static long longSum(Iterable<Long> items) { return Net.aggregate(items, 0L, (total, item) -> Math.addExact(total, item)); }`,
  doubleSum: `
static double doubleSum(Iterable<Double> items) { return Net.aggregate(items, 0.0, (total, item) -> total + item); }`,
  average: `
static <T extends Number> double average(Iterable<T> items) {
    double total = 0;
    long count = 0;
    for (T item : items) {
        total += item.doubleValue();
        count++;
    }
    if (count == 0) throw new IllegalStateException();
    return total / count;
}`,
};
