import type { Expression } from "../../../ir/nodes.ts";
import { NULL, PRIMITIVES, type Type } from "../../../ir/types.ts";
import type { ExpressionNode, ExpressionNodeOf } from "../../../syntax/java/tree.ts";
import { constant, errorAt } from "../build.ts";
import { checkNew } from "../calls/creation.ts";
import { checkLambda } from "../calls/lambdas.ts";
import { checkMethodReference } from "../calls/method-references.ts";
import { checkCall } from "../calls/methods.ts";
import { complete, type Poly, standalone, typed } from "../calls/poly.ts";
import { fail, type Scope } from "../context.ts";
import { checkName, checkThis } from "../names/meanings.ts";
import { resolveNamedType, resolveType } from "../names/type-names.ts";
import { checkSwitchExpression } from "../statements/switches.ts";
import { BOOLEAN, boxOf, erase, langType, objectType, stringType } from "../types/basics.ts";
import { checkArrayInitializer, checkIndex, checkNewArray } from "./arrays.ts";
import { checkAssignment, checkIncrement } from "./assignments.ts";
import { checkCast } from "./casts.ts";
import { checkConditional } from "./choices.ts";
import { checkBinary, checkUnary } from "./operators.ts";
import { checkInstanceOf } from "./patterns.ts";

function checkLiteral({ type, value, at }: ExpressionNodeOf<"literal">): Expression {
  if (type === "null") return constant(null, NULL, at);
  return constant(value, type === "string" ? stringType() : PRIMITIVES[type], at);
}

function checkClassLiteral(scope: Scope, node: ExpressionNodeOf<"classLiteral">): Expression {
  const { at } = node;
  const written =
    node.type.kind === "named" ? resolveNamedType(scope, node.type, false) : resolveType(scope, node.type);
  if (written.kind === "error") return errorAt(at);
  if (written.kind === "parameter") {
    return fail(scope, "type.var.cant.be.deref", at, `The type parameter ${written.name} has no '.class'.`);
  }
  const subject = erase(written);
  return {
    kind: "typeOf",
    subject,
    type: langType("Class", subject.kind === "void" ? objectType() : boxOf(subject)),
    at,
  };
}

/** An expression that may still need a target to settle its type. */
export function checkPoly(scope: Scope, node: ExpressionNode): Poly {
  switch (node.kind) {
    case "parenthesized":
      return checkPoly(scope, node.inner);
    case "call":
      return checkCall(scope, node);
    case "new":
      return checkNew(scope, node);
    case "conditional":
      return checkConditional(scope, node);
    case "switch":
      return checkSwitchExpression(scope, node);
    case "lambda":
      return checkLambda(scope, node);
    case "methodReference":
      return checkMethodReference(scope, node);
    default:
      return typed(checkValue(scope, node));
  }
}

/** An expression that has its type by itself. It may be void. */
export function checkValue(scope: Scope, node: ExpressionNode): Expression {
  switch (node.kind) {
    case "literal":
      return checkLiteral(node);
    case "name":
    case "member":
      return checkName(scope, node);
    case "this":
      return checkThis(scope, node);
    case "super":
    case "type":
      return fail(scope, "illegal.start.of.expr", node.at, "A value is needed here.");
    case "classLiteral":
      return checkClassLiteral(scope, node);
    case "index":
      return checkIndex(scope, node);
    case "newArray":
      return checkNewArray(scope, node);
    case "arrayInitializer":
      return fail(scope, "illegal.start.of.expr", node.at, "Braces alone make an array only in a declaration.");
    case "unary":
      return checkUnary(scope, node);
    case "binary":
      return checkBinary(scope, node);
    case "increment":
      return checkIncrement(scope, node);
    case "assign":
      return checkAssignment(scope, node);
    case "cast":
      return checkCast(scope, node);
    case "instanceof":
      return checkInstanceOf(scope, node);
    default:
      return standalone(scope, checkPoly(scope, node));
  }
}

/** An expression as it would be assigned to a variable of the type. */
export function checkAs(scope: Scope, node: ExpressionNode, type: Type): Expression {
  if (node.kind === "arrayInitializer") return checkArrayInitializer(scope, node, type);
  return complete(scope, checkPoly(scope, node), type);
}

export const checkCondition = (scope: Scope, node: ExpressionNode): Expression => checkAs(scope, node, BOOLEAN);
