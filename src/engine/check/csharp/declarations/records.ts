import type { ClassDefinition, Method, Parameter } from "../../../ir/definitions.ts";
import { sameType, selfType } from "../../../ir/generics.ts";
import { supertypesOf } from "../../../ir/hierarchy.ts";
import type { Expression } from "../../../ir/nodes.ts";
import type { ClassType } from "../../../ir/types.ts";
import { unsupported } from "../../../syntax/csharp/faults.ts";
import type {
  ExpressionSyntax,
  MemberSyntax,
  MethodSyntax,
  Name,
  ParameterSyntax,
  StatementSyntax,
} from "../../../syntax/csharp/tree.ts";
import { fail } from "../../../syntax/faults.ts";
import { BOOL, block, logical, step, use } from "../build.ts";
import { findMember, methodsNamed } from "../types/members.ts";
import { newMethod } from "./blanks.ts";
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

export function checkRecordMethod({ name, isStatic, isOverride, at }: Method): void {
  if (name === "PrintMembers" && !isStatic) unsupported("a record's own 'PrintMembers'", at!);
  if (name === "Equals" && isOverride) {
    fail("CS0111", "A record already has 'Equals(object)'. Write an 'Equals' that takes the record's own type.", at!);
  }
}

function ownEqualsOf(definition: ClassDefinition): Method | undefined {
  const self = selfType(definition);
  const takesSelf = ({ parameters }: Method) => parameters.length === 1 && sameType(parameters[0]!.type, self);
  return definition.methods.find((each) => each.name === "Equals" && !each.isStatic && takesSelf(each));
}

function addOverride(definition: ClassDefinition, name: string, parameters: Parameter[], value: Expression): void {
  const { type, at } = value;
  const body = block([{ kind: "return", value, at }], at);
  const traits = { isOverride: true, isVirtual: true, isSynthetic: true, body, at };
  definition.methods.push({ ...newMethod(definition, name, parameters, type), ...traits });
}

/** Routes Object's `Equals` to the record's own, and keeps a base record's `ToString` from being inherited. */
export function completeRecord({ ctx, definition, syntax: { at } }: ClassPart): void {
  const { object } = ctx.library;
  const self = selfType(definition);
  const callOnThis = (owner: ClassType, method: Method, values: Expression[]): Expression => {
    const receiver: Expression = { kind: "this", type: self, at };
    const [type, viaBase] = [method.returnType, owner === object];
    return { kind: "call", method, owner, receiver, typeArguments: [], arguments: values, viaBase, type, at };
  };
  const records = supertypesOf(self).flatMap((type) => (type.definition.structural ? [type.definition] : []));
  if (records.length > 1 && records.some(ownEqualsOf)) {
    unsupported("a record's own 'Equals' where one record derives from another", at);
  }
  const equals = ownEqualsOf(definition);
  if (equals?.returnType === BOOL) {
    const other = { name: "other", type: object };
    const isAlike: Expression = { kind: "is", operand: use(other, at), subject: self, type: BOOL, at };
    const isEqual = callOnThis(self, equals, [step(use(other, at), self)]);
    addOverride(definition, "Equals", [other], logical("&&", isAlike, isEqual));
  }
  const isToString = ({ name, isOverride }: Method) => name === "ToString" && isOverride;
  const nearest = records.flatMap(({ methods }) => methods).find(isToString);
  if (nearest && nearest.owner !== definition && !ctx.unit.sealedMethods.has(nearest)) {
    addOverride(definition, "ToString", [], callOnThis(object, methodsNamed(object.definition, "ToString")[0]!, []));
  }
}
