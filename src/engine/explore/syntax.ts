import type { StatementOf } from "../ir/nodes.ts";
import type { Node } from "../ir/walk.ts";

/** An `if` with nothing in it, by which a secret asks for an input to be shown. */
export function isHint(node: Node): node is StatementOf<"if"> {
  return node.kind === "if" && node.whenTrue.statements.length === 0 && !node.whenFalse;
}
