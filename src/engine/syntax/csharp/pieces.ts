import type { Position } from "../../ir/definitions.ts";
import type { Node } from "../concrete.ts";
import { fail } from "../faults.ts";
import { readArguments, readExpression, readPrimary, refuseInnerSize } from "./expressions.ts";
import { readName, readSimpleName, readType } from "./names.ts";
import { readArm, readPrimaryPattern } from "./patterns.ts";
import type { ExpressionSyntax, Pattern, TypeSyntax } from "./tree.ts";

type Wrap = (operand: ExpressionSyntax) => ExpressionSyntax;

export type Piece = { at: Position } & (
  | { kind: "operand"; value: ExpressionSyntax }
  | { kind: "pattern"; pattern: Pattern }
  /** Its place decides whether it is prefix or infix. */
  | { kind: "operator"; operator: string }
  | { kind: "cast" | "as"; type: TypeSyntax }
  /** `? whenTrue :` */
  | { kind: "choice"; whenTrue: ExpressionSyntax }
  /** A `postfix` binds tightest of all; a `trailer` is `switch { }` or `with { }`. */
  | { kind: "postfix" | "trailer"; wrap: Wrap }
  /** The `?` of `?.` and `?[`. */
  | { kind: "optional" }
);

/**
 * Lays an expression out as a row of operands and operators, for precedence.ts to group again. The grammar's own
 * grouping cannot be trusted: it reads `a + b?.c` as `(a + b)?.c`, and `x is null || y` as a test against `null || y`.
 */
export function piecesOf(node: Node): Piece[] {
  const row = new Row();
  row.add(node);
  return row.pieces;
}

class Row {
  readonly pieces: Piece[] = [];

  add(node: Node): void {
    const { children } = node;
    switch (node.type) {
      case "binary_expression":
      case "assignment_expression":
      case "prefix_unary_expression":
      case "range_expression":
      case "is_pattern_expression":
      case "constant_pattern":
      case "relational_pattern":
      case "negated_pattern":
      case "and_pattern":
      case "or_pattern":
        this.addInOrder(node);
        break;
      case "is_expression":
        this.add(node.field("left"));
        this.operator(children[1]!);
        this.pieces.push({ kind: "pattern", pattern: readPrimaryPattern(node.field("right")), at: node.at });
        break;
      case "as_expression":
        this.add(node.field("left"));
        this.pieces.push({ kind: "as", type: readType(node.field("right")), at: children[1]!.at });
        break;
      case "cast_expression":
        this.pieces.push({ kind: "cast", type: readType(node.field("type")), at: node.at });
        this.add(node.field("value"));
        break;
      case "conditional_expression":
        this.add(node.field("condition"));
        this.pieces.push({ kind: "choice", whenTrue: readExpression(node.field("consequence")), at: children[1]!.at });
        this.add(node.field("alternative"));
        break;
      case "conditional_access_expression":
        this.add(children[0]!);
        this.pieces.push({ kind: "optional", at: children[1]!.at });
        this.addPostfix(node.lastPart, node.lastPart);
        break;
      case "member_access_expression":
      case "qualified_name":
      case "invocation_expression":
      case "element_access_expression":
      case "postfix_unary_expression":
        this.add(children[0]!);
        this.addPostfix(node, children.at(-1)!);
        break;
      case "switch_expression":
      case "with_expression":
        this.add(children[0]!);
        this.pieces.push({ kind: "trailer", wrap: trailerOf(node), at: children[1]!.at });
        break;
      default:
        if (node.type.endsWith("_pattern") || node.type === "discard") this.addPattern(node);
        else this.pieces.push({ kind: "operand", value: readPrimary(node), at: node.at });
    }
  }

  private operator({ text, at }: Node): void {
    this.pieces.push({ kind: "operator", operator: text, at });
  }

  private addInOrder(node: Node): void {
    for (const child of node.children) {
      if (child.isNamed || /^(this|base|_)$/.test(child.type)) this.add(child);
      else this.operator(child);
    }
  }

  private addPattern(node: Node): void {
    this.pieces.push({ kind: "pattern", pattern: readPrimaryPattern(node), at: node.at });
  }

  private addPostfix(node: Node, last: Node): void {
    // The `!` that forgives null has no effect.
    if (last.type !== "!") this.pieces.push({ kind: "postfix", wrap: postfixOf(node, last), at: last.at });
  }
}

function postfixOf(node: Node, last: Node): Wrap {
  const { at } = last;
  switch (last.type) {
    case "++":
    case "--": {
      const operator = last.type;
      return (operand) => ({ kind: "step", operator, operand, isPrefix: false, at });
    }
    case "argument_list": {
      const list = readArguments(last);
      return (callee) => ({ kind: "call", callee, arguments: list, at: callee.at });
    }
    case "bracketed_argument_list":
    case "element_binding_expression": {
      const list = readArguments(last);
      return (target) => {
        if (target.kind === "newArray" && !target.initializer) refuseInnerSize(at);
        return { kind: "index", target, arguments: list, at };
      };
    }
    default: {
      if (node.find("->")) fail("CS0193", "C# reaches a member with '.', and writes a lambda with '=>'.", at);
      const name = readSimpleName(node.field("name"));
      return (target) => ({ kind: "member", target, ...name });
    }
  }
}

function trailerOf(node: Node): Wrap {
  const { at } = node.children[1]!;
  if (node.type === "switch_expression") {
    const arms = node.all("switch_expression_arm").map(readArm);
    return (subject) => ({ kind: "switch", subject, arms, at });
  }
  const assignments = node.all("with_initializer").map((member): ExpressionSyntax => {
    const target: ExpressionSyntax = { kind: "name", ...readName(member.firstPart), typeArguments: [] };
    return { kind: "assign", target, value: readExpression(member.lastPart), at: member.at };
  });
  return (operand) => ({ kind: "with", operand, assignments, at });
}
