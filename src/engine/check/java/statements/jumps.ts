import type { Position } from "../../../ir/definitions.ts";
import type { ExpressionOf, Statement, StatementOf } from "../../../ir/nodes.ts";
import type { ExpressionNode, StatementNode, StatementNodeOf } from "../../../syntax/java/tree.ts";
import { block, errorAt, perform, read } from "../build.ts";
import { fail, type JumpTarget, type Scope } from "../context.ts";
import { checkAs, checkPoly } from "../expressions/expressions.ts";
import { show } from "../types/basics.ts";
import { checkLoop } from "./loops.ts";
import { checkStatement } from "./statements.ts";

export function withJumpTarget(scope: Scope, target: Omit<JumpTarget, "outer">): Scope & { jumps: JumpTarget } {
  return { ...scope, jumps: { ...target, outer: scope.jumps } };
}

function findTarget(scope: Scope, test: (target: JumpTarget) => boolean): JumpTarget | undefined {
  let target = scope.jumps;
  while (target && !test(target)) target = target.outer;
  return target;
}

const isSwitchExpression = ({ kind }: JumpTarget) => kind === "switchExpression";

export function checkLabelled(scope: Scope, node: StatementNodeOf<"labelled">, out: Statement[]): Scope {
  const names: string[] = [];
  let body: StatementNode = node;
  for (; body.kind === "labelled"; body = body.body) {
    const { label, at } = body;
    if (names.includes(label) || findTarget(scope, (target) => target.names.includes(label))) {
      fail(scope, "label.already.in.use", at, `The label '${label}' is already in use.`);
    }
    names.push(label);
  }
  if (body.kind === "while" || body.kind === "do" || body.kind === "for" || body.kind === "foreach") {
    return checkLoop(scope, body, names, out);
  }
  const labelled = { ...block([], node.at), label: { name: node.label } };
  checkStatement(withJumpTarget(scope, { kind: "block", label: labelled.label, names }), body, labelled.statements);
  out.push(labelled);
  return scope;
}

export function checkJump(scope: Scope, { kind, label, at }: StatementNodeOf<"break" | "continue">): Statement {
  const isMeant = (target: JumpTarget) =>
    label ? target.names.includes(label) : target.kind === "loop" || (kind === "break" && target.kind === "switch");
  const target = findTarget(scope, (candidate) => isMeant(candidate) || isSwitchExpression(candidate));
  if (target && isSwitchExpression(target)) {
    return perform(fail(scope, `${kind}.outside.switch.expression`, at, `'${kind}' cannot leave a switch expression.`));
  }
  if (!target && label)
    return perform(fail(scope, "undef.label", at, `No statement around this is labelled '${label}'.`));
  if (!target) {
    return kind === "break"
      ? perform(fail(scope, "break.outside.switch.loop", at, "'break' must be within a loop or a switch."))
      : perform(fail(scope, "cont.outside.loop", at, "'continue' must be within a loop."));
  }
  if (kind === "continue" && target.kind !== "loop") {
    return perform(fail(scope, "not.loop.label", at, `'${label}' does not label a loop.`));
  }
  if (kind === "break") target.isLeftByBreak = true;
  return { kind, label: target.label, at };
}

export function checkReturn(scope: Scope, { value, at }: StatementNodeOf<"return">): Statement {
  const { kind, returnType, results } = scope.frame;
  const statement: StatementOf<"return"> = { kind: "return", at };
  if (kind === "initializer") fail(scope, "ret.outside.meth", at, "'return' must be within a method.");
  else if (findTarget(scope, isSwitchExpression)) {
    fail(scope, "return.outside.switch.expression", at, "'return' cannot leave a switch expression; use 'yield'.");
  } else if (results) {
    if (value)
      results.push({ poly: checkPoly(scope, value), fill: (filled) => Object.assign(statement, { value: filled }) });
  } else if (returnType.kind === "void") {
    if (value) fail(scope, "prob.found.req", value.at, "This method is void, so 'return' cannot give a value.");
  } else if (value) statement.value = checkAs(scope, value, returnType);
  else if (returnType.kind !== "error") {
    fail(scope, "prob.found.req", at, `'return' must give a value of type ${show(returnType)} here.`);
  }
  return statement;
}

export function checkYield(scope: Scope, value: ExpressionNode, at: Position): Statement[] {
  const target = findTarget(scope, isSwitchExpression);
  if (!target?.yields)
    return [perform(fail(scope, "no.switch.expression", at, "'yield' must be within a switch expression."))];
  const { outlets, result } = target.yields;
  const store: ExpressionOf<"assign"> = {
    kind: "assign",
    target: read(result, at),
    value: errorAt(at),
    type: result.type,
    at,
  };
  outlets.push({
    poly: checkPoly(scope, value),
    fill: (filled) => Object.assign(store, { target: read(result, at), value: filled, type: result.type }),
  });
  return [perform(store), { kind: "break", label: target.label, at }];
}
