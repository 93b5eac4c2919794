public class Containers {
  /// A long series of changes, showing the whole collection after each.
  static string Story<T>(T collection, Action<T, int> add, Action<T, int> remove) => Draws(300, () => {
    if (Draw() % 5 < 3) add(collection, Note(Draw() % 24)); else remove(collection, Note(Draw() % 24));
    return collection;
  });

  public static string DictionaryOrder() => Story(new Dictionary<int, int>(), (d, x) => d[x] = d.Count, (d, x) => d.Remove(x));
  public static string HashSetOrder() => Story(new HashSet<string>(), (s, x) => s.Add("" + x % 4), (s, x) => s.Remove("" + x % 4));
  public static string SetAlgebra() => Story(new HashSet<int>(), (s, x) => s.SymmetricExceptWith(new HashSet<int> { x, x / 2, 30 - x }), (s, x) => s.SymmetricExceptWith(new[] { x, x + 1, x }));
  public static string SortedOrder() => Story(new SortedDictionary<string, int>(), (d, x) => d.Add("" + x, x), (d, x) => d.Remove("" + x));
  public static string QueueOrder() => Story(new Queue<int>(), (q, x) => q.Enqueue(x), (q, x) => q.Dequeue());
  public static string HashtableOrder() => Story(new Hashtable(), (t, x) => t[x * 37] = x, (t, x) => t["k" + x] = x);

  public static string HashtableRemoval() => Try(() => {
    var table = new Hashtable { { 1, "a" }, { "b", 2 } };
    table.Remove(1);
    table.Remove(1L);
    return table;
  });

  public static string LinkedNodes() => Story(new LinkedList<int>(), (list, x) => {
    if (list.Contains(x / 2)) list.AddAfter(list.Find(x / 2), x); else if (list.Count > 0) list.AddBefore(list.Last, new LinkedListNode<int>(x)); else list.AddFirst(x);
  }, (list, x) => list.Remove(list.FindLast(x)));

  public static string LiveView() => Try(() => {
    var set = new SortedSet<int> { 1, 3, 5, 7 };
    var view = set.GetViewBetween(2, 6);
    set.Add(4);
    view.Remove(5);
    Note(new object[] { set, view, view.Min, view.Max, view.Count, view.Contains(7) });
    return view.Add(9);
  });

  public static string UnstableSort() => Draws(20, () => {
    var items = Enumerable.Range(0, Draw() % 2 == 0 ? Draw() % 20 : 300).Select(_ => Draw() % 1000).ToArray();
    Array.Sort(items, (a, b) => a % 7 - b % 7);
    return string.Join(",", items);
  });

  /// McIlroy's adversary drives the sort into its heap sort.
  public static string HeapSort() => Try(() => {
    var values = Enumerable.Repeat(200, 200).ToArray();
    var items = Enumerable.Range(0, 200).ToList();
    int frozen = 0, candidate = 0, trace = 0;
    items.Sort((x, y) => {
      trace = trace * 31 + x * 200 + y;
      if (values[x] == 200 && values[y] == 200) values[x == candidate ? x : y] = frozen++;
      if (values[x] == 200) candidate = x; else if (values[y] == 200) candidate = y;
      return values[x] - values[y];
    });
    return trace + ":" + string.Join(",", items);
  });

  public static string BadComparers() => Each(new Comparison<int>[] { (a, b) => -1, (a, b) => 1, (a, b) => a / (b - 5) }, comparison => {
    var items = Enumerable.Range(0, 30).ToArray();
    Array.Sort(items, comparison);
    return items;
  });

  public static string ChangeWhileWalking() => Each(new Action<List<int>, Dictionary<int, int>, HashSet<int>>[] {
    (l, d, s) => l.Add(1), (l, d, s) => l[0] = 1, (l, d, s) => l.Remove(99), (l, d, s) => l.Sort(), (l, d, s) => d[1] = 5, (l, d, s) => d.Remove(1),
    (l, d, s) => d.Remove(99), (l, d, s) => s.Add(1), (l, d, s) => s.Add(9), (l, d, s) => s.Remove(1),
  }, change => {
    var list = new List<int> { 1, 2 };
    var dictionary = list.ToDictionary(x => x);
    var set = list.ToHashSet();
    foreach (var a in list) foreach (var b in dictionary.Keys) foreach (var c in set) change(list, dictionary, set);
    return "finished";
  });

  public static string SearchBackwards() => Pairs(new[] { -1, 0, 2, 3, 4 }, new[] { -1, 0, 1, 3, 5 }, (index, count) => {
    var items = new[] { 1, 2, 1, 2 };
    return new[] {
      Try(() => Array.LastIndexOf(items, 1, index)), Try(() => Array.LastIndexOf(items, 1, index, count)),
      Try(() => Array.LastIndexOf((Array)items, 1, index)), Try(() => Array.LastIndexOf((Array)items, 1, index, count)),
      Try(() => items.ToList().LastIndexOf(1, index)), Try(() => items.ToList().LastIndexOf(1, index, count)),
      Try(() => new ArrayList(items).LastIndexOf(1, index)), Try(() => new ArrayList(items).LastIndexOf(1, index, count)),
    };
  });

  public static string Rectangles() => Try(() => {
    Array line = new long[2], grid = new int[2, 3], cube = new string[2, 2, 2];
    line.SetValue(7, 1);
    grid.SetValue(5, 1, 2);
    cube.SetValue("x", 1, 0, 1);
    Array.Copy(grid, 5, grid, 0, 1);
    return new[] { line, grid, cube.Clone(), grid.GetValue(1, 2), cube.GetValue(1, 0, 1), grid.GetLength(1), grid.Rank, grid.Cast<int>().Sum() };
  });

  public static string PackedBits() => Each(new Array[] { new bool[12], new byte[3], new int[2], new long[1] }, target => {
    new BitArray(new[] { true, false, true, true, false, false, false, false, true }).CopyTo(target, 1);
    return target;
  });

  public static string BlockCopy() => Pairs(new[] { -4, 0, 4 }, new[] { 0, 8, 12 }, (offset, count) => {
    var grid = new int[2, 2];
    Buffer.BlockCopy(new[] { 1, 2, 3 }, offset, grid, 4, count);
    return grid;
  });

  struct Point { public int X; }

  public static string StructsAreCopied() => Try(() => {
    var points = new Point[2];
    var list = points.ToList();
    var copies = new[] { (Point[])points.Clone(), points.ToArray(), list.ToArray(), new Point[2] };
    Array.Fill(copies[3], points[0]);
    points[0].X = 1;
    copies[2][1].X = 2;
    copies[3][0].X = 3;
    return copies.SelectMany(copy => copy).Concat(list).Select(point => point.X);
  });

  public static string ThroughInterfaces() => Try(() => {
    IDictionary<string, int> map = new Dictionary<string, int> { ["a"] = 1 };
    ICollection<KeyValuePair<string, int>> pairs = map;
    pairs.Add(new KeyValuePair<string, int>("b", 2));
    ISet<int> set = new HashSet<int>(map.Values);
    IList<int> array = new[] { 1, 2 };
    array[0] = 4;
    Note(new object[] { map, pairs.Contains(map.First()), map.Keys.Contains("b"), set.Add(1), set.Count, array.IndexOf(2), array.Count });
    Note(new[] { pairs.Remove(new KeyValuePair<string, int>("a", 5)), pairs.Remove(new KeyValuePair<string, int>("a", 1)) });
    array.Add(3);
    return array;
  });

  public static string Views() => Try(() => {
    var map = new SortedDictionary<int, string> { { 2, "b" }, { 1, "a" } };
    var keys = map.Keys;
    var copy = new int[4];
    map[0] = "z";
    keys.CopyTo(copy, 1);
    IEnumerator<int> cursor = keys.GetEnumerator();
    return new object[] { keys.Count, copy, cursor.MoveNext(), cursor.Current, map.Values };
  });
}
