import { MAX_SYNTAX_DEPTH } from "../../check/compilation.ts";
import type { Position } from "../../ir/definitions.ts";
import { fail, tooComplex } from "../faults.ts";

const DIRECTIVE = /^\s*#\s*(\w*)(.*)/;
const IGNORED = new Set(["region", "endregion", "pragma", "nullable", "warning", "line"]);
/** Comments and literals. The first two may run over several lines, and hide a `#` at the start of one. */
const OPAQUE = /\/\*[\s\S]*?(?:\*\/|$)|@\$?"(?:[^"]|"")*"?|\/\/.*|"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?/y;

interface Conditional {
  isActive: boolean;
  /** No later branch may be taken. */
  isSettled: boolean;
}

/** Blanks the directives and the code that they leave out, so that every position stays as it was. */
export function preprocess(text: string): string {
  if (!text.includes("#")) return text;
  const symbols = new Set<string>();
  const open: Conditional[] = [];
  const lines = text.split("\n");
  let [start, scanned] = [0, 0];
  const result = lines.map((line, index) => {
    const end = start + line.length;
    const isActive = open.at(-1)?.isActive ?? true;
    const directive = scanned <= start ? DIRECTIVE.exec(line) : null;
    if (directive) {
      const at = { line: index + 1, column: line.indexOf("#") + 1 };
      obey(directive[1]!, directive[2]!.replace(/\/\/.*/, "").trim(), symbols, open, at);
    } else if (isActive) {
      scanned = skipOpaque(text, Math.max(scanned, start), end);
    }
    start = end + 1;
    return isActive && !directive ? line : " ".repeat(line.length);
  });
  if (open.length > 0) fail("CS1027", "An #if has no #endif.", { line: lines.length, column: 1 });
  return result.join("\n");
}

function skipOpaque(text: string, start: number, end: number): number {
  let offset = start;
  while (offset < end) {
    OPAQUE.lastIndex = offset;
    offset = OPAQUE.test(text) ? OPAQUE.lastIndex : offset + 1;
  }
  return offset;
}

function obey(name: string, argument: string, symbols: Set<string>, open: Conditional[], at: Position): void {
  const current = open.at(-1);
  const isActive = current?.isActive ?? true;
  if (name === "if") {
    const holds = isActive && evaluate(argument, symbols, at);
    open.push({ isActive: holds, isSettled: holds || !isActive });
  } else if (name === "elif" || name === "else" || name === "endif") {
    if (!current) fail("CS1028", `This #${name} has no #if.`, at);
    current.isActive = !current.isSettled && (name !== "elif" || evaluate(argument, symbols, at));
    current.isSettled ||= current.isActive;
    if (name === "endif") open.pop();
  } else if (isActive && !IGNORED.has(name)) {
    if (name === "define") symbols.add(argument);
    else if (name === "undef") symbols.delete(argument);
    else if (name === "error") fail("CS1029", `#error: ${argument}`, at);
    else fail("CS1024", `#${name} is not a C# directive. To use a library, write 'using', as in 'using System;'.`, at);
  }
}

function evaluate(condition: string, symbols: Set<string>, at: Position): boolean {
  const tokens: string[] = condition.match(/\w+|&&|\|\||[=!]=|\S/g) ?? [];
  if (tokens.length > MAX_SYNTAX_DEPTH) tooComplex("a directive's condition is too long", at);
  const invalid = () => fail("CS1517", "The condition of this directive is not valid.", at);
  const take = (token: string) => tokens[0] === token && tokens.shift() !== undefined;

  function operand(): boolean {
    if (take("!")) return !operand();
    if (take("(")) {
      const value = either();
      return take(")") ? value : invalid();
    }
    const word = tokens.shift() ?? "";
    return /^\w/.test(word) ? word === "true" || symbols.has(word) : invalid();
  }
  function comparison(): boolean {
    let value = operand();
    while (tokens[0] === "==" || tokens[0] === "!=") value = (tokens.shift() === "==") === (value === operand());
    return value;
  }
  function both(): boolean {
    let value = comparison();
    while (take("&&")) value = comparison() && value;
    return value;
  }
  function either(): boolean {
    let value = both();
    while (take("||")) value = both() || value;
    return value;
  }
  const value = either();
  return tokens.length === 0 ? value : invalid();
}
