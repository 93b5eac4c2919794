import type { ClassDefinition, Position } from "../../../ir/definitions.ts";
import { selfType } from "../../../ir/generics.ts";
import { supertypesOf } from "../../../ir/hierarchy.ts";
import { CLASS_KEYWORDS, KEYWORDS } from "../../../ir/names.ts";
import { arrayOf, type ClassType, classType, nullableOf, PRIMITIVES, type Type, VOID } from "../../../ir/types.ts";
import { unsupported } from "../../../syntax/csharp/faults.ts";
import type { Name, NamedType, TypeSyntax } from "../../../syntax/csharp/tree.ts";
import { fail, forbidden } from "../../../syntax/faults.ts";
import type { Context, Imports } from "../context.ts";
import { COMMON_NAMESPACES, hintForName } from "../hints.ts";
import { type NamespaceName, show, type TypeName } from "../operands.ts";
import { classKey, qualify } from "../unit.ts";
import { isPlainValue, orNull } from "./kinds.ts";

type Named = TypeName | NamespaceName;

const MAX_TUPLE_ELEMENTS = 7;

function findClass(ctx: Context, fullName: string, arity: number): ClassDefinition | undefined {
  return ctx.unit.classesByName.get(classKey(fullName, arity)) ?? ctx.library.findClass(fullName, arity);
}

function typeNameOf(ctx: Context, definition: ClassDefinition, typeArguments: Type[], at: Position): TypeName {
  const primitive = ctx.library.primitiveOfClass(definition);
  if (primitive) return { kind: "typeName", type: PRIMITIVES[primitive] };
  if (!definition.isLibrary || definition.fullName !== "System.Nullable" || !typeArguments[0]) {
    return { kind: "typeName", type: classType(definition, typeArguments) };
  }
  if (!isPlainValue(ctx, typeArguments[0])) fail("CS0453", "Only a value type can be made Nullable.", at);
  return { kind: "typeName", type: nullableOf(typeArguments[0]) };
}

/** A nested class shares the type parameters of the classes around it. */
export function findNestedType(ctx: Context, outer: Type, name: Name, typeArguments: Type[]): TypeName | undefined {
  if (outer.kind !== "class") return undefined;
  for (const holder of supertypesOf(outer)) {
    const all = [...holder.arguments, ...typeArguments];
    const definition = findClass(ctx, `${holder.definition.fullName}.${name.name}`, all.length);
    if (definition) return typeNameOf(ctx, definition, all, name.at);
  }
  return undefined;
}

export function findInNamespace(ctx: Context, namespace: string, name: Name, typeArguments: Type[]): Named | undefined {
  const fullName = qualify(namespace, name.name);
  const definition = findClass(ctx, fullName, typeArguments.length);
  if (definition) return typeNameOf(ctx, definition, typeArguments, name.at);
  const isNamespace =
    ctx.unit.namespaces.has(fullName) || (ctx.library.hasNamespace(fullName) && !isAbsent(ctx, fullName));
  return isNamespace && typeArguments.length === 0 ? { kind: "namespace", name: fullName } : undefined;
}

/** Within a part of .NET that we lack, we cannot tell namespaces from types, unless some class of ours lies below. */
const isAbsent = (ctx: Context, fullName: string) =>
  ctx.library.statusOf(fullName) !== undefined && ctx.library.classesIn(fullName).length === 0;

function findImported(ctx: Context, imports: Imports, name: Name, typeArguments: Type[]): Named | undefined {
  const found = [
    ...imports.usings.map((namespace) => findInNamespace(ctx, namespace, name, typeArguments)),
    ...imports.statics.map((type) => findNestedType(ctx, type, name, typeArguments)),
  ].filter((named) => named?.kind === "typeName");
  if (found.length > 1) fail("CS0104", `'${name.name}' is in more than one namespace that is used here.`, name.at);
  return imports.aliases.get(name.name) ?? found[0];
}

export function findTypeOrNamespace(ctx: Context, name: Name, typeArguments: Type[]): Named | undefined {
  const inScope = [...(ctx.owner?.typeParameters ?? []), ...ctx.typeParameters];
  const parameter = inScope.findLast((each) => each.name === name.name);
  if (parameter && typeArguments.length === 0) return { kind: "typeName", type: parameter };
  for (let owner = ctx.owner; owner; owner = owner.outer) {
    const found = findNestedType(ctx, selfType(owner), name, typeArguments);
    if (found) return found;
  }
  for (let imports: Imports | undefined = ctx.imports; imports; imports = imports.outer) {
    const found =
      findInNamespace(ctx, imports.namespace, name, typeArguments) ?? findImported(ctx, imports, name, typeArguments);
    if (found) return found;
  }
  const always = findInNamespace(ctx, "Microsoft.Pex.Framework", name, typeArguments);
  return always?.kind === "typeName" ? always : undefined;
}

/** Refuses a name that .NET has and we do not offer. */
export function refuseIfAbsent(ctx: Context, fullName: string, at: Position): void {
  const status = ctx.library.statusOf(fullName);
  if (status === "forbidden") forbidden(fullName);
  if (status === "unsupported") unsupported(fullName, at);
}

/** The same for a simple name, which might be in any namespace in use. */
export function refuseIfAbsentInScope(ctx: Context, { name, at }: Name): void {
  const namespaces: string[] = [];
  for (let imports: Imports | undefined = ctx.imports; imports; imports = imports.outer) {
    namespaces.push(...imports.usings);
  }
  const isWhollyAbsent = (namespace: string) => ctx.library.statusOf(namespace) !== undefined;
  for (const namespace of namespaces.filter((each) => !isWhollyAbsent(each))) {
    if (!COMMON_NAMESPACES.includes(qualify(namespace, name))) refuseIfAbsent(ctx, qualify(namespace, name), at);
  }
  // Editors add `using System.Threading.Tasks;` to every file, so it must not explain every misspelt name.
  const isElsewhere = COMMON_NAMESPACES.some((namespace) => ctx.library.findClass(qualify(namespace, name)));
  if (isElsewhere || !/^[A-Z]/.test(name)) return;
  for (const namespace of namespaces.filter(isWhollyAbsent)) {
    if (namespace !== "System.Threading.Tasks" || /Task|Parallel/.test(name)) {
      refuseIfAbsent(ctx, qualify(namespace, name), at);
    }
  }
}

function refuseWrongArity(ctx: Context, name: Name, given: number): void {
  for (const arity of [0, 1, 2, 3].filter((count) => count !== given)) {
    if (findTypeOrNamespace(ctx, name, Array(arity).fill(PRIMITIVES.i32))?.kind !== "typeName") continue;
    if (arity === 0) fail("CS0308", `'${name.name}' is not generic, so it takes no types in <>.`, name.at);
    const example = `${name.name}<${Array(arity).fill("int").join(", ")}>`;
    fail("CS0305", `'${name.name}' has the wrong number of types in <>. Write, for example, '${example}'.`, name.at);
  }
}

export function refuseMissingFromNamespace(ctx: Context, namespace: string, { name, at }: Name): never {
  refuseIfAbsent(ctx, qualify(namespace, name), at);
  fail("CS0234", `There is no '${name}' in the namespace '${namespace}'.`, at);
}

export const writtenName = ({ qualifier, name }: NamedType): string =>
  qualify(qualifier ? writtenName(qualifier) : "", name);

/** Notes a generic class of the program's own, whose constraints may not be known yet. */
export function noteGeneric<Found extends Named | undefined>(ctx: Context, found: Found, at: Position): Found {
  const type = found?.kind === "typeName" ? found.type : undefined;
  if (type?.kind === "class" && type.arguments.length > 0 && !type.definition.isLibrary) {
    ctx.unit.writtenGenerics.set(at, { ctx, type });
  }
  return found;
}

export const resolveNamed = (ctx: Context, syntax: NamedType): Named =>
  noteGeneric(ctx, findNamed(ctx, syntax), syntax.at);

function findNamed(ctx: Context, syntax: NamedType): Named {
  const { name, at } = syntax;
  const typeArguments = syntax.typeArguments.map((argument) => resolveValueType(ctx, argument));
  if (!syntax.qualifier) {
    const found = findTypeOrNamespace(ctx, syntax, typeArguments);
    if (found) return found;
    if (name === "dynamic") unsupported("'dynamic'", at);
    refuseWrongArity(ctx, syntax, typeArguments.length);
    refuseIfAbsentInScope(ctx, syntax);
    fail("CS0246", `There is no type named '${name}'.${hintForName(ctx, name)}`, at);
  }
  if (!ctx.library.findClass(writtenName(syntax))) refuseIfAbsent(ctx, writtenName(syntax), at);
  const outer = resolveNamed(ctx, syntax.qualifier);
  if (outer.kind === "namespace") {
    return (
      findInNamespace(ctx, outer.name, syntax, typeArguments) ?? refuseMissingFromNamespace(ctx, outer.name, syntax)
    );
  }
  const nested = findNestedType(ctx, outer.type, syntax, typeArguments);
  const isOfCollection =
    /^(Enumerator|KeyCollection|ValueCollection)$/.test(name) && ctx.library.classOf(outer.type).definition.isLibrary;
  if (!nested && isOfCollection) unsupported(`naming the type ${name}; write 'var'`, at);
  return nested ?? fail("CS0426", `There is no type '${name}' within ${show(outer.type)}.`, at);
}

export function tupleType(ctx: Context, types: Type[], names: (string | undefined)[], at: Position): ClassType {
  if (types.length > MAX_TUPLE_ELEMENTS) unsupported(`tuples of more than ${MAX_TUPLE_ELEMENTS} elements`, at);
  return { ...ctx.library.classType("System.ValueTuple", ...types), tupleNames: names.map((name) => name ?? null) };
}

/** May give `void`. */
export function resolveType(ctx: Context, syntax: TypeSyntax): Type {
  const { at } = syntax;
  switch (syntax.kind) {
    case "keyword": {
      const primitive = KEYWORDS.CSharp.get(syntax.name);
      if (primitive || syntax.name === "void") return primitive ? PRIMITIVES[primitive] : VOID;
      return ctx.library.classType(CLASS_KEYWORDS.get(syntax.name) ?? unsupported(`'${syntax.name}'`, at));
    }
    case "var":
      return fail("CS0825", "'var' can only declare a local variable. Write the type here.", at);
    case "array":
      return arrayOf(resolveValueType(ctx, syntax.element), syntax.rank);
    case "nullable":
      return orNull(ctx, resolveValueType(ctx, syntax.inner));
    case "tuple": {
      const types = syntax.elements.map((element) => resolveValueType(ctx, element.type));
      const names = syntax.elements.map((element) => element.name);
      return tupleType(ctx, types, names, at);
    }
    case "named": {
      const named = resolveNamed(ctx, syntax);
      if (named.kind === "namespace") fail("CS0118", `'${named.name}' is a namespace, not a type.`, at);
      return named.type;
    }
  }
}

/** The type of a variable, parameter or element. */
export function resolveValueType(ctx: Context, syntax: TypeSyntax): Type {
  const type = resolveType(ctx, syntax);
  if (type.kind === "void") fail("CS1547", "'void' can only be the return type of a method.", syntax.at);
  if (type.kind === "class" && type.definition.isStatic) {
    fail("CS0723", `${show(type)} is a static class, so no value has that type.`, syntax.at);
  }
  return type;
}
