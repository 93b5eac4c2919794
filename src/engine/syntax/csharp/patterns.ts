import type { BinaryOperator } from "../../ir/nodes.ts";
import type { Node } from "../concrete.ts";
import { fail } from "../faults.ts";
import { readExpression, readWord } from "./expressions.ts";
import { asTypeSyntax, readName, readType } from "./names.ts";
import { piecesOf } from "./pieces.ts";
import { groupPattern } from "./precedence.ts";
import type { Designation, ExpressionSyntax, Name, NamedType, Pattern, SwitchArm } from "./tree.ts";

export const readPattern = (node: Node): Pattern => groupPattern(piecesOf(node));

export function readGuard(node: Node): ExpressionSyntax | undefined {
  const clause = node.find("when_clause");
  return clause && readExpression(clause.firstPart);
}

export function readArm(node: Node): SwitchArm {
  return { pattern: readPattern(node.firstPart), guard: readGuard(node), value: readExpression(node.lastPart) };
}

export function readDesignation(node: Node): Designation {
  const isList = node.type === "parenthesized_variable_designation" || node.type === "tuple_pattern";
  return isList ? { parts: node.parts.map(readDesignation), at: node.at } : readName(node);
}

function variableOf(node: Node): Name | undefined {
  const name = node.optional("name");
  return name && readName(name);
}

/** A pattern that holds no operator of its own; or a type, after `is`. */
export function readPrimaryPattern(node: Node): Pattern {
  const { at } = node;
  switch (node.type) {
    case "discard":
      return { kind: "discard", at };
    case "parenthesized_pattern":
      return readPattern(node.firstPart);
    case "var_pattern":
      return { kind: "var", designation: readDesignation(node.lastPart), at };
    case "declaration_pattern":
    case "type_pattern": {
      const type = readType(node.field("type"));
      if (type.kind === "var") return { kind: "var", designation: readDesignation(node.lastPart), at };
      if (node.type === "type_pattern" && type.kind === "named") return { kind: "constant", value: asValue(type), at };
      if (node.lastPart.type !== "parenthesized_variable_designation") {
        return { kind: "object", type, variable: variableOf(node), at };
      }
      return { kind: "object", type, positions: node.lastPart.parts.map(readPositionalName), at };
    }
    case "recursive_pattern":
      return readRecursivePattern(node);
    case "list_pattern": {
      const elements = node.parts.filter((part) => part.start < node.find("]")!.start).map(readPattern);
      return { kind: "list", elements, variable: variableOf(node), at };
    }
    case "slice_pattern":
      return { kind: "slice", pattern: node.parts[0] && readPattern(node.firstPart), at };
    default:
      return { kind: "object", type: readType(node), at };
  }
}

/** A bare name may be a constant or a type, which the checker tells apart. */
function asValue({ qualifier, ...name }: NamedType): ExpressionSyntax {
  return qualifier ? { ...name, kind: "member", target: asValue(qualifier) } : { ...name, kind: "name" };
}

/** `Point(null, _)` may come as a declaration of the variables `null` and `_`. */
function readPositionalName(node: Node): Pattern {
  if (node.type !== "parenthesized_variable_designation") return patternOfValue(readWord(node));
  return { kind: "object", positions: node.parts.map(readPositionalName), at: node.at };
}

function readRecursivePattern(node: Node): Pattern {
  const { at } = node;
  const variable = variableOf(node);
  if (node.find("(")) {
    return { kind: "and", left: readPattern(node.firstPart), right: { kind: "object", variable, at }, at };
  }
  const written = node.optional("type");
  const type = written && readType(written);
  const positions = node.find("positional_pattern_clause")?.parts.map((part) => readPattern(part.lastPart));
  const properties = node.find("property_pattern_clause")?.parts.map((part) => ({
    path: pathOf(part.firstPart),
    pattern: readPattern(part.lastPart),
  }));
  if (positions?.length === 1 && !type && !properties && !variable) return positions[0]!;
  return { kind: "object", type, positions, properties, variable, at };
}

function pathOf(node: Node): Name[] {
  if (node.type !== "member_access_expression") return [readName(node)];
  return [...pathOf(node.field("expression")), readName(node.field("name"))];
}

function designationOf(value: ExpressionSyntax): Designation {
  if (value.kind === "tuple") return { parts: value.elements.map((part) => designationOf(part.value)), at: value.at };
  return value.kind === "name" ? value : fail("CS1525", "A name is needed here.", value.at);
}

/** The grammar reads a pattern as an expression whenever it can: `(1, _)`, `Point(0, var y)`. */
export function patternOfValue(value: ExpressionSyntax): Pattern {
  const { at } = value;
  if (value.kind === "name" && value.name === "_") return { kind: "discard", at };
  if (value.kind === "parenthesized") return patternOfValue(value.inner);
  if (value.kind === "type") return { kind: "object", type: value.type, at };
  if (value.kind === "tuple") {
    return { kind: "object", positions: value.elements.map((element) => patternOfValue(element.value)), at };
  }
  if (value.kind === "binary" && value.left.kind === "name" && value.left.name === "not") {
    // `not -1` and `not > 0`
    const { operator, right } = value;
    if (operator === "-")
      return { kind: "not", pattern: patternOfValue({ kind: "unary", operator, operand: right, at }), at };
    return { kind: "not", pattern: { kind: "relational", operator: operator as BinaryOperator, value: right, at }, at };
  }
  if (value.kind === "collection") {
    const elements = value.elements.map(({ value: element, isSpread }): Pattern => {
      if (element.kind === "range" && !element.start && !element.end) return { kind: "slice", at };
      return isSpread ? { kind: "slice", pattern: patternOfValue(element), at } : patternOfValue(element);
    });
    return { kind: "list", elements, at };
  }
  if (value.kind === "declaration") {
    const variable = { name: value.name, at };
    if (value.type.kind === "var") return { kind: "var", designation: variable, at };
    return { kind: "object", type: value.type, variable, at };
  }
  const type = value.kind === "call" ? asTypeSyntax(value.callee) : undefined;
  if (value.kind === "call" && type?.name === "var") {
    return { kind: "var", designation: designationOf({ kind: "tuple", elements: value.arguments, at }), at };
  }
  if (value.kind !== "call" || !type || type.name === "nameof") return { kind: "constant", value, at };
  return { kind: "object", type, positions: value.arguments.map((argument) => patternOfValue(argument.value)), at };
}
