import type { BinaryOperator } from "../../ir/nodes.ts";
import { fail } from "../faults.ts";
import { UNSAFE_CODE } from "./faults.ts";
import { patternOfValue } from "./patterns.ts";
import type { Piece } from "./pieces.ts";
import type { ExpressionSyntax, InfixOperator, Pattern } from "./tree.ts";

/** From the loosest to the tightest. */
const LEVELS = [
  "= += -= *= /= %= &= ^= |= <<= >>= >>>= ??=",
  "choice",
  "??",
  "||",
  "&&",
  "|",
  "^",
  "&",
  "== !=",
  "< <= > >= is as",
  "<< >> >>>",
  "+ -",
  "* / %",
  "trailer",
  "..",
];
const PRECEDENCE = new Map(LEVELS.flatMap((level, i) => level.split(" ").map((operator) => [operator, i])));
const ASSIGNMENT = PRECEDENCE.get("=")!;
const SHIFT = PRECEDENCE.get("<<")!;
const RELATIONS = new Set(["<", "<=", ">", ">="]);

export function groupExpression(pieces: Piece[]): ExpressionSyntax {
  const grouper = new Grouper(pieces);
  return grouper.finish(grouper.expression(ASSIGNMENT));
}

export function groupPattern(pieces: Piece[]): Pattern {
  const grouper = new Grouper(pieces);
  return grouper.finish(grouper.pattern("or"));
}

/** Groups a row of pieces by C#'s precedence. */
class Grouper {
  private readonly pieces: Piece[];
  private position = 0;

  constructor(pieces: Piece[]) {
    this.pieces = pieces;
  }

  private get next(): Piece | undefined {
    return this.pieces[this.position];
  }

  private get nextOperator(): string | undefined {
    return this.next?.kind === "operator" ? this.next.operator : undefined;
  }

  private take(): Piece {
    return this.pieces[this.position++] ?? this.refuse(this.pieces.at(-1)!);
  }

  private refuse({ at }: Piece): never {
    fail("CS1525", "This expression is not complete, or has a part out of place.", at);
  }

  finish<T>(result: T): T {
    return this.next ? this.refuse(this.next) : result;
  }

  expression(minimum: number): ExpressionSyntax {
    let left = this.nextOperator === ".." ? this.range(undefined, this.take()) : this.unary();
    for (let piece = this.next; piece; piece = this.next) {
      const level = PRECEDENCE.get(this.nextOperator ?? piece.kind);
      if (level === undefined || level < minimum) break;
      left = this.infix(left, this.take(), level);
    }
    return left;
  }

  private infix(left: ExpressionSyntax, piece: Piece, level: number): ExpressionSyntax {
    const { at } = piece;
    if (piece.kind === "trailer") return piece.wrap(left);
    if (piece.kind === "as") return { kind: "as", type: piece.type, operand: left, at };
    if (piece.kind === "choice") {
      const whenFalse = this.expression(ASSIGNMENT);
      return { kind: "conditional", condition: left, whenTrue: piece.whenTrue, whenFalse, at };
    }
    if (piece.kind !== "operator") return this.refuse(piece);
    if (piece.operator === "is") return { kind: "is", operand: left, pattern: this.pattern("or"), at };
    if (piece.operator === "..") return this.range(left, piece);
    if (level === ASSIGNMENT) {
      const operator = (piece.operator.slice(0, -1) || undefined) as BinaryOperator | "??" | undefined;
      return { kind: "assign", operator, target: left, value: this.expression(ASSIGNMENT), at };
    }
    const right = this.expression(piece.operator === "??" ? level : level + 1);
    return { kind: "binary", operator: piece.operator as InfixOperator, left, right, at };
  }

  private range(start: ExpressionSyntax | undefined, { at }: Piece): ExpressionSyntax {
    return { kind: "range", start, end: this.next && this.unary(), at };
  }

  private unary(): ExpressionSyntax {
    const piece = this.take();
    const { at } = piece;
    if (piece.kind === "operand") return this.postfixes(piece.value);
    if (piece.kind === "cast") return { kind: "cast", type: piece.type, operand: this.unary(), at };
    if (piece.kind !== "operator") return this.refuse(piece);
    const { operator } = piece;
    switch (operator) {
      case "+":
      case "-":
      case "!":
      case "~":
        return { kind: "unary", operator, operand: this.unary(), at };
      case "++":
      case "--":
        return { kind: "step", operator, operand: this.unary(), isPrefix: true, at };
      case "^":
        return { kind: "fromEnd", operand: this.unary(), at };
      case "&":
        return fail("CS0214", `This '${operator}' lacks a value on its left. Pointers are ${UNSAFE_CODE}.`, at);
      default:
        return this.refuse(piece);
    }
  }

  private postfixes(operand: ExpressionSyntax): ExpressionSyntax {
    let result = operand;
    while (this.next?.kind === "postfix" || this.next?.kind === "optional") {
      const piece = this.take();
      const { at } = piece;
      if (piece.kind === "postfix") result = piece.wrap(result);
      else result = { kind: "optional", target: result, rest: this.postfixes({ kind: "subject", at }), at };
    }
    return result;
  }

  pattern(kind: "or" | "and"): Pattern {
    const operand = () => (kind === "or" ? this.pattern("and") : this.primaryPattern());
    let left = operand();
    while (this.nextOperator === kind) left = { kind, at: this.take().at, left, right: operand() };
    return left;
  }

  private primaryPattern(): Pattern {
    const { next, nextOperator } = this;
    if (next?.kind === "pattern") {
      this.take();
      return next.pattern;
    }
    if (nextOperator === "not") return { kind: "not", at: this.take().at, pattern: this.primaryPattern() };
    if (!nextOperator || !RELATIONS.has(nextOperator)) return patternOfValue(this.expression(this.constantLevel));
    const operator = nextOperator as BinaryOperator;
    return { kind: "relational", operator, at: this.take().at, value: this.expression(SHIFT) };
  }

  /** After `is`, a constant ends at the first comparison; a `case` may hold `A | B`. */
  private get constantLevel(): number {
    const followsIs = this.pieces.some((piece) => piece.kind === "operator" && piece.operator === "is");
    return followsIs ? SHIFT : ASSIGNMENT;
  }
}
