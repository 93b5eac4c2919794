import type { PathNode } from "./tree.ts";

/** Guessing another value for a pin seldom leads anywhere new, so pins get fewer turns. */
const TURNS_PER_PIN = 4;

interface Queue {
  nodes: PathNode[];
  /** Those before this have been taken. */
  next: number;
  taken: number;
  turns: number;
  turnCost: number;
}

/** Open nodes, served so that every branch of the programs gets its turn however often a loop repeats another. */
export class Frontier {
  readonly #queues = new Map<string, Queue>();

  add(node: PathNode): void {
    const { site, kind } = node.children.at(-1)!.step!;
    let queue = this.#queues.get(site);
    if (!queue) {
      queue = { nodes: [], next: 0, taken: 0, turns: 0, turnCost: kind === "pin" ? TURNS_PER_PIN : 1 };
      this.#queues.set(site, queue);
    }
    queue.nodes.push(node);
  }

  take(): PathNode | undefined {
    let best: Queue | undefined;
    for (const queue of this.#queues.values()) {
      while (queue.next < queue.nodes.length && queue.nodes[queue.next]!.state !== "open") queue.next++;
      if (queue.next < queue.nodes.length && (!best || queue.turns < best.turns)) best = queue;
    }
    if (!best) return undefined;
    best.turns += best.turnCost;
    // Oldest and newest by turns: the first keeps the search broad, and the second follows up what it has just found.
    return best.taken++ % 2 === 0 ? best.nodes[best.next++] : best.nodes.pop();
  }
}
