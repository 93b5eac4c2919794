/** Java source for .NET's strings, by the name that a translation calls. */
export const TEXT_SUPPORT = {
  text: `
static String text(Object value) {
    if (value == null) return "";
    if (value instanceof Boolean) return (Boolean)value ? "True" : "False";
    if (value instanceof Double) return Net.floatText((Double)value, 15);
    return value instanceof Float ? Net.floatText((Float)value, 7) : value.toString();
}`,
  floatText: `
private static String floatText(double value, int precision) {
    if (Double.isNaN(value) || Double.isInfinite(value)) return String.valueOf(value);
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(precision)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent > -5 && exponent < precision) return rounded.toPlainString();
    return rounded.movePointLeft(exponent).toPlainString() + String.format("E%+03d", exponent);
}`,
  orNoCase: `
static String orNoCase(String text) { return text == null ? "\\uffff(null)" : text; }`,
  string: `
static String string(char[] letters) { return letters == null ? "" : new String(letters); }`,
  isWhiteSpace: `
static boolean isWhiteSpace(char letter) { return (letter >= 9 && letter <= 13) || letter == 0x85 || Character.isSpaceChar(letter); }`,
  substring: `
static String substring(String text, int start, int length) { return text.substring(start, start + length); }`,
  remove: `
static String remove(String text, int start) { return text.substring(0, start == text.length() ? -1 : start); }
static String remove(String text, int start, int count) { return Net.cut(new StringBuilder(text), start, count).toString(); }`,
  cut: `
static StringBuilder cut(StringBuilder text, int start, int count) {
    if (start < 0 || count < 0 || count > text.length() - start) throw new IndexOutOfBoundsException();
    return text.delete(start, start + count);
}`,
  indexOf: `
static int indexOf(String text, String part, int from) {
    if (from < 0 || from > text.length()) throw new IndexOutOfBoundsException();
    return text.indexOf(part, from);
}`,
  replace: `
static String replace(String text, String old, String fresh) {
    if (text.contains(old) && old.isEmpty()) throw new IllegalArgumentException();
    return text.replace(old, fresh == null ? "" : fresh);
}`,
  mapChars: `
static String mapChars(String text, Function<Character, Character> map) {
    char[] letters = text.toCharArray();
    for (int i = 0; i < letters.length; i++) letters[i] = map.apply(letters[i]);
    return new String(letters);
}`,
  isAmong: `
private static boolean isAmong(char letter, char[] letters) {
    return letters == null || letters.length == 0 ? Net.isWhiteSpace(letter) : new String(letters).indexOf(letter) >= 0;
}`,
  trim: `
static String trim(String text, boolean atStart, boolean atEnd, char... letters) {
    int start = 0, end = text.length();
    while (atStart && start < end && Net.isAmong(text.charAt(start), letters)) start++;
    while (atEnd && start < end && Net.isAmong(text.charAt(end - 1), letters)) end--;
    return text.substring(start, end);
}`,
  pad: `
static String pad(String text, int width, char filler, boolean atStart) {
    String padding = String.valueOf(filler).repeat(width < 0 ? width : Math.max(0, width - text.length()));
    return atStart ? padding + text : text + padding;
}`,
  split: `
static String[] split(String text, char separator, boolean dropsEmpty) { return split(text, new char[] {separator}, dropsEmpty); }
static String[] split(String text, String separator, boolean dropsEmpty) { return split(text, new String[] {separator}, dropsEmpty); }
static String[] split(String text, char[] separators, boolean dropsEmpty) {
    return splitAt(text, at -> Net.isAmong(text.charAt(at), separators) ? 1 : 0, dropsEmpty);
}
static String[] split(String text, String[] separators, boolean dropsEmpty) {
    if (separators == null || separators.length == 0) return split(text, new char[0], dropsEmpty);
    return splitAt(text, at -> {
        for (String separator : separators) {
            if (separator != null && !separator.isEmpty() && text.startsWith(separator, at)) return separator.length();
        }
        return 0;
    }, dropsEmpty);
}
private static String[] splitAt(String text, Function<Integer, Integer> separatorLength, boolean dropsEmpty) {
    List<String> parts = new ArrayList<>();
    for (int start = 0, at = 0; at <= text.length(); at++) {
        int length = at == text.length() ? 1 : separatorLength.apply(at);
        if (length == 0) continue;
        if (at > start || !dropsEmpty) parts.add(text.substring(start, at));
        start = at + length;
        at = start - 1;
    }
    return parts.toArray(new String[0]);
}`,
  join: `
static String join(String separator, Object[] items) { return join(separator, Arrays.asList(items)); }
static String join(String separator, Iterable<?> items) {
    List<String> texts = new ArrayList<>();
    for (Object item : items) texts.add(Net.text(item));
    return String.join(Net.text(separator), texts);
}`,
  matcher: `
static Matcher matcher(String text, String pattern) {
    return Pattern.compile(pattern, Pattern.UNICODE_CHARACTER_CLASS | Pattern.UNIX_LINES).matcher(text);
}`,
  matches: `
static List<String> matches(String text, String pattern) {
    List<String> found = new ArrayList<>();
    for (Matcher matcher = Net.matcher(text, pattern); matcher.find(); ) found.add(matcher.group());
    return found;
}`,
};
