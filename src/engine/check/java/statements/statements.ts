import type { Block, Expression, Statement } from "../../../ir/nodes.ts";
import type { Type } from "../../../ir/types.ts";
import type { BlockNode, StatementNode, StatementNodeOf, VariableNode } from "../../../syntax/java/tree.ts";
import { isVar } from "../../../syntax/java/tree.ts";
import { canCompleteNormally } from "../../flow/index.ts";
import { block, perform } from "../build.ts";
import { standalone } from "../calls/poly.ts";
import { defineLocalClass } from "../classes/local-classes.ts";
import { fail, type Scope, withBinding } from "../context.ts";
import { checkAs, checkCondition, checkPoly, checkValue } from "../expressions/expressions.ts";
import { withPatterns } from "../expressions/patterns.ts";
import { resolveValueType } from "../names/type-names.ts";
import { declareVariable } from "../names/variables.ts";
import { isReference, langType, mayBeConstant, objectType } from "../types/basics.ts";
import { checkJump, checkLabelled, checkReturn, checkYield } from "./jumps.ts";
import { checkLoop } from "./loops.ts";
import { checkSwitchStatement } from "./switches.ts";
import { checkTry } from "./try.ts";

// Each statement is added to `out`, and gives the scope of what follows it.

function inferredValue(scope: Scope, { name, value }: VariableNode): Expression {
  const cannotInfer = (why: string) =>
    fail(scope, "cant.infer.local.var.type", name.at, `'var' cannot tell the type of '${name.text}' ${why}.`);
  if (!value) return cannotInfer("without a value");
  if (value.kind === "arrayInitializer") return cannotInfer("from braces alone");
  const poly = checkPoly(scope, value);
  if (poly.kind === "function") return cannotInfer(`from a ${poly.description}`);
  const expression = standalone(scope, poly);
  const { kind } = expression.type;
  return kind === "null" || kind === "void" ? cannotInfer(`from ${kind}`) : expression;
}

export function checkVariable(outer: Scope, node: VariableNode, out: Statement[]): Scope {
  const inferred = isVar(node.type) ? inferredValue(outer, node) : undefined;
  const type: Type = inferred ? inferred.type : resolveValueType(outer, node.type);
  const isFinal = node.modifiers.has("final");
  const variable = declareVariable(outer, node.name, type, { isFinal, startsAssigned: node.value !== undefined });
  const scope = withBinding(outer, variable);
  const value = inferred ?? (node.value && checkAs(scope, node.value, type));
  if (isFinal && value?.kind === "constant" && value.value !== null && mayBeConstant(type)) {
    variable.constant = value.value;
  }
  out.push({ kind: "declare", local: variable.local, value, at: node.name.at });
  return scope;
}

function checkIf(scope: Scope, node: StatementNodeOf<"if">, out: Statement[]): Scope {
  const condition = checkCondition(scope, node.condition);
  const [ifTrue, ifFalse] = [withPatterns(scope, condition, true), withPatterns(scope, condition, false)];
  const whenTrue = checkBody(ifTrue, node.whenTrue);
  const whenFalse = node.whenFalse && checkBody(ifFalse, node.whenFalse);
  out.push({ kind: "if", condition, whenTrue, whenFalse, at: node.at });
  if (ifTrue === scope && ifFalse === scope) return scope;
  const [trueEnds, falseEnds] = [whenTrue, whenFalse].map((branch) => !branch || canCompleteNormally(branch, "Java"));
  if (trueEnds === falseEnds) return scope;
  return trueEnds ? ifTrue : ifFalse;
}

/** There is only one thread, so the lock is evaluated and not taken. */
function checkSynchronized(scope: Scope, node: StatementNodeOf<"synchronized">): Statement {
  const lock = checkValue(scope, node.lock);
  if (!isReference(lock.type)) fail(scope, "type.found.req", node.at, "Only an object can be locked.");
  const body = checkBlock(scope, node.body);
  return lock.kind === "this" || lock.kind === "typeOf" ? body : block([perform(lock), body], node.at);
}

export function checkStatement(scope: Scope, node: StatementNode, out: Statement[]): Scope {
  const { at } = node;
  scope.checker.at = at;
  switch (node.kind) {
    case "variables":
      return node.variables.reduce((inner, variable) => checkVariable(inner, variable, out), scope);
    case "class":
      return defineLocalClass(scope, node.declaration);
    case "if":
      return checkIf(scope, node, out);
    case "while":
    case "do":
    case "for":
    case "foreach":
      return checkLoop(scope, node, [], out);
    case "labelled":
      return checkLabelled(scope, node, out);
    case "assert":
      // As on a JVM that is started without -ea, it is checked and never run.
      checkCondition(scope, node.condition);
      if (node.message) checkAs(scope, node.message, objectType());
      return scope;

    case "block":
      out.push(checkBlock(scope, node));
      return scope;
    case "expression":
      out.push({ kind: "expression", expression: checkValue(scope, node.expression), at });
      return scope;
    case "break":
    case "continue":
      out.push(checkJump(scope, node));
      return scope;
    case "return":
      out.push(checkReturn(scope, node));
      return scope;
    case "yield":
      out.push(...checkYield(scope, node.value, at));
      return scope;
    case "throw":
      out.push({ kind: "throw", exception: checkAs(scope, node.exception, langType("Throwable")), at });
      return scope;
    case "synchronized":
      out.push(checkSynchronized(scope, node));
      return scope;
    case "switch":
      out.push(checkSwitchStatement(scope, node));
      return scope;
    case "try":
      out.push(checkTry(scope, node));
      return scope;
  }
}

export function checkStatements(scope: Scope, nodes: StatementNode[], out: Statement[]): Scope {
  return nodes.reduce((inner, node) => checkStatement(inner, node, out), scope);
}

export function checkBlock(scope: Scope, node: BlockNode): Block {
  const checked = block([], node.at);
  checkStatements(scope, node.statements, checked.statements);
  return checked;
}

/** The body of an `if` or a loop, as a block whether or not it has braces. */
export function checkBody(scope: Scope, node: StatementNode): Block {
  return checkBlock(
    scope,
    node.kind === "block" ? node : { kind: "block", statements: [node], at: node.at, end: node.at },
  );
}
