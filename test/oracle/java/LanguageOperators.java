class LanguageOperators {
  static final int[] INTS = {0, 1, -1, 7, -13, 33, 255, 65536, Integer.MAX_VALUE, Integer.MIN_VALUE};
  static final long[] LONGS = {0, 1, -1, 65, -1L << 40, 3_000_000_000L, Long.MAX_VALUE, Long.MIN_VALUE};
  static final double[] DOUBLES = {0, -0.0, 0.1, -2.5, 300.7, 3e9, -1e19, 1 / 0.0, 0 / 0.0};

  static void line(StringBuilder out, Object... values) {
    for (Object value : values) out.append(value).append(' ');
    out.append('\n');
  }

  public static String ints() {
    var out = new StringBuilder();
    for (int a : INTS) {
      line(out, -a, ~a, +a);
      for (int b : INTS) {
        line(out, a + b, a - b, a * b, a & b, a | b, a ^ b, a << b, a >> b, a >>> b);
        line(out, a < b, a <= b, a > b, a >= b, a == b, a != b, b == 0 ? null : a / b + " " + a % b);
      }
    }
    return out.toString();
  }

  public static String longs() {
    var out = new StringBuilder();
    for (long a : LONGS) {
      line(out, -a, ~a);
      for (long b : LONGS) {
        line(out, a + b, a - b, a * b, a & b, a | b, a ^ b, a << b, a >> b, a >>> b, 5 << b, -5 >>> b);
        line(out, a < b, a >= b, a == b, b == 0 ? null : a / b + " " + a % b);
      }
    }
    return out.toString();
  }

  public static String floats() {
    var out = new StringBuilder();
    for (double a : DOUBLES) {
      for (double b : DOUBLES) {
        float x = (float) a, y = (float) b;
        line(out, -a, a + b, a - b, a * b, a / b, a % b, a < b, a <= b, a > b, a >= b, a == b, a != b);
        line(out, -x, x + y, x - y, x * y, x / y, x % y, x == a);
      }
    }
    return out.toString();
  }

  public static String casts() {
    var out = new StringBuilder();
    for (int a : INTS) line(out, (byte) a, (short) a, (int) (char) a, (long) a, (float) a, (double) a, (int) (char) (byte) a);
    for (long a : LONGS) line(out, (byte) a, (short) a, (int) (char) a, (int) a, (float) a, (double) a);
    for (double a : DOUBLES) line(out, (byte) a, (short) a, (int) (char) a, (int) a, (long) a, (long) (float) a);
    return out.toString();
  }

  public static String compoundAssignments() {
    var out = new StringBuilder();
    for (int a : INTS) {
      byte b = (byte) a;
      short s = (short) a;
      char c = (char) a;
      Integer boxed = a;
      line(out, b += 100, b >>>= 1, b *= 2.5, b++, --b, s -= 40000, s >>= 3L, s /= 0.3f, +(c ^= -1), +c--, +(c %= 7));
      line(out, boxed++, ++boxed, boxed *= 3, boxed <<= 2, a /= 1.5, a += 1L << 33, a |= 'x');
    }
    return out.toString();
  }

  public static String constants() {
    final byte small = -128;
    final long big = 1L << 63;
    final String name = "n" + small + 'c' + true + 2L;
    return name + " " + -small + " " + big / -1 + " " + (char) (small + 200) + " " + (small >>> 1) + " " + 1 / 3f + (1.0 > 2 ? 1 : 'x');
  }

  static StringBuilder trace;

  static int note(int value) {
    trace.append(value).append(' ');
    return value;
  }

  public static String evaluationOrder() {
    trace = new StringBuilder();
    int[][] grid = new int[note(2)][note(3)];
    grid[note(1)][note(2)] += note(4) * note(5) - note(6);
    int[] missing = null;
    try {
      missing[note(7)] = note(8);
    } catch (NullPointerException e) {
      trace.append("null ");
    }
    try {
      grid[0][note(9)] += note(10);
    } catch (ArrayIndexOutOfBoundsException e) {
      trace.append("bounds ");
    }
    String text = null;
    try {
      text.charAt(note(11));
    } catch (NullPointerException e) {
      trace.append("null ");
    }
    int i = 0;
    grid[i++][i++] = i++ + i--;
    return trace + "" + grid[0][1] + i + (note(0) > 0 && note(12) > 0) + (note(0) > 0 & note(13) > 0) + trace;
  }
}
