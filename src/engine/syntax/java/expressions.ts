import type { Node } from "../concrete.ts";
import { readAnonymousClass } from "./classes.ts";
import { refuse } from "./faults.ts";
import { readFloat, readInteger, readQuoted } from "./literals.ts";
import { OPERATOR_NODES, readOperators } from "./operators.ts";
import { readBlock, readSwitch } from "./statements.ts";
import { type ExpressionNode, type ExpressionNodeOf, isVar, type TypeNode, type VariableNode } from "./tree.ts";
import { readName, readNamedType, readParameters, readType, readTypes, withDimensions } from "./types.ts";

export function readLiteral({ type, text, at }: Node, isNegated = false): ExpressionNodeOf<"literal"> {
  if (type.endsWith("integer_literal")) return readInteger(text, at, isNegated);
  if (type.endsWith("point_literal")) return readFloat(text, at);
  return type === "null_literal" ? { kind: "literal", type: "null", value: null, at } : readQuoted(text, at);
}

export const readArguments = (list: Node | undefined): ExpressionNode[] => list?.parts.map(readExpression) ?? [];

/** What stands before the last dot, which may be `Type.super`. */
function readReceiver(node: Node): ExpressionNode {
  const object = node.field("object");
  const afterDot = node.after(".");
  if (afterDot?.type !== "super") return readExpression(object);
  return { kind: "super", qualifier: readNamedType(object), at: afterDot.at };
}

function readMember(node: Node): ExpressionNode {
  const field = node.field("field");
  const { at } = node.all(".").at(-1)!;
  if (field.type === "this") return { kind: "this", qualifier: readNamedType(node.field("object")), at };
  // `String.class` can be taken for a field.
  if (field.text === "class") return { kind: "classLiteral", type: readNamedType(node.field("object")), at };
  return { kind: "member", target: readReceiver(node), name: readName(field).text, at };
}

function readCall(node: Node): ExpressionNode {
  const target = node.optional("object") && readReceiver(node);
  const name = readName(node.field("name"), !target);
  const typeArguments = readTypes(node.find("type_arguments"));
  const { at } = node.all(".").at(-1) ?? name;
  return {
    kind: "call",
    target,
    name: name.text,
    typeArguments,
    arguments: readArguments(node.field("arguments")),
    at,
  };
}

function readNew(node: Node): ExpressionNode {
  const { at } = node.find("new")!;
  const outer = node.find(".") && readExpression(node.firstPart);
  const type = readNamedType(node.field("type"), true);
  const values = readArguments(node.field("arguments"));
  const body = node.find("class_body");
  return { kind: "new", outer, type, arguments: values, body: body && readAnonymousClass(body), at };
}

function readNewArray(node: Node): ExpressionNode {
  const { at } = node;
  const element = readType(node.field("type"));
  const lengths = node.all("dimensions_expr").map((length) => readExpression(length.lastPart));
  const inner = withDimensions(element, node.find("dimensions"));
  const type = node.all("dimensions_expr").reduce(withDimensions, inner);
  const initializer = node.optional("value");
  return { kind: "newArray", type, lengths, initializer: initializer && readExpression(initializer), at };
}

function readLambdaParameters(list: Node): VariableNode[] {
  if (list.type === "formal_parameters") {
    const parameters = readParameters(list);
    if (new Set(parameters.map(({ type }) => isVar(type))).size > 1) {
      refuse("invalid.lambda.parameter.declaration", list.at, "Either every parameter is 'var', or none is.");
    }
    return parameters;
  }
  return (list.type === "inferred_parameters" ? list.parts : [list]).map((node) => {
    const type: TypeNode = { kind: "named", name: "var", at: node.at };
    return { name: readName(node), type, modifiers: new Set() };
  });
}

function readLambda(node: Node): ExpressionNode {
  const parameters = readLambdaParameters(node.field("parameters"));
  const written = node.field("body");
  const body = written.type === "block" ? readBlock(written) : readExpression(written);
  return { kind: "lambda", parameters, body, at: node.find("->")!.at };
}

/** A plain or dotted name is left for the checker, whichever way tree-sitter guessed. */
function readReferenceTarget(node: Node): ExpressionNode {
  const { at } = node;
  if (node.type === "type_identifier") return { kind: "name", name: readName(node).text, at };
  if (node.type === "scoped_type_identifier" && !node.text.includes("<")) {
    return { kind: "member", target: readReferenceTarget(node.firstPart), name: readName(node.lastPart).text, at };
  }
  return /_type$|_type_identifier$/.test(node.type) ? { kind: "type", type: readType(node), at } : readExpression(node);
}

function readMethodReference(node: Node): ExpressionNode {
  const last = node.children.at(-1)!;
  const target = readReferenceTarget(node.firstPart);
  const name = last.type === "new" ? "new" : readName(last).text;
  return { kind: "methodReference", target, name, typeArguments: readTypes(node.find("type_arguments")), at: node.at };
}

export function readExpression(node: Node): ExpressionNode {
  if (OPERATOR_NODES.has(node.type)) return readOperators(node);
  const { at } = node;
  switch (node.type) {
    case "identifier":
      return { kind: "name", name: readName(node, true).text, at };
    case "true":
    case "false":
      return { kind: "literal", type: "bool", value: node.type === "true", at };
    case "this":
    case "super":
      return { kind: node.type, at };
    case "parenthesized_expression":
      return { kind: "parenthesized", inner: readExpression(node.firstPart), at };
    case "field_access":
      return readMember(node);
    case "array_access": {
      const [array, index] = [readExpression(node.field("array")), readExpression(node.field("index"))];
      return { kind: "index", array, index, at: node.find("[")!.at };
    }
    case "method_invocation":
      return readCall(node);
    case "object_creation_expression":
      return readNew(node);
    case "array_creation_expression":
      return readNewArray(node);
    case "array_initializer":
      return { kind: "arrayInitializer", elements: readArguments(node), at };
    case "class_literal":
      return { kind: "classLiteral", type: readType(node.firstPart), at };
    case "lambda_expression":
      return readLambda(node);
    case "method_reference":
      return readMethodReference(node);
    case "switch_expression":
      return readSwitch(node, true);
    default:
      if (node.type.endsWith("_literal")) return readLiteral(node);
      return refuse("expected", node.lastPart?.at ?? at, "A name is needed here.");
  }
}
