import type { Graph, ShortestPaths } from "./graph.ts";

export interface Route {
  time: number;
  /** In an order that brings every bot home. */
  remotes: [from: number, to: number][];
}

interface Subtrees extends ShortestPaths {
  /** Where the tree forks at a vertex, the bots of one branch. */
  fork: Uint32Array;
}

/** The cheapest way to bring bots home: a minimum Steiner tree, by Dreyfus and Wagner's method, in O(3^bots). */
export function bestRoute(graph: Graph, home: number, bots: number[]): Route {
  if (bots.length === 0) return { time: 0, remotes: [] };
  const everyBot = 2 ** bots.length - 1;
  // For each set of bots, as a bit mask, the cheapest tree that gathers them at each vertex.
  const gathered: Subtrees[] = [];
  for (let set = 1; set <= everyBot; set++) {
    const distance = graph.sources(bots.filter((_, index) => set === 1 << index));
    const fork = new Uint32Array(graph.n + 1);
    for (let part = (set - 1) & set; part > (set ^ part); part = (part - 1) & set) {
      const left = gathered[part]!.distance;
      const right = gathered[set ^ part]!.distance;
      for (let v = 1; v <= graph.n; v++) {
        if (left[v]! + right[v]! < distance[v]!) {
          distance[v] = left[v]! + right[v]!;
          fork[v] = part;
        }
      }
    }
    gathered[set] = { ...graph.shortestPaths(distance), fork };
  }

  const remotesTo = (vertex: number, set: number): Route["remotes"] => {
    const from = gathered[set]!.next[vertex]!;
    if (from !== 0) return [...remotesTo(from, set), [from, vertex]];
    const part = gathered[set]!.fork[vertex]!;
    return part === 0 ? [] : [...remotesTo(vertex, part), ...remotesTo(vertex, set ^ part)];
  };
  return { time: gathered[everyBot]!.distance[home]!, remotes: remotesTo(home, everyBot) };
}
