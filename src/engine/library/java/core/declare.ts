import { KEYWORDS } from "../../../ir/names.ts";
import type { PrimitiveName } from "../../../ir/types.ts";
import { NativeFunction, type Value } from "../../../run/values.ts";
import type { Call, ClassDeclaration, Members, Native } from "../../library.ts";

type Traits = Omit<ClassDeclaration, "header" | "members">;

export const EXTENDABLE: Traits = { isExtendable: true };

export function declare(header: string, members: () => Members = () => ({}), traits: Traits = {}): ClassDeclaration {
  return { header, members, ...traits };
}

/** Behaviours that need only the receiver, which knows its machine, and up to four arguments. */
export type Methods<Self> = Record<string, (self: Self, ...operands: never[]) => unknown>;

export function methods<Self>(table: Methods<Self>, unwrap = (receiver: Value) => receiver as Self): Members {
  const members: Members = {};
  for (const [signature, body] of Object.entries(table)) {
    members[signature] = (_: Call, receiver: Value, a: never, b: never, c: never, d: never) =>
      body(unwrap(receiver), a, b, c, d);
  }
  return members;
}

/** One behaviour under several signatures. */
export function overloads<Body extends Native | Methods<never>[string]>(signatures: string[], body: Body) {
  return Object.fromEntries(signatures.map((signature) => [signature, body]));
}

/** The members that `membersOf` gives for each item, together. */
export function forEach<Item>(items: readonly Item[], membersOf: (item: Item) => Members): Members {
  return Object.assign({}, ...items.map(membersOf));
}

export function keywordOf(name: PrimitiveName): string {
  return [...KEYWORDS.Java].find(([, primitive]) => primitive === name)![0];
}

const FUNCTION_BYTES = 96;

/** A value of the functional interface that the member returns. */
export function returnedFunction({ vm, returnType }: Call, run: (...operands: Value[]) => Value): NativeFunction {
  vm.allocate(FUNCTION_BYTES);
  return new NativeFunction(vm.library.classOf(returnType), run);
}
