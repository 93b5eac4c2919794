import type { Position } from "../../ir/definitions.ts";
import type { Node } from "../concrete.ts";
import { fail, forbidden } from "../faults.ts";
import { TASKS, UNSAFE_CODE, unsupported } from "./faults.ts";
import { decodeEscapes, readLiteral } from "./literals.ts";
import { readParameters } from "./members.ts";
import { arrayTypeOf, rankOf, readName, readSimpleName, readType, splitArrayType } from "./names.ts";
import { piecesOf } from "./pieces.ts";
import { groupExpression } from "./precedence.ts";
import { readQuery } from "./queries.ts";
import { readBlock } from "./statements.ts";
import { isTypeKeyword, isWord } from "./tokens.ts";
import type { Argument, Designation, ExpressionSyntax, Hole, Passing, TypeSyntax } from "./tree.ts";

export const readExpression = (node: Node): ExpressionSyntax => groupExpression(piecesOf(node));

export const readOptional = (node: Node | undefined) => node && readExpression(node);

const PASSINGS: Passing[] = ["ref", "out", "in"];

function readArgument(node: Node): Argument {
  if (node.type !== "argument") return { value: readExpression(node) };
  const name = node.optional("name");
  const passing = PASSINGS.find((keyword) => node.find(keyword));
  const value = node.lastPart;
  if (value.type === "ref_expression") return { passing: "ref", value: readExpression(value.lastPart) };
  return { name: name && readName(name).name, passing, value: readExpression(value) };
}

export const readArguments = (list: Node): Argument[] => list.parts.map(readArgument);

/** `var (a, b)` as `(var a, var b)`. */
export function declarationsOf(type: TypeSyntax, designation: Designation): ExpressionSyntax {
  if ("name" in designation) return { kind: "declaration", type, ...designation };
  const elements = designation.parts.map((part) => ({ value: declarationsOf(type, part) }));
  return { kind: "tuple", elements, at: designation.at };
}

const readInitializer = (node: Node) => node.find("initializer_expression")?.parts.map(readExpression);

/** A word that the grammar was not able to tell from a name, or was shown as a number. */
export function readWord(node: Node): ExpressionSyntax {
  const { text, at } = node;
  if (isTypeKeyword(text)) return { kind: "type", type: { kind: "keyword", name: text, at }, at };
  if (text === "null") return { kind: "literal", literal: { type: "null", value: null }, at };
  if (text === "true" || text === "false")
    return { kind: "literal", literal: { type: "bool", value: text === "true" }, at };
  return { kind: "name", ...readSimpleName(node) };
}

/** An expression that no operator around it can split. */
export function readPrimary(node: Node): ExpressionSyntax {
  const { at } = node;
  if (node.type === "integer_literal" && isWord(node.text)) return readWord(node);
  if (node.type.endsWith("_literal")) return { kind: "literal", literal: readLiteral(node), at };
  switch (node.type) {
    case "identifier":
    case "implicit_type":
    case "_":
      return { kind: "name", ...readSimpleName(node) };
    case "alias_qualified_name":
      return readPrimary(node.field("name"));
    case "predefined_type":
      return { kind: "type", type: readType(node), at };
    case "this":
      return { kind: "this", at };
    case "base":
      return { kind: "base", at };
    case "parenthesized_expression":
      return { kind: "parenthesized", inner: readExpression(node.firstPart), at };
    case "tuple_expression":
      return { kind: "tuple", elements: node.parts.map(readArgument), at };
    case "declaration_expression":
      return declarationsOf(readType(node.field("type")), readName(node.field("name")));
    case "interpolated_string_expression":
      return { kind: "interpolated", parts: readInterpolated(node), at };
    case "checked_expression":
      return { kind: "checked", isChecked: !node.find("unchecked"), operand: readExpression(node.firstPart), at };
    case "default_expression":
      return { kind: "default", type: node.parts[0] && readType(node.firstPart), at };
    case "typeof_expression":
    case "sizeof_expression":
      return { kind: node.find("typeof") ? "typeof" : "sizeof", type: readType(node.firstPart), at };
    case "throw_expression":
      return { kind: "throw", exception: readExpression(node.firstPart), at };
    case "lambda_expression":
    case "anonymous_method_expression":
      return readLambda(node);
    case "query_expression":
      return readQuery(node);
    case "initializer_expression":
      return { kind: "initializer", elements: node.parts.map(readExpression), at };
    case "element_binding_expression":
      return { kind: "collection", elements: readArguments(node).map(({ value }) => ({ value, isSpread: false })), at };
    case "collection_expression":
      return { kind: "collection", elements: node.parts.map(readCollectionElement), at };
    case "await_expression":
      return forbidden(TASKS);
    case "ref_expression":
      return { kind: "ref", operand: readExpression(node.firstPart), at };
    case "stackalloc_expression":
    case "implicit_stackalloc_expression":
      return unsupported("'stackalloc'", at);
    case "makeref_expression":
    case "reftype_expression":
    case "refvalue_expression":
      return forbidden(UNSAFE_CODE);
    default:
      return readCreation(node);
  }
}

function readCollectionElement(node: Node): { value: ExpressionSyntax; isSpread: boolean } {
  const element = node.firstPart;
  const pieces = piecesOf(element.firstPart);
  const startsWithDots = pieces[0]?.kind === "operator" && pieces[0].operator === "..";
  const value = groupExpression(startsWithDots && pieces.length > 1 ? pieces.slice(1) : pieces);
  return { value, isSpread: startsWithDots || element.type === "spread_element" };
}

function readCreation(node: Node): ExpressionSyntax {
  const { at } = node;
  const type = node.optional("type");
  if (type?.type === "array_type") return readArrayCreation(node, type);
  switch (node.type) {
    case "object_creation_expression":
    case "implicit_object_creation_expression": {
      const list = node.find("argument_list");
      const created = type && readType(type);
      const initializer = readInitializer(node);
      if (!list && !initializer) fail("CS1526", "After 'new' and a type there must be (), [] or {}.", at);
      return { kind: "new", type: created, arguments: list ? readArguments(list) : [], initializer, at };
    }
    case "implicit_array_creation_expression":
      return { kind: "newArray", rank: rankOf(node), lengths: [], initializer: readInitializer(node), at };
    case "anonymous_object_creation_expression":
      return { kind: "anonymous", members: readAnonymousMembers(node), at };
    default:
      return fail("CS1525", `'${node.text}' cannot stand here: a value is needed.`, at);
  }
}

export function refuseInnerSize(at: Position): never {
  fail("CS0178", "Only the first brackets take a size: write 'new int[3][]' or 'new int[3, 4]'.", at);
}

function readArrayCreation(node: Node, type: Node): ExpressionSyntax {
  const { at } = node;
  const { element, ranks } = splitArrayType(type);
  const [first, ...inner] = ranks as [Node, ...Node[]];
  const sized = inner.find((brackets) => brackets.parts.length > 0);
  if (sized) refuseInnerSize(sized.at);
  const list = node.find("argument_list");
  if (list) fail("CS1525", "An array is made without parentheses, as in 'new int[5]'.", list.at);
  const lengths = first.parts.map(readExpression);
  const rank = rankOf(first);
  const initializer = readInitializer(node);
  if (lengths.length === 0 ? !initializer : lengths.length < rank) {
    fail("CS1586", "A new array needs a size, as in 'new int[5]', or its items, as in 'new int[] { 1, 2 }'.", at);
  }
  return { kind: "newArray", element: arrayTypeOf(readType(element), inner), rank, lengths, initializer, at };
}

function readAnonymousMembers(node: Node): Argument[] {
  const members: Argument[] = [];
  const { parts } = node;
  for (let i = 0; i < parts.length; i++) {
    const isNamed = node.children[node.children.indexOf(parts[i]!) + 1]?.type === "=";
    const name = isNamed ? readName(parts[i++]!).name : undefined;
    const value = readExpression(parts[i]!);
    const isAssignment = !name && value.kind === "assign" && !value.operator;
    if (isAssignment && value.target.kind === "name") members.push({ name: value.target.name, value: value.value });
    else members.push({ name, value });
  }
  return members;
}

function readLambda(node: Node): ExpressionSyntax {
  if (node.all("modifier").some((modifier) => modifier.text === "async")) forbidden(TASKS);
  const returnType = node.optional("type");
  const list = node.find("parameter_list");
  const names = node.all("implicit_parameter");
  const parameters = list ? readParameters(list) : names.length > 0 ? names.map(readName) : undefined;
  const last = node.lastPart;
  const isEmpty = last.type === "initializer_expression" && last.parts.length === 0;
  const body = last.type === "block" || isEmpty ? readBlock(last) : readExpression(last);
  return { kind: "lambda", returnType: returnType && readType(returnType), parameters, body, at: node.at };
}

function readInterpolated(node: Node): (string | Hole)[] {
  const { text, at } = node;
  const opening = /^[$@]+"/.exec(text)![0];
  const decode = (written: string) =>
    opening.includes("@") ? written.replaceAll('""', '"') : decodeEscapes(written, at);
  const literal = (start: number, end: number) => decode(text.slice(start, end).replace(/([{}])\1/g, "$1"));

  const parts: (string | Hole)[] = [];
  let start = opening.length;
  for (const hole of node.all("interpolation")) {
    // The node takes in any spaces before its brace.
    parts.push(literal(start, hole.children[0]!.end - 1 - node.start));
    const format = hole.find("interpolation_format_clause");
    parts.push({
      value: readExpression(hole.parts[1]!),
      alignment: readOptional(hole.find("interpolation_alignment_clause")?.firstPart),
      format: format && decode(format.text.slice(1)),
    });
    start = hole.end - node.start;
  }
  parts.push(literal(start, -1));
  return parts.filter((part) => part !== "");
}
