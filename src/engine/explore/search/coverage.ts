import type { Behaviour } from "../subject.ts";

/** Something that a run showed: an edge by its number, the complement of that if the run then returned, or a description. */
export type Feature = number | string;

/** The edges that a run took, and the way it ended. */
export function featuresOf(coverage: Uint8Array, behaviour: Behaviour): Feature[] {
  const features: Feature[] = [];
  for (let edge = 0; edge < coverage.length; edge++) {
    if (coverage[edge] === 0) continue;
    features.push(edge);
    if (behaviour.kind === "returned") features.push(~edge);
  }
  if (behaviour.kind !== "threw") features.push(behaviour.kind);
  else features.push(`${behaviour.className} at ${behaviour.stack[0]?.line}`);
  return features;
}

/** Tells which runs are worth mutating: those that take an edge a new number of times, counted roughly. */
export class Novelty {
  /** For each edge, a bit for each size of count seen. */
  readonly #seen: number[] = [];
  #hasSeenAny = false;

  add(coverage: Uint8Array): boolean {
    let isNovel = !this.#hasSeenAny;
    this.#hasSeenAny = true;
    for (let edge = 0; edge < coverage.length; edge++) {
      const count = coverage[edge]!;
      const bit = 1 << (count < 4 ? count : 33 - Math.clz32(count));
      const seen = this.#seen[edge] ?? 1;
      this.#seen[edge] = seen | bit;
      isNovel ||= (seen & bit) === 0;
    }
    return isNovel;
  }
}

const RUNS_TO_SATURATE = 40;

/** Tells when every edge has been taken, and many runs since have shown nothing new. */
export class Saturation {
  readonly #coverage: Uint8Array;
  readonly #seen = new Set<Feature>();
  #staleRuns = 0;

  /** `coverage` is the machine's, which each run overwrites. */
  constructor(coverage: Uint8Array) {
    this.#coverage = coverage;
  }

  get isReached(): boolean {
    const seen = this.#seen;
    return this.#staleRuns >= RUNS_TO_SATURATE && this.#coverage.every((_, edge) => seen.has(edge));
  }

  note(behaviour: Behaviour, hints: readonly Feature[]): void {
    if (behaviour.kind === "assumptionFailed") return;
    const before = this.#seen.size;
    for (const feature of [...featuresOf(this.#coverage, behaviour), ...hints]) this.#seen.add(feature);
    this.#staleRuns = this.#seen.size > before ? 0 : this.#staleRuns + 1;
  }
}
