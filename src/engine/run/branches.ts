import type { Program } from "../ir/definitions.ts";
import type { SwitchCase } from "../ir/nodes.ts";
import { type Node, rootsOf, walk } from "../ir/walk.ts";

export interface Branch {
  /** Taken when the condition holds; the other edge is the next number. */
  edge: number;
  kind: "branch" | "hint";
}

export type BranchTable = Map<Node | SwitchCase, Branch>;

const BRANCHING = new Set<Node["kind"]>(["if", "while", "do", "for", "foreach", "conditional", "logical"]);

/** Numbered ahead of any run, so that the numbers do not depend on what has been compiled so far. */
export function numberBranches(program: Program): BranchTable {
  const table: BranchTable = new Map();
  const add = (site: Node | SwitchCase, kind: Branch["kind"]): void => {
    if (!table.has(site)) table.set(site, { edge: table.size * 2, kind });
  };
  const visit = (node: Node): void => {
    if (node.kind === "if" && node.whenTrue.statements.length === 0 && !node.whenFalse) {
      add(node, "hint");
      walk(node.condition, (part) => {
        if (part.kind === "logical") add(part, "hint");
      });
    }
    if (BRANCHING.has(node.kind)) add(node, "branch");
    if (node.kind !== "switch") return;
    for (const switchCase of node.sections.flatMap(({ cases }) => cases)) {
      if (switchCase.kind !== "default") add(switchCase, "branch");
    }
  };
  for (const root of rootsOf(program)) walk(root, visit);
  return table;
}
