/**
 * A library member is translated by a template, found under `Class.member(int,char)`, `Class.member/2` or
 * `Class.member`, in that order. In a template:
 *
 *     $0  the receiver           $1, $2 ...  the arguments      $*  all the arguments
 *     $!1 an argument, refused if null as the source would      $s1  an argument as text
 *     $T  the result's type      $A, $B  that type's arguments
 *     $N  the member's name
 */
import { supertypesOf } from "../ir/hierarchy.ts";
import { typeName } from "../ir/names.ts";
import type { Expression } from "../ir/nodes.ts";
import type { ClassType, Type } from "../ir/types.ts";
import { atLeast, type Code, cast, listOf, PRECEDENCE } from "./code.ts";
import { printExactly } from "./expressions.ts";
import { asWritten, isNull } from "./facts.ts";
import type { Printer } from "./printer.ts";
import { refuse } from "./refusal.ts";

export interface LibraryUse {
  owner: ClassType;
  name: string;
  receiver?: Expression;
  arguments: Expression[];
  parameterTypes: Type[];
  isVariadic?: boolean;
  type: Type;
}

/** A table whose keys may each list several names, with spaces between them. */
export function sharing<Entry>(table: Record<string, Entry>): Map<string, Entry> {
  return new Map(
    Object.entries(table).flatMap(([names, entry]) => names.split(" ").map((name) => [name, entry] as const)),
  );
}

export function membersOf(classes: string, members: Record<string, string>): [string, string][] {
  return classes
    .split(" ")
    .flatMap((owner) =>
      [...sharing(members)].map(([key, template]): [string, string] => [`${owner}.${key}`, template]),
    );
}

function keyName(printer: Printer, type: Type): string {
  const erased = type.kind === "class" ? { ...type, arguments: [] } : type;
  return typeName(erased, printer.program.library.language);
}

function findTemplate(printer: Printer, use: LibraryUse): { template: string; operands: Expression[] } | undefined {
  const { library } = printer.program;
  const start = use.receiver ? library.classOf(use.receiver.type) : use.owner;
  const isObject = ({ definition }: ClassType): boolean => definition === library.object.definition;
  const owners = [...supertypesOf(start), ...supertypesOf(use.owner)].filter((owner) => !isObject(owner));
  if (use.name !== ".ctor" || isObject(use.owner)) owners.push(library.object);
  const written = use.arguments.map(asWritten);
  const typeList = (types: Type[]): string => `(${types.map((type) => keyName(printer, type)).join()})`;
  const forms: [string, Expression[]][] = [
    [typeList(written.map(({ type }) => type)), written],
    [typeList(use.arguments.map(({ type }) => type)), use.arguments],
    [typeList(use.parameterTypes), use.arguments],
    [`/${use.arguments.length}`, use.arguments],
    ["", use.arguments],
  ];
  for (const { definition } of owners.filter((owner) => owner.definition.isLibrary)) {
    for (const [suffix, operands] of forms) {
      const template = printer.dialect.members.get(`${definition.name}.${use.name}${suffix}`);
      if (template) return { template, operands };
    }
  }
  return undefined;
}

function precedenceOf(template: string): number {
  let outline = template.replace(/^new /, "").replace(/"[^"]*"/g, "");
  for (let before = ""; before !== outline; ) {
    before = outline;
    outline = outline.replace(/\([^()]*\)|\[[^[\]]*\]|<[$\w, ]*>| ?\{[^{}]*\}/g, "#");
  }
  if (outline.includes(" ")) return PRECEDENCE.assignment;
  return /^([-!~]|#[^.])/.test(outline) ? PRECEDENCE.unary : PRECEDENCE.primary;
}

function placed(code: Code, before: string, after: string): string {
  if (/^[.[(]/.test(after)) return atLeast(code, PRECEDENCE.primary);
  const standsAlone = /([([{]|, |= )$/.test(before) && /^([,)\]}]|$)/.test(after);
  return standsAlone ? code.text : atLeast(code, PRECEDENCE.unary);
}

function typeText(printer: Printer, letter: string, type: Type): string {
  if (letter === "T") return printer.type(type);
  const argument = type.kind === "class" ? type.arguments[letter === "A" ? 0 : 1] : undefined;
  return printer.dialect.typeArgument(printer, argument ?? printer.program.library.object);
}

export function printLibraryUse(printer: Printer, use: LibraryUse): Code {
  const { dialect, nullness } = printer;
  const member = use.name === ".ctor" ? "constructor" : use.name.replace(/^[gs]et_/, "");
  const { template, operands } = findTemplate(printer, use) ?? refuse(`this ${use.owner.definition.name} ${member}`);
  const last = operands.at(-1);
  const spread = use.isVariadic && last?.kind === "arrayLiteral" && template.includes("$*") ? last.elements : undefined;
  const values = [use.receiver, ...(spread ? [...operands.slice(0, -1), ...spread] : operands)];
  const codes = values.map((value, index) => {
    if (!value) return undefined;
    const code = printExactly(printer, value);
    const type = use.parameterTypes[index - 1];
    if (type?.kind === "array" && isNull(value) && !code.text.startsWith("(")) return cast(printer.type(type), code);
    return type && !spread ? dialect.pass(printer, code, value, type) : code;
  });
  if (template === "$0" || template === "$1") return codes[Number(template[1])]!;

  const text = template.replace(/\$([!s]?)(\d)|\$([*TABN])/g, (whole, how, digit, letter, offset: number) => {
    if (letter === "N") return use.name;
    if (letter === "*") return listOf(codes.slice(1) as Code[]);
    if (letter) return typeText(printer, letter, use.type);
    const value = values[Number(digit)] ?? refuse(`this ${use.owner.definition.name} ${member}`);
    let code = codes[Number(digit)]!;
    if (how === "s") code = dialect.textOf(printer, code, value);
    if (how === "!" && !nullness.isNeverNull(value)) code = printer.support("NotNull", code);
    return placed(code, template.slice(0, offset), template.slice(offset + whole.length));
  });
  return { text, precedence: precedenceOf(template) };
}
