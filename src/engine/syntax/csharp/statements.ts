import { longChainFrom, type Node } from "../concrete.ts";
import { fail, forbidden } from "../faults.ts";
import { declarationsOf, readExpression, readOptional } from "./expressions.ts";
import { TASKS, UNSAFE_CODE } from "./faults.ts";
import { readMethod, readModifiers } from "./members.ts";
import { readName, readType } from "./names.ts";
import { readDesignation, readGuard, readPattern } from "./patterns.ts";
import type { BlockSyntax, CatchSyntax, Declarator, StatementSyntax, StatementSyntaxOf } from "./tree.ts";

export function readBlock(node: Node): BlockSyntax {
  return { kind: "block", statements: node.parts.flatMap(readLabelled), at: node.at };
}

function readLabelled(node: Node): StatementSyntax[] {
  if (node.type !== "labeled_statement") return [readStatement(node)];
  return [{ kind: "label", ...readName(node.firstPart) }, ...readLabelled(node.lastPart)];
}

/** The body of an `if` or a loop. */
function readEmbedded(node: Node): StatementSyntax {
  const [statement] = readLabelled(node) as [StatementSyntax];
  if (statement.kind === "locals" || statement.kind === "label" || statement.kind === "function") {
    fail("CS1023", "A declaration or label cannot be the whole body of an 'if' or a loop. Add braces.", node.at);
  }
  return statement;
}

export function readDeclarator(node: Node): Declarator {
  const brackets = node.find("bracketed_argument_list");
  if (brackets) fail("CS0650", "An array's brackets go after the type, as in 'int[] a = new int[5];'.", brackets.at);
  const name = node.optional("name") ?? fail("CS1525", "A declaration needs a name here.", node.at);
  return { ...readName(name), value: readOptional(node.after("=")) };
}

function readLocals(node: Node): StatementSyntax {
  const { at } = node;
  const written = node.field("type");
  const declarators = node.all("variable_declarator");
  const passing = written.type !== "ref_type" ? undefined : written.find("readonly") ? "in" : "ref";
  const type = readType(passing ? written.field("type") : written);
  const names = declarators[0]!.find("tuple_pattern");
  if (!names) return { kind: "locals", type, passing, declarators: declarators.map(readDeclarator), at };
  const value = readOptional(declarators[0]!.after("="));
  if (type.kind === "var" && value && declarators.length === 1) {
    const target = declarationsOf(type, readDesignation(names));
    return { kind: "expression", expression: { kind: "assign", target, value, at }, at };
  }
  return fail("CS1525", "Several names in parentheses are declared with 'var' and given a value.", at);
}

function readLocalDeclaration(node: Node): StatementSyntax {
  const modifiers = readModifiers(node);
  const wrong = [...modifiers].find((modifier) => modifier !== "const");
  if (wrong) fail("CS1525", `A local variable cannot be '${wrong}'. Is a '}' missing before it?`, node.at);
  const locals = readLocals(node.lastPart);
  if (locals.kind !== "locals") return locals;
  return { ...locals, isConstant: modifiers.has("const"), isUsing: node.find("using") !== undefined };
}

function readIf(node: Node): StatementSyntax {
  const condition = readExpression(node.field("condition"));
  const whenTrue = readEmbedded(node.field("consequence"));
  const otherwise = node.optional("alternative");
  return { kind: "if", condition, whenTrue, whenFalse: otherwise && readEmbedded(otherwise), at: node.at };
}

/** One `if` after another, each of which ends by going past the rest. */
function readChain(arms: Node[]): StatementSyntax {
  const { at, start } = arms[0]!;
  const name = `end of ${start}`;
  const leading = arms.slice(0, -1).map((arm): StatementSyntax => {
    const condition = readExpression(arm.field("condition"));
    const statements: StatementSyntax[] = [readEmbedded(arm.field("consequence")), { kind: "goto", name, at }];
    return { kind: "if", condition, whenTrue: { kind: "block", statements, at: arm.at }, at: arm.at };
  });
  return { kind: "block", statements: [...leading, readIf(arms.at(-1)!), { kind: "label", name, at }], at };
}

function readFor(node: Node): StatementSyntax {
  const partsIn = (role: string) => node.parts.filter((part) => part.role === role);
  const setup = partsIn("initializer").map((part): StatementSyntax => {
    if (part.type === "variable_declaration") return readLocals(part);
    return { kind: "expression", expression: readExpression(part), at: part.at };
  });
  const condition = readOptional(node.optional("condition"));
  const steps = partsIn("update").map(readExpression);
  return { kind: "for", setup, condition, steps, body: readEmbedded(node.field("body")), at: node.at };
}

function readForeach(node: Node): StatementSyntax {
  const [type, left] = [node.optional("type"), node.field("left")];
  const variable = type ? declarationsOf(readType(type), readDesignation(left)) : readExpression(left);
  if (variable.kind !== "declaration" && variable.kind !== "tuple") {
    fail("CS0230", "A foreach needs a type and a name, as in 'foreach (int x in items)'.", left.at);
  }
  const collection = readExpression(node.field("right"));
  return { kind: "foreach", variable, collection, body: readEmbedded(node.field("body")), at: node.at };
}

function readSwitch(node: Node): StatementSyntax {
  const subject = readExpression(node.field("value"));
  const sections: StatementSyntaxOf<"switch">["sections"] = [];
  for (const section of node.field("body").parts) {
    const pattern = section.find("case") && readPattern(section.firstPart);
    if (sections.at(-1)?.body.length !== 0) sections.push({ labels: [], body: [] });
    const current = sections.at(-1)!;
    current.labels.push({ pattern, guard: readGuard(section), at: section.at });
    current.body = section.parts.filter((part) => part.start > section.find(":")!.start).flatMap(readLabelled);
  }
  return { kind: "switch", subject, sections, at: node.at };
}

function readCatch(node: Node): CatchSyntax {
  const declaration = node.find("catch_declaration");
  const name = declaration?.optional("name");
  return {
    type: declaration && readType(declaration.field("type")),
    variable: name && readName(name),
    filter: readOptional(node.find("catch_filter_clause")?.firstPart),
    body: readBlock(node.field("body")),
    at: node.at,
  };
}

function readTry(node: Node): StatementSyntax {
  const body = readBlock(node.field("body"));
  const catches = node.all("catch_clause").map(readCatch);
  const last = node.find("finally_clause");
  if (catches.length === 0 && !last) fail("CS1524", "A 'try' needs a 'catch' or a 'finally'.", node.at);
  return { kind: "try", body, catches, finally: last && readBlock(last.firstPart), at: node.at };
}

function readGoto(node: Node): StatementSyntax {
  const { at } = node;
  const [target] = node.parts;
  if (node.find(target ? "case" : "default")) return { kind: "gotoCase", value: readOptional(target), at };
  if (target?.type === "default_expression") return { kind: "gotoCase", at };
  if (target?.type !== "identifier") fail("CS1525", "A 'goto' needs the name of a label.", at);
  return { kind: "goto", ...readName(target) };
}

function readUsing(node: Node): StatementSyntax {
  const first = node.firstPart;
  const declared = first.type === "variable_declaration" ? readLocals(first) : undefined;
  const resource = declared?.kind === "locals" ? declared : readExpression(first);
  return { kind: "using", resource, body: readEmbedded(node.field("body")), at: node.at };
}

function readFunction(node: Node): StatementSyntax {
  const method = readMethod(node);
  const wrong = [...method.modifiers].find((modifier) => modifier !== "static");
  if (wrong) fail("CS1525", `A method within a method cannot be '${wrong}'. Is a '}' missing before it?`, node.at);
  if (!method.body) fail("CS8112", `The local function '${method.name}' needs a body.`, method.at);
  return { kind: "function", method, at: node.at };
}

function readStatement(node: Node): StatementSyntax {
  const { at } = node;
  if (node.find("await")) forbidden(TASKS);
  switch (node.type) {
    case "block":
      return readBlock(node);
    case "empty_statement":
      return { kind: "empty", at };
    case "break_statement":
      return { kind: "break", at };
    case "continue_statement":
      return { kind: "continue", at };
    case "expression_statement":
      return { kind: "expression", expression: readExpression(node.firstPart), at };
    case "local_declaration_statement":
      return readLocalDeclaration(node);
    case "local_function_statement":
      return readFunction(node);
    case "if_statement": {
      const chain = longChainFrom(node);
      return chain ? readChain(chain) : readIf(node);
    }
    case "while_statement":
    case "do_statement": {
      const condition = readExpression(node.field("condition"));
      return { kind: node.find("do") ? "do" : "while", condition, body: readEmbedded(node.field("body")), at };
    }
    case "for_statement":
      return readFor(node);
    case "foreach_statement":
      return readForeach(node);
    case "switch_statement":
      return readSwitch(node);
    case "return_statement":
      return { kind: "return", value: readOptional(node.parts[0]), at };
    case "throw_statement":
      return { kind: "throw", value: readOptional(node.parts[0]), at };
    case "yield_statement":
      return node.find("break")
        ? { kind: "yieldBreak", at }
        : { kind: "yield", value: readExpression(node.firstPart), at };
    case "goto_statement":
      return readGoto(node);
    case "try_statement":
      return readTry(node);
    case "using_statement":
      return readUsing(node);
    case "lock_statement":
      return { kind: "lock", subject: readExpression(node.firstPart), body: readEmbedded(node.lastPart), at };
    case "checked_statement":
      return { kind: "checked", isChecked: !node.find("unchecked"), body: readBlock(node.firstPart), at };
    case "unsafe_statement":
    case "fixed_statement":
      return forbidden(UNSAFE_CODE);
    default:
      return fail("CS1525", "This is not a statement.", at);
  }
}
