import type { Method, Position } from "../../../ir/definitions.ts";
import { selfType } from "../../../ir/generics.ts";
import type { Expression, Statement } from "../../../ir/nodes.ts";
import { type ClassType, VOID } from "../../../ir/types.ts";
import type { ChainedCallNode, MethodNode } from "../../../syntax/java/tree.ts";
import { block, perform, read, thisOf } from "../build.ts";
import { checkOuterInstance, chooseConstructor, useConstructor } from "../calls/creation.ts";
import { finishArguments, noteThrows, resultOf } from "../calls/overloads.ts";
import { standalone } from "../calls/poly.ts";
import { fail, type Scope } from "../context.ts";
import { checkPoly } from "../expressions/expressions.ts";
import { checkStatements } from "../statements/statements.ts";
import { isObject } from "../types/basics.ts";
import { isCanonical, storeComponents } from "./records.ts";

/** Calls a constructor of this class or its base on the object that is being made. An enum passes on its name. */
export function chainTo(
  scope: Scope,
  caller: Method,
  method: Method,
  owner: ClassType,
  written: Expression[],
  at: Position,
): Expression {
  const hidden = scope.checker.enumParameters.get(caller) ?? [];
  const values = [...written, ...hidden.map((parameter) => read(parameter, at))];
  useConstructor({ ...scope, isBeforeSuper: true }, owner.definition, values, at);
  const receiver = thisOf(caller.owner, at);
  return { kind: "call", method, owner, receiver, arguments: values, typeArguments: [], viaBase: true, type: VOID, at };
}

function checkChainedCall(
  scope: Scope,
  caller: Method,
  { target, arguments: nodes, at }: ChainedCallNode,
): Statement[] {
  const { definition, node } = scope.owner;
  const owner = target === "this" ? selfType(definition) : definition.base!;
  if (target === "super" && nodes.length === 0) {
    if (node.flavor === "enum")
      return [perform(chainTo(scope, caller, owner.definition.constructors[0]!, owner, [], at))];
    if (isObject(owner) || node.flavor === "record") return [];
  }
  if (target === "super") checkOuterInstance({ ...scope, ...scope.owner.enclosing }, owner.definition, at);
  // The object is not ready, so the arguments may not use it.
  const before: Scope = { ...scope, isBeforeSuper: true };
  const site = { scope, polys: nodes.map((argument) => checkPoly(before, argument)), typeArguments: [], at };
  const application = chooseConstructor(site, owner);
  if (!application) return [];
  const call = () => chainTo(scope, caller, application.method, owner, finishArguments(site, application), at);
  return [perform(noteThrows(site, application, standalone(scope, resultOf(site, application, VOID, call))))];
}

/** Gives a constructor its body. `node` is absent if the language implies it. */
export function checkConstructor(scope: Scope, method: Method, node?: MethodNode): void {
  const { owner } = scope;
  const at = node?.body?.at ?? method.at!;
  const chained = node?.chained ?? { target: "super", arguments: [], at };
  const isRecord = owner.node.flavor === "record";
  if (isRecord && chained.target !== "this" && !isCanonical(owner, method)) {
    const text = "A record's other constructors must begin by calling 'this(...)'.";
    fail(scope, "first.statement.must.be.call.to.another.constructor", method.at!, text);
  }
  if (owner.node.flavor === "enum" && node?.chained?.target === "super") {
    fail(
      scope,
      "call.to.super.not.allowed.in.enum.ctor",
      chained.at,
      "An enum's constructor cannot call 'super(...)'.",
    );
  }
  const statements = checkChainedCall(scope, method, chained);
  if (chained.target !== "this") statements.push({ kind: "initializeFields", at });
  checkStatements(scope, node?.body?.statements ?? [], statements);
  if (isRecord && (!node || node.isCompact)) statements.push(...storeComponents(owner, method));
  method.body = block(statements, at);
}

/** The sibling that a constructor begins by calling. */
export function delegateOf({ body, owner }: Method): Method | undefined {
  const first = body?.statements[0];
  const call = first?.kind === "expression" && first.expression.kind === "call" ? first.expression : undefined;
  return call?.method.name === ".ctor" && call.method.owner === owner ? call.method : undefined;
}

export function checkDelegationEnds(scope: Scope): void {
  const { constructors } = scope.owner.definition;
  const isEndless = (start: Method) =>
    constructors.reduce<Method | undefined>((method) => method && delegateOf(method), start) !== undefined;
  const endless = constructors.find(isEndless);
  if (endless) fail(scope, "recursive.ctor.invocation", endless.at!, "These constructors call each other without end.");
}
