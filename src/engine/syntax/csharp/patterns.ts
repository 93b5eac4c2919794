import type { Node } from "../concrete.ts";
import { readExpression } from "./expressions.ts";
import { asTypeSyntax, readName, readType } from "./names.ts";
import { piecesOf } from "./pieces.ts";
import { groupPattern } from "./precedence.ts";
import type { Designation, ExpressionSyntax, Name, Pattern, SwitchArm } from "./tree.ts";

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

/** `Point(A, _)` may come as a declaration of `A` and `_`. */
function readPositionalName(node: Node): Pattern {
  if (node.type !== "parenthesized_variable_designation") return readPattern(node);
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

/** The grammar reads a pattern as an expression whenever it can: `(1, _)`, `Point(0, var y)`. */
export function patternOfValue(value: ExpressionSyntax): Pattern {
  const { at } = value;
  if (value.kind === "name" && value.name === "_") return { kind: "discard", at };
  if (value.kind === "parenthesized") return patternOfValue(value.inner);
  if (value.kind === "type") return { kind: "object", type: value.type, at };
  if (value.kind === "tuple") {
    return { kind: "object", positions: value.elements.map((element) => patternOfValue(element.value)), at };
  }
  if (value.kind === "declaration") {
    const variable = { name: value.name, at };
    if (value.type.kind === "var") return { kind: "var", designation: variable, at };
    if (value.type.kind === "named" && value.type.name === "not") {
      return { kind: "not", pattern: patternOfValue({ kind: "name", ...variable, typeArguments: [] }), at };
    }
    return { kind: "object", type: value.type, variable, at };
  }
  const type = value.kind === "call" ? asTypeSyntax(value.callee) : undefined;
  if (value.kind !== "call" || !type || type.name === "nameof") return { kind: "constant", value, at };
  return { kind: "object", type, positions: value.arguments.map((argument) => patternOfValue(argument.value)), at };
}
