import { describe, expect, test } from "vitest";
import { DOTNET_CLASSES, dotnetLibrary } from "../../../src/engine/library/dotnet/index.ts";
import { parseHeader } from "../../../src/engine/library/signatures.ts";
import { Machine } from "../../../src/engine/run/machine.ts";
import { compileMembers, evaluate } from "./support.ts";

const gives = (cases) => test.each(cases)("%s gives %s", (code, expected) => expect(evaluate(code)).toBe(expected));

function run(statements) {
  const { program } = compileMembers(`static void Puzzle() { ${statements} }`);
  const budget = { steps: 100_000, bytes: 1_000_000, depth: 50 };
  return new Machine(program).run(program.classes[0].methods[0], [], { budget, keepOutput: true });
}

test("every signature can be read", () => {
  for (const { header } of DOTNET_CLASSES) {
    const { fullName, typeParameters } = parseHeader(header);
    expect(dotnetLibrary().findClass(fullName, typeParameters.length).methods).toBeInstanceOf(Array);
  }
});

describe("behaviour that a duel can turn on", () =>
  gives([
    ["(Math.Round(2.5), Math.Round(-0.5m), Math.Round(2.5, MidpointRounding.AwayFromZero))", "(2, 0, 3)"],
    ["Math.Abs(int.MinValue)", "throws OverflowException"],
    ['$"{1.0 / 3} {1e15} {1.50m} {1234.5:N2} {255:X4}"', "0.333333333333333 1E+15 1.50 1,234.50 00FF"],
    ['new[] { "b", "A", "a", "B" }.OrderBy(s => s)', "[a A b B]"],
    ['" a  b ".Split().Length + "" + " a  b ".Split(\' \', StringSplitOptions.RemoveEmptyEntries).Length', "52"],
    ['"a b".Split(null)', "[a b]"],
    ["(int)Math.Log(243, 3) + (int)Math.Log10(1000)", "7"],
    ["Convert.ToString(-2, 2)", "11111111111111111111111111111110"],
    ["var set = new HashSet<int> { 1, 2, 3 }; set.Remove(1); set.Add(4); return set;", "[4 2 3]"],
    [
      "var list = new List<int> { 1 }; foreach (var x in list) list.Add(x); return list;",
      "throws InvalidOperationException",
    ],
    ["new List<int>()[0]", "throws ArgumentOutOfRangeException"],
    ["new[] { int.MaxValue, 1 }.Sum()", "throws OverflowException"],
    ["new Random(42).Next()", "1434747710"],
  ]));

describe("members that are newer than mono", () =>
  gives([
    ['new[] { "bb", "a", "cc", "d" }.MaxBy(s => s.Length) + new[] { "bb", "a", "d" }.MinBy(s => s.Length)', "bba"],
    ["new int[0].MaxBy(x => x)", "throws InvalidOperationException"],
    ["new[] { 1, 2, 3 }.Max(Comparer<int>.Create((a, b) => b - a))", "1"],
    ["Enumerable.Range(1, 5).Chunk(2)", "[[1 2] [3 4] [5]]"],
    ["Enumerable.Range(1, 5).DistinctBy(x => x % 2)", "[1 2]"],
    ["new[] { 1, 2 }.UnionBy(new[] { 4, 3 }, x => x % 3)", "[1 2 3]"],
    ["Enumerable.Range(1, 5).ExceptBy(new[] { 0 }, x => x % 3)", "[1 2]"],
    ["Enumerable.Range(1, 5).IntersectBy(new[] { 2, 0 }, x => x % 3)", "[2 3]"],
    ['"abca".CountBy(c => c)', "[[a, 2] [b, 1] [c, 1]]"],
    ['"ab".Index().Select(p => p.Index + "" + p.Item)', "[0a 1b]"],
    ['"abc".Zip(new[] { 1, 2 }).Select(p => p.First + "" + p.Second)', "[a1 b2]"],
    ["new[] { 2, 3, 1 }.Order().Concat(new[] { 2, 3, 1 }.OrderDescending())", "[1 2 3 3 2 1]"],
    [
      "(new int[0].FirstOrDefault(7), new[] { 1 }.LastOrDefault(x => x > 1, 8), new[] { 1 }.SingleOrDefault(9))",
      "(7, 8, 1)",
    ],
    ["\" a , ,b\".Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)", "[a b]"],
    ['"aXbx".Replace("x", "-", StringComparison.OrdinalIgnoreCase)', "a-b-"],
    ["(char.IsAsciiLetter('é'), char.IsAsciiHexDigit('F'), char.IsAscii('~'))", "(False, True, True)"],
    [
      "(Math.Log2(8), Math.CopySign(2, -0.0), Math.DivRem(-7, 2), Math.Round(-1.5, MidpointRounding.ToZero))",
      "(3, -2, (-3, -1), -1)",
    ],
    ["(int.Max(1, 2), long.Abs(-3), int.Clamp(9, 0, 5), double.Sqrt(4), int.IsEvenInteger(-3))", "(2, 3, 5, 2, False)"],
    [
      "new[] { BitOperations.PopCount(13u), BitOperations.LeadingZeroCount(1ul), BitOperations.TrailingZeroCount(0u), BitOperations.Log2(9u) }",
      "[3 63 32 3]",
    ],
    ["var a = new[] { 1, 2 }; Array.Clear(a); return a;", "[0 0]"],
    ["(int.PopCount(-1), long.Log2(9), byte.LeadingZeroCount(1), int.IsPow2(int.MinValue))", "(32, 3, 7, False)"],
    ["BitConverter.ToInt16(new byte[] { 1, 255 })", "-255"],
    ["Enum.GetValues<StringSplitOptions>().Zip(Enum.GetNames<StringSplitOptions>()).First()", "(None, None)"],
    ["HashCode.Combine(1, 2) == HashCode.Combine(1, 2) && HashCode.Combine(1, 2) != HashCode.Combine(2, 1)", "True"],
    ['StringComparer.OrdinalIgnoreCase.GetHashCode("a") == StringComparer.OrdinalIgnoreCase.GetHashCode("A")', "True"],
    [
      `var queue = new PriorityQueue<int, int>(Enumerable.Range(0, 9).Select(x => (x, x * 7 % 11)));
       queue.Enqueue(20, -1);
       queue.EnqueueRange(new[] { (21, 50) });
       var order = new List<int> { queue.Count, queue.Peek(), queue.EnqueueDequeue(22, 4) };
       while (queue.TryDequeue(out var item, out _)) order.Add(item);
       return order;`,
      "[11 20 20 0 8 5 2 22 7 4 1 6 3 21]",
    ],
    ["ArgumentNullException.ThrowIfNull(null); return 0;", "throws ArgumentNullException"],
    ['ArgumentException.ThrowIfNullOrEmpty(""); return 0;', "throws ArgumentException"],
    ["ArgumentOutOfRangeException.ThrowIfNegative(0); ArgumentOutOfRangeException.ThrowIfZero(0.5); return 0;", "0"],
    ["ArgumentOutOfRangeException.ThrowIfNegativeOrZero(0L); return 0;", "throws ArgumentOutOfRangeException"],
    ["new PriorityQueue<int, int>().Dequeue()", "throws InvalidOperationException"],
  ]));

describe("assumptions and assertions", () => {
  test.each([
    ["PexAssume.IsTrue(1 < 2); PexAssume.AreEqual(1, 1); PexAssume.TrueForAll(new[] { 1 }, x => x > 0);", "returned"],
    ["PexAssume.IsNotNull(null);", "assumptionFailed"],
    ["PexAssume.IsNotNullOrEmpty(new char[0]);", "assumptionFailed"],
    ["PexAssume.InRange(3, 0, 3);", "assumptionFailed"],
    ["PexAssume.AreDistinctValues(new[] { 1, 2, 1 });", "assumptionFailed"],
    ["Contract.Requires(Contract.ForAll(0, 3, i => i < 2));", "assumptionFailed"],
    ["Contract.Requires(Contract.Exists(new[] { 1, 2 }, x => x == 2)); ", "returned"],
    ['PexAssert.AreEqual("a", "b");', "threw"],
    ['Debug.Assert(false, "why");', "threw"],
  ])("%s ends as %s", (statements, kind) => expect(run(statements).ending.kind).toBe(kind));
});

test.each([
  "var list = new List<int> { 3, 2, 1 }; list.Sort((a, b) => { list.Clear(); return 1; }); return list;",
  "IEnumerator<int> cursor = null; cursor = new[] { 1 }.Where(x => cursor.MoveNext()).GetEnumerator(); return cursor.MoveNext();",
  `PriorityQueue<int, int> queue = null;
 queue = new PriorityQueue<int, int>(Comparer<int>.Create((a, b) => { queue.Clear(); return -1; }));
 queue.Enqueue(1, 1); queue.Enqueue(2, 2); return queue.Peek();`,
])("a callback that undermines its caller ends the run cleanly: %s", (code) =>
  expect(evaluate(code)).toMatch(/"unsupported"/),
);

test("console output is kept", () => {
  expect(run('Console.Write(1.5); Console.WriteLine(" {0,3}|{1}", 7, true); Console.Error.WriteLine();').output).toBe(
    "1.5   7|True\n\n",
  );
});

test("only an unseeded Random makes a run unrepeatable", () => {
  expect(
    ["new Random(1)", "new Random()", "Random.Shared"].map((random) => run(`${random}.Next();`).isRepeatable),
  ).toEqual([true, false, false]);
});

describe("what .NET has and we lack", () => {
  test.each([
    '"a".Normalize()',
    'DateTime.Parse("x")',
    "Math.ScaleB(1, 2)",
    "new[] { 1 }.Take(1..)",
    "new StringBuilder().Capacity",
    "Stopwatch.StartNew()",
    "new[] { 1 }.AsParallel()",
    "new Hashtable(new Hashtable())",
  ])("%s is unsupported", (code) => expect(evaluate(code)).toMatch(/^QUARRY_UNSUPPORTED/));

  test.each([
    'System.IO.File.ReadAllText("x")',
    "Console.ReadLine()",
    "DateTime.Now",
    "Environment.TickCount",
    "typeof(int).GetMethods()",
    'Process.Start("x")',
  ])("%s is a bad dependency", (code) => expect(evaluate(code)).toMatch(/^BadDependency/));

  test.each(['"a".Size', "Math.Square(2)", "new[] { 1 }.Count", "new Sequence<int>()"])("%s does not exist", (code) =>
    expect(evaluate(code)).toMatch(/^CS\d/),
  );
});
