import type { ClassDefinition, Position } from "../../../ir/definitions.ts";
import { classType } from "../../../ir/types.ts";
import { javaLibrary } from "../../../library/java/index.ts";
import type { ImportNode } from "../../../syntax/java/tree.ts";
import { type Checker, fail, unsupported } from "../context.ts";
import { fieldOf, lackOf, memberTypeOf, methodsOf } from "./members.ts";

/** A real class that a program may not use here. */
export interface Unavailable {
  status: "forbidden" | "unsupported";
  fullName: string;
}

export type Found = ClassDefinition | Unavailable | undefined;

const IMPLICIT_PACKAGES = ["java.lang", "Microsoft.Pex.Framework"];
const CLASS_NAME = /(?:^|\.)[A-Z][^.]*$/;

export const isUnavailable = (found: Found): found is Unavailable => found !== undefined && "status" in found;

export function reportUnavailable(checker: Checker, { status, fullName }: Unavailable, at: Position): void {
  if (status === "forbidden") checker.forbidden.add(fullName);
  else unsupported({ checker }, at, fullName);
}

export function classInPackage(checker: Checker, packageName: string, name: string): Found {
  const own = packageName === checker.unit.packageName ? checker.topLevel.get(name) : undefined;
  const fullName = `${packageName}.${name}`;
  const definition = own?.definition ?? javaLibrary().findClass(fullName);
  if (definition) return definition;
  const status = CLASS_NAME.test(name) ? javaLibrary().statusOf(fullName) : undefined;
  return status && { status, fullName };
}

export function classWithin(checker: Checker, outer: ClassDefinition, name: string): Found {
  const fullName = `${outer.fullName}.${name}`;
  const member = memberTypeOf(checker, outer, name);
  const status = !member && outer.isLibrary && CLASS_NAME.test(name) ? javaLibrary().statusOf(fullName) : undefined;
  return member ?? (status && { status, fullName });
}

function classAt(checker: Checker, path: string[]): Found {
  let found: Found = checker.topLevel.get(path[0]!)?.definition;
  for (let i = 1; i < path.length && !isUnavailable(found); i++) {
    if (found) {
      found = classWithin(checker, found, path[i]!);
      if (!found) return undefined;
    } else found = classInPackage(checker, path.slice(0, i).join("."), path[i]!);
  }
  return found;
}

export function hasPackage(checker: Checker, name: string): boolean {
  return `${checker.unit.packageName}.`.startsWith(`${name}.`) || javaLibrary().hasNamespace(name);
}

/** The class that a simple name means by way of the imports. */
export function importedClass(checker: Checker, name: string): Found {
  const { imports } = checker.unit;
  for (const { path, isWildcard } of imports) {
    const found = !isWildcard && path.at(-1) === name ? classAt(checker, path) : undefined;
    if (found) return found;
  }
  let unavailable: Unavailable | undefined;
  const wildcards = imports.filter(({ isWildcard }) => isWildcard);
  for (const path of [...IMPLICIT_PACKAGES.map((one) => [one]), ...wildcards.map((one) => one.path)]) {
    const outer = CLASS_NAME.test(path.at(-1)!) ? classAt(checker, path) : undefined;
    if (isUnavailable(outer)) continue;
    const found = outer ? classWithin(checker, outer, name) : classInPackage(checker, path.join("."), name);
    if (isUnavailable(found)) unavailable ??= found;
    else if (found) return found;
  }
  return unavailable;
}

/** The classes from which a static member of that name may have been imported. */
export function staticImportsOf(checker: Checker, name: string): (ClassDefinition | Unavailable)[] {
  return checker.unit.imports
    .filter(({ isStatic, isWildcard, path }) => isStatic && (isWildcard || path.at(-1) === name))
    .flatMap(({ isWildcard, path }) => classAt(checker, isWildcard ? path : path.slice(0, -1)) ?? []);
}

/** Importing what is forbidden or unsupported is no fault until it is used. */
export function checkImport(checker: Checker, { path, isStatic, isWildcard, at }: ImportNode): void {
  const classPath = isStatic && !isWildcard ? path.slice(0, -1) : path;
  const found = classAt(checker, classPath);
  if (found) {
    if (classPath === path || isUnavailable(found)) return;
    const [name, type] = [path.at(-1)!, classType(found)];
    if (fieldOf(type, name) || methodsOf(type, name).length > 0 || lackOf(type, name)) return;
    if (classWithin(checker, found, name)) return;
    fail({ checker }, "cant.resolve.location", at, `${found.name} has no static member named '${name}'.`);
    return;
  }
  const isOfPackage = isWildcard && !isStatic;
  const qualifier = isOfPackage ? classPath : classPath.slice(0, -1);
  const packageName = qualifier.join(".");
  if (!hasPackage(checker, packageName) && !classAt(checker, qualifier)) {
    fail({ checker }, "doesnt.exist", at, `There is no package named '${packageName}'.`);
  } else if (!isOfPackage) {
    fail({ checker }, "cant.resolve.location", at, `'${packageName}' has no class named '${classPath.at(-1)}'.`);
  }
}
