export type Edge = [u: number, v: number, weight: number];

export interface ShortestPaths {
  distance: Float64Array;
  /** The next vertex on the way to the nearest source; 0 at a source. */
  next: Uint16Array;
}

/** An undirected graph on the vertices 1 to n, in flat arrays: a server holds hundreds at once. */
export class Graph {
  readonly n: number;
  readonly #offsets: Uint32Array;
  readonly #neighbours: Uint16Array;
  readonly #weights: Uint32Array;

  constructor(n: number, edges: readonly Edge[]) {
    this.n = n;
    const offsets = new Uint32Array(n + 2);
    for (const [u, v] of edges) {
      offsets[u]!++;
      offsets[v]!++;
    }
    for (let v = 1; v <= n + 1; v++) offsets[v]! += offsets[v - 1]!;
    this.#neighbours = new Uint16Array(2 * edges.length);
    this.#weights = new Uint32Array(2 * edges.length);
    // Filling each vertex's slots from the back leaves its offset at its first slot.
    const link = (from: number, to: number, weight: number) => {
      const slot = --offsets[from]!;
      this.#neighbours[slot] = to;
      this.#weights[slot] = weight;
    };
    for (const [u, v, weight] of edges) {
      link(u, v, weight);
      link(v, u, weight);
    }
    this.#offsets = offsets;
  }

  has(vertex: number): boolean {
    return vertex >= 1 && vertex <= this.n;
  }

  neighbours(vertex: number): Uint16Array {
    return this.#neighbours.subarray(this.#offsets[vertex], this.#offsets[vertex + 1]);
  }

  /** In the order of `neighbours`. */
  weights(vertex: number): Uint32Array {
    return this.#weights.subarray(this.#offsets[vertex], this.#offsets[vertex + 1]);
  }

  weight(from: number, to: number): number | undefined {
    return this.has(from) ? this.weights(from)[this.neighbours(from).indexOf(to)] : undefined;
  }

  /** An array by vertex that is 0 at the given vertices and infinite elsewhere. */
  sources(vertices: Iterable<number>): Float64Array {
    const distance = new Float64Array(this.n + 1).fill(Number.POSITIVE_INFINITY);
    for (const vertex of vertices) distance[vertex] = 0;
    return distance;
  }

  /**
   * Dijkstra from every vertex at once, each starting at its `distance`, which is updated in place. Leaving a vertex
   * costs its `discount` less, which must not be more than its cheapest edge.
   */
  shortestPaths(distance: Float64Array, discount: Float64Array = new Float64Array(this.n + 1)): ShortestPaths {
    const next = new Uint16Array(this.n + 1);
    const settled = new Uint8Array(this.n + 1);
    for (;;) {
      // Cities are dense, so a scan for the nearest vertex beats a heap.
      let nearest = 0;
      let least = Number.POSITIVE_INFINITY;
      for (let v = 1; v <= this.n; v++) {
        if (!settled[v] && distance[v]! < least) {
          nearest = v;
          least = distance[v]!;
        }
      }
      if (nearest === 0) return { distance, next };
      settled[nearest] = 1;
      for (let slot = this.#offsets[nearest]!; slot < this.#offsets[nearest + 1]!; slot++) {
        const neighbour = this.#neighbours[slot]!;
        const through = least + this.#weights[slot]! - discount[neighbour]!;
        if (through < distance[neighbour]!) {
          distance[neighbour] = through;
          next[neighbour] = nearest;
        }
      }
    }
  }
}

export function verticesUpTo(n: number): number[] {
  return Array.from({ length: n }, (_, index) => index + 1);
}
