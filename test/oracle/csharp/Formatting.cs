public class Formatting {
  static readonly string[] Formats = {
    "", "G", "g3", "G17", "G0", "F", "F0", "f5", "F20", "N", "N0", "n3", "E", "e2", "E0", "E16", "P", "P0", "C", "C1", "R", "D", "D8", "X", "x4", "Z",
    "0", "#", "00.00", "#.##", "0.0#", "#,##0", "#,#", "0,", "0,,.0", "000-00", "0%", "0.0‰", "0.00E+00", "#e0", "00.0e-0", "'a0'0\\#",
    "0;(0)", "0.0;neg;nil", "0;;z", ".00", "#.", "abc", "0 0", ",0", "00,000.0",
  };

  public static string Integers() => Pairs(Ints, Formats, (x, format) => x.ToString(format));
  public static string LongIntegers() => Pairs(Longs, Formats, (x, format) => x.ToString(format));
  public static string Reals() => Pairs(Doubles.Concat(new[] { 0.995, -0.004, 1e14, 1e15, 0.0001, 1.0 / 3, 99999.5 }), Formats, (x, format) => x.ToString(format));
  public static string Singles() => Pairs(new[] { 0f, 0.1f, -2.5f, 1f / 3, 1e7f, 16777216f, 1234567f, float.MaxValue }, Formats, (x, format) => x.ToString(format));
  public static string Decimals() => Pairs(new[] { 0m, decimal.Parse("0.00"), 1.50m, -2.5m, 0.00001m, 1234567.891m, decimal.MaxValue }, Formats, (x, format) => x.ToString(format));
  public static string BigIntegers() => Pairs(new[] { BigInteger.Zero, 255, -128, 1234567, -BigInteger.Pow(7, 40) }, Formats, (x, format) => x.ToString(format));
  public static string Enums() => Pairs(new Enum[] { Colour.Red, Colour.Blue, (Colour)3, Sides.None, Sides.Left | Sides.Top, (Sides)4 }, new[] { "", "g", "D", "x", "F", "Q" }, (x, format) => x.ToString(format));

  public static string Dates() => Pairs(
    new[] { new DateTime(2024, 2, 9, 15, 4, 5, 60), DateTime.MinValue },
    new[] { "", "d", "D", "g", "F", "s", "t", "T", "yyyy-MM-dd", "d/M/yy h:m:s tt", "ddd MMM dddd MMMM", "HH'h'mm\\m ss.fff" },
    (date, format) => date.ToString(format, CultureInfo.InvariantCulture) + " " + date.TimeOfDay.ToString("c"));

  public static string Titles() => Each(new[] { "war and PEACE", "o'neil's 2nd-hand NASA's mIxEd", "a1b c_d éa" }, CultureInfo.CurrentCulture.TextInfo.ToTitleCase);

  public static string Composite() => Each(
    new[] { "", "{0}{1}{2}", "{{{0}}}", "{0,5}|{1,-6:F1}|", "{0:X2} {0:000}", "{3}", "{", "}", "{0", "{a}", "{ 0}", "{0 ,3}", "{0:}", "{2,2}", "{0}}}", "{-1}", "{{0}}" },
    format => string.Format(format, 42, 2.25, null));

  public static string Objects() => Each(
    new object[] { (1, "a"), Tuple.Create(1.5, (string)null), new KeyValuePair<int, char>(1, 'x'), new { A = 1, B = "b" }, new int[0], new int[1, 1], new List<string>(), new object(), typeof(int[]), true, new StringBuilder("sb") },
    value => "" + value);

  public static string Messages() => Each(
    new[] { new Exception(), new Exception("m"), new ArgumentException("m", "p"), new ArgumentNullException("p"), new ArgumentOutOfRangeException(), new InvalidOperationException(), new OverflowException(), new DivideByZeroException(), new KeyNotFoundException(), new FormatException("m", new Exception("inner")) },
    thrown => thrown.Message);
}
