import type { Block, Catch, Expression, Statement } from "../../../ir/nodes.ts";
import type { Type } from "../../../ir/types.ts";
import type { BlockNode, CatchNode, ResourceNode, StatementNodeOf } from "../../../syntax/java/tree.ts";
import { assign, block, constant, isError, isNull, not, perform, read, temporary } from "../build.ts";
import { callMember, targetOf } from "../calls/methods.ts";
import { standalone, typed } from "../calls/poly.ts";
import { fail, type Scope, withBinding } from "../context.ts";
import { checkValue } from "../expressions/expressions.ts";
import { methodsOf } from "../names/members.ts";
import { resolveValueType } from "../names/type-names.ts";
import { declareVariable, findLocal } from "../names/variables.ts";
import { langType, show } from "../types/basics.ts";
import { commonSupertype } from "../types/common-type.ts";
import { isSubtype } from "../types/subtyping.ts";
import { checkBlock, checkVariable } from "./statements.ts";

function checkCatch(scope: Scope, node: CatchNode, earlier: Type[]): Catch {
  const types: Type[] = [];
  for (const written of node.types) {
    const type = resolveValueType(scope, written);
    const { at } = written;
    const isRelated = (other: Type) => other.kind !== "error" && (isSubtype(type, other) || isSubtype(other, type));
    if (type.kind === "parameter") fail(scope, "type.found.req", at, "A type parameter cannot be caught.");
    else if (!isSubtype(type, langType("Throwable"))) {
      fail(scope, "prob.found.req", at, `Only a Throwable can be caught, and ${show(type)} is not one.`);
    } else if (type.kind === "class" && types.some(isRelated)) {
      fail(scope, "multicatch.types.must.be.disjoint", at, "One of these exception types includes another.");
    } else if (type.kind === "class" && earlier.some((other) => other.kind === "class" && isSubtype(type, other))) {
      fail(scope, "except.already.caught", at, `${show(type)} is already caught above.`);
    }
    types.push(type);
  }
  earlier.push(...types);
  const type = types.length === 1 ? types[0]! : commonSupertype(types);
  const variable = declareVariable(scope, node.name, type, { isFinal: node.isFinal || types.length > 1 });
  return { types, local: variable.local, body: checkBlock(withBinding(scope, variable), node.body) };
}

function callOn(scope: Scope, receiver: Expression, name: string, ...values: Expression[]): Statement {
  const site = { scope, polys: values.map(typed), typeArguments: [], at: receiver.at };
  return perform(standalone(scope, callMember(site, targetOf(receiver), name)));
}

/** Closes the resource after the body. If both throw, the body's exception is the one that goes on. */
function closeAfter(scope: Scope, resource: Expression, body: Block): Statement[] {
  const { at } = resource;
  const throwable = langType("Throwable");
  const [failure, caught, suppressed] = ["failure", "caught", "suppressed"].map((name) => temporary(name, throwable));
  const [failed, thrown] = [read(failure!, at), read(caught!, at)];
  const close = () => block([callOn(scope, resource, "close")], at);
  const note =
    methodsOf(throwable, "addSuppressed").length > 0
      ? [callOn(scope, failed, "addSuppressed", read(suppressed!, at))]
      : [];
  const quietly: Statement = {
    kind: "try",
    body: close(),
    catches: [{ types: [throwable], local: suppressed, body: block(note, at) }],
    at,
  };
  const closing: Statement = {
    kind: "if",
    condition: isNull(failed),
    whenTrue: close(),
    whenFalse: block([quietly], at),
    at,
  };
  const rethrow = block([perform(assign(failed, thrown)), { kind: "throw", exception: thrown, at }], at);
  return [
    { kind: "declare", local: failure!, value: constant(null, throwable, at), at },
    {
      kind: "try",
      body,
      catches: [{ types: [throwable], local: caught, body: rethrow }],
      finally: block([{ kind: "if", condition: not(isNull(resource)), whenTrue: block([closing], at), at }], at),
      at,
    },
  ];
}

function checkResources(outer: Scope, [node, ...rest]: ResourceNode[], body: BlockNode): Block {
  if (!node) return checkBlock(outer, body);
  const statements: Statement[] = [];
  let scope = outer;
  let resource: Expression;
  if ("kind" in node) resource = checkValue(scope, node);
  else {
    scope = checkVariable(scope, { ...node, modifiers: new Set(["final"]) }, statements);
    resource = read(findLocal(scope, node.name.text)!.local, node.name.at);
  }
  const isCloseable = isSubtype(resource.type, langType("AutoCloseable"));
  if (!isCloseable) {
    fail(scope, "prob.found.req", resource.at, `A resource must be AutoCloseable, and ${show(resource.type)} is not.`);
  }
  const inner = checkResources(scope, rest, body);
  return isCloseable && !isError(resource)
    ? block([...statements, ...closeAfter(scope, resource, inner)], body.at)
    : inner;
}

export function checkTry(scope: Scope, node: StatementNodeOf<"try">): Statement {
  const body = checkResources(scope, node.resources, node.body);
  if (node.catches.length === 0 && !node.finally) return body;
  const caught: Type[] = [];
  const catches = node.catches.map((handler) => checkCatch(scope, handler, caught));
  return { kind: "try", body, catches, finally: node.finally && checkBlock(scope, node.finally), at: node.at };
}
