import type { Dialect } from "../dialect.ts";
import { access, declareClass, methodHead } from "./classes.ts";
import { COLLECTION_MEMBERS } from "./collection-members.ts";
import { COLLECTION_SUPPORT } from "./collection-support.ts";
import { asParameter, dotnetText, functionFor, javaExpression } from "./expressions.ts";
import { NUMBER_MEMBERS } from "./number-members.ts";
import { NUMBER_SUPPORT } from "./number-support.ts";
import { cellsOf, javaStatement } from "./statements.ts";
import { TEXT_MEMBERS } from "./text-members.ts";
import { TEXT_SUPPORT } from "./text-support.ts";
import { boxedType, javaType } from "./types.ts";

const RESERVED_WORDS = new Set(
  `_ assert boolean extends final implements import instanceof native package strictfp super synchronized throws
  transient var yield Arrays Character Collections Integer Math Net Objects String System`.split(/\s+/),
);

const DIALECT: Dialect = {
  language: "Java",
  reservedWords: RESERVED_WORDS,
  members: new Map([...NUMBER_MEMBERS, ...TEXT_MEMBERS, ...COLLECTION_MEMBERS]),
  support: {
    name: "Net",
    header: "// .NET's behaviour, where Java's own differs.\nclass Net",
    functions: new Map(Object.entries({ ...NUMBER_SUPPORT, ...TEXT_SUPPORT, ...COLLECTION_SUPPORT })),
  },
  imports: [
    ["import java.math.*;", /\b(Big(Integer|Decimal)|RoundingMode|MathContext)\b/],
    [
      "import java.util.*;",
      /\b(\w*(List|Set|Map|Deque)|Arrays|Collections?|Comparator|Iterator|Objects|Optional|NoSuchElementException)\b/,
    ],
    ["import java.util.function.*;", /\b((Bi)?(Function|Consumer)|Supplier|Predicate|BinaryOperator)</],
    ["import java.util.regex.*;", /\b(Pattern|Matcher)\b/],
    ["import java.util.stream.*;", /\b\w*Stream\w*\b/],
  ],
  overrides: new Map([
    ["ToString", "toString"],
    ["Equals", "equals"],
    ["GetHashCode", "hashCode"],
    ["CompareTo", "compareTo"],
    ["Compare", "compare"],
  ]),
  base: "super",
  arrow: "->",
  type: javaType,
  typeArgument: boxedType,
  textOf: dotnetText,
  pass: asParameter,
  expression: javaExpression,
  statement: javaStatement,
  allowsCompound: (_printer, operation) => !functionFor(operation),
  cellsOf,
  caughtAs: (printer, type) => [printer.type(type)],
  access,
  parameterType(printer, { type, isVariadic, passing }) {
    const text = printer.type(type);
    return passing ? `${text}[]` : isVariadic ? text.replace(/\[\]$/, "...") : text;
  },
  methodHead,
  declareClass,
};

export const javaDialect = (): Dialect => DIALECT;
