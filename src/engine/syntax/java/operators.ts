import type { Position } from "../../ir/definitions.ts";
import type { Node } from "../concrete.ts";
import { readExpression, readLiteral } from "./expressions.ts";
import { refuse, refuseUnsupported } from "./faults.ts";
import { readBinding, readPattern } from "./patterns.ts";
import type { ExpressionNode, ExpressionNodeOf, TypeNode } from "./tree.ts";
import { readType } from "./types.ts";

// Tree-sitter groups some operators otherwise than Java does: `-x++`, `(a) - b * c` as a cast, `a + b = c`. So a run
// of operators is laid out flat and grouped again.

type Piece =
  | { kind: "operand"; node: Node }
  | { kind: "read"; expression: ExpressionNode }
  | { kind: "prefix" | "postfix" | "infix"; operator: string; at: Position }
  | { kind: "cast"; type: TypeNode; at: Position }
  | { kind: "instanceof"; node: Node; at: Position }
  | { kind: "question"; whenTrue: Node; at: Position };

const LEVELS = ["||", "&&", "|", "^", "&", "== !=", "< <= > >= instanceof", "<< >> >>>", "+ -", "* / %"];
const PRECEDENCE = new Map(LEVELS.flatMap((level, i) => level.split(" ").map((operator) => [operator, i] as const)));

export const OPERATOR_NODES = new Set([
  "assignment_expression",
  "ternary_expression",
  "binary_expression",
  "instanceof_expression",
  "unary_expression",
  "update_expression",
  "cast_expression",
]);

function nameFrom(type: TypeNode): ExpressionNode | undefined {
  if (type.kind !== "named" || type.arguments) return undefined;
  const target = type.qualifier && nameFrom(type.qualifier);
  return target
    ? { kind: "member", target, name: type.name, at: type.at }
    : { kind: "name", name: type.name, at: type.at };
}

function flattenCast(node: Node, out: Piece[]): void {
  if (node.find("&")) refuseUnsupported("casts to an intersection of types", node.at);
  const { at } = node;
  const type = readType(node.field("type"));
  const index = out.push({ kind: "cast", type, at });
  flatten(node.field("value"), out);
  const next = out[index]!;
  const inner = nameFrom(type);
  if (!inner || next.kind !== "prefix" || !/^[-+]/.test(next.operator)) return;
  out[index - 1] = { kind: "read", expression: { kind: "parenthesized", inner, at } };
  out[index] = { ...next, kind: next.operator.length === 1 ? "infix" : "postfix" };
  const after = out[index + 1]!;
  if (next.operator.length === 1) return;
  if (after.kind !== "prefix") refuse("expected", next.at, "An operator is missing after this.");
  out[index + 1] = { ...after, kind: "infix" };
}

function flatten(node: Node, out: Piece[]): void {
  if (!OPERATOR_NODES.has(node.type)) out.push({ kind: "operand", node });
  else if (node.type === "cast_expression") flattenCast(node, out);
  else if (node.type === "instanceof_expression") {
    flatten(node.field("left"), out);
    out.push({ kind: "instanceof", node, at: node.find("instanceof")!.at });
  } else if (node.type === "ternary_expression") {
    flatten(node.field("condition"), out);
    out.push({ kind: "question", whenTrue: node.field("consequence"), at: node.find("?")!.at });
    flatten(node.field("alternative"), out);
  } else {
    const { children } = node;
    for (const [i, child] of children.entries()) {
      const kind = children.length === 3 ? "infix" : i === 0 ? "prefix" : "postfix";
      if (child.isNamed) flatten(child, out);
      else out.push({ kind, operator: child.type, at: child.at });
    }
  }
}

class Grouping {
  private readonly pieces: Piece[] = [];
  private index = 0;

  constructor(node: Node) {
    flatten(node, this.pieces);
  }

  private get next(): Piece | undefined {
    return this.pieces[this.index];
  }

  assignment(): ExpressionNode {
    const target = this.conditional();
    const { next } = this;
    if (next?.kind !== "infix") return target;
    this.index++;
    const operator = (next.operator.slice(0, -1) || undefined) as ExpressionNodeOf<"assign">["operator"];
    return { kind: "assign", operator, target, value: this.assignment(), at: next.at };
  }

  private conditional(): ExpressionNode {
    const condition = this.binary(0);
    const { next } = this;
    if (next?.kind !== "question") return condition;
    this.index++;
    const whenTrue = readExpression(next.whenTrue);
    return { kind: "conditional", condition, whenTrue, whenFalse: this.conditional(), at: next.at };
  }

  private binary(lowest: number): ExpressionNode {
    let left = this.unary();
    for (let next = this.next; next?.kind === "infix" || next?.kind === "instanceof"; next = this.next) {
      const level = PRECEDENCE.get(next.kind === "infix" ? next.operator : next.kind);
      if (level === undefined || level < lowest) break;
      this.index++;
      if (next.kind === "instanceof") left = instanceTest(left, next.node, next.at);
      else {
        const operator = next.operator as ExpressionNodeOf<"binary">["operator"];
        left = { kind: "binary", operator, left, right: this.binary(level + 1), at: next.at };
      }
    }
    const { next } = this;
    if (next?.kind === "postfix") refuse("unexpected.type", next.at, `'${next.operator}' needs a variable before it.`);
    return left;
  }

  private unary(): ExpressionNode {
    const piece = this.pieces[this.index++]!;
    if (piece.kind === "operand") return this.postfix(readExpression(piece.node));
    if (piece.kind === "read") return this.postfix(piece.expression);
    const { at } = piece;
    if (piece.kind === "cast") return { kind: "cast", type: piece.type, operand: this.unary(), at };
    const operator = "operator" in piece ? piece.operator : "";
    if (operator === "++" || operator === "--")
      return { kind: "increment", operator, operand: this.unary(), isPrefix: true, at };
    const { next } = this;
    if (operator === "-" && next?.kind === "operand" && next.node.type === "decimal_integer_literal") {
      this.index++;
      return this.postfix({ ...readLiteral(next.node, true), at });
    }
    return { kind: "unary", operator: operator as ExpressionNodeOf<"unary">["operator"], operand: this.unary(), at };
  }

  private postfix(operand: ExpressionNode): ExpressionNode {
    const { next } = this;
    if (next?.kind !== "postfix") return operand;
    this.index++;
    return this.postfix({
      kind: "increment",
      operator: next.operator as "++" | "--",
      operand,
      isPrefix: false,
      at: next.at,
    });
  }
}

function instanceTest(operand: ExpressionNode, node: Node, at: Position): ExpressionNode {
  const written = node.optional("pattern");
  const pattern = written
    ? readPattern(written)
    : { type: readType(node.field("right")), binding: readBinding(node.optional("name")), at };
  return { kind: "instanceof", operand, pattern, at };
}

export const readOperators = (node: Node): ExpressionNode => new Grouping(node).assignment();
