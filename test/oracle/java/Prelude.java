import java.io.*;
import java.math.*;
import java.nio.charset.*;
import java.text.*;
import java.util.*;
import java.util.Base64.*;
import java.util.Map.Entry;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.*;
import java.util.function.*;
import java.util.regex.*;
import java.util.stream.*;

/** Helpers for the programs that extend it. */
class Probe {
  interface Action {
    void run() throws Exception;
  }

  static StringBuilder notes = new StringBuilder();
  static int state;

  /** A value as text that shows all of it. It uses up a stream or an iterator. */
  static String show(Object value) {
    if (value instanceof String text) return "\"" + text + "\"";
    if (value instanceof Throwable thrown) return thrown + " " + show(thrown.getCause());
    if (value instanceof Stream<?> stream) return show(stream.limit(20).toArray());
    if (value instanceof IntStream stream) return show(stream.boxed());
    if (value instanceof LongStream stream) return show(stream.boxed());
    if (value instanceof DoubleStream stream) return show(stream.boxed());
    if (value instanceof Random random) return "random " + random.nextInt();
    if (value instanceof MatchResult match) return outcome(() -> match.start() + "-" + match.end());
    if (value instanceof Scanner scanner) return outcome(scanner::nextLine);
    if (value instanceof Enumeration<?> items) return items.hasMoreElements() ? show(items.nextElement()) + show(items) : ".";
    if (value instanceof Iterator<?> items) return outcome(() -> items.hasNext() ? show(items.next()) + show(items) : ".");
    if (value instanceof NumberFormat format) return format.format(-12345.678) + " " + format.format(0.5);
    if (value instanceof Encoder encoder) return encoder.encodeToString(new byte[] {-1});
    if (value instanceof Decoder || value instanceof PrintStream || value instanceof Locale || value instanceof Charset) return "object";
    if (value instanceof Object[] items) {
      StringJoiner shown = new StringJoiner(" ", "{", "}");
      for (Object item : items) shown.add(show(item));
      return shown.toString();
    }
    if (value != null && value.getClass().isArray()) return Arrays.deepToString(new Object[] {value});
    return String.valueOf(value);
  }

  static String outcome(Callable<Object> work) {
    try {
      return show(work.call());
    } catch (Exception | AssertionError thrown) {
      return thrown.getClass().getSimpleName();
    }
  }

  /** One line: the result or exception, and what was noted on the way. */
  static String attempt(Callable<Object> work) {
    notes.setLength(0);
    String result = outcome(work);
    return (notes + "=> " + result).replace("\n", "\\n") + "\n";
  }

  static String attempts(Callable<?>... works) {
    StringBuilder lines = new StringBuilder();
    for (Callable<?> work : works) lines.append(attempt(work::call));
    return lines.toString();
  }

  /** The exception that an action throws, with its message. */
  static String complaints(Action... actions) {
    StringBuilder lines = new StringBuilder();
    for (Action action : actions) {
      try {
        action.run();
      } catch (Exception thrown) {
        lines.append(thrown);
      }
      lines.append('\n');
    }
    return lines.toString();
  }

  static <T> T note(T value) {
    notes.append(show(value)).append(' ');
    return value;
  }

  /** The next of a fixed series of numbers. */
  static int draw() {
    state = state * 1103515245 + 12345;
    return (state >> 16) & 0x7fff;
  }

  static String draws(int count, Callable<Object> work) {
    state = count;
    StringBuilder lines = new StringBuilder();
    for (int i = 0; i < count; i++) lines.append(attempt(work));
    return lines.toString();
  }

  /** Notes the arguments of a call, and gives a number that depends on them alone. */
  static int called(Object... operands) {
    return show(note(operands)).hashCode() >>> 1;
  }

  @SafeVarargs
  static <T> T oneOf(T... choices) {
    return choices[draw() % choices.length];
  }

  static <T> List<T> listOf(IntFunction<T> sample) {
    List<T> items = new ArrayList<>();
    for (int left = draw() % 7; left > 0; left--) items.add(sample.apply(draw()));
    return items;
  }

  static <T, C extends Collection<T>> C filled(C target, IntFunction<T> sample) {
    for (T item : listOf(sample)) target.add(item);
    return target;
  }

  static <K, V, M extends Map<K, V>> M filled(M target, IntFunction<K> key, IntFunction<V> value) {
    for (K each : listOf(key)) target.put(each, value.apply(draw()));
    return target;
  }

  static <T> T after(T value, Consumer<T> change) {
    change.accept(value);
    return value;
  }
}
