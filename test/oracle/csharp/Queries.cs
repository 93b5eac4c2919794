public class Queries {
  static IEnumerable<int> Noisy(int count) {
    try {
      for (int i = 0; i < count; i++) yield return Note(i);
    } finally {
      Note("disposed");
    }
  }

  static readonly Func<IEnumerable<int>, object>[] Operators = {
    s => s.First(), s => s.Last(), s => s.Any(), s => s.Count(), s => s.ElementAt(2), s => s.Contains(1), s => s.Single(), s => s.Take(2), s => s.Take(0),
    s => s.Skip(2), s => s.Skip(1).Take(2).Last(), s => s.Skip(1).First(), s => s.TakeWhile(x => x < 1), s => s.Zip(s.Skip(2), (a, b) => a + b),
    s => s.Concat(s).Take(5), s => s.Reverse().First(), s => s.Distinct().First(), s => s.Except(s), s => s.OrderByDescending(x => x % 2).ThenBy(x => -x),
    s => s.GroupBy(x => x % 2).Select(group => group.Key + ":" + group.Count()), s => s.SequenceEqual(s.Skip(1)), s => s.All(x => x < 1),
    s => s.Where(x => x > 0).Select(x => 6 / (x - 2)).Sum(), s => s.DefaultIfEmpty(9).First(), s => s.SelectMany(x => s).Skip(4).First(),
  };

  public static string OverAnIterator() => Pairs(new[] { 0, 4 }, Operators, (count, query) => query(Noisy(count)));
  public static string OverAMappedArray() => Pairs(new[] { 0, 4 }, Operators, (count, query) => query(Enumerable.Range(0, count).ToArray().Select(x => Note(x))));
  public static string OverAMappedRange() => Each(Operators, query => query(Enumerable.Range(0, 4).Select(x => Note(x))));

  public static string RunsWhenWalked() => Try(() => {
    var list = new List<int> { 3, 1 };
    int limit = 0;
    var queries = new[] { list.Where(x => x > limit), list.OrderBy(x => x), list.Reverse<int>(), list.Skip(1), list.Distinct() };
    list.Add(2);
    limit = 1;
    return queries;
  });

  public static string LongRanges() => Each(new[] { 0, 1, 2 }, start => Enumerable.Range(start, int.MaxValue).Skip(2000000000).First());
  public static string Overflow() => Each(Ints, x => new[] { x, int.MaxValue }.Average() + " " + new[] { x, int.MaxValue }.Sum());
  public static string Casts() => Each(new IEnumerable[] { new[] { 1 }, new[] { 1L }, new object[] { 1, null, "a" }, "ab" }, items => Note(items.OfType<int>()).Concat(items.Cast<int>()));
  public static string CompositeKeys() => Try(() => Ints.GroupBy(x => new { Odd = x % 2, Big = x > 9 }).OrderBy(group => (group.Key.Big, group.Key.Odd)).Select(group => group.Key + "" + group.Count()));
  public static string Incomparable() => Try(() => new[] { new object(), new object() }.OrderBy(x => x));
}
