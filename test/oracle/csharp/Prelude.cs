using System;
using System.Collections;
using System.Collections.Generic;
using System.Collections.ObjectModel;
using System.Globalization;
using System.Linq;
using System.Numerics;
using System.Text;
using System.Text.RegularExpressions;
using static Probe;

static class Probe {
  public static readonly int[] Ints = { 0, 1, -1, 2, 7, -13, 31, 32, 33, 255, 65536, int.MaxValue, int.MinValue };
  public static readonly long[] Longs = { 0, 1, -1, 3, -64, 65, 1L << 32, -5000000000, long.MaxValue, long.MinValue };
  public static readonly double[] Doubles = {
    0, -0.0, 1, -1, 0.5, 1.5, -2.5, 0.1, 1e-5, 255.9, 1234.5678, 3e9, -1e15, 1e19, 1e300, double.Epsilon, double.NaN,
    double.PositiveInfinity, double.NegativeInfinity,
  };

  static StringBuilder notes = new StringBuilder();
  static int state;

  /// A value as text that shows all of it.
  public static string Show(object value) {
    if (value == null) return "null";
    if (value is string) return "\"" + value + "\"";
    if (value is double) return (double)value == 0 && 1 / (double)value < 0 ? "-0" : ((double)value).ToString("G17");
    if (value is float) return ((float)value).ToString("R");
    if (value is Capture) return value + "@" + ((Capture)value).Index;
    if (value is Exception) return value.GetType().Name + Show(((Exception)value).InnerException);
    if (value is DictionaryEntry) return Show(((DictionaryEntry)value).Key) + ":" + Show(((DictionaryEntry)value).Value);
    if (value is IEnumerable) return ShowRest(((IEnumerable)value).GetEnumerator());
    if (value is IEnumerator) return ShowRest((IEnumerator)value);
    return value.ToString() == value.GetType().ToString() ? "object" : value.ToString();
  }

  static string ShowRest(IEnumerator cursor) {
    var items = new List<string>();
    while (items.Count < 40 && cursor.MoveNext()) items.Add(Show(cursor.Current));
    return "[" + string.Join(" ", items) + "]";
  }

  /// One line: the result or exception, and what was noted on the way.
  public static string Try(Func<object> work) {
    notes.Clear();
    string result;
    try {
      result = Show(work());
    } catch (Exception thrown) {
      result = thrown.GetType().Name;
    }
    return (notes + "=> " + result).Replace("\n", "\\n") + "\n";
  }

  public static T Note<T>(T value) {
    notes.Append(Show(value)).Append(' ');
    return value;
  }

  public static string Each<T>(IEnumerable<T> inputs, Func<T, object> work) {
    return string.Concat(inputs.Select(input => Try(() => work(Note(input)))));
  }

  public static string Pairs<T, U>(IEnumerable<T> lefts, IEnumerable<U> rights, Func<T, U, object> work) {
    return string.Concat(lefts.Select(left => Each(rights, right => work(Note(left), right))));
  }

  /// The next of a fixed series of numbers.
  public static int Draw() {
    state = state * 1103515245 + 12345;
    return (state >> 16) & 0x7fff;
  }

  public static string Draws(int count, Func<object> work) {
    state = count;
    return string.Concat(Enumerable.Range(0, count).Select(_ => Try(work)));
  }

  /// The same without the notes, and with ArgumentException standing for all its kinds.
  public static string LooseDraws(int count, Func<object> work) {
    return Draws(count, () => {
      try {
        return Show(work());
      } catch (ArgumentException) {
        return "ArgumentException";
      } finally {
        notes.Clear();
      }
    });
  }

  /// A small number that depends on the value.
  public static int Mix(object value) {
    int sum = 0;
    foreach (char c in Show(value)) sum += c;
    return sum;
  }
}

/// Puts values in three classes, so that ties between different values show.
class ByThirds<T> : IComparer<T>, IEqualityComparer<T>, IComparer {
  public int Compare(T x, T y) { return Mix(x) % 3 - Mix(y) % 3; }
  int IComparer.Compare(object x, object y) { return Mix(x) % 3 - Mix(y) % 3; }
  public bool Equals(T x, T y) { return Compare(x, y) == 0; }
  public int GetHashCode(T value) { return Mix(value) % 3; }
}

enum Colour { Red, Green = 5, Blue }

[Flags]
enum Sides { None = 0, Left = 1, Right = 2, Top = 8 }
