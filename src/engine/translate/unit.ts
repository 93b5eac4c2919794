import type { Program } from "../ir/definitions.ts";
import { classBody, printClass } from "./classes.ts";
import type { Dialect } from "./dialect.ts";
import { Printer } from "./printer.ts";

const withoutLiterals = (text: string): string => text.replace(/"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/g, "");

/** Only the functions that the text calls, and those that they call in turn. */
function printSupport({ support }: Dialect, text: string): string | undefined {
  const namesIn = (code: string): string[] =>
    [...withoutLiterals(code).matchAll(new RegExp(`\\b${support.name}(?:\\.|::)(\\w+)`, "g"))].map(
      (match) => match[1]!,
    );
  const used = new Set(namesIn(text));
  for (const name of used) for (const next of namesIn(support.functions.get(name) ?? "")) used.add(next);
  const sources = [...support.functions].filter(([name]) => used.has(name)).map(([, source]) => source.trim());
  return sources.length > 0 ? `${support.header} ${classBody(sources)}` : undefined;
}

export function printUnit(program: Program, dialect: Dialect): string {
  const printer = new Printer(program, dialect);
  const classes = program.classes.filter(({ outer }) => !outer).map((definition) => printClass(printer, definition));
  const body = [...classes, printSupport(dialect, classes.join("\n"))].filter(Boolean).join("\n\n");
  const code = withoutLiterals(body);
  const imports = dialect.imports.filter(([, names]) => names.test(code)).map(([line]) => line);
  return `${[imports.join("\n"), body].filter(Boolean).join("\n\n")}\n`;
}
