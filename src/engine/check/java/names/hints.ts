import type { Type } from "../../../ir/types.ts";
import { javaLibrary } from "../../../library/java/index.ts";
import type { Scope } from "../context.ts";
import { fieldOf, memberNamesOf, methodsOf } from "./members.ts";

// Each gives a sentence to add to "cannot find", with a space before it, or nothing.

const USUAL_PACKAGES = ["java.util", "java.util.function", "java.util.stream", "java.util.regex", "java.math"];
const JAVA_SPELLINGS = new Map([
  ["string", "String"],
  ["bool", "boolean"],
  ["object", "Object"],
  ["Int", "int"],
  ["Char", "char"],
  ["True", "true"],
  ["False", "false"],
  ["NULL", "null"],
  ["Null", "null"],
  ["math", "Math"],
  ["Console", "System.out"],
]);

const didYouMean = (meant: string | undefined): string => (meant ? ` Did you mean '${meant}'?` : "");

function alike(name: string, options: string[]): string | undefined {
  return options.find((option) => option !== name && option.toLowerCase() === name.toLowerCase());
}

export function hintForClass(name: string): string {
  const home = USUAL_PACKAGES.find((candidate) => javaLibrary().findClass(`${candidate}.${name}`));
  return home ? ` Add 'import ${home}.${name};' at the top.` : didYouMean(JAVA_SPELLINGS.get(name));
}

export function hintForName(scope: Scope, name: string): string {
  const visible = scope.owner.definition.fields.map((field) => field.name);
  for (let names = scope.names; names; names = names.previous) visible.push(names.binding.name);
  return didYouMean(alike(name, visible)) || hintForClass(name);
}

export function hintForMember(type: Type, name: string): string {
  const isAboutSize = /^(length|size|count)$/i.test(name);
  if (type.kind === "array") return isAboutSize ? " An array's size is '.length', with no parentheses." : "";
  const names = memberNamesOf(type);
  const size = isAboutSize ? names.find((option) => option === "length" || option === "size") : undefined;
  const meant = names.includes(name) ? name : (alike(name, names) ?? size);
  if (meant && methodsOf(type, meant).length > 0) return didYouMean(`${meant}()`);
  return meant && fieldOf(type, meant) ? didYouMean(meant) : "";
}
