import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from "d3-force";
import type { Edge } from "../../rescue/game/graph.ts";
import type { Road } from "./timeline.ts";

export interface Point {
  x: number;
  y: number;
}

export interface Layout {
  width: number;
  height: number;
  /** By vertex, from 1. */
  points: Point[];
  /** The roads drawn: a tree that connects the city. */
  roads: Road[];
}

/** The least distance between two vertices. Everything on the map is drawn to this scale. */
export const SPACING = 46;
const AREA_PER_VERTEX = 1.9 * SPACING ** 2;
const ELBOW_ROOM = 0.56 * SPACING;
const FEWEST_PLACES = 25;
const TICKS = 250;

/** Takes each road in turn unless it closes a cycle. */
function spanningTree(n: number, candidates: (Road | Edge)[]): Road[] {
  const parent = Array.from({ length: n + 1 }, (_, vertex) => vertex);
  const root = (vertex: number): number => {
    if (parent[vertex] !== vertex) parent[vertex] = root(parent[vertex]!);
    return parent[vertex]!;
  };
  const roads: Road[] = [];
  for (const [u, v] of candidates) {
    if (root(u) === root(v)) continue;
    parent[root(u)] = root(v);
    roads.push([u, v]);
  }
  return roads;
}

/** The tree drawn in rings with no crossing, each branch given an angle to suit its size. */
function radialPoints(n: number, roads: Road[]): Point[] {
  const neighbours = Array.from({ length: n + 1 }, (): number[] => []);
  for (const [u, v] of roads) {
    neighbours[u]!.push(v);
    neighbours[v]!.push(u);
  }
  const points = neighbours.map(() => ({ x: 0, y: 0 }));
  let placed = 0;
  const place = (vertex: number, parent: number, depth: number) => {
    const first = placed++;
    for (const next of neighbours[vertex]!) if (next !== parent) place(next, vertex, depth + 1);
    const angle = (Math.PI * (first + placed)) / n;
    points[vertex] = { x: depth * SPACING * Math.cos(angle), y: depth * SPACING * Math.sin(angle) };
  };
  place(centreOf(neighbours), 0, 0);
  return points;
}

/** What is left of a tree when its leaves are stripped again and again. */
function centreOf(neighbours: number[][]): number {
  const degree = neighbours.map((list) => list.length);
  const stripped = [...degree.keys()].filter((vertex) => degree[vertex] === 1);
  for (const leaf of stripped) for (const next of neighbours[leaf]!) if (--degree[next]! === 1) stripped.push(next);
  return stripped.at(-1) ?? 1;
}

function stretch(points: Point[], axis: "x" | "y", size: number): void {
  const values = points.map((point) => point[axis]);
  const [least, span] = [Math.min(...values), Math.max(...values) - Math.min(...values)];
  for (const point of points)
    point[axis] = SPACING / 2 + (span ? (point[axis] - least) / span : 0.5) * (size - SPACING);
}

/**
 * A city has weights but no coordinates, and all 4,950 edges of a complete one would be a blot. So a spanning tree
 * is drawn: first the `routes` that the replay shows, which then cross little, and for the rest the cheapest edges.
 */
export function layOut(n: number, edges: Edge[], routes: Road[], aspect: number): Layout {
  const height = Math.sqrt((Math.max(n, FEWEST_PLACES) * AREA_PER_VERTEX) / aspect);
  const width = height * aspect;
  const roads = spanningTree(n, [...routes, ...edges.toSorted((a, b) => a[2] - b[2])]);
  const points = radialPoints(n, roads);
  const vertices = points.slice(1);
  const springs = (list: Road[], length: number, strength: number) =>
    forceLink(list.map(([u, v]) => ({ source: points[u]!, target: points[v]! })))
      .distance(length)
      .strength(strength);

  forceSimulation(vertices)
    .stop()
    .force("roads", springs(roads, SPACING, 0.7))
    .force("routes", springs(routes, 3.5 * SPACING, 0.35))
    .force("apart", forceManyBody().strength(-160))
    .force("x", forceX().strength(0.05 / aspect))
    .force("y", forceY().strength(0.05 * aspect))
    .tick(TICKS);
  stretch(vertices, "x", width);
  stretch(vertices, "y", height);

  // A tree leaves its corners empty and its middle crowded, so the vertices now jostle inside the frame.
  const within = (value: number, size: number) => Math.min(Math.max(value, SPACING / 2), size - SPACING / 2);
  const jostle = forceSimulation(vertices).stop().force("apart", forceCollide(ELBOW_ROOM));
  for (let tick = 0; tick < TICKS / 2; tick++) {
    jostle.tick();
    for (const point of vertices) Object.assign(point, { x: within(point.x, width), y: within(point.y, height) });
  }
  return { width, height, points, roads };
}
