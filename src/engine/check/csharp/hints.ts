import type { Type } from "../../ir/types.ts";
import type { Context } from "./context.ts";
import { ancestorsOf, findAncestor, UNTYPED_ENUMERABLE } from "./types/kinds.ts";
import { qualify } from "./unit.ts";

/** Where to look for a name whose `using` line was forgotten. */
export const COMMON_NAMESPACES = [
  "System",
  "System.Collections.Generic",
  "System.Collections",
  "System.Linq",
  "System.Text",
  "System.Text.RegularExpressions",
  "System.Numerics",
  "System.Globalization",
  "System.Diagnostics",
  "System.Diagnostics.Contracts",
];

/** What students bring along from other languages. */
const SPELLINGS = new Map([
  ["boolean", "bool"],
  ["Integer", "int"],
  ["Int", "int"],
  ["Character", "char"],
  ["True", "true"],
  ["False", "false"],
  ["NULL", "null"],
  ["HashMap", "Dictionary"],
  ["Arrays", "Array"],
]);
const SIZE_NAMES = ["length", "count", "size"];

const suggest = (name: string | undefined) => (name ? ` Did you mean '${name}'?` : "");
const sameLetters = (a: string, b: string) => a !== b && a.toLowerCase() === b.toLowerCase();

/** A sentence to add when a simple name is unknown. */
export function hintForName(ctx: Context, name: string): string {
  const home = COMMON_NAMESPACES.find((namespace) => ctx.library.findClass(qualify(namespace, name)));
  if (home) return ` Add 'using ${home};' at the top.`;
  const known = (ctx.owner ? [...ctx.owner.methods, ...ctx.owner.fields] : []).map((member) => member.name);
  for (let scope: Context["scope"] | undefined = ctx.scope; scope; scope = scope.parent) {
    known.push(...scope.entries.keys());
  }
  const capitalised = name.charAt(0).toUpperCase() + name.slice(1);
  if (ctx.library.findClass(qualify("System", capitalised))) known.push(capitalised);
  return suggest(SPELLINGS.get(name) ?? known.find((each) => sameLetters(each, name)));
}

/** A sentence to add when a type has no member of this name. */
export function hintForMember(ctx: Context, type: Type, name: string): string {
  const names = ancestorsOf(ctx, type)
    .filter(({ definition }) => definition.flavor !== "interface")
    .flatMap(({ definition }) => [...definition.properties, ...definition.methods, ...definition.fields])
    .map((member) => member.name);
  if (type.kind === "array") names.unshift("Length");
  const alike = names.find((each) => sameLetters(each, name));
  if (alike) return suggest(alike);
  const isLinq = ctx.library.findClass("System.Linq.Enumerable")?.methods.some((method) => method.name === name);
  const lacksLinq = isLinq && !ctx.imports.usings.includes("System.Linq");
  if (lacksLinq && findAncestor(ctx, type, UNTYPED_ENUMERABLE)) return " Add 'using System.Linq;' at the top.";
  if (!SIZE_NAMES.includes(name.toLowerCase())) return "";
  return suggest(names.find((each) => each === "Length" || each === "Count"));
}
