import type { Position } from "../../ir/definitions.ts";
import type { Node } from "../concrete.ts";
import { fail } from "../faults.ts";
import { readArguments, readExpression, readPrimary } from "./expressions.ts";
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
 * grouping cannot be trusted: it reads `(a) - b` as a cast, `F(a * b)` as declaring a pointer, `a + b?.c` as
 * `(a + b)?.c`, and `x is null || y` as a test against `null || y`.
 */
export function piecesOf(node: Node): Piece[] {
  const row = new Row();
  row.add(node);
  return row.pieces;
}

/** What follows `(name)` to make it a value, not a cast. */
const CONTINUES_VALUE = /^[-+*&^[]/;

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
      case "pointer_type":
        this.addInOrder(node);
        break;
      case "is_expression":
        this.add(node.field("left"));
        this.operator("is", children[1]!);
        this.pieces.push({ kind: "pattern", pattern: readPrimaryPattern(node.field("right")), at: node.at });
        break;
      case "as_expression":
        this.add(node.field("left"));
        this.pieces.push({ kind: "as", type: readType(node.field("right")), at: children[1]!.at });
        break;
      case "cast_expression":
        this.addCast(node);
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
      case "array_type":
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
        if (node.type === "declaration_expression" && isProduct(node)) this.addInOrder(node);
        else if (node.type.endsWith("_pattern") || node.type === "discard") this.addPattern(node);
        else this.pieces.push({ kind: "operand", value: readPrimary(node), at: node.at });
    }
  }

  private operator(operator: string, token: Node): void {
    this.pieces.push({ kind: "operator", operator, at: token.at });
  }

  private addInOrder(node: Node): void {
    for (const [i, child] of node.children.entries()) {
      const next = node.children[i + 1];
      if (next?.type === ">" && next.start === child.end && this.addShift(child, next)) {
        this.add(node.lastPart);
        return;
      }
      if (child.isNamed || child.role === "left" || child.role === "right" || /^(this|base|_)$/.test(child.type)) {
        this.add(child);
      } else {
        this.operator(child.type, child);
      }
    }
  }

  /** `a < b >> c` comes as `a<b> > c`. */
  private addShift(left: Node, token: Node): boolean {
    const generic = trailingGenericOf(left);
    if (generic?.lastPart.parts.length !== 1) return false;
    this.addComparison(left, generic);
    this.operator(">>", token);
    return true;
  }

  /** Adds `x.a<b` of `x.a<b>`, or of `x.a<b, c>`. */
  addComparison(left: Node, generic: Node): void {
    this.add(left);
    const last = this.pieces.pop()!;
    const asValue = (value: ExpressionSyntax) => ({ ...value, typeArguments: [] });
    if (last.kind === "operand") this.pieces.push({ ...last, value: asValue(last.value) });
    if (last.kind === "postfix") this.pieces.push({ ...last, wrap: (operand) => asValue(last.wrap(operand)) });
    this.operator("<", generic.lastPart);
    this.add(generic.lastPart.firstPart);
  }

  private addPattern(node: Node): void {
    this.pieces.push({ kind: "pattern", pattern: readPrimaryPattern(node), at: node.at });
  }

  private addCast(node: Node): void {
    const [type, value, at] = [node.field("type"), node.field("value"), node.at];
    if (!couldBeValue(type) || !CONTINUES_VALUE.test(value.text)) {
      this.pieces.push({ kind: "cast", type: readType(type), at });
      this.add(value);
      return;
    }
    this.pieces.push({ kind: "operand", value: { kind: "parenthesized", inner: readExpression(type), at }, at });
    const first = this.pieces.length;
    this.add(value);
    const piece = this.pieces[first]!;
    if (piece.kind === "operand" && piece.value.kind === "collection") {
      const indices = piece.value.elements.map(({ value }) => ({ value }));
      this.pieces[first] = {
        kind: "postfix",
        wrap: (target) => ({ kind: "index", target, arguments: indices, at }),
        at,
      };
    } else if (piece.kind === "operator" && (piece.operator === "++" || piece.operator === "--")) {
      this.pieces[first] = { kind: "postfix", wrap: stepOf(piece.operator, at), at };
    }
  }

  private addPostfix(node: Node, last: Node): void {
    // The `!` that forgives null has no effect.
    if (last.type !== "!") this.pieces.push({ kind: "postfix", wrap: postfixOf(node, last), at: last.at });
  }
}

function stepOf(operator: "++" | "--", at: Position): Wrap {
  return (operand) => ({ kind: "step", operator, operand, isPrefix: false, at });
}

function postfixOf(node: Node, last: Node): Wrap {
  const { at } = last;
  switch (last.type) {
    case "++":
    case "--":
      return stepOf(last.type, at);
    case "argument_list": {
      const list = readArguments(last);
      return (callee) => ({ kind: "call", callee, arguments: list, at: callee.at });
    }
    case "bracketed_argument_list":
    case "element_binding_expression":
    case "array_rank_specifier": {
      const list = readArguments(last);
      if (list.length <= last.all(",").length) fail("CS0443", "An index is missing between these brackets.", at);
      return (target) => ({ kind: "index", target, arguments: list, at });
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

function couldBeValue(type: Node): boolean {
  if (type.type === "array_type") return type.field("rank").parts.length > 0;
  return type.type === "identifier" || (type.type === "qualified_name" && type.field("name").type === "identifier");
}

function isProduct(declaration: Node): boolean {
  return declaration.field("type").type === "pointer_type";
}

function trailingGenericOf(node: Node): Node | undefined {
  if (node.type === "generic_name") return node;
  const canEndInName = /^(binary_expression|prefix_unary_expression|member_access_expression|qualified_name)$/;
  return canEndInName.test(node.type) ? trailingGenericOf(node.lastPart) : undefined;
}

/** The arguments `a < b, c > d` come as one declaration of `d`. Gives the row of each. */
export function comparisonsIn(declaration: Node): Piece[][] | undefined {
  const type = declaration.field("type");
  const generic = trailingGenericOf(type);
  if (!generic || generic.lastPart.parts.length < 2) return undefined;
  const first = new Row();
  first.addComparison(type, generic);
  const others = generic.lastPart.parts.slice(1).map(piecesOf);
  const name = declaration.field("name");
  others.at(-1)!.push({ kind: "operator", operator: ">", at: name.at }, ...piecesOf(name));
  return [first.pieces, ...others];
}
