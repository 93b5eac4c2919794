/** C# source for Java's strings, by the name that a translation calls. */
export const TEXT_SUPPORT = {
  NotNull: `
public static T NotNull<T>(T value) => value != null ? value : throw new NullReferenceException();`,
  Text: `
public static string Text(object value) {
    if (value == null) return "null";
    if (value is bool) return (bool)value ? "true" : "false";
    if (value is double || value is float) return Java.FloatText(value);
    var items = value as System.Collections.IEnumerable;
    return items == null || value is string || value is Array ? value.ToString() : Java.Listing(items);
}`,
  FloatText: `
private static string FloatText(object value) {
    double number = Convert.ToDouble(value);
    if (double.IsNaN(number) || double.IsInfinity(number)) return number > 0 ? "Infinity" : number < 0 ? "-Infinity" : "NaN";
    if (number == 0) return 1 / number < 0 ? "-0.0" : "0.0";
    string[] parts = string.Format(CultureInfo.InvariantCulture, "{0:R}", value).TrimStart('-').Split('E');
    string padded = parts[0].Replace(".", "");
    int wholeDigits = parts[0].Split('.')[0].Length + (parts.Length > 1 ? int.Parse(parts[1]) : 0);
    int exponent = wholeDigits - 1 - (padded.Length - padded.TrimStart('0').Length);
    string digits = padded.Trim('0');
    string text = exponent < -3 || exponent >= 7 ? digits.PadRight(2, '0').Insert(1, ".") + "E" + exponent
        : exponent < 0 ? "0." + new string('0', -exponent - 1) + digits
        : digits.PadRight(exponent + 2, '0').Insert(exponent + 1, ".");
    return number < 0 ? "-" + text : text;
}`,
  Listing: `
public static string Listing(System.Collections.IEnumerable items) {
    if (items == null) return "null";
    var texts = new List<string>();
    foreach (object item in items) texts.Add(Java.Text(item));
    return "[" + string.Join(", ", texts) + "]";
}`,
  IsWhitespace: String.raw`
public static bool IsWhitespace(char letter) =>
    (letter >= '\u001c' && letter <= '\u001f') || (char.IsWhiteSpace(letter) && "\u0085\u00a0\u2007\u202f".IndexOf(letter) < 0);`,
  Substring: `
public static string Substring(string text, int start, int end) => text.Substring(start, end < start ? -1 : end - start);`,
  GetChars: `
public static void GetChars(string text, int start, int end, char[] into, int at) => text.CopyTo(start, into, at, end - start);`,
  IndexOf: `
public static int IndexOf(string text, int letter, int from) => letter == (char)letter ? IndexOf(text, "" + (char)letter, from) : -1;
public static int IndexOf(string text, string part, int from) =>
    text.IndexOf(part, Math.Min(Math.Max(from, 0), text.Length), StringComparison.Ordinal);`,
  LastIndexOf: `
public static int LastIndexOf(string text, int letter, int from) => letter == (char)letter ? LastIndexOf(text, "" + (char)letter, from) : -1;
public static int LastIndexOf(string text, string part, int from) {
    int at = Math.Min(from, text.Length - part.Length);
    while (at >= 0 && text.Substring(at, part.Length) != part) at--;
    return Math.Max(at, -1);
}`,
  Trim: `
public static string Trim(string text) {
    int start = 0, end = text.Length;
    while (start < end && text[start] <= ' ') start++;
    while (start < end && text[end - 1] <= ' ') end--;
    return text.Substring(start, end - start);
}`,
  Replace: `
public static string Replace(string text, string old, string fresh) =>
    old.Length > 0 ? text.Replace(old, Java.NotNull(fresh)) : fresh + string.Concat(text.Select(letter => letter + fresh));`,
  ClassOf: String.raw`
// Java's shorthand classes are ASCII only.
private static string ClassOf(char name) {
    switch (name) {
        case 'd': return "0-9";
        case 'D': return @"\x00-/:-\uffff";
        case 's': return @"\t-\r ";
        case 'S': return @"\x00-\x08\x0e-\x1f!-\uffff";
        case 'w': return "0-9A-Z_a-z";
        case 'W': return @"\x00-/:-@\x5b-\x5e\x60\x7b-\uffff";
        default: return null;
    }
}`,
  Pattern: String.raw`
public static Regex Pattern(string pattern) {
    var text = new StringBuilder();
    bool inClass = false;
    for (int i = 0; i < pattern.Length; i++) {
        if (pattern[i] == '\\' && i + 1 < pattern.Length) {
            string ranges = Java.ClassOf(pattern[++i]);
            text.Append(ranges == null ? @"\" + pattern[i] : inClass ? ranges : "[" + ranges + "]");
        } else {
            inClass = pattern[i] == '[' || (inClass && pattern[i] != ']');
            text.Append(pattern[i] == '.' && !inClass ? @"[^\n\r\u0085\u2028\u2029]" : pattern[i].ToString());
        }
    }
    return new Regex(text.ToString());
}`,
  Matches: String.raw`
public static bool Matches(string text, string pattern) => Java.Pattern(@"\A(?:" + pattern + @")\z").IsMatch(text);`,
  Split: `
public static string[] Split(string text, string pattern, int limit) {
    var parts = new List<string>();
    int start = 0;
    foreach (Match match in Java.Pattern(pattern).Matches(text)) {
        if (parts.Count + 1 == limit) break;
        if (match.Index + match.Length == 0) continue;
        parts.Add(text.Substring(start, match.Index - start));
        start = match.Index + match.Length;
    }
    if (parts.Count == 0) return new[] {text};
    parts.Add(text.Substring(start));
    while (limit == 0 && parts.Count > 0 && parts[parts.Count - 1] == "") parts.RemoveAt(parts.Count - 1);
    return parts.ToArray();
}`,
  Matcher: `
public class Matcher {
    private readonly Regex pattern;
    private readonly string text;
    private Match last;
    public Matcher(Regex pattern, string text) {
        this.pattern = pattern;
        this.text = Java.NotNull(text);
    }
    public Match Found => last != null && last.Success ? last : throw new InvalidOperationException("No match found.");
    public bool Find() => (last = last == null ? pattern.Match(text) : last.NextMatch()).Success;
    public string Group(int number) => Found.Groups[number].Success ? Found.Groups[number].Value : null;
}`,
  Tokens: `
public static Queue<string> Tokens(string text, string separators) =>
    new Queue<string>(text.Split(separators.ToCharArray(), StringSplitOptions.RemoveEmptyEntries));`,
  Splice: `
public static StringBuilder Splice(StringBuilder text, int start, int end, string fresh) =>
    text.Remove(start, Math.Min(end, text.Length) - start).Insert(start, Java.NotNull(fresh));`,
  Reverse: `
public static StringBuilder Reverse(StringBuilder text) {
    char[] letters = text.ToString().ToCharArray();
    Array.Reverse(letters);
    // The halves of a surrogate pair keep their order.
    for (int i = 0; i + 1 < letters.Length; i++) {
        if (char.IsLowSurrogate(letters[i]) && char.IsHighSurrogate(letters[i + 1])) Array.Reverse(letters, i++, 2);
    }
    return text.Clear().Append(letters);
}`,
  Compare: `
public static int Compare<T>(T a, T b) {
    string first = a as string, second = b as string;
    if (first == null) return Comparer<T>.Default.Compare(Java.NotNull(a), Java.NotNull(b));
    for (int i = 0; i < first.Length && i < second.Length; i++) {
        if (first[i] != second[i]) return first[i] - second[i];
    }
    return first.Length - second.Length;
}`,
};
