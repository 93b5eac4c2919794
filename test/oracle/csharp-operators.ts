// Programs that apply each operator to each numeric type, and convert each such type to each other, over edge values.

const integers = (type, ...middle) => [0, 1, 2, 7, ...middle, `${type}.MinValue`, `${type}.MaxValue`];
const floats = (type, suffix) => [
  ...["0.0", "-0.0", "1.0", "-1.5", "0.1", "2.5", "200.9", "-40000.5", "3e9", "1e19"].map((number) => number + suffix),
  ...["MaxValue", "Epsilon", "NaN", "PositiveInfinity", "NegativeInfinity"].map((name) => `${type}.${name}`),
];

const VALUES = {
  sbyte: integers("sbyte", -1, -100),
  byte: integers("byte", 33, 200),
  short: integers("short", -1, 300),
  ushort: integers("ushort", 33, 40000),
  char: ["'\\0'", "'\\u0001'", "'a'", "'\\uffff'"],
  int: integers("int", -1, -13, 33, 65536),
  uint: integers("uint", 33, 3000000000),
  long: integers("long", -1, 65, 5000000000, "9007199254740993"),
  ulong: integers("ulong", 65, "10000000000000000000"),
  float: floats("float", "f"),
  double: floats("double", "d"),
  decimal: ["0m", "1m", "-1.5m", "0.10m", "3m", "7.25m", "1e-28m", "5000000000m", "0.625m", "decimal.MaxValue"],
};

const TYPES = Object.keys(VALUES);
const isInteger = (type) => !["float", "double", "decimal"].includes(type);
const valuesOf = (type) => `new ${type}[] { ${VALUES[type].join(", ")} }`;

function program(name, expressions) {
  return `class ${name} {\n${expressions.map((body, index) => `public static string P${index}() => ${body};`).join("\n")}\n}`;
}

/** A line that names the expression, so that a difference can be read. */
const labelled = (text) => `{ Note("${text}"); return ${text}; }`;

function operatorsOf(type) {
  const binary = [
    "+",
    "-",
    "*",
    "/",
    "%",
    "==",
    "!=",
    "<",
    "<=",
    ">",
    ">=",
    ...(isInteger(type) ? ["&", "|", "^"] : []),
  ];
  const twoSided = [
    ...binary.map((operator) => `a ${operator} b`),
    ...["+", "-", "*"].flatMap((operator) => [
      `checked(a ${operator} b)`,
      ...(type === "char" ? [] : [`a ${operator}= b`, `checked(a ${operator}= b)`]),
    ]),
  ];
  const negations = type === "ulong" ? [] : ["-a", "checked(-a)"];
  const oneSided = [
    "+a",
    "++a",
    "a--",
    "checked(++a)",
    "checked(--a)",
    ...negations,
    ...(isInteger(type) ? ["~a"] : []),
  ];
  return [
    ...twoSided.map((text) => `Pairs(${valuesOf(type)}, ${valuesOf(type)}, (a, b) => ${labelled(text)})`),
    ...oneSided.map((text) => `Each(${valuesOf(type)}, a => ${labelled(text)})`),
    ...(isInteger(type) ? ["a << b", "a >> b"] : []).map(
      (text) => `Pairs(${valuesOf(type)}, Ints, (a, b) => ${labelled(text)})`,
    ),
  ];
}

const conversionsOf = (from) =>
  TYPES.flatMap((to) =>
    [`(${to})a`, `checked((${to})a)`].map(
      (text) => `Each(${valuesOf(from)}, a => ${labelled(`${text} /* from ${from} */`)})`,
    ),
  );

export const OPERATOR_PROGRAMS = {
  Operators: program("Operators", TYPES.flatMap(operatorsOf)),
  Conversions: program("Conversions", TYPES.flatMap(conversionsOf)),
};
