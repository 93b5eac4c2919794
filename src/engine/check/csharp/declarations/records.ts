import { selfType } from "../../../ir/generics.ts";
import type {
  ExpressionSyntax,
  MemberSyntax,
  MethodSyntax,
  Name,
  ParameterSyntax,
  StatementSyntax,
} from "../../../syntax/csharp/tree.ts";
import { findMember } from "../types/members.ts";
import type { ClassPart } from "./types.ts";

const PUBLIC = new Set(["public"]);
const NONE = new Set<string>();

const nameOf = ({ name, at }: Name): ExpressionSyntax => ({ kind: "name", name, typeArguments: [], at });

function method(name: Name, parameters: ParameterSyntax[], statements: StatementSyntax[]): MethodSyntax {
  const { at } = name;
  const returnType = { kind: "keyword", name: "void", at } as const;
  const body = { kind: "block", statements, at } as const;
  return { kind: "method", ...name, modifiers: PUBLIC, returnType, typeParameters: [], parameters, body };
}

function deconstructor(parameters: ParameterSyntax[], at: Name["at"]): MethodSyntax {
  const statements = parameters.map((parameter): StatementSyntax => {
    const value: ExpressionSyntax = {
      kind: "member",
      target: { kind: "this", at },
      name: parameter.name,
      typeArguments: [],
      at,
    };
    return { kind: "expression", expression: { kind: "assign", target: nameOf(parameter), value, at }, at };
  });
  const outs = parameters.map(({ name, type }): ParameterSyntax => ({ name, type, passing: "out", at }));
  return method({ name: "Deconstruct", at }, outs, statements);
}

/** A record keeps each parameter of its primary constructor in a property; any other class, in a private field. */
function storageFor({ syntax }: ClassPart, parameter: ParameterSyntax): MemberSyntax {
  const { name, at } = parameter;
  const common = { name, at, type: parameter.type!, value: nameOf(parameter) };
  if (!syntax.isRecord) return { kind: "field", ...common, modifiers: NONE };
  const isMutable = syntax.flavor === "struct" && !syntax.modifiers.has("readonly");
  const accessors = ["get", isMutable ? "set" : "init"].map((accessor) => ({ name: accessor, at, modifiers: NONE }));
  return { kind: "property", ...common, modifiers: PUBLIC, parameters: [], accessors };
}

/** The constructor that `class C(int x)` declares, and the members that come with it. Base classes must be complete. */
export function primaryMembers(part: ClassPart): { primary?: MethodSyntax; others: MemberSyntax[] } {
  const { ctx, definition, syntax } = part;
  const { parameters, baseArguments, members, at } = syntax;
  if (!parameters) return { others: [] };
  const isTaken = ({ name }: Name) =>
    members.some((member) => member.name === name) || (syntax.isRecord && findMember(ctx, selfType(definition), name));
  const others = parameters.filter((each) => !isTaken(each)).map((each) => storageFor(part, each));
  const hasDeconstructor = members.some((member) => member.name === "Deconstruct");
  if (syntax.isRecord && parameters.length > 0 && !hasDeconstructor) others.push(deconstructor(parameters, at));
  const chain = baseArguments && ({ target: "base", arguments: baseArguments, at } as const);
  return { primary: { ...method({ name: ".ctor", at }, parameters, []), chain }, others };
}

export const defaultConstructor = (at: Name["at"]): MethodSyntax => method({ name: ".ctor", at }, [], []);
