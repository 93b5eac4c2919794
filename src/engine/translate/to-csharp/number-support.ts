/** C# source for Java's arithmetic, by the name that a translation calls. */
export const NUMBER_SUPPORT = {
  Divide: `
public static int Divide(int a, int b) => b == -1 ? -a : a / b;
public static long Divide(long a, long b) => b == -1 ? -a : a / b;`,
  Remainder: `
public static int Remainder(int a, int b) => b == -1 ? 0 : a % b;
public static long Remainder(long a, long b) => b == -1 ? 0 : a % b;`,
  ShiftRightUnsigned: `
public static int ShiftRightUnsigned(int a, int count) => (int)((uint)a >> count);
public static long ShiftRightUnsigned(long a, int count) => (long)((ulong)a >> count);`,
  FloorMod: `
public static long FloorMod(long a, long b) {
    long rest = Java.Remainder(a, b);
    return rest != 0 && (rest < 0) != (b < 0) ? rest + b : rest;
}`,
  FloorDiv: `
public static int FloorDiv(int a, int b) => (int)FloorDiv((long)a, (long)b);
public static long FloorDiv(long a, long b) => Java.Divide(a, b) - (Java.Remainder(a, b) != 0 && (a < 0) != (b < 0) ? 1 : 0);`,
  Abs: `
public static int Abs(int a) => a < 0 ? -a : a;
public static long Abs(long a) => a < 0 ? -a : a;`,
  ToInt: `
public static int ToInt(double a) => double.IsNaN(a) ? 0 : a >= int.MaxValue ? int.MaxValue : a <= int.MinValue ? int.MinValue : (int)a;`,
  ToLong: `
public static long ToLong(double a) => double.IsNaN(a) ? 0 : a >= long.MaxValue ? long.MaxValue : a <= long.MinValue ? long.MinValue : (long)a;`,
  Round: `
public static int Round(float a) => Java.ToInt(Math.Floor(a + 0.5));
public static long Round(double a) => Java.ToLong(a - Math.Floor(a) >= 0.5 ? Math.Floor(a) + 1 : Math.Floor(a));`,
  Signum: `
public static double Signum(double a) => a > 0 ? 1 : a < 0 ? -1 : a;`,
  CompareFloats: `
public static int CompareFloats(double a, double b) {
    if (double.IsNaN(a) || double.IsNaN(b)) return double.IsNaN(a).CompareTo(double.IsNaN(b));
    return a == 0 && b == 0 ? (1 / a).CompareTo(1 / b) : a.CompareTo(b);
}`,
  BitCount: `
public static int BitCount(long bits) {
    int count = 0;
    for (; bits != 0; bits &= bits - 1) count++;
    return count;
}`,
  Mod: `
public static BigInteger Mod(BigInteger a, BigInteger modulus) {
    if (modulus.Sign <= 0) throw new ArithmeticException("The modulus is not positive.");
    return (a % modulus + modulus) % modulus;
}`,
  Digit: `
public static int Digit(char letter, int radix) {
    int value = char.IsDigit(letter) ? (int)char.GetNumericValue(letter)
        : letter >= 'a' && letter <= 'z' ? letter - 'a' + 10
        : letter >= 'A' && letter <= 'Z' ? letter - 'A' + 10 : -1;
    return value < radix ? value : -1;
}`,
  Parse: `
public static long Parse(string text, int radix, long max) {
    if (string.IsNullOrEmpty(text) || text == "-" || text == "+") throw new FormatException();
    long limit = text[0] == '-' ? -max - 1 : -max;
    long negated = 0;
    for (int i = text[0] == '-' || text[0] == '+' ? 1 : 0; i < text.Length; i++) {
        int digit = Java.Digit(text[i], radix);
        if (digit < 0 || negated < limit / radix || negated * radix < limit + digit) throw new FormatException();
        negated = negated * radix - digit;
    }
    return text[0] == '-' ? negated : -negated;
}`,
  Digits: `
public static string Digits(long value, int radix) {
    if (radix < 2 || radix > 36) radix = 10;
    string digits = "";
    for (long rest = value; rest != 0 || digits == ""; rest /= radix) {
        digits = "0123456789abcdefghijklmnopqrstuvwxyz"[(int)Math.Abs(rest % radix)] + digits;
    }
    return value < 0 ? "-" + digits : digits;
}`,
  Unbox: `
public static T Unbox<T>(T? box) where T : struct => box.HasValue ? box.Value : throw new NullReferenceException();`,
  SameBox: `
// Java shares one box for each small number only.
public static bool SameBox(long? a, long? b) => a == b && (a == null || (a >= -128 && a <= 127));`,
  Then: `
public static T Then<T>(object effect, T result) => result;`,
  Random: `
public class Random {
    private long state;
    public Random() : this(new System.Random().Next()) { }
    public Random(long seed) { state = seed ^ 0x5DEECE66DL; }
    public int Next(int bits) {
        state = (state * 0x5DEECE66DL + 11) & ((1L << 48) - 1);
        return (int)(state >> (48 - bits));
    }
    public int NextInt() => Next(32);
    public int NextInt(int bound) {
        if (bound <= 0) throw new ArgumentException("The bound is not positive.");
        int bits = Next(31);
        if ((bound & -bound) == bound) return (int)((bound * (long)bits) >> 31);
        while (bits - bits % bound + (bound - 1) < 0) bits = Next(31);
        return bits % bound;
    }
    public double NextDouble() => (((long)Next(26) << 27) + Next(27)) / (double)(1L << 53);
}`,
};
