import { substitute, substitutionOf } from "../../src/engine/ir/generics.ts";
import { typeName } from "../../src/engine/ir/names.ts";
import { INTEGERS } from "../../src/engine/ir/types.ts";

/** Tuples are written as generics, since mcs cannot declare a variable with the other syntax. */
export function written(type) {
  if (type.kind === "array") return `${written(type.element)}[]`;
  return type.arguments?.length ? `${type.definition.name}<${type.arguments.map(written)}>` : typeName(type, "CSharp");
}

const list = (text) => text.split(" ");
const strings = (...texts) =>
  texts.map((text) =>
    JSON.stringify(text).replace(/[^ -~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`),
  );

const POSITIONS = list("0 0 0 1 1 1 2 2 3 4 5 9 -1");
const NUMERALS = [
  ...strings(
    "0",
    "7",
    " -12 ",
    "+5",
    "-0",
    "007",
    "101",
    "255",
    "-129",
    "65536",
    "2147483648",
    "-2147483648",
    "99999999999999999999",
  ),
  ...strings(
    "1.50",
    "1.0",
    ".5",
    "1,000",
    "1e3",
    "1E-2",
    "1e999",
    "(5)",
    "5-",
    "ff",
    "0x1F",
    "",
    " ",
    "-",
    "1 2",
    "12\0",
    "NaN",
    "true",
    " False ",
    "x",
  ),
  "null",
];
const WORDS = [
  ...strings(
    "",
    "a",
    "b",
    "A",
    "ab",
    "ab",
    "aB",
    "abcab",
    "banana",
    " a b,,c ",
    "Hello, World",
    "a-b",
    ",",
    " ",
    "12",

    "\u00e9t\u00e9",
  ),
  "null",
];
const PATTERNS = [...strings("a", "a*", "(a)(b)?", "(?<x>[a-c])\\w", "\\s+", "", "^\\w|,", "(\\w)+", "("), "null"];

/** Samples for a parameter, chosen by its type and name. The first rule that fits wins. */
const BY_NAME = [
  ["int", /base$/i, list("2 2 8 10 16 16 3")],
  ["int", /index|count|length|size|width|capacity|digits|decimals|startat|dimension|exponent|^i$|clusive/i, POSITIONS],
  ["int", /^year/, list("0 1 1900 2000 2023 2024 9999 10000")],
  ["int", /^(month|day|hour|minute|second)$/, list("0 1 1 2 2 12 12 23 29 31 60")],
  ["int", /shift/, list("0 1 7 32 65 -3")],
  ["byte", /scale/, list("0 2 28 29")],
  ["string", /pattern/, PATTERNS],
  ["string", /replacement/, strings("", "-", "<$0>", "$1$1", `\${x}$$`)],
  ["string", /format/, [...strings("", "G", "F1", "D3", "X", "N2", "0.0", "{0}", "{0,3}|{1}"), "null"]],
  ["string", /^(groupname|name)$/, strings("x", "1", "0", "none")],
];

const BY_TYPE = {
  bool: list("false true"),
  char: [
    ...list(
      "'a' 'a' 'b' 'A' 'z' '0' '7' ',' '-' '$' '\\0' '\\n' '\\u00a0' '\\u00e9' '\\u00bd' '\\u0416' '\\u0663' '\\ud800' '\\u4e00'",
    ),
    "' '",
  ],
  float: list("0f -1f 0.5f 2.5f -3.5f 0.1f 255.5f 1e10f float.MaxValue float.NaN float.NegativeInfinity"),
  double: list(
    "0.0 -0.0 1 -1 0.5 1.5 2.5 -2.5 0.1 2 10 2.675 -123.456 65535.5 2147483647.5 1e19 1e300 double.NaN double.PositiveInfinity",
  ),
  decimal: list(
    "0m 1m -1m 0.5m 1.50m 2.5m -2.5m 3m 100m 0.001m 12345.6789m 4294967296m 1m/3m decimal.MaxValue decimal.MinValue",
  ),
  BigInteger: list("0 1 -1 2 7 -128 255 int.MinValue ulong.MaxValue BigInteger.Pow(10,30) -BigInteger.Pow(3,50)"),
  object: list('1 1 2 2L 1.5 "a" "12" \'a\' true 2.5m Colour.Green null'),
  Enum: list("Colour.Red Colour.Blue Sides.Left Sides.Left|Sides.Top (Sides)0"),
  Type: list("typeof(int) typeof(string) typeof(Colour) typeof(Sides) typeof(object) typeof(long[])"),
  Array: [
    "new[] { 3, 1, 2, 1 }",
    "new[] { 9, 8, 7, 6, 5, 4 }",
    "new int[0]",
    'new[] { "b", "a", null }',
    "new object[] { 2, 1, 3 }",
    "new long[5]",
    "null",
  ],
  Exception: ['new Exception("inner")', 'new FormatException("outer", new Exception())', "null"],
  ArgumentException: ["new ArgumentException()", 'new ArgumentNullException("p")'],
  IFormatProvider: list("CultureInfo.InvariantCulture null"),
  CultureInfo: list("CultureInfo.InvariantCulture"),
  NumberStyles: list("None Integer HexNumber Float Number Any").map((style) => `NumberStyles.${style}`),
  MidpointRounding: list("MidpointRounding.ToEven MidpointRounding.AwayFromZero"),
  StringSplitOptions: list("StringSplitOptions.None StringSplitOptions.RemoveEmptyEntries"),
  RegexOptions: list("None IgnoreCase RightToLeft ExplicitCapture").map((option) => `RegexOptions.${option}`),
  StringComparer: list("Ordinal OrdinalIgnoreCase InvariantCulture CurrentCultureIgnoreCase").map(
    (name) => `StringComparer.${name}`,
  ),
  StringBuilder: strings("", "a", "banana", "Hello, World").map((text) => `new StringBuilder(${text})`),
  DateTime: list("DateTime.MinValue DateTime.MaxValue").concat(
    ["2024, 2, 29", "1999, 12, 31, 23, 59, 58", "2023, 1, 31, 7, 5, 0, 250"].map((parts) => `new DateTime(${parts})`),
  ),
  TimeSpan: ["0", "1, 2, 3", "-400, 0, 0, 1", "0, 0, 0, 59, 7", "long.MaxValue / 2 + 1"].map(
    (parts) => `new TimeSpan(${parts})`,
  ),
  Index: ["0", "2", "new Index(0, true)", "new Index(2, true)"],
  Range: ["Range.All", "new Range(1, 3)", "new Range(3, 1)", "new Range(1, new Index(1, true))"],
  TextInfo: list("CultureInfo.InvariantCulture.TextInfo"),
  Encoding: list("Encoding.ASCII Encoding.UTF8"),
  Random: list("0 1 42 -7 int.MaxValue int.MinValue").map((seed) => `new Random(${seed})`),
  BitArray: [
    "new BitArray(0)",
    "new BitArray(new[] { true, false, true })",
    "new BitArray(3, true)",
    "new BitArray(new byte[] { 77 })",
  ],
  IComparer: ["new ByThirds<object>()", "null"],
  DictionaryEntry: ['new DictionaryEntry(1, "a")'],
  Hashtable: [
    "new Hashtable()",
    'new Hashtable { { 1, "a" }, { "a", 2 }, { 2, null }, { 40, 1 }, { 2L, 1 }, { -7, 1 }, { "12", 1 } }',
  ],
};

const ITEMS = {
  int: [3, 1, 4, 1, -5, 9, 2, 6, 0],
  string: ['"b"', '"a"', '"B"', '"ab"', '"a"', '""', '"A"', "null", '"c"'],
};
const LENGTHS = [0, 1, 2, 3, 5, 5, 7, 20];
const COLLECTIONS = list("List HashSet SortedSet Stack Queue LinkedList");

/** Writes C# functions that give samples: `S3(k)` is the `k`th sample of some type, counting round. */
export class Samples {
  functions = new Map();

  /** The name of a function of `k`. `kind` is plain, item (of a collection), numeral, modest or present (not null). */
  of(type, parameter = "", kind = "plain") {
    const choices = this.choices(type, parameter, kind).filter((choice) => kind !== "present" || choice !== "null");
    const cases = choices.map((choice, index) => `${index === 0 ? "default" : `case ${index}`}: return ${choice};`);
    const body = `(int k) { switch (k % ${choices.length}) { ${cases.join(" ")} } }`;
    const key = written(type) + body;
    if (!this.functions.has(key)) this.functions.set(key, { name: `S${this.functions.size}`, type, body });
    return this.functions.get(key).name;
  }

  declarations() {
    return [...this.functions.values()].map(({ name, type, body }) => `static ${written(type)} ${name}${body}`);
  }

  choices(type, parameter, kind) {
    const name = written(type);
    if (kind === "item" && ITEMS[name]) return ITEMS[name];
    const named = BY_NAME.find(([wanted, pattern]) => wanted === name && pattern.test(parameter));
    if (named) return named[2];
    if (name === "string") return kind === "numeral" ? NUMERALS : WORDS;
    if (BY_TYPE[name])
      return BY_TYPE[name].filter((choice) => kind !== "modest" || !/e\d|MaxValue|^\d{6}/.test(choice));
    if (type.kind === "primitive") {
      const { min, max } = INTEGERS[type.name];
      return [0n, 1n, 2n, 7n, 65n, 200n, -1n, -13n, 70000n, min, max]
        .filter((value) => value >= min && value <= max)
        .map(String);
    }
    if (type.kind === "nullable") return [...this.choices(type.inner, parameter, kind), "null", "null"];
    if (type.kind === "array") return [...this.arrays(type.element), "null"];
    if (type.definition.flavor === "enum") return type.definition.fields.map((field) => `${name}.${field.name}`);
    return type.definition.flavor === "delegate" ? [this.lambda(type)] : this.objects(type);
  }

  arrays(element) {
    const item = this.of(element, "", "item");
    return LENGTHS.map(
      (length) =>
        `new ${written(element)}[] { ${Array.from({ length }, (_, index) => `${item}(k / 9 + ${index * 4})`).join(", ")} }`,
    );
  }

  /** It notes its arguments, so that the order and number of its calls are compared too. */
  lambda(type) {
    const invoke = type.definition.methods.find((method) => method.name === "Invoke");
    const result = substitute(invoke.returnType, substitutionOf(type));
    const names = invoke.parameters.map((_, index) => `p${index}`);
    const mixes = names.map((name) => `Mix(Note(${name}))`);
    if (type.definition.name === "Comparison") return `(p0, p1) => ${mixes.join(" % 3 - ")} % 3`;
    return `(${names}) => ${result.kind === "void" ? "Note" : this.of(result, "", "item")}(${mixes.join(" + ") || 0})`;
  }

  objects(type) {
    const [name, { name: generic }, [first, second]] = [written(type), type.definition, type.arguments];
    const item = (of, offset = 0) => `${this.of(of, "", "item")}(k / 2 + ${offset})`;
    const made = (wrap) =>
      (first ? this.arrays(first) : ["new int[0]", "new[] { 2, 1, 3 }", 'new object[] { 1, "a", null, 1, 2.5m }']).map(
        wrap,
      );
    if (COLLECTIONS.includes(generic) || generic === "ArrayList") return made((array) => `new ${name}(${array})`);
    if (/^(Value)?Tuple$|^KeyValuePair$/.test(generic)) return [`new ${name}(${type.arguments.map(item).join(", ")})`];
    if (/^I(Equality)?Comparer$/.test(generic)) return [`new ByThirds<${written(first)}>()`, "null"];
    if (/^(Equality)?Comparer$/.test(generic)) return [`${name}.Default`];
    if (/Dictionary$|^SortedList$/.test(generic)) {
      const concrete = name.replace(/^I(ReadOnly)?/, "");
      return made(
        (keys) =>
          `new ${concrete}(${keys}.Where(x => (object)x != null).Distinct().ToDictionary(x => x, x => ${this.of(second, "", "item")}(Mix(x))))`,
      );
    }
    const regexes = PATTERNS.slice(0, -2);
    const match = (suffix) => regexes.map((pattern) => `Regex.Match("cab, a", ${pattern})${suffix}`);
    const others = {
      Lazy: () => [`new ${name}(() => Note(${item(first)}))`],
      Regex: () => regexes.map((pattern) => `new Regex(${pattern})`),
      Match: () => match(""),
      Group: () => match(".Groups[1]"),
      Capture: () => match(""),
      GroupCollection: () => match(".Groups"),
      CaptureCollection: () => match(".Groups[1].Captures"),
      MatchCollection: () => regexes.map((pattern) => `Regex.Matches("cab, a", ${pattern})`),
      LinkedListNode: () => [
        `new ${name}(${item(first)})`,
        ...made((array) => `new LinkedList<${written(first)}>(${array}).Last`),
      ],
      ReadOnlyCollection: () => made((array) => `${array}.ToList().AsReadOnly()`),
      IOrderedEnumerable: () => made((array) => `${array}.OrderBy(x => Mix(x) % 2)`),
      ILookup: () =>
        this.arrays(second).map((array) => `${array}.ToLookup(x => ${this.of(first, "", "item")}(Mix(x) % 3))`),
      IList: () => made((array) => (first ? `${array}.ToList()` : `new ArrayList(${array})`)),
      IEnumerable: () => [
        ...made(String),
        ...made((array) => `${array}${first ? ".Where(x => true)" : ""}`),
        ...made((array) => (first ? `${array}.ToList()` : array)).slice(3),
        "null",
      ],
    };
    if (others[generic]) return others[generic]();
    return /^I(ReadOnly)?(Collection|List)$/.test(generic) ? made(String) : undefined;
  }
}
