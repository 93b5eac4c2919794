import type { Method, Program } from "../../ir/definitions.ts";
import type { Expression } from "../../ir/nodes.ts";
import { isFloatName, PRIMITIVES } from "../../ir/types.ts";
import { childrenOf, contains, methodsOf, type Node, rootsOf, walk } from "../../ir/walk.ts";

const answers = new WeakMap<Expression, boolean>();

const mayRunProgramCode = (method: Method | undefined): boolean => method !== undefined && !method.native;

function isInstruction(expression: Expression): boolean {
  switch (expression.kind) {
    case "call":
    case "new":
      return mayRunProgramCode(expression.method);
    case "property":
      return mayRunProgramCode(expression.property.getter) || mayRunProgramCode(expression.property.setter);
    case "assign":
      return expression.target.kind === "property" || expression.value.kind === "reference";
    case "default":
      return expression.isConstructed === true;
    case "update":
      return expression.target.kind !== "local";
    case "invoke":
    case "sequence":
    case "compute":
      return true;
    default:
      return false;
  }
}

/** Whether compiling the expression emits instructions, rather than only giving a closure. */
export function emitsInstructions(expression: Expression): boolean {
  let answer = answers.get(expression);
  if (answer === undefined) {
    const children = expression.kind === "lambda" ? [] : (childrenOf(expression) as Expression[]);
    answer = isInstruction(expression) || children.some(emitsInstructions);
    answers.set(expression, answer);
  }
  return answer;
}

/** Whether a field of some struct is written, other than by that struct's constructor. */
export function mutatesStructs(program: Program): boolean {
  let found = false;
  const inspect = (root: Node, isConstructing: boolean): void =>
    walk(root, (node) => {
      if (node.kind !== "assign" && node.kind !== "update" && node.kind !== "reference") return;
      const { target } = node;
      if (target.kind !== "field" || target.field.owner.flavor !== "struct" || !target.receiver) return;
      found ||= !(isConstructing && target.receiver.kind === "this");
    });
  for (const definition of program.classes) {
    for (const statement of definition.staticInitializers ?? []) inspect(statement, false);
    for (const statement of definition.instanceInitializers ?? []) inspect(statement, true);
    for (const { body, name } of methodsOf(definition)) if (body) inspect(body, name === ".ctor");
  }
  return found;
}

export function isFloatComparison(node: Node): boolean {
  if (node.kind !== "binary" || node.type !== PRIMITIVES.bool) return false;
  return node.left.type.kind === "primitive" && isFloatName(node.left.type.name);
}

export const comparesFloats = (program: Program): boolean =>
  rootsOf(program).some((root) => contains(root, isFloatComparison));
