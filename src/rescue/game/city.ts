import { z } from "zod";
import { LIMITS } from "../limits.ts";
import { COURSE } from "./course.ts";
import { type Edge, Graph, verticesUpTo } from "./graph.ts";
import { listOf, untilFirstFault } from "./lists.ts";
import type { Instance } from "./rules.ts";

export interface City {
  name: string;
  n: number;
  students: number;
  scoutTime: number;
  edges: Edge[];
  instances: Instance[];
}

/** Clients open `<name>.json`, so a name must be safe as a file name. */
export const cityNameSchema = z
  .string()
  .regex(/^[A-Za-z0-9][\w-]{0,63}$/, "Use 1 to 64 letters, digits, _ or -, as in toronto_0");

const vertexCount = z.int().min(2).max(LIMITS.vertices);
const vertexList = z.preprocess(
  (value) => (Array.isArray(value) ? untilFirstFault(value) : value),
  listOf(z.int(), LIMITS.vertices),
);
const edgeList = listOf(z.tuple([z.int(), z.int(), z.number()]), LIMITS.edges);

const instanceFileSchema = z.object({
  instanceName: z.string().min(1).max(LIMITS.nameLength).optional(),
  home: z.int(),
  bots: listOf(z.int(), LIMITS.bots),
  studentErrors: listOf(vertexList, LIMITS.students),
});

export const cityFileSchema = z
  .object({
    city: cityNameSchema.optional(),
    vertices: vertexCount.optional(),
    edgelist: edgeList.optional(),
    n: vertexCount.optional().describe("Another name for `vertices`."),
    edges: edgeList.optional().describe("Another name for `edgelist`."),
    students: z.int().min(1).max(LIMITS.students).optional(),
    scoutTime: z.int().min(1).max(LIMITS.weight).optional(),
    scout_time: z.int().min(1).max(LIMITS.weight).optional().describe("Another name for `scoutTime`."),
    instances: listOf(instanceFileSchema, LIMITS.instancesPerCity).optional(),
  })
  .meta({ id: "CityFile", description: "A city as the course's files have it, or as `{n, edges}`." });

export type CityFile = z.infer<typeof cityFileSchema>;

/** Its message names the place in the file. */
export class CityError extends Error {}

function vertexFault(vertex: number, n: number): string | undefined {
  return vertex < 1 || vertex > n ? `vertex ${vertex} is out of range 1 to ${n}` : undefined;
}

function checkEdges(edges: Edge[], n: number, field: string): void {
  const firstSeen = new Map<number, number>();
  const edgeFault = ([u, v, weight]: Edge, index: number) => {
    if (u === v) return `a self-loop at vertex ${u}`;
    if (!Number.isInteger(weight) || weight < 1 || weight > LIMITS.weight) {
      return `the weight ${weight} is not a whole number from 1 to ${LIMITS.weight}`;
    }
    const pair = Math.min(u, v) * (n + 1) + Math.max(u, v);
    if (firstSeen.has(pair)) return `a repeated edge: ${field}[${firstSeen.get(pair)}] joins the same vertices`;
    firstSeen.set(pair, index);
    return undefined;
  };
  edges.forEach((edge, index) => {
    const fault = vertexFault(edge[0], n) ?? vertexFault(edge[1], n) ?? edgeFault(edge, index);
    if (fault) throw new CityError(`${field}[${index}], [${edge.join(", ")}]: ${fault}.`);
  });
  const graph = new Graph(n, edges);
  const { distance } = graph.shortestPaths(graph.sources([1]));
  const cutOff = verticesUpTo(n).find((vertex) => !Number.isFinite(distance[vertex]));
  if (cutOff)
    throw new CityError(`${field}: the city is disconnected, with no path from vertex 1 to vertex ${cutOff}.`);
}

function checkInstance({ name, home, bots, studentErrors }: Instance, index: number, city: City): void {
  const check = (field: string, fault: string | false | undefined) => {
    if (fault) throw new CityError(`instances[${index}].${field} (${name}): ${fault}.`);
  };
  check("instanceName", city.instances.findIndex((other) => other.name === name) < index && "the name is used twice");
  check("home", vertexFault(home, city.n));
  check("bots", bots.length === 0 && "there must be at least one bot");
  bots.forEach((bot, at) => {
    check(`bots[${at}]`, vertexFault(bot, city.n));
    check(`bots[${at}]`, bot === home && `a bot cannot start at home, vertex ${home}`);
    check(`bots[${at}]`, bots.indexOf(bot) < at && `two bots start on vertex ${bot}`);
  });
  const lists = studentErrors.length;
  check("studentErrors", lists !== city.students && `${lists} lists for the city's ${city.students} students`);
  studentErrors.forEach((vertices, student) => {
    const at = vertices.findIndex((vertex) => vertexFault(vertex, city.n));
    if (at >= 0) check(`studentErrors[${student}][${at}]`, vertexFault(vertices[at]!, city.n));
  });
}

/** `errorsEach` holds the number of students' errors in each instance. */
export function checkErrorCounts(errorsEach: number[]): void {
  const over = errorsEach.findIndex((errors) => errors > LIMITS.errorsPerInstance);
  if (over >= 0) {
    throw new CityError(`instances[${over}]: the students' errors are over the limit of ${LIMITS.errorsPerInstance}.`);
  }
  if (errorsEach.reduce((sum, errors) => sum + errors, 0) > LIMITS.errorsPerCity) {
    throw new CityError(`instances: the students' errors are over the limit of ${LIMITS.errorsPerCity} for one city.`);
  }
}

/** Throws a CityError unless the file is a playable city. It may have no instances yet. */
export function readCity(file: CityFile, fallbackName: string): City {
  const name = file.city ?? fallbackName;
  const n = file.vertices ?? file.n;
  const edges = file.edgelist ?? file.edges;
  if (n === undefined || edges === undefined) {
    throw new CityError("A city needs `vertices` and `edgelist`, or `n` and `edges`.");
  }
  checkEdges(edges, n, file.edgelist ? "edgelist" : "edges");
  const instances = (file.instances ?? []).map(({ instanceName, home, bots, studentErrors }, index) => ({
    name: instanceName ?? `${name}_${index}`,
    home,
    bots,
    studentErrors,
  }));
  const students = file.students ?? (instances[0]?.studentErrors.length || COURSE.students);
  const city = {
    name,
    n,
    students,
    scoutTime: file.scoutTime ?? file.scout_time ?? COURSE.scoutTime,
    edges,
    instances,
  };
  for (const [index, instance] of instances.entries()) checkInstance(instance, index, city);
  checkErrorCounts(instances.map(({ studentErrors }) => studentErrors.reduce((sum, list) => sum + list.length, 0)));
  return city;
}

/** The city as the course's files have it. */
export function toCityFile({ name, n, students, scoutTime, edges, instances }: City) {
  return {
    city: name,
    vertices: n,
    students,
    scoutTime,
    edgelist: edges,
    instances: instances.map(({ name: instanceName, ...hidden }) => ({ instanceName, ...hidden })),
  };
}
