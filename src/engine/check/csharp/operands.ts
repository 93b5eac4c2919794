import type { Local, Method, Position, Property } from "../../ir/definitions.ts";
import { typeName } from "../../ir/names.ts";
import type { Expression } from "../../ir/nodes.ts";
import type { ClassType, Type } from "../../ir/types.ts";
import type { Passing } from "../../syntax/csharp/tree.ts";
import { fail } from "../../syntax/faults.ts";

/** An expression that takes its type from where it is used: a lambda, `default`, `new()`, `[1, 2]` and the like. */
export interface Untyped {
  kind: "untyped";
  /** Such as "a lambda". */
  description: string;
  at: Position;
  fits(type: Type): boolean;
  /** Called once. If the type does not fit, it reports why. */
  convert(type: Type): Expression;
  /** The type that it has where nothing asks for one. */
  naturalType?: Type;
  /** The code and text for a use without one. */
  refusal?: [code: string, text: string];
  /** Of a tuple. */
  elements?: Operand[];
  /** Of a collection expression. */
  items?: Operand[];
  callable?: Callable;
  group?: MethodGroup;
}

/** What type inference may ask of a lambda or a method group. */
export interface Callable {
  /** If they are written. */
  parameterTypes?: Type[];
  resultFor(parameterTypes: Type[]): Type | undefined;
  /** The delegate type that `var` gives it. */
  signature(): { parameterTypes: Type[]; result: Type } | undefined;
  /** Reports what was wrong in its body, if anything was. */
  reportFaults?(): void;
}

export type Operand = Expression | Untyped;

export interface Candidate {
  method: Method;
  owner: ClassType;
  /** How far up the base classes it was first declared. */
  depth: number;
  /** Of an indexer. */
  property?: Property;
  /** Of a local function. */
  local?: Local;
}

export interface MethodGroup {
  name: string;
  candidates: Candidate[];
  typeArguments: Type[];
  receiver?: Expression;
  /** `simple`: by its name alone, so the receiver is `this` if one is needed. */
  reach: "simple" | "type" | "value" | "base";
  at: Position;
}

export interface Actual {
  name?: string;
  passing?: Passing;
  value: Operand;
}

export interface TypeName {
  kind: "typeName";
  type: Type;
}

export interface NamespaceName {
  kind: "namespace";
  name: string;
}

/** What a name or a dotted name may stand for. */
export type Meaning = Operand | TypeName | NamespaceName;

export const show = (type: Type): string => `'${typeName(type, "CSharp")}'`;

export const typeOf = (operand: Operand): Type | undefined =>
  operand.kind === "untyped" ? operand.naturalType : operand.type;

export function describe(operand: Operand): string {
  if (operand.kind !== "untyped") return show(operand.type);
  return operand.naturalType ? show(operand.naturalType) : operand.description;
}

/** The operand where nothing gives it a type. */
export function settle(operand: Operand): Expression {
  if (operand.kind !== "untyped") return operand;
  if (operand.naturalType) return operand.convert(operand.naturalType);
  const [code, text] = operand.refusal ?? ["CS8716", `Nothing here says what type ${operand.description} should have.`];
  return fail(code, text, operand.at);
}

export const actualsOf = (values: Operand[]): Actual[] => values.map((value) => ({ value }));
