import type { ClassDefinition, Field, Method } from "../../ir/definitions.ts";
import type { Expression } from "../../ir/nodes.ts";
import { contains, routinesOf } from "../../ir/walk.ts";
import { classBody, printMembers, typeParameterList } from "../classes.ts";
import { braces, words } from "../code.ts";
import { overriddenBy } from "../names.ts";
import type { Printer } from "../printer.ts";
import { refuse } from "../refusal.ts";
import { isEnum } from "./types.ts";

/** Java lets nested classes see each other's private members, and C# does not. */
export const access = (member: Field | Method): string =>
  member.access === "private" && !member.owner.outer ? "private" : "public";

function constraints(printer: Printer, { typeParameters }: ClassDefinition | Method): string {
  const clauses = typeParameters.map(({ name, bounds }) => {
    const list = bounds.map((bound) => printer.type(bound)).filter((bound) => bound !== "object");
    return list.length > 0 && `where ${name} : ${list.join(", ")}`;
  });
  return words(...clauses);
}

function dispatchWord(printer: Printer, method: Method): string | undefined {
  if (method.isStatic) return "static";
  if (overriddenBy(method).some(({ owner }) => owner.flavor !== "interface"))
    return words(!method.body && "abstract", "override");
  if (!method.body) return "abstract";
  return routinesOf(printer.program).some((other) => overriddenBy(other).includes(method)) ? "virtual" : undefined;
}

export function methodHead(printer: Printer, method: Method, parameters: string): string {
  if (method.name === ".ctor") return `${access(method)} ${printer.names.of(method.owner)}(${parameters})`;
  const signature = `${printer.type(method.returnType)} ${printer.names.ofMethod(method)}${typeParameterList(method)}(${parameters})`;
  if (method.owner.flavor !== "interface") {
    return words(access(method), dispatchWord(printer, method), signature, constraints(printer, method));
  }
  return method.body ? refuse("a method with a body in an interface") : words(signature, constraints(printer, method));
}

function declareEnum(printer: Printer, definition: ClassDefinition): string {
  const constants = definition.fields.filter((field) => !field.isSynthetic);
  const isPlain =
    [...definition.methods, ...definition.constructors].every((method) => method.isSynthetic) &&
    constants.every(({ type }) => type.kind === "class" && type.definition === definition);
  if (!isPlain) refuse("an enum with fields or methods");
  return `public enum ${printer.names.of(definition)} ${braces([constants.map((field) => printer.names.of(field)).join(",\n")])}`;
}

/** A C# field initialiser cannot see `this`. */
const canInline = (value: Expression): boolean => !contains(value, ({ kind }) => kind === "this");

export function declareClass(printer: Printer, definition: ClassDefinition): string {
  printer.owner = definition;
  if (isEnum(definition)) return declareEnum(printer, definition);
  const supertypes = [definition.base ?? [], definition.interfaces].flat().map((type) => printer.type(type));
  const list = supertypes.filter((type) => type !== "object").join(", ");
  const kind = definition.flavor === "interface" ? "interface" : words(definition.isAbstract && "abstract", "class");
  const name = printer.names.of(definition) + typeParameterList(definition);
  const head = words("public", kind, name, list && `: ${list}`, constraints(printer, definition));
  return `${head} ${classBody(printMembers(printer, definition, canInline))}`;
}
