import type { Field, Method, Position, Property } from "../../../ir/definitions.ts";
import { selfType, substitute, substitutionOf } from "../../../ir/generics.ts";
import type { Expression } from "../../../ir/nodes.ts";
import { type ClassType, PRIMITIVES, type Type } from "../../../ir/types.ts";
import { unsupported } from "../../../syntax/csharp/faults.ts";
import { asTypeSyntax } from "../../../syntax/csharp/names.ts";
import type { Name, SyntaxOf } from "../../../syntax/csharp/tree.ts";
import { echo, fail } from "../../../syntax/faults.ts";
import { fieldOf, INT, use } from "../build.ts";
import { methodGroupOperand } from "../calls/delegates.ts";
import { nullableProperty } from "../calls/nullables.ts";
import type { Context, Entry, Imports } from "../context.ts";
import { hintForMember, hintForName } from "../hints.ts";
import { type Meaning, type MethodGroup, type Operand, settle, show } from "../operands.ts";
import { findAncestor, UNTYPED_ENUMERABLE } from "../types/kinds.ts";
import {
  type Found,
  findExtensions,
  findMember,
  holdersOf,
  isAccessible,
  refuseIfAbsentMember,
  refuseInaccessible,
} from "../types/members.ts";
import {
  findInNamespace,
  findNestedType,
  findTypeOrNamespace,
  noteGeneric,
  refuseIfAbsent,
  refuseIfAbsentInScope,
  refuseMissingFromNamespace,
  resolveValueType,
  writtenName,
} from "../types/names.ts";
import { asOperand, bindMeaning, checkReadable } from "./index.ts";

export function thisOf(ctx: Context, at: Position): Expression {
  if (!ctx.hasThis) fail("CS0026", "There is no 'this' in a static method or in a field's initial value.", at);
  return { kind: "this", type: selfType(ctx.owner!), at };
}

export function baseOf(ctx: Context, at: Position): Expression {
  return { ...thisOf(ctx, at), type: ctx.owner!.base ?? ctx.library.object } as Expression;
}

export function refuseWithoutObject(ctx: Context, { name, owner }: Field | Property | Method, at: Position): never {
  const advice =
    owner === ctx.owner ? "Declare it 'static', or use it on an object." : "Use it on a value of that type.";
  fail("CS0120", `'${name}' belongs to each '${owner.name}' object, and there is none here. ${advice}`, at);
}

export function refuseMissingMember(ctx: Context, type: Type, { name, at }: Name, isOfValue: boolean): never {
  const holders = holdersOf(ctx, type);
  const isSequence = isOfValue && findAncestor(ctx, type, UNTYPED_ENUMERABLE);
  refuseIfAbsentMember(isSequence ? [...holders, ctx.library.classType("System.Linq.Enumerable")] : holders, {
    name,
    at,
  });
  fail(isOfValue ? "CS1061" : "CS0117", `${show(type)} has no member '${name}'.${hintForMember(ctx, type, name)}`, at);
}

function bindField(ctx: Context, field: Field, owner: ClassType, receiver: Expression | undefined, at: Position) {
  ctx.unit.deferred.get(field)?.();
  const written = fieldOf(owner, field, receiver, at);
  if (field.type.kind === "error") echo();
  if (field.constant === undefined) return written;
  // Within an enum's own declaration, its members are plain numbers.
  const { underlying } = field.owner;
  const type = underlying && field.owner === ctx.owner ? PRIMITIVES[underlying] : written.type;
  return { kind: "constant", value: field.constant, written, type, at } satisfies Expression;
}

type Reach = Pick<MethodGroup, "reach" | "receiver" | "typeArguments">;

function bindFound(ctx: Context, found: Found, { name, at }: Name, how: Reach): Operand {
  if (found.kind === "methods") return methodGroupOperand(ctx, { name, at, candidates: found.candidates, ...how });
  const { owner } = found;
  const member = found.kind === "field" ? found.field : found.property;
  if (!isAccessible(ctx, member)) refuseInaccessible(member, at);
  if (!member.isStatic && !how.receiver) refuseWithoutObject(ctx, member, at);
  if (member.isStatic && how.reach === "value") {
    fail("CS0176", `'${name}' is static: write ${show(owner).slice(0, -1)}.${name}'.`, at);
  }
  if (how.typeArguments.length > 0) fail("CS0307", `'${name}' takes no types in <>.`, at);
  const receiver = member.isStatic ? undefined : how.receiver;
  if (found.kind === "field") return bindField(ctx, found.field, owner, receiver, at);
  const type = substitute(member.type, substitutionOf(owner));
  const viaBase = how.reach === "base";
  return { kind: "property", property: found.property, owner, receiver, arguments: [], viaBase, type, at };
}

function bindEntry(ctx: Context, entry: Entry, { name, at }: Name, typeArguments: Type[]): Operand {
  switch (entry.kind) {
    case "later":
      return fail("CS0841", `'${name}' is used before it is declared.`, at);
    case "alias":
      return { ...entry.value, at };
    case "function": {
      const candidates = [{ method: entry.method, local: entry.local, owner: selfType(ctx.owner!), depth: 0 }];
      const receiver = ctx.hasThis ? thisOf(ctx, at) : undefined;
      return methodGroupOperand(ctx, { name, candidates, typeArguments, receiver, reach: "simple", at });
    }
    case "variable": {
      const { local } = entry;
      if (local.type.kind === "error") echo();
      if (local.passing && !ctx.scope.withinRoutine.some((scope) => scope.entries.has(name))) {
        if (entry.isRefLocal) fail("CS8175", `A lambda or local function cannot use the ref local '${name}'.`, at);
        fail("CS1628", `A lambda or local function cannot use the ${local.passing} parameter '${name}'.`, at);
      }
      return use(local, at);
    }
  }
}

/** A member of an enclosing class, or one that `using static` brings in. */
function findInScope(ctx: Context, name: string, isCalled: boolean): { found: Found; isOwn: boolean } | undefined {
  for (let owner = ctx.owner; owner; owner = owner.outer) {
    const found = findMember(ctx, selfType(owner), name, isCalled);
    if (found) return { found, isOwn: owner === ctx.owner };
  }
  for (let imports: Imports | undefined = ctx.imports; imports; imports = imports.outer) {
    const all = imports.statics.flatMap((type) => findMember(ctx, type, name, isCalled) ?? []);
    const candidates = all.flatMap((found) => (found.kind === "methods" ? found.candidates : []));
    if (all[0]) return { found: candidates.length > 0 ? { kind: "methods", candidates } : all[0], isOwn: false };
  }
  return undefined;
}

export function bindSimpleName(ctx: Context, syntax: SyntaxOf<"name">, isCalled: boolean): Meaning {
  const { name, at } = syntax;
  const typeArguments = syntax.typeArguments.map((argument) => resolveValueType(ctx, argument));
  const entry = ctx.scope.find(name);
  if (entry) return bindEntry(ctx, entry, syntax, typeArguments);
  const member = findInScope(ctx, name, isCalled) ?? (isCalled ? findInScope(ctx, name, false) : undefined);
  if (member) {
    const receiver = member.isOwn && ctx.hasThis ? thisOf(ctx, at) : undefined;
    return bindFound(ctx, member.found, syntax, { reach: "simple", receiver, typeArguments });
  }
  const named = noteGeneric(ctx, findTypeOrNamespace(ctx, syntax, typeArguments), at);
  if (!named && name === "field" && /^[gs]et_/.test(ctx.method?.name ?? "")) unsupported("the 'field' keyword", at);
  return named ?? fail("CS0103", `Nothing named '${name}' is declared here.${hintForName(ctx, name)}`, at);
}

function bindMemberOfValue(ctx: Context, receiver: Expression, name: Name, typeArguments: Type[], isCalled: boolean) {
  const { type } = receiver;
  const { at } = name;
  if (type.kind === "null" || type.kind === "void") fail("CS0023", `'.' cannot follow ${show(type)}.`, at);
  const how: Reach = { reach: "value", receiver, typeArguments };
  if (type.kind === "array" && name.name === "Length")
    return { kind: "length", array: receiver, type: INT, at } as const;
  const ofNullable = type.kind === "nullable" && nullableProperty(receiver, name.name);
  if (ofNullable) return ofNullable;

  const position = type.kind === "class" ? (type.tupleNames?.indexOf(name.name) ?? -1) : -1;
  const memberName = position < 0 ? name.name : `Item${position + 1}`;
  const found = findMember(ctx, type, memberName, isCalled);
  if (found) return bindFound(ctx, found, name, how);
  const isSpeltOut = type.kind === "nullable" && name.name === "GetValueOrDefault";
  const isMethod = isSpeltOut || findExtensions(ctx, name.name).length > 0;
  if (isMethod) return bindFound(ctx, { kind: "methods", candidates: [] }, name, how);
  const uncallable = isCalled && findMember(ctx, type, memberName);
  return uncallable ? bindFound(ctx, uncallable, name, how) : refuseMissingMember(ctx, type, name, true);
}

export function bindMember(
  ctx: Context,
  target: Meaning,
  name: Name,
  typeArguments: Type[],
  isCalled: boolean,
): Meaning {
  if (target.kind === "namespace") {
    return findInNamespace(ctx, target.name, name, typeArguments) ?? refuseMissingFromNamespace(ctx, target.name, name);
  }
  if (target.kind !== "typeName") {
    return bindMemberOfValue(ctx, settle(checkReadable(ctx, target)), name, typeArguments, isCalled);
  }
  const { type } = target;
  if (type.kind === "parameter") fail("CS0119", `${show(type)} is a type parameter, which has no members.`, name.at);
  const found = findMember(ctx, type, name.name);
  if (found) return bindFound(ctx, found, name, { reach: "type", typeArguments });
  return findNestedType(ctx, type, name, typeArguments) ?? refuseMissingMember(ctx, type, name, false);
}

/** A member that some other construct stands for. */
export function readMember(ctx: Context, receiver: Expression, name: string, at: Position): Expression {
  return settle(checkReadable(ctx, asOperand(bindMember(ctx, receiver, { name, at }, [], false), at)));
}

/** Before a dot, a name may be a type of .NET that we lack; or, as in `Color Color`, both a variable and its type. */
function bindQualifyingName(ctx: Context, target: SyntaxOf<"name">, member: string): Meaning {
  const entry = ctx.scope.find(target.name);
  const found = entry ? undefined : findInScope(ctx, target.name, false)?.found;
  const type = entry?.kind === "variable" ? entry.local.type : typeOfFound(found);
  if (
    type &&
    ctx.library.classOf(type).definition.name === target.name &&
    isStaticMember(findMember(ctx, type, member))
  ) {
    return { kind: "typeName", type };
  }
  if (
    !entry &&
    !found &&
    !findTypeOrNamespace(
      ctx,
      target,
      target.typeArguments.map(() => INT),
    )
  ) {
    refuseIfAbsentInScope(ctx, target);
  }
  return bindSimpleName(ctx, target, false);
}

function typeOfFound(found: Found | undefined): Type | undefined {
  if (found?.kind === "field") return found.field.type;
  return found?.kind === "property" ? found.property.type : undefined;
}

function isStaticMember(found: Found | undefined): boolean {
  if (found?.kind === "methods") return found.candidates.every(({ method }) => method.isStatic);
  return found !== undefined && (found.kind === "field" ? found.field : found.property).isStatic;
}

/** Names the type rather than its namespace, in `System.IO.File.Delete`. */
function refuseAbsentPath(ctx: Context, syntax: SyntaxOf<"member">): void {
  const path = asTypeSyntax(syntax.target);
  const fullName = path?.qualifier && writtenName(path);
  if (!fullName || ctx.scope.find(fullName.split(".")[0]!) || ctx.library.findClass(fullName)) return;
  const isNamespace = ctx.library.classesIn(fullName).length > 0;
  if (!isNamespace && !ctx.library.findClass(writtenName(path.qualifier!))) refuseIfAbsent(ctx, fullName, syntax.at);
}

export function bindMemberAccess(ctx: Context, syntax: SyntaxOf<"member">, isCalled: boolean): Meaning {
  const { target } = syntax;
  const typeArguments = syntax.typeArguments.map((argument) => resolveValueType(ctx, argument));
  if (target.kind === "base") {
    const receiver = baseOf(ctx, target.at);
    const found = findMember(ctx, receiver.type, syntax.name) ?? refuseMissingMember(ctx, receiver.type, syntax, false);
    return bindFound(ctx, found, syntax, { reach: "base", receiver, typeArguments });
  }
  refuseAbsentPath(ctx, syntax);
  const meaning = target.kind === "name" ? bindQualifyingName(ctx, target, syntax.name) : bindMeaning(ctx, target);
  return bindMember(ctx, meaning, syntax, typeArguments, isCalled);
}
