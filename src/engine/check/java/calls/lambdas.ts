import type { Parameter, Position, Routine } from "../../../ir/definitions.ts";
import type { Block, ExpressionOf, Statement } from "../../../ir/nodes.ts";
import { ERROR, type Type } from "../../../ir/types.ts";
import type { StatementNode } from "../../../syntax/java/tree.ts";
import { type BlockNode, type ExpressionNodeOf, isStatementExpression, isVar } from "../../../syntax/java/tree.ts";
import { block, perform } from "../build.ts";
import { type Frame, type Outlet, type Scope, withBinding } from "../context.ts";
import { checkPoly } from "../expressions/expressions.ts";
import { resolveValueType } from "../names/type-names.ts";
import { declareVariable } from "../names/variables.ts";
import { checkBlock } from "../statements/statements.ts";
import type { Descriptor } from "../types/functional.ts";
import { type FunctionBody, type FunctionPoly, finish, type Poly, standalone } from "./poly.ts";

function statementsWithin(node: StatementNode): (StatementNode | undefined)[] {
  switch (node.kind) {
    case "block":
      return node.statements;
    case "if":
      return [node.whenTrue, node.whenFalse];
    case "switch":
      return node.arms.flatMap((arm) => arm.statements);
    case "try":
      return [node.body, ...node.catches.map((handler) => handler.body), node.finally];
    default:
      return "body" in node ? [node.body] : [];
  }
}

function returnsIn(node: StatementNode | undefined): { hasValue: boolean }[] {
  if (node?.kind === "return") return [{ hasValue: node.value !== undefined }];
  return node ? statementsWithin(node).flatMap(returnsIn) : [];
}

/** Whether a block with no `return` surely has an end, so that it cannot stand for a value. */
function surelyEnds({ statements }: BlockNode): boolean {
  const last = statements.at(-1);
  return !last || last.kind === "expression" || last.kind === "variables" || last.kind === "foreach";
}

function lambdaOf(scope: Scope, parameters: Parameter[], body: Block, descriptor: Descriptor, at: Position) {
  const routine: Routine = { parameters, returnType: descriptor.returnType, body };
  const lambda: ExpressionOf<"lambda"> = { kind: "lambda", routine, type: descriptor.type, at };
  scope.checker.throws.set(lambda, descriptor.throws);
  return lambda;
}

/** The body of a function that is one expression. */
export function expressionBody(scope: Scope, parameters: Parameter[], result: Poly, at: Position): FunctionBody {
  return {
    parameterTypes: parameters.map(({ type }) => type),
    results: [result],
    build(descriptor) {
      const { returnType } = descriptor;
      const statement: Statement =
        returnType.kind === "void"
          ? perform(standalone(scope, result))
          : { kind: "return", value: finish(result, returnType), at: result.at };
      return lambdaOf(scope, parameters, block([statement], at), descriptor, at);
    },
  };
}

function checkBody(outer: Scope, node: ExpressionNodeOf<"lambda">, parameterTypes: Type[]): FunctionBody {
  const outlets: Outlet[] = [];
  const frame: Frame = {
    kind: "lambda",
    returnType: ERROR,
    results: outlets,
    initializerAt: outer.frame.initializerAt,
  };
  let scope: Scope = { ...outer, frame, jumps: undefined };
  const parameters = node.parameters.map(({ name, modifiers }, i) => {
    const traits = { isParameter: true, isFinal: modifiers.has("final") };
    const variable = declareVariable(scope, name, parameterTypes[i]!, traits);
    scope = withBinding(scope, variable);
    return variable.local;
  });
  if (node.body.kind !== "block") return expressionBody(scope, parameters, checkPoly(scope, node.body), node.at);
  const body = checkBlock(scope, node.body);
  return {
    parameterTypes,
    results: outlets.map(({ poly }) => poly),
    build(descriptor) {
      for (const { poly, fill } of outlets) fill(finish(poly, descriptor.returnType));
      const lambda = lambdaOf(scope, parameters, body, descriptor, node.at);
      scope.checker.ends.set(lambda.routine, { at: node.at, kind: "lambda" });
      return lambda;
    },
  };
}

export function checkLambda(scope: Scope, node: ExpressionNodeOf<"lambda">): FunctionPoly {
  const { body, parameters, at } = node;
  const returns = body.kind === "block" ? returnsIn(body) : [];
  const mayBeVoid = body.kind === "block" ? returns.every(({ hasValue }) => !hasValue) : isStatementExpression(body);
  const mayGiveValue =
    body.kind !== "block" || (returns.length > 0 ? returns.every(({ hasValue }) => hasValue) : !surelyEnds(body));
  const isExplicit = parameters.every(({ type }) => !isVar(type));
  const check = (types: Type[]) => checkBody(scope, node, types);
  return {
    kind: "function",
    description: "lambda",
    body: isExplicit ? check(parameters.map(({ type }) => resolveValueType(scope, type))) : undefined,
    fits: ({ parameters: wanted, returnType }) =>
      wanted.length === parameters.length && (returnType.kind === "void" ? mayBeVoid : mayGiveValue),
    check,
    at,
  };
}
