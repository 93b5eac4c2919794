import { inspect } from "node:util";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { bind, substitute } from "../../../src/engine/ir/generics.ts";
import { typeName } from "../../../src/engine/ir/names.ts";
import { arrayOf, classType, PRIMITIVES } from "../../../src/engine/ir/types.ts";
import { dotnetLibrary } from "../../../src/engine/library/dotnet/index.ts";
import { Machine } from "../../../src/engine/run/machine.ts";
import { ArrayObject, Boxed, Instance, Symbolic, SymbolicText } from "../../../src/engine/run/values.ts";
import { Evaluator } from "../../../src/engine/solver/evaluate.ts";
import { Terms } from "../../../src/engine/solver/terms.ts";
import { bodyOf, compileMembers } from "./support.ts";

const PARAMETERS = "int x, int y, int z, char c, char d, string s, string t, int[] a, int[] b";
const WIDTHS = { x: 32, y: 32, z: 32, c: 16, d: 16, s: 16, t: 16, a: 32, b: 32 };
const FAMILIES = 5;
const BUDGET = { steps: 200_000, bytes: 2_000_000, depth: 50 };

const int = fc.oneof(
  { weight: 9, arbitrary: fc.integer({ min: -1, max: 4 }) },
  { weight: 1, arbitrary: fc.constantFrom(10, 16, 255, -(2 ** 31), 2 ** 31 - 1) },
);
const char = fc.constantFrom(..."aaabbB117 ,-\0é").map((letter) => letter.charCodeAt(0));
const [text, array] = [char, int].map((item) => fc.array(item, { maxLength: 4 }));
const input = fc.record({
  x: int,
  y: int,
  z: int,
  c: char,
  d: char,
  s: text,
  t: fc.array(char, { maxLength: 2 }),
  a: array,
  b: array,
});

/** An input, and others that differ from it in one place and so are likely to share its path. */
const family = fc.tuple(input, input).map(([base, other]) => [
  base,
  ...Object.entries(other).flatMap(([name, value]) => {
    const changes = Array.isArray(value)
      ? [value, ...base[name].map((_, at) => base[name].with(at, value[at] ?? other[WIDTHS[name] === 16 ? "c" : "x"]))]
      : [value];
    return changes.map((change) => ({ ...base, [name]: change }));
  }),
]);

/** The arguments for an input; `wrap` may make each number symbolic. */
function argumentsOf(values, wrap) {
  return Object.entries(WIDTHS).map(([name, width]) => {
    if (!Array.isArray(values[name])) return wrap(values[name], name, width);
    const [items, length] = [
      values[name].map((item, at) => wrap(item, name + at, width)),
      wrap(values[name].length, `#${name}`, 32),
    ];
    if (width === 32) return new ArrayObject(arrayOf(PRIMITIVES.i32), items, length);
    return typeof length === "number" ? String.fromCharCode(...items) : new SymbolicText(items, length);
  });
}

/** A result as plain data, with each symbolic part worked out for another input. */
function plain(value, evaluator) {
  const each = (items) => items.map((item) => plain(item, evaluator));
  if (value instanceof Symbolic) return evaluator.value(value.term);
  if (typeof value === "string") return plain(new SymbolicText(value.split("").map((letter) => letter.charCodeAt(0))));
  if (value instanceof SymbolicText || value instanceof ArrayObject)
    return each([value.length, ...(value.chars ?? value.items)]);
  if (value instanceof Boxed || value instanceof Instance) return each(value.fields ?? [value.value]);
  return value !== null && typeof value === "object" ? value.type.definition.name : value;
}

/** A term's value is unsigned, so numbers are compared by their bits. A text or array that was only passed on may
 * differ in length, which is its first part. */
function agree(predicted, actual) {
  if (Array.isArray(actual))
    return (
      Array.isArray(predicted) && actual.slice(0, predicted.length).every((part, at) => agree(predicted[at], part))
    );
  if (typeof predicted !== "bigint" || predicted === actual) return Object.is(predicted, actual);
  return (
    [8, 16, 32, 64].some((width) => BigInt.asIntN(width, predicted) === BigInt(actual)) || predicted === BigInt(actual)
  );
}

function resultOf({ ending }, evaluator) {
  return ending.kind === "returned"
    ? plain(ending.value, evaluator)
    : (ending.exception?.type.definition.name ?? ending.kind);
}

function compile(expressions) {
  const methods = expressions.map((code, index) => `static object M${index}(${PARAMETERS}) ${bodyOf(code)}`);
  const { program, errors } = compileMembers(methods.join("\n"));
  expect(errors?.map(({ errorText, line }) => `${errorText} ${methods[line - 2]}`)).toBeUndefined();
  return { machine: new Machine(program), methods: program.classes[0].methods };
}

function runSymbolically(machine, method, values) {
  const [terms, variables] = [new Terms(), new Map()];
  const operands = argumentsOf(
    values,
    (value, name, width) => new Symbolic(value, variables.set(name, terms.variable(name, width)).get(name)),
  );
  return {
    variables,
    ...machine.run(method, operands, { budget: BUDGET, symbolic: { terms, maxDecisions: 1000, maxTerms: 100_000 } }),
  };
}

/** Checks the first input's symbolic result against concrete runs of the others on its path, and counts those. */
function checkFamily(machine, method, [base, ...others], code) {
  const outcome = runSymbolically(machine, method, base);
  if (!outcome.isPathComplete || outcome.ending.kind === "exhausted") return 0;
  return [base, ...others].filter((values) => {
    const model = new Map();
    const operands = argumentsOf(values, (value, name, width) => {
      model.set(outcome.variables.get(name), BigInt.asUintN(width, BigInt(value)));
      return value;
    });
    const evaluator = new Evaluator(model);
    if (values !== base && !outcome.path.every(({ condition }) => evaluator.value(condition) === 1n)) return false;
    const [predicted, actual] = [
      resultOf(outcome, evaluator),
      resultOf(machine.run(method, operands, { budget: BUDGET })),
    ];
    if (actual !== "exhausted" && !agree(predicted, actual))
      expect.fail(`${code}: ${inspect({ base, values, predicted, actual }, { depth: 5, breakLength: 200 })}`);
    return true;
  }).length;
}

const SEQUENCES = ["a", "b"];
const collection = (type) => [`new ${type}<int>(a)`];
const cast = (type) => ["x", "y", "z"].map((name) => `(${type})${name}`);

/** Expressions of the inputs for each type; a member's operands take them in turn. */
const OPERANDS = {
  ...Object.fromEntries(
    "sbyte byte short ushort int uint long ulong object".split(" ").map((type) => [type, cast(type)]),
  ),
  ...Object.fromEntries(
    "List HashSet SortedSet Stack Queue LinkedList".split(" ").map((type) => [`${type}<int>`, collection(type)]),
  ),
  ...Object.fromEntries(
    ["Dictionary", "SortedDictionary"].map((type) => [
      `${type}<int, int>`,
      [`new ${type}<int, int>(a.Distinct().ToDictionary(k => k, k => k + z))`],
    ]),
  ),
  bool: ["x > y"],
  char: ["c", "d"],
  string: ["s", "t", "t + c"],
  "int[]": SEQUENCES,
  Array: SEQUENCES,
  "IEnumerable<int>": ["a.Select(k => k)", "b"],
  "char[]": ["t.ToCharArray()"],
  "string[]": ["new[] { t, s }"],
  "byte[]": ["a.Select(k => (byte)k).ToArray()"],
  StringBuilder: ["new StringBuilder(s)"],
  StringComparison: ["(StringComparison)(z + 1)"],
  StringSplitOptions: ["(StringSplitOptions)(z & 3)"],
  "Func<int, bool>": ["k => k > z"],
  "Predicate<int>": ["k => k > z"],
  "Func<int, int>": ["k => k / 2", "k => k ^ z"],
  "Func<int, int, int>": ["(k, l) => k * 3 - l"],
  "Comparison<int>": ["(k, l) => l / 2 - k / 2"],
};

/** A call of each method whose operands can be made from the inputs. It gives the result and the operands. */
function callsOf(definition) {
  const written = (type) => typeName(type, "CSharp");
  const ints = (parameters) => parameters.map(() => PRIMITIVES.i32);
  const primitive = dotnetLibrary().primitiveOfClass(definition);
  const owner = written(primitive ? PRIMITIVES[primitive] : classType(definition, ints(definition.typeParameters)));
  return definition.methods.flatMap(({ name, isStatic, parameters, typeParameters, returnType }) => {
    const generics = [...definition.typeParameters, ...typeParameters];
    const types = [
      ...(isStatic ? [] : [owner]),
      ...parameters.map(({ type }) => written(substitute(type, bind(generics, ints(generics))))),
    ];
    if (name.startsWith("operator") || !types.every((type) => OPERANDS[type])) return [];
    const locals = types.map(
      (type, at) =>
        `${type} v${at} = ${OPERANDS[type][types.slice(0, at).filter((each) => each === type).length % OPERANDS[type].length]};`,
    );
    const operands = parameters.map(({ passing }, at) => `${passing ?? ""} v${isStatic ? at : at + 1}`);
    const call = `${isStatic ? owner : "v0"}.${name}${typeParameters.length > 0 ? `<${ints(typeParameters).map(written)}>` : ""}(${operands})`;
    const changed = types.flatMap((type, at) =>
      parameters[isStatic ? at : at - 1]?.passing || (at === 0 && !isStatic)
        ? `v${at}`
        : type.endsWith("[]") || type === "Array"
          ? `((Array)v${at}).Clone()`
          : [],
    );
    return `${locals.join(" ")} ${returnType.kind === "void" ? `${call}; object r = null;` : `object r = ${call};`} return new object[] { r, ${changed} };`;
  });
}

const CLASSES =
  "String Char Int32 UInt64 SByte Boolean Math Convert BitConverter BitOperations Array StringBuilder Enumerable List HashSet SortedSet Stack Queue LinkedList Dictionary SortedDictionary";

test.each(CLASSES.split(" "))("a symbolic call on %s predicts the result of every input on its path", async (name) => {
  const calls = callsOf(
    dotnetLibrary().findClass(`System.Collections.Generic.${name}`) ?? dotnetLibrary().classType(name).definition,
  );
  const { machine, methods } = compile(calls);
  const families = await fc.sample(family, { seed: 20, numRuns: FAMILIES });
  const checked = calls.flatMap((code, index) =>
    families.map((inputs) => checkFamily(machine, methods[index], inputs, code)),
  );
  expect(checked.reduce((sum, count) => sum + count)).toBeGreaterThan(calls.length * FAMILIES * 2);
});

const TYPICAL = { x: 1, y: 2, z: 37, c: 97, d: 49, s: [98, 32, 97, 98], t: [49, 50], a: [3, 1, 3, 2], b: [2, 5] };

test.each([
  "s.Substring(x, y).ToUpper() + s.Trim().Replace(c, d) + s.Insert(x, t).Remove(y)",
  "s.IndexOf(t) + s.LastIndexOf(c) + s.Split(' ').Length + s.CompareTo(t)",
  "s.StartsWith(t) | s.EndsWith(t) | s.Contains(t) | char.IsLetterOrDigit(c) | string.IsNullOrWhiteSpace(s)",
  'z.ToString() + Convert.ToString(z, 2) + $"{z:X4}{z,5}" + int.Parse(t) + Convert.ToInt32(t, 16)',
  "new StringBuilder(s).Append(z).Insert(x, c).Replace(c, d).ToString()",
  "Math.Max(x, Math.Abs(y)) + Math.Sign(z) + Math.Clamp(x, y, z)",
  "Array.Sort(a); return a[x] + Array.IndexOf(a, z) + Array.BinarySearch(a, z);",
  "a.Where(k => k > x).Select(k => k * y).Distinct().Except(b).Skip(x).Sum() + a.Max() + a.Count(k => k > z)",
  "s.Split(' ').GroupBy(word => new { word, x }).Count()",
  "a.GroupBy(k => k).OrderByDescending(g => g.Count()).First().Key + Enumerable.Range(x, y).Sum()",
  "var counts = new Dictionary<char, int>(); foreach (var k in s) counts[k] = counts.GetValueOrDefault(k) + 1; return counts[c];",
  "new HashSet<string>(s.Split(' ')).Contains(t) | new HashSet<(int, int)> { (x, y) }.Add((y, z)) | Regex.IsMatch(s, \"a+b$\")",
])("%s keeps its inputs symbolic", (code) => {
  const { machine, methods } = compile([code]);
  const { ending, path } = runSymbolically(machine, methods[0], TYPICAL);
  expect(ending.kind).toBe("returned");
  expect(path.filter(({ kind }) => kind === "pin")).toEqual([]);
});

test("sorting symbolic integers takes one path, whatever their order", async () => {
  const { machine, methods } = compile(["Array.Sort(a); return a;"]);
  const ordering = fc
    .array(fc.integer(), { maxLength: 24 })
    .chain((a) => fc.tuple(fc.constant(a), fc.shuffledSubarray(a, { minLength: a.length })));
  const property = fc.property(
    ordering,
    (orders) =>
      checkFamily(
        machine,
        methods[0],
        orders.map((a) => ({ ...TYPICAL, a })),
        "Array.Sort",
      ) === 2,
  );
  await fc.assert(property, { seed: 20, numRuns: 60 });
});
