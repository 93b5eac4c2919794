import type { ClassDefinition, Field, Method } from "../ir/definitions.ts";
import type { Expression, ExpressionOf, Statement } from "../ir/nodes.ts";
import { VOID } from "../ir/types.ts";
import { methodsOf } from "../ir/walk.ts";
import { braces, words } from "./code.ts";
import { printLiteral, printValue } from "./expressions.ts";
import { printArguments } from "./members.ts";
import type { Printer } from "./printer.ts";
import { locating, refuse } from "./refusal.ts";
import { moveIntoCells, printStatements } from "./statements.ts";

/** A constructor's call of its base's or its sibling's. */
export function chainedCall(statement: Statement): ExpressionOf<"call"> | undefined {
  if (statement.kind !== "expression" || statement.expression.kind !== "call") return undefined;
  return statement.expression.method.name === ".ctor" ? statement.expression : undefined;
}

function enter(
  printer: Printer,
  { parameters, returnType }: Pick<Method, "parameters" | "returnType">,
  body: Statement[],
): void {
  printer.names.enterMethod(parameters, body);
  printer.cells = printer.dialect.cellsOf(body);
  printer.returnType = returnType;
  for (const parameter of parameters) printer.declared.add(parameter);
}

function printMethod(printer: Printer, method: Method, alsoFirst: Statement[]): string {
  if (method.isIterator) refuse("an iterator");
  const { dialect, names } = printer;
  const written = (method.body?.statements ?? []).flatMap((statement) =>
    statement.kind === "initializeFields" ? alsoFirst : statement,
  );
  enter(printer, method, written);
  const head = dialect.methodHead(
    printer,
    method,
    method.parameters
      .map((parameter) => `${dialect.parameterType(printer, parameter)} ${names.ofLocal(parameter)}`)
      .join(", "),
  );
  if (!method.body) return `${head};`;
  const chained = written.map(chainedCall).find((found) => found !== undefined);
  const target = chained?.method.owner === method.owner ? "this" : dialect.base;
  const chain =
    chained && (chained.arguments.length > 0 || target === "this") && `${target}(${printArguments(printer, chained)})`;
  const lines = [
    ...moveIntoCells(printer, method.parameters),
    ...printStatements(
      printer,
      written.filter((statement) => !chainedCall(statement)),
    ),
  ];
  if (dialect.language === "Java") return `${head} ${braces(chain ? [`${chain};`, ...lines] : lines)}`;
  return words(head, chain && `: ${chain}`, braces(lines));
}

/** Splits a class's initialisers into values to write beside their fields, and the rest, keeping their order. */
function splitInitializers(statements: Statement[], canInline: (value: Expression) => boolean) {
  const values = new Map<Field, Expression>();
  const rest = statements.filter((statement, index) => {
    const effect = statement.kind === "expression" ? statement.expression : undefined;
    if (index > values.size || effect?.kind !== "assign" || effect.target.kind !== "field") return true;
    if (values.has(effect.target.field) || !canInline(effect.value)) return true;
    values.set(effect.target.field, effect.value);
    return false;
  });
  return { values, rest };
}

function printField(printer: Printer, field: Field, value: Expression | undefined): string {
  const { constant, type, isStatic } = field;
  const at = field.at ?? { line: 1, column: 1 };
  enter(printer, { parameters: [], returnType: VOID }, value ? [{ kind: "expression", expression: value, at }] : []);
  printer.hoisted = [];
  const initial = value
    ? printValue(printer, value, type)
    : constant === undefined
      ? undefined
      : printLiteral(printer, { kind: "constant", value: constant, type, at });
  if (printer.hoisted.length > 0) refuse("this field initialiser");
  const constantWord = printer.dialect.language === "Java" ? "static final" : "const";
  const modifiers = constant !== undefined ? constantWord : isStatic && "static";
  return `${words(printer.dialect.access(field), modifiers, printer.type(type), printer.names.of(field), initial && `= ${initial.text}`)};`;
}

const isImplied = (method: Method, initializers: Statement[]): boolean =>
  !!method.isSynthetic && method.name === ".ctor" && method.parameters.length === 0 && initializers.length === 0;

/** A class's fields, methods and nested classes. `canInline`: whether an initialiser may stand beside its field. */
export function printMembers(
  printer: Printer,
  definition: ClassDefinition,
  canInline: (value: Expression) => boolean,
): string[] {
  printer.owner = definition;
  const statics = splitInitializers(definition.staticInitializers ?? [], canInline);
  const instance = splitInitializers(definition.instanceInitializers ?? [], canInline);
  const fields = definition.fields.map((field) =>
    locating(field.at, () => printField(printer, field, statics.values.get(field) ?? instance.values.get(field))),
  );
  enter(printer, { parameters: [], returnType: VOID }, statics.rest);
  const staticHead = printer.dialect.language === "Java" ? "static" : `static ${printer.names.of(definition)}()`;
  const staticBlock = statics.rest.length > 0 ? `${staticHead} ${braces(printStatements(printer, statics.rest))}` : "";
  const methods = methodsOf(definition)
    .filter((method) => !isImplied(method, instance.rest))
    .map((method) => locating(method.at, () => printMethod(printer, method, instance.rest)));
  const nested = printer.program.classes
    .filter(({ outer }) => outer === definition)
    .map((inner) => printClass(printer, inner));
  return [fields.join("\n"), staticBlock, ...methods, ...nested].filter((text) => text !== "");
}

export function printClass(printer: Printer, definition: ClassDefinition): string {
  return locating(definition.at, () => {
    if (definition.structural) refuse(definition.structural === "record" ? "a record" : "an anonymous type");
    return printer.dialect.declareClass(printer, definition);
  });
}

export const classBody = (members: string[]): string => braces(members.length > 0 ? [members.join("\n\n")] : []);

export function typeParameterList(
  { typeParameters }: ClassDefinition | Method,
  bound: (index: number) => string = () => "",
): string {
  return typeParameters.length > 0
    ? `<${typeParameters.map(({ name }, index) => name + bound(index)).join(", ")}>`
    : "";
}
