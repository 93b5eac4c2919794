import type { Local } from "../../ir/definitions.ts";
import type { Statement, StatementOf } from "../../ir/nodes.ts";
import { isString, primitiveOf } from "../../ir/types.ts";
import { type Node, walk } from "../../ir/walk.ts";
import { member } from "../code.ts";
import { printExpression } from "../expressions.ts";
import type { Printer } from "../printer.ts";
import { refuse } from "../refusal.ts";
import { moveIntoCells, printLoop } from "../statements.ts";

/** Java has no `ref`, and its lambdas cannot share a variable that changes. */
export function cellsOf(body: Statement[]): Set<Local> {
  const [cells, changed, captured] = [new Set<Local>(), new Set<Local>(), new Set<Local>()];
  const noteCaptures = (lambda: Node): void => {
    const [own, used] = [new Set<Local>(), new Set<Local>()];
    walk(lambda, (node) => {
      if (node.kind === "local") used.add(node.local);
      else if ("local" in node) own.add(node.local);
      if (node.kind === "lambda") for (const parameter of node.routine.parameters) own.add(parameter);
    });
    for (const local of used) if (!own.has(local) && !local.isTemporary) captured.add(local);
  };
  for (const statement of body) {
    walk(statement, (node) => {
      if (node.kind === "lambda") noteCaptures(node);
      if (!("target" in node) || node.target.kind !== "local" || node.target.local.passing) return;
      (node.kind === "reference" ? cells : changed).add(node.target.local);
    });
  }
  return new Set([...cells, ...[...changed].filter((local) => captured.has(local))]);
}

function printForeach(printer: Printer, loop: StatementOf<"foreach">): string {
  const { local, collection, itemType } = loop;
  if (collection.type.kind === "array" && collection.type.rank > 1) refuse("`foreach` over a rectangular array");
  const code = printExpression(printer, collection);
  const isMap = collection.type.kind === "class" && collection.type.definition.name.endsWith("Dictionary");
  const items = isString(collection.type) ? member(code, ".toCharArray()") : isMap ? member(code, ".entrySet()") : code;
  const [given, wanted] = [printer.type(itemType), printer.type(local.type)];
  const name = printer.names.ofLocal(local);
  const needsCast =
    given !== wanted &&
    wanted !== "Object" &&
    !(primitiveOf(itemType) && wanted === "int" && given !== "long" && given !== "double");
  if (!needsCast)
    return printLoop(printer, loop, `for (${wanted} ${name} : ${items.text})`, moveIntoCells(printer, [local]));
  const item = printer.names.fresh("item");
  printer.declared.add(local);
  return printLoop(printer, loop, `for (${given} ${item} : ${items.text})`, [
    `${wanted} ${name} = (${wanted})${item};`,
  ]);
}

export function javaStatement(printer: Printer, statement: Statement): string | undefined {
  if (statement.kind === "localFunction") return refuse("a local function");
  return statement.kind === "foreach" ? printForeach(printer, statement) : undefined;
}
