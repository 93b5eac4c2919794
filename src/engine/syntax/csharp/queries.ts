import { MAX_SYNTAX_DEPTH } from "../../check/compilation.ts";
import type { Position } from "../../ir/definitions.ts";
import type { Node } from "../concrete.ts";
import { tooComplex } from "../faults.ts";
import { readExpression } from "./expressions.ts";
import { readName, readType } from "./names.ts";
import type { ExpressionSyntax, Name, TypeSyntax } from "./tree.ts";

/** Begins the name of a parameter that carries several range variables, whose members are in scope by their names. */
export const TRANSPARENT_PREFIX = "<row>";

/** Rewrites query syntax as the method calls that the language defines it to mean. */
export function readQuery(node: Node): ExpressionSyntax {
  const [first, ...clauses] = node.parts as [Node, ...Node[]];
  if (clauses.length > MAX_SYNTAX_DEPTH / 5) tooComplex("a query has too many clauses", node.at);
  const query = new Query(sourceOf(first), readName(first.field("name")));
  for (const clause of clauses) query.add(clause);
  return { kind: "query", call: query.source, at: node.at };
}

function callOf(
  target: ExpressionSyntax,
  name: string,
  values: ExpressionSyntax[],
  at: Position,
  typeArguments: TypeSyntax[] = [],
): ExpressionSyntax {
  const callee: ExpressionSyntax = { kind: "member", target, name, typeArguments, at };
  return { kind: "call", callee, arguments: values.map((value) => ({ value })), at };
}

function sourceOf(clause: Node): ExpressionSyntax {
  const source = readExpression(clause.after("in")!);
  const type = clause.optional("type");
  return type ? callOf(source, "Cast", [], clause.at, [readType(type)]) : source;
}

const lambdaOf = (parameters: Name[], body: ExpressionSyntax): ExpressionSyntax => ({
  kind: "lambda",
  parameters,
  body,
  at: body.at,
});
const use = (variable: Name): ExpressionSyntax => ({ kind: "name", ...variable, typeArguments: [] });

class Query {
  source: ExpressionSyntax;
  private variable: Name;

  constructor(source: ExpressionSyntax, variable: Name) {
    this.source = source;
    this.variable = variable;
  }

  add(clause: Node): void {
    switch (clause.type) {
      case "where_clause":
        this.call("Where", clause, this.selector(clause.firstPart));
        break;
      case "select_clause":
        this.call("Select", clause, this.selector(clause.firstPart));
        break;
      case "group_clause":
        this.call("GroupBy", clause, this.selector(clause.lastPart), this.selector(clause.firstPart));
        break;
      case "order_by_clause":
        for (const [i, key] of clause.parts.entries()) {
          const isDescending = clause.children[clause.children.indexOf(key) + 1]?.type === "descending";
          this.call(`${i === 0 ? "OrderBy" : "ThenBy"}${isDescending ? "Descending" : ""}`, clause, this.selector(key));
        }
        break;
      case "let_clause": {
        const { variable } = this;
        const row = this.widen(readName(clause.firstPart), readExpression(clause.lastPart));
        this.call("Select", clause, lambdaOf([variable], row));
        break;
      }
      case "from_clause": {
        const collection = lambdaOf([this.variable], sourceOf(clause));
        this.call("SelectMany", clause, collection, this.pairWith(readName(clause.field("name"))));
        break;
      }
      case "join_clause":
        this.join(clause);
        break;
      default:
        // The name after `into`.
        this.variable = readName(clause);
    }
  }

  private join(clause: Node): void {
    const inner = readName(clause.children[clause.children.indexOf(clause.find("in")!) - 1]!);
    const outerKey = this.selector(clause.after("on")!);
    const innerKey = lambdaOf([inner], readExpression(clause.after("equals")!));
    const group = clause.find("join_into_clause");
    const result = this.pairWith(group ? readName(group.firstPart) : inner);
    this.call(group ? "GroupJoin" : "Join", clause, sourceOf(clause), outerKey, innerKey, result);
  }

  private call(name: string, clause: Node, ...values: ExpressionSyntax[]): void {
    this.source = callOf(this.source, name, values, clause.at);
  }

  private selector(body: Node): ExpressionSyntax {
    return lambdaOf([this.variable], readExpression(body));
  }

  private pairWith(added: Name): ExpressionSyntax {
    return lambdaOf([this.variable, added], this.widen(added, use(added)));
  }

  /** Gives the row that holds the variables so far and one more, and makes it the variable. */
  private widen(added: Name, value: ExpressionSyntax): ExpressionSyntax {
    const { at } = added;
    const members = [{ value: use(this.variable) }, { name: added.name, value }];
    this.variable = { name: `${TRANSPARENT_PREFIX}${at.line}_${at.column}`, at };
    return { kind: "anonymous", members, at };
  }
}
