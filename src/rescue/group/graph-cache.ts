import { Graph } from "../game/graph.ts";
import type { Opening } from "../record.ts";

/** About 70 of the course's cities, counted by the length of their text. A graph takes as much again. */
const CAPACITY = 5_000_000;

interface CachedCity {
  edges: string;
  graph: Graph;
}

// A city never changes under its id, so the groups that share an isolate share its graph.
const cache = new Map<string, CachedCity>();
let size = 0;

export function cachedEdges(cityId: string): string | undefined {
  return cache.get(cityId)?.edges;
}

export function cityGraph({ id, n }: Opening["city"], edges: string): Graph {
  const cached = cache.get(id);
  if (cached) return cached.graph;
  const graph = new Graph(n, JSON.parse(edges));
  cache.set(id, { edges, graph });
  size += edges.length;
  for (const [oldestId, oldest] of cache) {
    if (size <= CAPACITY) break;
    cache.delete(oldestId);
    size -= oldest.edges.length;
  }
  return graph;
}
