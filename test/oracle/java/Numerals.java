class Numerals extends Probe {
  static final Random RANDOM = new Random();

  static double anyDouble() {
    return switch (draw() % 6) {
      case 0 -> Double.longBitsToDouble(RANDOM.nextLong());
      case 1 -> Double.parseDouble(draw() % 100 + "e" + (draw() % 60 - 25));
      case 2 -> Double.longBitsToDouble((long) (draw() % 2047) << 52);
      case 3 -> RANDOM.nextLong() >> draw() % 64;
      case 4 -> (draw() - 9000) / 1000.0;
      default -> (double) draw() / (1L << draw() % 40);
    };
  }

  static String seeded(int count, Callable<Object> work) {
    RANDOM.setSeed(count);
    return draws(count, work);
  }

  public static String doubles() { return seeded(12000, () -> anyDouble()); }

  public static String floats() { return seeded(12000, () -> draw() % 2 == 0 ? (float) anyDouble() : Float.intBitsToFloat(RANDOM.nextInt() >>> draw() % 12)); }

  public static String roundTrips() {
    return seeded(1000, () -> Float.parseFloat(note(new BigDecimal(anyDouble()).toString())))
        + attempts(() -> Float.parseFloat("1.00000017881393432617187499"), () -> Float.parseFloat("1.00000005960464477539062501"));
  }

  public static String exactPowers() {
    return draws(2000, () -> (long) Math.pow(note(draw() % 25 - 10), note(draw() % 14)))
        + draws(500, () -> (int) Math.log10(Math.pow(10, draw() % 20)) + " " + Math.cbrt(Math.pow(draw(), 3)) + " " + Math.hypot(3 * (state & 255), 4 * (state & 255)))
        + draws(500, () -> (int) (Math.log(Math.pow(note(2 + draw() % 9), note(draw() % 18))) / Math.log(2 + state % 2 + 1)));
  }

  public static String logarithms() {
    return draws(1000, () -> Math.log(note(draw() % 1000)) + " " + Math.log10(draw() % 1000) + " " + Math.exp(draw() % 40 - 20));
  }

  static String specifier(String... conversions) {
    String flags = oneOf("", "", "", "-", "+", "0", ",", " ", "(", "#", "+0", ",(", "--");
    return note("%" + flags + oneOf("", "3", "12", "12") + oneOf("", "", ".0", ".1", ".2", ".17") + oneOf(conversions));
  }

  public static String formattedFractions() {
    return seeded(4000, () -> {
      Object value = oneOf(anyDouble(), anyDouble(), (float) anyDouble(), BigDecimal.valueOf(draw() - 9000, draw() % 6), 0.0, Double.NaN, -1 / 0.0, 9.995);
      return String.format(specifier("f", "f", "e", "g", "E"), note(value));
    });
  }

  public static String decimalFormats() {
    return seeded(3000, () -> {
      DecimalFormat format = new DecimalFormat(note(oneOf("0", "#", "#.##", "0.00", "#,##0.0#", ".000", "0.0%")));
      if (draw() % 3 == 0) format.setRoundingMode(note(oneOf(RoundingMode.HALF_UP, RoundingMode.FLOOR, RoundingMode.DOWN, RoundingMode.CEILING)));
      return format.format(note(oneOf(anyDouble(), (draw() % 200 - 100) / 1000.0, draw() / 200.0)));
    });
  }

  public static String formattedOthers() {
    return draws(4000, () -> {
      Object value = oneOf(0, -1234567, 65, (byte) -1, (short) 300, Long.MIN_VALUE, BigInteger.valueOf(-99999), 'c', "text", true, null, 1.5);
      return String.format(specifier("d", "d", "x", "X", "o", "c", "s", "S", "b", "h", "%", "n", "q"), note(value));
    }) + attempts(() -> String.format("%2$s %<s %s %s %1$s", 1, 2), () -> String.format("%s", (Object[]) null));
  }

  /** Each run of chars for which the answer is the same. */
  static String table(IntFunction<Object> property) {
    StringBuilder runs = new StringBuilder();
    Object last = null;
    for (int c = 0; c <= Character.MAX_VALUE; c++) {
      Object answer = property.apply(c);
      if (!answer.equals(last)) runs.append(Integer.toHexString(c)).append(' ').append(answer).append('\n');
      last = answer;
    }
    return runs.toString();
  }

  public static String categories() { return table(Character::getType); }

  public static String lowerCase() { return table(c -> Character.isLowerCase(c) ? 1 << 20 : Character.toLowerCase(c) - c); }

  public static String upperCase() { return table(c -> Character.isUpperCase(c) ? 1 << 20 : Character.toUpperCase(c) - c); }

  public static String alphabetic() { return table(Character::isAlphabetic); }

  public static String whitespace() { return table(Character::isWhitespace); }

  public static String numericValues() { return table(Character::getNumericValue); }
}
