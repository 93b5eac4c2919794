import { substitute, substitutionOf } from "../../src/engine/ir/generics.ts";
import { asSupertype, functionalMethodOf } from "../../src/engine/ir/hierarchy.ts";
import { typeName } from "../../src/engine/ir/names.ts";

// Sample values of each type that the Java library's signatures mention, as source.

/** The type with each wildcard replaced by its bound, so that a variable can have it. */
export function plain(type, anything) {
  if (type.definition?.name === "Comparable") return anything;
  if (type.kind === "wildcard") return plain(type.upper ?? type.lower ?? anything, anything);
  if (type.kind === "array") return { ...type, element: plain(type.element, anything) };
  return type.kind === "class" ? { ...type, arguments: type.arguments.map((each) => plain(each, anything)) } : type;
}

export const written = (type) =>
  typeName(type, "Java")
    .replace(/\bSimple\w*Entry/g, "AbstractMap.$&")
    .replace(/^(Collector<[^,]+), \w+/, "$1, ?");

const list = (text) => text.trim().split(/\s*;\s*/);
const strings = (...texts) => texts.map((text) => JSON.stringify(text));
const FLOATS = "0.0; -0.0; 1.0; -1.0; 0.5; 2.5; -3.5; 0.1; 1e-5; 255.9; 1234.5678; 3e9; -1e19";
const specialFloats = (box) =>
  list("MAX_VALUE; MIN_VALUE; NaN; POSITIVE_INFINITY; NEGATIVE_INFINITY").map((name) => `${box}.${name}`);

const TEXTS = [
  ...strings("", "a", "b", "ab", "A", "abcab", " a b\t", "a,b,,", "Straße É", "x\ny\r\nz\n", "a\ud83d\ude00b"),
  "null",
];
const NUMERALS = strings(
  "",
  "0",
  "7",
  "-12",
  "+5",
  "010",
  "0x1F",
  "z",
  "1.5",
  "-.5e2",
  " 1",
  "1f",
  "NaN",
  "TRUE",
  "128",
  "2147483648",
  "-9223372036854775808",
  "\u0663",
);
const PATTERNS = strings("a", "", ",", "\\s+", "(a)(b)?", "(?<name>.)b", "[", "b*", "\\w+");

const FORMATS = strings(
  "0",
  "#",
  "#.##",
  "0.00",
  "000",
  "#,###",
  "#,##0.0#",
  ".00",
  ".##",
  "#.00",
  "0.",
  "at 0.0 each",
  "0.0%",
  "#,##,00",
  "0#",
);

/** For a parameter of one of these names. */
const BY_NAME = [
  [
    /^(index|start|end|from|to|at|offset|count|length|i|j|limit|group|capacity|n|scale|precision|[ab](Start|End)|otherStart)$/,
    "int",
    list("0; 0; 1; 1; 2; 3; 4; 6; -1"),
  ],
  [/^count$/, "long", list("0; 1; 2; 5; -1")],
  [/^radix$/, "int", list("2; 8; 10; 10; 16; 36; 1; 37")],
  [/^(codePoint|c)$/, "int", list("'a'; 'b'; 'Z'; '7'; ' '; 0xe9; 0x2167; 0xd800; 0x1f600; 0x10400; -1")],
  [/^flags$/, "int", list("0; 2; 8; 16; 32; 4; 66")],
  [/^mode$/, "int", list("0; 1; 2; 3; 4; 5; 6; 7; 8")],
  [/^loadFactor$/, "float", list("0.75f; 0.5f; 2f; 0f")],
  [/^regex$/, "String", PATTERNS],
  [/^pattern$/, "String", FORMATS],
  [/^encoded$/, "String", strings("", "QQ==", "QQ", "QQ=", "Q", "QUI=", "+/8A", "-_8A", "QQ==QQ==", "====", "Q===")],
  [/^charset$/, "String", strings("UTF-8")],
  [/^name$/, "String", strings("name", "other")],
  [/^replacement$/, "String", strings("", "-", "[$0]", "$1", "$2", "${" + "name}", "\\$", "$", "\\")],
  [/^format$/, "String", strings("%s", "%5s|%-5s", "%d", "%b%n", "%2$s", "%")],
];

const SCALARS = {
  boolean: list("true; false"),
  char: list(
    "'a'; 'b'; 'Z'; '7'; ' '; ','; '\\n'; '\\0'; '\\u00e9'; '\\u00a0'; '\\u0663'; '\\u2167'; '\\ud83d'; '\\ude00'",
  ),
  byte: list("0; 1; 65; -1; 127; -128; -61; -87"),
  short: list("0; 1; 300; -1; 32767; -32768"),
  int: list("0; 1; -1; 2; 3; 7; -13; 33; 255; 65536; Integer.MAX_VALUE; Integer.MIN_VALUE"),
  long: list("0; 1; -1; 3; -64; 65; 1L << 32; -5000000000L; Long.MAX_VALUE; Long.MIN_VALUE"),
  float: [...list(FLOATS).map((number) => `${number}f`), ...specialFloats("Float")],
  double: [...list(FLOATS), ...specialFloats("Double")],
};

/** What collections hold: few enough that they often meet, and some of them in one bucket. */
const ITEMS = {
  Integer: list("0; 1; 2; 3; 16; 17; -5; 33; 1000"),
  String: strings("a", "b", "", "ab", "Aa", "BB", "zebra"),
};

ITEMS.CharSequence = ITEMS.String;

const fill = (...classes) => classes.map((name) => `filled(new ${name}<>(), $0)`);
const fillMap = (...classes) => classes.map((name) => `filled(new ${name}<>(), $0, $1)`);

/** `$0` is a function that gives samples of the first type argument, `ITEM` is that type, and `@Name` a sample of it. */
const OBJECTS = {
  Object: list('null; 1; 2; "a"; "ab"; 1L; 2.5; true; List.of(1)'),
  CharSequence: [...TEXTS, 'new StringBuilder("ab")'],
  Number: list(
    '7; -2.5; 1L << 40; 3e30f; (byte) -3; new BigInteger("-123456789012345678901"); new BigDecimal("300.75")',
  ),
  StringBuilder: TEXTS.slice(0, -1).map((text) => `new StringBuilder(${text})`),
  StringBuffer: TEXTS.slice(0, -1).map((text) => `new StringBuffer(${text})`),
  Throwable: list('new Error(); new IllegalStateException("outer", new Exception("inner"))'),
  IllegalStateException: list("new IllegalStateException()"),
  NumberFormat: FORMATS.map((pattern) => `new DecimalFormat(${pattern})`),
  Encoder: list("Base64.getEncoder(); Base64.getUrlEncoder()"),
  Decoder: list("Base64.getDecoder(); Base64.getUrlDecoder()"),
  Locale: list("Locale.ROOT; Locale.US"),
  Charset: list("StandardCharsets.UTF_8"),
  PrintStream: list("System.out"),
  Random: list("new Random(draw())"),
  BigInteger: strings(
    "0",
    "1",
    "-1",
    "2",
    "7",
    "-12",
    "97",
    "255",
    "4294967296",
    "-9223372036854775809",
    "340282366920938463463374607431768211507",
  ).map((text) => `new BigInteger(${text})`),
  BigDecimal: strings(
    "0",
    "0.00",
    "1",
    "-1.5",
    "2.50",
    "3",
    "0.125",
    "1E+3",
    "-0.0000001",
    "12345.6789",
    "99.99",
    "7e-20",
  ).map((text) => `new BigDecimal(${text})`),
  RoundingMode: list("UP; DOWN; CEILING; FLOOR; HALF_UP; HALF_DOWN; HALF_EVEN; UNNECESSARY").map(
    (name) => `RoundingMode.${name}`,
  ),
  MathContext: list(
    "MathContext.DECIMAL32; MathContext.UNLIMITED; new MathContext(2); new MathContext(3, RoundingMode.FLOOR)",
  ),
  Pattern: PATTERNS.filter((text) => text !== '"["').map((text) => `Pattern.compile(${text})`),
  Matcher: list(
    '@Pattern.matcher("abcab, a"); after(@Pattern.matcher("cab ab"), Matcher::find); after(@Pattern.matcher("ab"), Matcher::matches)',
  ),
  MatchResult: list("@Matcher"),
  Scanner: strings("", "12 x", " -7\n8", "1,000 2.5", "true\r\n", "a,,b", "300 1e3", "zz").map(
    (text) => `new Scanner(${text})`,
  ),
  StringTokenizer: list(
    'new StringTokenizer(""); new StringTokenizer(" a b,c"); new StringTokenizer("a,,b", ",", true)',
  ),
  StringJoiner: list('new StringJoiner("-"); new StringJoiner(",", "<", ">").add("a").add("b")'),
  BitSet: list("after(new BitSet(), bits -> listOf(n -> n % 70 / (1 + n % 9)).forEach(bits::set))"),
  AtomicInteger: list("new AtomicInteger(draw() % 4)"),
  AtomicLong: list("new AtomicLong(draw() % 4)"),
  AtomicBoolean: list("new AtomicBoolean(draw() % 2 == 0)"),
  AtomicReference: list("new AtomicReference<>($0.apply(draw()))"),
  Comparator: list(
    "Comparator.naturalOrder(); Comparator.reverseOrder(); Comparator.comparing(item -> item.toString().length())",
  ),
  Iterable: list("@Collection"),
  Collection: [
    ...list("@List; @List; @Set; @Set; @Queue"),
    ...fillMap("HashMap").map((map) => `${map.replace("$1", "$0")}.values()`),
  ],
  List: [
    ...fill("ArrayList", "ArrayList", "LinkedList", "Vector"),
    "List.copyOf(listOf($0))",
    "Collections.unmodifiableList(listOf($0))",
    "Arrays.asList(listOf($0).toArray(new ITEM[0]))",
    "after(listOf($0), items -> items.addAll(Collections.nCopies(3, $0.apply(1)))).subList(1, 3)",
  ],
  Set: [
    ...fill("HashSet", "HashSet", "LinkedHashSet"),
    "@NavigableSet",
    "Collections.unmodifiableSet(filled(new HashSet<>(), $0))",
  ],
  SortedSet: list("@NavigableSet"),
  NavigableSet: list(
    "@TreeSet; @TreeSet.descendingSet(); @TreeSet.tailSet($0.apply(1), false); @TreeSet.headSet($0.apply(3), true)",
  ),
  Queue: list("@Deque; @PriorityQueue"),
  Deque: fill("ArrayDeque", "LinkedList"),
  Map: [
    ...fillMap("HashMap", "HashMap", "LinkedHashMap", "Hashtable"),
    "@NavigableMap",
    "Collections.unmodifiableMap(@HashMap)",
  ],
  SortedMap: list("@NavigableMap"),
  NavigableMap: list(
    "@TreeMap; @TreeMap.descendingMap(); @TreeMap.tailMap($0.apply(1), true); @TreeMap.headMap($0.apply(3), false).descendingMap()",
  ),
  Entry: list(
    "Map.entry($0.apply(draw()), $1.apply(draw())); new AbstractMap.SimpleEntry<>($0.apply(draw()), $1.apply(draw()))",
  ),
  Iterator: list("@Collection.iterator(); after(@Collection.iterator(), items -> outcome(items::next))"),
  ListIterator: list("@List.listIterator(); after(@List.listIterator(), items -> outcome(items::next))"),
  Enumeration: list("@Vector.elements()"),
  Optional: list("Optional.empty(); Optional.of($0.apply(draw()))"),
  Stream: list(
    "listOf($0).stream(); listOf($0).stream().peek(Probe::note); listOf($0).stream().filter(item -> note(item) != null)",
  ),
};
for (const name of list(
  "ArrayList; LinkedList; ArrayDeque; Vector; Stack; PriorityQueue; HashSet; LinkedHashSet; TreeSet",
))
  OBJECTS[name] = fill(name);
for (const name of list("HashMap; LinkedHashMap; TreeMap; Hashtable")) OBJECTS[name] = fillMap(name);
for (const word of list("Int; Long; Double")) {
  const items = `Arrays.stream(@${word.toLowerCase()}[])`;
  OBJECTS[`${word}Stream`] = [items, `${items}.peek(Probe::note)`];
  OBJECTS[`Optional${word}`] = [`${items}.findFirst()`, `Optional${word}.empty()`];
  OBJECTS[`${word}SummaryStatistics`] = [`${items}.summaryStatistics()`];
}

/** Collects the methods that give samples, each of which takes a number that picks one. */
export class Samples {
  constructor(library) {
    this.library = library;
    this.methods = new Map();
  }

  /** The name of a method for that type. `kind` is `item`, `numeral` or `plain`. */
  of(type, parameter = "", kind = "plain") {
    const choices = this.choices(type, parameter, kind);
    const cases = choices.map((choice, index) => `${index > 0 ? `case ${index}` : "default"}: return ${choice};`);
    const declaration = `static ${written(type)} NAME(int pick) { switch (pick % ${choices.length}) { ${cases.join(" ")} } }`;
    if (!this.methods.has(declaration)) this.methods.set(declaration, `sample${this.methods.size}`);
    return this.methods.get(declaration);
  }

  declarations() {
    return [...this.methods].map(([declaration, name]) => declaration.replace("NAME", name));
  }

  choices(type, parameter, kind) {
    const name = written(type);
    const named = BY_NAME.find(([pattern, typeName]) => typeName === name && pattern.test(parameter));
    if (named) return named[2];
    if (type.kind === "primitive") return SCALARS[name];
    if (type.kind === "array") return this.arrays(type);
    if (kind === "item" && ITEMS[name]) return ITEMS[name];
    if (name === "String" || (name === "CharSequence" && kind === "numeral"))
      return kind === "numeral" ? NUMERALS : TEXTS;
    const primitive = this.library.primitiveOfClass(type.definition);
    if (primitive) return [`${this.of({ kind: "primitive", name: primitive })}(pick / 2)`];
    if (type.definition.name === "Collector") return [this.collector(type)];
    const choices = OBJECTS[type.definition.name];
    return choices ? choices.map((choice) => this.expand(choice, type)) : [this.lambda(type)];
  }

  arrays({ element }) {
    const item = `${this.of(element, "", "item")}(draw())`;
    const raw = written(element).replace(/<.*/, "");
    return [0, 1, 2, 4, 4, 6].map((length) => `new ${raw}[] { ${Array(length).fill(item)} }`);
  }

  collector({ arguments: [item, , result] }) {
    return `Collectors.collectingAndThen(Collectors.<${written(item)}>toList(), items -> ${this.of(result, "", "item")}(show(items).hashCode() >>> 1))`;
  }

  expand(choice, type) {
    const { library } = this;
    return choice
      .replace(/ITEM/g, () => written(type.arguments[0]))
      .replace(/@(\w+\[\]|\w+)/g, (_, name) => {
        const other = name.endsWith("[]") ? library.type(name) : library.classType(name);
        const typeArguments = other.definition?.typeParameters.map((_, index) => type.arguments[index]);
        return `${this.of(typeArguments ? { ...other, arguments: typeArguments } : other)}(draw())`;
      })
      .replace(/\$(\d)/g, (_, index) => {
        const argument = type.arguments[index];
        return `((IntFunction<${written(argument)}>) each -> ${this.of(argument, "", "item")}(each))`;
      });
  }

  /** It notes each call, so that their order is compared too. */
  lambda(type) {
    const { parameters, returnType } = signatureOf(type);
    const names = parameters.map((_, index) => `p${index}`).join();
    const call = `called(new Object[] { ${names} })`;
    if (returnType.kind === "void") return `(${names}) -> ${call}`;
    if (returnType.kind === "array") return `${written(returnType)}::new`;
    return `(${names}) -> ${this.of(returnType, "", "item")}(${call})`;
  }
}

/** Of a functional interface's method; undefined for any other type. */
export function signatureOf(type) {
  const method = type.kind === "class" && functionalMethodOf(type.definition);
  if (!method || !/function|Comparator|Runnable/.test(type.definition.fullName)) return undefined;
  const substitution = substitutionOf(asSupertype(type, method.owner));
  return {
    name: method.name,
    parameters: method.parameters.map((parameter) => substitute(parameter.type, substitution)),
    returnType: substitute(method.returnType, substitution),
  };
}
