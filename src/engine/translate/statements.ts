import { canCompleteNormally } from "../check/flow/index.ts";
import type { Local, Routine } from "../ir/definitions.ts";
import type { Block, Expression, Label, Statement, StatementOf, SwitchSection } from "../ir/nodes.ts";
import { isString, primitiveOf, type Type } from "../ir/types.ts";
import { braces, indent } from "./code.ts";
import { printEffect, printExactly, printExpression, printValue } from "./expressions.ts";
import { literal } from "./literals.ts";
import type { Printer } from "./printer.ts";
import { locating, refuse } from "./refusal.ts";

export function zeroOf(printer: Printer, type: Type): string {
  const name = type.kind === "primitive" ? type.name : undefined;
  if (!name && printer.dialect.language === "CSharp") return `default(${printer.type(type)})`;
  const value = !name ? null : name === "bool" ? false : name === "i64" ? 0n : 0;
  return literal(value, name, () => printer.type(type), printer.dialect.language).text;
}

export function declaration(printer: Printer, local: Local, value?: string): string {
  printer.declared.add(local);
  const [type, name] = [printer.type(local.type), printer.names.ofLocal(local)];
  if (!printer.cells.has(local)) return value ? `${type} ${name} = ${value}` : `${type} ${name}`;
  const creation = type.includes("<") ? `new ${type.replace(/<.*>/, "")}[] ` : "";
  return `${type}[] ${name} = ${creation}{${value ?? zeroOf(printer, local.type)}}`;
}

/** For a variable that an expression brings in: a temporary, a pattern's, or an `out var`. */
export function declareAhead(printer: Printer, local: Local): void {
  if (!printer.declared.has(local))
    printer.hoisted.push(`${declaration(printer, local, zeroOf(printer, local.type))};`);
}

/** Leaves out what cannot be reached, which javac would refuse. */
export function printStatements(printer: Printer, statements: Statement[]): string[] {
  const last = statements.findIndex((statement) => !canCompleteNormally(statement));
  const reachable = statements.filter(
    (statement, index) => last < 0 || index <= last || statement.kind === "localFunction" || statement.kind === "label",
  );
  const functionsFirst = Map.groupBy(reachable, ({ kind }) => kind === "localFunction");
  return [...(functionsFirst.get(true) ?? []), ...(functionsFirst.get(false) ?? [])]
    .map((statement) => printStatement(printer, statement))
    .filter((text) => text !== "");
}

export const printBlock = (printer: Printer, block: Block): string =>
  block.label ? braces([printStatement(printer, block)]) : braces(printStatements(printer, block.statements));

/** A parameter that must live in a cell is copied into one. */
export function moveIntoCells(printer: Printer, locals: Local[]): string[] {
  return locals.flatMap((local) => {
    printer.declared.add(local);
    if (!printer.cells.has(local)) return [];
    const original = printer.names.ofLocal(local);
    printer.names.rename(local, `${original}Cell`);
    return `${declaration(printer, local, original)};`;
  });
}

export function printLambdaBody(printer: Printer, routine: Routine): string {
  const { breakable, returnType, hoisted, current } = printer;
  Object.assign(printer, { breakable: [], returnType: routine.returnType, hoisted: [] });
  const lines = [...moveIntoCells(printer, routine.parameters), ...printStatements(printer, routine.body!.statements)];
  Object.assign(printer, { breakable, returnType, hoisted, current });
  const [only] = routine.body!.statements;
  const isOneLine = lines.length === 1 && !lines[0]!.includes("\n");
  const isExpression = only?.kind === "expression" || (only?.kind === "return" && only.value);
  return isOneLine && isExpression ? lines[0]!.replace(/^return |;$/g, "") : braces(lines);
}

function printCondition(printer: Printer, condition: Expression): string {
  printer.canHoist = false;
  return printExpression(printer, condition).text;
}

function printIf(printer: Printer, { condition, whenTrue, whenFalse }: StatementOf<"if">): string {
  const text = `if (${printExpression(printer, condition).text}) ${printBlock(printer, whenTrue)}`;
  if (!whenFalse) return text;
  const lines = printStatements(printer, whenFalse.statements);
  const isChain =
    whenFalse.statements.length === 1 && whenFalse.statements[0]!.kind === "if" && lines[0]!.startsWith("if (");
  return `${text} else ${isChain ? lines[0] : braces(lines)}`;
}

function jumpName(printer: Printer, label: Label, kind: "break" | "continue"): string {
  const name = printer.names.ofLocal(label);
  return printer.dialect.language === "Java" ? name : `${name}${kind === "break" ? "End" : "Next"}`;
}

function printJump(printer: Printer, { kind, label }: StatementOf<"break" | "continue">): string {
  const nearest = printer.breakable.findLast(({ isLoop }) => isLoop || kind === "break");
  if (nearest?.label === label) return `${kind};`;
  printer.namedJumps.set(label, (printer.namedJumps.get(label) ?? new Set()).add(kind));
  return `${printer.dialect.language === "Java" ? kind : "goto"} ${jumpName(printer, label, kind)};`;
}

/** Java names the statement; C# names the place after it. */
function labelled(printer: Printer, label: Label, text: string): string {
  const jumps = printer.namedJumps.get(label);
  if (printer.dialect.language === "Java") return jumps ? `${jumpName(printer, label, "break")}:\n${text}` : text;
  return jumps?.has("break") ? `${text}\n${jumpName(printer, label, "break")}: ;` : text;
}

function inside<T>(printer: Printer, label: Label, isLoop: boolean, print: () => T): T {
  printer.breakable.push({ label, isLoop });
  const printed = print();
  printer.breakable.pop();
  return printed;
}

export function printLoop(
  printer: Printer,
  { label, body }: { label: Label; body: Block },
  head: string,
  first: string[] = [],
): string {
  const lines = inside(printer, label, true, () => printStatements(printer, body.statements));
  const needsLanding = printer.dialect.language === "CSharp" && printer.namedJumps.get(label)?.has("continue");
  const landing = needsLanding ? [`${jumpName(printer, label, "continue")}: ;`] : [];
  return `${head} ${braces([...first, ...lines, ...landing])}`;
}

function printSetup(printer: Printer, setup: Statement[]): string {
  const parts = setup.map((statement) => printStatement(printer, statement).replace(/;$/, ""));
  const [first] = setup;
  if (first?.kind !== "declare") return parts.join(", ");
  const type = `${printer.type(first.local.type)} `;
  return parts.map((part, index) => (index === 0 ? part : part.replace(type, ""))).join(", ");
}

function printFor(printer: Printer, loop: StatementOf<"for">): string {
  const setup = printSetup(printer, loop.setup);
  const condition = loop.condition ? ` ${printCondition(printer, loop.condition)}` : "";
  printer.canHoist = false;
  const steps = loop.steps.flatMap((step) => printEffect(printer, step)).join(", ");
  return printLoop(printer, loop, `for (${setup};${condition};${steps && ` ${steps}`})`);
}

function caseLabels(printer: Printer, { cases }: SwitchSection): string[] {
  return cases.map((switchCase) => {
    if (switchCase.kind === "test") return refuse("a switch with patterns or guards");
    if (switchCase.kind === "default") return "default";
    const { text } = printExactly(printer, switchCase.value);
    const isJavaEnum =
      printer.dialect.language === "Java" &&
      switchCase.value.type.kind === "class" &&
      primitiveOf(switchCase.value.type);
    return `case ${isJavaEnum ? text.slice(text.lastIndexOf(".") + 1) : text}`;
  });
}

function printSwitch(printer: Printer, { label, subject, sections }: StatementOf<"switch">): string {
  const value = printExpression(printer, subject);
  // C# sends a null string to `default`, and Java throws.
  const needsGuard = isString(subject.type) && !printer.nullness.isNeverNull(subject);
  const guard = printer.dialect.language === "Java" ? "orNoCase" : "NotNull";
  const head = `switch (${(needsGuard ? printer.support(guard, value) : value).text})`;
  const labels = sections.map((section) => caseLabels(printer, section));
  const printSection = (section: SwitchSection, index: number): string => {
    const lines = printStatements(printer, section.statements);
    const fallsThrough = canCompleteNormally({ kind: "block", statements: section.statements, at: section.at });
    const next = labels[index + 1]?.[0];
    if (fallsThrough && printer.dialect.language === "CSharp" && (lines.length > 0 || !next)) {
      lines.push(next ? `goto ${next};` : "break;");
    }
    return [...labels[index]!.map((text) => `${text}:`), ...lines.map(indent)].join("\n");
  };
  return `${head} ${braces(inside(printer, label, false, () => sections.map(printSection)))}`;
}

function printTry(printer: Printer, statement: StatementOf<"try">): string {
  const body = `try ${printBlock(printer, statement.body)}`;
  const catches = statement.catches.flatMap(({ types, local, filter, body: handler }) => {
    if (filter) refuse("a catch with `when`");
    if (local) printer.declared.add(local);
    const name = local ? printer.names.ofLocal(local) : printer.names.fresh("exception");
    const block = printBlock(printer, handler);
    const typeNames = new Set(types.flatMap((type) => printer.dialect.caughtAs(printer, type)));
    return (types.length > 0 ? [...typeNames] : ["RuntimeException"]).map((type) => `catch (${type} ${name}) ${block}`);
  });
  return [body, ...catches, ...(statement.finally ? [`finally ${printBlock(printer, statement.finally)}`] : [])].join(
    " ",
  );
}

function printShared(printer: Printer, statement: Statement): string {
  switch (statement.kind) {
    case "block": {
      const text = braces(printStatements(printer, statement.statements));
      return statement.statements.length === 0 ? "" : text;
    }
    case "expression":
      return printEffect(printer, statement.expression)
        .map((text) => `${text};`)
        .join("\n");
    case "declare": {
      const { local, value } = statement;
      if (local.passing) refuse("a ref local");
      printer.declared.add(local);
      return `${declaration(printer, local, value && printValue(printer, value, local.type).text)};`;
    }
    case "if":
      return printIf(printer, statement);
    case "while":
      return printLoop(printer, statement, `while (${printCondition(printer, statement.condition)})`);
    case "do":
      return `${printLoop(printer, statement, "do")} while (${printCondition(printer, statement.condition)});`;
    case "for":
      return printFor(printer, statement);
    case "switch":
      return printSwitch(printer, statement);
    case "break":
    case "continue":
      return printJump(printer, statement);
    case "return":
      return statement.value ? `return ${printValue(printer, statement.value, printer.returnType).text};` : "return;";
    case "throw":
      return `throw ${printExpression(printer, statement.exception).text};`;
    case "try":
      return printTry(printer, statement);
    case "initializeFields":
      return "";
    default:
      return refuse(statement.kind === "yield" ? "an iterator" : "`goto`");
  }
}

/** The statement, after whatever had to be moved ahead of it. */
export function printStatement(printer: Printer, statement: Statement): string {
  const outer = printer.hoisted;
  printer.hoisted = [];
  printer.canHoist = true;
  const text = locating(
    statement.at,
    () => printer.dialect.statement(printer, statement) ?? printShared(printer, statement),
  );
  const isJump = statement.kind === "break" || statement.kind === "continue";
  const label = "label" in statement && !isJump ? statement.label : undefined;
  const lines = [...printer.hoisted, label ? labelled(printer, label, text) : text];
  printer.hoisted = outer;
  printer.canHoist = false;
  return lines.join("\n");
}
