import type { ClassDefinition, Method, Program } from "./definitions.ts";
import type { Expression, Statement, SwitchCase } from "./nodes.ts";

export type Node = Expression | Statement;

const present = (...nodes: (Node | undefined)[]): Node[] => nodes.filter((node) => node !== undefined);

function caseExpression(switchCase: SwitchCase): Expression | undefined {
  if (switchCase.kind === "default") return undefined;
  return switchCase.kind === "value" ? switchCase.value : switchCase.condition;
}

/** In the order of evaluation. A lambda's body counts as its child. */
export function childrenOf(node: Node): Node[] {
  switch (node.kind) {
    case "field":
      return present(node.receiver);
    case "element":
      return [node.array, ...node.indices];
    case "property":
    case "call":
      return node.receiver ? [node.receiver, ...node.arguments] : node.arguments;
    case "unary":
    case "convert":
    case "is":
      return [node.operand];
    case "binary":
    case "logical":
    case "same":
      return [node.left, node.right];
    case "conditional":
    case "if":
      return present(node.condition, node.whenTrue, node.whenFalse);
    case "concat":
      return node.parts;
    case "assign":
    case "update":
      return [node.target, node.value];
    case "reference":
      return [node.target];
    case "invoke":
      return [node.callee, ...node.arguments];
    case "new":
      return node.arguments;
    case "newArray":
      return node.lengths;
    case "arrayLiteral":
      return node.elements;
    case "length":
      return [node.array];
    case "lambda":
    case "localFunction":
      return present(node.routine.body);
    case "sequence":
      return [...node.effects, node.result];
    case "compute":
      return [node.body];
    case "throw":
      return [node.exception];
    case "block":
      return node.statements;
    case "expression":
      return [node.expression];
    case "declare":
    case "return":
    case "yield":
      return present(node.value);
    case "while":
      return [node.condition, node.body];
    case "do":
      return [node.body, node.condition];
    case "for":
      return [...node.setup, ...present(node.condition, node.body), ...node.steps];
    case "foreach":
      return [node.collection, node.body];
    case "switch":
      return [
        node.subject,
        ...node.sections.flatMap(({ cases, statements }) => [...present(...cases.map(caseExpression)), ...statements]),
      ];
    case "try":
      return [
        node.body,
        ...node.catches.flatMap(({ filter, body }) => present(filter, body)),
        ...present(node.finally),
      ];
    default:
      return [];
  }
}

/** Visits a node before its children; returning false from `visit` skips them. */
export function walk(node: Node, visit: (node: Node) => unknown): void {
  if (visit(node) === false) return;
  for (const child of childrenOf(node)) walk(child, visit);
}

export function contains(root: Node, test: (node: Node) => boolean): boolean {
  return test(root) || childrenOf(root).some((child) => contains(child, test));
}

/** A class's constructors, methods and accessors. */
export function methodsOf(definition: ClassDefinition): Method[] {
  const accessors = definition.properties.flatMap(({ getter, setter }) => [getter ?? [], setter ?? []].flat());
  return [...new Set([...definition.constructors, ...definition.methods, ...accessors])];
}

export const routinesOf = (program: Program): Method[] => program.classes.flatMap(methodsOf);

/** Every statement of a program that has no parent. */
export function rootsOf(program: Program): Statement[] {
  return program.classes.flatMap((definition) => [
    ...(definition.staticInitializers ?? []),
    ...(definition.instanceInitializers ?? []),
    ...methodsOf(definition).flatMap((method) => method.body ?? []),
  ]);
}
