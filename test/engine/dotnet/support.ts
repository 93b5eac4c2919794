import { compileCSharp } from "../../../src/engine/check/csharp/index.ts";
import { outcomeOf, parsers } from "../support.ts";

const NAMESPACES = [
  "",
  ".Collections",
  ".Collections.Generic",
  ".Diagnostics",
  ".Diagnostics.Contracts",
  ".Linq",
  ".Numerics",
  ".Text",
  ".Text.RegularExpressions",
];
const USINGS = NAMESPACES.map((name) => `using System${name};`).join(" ");

export const compileMembers = (members) => compileCSharp(parsers, `${USINGS} class Program {\n${members}\n}`);

/** The body of a method, from statements or from one expression. */
export const bodyOf = (code) => (code.endsWith(";") ? `{ ${code} }` : `=> ${code};`);

const SHOW = `static string Show(object value) => value is string || !(value is IEnumerable items)
  ? "" + value : "[" + string.Join(" ", items.Cast<object>().Select(Show)) + "]";`;

/** What the code gives, as text; or `throws Name`, another ending, or the compiler's refusal. */
export const evaluate = (code) =>
  outcomeOf(compileMembers(`static object Work() ${bodyOf(code)} ${SHOW} static string Puzzle() => Show(Work());`));
