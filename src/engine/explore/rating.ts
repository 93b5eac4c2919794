import type { Program } from "../ir/definitions.ts";
import { type Node, rootsOf, walk } from "../ir/walk.ts";

/** The largest programs that earn each rating, fitted to the ratings in Code Hunt data release 1. */
const largestRated3 = (secretSize: number) => 1.2 * secretSize + 2;
const largestRated2 = (secretSize: number) => 1.6 * secretSize + 8;

/** These only hold other nodes together, or differ between the languages for the same code. */
const WEIGHTLESS = new Set<Node["kind"]>(["block", "expression", "declare", "sequence", "current", "convert"]);
const EFFECTS = new Set<Node["kind"]>(["assign", "update", "reference", "invoke"]);

function isAssumptionOrHint(node: Node): boolean {
  if (node.kind === "if") return node.whenTrue.statements.length === 0 && !node.whenFalse;
  return node.kind === "call" && node.method.owner.isLibrary === true && node.method.owner.name === "PexAssume";
}

function hasEffect(root: Node): boolean {
  let isFound = false;
  walk(root, (node) => {
    isFound ||= EFFECTS.has(node.kind) || (node.kind === "call" && !node.method.owner.isLibrary);
  });
  return isFound;
}

/** Operators, operands and statements. Assumptions and hints are left out, unless work is hidden in them. */
function sizeOf(program: Program): number {
  let size = 0;
  for (const root of rootsOf(program)) {
    walk(root, (node) => {
      if (isAssumptionOrHint(node) && !hasEffect(node)) return false;
      if (!WEIGHTLESS.has(node.kind)) size++;
      return true;
    });
  }
  return size;
}

export function rate(player: Program, secret: Program): 1 | 2 | 3 {
  const [size, secretSize] = [sizeOf(player), sizeOf(secret)];
  if (size <= largestRated3(secretSize)) return 3;
  return size <= largestRated2(secretSize) ? 2 : 1;
}
