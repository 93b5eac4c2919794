import type { Program } from "../../ir/definitions.ts";
import { isString, primitiveOf } from "../../ir/types.ts";
import { contains } from "../../ir/walk.ts";
import type { Dialect } from "../dialect.ts";
import { printExpression } from "../expressions.ts";
import { printLoop } from "../statements.ts";
import { access, declareClass, methodHead } from "./classes.ts";
import { COLLECTION_MEMBERS } from "./collection-members.ts";
import { COLLECTION_SUPPORT } from "./collection-support.ts";
import { csharpExpression, functionFor, javaText } from "./expressions.ts";
import { NUMBER_MEMBERS } from "./number-members.ts";
import { NUMBER_SUPPORT } from "./number-support.ts";
import { TEXT_MEMBERS } from "./text-members.ts";
import { TEXT_SUPPORT } from "./text-support.ts";
import { csharpType, EXCEPTIONS, usesNullBoxes } from "./types.ts";

const RESERVED_WORDS = new Set(
  `as base bool checked const decimal delegate event explicit extern fixed foreach goto implicit in internal is lock
  namespace object operator out override params readonly ref sbyte sealed sizeof stackalloc string struct typeof uint
  ulong unchecked unsafe ushort using virtual Array Console Convert Enumerable Java Math Regex`.split(/\s+/),
);

const IMPORTS: Dialect["imports"] = [
  ["using System;", /./],
  [
    "using System.Collections.Generic;",
    /\b(I?List|Queue|\w*Set|\w*Dictionary|I?Comparer|IEnumerable|ICollection|KeyValuePair)</,
  ],
  ["using System.Globalization;", /\b(CultureInfo|UnicodeCategory|NumberStyles)\b/],
  [
    "using System.Linq;",
    /\bEnumerable\b|\.(Select|SelectMany|Where|ToArray|ToList|Any|All|Count|Distinct|Order\w+|Skip\w*|Take\w*|Aggregate|First|Last|SequenceEqual|Concat|Reverse|DefaultIfEmpty)\(/,
  ],
  ["using System.Numerics;", /\bBigInteger\b/],
  ["using System.Text;", /\bStringBuilder\b/],
  ["using System.Text.RegularExpressions;", /\bRegex\b/],
  ["using Microsoft.Pex.Framework;", /\bPexAss(ume|ert)\b/],
];

const MEMBERS = new Map([...NUMBER_MEMBERS, ...TEXT_MEMBERS, ...COLLECTION_MEMBERS]);
const FUNCTIONS = new Map(Object.entries({ ...NUMBER_SUPPORT, ...TEXT_SUPPORT, ...COLLECTION_SUPPORT }));

const OVERRIDES = new Map([
  ["toString", "ToString"],
  ["equals", "Equals"],
  ["hashCode", "GetHashCode"],
  ["compareTo", "CompareTo"],
  ["compare", "Compare"],
]);

export function csharpDialect(program: Program): Dialect {
  const hasNullBoxes = usesNullBoxes(program);
  return {
    language: "CSharp",
    reservedWords: RESERVED_WORDS,
    members: MEMBERS,
    support: {
      name: "Java",
      header: "// Java's behaviour, where C#'s own differs.\npublic static class Java",
      functions: FUNCTIONS,
    },
    imports: IMPORTS,
    overrides: OVERRIDES,
    base: "base",
    arrow: "=>",
    type: (printer, type) => csharpType(printer, type, hasNullBoxes),
    typeArgument: (printer, type) => printer.type(type),
    textOf: (printer, code, part) => javaText(printer, code, part, hasNullBoxes),
    pass: (_printer, code) => code,
    expression: (printer, expression) => csharpExpression(printer, expression, hasNullBoxes),
    statement(printer, statement) {
      if (statement.kind !== "foreach") return undefined;
      const { local, collection, body } = statement;
      const items = printExpression(printer, collection).text;
      const [type, name] = [printer.type(local.type), printer.names.ofLocal(local)];
      printer.declared.add(local);
      // C# does not let the variable be assigned.
      const isAssigned = contains(
        body,
        (node) => "target" in node && node.target.kind === "local" && node.target.local === local,
      );
      if (!isAssigned) return printLoop(printer, statement, `foreach (${type} ${name} in ${items})`);
      const item = printer.names.fresh(isString(collection.type) ? "letter" : "item");
      return printLoop(printer, statement, `foreach (${type} ${item} in ${items})`, [`${type} ${name} = ${item};`]);
    },
    allowsCompound: (_printer, operation, target) =>
      !functionFor(operation) && primitiveOf(operation.type) === primitiveOf(target),
    cellsOf: () => new Set(),
    caughtAs: (printer, type) =>
      (type.kind === "class" && type.definition.isLibrary && EXCEPTIONS.get(type.definition.name)) || [
        printer.type(type),
      ],
    access,
    parameterType: (printer, { type, isVariadic }) => (isVariadic ? "params " : "") + printer.type(type),
    methodHead,
    declareClass,
  };
}
