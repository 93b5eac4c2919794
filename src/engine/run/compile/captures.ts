import type { Local, Method, Routine } from "../../ir/definitions.ts";
import type { Block } from "../../ir/nodes.ts";
import { childrenOf, type Node } from "../../ir/walk.ts";

/** A variable that a lambda shares with the code around it lives in a cell, which both hold. */
export interface Captures {
  shared: Set<Local>;
  /** The cells to make each time a block is entered. */
  createdBy: Map<Block, Local[]>;
  /** The cells that a lambda takes from around it. */
  takenBy: Map<Routine, Set<Local>>;
}

interface Scope {
  parent: Scope | undefined;
  depth: number;
  routine: Routine;
  block?: Block;
}

function commonScope(a: Scope, b: Scope): Scope {
  let [first, second] = [a, b];
  while (first !== second) {
    if (first.depth >= second.depth) first = first.parent!;
    else second = second.parent!;
  }
  return first;
}

function localsNamedBy(node: Node): Local[] {
  switch (node.kind) {
    case "local":
    case "declare":
    case "localFunction":
    case "foreach":
      return [node.local];
    case "compute":
      return [node.result];
    case "switch":
      return node.subjectLocal ? [node.subjectLocal] : [];
    case "try":
      return node.catches.flatMap(({ local }) => local ?? []);
    default:
      return [];
  }
}

function findMentions(method: Method): Map<Local, Set<Scope>> {
  const mentions = new Map<Local, Set<Scope>>();
  const mention = (local: Local, scope: Scope): void => {
    mentions.set(local, (mentions.get(local) ?? new Set()).add(scope));
  };
  function visitRoutine(routine: Routine, parent?: Scope): void {
    const scope = { parent, depth: (parent?.depth ?? 0) + 1, routine };
    for (const parameter of routine.parameters) mention(parameter, scope);
    visit(routine.body!, scope);
  }
  function visit(node: Node, around: Scope): void {
    for (const local of localsNamedBy(node)) mention(local, around);
    if (node.kind === "lambda" || node.kind === "localFunction") {
      visitRoutine(node.routine, around);
      return;
    }
    const scope = node.kind === "block" ? { ...around, parent: around, depth: around.depth + 1, block: node } : around;
    const children = node.kind === "initializeFields" ? (method.owner.instanceInitializers ?? []) : childrenOf(node);
    for (const child of children) visit(child, scope);
  }
  visitRoutine(method);
  return mentions;
}

export function findCaptures(method: Method): Captures {
  const captures: Captures = { shared: new Set(), createdBy: new Map(), takenBy: new Map() };
  for (const [local, scopes] of findMentions(method)) {
    const home = [...scopes].reduce(commonScope);
    for (const mentioned of scopes) {
      for (let scope = mentioned; scope.routine !== home.routine; scope = scope.parent!) {
        captures.takenBy.set(scope.routine, (captures.takenBy.get(scope.routine) ?? new Set()).add(local));
        captures.shared.add(local);
      }
    }
    if (home.block && captures.shared.has(local)) {
      captures.createdBy.set(home.block, [...(captures.createdBy.get(home.block) ?? []), local]);
    }
  }
  return captures;
}
