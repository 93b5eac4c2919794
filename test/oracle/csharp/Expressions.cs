class Expressions {
  static T OneOf<T>(params T[] choices) { return choices[Draw() % choices.Length]; }

  static string Several(params string[] pieces) { return string.Concat(Enumerable.Range(0, Draw() % 7).Select(_ => OneOf(pieces))); }

  static string Atom(int depth) {
    if (depth > 0 && Draw() % 3 == 0) return OneOf("(", "(", "(?<n>", "(?:", "(?>", "(?i:") + Alternatives(depth - 1) + ")";
    return OneOf("a", "a", "b", "b", "c", ".", "[ab]", "[^a]", @"\w", @"\s", @"\D", "[a-c-[b]]", @"\p{Lu}", @"\x41");
  }

  /// Groups are never lazy here: mono does not finish some such patterns.
  static string Repeated(string atom) {
    return atom + OneOf("", "", "", "*", "+", "?", "{2}", "{1,2}", atom[0] == '(' ? "" : OneOf("*?", "+?", "??"));
  }

  static string Alternatives(int depth) {
    var pattern = "";
    for (int left = 1 + Draw() % 3; left > 0; left--) {
      if (Draw() % 7 == 0) pattern += OneOf("^", "$", @"\b", @"\B", @"\Z", "(?<=a+)", "(?<!b|ca)", "(?=b)", "(?!a)");
      else pattern += Repeated(Atom(depth));
    }
    return Draw() % 4 == 0 ? pattern + "|" + Alternatives(depth - 1) : pattern;
  }

  static string Text() { return Several("a", "a", "b", "b", "c", "A", " ", "\n", "(", ")"); }

  static string Matches(string pattern, RegexOptions options, string text) {
    var matches = Regex.Matches(Note(text), Note(pattern), Note(options)).Cast<Match>();
    return Show(matches.Select(match => match.Groups.Cast<Group>().Select(group => group.Captures)));
  }

  public static string Random() {
    RegexOptions[] options = { 0, 0, RegexOptions.Multiline, RegexOptions.Singleline, RegexOptions.IgnoreCase, RegexOptions.RightToLeft, RegexOptions.ExplicitCapture };
    return Draws(3000, () => Matches(Alternatives(2), OneOf(options), Text()));
  }

  public static string References() {
    string[] patterns = {
      @"(.)\1", @"(?i)(a)\1+", @"(?<x>\w)(b)?\k<x>", @"(?<2>a)(?<x>b)?(c)?", @"(a)?(?(1)b|c)", @"(?(a)ab|\w)", @"(?<=\1(\w))", @"\G(\w)", @"(?=(\w+))\w",
      @"(?:(?<o>\()|(?<c-o>\))|\w)+(?(o)(?!))", @"(?<o>a)+(?<-o>b)+", "(?x) (a) + # note\n b", @"(\2b|(a))+",
    };
    return Draws(1500, () => Matches(OneOf(patterns), 0, Text()));
  }

  public static string Syntax() {
    var pieces = @"a b 1 2 ( ) [ ] { } , - ^ $ * + ? | \ . (? < > = : i d".Split(' ');
    return Draws(4000, () => Matches(Several(pieces), 0, "ab-a1,2]b"));
  }

  public static string Replacements() {
    return Draws(1000, () => Regex.Replace("cab", "(a)(?<n>x)?", Note(Several("$", "$", "0", "1", "2", "{", "}", "n", "&", "`", "'", "+", "_"))));
  }
}
