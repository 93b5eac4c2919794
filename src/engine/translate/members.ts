import type { Field, Method } from "../ir/definitions.ts";
import { bind, substitute, substitutionOf } from "../ir/generics.ts";
import { derivesFrom } from "../ir/hierarchy.ts";
import type { Expression, ExpressionOf } from "../ir/nodes.ts";
import type { ClassType, Type } from "../ir/types.ts";
import { type Code, listOf, member, primary } from "./code.ts";
import { printExactly, printExpression, printValue } from "./expressions.ts";
import type { Printer } from "./printer.ts";
import { printLibraryUse } from "./templates.ts";

export interface Invocation {
  method: Method;
  owner: ClassType;
  receiver?: Expression;
  typeArguments?: Type[];
  arguments: Expression[];
  viaBase?: boolean;
  type: Type;
}

function isInScope(printer: Printer, { owner }: Field | Method): boolean {
  for (let around = printer.owner; around; around = around.outer) if (derivesFrom(around, owner)) return true;
  return false;
}

function qualified(
  printer: Printer,
  use: Pick<Invocation, "owner" | "receiver" | "viaBase">,
  used: Field | Method,
  name: string,
): Code {
  if (use.viaBase) return primary(`${printer.dialect.base}.${name}`);
  const needsQualifier = printer.names.isHiddenByLocal(name);
  if (use.receiver && !used.isStatic) {
    const isImplied = use.receiver.kind === "this" && !needsQualifier;
    return isImplied ? primary(name) : member(printExpression(printer, use.receiver), `.${name}`);
  }
  const isImplied = isInScope(printer, used) && !needsQualifier;
  return primary(isImplied ? name : `${printer.type({ ...use.owner, arguments: [] })}.${name}`);
}

export function printField(printer: Printer, use: ExpressionOf<"field">): Code {
  const { field } = use;
  if (!field.owner.isLibrary) return qualified(printer, use, field, printer.names.of(field));
  return printLibraryUse(printer, { ...use, name: field.name, arguments: [], parameterTypes: [] });
}

function parameterTypesOf({ method, owner, typeArguments = [] }: Invocation): Type[] {
  const substitution = bind(method.typeParameters, typeArguments, substitutionOf(owner));
  return method.parameters.map(({ type }) => substitute(type, substitution));
}

export function printArguments(printer: Printer, invocation: Invocation): string {
  const { parameters } = invocation.method;
  const types = parameterTypesOf(invocation);
  const codes = invocation.arguments.flatMap((value, index) => {
    if (parameters[index]?.isVariadic && value.kind === "arrayLiteral") {
      return value.elements.map((element) => printExactly(printer, element));
    }
    const isGeneric = parameters[index]?.type.kind === "parameter";
    return isGeneric ? printExactly(printer, value) : printValue(printer, value, types[index] ?? value.type);
  });
  return listOf(codes);
}

export function printInvocation(printer: Printer, invocation: Invocation): Code {
  const { method, owner, typeArguments = [] } = invocation;
  if (method.owner.isLibrary) {
    const isVariadic = method.parameters.at(-1)?.isVariadic;
    return printLibraryUse(printer, {
      ...invocation,
      name: method.name,
      parameterTypes: parameterTypesOf(invocation),
      isVariadic,
    });
  }
  if (method.name === ".ctor") return primary(`new ${printer.type(owner)}(${printArguments(printer, invocation)})`);
  const callee = qualified(printer, invocation, method, printer.names.ofMethod(method));
  // C# infers less than Java does.
  const showsTypes = printer.dialect.language === "CSharp" && typeArguments.length > 0;
  const types = showsTypes ? `<${typeArguments.map((type) => printer.type(type)).join(", ")}>` : "";
  return primary(`${callee.text}${types}(${printArguments(printer, invocation)})`);
}
