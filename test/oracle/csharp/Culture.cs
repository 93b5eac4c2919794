public class Culture {
  static IEnumerable<char> Latin => Enumerable.Range(0, 256).Select(code => (char)code);

  static IEnumerable<string> Words(string letters, int length) =>
    length == 0 ? new[] { "" } : Words(letters, length - 1).SelectMany(word => letters.Select(c => word + c)).Prepend("");

  static string Grid(IEnumerable<string> words, Func<string, string, int> compare) =>
    Each(words, a => string.Concat(words.Select(b => compare(a, b) + " ")));

  public static string LatinOrder() => Each(Latin.Select(c => "x" + c + "y").OrderBy(word => word), word => (int)word[1]);
  public static string Hyphens() => Grid(Words("aA-'", 3), (a, b) => string.Compare(a, b));
  public static string Ignorables() => Grid(Words("aB-\0", 3), (a, b) => string.Compare(a, b));
  public static string Accents() => Grid(Words("eEéÈ\0f", 2), (a, b) => a.CompareTo(b));
  public static string IgnoringCase() => Grid(Words("aAB_ é", 2), (a, b) => string.Compare(a, b, true));
  public static string Ordinal() => Grid(Words("aB", 4), (a, b) => string.CompareOrdinal(a, b));
  public static string IndexOf() => Grid(Words("ab\0", 3), (a, b) => a.IndexOf(b.Length == 1 ? b : b.Replace("\0", "")));
  public static string LastIndexOf() => Grid(Words("ab\0", 3), (a, b) => a.LastIndexOf(b));
  public static string StartsWith() => Grid(Words("ab\0", 3), (a, b) => a.StartsWith(b) ? 1 : 0);
  public static string EndsWith() => Grid(Words("ab\0", 3), (a, b) => a.EndsWith(b) ? 1 : 0);

  static IEnumerable<char> Scripts => Enumerable.Range(0, 0x180).Concat(Enumerable.Range(0x391, 0x39)).Concat(Enumerable.Range(0x400, 0x60)).Select(code => (char)code);

  public static string Categories() => Each(Scripts, c => new object[] { char.GetUnicodeCategory(c), char.IsLetter(c), char.IsUpper(c), char.IsLower(c), char.IsPunctuation(c), char.IsSymbol(c), char.GetNumericValue(c) });
  public static string Cases() => Each(Scripts, c => new[] { char.ToUpper(c), char.ToLower(c), char.ToUpperInvariant(c), char.ToLowerInvariant(c) });
  public static string WhiteSpace() => Show(Enumerable.Range(0, 0x3100).Where(code => char.IsWhiteSpace((char)code)));
}
