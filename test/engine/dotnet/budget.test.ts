import { expect, test } from "vitest";
import { evaluate } from "./support.ts";

const BIG = "new string('a', 100000)";

test.each([
  "new string('a', int.MaxValue)",
  '"a".PadLeft(int.MaxValue)',
  'string.Format("{0,999999}{0,999999}{0,999999}{0,999999}{0,999999}{0,999999}", 1)',
  `${BIG}.Replace("a", ${BIG})`,
  `${BIG}.IndexOf(new string('a', 50000) + "b")`,
  `${BIG}.IndexOf(new string('a', 50000) + "é")`,
  `${BIG}.Trim(new string('b', 50000).Append('a').ToArray())`,
  `string.Join(${BIG}, new int[10000])`,
  'string.Concat(Enumerable.Repeat("a", int.MaxValue))',
  "new StringBuilder { Length = int.MaxValue }",
  'new StringBuilder().Insert(0, "ab", int.MaxValue)',
  "var text = new StringBuilder(); while (true) text.Insert(0, 'a');",
  `double.Parse(new string('1', 900000)) + (double)decimal.Parse(new string('1', 900000))`,
  'Regex.IsMatch(new string(\'a\', 40) + "!", "^(a+)+$")',
  `Regex.Replace(${BIG}, "a", "$_")`,
  "BigInteger.Pow(3, int.MaxValue)",
  "BigInteger.One << int.MaxValue",
  "(BigInteger.One << 5000000).ToString()",
  "BigInteger.Parse(new string('9', 500000))",
  "var n = BigInteger.Pow(7, 5000); return BigInteger.ModPow(n - 2, n, n + 1);",
  "Enumerable.Range(0, int.MaxValue).Count(x => true)",
  "Enumerable.Range(0, int.MaxValue).ToArray()",
  "Enumerable.Range(0, int.MaxValue).Max()",
  "Enumerable.Range(0, int.MaxValue).Distinct().Last()",
  "Enumerable.Repeat(1, int.MaxValue).Chunk(int.MaxValue).First()",
  "Enumerable.Range(0, int.MaxValue).OrderBy(x => x).First()",
  "var s = Enumerable.Empty<int>(); for (int i = 0; i < 60; i++) s = s.Concat(s); return s.Any();",
  "IEnumerable<int> s = new[] { 1 }; for (int i = 0; i < 50000; i++) s = s.Where(x => true); return s.Any();",
  "IEnumerable<int> s = new[] { 1 }; for (int i = 0; i < 3000; i++) s = s.Skip(0); while (true) s.Last();",
  "var list = new List<int> { 1 }; while (true) list.AddRange(list);",
  "var list = new List<int>(new int[100000]); while (true) list.Contains(1);",
  "var list = new int[100000]; while (true) Array.Sort(list);",
  "var a = new int[1]; Array.Resize(ref a, int.MaxValue); return a;",
  "new BitArray(int.MaxValue)",
  "var map = new Dictionary<int, int>(); for (int i = 0; ; i++) map[i] = i;",
  "var queue = new Queue<int>(); while (true) queue.Enqueue(1);",
  'object pair = "x"; for (int i = 0; i < 60; i++) pair = (pair, pair); return pair.GetHashCode();',
  'object pair = "x"; for (int i = 0; i < 60; i++) pair = Tuple.Create(pair, pair); return pair.ToString();',
  "Action act = () => {}; while (true) act += act;",
])("%s runs out of budget", (code) => expect(evaluate(code)).toMatch(/"exhausted"/));

test("a huge capacity costs nothing until it is used", () => {
  expect(
    evaluate(
      "new List<int>(100000000).Count + new Dictionary<int, int>(100000000).Count + new StringBuilder(100000000).Length",
    ),
  ).toBe("0");
});
