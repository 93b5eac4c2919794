public class Objects {
  class Money : IEquatable<Money>, IComparable<Money> {
    public int Cents;
    public bool Equals(Money other) => Cents == other.Cents;
    public int CompareTo(Money other) => other.Cents - Cents;
    public override int GetHashCode() => Cents % 2;
    public override string ToString() => "$" + Cents;
    public Money Copy() => (Money)MemberwiseClone();
  }

  struct Pair { public int A; public string B; }

  class Refusal : ArgumentException {
    public Refusal(string why) : base(why, "p") {}
  }

  class Backwards : Comparer<int> {
    public override int Compare(int x, int y) => y - x;
  }

  static object[] Values => new object[] {
    1, 1L, (short)-2, (sbyte)-2, 'a', "a", "hello", true, 1.5, 1.5f, double.NaN, 0.0, -0.0, 1.5m, 1.50m, Colour.Green, 5, Tuple.Create(1, 2), Tuple.Create(1, "a", 3), null,
  };

  public static string Equality() => Pairs(Values, Values, (a, b) => Equals(a, b));
  public static string Hashes() => Each(Values, value => value.GetHashCode());
  public static string Types() => Each(Values, value => value.GetType().Name);
  public static string Order() => Pairs(Values, Values, (a, b) => Math.Sign(Comparer<object>.Default.Compare(a, b)));

  public static string Identity() => Try(() => {
    object a = new object(), b = new[] { 1 };
    return new[] { a.Equals(a), a.Equals(new object()), ReferenceEquals(b, b), b.Equals(new[] { 1 }), a.GetHashCode() == a.GetHashCode(), new Pair { B = "x" }.Equals(new Pair { B = "x" }), new Pair { A = 1 }.Equals(new Pair()) };
  });

  public static string OwnEqualityAndOrder() => Try(() => {
    var purse = new[] { 3, 1, 3, 2 }.Select(cents => new Money { Cents = cents }).ToList();
    return new object[] { purse.Distinct(), purse.IndexOf(purse[3].Copy()), purse.OrderBy(money => money), purse.Max(), new SortedSet<Money>(purse), new SortedSet<int>(Ints.Take(5), new Backwards()) };
  });

  public static string OwnException() => Try(() => new Refusal("no").Message + new Refusal("no").ParamName);

  public static string Multicast() => Try(() => {
    Func<int> one = () => Note(1), two = () => Note(2), all = null;
    all += one;
    all += two;
    all += one;
    Note(all());
    all -= one;
    return all();
  });

  public static string Tuples() => Try(() => {
    Tuple.Create(1, "b").Deconstruct(out int a, out string b);
    return new object[] { a, b, (1, "b").CompareTo((1, "a")), ((IComparable)(1, 2)).CompareTo(null), (1, 2).Equals((1, 2L)), new HashSet<(int, int)> { (1, 2), (2, 1), (1, 2) } };
  });

  public static string Enums() => Each(new[] { "Red", "red", " Blue ", "5", "7", "Red, Blue", "", "Pink" }, text => Enum.Parse(typeof(Colour), text));

  public static string EnumNames() => Each(new object[] { 5, 6, 7, Colour.Red }, value => Enum.GetName(typeof(Colour), value) + Enum.IsDefined(typeof(Colour), value));
  public static string BigHexadecimal() => Each(new[] { "0ff", "ff", "g" }, text => BigInteger.TryParse(text, NumberStyles.HexNumber, null, out var value) + " " + value);
  public static string SignedBytes() => Each(new[] { "-128", "128" }, text => Convert.ToSByte(text, CultureInfo.InvariantCulture));

  public static string Printing() => Try(() => {
    Console.Write("{0}", Tuple.Create(Note(1)));
    Console.WriteLine();
    Console.WriteLine("{1}", 1);
    return null;
  });

  public static string DecimalArithmetic() => Draws(600, () => {
    Func<decimal> draw = () => Note(new decimal(Draw() * Draw(), Draw() % 3 * Draw(), Draw() % 4 / 3 * Draw() * Draw(), Draw() % 2 == 0, (byte)(Draw() % 29)));
    decimal a = draw(), b = draw();
    return Note(a + b) + " " + Note((double)a) + Note((decimal)(double)b) + Note(a * b) + Note(a / b) + Note(a % b);
  });
}
