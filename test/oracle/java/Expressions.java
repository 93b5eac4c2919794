class Expressions extends Probe {
  static String atom(int depth) {
    if (depth > 0 && draw() % 3 == 0) return oneOf("(", "(", "(?:", "(?>", "(?=", "(?!", "(?i:") + alternatives(depth - 1) + ")";
    return oneOf("a", "a", "b", "b", "c", ".", "[ab]", "[^a]", "\\w", "\\s", "\\D", "[a-c&&[^b]]", "\\p{Upper}", "\\Q.\\E", "\\x41");
  }

  static String alternatives(int depth) {
    StringBuilder pattern = new StringBuilder();
    for (int left = 1 + draw() % 3; left > 0; left--) {
      if (draw() % 7 == 0) pattern.append(oneOf("^", "$", "\\b", "\\B", "\\Z", "(?<=a)", "(?<!b|ca)"));
      else pattern.append(atom(depth)).append(oneOf("", "", "", "*", "+", "?", "*?", "+?", "??", "*+", "{2}", "{1,2}", "{0,2}?"));
    }
    return draw() % 4 == 0 ? pattern + "|" + alternatives(depth - 1) : pattern.toString();
  }

  static String text() {
    return String.join("", listOf(pick -> oneOf("a", "a", "b", "b", "c", "A", " ", "\n", "\r\n", ".", "\ud83d\ude00")));
  }

  static String matches(String regex, int flags, String text, boolean showsGroups) {
    Matcher matcher = Pattern.compile(note(regex), note(flags)).matcher(note(text));
    StringBuilder found = new StringBuilder(matcher.matches() + " ");
    for (matcher.reset(); matcher.find(); found.append(';')) {
      for (int group = 0; group <= (showsGroups ? matcher.groupCount() : 0); group++) found.append(matcher.start(group) + "-" + matcher.end(group) + " ");
    }
    return found.toString();
  }

  public static String random() {
    return draws(6000, () -> matches(alternatives(2), oneOf(0, 0, Pattern.MULTILINE, Pattern.DOTALL, Pattern.CASE_INSENSITIVE), text(), false));
  }

  public static String groups() {
    String[] patterns = {
      "(a)|(b)", "(a|b)*", "(?:(a)|(b))+", "(a*)*", "(a*)+b", "(a+?)(a*)", "(.)\\1", "(?i)(a)\\1+", "(?<x>\\w)\\k<x>", "(?=(\\w+))\\w",
      "(?<=(a|bb))c", "((a)|b)*c", "(a)?b\\1", "\\G(\\w)", "(?x) (a) + # note\n b", "(\\2b|(a))+", "(?m)^(.*)$", "(?d)(.+)$", "(.)\\R",
    };
    return draws(2500, () -> matches(oneOf(patterns), 0, text(), true));
  }

  public static String syntax() {
    return draws(6000, () -> {
      String regex = String.join("", listOf(pick -> oneOf("a b 1 2 ( ) [ ] { } , - ^ $ * + ? | \\ . && (? < > = : i d".split(" "))));
      return matches(regex, 0, "ab-a1,2]b", false);
    });
  }

  public static String splitsAndReplacements() {
    return draws(1500, () -> note(text()).split(note(alternatives(0)), note(draw() % 4 - 1)))
        + draws(1500, () -> note(text()).replaceAll(note(alternatives(0)), "<$0>"));
  }
}
