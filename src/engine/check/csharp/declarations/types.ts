import type { ClassDefinition } from "../../../ir/definitions.ts";
import { type ClassType, classType, isIntegerName, type Type } from "../../../ir/types.ts";
import { unsupported } from "../../../syntax/csharp/faults.ts";
import type { ClassSyntax, NamespaceSyntax, TypeSyntax, UsingSyntax } from "../../../syntax/csharp/tree.ts";
import { fail } from "../../../syntax/faults.ts";
import { type Context, type Imports, Scope } from "../context.ts";
import { show } from "../operands.ts";
import { isInterface, isObject } from "../types/kinds.ts";
import { resolveNamed, resolveType, writtenName } from "../types/names.ts";
import { classKey, qualify, type Unit } from "../unit.ts";
import { newClass } from "./blanks.ts";
import { declareTypeParameters, resolveBounds } from "./signatures.ts";

/** One declaration of a class; a partial class has several. */
export interface ClassPart {
  ctx: Context;
  definition: ClassDefinition;
  syntax: ClassSyntax;
}

const MAX_BASE_CLASSES = 50;

const IMPLIED_BASES = new Map([
  ["class", "System.Object"],
  ["struct", "System.ValueType"],
  ["enum", "System.Enum"],
  ["delegate", "System.Delegate"],
]);

function newImports(namespace: string, outer?: Imports): Imports {
  return { namespace, outer, usings: [], statics: [], aliases: new Map() };
}

function createClass(ctx: Context, syntax: ClassSyntax, fullName: string): ClassDefinition {
  const { name, flavor, at } = syntax;
  const baseName = IMPLIED_BASES.get(flavor);
  const base = baseName ? ctx.library.findClass(baseName) : undefined;
  return {
    ...newClass(name, fullName, flavor),
    at,
    outer: ctx.owner,
    typeParameters: [...(ctx.owner?.typeParameters ?? []), ...declareTypeParameters(ctx, syntax.typeParameters)],
    base: base ? classType(base) : baseName ? ctx.library.object : undefined,
    isSealed: flavor !== "class" && flavor !== "interface",
    isAbstract: flavor === "interface",
    underlying: flavor === "enum" ? "i32" : undefined,
    isFlags: syntax.isFlags,
    structural: syntax.isRecord ? "record" : undefined,
    staticInitializers: [],
    instanceInitializers: [],
  };
}

function declareClass(outer: Context, syntax: ClassSyntax): ClassPart[] {
  const { unit, owner } = outer;
  const { name, modifiers, at } = syntax;
  const fullName = qualify(owner?.fullName ?? outer.imports.namespace, name);
  const key = classKey(fullName, (owner?.typeParameters.length ?? 0) + syntax.typeParameters.length);
  const known = unit.classesByName.get(key);
  if (known && (!modifiers.has("partial") || known.flavor !== syntax.flavor)) {
    fail(owner ? "CS0102" : "CS0101", `There is already a type named '${name}'.`, at);
  }
  if (!owner && (modifiers.has("private") || modifiers.has("protected"))) {
    fail("CS1527", "A class that is not within another cannot be private or protected.", at);
  }
  if (name === owner?.name) fail("CS0542", `A class within '${name}' needs a name of its own.`, at);
  const definition = known ?? createClass(outer, syntax, fullName);
  if (!known) unit.classes.push(definition);
  unit.classesByName.set(key, definition);
  definition.isStatic ||= modifiers.has("static");
  definition.isSealed ||= modifiers.has("sealed");
  definition.isAbstract ||= modifiers.has("abstract");
  const ctx = { ...outer, owner: definition };
  const inner = syntax.members.flatMap((member) => (member.kind === "class" ? declareClass(ctx, member) : []));
  return [{ ctx, definition, syntax }, ...inner];
}

function addUsing(ctx: Context, imports: Imports, { target, alias, isStatic }: UsingSyntax): void {
  const { at } = target;
  // A namespace that we lack does no harm until something in it is used.
  const namespace = target.kind === "named" && !alias && !isStatic ? writtenName(target) : undefined;
  if (namespace && (ctx.library.statusOf(namespace) || namespace.startsWith("Microsoft.Pex."))) {
    imports.usings.push(namespace);
    return;
  }
  const named =
    target.kind === "named"
      ? resolveNamed(ctx, target)
      : ({ kind: "typeName", type: resolveType(ctx, target) } as const);
  if (alias) imports.aliases.set(alias, named);
  else if (named.kind === "namespace" && isStatic)
    fail("CS7007", `'${named.name}' is a namespace: leave out 'static'.`, at);
  else if (named.kind === "namespace") imports.usings = [...new Set([...imports.usings, named.name])];
  else if (isStatic) imports.statics.push(ctx.library.classOf(named.type));
  else
    fail(
      "CS0138",
      `${show(named.type)} is a type, not a namespace. To use its members by name, write 'using static'.`,
      at,
    );
}

/** Declares every class by name, then resolves the `using` lines, which may name them. */
export function declareTypes(unit: Unit, root: NamespaceSyntax): ClassPart[] {
  const usings: (() => void)[] = [];
  function declareNamespace(syntax: NamespaceSyntax, outer: Imports): ClassPart[] {
    const imports = syntax.path.reduce((around, name) => {
      unit.namespaces.add(qualify(around.namespace, name));
      return newImports(qualify(around.namespace, name), around);
    }, outer);
    const ctx: Context = {
      unit,
      library: unit.library,
      imports,
      typeParameters: [],
      hasThis: false,
      scope: new Scope(),
      jumps: {},
    };
    // One `using` line does not see the others beside it.
    const bare = { ...ctx, imports: newImports(imports.namespace, imports.outer) };
    usings.push(...syntax.usings.map((using) => () => addUsing(bare, imports, using)));
    return [
      ...syntax.classes.flatMap((each) => unit.attempt(() => declareClass(ctx, each)) ?? []),
      ...syntax.namespaces.flatMap((each) => declareNamespace(each, imports)),
    ];
  }
  const parts = declareNamespace(root, newImports(""));
  for (const using of usings) unit.attempt(using);
  return parts;
}

export function depthOf(definition: ClassDefinition): number {
  return definition.base ? 1 + depthOf(definition.base.definition) : 0;
}

function inherits(from: ClassDefinition, ancestor: ClassDefinition): boolean {
  const reached = new Set([from]);
  for (const { base, interfaces } of reached)
    for (const type of base ? [base, ...interfaces] : interfaces) reached.add(type.definition);
  return reached.has(ancestor);
}

function checkBase(definition: ClassDefinition, type: Type, { at }: TypeSyntax, isFirst: boolean): ClassType {
  if (type.kind !== "class" || type.definition.isSealed || type.definition.isStatic) {
    fail("CS0509", `No class can derive from ${show(type)}.`, at);
  }
  if (inherits(type.definition, definition)) fail("CS0146", `'${definition.name}' would derive from itself.`, at);
  if (!isInterface(type)) {
    if (definition.flavor !== "class") fail("CS0527", `${show(type)} is not an interface.`, at);
    if (!isFirst) fail("CS1721", "A class has one base class, which comes before its interfaces.", at);
    if (depthOf(type.definition) > MAX_BASE_CLASSES) unsupported("so long a line of base classes", at);
  }
  if (type.definition.isLibrary && !type.definition.isExtendable && !isObject(type)) {
    unsupported(`deriving from ${type.definition.fullName}`, at);
  }
  return type;
}

export function resolveBases({ ctx, definition, syntax }: ClassPart): void {
  const own = definition.typeParameters.slice(definition.typeParameters.length - syntax.typeParameters.length);
  resolveBounds(ctx, own, syntax.typeParameters);
  for (const [i, written] of syntax.bases.entries()) {
    const type = resolveType(ctx, written);
    if (definition.flavor === "enum") {
      const isInteger = type.kind === "primitive" && type.name !== "char";
      if (!isInteger || !isIntegerName(type.name))
        fail("CS1008", "An enum must be based on an integer type.", written.at);
      definition.underlying = type.name;
    } else if (isInterface(checkBase(definition, type, written, i === 0))) {
      definition.interfaces.push(type as ClassType);
    } else {
      definition.base = type as ClassType;
    }
  }
}
