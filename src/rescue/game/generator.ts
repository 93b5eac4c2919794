import type { City } from "./city.ts";
import { COURSE, errorShape } from "./course.ts";
import { type Edge, verticesUpTo } from "./graph.ts";
import { Random } from "./random.ts";
import type { Instance } from "./rules.ts";

const FAMILIES = [
  { name: "toronto", students: 10 },
  { name: "telaviv", students: 20 },
  { name: "singapore", students: 40 },
] as const;

/** In the course's graphs half of the edges weigh about 30 for each student, and the rest twice that. */
const SHORT_EDGE = 30;
const EDGE_SPREAD = 2.5;

export interface InstanceOptions {
  seed: string;
  instances?: number;
  bots?: number;
}

/** A draw from Beta(a, 2), which is the second largest of a + 1 uniform draws. */
function errorShare(random: Random, students: number): number {
  return Array.from({ length: errorShape(students) + 1 }, () => random.fraction()).sort((x, y) => y - x)[1]!;
}

export function generateInstances(city: Omit<City, "instances">, options: InstanceOptions): Instance[] {
  const { seed, instances = COURSE.instances, bots = COURSE.bots } = options;
  const vertices = verticesUpTo(city.n);
  return Array.from({ length: instances }, (_, index) => {
    const random = new Random(seed, "instance", city.name, index);
    const [home, ...places] = random.sample(vertices, Math.min(bots + 1, city.n));
    const studentErrors = Array.from({ length: city.students }, () =>
      random.sample(vertices, Math.floor((errorShare(random, city.students) * city.n) / 2)),
    );
    return { name: `${city.name}_${index}`, home: home!, bots: places, studentErrors };
  });
}

/** The city at `index` of a seed's set: toronto_0, telaviv_0, singapore_0, toronto_1 and so on. */
export function generateCity(index: number, options: InstanceOptions & { vertices?: number }): City {
  const { name: family, students } = FAMILIES[index % FAMILIES.length]!;
  const name = `${family}_${Math.floor(index / FAMILIES.length)}`;
  const n = options.vertices ?? COURSE.vertices;
  const random = new Random(options.seed, "graph", name);
  const edges: Edge[] = [];
  for (let u = 1; u < n; u++) {
    for (let v = u + 1; v <= n; v++) {
      const mean = random.fraction() < 0.5 ? SHORT_EDGE : 2 * SHORT_EDGE;
      edges.push([u, v, Math.round(students * (mean + EDGE_SPREAD * random.normal()))]);
    }
  }
  const city = { name, n, students, scoutTime: COURSE.scoutTime, edges };
  return { ...city, instances: generateInstances(city, options) };
}

/** What a server offers for practice until it is given cities: one of each family, the same everywhere. */
export function builtInCities(): City[] {
  return FAMILIES.map((_, index) => generateCity(index, { seed: "practice" }));
}
