/** C# source for Java's arrays, collections and streams, by the name that a translation calls. */
export const COLLECTION_SUPPORT = {
  NewArray: `
public static T[][] NewArray<T>(int rows, int columns) {
    var array = new T[columns < 0 ? columns : rows][];
    for (int i = 0; i < rows; i++) array[i] = new T[columns];
    return array;
}
public static T[][][] NewArray<T>(int layers, int rows, int columns) {
    var array = new T[layers][][];
    for (int i = 0; i < layers; i++) array[i] = NewArray<T>(rows, columns);
    return array;
}`,
  Sorted: `
public static List<T> Sorted<T>(IEnumerable<T> items, IComparer<T> order = null) =>
    items.OrderBy(item => item, order ?? Comparer<T>.Create(Java.Compare)).ToList();`,
  Sort: `
// Stable, as Java's is.
public static void Sort<T>(IList<T> items, IComparer<T> order = null) {
    List<T> sorted = Java.Sorted(items, order);
    for (int i = 0; i < sorted.Count; i++) items[i] = sorted[i];
}`,
  SortRange: `
public static void SortRange<T>(T[] items, int start, int end) => Array.Sort(items, start, end - start, Comparer<T>.Create(Java.Compare));`,
  Comparing: `
public static IComparer<T> Comparing<T>(Func<T, object> key) => Comparer<T>.Create((a, b) => Java.Compare(key(a), key(b)));`,
  Fill: `
public static void Fill<T>(T[] items, T value) => Fill(items, 0, items.Length, value);
public static void Fill<T>(T[] items, int start, int end, T value) {
    if (start > end) throw new ArgumentException("The start is past the end.");
    for (int i = start; i < end; i++) items[i] = value;
}`,
  CopyOfRange: `
public static T[] CopyOfRange<T>(T[] items, int start, int end) {
    if (start > end) throw new ArgumentOutOfRangeException("end");
    var copy = new T[end - start];
    Array.Copy(items, start, copy, 0, Math.Min(items.Length - start, copy.Length));
    return copy;
}`,
  BinarySearch: `
public static int BinarySearch<T>(T[] items, int start, int end, T key) => Array.BinarySearch(items, start, end - start, key);`,
  SameItems: `
public static bool SameItems<T>(IList<T> a, IList<T> b) => a == null || b == null ? a == b : a.SequenceEqual(b);`,
  Swap: `
public static void Swap<T>(IList<T> items, int i, int j) {
    T held = items[i];
    items[i] = items[j];
    items[j] = held;
}`,
  RemoveAt: `
public static T RemoveAt<T>(List<T> items, int index) {
    T item = items[index];
    items.RemoveAt(index);
    return item;
}`,
  RemoveFirst: `
public static T RemoveFirst<T>(List<T> items) => items.Count > 0 ? Java.RemoveAt(items, 0) : throw new InvalidOperationException();`,
  RemoveLast: `
public static T RemoveLast<T>(List<T> items) => items.Count > 0 ? Java.RemoveAt(items, items.Count - 1) : throw new InvalidOperationException();`,
  Null: `
// Where null is no value of the type, Java would have failed to unbox it.
private static T Null<T>() => default(T) == null ? default(T) : throw new NullReferenceException();`,
  OrNull: `
public static T OrNull<T>(List<T> items, Func<List<T>, T> take) => items.Count > 0 ? take(items) : Java.Null<T>();`,
  Get: `
public static V Get<K, V>(IDictionary<K, V> map, K key) => map.ContainsKey(key) ? map[key] : Java.Null<V>();`,
  GetOrDefault: `
public static V GetOrDefault<K, V>(IDictionary<K, V> map, K key, V fallback) => map.ContainsKey(key) ? map[key] : fallback;`,
  Merge: `
public static V Merge<K, V>(IDictionary<K, V> map, K key, V value, Func<V, V, V> join) =>
    map[key] = map.ContainsKey(key) ? join(map[key], value) : value;`,
  ComputeIfAbsent: `
public static V ComputeIfAbsent<K, V>(IDictionary<K, V> map, K key, Func<K, V> make) =>
    map.ContainsKey(key) ? map[key] : map[key] = make(key);`,
  Range: `
public static IEnumerable<int> Range(int start, long end) {
    for (long next = start; next < end; next++) yield return (int)next;
}
public static IEnumerable<long> Range(long start, long end) {
    for (long next = start; next < end; next++) yield return next;
}`,
  Greatest: `
public static IEnumerable<T> Greatest<T>(IEnumerable<T> items, int sign) {
    var best = new List<T>();
    foreach (T item in items) {
        if (best.Count == 0) best.Add(item);
        else if (sign * Java.Compare(item, best[0]) > 0) best[0] = item;
    }
    return best;
}`,
  Average: `
public static IEnumerable<double> Average(IEnumerable<long> items) {
    long total = 0, count = 0;
    foreach (long item in items) {
        total += item;
        count++;
    }
    return count > 0 ? new[] {(double)total / count} : new double[0];
}`,
};
