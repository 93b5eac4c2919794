import type { ClassDefinition, Field, Local, Method, Parameter } from "../ir/definitions.ts";
import type { Expression, ExpressionOf, Statement } from "../ir/nodes.ts";
import type { Type } from "../ir/types.ts";
import type { Language } from "../verdict.ts";
import type { Code } from "./code.ts";
import type { Printer } from "./printer.ts";

/** How to write one language from the other's IR. What the two write alike is in the shared printers. */
export interface Dialect {
  language: Language;
  reservedWords: ReadonlySet<string>;
  /** Templates for the source language's library members; see templates.ts. */
  members: ReadonlyMap<string, string>;
  /** A class of small functions, appended to a translation that needs the source language's exact behaviour. */
  support: { name: string; header: string; functions: ReadonlyMap<string, string> };
  /** Each import, and the names that call for it. */
  imports: [line: string, names: RegExp][];
  /** The target's name for each library method that a program may override. */
  overrides: ReadonlyMap<string, string>;
  base: "base" | "super";
  arrow: "=>" | "->";

  type(printer: Printer, type: Type): string;
  /** The type as a type argument. */
  typeArgument(printer: Printer, type: Type): string;
  /** An operand of string concatenation. */
  textOf(printer: Printer, code: Code, part: Expression): Code;
  /** Adapts a value to a variable or parameter of that type, where the IR leaves the conversion out. */
  pass(printer: Printer, code: Code, value: Expression, type: Type): Code;
  /** Gives undefined where the shared form will do. */
  expression(printer: Printer, expression: Expression): Code | undefined;
  statement(printer: Printer, statement: Statement): string | undefined;
  /** Whether `left op= right` would behave as this operation does. */
  allowsCompound(printer: Printer, operation: ExpressionOf<"binary">, target: Type): boolean;
  /** The variables of a method that must live in a one-element array. */
  cellsOf(method: Statement[]): Set<Local>;
  /** The classes that a `catch` must name to catch what this one does. */
  caughtAs(printer: Printer, type: Type): string[];
  access(member: Field | Method): string;
  parameterType(printer: Printer, parameter: Parameter): string;
  methodHead(printer: Printer, method: Method, parameters: string): string;
  declareClass(printer: Printer, definition: ClassDefinition): string;
}
