import type { Position } from "../../ir/definitions.ts";
import { longChainFrom, type Node } from "../concrete.ts";
import { tooComplex } from "../faults.ts";
import { CLASS_NODES, readClass } from "./classes.ts";
import { readExpression } from "./expressions.ts";
import { refuse } from "./faults.ts";
import { RESERVED_WORDS, refuseOrphan } from "./keywords.ts";
import { readPattern } from "./patterns.ts";
import type { BlockNode, CatchNode, ExpressionNode, ExpressionNodeOf, ResourceNode } from "./tree.ts";
import { isStatementExpression, isVar, type StatementNode, type SwitchArm, type VariableNode } from "./tree.ts";
import { readModifiers, readName, readType, readTypes, readVariable, withDimensions } from "./types.ts";

/** Each resource nests the rest within a `try` of its own. */
const MAX_RESOURCES = 20;

const endOf = (node: Node): Position => node.children.at(-1)!.at;
const isStatement = (node: Node): boolean => node.isNamed || node.type === ";";

export function readVariables(node: Node): VariableNode[] {
  const modifiers = readModifiers(node);
  const type = readType(node.field("type"));
  return node.all("variable_declarator").map((declarator, i) => {
    const name = readName(declarator.field("name"));
    if (i > 0 && isVar(type)) {
      refuse("restricted.type.not.allowed.compound", name.at, "'var' declares one variable at a time.");
    }
    const value = declarator.optional("value");
    return {
      modifiers,
      name,
      type: withDimensions(type, declarator.optional("dimensions")),
      value: value && readExpression(value),
    };
  });
}

function readLocals(node: Node): StatementNode {
  const stray = node.find("modifiers")?.children.find((modifier) => !modifier.isNamed && modifier.type !== "final");
  if (stray) refuse("illegal.start.of.expr", stray.at, `A local variable cannot be '${stray.type}'.`);
  const first = node.field("type");
  if (first.type === "void_type") refuse("illegal.start.of.expr", first.at, "A variable cannot be void.");
  const name = node.field("declarator").field("name").text;
  refuseOrphan(first.text, first.at);
  if (name !== "_" && RESERVED_WORDS.has(name)) {
    refuse("not.stmt", first.at, `'${name}' is a keyword, so it cannot be a variable's name.`);
  }
  return { kind: "variables", variables: readVariables(node), at: node.at };
}

function readEffect(node: Node): ExpressionNode {
  if (node.type === "identifier") refuseOrphan(node.text, node.at);
  if (node.type === "method_invocation") refuseOrphan(node.firstPart.text, node.at);
  const expression = readExpression(node);
  if (isStatementExpression(expression)) return expression;
  const isComparison = expression.kind === "binary" && expression.operator === "==";
  const advice = isComparison ? "To assign, write a single '='." : "Assign its value, return it, or call a method.";
  return refuse("not.stmt", expression.at, `This does nothing, so it cannot be a statement. ${advice}`);
}

/** The one statement that an `if`, a loop or a label governs. */
function readBody(node: Node): StatementNode {
  const statement = readStatement(node);
  if (statement.kind === "variables") {
    refuse("variable.not.allowed", statement.variables[0]!.name.at, "A declaration here needs braces around it.");
  }
  if (statement.kind === "class") refuse("class.not.allowed", node.at, "A class here needs braces around it.");
  return statement;
}

const readCondition = (node: Node): ExpressionNode => readExpression(node.field("condition").firstPart);

function readIf(node: Node): StatementNode {
  const [condition, whenTrue] = [readCondition(node), readBody(node.field("consequence"))];
  const alternative = node.optional("alternative");
  return { kind: "if", condition, whenTrue, whenFalse: alternative && readBody(alternative), at: node.at };
}

/** One `if` after another in a block, which each of them ends by leaving. */
function readChain(arms: Node[]): StatementNode {
  const { at, start } = arms[0]!;
  const label = `$chain${start}`;
  const blockOf = (statements: StatementNode[]): BlockNode => ({ kind: "block", statements, at, end: at });
  const leading = arms.slice(0, -1).map((arm): StatementNode => {
    const condition = readCondition(arm);
    const whenTrue = blockOf([readBody(arm.field("consequence")), { kind: "break", label, at }]);
    return { kind: "if", condition, whenTrue, at: arm.at };
  });
  return { kind: "labelled", label, body: blockOf([...leading, readIf(arms.at(-1)!)]), at };
}

function readFor(node: Node): StatementNode {
  const withRole = (role: string) => node.children.filter((child) => child.role === role);
  const setup = withRole("init").map((part): StatementNode => {
    if (part.type === "local_variable_declaration") return readLocals(part);
    return { kind: "expression", expression: readEffect(part), at: part.at };
  });
  const written = node.optional("condition");
  const condition = written && readExpression(written);
  const steps = withRole("update").map(readEffect);
  return { kind: "for", setup, condition, steps, body: readBody(node.field("body")), at: node.at };
}

function readArm(node: Node, isValue: boolean): SwitchArm {
  const labels = node.all("switch_label");
  // The grammar takes the `default` of `case null, default` for a name.
  const isDefault = ({ text }: Node) => text === "default";
  const isExpression = (part: Node) => part.type !== "pattern" && part.type !== "guard" && !isDefault(part);
  const values = labels.flatMap((label) => label.parts.filter(isExpression).map(readExpression));
  const patterns = labels.flatMap((label) => {
    const [pattern, guard] = [label.find("pattern"), label.find("guard")];
    if (guard && !pattern) refuse("guard.not.allowed", guard.at, "Only a pattern can have a 'when'.");
    return pattern ? [{ pattern: readPattern(pattern), guard: guard && readExpression(guard.firstPart) }] : [];
  });
  const arm = { values, patterns, isDefault: labels.some((label) => label.children.some(isDefault)), at: node.at };
  const body = node.children.filter((child) => isStatement(child) && child.type !== "switch_label");
  if (node.type !== "switch_rule" || body[0]!.type !== "expression_statement")
    return { ...arm, statements: body.map(readStatement) };
  return { ...arm, statements: [], result: (isValue ? readExpression : readEffect)(body[0]!.firstPart) };
}

export function readSwitch(node: Node, isValue: boolean): ExpressionNodeOf<"switch"> {
  const subject = readCondition(node);
  const body = node.field("body");
  const arms = body.parts.map((arm) => readArm(arm, isValue));
  return {
    kind: "switch",
    subject,
    arms,
    hasArrows: body.find("switch_rule") !== undefined,
    at: node.at,
    end: endOf(body),
  };
}

function readResource(node: Node): ResourceNode {
  const value = node.optional("value");
  return value ? { ...readVariable(node), value: readExpression(value) } : readExpression(node.firstPart);
}

function readCatch(node: Node): CatchNode {
  const parameter = node.firstPart;
  const types = readTypes(parameter.find("catch_type"));
  const name = readName(parameter.field("name"));
  return { types, name, isFinal: readModifiers(parameter).has("final"), body: readBlock(node.field("body")) };
}

function readTry(node: Node): StatementNode {
  const resources = node.optional("resources")?.parts.map(readResource) ?? [];
  if (resources.length > MAX_RESOURCES) tooComplex("this 'try' has too many resources", node.at);
  const body = readBlock(node.field("body"));
  const catches = node.all("catch_clause").map(readCatch);
  const last = node.find("finally_clause");
  return { kind: "try", resources, body, catches, finally: last && readBlock(last.firstPart), at: node.at };
}

function readStatement(node: Node): StatementNode {
  const { at } = node;
  const operand = (index = 0): ExpressionNode => readExpression(node.parts[index]!);
  switch (node.type) {
    case ";":
      return { kind: "block", statements: [], at, end: at };
    case "block":
      return readBlock(node);
    case "local_variable_declaration":
      return readLocals(node);
    case "expression_statement":
      if (node.firstPart.type === "switch_expression") return readSwitch(node.firstPart, false);
      return { kind: "expression", expression: readEffect(node.firstPart), at };
    case "if_statement": {
      const chain = longChainFrom(node);
      return chain ? readChain(chain) : readIf(node);
    }
    case "while_statement":
      return { kind: "while", condition: readCondition(node), body: readBody(node.field("body")), at };
    case "do_statement":
      return { kind: "do", body: readBody(node.field("body")), condition: readCondition(node), at };
    case "for_statement":
      return readFor(node);
    case "enhanced_for_statement": {
      const [variable, collection] = [readVariable(node), readExpression(node.field("value"))];
      return { kind: "foreach", variable, collection, body: readBody(node.field("body")), at };
    }
    case "labeled_statement":
      refuseOrphan(node.firstPart.text, at);
      return {
        kind: "labelled",
        label: readName(node.firstPart, true).text,
        body: readBody(node.children.at(-1)!),
        at,
      };
    case "break_statement":
    case "continue_statement": {
      const label = node.find("identifier");
      return { kind: node.type === "break_statement" ? "break" : "continue", label: label && readName(label).text, at };
    }
    case "return_statement":
      return { kind: "return", value: node.parts.length > 0 ? operand() : undefined, at };
    case "yield_statement":
      return { kind: "yield", value: operand(), at };
    case "throw_statement":
      return { kind: "throw", exception: operand(), at };
    case "assert_statement":
      return { kind: "assert", condition: operand(), message: node.find(":") && operand(1), at };
    case "synchronized_statement":
      return { kind: "synchronized", lock: operand(), body: readBlock(node.field("body")), at };
    case "switch_expression":
      return readSwitch(node, false);
    case "try_statement":
    case "try_with_resources_statement":
      return readTry(node);
    default:
      if (CLASS_NODES.has(node.type)) return { kind: "class", declaration: readClass(node), at };
      return refuse("illegal.start.of.expr", at, "This belongs at the top of the file, not within a method.");
  }
}

export function readBlock(node: Node): BlockNode {
  const statements = node.parts.filter(({ type }) => type !== "explicit_constructor_invocation").map(readStatement);
  return { kind: "block", statements, at: node.at, end: endOf(node) };
}
