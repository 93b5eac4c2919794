class Statements {
  static IEnumerable<int> Guarded(int count) {
    try {
      for (int i = 0; i < count; i++) {
        if (i == 3) yield break;
        yield return Note(i);
      }
    } finally {
      Note("closed");
    }
  }

  class Resource : IDisposable {
    readonly string name;
    public Resource(string name) { this.name = Note(name); }
    public void Dispose() { Note("~" + name); }
  }

  static void Bump(ref int x, out int old) { old = x++; }
  static string Order(int a, int b = 5, params int[] rest) { return a + " " + b + " " + rest.Length; }

  public static string Jumps() {
    return Each(new[] { 0, 1, 2, 3, 4 }, x => {
      for (int i = 0; i < 3; i++) {
        try {
          switch (x) {
            case 0: continue;
            case 1: goto case 3;
            case 2: goto done;
            case 3: if (i == 1) return "returned"; break;
            default: throw new InvalidOperationException();
          }
          Note("after");
        } catch (Exception) when (Note(i) < 2) {
          Note("caught");
        } finally {
          Note("finally");
        }
      }
      done:
      return "end";
    });
  }

  public static string Iterators() {
    return Try(() => Guarded(5)) + Try(() => Guarded(5).First()) + Try(() => { Guarded(2); return "never started"; })
      + Try(() => { foreach (var x in Guarded(9)) if (x == 1) break; return 0; });
  }

  public static string Disposal() {
    return Try(() => { using (Resource a = new Resource("a"), b = new Resource("b")) using (null as Resource) return Note(1); })
      + Try(() => { using (new Resource("c")) throw new FormatException(); });
  }

  public static string OrderOfEvaluation() {
    return Try(() => { int[] a = { 0, 0, 0 }; int i = 0; a[i++] = a[i++] + i; a[i] += i = 1; return a; })
      + Try(() => Order(b: Note(1), a: Note(2)))
      + Try(() => Order(Note(1), Note(2), Note(3), Note(4)))
      + Try(() => { int x = 1; return x + (x = 5) * x; })
      + Try(() => { int x = 1; x += x++ + ++x; return x; })
      + Try(() => { int? x = 1; return x + (x = null) ?? x ?? 7; })
      + Try(() => { int[] a = { 4 }; int old; Bump(ref a[Note(0)], out old); return a[0] * 10 + old; })
      + Try(() => { int[] a = null; a[Note(1)] = 2; return 0; })
      + Try(() => new List<int> { Note(1), Note(2) })
      + Try(() => { string s = null; return s?.Substring(Note(1)).Length; })
      + Try(() => Note(false) & Note(true) | Note(true) && Note(false) || Note(true) ^ Note(true));
  }

  public static string Closures() {
    return Try(() => {
      var calls = new List<Func<int>>();
      for (int i = 0; i < 3; i++) { int own = i; calls.Add(() => i * 10 + own++); }
      foreach (var x in new[] { 7, 8 }) calls.Add(() => x);
      int n = 0;
      while (n < 2) { int fresh = 0; calls.Add(() => ++fresh + n); n++; }
      return calls.Concat(calls).Select(call => call()).ToList();
    });
  }

  public static string Patterns() {
    return Each(new object[] { null, 1, -1, 1L, "", "a", 2.5, new int[0], 'c' }, x => {
      if (x is int n && n > 0) return n;
      if (x is string s) return s.Length;
      return x is IEnumerable ? "sequence" : x as long? ?? (object)(x is IComparable);
    });
  }

  public static string Grouping() {
    return Pairs(new[] { 7, -3 }, new[] { 2, 5 }, (a, b) => new object[] {
      (a) - b, (a) * b, (a) & b, (a) + -b, (long)(a) - b, Math.Max(a * b, b), a < b >> 1, (a) ^ (b), a - (b) * a,
      a > b ? a : b > 3 ? -a : -b, a << b + 1 & 255, ~a % b, a / b * b, a == b != a < b,
    });
  }
}
