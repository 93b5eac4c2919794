/// Puzzles round these to integers, so here the last digit matters.
public class Arithmetic {
  static IEnumerable<int> Upto(int last) => Enumerable.Range(1, last);

  public static string Powers() => Pairs(Upto(20), Upto(40), (x, y) => Math.Pow(x, y));
  public static string Roots() => Pairs(Upto(40), Upto(6), (x, n) => Math.Pow(Math.Pow(x, n), 1.0 / n));
  public static string Reciprocals() => Pairs(new[] { 2, 3, 10 }, Upto(25), (x, n) => Math.Pow(x, -n));
  public static string Logarithms() => Each(Upto(1100), x => new[] { Math.Log(x), Math.Log(x, 2) });
  public static string Exponents() => Pairs(Upto(12), Upto(15), (x, n) => Math.Log(Math.Pow(x, n), x));
  public static string Digits() => Pairs(Upto(18), new[] { -1, 0, 1 }, (n, offset) => Math.Floor(Math.Log10(Math.Pow(10, n) + offset)));
}
