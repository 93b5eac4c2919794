/** Java source for .NET's arithmetic, by the name that a translation calls. */
export const NUMBER_SUPPORT = {
  divide: `
static int divide(int a, int b) { return b == -1 ? Math.negateExact(a) : a / b; }
static long divide(long a, long b) { return b == -1 ? Math.negateExact(a) : a / b; }`,
  remainder: `
static int remainder(int a, int b) { return b == -1 ? Math.negateExact(a) * 0 : a % b; }
static long remainder(long a, long b) { return b == -1 ? Math.negateExact(a) * 0 : a % b; }`,
  toInt: `
static int toInt(double a) { return Math.abs(a) < 2147483648.0 ? (int)a : Integer.MIN_VALUE; }`,
  toLong: `
static long toLong(double a) { return Math.abs(a) < 9223372036854775808.0 ? (long)a : Long.MIN_VALUE; }`,
  roundToInt: `
static int roundToInt(double a) {
    if (Double.isNaN(a)) throw new ArithmeticException();
    return Math.toIntExact((long)Math.rint(a));
}`,
  truncate: `
static double truncate(double a) { return a < 0 ? Math.ceil(a) : Math.floor(a); }`,
  round: `
static double round(double a, int digits, RoundingMode mode) {
    if (digits < 0 || digits > 15) throw new IllegalArgumentException();
    if (Math.abs(a) >= 1e16) return a;
    double scale = Math.pow(10, digits);
    double scaled = a * scale;
    if (mode == RoundingMode.HALF_EVEN) return Math.rint(scaled) / scale;
    double whole = Net.truncate(scaled);
    return (Math.abs(scaled - whole) >= 0.5 ? whole + Math.signum(scaled) : whole) / scale;
}`,
  sign: `
static int sign(double a) {
    if (Double.isNaN(a)) throw new ArithmeticException();
    return (int)Math.signum(a);
}`,
  digits: `
static String digits(int value, int radix) {
    if (radix != 2 && radix != 8 && radix != 10 && radix != 16) throw new IllegalArgumentException();
    return radix == 10 ? String.valueOf(value) : Long.toString(value & 0xffffffffL, radix);
}`,
  tryParse: `
static boolean tryParse(String text, int[] result) {
    result[0] = 0;
    if (text == null || !text.matches("\\\\s*[-+]?[0-9]+\\\\s*")) return false;
    try {
        result[0] = Integer.parseInt(text.trim());
        return true;
    } catch (NumberFormatException tooLarge) {
        return false;
    }
}`,
  Then: `
static <T> T Then(Object effect, T result) { return result; }`,
  Throw: `
static <T> T Throw(RuntimeException exception) { throw exception; }`,
  NotNull: `
static <T> T NotNull(T value) { return Objects.requireNonNull(value); }`,
};
