import { csharp, java } from "./programs.ts";

/** A solution to each level of the default universe, by world, written differently from its secret. */
export const SOLUTIONS = [
  // First steps
  [
    java("int Puzzle(int x) { return 1 + x; }"),
    csharp("int Puzzle(int x) { return x + x + x; }"),
    java("int Puzzle(int x, int y) { return -y + x; }"),
    csharp("int Puzzle(int x) { return (x + 2) * 2 + 1; }"),
    java("int Puzzle(int x) { int size = Math.abs(x); return size * size; }"),
    csharp("bool Puzzle(int x) { if (x <= 10) return false; return true; }"),
  ],
  // Shares and remainders
  [
    java("int Puzzle(int x) { return x >> 2; }"),
    csharp("int Puzzle(int x) { return x - x / 10 * 10; }"),
    java("boolean Puzzle(int x) { return (x & 1) == 1; }"),
    csharp("int Puzzle(int x, int y) { return Math.Min(x, y) + Math.Abs(x - y) / 2; }"),
    java("int Puzzle(int h, int hours) { int t = h + hours; while (t >= 24) t -= 24; return t; }"),
    csharp("int Puzzle(int eggs) { return eggs / 6 + (eggs % 6 == 0 ? 0 : 1); }"),
  ],
  // Decisions
  [
    java("int Puzzle(int x) { return Math.abs(x); }"),
    csharp("int Puzzle(int x, int y) { return Math.Max(y, x); }"),
    java("int Puzzle(int x) { return x == 0 ? 0 : x / Math.abs(x); }"),
    csharp("int Puzzle(int x) { if (x < 0) return 0; if (x > 25) return 25; return x; }"),
    java(
      "int Puzzle(int x, int y, int z) { return x + y + z - Math.max(x, Math.max(y, z)) - Math.min(x, Math.min(y, z)); }",
    ),
    csharp("bool Puzzle(int year) { return year % (year % 100 == 0 ? 400 : 4) == 0; }"),
  ],
  // Loops
  [
    java("int Puzzle(int n) { return n * (n + 1) / 2; }"),
    csharp("int Puzzle(int n) { return n < 2 ? 1 : n * Puzzle(n - 1); }"),
    java("int Puzzle(int x, int n) { return n == 0 ? 1 : x * Puzzle(x, n - 1); }"),
    csharp("int Puzzle(int n) { return n * (n + 1) * (2 * n + 1) / 6; }"),
    java(
      "int Puzzle(int n) { int[] f = new int[n + 2]; f[1] = 1; for (int i = 2; i <= n; i++) f[i] = f[i - 1] + f[i - 2]; return f[n]; }",
    ),
    csharp("int Puzzle(int n) { int k = 0; while (2 << k <= n) k++; return k; }"),
  ],
  // Digits and bits
  [
    java('int Puzzle(int n) { return ("" + n).length(); }'),
    csharp("int Puzzle(int n) { return n == 0 ? 0 : n % 10 + Puzzle(n / 10); }"),
    java("int Puzzle(int n) { int r = 0; while (n != 0) { r *= 10; r += n % 10; n /= 10; } return r; }"),
    csharp("int Puzzle(int n) { return n < 10 ? n : Math.Max(n % 10, Puzzle(n / 10)); }"),
    java("String Puzzle(int n) { return Integer.toBinaryString(n); }"),
    csharp("int Puzzle(int n) { int k = 0; while (n != 0) { n &= n - 1; k++; } return k; }"),
  ],
  // Divisors
  [
    java("boolean Puzzle(int x, int y) { return x / y * y == x; }"),
    csharp("int Puzzle(int n) { for (int d = 2; d * d <= n; d++) if (n % d == 0) return d; return n; }"),
    java("boolean Puzzle(int n) { int k = 0; for (int d = 1; d <= n; d++) if (n % d == 0) k++; return k == 2; }"),
    csharp("int Puzzle(int n) { return Enumerable.Range(1, n).Count(d => n % d == 0); }"),
    java("int Puzzle(int x, int y) { int d = Math.min(x, y); while (x % d != 0 || y % d != 0) d--; return d; }"),
    csharp(
      "int Puzzle(int x, int y) { int a = x, b = y; while (a != b) { if (a > b) a -= b; else b -= a; } return x * y / a; }",
    ),
  ],
  // Words
  [
    java("int Puzzle(String s) { return s.toCharArray().length; }"),
    csharp("char Puzzle(string s) { return s.Last(); }"),
    java("String Puzzle(String s) { return s.substring(0, 1).toUpperCase() + s.substring(1); }"),
    csharp("string Puzzle(string s) { return s.Remove(s.Length - 1).Remove(0, 1); }"),
    java("String Puzzle(String s) { return new StringBuilder(s).reverse().toString(); }"),
    csharp("int Puzzle(string s) { return s.Count(c => c == 'a' || c == 'e' || c == 'i' || c == 'o' || c == 'u'); }"),
  ],
  // Word play
  [
    java("boolean Puzzle(String s) { return s.equals(new StringBuilder(s).reverse().toString()); }"),
    csharp("string Puzzle(string s) { return new string(s.Where((c, i) => i % 2 == 0).ToArray()); }"),
    java("String Puzzle(String s, int n) { return (s + s).substring(n, n + s.length()); }"),
    csharp(
      "string Puzzle(string s) { var b = new StringBuilder(); char last = ' '; foreach (char c in s) { if (c != last) b.Append(c); last = c; } return b.ToString(); }",
    ),
    java(
      "String Puzzle(String s, String t) { char[] r = new char[2 * s.length()]; for (int i = 0; i < r.length; i++) r[i] = (i % 2 == 0 ? s : t).charAt(i / 2); return new String(r); }",
    ),
    csharp(
      'string Puzzle(string s) { if (s == "") return ""; int k = 1; while (k < s.Length && s[k] == s[0]) k++; return k.ToString() + s[0] + Puzzle(s.Substring(k)); }',
    ),
  ],
  // Arrays
  [
    csharp("int Puzzle(int[] a) { return a.Sum(); }"),
    java("int Puzzle(int[] a) { int m = -1000; for (int i = 0; i < a.length; i++) if (a[i] > m) m = a[i]; return m; }"),
    csharp("int Puzzle(int[] a) { return a.Count(v => v < 0); }"),
    java(
      "int Puzzle(int[] a, int x) { int at = -1; for (int i = a.length - 1; i >= 0; i--) if (a[i] == x) at = i; return at; }",
    ),
    csharp("int[] Puzzle(int[] a) { Array.Reverse(a); return a; }"),
    java("int[] Puzzle(int[] a) { for (int i = 1; i < a.length; i++) a[i] += a[i - 1]; return a; }"),
  ],
  // Patterns in arrays
  [
    csharp("int[] Puzzle(int[] a) { return a.Skip(1).Select((v, i) => v - a[i]).ToArray(); }"),
    java(
      "int[] Puzzle(int[] a) { int k = 0; for (int v : a) if (v % 2 == 0) a[k++] = v; return Arrays.copyOf(a, k); }",
    ),
    csharp("int[] Puzzle(int[] a) { return a.Distinct().ToArray(); }"),
    java(
      "int Puzzle(int[] a) { int best = 0; for (int i = 0; i < a.length; i++) { int j = i; while (j < a.length && a[j] == a[i]) j++; best = Math.max(best, j - i); } return best; }",
    ),
    csharp("int[] Puzzle(int[] a) { return Enumerable.Range(0, 5).Select(i => a.Count(v => v == i)).ToArray(); }"),
    java(
      "int Puzzle(int[] a) { int best = 0; for (int i = 0; i < a.length; i++) for (int j = i; j < a.length; j++) best = Math.max(best, a[j] - a[i]); return best; }",
    ),
  ],
  // Sorting
  [
    csharp("bool Puzzle(int[] a) { return a.SequenceEqual(a.OrderBy(v => v)); }"),
    java("int[] Puzzle(int[] a) { Arrays.sort(a); return a; }"),
    csharp("int Puzzle(int[] a) { return a.OrderByDescending(v => v).ElementAt(1); }"),
    java(
      "boolean Puzzle(String s, String t) { int[] k = new int[26]; for (char c : s.toCharArray()) k[c - 'a']++; for (char c : t.toCharArray()) k[c - 'a']--; for (int v : k) if (v != 0) return false; return true; }",
    ),
    csharp(
      "int[] Puzzle(int[] a) { int[] s = a.OrderBy(v => v).ToArray(); return a.Select(v => Array.IndexOf(s, v) + 1).ToArray(); }",
    ),
    java(
      "int Puzzle(int[] a) { int k = 0; for (int r = 0; r < a.length; r++) for (int i = 1; i < a.length; i++) if (a[i - 1] > a[i]) { int t = a[i]; a[i] = a[i - 1]; a[i - 1] = t; k++; } return k; }",
    ),
  ],
  // Ciphers
  [
    java(
      "String Puzzle(String s) { String r = \"\"; for (char c : s.toCharArray()) r += (char) (c >= 'x' ? c - 23 : c + 3); return r; }",
    ),
    csharp("string Puzzle(string s) { return new string(s.Select(c => (char)(219 - c)).ToArray()); }"),
    java(
      "String Puzzle(String s, int key) { char[] r = s.toCharArray(); for (int i = 0; i < r.length; i++) { r[i] -= key; if (r[i] < 'a') r[i] += 26; } return new String(r); }",
    ),
    csharp(
      "string Puzzle(string s) { return string.Concat(s.Select((c, i) => (char)(c + i > 'z' ? c + i - 26 : c + i))); }",
    ),
    java(
      'String Puzzle(String s) { String r = ""; for (int k = 0; k < 2; k++) for (int i = k; i < s.length(); i += 2) r += s.charAt(i); return r; }',
    ),
    csharp(
      "string Puzzle(string s, string key) { char[] r = s.ToCharArray(); for (int i = 0, k = 0; i < r.Length; i++, k = (k + 1) % key.Length) r[i] = (char)((r[i] + key[k] - 194) % 26 + 97); return new string(r); }",
    ),
  ],
];
