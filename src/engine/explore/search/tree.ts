import type { Decision } from "../../run/outcome.ts";
import type { Term, Terms } from "../../solver/terms.ts";
import type { Input } from "../inputs/shapes.ts";

/** A decision, with the place in either program that made it. */
export interface Step extends Omit<Decision, "site"> {
  site: string;
}

/**
 * - `open`: some inputs that get here may go on in a way not yet seen.
 * - `closed`: none can.
 * - `stuck`: some may, and the search has given up on them.
 * - `valid`, `invalid`: a whole path ends here, and every input that gets here behaves as its witness did.
 */
export type NodeState = "open" | "closed" | "stuck" | "valid" | "invalid";

/** The inputs that satisfy every step from the root to here. */
export interface PathNode {
  readonly parent: PathNode | null;
  readonly step: Step | null;
  readonly children: PathNode[];
  /** One such input. */
  readonly witness: Input;
  state: NodeState;
}

/** The paths seen so far. When no node is open or stuck, they cover every input. */
export class PathTree {
  size = 0;
  #root: PathNode | undefined;
  readonly #terms: Terms;

  constructor(terms: Terms) {
    this.#terms = terms;
  }

  /** Returns the path's last node. `onOpen` hears of each node that gained a child and is still open. */
  insert(path: readonly Step[], witness: Input, onOpen: (node: PathNode) => void): PathNode {
    this.#root ??= { parent: null, step: null, children: [], witness, state: "open" };
    let node = this.#root;
    for (const step of path) {
      let child = node.children.find((known) => known.step!.condition === step.condition);
      if (!child) {
        const opposite = node.children.length > 0 && this.#terms.not(step.condition);
        if (node.children.some((known) => known.step!.condition === opposite)) node.state = "closed";
        child = { parent: node, step, children: [], witness, state: "open" };
        node.children.push(child);
        this.size++;
        if (node.state === "open") onOpen(node);
      }
      node = child;
    }
    return node;
  }

  /** Nodes that between them hold every valid input. */
  *regions(): Generator<PathNode> {
    const pending = this.#root ? [this.#root] : [];
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (node.state === "closed") pending.push(...node.children);
      else if (node.state !== "invalid") yield node;
    }
  }

  get isComplete(): boolean {
    return this.#root !== undefined && [...this.regions()].every((node) => node.state === "valid");
  }
}

export function stepsTo(node: PathNode): Step[] {
  const steps: Step[] = [];
  for (let at = node; at.parent; at = at.parent) steps.push(at.step!);
  return steps.reverse();
}

export const conditionsOf = (steps: readonly Step[]): Term[] => steps.map((step) => step.condition);
